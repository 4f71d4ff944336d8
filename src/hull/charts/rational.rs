//! A bounded rational curve as Béziers with positive weights.

use std::sync::Arc;

use rug::Rational;

use super::cover::{BezierChart, OPTIONAL_CUTS, check_bounded, cover};
use super::supporting_curve::RationalSupportingCurve;
use crate::algebra::{BASE_PRECISION, Fraction, Real};
use crate::arc::InputArc;
use crate::arith::{Ball, Int, Poly};
use crate::context::Work;
use crate::curve::{ControlPoints, Curve, DomainInterval, Homogeneous, Map, Scalars, Spline, SplineForm};
use crate::error::Result;
use crate::hull::point_type::PointType;

/// A spline member, or one chart of a rational member.
pub(crate) struct BezierPart {
    pub curve: Curve,
    pub member: usize,
    pub restriction: Option<Restriction>,
    /// For a chart, the part that it continues.
    pub previous: Option<usize>,
}

/// What a Bézier that is cut from a rational member knows of that member.
pub(crate) struct Restriction {
    /// From the Bézier's parameter s to the member's.
    pub map: Fraction,
    pub supporting_curve: Arc<RationalSupportingCurve>,
    /// The Bézier in s/(1 − s).
    form: Homogeneous,
}

impl Restriction {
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

/// Covers the intervals with Béziers whose weights are positive.
pub(crate) fn add_charts(
    member: usize,
    map: &Map,
    intervals: &[DomainInterval],
    parts: &mut Vec<BezierPart>,
    work: &Work,
) -> Result<()> {
    let (supporting_curve, first) = (Arc::new(RationalSupportingCurve::new(map, work)?), parts.len());
    for interval in intervals {
        check_bounded(member, map, interval, work)?;
        let start = parts.len();
        for (chart, weight) in cover(&supporting_curve.form, interval, OPTIONAL_CUTS, work)? {
            work.afford(4000.0 * parts.len() as f64, "cutting a curve into Béziers")?;
            let (curve, restriction) = bezier_on(&supporting_curve, &weight, &chart, work)?;
            parts.push(BezierPart {
                curve,
                member,
                restriction: Some(restriction),
                previous: (parts.len() > start).then(|| parts.len() - 1),
            });
        }
    }
    if intervals[0].from.is_none() && intervals[intervals.len() - 1].to.is_none() {
        parts[first].previous = Some(parts.len() - 1);
    }
    Ok(())
}

/// The curve on a chart as a Bézier. `weight` is its denominator there.
fn bezier_on(
    supporting_curve: &Arc<RationalSupportingCurve>,
    weight: &Poly,
    chart: &BezierChart,
    work: &Work,
) -> Result<(Curve, Restriction)> {
    let (form, degree) = (&supporting_curve.form, supporting_curve.form.degree());
    let numerators =
        form.numerators.iter().map(|poly| chart.bernstein(poly, degree, work)).collect::<Result<Vec<_>>>()?;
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
    let form = Homogeneous { numerators, denominator: weight.clone() };
    let restriction =
        Restriction { map: chart.map(work)?, supporting_curve: Arc::clone(supporting_curve), form };
    Ok((Curve::from_spline(Arc::new(spline)), restriction))
}

/// For a parameter that is no end and no knot. Where an improper parametrization turns back, the
/// point set has an end.
pub(super) fn inner_point_type(arc: &InputArc, t: &Real, work: &Work) -> Result<PointType> {
    let reduced = arc.reduced(work)?;
    let substitution = &reduced.substitution;
    let slope = substitution.slope(work)?;
    for (factor, multiplicity) in work.squarefree_factors(&slope)? {
        if multiplicity % 2 == 1 && t.is_root_of(&factor, work)? {
            return Ok(PointType::End);
        }
    }
    let is_cusp = match substitution.value(&t.clone().into(), work)? {
        Some(proper) => proper.is_root_of(&reduced.cusps, work)?,
        None => reduced.vanishing_at_infinity(work)?.iter().all(|&order| order > 0),
    };
    Ok(if is_cusp { PointType::Cusp } else { PointType::Smooth })
}
