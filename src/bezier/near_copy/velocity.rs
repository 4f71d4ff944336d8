//! The derivative of a plane Bézier over ranges of parameters, which may reach a little beyond its ends.

use super::overlap::{EXTENSION, MAX_DEGREE};
use crate::arith::Interval;
use crate::bezier::enclosure::BezierEnclosure;
use crate::bezier::hodograph::Bounded;
use crate::bezier::lanes::{Lanes, W};

/// Within [`EXTENSION`] of [0, 1], the sizes of the Bernstein polynomials of degree n < 50 add up to at most
/// (1 + 1/128)ⁿ, which is less than this.
const GROWTH: f64 = 1.5;
const _: () = assert!(2 * MAX_DEGREE <= 50 && EXTENSION <= 1.0 / 256.0);

/// Speeds that vary faster than on ranges of this width are left to exact algebra.
const MIN_WIDTH: f64 = 1e-7;

pub(super) struct Velocity {
    /// A positive multiple of the derivative.
    axes: [Bounded; 2],
    /// Bounds on the derivatives of those.
    steepness: [f64; 2],
    /// The derivative is at least this many times as long.
    factor: f64,
}

impl Velocity {
    pub fn new(bezier: &BezierEnclosure) -> Self {
        let axes = [0, 1].map(|axis| Bounded::new(bezier.slope(axis)));
        let bound = |size: f64, error: f64| {
            (Interval::point(size) + Interval::point(error)) * Interval::point(GROWTH)
        };
        let steepness = axes.each_ref().map(|axis| {
            let steps = axis.differences();
            (bound(steps.size, steps.error) * Interval::point(steps.coefficients.len() as f64)).hi
        });
        let weight = bound(Lanes::range(bezier.points.iter().copied()).1[W], bezier.error[W]);
        let factor = if bezier.weighted {
            (Interval::point(1.0) / (weight * weight)).lo
        } else {
            bezier.degree() as f64
        };
        Self { axes, steepness, factor }
    }

    /// Encloses the multiple of the derivative.
    pub fn direction(&self, range: Interval) -> [Interval; 2] {
        debug_assert!(-2.0 * EXTENSION <= range.lo && range.hi <= 1.0 + 2.0 * EXTENSION);
        let centre = range.midpoint().clamp(0.0, 1.0);
        [0, 1].map(|axis| {
            let (value, error) = self.axes[axis].at(centre);
            Interval::around(value, error)
                + Interval::around(0.0, self.steepness[axis]) * (range - Interval::point(centre))
        })
    }

    /// A lower bound on the product of the derivative with a vector, if it is positive.
    pub fn least_along(&self, vector: [f64; 2], range: Interval) -> Option<f64> {
        let [x, y] = self.direction(range);
        let product = x * Interval::point(vector[0]) + y * Interval::point(vector[1]);
        Some((product * Interval::point(self.factor)).lo).filter(|&least| least > 0.0)
    }

    /// A positive lower bound on the length of the derivative.
    pub fn least_speed(&self, range: Interval) -> Option<f64> {
        let [x, y] = self.direction(range);
        let length = x.hypot(y);
        if length.lo > length.hi / 8.0 {
            return Some((length * Interval::point(self.factor)).lo).filter(|&least| least > 0.0);
        }
        (range.hi - range.lo > MIN_WIDTH).then_some(())?;
        let halves = [Interval::new(range.lo, range.midpoint()), Interval::new(range.midpoint(), range.hi)];
        Some(self.least_speed(halves[0])?.min(self.least_speed(halves[1])?))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::bezier::testing::beziers;
    use crate::testing::{exact, exact_value, holds, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn directions_and_speeds_are_bounded(known in beziers(), t in prop_oneof![Just(0.0), 0.0..1.0], width in 0.0..EXTENSION) {
            let (velocity, range) = (Velocity::new(&known.enclosure()), Interval::new(t - width, t));
            for t in [range.lo, range.hi].map(exact) {
                let [x, y] = [0, 1].map(|axis| exact_value(&known.slope(axis), &t));
                prop_assert!(holds(velocity.direction(range)[0], &x));
                let weight = exact_value(&known.lane(W), &t).square();
                let factor = if known.weighted { weight.recip() } else { (known.points.len() - 1).into() };
                let squared = (x.square() + y.square()) * factor.square();
                prop_assert!(velocity.least_speed(range).is_none_or(|speed| exact(speed).square() <= squared));
            }
        }
    }
}
