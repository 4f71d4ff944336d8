//! Any member of a plane curve as Bézier charts, so that the filters serve all of them.
//!
//! This file asks for the kind of each member, and for whether a chart's coefficients have a square root.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::derivative::ChartDerivative;
use super::integrands::Integrands;
use super::quadrant::{QuadrantFunctions, Quantity};
use super::radicand::{RootChart, RootPart, root_parts};
use super::rational::{BezierPart, add_charts, inner_point_type};
use super::supporting_curve::RationalSupportingCurve;
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Function, Monotone, Real, Surd, real_roots_within};
use crate::arc::{InputArc, Point};
use crate::arith::{Ball, Interval};
use crate::bezier::{BezierEnclosure, Hodograph};
use crate::context::{Cached, Work};
use crate::curve::{Curve, DomainInterval, Homogeneous, Radical, Recipe, Span};
use crate::error::{Result, ensure, error};
use crate::hull::errors::unbounded;
use crate::hull::point_type::PointType;

/// A parameter that doubles give with fewer correct bits is refined at once.
const PARAMETER_BITS: i64 = 38;

/// Only the rare kind is boxed.
#[expect(clippy::large_enum_variant)]
enum Coefficients {
    Rational(InputArc),
    /// With coefficients in ℚ(√D).
    Root(Box<RootChart>),
}

/// A span of a spline, or a Bézier that is a part of a rational member.
pub(crate) struct PlaneChart {
    coefficients: Coefficients,
    pub member: usize,
    /// For a part of a rational member: the map to its parameter.
    to_member: Option<Fraction>,
    /// For such a part, unless it has a root.
    supporting_curve: Option<Arc<RationalSupportingCurve>>,
    /// The chart that this one continues.
    pub previous: Option<usize>,
    /// Whether the derivative is continuous from there, up to a positive factor.
    pub is_smooth: bool,
    /// Absent where the filters do not apply, and for straight segments.
    pub hodograph: Option<Hodograph>,
    homogeneous: Cached<Box<Homogeneous>>,
}

impl PlaneChart {
    /// The charts of all members, by member and then by parameter, those with a root last. `keep` sees
    /// the arcs of the others and says which to use.
    pub fn all(
        curve: &Curve,
        keep: impl FnOnce(&[InputArc]) -> Result<Vec<bool>>,
        work: &Work,
    ) -> Result<Vec<Arc<Self>>> {
        let (mut parts, mut with_roots) = (Vec::<BezierPart>::new(), Vec::new());
        for (member, curve) in curve.members().iter().enumerate() {
            if let Some((map, domain)) = curve.rational_map() {
                add_charts(member, map, domain.unwrap_or(&[DomainInterval::ALL]), &mut parts, work)?;
            } else if let Some(radical) = curve.radical() {
                with_roots.push((member, radicand_parts(member, radical, work)?));
            } else {
                parts.push(BezierPart { curve: curve.clone(), member, restriction: None, previous: None });
            }
        }
        let arcs = InputArc::all(parts.iter().map(|part| &part.curve), work)?;
        let kept = keep(&arcs)?;
        let mut arc_of_part = vec![0; parts.len()];
        arcs.iter().enumerate().for_each(|(index, arc)| arc_of_part[arc.member as usize] = index);
        let number =
            |count: &mut usize, &is_kept: &bool| Some(is_kept.then(|| std::mem::replace(count, *count + 1)));
        let number_of: Vec<Option<usize>> = kept.iter().scan(0, number).collect();

        let rational = |arc: InputArc| {
            work.check()?;
            let part = &parts[arc.member as usize];
            let previous =
                part.previous.map(|part| arc_of_part[part]).or(arc.previous.map(|index| index as usize));
            let span = arc.span().ok_or_else(|| error!(Internal, "a chart is no span"))?;
            let (degree, knot) = (span.spline.degree, span.controls().end - 1);
            let is_smooth = part.restriction.is_some()
                || (degree > 1 && !span.spline.knots_are_equal(knot + 1 - degree, knot));
            let hodograph = match (arc.bezier.as_ref().filter(|_| degree > 1), &part.restriction) {
                (Some(enclosure), Some(restriction)) => {
                    Some(Hodograph::with_slopes(enclosure, |axis| restriction.slope(axis, work))?)
                }
                (enclosure, _) => enclosure.map(Hodograph::new),
            };
            let (member, to_member, previous) = (
                part.member,
                part.restriction.as_ref().map(|restriction| restriction.map.clone()),
                previous.and_then(|index| number_of[index]),
            );
            Ok(Arc::new(Self {
                coefficients: Coefficients::Rational(arc),
                member,
                to_member,
                supporting_curve: part
                    .restriction
                    .as_ref()
                    .map(|restriction| Arc::clone(&restriction.supporting_curve)),
                previous,
                is_smooth,
                hodograph,
                homogeneous: Cached::default(),
            }))
        };
        let kept = arcs.into_iter().zip(kept).filter(|(_, is_kept)| *is_kept);
        let mut all = kept.map(|(arc, _)| rational(arc)).collect::<Result<Vec<_>>>()?;
        for (member, parts) in with_roots {
            let first = all.len();
            all.extend(parts.into_iter().map(|RootPart { chart: root, map, hodograph, previous }| {
                Arc::new(Self {
                    coefficients: Coefficients::Root(Box::new(root)),
                    member,
                    to_member: Some(map),
                    supporting_curve: None,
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
        if let Coefficients::Root(root) = &self.coefficients { Some(root) } else { None }
    }

    /// Fails if it has a [`root`](Self::root).
    pub fn arc(&self) -> Result<&InputArc> {
        match &self.coefficients {
            Coefficients::Rational(arc) => Ok(arc),
            Coefficients::Root(_) => Err(error!(Internal, "a chart has no rational coefficients")),
        }
    }

    /// Likewise.
    pub fn homogeneous(&self, work: &Work) -> Result<&Homogeneous> {
        Ok(self.homogeneous.get(|| Homogeneous::new(self.arc()?.map(work)?, work).map(Box::new))?)
    }

    pub fn span(&self) -> Option<&Arc<Span>> {
        if let Coefficients::Rational(arc) = &self.coefficients { arc.span() } else { None }
    }

    pub fn enclosure(&self) -> Option<&BezierEnclosure> {
        match &self.coefficients {
            Coefficients::Rational(arc) => arc.bezier.as_ref(),
            Coefficients::Root(root) => root.enclosure.as_ref(),
        }
    }

    pub fn is_constant(&self) -> bool {
        match &self.coefficients {
            Coefficients::Rational(arc) => arc.is_constant,
            Coefficients::Root(root) => root.form.degree() == 0,
        }
    }

    /// The point, and whether doubles alone gave it.
    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        match &self.coefficients {
            Coefficients::Rational(arc) => arc.point(&t.clone().into(), work),
            Coefficients::Root(root) => Ok((Point::from_coordinates(&root.coordinates(t, work)?), false)),
        }
    }

    fn supporting_curve(&self) -> Option<&RationalSupportingCurve> {
        self.supporting_curve.as_deref()
    }

    /// The value at `t` of a function that is finite there. Its variable is the supporting curve's if
    /// there is one.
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
        match &self.coefficients {
            Coefficients::Rational(arc) => {
                let map = self
                    .supporting_curve()
                    .map_or_else(|| arc.map(work), |supporting_curve| Ok(&supporting_curve.map))?;
                Ok([self.image(&map.0[0], t, work)?, self.image(&map.0[1], t, work)?])
            }
            Coefficients::Root(root) => root.coordinates(t, work),
        }
    }

    /// The zeros of a derivative in a window, and perhaps others; `None` if it is zero.
    pub fn zeros(
        &self,
        derivative: ChartDerivative,
        window: Interval,
        work: &Work,
    ) -> Result<Option<Vec<Real>>> {
        if let Some(root) = self.root() {
            return root.zeros(derivative, work);
        }
        if let Some((supporting_curve, to_member)) = self.supporting_curve().zip(self.to_member.as_ref()) {
            return supporting_curve.zeros_on(to_member, derivative, window, work);
        }
        let poly = Some(derivative.of(self.homogeneous(work)?, work)?).filter(|poly| !poly.is_zero());
        poly.map(|poly| real_roots_within(&poly, window, work)).transpose()
    }

    /// The signs of all three derivatives.
    pub fn signs_at(&self, t: &Rational, work: &Work) -> Result<[Ordering; 3]> {
        let sign = |derivative: ChartDerivative| {
            derivative.of(self.homogeneous(work)?, work).map(|poly| poly.sign_at(t))
        };
        self.root().map_or_else(
            || Ok([sign(ChartDerivative::X)?, sign(ChartDerivative::Y)?, sign(ChartDerivative::Curvature)?]),
            |root| Ok(root.signs_at(t)),
        )
    }

    /// The type of the point at a parameter that is no end and no knot.
    pub fn inner_point_type(&self, t: &Real, work: &Work) -> Result<PointType> {
        match &self.coefficients {
            Coefficients::Rational(arc) => inner_point_type(arc, t, work),
            // A member with a root is proper, so it never turns back.
            Coefficients::Root(root) => {
                Ok(if root.stops_at(t, work)? { PointType::Cusp } else { PointType::Smooth })
            }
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
        match &self.coefficients {
            Coefficients::Rational(_) => {
                Integrands::rational(self.homogeneous(work)?, origin, tilt, precision, work)
            }
            Coefficients::Root(root) => Integrands::with_root(&root.form, origin, precision, work),
        }
    }

    /// Whether it is part of a rational member, so that its junctions are no knots.
    pub fn is_restriction(&self) -> bool {
        self.to_member.is_some()
    }

    /// The member's parameter for one of the chart's own.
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

/// The chart that continues each one.
pub(crate) fn following(charts: &[Arc<PlaneChart>]) -> Vec<Option<usize>> {
    let mut following = vec![None; charts.len()];
    for (index, chart) in charts.iter().enumerate() {
        if let Some(before) = chart.previous {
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
    pub chart: Arc<PlaneChart>,
    pub quadrant: usize,
    /// Otherwise it serves a corner, and has only X and D.
    has_tangent: bool,
    functions: Cached<Box<QuadrantFunctions>>,
    root_functions: Cached<Box<QuadrantFunctions<Surd>>>,
}

impl TurnedChart {
    pub fn new(chart: Arc<PlaneChart>, quadrant: usize, has_tangent: bool) -> Self {
        Self { chart, quadrant, has_tangent, functions: Cached::default(), root_functions: Cached::default() }
    }

    /// For a chart with rational coefficients.
    pub fn functions(&self, work: &Work) -> Result<&QuadrantFunctions> {
        Ok(self.functions.get(|| {
            QuadrantFunctions::new(self.chart.homogeneous(work)?, self.quadrant, self.has_tangent, work)
                .map(Box::new)
        })?)
    }

    /// The same in the variable that [`PlaneChart::image`] takes.
    fn shortest_functions(&self, work: &Work) -> Result<&QuadrantFunctions> {
        let Some(supporting_curve) = self.chart.supporting_curve() else { return self.functions(work) };
        let shared = &supporting_curve.functions[self.quadrant][usize::from(self.has_tangent)];
        Ok(shared.get(|| {
            QuadrantFunctions::new(&supporting_curve.form, self.quadrant, self.has_tangent, work)
                .map(Box::new)
        })?)
    }

    fn root_functions(&self, work: &Work) -> Result<Option<&QuadrantFunctions<Surd>>> {
        let Some(root) = self.chart.root() else { return Ok(None) };
        Ok(Some(
            self.root_functions
                .get(|| root.form.functions(self.quadrant, self.has_tangent, work).map(Box::new))?,
        ))
    }

    pub fn value(&self, quantity: Quantity, t: &Real, work: &Work) -> Result<Real> {
        match self.root_functions(work)? {
            Some(functions) => functions.of(quantity).image(t, work),
            None => self.chart.image(self.shortest_functions(work)?.of(quantity), t, work),
        }
    }

    pub fn enclose(&self, quantity: Quantity, t: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        match self.root_functions(work)? {
            Some(functions) => functions.of(quantity).enclose(t, precision, work),
            None => self.functions(work)?.of(quantity).enclose(t, precision, work),
        }
    }

    /// The parameter strictly inside `range` at which a quantity that is monotone there has a value.
    pub fn invert(&self, quantity: Quantity, range: &Monotone, value: &Real, work: &Work) -> Result<Real> {
        match self.root_functions(work)? {
            Some(functions) => range.invert(functions.of(quantity), value, work),
            None => range.invert(self.functions(work)?.of(quantity), value, work),
        }
    }

    /// The height of the point at `t`, for a normal that need not be its own.
    pub fn point_height(&self, t: &Real, u: &Real, work: &Work) -> Result<Real> {
        let Some(u) = u.as_rational().map(|u| Fraction::from(&u)) else {
            return self
                .value(Quantity::X, t, work)?
                .plus(&self.value(Quantity::D, t, work)?.times(u, work)?, work);
        };
        if let Some(QuadrantFunctions { x, d, .. }) = self.root_functions(work)? {
            return x.add(&d.mul(&Surd::rational(&u, &d.p), work)?, work)?.image(t, work);
        }
        let QuadrantFunctions { x, d, .. } = self.shortest_functions(work)?;
        self.chart.image(&x.add(&d.mul(&u, work)?, work)?, t, work)
    }
}
