//! Giving edges a new common vertex.

use super::graph::{Anchor, Owner, SnapGraph};
use super::vertices::{end_near, join};
use crate::snap::geometry::vector::{Xy, distance};
use crate::snap::healing::RepairKind;

/// Edges that should run through one point. The first keeps its shape.
pub(super) struct Meeting {
    pub point: Xy,
    pub anchors: Vec<Anchor>,
    pub kind: RepairKind,
}

impl Meeting {
    /// The vertices from `first_new` on were made after it was found.
    pub fn make(&self, graph: &mut SnapGraph, first_new: usize) {
        let [Owner::Edge(host), Owner::Edge(guest)] = [0, 1].map(|k| graph.owner(self.anchors[k])) else {
            return;
        };
        // A new vertex that both pass may be the one that they need. The next round will tell.
        let is_served = |own: usize, other: usize| {
            let mut new = graph.edges[own].ends.into_iter().filter(|&end| end >= first_new);
            new.any(|end| {
                graph.edges[other].segment.nearest(graph.vertices[end].point).distance <= graph.reach
            })
        };
        if host == guest
            || graph.are_doubles([host, guest])
            || is_served(host, guest)
            || is_served(guest, host)
        {
            return;
        }
        match self.vertex_on(graph, host) {
            Some(vertex) => {
                self.anchors[1..].iter().for_each(|&other| join(graph, vertex, other, Some(self.kind)))
            }
            None => graph.refused.push([self.anchors[0], self.anchors[self.anchors.len() - 1]]),
        }
    }

    fn vertex_on(&self, graph: &mut SnapGraph, edge: usize) -> Option<usize> {
        let foot = graph.edges[edge].segment.nearest(self.point);
        if let Some(end) = end_near(graph, edge, foot.point) {
            return Some(end);
        }
        // The point itself may be exact where the foot is not.
        let point =
            if distance(foot.point, self.point) <= graph.reach / 1024.0 { self.point } else { foot.point };
        let vertex = graph.add_vertex(point, graph.source(Owner::Edge(edge)));
        if !graph.lead_through((edge, foot.t), vertex, None, None) {
            graph.vertices.pop();
            return None;
        }
        graph.vertices[vertex].changed_at = graph.clock;
        Some(vertex)
    }
}
