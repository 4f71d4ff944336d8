//! The face that holds a point, decided on the curve itself.
//!
//! A path leads from the characteristic box's lower left corner up or down, and then across to the
//! point. It is moved up a little, and to the right by infinitely less, so that it meets no vertex.
//! Each edge that it crosses leaves one face and enters another.

use std::cmp::Ordering;

use super::{Embedding, HalfEdge, Place};
use crate::algebra::{Extended, Real};
use crate::arc::{CurveArc, Section};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Result, error};
use crate::topology::Topology;

pub(super) fn locate(
    graph: &Topology,
    arcs: &[CurveArc],
    embedding: &Embedding,
    point: &[Real; 2],
    work: &Work,
) -> Result<Place> {
    let is_there = |vertex: usize| -> Result<bool> {
        let own = graph.vertices()[vertex].point();
        let is_near = own.enclosures().zip(point).all(|(a, b)| a.meets(b.enclosure()));
        Ok(is_near
            && own.coordinate(0).order(&point[0], work)?.is_eq()
            && own.coordinate(1).order(&point[1], work)?.is_eq())
    };
    for vertex in 0..graph.vertices().len() {
        if is_there(vertex)? {
            return Ok(Place::Vertex(vertex));
        }
    }
    let Some([[left, _], [bottom, _]]) = graph.characteristic_box().first_chunk() else {
        return Ok(Place::Face(0));
    };
    let [x, y, left_side, bottom] =
        [&point[0], &point[1], left, bottom].map(|value| Extended::from(value.clone()));
    let mut visits = vec![0i64; embedding.faces().len()];
    visits[0] = 1;
    for (index, (edge, arc)) in graph.edges().iter().zip(arcs).enumerate() {
        work.check()?;
        let extent = |axis: usize| {
            let end = |end: &crate::End| {
                end.vertex()
                    .and_then(|vertex| graph.vertices()[vertex].point().enclosures().nth(axis))
                    .unwrap_or(Interval::ENTIRE)
            };
            end(edge.from()).hull(end(edge.to()))
        };
        // Crossings from the edge's right to its left.
        let mut crossings = 0;
        let section = |axis: usize, level: &Real| {
            extent(axis).meets(level.enclosure()).then(|| arc.section(axis, level, work)).transpose()
        };
        let is_near = extent(0).lo <= point[0].enclosure().hi || extent(0).lo <= left.enclosure().hi;
        match if is_near { section(1, &point[1])?.flatten() } else { None } {
            Some(Section::Along([from, to]))
                if from.order(&x, work)?.is_lt() && x.order(&to, work)?.is_lt() =>
            {
                return Ok(Place::Edge(index));
            }
            Some(Section::Across { at, .. }) if at.order(&x, work)?.is_eq() => return Ok(Place::Edge(index)),
            Some(Section::Across { at, is_top: false, slope, goes_up }) => {
                let is_passed =
                    |end: &Extended| Ok(i64::from(at.order(end, work)?.then(slope) != Ordering::Greater));
                crossings += (is_passed(&x)? - is_passed(&left_side)?) * if goes_up { -1 } else { 1 };
            }
            _ => {}
        }
        if let Some(Section::Across { at, is_top: false, goes_up, .. }) = section(0, left)?.flatten() {
            let is_passed = |end: &Extended| Ok(i64::from(at.order(end, work)?.is_le()));
            crossings += (is_passed(&y)? - is_passed(&bottom)?) * if goes_up { 1 } else { -1 };
        }
        visits[embedding.left_face(HalfEdge::new(index, true))] += crossings;
        visits[embedding.left_face(HalfEdge::new(index, false))] -= crossings;
    }
    let is_consistent = visits.iter().all(|count| (0..=1).contains(count));
    let face = visits.iter().position(|&count| count == 1).filter(|_| is_consistent);
    face.map(Place::Face).ok_or_else(|| error!(Internal, "a path through the faces ends nowhere"))
}
