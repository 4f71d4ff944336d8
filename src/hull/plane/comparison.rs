//! Which of two convex arcs reaches further, over a range of normals.
//!
//! The derivative of the gap between two heights is the difference of the contacts' D. Where
//! that keeps its sign, the signs at the ends tell all. Only curves that touch each other, or come
//! within rounding of it, need their common tangents from exact algebra.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::candidate::HullCandidate;
use super::common_tangent::CommonTangent;
use super::convex_arc::ConvexArcKind;
use super::sample::SupportSample;
use super::tangents::common_normals;
use crate::algebra::{BASE_PRECISION, Real};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

/// Halvings of a range that the filter may spend.
const MAX_STEPS: usize = 100;

/// Ranges of normals, each by its upper end and whether the first convex arc wins on it.
pub(super) type Maxima = SmallVec<[(Real, bool); 2]>;

pub(super) struct EnvelopeComparison<'a> {
    candidates: [&'a Arc<HullCandidate>; 2],
    work: &'a Work<'a>,
    outcome: Maxima,
    steps_left: usize,
    used_algebra: bool,
}

/// Both convex arcs at one normal.
struct Evaluation {
    u: Real,
    slopes: [Interval; 2],
    gap: Interval,
}

impl<'a> EnvelopeComparison<'a> {
    /// The outcome from `from` to `to`, which both convex arcs cover, and whether it took algebra.
    pub fn decide(
        candidates: [&'a Arc<HullCandidate>; 2],
        from: &Real,
        to: &Real,
        work: &'a Work,
    ) -> Result<(Maxima, bool)> {
        let mut comparison =
            Self { candidates, work, outcome: Maxima::new(), steps_left: MAX_STEPS, used_algebra: false };
        if let Some(winner) = comparison.evident_winner() {
            comparison.record(to, winner);
            return Ok((comparison.outcome, false));
        }
        let is_settled = match comparison.evaluation(from).zip(comparison.evaluation(to)) {
            Some((start, end)) => comparison.filter(&start, &end)?,
            None => false,
        };
        if !is_settled {
            comparison.outcome.clear();
            comparison.exact(from, to)?;
        }
        Ok((comparison.outcome, comparison.used_algebra))
    }

    /// An arc reaches further than its own ends.
    fn evident_winner(&self) -> Option<bool> {
        match self.candidates.map(|candidate| &candidate.convex_arc.kind) {
            [ConvexArcKind::Arc { ends, .. }, ConvexArcKind::Corner(cut)]
            | [ConvexArcKind::Corner(cut), ConvexArcKind::Arc { ends, .. }] => ends
                .iter()
                .any(|end| end.label == cut.label)
                .then(|| self.candidates[0].convex_arc.is_curved()),
            _ => None,
        }
    }

    fn record(&mut self, to: &Real, first_wins: bool) {
        if self.outcome.last().is_some_and(|(_, last)| *last == first_wins) {
            self.outcome.pop();
        }
        self.outcome.push((to.clone(), first_wins));
    }

    fn samples(&self, u: Interval) -> Option<[SupportSample; 2]> {
        Some([self.candidates[0].convex_arc.sample(u)?, self.candidates[1].convex_arc.sample(u)?])
    }

    fn evaluation(&self, u: &Real) -> Option<Evaluation> {
        let [a, b] = self.samples(u.enclosure()).filter(|_| self.work.uses_filters())?;
        Some(Evaluation { u: u.clone(), slopes: [a.slope, b.slope], gap: a.gap(&b, u.enclosure()) })
    }

    fn exact_sign(&mut self, u: &Real) -> Result<Ordering> {
        self.used_algebra = true;
        self.candidates[0].height(u, self.work)?.order(&self.candidates[1].height(u, self.work)?, self.work)
    }

    /// `None` for what looks like a tie at a normal that is no fraction. The heights there have far
    /// larger minimal polynomials than the common tangents.
    fn sign(&mut self, evaluation: &Evaluation) -> Result<Option<Ordering>> {
        if let Some(sign) = evaluation.gap.compare(Interval::point(0.0)) {
            return Ok(Some(sign));
        }
        if evaluation.u.is_known_rational() {
            return self.exact_sign(&evaluation.u).map(Some);
        }
        self.used_algebra = true;
        let height = |candidate: &HullCandidate| {
            candidate.height(&evaluation.u, self.work)?.enclose(2 * BASE_PRECISION, self.work)
        };
        Ok(height(self.candidates[0])?.compare(&height(self.candidates[1])?))
    }

    /// False if it gives up.
    fn filter(&mut self, start: &Evaluation, end: &Evaluation) -> Result<bool> {
        let range = |candidate: usize| start.slopes[candidate].hull(end.slopes[candidate]);
        let (slope, [from, to]) =
            (range(0) - range(1), [start, end].map(|evaluation| evaluation.u.enclosure()));
        let half = Interval::new(0.0, (to - from).hi / 2.0 + f64::MIN_POSITIVE);
        let gaps = (start.gap + slope * half).hull(end.gap - slope * half);
        if !gaps.contains(0.0) {
            self.record(&end.u, gaps.lo > 0.0);
            return Ok(true);
        }
        if !slope.contains(0.0) {
            let Some((before, after)) = self.sign(start)?.zip(self.sign(end)?) else { return Ok(false) };
            if before == after.reverse() {
                let Some(normal) = self.locate([from.hi, to.lo], after.is_gt()) else { return Ok(false) };
                self.record(&normal, before.is_gt());
            }
            self.record(&end.u, after.then(before).is_gt());
            return Ok(true);
        }
        // Not the very middle, where symmetric curves have their ties.
        let middle = from.hi + (to.lo - from.hi) * 0.4921;
        let can_split = self.steps_left > 0 && from.hi < middle && middle < to.lo;
        let Some(middle) = can_split.then(|| self.evaluation(&Real::from_double(middle))).flatten() else {
            return Ok(false);
        };
        self.steps_left -= 1;
        Ok(self.filter(start, &middle)? && self.filter(&middle, end)?)
    }

    /// The one sign change of a monotone gap, if doubles can bracket it inside `range`.
    fn locate(&self, range: [f64; 2], rising: bool) -> Option<Real> {
        let at = |u: f64| {
            self.samples(Interval::point(u))
                .map(|[a, b]| (a.gap(&b, Interval::point(u)), (a.slope - b.slope).midpoint()))
        };
        let ([mut lo, mut hi], mut u, mut radius) = (range, range[0].midpoint(range[1]), 0.0);
        for _ in 0..if lo < hi { 60 } else { 0 } {
            let (gap, slope) = at(u)?;
            let next = u - gap.midpoint() / slope;
            radius = (gap.hi - gap.lo) / slope.abs();
            *(if (gap.midpoint() > 0.0) == rising { &mut hi } else { &mut lo }) = u;
            u = if (lo..=hi).contains(&next) { next } else { lo.midpoint(hi) };
            if gap.contains(0.0) {
                break;
            }
        }
        let has_sign = |u: f64, is_positive: bool| {
            at(u).is_some_and(|(gap, _)| if is_positive { gap.lo > 0.0 } else { gap.hi < 0.0 })
        };
        let bounds = [0.6, 2.0, 30.0].map(|factor| Interval::around(u, factor * radius)).into_iter().find(
            |bounds| {
                bounds.is_strictly_inside(Interval::new(range[0], range[1]))
                    && has_sign(bounds.lo, !rising)
                    && has_sign(bounds.hi, rising)
            },
        )?;
        let tangent = CommonTangent::new(self.candidates.map(Arc::clone), bounds, rising);
        Some(Real::estimated(u, bounds, tangent))
    }

    fn exact(&mut self, from: &Real, to: &Real) -> Result<()> {
        let work = self.work;
        let mut last = from.clone();
        self.used_algebra = true;
        for normal in common_normals(&self.candidates[0].convex_arc, &self.candidates[1].convex_arc, work)?
            .into_iter()
            .chain([to.clone()])
        {
            if last.order(&normal, work)?.is_lt() && normal.order(to, work)?.is_le() {
                let between = last.rational_below(&normal, work)?.into();
                let filtered = self
                    .evaluation(&between)
                    .and_then(|evaluation| evaluation.gap.compare(Interval::point(0.0)));
                let sign = filtered.map_or_else(|| self.exact_sign(&between), Ok)?;
                // Heights are analytic, so a tie that is not isolated holds throughout.
                if sign.is_eq() {
                    self.record(to, true);
                    break;
                }
                self.record(&normal, sign.is_gt());
                last = normal;
            }
        }
        Ok(())
    }
}
