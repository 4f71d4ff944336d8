//! Making splines, with the checks of their knots, weights and domain.

use std::sync::Arc;

use rug::Rational;

use super::{ControlPoints, DomainInterval, Knots, Scalars, Span, Spline, SplineForm};
use crate::algebra::{Real, real_roots_within};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Result, ensure};

impl Spline {
    pub fn bezier(
        points: ControlPoints,
        domain: Option<Vec<DomainInterval>>,
        work: &Work,
    ) -> Result<Arc<Self>> {
        let count = points.validate()?;
        super::check_degree(count - 1)?;
        Self::unchecked_bezier(points).restricted(domain, work)
    }

    /// For valid points whose weights have one sign.
    pub fn unchecked_bezier(points: ControlPoints) -> Self {
        let count = points.coordinates.len() / points.dimension;
        let knots = (0..2 * count).map(|i| f64::from(i >= count)).collect();
        Self { form: SplineForm::Bezier, degree: count - 1, points, knots, domain: None }
    }

    pub fn nurbs(
        degree: usize,
        points: ControlPoints,
        knots: Knots,
        domain: Option<Vec<DomainInterval>>,
        work: &Work,
    ) -> Result<Arc<Self>> {
        let count = points.validate()?;
        ensure!(degree > 0, InvalidInput, "the degree of a NURBS is at least 1");
        super::check_degree(degree)?;
        let (form, knots, expected, rule) = match knots {
            Knots::Full(knots) => (SplineForm::Open, knots, count + degree + 1, "points + degree + 1"),
            Knots::Periodic(knots) => {
                (SplineForm::Periodic, knots, count + 1, "points + 1, in a periodic curve")
            }
        };
        let enough = form == SplineForm::Periodic || count > degree;
        ensure!(
            enough,
            InvalidInput,
            "degree {degree} needs at least {} points, and there are {count}",
            degree + 1
        );
        ensure!(
            knots.len() == expected,
            InvalidInput,
            "there are {} knots, not {expected} ({rule})",
            knots.len()
        );
        check_knots(&knots, degree)?;
        let mut spline = Self { form, degree, points, knots, domain: None };
        if form == SplineForm::Periodic {
            check_seam(&spline.knots, degree)?;
            spline.unroll();
        }
        let (first, last) = (degree, spline.point_count());
        let skipped = if form == SplineForm::Periodic { degree } else { 0 };
        ensure!(
            spline.knots.order(first, &spline.knots, last).is_lt(),
            InvalidInput,
            "knots[{}] and knots[{}] are equal, which leaves no parameter range",
            first - skipped,
            last - skipped
        );
        spline.restricted(domain, work)
    }

    /// The same spline on `domain`; an infinite end there stands for the end of the knots.
    pub fn restricted(mut self, domain: Option<Vec<DomainInterval>>, work: &Work) -> Result<Arc<Self>> {
        if let Some(intervals) = &domain {
            let whole = self.knot_range();
            for end in intervals.iter().flat_map(|interval| [&interval.from, &interval.to]).flatten() {
                let (lo, hi) = (self.knots.doubles()[self.degree], self.knots.doubles()[self.point_count()]);
                let shown = end.to_f64();
                ensure!(
                    whole.contains(end),
                    InvalidInput,
                    "the domain reaches {shown}, outside the knots' range [{lo}, {hi}]"
                );
            }
        }
        self.domain = domain;
        self.with_checked_weights(work)
    }

    fn unroll(&mut self) {
        let (count, dimension) = (self.point_count(), self.points.dimension);
        let given = self.points.clone();
        for index in (0..self.degree).map(|i| i % count) {
            (0..dimension)
                .for_each(|c| self.points.coordinates.push_from(&given.coordinates, index * dimension + c));
            if let Some((weights, given)) = self.points.weights.as_mut().zip(given.weights.as_ref()) {
                weights.push_from(given, index);
            }
        }
        let given = std::mem::take(&mut self.knots);
        let period = given.exact(count) - given.exact(0);
        for index in -(self.degree as i64)..=(count + self.degree) as i64 {
            if (0..=count as i64).contains(&index) {
                self.knots.push_from(&given, index as usize);
            } else {
                let (turns, rest) = (index.div_euclid(count as i64), index.rem_euclid(count as i64));
                self.knots.push_rational(given.exact(rest as usize) + Rational::from(&period * turns));
            }
        }
    }

    fn with_checked_weights(self, work: &Work) -> Result<Arc<Self>> {
        let spline = Arc::new(self);
        let Some(weights) = &spline.points.weights else { return Ok(spline) };
        if spline.has_uniform_signs(0..weights.len()) {
            return Ok(spline);
        }
        for span in Span::all(&spline, work)?.iter().filter(|span| !spline.has_uniform_signs(span.controls()))
        {
            let denominator = span.denominator(work)?;
            let mut vanishes = denominator.is_zero();
            for root in real_roots_within(&denominator, Interval::UNIT, work)? {
                vanishes |= root.sign(work)?.is_ge() && root.order(&Real::ONE, work)?.is_le();
            }
            let culprit = span.controls().find(|&i| weights.sign(i).is_le()).unwrap_or(0);
            let [from, to] = [0, 1].map(|side| span.knot(side).to_f64());
            ensure!(
                !vanishes,
                InvalidInput,
                "weights[{}] is {}, which makes the denominator vanish between t = {from} and t = {to}",
                culprit % spline.given_point_count(),
                weights.doubles()[culprit]
            );
        }
        Ok(spline)
    }
}

fn check_knots(knots: &Scalars, degree: usize) -> Result<()> {
    knots.validate(|i| format!("knots[{i}]"))?;
    let mut repeats = 1;
    for i in 1..knots.len() {
        let (order, [before, value]) = (knots.order(i, knots, i - 1), [i - 1, i].map(|i| knots.doubles()[i]));
        ensure!(order.is_ge(), InvalidInput, "knots[{i}] = {value} is less than knots[{}] = {before}", i - 1);
        repeats = if order.is_eq() { repeats + 1 } else { 1 };
        ensure!(repeats <= degree + 1, InvalidInput, "knots[{i}] repeats {value} more than degree + 1 times");
    }
    Ok(())
}

/// The first and the last knot of a period are one knot, so their repeats add up.
fn check_seam(knots: &Scalars, degree: usize) -> Result<()> {
    let last = knots.len() - 1;
    let is_seam = |&i: &usize| [0, last].iter().any(|&end| knots.order(i, knots, end).is_eq());
    let excess = (0..last).filter(is_seam).nth(degree + 1);
    ensure!(
        excess.is_none(),
        InvalidInput,
        "knots[{}] repeats the knot at which the period closes more than degree + 1 times",
        excess.unwrap_or(0)
    );
    Ok(())
}
