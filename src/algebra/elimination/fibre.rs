//! The solutions of a system above the roots of one irreducible polynomial, by Euclid's algorithm
//! in its number field. This is the slow, general way, for fibres where the subresultant is silent.

use crate::algebra::field::number_field::{FieldPoly, NumberField, cleared, derivative};
use crate::algebra::number::root::squarefree_roots;
use crate::algebra::{BASE_PRECISION, Bivariate, Extended, Real, real_roots, resultant};
use crate::arith::{Ball, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, ensure};

/// The real solutions (x, y) with x a root of `minimal`. They must be finitely many.
pub(super) fn solutions_above(
    minimal: &Poly,
    equations: &[&Bivariate],
    window: Interval,
    work: &Work,
) -> Result<Vec<(Real, Real)>> {
    let roots = squarefree_roots(minimal.clone(), window, work)?;
    let Some(first) = roots.first() else { return Ok(Vec::new()) };
    if let Some(x) = first.as_rational() {
        let fibres = equations.iter().map(|equation| equation.at_x(&x, work)).collect::<Result<Vec<_>>>()?;
        let heights = real_roots(&work.common_factor(&fibres)?, work)?;
        return Ok(heights.into_iter().map(|y| (first.clone(), y)).collect());
    }
    let common = squarefree_gcd(&NumberField::new(minimal.clone()), equations, work)?;
    if common.degree_y() == 0 {
        return Ok(Vec::new());
    }
    // The norm has the roots of all conjugate fibres. Those of one fibre are simple, so they show
    // as sign changes between its neighbouring roots.
    let heights = real_roots(&resultant(&Bivariate::in_y(minimal), &common.transposed(), work)?, work)?;
    let inner = heights.iter().cloned().map(Extended::from);
    let marks: Vec<_> =
        [Extended::NegativeInfinity].into_iter().chain(inner).chain([Extended::PositiveInfinity]).collect();
    let between =
        marks.windows(2).map(|pair| pair[0].rational_below(&pair[1], work)).collect::<Result<Vec<_>>>()?;
    let mut solutions = Vec::new();
    for x in &roots {
        let signs = work.escalate(BASE_PRECISION, "signs on a fibre", |precision| {
            let x = x.enclose(precision, work)?;
            let sign =
                |y| Ok(common.enclose(&x, &Ball::from_rational(y, precision), precision, work)?.sign());
            between.iter().map(sign).collect::<Result<Option<Vec<_>>>>()
        })?;
        let on_fibre = heights.iter().zip(signs.windows(2)).filter(|(_, pair)| pair[0] != pair[1]);
        solutions.extend(on_fibre.map(|(y, _)| (x.clone(), y.clone())));
    }
    Ok(solutions)
}

/// The square-free part of the gcd, with integer coefficients and a constant leading one.
fn squarefree_gcd(field: &NumberField, equations: &[&Bivariate], work: &Work) -> Result<Bivariate> {
    let mut common = FieldPoly::new();
    for equation in equations {
        common = euclid(field, field.fibre(equation, work)?, common, work)?;
    }
    ensure!(!common.is_empty(), Internal, "a system has a whole line of solutions");
    let repeated = euclid(field, common.clone(), derivative(&common), work)?;
    Ok(Bivariate::new(cleared(&field.divide(&common, &repeated, work)?.0)))
}

/// The monic gcd.
fn euclid(field: &NumberField, mut a: FieldPoly, mut b: FieldPoly, work: &Work) -> Result<FieldPoly> {
    while !b.is_empty() {
        let divisor = field.monic(b, work)?;
        b = field.divide(&a, &divisor, work)?.1;
        a = divisor;
    }
    field.monic(a, work)
}
