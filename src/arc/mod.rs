//! Every kind of curve as arcs: a map, and ranges of its parameter.
//!
//! The algorithms above this layer see nothing else of their input.

mod chain;
mod coordinate;
mod curve_arc;
mod geometry;
mod path;
mod point;
mod reduced;
mod simple_pole;
mod tangent;
mod tiers;

pub(crate) use curve_arc::{CurveArc, Exit, Section};
pub(crate) use geometry::Geometry;
pub(crate) use path::{Outset, Path};

use std::sync::Arc;

pub use point::Point;
pub(crate) use reduced::Reduced;
pub(crate) use tangent::Tangent;
pub use tiers::Tiers;

use crate::algebra::{Extended, Monotone, Real, Value};
use crate::arith::Interval;
use crate::bezier::BezierEnclosure;
use crate::collections::Bounds;
use crate::context::{Cached, Work};
use crate::curve::{
    Curve, DomainInterval, Map, Parametrized, Proper, Radical, RadicalBranch, RadicalPoint, Shape, Span,
};
use crate::error::{Result, error};
use crate::radical::SheetArc;

/// Bytes that an arc and its share of a graph take, measured on long random splines. Each degree
/// of each coordinate adds to them, mostly by its extremes.
const BYTES_PER_ARC: f64 = 1300.0;
const BYTES_PER_TERM: f64 = 100.0;

pub(crate) enum Source {
    Span(Arc<Span>),
    Rational {
        map: Arc<Map>,
        domain: Option<Arc<[DomainInterval]>>,
    },
    /// A branch by its index.
    RadicalBranch(Arc<Radical>, usize),
    RadicalPoint(Arc<Radical>, Box<RadicalPoint>),
}

/// A span of a spline, all of a rational curve, or a branch or an isolated point of a square-root curve.
pub(crate) struct InputArc {
    pub member: u32,
    pub source: Source,
    /// The arc that this one continues without a jump.
    pub previous: Option<u32>,
    /// Whether another arc continues this one.
    pub is_continued: bool,
    pub is_constant: bool,
    /// Absent where the filters do not apply.
    pub bezier: Option<BezierEnclosure>,
    reduced: Cached<Box<Reduced>>,
}

impl InputArc {
    /// The arcs of all members, in order.
    pub fn all<'a>(members: impl Iterator<Item = &'a Curve>, work: &Work) -> Result<Vec<Self>> {
        let (mut arcs, mut bytes) = (Vec::<Self>::new(), 0.0);
        for (member, curve) in members.enumerate() {
            let arc = |source, is_constant, bezier| Self {
                member: member as u32,
                source,
                previous: None,
                is_continued: false,
                is_constant,
                bezier,
                reduced: Cached::default(),
            };
            let spline = match &curve.0 {
                Shape::Spline(spline) => spline,
                Shape::Rational { map, domain } => {
                    let source = Source::Rational { map: Arc::clone(map), domain: domain.clone() };
                    arcs.push(arc(source, map.is_constant(), None));
                    continue;
                }
                Shape::Implicit(_) => unreachable!("an implicit curve gets a parameter first"),
                Shape::Radical(radical) => {
                    let branches = (0..radical.body.branches.len())
                        .map(|index| Source::RadicalBranch(Arc::clone(radical), index));
                    arcs.extend(branches.map(|source| arc(source, false, None)));
                    let lone_points = radical.body.lone_points(work)?.into_iter();
                    arcs.extend(lone_points.map(|lone_point| {
                        arc(Source::RadicalPoint(Arc::clone(radical), lone_point.into()), true, None)
                    }));
                    continue;
                }
                Shape::Set(_) => unreachable!("the members of a set are no sets"),
            };
            let (first, count) = (arcs.len(), spline.point_count() - spline.degree);
            // The filters see three coordinates; any more bring the exact map of every span.
            let weight = if spline.dimension() > 3 { 3 } else { 1 };
            let terms = (weight * spline.degree * spline.dimension()) as f64;
            bytes += count as f64 * (BYTES_PER_ARC + BYTES_PER_TERM * terms);
            work.afford(bytes, "the graph of the spans")?;
            let mut spans = Vec::with_capacity(count);
            for span in Span::all(spline, work)? {
                if spans.len() % 4096 == 4095 {
                    work.check()?;
                }
                spans.push(Arc::new(span));
            }
            let last = first + spans.len() - 1;
            let of_span = |index: usize| {
                let span = &spans[index];
                let is_constant = span.is_constant(work)?;
                let bezier =
                    (work.uses_filters() && !is_constant).then(|| BezierEnclosure::new(span)).flatten();
                let previous =
                    span.continues.then(|| if index == 0 { last } else { first + index - 1 } as u32);
                Ok(Self { previous, ..arc(Source::Span(Arc::clone(span)), is_constant, bezier) })
            };
            let of_spans = |range: std::ops::Range<usize>| {
                let mut part = Vec::with_capacity(range.len());
                for index in range {
                    part.push(of_span(index)?);
                }
                Ok(part)
            };
            arcs.reserve(spans.len());
            let cost = spans.len() as f64 * (200.0 + 15.0 * (spline.degree * spline.degree) as f64);
            work.stream_chunks(spans.len(), cost, of_spans, |part| arcs.extend(part))?;
            for index in first..=last {
                if let Some(previous) = arcs[index].previous {
                    arcs[previous as usize].is_continued = true;
                }
            }
        }
        Ok(arcs)
    }

    pub fn span(&self) -> Option<&Arc<Span>> {
        match &self.source {
            Source::Span(span) => Some(span),
            _ => None,
        }
    }

    pub fn radical_branch(&self) -> Option<&RadicalBranch> {
        if let Source::RadicalBranch(radical, index) = &self.source {
            Some(&radical.body.branches[*index])
        } else {
            None
        }
    }

    /// The index of its branch among those of its member; 0 for any other arc.
    pub fn branch_index(&self) -> usize {
        if let Source::RadicalBranch(_, index) = &self.source { *index } else { 0 }
    }

    pub fn lone_point(&self) -> Option<&RadicalPoint> {
        if let Source::RadicalPoint(_, lone_point) = &self.source { Some(lone_point) } else { None }
    }

    /// For a part of a square-root curve, the proper form whose parameters it has, if any.
    pub fn radical_proper(&self) -> Option<&Proper> {
        match &self.source {
            Source::RadicalBranch(radical, _) | Source::RadicalPoint(radical, _) => radical.proper.as_ref(),
            _ => None,
        }
    }

    /// The span with its Bézier, if the filters apply.
    pub fn filtered(&self) -> Option<(&Arc<Span>, &BezierEnclosure)> {
        self.span().zip(self.bezier.as_ref())
    }

    /// Whether it is a rational curve that stands for all of its algebraic curve.
    pub fn is_whole(&self) -> bool {
        matches!(self.source, Source::Rational { domain: None, .. })
    }

    pub fn path(&self) -> Result<Arc<dyn Parametrized>> {
        match &self.source {
            Source::Span(span) => Ok(Arc::clone(span) as _),
            Source::Rational { map, .. } => Ok(Arc::clone(map) as _),
            _ => Err(no_rational_map()),
        }
    }

    pub fn map(&self, work: &Work) -> Result<&Map> {
        match &self.source {
            Source::Span(span) => span.map(work),
            Source::Rational { map, .. } => Ok(map),
            _ => Err(no_rational_map()),
        }
    }

    /// The ranges of its own parameter, in order.
    pub fn ranges(&self) -> smallvec::SmallVec<[[Extended; 2]; 1]> {
        match &self.source {
            Source::Span(_) => [[Real::ZERO.into(), Real::ONE.into()]].into(),
            Source::Rational { domain, .. } => domain
                .as_deref()
                .unwrap_or(&[DomainInterval::ALL])
                .iter()
                .map(DomainInterval::to_range)
                .collect(),
            Source::RadicalBranch(radical, index) => {
                [radical.body.branches[*index].monotone.domain.clone()].into()
            }
            Source::RadicalPoint(_, lone_point) => lone_point.rest.iter().cloned().collect(),
        }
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
        Ok(self.reduced.get(|| Reduced::new(self, work).map(Box::new))?)
    }

    /// The arc as arcs on a radical map, for meeting a branch. Their parameter is the proper one.
    pub fn arcs(&self, work: &Work) -> Result<&[SheetArc]> {
        self.radical_branch()
            .map_or_else(|| self.reduced(work)?.arcs(work), |branch| Ok(std::slice::from_ref(&branch.arc)))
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
        let curve = Curve(Shape::Rational { map: Arc::clone(&reduced.map), domain: None });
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
        Ok((Point::on(self.path()?, own.to_value(), work)?, false))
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
        let side = |function: &crate::algebra::Fraction| {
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
        Ok(a.map(work)?.at(&side.into()) == b.map(work)?.at(&other_side.into()))
    }
}

fn no_rational_map() -> crate::Error {
    error!(Internal, "a square-root curve has no rational map")
}

/// The parameter 0 or 1 of a span.
pub(crate) fn span_end(side: usize) -> Extended {
    Real::from_double(side as f64).into()
}
