//! Cutting a segment, moving its ends, and turning it at one. Lines stay lines, and arcs stay arcs.

use super::evaluate::{blend, homogeneous};
use super::vector::{Xy, angle, between, cross, distance, dot, length, minus, over, plus, spacing, times};
use crate::curve::Segment;

/// A little more than a right angle, so that the usual quarter of a circle stays whole.
const LARGEST_TURN: f64 = 1.6;

/// A little more than a half circle. Moving an end moves the arc by up to √(1 + bulge²) times as much.
const LARGEST_BULGE: f64 = 1.25;

/// Keeps the Bézier's part before (0) or after (1) a parameter, by de Casteljau's algorithm.
pub(super) fn keep_side<T: Copy>(values: &mut [T], side: usize, blend: impl Fn(T, T) -> T) {
    let degree = values.len() - 1;
    for level in 0..degree {
        match side {
            0 => (level..degree).rev().for_each(|i| values[i + 1] = blend(values[i], values[i + 1])),
            _ => (0..degree - level).for_each(|i| values[i] = blend(values[i], values[i + 1])),
        }
    }
}

impl Segment {
    /// The part between two rising parameters, rounded. Its ends are those of [`Self::point_at`]. The
    /// parameter of a line or a Bézier changes affinely, and that of an arc does not.
    pub(crate) fn part(&self, [from, to]: [f64; 2]) -> Self {
        if [from, to] == [0.0, 1.0] {
            return self.clone();
        }
        let ends = [self.point_at(from), self.point_at(to)];
        if let Some(bulge) = self.circular_bulge() {
            // The tangent has turned by −2 atan(bu) at u = 1 − 2t, so this is half the part's angle.
            let cosine = 1.0 + bulge * bulge * (1.0 - 2.0 * from) * (1.0 - 2.0 * to);
            let sine = 2.0 * bulge * (to - from);
            let size = length([cosine, sine]);
            return Self::arc(
                ends,
                if cosine > 0.0 { sine / (size + cosine) } else { (size - cosine) / sine },
            );
        }
        let mut values = homogeneous(self, ends[0]);
        if to < 1.0 {
            keep_side(&mut values, 0, |a, b| blend(a, b, to));
        }
        if from > 0.0 {
            keep_side(&mut values, 1, |a, b| blend(a, b, from / to));
        }
        let points = values.iter().map(|[x, y, weight]| plus(ends[0], [x / weight, y / weight])).collect();
        let weights = self.weights().map(|_| values.iter().map(|value| value[2]).collect());
        Self::Bezier { points, weights }.pinned(ends)
    }

    /// The similar segment with these ends, rounded. If its own ends are equal, only they move.
    pub(crate) fn with_ends(&self, ends: [Xy; 2]) -> Self {
        let old = self.ends();
        if old == ends {
            return self.clone();
        }
        if let Some(bulge) = self.circular_bulge() {
            return Self::arc(ends, bulge);
        }
        let (mut moved, chord) = (self.clone(), minus(old[1], old[0]));
        if dot(chord, chord) > 0.0 {
            let shifts = [0, 1].map(|side| minus(ends[side], old[side]));
            let twist = over(minus(shifts[1], shifts[0]), chord);
            for point in moved.points_mut() {
                *point = plus(*point, plus(shifts[0], times(minus(*point, old[0]), twist)));
            }
        }
        moved.pinned(ends)
    }

    /// Sets the ends. Control points that only rounding keeps from an end go there too, or they would
    /// give it a tangent that means nothing.
    fn pinned(mut self, ends: [Xy; 2]) -> Self {
        let points = self.points_mut();
        let (last, reach) = (points.len() - 1, 16.0 * spacing(points));
        (points[0], points[last]) = (ends[0], ends[1]);
        let inner = &mut points[1..last];
        inner.iter_mut().take_while(|p| distance(**p, ends[0]) <= reach).for_each(|p| *p = ends[0]);
        inner.iter_mut().rev().take_while(|p| distance(**p, ends[1]) <= reach).for_each(|p| *p = ends[1]);
        self
    }

    /// With the tangent at its start (0) or end (1) turned counter-clockwise by a small angle. The tangent
    /// at the other end stays, except that of an arc. A line cannot turn.
    pub(crate) fn turned(&self, side: usize, turn: f64) -> Option<Self> {
        if side == 1 {
            return Some(self.clone().reversed().turned(0, turn)?.reversed());
        }
        if let Self::Arc { ends, bulge } = *self {
            let tangent = (0.5 * turn).tan();
            return Some(Self::arc(ends, (bulge - tangent) / (1.0 + bulge * tangent)));
        }
        let mut turned = self.clone();
        let ([start, end], points) = (self.ends(), turned.points_mut());
        let index = points.iter().position(|point| *point != start).filter(|&index| points[index] != end)?;
        let (old, leg) = (points[index], self.leg(0));
        let wanted = times(leg, [turn.cos(), turn.sin()]);
        let new = match points[index..].iter().all(|point| *point == old || *point == end) {
            // The same point gives the other end its tangent, so it slides along that.
            true => between(old, end, cross(leg, wanted) / cross(wanted, minus(end, old))),
            false => plus(old, minus(wanted, leg)),
        };
        points[index..].iter_mut().take_while(|point| **point == old).for_each(|point| *point = new);
        new.iter().all(|x| x.is_finite()).then_some(turned)
    }

    /// The width of a range of angles that holds all tangents.
    pub(crate) fn turn(&self) -> f64 {
        if let Some(bulge) = self.circular_bulge() {
            return 4.0 * bulge.abs().atan();
        }
        let first = self.leg(0);
        let legs = self.points().windows(2).filter(|leg| leg[0] != leg[1]);
        let angles = legs.map(|leg| angle(first, minus(leg[1], leg[0])));
        let (low, high) = angles.fold((0.0, 0.0), |(low, high): (f64, f64), x| (low.min(x), high.max(x)));
        high - low
    }

    /// Appends the inner parameters that cut it into simple parts: arcs of up to about a half circle, and
    /// Béziers that turn by up to about a right angle or are no longer than `negligible`.
    pub(crate) fn simple_cuts(&self, negligible: f64, cuts: &mut Vec<f64>) {
        if let Some(bulge) = self.circular_bulge() {
            return cuts.extend((bulge.abs() > LARGEST_BULGE).then_some(0.5));
        }
        let is_simple = |range| self.part(range).turn() <= LARGEST_TURN;
        for count in [1, 2, 4] {
            let at = |index: i32| f64::from(index) / f64::from(count);
            if (0..count).all(|index| is_simple([at(index), at(index + 1)])) {
                return cuts.extend((1..count).map(at));
            }
        }
        // Halving would leave ever shorter parts around a cusp, so each part is made as long as it can be.
        let negligible = negligible.max(1024.0 * spacing(self.points()));
        let fits = |range| is_simple(range) || self.part(range).rough_length() <= negligible;
        let mut from = 0.0;
        for _ in 0..16 * self.points().len() {
            if fits([from, 1.0]) {
                return;
            }
            let (mut low, mut high) = (from, 1.0);
            for _ in 0..52 {
                let middle = low.midpoint(high);
                *(if fits([from, middle]) { &mut low } else { &mut high }) = middle;
            }
            // Two equal parts are better than a long one and a scrap.
            let half = from.midpoint(1.0);
            let cut = if half < low && is_simple([half, 1.0]) { half } else { low };
            if cut == from {
                return;
            }
            cuts.push(cut);
            from = cut;
        }
    }
}
