//! Cuts a range of parameters into charts on which a rational curve is a Bézier with positive weights.

use rug::Rational;

use crate::algebra::{Bivariate, Extended, Fraction, Real, real_roots_within};
use crate::arith::{Int, Interval, Poly};
use crate::context::Work;
use crate::curve::{DomainInterval, Homogeneous, Map};
use crate::error::Result;
use crate::hull::errors::unbounded;

/// A point of the parameter circle as a numerator and a denominator that is not negative.
type Projective = [Int; 2];

/// Charts are cut in this ratio, which special points of everyday curves do not have.
const CUT: [i64; 2] = [15, 14];

/// The filters have one error bound for a whole chart, so weights that differ by more than this
/// factor are worth a cut; but only so many times, because a near pole would ask for very many.
const EVEN_WEIGHTS: f64 = 5.0;
pub(crate) const OPTIONAL_CUTS: usize = 3;

/// A range of a curve's parameter t, with a parameter s in [0, 1] of its own.
pub(crate) struct BezierChart {
    /// The numerator and the denominator of t, which are linear in s.
    pub substitution: [Poly; 2],
}

impl BezierChart {
    fn new([from, to]: &[Projective; 2]) -> Self {
        Self { substitution: [0, 1].map(|i| Poly::new([from[i].clone(), &to[i] - &from[i]])) }
    }

    /// From s to t.
    pub fn map(&self, work: &Work) -> Result<Fraction> {
        let [top, bottom] = self.substitution.clone();
        Fraction::new(top, bottom, work)
    }

    /// A polynomial of a homogeneous form of this degree, in s.
    pub fn restrict(&self, poly: &Poly, degree: usize, work: &Work) -> Result<Poly> {
        work.at_quotient(poly, degree, self.substitution.each_ref())
    }

    /// The same in s/(1 − s), where its coefficients are the Bernstein ones times binomials.
    pub fn bernstein(&self, poly: &Poly, degree: usize, work: &Work) -> Result<Poly> {
        let [top, bottom] = self
            .substitution
            .each_ref()
            .map(|line| Poly::new([line.coefficient(0).clone(), line.coefficient(0) + line.coefficient(1)]));
        work.at_quotient(poly, degree, [&top, &bottom])
    }

    /// Vanishes where this chart, at x, and another of the same curve, at y, have the same t.
    pub fn diagonal(&self, other: &Self, work: &Work) -> Result<Bivariate> {
        let ([a, b], [c, d]) = (&self.substitution, &other.substitution);
        Bivariate::cross(a, d, b, c, work)?.primitive(work)
    }
}

pub(crate) fn check_bounded(member: usize, map: &Map, interval: &DomainInterval, work: &Work) -> Result<()> {
    let finite = |window| real_roots_within(&map.poles(work)?, window, work);
    match first_pole(interval, finite, map.at_infinity().is_none(), work)? {
        Some(pole) => Err(unbounded(member, &pole, work)),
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

/// Cuts an interval without poles into charts, each with its weights of one sign.
/// Infinity is never inside a chart: the events of space hulls rely on that.
pub(crate) fn cover(
    form: &Homogeneous,
    interval: &DomainInterval,
    most_optional_cuts: usize,
    work: &Work,
) -> Result<Vec<(BezierChart, Poly)>> {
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
        let ends = balanced(form, ends, work)?;
        let (chart, [from, to]) = (BezierChart::new(&ends), ends);
        let weight = chart.bernstein(&form.denominator, form.degree(), work)?;
        let spread = weight_spread(&weight, form.degree());
        if spread.is_none_or(|spread| spread > EVEN_WEIGHTS && optional_cuts < most_optional_cuts) {
            let middle = [0, 1].map(|i| &(&from[i] * &CUT[0].into()) + &(&to[i] * &CUT[1].into()));
            let [from, to] = [from, to].map(|end| times(&end, &(CUT[0] + CUT[1]).into()));
            let optional_cuts = optional_cuts + usize::from(spread.is_some());
            pending.extend([([middle.clone(), to], optional_cuts), ([from, middle], optional_cuts)]);
        } else {
            charts.push((chart, weight));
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
