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
    fn at(&self, t: f64) -> (f64, f64) {
        let rounding = (4 * self.coefficients.len()) as f64 * ROUNDOFF * self.size;
        (value(&self.coefficients, t), (self.error + rounding) * INFLATE + TINY)
    }

    /// The derivative over the degree.
    fn differences(&self) -> Self {
        let steps = self.coefficients.windows(2).map(|pair| pair[1] - pair[0]).collect();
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
        // The factors of the minors in one coefficient add up to 1.
        let steps = 9 * degree + 8;
        let error = (x.product_error(&dy, steps) + y.product_error(&dx, steps)) * INFLATE + TINY;
        Self { axes: [x, y], turning: Bounded::new((turning, error)) }
    }

    /// Encloses the direction at all parameters within `radius` of `t`.
    pub fn direction(&self, t: f64, radius: f64) -> [Interval; 2] {
        self.axes.each_ref().map(|axis| {
            let (value, error) = axis.at(t);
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
