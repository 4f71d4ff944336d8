//! The length of any bounded plane arc and the area beside its chord, in balls.
//!
//! On a cell, each integrand is its Taylor polynomial plus Lagrange's remainder, which the same series
//! encloses when it is taken around the whole cell. Near a cusp or a branch point no series converges.
//! There the arc is monotone, so the box of a short cell bounds both integrals.

use rug::Rational;

use super::CurveArc;
use crate::algebra::{Extended, Real, Surd};
use crate::arith::{Ball, Interval, Poly, Series};
use crate::context::Work;
use crate::error::{Result, error};

const TERMS: usize = 14;
/// A cell's error is this many bits below the size of the arc, or below its square.
const CELL_BITS: i64 = 40;
const FIRST_PRECISION: i64 = 128;

/// An end of a cell.
#[derive(Clone)]
struct Sample {
    t: Ball,
    /// Relative to the arc's start.
    point: [Ball; 2],
}

impl CurveArc {
    /// Twice the area between the arc and its chord, positive if it turns left; and its length.
    pub(super) fn integrals(&self, work: &Work) -> Result<[Interval; 2]> {
        let parts =
            finite_parts([self.branch.surd(0, work)?, self.branch.surd(1, work)?], &self.range, work)?;
        let value = |side: usize, axis| self.branch.finite_value(axis, &self.range[side], work);
        let ends = [[value(0, 0)?, value(0, 1)?], [value(1, 0)?, value(1, 1)?]];
        let [area, length] = work.escalate(FIRST_PRECISION, "measuring an edge", |precision| {
            let [origin, last] = [enclose(&ends[0], precision, work)?, enclose(&ends[1], precision, work)?];
            let [dx, dy] = [0, 1].map(|axis| last[axis].sub(&origin[axis], precision).abs());
            let size = dx.add(&dy, precision);
            let mut totals: [Ball; 2] = Default::default();
            for (coordinates, range, is_forward) in &parts {
                let quadrature =
                    Quadrature { coordinates, origin: &origin, scale: size.magnitude(), precision, work };
                let found = (size.accuracy() > CELL_BITS + 16).then(|| quadrature.over(range)).transpose()?;
                let Some([area, length]) = found.flatten() else { return Ok(None) };
                totals[0] = totals[0].add(&if *is_forward { area } else { area.neg() }, precision);
                totals[1] = totals[1].add(&length, precision);
            }
            Ok(Some(totals))
        })?;
        Ok([if self.is_rising { area } else { area.neg() }, length].map(|total| total.to_interval()))
    }
}

fn enclose(point: &[Real; 2], precision: i64, work: &Work) -> Result<[Ball; 2]> {
    Ok([point[0].enclose(precision, work)?, point[1].enclose(precision, work)?])
}

/// Coordinates, a rising range, and whether that runs the way of the given one.
type FinitePart = ([Surd; 2], [Real; 2], bool);

/// Takes each infinite end of a range in the parameter ±1/t.
fn finite_parts(coordinates: [Surd; 2], range: &[Extended; 2], work: &Work) -> Result<Vec<FinitePart>> {
    let (mut parts, mut middle) = (Vec::new(), Vec::new());
    for side in 0..2 {
        if let Some(t) = range[side].finite() {
            middle.push(t.clone());
            continue;
        }
        let cut = range[0].rational_below(&range[1], work)?.abs() + 1u8;
        let turned = |axis: usize| coordinates[axis].at_reciprocal(side == 1, work);
        parts.push((
            [turned(0)?, turned(1)?],
            [Real::ZERO, Rational::from(cut.recip_ref()).into()],
            side == 0,
        ));
        middle.push(if side == 0 { -cut } else { cut }.into());
    }
    parts.push((coordinates, [middle[0].clone(), middle[1].clone()], true));
    Ok(parts)
}

struct Quadrature<'a> {
    coordinates: &'a [Surd; 2],
    origin: &'a [Ball; 2],
    /// The binary exponent of the arc's size.
    scale: i64,
    precision: i64,
    work: &'a Work<'a>,
}

impl Quadrature<'_> {
    /// Twice the area swept as seen from the origin, and the length; `None` if the precision is too low.
    fn over(&self, range: &[Real; 2]) -> Result<Option<[Ball; 2]>> {
        let Self { coordinates, precision, work, .. } = *self;
        let end = |t: &Real| {
            let value = |axis: usize| {
                coordinates[axis]
                    .value(&t.clone().into(), work)?
                    .ok_or_else(|| error!(Internal, "a bounded edge has a pole"))
            };
            Ok(self.sample(t.enclose(precision, work)?, enclose(&[value(0)?, value(1)?], precision, work)?))
        };
        let mut totals: [Ball; 2] = Default::default();
        let mut pending = vec![([end(&range[0])?, end(&range[1])?], 0)];
        while let Some(([from, to], depth)) = pending.pop() {
            work.check()?;
            let centre = from.t.add(&to.t, precision).scaled(-1).midpoint();
            let is_inside = [(&from.t, &centre), (&centre, &to.t)]
                .iter()
                .all(|(a, b)| a.compare(b).is_some_and(|order| order.is_lt()));
            let boxed = Some(self.within_box(&from, &to)).filter(|found| self.is_sharp(found));
            if let Some(found) =
                boxed.or_else(|| is_inside.then(|| self.by_series(&centre, [&from.t, &to.t]))?)
            {
                // The roundings may add as much as the remainder. Shorter cells would not mend more.
                if !self.is_sharp(&found.each_ref().map(|x| x.scaled(-1))) {
                    return Ok(None);
                }
                totals = [0, 1].map(|i| totals[i].add(&found[i], precision));
            } else if is_inside && depth < precision / 2 {
                let value = |axis: usize| coordinates[axis].enclose(&centre, precision, work);
                let middle = self.sample(centre.clone(), [value(0)?, value(1)?]);
                pending.extend([([middle.clone(), to], depth + 1), ([from, middle], depth + 1)]);
            } else {
                return Ok(None);
            }
        }
        Ok(Some(totals))
    }

    fn sample(&self, t: Ball, point: [Ball; 2]) -> Sample {
        Sample { t, point: [0, 1].map(|axis| point[axis].sub(&self.origin[axis], self.precision)) }
    }

    fn is_sharp(&self, found: &[Ball; 2]) -> bool {
        let is_narrow = |ball: &Ball, scale| {
            ball.is_finite() && (ball.is_exact() || ball.radius_magnitude() < scale - CELL_BITS)
        };
        is_narrow(&found[0], 2 * self.scale) && is_narrow(&found[1], self.scale)
    }

    /// A monotone arc is longer than its chord and shorter than two sides of its box, and it leaves less
    /// than half of the box beside the chord.
    fn within_box(&self, from: &Sample, to: &Sample) -> [Ball; 2] {
        let precision = self.precision;
        let [dx, dy] = [0, 1].map(|axis| to.point[axis].sub(&from.point[axis], precision).abs());
        let sides = dx.add(&dy, precision);
        let chord = dx.mul(&dx, precision).add(&dy.mul(&dy, precision), precision);
        let chord = if chord.contains_zero() { Ball::default() } else { chord.sqrt(precision) };
        let area = Ball::cross(&from.point, &to.point, precision).widened(&dx.mul(&dy, precision));
        [area, chord.union(&sides, precision)]
    }

    fn by_series(&self, centre: &Ball, limits: [&Ball; 2]) -> Option<[Ball; 2]> {
        let precision = self.precision;
        let offsets = limits.map(|limit| limit.sub(centre, precision));
        let [_, radius] = offsets[0].abs().union(&offsets[1].abs(), 30).ends();
        let cell = Ball::default().widened(&radius);
        let wide = self.integrands(centre, |series| series.around(&cell, precision), TERMS + 1)?;
        // The integral of |z|^n over the cell is 2r^(n + 1)/(n + 1), and n > 0.
        let power = (0..TERMS).fold(radius.clone(), |power, _| power.mul(&radius, 30));
        let remainders =
            wide.map(|series| Ball::default().widened(&series.coefficient(TERMS).mul(&power, 30)));
        self.is_sharp(&remainders).then_some(())?;
        let series = self.integrands(centre, |series| series, TERMS)?;
        let integral = |i: usize| {
            let antiderivative = series[i].integral(precision);
            let [from, to] = offsets.each_ref().map(|offset| antiderivative.value(offset, precision));
            to.sub(&from, precision).add(&remainders[i], precision)
        };
        Some([integral(0), integral(1)])
    }

    /// The first `terms` of xy′ − yx′ and of the speed, unless they may be singular.
    fn integrands(
        &self,
        centre: &Ball,
        widen: impl Fn(Series) -> Series,
        terms: usize,
    ) -> Option<[Series; 2]> {
        let (precision, length) = (self.precision, terms + 1);
        // Shifting to the centre and the origin first keeps cancellation out of the wide balls.
        let centred = |poly: &Poly| Series::new(poly, precision).around(centre, precision);
        let expand = |poly: &Poly| widen(centred(poly));
        let root = |series: Series, length| {
            series.coefficient(0).sign()?.is_gt().then(|| series.sqrt(length, precision))
        };
        let has_root = self.coordinates.iter().any(|x| !x.b.is_zero());
        let radical =
            if has_root { root(expand(&self.coordinates[0].p), length)? } else { Series::default() };
        let coordinate = |axis: usize| {
            let (x, divisor) = (&self.coordinates[axis], centred(&self.coordinates[axis].d));
            let at_origin = divisor.mul(&Series::constant(&self.origin[axis]), x.d.degree() + 1, precision);
            let (top, divisor) = (widen(centred(&x.a).sub(&at_origin, precision)), widen(divisor));
            divisor.coefficient(0).sign().filter(|sign| sign.is_ne())?;
            Some(
                top.add(&expand(&x.b).mul(&radical, length, precision), precision)
                    .div(&divisor, length, precision),
            )
        };
        let [x, y] = [coordinate(0)?, coordinate(1)?];
        let [dx, dy] = [&x, &y].map(|series| series.derivative(precision));
        let times = |a: &Series, b: &Series| a.mul(b, terms, precision);
        let speed = root(times(&dx, &dx).add(&times(&dy, &dy), precision), terms)?;
        Some([times(&x, &dy).sub(&times(&y, &dx), precision), speed])
    }
}
