//! The points and tangents of a segment, and the one nearest to a given point.

use smallvec::SmallVec;

use super::vector::{
    Xy, between, cross, distance, dot, length, minus, over, plus, scaled, spacing, times, unit,
};
use crate::curve::Segment;

/// The point of a segment that is nearest to another point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Foot {
    pub t: f64,
    pub point: Xy,
    pub distance: f64,
}

/// The control points less `origin`, times their weights, and the weights.
pub(super) fn homogeneous(segment: &Segment, origin: Xy) -> SmallVec<[[f64; 3]; 6]> {
    let weighted = |(index, &point): (usize, &Xy)| {
        let weight = segment.weights().map_or(1.0, |weights| weights[index]);
        let [x, y] = scaled(minus(point, origin), weight);
        [x, y, weight]
    };
    segment.points().iter().enumerate().map(weighted).collect()
}

pub(super) fn blend(a: [f64; 3], b: [f64; 3], share: f64) -> [f64; 3] {
    [0, 1, 2].map(|lane| a[lane] + share * (b[lane] - a[lane]))
}

/// The value of u = 1 − 2t at which the whole circle or line of an arc is nearest to `point`.
pub(super) fn radial_parameter([from, to]: [Xy; 2], bulge: f64, point: Xy) -> f64 {
    // With the ends at ±1 and the apex at ib, the ray from the centre to w has the direction
    // (2b·wx, 2b·wy + 1 − b²), and the tangent of half its angle with the apex is bu.
    let w = over(plus(minus(from, point), minus(to, point)), minus(to, from));
    let ray = [2.0 * bulge * w[0], 2.0 * bulge * w[1] + 1.0 - bulge * bulge];
    if ray[1] > 0.0 { 2.0 * w[0] / (length(ray) + ray[1]) } else { (length(ray) - ray[1]) / (bulge * ray[0]) }
}

pub(super) fn arc_point([from, to]: [Xy; 2], bulge: f64, t: f64) -> Xy {
    // From the nearer end, so that both ends come out exactly.
    let (end, other, bulge, t) = if t <= 0.5 { (from, to, bulge, t) } else { (to, from, -bulge, 1.0 - t) };
    let share = over([t, -t * bulge], [1.0, bulge * (1.0 - 2.0 * t)]);
    plus(end, times(minus(other, end), share))
}

impl Segment {
    /// The bulge of an arc, 0 for a line, and `None` for a Bézier.
    pub(crate) fn circular_bulge(&self) -> Option<f64> {
        match self {
            Self::Line(_) => Some(0.0),
            Self::Arc { bulge, .. } => Some(*bulge),
            Self::Bezier { .. } => None,
        }
    }

    pub(crate) fn point_at(&self, t: f64) -> Xy {
        match self.circular_bulge() {
            Some(bulge) => arc_point(self.ends(), bulge, t),
            None => self.point_and_velocity(t).0,
        }
    }

    fn point_and_velocity(&self, t: f64) -> (Xy, Xy) {
        let ends = self.ends();
        if let Some(bulge) = self.circular_bulge() {
            let turn = [1.0, bulge * (1.0 - 2.0 * t)];
            let velocity = over(scaled(minus(ends[1], ends[0]), 1.0 + bulge * bulge), times(turn, turn));
            return (arc_point(ends, bulge, t), velocity);
        }
        let is_late = t > 0.5;
        let origin = ends[usize::from(is_late)];
        let mut values = homogeneous(self, origin);
        let (share, degree) = (if is_late { 1.0 - t } else { t }, values.len() - 1);
        if is_late {
            values.reverse();
        }
        for level in (2..=degree).rev() {
            (0..level).for_each(|i| values[i] = blend(values[i], values[i + 1], share));
        }
        let ([a, b], [x, y, weight]) = ([values[0], values[1]], blend(values[0], values[1], share));
        let offset = [x / weight, y / weight];
        let rate = minus([b[0] - a[0], b[1] - a[1]], scaled(offset, b[2] - a[2]));
        (plus(origin, offset), scaled(rate, if is_late { -1.0 } else { 1.0 } * degree as f64 / weight))
    }

    /// The unit tangent; at an end where the segment stands still, its limit.
    pub(crate) fn tangent_at(&self, t: f64) -> Xy {
        self.tangent_from(self.point_and_velocity(t).1, t)
    }

    fn tangent_from(&self, velocity: Xy, t: f64) -> Xy {
        match unit(velocity) {
            [0.0, 0.0] if t > 0.5 => unit(scaled(self.leg(1), -1.0)),
            [0.0, 0.0] => unit(self.leg(0)),
            tangent => tangent,
        }
    }

    /// From the start (0) or the end (1) to the next control point that differs from it.
    pub(crate) fn leg(&self, side: usize) -> Xy {
        let (end, mut points) = (self.ends()[side], self.points().iter());
        let next = if side == 0 { points.find(|p| **p != end) } else { points.rfind(|p| **p != end) };
        minus(*next.unwrap_or(&end), end)
    }

    /// The length of the control polygon; of an arc, that of two chords.
    pub(crate) fn rough_length(&self) -> f64 {
        let polygon: f64 = self.points().windows(2).map(|leg| distance(leg[0], leg[1])).sum();
        polygon * length([1.0, self.circular_bulge().unwrap_or(0.0)])
    }

    /// A Bézier must turn by no more than about a right angle, so that near it the distance has one minimum.
    pub(crate) fn nearest(&self, point: Xy) -> Foot {
        self.nearest_within(point, [0.0, 1.0])
    }

    /// The same for a range of parameters, in either order.
    pub(crate) fn nearest_within(&self, point: Xy, [from, to]: [f64; 2]) -> Foot {
        let (low, high) = (from.min(to), from.max(to));
        let foot = |t: f64| {
            let found = self.point_at(t);
            Foot { t, point: found, distance: distance(found, point) }
        };
        let nearer = |a: Foot, b: Foot| if b.distance < a.distance { b } else { a };
        if let Some(bulge) = self.circular_bulge() {
            let t = 0.5 - 0.5 * radial_parameter(self.ends(), bulge, point);
            return if low < t && t < high { foot(t) } else { nearer(foot(low), foot(high)) };
        }
        let count = self.points().len().min(16);
        let sample = |i: usize| if i >= count { high } else { low + (high - low) * i as f64 / count as f64 };
        let (index, mut best) =
            (1..=count).map(|i| (i, foot(sample(i)))).fold((0, foot(low)), |best, next| {
                if next.1.distance < best.1.distance { next } else { best }
            });
        let (sampled, mut bracket) = (best, [sample(index.saturating_sub(1)), sample(index + 1)]);
        // The search keeps off the ends, where a tiny hook may point anywhere.
        let is_at_end = index == 0 || index == count;
        let mut t = if is_at_end { bracket[0].midpoint(bracket[1]) } else { best.t };
        let resolution = spacing(&[point]);
        for _ in 0..80 {
            let (found, velocity) = self.point_and_velocity(t);
            best = nearer(Foot { t, point: found, distance: distance(found, point) }, best);
            let ahead = dot(minus(point, found), self.tangent_from(velocity, t));
            bracket[usize::from(ahead < 0.0)] = t;
            let (step, is_beside_end) =
                (t + ahead / length(velocity), is_at_end && bracket.contains(&sampled.t));
            let next = match bracket[0] < step && step < bracket[1] {
                true => step,
                false if is_beside_end => sampled.t + (t - sampled.t) / 16.0,
                false => bracket[0].midpoint(bracket[1]),
            };
            let has_reached_end = is_beside_end && distance(found, sampled.point) <= 1e-3 * best.distance;
            if ahead.abs() <= resolution + 1e-6 * best.distance
                || best.distance == 0.0
                || has_reached_end
                || next == t
            {
                break;
            }
            t = next;
        }
        best
    }

    /// How far `point` is to the left of the segment, which goes on along its tangents past its ends.
    /// The nearest point and the tangent there come with it.
    pub(crate) fn offset_of(&self, point: Xy) -> (f64, Foot, Xy) {
        let foot = self.nearest(point);
        let tangent = self.tangent_at(foot.t);
        (cross(tangent, minus(point, foot.point)), foot, tangent)
    }

    /// Points whose convex hull holds the segment.
    pub(crate) fn outline(&self) -> SmallVec<[Xy; 4]> {
        let Self::Arc { ends, bulge } = *self else { return self.points().into() };
        let sagitta = times(minus(ends[1], ends[0]), [0.0, -0.5 * bulge]);
        // Past a half circle, the radius is longer than half the chord.
        let overhang = (bulge.abs() - 1.0).max(0.0).powi(2) / (4.0 * bulge.abs());
        let [from, to] = [-overhang, 1.0 + overhang].map(|share| between(ends[0], ends[1], share));
        [from, plus(from, sagitta), plus(to, sagitta), to].into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hook_at_an_end_does_not_hide_the_nearest_point() {
        let hooked = Segment::bezier(&[[0.0, 0.0], [-1e-9, 1e-7], [1e-7, 1e-7], [3.0, 0.0]], None);
        assert!(hooked.nearest([1e-3, 0.0]).distance < 2e-7);
        assert_eq!(hooked.nearest([4.0, 1.0]).t, 1.0);
    }
}
