//! The equation of a parametrized plane curve.

use crate::algebra::field::quadratic_ring::is_zero;
use crate::algebra::{Bivariate, QuadraticRing, Surd, highest_degree, resultant};
use crate::arith::{Poly, Trivariate};
use crate::context::Work;
use crate::curve::{Curve, Homogeneous, Map, check_bits, check_degree};
use crate::error::{Result, ensure, error};

/// The irreducible equation of a plane rational curve, or of a spline that lies on one algebraic curve.
pub(super) fn implicitize(curve: &Curve, work: &Work) -> Result<Trivariate> {
    let dimension = curve.dimension();
    ensure!(
        dimension == 2,
        Unsupported,
        "only a plane curve has one equation, and this has dimension {dimension}"
    );
    if let Some((_, coordinates)) = curve.with_radicand() {
        return over_radicand(coordinates, work);
    }
    if let Some(equations) = curve.implicit_equations() {
        return Ok(equations[0].clone());
    }
    let refusal = || error!(Unsupported, "only a rational curve or a spline can be implicitized");
    let mut maps = curve.span_maps(work)?.ok_or_else(refusal)?;
    let moving = maps.iter().position(|map| !map.is_constant());
    let first = moving.ok_or_else(|| error!(InvalidInput, "the curve is a single point"))?;
    let equation = of_map(&maps.swap_remove(first), work)?;
    for map in &maps {
        let Homogeneous { numerators, denominator } = Homogeneous::new(map, work)?;
        let point: Vec<_> =
            numerators.into_iter().chain([denominator]).map(|poly| [poly, Poly::default()]).collect();
        ensure!(
            is_zero(&QuadraticRing(None).substitute(&equation, equation.degree(), &point, work)?),
            Unsupported,
            "the spans of the spline lie on different algebraic curves"
        );
    }
    Ok(equation)
}

fn over_radicand(coordinates: &[Surd], work: &Work) -> Result<Trivariate> {
    let (ring, point) = QuadraticRing::homogeneous(coordinates, work)?;
    ensure!(highest_degree(&point) > 0, InvalidInput, "the curve is a single point");
    check_degree(highest_degree(&point)).map_err(|error| error.within("the equation"))?;
    let (equation, is_rational) = ring.equation([&point[0], &point[1], &point[2]], work)?;
    ensure!(is_rational, Unsupported, "the curve's equation needs the square root, and must be rational");
    check_bits(equation.bits()).map_err(|error| error.within("the equation"))?;
    Ok(equation)
}

/// For a proper map in lowest terms, the resultant of p₁ − x·q₁ and p₂ − y·q₂ has no other factor.
fn of_map(map: &Map, work: &Work) -> Result<Trivariate> {
    let proper = map.decompose(work)?;
    let map = proper.as_ref().map_or(map, |(proper, _)| proper);
    check_degree(Homogeneous::new(map, work)?.degree()).map_err(|error| error.within("the equation"))?;
    // y stands in as a power of x that is too high to be mistaken.
    let stride = map.0[1].degree() + 1;
    let level = |axis: usize, power: usize| {
        let (function, variable) = (&map.0[axis], Poly::from_i64(&[0, 1]).pow(power));
        Bivariate::cross(&Poly::one(), function.numerator(), &variable, function.denominator(), work)
    };
    let packed = work.primitive(&resultant(&level(0, 1)?, &level(1, stride)?, work)?)?;
    check_bits(packed.bits()).map_err(|error| error.within("the equation"))?;
    let terms = packed.coefficients().iter().enumerate().map(|(k, c)| ([k % stride, k / stride, 0], c));
    Ok(Trivariate::new(terms).primitive())
}
