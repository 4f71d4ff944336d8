//! An element's support function at one normal, in intervals of doubles.

use super::element::{Element, Shape, turned};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::filter::Hodograph;

/// The normal u of a tangent (X′, Y′), whichever way it points.
pub(super) fn normal_of([x, y]: [Interval; 2]) -> Interval {
    -x / (y - x)
}

#[derive(Clone, Copy)]
pub(super) struct Sample {
    /// The parameter of the contact: a guess and an enclosure.
    pub guess: f64,
    pub t: Interval,
    /// X and D of a point near the contact.
    x: Interval,
    d: Interval,
    /// How far the height may exceed that point's.
    excess: f64,
    /// D of the contact, which is the derivative of the height.
    pub slope: Interval,
}

impl Sample {
    /// This height minus another, for the normals that both were taken at.
    pub fn gap(&self, other: &Self, u: Interval) -> Interval {
        self.x - other.x + u * (self.d - other.d) + Interval::new(-other.excess, self.excess)
    }

    /// How the height compares with that of the point with the given X and D, if that is clear.
    pub fn above(&self, x: Interval, d: Interval, u: Interval) -> Option<std::cmp::Ordering> {
        self.gap(&Self { x, d, excess: 0.0, ..*self }, u).compare(Interval::point(0.0))
    }
}

impl Element {
    /// X and D at all parameters in `t`.
    fn frame_bounds(&self, guess: f64, t: Interval) -> Option<[Interval; 2]> {
        let [(_, x), (_, y), _] = self.stretch.patch()?.point(guess, t.radius_about(guess));
        let [x, y] = turned(self.quadrant, [x, y]);
        Some([x, y - x])
    }

    fn corner_sample(&self, t: &Real) -> Option<Sample> {
        let (guess, t) = (t.to_f64(), t.enclosure());
        let [x, d] = self.frame_bounds(guess, t).or_else(|| {
            let span =
                self.stretch.span().filter(|span| self.stretch.is_constant() && span.spline.degree == 0)?;
            let [x, y] = turned(self.quadrant, [0, 1].map(|i| span.spline.points.coordinates.interval(i)));
            Some([x, y - x])
        })?;
        Some(Sample { guess, t, x, d, excess: 0.0, slope: d })
    }

    /// Valid for all normals of the element that lie in `u`. `None` where the filters do not apply.
    pub fn sample(&self, u: Interval) -> Option<Sample> {
        let (ends, is_forward) = match &self.shape {
            Shape::Corner(cut) => return self.corner_sample(&cut.t),
            Shape::Arc { ends, is_forward } => (ends.each_ref().map(|end| end.t.enclosure()), *is_forward),
        };
        let [first, last] = if is_forward { ends } else { [ends[1], ends[0]] };
        let hodograph = self.stretch.hodograph.as_ref().filter(|_| first.hi < last.lo)?;
        let guess = self.guess_contact(hodograph, u.midpoint(), [first.hi, last.lo]);

        // Before the contact the height grows with t, and after it the height falls.
        let growth = |t: f64| {
            let [x, y] = turned(self.quadrant, hodograph.direction(t, 0.0));
            x + u * (y - x)
        };
        let bound = |side: f64, inner: f64, outer: f64| {
            let mut step = 4e-15 + (u.hi - u.lo);
            loop {
                let t = guess + side * step;
                if (t - inner) * side >= 0.0 {
                    return outer;
                }
                if (growth(t) * Interval::point(side)).hi < 0.0 {
                    return t;
                }
                step *= 3.0;
            }
        };
        let t =
            Interval::new(bound(-1.0, first.hi, first.lo.max(0.0)), bound(1.0, last.lo, last.hi.min(1.0)));
        let ([x, d], [_, slope]) =
            (self.frame_bounds(guess, Interval::point(guess))?, self.frame_bounds(guess, t)?);
        // The excess is the integral of (u − the arc's normal) over D, from the guess to the contact.
        let own = normal_of(turned(self.quadrant, hodograph.direction(guess, 0.0)));
        let excess =
            Interval::point((u - own).magnitude().min(1.0)) * Interval::point((slope - d).magnitude());
        Some(Sample { guess, t, x, d, excess: excess.hi, slope })
    }

    /// Regula falsi with the Illinois rule, within `range`.
    fn guess_contact(&self, hodograph: &Hodograph, u: f64, [mut lo, mut hi]: [f64; 2]) -> f64 {
        let growth = |t: f64| {
            let [x, y] = turned(self.quadrant, hodograph.rough_direction(t));
            x + u * (y - x)
        };
        let (mut low, mut high) = (growth(lo), growth(hi));
        // At a cusp the sign at the very end is rounding noise, so look a little further in.
        let nudge = (hi - lo) * 1e-7;
        if low <= 0.0 && growth(lo + nudge) > 0.0 {
            (lo, low) = (lo + nudge, growth(lo + nudge));
        }
        if high >= 0.0 && growth(hi - nudge) < 0.0 {
            (hi, high) = (hi - nudge, growth(hi - nudge));
        }
        if low <= 0.0 || high >= 0.0 {
            return if low <= 0.0 { lo } else { hi };
        }
        let (mut t, mut last_side) = (lo, 0);
        for round in 0..200 {
            let secant = lo + (hi - lo) * (low / (low - high));
            let next = if round % 8 == 7 || secant.is_nan() { lo.midpoint(hi) } else { secant.clamp(lo, hi) };
            let (value, moved) = (growth(next), (next - t).abs());
            t = next;
            if value == 0.0 || hi - lo < 4e-16 || (moved < 2e-16 && round > 8) {
                break;
            }
            let side = if value > 0.0 { 1 } else { -1 };
            let damping = if side == last_side { 0.5 } else { 1.0 };
            (lo, low, hi, high) =
                if side > 0 { (t, value, hi, high * damping) } else { (lo, low * damping, t, value) };
            last_side = side;
        }
        t
    }
}
