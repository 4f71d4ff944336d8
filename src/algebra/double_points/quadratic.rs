//! The two parameters with a given sum u and product v: the roots of T² − uT + v.

use std::sync::Arc;

use rug::Rational;

use super::equations::both_roots_of;
use crate::algebra::elimination::system::{Eliminant, Solution};
use crate::algebra::{BASE_PRECISION, Bivariate, Definition, Factors, Real};
use crate::arith::{Ball, ComplexBall, Int, Poly};
use crate::context::Work;
use crate::error::Result;

/// The mean of the roots of T² − uT + v, and the square of half their difference.
fn mean_and_spread(solution: &Solution, precision: i64, work: &Work) -> Result<(Ball, Ball)> {
    let mean = solution.x.enclose(precision, work)?.scaled(-1);
    let product = solution.y.enclose(precision, work)?;
    let spread = mean.mul(&mean, precision + 16).sub(&product, precision + 16);
    Ok((mean, spread))
}

/// False only if T² − uT + v does not divide `poly`, by its value at one root.
pub(crate) fn may_divide(solution: &Solution, poly: &Poly, work: &Work) -> Result<bool> {
    if poly.degree() < 2 {
        return Ok(poly.is_zero());
    }
    for precision in [BASE_PRECISION, 2 * BASE_PRECISION + poly.degree() as i64] {
        let (mean, spread) = mean_and_spread(solution, precision, work)?;
        let (re, im) = (mean.add(&spread.sqrt(precision), precision), spread.neg().sqrt(precision));
        if !work.evaluate_complex(poly, &ComplexBall { re, im }, precision)?.contains_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

pub(crate) struct Eliminants {
    /// For t, where v = ut − t².
    pub parameter: Arc<Eliminant>,
    /// For the imaginary part w, where 4v = u² + 4w².
    pub imaginary: Arc<Eliminant>,
}

/// T² − uT + v at a solution.
#[derive(Clone)]
pub(crate) struct Quadratic {
    pub solution: Solution,
    pub eliminants: Arc<Eliminants>,
}

impl Quadratic {
    /// The mean of the two roots, and the square of half their difference.
    pub fn enclose(&self, precision: i64, work: &Work) -> Result<(Ball, Ball)> {
        mean_and_spread(&self.solution, precision, work)
    }

    /// Whether it divides `poly`.
    pub fn divides(&self, poly: &Poly, work: &Work) -> Result<bool> {
        if !may_divide(&self.solution, poly, work)? {
            return Ok(false);
        }
        let [f, g] = both_roots_of(poly, work)?;
        Ok(self.solution.satisfies(&f, work)? && self.solution.satisfies(&g, work)?)
    }

    pub fn real_root(&self, larger: bool, work: &Work) -> Result<Real> {
        if let (Some(u), Some(v)) = (self.solution.x.as_rational(), self.solution.y.as_rational()) {
            let discriminant: Rational = u.clone().square() - (v << 2u32);
            let (top, bottom) = discriminant.into_numer_denom();
            if top.is_perfect_square() && bottom.is_perfect_square() {
                let root = Rational::from((top.sqrt(), bottom.sqrt()));
                return Ok((if larger { u + root } else { u - root } >> 1u32).into());
            }
        }
        Real::defined(QuadraticRoot { quadratic: self.clone(), larger }, work)
    }
}

struct QuadraticRoot {
    quadratic: Quadratic,
    larger: bool,
}

impl Definition for QuadraticRoot {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        let (mean, spread) = self.quadratic.enclose(precision, work)?;
        let half = spread.sqrt(precision + 16);
        Ok(mean.add(&if self.larger { half } else { half.neg() }, precision + 16))
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.quadratic.eliminants.parameter.candidates(&self.quadratic.solution.x, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        let (a, b) = (Int::from(value.numer()), Int::from(value.denom()));
        let at_value = Bivariate::new(vec![Poly::new([&a * &a, -&(&a * &b)]), Poly::constant(&b * &b)]);
        let solution = &self.quadratic.solution;
        let mean_is_below = || Ok(solution.x.order(&(value.clone() << 1u32).into(), work)?.is_lt());
        Ok(Some(solution.satisfies(&at_value, work)? && mean_is_below()? == self.larger))
    }
}
