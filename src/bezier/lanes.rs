//! Four doubles that the compiler keeps in vector registers.

use std::array::from_fn;
use std::ops::{Add, Index, Mul, Sub};

use crate::arith::machine::bernstein::{ROUNDOFF, TINY};

/// x, y, z and a weight. A plane curve has z = 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lanes(pub [f64; 4]);

/// The index of the weight.
pub(crate) const W: usize = 3;

impl Lanes {
    pub const fn splat(value: f64) -> Self {
        Self([value; 4])
    }

    #[inline(always)]
    fn zip(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        Self(from_fn(|i| operation(self.0[i], other.0[i])))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(self.0.map(f64::abs))
    }

    /// Béziers hold no NaN, so a plain comparison will do.
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        self.zip(other, |a, b| if a < b { a } else { b })
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        self.zip(other, |a, b| if a > b { a } else { b })
    }

    /// Of the three coordinates.
    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self[0] * other[0] + self[1] * other[1] + self[2] * other[2]
    }

    /// True only if the dot product is positive with the exact step, of which `step` is one rounding.
    #[inline(always)]
    pub fn is_along(self, step: Self) -> bool {
        // A term is rounded four times: in the step, the product and two sums.
        self.dot(step) > 8.0 * ROUNDOFF * self.abs().dot(step.abs()) + TINY
    }

    pub fn cross(self, other: Self) -> Self {
        let minor = |i: usize, j: usize| self[i] * other[j] - self[j] * other[i];
        Self([minor(1, 2), minor(2, 0), minor(0, 1), 0.0])
    }

    /// With the two axes as x and y, and z = 0.
    pub fn projected(self, [x, y]: [u8; 2]) -> Self {
        Self([self[usize::from(x)], self[usize::from(y)], 0.0, self[W]])
    }

    /// Of length about one, or zero.
    pub fn unit(self) -> Self {
        let length = self.dot(self).sqrt();
        if length > 1e-150 { self * (1.0 / length) } else { Self::default() }
    }

    /// The largest coordinate.
    #[inline(always)]
    pub fn largest(self) -> f64 {
        self[0].max(self[1]).max(self[2])
    }

    /// The smallest and the largest value of each lane.
    #[inline(always)]
    pub fn range(mut points: impl Iterator<Item = Self>) -> (Self, Self) {
        let first = points.next().unwrap_or_default();
        points.fold((first, first), |(lo, hi), point| (lo.min(point), hi.max(point)))
    }
}

impl Index<usize> for Lanes {
    type Output = f64;
    #[inline(always)]
    fn index(&self, lane: usize) -> &f64 {
        &self.0[lane]
    }
}

impl Add for Lanes {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.zip(other, |a, b| a + b)
    }
}

impl Sub for Lanes {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a - b)
    }
}

impl Mul<f64> for Lanes {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|a| a * factor))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::{doubles, exact, scales, seeded};

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn a_step_is_along_a_direction_only_if_it_truly_is(v in doubles(9), scale in scales(1020)) {
            let [from, to, other] = [0, 3, 6].map(|i| Lanes([v[i], v[i + 1], v[i + 2], 0.0]));
            let (step, across) = (to * scale - from * scale, (to - from).cross(other).unit());
            let term = |k: usize| (exact(to[k] * scale) - exact(from[k] * scale)) * exact(across[k]);
            prop_assert!(!across.is_along(step) || (0..3).map(term).sum::<Rational>() > 0);
            prop_assert!(scale < 1e-280 || (to - from).unit().is_along(step));
        }
    }
}
