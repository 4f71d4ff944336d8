//! The values of expressions with a square root in them.

use rug::{Integer, Rational};

use super::evaluation::{Algebra, Size, largest_logarithm};
use super::tokens::Vocabulary;
use crate::algebra::Surd;
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

pub(super) const WITH_S: Vocabulary =
    Vocabulary { letters: "ts", hint: "a coordinate is a quotient of polynomials in t and s" };
pub(super) const WITH_R: Vocabulary =
    Vocabulary { letters: "tr", hint: "a coordinate is a quotient of polynomials in t and r" };

/// Any letter but t stands for this root.
pub(super) struct Surds(pub Surd);

impl Algebra for Surds {
    type Value = Surd;

    fn number(&self, value: &Rational) -> Surd {
        Surd::rational(&value.into(), &self.0.p)
    }

    fn polynomial(&self, poly: Poly) -> Surd {
        Surd::rational(&poly.into(), &self.0.p)
    }

    fn variable(&self, _: char) -> Result<Surd> {
        Ok(self.0.clone())
    }

    fn neg(&self, a: &Surd) -> Surd {
        a.neg()
    }

    fn sub(&self, a: &Surd, b: &Surd, work: &Work) -> Result<Surd> {
        a.sub(b, work)
    }

    fn mul(&self, a: &Surd, b: &Surd, work: &Work) -> Result<Surd> {
        a.mul(b, work)
    }

    fn reciprocal(&self, a: &Surd, work: &Work) -> Result<Surd> {
        a.reciprocal(work)
    }

    fn pow(&self, base: &Surd, exponent: usize, work: &Work) -> Result<Surd> {
        base.pow(exponent, work)
    }

    fn integer(&self, x: &Surd) -> Option<Integer> {
        (x.is_constant() && x.b.is_zero() && x.d.is_one()).then(|| x.a.leading().to_rug())
    }

    fn size(&self, x: &Surd) -> Size {
        Size {
            degree: x.degree(),
            bits: x.a.bits().max(x.b.bits()).max(x.d.bits()),
            terms: 3 * x.degree() + 3,
        }
    }

    fn height(&self, x: &Surd) -> f64 {
        let root = if x.b.is_zero() { 0.0 } else { largest_logarithm(x.p.coefficients()).max(1.0) / 2.0 };
        let of = |poly: &Poly| largest_logarithm(poly.coefficients());
        of(&x.a).max(of(&x.b) + root).max(of(&x.d))
    }
}
