//! A plane span cut where x turns, into the parts that a sweep line can hold.

use smallvec::SmallVec;

use super::{CurveArc, InputArc};
use crate::algebra::{Real, real_roots_within};
use crate::arith::Interval;
use crate::bezier::{BezierEnclosure, MonotoneRange};
use crate::context::Work;
use crate::error::Result;

pub(crate) struct XMonotone<'a> {
    arc: &'a InputArc,
    bezier: &'a BezierEnclosure,
    range: MonotoneRange,
    /// Enclosures of x at its left and at its right end. They are equal if doubles cannot tell them apart.
    pub x: [Interval; 2],
    /// Encloses y on the whole span.
    pub y: Interval,
}

impl InputArc {
    /// Empty unless the filters apply.
    pub fn x_monotone_parts(&self, work: &Work) -> Result<SmallVec<[XMonotone<'_>; 2]>> {
        let Some((span, bezier)) = self.filtered() else { return Ok(SmallVec::new()) };
        let turns = match bezier.extremes(span, 0) {
            Some(turns) => turns,
            None => real_roots_within(&self.map(work)?.0[0].slope(work)?, Interval::UNIT, work)?.into(),
        };
        let inner = turns.iter().map(Real::enclosure).filter(|t| t.hi > 0.0 && t.lo < 1.0);
        let inner = inner.map(|t| Interval::new(t.lo.max(0.0), t.hi.min(1.0)));
        let cuts = [Interval::point(0.0)].into_iter().chain(inner).chain([Interval::point(1.0)]);
        let cuts: SmallVec<[_; 4]> = cuts.map(|t| (t, bezier.x_within(t))).collect();
        let y = bezier.bounds().0[1];
        let part = |pair: &[(Interval, Interval)]| {
            let ((from, start), (to, end)) = (pair[0], pair[1]);
            let is_rising = start.hi < end.lo;
            let x = if start.meets(end) {
                [start.hull(end); 2]
            } else if is_rising {
                [start, end]
            } else {
                [end, start]
            };
            XMonotone { arc: self, bezier, range: MonotoneRange { ends: [from, to], is_rising }, x, y }
        };
        Ok(cuts.windows(2).map(part).collect())
    }
}

impl XMonotone<'_> {
    /// Encloses y at all its points over a range of x.
    pub fn heights(&self, levels: Interval) -> Interval {
        let [left, right] = self.x;
        let share = (levels.midpoint() - left.hi) / (right.lo - left.hi);
        let found = self.bezier.heights(&self.range, levels, share);
        Interval::new(found.lo.max(self.y.lo), found.hi.min(self.y.hi))
    }

    /// y at an x strictly between the enclosures of its ends.
    pub fn height(&self, x: f64, work: &Work) -> Result<Real> {
        let [from, to] = self.range.ends;
        let arc = CurveArc::new(&self.arc.branch, [from.hi, to.lo].map(|t| Real::from_double(t).into()));
        arc.height(&Real::from_double(x), self.range.is_rising, work)
    }
}
