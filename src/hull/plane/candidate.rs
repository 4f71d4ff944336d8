//! A convex arc with its range of normals, and its exact support function there.

use std::sync::Arc;

use super::convex_arc::{Cut, Element, Shape};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::hull::charts::quadrant::Quantity;

/// An element with all the normals that it has.
#[derive(Clone)]
pub(crate) struct Candidate {
    pub element: Arc<Element>,
    pub normals: [Real; 2],
}

impl Candidate {
    /// The cut with normal `u`, if that is a corner or an end of an arc.
    pub fn cut_at(&self, u: &Real, work: &Work) -> Result<Option<&Cut>> {
        match &self.element.shape {
            Shape::Corner(cut) => Ok(Some(cut)),
            Shape::Arc { ends, .. } => {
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
        let element = &self.element;
        if let Some(side) = [0.0, 1.0].iter().position(|&axis| u.enclosure() == Interval::point(axis))
            && let Some(cut) = self.cut_at(u, work)?
        {
            return cut.reach(element.stretch(), element.quadrant() + side, work);
        }
        if let Shape::Corner(cut) = &element.shape {
            return element.turned.point_height(&cut.t, u, work);
        }
        match self.cut_at(u, work)? {
            Some(cut) => element.turned.value(Quantity::Height, &cut.t, work),
            None => element.turned.value(Quantity::Height, &element.inner_parameter(u, work)?, work),
        }
    }
}
