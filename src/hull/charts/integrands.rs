//! The polynomials whose integrals are the area that a chart sweeps and its length.

use rug::Rational;

use super::root_form::{RootForm, difference};
use crate::algebra::{Parts, highest_degree};
use crate::arith::{Ball, Poly, Series};
use crate::context::Work;
use crate::curve::Homogeneous;
use crate::error::Result;

pub(crate) struct Integrands {
    /// M, G, Q and W. Twice the area is the integral of M/W², and the length that of |G|·√Q/W². G is the
    /// common factor of the slopes: without it, the speed is analytic at cusps too.
    pub series: [Series; 4],
    /// The positive constants by which the two integrals are too large.
    pub divisors: [Ball; 2],
    /// The working precision, raised for the degree.
    pub precision: i64,
}

impl Integrands {
    /// The area is seen from `origin`. With a `tilt`, the length is that in the plane z = tilt·(x, y).
    pub(super) fn rational(
        form: &Homogeneous,
        origin: &[Rational; 2],
        tilt: Option<&[Rational; 2]>,
        precision: i64,
        work: &Work,
    ) -> Result<Self> {
        let [dx, dy] = [form.slope(0, work)?, form.slope(1, work)?];
        let (shift, scale) = Poly::cleared(origin);
        let moment = &form.moment(work)?.scaled(&scale)
            - &(&dy.scaled(shift.coefficient(0)) - &dx.scaled(shift.coefficient(1)));
        let common = work.common_factor([&dx, &dy])?;
        let [dx, dy] = [work.quotient(&dx, &common)?, work.quotient(&dy, &common)?];
        let (tilt, run) = Poly::cleared(tilt.map_or(&[], |tilt| &tilt[..]));
        let dz = &dx.scaled(tilt.coefficient(0)) + &dy.scaled(tilt.coefficient(1));
        let level = &work.product(&dx, &dx)? + &work.product(&dy, &dy)?;
        let squared_speed = &level.scaled(&(&run * &run)) + &work.product(&dz, &dz)?;
        let precision = precision + squared_speed.degree() as i64 / 32 * 64;
        let series =
            [&moment, &common, &squared_speed, &form.denominator].map(|poly| Series::new(poly, precision));
        Ok(Self { series, divisors: [&scale, &run].map(Ball::from), precision })
    }

    /// Likewise with coefficients in ℚ(√D), and without a tilt.
    pub(super) fn with_root(
        form: &RootForm,
        origin: &[Rational; 2],
        precision: i64,
        work: &Work,
    ) -> Result<Self> {
        let (ring, [dx, dy]) = (&form.ring, form.slopes(work)?);
        let (shift, scale) = Poly::cleared(origin);
        let scaled = |poly: &Parts, factor| poly.each_ref().map(|part| part.scaled(factor));
        let turn = difference(&scaled(&dy, shift.coefficient(0)), &scaled(&dx, shift.coefficient(1)));
        let moment = difference(&scaled(&form.moment(work)?, &scale), &turn);
        // The common factor comes as a quotient by a constant.
        let heading = ring.lowest_terms(&[dx.clone(), dy], work)?;
        let common = ring.lowest_terms(&[dx, heading[0].clone()], work)?;
        let ([a, b], [c, d]) =
            (ring.product(&heading[0], &heading[0], work)?, ring.product(&heading[1], &heading[1], work)?);
        let squared_speed = [&a + &c, &b + &d];
        let precision = precision + 2 * highest_degree(&heading) as i64 / 32 * 64;
        let series = [&moment, &common[0], &squared_speed, &form.point[2]]
            .map(|poly| Series::combined(poly, &ring.enclose_root(precision), precision));
        let constant = ring.enclose(common[1].each_ref().map(Poly::leading), precision);
        Ok(Self { series, divisors: [Ball::from(&scale), constant.abs()], precision })
    }
}
