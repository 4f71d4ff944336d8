//! A caller's coefficients as functions with a square root.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{Fraction, Surd};
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::{check_common_denominator, check_degree};
use crate::error::Result;

/// The coefficients of (a + b·s)/d, the constant ones first, where s is a square root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RootQuotient {
    /// a.
    pub rational: Vec<Rational>,
    /// b.
    pub radical: Vec<Rational>,
    /// d.
    pub denominator: Vec<Rational>,
}

impl RootQuotient {
    fn to_surd(&self, root: &Surd, work: &Work) -> Result<Surd> {
        let part = |coefficients| Ok(Surd::rational(&polynomial(coefficients, work)?, &root.p));
        let top = part(&self.radical)?.mul(root, work)?.add(&part(&self.rational)?, work)?;
        top.div(&part(&self.denominator)?, work)
    }

    pub(super) fn to_surds(all: &[Self], root: &Surd, work: &Work) -> Result<Vec<Surd>> {
        let placed =
            |(i, x): (usize, &Self)| x.to_surd(root, work).map_err(|e| e.within(format_args!("coords[{i}]")));
        all.iter().enumerate().map(placed).collect()
    }
}

/// A caller's coefficients, the constant one first.
pub(super) fn polynomial(coefficients: &[Rational], work: &Work) -> Result<Fraction> {
    check_degree(coefficients.iter().rposition(|c| *c != 0).unwrap_or(0))?;
    check_common_denominator(coefficients, work)?;
    Fraction::from_coefficients(coefficients, &[Rational::from(1)], work)
}

/// The square root of a polynomial with rational coefficients, over one with integer ones.
pub(super) fn square_root(p: &Fraction, work: &Work) -> Result<Surd> {
    let whole = Arc::new(work.product(p.numerator(), p.denominator())?);
    Surd::new([Poly::default(), Poly::one(), p.denominator().clone()], &whole, work)
}
