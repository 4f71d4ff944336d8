//! The geometry of an edge: one parametrization of it, and what encloses it.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::chain::Chain;
use super::coordinate::Coordinate;
use super::geometry::Geometry;
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Monotone, Real};
use crate::arith::{Ball, Int, Interval};
use crate::bezier::{Bezier, DOUBLE_BITS, Mixed, Number, unweighted};
use crate::context::{Cached, Work};
use crate::curve::{Body, Curve, Homogeneous, Map, Parametrized, Shape, Span, to_bezier};
use crate::error::{Result, error};
use crate::topology::{Edge, Topology, Trace};

/// Bézier points from doubles are kept if they are this narrow for their size. It only sets the effort.
const USABLE_WIDTH: f64 = 1e-10;

#[derive(Clone)]
enum Path {
    Span(Arc<Span>),
    Rational(Arc<Formula>),
    /// A square-root curve, and the index of a branch.
    RadicalBranch(Arc<Body>, usize),
}

/// A rational member.
struct Formula {
    map: Arc<Map>,
    terms: Cached<Terms>,
}

/// For each power of t, its coefficients in the numerators and in their common denominator.
struct Terms {
    exact: Vec<Int>,
    rounded: Vec<Interval>,
}

#[derive(Clone)]
pub(crate) struct CurveArc {
    path: Path,
    /// The member's parameters, or on a branch those of its radical map, in rising order.
    range: [Extended; 2],
    /// Whether the edge runs the same way.
    is_rising: bool,
}

/// Where an unbounded edge leaves a box.
#[derive(Clone)]
pub(crate) struct Exit {
    pub axis: usize,
    /// 0 for the lower bound, and 1 for the upper.
    pub side: usize,
    parameter: Real,
}

impl CurveArc {
    pub fn all(curve: &Curve, graph: &Topology, work: &Work) -> Result<Vec<Self>> {
        let mut members = curve.members().to_vec();
        graph.proper_curves().iter().for_each(|(member, proper)| members[*member] = proper.curve().clone());
        let formulas: Vec<_> = members.iter().map(Formula::of).collect();
        let course = |edge: &Edge| {
            let as_given = edge.ranges().find(|trace| formulas[trace.member()].is_none());
            let trace = as_given
                .or(edge.proper_ranges().next())
                .ok_or_else(|| error!(Internal, "an edge has no range"))?;
            Self::new(&members[trace.member()], formulas[trace.member()].clone(), trace, work)
        };
        let edges = graph.edges();
        let chunks = work.map_chunks(edges.len(), 300.0 * edges.len() as f64, |range| {
            edges[range].iter().map(course).collect::<Result<Vec<_>>>()
        })?;
        Ok(chunks.into_iter().flatten().collect())
    }

    /// The course of one trace, on the curve that its parameters belong to.
    pub fn along(member: &Curve, trace: &Trace, work: &Work) -> Result<Self> {
        Self::new(member, Formula::of(member), trace, work)
    }

    fn new(member: &Curve, formula: Option<Arc<Formula>>, trace: &Trace, work: &Work) -> Result<Self> {
        let is_rising = trace.from().order(trace.to(), work)?.is_lt();
        let mut range = [trace.from().clone(), trace.to().clone()];
        range.rotate_left(usize::from(!is_rising));
        if let Some(radical) = member.radical() {
            let branch = &radical.body.branches[trace.branch as usize];
            let mut range = [branch.map_parameter(&range[0], work)?, branch.map_parameter(&range[1], work)?];
            range.rotate_left(usize::from(!branch.monotone.rising));
            let path = Path::RadicalBranch(Arc::clone(&radical.body), trace.branch as usize);
            return Ok(Self { path, range, is_rising: is_rising == branch.monotone.rising });
        }
        let path = match (formula, &member.0, range[0].finite()) {
            (Some(formula), ..) => Path::Rational(formula),
            (_, Shape::Spline(spline), Some(start)) => {
                Path::Span(Arc::new(Span::starting_by(spline, |knot| Ok(knot.order(start, work)?.is_le()))?))
            }
            _ => return Err(error!(Internal, "an edge has no parametrization")),
        };
        Ok(Self { path, range, is_rising })
    }

    /// A coordinate as a function of the parameter of `range`.
    fn coordinate(&self, axis: usize, work: &Work) -> Result<Coordinate> {
        Ok(match &self.path {
            Path::Rational(formula) => Coordinate::Rational(formula.map.0[axis].clone()),
            Path::Span(span) => Coordinate::Rational(
                span.map(work)?.0[axis].after(&span.to_spline_parameter().inverse(), work)?,
            ),
            Path::RadicalBranch(body, branch) => {
                Coordinate::Radical(body.branches[*branch].arc.coordinates()[axis].clone())
            }
        })
    }

    /// A coordinate at a parameter; `None` where it is infinite.
    fn value(&self, axis: usize, at: &Extended, work: &Work) -> Result<Option<Real>> {
        let Path::RadicalBranch(body, branch) = &self.path else {
            return self.coordinate(axis, work)?.value(at, work);
        };
        let arc = &body.branches[*branch].arc;
        arc.map.coordinate(arc.sheet, axis, at, work)
    }

    fn finite_value(&self, axis: usize, t: &Real, work: &Work) -> Result<Real> {
        self.value(axis, &t.clone().into(), work)?
            .ok_or_else(|| error!(Internal, "an edge has a pole inside"))
    }

    /// A coordinate at a parameter inside the edge, and its derivative in the edge's direction.
    pub fn motion(&self, axis: usize, t: &Real, work: &Work) -> Result<(Real, Real)> {
        let Coordinate::Rational(function) = self.coordinate(axis, work)? else {
            return Err(error!(Internal, "a square-root curve has no exact view"));
        };
        let rate = Fraction::new(function.slope(work)?, work.power(function.denominator(), 2)?, work)?;
        Ok((function.image(t, work)?, if self.is_rising { rate } else { rate.neg() }.image(t, work)?))
    }

    /// How a coordinate changes as the parameter grows.
    fn trend(&self, axis: usize, function: &Coordinate, work: &Work) -> Result<Ordering> {
        match (function, &self.path) {
            (_, Path::RadicalBranch(body, branch)) => {
                Ok(body.branches[*branch].arc.way_out(&self.range[0], true, work)?.1[axis])
            }
            (Coordinate::Rational(function), _) if !function.is_constant() => {
                // A span that is not proper may rest for an instant.
                let (slope, mut inner) =
                    (function.slope(work)?, self.range[0].rational_below(&self.range[1], work)?);
                while slope.sign_at(&inner).is_eq() {
                    inner = self.range[0].rational_below(&inner.into(), work)?;
                }
                Ok(slope.sign_at(&inner))
            }
            _ => Ok(Ordering::Equal),
        }
    }

    /// A coordinate with the subarc on which the edge has it; `None` if it is constant.
    fn monotone(&self, axis: usize, work: &Work) -> Result<(Coordinate, Option<Monotone>)> {
        let function = self.coordinate(axis, work)?;
        let rising = match self.trend(axis, &function, work)? {
            Ordering::Equal => return Ok((function, None)),
            trend => trend.is_gt(),
        };
        let end = |side: usize| {
            Ok(function
                .value(&self.range[usize::from(rising == (side == 1))], work)?
                .map_or(Extended::infinity(side == 1), Extended::from))
        };
        let subarc = Monotone { domain: self.range.clone(), image: [end(0)?, end(1)?], rising };
        Ok((function, Some(subarc)))
    }

    /// For the start (0) or the end (1) of the edge, which runs to infinity in about this direction.
    /// At a corner the last axis wins.
    pub fn exit(&self, end: usize, direction: &[f64], sides: &[[Real; 2]], work: &Work) -> Result<Exit> {
        // Inverting a coordinate is dear, so the likeliest axis goes first and the others are only checked.
        let mut axes: Vec<usize> = (0..sides.len()).collect();
        axes.sort_by(|&a, &b| direction[b].abs().total_cmp(&direction[a].abs()));
        let mut first: Option<Exit> = None;
        for axis in axes {
            if let Some(exit) = &first {
                let (x, [lo, hi]) = (self.finite_value(axis, &exit.parameter, work)?, &sides[axis]);
                let inside = x.order(lo, work)?.min(hi.order(&x, work)?);
                if inside.then(exit.axis.cmp(&axis)).is_gt() {
                    continue;
                }
            }
            let (function, Some(subarc)) = self.monotone(axis, work)? else { continue };
            let side = usize::from(subarc.rising == (self.is_rising == (end == 1)));
            let bound = &sides[axis][side];
            if subarc.image[side].order(&bound.clone().into(), work)?
                == [Ordering::Less, Ordering::Greater][side]
            {
                first = Some(Exit { axis, side, parameter: subarc.invert(&function, bound, work)? });
            }
        }
        first.ok_or_else(|| error!(Internal, "an unbounded edge stays in the box"))
    }

    /// Where the edge has the coordinate `level` on `axis`.
    pub fn section(&self, axis: usize, level: &Real, work: &Work) -> Result<Option<Section>> {
        let ((function, subarc), (_, across)) = (self.monotone(axis, work)?, self.monotone(1 - axis, work)?);
        let Some(subarc) = subarc else {
            let extent = across.map(|across| across.image);
            let is_level = self.finite_value(axis, &Real::ZERO, work)?.order(level, work)?.is_eq();
            return Ok(extent.filter(|_| is_level).map(Section::Along));
        };
        let Some(t) = subarc.find(&function, level, work)? else { return Ok(None) };
        let is_top = subarc.image[1].order(&level.clone().into(), work)?.is_eq();
        let slope = across.as_ref().map_or(Ordering::Equal, |across| {
            if across.rising == subarc.rising { Ordering::Greater } else { Ordering::Less }
        });
        // At a pole the other coordinate is infinite; this is the end that the level approaches.
        let at = self
            .value(1 - axis, &t, work)?
            .map_or(Extended::infinity(slope.is_gt() == is_top), Extended::from);
        Ok(Some(Section::Across { at, is_top, slope, goes_up: subarc.rising == self.is_rising }))
    }

    /// In the edge's direction, as far as the exits at its start and its end.
    pub fn geometry<T: Number>(
        &self,
        exits: [Option<&Exit>; 2],
        bits: i64,
        work: &Work,
    ) -> Result<Geometry<T>> {
        let range = [0, 1].map(|side| match exits[usize::from(self.is_rising == (side == 1))] {
            Some(exit) => exit.parameter.clone().into(),
            None => self.range[side].clone(),
        });
        let mut points = match &self.path {
            Path::Span(span) => span_controls(span, &range, bits, work)?,
            Path::Rational(formula) => formula.controls(&range, bits, work)?,
            Path::RadicalBranch(body, branch) => {
                let arc = &body.branches[*branch].arc;
                let chain = Chain::new((&arc.map, arc.sheet), &range, self.is_rising, bits, work)?;
                return Ok(Geometry::Chain(chain.into()));
            }
        };
        if !self.is_rising {
            points.reverse();
        }
        Ok(Geometry::Bezier(points))
    }
}

fn span_controls<T: Number>(span: &Span, range: &[Extended; 2], bits: i64, work: &Work) -> Result<Bezier<T>> {
    let (given, dimension) = (&span.spline.points, span.spline.dimension());
    let number = |value: &Real| T::from_real(value, bits, work);
    let weighted = |i: usize| -> Result<SmallVec<[T; 4]>> {
        let coordinates = (0..dimension).map(|axis| number(&given.coordinates.real(i * dimension + axis)));
        let Some(weights) = &given.weights else { return coordinates.chain([number(&Real::ONE)]).collect() };
        let weight = number(&weights.real(i))?;
        coordinates.map(|x| Ok(x?.mul(&weight))).chain([Ok(weight.clone())]).collect()
    };
    let mut points = span.controls().map(weighted).collect::<Result<Vec<_>>>()?;
    let knots: Vec<Real> = span.knots().map(|i| span.spline.knots.real(i)).collect();
    let ends = [span.knot(0), span.knot(1)];
    let is_same = |a: &Real, b: &Real| a.enclosure().compare(b.enclosure()) == Some(Ordering::Equal);
    let share = |[lo, at, hi]: [&Real; 3]| -> Result<T> {
        Ok(number(at)?.sub(&number(lo)?).div(&number(hi)?.sub(&number(lo)?)))
    };
    to_bezier(&knots, &ends, &mut points, is_same, |[p, q], knots| {
        let share = share(knots)?;
        Ok(p.iter().zip(q).map(|(p, q)| p.towards(q, &share)).collect())
    })?;
    let mut arc = Bezier::new(dimension, points.into_iter().flatten());
    let [from, to] = [0, 1].map(|side| range[side].finite().unwrap_or(&ends[side]));
    if !is_same(to, &ends[1]) {
        [arc, _] = arc.split(&share([&ends[0], to, &ends[1]])?);
    }
    if !is_same(from, &ends[0]) {
        [_, arc] = arc.split(&share([&ends[0], from, to])?);
    }
    Ok(arc)
}

impl Formula {
    fn of(member: &Curve) -> Option<Arc<Self>> {
        let Shape::Rational { map, .. } = &member.0 else { return None };
        Some(Arc::new(Self { map: Arc::clone(map), terms: Cached::default() }))
    }

    fn terms(&self, work: &Work) -> Result<&Terms> {
        self.terms.get(|| {
            let form = Homogeneous::new(&self.map, work)?;
            let polys = || form.numerators.iter().chain([&form.denominator]);
            let exact: Vec<Int> = (0..=form.degree())
                .flat_map(|i| polys().map(move |poly| poly.coefficient(i).clone()))
                .collect();
            Ok(Terms { rounded: exact.iter().map(|c| Ball::from(c).to_interval()).collect(), exact })
        })
    }

    fn controls<T: Number>(&self, range: &[Extended; 2], bits: i64, work: &Work) -> Result<Bezier<T>> {
        let terms = self.terms(work)?;
        if bits == DOUBLE_BITS {
            let arc = self.arc(&terms.rounded, range, bits, work)?;
            if is_usable(&arc) {
                return Ok(arc.map(T::from_interval));
            }
        }
        work.escalate(bits.max(BASE_PRECISION) + 32, "the Bézier points of an edge", |precision| {
            let balls: Vec<Mixed> =
                terms.exact.iter().map(|c| Mixed::from_ball(c.into(), precision)).collect();
            let arc = self.arc(&balls, range, precision, work)?;
            let is_sharp = [0, 1].iter().all(|&end| arc.end(end)[self.map.0.len()].ball().accuracy() >= bits);
            Ok(is_sharp.then(|| arc.map(|x| T::from_ball(x.ball().into_owned(), bits))))
        })
    }

    fn arc<T: Number>(
        &self,
        terms: &[T],
        range: &[Extended; 2],
        bits: i64,
        work: &Work,
    ) -> Result<Bezier<T>> {
        let number = |value: &Real| T::from_real(value, bits, work);
        let (zero, one) = (number(&Real::ZERO)?, number(&Real::ONE)?);
        // Infinity is (±far : 0) for any far; one of the other end's size spreads the points evenly.
        let mut far = one.clone();
        if let Some(t) = range.iter().find_map(Extended::finite) {
            far = far.add(&number(t)?.size()).centre();
        }
        let end = |side: usize| -> Result<[T; 2]> {
            Ok(match range[side].finite() {
                Some(t) => [number(t)?, one.clone()],
                None => [if side == 0 { zero.sub(&far) } else { far.clone() }, zero.clone()],
            })
        };
        work.check()?;
        Ok(Bezier::of_polynomials(self.map.0.len(), terms, &[end(0)?, end(1)?], &one))
    }
}

/// Whether doubles have lost few digits to cancellation.
fn is_usable(arc: &Bezier<Interval>) -> bool {
    let last = arc.end(0).len() - 1;
    let lightest = arc.end(0)[last].mignitude().min(arc.end(1)[last].mignitude());
    let ends = [0, 1].map(|end| unweighted(arc.end(end)));
    let size = ends.iter().flatten().map(|x| x.mignitude()).fold(0.0, f64::max);
    arc.points().all(|point| {
        let allowed = USABLE_WIDTH * point[last].mignitude().max(lightest);
        let is_narrow =
            |(i, x): (usize, &Interval)| x.hi - x.lo < allowed * if i == last { 1.0 } else { size };
        point.iter().enumerate().all(is_narrow)
    })
}

/// How an edge meets a line that is parallel to an axis.
pub(crate) enum Section {
    /// It runs in the line, over this extent.
    Along([Extended; 2]),
    Across {
        /// The other coordinate there.
        at: Extended,
        /// Whether the edge has no part beyond the line.
        is_top: bool,
        /// How the other coordinate changes as this one grows.
        slope: Ordering,
        /// Whether this coordinate grows along the edge.
        goes_up: bool,
    },
}
