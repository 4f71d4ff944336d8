//! A proof that two plane Béziers which run side by side do not meet, however close they are.
//!
//! Subdivision needs about 1/√d parts to separate arcs a distance d apart. But if q(t) = p(s), then the
//! offset q(t) − p(t) is a chord of p. A short offset that points across the nearby tangents is none.

use super::control_points::{Bezier, unweighted};
use super::enclosure::BezierEnclosure;
use super::lanes::W;
use crate::arith::Interval;
use crate::arith::machine::bernstein::binomials;

/// Up to here the binomials and their products are exact in doubles.
const MAX_DEGREE: usize = 20;
/// Arcs whose ends are farther apart than this share of their size are left to subdivision.
const NEAR: f64 = 1.0 / 16.0;

type Plain = [Interval; 2];

impl BezierEnclosure {
    /// The weighted points and the weights, relative to another's origin.
    fn relative_to(&self, other: &Self) -> Vec<[Interval; 3]> {
        let lane = |index: usize, lane: usize| Interval::around(self.points[index][lane], self.error[lane]);
        let shift =
            [0, 1].map(|axis| Interval::point(self.origin[axis]) - Interval::point(other.origin[axis]));
        let point = |index: usize| {
            let [x, y] = [0, 1].map(|axis| lane(index, axis) + shift[axis] * lane(index, W));
            [x, y, lane(index, W)]
        };
        (0..self.points.len()).map(point).collect()
    }

    /// True only if the two have no point in common.
    pub fn runs_beside(&self, other: &Self) -> bool {
        let degree = self.degree();
        if degree != other.degree() || !(2..=MAX_DEGREE).contains(&degree) {
            return false;
        }
        let end = |bezier: &Self, index: usize| {
            bezier.points[index] * (1.0 / bezier.points[index][W]) + (bezier.origin - self.origin)
        };
        let reach = NEAR * (end(self, degree) - end(self, 0)).abs().largest();
        let are_near = |[i, j]: [usize; 2]| (end(self, i) - end(other, j)).abs().largest() < reach;
        let Some(first) =
            [0, degree].into_iter().find(|&j| are_near([0, j]) && are_near([degree, degree - j]))
        else {
            return false;
        };
        let (p, mut q) = (self.relative_to(self), other.relative_to(self));
        if first > 0 {
            q.reverse();
        }
        let [arcs, offsets] = [p.concat(), offset(&p, &q).concat()].map(quarters);
        arcs.zip(offsets).is_some_and(|(arcs, offsets)| is_no_chord(&arcs, &offsets))
    }
}

/// q − p as a Bézier of twice the degree.
fn offset(p: &[[Interval; 3]], q: &[[Interval; 3]]) -> Vec<[Interval; 3]> {
    let (single, mut sums) = (binomials(p.len() - 1), vec![[Interval::point(0.0); 4]; 2 * p.len() - 1]);
    for (i, [px, py, pw]) in p.iter().copied().enumerate() {
        for (j, [qx, qy, qw]) in q.iter().copied().enumerate() {
            let (factor, sum) = (Interval::point(single[i] * single[j]), &mut sums[i + j]);
            let terms = [qx * pw - px * qw, qy * pw - py * qw, pw * qw, Interval::point(1.0)];
            sum.iter_mut().zip(terms).for_each(|(sum, term)| *sum = *sum + term * factor);
        }
    }
    sums.into_iter().map(|[x, y, w, binomial]| [x, y, w].map(|sum| sum / binomial)).collect()
}

/// The plain control points of the four quarters, if all weights are positive.
fn quarters(values: Vec<Interval>) -> Option<Vec<Vec<Plain>>> {
    let halve = |bezier: Bezier<Interval>| bezier.split(&Interval::point(0.5));
    let plain = |part: Bezier<Interval>| {
        let point = |point: &[Interval]| {
            (point[2].lo > 0.0).then(|| unweighted(point)).map(|point| [point[0], point[1]])
        };
        part.points().map(point).collect()
    };
    halve(Bezier::new(2, values)).into_iter().flat_map(halve).map(plain).collect()
}

fn is_no_chord(arcs: &[Vec<Plain>], offsets: &[Vec<Plain>]) -> bool {
    let step = |from: &Plain, to: &Plain| [to[0] - from[0], to[1] - from[1]];
    let steps: Vec<Vec<Plain>> =
        arcs.iter().map(|arc| arc.windows(2).map(|pair| step(&pair[0], &pair[1])).collect()).collect();
    let last = arcs[0].len() - 1;
    let direction = step(&arcs[0][0], &arcs[3][last]).map(|x| Interval::point(x.midpoint()));
    let along = |vector: &Plain| vector[0] * direction[0] + vector[1] * direction[1];
    // The arc advances, so a chord that passes over a whole quarter is longer than any offset.
    let shortest = arcs.iter().map(|arc| along(&step(&arc[0], &arc[last])).lo).fold(f64::INFINITY, f64::min);
    let is_local = steps.iter().flatten().all(|step| along(step).lo > 0.0)
        && offsets.iter().flatten().all(|offset| along(offset).magnitude() < shortest);
    // Any other chord is a sum of steps of its quarter and the two next to it, times factors of one sign.
    let points_across = |quarter: usize| {
        let near = steps[quarter.saturating_sub(1)..(quarter + 2).min(4)].iter().flatten();
        let mut turns = near
            .flat_map(|step| offsets[quarter].iter().map(|offset| step[0] * offset[1] - step[1] * offset[0]));
        turns.next().is_some_and(|first| !turns.fold(first, Interval::hull).contains(0.0))
    };
    is_local && (0..4).all(points_across)
}
