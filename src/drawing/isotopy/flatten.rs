//! Polylines for pictures: each is near its edge, and none knows of any other.
//!
//! They are isotopic to the curve only above the tolerance, so their cost does not depend on how close edges come.

use super::chord::ChordedArc;
use super::effort::{BITS_OF_ALL_DOUBLES, EXPONENT_RANGE, FIRST_BITS};
use super::layout::{Layout, vertex_node};
use super::sketch::Sketch;
use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::arith::Interval;
use crate::bezier::{DOUBLE_BITS, Mixed, Number};
use crate::context::Work;
use crate::error::{Result, error};
use crate::topology::Topology;

/// A vertex's doubles may be off by this share of its coordinates, so no polyline can be asked for less.
const LEAST_TOLERANCE: f64 = 1e-11;

/// A polyline of two points, and its copies in a picture.
const BYTES_PER_EDGE: f64 = 300.0;

pub(crate) fn flatten(graph: &Topology, arcs: &[CurveArc], tolerance: f64, work: &Work) -> Result<Sketch> {
    work.afford(arcs.len() as f64 * BYTES_PER_EDGE, "the picture")?;
    let layout = Layout::new(graph, arcs, work)?;
    let doubles = |vertex: usize| graph.vertices()[vertex].point().doubles();
    let polyline = |edge: usize| {
        let ends = [graph.edges()[edge].from(), graph.edges()[edge].to()].map(|end| end.vertex());
        // An edge is monotone, so it stays in the box of its ends.
        if let [Some(from), Some(to)] = ends
            && doubles(from).zip(doubles(to)).map(|(a, b)| (a - b).abs()).sum::<f64>() <= tolerance
        {
            return Ok(doubles(from).chain(doubles(to)).map(Real::from_double).collect());
        }
        let mut found = flatten_edge::<Interval>(&layout, edge, (tolerance, DOUBLE_BITS), work)?;
        for bits in [FIRST_BITS, BITS_OF_ALL_DOUBLES] {
            if found.is_none() {
                found = flatten_edge::<Mixed>(&layout, edge, (tolerance, bits), work)?;
            }
        }
        found.ok_or_else(|| error!(Precision, "doubles cannot hold a picture of edge {edge}"))
    };
    Ok(Sketch {
        dimension: graph.dimension(),
        vertices: (0..graph.vertices().len()).flat_map(doubles).map(Real::from_double).collect(),
        polylines: work.map(arcs.len(), 3000.0 * arcs.len() as f64, polyline)?,
        is_rational: false,
    })
}

/// `None` if the arithmetic is too coarse.
fn flatten_edge<T: Number>(
    layout: &Layout,
    edge: usize,
    (tolerance, bits): (f64, i64),
    work: &Work,
) -> Result<Option<Vec<Real>>> {
    let node_of = |vertex: usize| vertex_node(layout.graph.vertices()[vertex].point(), bits, true, work);
    let whole: ChordedArc<T> = layout.whole_edge(edge, node_of, (bits, true), work)?;
    let coordinates = whole.nodes.iter().flat_map(|node| &node.point);
    let size = coordinates.map(|x| x.to_interval().magnitude()).fold(0.0, f64::max);
    let tolerance = tolerance.max(LEAST_TOLERANCE * size).max(1024.0 * f64::MIN_POSITIVE);
    let mut points: Vec<Real> = whole.nodes[0].point.iter().map(T::to_real).collect();
    let mut pending = vec![(whole, 0)];
    while let Some((subarc, depth)) = pending.pop() {
        if subarc.node_error() > tolerance / 2.0 || depth > bits + EXPONENT_RANGE {
            return Ok(None);
        }
        let is_short = subarc.size().to_interval().hi <= tolerance;
        if is_short || subarc.deviation() <= tolerance + 2.0 * subarc.node_error() {
            points.extend(subarc.nodes[1].point.iter().map(T::to_real));
            continue;
        }
        work.check()?;
        let [left, right] = subarc.halves(true, work)?;
        pending.extend([(right, depth + 1), (left, depth + 1)]);
    }
    Ok(Some(points))
}
