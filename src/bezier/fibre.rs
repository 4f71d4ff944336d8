//! Where a part of a plane Bézier on which x is monotone meets a vertical line.
//!
//! Newton's method only guesses. What proves the answer is the enclosure of one point on each side.

use super::enclosure::{BezierEnclosure, estimate};
use super::form::PlaneForm;
use super::lanes::W;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::curve::{ENCLOSED_BITS, Span};
use crate::error::Result;

/// Newton's method takes about four of these, and more beside a vertical tangent.
const MAX_STEPS: usize = 12;

/// A range of parameters on which x is strictly monotone.
#[derive(Clone, Copy)]
pub(crate) struct MonotoneRange {
    /// Enclosures of its lower and its upper end, within [0, 1].
    pub ends: [Interval; 2],
    /// Whether x grows with the parameter.
    pub is_rising: bool,
}

impl BezierEnclosure {
    /// A parameter near which x is `level`, and the size of the slope there. It starts from `t`.
    fn guess_at(&self, inner: Interval, is_rising: bool, level: f64, mut t: f64) -> (f64, f64) {
        let (mut bracket, level, mut speed) = (inner, level - self.origin[0], 0.0);
        for _ in 0..MAX_STEPS {
            let (value, derivative) = estimate(&self.points, t);
            let x = value[0] / value[W];
            let slope = (derivative[0] - x * derivative[W]) / value[W];
            let next = t - (x - level) / slope;
            speed = slope.abs();
            *(if (x > level) == is_rising { &mut bracket.hi } else { &mut bracket.lo }) = t;
            if (next - t).abs() < 1e-8 || bracket.hi - bracket.lo < 1e-8 {
                return (if bracket.contains(next) { next } else { t }, speed);
            }
            t = if bracket.contains(next) { next } else { bracket.midpoint() };
        }
        (t, speed)
    }

    /// Encloses x at all parameters in a part of [0, 1].
    pub fn x_within(&self, t: Interval) -> Interval {
        self.near(t.midpoint())(0, t.radius_about(t.midpoint())).1
    }

    /// Encloses y at all points of the range whose x lies in `levels`. `share` guesses how far from
    /// its left end to its right end they are.
    pub fn heights(&self, range: &MonotoneRange, levels: Interval, share: f64) -> Interval {
        let found = self.parameters(range, levels, share);
        self.near(found.midpoint())(1, found.radius_about(found.midpoint())).1
    }

    /// Encloses y at one x that the range reaches, to twice the digits of a double. It is the Bézier of `span`.
    pub fn sharp_height(
        &self,
        span: &Span,
        range: &MonotoneRange,
        x: f64,
        share: f64,
        work: &Work,
    ) -> Result<Ball> {
        let (bits, t) =
            (ENCLOSED_BITS, Ball::from_interval(self.parameters(range, Interval::point(x), share)));
        let curve = PlaneForm::of_span(span, bits, work)?;
        // The mean value theorem, once for the step in t and once for that in y.
        let ([[own_x, own_y], _], [_, [dx, dy]]) = (curve.jet(&t.midpoint()), curve.jet(&t));
        Ok(Ball::from(x).sub(&own_x, bits).div(&dx, bits).mul(&dy, bits).add(&own_y, bits))
    }

    fn parameters(&self, range: &MonotoneRange, levels: Interval, share: f64) -> Interval {
        let MonotoneRange { ends: [from, to], is_rising } = *range;
        let (inner, mut found) = (Interval::new(from.hi, to.lo), [from.lo, to.hi]);
        if inner.lo < inner.hi {
            let share = if is_rising { share } else { 1.0 - share };
            let start = (inner.lo + share * (inner.hi - inner.lo)).max(inner.lo).min(inner.hi);
            let (t, speed) = self.guess_at(inner, is_rising, levels.midpoint(), start);
            let blur = (levels.hi - levels.lo) + 16.0 * (self.error[0] + f64::EPSILON * levels.magnitude());
            for (side, sign) in [(0, -1.0), (1, 1.0)] {
                let mut step = (blur / speed).clamp(f64::EPSILON, 1e-8);
                while inner.contains(t + sign * step) {
                    let x = self.near(t + sign * step)(0, 0.0).1;
                    if if is_rising == (side == 1) { levels.hi < x.lo } else { x.hi < levels.lo } {
                        found[side] = t + sign * step;
                        break;
                    }
                    step *= 8.0;
                }
            }
        }
        Interval::new(found[0], found[1])
    }
}
