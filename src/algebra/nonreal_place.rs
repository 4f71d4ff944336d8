//! Exact values of a [`Surd`] at places that are not real.

use std::cmp::Ordering;

use super::{BASE_PRECISION, Complex, Definition, Factors, Function, Real, Surd};
use crate::arith::{Ball, ComplexBall, Poly};
use crate::context::Work;
use crate::error::Result;

/// A parameter that is not real, with one of the square roots of p there.
#[derive(Clone)]
pub(crate) struct NonrealPlace {
    pub t: Complex,
    /// An exact number close to the root; absent if the root is zero.
    guide: Option<ComplexBall>,
}

impl NonrealPlace {
    /// The one or two places over a parameter, the principal root first.
    pub fn above(t: &Complex, p: &Poly, work: &Work) -> Result<Vec<Self>> {
        if t.is_root_of(p, work)? {
            return Ok(vec![Self { t: t.clone(), guide: None }]);
        }
        let guide = work.escalate(BASE_PRECISION, "a square root", |precision| {
            let square = work.evaluate_complex(p, &t.enclose(precision, work)?, precision)?;
            let guide = square.midpoint().sqrt(64).midpoint();
            let ratio = square.div(&guide.mul(&guide, 64), 64);
            Ok((ratio.re.sign() == Some(Ordering::Greater)).then_some(guide))
        })?;
        Ok([guide.clone(), guide.neg()].map(|guide| Self { t: t.clone(), guide: Some(guide) }).into())
    }

    /// t and the root.
    pub fn enclose(&self, p: &Poly, precision: i64, work: &Work) -> Result<[ComplexBall; 2]> {
        let (t, bits) = (self.t.enclose(precision, work)?, precision + 16);
        let Some(guide) = &self.guide else { return Ok([t, ComplexBall::default()]) };
        // Dividing by the guide keeps the root away from its branch cut.
        let ratio = work.evaluate_complex(p, &t, bits)?.div(&guide.mul(guide, bits), bits);
        Ok([t, ratio.sqrt(bits).mul(guide, bits)])
    }

    /// Whether a + b·√p vanishes here, given that exactly one of it and a − b·√p does.
    pub fn cancels(&self, [a, b, p]: [&Poly; 3], work: &Work) -> Result<bool> {
        work.escalate(BASE_PRECISION, "choosing a sheet", |precision| {
            let [t, root] = self.enclose(p, precision, work)?;
            let a = work.evaluate_complex(a, &t, precision)?;
            let radical = work.evaluate_complex(b, &t, precision)?.mul(&root, precision);
            let [sum, difference] = [a.add(&radical, precision), a.sub(&radical, precision)];
            Ok((sum.contains_zero() != difference.contains_zero()).then(|| sum.contains_zero()))
        })
    }

    /// True only if the value or the limit is not real. It needs no proof that a base point is one.
    pub fn shows_nonreal(&self, function: &Surd, work: &Work) -> Result<bool> {
        let rough =
            work.evaluate_complex(&function.d, &self.t.enclose(BASE_PRECISION, work)?, BASE_PRECISION)?;
        if function.b.is_zero() || !rough.contains_zero() {
            return Ok(false);
        }
        let precision = 4 * BASE_PRECISION;
        let [t, root] = self.enclose(&function.p, precision, work)?;
        let part = |poly| work.evaluate_complex(poly, &t, precision);
        if !part(&function.d)?.contains_zero() {
            return Ok(false);
        }
        let (product, radical) =
            (function.conjugate_product(work)?, part(&function.b)?.mul(&root, precision));
        let bottom =
            part(&function.a)?.sub(&radical, precision).mul(&part(product.denominator())?, precision);
        Ok(!bottom.contains_zero() && !part(product.numerator())?.div(&bottom, precision).im.contains_zero())
    }

    /// The value or the limit; `None` where it is infinite.
    pub fn value(&self, function: &Surd, work: &Work) -> Result<Option<NonrealValue>> {
        let value = |function| Some(NonrealValue { function, place: self.clone() });
        if !self.t.is_root_of(&function.d, work)? {
            return Ok(value(function.clone()));
        }
        let cancels = !function.b.is_zero()
            && self.guide.is_some()
            && self.t.is_root_of(&function.norm(work)?, work)?
            && self.cancels([&function.a, &function.b, &function.p], work)?;
        if !cancels {
            return Ok(None);
        }
        let limit = function.at_base_points(work)?;
        Ok(if self.t.is_root_of(limit.denominator(), work)? {
            None
        } else {
            value(Surd::rational(&limit, &function.p))
        })
    }
}

/// A function at a place that is not real, and no root of its denominator.
pub(crate) struct NonrealValue {
    function: Surd,
    place: NonrealPlace,
}

impl NonrealValue {
    fn ball(&self, precision: i64, work: &Work) -> Result<ComplexBall> {
        let ([t, root], bits) = (self.place.enclose(&self.function.p, precision, work)?, precision + 16);
        let part = |poly| work.evaluate_complex(poly, &t, bits);
        let top = part(&self.function.a)?.add(&part(&self.function.b)?.mul(&root, bits), bits);
        Ok(top.div(&part(&self.function.d)?, bits))
    }

    /// A root of a polynomial is its own conjugate if the polynomial is one-to-one around both.
    pub fn is_real(&self, work: &Work) -> Result<bool> {
        if self.function.is_constant() && self.function.b.is_zero() {
            return Ok(true);
        }
        let mut slope: Option<Poly> = None;
        work.escalate(BASE_PRECISION, "deciding whether a point is real", |precision| {
            let ComplexBall { re, im } = self.ball(precision, work)?;
            if !im.contains_zero() || precision < 4 * BASE_PRECISION {
                return Ok((!im.contains_zero()).then_some(false));
            }
            if slope.is_none() {
                let factors = self.candidates(work)?;
                let all = factors.iter().try_fold(Poly::one(), |all, factor| work.product(&all, factor))?;
                slope = Some(all.derivative());
            }
            let both = ComplexBall { re, im: im.union(&im.neg(), precision) };
            let change = work.evaluate_complex(slope.get_or_insert_default(), &both, precision)?;
            Ok((!change.contains_zero()).then_some(true))
        })
    }

    /// For a value that is real.
    pub fn into_real(self, work: &Work) -> Result<Real> {
        if self.function.is_constant() && self.function.b.is_zero() {
            return self.function.image(&Real::ZERO, work);
        }
        Real::defined(self, work)
    }
}

impl Definition for NonrealValue {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        Ok(self.ball(precision, work)?.re)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.function.value_candidates(self.place.t.minimal_polynomial(work)?, work)
    }
}
