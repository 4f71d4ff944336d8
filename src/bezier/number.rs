//! The arithmetics that polylines are proved in: intervals of doubles, and balls where those are too wide.

use std::borrow::Cow;

use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::Result;

/// The precision that asks for intervals of doubles.
pub(crate) const DOUBLE_BITS: i64 = 53;

/// An enclosure of a real number.
pub(crate) trait Number: Clone + Send + Sync {
    fn from_interval(interval: Interval) -> Self;
    fn from_ball(ball: Ball, bits: i64) -> Self;
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn div(&self, other: &Self) -> Self;
    fn union(&self, other: &Self) -> Self;
    /// The point that divides the way to `other` in a share that is known to be between 0 and 1.
    fn towards(&self, other: &Self, share: &Self) -> Self;
    /// An exact value inside.
    fn centre(&self) -> Self;
    /// The double nearest to the centre.
    fn rounded(&self) -> Self;
    /// Whether all of it is less than all of the other.
    fn is_below(&self, other: &Self) -> bool;
    fn to_interval(&self) -> Interval;
    /// For an exact, finite value.
    fn to_real(&self) -> Real;

    fn double(value: f64) -> Self {
        Self::from_interval(Interval::point(value))
    }

    fn from_real(value: &Real, bits: i64, work: &Work) -> Result<Self> {
        if bits == DOUBLE_BITS {
            return Ok(Self::from_interval(value.enclosure()));
        }
        Ok(Self::from_ball(value.enclose(bits, work)?, bits))
    }

    fn is_positive(&self) -> bool {
        Self::double(0.0).is_below(self)
    }

    fn is_apart(&self, other: &Self) -> bool {
        self.is_below(other) || other.is_below(self)
    }

    /// The size of the centre.
    fn size(&self) -> Self {
        let centre = self.centre();
        if centre.is_positive() { centre } else { Self::double(0.0).sub(&centre).centre() }
    }
}

impl Number for Interval {
    fn from_interval(interval: Interval) -> Self {
        interval
    }

    fn from_ball(ball: Ball, _: i64) -> Self {
        ball.to_interval()
    }

    fn add(&self, other: &Self) -> Self {
        *self + *other
    }

    fn sub(&self, other: &Self) -> Self {
        *self - *other
    }

    fn mul(&self, other: &Self) -> Self {
        *self * *other
    }

    fn div(&self, other: &Self) -> Self {
        if *other == Self::point(1.0) { *self } else { *self / *other }
    }

    fn union(&self, other: &Self) -> Self {
        self.hull(*other)
    }

    /// The result is monotone in all three, so their ends bound it. In this form a doubt about the
    /// share costs in proportion to the step, and not to the distance from the origin.
    #[inline]
    fn towards(&self, other: &Self, share: &Self) -> Self {
        if self == other {
            return *self;
        }
        let at = |share: f64| {
            let bound = |from: f64, to: f64, side: f64| {
                // The step is rounded twice, and so is the sum once the error is added to it.
                let step = (to - from) * share;
                let sum = from + step;
                sum + side * ((sum.abs() + step.abs()) * (1.25 * f64::EPSILON) + f64::MIN_POSITIVE)
            };
            let (lo, hi) = (bound(self.lo, other.lo, -1.0), bound(self.hi, other.hi, 1.0));
            if lo <= hi { Self::new(lo, hi) } else { Self::ENTIRE }
        };
        if share.lo == share.hi { at(share.lo) } else { at(share.lo.max(0.0)).hull(at(share.hi.min(1.0))) }
    }

    fn centre(&self) -> Self {
        Self::point(if self.is_finite() { self.midpoint() + 0.0 } else { 0.0 })
    }

    fn rounded(&self) -> Self {
        self.centre()
    }

    fn is_below(&self, other: &Self) -> bool {
        self.hi < other.lo
    }

    fn to_interval(&self) -> Interval {
        *self
    }

    fn to_real(&self) -> Real {
        Real::from_double(self.lo)
    }
}

/// Lets a few edges have balls while the others keep their intervals. What a ball touches becomes a ball.
#[derive(Clone)]
pub(crate) enum Mixed {
    Quick(Interval),
    /// With the precision to go on in.
    Fine(Box<Ball>, i64),
}

impl Mixed {
    pub fn ball(&self) -> Cow<'_, Ball> {
        match self {
            Self::Quick(interval) if interval.lo == interval.hi => Cow::Owned(interval.lo.into()),
            Self::Quick(interval) => Cow::Owned(Ball::from_interval(*interval)),
            Self::Fine(ball, _) => Cow::Borrowed(ball),
        }
    }

    fn bits(&self) -> i64 {
        match self {
            Self::Quick(_) => DOUBLE_BITS,
            Self::Fine(_, bits) => *bits,
        }
    }

    #[inline]
    fn apply(
        &self,
        other: &Self,
        quick: impl Fn(&Interval, &Interval) -> Interval,
        fine: fn(&Ball, &Ball, i64) -> Ball,
    ) -> Self {
        match (self, other) {
            (Self::Quick(a), Self::Quick(b)) => Self::Quick(quick(a, b)),
            _ => self.apply_to_balls(other, fine),
        }
    }

    fn apply_to_balls(&self, other: &Self, operation: fn(&Ball, &Ball, i64) -> Ball) -> Self {
        let bits = self.bits().max(other.bits());
        Self::from_ball(operation(&self.ball(), &other.ball(), bits), bits)
    }

    /// Replaces it by an exact value; `pick` gets a finite ball.
    fn exact(&self, pick: impl Fn(&Ball) -> Ball) -> Self {
        match self {
            Self::Quick(interval) => Self::Quick(interval.centre()),
            Self::Fine(ball, bits) => {
                Self::from_ball(if ball.is_finite() { pick(ball) } else { Ball::default() }, *bits)
            }
        }
    }
}

impl Number for Mixed {
    fn from_interval(interval: Interval) -> Self {
        Self::Quick(interval)
    }

    fn from_ball(ball: Ball, bits: i64) -> Self {
        if bits == DOUBLE_BITS { Self::Quick(ball.to_interval()) } else { Self::Fine(ball.into(), bits) }
    }

    fn add(&self, other: &Self) -> Self {
        self.apply(other, Number::add, Ball::add)
    }

    fn sub(&self, other: &Self) -> Self {
        self.apply(other, Number::sub, Ball::sub)
    }

    fn mul(&self, other: &Self) -> Self {
        self.apply(other, Number::mul, Ball::mul)
    }

    fn div(&self, other: &Self) -> Self {
        self.apply(other, Number::div, Ball::div)
    }

    fn union(&self, other: &Self) -> Self {
        self.apply(other, Number::union, Ball::union)
    }

    fn towards(&self, other: &Self, share: &Self) -> Self {
        if let (Self::Quick(a), Self::Quick(b), Self::Quick(share)) = (self, other, share) {
            return Self::Quick(a.towards(b, share));
        }
        let (bits, share) = (self.bits().max(other.bits()).max(share.bits()), share.ball());
        let kept = self.ball().mul(&Ball::from(1.0).sub(&share, bits), bits);
        Self::from_ball(kept.add(&other.ball().mul(&share, bits), bits), bits)
    }

    fn centre(&self) -> Self {
        self.exact(Ball::midpoint)
    }

    fn rounded(&self) -> Self {
        self.exact(|ball| ball.to_f64().clamp(f64::MIN, f64::MAX).into())
    }

    #[inline]
    fn is_below(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Quick(a), Self::Quick(b)) => a.is_below(b),
            _ => self.ball().compare(&other.ball()) == Some(std::cmp::Ordering::Less),
        }
    }

    fn to_interval(&self) -> Interval {
        match self {
            Self::Quick(interval) => *interval,
            Self::Fine(ball, _) => ball.to_interval(),
        }
    }

    fn to_real(&self) -> Real {
        let bounds = self.to_interval();
        if bounds.lo == bounds.hi { bounds.to_real() } else { self.ball().to_rational().into() }
    }
}

pub(crate) type Coordinates<T> = smallvec::SmallVec<[T; 3]>;

pub(crate) fn difference<T: Number>(a: &[T], b: &[T]) -> Coordinates<T> {
    a.iter().zip(b).map(|(a, b)| a.sub(b)).collect()
}

pub(crate) fn dot<T: Number>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).skip(1).fold(a[0].mul(&b[0]), |sum, (a, b)| sum.add(&a.mul(b)))
}

/// Roughly the distance in the 1-norm, which grows along an edge.
pub(crate) fn rough_distance<T: Number>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::double(0.0), |sum, (a, b)| sum.add(&a.sub(b).size())).centre()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn a_step_encloses_the_exact_point(a in any::<f64>(), b in any::<f64>(), share in 0.0..1.0f64) {
            let exact = |x| Rational::from_f64(x).unwrap();
            for b in [b, a * share, -a * share] {
                let found = Interval::point(a).towards(&Interval::point(b), &Interval::point(share));
                let value = (exact(b) - exact(a)) * exact(share) + exact(a);
                prop_assert!(found.lo <= value && value <= found.hi);
            }
        }
    }
}
