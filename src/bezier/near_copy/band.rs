//! The parameters (s, t) of two near copies at which s is close to its partner φ(t).
//!
//! Let both spans advance along a unit vector, the first with a speed of at least m. If p(s) = q(t), then
//! p(s) − p(φ(t)) is the gap at t, and so |s − φ(t)| ≤ |gap|/m. Beyond the overlap, q only moves farther from
//! the end of p, which it has passed by more than that.

use super::gap::Gap;
use super::overlap::Overlap;
use super::velocity::Velocity;
use crate::arith::Interval;
use crate::bezier::enclosure::INFLATE;

/// How a pair of ranges of parameters lies to the band.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Nearness {
    /// It holds none of the band's crossings.
    Outside,
    /// It holds no others.
    Confined,
    Open,
}

pub(crate) struct Band {
    pub(super) overlap: Overlap,
    pub(super) velocities: [Velocity; 2],
    /// Bounds the gap.
    pub(super) gap: f64,
    /// The band's crossings are all those with |s − φ(t)| at most this.
    pub(super) reach: f64,
}

impl Band {
    /// The gap's reach in the first span's own parameter, if the band then holds the gap's crossings.
    pub(super) fn reach(overlap: &Overlap, gap: &Gap) -> Option<f64> {
        let [first, second] = overlap.0;
        // Within `gap.reach` of [0, 1], the derivative of a map with a skew up to 64 changes by less than 2.
        let speed = first.speed() * Interval::new(0.5, 2.0);
        let mut reach = (speed * Interval::point(gap.reach)).lo;
        for side in (0..2).filter(|&side| second.ends[side] != side as f64) {
            let s = Interval::point(first.ends[side]);
            let is_upper = (first.ends[0] < first.ends[1]) == (side == 1);
            reach = reach.min(if is_upper { s - Interval::point(1.0) } else { -s }.lo);
        }
        let holds_crossings = (speed * Interval::point(gap.shift)).hi < reach;
        holds_crossings.then_some(reach)
    }

    /// Not inlined, so that the frames of the subdivision stay small.
    #[inline(never)]
    pub fn nearness(&self, [s, t]: [Interval; 2]) -> Nearness {
        let ([first, second], range) = (self.overlap.0, self.overlap.range(0));
        let [from, to] = second.ends;
        let clamped = [t.lo, t.hi].map(|t| t.clamp(from, to));
        let [low, high] = clamped.map(|t| {
            let [t, from, to] = [t, from, to].map(Interval::point);
            first.at(&((t - from) / (to - from)), 0)
        });
        let partners = low.hull(high);
        let partners = Interval::new(partners.lo.max(range.lo), partners.hi.min(range.hi));
        if !s.meets(partners + Interval::new(-self.reach, self.reach)) {
            return Nearness::Outside;
        }
        let (s, t) = (s.hull(partners), t.hull(Interval::new(clamped[0], clamped[1])));
        let [x, y] = self.velocities[0].direction(Interval::point(s.midpoint())).map(Interval::midpoint);
        // Its length is 1 but for a few roundings, which `INFLATE` covers with that of the product below.
        let along = [x, y].map(|part| part / x.hypot(y));
        let sign = if first.ends[0] < first.ends[1] { 1.0 } else { -1.0 };
        let is_confined = self.velocities[0]
            .least_along(along, s)
            .is_some_and(|speed| self.gap * INFLATE < self.reach * speed)
            && self.velocities[1].least_along(along.map(|part| sign * part), t).is_some();
        if is_confined { Nearness::Confined } else { Nearness::Open }
    }
}
