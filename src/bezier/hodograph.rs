//! The direction of a plane Bézier, and the way it turns.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::enclosure::{BezierEnclosure, INFLATE};
use super::extremes::{Coefficients, isolate};
use crate::arith::Interval;
use crate::arith::machine::bernstein::{ROUNDOFF, TINY, binomials, sign, value};
use crate::error::Result;

/// Bernstein coefficients with one bound on their errors.
pub(crate) struct Bounded {
    pub coefficients: Coefficients,
    pub error: f64,
    pub size: f64,
}

impl Bounded {
    pub fn new((coefficients, error): (Coefficients, f64)) -> Self {
        let size = coefficients.iter().fold(0.0, |size: f64, c| size.max(c.abs()));
        Self { coefficients, error, size }
    }

    /// The value at `t` in [0, 1], and its error.
    pub(super) fn at(&self, t: f64) -> (f64, f64) {
        debug_assert!((0.0..=1.0).contains(&t), "{t} is outside the Bézier");
        // `value` rounds three times for each coefficient.
        let rounding = (4 * self.coefficients.len()) as f64 * ROUNDOFF * self.size;
        (value(&self.coefficients, t), (self.error + rounding) * INFLATE + TINY)
    }

    /// The derivative over the degree.
    pub(super) fn differences(&self) -> Self {
        let steps = self.coefficients.windows(2).map(|pair| pair[1] - pair[0]).collect();
        // Two errors, and one rounding of a step that is at most twice the size.
        Self::new((steps, 2.0 * (self.error + self.size * ROUNDOFF) * INFLATE))
    }

    /// A bound on the error of a product of coefficients, after `steps` roundings.
    fn product_error(&self, other: &Self, steps: usize) -> f64 {
        self.error * other.size
            + (self.size + self.error) * other.error
            + steps as f64 * ROUNDOFF * self.size * other.size
    }
}

/// The derivative of a Bézier of degree two or more, up to a positive factor.
pub(crate) struct Hodograph {
    pub(crate) axes: [Bounded; 2],
    /// Has the sign of the curvature.
    turning: Bounded,
}

impl Hodograph {
    pub fn new(bezier: &BezierEnclosure) -> Self {
        Self::from_axes([0, 1].map(|axis| Bounded::new(bezier.slope(axis))))
    }

    /// For a Bézier with weights, this is sharper: `slope` gives the Bernstein coefficients of
    /// X′W − XW′ on an axis, each within two roundings of its exact value.
    pub fn with_slopes(bezier: &BezierEnclosure, slope: impl Fn(usize) -> Result<Vec<f64>>) -> Result<Self> {
        if !bezier.weighted {
            return Ok(Self::new(bezier));
        }
        let axis = |coefficients: Vec<f64>| {
            let exact = Bounded::new((coefficients.into(), 0.0));
            Bounded { error: 2.0 * ROUNDOFF * exact.size * INFLATE + TINY, ..exact }
        };
        Ok(Self::from_axes([axis(slope(0)?), axis(slope(1)?)]))
    }

    fn from_axes([x, y]: [Bounded; 2]) -> Self {
        let (dx, dy, degree) = (x.differences(), y.differences(), x.coefficients.len() - 1);
        let (own, lower, product) = (binomials(degree), binomials(degree - 1), binomials(2 * degree - 1));
        let mut turning: Coefficients = smallvec::smallvec![0.0; 2 * degree];
        for i in 0..=degree {
            for j in 0..degree {
                let minor = x.coefficients[i] * dy.coefficients[j] - y.coefficients[i] * dx.coefficients[j];
                turning[i + j] += own[i] * lower[j] / product[i + j] * minor;
            }
        }
        // With d the degree, i + j < 2d. So a factor is rounded at most 8d − 4 times in its binomials and
        // twice itself; a minor twice, their product once, and the sum d times: 9d + 1 in all. The factors
        // in one coefficient add up to 1.
        let steps = 9 * degree + 8;
        let error = (x.product_error(&dy, steps) + y.product_error(&dx, steps)) * INFLATE + TINY;
        Self { axes: [x, y], turning: Bounded::new((turning, error)) }
    }

    /// Encloses the direction at all parameters within `radius` of `t`.
    pub fn direction(&self, t: f64, radius: f64) -> [Interval; 2] {
        self.axes.each_ref().map(|axis| {
            let (value, error) = axis.at(t);
            // The derivative is at most the degree times the largest step between coefficients.
            let drift = 2.0 * axis.coefficients.len() as f64 * (axis.size + axis.error) * radius;
            Interval::around(value, (error + drift) * INFLATE)
        })
    }

    /// The product of the direction with a normal, as a function of t without any guarantee.
    pub fn rough_growth(&self, [a, b]: [f64; 2]) -> impl Fn(f64) -> f64 {
        let [x, y] = self.axes.each_ref().map(|axis| &axis.coefficients[..]);
        let (mut terms, last) = (binomials(x.len() - 1), x.len() - 1);
        terms.iter_mut().zip(x.iter().zip(y)).for_each(|(term, (x, y))| *term *= a * x + b * y);
        move |t| {
            let (mut sum, mut power) = (terms[last], 1.0);
            for term in terms[..last].iter().rev() {
                power *= 1.0 - t;
                sum = sum * t + term * power;
            }
            sum
        }
    }

    /// Positive where the Bézier turns left.
    pub fn turning_sign(&self, t: f64) -> Option<Ordering> {
        let (value, error) = self.turning.at(t);
        sign(value, error)
    }

    /// A guess and an enclosure for each zero of the curvature, if all are simple and inside.
    pub fn inflections(&self) -> Option<SmallVec<[(f64, Interval); 2]>> {
        let (mut roots, mut coefficients) = (SmallVec::new(), self.turning.coefficients.clone());
        let is_finite = coefficients.iter().all(|c| c.is_finite()) && self.turning.error.is_finite();
        is_finite.then_some(())?;
        isolate(&mut coefficients, self.turning.error, [0; 2], (0.0, 0), &mut |guess, bounds| {
            roots.push((guess, bounds))
        })?;
        Some(roots)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::bezier::testing::{beziers, ends, places, wronskian};
    use crate::testing::{exact, exact_steps, exact_value, holds, is_within, seeded};

    fn encloses(poly: &Bounded, truth: &[rug::Rational]) -> bool {
        poly.coefficients.len() == truth.len()
            && poly.coefficients.iter().zip(truth).all(|(&c, truth)| is_within(c, poly.error, truth))
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn directions_and_turning_are_enclosed(known in beziers(), (t, radius) in places(), is_sharp: bool) {
            let (bezier, [x, y]) = (known.enclosure(), [0, 1].map(|axis| known.slope(axis)));
            // `to_f64` truncates, which is two roundings.
            let slope = |axis: usize| Ok([&x, &y][axis].iter().map(|c| c.to_f64()).collect());
            let hodograph = if is_sharp { Hodograph::with_slopes(&bezier, slope).unwrap() } else { Hodograph::new(&bezier) };
            prop_assert!(encloses(&hodograph.axes[0], &x));
            for end in ends(t, radius) {
                prop_assert!(holds(hodograph.direction(t, radius)[0], &exact_value(&x, &end)));
            }
            // Where the products overflow, the bound is infinite and no sign is given.
            prop_assert!(hodograph.turning.error.is_infinite() || encloses(&hodograph.turning, &wronskian(&y, &x)));
        }

        #[test]
        fn each_step_is_within_its_own_bound(known in beziers(), (t, _) in places()) {
            let [x, y] = [0, 1].map(|axis| Bounded::new((known.points.iter().map(|point| point[axis]).collect(), 0.0)));
            let [true_x, true_y] = [&x, &y].map(|poly| poly.coefficients.iter().copied().map(exact).collect::<Vec<_>>());
            let (value, error) = x.at(t);
            prop_assert!(is_within(value, error, &exact_value(&true_x, &exact(t))));
            prop_assert!(encloses(&x.differences(), &exact_steps(&true_x)));
            prop_assert!(encloses(&Hodograph::from_axes([x, y]).turning, &wronskian(&true_y, &true_x)));
        }
    }
}
