//! An edge of a plane graph, with the floating-point filters that its kind of curve has.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Branch, CurveArc, Geometry};
use crate::algebra::{Extended, Real};
use crate::arith::{Ball, Interval};
use crate::bezier::{Bezier, BezierEnclosure, DOUBLE_BITS, Hodograph, MonotoneRange};
use crate::context::{Cached, Work};
use crate::curve::Span;
use crate::error::Result;

/// Halvings of a rational arc in search of positive weights, before balls take over.
const MAX_SPLITS: usize = 6;

/// A plane arc on which both coordinates are monotone.
pub(crate) struct PlaneArc {
    arc: CurveArc,
    /// For a span: its Bézier, and enclosures of the arc's lower and upper parameter on it.
    filter: Option<(Arc<BezierEnclosure>, [Interval; 2])>,
    /// The arc in a span's own parameter, in which the exact map is at hand.
    on_span: Cached<Box<CurveArc>>,
}

/// What is integrated along an arc: twice the area between it and its chord, which is positive if it
/// turns left, and its length.
pub(crate) type Integrals = [Interval; 2];

impl PlaneArc {
    /// It shares what it can with an `earlier` arc of the same span.
    pub fn new(arc: &CurveArc, earlier: Option<&Self>, work: &Work) -> Self {
        let mut own = Self { arc: arc.clone(), filter: None, on_span: Cached::default() };
        let Some(span) = arc.branch.spline_span().filter(|_| work.uses_filters()) else { return own };
        let is_same = |other: &Arc<Span>| {
            Arc::ptr_eq(&span.spline, &other.spline) && span.controls() == other.controls()
        };
        let bezier = match earlier.filter(|earlier| earlier.span().is_some_and(is_same)) {
            Some(earlier) => {
                own.arc.branch = earlier.arc.branch.clone();
                earlier.filter.as_ref().map(|(bezier, _)| Arc::clone(bezier))
            }
            None => BezierEnclosure::new(span).map(Arc::new),
        };
        let [from, to] = [0, 1].map(|side| span.knot(side).enclosure());
        let on_bezier = |t: Interval| match [from, to].iter().position(|&knot| knot == t && t.lo == t.hi) {
            Some(side) => Interval::point(side as f64),
            None => {
                let share = (t - from) / (to - from);
                Interval::new(share.lo.max(0.0), share.hi.min(1.0))
            }
        };
        own.filter =
            bezier.map(|bezier| (bezier, arc.range.each_ref().map(|end| on_bezier(end.enclosure()))));
        own
    }

    fn span(&self) -> Option<&Arc<Span>> {
        self.arc.branch.spline_span()
    }

    fn exact(&self, work: &Work) -> Result<&CurveArc> {
        let Some(span) = self.span() else { return Ok(&self.arc) };
        let convert = || {
            let to_own = span.to_spline_parameter().inverse();
            let end = |t: &Extended| {
                t.finite().map_or(Ok(t.clone()), |t| to_own.image(t, work).map(Extended::from))
            };
            let range = [end(&self.arc.range[0])?, end(&self.arc.range[1])?];
            Ok(Box::new(CurveArc { branch: Branch::of_span(span), range, is_rising: self.arc.is_rising }))
        };
        Ok(self.on_span.get(convert)?)
    }

    /// Whether it is known to be a segment.
    pub fn is_straight(&self) -> bool {
        self.span().is_some_and(|span| span.spline.degree == 1)
    }

    /// How a coordinate changes along it.
    pub fn trend(&self, axis: usize, work: &Work) -> Result<Ordering> {
        let trend = match self.filtered_trend(axis) {
            Some(trend) => trend,
            None => self.exact(work).and_then(|arc| arc.branch.trend(axis, &arc.range, work))?,
        };
        Ok(if self.arc.is_rising { trend } else { trend.reverse() })
    }

    fn filtered_trend(&self, axis: usize) -> Option<Ordering> {
        let (span, (bezier, [from, to])) = self.span().zip(self.filter.as_ref())?;
        // With weights of one sign, a span varies no more than its control polygon.
        let steps = span.controls().skip(1).map(|i| span.spline.coordinate_order(i, i - 1, axis));
        let (least, most) = (steps.clone().min()?, steps.max()?);
        if least.is_ge() || most.is_le() {
            return Some(least.then(most));
        }
        let all = from.hull(*to);
        let (t, is_inside) = (all.midpoint(), from.hi < all.midpoint() && all.midpoint() < to.lo);
        let slope =
            Hodograph::new(bezier).direction(t, if is_inside { 0.0 } else { all.radius_about(t) })[axis];
        slope.compare(Interval::point(0.0))
    }

    /// The limit of a coordinate at its start (0) or its end (1); `None` if that is infinite.
    pub fn limit(&self, end: usize, axis: usize, work: &Work) -> Result<Option<Real>> {
        self.arc.branch.value(axis, self.arc.parameter(end), work)
    }

    /// Encloses y at an x that the arc reaches, from doubles alone. `x_rises` says whether x grows along
    /// the arc, and `share` guesses how far x is from the left end to the right end.
    pub fn rough_height(&self, x: Interval, x_rises: bool, share: f64) -> Interval {
        let Some((bezier, ends)) = &self.filter else { return Interval::ENTIRE };
        bezier.heights(&MonotoneRange { ends: *ends, is_rising: x_rises == self.arc.is_rising }, x, share)
    }

    /// The same to twice the digits, which tells near copies apart; `None` without a filter.
    pub fn sharp_height(&self, x: f64, x_rises: bool, share: f64, work: &Work) -> Result<Option<Ball>> {
        let Some((span, (bezier, ends))) = self.span().zip(self.filter.as_ref()) else { return Ok(None) };
        let range = MonotoneRange { ends: *ends, is_rising: x_rises == self.arc.is_rising };
        bezier.sharp_height(span, &range, x, share, work).map(Some)
    }

    /// y at an x strictly between those of its ends.
    pub fn height(&self, x: &Real, x_rises: bool, work: &Work) -> Result<Real> {
        self.exact(work)?.height(x, x_rises, work)
    }

    /// Encloses the derivative at its start (0) or its end (1), pointing into the arc.
    pub fn tangent(&self, end: usize, bits: i64, work: &Work) -> Result<Option<[Ball; 2]>> {
        let Some(t) = self.arc.parameter(end).finite() else { return Ok(None) };
        let tangent = self.arc.branch.enclose_tangent(t, bits, work)?;
        Ok(Some(if self.arc.is_rising == (end == 0) { tangent } else { tangent.map(|x| x.neg()) }))
    }

    /// For a bounded arc, whose `ends` are enclosed. Where doubles give no enclosures that `suffice`,
    /// balls give them to about ten digits of the arc's size. `suffice` also gets the size that the rounding errors
    /// of the area scale with, if that is its span's.
    pub fn integrals(
        &self,
        ends: [[Interval; 2]; 2],
        suffice: impl Fn(&Integrals, f64) -> bool,
        work: &Work,
    ) -> Result<Integrals> {
        let quick = self.filter.as_ref().and_then(|(bezier, limits)| bezier.polynomial_integrals(*limits));
        if let Some([area, length]) = quick.filter(|found| suffice(found, 0.0)) {
            return Ok([if self.arc.is_rising { area } else { -area }, length]);
        }
        let extent = |side: Interval| side.hi - side.lo;
        let size = self
            .filter
            .as_ref()
            .map_or(0.0, |(bezier, _)| bezier.bounds().0[..2].iter().copied().map(extent).sum());
        let filtered = match &self.filter {
            Some((bezier, limits)) => {
                let limits = if self.arc.is_rising { *limits } else { [limits[1], limits[0]] };
                swept(bezier, limits, ends)
                    .map(|[area, length]| [area, if self.arc.is_rising { length } else { -length }])
            }
            None if work.uses_filters() && self.arc.branch.has_control_points() => {
                match self.arc.geometry::<Interval>(DOUBLE_BITS, work)? {
                    Geometry::Bezier(points) => swept_in_halves(points, ends[0], MAX_SPLITS),
                    Geometry::Chain(_) => None,
                }
            }
            None => None,
        };
        filtered.filter(|found| suffice(found, size)).map_or_else(|| self.exact(work)?.integrals(work), Ok)
    }
}

/// Twice the area swept as seen from `ends[0]`, and the signed length, between two parameters.
fn swept(bezier: &BezierEnclosure, limits: [Interval; 2], ends: [[Interval; 2]; 2]) -> Option<Integrals> {
    let [area, length] = bezier.integrate(&Hodograph::new(bezier), limits)?;
    let [p, q] = ends.map(|end| [0, 1].map(|axis| end[axis] - Interval::point(bezier.centre()[axis])));
    Some([area - (p[0] * q[1] - p[1] * q[0]), length])
}

/// Likewise for all of an arc, as seen from `eye`, halving it until its weights are positive.
fn swept_in_halves(points: Bezier<Interval>, eye: [Interval; 2], splits: usize) -> Option<Integrals> {
    let ends = [0, 1].map(|end| [0, 1].map(|axis| points.end(end)[axis] / points.end(end)[2]));
    let origin = ends[0].map(Interval::midpoint);
    let local = |point: &[Interval]| {
        let [x, y] = [0, 1].map(|axis| point[axis] - point[2] * Interval::point(origin[axis]));
        [x, y, point[2]]
    };
    let all: Vec<_> = points.points().map(local).collect();
    if let Some(bezier) = BezierEnclosure::enclosing(origin, &all).filter(|bezier| bezier.degree() > 1) {
        let [area, length] = swept(&bezier, [0.0, 1.0].map(Interval::point), ends)?;
        let [p, q] = ends.map(|end| [0, 1].map(|axis| end[axis] - eye[axis]));
        return Some([area + (p[0] * q[1] - p[1] * q[0]), length]);
    }
    let splits = splits.checked_sub(1)?;
    let [left, right] = points.split(&Interval::point(0.5));
    let [left, right] = [swept_in_halves(left, eye, splits)?, swept_in_halves(right, eye, splits)?];
    Some([0, 1].map(|i| left[i] + right[i]))
}
