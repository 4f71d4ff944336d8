//! A convex arc with its range of normals, and its exact support function there.

use std::sync::Arc;

use super::convex_arc::{ConvexArc, ConvexArcKind, CutPoint};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::hull::charts::quadrant::Quantity;

/// A convex arc with all the normals that it has.
#[derive(Clone)]
pub(crate) struct HullCandidate {
    pub convex_arc: Arc<ConvexArc>,
    pub normals: [Real; 2],
}

impl HullCandidate {
    /// The cut with normal `u`, if that is a corner or an end of an arc.
    pub fn cut_at(&self, u: &Real, work: &Work) -> Result<Option<&CutPoint>> {
        match &self.convex_arc.kind {
            ConvexArcKind::Corner(cut) => Ok(Some(cut)),
            ConvexArcKind::Arc { ends, .. } => {
                for (end, normal) in ends.iter().zip(&self.normals) {
                    if u.order(normal, work)?.is_eq() {
                        return Ok(Some(end));
                    }
                }
                Ok(None)
            }
        }
    }

    /// The exact height at one of its normals.
    pub fn height(&self, u: &Real, work: &Work) -> Result<Real> {
        let convex_arc = &self.convex_arc;
        if let Some(side) = [0.0, 1.0].iter().position(|&axis| u.enclosure() == Interval::point(axis))
            && let Some(cut) = self.cut_at(u, work)?
        {
            return cut.reach(convex_arc.chart(), convex_arc.quadrant() + side, work);
        }
        if let ConvexArcKind::Corner(cut) = &convex_arc.kind {
            return convex_arc.turned.point_height(&cut.t, u, work);
        }
        match self.cut_at(u, work)? {
            Some(cut) => convex_arc.turned.value(Quantity::Height, &cut.t, work),
            None => convex_arc.turned.value(Quantity::Height, &convex_arc.inner_parameter(u, work)?, work),
        }
    }
}
