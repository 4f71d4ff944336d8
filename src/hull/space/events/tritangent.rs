//! A plane through the tangent at s that touches two candidates: the equation for s.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::critical::Eliminators;
use super::pencil::{PencilContact, TangentPencil, outermost};
use crate::algebra::BASE_PRECISION;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::homogeneous::try_array;

use crate::hull::space::input::spans::CurveFeature;

/// The precision at which two events that still overlap are handed to algebra.
pub(super) const NEAR: i64 = 2 * BASE_PRECISION;

/// Two candidates whose planes coincide at most once in a range of s.
#[derive(Clone)]
pub(crate) struct TritangentEvent {
    pub range: Interval,
    /// The side of each, and its ranges of parameters.
    pub candidates: [(usize, Vec<(CurveFeature, Interval)>); 2],
}

/// The difference between the slopes of the two candidates, as a function of the parameter of a span.
pub(super) struct SlopeGap {
    pub eliminators: Arc<Eliminators>,
    pub span: usize,
    pub tritangent: TritangentEvent,
}

impl SlopeGap {
    pub fn contacts(&self, s: &Rational, work: &Work) -> Result<[PencilContact; 2]> {
        let lost = || error!(Internal, "a contender lost its contact");
        let pencil = TangentPencil::new(&self.eliminators.input, self.span, s).ok_or_else(lost)?;
        try_array(|i| {
            let ((side, ranges), mut contacts) = (&self.tritangent.candidates[i], Vec::new());
            for &(feature, range) in ranges {
                pencil.add_contacts(feature, range, &mut contacts, work)?;
            }
            outermost(&contacts, *side, work)?.pop().ok_or_else(lost)
        })
    }

    /// By Newton's method. A candidate has at most one critical point, which is its contact.
    pub fn quick(&self, s: &Rational, precision: i64) -> Option<Ball> {
        let pencil = TangentPencil::new(&self.eliminators.input, self.span, s)?;
        let [first, second] = self.tritangent.candidates.each_ref().map(|(_, ranges)| {
            ranges.iter().find_map(|&(feature, range)| pencil.critical_slope(feature, range, precision))
        });
        Some(first?.sub(&second?, precision))
    }

    pub fn order(&self, s: &Rational, work: &Work) -> Result<Ordering> {
        if let Some(order) = self.quick(s, BASE_PRECISION).and_then(|gap| gap.sign()) {
            return Ok(order);
        }
        let [first, second] = self.contacts(s, work)?;
        first.slope.order(&second.slope, work)
    }

    pub fn is_at(&self, value: &Rational, work: &Work) -> Result<bool> {
        Ok(*value > self.tritangent.range.lo
            && *value < self.tritangent.range.hi
            && self.order(value, work)?.is_eq())
    }
}
