//! A proved bound on the Hausdorff distance between parts of two segments.
//!
//! Both are cut into as many pieces, and each piece is compared with its partner, in intervals. Where
//! the cuts fall affects only how tight the bound is.

use smallvec::{SmallVec, smallvec};

use super::edit::keep_side;
use super::vector::{Xy, distance, dot, minus, spacing};
use crate::arith::Interval;
use crate::curve::Segment;

/// Two parametrizations of one shape need about √(size/bound) pieces.
const MOST_PIECES: usize = 1 << 15;

const ONE: Interval = Interval::point(1.0);

type Enclosed = [Interval; 2];

/// A Bézier that is proved to be a part of a segment.
struct Controls {
    points: SmallVec<[Enclosed; 4]>,
    weights: Option<SmallVec<[Interval; 4]>>,
}

/// An arc or a line that is proved to be a part of a segment.
struct Circular {
    ends: [Enclosed; 2],
    bulge: Interval,
}

/// Each point of either part is proved to be within the result of the other part. The ranges may fall,
/// and their starts should lie together. The search for a tight bound stops at `enough`, and gives
/// infinity once the parts seem to be more than `limit` apart.
pub(crate) fn distance_bound(segments: [&Segment; 2], ranges: [[f64; 2]; 2], enough: f64, limit: f64) -> f64 {
    if ranges[0] == ranges[1] && segments[0] == segments[1] {
        return 0.0;
    }
    let rounding = |segment: &Segment| 64.0 * segment.points().len() as f64 * spacing(segment.points());
    let enough = enough.max(rounding(segments[0])).max(rounding(segments[1]));
    let mut pending: SmallVec<[_; 8]> = smallvec![ranges];
    let (mut bound, mut seen, mut pieces) = (0.0_f64, 0.0_f64, 1);
    while let Some(ranges) = pending.pop() {
        let own = piece_bound(segments, ranges);
        if own > enough.max(1.125 * seen) && pieces < MOST_PIECES {
            let middles = ranges.map(|[from, to]| from.midpoint(to));
            let points =
                [0, 1].map(|k| [ranges[k][0], middles[k], ranges[k][1]].map(|t| segments[k].point_at(t)));
            let sizes = points.map(|[from, middle, to]| distance(from, middle) + distance(middle, to));
            let longer = usize::from(sizes[1] > sizes[0]);
            let foot = segments[1 - longer].nearest_within(points[longer][1], ranges[1 - longer]);
            seen = [0, 2]
                .iter()
                .fold(seen.max(foot.distance), |all, &i| all.max(distance(points[0][i], points[1][i])));
            if seen > limit {
                return f64::INFINITY;
            }
            if own > 1.125 * seen {
                let cuts = if longer == 0 { [middles[0], foot.t] } else { [foot.t, middles[1]] };
                pending.push([0, 1].map(|k| [ranges[k][0], cuts[k]]));
                pending.push([0, 1].map(|k| [cuts[k], ranges[k][1]]));
                pieces += 1;
                continue;
            }
        }
        bound = bound.max(own);
    }
    bound
}

fn piece_bound(segments: [&Segment; 2], ranges: [[f64; 2]; 2]) -> f64 {
    let circular = [0, 1].map(|k| Circular::new(segments[k], ranges[k]));
    if let [Some(a), Some(b)] = &circular {
        return a.distance(b);
    }
    let controls = [0, 1].map(|k| match &circular[k] {
        Some(arc) => arc.controls(),
        None => Some(Controls::new(segments[k], ranges[k])),
    });
    let [Some(a), Some(b)] = controls else { return f64::INFINITY };
    let by_chords = a.distance_by_chords(&b);
    by_chords.min(a.distance_by_points(b))
}

fn gap(a: Enclosed, b: Enclosed) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hi
}

fn mix(a: Interval, b: Interval, share: Interval) -> Interval {
    a * (ONE - share) + b * share
}

fn upper(value: f64) -> Interval {
    Interval::new(0.0, value)
}

impl Circular {
    fn new(segment: &Segment, range: [f64; 2]) -> Option<Self> {
        let given = segment.circular_bulge()?;
        let (b, [from, to]) = (Interval::point(given), segment.ends().map(|end| end.map(Interval::point)));
        let tilt = |t: f64| b * (ONE - Interval::point(2.0 * t));
        let point = |t: f64| {
            if t == 0.0 || t == 1.0 {
                return if t == 0.0 { from } else { to };
            }
            let (share, [x, y]) = (Interval::point(t), [to[0] - from[0], to[1] - from[1]]);
            if given == 0.0 {
                return [from[0] + x * share, from[1] + y * share];
            }
            // The point is from + chord · t(1 − ib)/(1 + ibu), with u = 1 − 2t.
            let tilt = tilt(t);
            let scale = share / (ONE + tilt.abs() * tilt.abs());
            let (along, across) = (scale * (ONE - b * tilt), -(scale * (b + tilt)));
            [from[0] + (x * along - y * across), from[1] + (x * across + y * along)]
        };
        let bulge = if given == 0.0 || range == [0.0, 1.0] {
            b
        } else {
            // As in `Segment::part`.
            let (cosine, sine) = (ONE + tilt(range[0]) * tilt(range[1]), tilt(range[0]) - tilt(range[1]));
            let size = cosine.hypot(sine);
            if cosine.hi > 0.0 { sine / (size + cosine) } else { (size - cosine) / sine }
        };
        Some(Self { ends: range.map(point), bulge })
    }

    /// An arc is (1 − z)p + zq, for a complex z(t) that depends on the bulge b alone. So two arcs differ
    /// by (1 − z)Δp + zΔq + (q′ − p′)Δz. Here |1 − z| + |z| is largest at the apex, where it is
    /// √(1 + b²), and |∂z/∂b| = (1 − u²)/(2|1 + ibu|²) ≤ 1/2.
    fn distance(&self, other: &Self) -> f64 {
        let ends = gap(self.ends[0], other.ends[0]).max(gap(self.ends[1], other.ends[1]));
        if self.bulge.magnitude() == 0.0 && other.bulge.magnitude() == 0.0 {
            return ends;
        }
        let half_chord = upper(gap(other.ends[0], other.ends[1])) * Interval::point(0.5);
        (upper(ends) * ONE.hypot(self.bulge) + half_chord * (self.bulge - other.bulge).abs()).hi
    }

    fn controls(&self) -> Option<Controls> {
        let (b, [from, to]) = (self.bulge, self.ends);
        if b.magnitude() == 0.0 {
            return Some(Controls { points: smallvec![from, to], weights: None });
        }
        let (rise, half) = (b / (ONE - b * b), Interval::point(0.5));
        let apex = [
            (from[0] + to[0]) * half + (to[1] - from[1]) * rise,
            (from[1] + to[1]) * half - (to[0] - from[0]) * rise,
        ];
        let weights = Some(smallvec![ONE, (ONE - b * b) / (ONE + b * b), ONE]);
        (b.magnitude() < 0.9).then(|| Controls { points: smallvec![from, apex, to], weights })
    }
}

impl Controls {
    fn new(segment: &Segment, [from, to]: [f64; 2]) -> Self {
        let mut controls = Self {
            points: segment.points().iter().map(|point| point.map(Interval::point)).collect(),
            weights: segment.weights().map(|weights| weights.iter().copied().map(Interval::point).collect()),
        };
        let (low, high) = (from.min(to), from.max(to));
        if [low, high] != [0.0, 1.0] {
            let mut values = controls.homogeneous();
            let by =
                |share| move |a: [Interval; 3], b: [Interval; 3]| [0, 1, 2].map(|k| mix(a[k], b[k], share));
            if high < 1.0 {
                keep_side(&mut values, 0, by(Interval::point(high)));
            }
            if low > 0.0 {
                keep_side(&mut values, 1, by(Interval::point(low) / Interval::point(high)));
            }
            controls.set_homogeneous(&values);
        }
        if from > to {
            controls.points.reverse();
            controls.weights.iter_mut().for_each(|weights| weights.reverse());
        }
        controls
    }

    fn weight(&self, index: usize) -> Interval {
        self.weights.as_ref().map_or(ONE, |weights| weights[index])
    }

    fn homogeneous(&self) -> SmallVec<[[Interval; 3]; 4]> {
        let weighted = |(index, &[x, y]): (usize, &Enclosed)| match &self.weights {
            Some(weights) => [x * weights[index], y * weights[index], weights[index]],
            None => [x, y, ONE],
        };
        self.points.iter().enumerate().map(weighted).collect()
    }

    fn set_homogeneous(&mut self, values: &[[Interval; 3]]) {
        let is_rational = self.weights.is_some();
        self.points =
            values.iter().map(|&[x, y, w]| if is_rational { [x / w, y / w] } else { [x, y] }).collect();
        self.weights = is_rational.then(|| values.iter().map(|value| value[2]).collect());
    }

    fn elevate(&mut self, count: usize) {
        if self.points.len() == count {
            return;
        }
        let mut values = self.homogeneous();
        for degree in values.len()..count {
            values.push(values[degree - 1]);
            for i in (1..degree).rev() {
                let share = Interval::point(i as f64) / Interval::point(degree as f64);
                values[i] = [0, 1, 2].map(|k| mix(values[i][k], values[i - 1][k], share));
            }
        }
        self.set_homogeneous(&values);
    }

    fn ends(&self) -> [Enclosed; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    /// The curve is in the hull of its control points, so it is this near to its chord. It runs from one
    /// end of the chord to the other, so the chord is as near to it.
    fn distance_from_chord(&self) -> f64 {
        let [from, to] = self.ends();
        let centre = |point: Enclosed| -> Xy { point.map(Interval::midpoint) };
        let chord = minus(centre(to), centre(from));
        let away = |&point: &Enclosed| {
            let share = dot(minus(centre(point), centre(from)), chord) / dot(chord, chord);
            let share = Interval::point(if share > 0.0 { share.min(1.0) } else { 0.0 });
            gap(point, [0, 1].map(|axis| mix(from[axis], to[axis], share)))
        };
        self.points[1..self.points.len() - 1].iter().map(away).fold(0.0, f64::max)
    }

    /// This one does not care how the curves are parametrized.
    fn distance_by_chords(&self, other: &Self) -> f64 {
        let ends = gap(self.ends()[0], other.ends()[0]).max(gap(self.ends()[1], other.ends()[1]));
        (upper(ends) + upper(self.distance_from_chord()) + upper(other.distance_from_chord())).hi
    }

    /// With equal weights, the points at one parameter are the same convex combination of control points.
    /// If the ratios of the weights span a factor ρ, the two combinations differ by a mass of at most
    /// (√ρ − 1)/(√ρ + 1) ≤ (ρ − 1)/4, which moves across at most the length of the control polygon.
    fn distance_by_points(mut self, mut other: Self) -> f64 {
        let count = self.points.len().max(other.points.len());
        self.elevate(count);
        other.elevate(count);
        let apart = self.points.iter().zip(&other.points).map(|(&a, &b)| gap(a, b)).fold(0.0, f64::max);
        if self.weights.is_none() && other.weights.is_none() {
            return apart;
        }
        // Multiplying weight i by cⁱ, for any c > 0, changes the parameter and not the curve.
        let ratio = |index: usize| self.weight(index) / other.weight(index);
        let factor = (ratio(0).midpoint() / ratio(count - 1).midpoint()).powf(1.0 / (count - 1) as f64);
        let (mut power, mut ratios) = (ONE, ratio(0));
        for index in 1..count {
            power = power * Interval::point(factor);
            ratios = ratios.hull(ratio(index) * power);
        }
        if !(ratios.lo > 0.0 && factor > 0.0) {
            return f64::INFINITY;
        }
        let mass = (Interval::point(ratios.hi) / Interval::point(ratios.lo) - ONE) * Interval::point(0.25);
        let polygon = self.points.windows(2).fold(upper(0.0), |sum, leg| sum + upper(gap(leg[0], leg[1])));
        (upper(apart) + mass * polygon).hi
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::context::Context;
    use crate::testing::{doubles, exact, holds, scales, seeded};

    fn segment(kind: usize, x: &[f64], scale: f64) -> Segment {
        let points: Vec<Xy> = (0..4).map(|i| [(i as f64 + 0.4 * x[i]) * scale, x[4 + i] * scale]).collect();
        let weights: Vec<f64> = x[8..12].iter().map(|w| 1.5 + w).collect();
        match kind {
            0 => Segment::Line([points[0], points[3]]),
            1 => Segment::arc([points[0], points[3]], 3.0 * x[8]),
            2 => Segment::bezier(&points, None),
            _ => Segment::bezier(&points, Some(&weights)),
        }
    }

    fn exact_point(segment: &Segment, t: f64) -> Vec<Rational> {
        segment.to_curve().evaluate(&exact(t), &Context::new()).unwrap()
    }

    /// How far the exact points of one part get from the other, at least, but for the error of a search.
    fn seen_distance(segments: [&Segment; 2], ranges: [[f64; 2]; 2]) -> f64 {
        let from = |k: usize, share: f64| {
            let point = exact_point(segments[k], ranges[k][0] + (ranges[k][1] - ranges[k][0]) * share);
            let (other, [from, to]) = (segments[1 - k], ranges[1 - k]);
            let at = |i: i32| from + (to - from) * f64::from(i) / 8.0;
            let feet = (0..8)
                .map(|i| other.nearest_within([point[0].to_f64(), point[1].to_f64()], [at(i), at(i + 1)]));
            feet.map(|foot| foot.distance).fold(f64::INFINITY, f64::min)
        };
        (0..=8).flat_map(|i| [0, 1].map(|k| from(k, f64::from(i) / 8.0))).fold(0.0, f64::max)
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_part_has_the_exact_ends(kind in 0..4usize, x in doubles(14), scale in scales(190)) {
            let (whole, range) = (segment(kind, &x, scale), [x[12].abs(), x[13].abs()]);
            let ends = Circular::new(&whole, range).map_or_else(|| Controls::new(&whole, range).ends(), |arc| arc.ends);
            for (end, t) in ends.into_iter().zip(range) {
                prop_assert!(end.into_iter().zip(exact_point(&whole, t)).all(|(x, truth)| holds(x, &truth)));
            }
        }

        #[test]
        fn the_bound_holds_and_is_tight(kind in 0..4usize, x in doubles(14), y in doubles(12), size in 1..12i32) {
            let (whole, size) = (segment(kind, &x, 1.0), 0.1f64.powi(size));
            let range = [0.4 * x[12].abs(), 1.0 - 0.4 * x[13].abs()];
            let moved: Vec<f64> = x.iter().zip(&y).map(|(x, y)| x + size * y).collect();
            let copy = segment(kind, &moved, 1.0).part(range).reversed();
            let (segments, ranges) = ([&whole, &copy], [range, [1.0, 0.0]]);
            let (bound, seen) = (distance_bound(segments, ranges, 0.0, f64::INFINITY), seen_distance(segments, ranges));
            prop_assert!(seen <= bound * (1.0 + 1e-9) + 1e-14 && bound <= 2.0 * seen + 1e-12, "{seen} {bound}");
        }

        #[test]
        fn the_bound_holds_between_kinds(kinds in [0..4usize, 0..4usize], x in doubles(12), y in doubles(12), enough in 0.0..3.0) {
            let (segments, ranges) = ([&segment(kinds[0], &x, 1.0), &segment(kinds[1], &y, 1.0)], [[0.0, 1.0]; 2]);
            prop_assert!(seen_distance(segments, ranges) <= distance_bound(segments, ranges, enough, f64::INFINITY) * (1.0 + 1e-9));
        }
    }
}
