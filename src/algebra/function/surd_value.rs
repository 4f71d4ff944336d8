//! Exact values of a [`Surd`] at real parameters.

use std::cmp::Ordering;

use rug::Rational;

use super::image::Function;
use crate::algebra::{
    BASE_PRECISION, Bivariate, Definition, Extended, Factors, Fraction, Real, Surd, resultant,
};
use crate::arith::{Ball, Int, Poly};
use crate::context::Work;
use crate::error::{Result, error};

impl Real {
    /// The sign of a polynomial that is known not to vanish here.
    pub(crate) fn strict_sign_of(&self, poly: &Poly, work: &Work) -> Result<Ordering> {
        work.escalate(BASE_PRECISION, "the sign of a polynomial", |precision| {
            Ok(work.evaluate(poly, &self.enclose(precision, work)?, precision)?.sign())
        })
    }
}

impl Surd {
    /// The value or the limit at a parameter with p ≥ 0; `None` where it is infinite.
    pub fn value(&self, at: &Extended, work: &Work) -> Result<Option<Real>> {
        let Some(t) = at.finite() else {
            let chart = self.at_reciprocal(matches!(at, Extended::PositiveInfinity), work)?;
            return chart.value(&Real::ZERO.into(), work);
        };
        if !t.is_root_of(&self.d, work)? {
            return self.at_regular(t, work).map(Some);
        }
        let cancels = !self.b.is_zero()
            && t.is_root_of(&self.norm(work)?, work)?
            && !t.is_root_of(&self.p, work)?
            && t.strict_sign_of(&self.a, work)? != t.strict_sign_of(&self.b, work)?;
        if cancels { self.at_base_points(work)?.value(at, work) } else { Ok(None) }
    }

    /// A rational function with the same limit where a + b·√p and d both vanish.
    pub(crate) fn at_base_points(&self, work: &Work) -> Result<Fraction> {
        let twice = Fraction::from(self.a.scaled(&Int::from(2)));
        self.conjugate_product(work)?.mul(&twice.reciprocal()?, work)
    }

    /// The value at a parameter that is no root of the denominator.
    pub fn at_regular(&self, t: &Real, work: &Work) -> Result<Real> {
        let known = if self.is_constant() { Some(Rational::new()) } else { t.as_rational() };
        if let Some(value) = known.and_then(|t| self.rational_value(&t)) {
            return Ok(value.into());
        }
        let t = if self.is_constant() { Real::ZERO } else { t.clone() };
        Real::defined(SurdImage { function: self.clone(), t }, work)
    }

    fn rational_value(&self, t: &Rational) -> Option<Rational> {
        let (degree, half) = (self.degree(), self.p.degree().div_ceil(2));
        let part = |poly: &Poly, degree| poly.homogeneous_value(t, degree).to_rug();
        let mut top = part(&self.a, degree);
        let factor = part(&self.b, degree.saturating_sub(half));
        if factor != 0 {
            top += factor * Some(part(&self.p, 2 * half)).filter(|square| square.is_perfect_square())?.sqrt();
        }
        Some(Rational::from((top, part(&self.d, degree))))
    }

    /// Polynomials of which one vanishes at the value over a root of `minimal`.
    pub(crate) fn value_candidates(&self, minimal: &Poly, work: &Work) -> Result<Factors> {
        work.factors(&resultant(&Bivariate::in_y(minimal), &self.relation(work)?.transposed(), work)?)
    }
}

impl Function for Surd {
    fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        self.enclose(at, precision, work)
    }

    fn image(&self, at: &Real, work: &Work) -> Result<Real> {
        self.value(&at.clone().into(), work)?.ok_or_else(|| error!(Internal, "a point lies at a pole"))
    }

    fn fibres(&self, minimal: &Poly, work: &Work) -> Result<Poly> {
        resultant(&Bivariate::in_y(minimal), self.relation(work)?, work)
    }
}

/// The value at a parameter that is no root of the denominator.
struct SurdImage {
    function: Surd,
    t: Real,
}

impl Definition for SurdImage {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        self.function.enclose(&self.t.enclose(precision, work)?, precision + 16, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.function.value_candidates(&self.t.minimal_polynomial(work)?, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        let Self { function, t } = self;
        if !t.is_root_of(&function.relation(work)?.transposed().at_x(value, work)?, work)? {
            return Ok(Some(false));
        }
        if t.is_root_of(&function.b, work)? || t.is_root_of(&function.p, work)? {
            return Ok(Some(true));
        }
        // Exactly one sheet has the value: the one on which a − value·d and b·√p are opposite.
        let rest = &function.a.scaled(&value.denom().into()) - &function.d.scaled(&value.numer().into());
        Ok(Some(t.strict_sign_of(&rest, work)? != t.strict_sign_of(&function.b, work)?))
    }
}
