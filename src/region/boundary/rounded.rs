//! The subdivision and the boundary of a graph in doubles.

use super::exact::ExactGraph;
use super::steps::{Boundary, Piece, Step};
use super::subdivision::{Flow, Loops, Subdivision};
use crate::arrangement::HalfEdge;
use crate::collections::Groups;
use crate::context::Work;
use crate::error::Result;
use crate::region::geometry::Source;
use crate::region::planar::{Faces, PlaneGraph};

/// An edge that follows another has the outside on both sides, and its flow is on its leader.
pub(crate) fn rounded_subdivision(
    graph: &PlaneGraph,
    faces: Faces,
    layer: impl Fn(&Source) -> u32,
) -> Subdivision {
    let Faces { mut left, count, outside } = faces;
    left.truncate(2 * graph.edges.len());
    let mut flows = Vec::with_capacity(graph.edges.len());
    for (index, edge) in graph.edges.iter().enumerate() {
        if edge.leader as usize != index {
            left[2 * index..][..2].fill(outside);
        }
        let count = i32::from(if edge.is_opposed { -edge.flow } else { edge.flow });
        flows.push(Flow { edge: edge.leader, layer: layer(graph.source(edge)), count });
    }
    let starts = graph.edges.iter().flat_map(|edge| edge.ends).collect();
    Subdivision { vertex_count: graph.vertices.len(), face_count: count, outside, starts, left, flows }
}

pub(crate) fn rounded_boundary(mut graph: PlaneGraph, Loops { halves, loops, degrees }: Loops) -> Boundary {
    let groups = Groups::new(graph.edges.len(), graph.edges.iter().map(|edge| edge.leader));
    let step = |half: u32| {
        let (leader, side) = (half as usize / 2, half as usize % 2);
        let piece = |index: usize| {
            let edge = &graph.edges[index];
            let is_reversed = edge.is_opposed != (side == 1);
            let range = if is_reversed { [edge.range[1], edge.range[0]] } else { edge.range };
            Piece {
                source: edge.source,
                range,
                is_reversed,
                form: edge.form,
                offset: edge.offset,
                end_offsets: [0.0; 2],
            }
        };
        let others = groups.of(leader).iter().map(|&index| index as usize).filter(|&index| index != leader);
        let pieces = [leader].into_iter().chain(others).map(piece).collect();
        let ends = [side, 1 - side].map(|side| graph.edges[leader].ends[side]);
        let changed = graph.edges[leader].changed.take();
        Step {
            ends: ends.map(|end| graph.point(end)),
            is_junction: degrees[ends[0] as usize] > 1,
            pieces,
            changed,
        }
    };
    Boundary { steps: halves.into_iter().map(step).collect(), loops, is_rounded: true }
}

/// The faces of a settled graph that has edges, for when doubles cannot tell them.
pub(crate) fn exact_faces(graph: &PlaneGraph, work: &Work) -> Result<Faces> {
    let leaders: Vec<usize> = graph.leaders().map(|(index, _)| index).collect();
    let exact = ExactGraph::new(graph.leaders().map(|(_, edge)| graph.segment(edge).to_curve()), work)?;
    let (embedding, mut left) = (&exact.arrangement.embedding, vec![0; 2 * graph.edges.len()]);
    for (index, edge) in exact.graph.edges().iter().enumerate() {
        for trace in edge.ranges() {
            let half = HalfEdge::new(index, trace.is_forward(work)?);
            let sides = [half, half.reversed()].map(|half| embedding.left_face(half) as u32);
            left[2 * leaders[trace.member()]..][..2].copy_from_slice(&sides);
        }
    }
    Ok(Faces { left, count: embedding.faces().len(), outside: 0 })
}
