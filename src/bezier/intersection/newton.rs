//! The interval Newton test, which proves that two plane parts cross once or not at all.

use super::part::{DyadicPart, Stack};
use crate::arith::{Interval, Verdict};
use crate::bezier::enclosure::{INFLATE, estimate, evaluate};
use crate::bezier::lanes::{Lanes, W};

/// A transversal crossing of two Béziers, strictly inside both.
#[derive(Clone, Copy)]
pub(crate) struct Certificate {
    /// The two coordinates that it is about.
    pub(crate) axes: [u8; 2],
    pub(crate) guess: [f64; 2],
    pub(crate) enclosure: [Interval; 2],
    /// Parameter ranges in which it is the only one.
    pub(crate) region: [Interval; 2],
    /// From any parameters in the region, this matrix times the gap between the two points
    /// encloses the step to the crossing.
    pub(crate) correction: [[Interval; 2]; 2],
}

/// Encloses the derivative. For a rational part it is a combination of the control polygon's
/// steps, whose total weight differs from the degree by at most the squared ratio of the weights.
fn velocity(stack: &Stack, part: &DyadicPart) -> [Interval; 2] {
    let points = stack.plain(part);
    let (lo, hi) = Lanes::range(points.windows(2).map(|pair| pair[1] - pair[0]));
    let mut scale = Interval::point((points.len() - 1) as f64);
    if part.is_weighted() {
        let (lightest, heaviest) = Lanes::range(stack.weighted(part).iter().copied());
        let weights = Interval::outward(lightest[W] - part.error[W], heaviest[W] + part.error[W]);
        let (lightest, heaviest) = (Interval::point(weights.lo), Interval::point(weights.hi));
        let ratio =
            if weights.lo > 0.0 { (lightest / heaviest).hull(heaviest / lightest) } else { Interval::ENTIRE };
        scale = scale * ratio * ratio;
    }
    [0, 1].map(|axis| {
        Interval::outward(lo[axis] - 2.0 * part.slack[axis], hi[axis] + 2.0 * part.slack[axis]) * scale
    })
}

/// Newton's method from `at`, kept inside both parts. Says how far it moved.
fn newton_step(at: &mut [f64; 2], samples: [(Lanes, Lanes); 2]) -> f64 {
    let [(p, p_tangent), (q, q_tangent)] = samples.map(|(weighted, derivative)| {
        let point = weighted * (1.0 / weighted[W]);
        (point, (derivative - point * derivative[W]) * (1.0 / weighted[W]))
    });
    let (gap, turn, before) = (p - q, q_tangent.cross(p_tangent)[2], *at);
    let steps = [gap.cross(q_tangent)[2] / turn, gap.cross(p_tangent)[2] / turn];
    *at = [0, 1].map(|i| if steps[i].is_finite() { (at[i] + steps[i]).clamp(0.0, 1.0) } else { at[i] });
    (at[0] - before[0]).abs().max((at[1] - before[1]).abs())
}

/// Parameters near the crossing, if there is one, and the gap between the points there.
fn approach(stack: &Stack, parts: [&DyadicPart; 2]) -> ([f64; 2], [Interval; 2]) {
    let (mut at, points) = ([0.5; 2], parts.map(|part| stack.weighted(part)));
    for _ in 0..10 {
        let samples = [estimate(points[0], at[0]), estimate(points[1], at[1])];
        if newton_step(&mut at, samples) < 1e-9 {
            break;
        }
    }
    let measure = |at: [f64; 2]| {
        let samples = [evaluate(points[0], at[0]), evaluate(points[1], at[1])];
        let coordinate = |i: usize, axis: usize| {
            let (value, _, rounding) = samples[i];
            let lane = |k| Interval::around(value[k], (rounding[k] + parts[i].error[k]) * INFLATE);
            if parts[i].is_weighted() { lane(axis) / lane(W) } else { lane(axis) }
        };
        (
            [0, 1].map(|axis| coordinate(0, axis) - coordinate(1, axis)),
            samples.map(|(value, slope, _)| (value, slope)),
        )
    };
    let (gap, samples) = measure(at);
    // The estimates may round worse than the proof allows.
    if gap.iter().all(|gap| gap.contains(0.0)) || newton_step(&mut at, samples) == 0.0 {
        return (at, gap);
    }
    (at, measure(at).0)
}

/// Two parts that cross at most once, and if so within a rounding error of an end.
#[derive(Clone, Copy)]
pub(crate) struct Borderline {
    pub enclosure: [Interval; 2],
    pub region: [Interval; 2],
}

/// With that verdict, it also gives the `borderline`.
pub(crate) fn decide(
    stack: &Stack,
    a: &DyadicPart,
    b: &DyadicPart,
    borderline: &mut Vec<Borderline>,
) -> Verdict<Certificate> {
    let ([ax, ay], [bx, by]) = (velocity(stack, a), velocity(stack, b));
    let determinant = ay * bx - ax * by;
    // A determinant that is barely regular would give a wide enclosure.
    if !(determinant.is_finite() && determinant.mignitude() > determinant.magnitude() / 8.0) {
        return Verdict::Open;
    }
    let (at, gap) = approach(stack, [a, b]);
    let rows = [[by, -bx], [ay, -ax]].map(|row| row.map(|entry| entry / determinant));
    let found = [0, 1].map(|i| Interval::point(at[i]) + rows[i][0] * gap[0] + rows[i][1] * gap[1]);
    if found.iter().any(|range| !range.meets(Interval::UNIT)) {
        return Verdict::Empty;
    }
    if !gap.iter().all(|gap| gap.contains(0.0)) {
        return Verdict::Open;
    }
    let (parts, region) = ([a, b], [a.range(), b.range()]);
    let width = |i: usize| Interval::point(parts[i].width);
    let enclosure = [0, 1].map(|i| Interval::point(parts[i].start) + found[i] * width(i));
    if !found.iter().chain(&enclosure).all(|range| range.is_strictly_inside(Interval::UNIT)) {
        borderline.push(Borderline { enclosure, region });
        return Verdict::Borderline;
    }
    Verdict::Solution(Certificate {
        axes: [0, 1],
        guess: [0, 1].map(|i| parts[i].start + at[i] * parts[i].width),
        enclosure,
        region,
        correction: [0, 1].map(|i| rows[i].map(|entry| entry * width(i))),
    })
}
