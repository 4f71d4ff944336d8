//! A bounded rational curve over ℚ(√D) as Béziers with positive weights.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::cover::{BezierChart, OPTIONAL_CUTS, cover, first_pole};
use super::derivative::ChartDerivative;
use super::root_form::{DualCurves, RootForm};
use crate::algebra::{
    BASE_PRECISION, Fraction, Function, Parts, QuadraticRing, Real, Surd, real_roots_within,
};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::bezier::{BezierEnclosure, Hodograph};
use crate::context::Work;
use crate::curve::{DomainInterval, Homogeneous};
use crate::error::Result;
use crate::hull::errors::unbounded;

/// Bits for numbers that are then rounded to doubles.
const PRECISION: i64 = 192;

/// A part of a member, with a parameter s in [0, 1].
pub(crate) struct RootChart {
    pub form: RootForm,
    /// Polynomials with the sign of each [`ChartDerivative`].
    pub derivatives: [Parts; 3],
    coordinates: [Surd; 2],
    pub enclosure: Option<BezierEnclosure>,
    /// Those of the whole member.
    pub duals: Arc<DualCurves>,
}

/// A chart, and what its `PlaneChart` needs besides.
pub(crate) struct RootPart {
    pub chart: RootChart,
    /// From s to the member's parameter.
    pub map: Fraction,
    pub hodograph: Option<Hodograph>,
    /// The part of the same member that it continues.
    pub previous: Option<usize>,
}

/// The coordinates must be a proper parametrization.
pub(super) fn root_parts(
    member: usize,
    coordinates: &[Surd],
    intervals: &[DomainInterval],
    work: &Work,
) -> Result<Vec<RootPart>> {
    let (ring, point) = QuadraticRing::homogeneous(coordinates, work)?;
    let form = RootForm { ring, point: std::array::from_fn(|i| point[i].clone()) };
    let (duals, mut parts) = (Arc::new(DualCurves::new(form.clone())), Vec::new());
    for interval in intervals {
        let start = parts.len();
        for (chart, bezier) in charts(member, &form, interval, work)? {
            let own = form.mapped(|poly, degree| chart.restrict(poly, degree, work))?;
            let coordinate = |axis: usize| own.ring.quotient(&own.point[axis], &own.point[2], work);
            let (coordinates, derivatives) = ([coordinate(0)?, coordinate(1)?], own.derivatives(work)?);
            let enclosure = work.uses_filters().then(|| enclosure(&bezier)).flatten();
            let hodograph =
                enclosure.as_ref().map(|enclosure| hodograph(&bezier, enclosure, work)).transpose()?;
            parts.push(RootPart {
                chart: RootChart {
                    form: own,
                    derivatives,
                    coordinates,
                    enclosure,
                    duals: Arc::clone(&duals),
                },
                map: chart.map(work)?,
                hodograph,
                previous: (parts.len() > start).then(|| parts.len() - 1),
            });
        }
    }
    if intervals[0].from.is_none() && intervals[intervals.len() - 1].to.is_none() {
        parts[0].previous = Some(parts.len() - 1);
    }
    Ok(parts)
}

fn coefficient(poly: &Parts, power: usize) -> [&Int; 2] {
    poly.each_ref().map(|part| part.coefficient(power))
}

/// Each chart, and the curve there in s/(1 − s). A nearby rational denominator suggests the
/// cuts, and the true weights confirm them.
fn charts(
    member: usize,
    form: &RootForm,
    interval: &DomainInterval,
    work: &Work,
) -> Result<Vec<(BezierChart, RootForm)>> {
    let (ring, weight, degree) = (&form.ring, &form.point[2], form.degree());
    let escapes = weight.iter().all(|part| part.coefficient(degree).is_zero());
    if let Some(pole) = first_pole(interval, |window| ring.real_roots(weight, window, work), escapes, work)? {
        return Err(unbounded(member, &pole, work));
    }
    work.escalate(BASE_PRECISION, "cutting a curve into Béziers", |bits| {
        let root = ring.enclose_root(2 * bits).scaled(bits).nearest_integer();
        let nearby = &weight[0].scaled(&Int::from(1).shl(bits as u64)) + &weight[1].scaled(&root);
        let roots = |window| real_roots_within(&nearby, window, work);
        if nearby.is_zero() || first_pole(interval, roots, nearby.degree() < degree, work)?.is_some() {
            return Ok(None);
        }
        let guide =
            Homogeneous { numerators: vec![Poly::from_i64(&[0, 1]).pow(degree)], denominator: nearby };
        let mut charts = Vec::new();
        for (chart, _) in cover(&guide, interval, OPTIONAL_CUTS, work)? {
            let bezier = form.mapped(|poly, degree| chart.bernstein(poly, degree, work))?;
            let sign = |power| ring.sign(coefficient(&bezier.point[2], power));
            if sign(0).is_eq() || (1..=degree).any(|power| sign(power) != sign(0)) {
                return Ok(None);
            }
            charts.push((chart, bezier));
        }
        Ok(Some(charts))
    })
}

/// Of a polynomial in s/(1 − s), over a power of the first weight.
fn bernstein(bezier: &RootForm, poly: &Parts, degree: usize, power: usize) -> Vec<Ball> {
    let value = |poly, i| bezier.ring.enclose(coefficient(poly, i), PRECISION);
    let mut scale =
        (0..power).fold(Ball::from(1.0), |all, _| all.mul(&value(&bezier.point[2], 0), PRECISION));
    let next = |i: usize| {
        let own = value(poly, i).div(&scale, PRECISION);
        scale = scale
            .mul(&Ball::from((degree - i) as f64), PRECISION)
            .div(&Ball::from((i + 1) as f64), PRECISION);
        own
    };
    (0..=degree).map(next).collect()
}

fn enclosure(bezier: &RootForm) -> Option<BezierEnclosure> {
    let degree = Some(bezier.degree()).filter(|&degree| degree > 1)?;
    let [x, y, weights] = bezier.point.each_ref().map(|poly| bernstein(bezier, poly, degree, 1));
    let origin = [&x, &y].map(|all| all[degree / 2].div(&weights[degree / 2], PRECISION).to_f64());
    let point = |i: usize| {
        let local = |value: &Ball, axis: usize| {
            value.sub(&weights[i].mul(&origin[axis].into(), PRECISION), PRECISION)
        };
        [local(&x[i], 0), local(&y[i], 1), weights[i].clone()].map(|ball| ball.to_interval())
    };
    BezierEnclosure::enclosing(origin, &(0..=degree).map(point).collect::<Vec<_>>())
}

fn hodograph(bezier: &RootForm, enclosure: &BezierEnclosure, work: &Work) -> Result<Hodograph> {
    let slopes = bezier.slopes(work)?;
    Hodograph::with_slopes(enclosure, |axis| {
        Ok(bernstein(bezier, &slopes[axis], 2 * bezier.degree() - 2, 2).iter().map(Ball::to_f64).collect())
    })
}

impl RootChart {
    pub fn coordinates(&self, t: &Real, work: &Work) -> Result<[Real; 2]> {
        let value = |axis: usize| self.coordinates[axis].image(t, work);
        Ok([value(0)?, value(1)?])
    }

    /// The zeros of one of the derivatives; `None` if it is zero.
    pub fn zeros(&self, derivative: ChartDerivative, work: &Work) -> Result<Option<Vec<Real>>> {
        let poly = Some(&self.derivatives[derivative as usize])
            .filter(|poly| poly.iter().any(|part| !part.is_zero()));
        poly.map(|poly| self.form.ring.real_roots(poly, Interval::UNIT, work)).transpose()
    }

    pub fn signs_at(&self, t: &Rational) -> [Ordering; 3] {
        self.derivatives.each_ref().map(|derivative| self.form.ring.sign_at(derivative, t))
    }

    /// Whether the derivative vanishes.
    pub fn stops_at(&self, t: &Real, work: &Work) -> Result<bool> {
        for derivative in [ChartDerivative::X, ChartDerivative::Y] {
            let Some(zeros) = self.zeros(derivative, work)? else { continue };
            if !zeros.iter().try_fold(false, |found, zero| Ok(found || zero.order(t, work)?.is_eq()))? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
