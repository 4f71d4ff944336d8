//! A convex arc's support function at one normal, in intervals of doubles.

use super::convex_arc::{ConvexArc, ConvexArcKind};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::charts::quadrant::{Quantity, turned};

/// A step in the parameter that is far above rounding noise.
const NUDGE: f64 = 1e-7;

/// The normal u of a tangent (X′, Y′), whichever way it points.
pub(super) fn normal_of([x, y]: [Interval; 2]) -> Interval {
    -x / (y - x)
}

#[derive(Clone, Copy)]
pub(crate) struct SupportSample {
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

impl SupportSample {
    /// This height minus another, for the normals that both were taken at.
    pub fn gap(&self, other: &Self, u: Interval) -> Interval {
        self.x - other.x + u * (self.d - other.d) + Interval::new(-other.excess, self.excess)
    }

    /// How the height compares with that of the point with the given X and D, if that is clear.
    pub fn above(&self, x: Interval, d: Interval, u: Interval) -> Option<std::cmp::Ordering> {
        self.gap(&Self { x, d, excess: 0.0, ..*self }, u).compare(Interval::point(0.0))
    }
}

impl ConvexArc {
    /// X and D at all parameters within a radius of `t`.
    fn functions_bounds(&self, t: f64) -> Option<impl Fn(f64) -> [Interval; 2]> {
        let near = self.chart().enclosure()?.near(t);
        Some(move |radius| {
            let [x, y] = turned(self.quadrant(), [near(0, radius).1, near(1, radius).1]);
            [x, y - x]
        })
    }

    fn corner_sample(&self, t: &Real) -> Option<SupportSample> {
        let (guess, t) = (t.to_f64(), t.enclosure());
        let [x, d] =
            self.functions_bounds(guess).map(|within| within(t.radius_about(guess))).or_else(|| {
                let span = self
                    .chart()
                    .span()
                    .filter(|span| self.chart().is_constant() && span.spline.degree == 0)?;
                let [x, y] =
                    turned(self.quadrant(), [0, 1].map(|i| span.spline.points.coordinates.interval(i)));
                Some([x, y - x])
            })?;
        Some(SupportSample { guess, t, x, d, excess: 0.0, slope: d })
    }

    /// The exact parameter with normal `u`, which is strictly inside an arc's range of normals.
    pub fn inner_parameter(&self, u: &Real, work: &Work) -> Result<Real> {
        let mut range = self.range().ok_or_else(|| error!(Internal, "a corner has no inner parameter"))?;
        if let Some(sample) = self.inner_sample(u.enclosure()) {
            range.domain = [sample.t.lo, sample.t.hi].map(|t| Real::from_double(t).into());
        }
        self.turned.invert(Quantity::Normal, &range, u, work)
    }

    /// A sample of an arc whose contacts keep away from its ends.
    pub fn inner_sample(&self, u: Interval) -> Option<SupportSample> {
        let [from, to] = self.range()?.domain.map(|end| end.enclosure());
        self.sample(u).filter(|sample| from.hi < sample.t.lo && sample.t.hi < to.lo)
    }

    /// Valid for all normals of the convex arc that lie in `u`. `None` where the filters do not apply.
    pub fn sample(&self, u: Interval) -> Option<SupportSample> {
        let (ends, is_forward) = match &self.kind {
            ConvexArcKind::Corner(cut) => return self.corner_sample(&cut.t),
            ConvexArcKind::Arc { ends, is_forward } => {
                (ends.each_ref().map(|end| end.t.enclosure()), *is_forward)
            }
        };
        let [first, last] = if is_forward { ends } else { [ends[1], ends[0]] };
        let hodograph = self.chart().hodograph.as_ref().filter(|_| first.hi < last.lo)?;
        let rough = hodograph.rough_growth(turned(4 - self.quadrant(), [1.0 - u.midpoint(), u.midpoint()]));
        let guess = guess_contact(&rough, [first.hi, last.lo]);

        // Before the contact the height grows with t, and after it the height falls.
        let direction = |t: f64| turned(self.quadrant(), hodograph.direction(t, 0.0));
        let (growth, own) = (|[x, y]: [Interval; 2]| x + u * (y - x), direction(guess));
        let blur = 1.1 * growth(own).magnitude() * NUDGE / (rough(guess + NUDGE) - rough(guess)).abs();
        let bound = |side: f64, inner: f64, outer: f64| {
            // Where the growth is flat, its slope promises too little.
            let mut step = blur.min(1e-12 + (u.hi - u.lo)) + 2e-16;
            loop {
                let t = guess + side * step;
                if (t - inner) * side >= 0.0 {
                    return outer;
                }
                if (growth(direction(t)) * Interval::point(side)).hi < 0.0 {
                    return t;
                }
                step *= 3.0;
            }
        };
        let t =
            Interval::new(bound(-1.0, first.hi, first.lo.max(0.0)), bound(1.0, last.lo, last.hi.min(1.0)));
        let within = self.functions_bounds(guess)?;
        let ([x, d], [_, slope]) = (within(0.0), within(t.radius_about(guess)));
        // The excess is the integral of (u − the arc's normal) over D, from the guess to the contact.

        let excess = Interval::point((u - normal_of(own)).magnitude().min(1.0))
            * Interval::point((slope - d).magnitude());
        Some(SupportSample { guess, t, x, d, excess: excess.hi, slope })
    }
}

/// Regula falsi with the Illinois rule, for a function that falls through zero.
fn guess_contact(growth: impl Fn(f64) -> f64, [mut lo, mut hi]: [f64; 2]) -> f64 {
    let (mut low, mut high) = (growth(lo), growth(hi));
    // At a cusp the sign at the very end is rounding noise, so look a little further in.
    let nudge = (hi - lo) * NUDGE;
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
