//! A bounded rational curve as Béziers with positive weights.

use std::sync::Arc;

use rug::Rational;

use super::supporting_curve::Carrier;
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Real, real_roots_within};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::curve::{
    ControlPoints, Curve, DomainInterval, Homogeneous, Map, Scalars, Shape, Spline, SplineForm,
};
use crate::error::Result;

/// A spline member, or one chart of a rational member.
pub(crate) struct Part {
    pub curve: Curve,
    pub member: usize,
    pub chart: Option<Chart>,
    /// For a chart, the part that it continues.
    pub previous: Option<usize>,
}

pub(crate) struct Chart {
    /// From the Bézier's parameter s to the member's.
    pub map: Fraction,
    pub carrier: Arc<Carrier>,
    /// The Bézier in s/(1 − s).
    form: Homogeneous,
}

impl Chart {
    /// The Bernstein coefficients of X′W − XW′ for a first weight of 1, rounded to doubles.
    pub fn slope(&self, axis: usize, work: &Work) -> Result<Vec<f64>> {
        let (slope, weight) = (self.form.slope(axis, work)?, &self.form.denominator);
        let (degree, mut scale) =
            (2 * weight.degree() as i64 - 2, weight.coefficient(0) * weight.coefficient(0));
        let coefficient = |i: i64| {
            let value = Ball::from(slope.coefficient(i as usize)).div(&Ball::from(&scale), BASE_PRECISION);
            scale = (&scale * &Int::from(degree - i)).exact_div(&Int::from(i + 1));
            value.to_f64()
        };
        Ok((0..=degree).map(coefficient).collect())
    }
}

/// A point of the parameter circle as a numerator and a denominator that is not negative.
pub(crate) type Projective = [Int; 2];

/// Charts are cut in this ratio, which special points of everyday curves do not have.
const CUT: [i64; 2] = [15, 14];

/// The filters have one error bound for a whole chart, so weights that differ by more than this
/// factor are worth a cut; but only so many times, because a near pole would ask for very many.
const EVEN_WEIGHTS: f64 = 5.0;
pub(crate) const OPTIONAL_CUTS: usize = 3;

pub(crate) fn check_bounded(member: usize, map: &Map, interval: &DomainInterval, work: &Work) -> Result<()> {
    let finite = |window| real_roots_within(&map.poles(work)?, window, work);
    match first_pole(interval, finite, map.at_infinity().is_none(), work)? {
        Some(pole) => Err(crate::hull::unbounded(member, &pole, work)),
        None => Ok(()),
    }
}

/// `finite` lists the poles near a window, and `escapes` says whether infinity is one.
pub(crate) fn first_pole(
    interval: &DomainInterval,
    finite: impl FnOnce(Interval) -> Result<Vec<Real>>,
    escapes: bool,
    work: &Work,
) -> Result<Option<Extended>> {
    let [from, to] = interval.to_range();
    let infinite = [Extended::NegativeInfinity, Extended::PositiveInfinity].into_iter().filter(|_| escapes);
    for pole in finite(from.enclosure().hull(to.enclosure()))?.into_iter().map(Extended::from).chain(infinite)
    {
        if from.order(&pole, work)?.is_le() && pole.order(&to, work)?.is_le() {
            return Ok(Some(pole));
        }
    }
    Ok(None)
}

/// Covers the intervals with Béziers whose weights are positive.
pub(crate) fn add_charts(
    member: usize,
    map: &Map,
    intervals: &[DomainInterval],
    parts: &mut Vec<Part>,
    work: &Work,
) -> Result<()> {
    let (carrier, first) = (Arc::new(Carrier::new(map, work)?), parts.len());
    for interval in intervals {
        check_bounded(member, map, interval, work)?;
        let start = parts.len();
        for ([from, to], weight) in cover(&carrier.form, interval, OPTIONAL_CUTS, work)? {
            work.afford(4000.0 * parts.len() as f64, "cutting a curve into Béziers")?;
            let (curve, chart) = bezier_between(&carrier, &weight, &from, &to, work)?;
            parts.push(Part {
                curve,
                member,
                chart: Some(chart),
                previous: (parts.len() > start).then(|| parts.len() - 1),
            });
        }
    }
    if intervals[0].from.is_none() && intervals[intervals.len() - 1].to.is_none() {
        parts[first].previous = Some(parts.len() - 1);
    }
    Ok(())
}

/// Cuts an interval without poles into charts, each with its ends and its weights of one sign.
/// Infinity is never inside a chart: the events of space hulls rely on that.
pub(crate) fn cover(
    form: &Homogeneous,
    interval: &DomainInterval,
    most_optional_cuts: usize,
    work: &Work,
) -> Result<Vec<([Projective; 2], Poly)>> {
    let projective = |end: &Option<Rational>, sign: i64| match end {
        Some(t) => [t.numer().into(), t.denom().into()],
        None => [Int::from(sign), Int::default()],
    };
    let (from, to): (Projective, Projective) = (projective(&interval.from, -1), projective(&interval.to, 1));
    let mut pending = if *interval == DomainInterval::ALL {
        let middle = [Int::from(1), Int::from(CUT[0])];
        vec![([middle.clone(), to], 0), ([from, middle], 0)]
    } else if from[1].is_zero() || to[1].is_zero() {
        vec![([from, to], 0)]
    } else {
        // Over one denominator, a polynomial needs no weights.
        vec![([times(&from, &to[1]), times(&to, &from[1])], 0)]
    };
    let mut charts = Vec::new();
    while let Some((ends, optional_cuts)) = pending.pop() {
        work.afford(4000.0 * charts.len() as f64, "cutting a curve into Béziers")
            .and_then(|()| work.check())?;
        let [from, to] = balanced(form, ends, work)?;
        let weight = in_chart(form, &form.denominator, &from, &to, work)?;
        let spread = weight_spread(&weight, form.degree());
        if spread.is_none_or(|spread| spread > EVEN_WEIGHTS && optional_cuts < most_optional_cuts) {
            let middle = [0, 1].map(|i| &(&from[i] * &CUT[0].into()) + &(&to[i] * &CUT[1].into()));
            let [from, to] = [from, to].map(|end| times(&end, &(CUT[0] + CUT[1]).into()));
            let optional_cuts = optional_cuts + usize::from(spread.is_some());
            pending.extend([([middle.clone(), to], optional_cuts), ([from, middle], optional_cuts)]);
        } else {
            charts.push(([from, to], weight));
        }
    }
    Ok(charts)
}

fn times(point: &Projective, factor: &Int) -> Projective {
    point.each_ref().map(|c| c * factor)
}

fn log_size(value: &Int) -> f64 {
    let (mantissa, exponent) = value.split();
    mantissa.abs().log2() + exponent as f64
}

/// The same two parameters, which are no poles, scaled so that their weights are about equal.
fn balanced(form: &Homogeneous, ends: [Projective; 2], work: &Work) -> Result<[Projective; 2]> {
    let degree = form.degree();
    let log_weight = |[top, bottom]: &Projective| {
        let (mut sum, mut power) = (Int::default(), Int::from(1));
        for i in (0..=degree).rev() {
            work.check()?;
            sum = &(&sum * top) + &(&power * form.denominator.coefficient(i));
            power = &power * bottom;
        }
        Ok(log_size(&sum))
    };
    let excess = log_weight(&ends[0])? - log_weight(&ends[1])?;
    let mut factors = [Int::from(1), Int::from(1)];
    if excess.abs() > 1.0 {
        // Sixteenths are fine enough, and keep the coefficients short.
        let bits = excess.abs() / degree as f64;
        factors = [Int::from(16), Int::from((16.0 * bits.fract().exp2()).round() as i64).shl(bits as u64)];
        factors.rotate_left(usize::from(excess < 0.0));
    }
    let ends = [0, 1].map(|side| times(&ends[side], &factors[side]));
    let common = ends.iter().flatten().fold(Int::default(), |all, c| all.gcd(c));
    Ok(ends.map(|end| end.map(|c| c.exact_div(&common))))
}

/// One of the form's polynomials in s/(1 − s), where its coefficients are the Bernstein ones times
/// binomials.
fn in_chart(
    form: &Homogeneous,
    poly: &Poly,
    from: &Projective,
    to: &Projective,
    work: &Work,
) -> Result<Poly> {
    let [top, bottom] = [0, 1].map(|i| Poly::new([from[i].clone(), to[i].clone()]));
    work.at_quotient(poly, form.degree(), [&top, &bottom])
}

/// Roughly the largest weight over the least, unless they differ in sign.
fn weight_spread(weight: &Poly, degree: usize) -> Option<f64> {
    let (mut least, mut most, mut log_binomial) = (f64::INFINITY, f64::NEG_INFINITY, 0.0);
    for i in 0..=degree {
        (weight.coefficient(i).sign() == weight.coefficient(0).sign()).then_some(())?;
        let size = log_size(weight.coefficient(i)) - log_binomial;
        (least, most) = (least.min(size), most.max(size));
        log_binomial += ((degree - i) as f64 / (i + 1) as f64).log2();
    }
    Some((most - least).exp2())
}

/// The curve between two parameters as a Bézier with its chart. `weight` is its denominator there.
fn bezier_between(
    carrier: &Arc<Carrier>,
    weight: &Poly,
    from: &Projective,
    to: &Projective,
    work: &Work,
) -> Result<(Curve, Chart)> {
    let (form, degree) = (&carrier.form, carrier.form.degree());
    let numerators = form
        .numerators
        .iter()
        .map(|poly| in_chart(form, poly, from, to, work))
        .collect::<Result<Vec<_>>>()?;
    // The first weight times the binomial, so that the weights come out near 1.
    let (mut points, mut weights, mut scale) =
        (Scalars::default(), Scalars::default(), weight.coefficient(0).to_rug());
    for i in 0..=degree {
        work.check()?;
        let own = weight.coefficient(i).to_rug();
        numerators
            .iter()
            .for_each(|poly| points.push_rational(Rational::from((poly.coefficient(i).to_rug(), &own))));
        weights.push_rational(Rational::from((own, &scale)));
        scale = scale * (degree - i) / (i + 1);
    }
    let points = ControlPoints { dimension: 2, coordinates: points, weights: Some(weights) };
    let knots = (0..2 * (degree + 1)).map(|i| f64::from(i > degree)).collect();
    let spline = Spline { form: SplineForm::Bezier, degree, points, knots, domain: None };
    let [top, bottom] = [0, 1].map(|i| Poly::new([from[i].clone(), &to[i] - &from[i]]));
    let form = Homogeneous { numerators, denominator: weight.clone() };
    let chart = Chart { map: Fraction::new(top, bottom, work)?, carrier: Arc::clone(carrier), form };
    Ok((Curve(Shape::Spline(Arc::new(spline))), chart))
}
