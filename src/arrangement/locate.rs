//! The vertex, edge or face at a point.

use super::edges::Edges;
use super::rays::Rays;
use super::{Embedding, HalfEdge};
use crate::algebra::{Extended, Real};
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::error::Result;

/// Where a point lies relative to a plane curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// At this vertex.
    Vertex(usize),
    /// Inside this edge.
    Edge(usize),
    /// In this face.
    Face(usize),
}

/// The boxes of what no vertical ray hits: the vertices, and numbered after them the vertical edges.
fn thin_boxes(edges: &Edges) -> impl Iterator<Item = (Bounds, usize)> {
    let vertices = edges.graph.vertices();
    let vertical = edges.all.iter().zip(vertices.len()..).filter(|(edge, _)| edge.signs[0].is_eq());
    let vertical = vertical.map(|(edge, label)| (Bounds::new([edge.x[0], edge.y].into_iter()), label));
    vertices.iter().map(|vertex| vertex.point().bounds()).zip(0..).chain(vertical)
}

pub(super) fn thin_tree(edges: &Edges, work: &Work) -> Result<BoxTree> {
    BoxTree::new(thin_boxes(edges), work)
}

/// `thin` is the [`thin_tree`], if many points are asked for.
pub(super) fn locate(
    rays: Rays,
    thin: Option<&BoxTree>,
    embedding: &Embedding,
    point: &[Real; 2],
) -> Result<Place> {
    let (Rays { edges, work, .. }, mut near) = (rays, Vec::new());
    let (bounds, count) = (Bounds::new(point.iter().map(Real::enclosure)), edges.graph.vertices().len());
    match thin {
        Some(tree) => tree.search(&bounds, 0, &mut near),
        None => near.extend(thin_boxes(edges).filter(|(own, _)| own.meets(&bounds)).map(|(_, label)| label)),
    }
    for label in near {
        if let Some(vertex) = edges.graph.vertices().get(label) {
            let agrees = |axis: usize| Ok(vertex.point().coordinate(axis).order(&point[axis], work)?.is_eq());
            if agrees(0)? && agrees(1)? {
                return Ok(Place::Vertex(label));
            }
            continue;
        }
        let [half, other] = [true, false].map(|is_forward| HalfEdge::new(label - count, is_forward));
        let side = |half, axis: usize| {
            edges.start(half, axis, work)?.order(&Extended::from(point[axis].clone()), work)
        };
        if side(half, 0)?.is_eq() && side(half, 1)? != side(other, 1)? {
            return Ok(Place::Edge(label - count));
        }
    }
    let hit = rays.first_hit(&point[0], |edge| Ok(edges.height_against(edge, point, work)?.is_ge()))?;
    if let Some(edge) = hit
        && edges.height_against(edge, point, work)?.is_eq()
    {
        return Ok(Place::Edge(edge));
    }
    Ok(Place::Face(rays.boundary(&point[0], hit)?.map_or(0, |half| embedding.left_face(half))))
}
