//! What the control points of a span tell without its exact map, whose numbers may have thousands of digits.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::{Span, to_bezier};
use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::Result;

/// A span keeps its Bézier points at this precision. It shows a rounding error to twice the digits of a double.
pub(crate) const ENCLOSED_BITS: i64 = 176;

impl Span {
    /// The Bézier points, each as its weighted coordinates and then its weight.
    pub fn enclose_points(&self, bits: i64, work: &Work) -> Result<Cow<'_, [Ball]>> {
        if bits > ENCLOSED_BITS {
            return self.ball_points(bits, work).map(Cow::Owned);
        }
        Ok(Cow::Borrowed(self.enclosed.get(|| self.ball_points(ENCLOSED_BITS, work).map(Into::into))?))
    }

    fn ball_points(&self, bits: i64, work: &Work) -> Result<Vec<Ball>> {
        let (given, dimension) = (&self.spline.points, self.spline.dimension());
        // Each of the 2 × degree levels of knot insertion may triple a radius.
        let bits = bits + 4 * self.spline.degree as i64;
        let ball = |value: Real| value.enclose(bits, work);
        let weighted = |i: usize| -> Result<SmallVec<[Ball; 3]>> {
            let weight = ball(given.weights.as_ref().map_or(Real::ONE, |weights| weights.real(i)))?;
            let coordinate =
                |axis| Ok(ball(given.coordinates.real(i * dimension + axis))?.mul(&weight, bits));
            (0..dimension).map(coordinate).chain([Ok(weight.clone())]).collect()
        };
        let mut points = self.controls().map(weighted).collect::<Result<Vec<_>>>()?;
        let knots = self.knots().map(|i| ball(self.spline.knots.real(i))).collect::<Result<Vec<_>>>()?;
        let is_same = |a: &Ball, b: &Ball| a.compare(b).is_some_and(|order| order.is_eq());
        to_bezier(
            &knots,
            &[ball(self.knot(0))?, ball(self.knot(1))?],
            &mut points,
            is_same,
            |[p, q], [lo, at, hi]| {
                let share = at.sub(lo, bits).div(&hi.sub(lo, bits), bits);
                if bits > 4 * ENCLOSED_BITS {
                    work.check()?;
                }
                Ok(p.iter().zip(q).map(|(p, q)| q.sub(p, bits).mul(&share, bits).add(p, bits)).collect())
            },
        )?;
        Ok(points.into_iter().flatten().collect())
    }

    /// Encloses the step from its start (0) or its end (1) to an end of another span, however short that is.
    pub fn step_between_ends(
        &self,
        side: usize,
        other: &Self,
        other_side: usize,
        work: &Work,
    ) -> Result<SmallVec<[Interval; 3]>> {
        let dimension = self.spline.dimension();
        let end = |span: &Self, side: usize| -> Result<SmallVec<[Ball; 3]>> {
            if let Some(index) = span.clamped_end(side) {
                let coordinate = |axis| span.spline.points.coordinates.real(index * dimension + axis);
                return (0..dimension).map(|axis| coordinate(axis).enclose(ENCLOSED_BITS, work)).collect();
            }
            let points = span.enclose_points(ENCLOSED_BITS, work)?;
            let point = &points[side * span.spline.degree * (dimension + 1)..];
            Ok(point[..dimension].iter().map(|x| x.div(&point[dimension], ENCLOSED_BITS)).collect())
        };
        let (from, to) = (end(self, side)?, end(other, other_side)?);
        Ok(from.iter().zip(&to).map(|(from, to)| to.sub(from, ENCLOSED_BITS).to_interval()).collect())
    }

    /// True only if one of its ends is an end of another span, by having the same control points and knots around it.
    pub fn copies_end(&self, side: usize, other: &Self, other_side: usize) -> bool {
        let (degree, [own, given]) = (self.spline.degree, [self, other].map(|span| &span.spline));
        // The point at knot k depends on the `degree` control points before k, and on the knots less than `degree` from k.
        let knot = |span: &Self, side: usize| {
            let k = span.controls().end - 1 + side;
            span.knot(side).is_same_object(&span.spline.knots.real(k)).then_some(k)
        };
        let Some((k, l)) = knot(self, side).zip(knot(other, other_side)) else { return false };
        degree == given.degree
            && (1..=degree).all(|back| self.has_control_of(k - back, other, l - back))
            && (1..2 * degree).all(|i| own.knots.order(k - degree + i, &given.knots, l - degree + i).is_eq())
    }

    /// Whether a control point of its spline is one of the other's, with the same weight.
    fn has_control_of(&self, i: usize, other: &Self, j: usize) -> bool {
        let ([own, given], dimension) =
            ([self, other].map(|span| &span.spline.points), self.spline.dimension());
        (0..dimension).all(|axis| {
            own.coordinates.order(i * dimension + axis, &given.coordinates, j * dimension + axis).is_eq()
        }) && match (&own.weights, &given.weights) {
            (Some(a), Some(b)) => a.order(i, b, j).is_eq(),
            (a, b) => a.is_none() && b.is_none(),
        }
    }

    /// If it has the control points, weights and relative knots of another span: whether they are in reverse order.
    pub fn copies(&self, other: &Self) -> Option<bool> {
        let (degree, [first, other_first]) =
            (self.spline.degree, [self, other].map(|span| span.controls().start));
        (degree == other.spline.degree).then_some(())?;
        let has_points = |is_reversed: bool| {
            (0..=degree).all(|k| {
                self.has_control_of(first + k, other, other_first + if is_reversed { degree - k } else { k })
            })
        };
        [false, true]
            .into_iter()
            .find(|&is_reversed| has_points(is_reversed) && self.has_knots_of(other, is_reversed))
    }

    fn has_knots_of(&self, other: &Self, is_reversed: bool) -> bool {
        if [self, other].iter().all(|span| span.clamped_end(0).and(span.clamped_end(1)).is_some()) {
            return true;
        }
        let same = |(i, j)| self.spline.knots.order(i, &other.spline.knots, j).is_eq();
        let same_end = |side| self.knot(side).is_same_object(&other.knot(side));
        if !is_reversed && self.knots().zip(other.knots()).all(same) && (0..2).all(same_end) {
            return true;
        }
        let relative = |span: &Self, is_reversed: bool| {
            let mut ends = span.exact_ends();
            ends.rotate_left(usize::from(is_reversed));
            let ([from, to], mut knots) =
                (ends, span.knots().map(|i| span.spline.knots.exact(i)).collect::<Vec<_>>());
            let length = to - &from;
            knots.iter_mut().for_each(|knot| *knot = (std::mem::take(knot) - &from) / &length);
            knots.sort();
            knots
        };
        relative(self, false) == relative(other, is_reversed)
    }
}
