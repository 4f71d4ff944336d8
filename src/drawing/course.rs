//! The geometry of an edge: one parametrization of it, and its Bézier points.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::number::Number;
use crate::algebra::{Extended, Fraction, Monotone, Real};
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::curve::{Curve, Homogeneous, Map, Parametrized, Shape, Span, to_bezier};
use crate::error::{Result, error};
use crate::topology::{Edge, Topology};

#[derive(Clone)]
enum Path {
    Span(Arc<Span>),
    Rational(Arc<Map>, Arc<Homogeneous>),
}

#[derive(Clone)]
pub(super) struct Course {
    path: Path,
    /// The member's parameters, in rising order.
    range: [Extended; 2],
    /// Whether the edge runs the same way.
    is_rising: bool,
}

/// Where an unbounded edge leaves a box.
#[derive(Clone)]
pub(super) struct Exit {
    pub axis: usize,
    /// 0 for the lower bound, and 1 for the upper.
    pub side: usize,
    pub parameter: Real,
}

impl Course {
    pub fn all(curve: &Curve, graph: &Topology, work: &Work) -> Result<Vec<Self>> {
        let mut members = curve.members().to_vec();
        graph.proper_curves().iter().for_each(|(member, proper)| members[*member] = proper.curve().clone());
        let form = |member: &Curve| match &member.0 {
            Shape::Rational { map, .. } => {
                Homogeneous::new(map, work).map(|form| Some(Path::Rational(Arc::clone(map), Arc::new(form))))
            }
            _ => Ok(None),
        };
        let rational = members.iter().map(form).collect::<Result<Vec<_>>>()?;
        let course = |edge: &Edge| {
            let on_spline = edge.ranges().find(|trace| rational[trace.member()].is_none());
            let trace = on_spline
                .or(edge.proper_ranges().next())
                .ok_or_else(|| error!(Internal, "an edge has no range"))?;
            let is_rising = trace.from().order(trace.to(), work)?.is_lt();
            let mut range = [trace.from().clone(), trace.to().clone()];
            range.rotate_left(usize::from(!is_rising));
            let path = match (&rational[trace.member()], &members[trace.member()].0, range[0].finite()) {
                (Some(path), ..) => path.clone(),
                (_, Shape::Spline(spline), Some(start)) => {
                    Path::Span(Arc::new(Span::starting_by(spline, |knot| {
                        Ok(knot.order(start, work)?.is_le())
                    })?))
                }
                _ => return Err(error!(Internal, "an edge has no parametrization")),
            };
            Ok(Self { path, range, is_rising })
        };
        let edges = graph.edges();
        let chunks = work.map_chunks(edges.len(), 300.0 * edges.len() as f64, |range| {
            edges[range].iter().map(course).collect::<Result<Vec<_>>>()
        })?;
        Ok(chunks.into_iter().flatten().collect())
    }

    /// A coordinate as a function of the member's parameter.
    fn coordinate(&self, axis: usize, work: &Work) -> Result<Fraction> {
        match &self.path {
            Path::Rational(map, _) => Ok(map.0[axis].clone()),
            Path::Span(span) => span.map(work)?.0[axis].after(&span.to_spline_parameter().inverse(), work),
        }
    }

    /// A coordinate with the stretch on which the edge has it; `None` if it is constant.
    fn monotone(&self, axis: usize, work: &Work) -> Result<(Fraction, Option<Monotone>)> {
        let function = self.coordinate(axis, work)?;
        if function.is_constant() {
            return Ok((function, None));
        }
        // A span that is not proper may rest for an instant.
        let (slope, mut inner) = (function.slope(work)?, self.range[0].rational_below(&self.range[1], work)?);
        while slope.sign_at(&inner).is_eq() {
            inner = self.range[0].rational_below(&inner.into(), work)?;
        }
        let rising = slope.sign_at(&inner).is_gt();
        let end = |side: usize| {
            Ok(function
                .value(&self.range[usize::from(rising == (side == 1))], work)?
                .map_or(Extended::infinity(side == 1), Extended::from))
        };
        let stretch = Monotone { domain: self.range.clone(), image: [end(0)?, end(1)?], rising };
        Ok((function, Some(stretch)))
    }

    /// For the start (0) or the end (1) of the edge, which is unbounded. At a corner the last axis wins.
    pub fn exit(&self, end: usize, sides: &[[Real; 2]], work: &Work) -> Result<Exit> {
        let outward = if self.is_rising == (end == 1) { Ordering::Greater } else { Ordering::Less };
        let mut first: Option<Exit> = None;
        for (axis, bounds) in sides.iter().enumerate() {
            let (function, Some(stretch)) = self.monotone(axis, work)? else { continue };
            let side = usize::from(stretch.rising == outward.is_gt());
            let passes = stretch.image[side].order(&bounds[side].clone().into(), work)?
                == [Ordering::Less, Ordering::Greater][side];
            if passes {
                let parameter = stretch.invert(&function, &bounds[side], work)?;
                if first
                    .as_ref()
                    .map(|first| first.parameter.order(&parameter, work))
                    .transpose()?
                    .is_none_or(|order| order != outward.reverse())
                {
                    first = Some(Exit { axis, side, parameter });
                }
            }
        }
        first.ok_or_else(|| error!(Internal, "an unbounded edge stays in the box"))
    }

    pub fn cut_at(&mut self, end: usize, exit: &Exit) {
        self.range[usize::from(self.is_rising == (end == 1))] = exit.parameter.clone().into();
    }

    /// Where the edge has the coordinate `level` on `axis`.
    pub fn section(&self, axis: usize, level: &Real, work: &Work) -> Result<Option<Section>> {
        let ((function, stretch), (other, across)) =
            (self.monotone(axis, work)?, self.monotone(1 - axis, work)?);
        let Some(stretch) = stretch else {
            let extent = across.map(|across| across.image);
            let is_level = function.image(&Real::ZERO, work)?.order(level, work)?.is_eq();
            return Ok(extent.filter(|_| is_level).map(Section::Along));
        };
        let Some(t) = stretch.find(&function, level, work)? else { return Ok(None) };
        let is_top = stretch.image[1].order(&level.clone().into(), work)?.is_eq();
        let slope = across.as_ref().map_or(Ordering::Equal, |across| {
            if across.rising == stretch.rising { Ordering::Greater } else { Ordering::Less }
        });
        // At a pole the other coordinate is infinite; this is the end that the level approaches.
        let at = other.value(&t, work)?.map_or(Extended::infinity(slope.is_gt() == is_top), Extended::from);
        Ok(Some(Section::Across { at, is_top, slope, goes_up: stretch.rising == self.is_rising }))
    }

    /// Weighted coordinates and then the weight of each Bézier point, in the edge's direction.
    pub fn controls<T: Number>(&self, bits: i64, work: &Work) -> Result<Vec<Vec<T>>> {
        let mut points = match &self.path {
            Path::Span(span) => self.span_controls(span, bits, work)?,
            Path::Rational(_, form) => self.rational_controls(form, bits, work)?,
        };
        if !self.is_rising {
            points.reverse();
        }
        Ok(points)
    }

    fn span_controls<T: Number>(&self, span: &Span, bits: i64, work: &Work) -> Result<Vec<Vec<T>>> {
        let (spline, one) = (&span.spline, T::double(1.0));
        let number = |value: &Real| T::from_real(value, bits, work);
        let weighted = |i: usize| -> Result<Vec<T>> {
            let coordinates = (0..spline.dimension())
                .map(|axis| number(&spline.points.coordinates.real(i * spline.dimension() + axis)));
            let Some(weights) = &spline.points.weights else {
                return coordinates.chain([Ok(one.clone())]).collect();
            };
            let weight = number(&weights.real(i))?;
            coordinates.map(|x| Ok(x?.mul(&weight))).chain([Ok(weight.clone())]).collect()
        };
        let mut points = span.controls().map(weighted).collect::<Result<Vec<_>>>()?;
        let knots: Vec<Real> = span.knots().map(|i| spline.knots.real(i)).collect();
        let ends = [span.knot(0), span.knot(1)];
        let is_same = |a: &Real, b: &Real| a.enclosure().compare(b.enclosure()) == Some(Ordering::Equal);
        let share = |[lo, at, hi]: [&Real; 3]| -> Result<T> {
            Ok(number(at)?.sub(&number(lo)?).div(&number(hi)?.sub(&number(lo)?)))
        };
        to_bezier(&knots, &ends, &mut points, is_same, |[p, q], knots| {
            let share = share(knots)?;
            Ok(p.iter().zip(q).map(|(p, q)| p.add(&q.sub(p).mul(&share))).collect())
        })?;
        let [from, to] = [0, 1].map(|side| self.range[side].finite().unwrap_or(&ends[side]));
        if !is_same(to, &ends[1]) {
            points = super::strand::split(points, &share([&ends[0], to, &ends[1]])?).0;
        }
        if !is_same(from, &ends[0]) {
            points = super::strand::split(points, &share([&ends[0], from, to])?).1;
        }
        Ok(points)
    }

    /// Horner's rule on polynomials in s/(1 − s), between ends that are balls.
    fn rational_controls<T: Number>(
        &self,
        form: &Homogeneous,
        bits: i64,
        work: &Work,
    ) -> Result<Vec<Vec<T>>> {
        let polys: Vec<&Poly> = form.numerators.iter().chain([&form.denominator]).collect();
        let degree = form.degree();
        let column_of = |poly: &Poly, ends: &[[Ball; 2]; 2], precision: i64| {
            let times = |list: &[Ball], lane: usize| -> Vec<Ball> {
                let term = |k: Option<usize>, end: usize| {
                    k.and_then(|k| list.get(k))
                        .map_or(Ball::default(), |c| c.mul(&ends[end][lane], precision))
                };
                (0..=list.len())
                    .map(|k| term(Some(k), 0).add(&term(k.checked_sub(1), 1), precision))
                    .collect()
            };
            let (mut sum, mut power) = (vec![Ball::from(poly.coefficient(degree))], vec![Ball::from(1.0)]);
            for i in (0..degree).rev() {
                (sum, power) = (times(&sum, 0), times(&power, 1));
                let c = Ball::from(poly.coefficient(i));
                sum.iter_mut()
                    .zip(&power)
                    .for_each(|(slot, weight)| *slot = slot.add(&weight.mul(&c, precision), precision));
            }
            work.check().map(|()| sum)
        };
        work.escalate(bits.max(crate::algebra::BASE_PRECISION), "the Bézier points of an edge", |precision| {
            let finite = self
                .range
                .iter()
                .filter_map(Extended::finite)
                .map(|t| t.enclose(precision, work))
                .collect::<Result<Vec<_>>>()?;
            let far =
                Ball::from(1.0).scaled(finite.iter().map(Ball::magnitude).fold(0, i64::max).min(1 << 30));
            let end = |side: usize| match &self.range[side] {
                Extended::Finite(_) => [finite[side.min(finite.len() - 1)].clone(), Ball::from(1.0)],
                _ => [if side == 0 { far.neg() } else { far.clone() }, Ball::default()],
            };
            let columns = polys
                .iter()
                .map(|poly| column_of(poly, &[end(0), end(1)], precision + 32))
                .collect::<Result<Vec<_>>>()?;
            let weights = &columns[columns.len() - 1];
            if weights[0].accuracy().min(weights[degree].accuracy()) < bits {
                return Ok(None);
            }
            let mut binomial = Rational::from(1);
            let point = |k: usize| {
                let scale = Ball::from_rational(&binomial, precision + 32)
                    .mul(&weights[0].midpoint(), precision + 32);
                binomial *= Rational::from((degree - k, k + 1));
                columns
                    .iter()
                    .map(|column| T::from_ball(column[k].div(&scale, precision + 32), bits))
                    .collect()
            };
            Ok(Some((0..=degree).map(point).collect()))
        })
    }
}

/// How an edge meets a line that is parallel to an axis.
pub(super) enum Section {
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
