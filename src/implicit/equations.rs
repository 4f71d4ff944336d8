//! The checks that make polynomials the equations of a curve.

use rug::Rational;

use super::polynomial::{Term, excerpt};
use crate::algebra::polynomial::trivariate::{gcd, squarefree_factors};
use crate::arith::{Poly, Trivariate};
use crate::context::Work;
use crate::curve::{Curve, check_common_denominator, check_degree};
use crate::error::{Result, ensure};

/// Fails unless there is one equation, or two.
pub(crate) fn check_equation_count(count: usize) -> Result<()> {
    ensure!(
        matches!(count, 1 | 2),
        InvalidInput,
        "an implicit curve has one equation in x and y, or two in x, y and z, and this has {count}"
    );
    Ok(())
}

pub(super) fn from_terms(terms: &[Term], work: &Work) -> Result<Trivariate> {
    let terms = || terms.iter().filter(|term| term.coefficient != 0);
    terms().try_for_each(|term| check_degree(term.powers.into_iter().fold(0, usize::saturating_add)))?;
    let coefficients: Vec<Rational> = terms().map(|term| term.coefficient.clone()).collect();
    check_common_denominator(&coefficients, work)?;
    let (cleared, _) = Poly::cleared(&coefficients);
    Ok(Trivariate::new(terms().map(|term| term.powers).zip(cleared.coefficients())))
}

pub(crate) fn from_equations(equations: Vec<Trivariate>, work: &Work) -> Result<Curve> {
    check_equation_count(equations.len())?;
    let equations: Vec<Trivariate> = equations.iter().map(Trivariate::primitive).collect();
    let names: &[&str] = if equations.len() == 1 { &["the"] } else { &["the first", "the second"] };
    for (f, name) in equations.iter().zip(names) {
        ensure!(!f.is_zero(), InvalidInput, "{name} equation holds everywhere, so it describes no curve");
        ensure!(f.degree() > 0, InvalidInput, "{name} equation is a constant, so it describes no curve");
        ensure!(
            equations.len() == 2 || f.degree_in(2) == 0,
            InvalidInput,
            "one equation with z describes a surface; a space curve needs two"
        );
        for (factor, count) in squarefree_factors(f, work)? {
            ensure!(
                count == 1,
                InvalidInput,
                "{name} equation has the repeated factor ({})^{count}",
                excerpt(&factor)
            );
        }
    }
    if let [f, g] = &equations[..] {
        let common = gcd(f, g, work)?;
        ensure!(
            common.degree() == 0,
            InvalidInput,
            "the two surfaces have the common component {} = 0",
            excerpt(&common)
        );
    }
    Ok(Curve::zero_set(equations))
}
