//! A plane curve as spans, so that the filters serve rational members too.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::radicand::{RootChart, RootPart, root_parts};
use super::rational::{Part, add_charts};
use super::supporting_curve::{Carrier, rate_of};
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Real, real_roots_within};
use crate::arc::{InputArc, Point};
use crate::arith::{Ball, Interval};
use crate::bezier::{BezierEnclosure, Hodograph};
use crate::context::{Cached, Work};
use crate::curve::{Curve, DomainInterval, Homogeneous, Shape, Span};
use crate::error::{Result, error};

/// A parameter that doubles give with fewer correct bits is refined at once.
const PARAMETER_BITS: i64 = 38;

/// Only the rare kind is boxed.
#[expect(clippy::large_enum_variant)]
enum Track {
    Rational(InputArc),
    /// With coefficients in ℚ(√D).
    Root(Box<RootChart>),
}

/// A span of a spline, or a Bézier that is a part of a rational member.
pub(crate) struct Stretch {
    track: Track,
    pub member: usize,
    /// For a part of a rational member: the map to its parameter.
    chart: Option<Fraction>,
    /// For such a part, unless it has a root.
    carrier: Option<Arc<Carrier>>,
    /// The stretch that this one continues.
    pub previous: Option<usize>,
    /// Whether the derivative is continuous from there, up to a positive factor.
    pub is_smooth: bool,
    /// Absent where the filters do not apply, and for straight segments.
    pub hodograph: Option<Hodograph>,
    homogeneous: Cached<Box<Homogeneous>>,
}

impl Stretch {
    pub fn root(&self) -> Option<&RootChart> {
        if let Track::Root(chart) = &self.track { Some(chart) } else { None }
    }

    /// Fails if it has a [`root`](Self::root).
    pub fn piece(&self) -> Result<&InputArc> {
        match &self.track {
            Track::Rational(piece) => Ok(piece),
            Track::Root(_) => Err(error!(Internal, "a stretch has no rational coefficients")),
        }
    }

    /// Likewise.
    pub fn homogeneous(&self, work: &Work) -> Result<&Homogeneous> {
        Ok(self.homogeneous.get(|| Homogeneous::new(self.piece()?.map(work)?, work).map(Box::new))?)
    }

    pub fn span(&self) -> Option<&Arc<Span>> {
        if let Track::Rational(piece) = &self.track { piece.span() } else { None }
    }

    pub fn patch(&self) -> Option<&BezierEnclosure> {
        match &self.track {
            Track::Rational(piece) => piece.bezier.as_ref(),
            Track::Root(chart) => chart.patch.as_ref(),
        }
    }

    pub fn is_constant(&self) -> bool {
        match &self.track {
            Track::Rational(piece) => piece.is_constant,
            Track::Root(chart) => chart.form.degree() == 0,
        }
    }

    /// The point, and whether doubles alone gave it.
    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        match &self.track {
            Track::Rational(piece) => piece.point(&t.clone().into(), work),
            Track::Root(chart) => Ok((Point::from_coordinates(&chart.coordinates(t, work)?), false)),
        }
    }

    pub fn carrier(&self) -> Option<&Carrier> {
        self.carrier.as_deref()
    }

    /// The value at `t` of a function that is finite there. Its variable is the carrier's if there is one.
    pub fn image(&self, function: &Fraction, t: &Real, work: &Work) -> Result<Real> {
        let Some(chart) = &self.chart else { return function.image(t, work) };
        match chart.value(&t.clone().into(), work)? {
            Some(outer) => function.image(&outer, work),
            None => {
                function.at_infinity().map(Real::from).ok_or_else(|| error!(Internal, "a chart has a pole"))
            }
        }
    }

    pub fn coordinates(&self, t: &Real, work: &Work) -> Result<[Real; 2]> {
        match &self.track {
            Track::Rational(piece) => {
                let map = self.carrier().map_or_else(|| piece.map(work), |carrier| Ok(&carrier.map))?;
                Ok([self.image(&map.0[0], t, work)?, self.image(&map.0[1], t, work)?])
            }
            Track::Root(chart) => chart.coordinates(t, work),
        }
    }

    /// The zeros of a [rate](rate_of) in a window, and perhaps others; `None` if it is zero.
    pub fn zeros(&self, rate: usize, window: Interval, work: &Work) -> Result<Option<Vec<Real>>> {
        if let Some(chart) = self.root() {
            return chart.zeros(rate, work);
        }
        if let Some((carrier, chart)) = self.carrier().zip(self.chart.as_ref()) {
            return carrier.zeros_on(chart, rate, window, work);
        }
        let poly = Some(rate_of(self.homogeneous(work)?, rate, work)?).filter(|poly| !poly.is_zero());
        poly.map(|poly| real_roots_within(&poly, window, work)).transpose()
    }

    /// The signs of all three rates.
    pub fn signs_at(&self, t: &Rational, work: &Work) -> Result<[Ordering; 3]> {
        let sign = |rate| rate_of(self.homogeneous(work)?, rate, work).map(|poly| poly.sign_at(t));
        self.root().map_or_else(|| Ok([sign(0)?, sign(1)?, sign(2)?]), |chart| Ok(chart.signs_at(t)))
    }

    /// Whether it is part of a rational member, so that its junctions are no knots.
    pub fn is_chart(&self) -> bool {
        self.chart.is_some()
    }

    /// The member's parameter for one of the stretch's own.
    pub fn member_parameter(&self, own: &Real, work: &Work) -> Result<Extended> {
        let Some(chart) = &self.chart else { return Ok(self.piece()?.member_parameter(&own.clone().into())) };
        if let Some(own) = own.as_rational() {
            return Ok(chart.at(&own).map_or(Extended::infinity(own != 0), Extended::from));
        }
        let ball = chart.enclose(&Ball::from_interval(own.enclosure()), BASE_PRECISION, work)?;
        if ball.accuracy() < PARAMETER_BITS {
            return Ok(chart.image(own, work)?.into());
        }
        let (chart, own) = (chart.clone(), own.clone());
        Ok(Real::deferred(ball.to_f64(), ball.to_interval(), move |work| chart.image(&own, work)).into())
    }
}

/// All stretches, by member and then by parameter, those with a root last. `keep` sees the pieces of the
/// others and says which to use.
pub(crate) fn stretches(
    curve: &Curve,
    keep: impl FnOnce(&[InputArc]) -> Result<Vec<bool>>,
    work: &Work,
) -> Result<Vec<Arc<Stretch>>> {
    let (mut parts, mut with_roots) = (Vec::<Part>::new(), Vec::new());
    for (member, curve) in curve.members().iter().enumerate() {
        match &curve.0 {
            Shape::Rational { map, domain } => {
                let intervals = domain.as_deref().unwrap_or(&[DomainInterval::ALL]);
                add_charts(member, map, intervals, &mut parts, work)?;
            }
            Shape::Radical(radical) => with_roots.push((member, root_parts(member, radical, work)?)),
            _ => parts.push(Part { curve: curve.clone(), member, chart: None, previous: None }),
        }
    }
    let pieces = InputArc::all(parts.iter().map(|part| &part.curve), work)?;
    let kept = keep(&pieces)?;
    let mut piece_of_part = vec![0; parts.len()];
    pieces.iter().enumerate().for_each(|(index, piece)| piece_of_part[piece.member as usize] = index);
    let number =
        |count: &mut usize, &is_kept: &bool| Some(is_kept.then(|| std::mem::replace(count, *count + 1)));
    let number_of: Vec<Option<usize>> = kept.iter().scan(0, number).collect();

    let stretch = |piece: InputArc| {
        work.check()?;
        let part = &parts[piece.member as usize];
        let previous =
            part.previous.map(|part| piece_of_part[part]).or(piece.previous.map(|index| index as usize));
        let span = piece.span().ok_or_else(|| error!(Internal, "a stretch is no span"))?;
        let (degree, knot) = (span.spline.degree, span.controls().end - 1);
        let is_smooth =
            part.chart.is_some() || (degree > 1 && !span.spline.knots_are_equal(knot + 1 - degree, knot));
        let hodograph = match (piece.bezier.as_ref().filter(|_| degree > 1), &part.chart) {
            (Some(patch), Some(chart)) => {
                Some(Hodograph::with_slopes(patch, |axis| chart.slope(axis, work))?)
            }
            (patch, _) => patch.map(Hodograph::new),
        };
        let (member, chart, previous) = (
            part.member,
            part.chart.as_ref().map(|chart| chart.map.clone()),
            previous.and_then(|index| number_of[index]),
        );
        Ok(Arc::new(Stretch {
            track: Track::Rational(piece),
            member,
            chart,
            carrier: part.chart.as_ref().map(|chart| Arc::clone(&chart.carrier)),
            previous,
            is_smooth,
            hodograph,
            homogeneous: Cached::default(),
        }))
    };
    let kept = pieces.into_iter().zip(kept).filter(|(_, is_kept)| *is_kept);
    let mut all = kept.map(|(piece, _)| stretch(piece)).collect::<Result<Vec<_>>>()?;
    for (member, parts) in with_roots {
        let first = all.len();
        all.extend(parts.into_iter().map(|RootPart { chart, map, hodograph, previous }| {
            Arc::new(Stretch {
                track: Track::Root(Box::new(chart)),
                member,
                chart: Some(map),
                carrier: None,
                previous: previous.map(|part| first + part),
                is_smooth: true,
                hodograph,
                homogeneous: Cached::default(),
            })
        }));
    }
    Ok(all)
}

/// The stretch that continues each one.
pub(crate) fn following(stretches: &[Arc<Stretch>]) -> Vec<Option<usize>> {
    let mut following = vec![None; stretches.len()];
    for (index, stretch) in stretches.iter().enumerate() {
        if let Some(before) = stretch.previous {
            following[before] = Some(index);
        }
    }
    following
}
