//! Discs around ordinary cusps, on which a curve is one-to-one. No subdivision resolves a cusp.
//!
//! Suppose that x″ and the derivative of the slope m = y′/x′ both stay in a narrow cone on a disc.
//! The two real branches from the cusp then lie over one side of it, with slopes in a fixed order,
//! so they part. The parameters off the axis with a real x form one steep arc from the cusp. Along
//! it the imaginary part of m keeps its sign, so y never becomes real.

use crate::algebra::{Fraction, real_roots};
use crate::arith::{Ball, Interval, Poly, Series};
use crate::context::Work;
use crate::error::Result;

/// No two parameters in it, real or conjugate, have one point.
#[derive(Clone, Copy)]
pub(super) struct InjectiveDisc {
    centre: f64,
    radius: f64,
}

impl InjectiveDisc {
    /// For a real and an imaginary part.
    pub fn holds(&self, [re, im]: [Interval; 2]) -> bool {
        let [across, up] = [re - Interval::point(self.centre), im].map(|side| side.magnitude() / self.radius);
        across * across + up * up < 0.99
    }
}

/// The numerators and the bases of the denominators of x″ and m′.
fn witnesses(x: &Fraction, y: &Fraction, stationary: &Poly, work: &Work) -> Result<[Poly; 4]> {
    let (q, slope) = (x.denominator(), x.slope(work)?);
    let bend = work.determinant(&slope.derivative(), q, &(&slope + &slope), &q.derivative())?;
    let (mut run, mut rise) =
        (work.quotient(&slope, stationary)?, work.quotient(&y.slope(work)?, stationary)?);
    if q != y.denominator() {
        run = work.product(&run, &work.power(y.denominator(), 2)?)?;
        rise = work.product(&rise, &work.power(q, 2)?)?;
    }
    Ok([bend, q.clone(), work.wronskian(&run, &rise)?, run])
}

/// A disc on which each of `witnesses` stays within a sixteenth of a constant; then half of it.
fn disc_around(cusp: Interval, witnesses: &[Poly; 4], work: &Work) -> Result<Option<InjectiveDisc>> {
    let (centre, mut radius) = (cusp.midpoint(), cusp.magnitude().max(1.0) / 8.0);
    let smallest = (1e-8 * radius).max(100.0 * cusp.radius_about(centre));
    for poly in witnesses {
        let shift = |poly: &Poly, &centre: &f64| {
            let precision = 128 + 2 * poly.degree() as i64;
            Series::new(poly, precision).around(&centre.into(), precision)
        };
        let local = work.background_call(300.0 * (poly.degree() as f64).powi(2), poly, &centre, shift)?;
        while radius > smallest && local.on_disc(&Ball::from(radius)).accuracy() < 4 {
            radius /= 2.0;
        }
    }
    let is_proved = radius > smallest && !witnesses.iter().any(Poly::is_zero);
    Ok(is_proved.then_some(InjectiveDisc { centre, radius: radius / 2.0 }))
}

/// For the real roots of `stationary` at which the first two functions have an ordinary cusp.
pub(super) fn injective_discs(
    functions: &[&Fraction],
    stationary: &Poly,
    work: &Work,
) -> Result<Vec<InjectiveDisc>> {
    let mut cusps: Vec<Interval> = real_roots(stationary, work)?.iter().map(|t| t.enclosure()).collect();
    cusps.retain(|cusp| cusp.magnitude() < 1e100);
    let mut discs = Vec::new();
    for [x, y] in [[0, 1], [1, 0]] {
        if cusps.is_empty() {
            break;
        }
        let witnesses = witnesses(functions[x], functions[y], stationary, work)?;
        for cusp in std::mem::take(&mut cusps) {
            match disc_around(cusp, &witnesses, work)? {
                Some(disc) => discs.push(disc),
                None => cusps.push(cusp),
            }
        }
    }
    Ok(discs)
}
