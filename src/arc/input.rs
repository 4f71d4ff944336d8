//! An arc of the input, with its member, its neighbours, and what is known about it.

use std::sync::Arc;

use smallvec::SmallVec;

use super::branch::Kind;
use super::{Branch, Kinds, Point, Reduced};
use crate::algebra::{Extended, Fraction, Monotone, Real, Value};
use crate::arith::Interval;
use crate::bezier::BezierEnclosure;
use crate::collections::Bounds;
use crate::context::{Cached, Work};
use crate::curve::{Curve, DomainInterval, Map, Parametrized, Proper, RadicalBranch, RadicalPoint, Span};
use crate::error::{Result, error};
use crate::radical::SheetArc;

/// Which parametrization of a member a parameter belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Frame {
    Given,
    Proper,
    /// The member is a rational curve that is proper as given.
    Both,
}

impl Frame {
    pub fn is_given(self) -> bool {
        self != Self::Proper
    }

    pub fn is_proper(self) -> bool {
        self != Self::Given
    }
}

/// A span of a spline, all of a rational curve, or a branch or an isolated point of a square-root curve.
pub(crate) struct InputArc {
    pub member: u32,
    pub branch: Branch,
    /// Disjoint ranges in order, whose ends may be algebraic; `None` for all that the branch has.
    pub(super) domain: Option<Arc<[[Extended; 2]]>>,
    /// The arc that this one continues without a jump.
    pub previous: Option<u32>,
    /// Whether another arc continues this one.
    pub is_continued: bool,
    pub is_constant: bool,
    /// Absent where the filters do not apply.
    pub bezier: Option<BezierEnclosure>,
    pub(super) reduced: Cached<Box<Reduced>>,
}

/// How a member stays at the point of a constant arc.
pub(crate) struct Rest {
    pub frame: Frame,
    pub sheet: i8,
    pub parameters: Vec<Value>,
    pub ranges: SmallVec<[[Extended; 2]; 1]>,
    pub kinds: Kinds,
}

impl InputArc {
    pub(super) fn new(member: u32, branch: Branch, is_constant: bool) -> Self {
        let (domain, previous, is_continued, bezier, reduced) = Default::default();
        Self { member, branch, domain, previous, is_continued, is_constant, bezier, reduced }
    }

    pub fn span(&self) -> Option<&Arc<Span>> {
        if let Kind::Span(span) = &self.branch.0 { Some(span) } else { None }
    }

    pub fn radical_branch(&self) -> Option<&RadicalBranch> {
        self.branch.radical()
    }

    pub fn lone_point(&self) -> Option<&RadicalPoint> {
        if let Kind::Point(_, point) = &self.branch.0 { Some(point) } else { None }
    }

    /// For a part of a square-root curve, the proper form whose parameters it has, if any.
    fn radical_proper(&self) -> Option<&Proper> {
        match &self.branch.0 {
            Kind::Radical(radical, _) | Kind::Point(radical, _) => radical.proper.as_ref(),
            _ => None,
        }
    }

    /// Whether its parameter line closes up to a circle at t = ∞, so that two arcs of one algebraic curve
    /// differ by a Möbius map. If not, its member's arcs continue each other only where they are
    /// [glued](Self::glued_end).
    pub fn is_projective(&self) -> bool {
        self.radical_branch().is_none()
    }

    /// Its index among the glued arcs of its member; 0 for any other arc.
    pub fn branch_index(&self) -> usize {
        if let Kind::Radical(_, index) = &self.branch.0 { *index } else { 0 }
    }

    /// The [index](Self::branch_index) and the end of the arc that goes on at its lower (0) or upper (1) end.
    pub fn glued_end(&self, end: usize) -> Option<[usize; 2]> {
        self.radical_branch()?.endpoints[end].next
    }

    /// The frame of the parameter that its member is travelled by.
    pub fn travel_frame(&self) -> Frame {
        if self.is_whole() || self.radical_proper().is_some() { Frame::Proper } else { Frame::Given }
    }

    /// The span with its Bézier, if the filters apply.
    pub fn filtered(&self) -> Option<(&Arc<Span>, &BezierEnclosure)> {
        self.span().zip(self.bezier.as_ref())
    }

    /// Whether it is a rational curve that stands for all of its algebraic curve.
    pub fn is_whole(&self) -> bool {
        matches!(self.branch.0, Kind::Rational(_)) && self.domain.is_none()
    }

    pub fn map(&self, work: &Work) -> Result<&Map> {
        self.branch.map(work)
    }

    /// The ranges of its own parameter, in order.
    pub fn ranges(&self) -> SmallVec<[[Extended; 2]; 1]> {
        match (&self.domain, &self.branch.0) {
            (Some(domain), _) => domain.iter().cloned().collect(),
            (_, Kind::Span(_)) => [[0, 1].map(span_end)].into(),
            (_, Kind::Spline(span)) => [[0, 1].map(|side| span.knot(side).into())].into(),
            (_, Kind::Rational(_)) => [DomainInterval::ALL.to_range()].into(),
            (_, Kind::Radical(radical, index)) => {
                [radical.body.branches[*index].monotone.domain.clone()].into()
            }
            (_, Kind::Point(_, point)) => point.rest.iter().cloned().collect(),
        }
    }

    /// The same for an operation that needs rational ends.
    pub fn rational_ranges(&self) -> Result<Vec<DomainInterval>> {
        let end = |end: &Extended| {
            let exact =
                |t: &Real| t.as_rational().ok_or_else(|| error!(Internal, "an arc has an irrational end"));
            end.finite().map(exact).transpose()
        };
        self.ranges().iter().map(|[from, to]| Ok(DomainInterval { from: end(from)?, to: end(to)? })).collect()
    }

    /// What an end of one of its `ranges` is.
    pub(super) fn end_kinds(&self, ranges: &[[Extended; 2]], end: &Extended, side: usize) -> Kinds {
        if end.finite().is_none() {
            return Kinds::LIMIT | Kinds::END.when(!passes_infinity(ranges));
        }
        if [self.previous.is_some(), self.is_continued][side] { Kinds::JOINT } else { Kinds::END }
    }

    /// For a constant arc.
    pub fn rest(&self) -> Rest {
        let own = self.ranges();
        if let Some(RadicalPoint { parameters, sheet, order, .. }) = self.lone_point() {
            let is_limit = parameters.iter().any(|value| matches!(value, Value::Infinity));
            let kinds = Kinds::LIMIT.when(is_limit) | if *order > 0 { Kinds::SINGULAR } else { Kinds::END };
            let (frame, parameters) = (self.travel_frame(), parameters.clone());
            return Rest { frame, sheet: *sheet, parameters, ranges: own, kinds };
        }
        let ends = own.iter().flat_map(|range| [0, 1].map(|side| self.end_kinds(&own, &range[side], side)));
        let ranges: SmallVec<[_; 1]> =
            own.iter().map(|range| range.each_ref().map(|end| self.member_parameter(end))).collect();
        Rest {
            frame: if self.span().is_some() { Frame::Given } else { Frame::Both },
            sheet: 0,
            parameters: ranges.iter().flatten().map(Extended::to_value).collect(),
            kinds: ends.fold(Kinds::NONE, |all, kinds| all | kinds),
            ranges,
        }
    }

    /// The order of the two branches that are not real and pass through a constant arc; 0 if there are none.
    pub fn nonreal_order(&self) -> u32 {
        self.lone_point().map_or(0, |point| point.order)
    }

    /// The member's parameter for one of the arc's own.
    pub fn member_parameter(&self, own: &Extended) -> Extended {
        match (self.span(), own) {
            (Some(span), Extended::Finite(own)) => span.spline_parameter(own).into(),
            _ => own.clone(),
        }
    }

    /// The arc on a proper parametrization. It must not be constant.
    pub fn reduced(&self, work: &Work) -> Result<&Reduced> {
        let reduce = || {
            let ranges = (!self.is_whole()).then(|| self.ranges());
            Reduced::new(self.map(work)?, ranges.as_deref(), self.span().is_some(), work).map(Box::new)
        };
        Ok(self.reduced.get(reduce)?)
    }

    /// The branch that an arc which moves is taken on: its own, or if `is_exact` its proper curve.
    pub fn supporting_branch(&self, is_exact: bool, work: &Work) -> Result<&Branch> {
        Ok(if is_exact && self.is_projective() { &self.reduced(work)?.branch } else { &self.branch })
    }

    /// The point of that branch at a parameter that is no pole, and whether doubles sufficed.
    pub fn supporting_point(&self, is_exact: bool, at: &Extended, work: &Work) -> Result<(Point, bool)> {
        if let Some(branch) = self.radical_branch() {
            let point =
                branch.arc.point(at, work)?.ok_or_else(|| error!(Internal, "a point lies at a pole"))?;
            return Ok((Point::from_coordinates(&point), false));
        }
        if !is_exact {
            return self.point(at, work);
        }
        Ok((Point::on(Arc::clone(&self.reduced(work)?.map) as _, at.to_value(), work)?, false))
    }

    /// The arc on a radical map, for meeting an arc with a square root. The parameter is the proper one.
    pub fn sheet_arcs(&self, work: &Work) -> Result<&[SheetArc]> {
        self.radical_branch().map_or_else(
            || self.reduced(work)?.sheet_arcs(work),
            |branch| Ok(std::slice::from_ref(&branch.arc)),
        )
    }

    /// The proper parameters of a point, for an arc that moves; some may come twice.
    pub fn preimages(&self, point: &[Real], work: &Work) -> Result<Vec<Extended>> {
        match self.radical_branch() {
            Some(branch) => branch.arc.preimages(point, work),
            None => Ok(self.reduced(work)?.preimages(point, work)?.iter().map(Value::to_extended).collect()),
        }
    }

    /// For a member that turned out not to be proper: its index and its proper form.
    pub fn proper_curve(&self) -> Option<(usize, Proper)> {
        if let Some(proper) = self.radical_proper() {
            return Some((self.member as usize, proper.clone()));
        }
        let reduced = self
            .reduced
            .known()
            .filter(|reduced| self.span().is_none() && !reduced.substitution.is_identity())?;
        let curve = Curve::from_map(Arc::clone(&reduced.map));
        Some((self.member as usize, Proper { curve, substitution: reduced.substitution.clone() }))
    }

    /// The point at one of its own parameters that is no pole, and whether doubles sufficed.
    pub fn point(&self, own: &Extended, work: &Work) -> Result<(Point, bool)> {
        if let Some((span, t)) = self.span().zip(own.finite()) {
            let is_end = |side: usize| self.is_constant || t.enclosure() == Interval::point(side as f64);
            let control = |side| is_end(side).then(|| span.clamped_end(side)).flatten();
            if let Some(index) =
                control(0).or_else(|| control(1)).filter(|_| span.spline.has_uniform_signs(span.controls()))
            {
                return Ok((Point::control(span, index, t), true));
            }
            if let Some(point) = self.bezier.as_ref().and_then(|bezier| Point::filtered(span, bezier, t)) {
                return Ok((point, true));
            }
        }
        Ok((Point::on(self.branch.lazy_map()?, own.to_value(), work)?, false))
    }

    /// The one point of a constant arc.
    pub fn only_point(&self, work: &Work) -> Result<Point> {
        match self.lone_point() {
            Some(lone_point) => Ok(Point::from_coordinates(&lone_point.point)),
            None => Ok(self.point(&Real::ZERO.into(), work)?.0),
        }
    }

    pub fn bounds(&self, work: &Work) -> Result<Bounds> {
        if let Some(bezier) = &self.bezier {
            return Ok(bezier.bounds());
        }
        if self.is_constant {
            return Ok(self.only_point(work)?.bounds());
        }
        if let Some(RadicalBranch { arc, .. }) = self.radical_branch() {
            let sides = (0..arc.map.dimension().min(3)).map(|axis| arc.extent(axis, work));
            return Ok(Bounds::new(sides.collect::<Result<Vec<_>>>()?.into_iter()));
        }
        let side = |function: &Fraction| {
            if function.is_constant() {
                return Ok(function.image(&Real::ZERO, work)?.enclosure());
            }
            let mut all = Interval::new(f64::INFINITY, f64::NEG_INFINITY);
            for range in &self.ranges() {
                let subarcs = function.monotone_intervals(range, work)?;
                let ends = subarcs.iter().flat_map(|Monotone { image, .. }| image);
                all = ends.fold(all, |all, end| all.hull(end.enclosure()));
            }
            Ok(all)
        };
        Ok(Bounds::new(self.map(work)?.0.iter().take(3).map(side).collect::<Result<Vec<_>>>()?.into_iter()))
    }

    /// Whether an end of this span is exactly an end of another; both have Béziers.
    pub fn shares_end(&self, side: usize, other: &Self, other_side: usize, work: &Work) -> Result<bool> {
        let (Some((a, a_bezier)), Some((b, b_bezier))) = (self.filtered(), other.filtered()) else {
            return Ok(false);
        };
        if a_bezier.end_misses(side, b_bezier, other_side) {
            return Ok(false);
        }
        if let Some((i, j)) = a.clamped_end(side).zip(b.clamped_end(other_side)) {
            let (dimension, [p, q]) =
                (a.spline.dimension(), [a, b].map(|span| &span.spline.points.coordinates));
            return Ok(
                (0..dimension).all(|axis| p.order(i * dimension + axis, q, j * dimension + axis).is_eq())
            );
        }
        if a.copies_end(side, b, other_side) {
            return Ok(true);
        }
        if a.step_between_ends(side, b, other_side, work)?.iter().any(|step| !step.contains(0.0)) {
            return Ok(false);
        }
        Ok(a.map(work)?.at(&side.into()) == b.map(work)?.at(&other_side.into()))
    }
}

pub(super) fn passes_infinity(ranges: &[[Extended; 2]]) -> bool {
    ranges[0][0].finite().is_none() && ranges[ranges.len() - 1][1].finite().is_none()
}

/// The parameter 0 or 1 of a span.
pub(crate) fn span_end(side: usize) -> Extended {
    Real::from_double(side as f64).into()
}
