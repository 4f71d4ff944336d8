//! Area and perimeter, as proved enclosures.
//!
//! The filters integrate first. Beyond their accuracy, an integrand is expanded in a power series
//! on cells so small that it is analytic on a disc four times as wide. Cauchy's estimate on that
//! disc bounds the terms that are left out.

use rug::Rational;

use super::boundary::Facet;
use super::contact::PlaneContact;
use crate::arith::{Ball, Series};
use crate::context::Work;
use crate::error::Result;
use crate::hull::charts::integrands::Integrands;

/// Bits that the enclosures must have right.
const ACCURACY: i64 = 33;

/// Bits at which the series are first cut off, and the bits that the arithmetic has besides.
const FIRST_BITS: i64 = 52;
const GUARD_BITS: i64 = 76;

/// The area and the perimeter. With a `tilt`, lengths are those in the plane z = tilt·(x, y).
pub(crate) fn measure(
    facets: &[Facet],
    has_area: bool,
    tilt: Option<&[Rational; 2]>,
    work: &Work,
) -> Result<[Ball; 2]> {
    work.escalate(FIRST_BITS, "measuring a hull", |bits| {
        let integrator = Integrator { bits, precision: bits + GUARD_BITS, tilt, work };
        let origin = integrator.place(&facets[0].ends[0])?.map(|x| x.midpoint());
        let parts = work.map(facets.len(), 5000.0 * facets.len() as f64, |i| {
            let (facet, next) = (&facets[i], &facets[(i + 1) % facets.len()]);
            let arc =
                if facet.is_curved() { integrator.arc(&facet.ends, &origin)? } else { Default::default() };
            let segment = if facet.is_followed_by_segment {
                integrator.segment([&facet.ends[1], &next.ends[0]], &origin)?
            } else {
                Default::default()
            };
            Ok(integrator.sum(&arc, &segment))
        })?;
        let [twice_area, perimeter] =
            parts.iter().fold(Default::default(), |all, part| integrator.sum(&all, part));
        let area = if has_area { twice_area.scaled(-1) } else { Ball::default() };
        let is_sharp = |ball: &Ball| ball.is_finite() && (ball.is_exact() || ball.accuracy() >= ACCURACY);
        Ok((is_sharp(&area) && is_sharp(&perimeter)).then_some([area, perimeter]))
    })
}

/// Each method gives twice the area that is swept as seen from the origin, and the length.
struct Integrator<'a> {
    bits: i64,
    precision: i64,
    tilt: Option<&'a [Rational; 2]>,
    work: &'a Work<'a>,
}

impl Integrator<'_> {
    fn sum(&self, a: &[Ball; 2], b: &[Ball; 2]) -> [Ball; 2] {
        [0, 1].map(|i| a[i].add(&b[i], self.precision))
    }

    fn place(&self, contact: &PlaneContact) -> Result<[Ball; 2]> {
        let bounds: Vec<_> = contact.point.enclosures().collect();
        if self.bits == FIRST_BITS && bounds.iter().all(|x| x.is_finite()) {
            return Ok([0, 1].map(|axis| Ball::from_interval(bounds[axis])));
        }
        let coordinate = |axis| contact.point.coordinate(axis).enclose(self.precision, self.work);
        Ok([coordinate(0)?, coordinate(1)?])
    }

    fn cross(&self, a: &[Ball; 2], b: &[Ball; 2]) -> Ball {
        Ball::cross(a, b, self.precision)
    }

    fn difference(&self, a: &[Ball; 2], b: &[Ball; 2]) -> [Ball; 2] {
        [0, 1].map(|axis| a[axis].sub(&b[axis], self.precision))
    }

    fn segment(&self, [from, to]: [&PlaneContact; 2], origin: &[Ball; 2]) -> Result<[Ball; 2]> {
        let (from, precision) = (self.place(from)?, self.precision);
        let step = self.difference(&self.place(to)?, &from);
        let dot = |a: &[Ball; 2], b: &[Ball; 2]| {
            a[0].mul(&b[0], precision).add(&a[1].mul(&b[1], precision), precision)
        };
        let rise =
            self.tilt.map(|tilt| dot(&step, &tilt.each_ref().map(|x| Ball::from_rational(x, precision))));
        let length = rise
            .iter()
            .fold(dot(&step, &step), |sum, z| sum.add(&z.mul(z, precision), precision))
            .sqrt(precision);
        Ok([self.cross(&self.difference(&from, origin), &step), length])
    }

    fn filtered_arc(&self, ends: &[PlaneContact; 2], origin: &[Ball; 2]) -> Result<Option<[Ball; 2]>> {
        let chart = ends[0].convex_arc.chart();
        let Some((enclosure, hodograph)) = chart.enclosure().zip(chart.hodograph.as_ref()) else {
            return Ok(None);
        };
        let Some(found) = enclosure.integrate(hodograph, ends.each_ref().map(|end| end.t.enclosure())) else {
            return Ok(None);
        };
        let ([swept, length], chord) =
            (found.map(Ball::from_interval), self.difference(&self.place(&ends[1])?, &self.place(&ends[0])?));
        let shift = self.cross(&self.difference(&enclosure.centre().map(Ball::from), origin), &chord);
        Ok(Some([swept.add(&shift, self.precision), length.abs()]))
    }

    fn arc(&self, ends: &[PlaneContact; 2], origin: &[Ball; 2]) -> Result<[Ball; 2]> {
        if let Some(found) = (self.bits == FIRST_BITS && self.tilt.is_none())
            .then(|| self.filtered_arc(ends, origin))
            .transpose()?
            .flatten()
        {
            return Ok(found);
        }
        let (work, origin) = (self.work, origin.each_ref().map(Ball::to_rational));
        let Integrands { series, divisors, precision } =
            ends[0].convex_arc.chart().integrands(&origin, self.tilt, self.precision, work)?;
        let limit = |end: &PlaneContact| end.t.enclose(self.bits + 16, work);
        let [swept, length] =
            integrate(&series, [limit(&ends[0])?, limit(&ends[1])?], self.bits, precision, work)?;
        Ok([swept.div(&divisors[0], precision), length.abs().div(&divisors[1], precision)])
    }
}

/// The integrals of M/W² and G·√Q/W², from M, G, Q and W.
fn integrate(
    polys: &[Series; 4],
    limits: [Ball; 2],
    bits: i64,
    precision: i64,
    work: &Work,
) -> Result<[Ball; 2]> {
    // The limits are too blurred, or the arithmetic too coarse; more bits will mend that.
    let unknown = || Ok([0, 1].map(|_| Ball::from(f64::NAN)));
    if !limits.iter().all(Ball::is_finite) {
        return unknown();
    }
    let terms = bits as usize / 2 + 2;
    let mut totals: [Ball; 2] = Default::default();
    let (mut pending, mut fastest) = (vec![(limits, 0)], i64::MIN);
    while let Some(([from, to], depth)) = pending.pop() {
        work.check()?;
        let centre = from.add(&to, precision).scaled(-1).midpoint();
        let offsets = [&from, &to].map(|end| end.sub(&centre, precision));
        let [_, reach] = offsets[0].abs().union(&offsets[1].abs(), 30).ends();
        let radius = reach.scaled(2);
        let [squared_speed, weight] = [2, 3].map(|i| polys[i].around(&centre, precision));
        let [speeds, weights] = [&squared_speed, &weight].map(|series| series.on_disc(&radius));
        fastest = fastest.max(speeds.magnitude());
        // Near a cusp that is not quite one, the speed is so low that its bound will do.
        let is_slow = speeds.is_below(fastest - bits);
        if weights.contains_zero() || speeds.contains_zero() && !is_slow {
            if depth > bits {
                return unknown();
            }
            pending.extend([([centre.clone(), to], depth + 1), ([from, centre], depth + 1)]);
            continue;
        }
        let [moment, common] = [0, 1].map(|i| polys[i].around(&centre, precision));
        let speed_bound = common.on_disc(&radius).mul(&speeds.abs().sqrt(30), 30);
        let (speed, speed_terms) = match speeds.contains_zero() {
            true => (Series::default(), 0),
            false => (common.mul(&squared_speed.sqrt(terms, precision), terms, precision), terms),
        };
        let (squared_weight, least_weight) =
            (weight.mul(&weight, terms, precision), weights.abs().ends()[0].clone());
        let parts = [(moment.on_disc(&radius), &moment, terms), (speed_bound, &speed, speed_terms)];
        for (total, (bound, series, known_terms)) in totals.iter_mut().zip(parts) {
            let antiderivative = series.div(&squared_weight, terms, precision).integral(precision);
            let value = antiderivative
                .value(&offsets[1], precision)
                .sub(&antiderivative.value(&offsets[0], precision), precision);
            // On a cell of length 2r the tail is at most 2r × the bound × (4/3)·4^−terms.
            let tail = bound
                .mul(&radius, 30)
                .div(&least_weight.mul(&least_weight, 30), 30)
                .scaled(-2 * known_terms as i64);
            *total = total.add(&value.widened(&tail), precision);
        }
    }
    Ok(totals)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Poly;
    use crate::testing::with_work;

    #[test]
    fn a_limit_without_a_finite_enclosure_asks_for_more_bits() {
        let ones = [0; 4].map(|_| Series::new(&Poly::one(), 128));
        let up_to =
            |end: Ball| with_work(|work| integrate(&ones, [Ball::default(), end], FIRST_BITS, 128, work));
        assert!(
            up_to(Ball::from(2.0)).iter().all(|total| total.is_finite() && total.to_interval().contains(2.0))
        );
        assert!(up_to(Ball::from(1.0).div(&Ball::default(), 64)).iter().all(|total| !total.is_finite()));
    }
}
