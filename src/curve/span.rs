//! The polynomial or rational pieces of a spline.

use std::sync::Arc;

use rug::Rational;

use super::{DomainInterval, Map, Parametrized, Spline, SplineForm};
use crate::algebra::{Fraction, Real};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;

/// The part of a spline between two knots, or as much of it as the domain keeps. Its own
/// parameter runs from 0 to 1.
pub(crate) struct Span {
    pub spline: Arc<Spline>,
    /// The index of the knot at which it starts.
    index: usize,
    /// The ends, where the domain cuts it short.
    clip: Option<Box<[Real; 2]>>,
    /// Whether the curve goes on from the span before it; for the first, from the last.
    pub continues: bool,
    /// Whether it is the first of its spline, or of its subpath.
    pub is_first: bool,
    map: Cached<Box<Map>>,
    /// The Bézier points at [`ENCLOSED_BITS`](super::ENCLOSED_BITS).
    pub(super) enclosed: Cached<Box<[Ball]>>,
}

impl Span {
    /// All spans, in the order of the parameter.
    pub fn all(spline: &Arc<Spline>, work: &Work) -> Result<Vec<Self>> {
        let (degree, end) = (spline.degree, spline.point_count());
        work.afford((end - degree) as f64 * size_of::<Self>() as f64, "listing the spans")?;
        let indices: Vec<usize> = (degree..end).filter(|&i| !spline.knots_are_equal(i, i + 1)).collect();
        let span = |index: usize, clip, follows: bool, is_first| {
            // A knot of full multiplicity lets the curve jump.
            let continues = follows && !spline.knots_are_equal(index - degree, index);
            let (map, enclosed) = Default::default();
            Self { spline: Arc::clone(spline), index, clip, continues, is_first, map, enclosed }
        };
        let is_periodic = spline.form == SplineForm::Periodic;
        let Some(domain) = &spline.domain else {
            return Ok(indices
                .iter()
                .enumerate()
                .map(|(k, &i)| span(i, None, k > 0 || is_periodic, k == 0))
                .collect());
        };
        let whole = spline.knot_range();
        let reaches = |end: &Option<Rational>, knot| end.is_none() || end == knot;
        let wraps = is_periodic
            && reaches(&domain[0].from, &whole.from)
            && reaches(&domain[domain.len() - 1].to, &whole.to);
        let mut spans = Vec::new();
        for interval in domain {
            work.check()?;
            let from = interval.from.clone().unwrap_or_else(|| spline.knots.exact(degree));
            let to = interval.to.clone().unwrap_or_else(|| spline.knots.exact(end));
            let first =
                indices.partition_point(|&i| spline.knots.exact(i + 1) <= from).min(indices.len() - 1);
            let last = indices.partition_point(|&i| spline.knots.exact(i) < to).max(first + 1) - 1;
            for (k, &index) in indices.iter().enumerate().take(last + 1).skip(first) {
                let end = |side, cut: bool, at: &Rational| {
                    if cut { at.clone().into() } else { spline.knots.real(index + side) }
                };
                let clip = (k == first || k == last)
                    .then(|| Box::new([end(0, k == first, &from), end(1, k == last, &to)]));
                spans.push(span(index, clip, k > first || (wraps && spans.is_empty()), spans.is_empty()));
            }
        }
        Ok(spans)
    }

    /// The whole knot span that holds a parameter of the domain; at a knot, the later one that the
    /// domain enters.
    pub fn containing(spline: &Arc<Spline>, t: &Rational) -> Option<Self> {
        let part = match &spline.domain {
            Some(intervals) => intervals.iter().find(|part| part.contains(t))?,
            None => &DomainInterval::ALL,
        };
        let stops_here = part.to.as_ref() == Some(t) && part.from != part.to;
        let is_before = |knot: Rational| if stops_here { knot < *t } else { knot <= *t };
        let span = Self::starting_by(spline, |knot| Ok(is_before(knot.known_rational()))).ok()?;
        spline.knot_range().contains(t).then_some(span)
    }

    /// The last whole knot span whose first knot passes a test that the later knots fail.
    pub fn starting_by(spline: &Arc<Spline>, passes: impl Fn(&Real) -> Result<bool>) -> Result<Self> {
        let (mut index, mut beyond) = (spline.degree, spline.point_count());
        while beyond - index > 1 {
            let middle = index.midpoint(beyond);
            let is_early =
                !spline.knots_are_equal(middle, spline.point_count()) && passes(&spline.knots.real(middle))?;
            *(if is_early { &mut index } else { &mut beyond }) = middle;
        }
        let (clip, continues, is_first, map, enclosed) = Default::default();
        Ok(Self { spline: Arc::clone(spline), index, clip, continues, is_first, map, enclosed })
    }

    /// The indices of the control points that shape it.
    pub fn controls(&self) -> std::ops::Range<usize> {
        self.index - self.spline.degree..self.index + 1
    }

    /// The indices of the knots that shape it.
    pub fn knots(&self) -> std::ops::Range<usize> {
        self.index + 1 - self.spline.degree..self.index + 1 + self.spline.degree
    }

    /// The spline's parameter at the start (0) or the end (1).
    pub fn knot(&self, side: usize) -> Real {
        self.clip
            .as_ref()
            .map_or_else(|| self.spline.knots.real(self.index + side), |clip| clip[side].clone())
    }

    /// The control point at which it starts or ends, if the knots there make it one.
    pub fn clamped_end(&self, side: usize) -> Option<usize> {
        let (spline, knot) = (&self.spline, self.index + side);
        let uncut =
            self.clip.as_ref().is_none_or(|clip| clip[side].known_rational() == spline.knots.exact(knot));
        let farthest =
            if side == 0 { self.knots().start.min(knot) } else { (self.knots().end - 1).max(knot) };
        (uncut && spline.knots_are_equal(farthest, knot)).then(|| self.index - spline.degree * (1 - side))
    }

    pub fn is_constant(&self, work: &Work) -> Result<bool> {
        let (spline, first) = (&self.spline, self.controls().start);
        if !spline.has_uniform_signs(self.controls()) {
            return Ok(self.map(work)?.is_constant());
        }
        let same = |i| (0..spline.dimension()).all(|axis| spline.coordinate_order(first, i, axis).is_eq());
        let is_empty =
            self.clip.as_ref().is_some_and(|clip| clip[0].known_rational() == clip[1].known_rational());
        Ok(is_empty || self.controls().skip(1).all(same))
    }

    /// The spline's parameter for one of the span's own.
    pub fn spline_parameter(self: &Arc<Self>, own: &Real) -> Real {
        match own.enclosure() {
            bounds if bounds == Interval::point(0.0) => return self.knot(0),
            bounds if bounds == Interval::point(1.0) => return self.knot(1),
            _ => {}
        }
        let [start, end] = [0, 1].map(|side| self.knot(side));
        if start.enclosure() == Interval::point(0.0) && end.enclosure() == Interval::point(1.0) {
            return own.clone();
        }
        let bounds = start.enclosure() + (end.enclosure() - start.enclosure()) * own.enclosure();
        let value = start.to_f64() * (1.0 - own.to_f64()) + end.to_f64() * own.to_f64();
        let (span, own) = (Arc::clone(self), own.clone());
        let value = if bounds.contains(value) { value } else { bounds.midpoint() };
        Real::deferred(value, bounds, move |work| span.to_spline_parameter().image(&own, work))
    }

    pub fn to_spline_parameter(&self) -> Fraction {
        let [start, end] = self.exact_ends();
        Fraction::affine(&start, &end)
    }

    pub fn exact_ends(&self) -> [Rational; 2] {
        [0, 1].map(|side| self.knot(side).known_rational())
    }

    /// The weight as a polynomial, up to a positive factor and before anything cancels.
    pub fn denominator(&self, work: &Work) -> Result<Poly> {
        Ok(self.homogeneous(work)?.pop().map(|(poly, _)| poly).unwrap_or_default())
    }

    /// Its Bézier points: the weighted coordinates, and then the weight.
    pub fn bezier_points(&self, work: &Work) -> Result<Vec<Vec<Rational>>> {
        let (given, dimension) = (&self.spline.points, self.spline.dimension());
        let weighted = |i| -> Vec<Rational> {
            let coordinates = (0..dimension).map(|axis| given.coordinates.exact(i * dimension + axis));
            match given.weights.as_ref().map(|weights| weights.exact(i)) {
                Some(weight) => coordinates.map(|x| x * &weight).chain([weight.clone()]).collect(),
                None => coordinates.chain([Rational::from(1)]).collect(),
            }
        };
        let mut points: Vec<_> = self.controls().map(weighted).collect();
        let knots: Vec<_> = self.knots().map(|i| self.spline.knots.exact(i)).collect();
        to_bezier(
            &knots,
            &self.exact_ends(),
            &mut points,
            |a, b| a == b,
            |[p, q], [lo, at, hi]| {
                work.check()?;
                let share = Rational::from(at - lo) / Rational::from(hi - lo);
                let blend = |(p, q): (&Rational, &Rational)| {
                    if p == q { p.clone() } else { Rational::from(q - p) * &share + p }
                };
                Ok(p.iter().zip(q).map(blend).collect())
            },
        )?;
        Ok(points)
    }

    /// The weighted coordinates and then the weight, each as a polynomial over an integer.
    fn homogeneous(&self, work: &Work) -> Result<Vec<(Poly, Int)>> {
        let points = self.bezier_points(work)?;
        let column = |axis: usize| {
            let (values, scale) =
                Poly::cleared(&points.iter().map(|point| point[axis].clone()).collect::<Vec<_>>());
            work.check().map(|()| (from_bernstein(&values, self.spline.degree), scale))
        };
        (0..=self.spline.dimension()).map(column).collect()
    }
}

impl Parametrized for Span {
    fn map(&self, work: &Work) -> Result<&Map> {
        let compute = || {
            let mut columns = self.homogeneous(work)?;
            let (weight, weight_scale) = columns.pop().unwrap_or_default();
            let coordinate = |(top, scale): &(Poly, Int)| {
                Fraction::new(top.scaled(&weight_scale), weight.scaled(scale), work)
            };
            Ok(Box::new(Map(columns.iter().map(coordinate).collect::<Result<_>>()?)))
        };
        Ok(self.map.get(compute)?)
    }
}

/// The polynomial whose Bernstein coefficients of the given degree are those of `values`.
fn from_bernstein(values: &Poly, degree: usize) -> Poly {
    let mut differences: Vec<Int> = (0..=degree).map(|i| values.coefficient(i).clone()).collect();
    let mut binomial = Int::from(1);
    for k in 1..=degree {
        for i in (k..=degree).rev() {
            differences[i] = &differences[i] - &differences[i - 1];
        }
    }
    for (k, difference) in differences.iter_mut().enumerate() {
        *difference = &*difference * &binomial;
        binomial = (&binomial * &Int::from((degree - k) as i64)).exact_div(&Int::from(k as i64 + 1));
    }
    Poly::new(differences)
}

/// Turns the control points of one span into its Bézier points over `ends`, by knot insertion.
/// `blend([p, q], [lo, at, hi])` is the point that divides pq as `at` divides the interval.
pub(crate) fn to_bezier<K, P>(
    knots: &[K],
    [start, end]: &[K; 2],
    points: &mut [P],
    known_equal: impl Fn(&K, &K) -> bool,
    blend: impl Fn([&P; 2], [&K; 3]) -> Result<P>,
) -> Result<()> {
    let degree = points.len() - 1;
    for level in 1..=degree {
        for i in (0..=degree - level).take_while(|i| !known_equal(&knots[i + level - 1], start)) {
            points[i] =
                blend([&points[i], &points[i + 1]], [&knots[i + level - 1], start, &knots[i + degree]])?;
        }
    }
    for level in 1..=degree {
        for i in (level..=degree).rev().take_while(|i| !known_equal(&knots[degree + i - level], end)) {
            points[i] = blend([&points[i - 1], &points[i]], [start, end, &knots[degree + i - level]])?;
        }
    }
    Ok(())
}
