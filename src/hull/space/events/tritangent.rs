//! A plane through the tangent at s that touches two contenders: the equation for s.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::critical::Eliminators;
use super::pencil::{Contact, Fan, outermost};
use crate::algebra::BASE_PRECISION;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::space::homogeneous::try_array;

use crate::hull::space::input::spans::Site;

/// The precision at which two events that still overlap are handed to algebra.
pub(super) const NEAR: i64 = 2 * BASE_PRECISION;

/// Two contenders whose planes coincide at most once in a range of s.
#[derive(Clone)]
pub(crate) struct Race {
    pub range: Interval,
    /// The side of each, and its ranges of parameters.
    pub runners: [(usize, Vec<(Site, Interval)>); 2],
}

/// The difference between the slopes of the two contenders, as a function of the parameter of a span.
pub(super) struct SlopeGap {
    pub eliminators: Arc<Eliminators>,
    pub span: usize,
    pub race: Race,
}

impl SlopeGap {
    pub fn contacts(&self, s: &Rational, work: &Work) -> Result<[Contact; 2]> {
        let lost = || error!(Internal, "a contender lost its contact");
        let fan = Fan::new(&self.eliminators.model, self.span, s).ok_or_else(lost)?;
        try_array(|i| {
            let ((side, ranges), mut contacts) = (&self.race.runners[i], Vec::new());
            for &(site, range) in ranges {
                fan.add_contacts(site, range, &mut contacts, work)?;
            }
            outermost(&contacts, *side, work)?.pop().ok_or_else(lost)
        })
    }

    /// By Newton's method. A contender has at most one critical point, which is its contact.
    pub fn quick(&self, s: &Rational, precision: i64) -> Option<Ball> {
        let fan = Fan::new(&self.eliminators.model, self.span, s)?;
        let [first, second] = self.race.runners.each_ref().map(|(_, ranges)| {
            ranges.iter().find_map(|&(site, range)| fan.critical_slope(site, range, precision))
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
        Ok(*value > self.race.range.lo && *value < self.race.range.hi && self.order(value, work)?.is_eq())
    }
}
