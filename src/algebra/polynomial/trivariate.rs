//! Arithmetic with polynomials in x, y and z, under the caller's limits.

use super::bivariate::Bivariate;
use crate::arith::{Int, Poly, Powers, Trivariate};
use crate::context::Work;
use crate::error::{Result, error};

/// The powers of all monomials in x and y up to a total degree, by rising degree.
pub(crate) fn monomials(degree: usize) -> Vec<Powers> {
    (0..=degree).flat_map(|total| (0..=total).map(move |j| [total - j, j, 0])).collect()
}

/// A polynomial in one variable, as one in x.
pub(crate) fn in_x(poly: &Poly) -> Trivariate {
    Trivariate::new(poly.coefficients().iter().enumerate().map(|(i, c)| ([i, 0, 0], c)))
}

/// The terms, with the two exponents that `place` gives them.
pub(crate) fn arranged(poly: &Trivariate, place: impl Fn(Powers) -> [usize; 2]) -> Bivariate {
    let mut rows: Vec<Vec<Int>> = Vec::new();
    for ([i, j], c) in poly.terms().map(|(powers, c)| (place(powers), c)) {
        rows.resize_with(rows.len().max(j + 1), Vec::new);
        let length = rows[j].len().max(i + 1);
        rows[j].resize_with(length, Int::default);
        rows[j][i] = c.clone();
    }
    Bivariate::new(rows.into_iter().map(Poly::new).collect())
}

/// A polynomial without z.
pub(crate) fn dense(poly: &Trivariate) -> Bivariate {
    arranged(poly, |[i, j, _]| [i, j])
}

/// The sum of polynomials times weights.
pub(crate) fn combination(polys: &[Trivariate], weights: &[Int]) -> Trivariate {
    polys.iter().zip(weights).fold(Trivariate::default(), |sum, (poly, weight)| &sum + &poly.scaled(weight))
}

/// The gcd of some integers.
pub(crate) fn content<'a>(numbers: impl IntoIterator<Item = &'a Int>, work: &Work) -> Result<Int> {
    let mut common = Int::default();
    for number in numbers {
        common = common.gcd(number);
        if common.is_one() {
            break;
        }
        work.check()?;
    }
    Ok(common)
}

fn words(poly: &Trivariate) -> f64 {
    (poly.bits() / 64 + 1) as f64
}

/// A bound on the number of terms of any factor.
fn dense_terms(poly: &Trivariate) -> f64 {
    (0..3).map(|axis| (poly.degree_in(axis) + 1) as f64).product()
}

fn gcd_cost(poly: &Trivariate) -> f64 {
    100.0 * dense_terms(poly) * words(poly) * (poly.degree() as f64 + words(poly))
}

pub(crate) fn product(a: &Trivariate, b: &Trivariate, work: &Work) -> Result<Trivariate> {
    let pairs = a.coefficients().len() as f64 * b.coefficients().len() as f64;
    if pairs > 1.0 {
        let room: f64 = (0..3).map(|axis| (a.degree_in(axis) + b.degree_in(axis) + 1) as f64).product();
        work.afford(pairs.min(room) * 32.0 * (words(a) + words(b)), "a product of polynomials")?;
    }
    work.background_call(20.0 * pairs * words(a) * words(b).sqrt(), a, b, |a, b| a * b)
}

pub(crate) fn power(base: &Trivariate, exponent: usize, work: &Work) -> Result<Trivariate> {
    match exponent {
        0 => Ok(Trivariate::constant(&Int::from(1))),
        1 => Ok(base.clone()),
        _ if exponent % 2 == 1 => product(&power(base, exponent - 1, work)?, base, work),
        _ => power(base, exponent / 2, work).and_then(|half| product(&half, &half, work)),
    }
}

pub(crate) fn try_quotient(a: &Trivariate, divisor: &Trivariate, work: &Work) -> Result<Option<Trivariate>> {
    let cost = 20.0 * dense_terms(a) * divisor.coefficients().len() as f64 * words(a);
    work.background_call(cost, a, divisor, Trivariate::quotient)
}

/// The quotient by a known divisor.
pub(crate) fn quotient(a: &Trivariate, divisor: &Trivariate, work: &Work) -> Result<Trivariate> {
    try_quotient(a, divisor, work)?.ok_or_else(|| error!(Internal, "a division left a remainder"))
}

fn finished<T>(result: Option<T>, step: &str) -> Result<T> {
    result.ok_or_else(|| error!(Uncertified, "{step} in several variables failed"))
}

pub(crate) fn gcd(a: &Trivariate, b: &Trivariate, work: &Work) -> Result<Trivariate> {
    finished(work.background_call(gcd_cost(a).max(gcd_cost(b)), a, b, Trivariate::gcd)?, "a gcd")
}

/// With linear forms put for x, y and z.
pub(crate) fn composed(poly: &Trivariate, images: &[Trivariate; 3], work: &Work) -> Result<Trivariate> {
    let side = poly.degree() as f64 + 1.0;
    let terms = side.powi(if poly.degree_in(2) > 0 { 3 } else { 2 });
    work.afford(16.0 * terms * (words(poly) + side / 8.0), "a change of coordinates")?;
    finished(
        work.background_call(50.0 * terms * side * words(poly), poly, images, Trivariate::composed)?,
        "a substitution",
    )
}

pub(crate) fn squarefree_factors(poly: &Trivariate, work: &Work) -> Result<Vec<(Trivariate, usize)>> {
    finished(
        work.background_call(gcd_cost(poly), poly, &(), |poly, ()| poly.squarefree_factors())?,
        "factoring",
    )
}

/// The distinct irreducible factors, in no fixed order.
pub(crate) fn distinct_factors(poly: &Trivariate, work: &Work) -> Result<Vec<Trivariate>> {
    let found =
        work.background_call(20.0 * gcd_cost(poly), poly, &(), |poly, ()| poly.irreducible_factors())?;
    Ok(finished(found, "factoring")?.into_iter().map(|(factor, _)| factor).collect())
}
