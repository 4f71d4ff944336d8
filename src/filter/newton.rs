//! The interval Newton test, which proves that two plane parts cross once or not at all.

use super::lanes::{Lanes, W};
use super::part::{Part, Stack};
use super::patch::evaluate;
use crate::arith::Interval;

/// A transversal crossing of two patches, strictly inside both.
#[derive(Clone, Copy)]
pub(crate) struct Certificate {
    pub(super) guess: [f64; 2],
    pub(super) enclosure: [Interval; 2],
    /// Parameter ranges in which it is the only one.
    pub(super) region: [Interval; 2],
    /// From any parameters in the region, this matrix times the gap between the two points
    /// encloses the step to the crossing.
    pub(super) correction: [[Interval; 2]; 2],
}

pub(super) enum Verdict {
    Crossing(Certificate),
    Apart,
    /// Smaller parts may tell.
    Open,
    /// They cross within rounding of an end, and no subdivision will tell on which side.
    Borderline,
}

/// Encloses the derivative. For a rational part it is a combination of the control polygon's
/// steps, whose total weight differs from the degree by at most the squared ratio of the weights.
fn velocity(stack: &Stack, part: &Part) -> [Interval; 2] {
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

struct Sample {
    point: Lanes,
    tangent: Lanes,
    weighted: Lanes,
    error: Lanes,
}

impl Sample {
    fn new(stack: &Stack, part: &Part, t: f64) -> Self {
        let (weighted, derivative, rounding) = evaluate(stack.weighted(part), t);
        let point = weighted * (1.0 / weighted[W]);
        let tangent = (derivative - point * derivative[W]) * (1.0 / weighted[W]);
        Self { point, tangent, weighted, error: (rounding + part.error) * super::patch::INFLATE }
    }

    fn enclose(&self, part: &Part, axis: usize) -> Interval {
        let lane = |i| Interval::around(self.weighted[i], self.error[i]);
        if part.is_weighted() { lane(axis) / lane(W) } else { lane(axis) }
    }
}

pub(super) fn decide(stack: &Stack, a: &Part, b: &Part) -> Verdict {
    let ([ax, ay], [bx, by]) = (velocity(stack, a), velocity(stack, b));
    let determinant = ay * bx - ax * by;
    // A determinant that is barely regular would give a wide enclosure.
    if !(determinant.is_finite() && determinant.mignitude() > determinant.magnitude() / 8.0) {
        return Verdict::Open;
    }
    let mut at = [0.5; 2];
    let mut samples = [Sample::new(stack, a, at[0]), Sample::new(stack, b, at[1])];
    for _ in 0..10 {
        let [p, q] = &samples;
        let (gap, turn) = (p.point - q.point, q.tangent.cross(p.tangent)[2]);
        let steps = [gap.cross(q.tangent)[2] / turn, gap.cross(p.tangent)[2] / turn];
        let next =
            [0, 1].map(|i| if steps[i].is_finite() { (at[i] + steps[i]).clamp(0.0, 1.0) } else { at[i] });
        let moved = (next[0] - at[0]).abs().max((next[1] - at[1]).abs());
        at = next;
        samples = [Sample::new(stack, a, at[0]), Sample::new(stack, b, at[1])];
        if moved < 1e-9 {
            break;
        }
    }

    let gap = [0, 1].map(|axis| samples[0].enclose(a, axis) - samples[1].enclose(b, axis));
    let rows = [[by, -bx], [ay, -ax]].map(|row| row.map(|entry| entry / determinant));
    let found = [0, 1].map(|i| Interval::point(at[i]) + rows[i][0] * gap[0] + rows[i][1] * gap[1]);
    if found.iter().any(|range| !range.meets(Interval::UNIT)) {
        return Verdict::Apart;
    }
    let converged = gap.iter().all(|gap| gap.contains(0.0));
    if !found.iter().all(|range| range.is_strictly_inside(Interval::UNIT)) {
        return if converged { Verdict::Borderline } else { Verdict::Open };
    }
    if !converged {
        return Verdict::Open;
    }
    let parts = [a, b];
    let width = |i: usize| Interval::point(parts[i].width);
    let region = parts.map(|part| Interval::new(part.start, part.start + part.width));
    let enclosure = [0, 1].map(|i| Interval::point(parts[i].start) + found[i] * width(i));
    if !enclosure.iter().all(|range| range.is_strictly_inside(Interval::UNIT)) {
        return Verdict::Borderline;
    }
    Verdict::Crossing(Certificate {
        guess: [0, 1].map(|i| parts[i].start + at[i] * parts[i].width),
        enclosure,
        region,
        correction: [0, 1].map(|i| rows[i].map(|entry| entry * width(i))),
    })
}
