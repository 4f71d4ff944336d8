//! A curve of genus 0 with finitely many real points, as the image of a conic without any.
//!
//! Over ℚ(r) with r² = D < 0, the conjugate of the parameter is a Möbius function of it, and their
//! relation is (t + n)·(t̄ + n̄) = c. So t + n = u + r·s with D·s² = u² − c, and the coordinates are
//! rational in u and s.

use crate::algebra::{Fraction, Parts, QuadraticRing, Surd, highest_degree};
use crate::arith::{Int, Poly};
use crate::construct::checked_root;
use crate::context::Work;
use crate::curve::Curve;
use crate::error::{Result, ensure};

/// `point` ends with its denominator, and `conjugate` is t̄ as a quotient of polynomials in t.
pub(super) fn real_points(
    ring: &QuadraticRing,
    point: &[Parts],
    conjugate: &[Parts],
    work: &Work,
) -> Result<Curve> {
    let moebius = ring.lowest_terms(conjugate, work)?;
    ensure!(highest_degree(&moebius) == 1, Internal, "the conjugate of a parameter is no parameter");
    let constant = |value: &Int| Poly::constant(value.clone());
    let entry =
        |form: usize, power: usize| moebius[form].each_ref().map(|part| constant(part.coefficient(power)));
    // t̄·(n + scale·t) = m − n̄·t, where the scale is rational.
    let [a, b] = entry(1, 1);
    let cleared = |form, power| ring.product(&entry(form, power), &[a.clone(), -&b], work);
    let ([m, _], [real, imaginary], [scale, _]) = (cleared(0, 0)?, cleared(1, 0)?, cleared(1, 1)?);
    let radicand = constant(&ring.0.as_ref().map_or(Int::default(), Int::from));
    let c = &(&(&m * &scale) + &(&real * &real)) - &(&radicand * &(&imaginary * &imaginary));
    let u = &scale * &Poly::from_i64(&[0, 1]);
    let p = Fraction::new(&(&u * &u) - &c, &radicand * &(&scale * &scale), work)?;

    let s = checked_root(&p, work)?;
    let lifted =
        |top: &Poly, bottom: &Poly| Surd::new([top.clone(), Poly::default(), bottom.clone()], &s.p, work);
    let (one, radicand) = (Poly::one(), lifted(&radicand, &Poly::one())?);
    let t = [lifted(&(&u - &real), &scale)?, s.sub(&lifted(&imaginary, &scale)?, work)?];
    let product = |[a, b]: &Parts<Surd>, [c, d]: &Parts<Surd>| -> Result<Parts<Surd>> {
        let plain = a.mul(c, work)?.add(&b.mul(d, work)?.mul(&radicand, work)?, work)?;
        Ok([plain, a.mul(d, work)?.add(&b.mul(c, work)?, work)?])
    };
    let value = |poly: &Parts| {
        let zero = lifted(&Poly::default(), &one)?;
        (0..=highest_degree(point)).rev().try_fold([zero.clone(), zero], |sum, power| {
            let ([a, b], own) =
                (product(&sum, &t)?, |part: usize| lifted(&constant(poly[part].coefficient(power)), &one));
            Ok([a.add(&own(0)?, work)?, b.add(&own(1)?, work)?])
        })
    };
    let (numerators, denominator) = point.split_at(point.len() - 1);
    let denominator: Parts<Surd> = value(&denominator[0])?;
    // A coordinate is free of r, so it is the ratio of the plain parts, and of the others.
    let part = usize::from(denominator[0].a.is_zero() && denominator[0].b.is_zero());
    let coordinates = numerators.iter().map(|top| value(top)?[part].div(&denominator[part], work));
    Curve::from_root(&p, coordinates.collect::<Result<_>>()?, None, work)
}
