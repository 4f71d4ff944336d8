//! What a ray hits that goes straight up, just to the right of its start.

use super::HalfEdge;
use super::edges::Edges;
use super::rotation::Rotations;
use super::slabs::Slabs;
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;

/// Sweeping costs about as much as this many rays that each try all edges.
pub(super) const RAYS_PER_SWEEP: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Rays<'a> {
    pub edges: &'a Edges,
    pub rotations: &'a Rotations,
    /// Absent while there are few rays. The answers are the same.
    pub slabs: Option<&'a Slabs>,
    pub work: &'a Work<'a>,
}

impl Rays<'_> {
    /// Of some edges, the one that is lowest, or highest, among those that cover x and pass a test.
    pub fn outermost(
        &self,
        candidates: impl Iterator<Item = usize>,
        (x, is_highest): (&Real, bool),
        passes: impl Fn(usize) -> Result<bool>,
    ) -> Result<Option<usize>> {
        let Self { edges, work, .. } = *self;
        let mut best = None;
        for edge in candidates {
            if best != Some(edge)
                && edges.covers(edge, x, work)?
                && passes(edge)?
                && best.map_or(Ok(true), |best| Ok(edges.order([edge, best], work)?.is_gt() == is_highest))?
            {
                best = Some(edge);
            }
        }
        Ok(best)
    }

    /// The lowest edge that covers x and `is_above` the ray's start.
    pub fn first_hit(&self, x: &Real, is_above: impl Fn(usize) -> Result<bool>) -> Result<Option<usize>> {
        match self.slabs.map(|slabs| slabs.candidates(x.enclosure(), &is_above)).transpose()?.flatten() {
            Some(few) => self.outermost(few.into_iter(), (x, false), is_above),
            None => self.outermost(0..self.edges.all.len(), (x, false), is_above),
        }
    }

    /// A half-edge that has the ray's start to its left; `None` outside a bounded curve.
    pub fn boundary(&self, x: &Real, hit: Option<usize>) -> Result<Option<HalfEdge>> {
        match hit {
            Some(edge) => Ok(Some(self.edges.eastward(edge).reversed())),
            None => self.edges.beside_top(self.rotations.at_infinity(), x, self.work),
        }
    }

    /// The same for a point that is no vertex and on no vertical edge; on another edge, just above it.
    pub fn boundary_of_point(&self, point: &[Real; 2]) -> Result<Option<HalfEdge>> {
        let is_above = |edge| Ok(self.edges.height_against(edge, point, self.work)?.is_gt());
        self.boundary(&point[0], self.first_hit(&point[0], is_above)?)
    }
}
