//! Proper reparametrization.
//!
//! By Lüroth's theorem a map is ψ ∘ R with ψ one-to-one. The parameters of a regular point are
//! the roots of one member of R's pencil, so two such points give R. Dividing R out proves that the
//! index is at least its degree, and the size of the fibres proves that it is at most that.

use rug::Rational;

use super::Map;
use crate::algebra::Fraction;
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::error::Result;

impl Map {
    /// ψ and R, or `None` if the map is proper or constant. R fixes t = ∞.
    pub fn decompose(&self, work: &Work) -> Result<Option<(Self, Fraction)>> {
        let degrees = self.0.iter().map(|coordinate| Int::from(coordinate.degree() as i64));
        let possible = degrees.fold(Int::default(), |all, degree| all.gcd(&degree));
        if possible.is_zero() || possible.is_one() {
            return Ok(None);
        }
        let limit = self.at_infinity();
        let mut smallest: Option<Poly> = None;
        // Only finitely many parameters belong to singular points, so this ends.
        for sample in (2u64..).map(Rational::from) {
            work.check()?;
            let Some(point) = self.at(&sample).filter(|point| Some(point) != limit.as_ref()) else {
                continue;
            };
            let fibre = self.fibre(&point, work)?;
            if fibre.degree() == 1 {
                break;
            }
            match &smallest {
                Some(known) if known.degree() < fibre.degree() || *known == fibre => {}
                Some(known) if known.degree() == fibre.degree() => {
                    let inner = simplest_quotient(known, &fibre, work)?;
                    let outer = self.0.iter().map(|coordinate| divide_out(coordinate, &inner, work));
                    if let Some(outer) = outer.collect::<Result<Option<_>>>()? {
                        return Ok(Some((Self(outer), inner)));
                    }
                }
                _ => smallest = Some(fibre),
            }
        }
        Ok(None)
    }
}

/// The quotient of the echelon basis of the pencil of two coprime polynomials of one degree.
fn simplest_quotient(a: &Poly, b: &Poly, work: &Work) -> Result<Fraction> {
    let eliminate = |from: &Poly, with: &Poly| {
        (&from.scaled(with.leading()) - &with.scaled(from.coefficient(with.degree()))).primitive()
    };
    let denominator = eliminate(b, a);
    Fraction::new(eliminate(a, &denominator), denominator, work)
}

/// The function ψ with `function` = ψ ∘ `inner`, if there is one.
fn divide_out(function: &Fraction, inner: &Fraction, work: &Work) -> Result<Option<Fraction>> {
    if !function.degree().is_multiple_of(inner.degree()) {
        return Ok(None);
    }
    // The products A^k·B^(m−k) have distinct degrees, so they peel off from the top.
    let degree = function.degree() / inner.degree();
    let mut term = work.power(inner.numerator(), degree)?;
    let mut parts =
        [function.numerator(), function.denominator()].map(|poly| (poly.clone(), Int::from(1), Vec::new()));
    for step in 0..=degree {
        if step > 0 {
            term = work.product(&work.quotient(&term, inner.numerator())?, inner.denominator())?;
        }
        for (rest, scale, coefficients) in &mut parts {
            let share = Rational::from((rest.coefficient(term.degree()).to_rug(), term.leading().to_rug()));
            *rest = &rest.scaled(&share.denom().into()) - &term.scaled(&share.numer().into());
            coefficients.insert(0, share.clone() / scale.to_rug());
            *scale = &*scale * &share.denom().into();
        }
    }
    let [(top_rest, _, top), (bottom_rest, _, bottom)] = parts;
    (top_rest.is_zero() && bottom_rest.is_zero())
        .then(|| Fraction::from_coefficients(&top, &bottom, work))
        .transpose()
}
