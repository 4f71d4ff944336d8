//! Where two simple segments cross or nearly touch, away from their ends, in plain doubles.

use smallvec::SmallVec;

use super::evaluate::{Foot, radial_parameter};
use super::vector::{Xy, cross, distance, dot, length, minus, over, plus, scaled, spacing, times, unit};
use crate::curve::Segment;

/// Two parts that turn less than this have few enough extremes of their gap for five samples.
const FLAT_TURN: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Encounter {
    /// `sine` is that of the angle between them, without its sign.
    Crossing { point: Xy, sine: f64 },
    /// They are parallel at these two points, which are within the reach of each other.
    Tangency { points: [Xy; 2] },
}

impl Encounter {
    fn point(&self) -> Xy {
        match *self {
            Self::Crossing { point, .. } | Self::Tangency { points: [point, _] } => point,
        }
    }
}

struct Search {
    ends: [[Xy; 2]; 2],
    reach: f64,
    rounding: f64,
    found: SmallVec<[Encounter; 2]>,
}

/// Those that are farther than `reach` from the four ends. See [`Segment::simple_cuts`] for "simple".
pub(crate) fn encounters([a, b]: [&Segment; 2], reach: f64) -> SmallVec<[Encounter; 2]> {
    let ends = [a.ends(), b.ends()];
    let rounding = 64.0 * spacing(ends.as_flattened());
    let mut search = Search { ends, reach: reach.max(rounding), rounding, found: SmallVec::new() };
    match (a.circular_bulge(), b.circular_bulge()) {
        (Some(_), Some(_)) => search.circles([a, b]),
        _ if part_at_common_end(a, b) || run_side_by_side(a, b, search.reach) => {}
        _ => search.subdivide([a, b], 0),
    }
    search.found
}

/// Whether they leave a common end to opposite sides of a line, as most neighbours in a spline do.
fn part_at_common_end(a: &Segment, b: &Segment) -> bool {
    [(1, 0), (0, 1), (0, 0), (1, 1)].into_iter().any(|(i, j)| {
        let end = a.ends()[i];
        end == b.ends()[j] && {
            let axis = unit(minus(unit(minus(b.ends()[1 - j], end)), unit(minus(a.ends()[1 - i], end))));
            let leans = |segment: &Segment, sign: f64| {
                let mut arms = segment.outline().into_iter().map(|point| minus(point, end));
                arms.all(|arm| sign * dot(arm, axis) >= 0.5 * length(arm))
            };
            leans(a, -1.0) && leans(b, 1.0)
        }
    })
}

/// Whether one Bézier is the other pushed a little to one side, out of reach, as in a nest of contours.
fn run_side_by_side(a: &Segment, b: &Segment, reach: f64) -> bool {
    if a.points().len() != b.points().len()
        || a.weights() != b.weights()
        || a.circular_bulge().or(b.circular_bulge()).is_some()
    {
        return false;
    }
    let chords = [a, b].map(|segment| minus(segment.ends()[1], segment.ends()[0]));
    let b = if dot(chords[0], chords[1]) < 0.0 && a.weights().is_none() { &b.clone().reversed() } else { b };
    let widest = a.points().iter().zip(b.points()).map(|(&p, &q)| distance(p, q)).fold(0.0, f64::max);
    let side = cross(a.leg(0), minus(b.ends()[0], a.ends()[0])).signum();
    // The step from a point to its partner is in the hull of the steps between the control points. If each
    // of those leads well across each leg, it leaves the double cone that holds the curve.
    widest <= length(chords[0]) / 16.0
        && [[0.0, 0.5], [0.5, 1.0]].into_iter().all(|range| {
            let [own, other] = [a, b].map(|segment| segment.part(range));
            let mut legs =
                own.points().windows(2).filter(|leg| leg[0] != leg[1]).map(|leg| unit(minus(leg[1], leg[0])));
            legs.all(|leg| {
                let mut steps = own.points().iter().zip(other.points()).map(|(&p, &q)| minus(q, p));
                steps.all(|step| side * cross(leg, step) > (2.0 * reach).max(widest / 8.0))
            })
        })
}

/// The real roots of c + bx + ax²; one that is missing is not finite.
fn quadratic_roots([c, b, a]: [f64; 3]) -> [f64; 2] {
    let large = -0.5 * (b + (b * b - 4.0 * a * c).sqrt().copysign(b));
    [c / large, large / a]
}

/// Whether a box along the chord of `a` is farther than `reach` from `b`.
fn are_apart(a: &Segment, b: &Segment, reach: f64) -> bool {
    let [from, to] = a.ends();
    let (along, outlines) = (unit(minus(to, from)), [a.outline(), b.outline()]);
    [along, [-along[1], along[0]]].into_iter().any(|axis| {
        let [own, other] = outlines.each_ref().map(|points| {
            let values = points.iter().map(|&point| dot(minus(point, from), axis));
            values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
        });
        other[0] > own[1] + reach || own[0] > other[1] + reach
    })
}

/// A point of one segment, as seen from the other.
#[derive(Clone, Copy)]
struct Probe {
    t: f64,
    point: Xy,
    foot: Foot,
    /// The signed gap, and the sine of the angle between the tangents.
    values: [f64; 2],
}

impl Probe {
    fn new(base: &Segment, moving: &Segment, t: f64) -> Self {
        let point = moving.point_at(t);
        let (gap, foot, tangent) = base.offset_of(point);
        Self { t, point, foot, values: [gap, cross(tangent, moving.tangent_at(t))] }
    }

    /// Where one of the values changes its sign between two probes, by the Illinois rule.
    fn root(mut ends: [Self; 2], which: usize, small: f64, at: impl Fn(f64) -> Self) -> Option<Self> {
        let mut values = ends.map(|end| end.values[which]);
        if let Some(side) = values.iter().position(|value| value.abs() <= small) {
            return Some(ends[side]);
        }
        if (values[0] < 0.0) == (values[1] < 0.0) {
            return None;
        }
        for _ in 0..40 {
            let next = at(ends[1].t + (ends[0].t - ends[1].t) * values[1] / (values[1] - values[0]));
            if next.values[which].abs() <= small || next.t == ends[1].t {
                return Some(next);
            }
            match (next.values[which] < 0.0) == (values[1] < 0.0) {
                true => values[0] *= 0.5,
                false => (ends[0], values[0]) = (ends[1], values[1]),
            }
            (ends[1], values[1]) = (next, next.values[which]);
        }
        Some(ends[1])
    }
}

impl Search {
    fn add(&mut self, encounter: Encounter) {
        let is_far = |other: Xy| distance(other, encounter.point()) > self.reach;
        let is_new = |other: &Encounter| {
            std::mem::discriminant(other) != std::mem::discriminant(&encounter) || is_far(other.point())
        };
        // Rounding splits the double root at a common end where the two are tangent.
        let is_noise = matches!(encounter, Encounter::Crossing { sine, .. } if sine < 1e-6)
            && self.ends[0].iter().any(|end| self.ends[1].contains(end));
        if !is_noise && self.ends.as_flattened().iter().copied().all(is_far) && self.found.iter().all(is_new)
        {
            self.found.push(encounter);
        }
    }

    fn add_tangency(&mut self, probe: Probe, base: usize) {
        if probe.foot.distance <= self.reach {
            let points = [probe.foot.point, probe.point];
            self.add(Encounter::Tangency { points: [points[base], points[1 - base]] });
        }
    }

    fn add_crossing(&mut self, probe: Probe) {
        if probe.foot.distance <= self.reach {
            self.add(Encounter::Crossing { point: probe.point, sine: probe.values[1].abs() });
        }
    }

    fn circles(&mut self, segments: [&Segment; 2]) {
        let chords = self.ends.map(|[from, to]| minus(to, from));
        let longer = usize::from(dot(chords[1], chords[1]) > dot(chords[0], chords[0]));
        let (base, moving) = (segments[longer], segments[1 - longer]);
        let [b, c] = [base, moving].map(|segment| segment.circular_bulge().unwrap_or(0.0));
        // With its ends at ±1, the base is f(w) = b(|w|² − 1) + (1 − b²) Im w = 0. The other one is
        // w = m + h(u + ic)/(1 + icu), and f·(1 + c²u²) is the quadratic q(u).
        let [own, other] = [base.ends(), moving.ends()];
        let m = over(plus(minus(own[0], other[0]), minus(own[1], other[1])), chords[longer]);
        let h = over(chords[1 - longer], chords[longer]);
        let value = b * (dot(m, m) - 1.0) + (1.0 - b * b) * m[1];
        let slope = times([h[0], -h[1]], plus(scaled(m, 2.0 * b), [0.0, 1.0 - b * b]));
        let bend = b * dot(h, h);
        let q = [
            value + slope[1] * c + bend * c * c,
            slope[0] * (1.0 + c * c),
            (value * c - slope[1]) * c + bend,
        ];
        let probes = |roots: [f64; 2]| {
            let inside = roots.into_iter().filter(|u| u.abs() < 1.0).map(|u| 0.5 - 0.5 * u);
            let on_base = inside.filter(|&t| radial_parameter(own, b, moving.point_at(t)).abs() < 1.0);
            on_base.map(|t| Probe::new(base, moving, t))
        };
        probes(quadratic_roots(q)).for_each(|probe| self.add_crossing(probe));
        let extremes = quadratic_roots([q[1], 2.0 * (q[2] - c * c * q[0]), -q[1] * c * c]);
        probes(extremes).for_each(|probe| self.add_tangency(probe, longer));
    }

    fn subdivide(&mut self, [a, b]: [&Segment; 2], depth: usize) {
        if are_apart(a, b, self.reach) || are_apart(b, a, self.reach) {
            return;
        }
        let (sizes, turns) = ([a.rough_length(), b.rough_length()], [a.turn(), b.turn()]);
        let is_flat = [0, 1].map(|k| turns[k] <= FLAT_TURN || sizes[k] <= self.reach || depth >= 40);
        let longer = usize::from(sizes[1] > sizes[0]);
        if is_flat == [true; 2] {
            return self.flat_parts([a, b], longer, turns[0] + turns[1]);
        }
        let cut = if is_flat[longer] { 1 - longer } else { longer };
        for range in [[0.0, 0.5], [0.5, 1.0]] {
            let half = [a, b][cut].part(range);
            self.subdivide(if cut == 0 { [&half, b] } else { [a, &half] }, depth + 1);
        }
    }

    fn flat_parts(&mut self, parts: [&Segment; 2], longer: usize, turn: f64) {
        let at = |t: f64| Probe::new(parts[longer], parts[1 - longer], t);
        let chords = parts.map(|part| unit(minus(part.ends()[1], part.ends()[0])));
        let count = if cross(chords[0], chords[1]).abs() > turn { 1 } else { 4 };
        let mut last = at(0.0);
        for index in 1..=count {
            let next = at(f64::from(index) / f64::from(count));
            let extreme = Probe::root([last, next], 1, 1e-13, at);
            extreme.into_iter().for_each(|probe| self.add_tangency(probe, longer));
            for probe in extreme.into_iter().chain([next]) {
                let crossing = Probe::root([last, probe], 0, self.rounding / 16.0, at);
                crossing.into_iter().for_each(|probe| self.add_crossing(probe));
                last = probe;
            }
        }
    }
}
