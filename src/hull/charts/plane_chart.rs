//! Any member of a plane curve as Bézier charts, so that the filters serve all of them.
//!
//! This file asks for the kind of each member, and for whether a chart's coefficients have a square root.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::derivative::ChartDerivative;
use super::integrands::Integrands;
use super::quadrant::{Frame, Quantity};
use super::radicand::{RootChart, RootPart, root_parts};
use super::rational::{BezierPart, add_charts, inner_nature};
use super::supporting_curve::Carrier;
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Function, Monotone, Real, Surd, real_roots_within};
use crate::arc::{InputArc, Point};
use crate::arith::{Ball, Interval};
use crate::bezier::{BezierEnclosure, Hodograph};
use crate::context::{Cached, Work};
use crate::curve::{Curve, DomainInterval, Homogeneous, Radical, Recipe, Shape, Span};
use crate::error::{Result, ensure, error};
use crate::hull::errors::unbounded;
use crate::hull::point_type::Nature;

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
    to_member: Option<Fraction>,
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
    /// The charts of all members, by member and then by parameter, those with a root last. `keep` sees the arcs
    /// of the others and says which to use.
    pub fn all(
        curve: &Curve,
        keep: impl FnOnce(&[InputArc]) -> Result<Vec<bool>>,
        work: &Work,
    ) -> Result<Vec<Arc<Self>>> {
        let (mut parts, mut with_roots) = (Vec::<BezierPart>::new(), Vec::new());
        for (member, curve) in curve.members().iter().enumerate() {
            match &curve.0 {
                Shape::Rational { map, domain } => {
                    let intervals = domain.as_deref().unwrap_or(&[DomainInterval::ALL]);
                    add_charts(member, map, intervals, &mut parts, work)?;
                }
                Shape::Radical(radical) => with_roots.push((member, radicand_parts(member, radical, work)?)),
                _ => {
                    parts.push(BezierPart { curve: curve.clone(), member, restriction: None, previous: None })
                }
            }
        }
        let arcs = InputArc::all(parts.iter().map(|part| &part.curve), work)?;
        let kept = keep(&arcs)?;
        let mut arc_of_part = vec![0; parts.len()];
        arcs.iter().enumerate().for_each(|(index, arc)| arc_of_part[arc.member as usize] = index);
        let number =
            |count: &mut usize, &is_kept: &bool| Some(is_kept.then(|| std::mem::replace(count, *count + 1)));
        let number_of: Vec<Option<usize>> = kept.iter().scan(0, number).collect();

        let stretch = |arc: InputArc| {
            work.check()?;
            let part = &parts[arc.member as usize];
            let previous =
                part.previous.map(|part| arc_of_part[part]).or(arc.previous.map(|index| index as usize));
            let span = arc.span().ok_or_else(|| error!(Internal, "a chart is no span"))?;
            let (degree, knot) = (span.spline.degree, span.controls().end - 1);
            let is_smooth = part.restriction.is_some()
                || (degree > 1 && !span.spline.knots_are_equal(knot + 1 - degree, knot));
            let hodograph = match (arc.bezier.as_ref().filter(|_| degree > 1), &part.restriction) {
                (Some(patch), Some(restriction)) => {
                    Some(Hodograph::with_slopes(patch, |axis| restriction.slope(axis, work))?)
                }
                (patch, _) => patch.map(Hodograph::new),
            };
            let (member, to_member, previous) = (
                part.member,
                part.restriction.as_ref().map(|restriction| restriction.map.clone()),
                previous.and_then(|index| number_of[index]),
            );
            Ok(Arc::new(Self {
                track: Track::Rational(arc),
                member,
                to_member,
                carrier: part.restriction.as_ref().map(|restriction| Arc::clone(&restriction.carrier)),
                previous,
                is_smooth,
                hodograph,
                homogeneous: Cached::default(),
            }))
        };
        let kept = arcs.into_iter().zip(kept).filter(|(_, is_kept)| *is_kept);
        let mut all = kept.map(|(arc, _)| stretch(arc)).collect::<Result<Vec<_>>>()?;
        for (member, parts) in with_roots {
            let first = all.len();
            all.extend(parts.into_iter().map(|RootPart { chart, map, hodograph, previous }| {
                Arc::new(Self {
                    track: Track::Root(Box::new(chart)),
                    member,
                    to_member: Some(map),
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

    /// For common tangents, which need the equations of both charts.
    pub fn root(&self) -> Option<&RootChart> {
        if let Track::Root(chart) = &self.track { Some(chart) } else { None }
    }

    /// Fails if it has a [`root`](Self::root).
    pub fn arc(&self) -> Result<&InputArc> {
        match &self.track {
            Track::Rational(arc) => Ok(arc),
            Track::Root(_) => Err(error!(Internal, "a chart has no rational coefficients")),
        }
    }

    /// Likewise.
    pub fn homogeneous(&self, work: &Work) -> Result<&Homogeneous> {
        Ok(self.homogeneous.get(|| Homogeneous::new(self.arc()?.map(work)?, work).map(Box::new))?)
    }

    pub fn span(&self) -> Option<&Arc<Span>> {
        if let Track::Rational(arc) = &self.track { arc.span() } else { None }
    }

    pub fn patch(&self) -> Option<&BezierEnclosure> {
        match &self.track {
            Track::Rational(arc) => arc.bezier.as_ref(),
            Track::Root(chart) => chart.patch.as_ref(),
        }
    }

    pub fn is_constant(&self) -> bool {
        match &self.track {
            Track::Rational(arc) => arc.is_constant,
            Track::Root(chart) => chart.form.degree() == 0,
        }
    }

    /// The point, and whether doubles alone gave it.
    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        match &self.track {
            Track::Rational(arc) => arc.point(&t.clone().into(), work),
            Track::Root(chart) => Ok((Point::from_coordinates(&chart.coordinates(t, work)?), false)),
        }
    }

    fn carrier(&self) -> Option<&Carrier> {
        self.carrier.as_deref()
    }

    /// The value at `t` of a function that is finite there. Its variable is the carrier's if there is one.
    fn image(&self, function: &Fraction, t: &Real, work: &Work) -> Result<Real> {
        let Some(to_member) = &self.to_member else { return function.image(t, work) };
        match to_member.value(&t.clone().into(), work)? {
            Some(outer) => function.image(&outer, work),
            None => {
                function.at_infinity().map(Real::from).ok_or_else(|| error!(Internal, "a chart has a pole"))
            }
        }
    }

    pub fn coordinates(&self, t: &Real, work: &Work) -> Result<[Real; 2]> {
        match &self.track {
            Track::Rational(arc) => {
                let map = self.carrier().map_or_else(|| arc.map(work), |carrier| Ok(&carrier.map))?;
                Ok([self.image(&map.0[0], t, work)?, self.image(&map.0[1], t, work)?])
            }
            Track::Root(chart) => chart.coordinates(t, work),
        }
    }

    /// The zeros of a derivative in a window, and perhaps others; `None` if it is zero.
    pub fn zeros(&self, rate: ChartDerivative, window: Interval, work: &Work) -> Result<Option<Vec<Real>>> {
        if let Some(chart) = self.root() {
            return chart.zeros(rate, work);
        }
        if let Some((carrier, to_member)) = self.carrier().zip(self.to_member.as_ref()) {
            return carrier.zeros_on(to_member, rate, window, work);
        }
        let poly = Some(rate.of(self.homogeneous(work)?, work)?).filter(|poly| !poly.is_zero());
        poly.map(|poly| real_roots_within(&poly, window, work)).transpose()
    }

    /// The signs of all three rates.
    pub fn signs_at(&self, t: &Rational, work: &Work) -> Result<[Ordering; 3]> {
        let sign = |rate: ChartDerivative| rate.of(self.homogeneous(work)?, work).map(|poly| poly.sign_at(t));
        self.root().map_or_else(
            || Ok([sign(ChartDerivative::X)?, sign(ChartDerivative::Y)?, sign(ChartDerivative::Curvature)?]),
            |chart| Ok(chart.signs_at(t)),
        )
    }

    /// The type of the point at a parameter that is no end and no knot.
    pub fn inner_nature(&self, t: &Real, work: &Work) -> Result<Nature> {
        match &self.track {
            Track::Rational(arc) => inner_nature(arc, t, work),
            // A member with a root is proper, so it never turns back.
            Track::Root(chart) => Ok(if chart.stops_at(t, work)? { Nature::Cusp } else { Nature::Smooth }),
        }
    }

    /// A `tilt` comes from a space hull, which takes no curve with a root.
    pub fn integrands(
        &self,
        origin: &[Rational; 2],
        tilt: Option<&[Rational; 2]>,
        precision: i64,
        work: &Work,
    ) -> Result<Integrands> {
        match &self.track {
            Track::Rational(_) => {
                Integrands::rational(self.homogeneous(work)?, origin, tilt, precision, work)
            }
            Track::Root(chart) => Integrands::with_root(&chart.form, origin, precision, work),
        }
    }

    /// Whether it is part of a rational member, so that its junctions are no knots.
    pub fn is_restriction(&self) -> bool {
        self.to_member.is_some()
    }

    /// The member's parameter for one of the stretch's own.
    pub fn member_parameter(&self, own: &Real, work: &Work) -> Result<Extended> {
        let Some(to_member) = &self.to_member else {
            return Ok(self.arc()?.member_parameter(&own.clone().into()));
        };
        if let Some(own) = own.as_rational() {
            return Ok(to_member.at(&own).map_or(Extended::infinity(own != 0), Extended::from));
        }
        let ball = to_member.enclose(&Ball::from_interval(own.enclosure()), BASE_PRECISION, work)?;
        if ball.accuracy() < PARAMETER_BITS {
            return Ok(to_member.image(own, work)?.into());
        }
        let (to_member, own) = (to_member.clone(), own.clone());
        Ok(Real::deferred(ball.to_f64(), ball.to_interval(), move |work| to_member.image(&own, work)).into())
    }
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

fn radicand_parts(member: usize, radical: &Radical, work: &Work) -> Result<Vec<RootPart>> {
    let (coordinates, domain) = match &radical.recipe {
        Recipe::Radicand { coordinates, domain } => (coordinates, domain),
        Recipe::Line { .. } => return Err(unbounded(member, &Extended::PositiveInfinity, work)),
        _ => {
            return Err(error!(
                Unsupported,
                "a hull takes no curve with the square root of a function, such as an equation without a real rational parametrization"
            ));
        }
    };
    ensure!(
        radical.is_proper(),
        Unsupported,
        "a hull takes a curve with a radicand only if its parametrization is proper"
    );
    root_parts(member, coordinates, domain.as_deref().unwrap_or(&[DomainInterval::ALL]), work)
}

/// A chart in the coordinates of one quadrant, which evaluates each [`Quantity`].
pub(crate) struct TurnedChart {
    pub stretch: Arc<Stretch>,
    pub quadrant: usize,
    /// Otherwise it serves a corner, and has only X and D.
    has_tangent: bool,
    frame: Cached<Box<Frame>>,
    root_frame: Cached<Box<Frame<Surd>>>,
}

impl TurnedChart {
    pub fn new(stretch: Arc<Stretch>, quadrant: usize, has_tangent: bool) -> Self {
        Self { stretch, quadrant, has_tangent, frame: Cached::default(), root_frame: Cached::default() }
    }

    /// For a stretch with rational coefficients.
    pub fn frame(&self, work: &Work) -> Result<&Frame> {
        Ok(self.frame.get(|| {
            Frame::new(self.stretch.homogeneous(work)?, self.quadrant, self.has_tangent, work).map(Box::new)
        })?)
    }

    /// The same in the variable that [`Stretch::image`] takes.
    fn shortest_frame(&self, work: &Work) -> Result<&Frame> {
        let Some(carrier) = self.stretch.carrier() else { return self.frame(work) };
        let shared = &carrier.frames[self.quadrant][usize::from(self.has_tangent)];
        Ok(shared.get(|| Frame::new(&carrier.form, self.quadrant, self.has_tangent, work).map(Box::new))?)
    }

    fn root_frame(&self, work: &Work) -> Result<Option<&Frame<Surd>>> {
        let Some(chart) = self.stretch.root() else { return Ok(None) };
        Ok(Some(
            self.root_frame.get(|| chart.form.frame(self.quadrant, self.has_tangent, work).map(Box::new))?,
        ))
    }

    pub fn value(&self, quantity: Quantity, t: &Real, work: &Work) -> Result<Real> {
        match self.root_frame(work)? {
            Some(frame) => frame.of(quantity).image(t, work),
            None => self.stretch.image(self.shortest_frame(work)?.of(quantity), t, work),
        }
    }

    pub fn enclose(&self, quantity: Quantity, t: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        match self.root_frame(work)? {
            Some(frame) => frame.of(quantity).enclose(t, precision, work),
            None => self.frame(work)?.of(quantity).enclose(t, precision, work),
        }
    }

    /// The parameter strictly inside `range` at which a quantity that is monotone there has a value.
    pub fn invert(&self, quantity: Quantity, range: &Monotone, value: &Real, work: &Work) -> Result<Real> {
        match self.root_frame(work)? {
            Some(frame) => range.invert(frame.of(quantity), value, work),
            None => range.invert(self.frame(work)?.of(quantity), value, work),
        }
    }

    /// The height of the point at `t`, for a normal that need not be its own.
    pub fn point_height(&self, t: &Real, u: &Real, work: &Work) -> Result<Real> {
        let Some(u) = u.as_rational().map(|u| Fraction::from(&u)) else {
            return self
                .value(Quantity::X, t, work)?
                .plus(&self.value(Quantity::D, t, work)?.times(u, work)?, work);
        };
        if let Some(Frame { x, d, .. }) = self.root_frame(work)? {
            return x.add(&d.mul(&Surd::rational(&u, &d.p), work)?, work)?.image(t, work);
        }
        let Frame { x, d, .. } = self.shortest_frame(work)?;
        self.stretch.image(&x.add(&d.mul(&u, work)?, work)?, t, work)
    }
}
