//! Edges with a direction.

use crate::topology::Topology;

/// An edge with a direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HalfEdge(pub(super) usize);

impl HalfEdge {
    /// Along the edge, or against it.
    pub fn new(edge: usize, is_forward: bool) -> Self {
        Self(2 * edge + usize::from(!is_forward))
    }

    /// The index in [`Topology::edges`].
    pub fn edge(self) -> usize {
        self.0 / 2
    }

    /// Whether it runs from the edge's `from` to its `to`.
    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Twice the edge's index, plus 1 if it runs backwards: its number in JSON and in C.
    pub fn number(self) -> usize {
        self.0
    }

    /// The vertex that it leaves, unless it comes from infinity.
    pub(crate) fn start(self, graph: &Topology) -> Option<usize> {
        let edge = &graph.edges()[self.edge()];
        if self.is_forward() { edge.from() } else { edge.to() }.vertex()
    }

    /// The same edge the other way.
    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }
}
