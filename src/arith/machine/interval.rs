//! Intervals of doubles, rounded outward without touching the rounding mode.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A closed interval that is proved to hold a value. An end is infinite where the value may lie
/// beyond the range of doubles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    /// The lower end.
    pub lo: f64,
    /// The upper end.
    pub hi: f64,
}

impl Interval {
    pub(crate) const ENTIRE: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);
    pub(crate) const UNIT: Self = Self::new(0.0, 1.0);

    pub(crate) const fn new(lo: f64, hi: f64) -> Self {
        Self { lo, hi }
    }

    pub(crate) const fn point(value: f64) -> Self {
        Self::new(value, value)
    }

    /// From ends that were each rounded to nearest once.
    #[inline]
    pub(crate) fn outward(lo: f64, hi: f64) -> Self {
        if lo <= hi { Self::new(lo.next_down(), hi.next_up()) } else { Self::ENTIRE }
    }

    #[inline]
    pub(crate) fn around(midpoint: f64, radius: f64) -> Self {
        Self::outward(midpoint - radius, midpoint + radius)
    }

    /// Whether `value` lies in the interval.
    pub fn contains(self, value: f64) -> bool {
        self.lo <= value && value <= self.hi
    }

    pub(crate) fn is_finite(self) -> bool {
        self.lo.is_finite() && self.hi.is_finite()
    }

    pub(crate) fn midpoint(self) -> f64 {
        self.lo.midpoint(self.hi)
    }

    /// An upper bound on the distance from `centre` to any point of the interval.
    pub(crate) fn radius_about(self, centre: f64) -> f64 {
        if self == Self::point(centre) { 0.0 } else { (self.hi - centre).max(centre - self.lo).next_up() }
    }

    /// The largest size of any point.
    pub(crate) fn magnitude(self) -> f64 {
        self.lo.abs().max(self.hi.abs())
    }

    /// The smallest size of any point.
    pub(crate) fn mignitude(self) -> f64 {
        self.lo.max(-self.hi).max(0.0)
    }

    pub(crate) fn abs(self) -> Self {
        Self::new(self.mignitude(), self.magnitude())
    }

    /// √(x² + y²). IEEE 754 rounds a square root once, which it does not promise of `hypot`.
    pub(crate) fn hypot(self, other: Self) -> Self {
        let (x, y) = (self.abs(), other.abs());
        let square = x * x + y * y;
        let root = Self::outward(square.lo.max(0.0).sqrt(), square.hi.sqrt());
        // These bounds take over where the squares leave the range of doubles.
        Self::new(root.lo.max(x.lo).max(y.lo), root.hi.min((x + y).hi))
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.lo <= other.hi && other.lo <= self.hi
    }

    pub(crate) fn is_strictly_inside(self, other: Self) -> bool {
        other.lo < self.lo && self.hi < other.hi
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.lo.min(other.lo), self.hi.max(other.hi))
    }

    /// The order, if it is the same for all points of both intervals.
    #[inline]
    pub(crate) fn compare(self, other: Self) -> Option<Ordering> {
        if self.hi < other.lo {
            Some(Ordering::Less)
        } else if other.hi < self.lo {
            Some(Ordering::Greater)
        } else {
            (self.lo == self.hi && self == other).then_some(Ordering::Equal)
        }
    }

    #[inline]
    fn spanning(values: [f64; 4]) -> Self {
        // `min` and `max` would silently drop the NaN of 0·∞.
        if values.iter().any(|value| value.is_nan()) {
            return Self::ENTIRE;
        }
        let [a, b, c, d] = values;
        Self::outward(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)))
    }
}

impl Add for Interval {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::outward(self.lo + other.lo, self.hi + other.hi)
    }
}

impl Sub for Interval {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::outward(self.lo - other.hi, self.hi - other.lo)
    }
}

impl Neg for Interval {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.hi, -self.lo)
    }
}

impl Mul for Interval {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::spanning([self.lo * other.lo, self.lo * other.hi, self.hi * other.lo, self.hi * other.hi])
    }
}

impl Div for Interval {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        if other.contains(0.0) {
            return Self::ENTIRE;
        }
        Self::spanning([self.lo / other.lo, self.lo / other.hi, self.hi / other.lo, self.hi / other.hi])
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;

    fn holds(interval: Interval, value: Rational) -> bool {
        interval.lo <= value && value <= interval.hi
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn operations_enclose_the_exact_result(a in any::<f64>(), b in any::<f64>()) {
            let exact = |x| Rational::from_f64(x).unwrap();
            let (x, y) = (Interval::point(a), Interval::point(b));
            prop_assert!(holds(x + y, exact(a) + exact(b)));
            prop_assert!(holds(x - y, exact(a) - exact(b)));
            prop_assert!(holds(x * y, exact(a) * exact(b)));
            prop_assert!(b == 0.0 || holds(x / y, exact(a) / exact(b)));
        }
    }

    #[test]
    fn zero_times_infinity_is_the_whole_line() {
        assert_eq!(Interval::UNIT * Interval::new(1.0, f64::INFINITY), Interval::ENTIRE);
    }
}
