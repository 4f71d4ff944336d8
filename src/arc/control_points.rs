//! The Bézier points of a part of a span or of a rational curve, as enclosures.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use crate::algebra::{BASE_PRECISION, Extended, Real};
use crate::arith::{Ball, Int, Interval};
use crate::bezier::{Bezier, DOUBLE_BITS, Mixed, Number, unweighted};
use crate::context::{Cached, Work};
use crate::curve::{Homogeneous, Map, Span, to_bezier};
use crate::error::Result;

/// Bézier points from doubles are kept if they are this narrow for their size. It only sets the effort.
const USABLE_WIDTH: f64 = 1e-10;

/// A rational map, with its coefficients laid out for all the arcs on it.
pub(super) struct Formula {
    pub map: Arc<Map>,
    terms: Cached<Terms>,
}

/// For each power of t, its coefficients in the numerators and in their common denominator.
struct Terms {
    exact: Vec<Int>,
    rounded: Vec<Interval>,
}

/// For a range of the spline's parameter.
pub(super) fn span_controls<T: Number>(
    span: &Span,
    range: &[Extended; 2],
    bits: i64,
    work: &Work,
) -> Result<Bezier<T>> {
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
    pub fn new(map: &Arc<Map>) -> Arc<Self> {
        Arc::new(Self { map: Arc::clone(map), terms: Cached::default() })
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

    pub fn controls<T: Number>(&self, range: &[Extended; 2], bits: i64, work: &Work) -> Result<Bezier<T>> {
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
