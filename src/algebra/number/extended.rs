//! The real line with its two infinite ends.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::{BASE_PRECISION, Real};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

/// An end of a parameter range.
#[derive(Clone, Debug)]
pub enum Extended {
    /// The range is unbounded below.
    NegativeInfinity,
    /// A real number.
    Finite(Real),
    /// The range is unbounded above.
    PositiveInfinity,
}

impl Extended {
    /// The number, unless this end is infinite.
    pub fn finite(&self) -> Option<&Real> {
        match self {
            Self::Finite(value) => Some(value),
            _ => None,
        }
    }

    /// The end as a double.
    // Inlined into a sort, it branches on an infinite end's unused payload, which valgrind reports.
    #[inline(never)]
    pub fn to_f64(&self) -> f64 {
        match self {
            Self::NegativeInfinity => f64::NEG_INFINITY,
            Self::Finite(value) => value.to_f64(),
            Self::PositiveInfinity => f64::INFINITY,
        }
    }

    pub(crate) fn infinity(positive: bool) -> Self {
        if positive { Self::PositiveInfinity } else { Self::NegativeInfinity }
    }

    pub(crate) fn enclosure(&self) -> Interval {
        self.finite().map_or(Interval::point(self.to_f64()), Real::enclosure)
    }

    /// True only if the two are equal, by being clones of one end.
    pub(crate) fn is_same_object(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) => a.is_same_object(b),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    #[inline]
    pub(crate) fn order(&self, other: &Self, work: &Work) -> Result<Ordering> {
        let rank = |end: &Self| end.finite().map_or(end.to_f64(), |_| 0.0);
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) => a.order(b, work),
            _ => Ok(rank(self).total_cmp(&rank(other))),
        }
    }

    /// A short fraction strictly between this end and a larger one.
    pub(crate) fn rational_below(&self, larger: &Self, work: &Work) -> Result<Rational> {
        let beyond = |value: &Real, side: usize| {
            work.escalate(BASE_PRECISION, "bounding a number", |precision| {
                let ball = value.enclose(precision, work)?;
                Ok(ball.is_finite().then(|| ball.ends()[side].to_rational().round()))
            })
        };
        match (self.finite(), larger.finite()) {
            (Some(lo), Some(hi)) => lo.rational_below(hi, work),
            (Some(lo), None) => Ok(beyond(lo, 1)? + 1),
            (None, Some(hi)) => Ok(beyond(hi, 0)? - 1),
            (None, None) => Ok(Rational::new()),
        }
    }
}

impl From<Real> for Extended {
    fn from(value: Real) -> Self {
        Self::Finite(value)
    }
}

impl From<Rational> for Extended {
    fn from(value: Rational) -> Self {
        Self::Finite(value.into())
    }
}
