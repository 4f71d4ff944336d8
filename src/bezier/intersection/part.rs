//! Pieces of Béziers under subdivision, on a stack of points that is reused.

use crate::arith::Interval;
use crate::arith::machine::bernstein::{ROUNDOFF, TINY};
use crate::bezier::enclosure::{BezierEnclosure, INFLATE};
use crate::bezier::lanes::{Lanes, W};

/// A dyadic piece of a Bézier.
#[derive(Clone, Copy)]
pub(crate) struct DyadicPart {
    /// Where its weighted points, and the same points divided by their weights, lie on the stack.
    weighted: usize,
    plain: usize,
    count: usize,
    /// Its parameters on the Bézier are `start` to `start + width`.
    pub start: f64,
    pub width: f64,
    /// The error of the weighted points.
    pub error: Lanes,
    /// The error of the plain points, with room for the rounding of a dot product.
    pub slack: Lanes,
    /// A box around it.
    pub lo: Lanes,
    pub hi: Lanes,
    /// Ends with the same label, other than 0, are known to be one point.
    pub labels: [u8; 2],
    flat: [u8; 2],
}

impl DyadicPart {
    pub fn range(&self) -> Interval {
        Interval::new(self.start, self.start + self.width)
    }

    pub fn size(&self) -> f64 {
        (self.hi - self.lo).largest()
    }

    /// Whether halving it would only magnify rounding errors.
    pub fn is_exhausted(&self) -> bool {
        self.width < 1e-15 || self.size() < 16.0 * self.slack.largest()
    }

    pub fn is_weighted(&self) -> bool {
        self.weighted != self.plain
    }

    pub fn box_misses(&self, other: &Self) -> bool {
        (0..W).any(|axis| self.hi[axis] < other.lo[axis] || other.hi[axis] < self.lo[axis])
    }
}

#[derive(Default)]
pub(crate) struct Stack(Vec<Lanes>);

impl Stack {
    pub fn height(&self) -> usize {
        self.0.len()
    }

    pub fn truncate(&mut self, height: usize) {
        self.0.truncate(height);
    }

    pub fn weighted(&self, part: &DyadicPart) -> &[Lanes] {
        &self.0[part.weighted..][..part.count]
    }

    pub fn plain(&self, part: &DyadicPart) -> &[Lanes] {
        &self.0[part.plain..][..part.count]
    }

    /// The whole Bézier, in coordinates relative to `origin`.
    pub fn load(&mut self, bezier: &BezierEnclosure, origin: Lanes, labels: [u8; 2]) -> DyadicPart {
        let (at, shift) = (self.height(), bezier.origin - origin);
        let mut error = bezier.error;
        self.0.extend(bezier.points.iter().map(|&point| point + shift * point[W]));
        if shift != Lanes::default() {
            let size = self.size(at, bezier.points.len());
            // The shift is rounded in its difference and in its product with the weight; the sum once.
            let mut fresh = (size + shift.abs() * (2.0 * size[W])) * ROUNDOFF + shift.abs() * error[W];
            fresh.0[W] = 0.0;
            error = (error + fresh) * INFLATE;
        }
        let (count, zero) = (bezier.points.len(), Lanes::default());
        let flat = bezier.flat;
        let mut part = DyadicPart {
            weighted: at,
            plain: at,
            count,
            start: 0.0,
            width: 1.0,
            error,
            slack: zero,
            lo: zero,
            hi: zero,
            labels,
            flat,
        };
        self.finish(&mut part, bezier.weighted);
        part
    }

    fn size(&self, at: usize, count: usize) -> Lanes {
        self.0[at..][..count].iter().fold(Lanes::default(), |size, point| size.max(point.abs()))
    }

    /// Fills in what follows from the weighted points.
    #[inline(always)]
    fn finish(&mut self, part: &mut DyadicPart, is_weighted: bool) {
        part.plain = if is_weighted { self.height() } else { part.weighted };
        let mut lightest = f64::INFINITY;
        if is_weighted {
            for i in part.weighted..part.weighted + part.count {
                let point = self.0[i];
                lightest = lightest.min(point[W]);
                self.0.push(point * (1.0 / point[W]));
            }
        }
        let (lo, hi) = Lanes::range(self.plain(part).iter().copied());
        let size = lo.abs().max(hi.abs());
        let error = if is_weighted {
            // A weight that is in doubt makes the slack swallow the part, which ends the search.
            let weight = (lightest - part.error[W]).max(1e-100);
            // The inverse and the product are two roundings.
            (part.error + size * part.error[W]) * (1.0 / weight) + size * (2.0 * ROUNDOFF)
        } else {
            part.error
        };
        // A user of the slack rounds a point at most four times: three in a dot product, and one in the step
        // before it or in the margin after it.
        part.slack = (error + size * (5.0 * ROUNDOFF)) * INFLATE + Lanes::splat(TINY);
        (part.lo, part.hi) = (lo - part.slack, hi + part.slack);
    }

    /// The two halves; the new end gets `label`.
    #[inline(always)]
    pub fn halve(&mut self, part: &DyadicPart, label: u8) -> [DyadicPart; 2] {
        let (at, count) = (self.height(), part.count);
        // The ends of the halves must be exact.
        debug_assert!(part.width > f64::EPSILON);
        // Each level rounds one sum.
        let mut fresh = self.size(part.weighted, count) * ((count - 1) as f64 * ROUNDOFF);
        if !part.is_weighted() {
            fresh.0[W] = 0.0;
        }
        self.0.resize(at + 2 * count, Lanes::default());
        let (before, halves) = self.0.split_at_mut(at);
        let (whole, (left, right)) = (&before[part.weighted..][..count], halves.split_at_mut(count));
        (left[0], right[count - 1]) = (whole[0], whole[count - 1]);
        right.iter_mut().zip(whole.windows(2)).for_each(|(slot, pair)| *slot = (pair[0] + pair[1]) * 0.5);
        for (level, slot) in left.iter_mut().enumerate().skip(1) {
            *slot = right[0];
            for i in 1..count - level {
                right[i - 1] = (right[i - 1] + right[i]) * 0.5;
            }
        }
        let half = DyadicPart { width: part.width / 2.0, error: (part.error + fresh) * INFLATE, ..*part };
        let mut left =
            DyadicPart { weighted: at, labels: [part.labels[0], label], flat: [part.flat[0], 0], ..half };
        let (labels, flat) = ([label, part.labels[1]], [0, part.flat[1]]);
        let mut right =
            DyadicPart { weighted: at + count, start: part.start + half.width, labels, flat, ..half };
        self.finish(&mut left, part.is_weighted());
        self.finish(&mut right, part.is_weighted());
        [left, right]
    }

    pub fn chord(&self, part: &DyadicPart) -> Lanes {
        self.0[part.plain + part.count - 1] - self.0[part.plain]
    }

    /// Whether the part's derivative has a positive component along `direction`, except that it may
    /// vanish at an end where control points repeat.
    pub fn advances(&self, part: &DyadicPart, direction: Lanes) -> bool {
        let margin = 2.0 * direction.abs().dot(part.slack) + TINY;
        let points = &self.plain(part)[usize::from(part.flat[0])..part.count - usize::from(part.flat[1])];
        points.windows(2).all(|pair| direction.dot(pair[1] - pair[0]) > margin)
    }

    /// Whether a plane with the given normal lies between two parts.
    pub fn separates(&self, a: &DyadicPart, b: &DyadicPart, normal: Lanes) -> bool {
        let extent = |part: &DyadicPart| {
            let heights = self.plain(part).iter().map(|&point| normal.dot(point));
            let (lo, hi) = heights.fold((f64::MAX, f64::MIN), |(lo, hi), h| {
                (if h < lo { h } else { lo }, if h > hi { h } else { hi })
            });
            let margin = normal.abs().dot(part.slack) + TINY;
            (lo - margin, hi + margin)
        };
        let (a, b) = (extent(a), extent(b));
        a.1 < b.0 || b.1 < a.0
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::bezier::testing::beziers;
    use crate::testing::{doubles, exact, exact_split, is_within, seeded};

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn parts_are_within_their_error_and_slack(
            known in beziers(), v in doubles(4), shift in prop_oneof![Just(0.0), Just(1.0), Just(1e6)],
            sides in proptest::collection::vec(0..2usize, 0..12),
        ) {
            let (mut stack, size) = (Stack::default(), (known.points[0] * (1.0 / known.points[0][W])).abs().largest());
            let (origin, normal) = (Lanes([v[0], v[1], 0.0, 0.0]) * (size * shift), Lanes([v[2], v[3], 0.0, 0.0]));
            let mut part = stack.load(&known.enclosure(), origin, [0; 2]);
            let shifted = |lane| known.lane(lane).into_iter().zip(known.lane(W)).map(|(x, w)| x - w * exact(origin[lane])).collect();
            let mut truth: [Vec<Rational>; 4] = [0, 1, 2, W].map(shifted);
            for side in sides {
                part = stack.halve(&part, 0)[side];
                truth = truth.map(|lane| exact_split(&lane, &exact(0.5))[side].clone());
            }
            for (i, (point, plain)) in stack.weighted(&part).iter().zip(stack.plain(&part)).enumerate() {
                prop_assert!((0..4).all(|lane| is_within(point[lane], part.error[lane], &truth[lane][i])));
                let [x, y] = [0, 1].map(|axis| truth[axis][i].clone() / &truth[W][i]);
                prop_assert!(part.lo[0] <= x && x <= part.hi[0]);
                let height = x * exact(normal[0]) + y * exact(normal[1]);
                prop_assert!(is_within(normal.dot(*plain), normal.abs().dot(part.slack), &height));
            }
        }
    }
}
