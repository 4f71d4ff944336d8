//! A double with a running bound on its error. Unlike the middle of an interval, the double is exact
//! wherever plain arithmetic is, so a square of side 2 has the area 4.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::geometry::{ROUNDOFF, TINY};
use crate::arith::Interval;

/// Each operation rounds its own bound fewer than eight times.
const GROWTH: f64 = 1.0 + 8.0 * ROUNDOFF;

/// An overflow leaves a part that is not finite, and then the enclosure is the whole line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    pub const ZERO: Self = Self::exact(0.0);
    pub const ONE: Self = Self::exact(1.0);

    pub const fn exact(value: f64) -> Self {
        Self { value, error: 0.0 }
    }

    pub fn rounded(value: f64) -> Self {
        Self::new(value, 0.0)
    }

    /// A result that was rounded once, from operands whose errors move it by `inherited`. The last term
    /// covers underflows.
    #[inline]
    fn new(value: f64, inherited: f64) -> Self {
        Self { value, error: (inherited + ROUNDOFF * value.abs()) * GROWTH + TINY }
    }

    pub fn within(bounds: Interval) -> Self {
        Self { value: bounds.midpoint(), error: bounds.radius_about(bounds.midpoint()) }
    }

    pub fn widened(self, error: f64) -> Self {
        Self::new(self.value, self.error + error)
    }

    pub fn enclosure(self) -> Interval {
        match self.error {
            0.0 => Interval::point(self.value),
            error if (self.value + error).is_finite() => Interval::around(self.value, error),
            _ => Interval::ENTIRE,
        }
    }

    /// An upper bound on its size.
    pub fn magnitude(self) -> f64 {
        self.enclosure().magnitude()
    }

    /// Of a number that is not negative: |√a − √b| is at most √|a − b|, and at most |a − b|/√a.
    pub fn sqrt(self) -> Self {
        let root = self.value.max(0.0).sqrt();
        Self::new(root, (self.error / root).min(self.error.sqrt()))
    }
}

impl Add for Estimate {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.value + other.value, self.error + other.error)
    }
}

impl Neg for Estimate {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}

impl Sub for Estimate {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.value - other.value, self.error + other.error)
    }
}

impl Mul for Estimate {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        let inherited = self.value.abs() * other.error + (other.value.abs() + other.error) * self.error;
        Self::new(self.value * other.value, inherited)
    }
}

impl Mul<f64> for Estimate {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.value * factor, self.error * factor.abs())
    }
}

impl Div for Estimate {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let (value, least) = (self.value / other.value, (other.value.abs() - other.error).max(0.0));
        Self::new(value, (self.error + value.abs() * other.error) / least)
    }
}

impl Div<f64> for Estimate {
    type Output = Self;
    #[inline]
    fn div(self, divisor: f64) -> Self {
        Self::new(self.value / divisor, self.error / divisor.abs())
    }
}
