//! Which of two elements reaches further, over a range of normals.
//!
//! The derivative of the gap between two heights is the difference of the contacts' D. Where
//! that keeps its sign, the signs at the ends tell all. Only curves that touch each other, or come
//! within rounding of it, need their common tangents from exact algebra.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::candidate::Candidate;
use super::common_tangent::CommonTangent;
use super::convex_arc::Shape;
use super::sample::Sample;
use super::tangents::common_normals;
use crate::algebra::{BASE_PRECISION, Real};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

/// Halvings of a range that the filter may spend.
const MAX_STEPS: usize = 100;

/// Stretches of normals, each by its upper end and whether the first element wins on it.
pub(super) type Outcome = SmallVec<[(Real, bool); 2]>;

pub(super) struct Duel<'a> {
    rivals: [&'a Arc<Candidate>; 2],
    work: &'a Work<'a>,
    outcome: Outcome,
    steps_left: usize,
    used_algebra: bool,
}

/// Both elements at one normal.
struct Probe {
    u: Real,
    slopes: [Interval; 2],
    gap: Interval,
}

impl<'a> Duel<'a> {
    /// The outcome from `from` to `to`, which both elements cover, and whether it took algebra.
    pub fn decide(
        rivals: [&'a Arc<Candidate>; 2],
        from: &Real,
        to: &Real,
        work: &'a Work,
    ) -> Result<(Outcome, bool)> {
        let mut duel =
            Self { rivals, work, outcome: Outcome::new(), steps_left: MAX_STEPS, used_algebra: false };
        if let Some(winner) = duel.evident_winner() {
            duel.record(to, winner);
            return Ok((duel.outcome, false));
        }
        let is_settled = match duel.probe(from).zip(duel.probe(to)) {
            Some((start, end)) => duel.filter(&start, &end)?,
            None => false,
        };
        if !is_settled {
            duel.outcome.clear();
            duel.exact(from, to)?;
        }
        Ok((duel.outcome, duel.used_algebra))
    }

    /// An arc reaches further than its own ends.
    fn evident_winner(&self) -> Option<bool> {
        match self.rivals.map(|rival| &rival.element.shape) {
            [Shape::Arc { ends, .. }, Shape::Corner(cut)] | [Shape::Corner(cut), Shape::Arc { ends, .. }] => {
                ends.iter().any(|end| end.label == cut.label).then(|| self.rivals[0].element.is_arc())
            }
            _ => None,
        }
    }

    fn record(&mut self, to: &Real, first_wins: bool) {
        if self.outcome.last().is_some_and(|(_, last)| *last == first_wins) {
            self.outcome.pop();
        }
        self.outcome.push((to.clone(), first_wins));
    }

    fn samples(&self, u: Interval) -> Option<[Sample; 2]> {
        Some([self.rivals[0].element.sample(u)?, self.rivals[1].element.sample(u)?])
    }

    fn probe(&self, u: &Real) -> Option<Probe> {
        let [a, b] = self.samples(u.enclosure()).filter(|_| self.work.uses_filters())?;
        Some(Probe { u: u.clone(), slopes: [a.slope, b.slope], gap: a.gap(&b, u.enclosure()) })
    }

    fn exact_sign(&mut self, u: &Real) -> Result<Ordering> {
        self.used_algebra = true;
        self.rivals[0].height(u, self.work)?.order(&self.rivals[1].height(u, self.work)?, self.work)
    }

    /// `None` for what looks like a tie at a normal that is no fraction. The heights there have far
    /// larger minimal polynomials than the common tangents.
    fn sign(&mut self, probe: &Probe) -> Result<Option<Ordering>> {
        if let Some(sign) = probe.gap.compare(Interval::point(0.0)) {
            return Ok(Some(sign));
        }
        if probe.u.is_known_rational() {
            return self.exact_sign(&probe.u).map(Some);
        }
        self.used_algebra = true;
        let height =
            |rival: &Candidate| rival.height(&probe.u, self.work)?.enclose(2 * BASE_PRECISION, self.work);
        Ok(height(self.rivals[0])?.compare(&height(self.rivals[1])?))
    }

    /// False if it gives up.
    fn filter(&mut self, start: &Probe, end: &Probe) -> Result<bool> {
        let range = |rival: usize| start.slopes[rival].hull(end.slopes[rival]);
        let (slope, [from, to]) = (range(0) - range(1), [start, end].map(|probe| probe.u.enclosure()));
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
        let Some(middle) = can_split.then(|| self.probe(&Real::from_double(middle))).flatten() else {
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
        let tangent = CommonTangent::new(self.rivals.map(Arc::clone), bounds, rising);
        Some(Real::estimated(u, bounds, tangent))
    }

    fn exact(&mut self, from: &Real, to: &Real) -> Result<()> {
        let work = self.work;
        let mut last = from.clone();
        self.used_algebra = true;
        for normal in common_normals(&self.rivals[0].element, &self.rivals[1].element, work)?
            .into_iter()
            .chain([to.clone()])
        {
            if last.order(&normal, work)?.is_lt() && normal.order(to, work)?.is_le() {
                let between = last.rational_below(&normal, work)?.into();
                let filtered = self.probe(&between).and_then(|probe| probe.gap.compare(Interval::point(0.0)));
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
