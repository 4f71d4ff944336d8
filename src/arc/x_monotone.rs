//! A plane span cut where x turns, into the parts that a sweep line can hold.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Branch, CurveArc, InputArc};
use crate::algebra::{Real, real_roots_within};
use crate::arith::Interval;
use crate::bezier::{BezierEnclosure, MonotoneRange};
use crate::context::Work;
use crate::curve::Span;
use crate::error::Result;

pub(crate) struct XMonotone<'a> {
    span: &'a Arc<Span>,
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
            XMonotone { span, bezier, range: MonotoneRange { ends: [from, to], is_rising }, x, y }
        };
        Ok(cuts.windows(2).map(part).collect())
    }
}

impl XMonotone<'_> {
    /// Encloses y at all its points over a range of x.
    pub fn heights(&self, levels: Interval) -> Interval {
        let found = self.bezier.heights(&self.range, levels, self.share(levels.midpoint()));
        Interval::new(found.lo.max(self.y.lo), found.hi.min(self.y.hi))
    }

    fn share(&self, x: f64) -> f64 {
        (x - self.x[0].hi) / (self.x[1].lo - self.x[0].hi)
    }

    /// The vertical order of two parts at an x strictly between the enclosures of their ends.
    pub fn order_at(&self, other: &Self, x: f64, work: &Work) -> Result<Ordering> {
        if let Some(order) = self.heights(Interval::point(x)).compare(other.heights(Interval::point(x))) {
            return Ok(order);
        }
        if self.copies(other) {
            return Ok(Ordering::Equal);
        }
        let [a, b] = [self, other]
            .map(|part| part.bezier.sharp_height(part.span, &part.range, x, part.share(x), work));
        a?.compare(&b?).map_or_else(|| self.height(x, work)?.order(&other.height(x, work)?, work), Ok)
    }

    fn height(&self, x: f64, work: &Work) -> Result<Real> {
        let range = [self.range.ends[0].hi, self.range.ends[1].lo].map(|t| Real::from_double(t).into());
        CurveArc::new(&Branch::of_span(self.span), range).height(
            &Real::from_double(x),
            self.range.is_rising,
            work,
        )
    }

    /// Whether it is the same part of a copy of the other's span, which algebra would take long to find.
    fn copies(&self, other: &Self) -> bool {
        let Some(is_reversed) = self.span.copies(other.span) else { return false };
        // Each holds the doubles strictly inside its range, and x turns at none of those.
        let [own, other] =
            [self, other].map(|part| Interval::new(part.range.ends[0].hi, part.range.ends[1].lo));
        let middle = Interval::point(own.midpoint());
        own.lo < own.hi
            && if is_reversed { Interval::point(1.0) - middle } else { middle }.is_strictly_inside(other)
    }
}
