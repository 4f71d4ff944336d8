//! Length and area beside the chord for a part of a Bézier without weights, from its derivative alone.
//!
//! Twice that area is the integral of z(σ) × z(τ) over σ < τ, for the derivative z. It has a closed form, and
//! an error in proportion to the part however short that is. The length takes the rule of `quadrature`.

use std::array::from_fn;

use smallvec::SmallVec;

use super::enclosure::{BezierEnclosure, INFLATE};
use super::hodograph::Bounded;
use super::quadrature::{Local, MAX_CELLS, NODES, RULE, TRUNCATION, speed_is_analytic};
use crate::arith::Interval;
use crate::arith::machine::bernstein::{ROUNDOFF, TINY};

/// The derivative on a cell, with the cell's half width and its share of the disc.
struct SpeedCell {
    axes: [Local; 2],
    half: f64,
    reach: f64,
}

impl SpeedCell {
    fn new(axes: &[Bounded; 2], [from, to]: [f64; 2]) -> Self {
        let half = (to - from) / 2.0;
        let radius = 3.0 * half + 4.0 * ROUNDOFF;
        Self {
            axes: axes.each_ref().map(|axis| Local::new(axis, from.midpoint(to), radius)),
            half,
            reach: half / radius,
        }
    }

    fn largest(&self) -> f64 {
        (self.axes[0].largest() + self.axes[1].largest()) * INFLATE + TINY
    }

    fn error(&self) -> f64 {
        self.axes[0].cell_error + self.axes[1].cell_error
    }

    fn length(&self) -> Interval {
        let places = from_fn(|i| RULE[i / 2].0 * if i % 2 == 0 { self.reach } else { -self.reach });
        let [x, y] = self.axes.each_ref().map(|axis| axis.at(&places));
        let terms: [f64; NODES] = from_fn(|i| (x[i] * x[i] + y[i] * y[i]).sqrt() * RULE[i / 2].1);
        let sum: f64 = terms.iter().sum();
        // A term is rounded twice in the speed, once in the rule, in its product, and in 16 sums. The weights add
        // up to 2, and the constant covers squares that underflow.
        let error = 2.0 * (self.error() + 1e-150) + 20.0 * ROUNDOFF * sum;
        // The rule, and the roundings of the cell and the nodes, as in `quadrature`.
        let rest = self.largest() * (TRUNCATION * self.half + 4.0 * ROUNDOFF);
        Interval::around(sum, error * INFLATE) * Interval::point(self.half)
            + Interval::around(0.0, rest * INFLATE)
    }

    /// Twice the area beside the chord.
    fn bulge(&self) -> Interval {
        let [x, y] = self.axes.each_ref().map(|axis| &axis.terms[..]);
        // The integrals of τᵐ, and of σⁱ·τʲ over σ < τ, on [−1, 1].
        let single = |m: usize| if m.is_multiple_of(2) { 2.0 / (m + 1) as f64 } else { 0.0 };
        let double = |i: usize, j: usize| {
            (single(i + j + 1) + if i.is_multiple_of(2) { single(j) } else { -single(j) }) / (i + 1) as f64
        };
        let mut sum = 0.0;
        for j in 0..x.len() {
            for i in 0..j {
                sum += (x[i] * y[j] - y[i] * x[j])
                    * (double(i, j) - double(j, i))
                    * self.reach.powi((i + j) as i32);
            }
        }
        // With n terms, the sizes of the products add up to at most size², and a factor is at most 8. It is rounded
        // 4 times, its power of the rounded reach 4n times, the minor and the products 4 times, and the sum n²/2.
        let (size, count) = (self.largest(), x.len() as f64);
        let rounding = 8.0 * (count * count + 4.0 * count + 8.0) * ROUNDOFF * size * size;
        // Each factor of the integrand is off by the error, on a triangle of area 2.
        let error = 2.0 * self.error() * (2.0 * size + self.error()) + rounding;
        Interval::around(sum, error * INFLATE + TINY)
            * Interval::point(self.half)
            * Interval::point(self.half)
    }
}

impl BezierEnclosure {
    /// From one parameter to a larger one: twice the area beside the chord, and the length.
    pub fn polynomial_integrals(&self, limits: [Interval; 2]) -> Option<[Interval; 2]> {
        let ends = limits.map(|limit| limit.midpoint().clamp(0.0, 1.0));
        (!self.weighted && ends[0] < ends[1]).then_some(())?;
        let axes = [0, 1].map(|axis| Bounded::new(self.slope(axis)));
        let fastest = axes.iter().map(|axis| axis.size + axis.error).sum::<f64>() * INFLATE;
        let mut cell = SpeedCell::new(&axes, ends);
        let (bulge, mut length, mut range) = (cell.bulge(), Interval::point(0.0), ends);
        let mut pending = SmallVec::<[[f64; 2]; 16]>::new();
        for _ in 0..MAX_CELLS {
            if speed_is_analytic(&cell.axes[0], &cell.axes[1]) {
                length = length + cell.length();
            } else if cell.largest() * cell.half < 1e-15 * fastest {
                length =
                    length + Interval::around(0.0, cell.largest() * (2.0 * cell.half + ROUNDOFF) * INFLATE);
            } else {
                let centre = range[0].midpoint(range[1]);
                pending.extend([[centre, range[1]], [range[0], centre]]);
            }
            let Some(next) = pending.pop() else {
                // The true ends are this far along the curve; those of the first cell are rounded too. Moving an
                // end changes twice the area by at most the move times the chord.
                let doubt =
                    limits[0].radius_about(ends[0]) + limits[1].radius_about(ends[1]) + 4.0 * ROUNDOFF;
                let moved = Interval::around(0.0, doubt * fastest * INFLATE);
                // The slopes are the derivative over the degree.
                let (length, degree) = (length + moved, Interval::point(self.degree() as f64));
                return Some([(bulge + moved * (length + moved)) * degree * degree, length * degree]);
            };
            (cell, range) = (SpeedCell::new(&axes, next), next);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::bezier::lanes::Lanes;
    use crate::bezier::testing::{Known, beziers, wronskian};
    use crate::testing::{exact, exact_split, holds, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        /// The area is rational, and so is the length of a Bézier that advances along a line.
        #[test]
        fn areas_and_lengths_are_enclosed(mut known in beziers(), from in 0.0..0.5f64, bits in 1..40) {
            prop_assume!(!known.weighted && (1e-50..1e50).contains(&known.points[0].abs().largest()));
            known.points.truncate(7);
            let ends = [from, from + 0.5f64.powi(bits)];
            let integrals = |known: &Known| known.enclosure().polynomial_integrals(ends.map(Interval::point)).unwrap();
            let moment = wronskian(&known.lane(1), &known.lane(0));
            let up_to = |t: f64| exact_split(&moment, &exact(t))[0].iter().sum::<Rational>() * exact(t) / 2u8;
            let [[a, b], [c, d]] = ends.map(|t| [0, 1].map(|axis| known.coordinate(axis, &exact(t))));
            prop_assert!(holds(integrals(&known)[0], &(up_to(ends[1]) - up_to(ends[0]) - (a * d - b * c))));

            known.points.sort_by(|p, q| p[0].total_cmp(&q[0]));
            known.points.iter_mut().for_each(|point| point.0[1] = 0.0);
            known.error = Lanes::default();
            let length = known.coordinate(0, &exact(ends[1])) - known.coordinate(0, &exact(ends[0]));
            prop_assert!(holds(integrals(&known)[1], &length));
        }
    }
}
