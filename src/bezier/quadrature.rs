//! Length and swept area of a plane Bézier, by Gauss quadrature with a proved error.
//!
//! A cell is small enough when speed and weight have no zero on a disc three times as wide. The
//! rule is exact up to degree 31, and Cauchy's estimate on the disc bounds the rest.

use std::array::from_fn;

use smallvec::SmallVec;

use super::enclosure::{BezierEnclosure, INFLATE};
use super::hodograph::{Bounded, Hodograph};
use super::lanes::W;
use crate::arith::Interval;
use crate::arith::machine::bernstein::{ROUNDOFF, TINY};

/// The positive nodes of the Gauss–Legendre rule with 16 points, and their weights, each rounded once.
pub(super) const RULE: [(f64, f64); 8] = [
    (0.9894009349916499, 0.027152459411754096),
    (0.9445750230732326, 0.062253523938647894),
    (0.8656312023878318, 0.09515851168249279),
    (0.755404408355003, 0.12462897125553388),
    (0.6178762444026438, 0.14959598881657674),
    (0.45801677765722737, 0.16915651939500254),
    (0.2816035507792589, 0.18260341504492358),
    (0.09501250983763744, 0.1894506104550685),
];

pub(super) const NODES: usize = 2 * RULE.len();
type Nodes = [f64; NODES];

/// The rule's error on [−1, 1] for a function below 1 on the disc of radius 3: 4·(3/2)·3⁻³².
pub(super) const TRUNCATION: f64 = 3.3e-15;

pub(super) const MAX_CELLS: usize = 4000;

/// A polynomial on a disc, in a variable that runs over the unit disc.
pub(super) struct Local {
    pub terms: SmallVec<[f64; 32]>,
    /// Bounds the error of any value on the disc, with the rounding of computing it.
    error: f64,
    /// The same on the real third of the disc that is the cell, which lies in [0, 1].
    pub cell_error: f64,
}

impl Local {
    pub fn new(poly: &Bounded, centre: f64, radius: f64) -> Self {
        debug_assert!((0.0..=1.0).contains(&centre) && radius >= 0.0);
        let count = poly.coefficients.len();
        let mut terms: SmallVec<[f64; 32]> = smallvec::smallvec![0.0; count];
        let mut power = terms.clone();
        let (sum, power) = (&mut terms[..], &mut power[..]);
        (sum[0], power[0]) = (poly.coefficients[0], 1.0);
        for (i, &c) in poly.coefficients.iter().enumerate().skip(1) {
            let ratio = (count - i) as f64 / i as f64;
            for k in (0..=i).rev() {
                let (lower_sum, lower_power) = if k > 0 { (sum[k - 1], power[k - 1]) } else { (0.0, 0.0) };
                power[k] = (power[k] * centre + lower_power * radius) * ratio;
                sum[k] = sum[k] * (1.0 - centre) - lower_sum * radius + power[k] * c;
            }
        }
        // The sizes of the Bernstein polynomials on the disc add up to at most this.
        let growth = |radius: f64| (1.0 + 2.0 * radius).powi(count as i32 - 1);
        // Each step above rounds a term four times, in `power` or in `sum`, and entering the sum costs two.
        // Horner's rule in `at` adds two for each power: fewer than 6 × `count` in all.
        let rounding = (8 * count + 4) as f64 * ROUNDOFF * poly.size;
        Self {
            terms,
            error: (poly.error + rounding) * growth(radius) * INFLATE + TINY,
            cell_error: (poly.error + rounding * growth(radius / 3.0)) * INFLATE + TINY,
        }
    }

    pub fn at(&self, places: &Nodes) -> Nodes {
        self.terms.iter().rfold([0.0; NODES], |sums, term| from_fn(|i| sums[i] * places[i] + term))
    }

    /// How far it strays from its first term.
    fn spread(&self) -> f64 {
        self.terms[1..].iter().map(|term| term.abs()).sum::<f64>() * INFLATE + self.error
    }

    pub fn largest(&self) -> f64 {
        self.terms[0].abs() + self.spread()
    }
}

/// The squared speed is Z times its mirror image, for Z = X′ + iY′.
pub(super) fn speed_is_analytic(dx: &Local, dy: &Local) -> bool {
    let mut sizes = dx.terms.iter().zip(&dy.terms).map(|(x, y)| (x * x + y * y).sqrt());
    let first = sizes.next().unwrap_or(0.0);
    (sizes.sum::<f64>() + dx.error + dy.error) * INFLATE + 1e-140 < first
}

/// X, Y, W, and the numerators of the derivative, on one disc.
struct Cell([Local; 5]);

impl Cell {
    /// Bounds on the two integrands on the disc, unless the weight may vanish there.
    fn bounds(&self) -> Option<[f64; 2]> {
        let [x, y, w, dx, dy] = &self.0;
        // Keeping away from zero also keeps this subtraction accurate.
        let weight = (w.spread() < 0.9 * w.terms[0]).then(|| w.terms[0] - w.spread())?;
        let moment = (x.largest() * dy.largest() + y.largest() * dx.largest()) / weight;
        Some([moment, dx.largest() + dy.largest()].map(|bound| bound / (weight * weight) * INFLATE + TINY))
    }

    /// The rule's sums for the two integrands on [−`reach`, `reach`], if the cell has `bounds`.
    fn sums(&self, reach: f64) -> [Interval; 2] {
        let places = from_fn(|i| RULE[i / 2].0 * if i % 2 == 0 { reach } else { -reach });
        let [xs, ys, ws, dxs, dys] = self.0.each_ref().map(|poly| poly.at(&places));
        let [x_error, y_error, w_error, dx_error, dy_error] = self.0.each_ref().map(|poly| poly.cell_error);
        let (mut sums, mut errors) = ([0.0; 2], [0.0; 2]);
        for i in 0..NODES {
            let (x, y, w, dx, dy) = (xs[i], ys[i], ws[i], dxs[i], dys[i]);
            let (moment, speed) = (x * dy - y * dx, (dx * dx + dy * dy).sqrt());
            // A power of the weight is off by its exponent times `doubt`, which has 16 roundings to spare
            // for each power. The speed needs 24 of its 32: two itself, two in the inverse, one in the
            // rule, three products and 16 sums. The moment needs 25 of its 48.
            let (inverse, largest_inverse) = (1.0 / w, 1.0 / (w - w_error));
            let doubt = w_error * inverse + 16.0 * ROUNDOFF;
            let moment_error = x_error * (dy.abs() + dy_error)
                + y_error * (dx.abs() + dx_error)
                + x.abs() * (dy_error + ROUNDOFF * dy.abs())
                + y.abs() * (dx_error + ROUNDOFF * dx.abs())
                + 3.0 * doubt * moment.abs()
                + TINY;
            // The constant covers squares that underflow.
            let speed_error = dx_error + dy_error + 2.0 * doubt * speed + 1e-150;
            let [factor, largest_factor] = [inverse, largest_inverse].map(|x| RULE[i / 2].1 * x * x);
            sums[0] += moment * inverse * factor;
            sums[1] += speed * factor;
            errors[0] += (moment_error * largest_inverse + TINY) * largest_factor;
            errors[1] += speed_error * largest_factor;
        }
        [0, 1].map(|i| Interval::around(sums[i], errors[i] * INFLATE + TINY))
    }
}

impl BezierEnclosure {
    /// The point that [`Self::integrate`] sweeps from.
    pub fn centre(&self) -> [f64; 2] {
        [self.origin[0], self.origin[1]]
    }

    /// From one parameter to another: twice the area swept as seen from the centre, and the length.
    /// Both change sign with the direction.
    pub fn integrate(&self, hodograph: &Hodograph, limits: [Interval; 2]) -> Option<[Interval; 2]> {
        let lane = |lane: usize| {
            let points = &self.points[..if lane == W && !self.weighted { 1 } else { self.points.len() }];
            Bounded::new((points.iter().map(|point| point[lane]).collect(), self.error[lane]))
        };
        let [x, y, w] = [0, 1, W].map(lane);
        let cell = |centre, radius| {
            Cell(
                [&x, &y, &w, &hodograph.axes[0], &hodograph.axes[1]]
                    .map(|poly| Local::new(poly, centre, radius)),
            )
        };
        let negligible = 1e-15 * (hodograph.axes[0].size + hodograph.axes[1].size) / (w.size * w.size);

        let ends = limits.map(|limit| limit.midpoint().clamp(0.0, 1.0));
        let mut totals = [Interval::point(0.0); 2];
        let allow =
            |bounds: [f64; 2], width: f64| [0, 1].map(|i| Interval::around(0.0, bounds[i] * width * INFLATE));
        let mut add = |parts: [Interval; 2]| totals = [totals[0] + parts[0], totals[1] + parts[1]];
        for (limit, end) in limits.iter().zip(ends).filter(|(limit, _)| limit.lo < limit.hi) {
            add(allow(cell(end, limit.radius_about(end)).bounds()?, limit.radius_about(end)));
        }
        let mut pending: SmallVec<[[f64; 2]; 16]> = smallvec::smallvec![ends];
        for _ in 0..MAX_CELLS {
            let Some([from, to]) = pending.pop() else {
                // The hodograph of a polynomial Bézier is the derivative over the degree.
                let scale = Interval::point(if self.weighted { 1.0 } else { (self.points.len() - 1) as f64 });
                return Some(totals.map(|total| total * scale));
            };
            let (centre, half) = (from.midpoint(to), (to - from) / 2.0);
            let cell = cell(centre, 3.0 * half.abs() + 4.0 * ROUNDOFF);
            let stretch = half / (3.0 * half.abs() + 4.0 * ROUNDOFF);
            match cell.bounds() {
                Some(bounds) if speed_is_analytic(&cell.0[3], &cell.0[4]) => {
                    add(cell.sums(stretch).map(|sum| sum * Interval::point(half)));
                    // The centre and the half width are each off by half a ROUNDOFF, and move both ends: 2.
                    // A node is off by three roundings of the half width, which is at most ½, and Cauchy's
                    // estimate bounds the slope there by the bound over the width: 1.5 more.
                    add(allow(bounds, TRUNCATION * half.abs() + 4.0 * ROUNDOFF));
                }
                Some(bounds) if bounds[1] * half.abs() < negligible => {
                    add(allow(bounds, (to - from).abs() + ROUNDOFF))
                }
                _ => pending.extend([[centre, to], [from, centre]]),
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use rug::Rational;
    use rug::ops::Pow;

    use super::*;
    use crate::bezier::lanes::Lanes;
    use crate::bezier::testing::{Known, beziers, wronskian};
    use crate::testing::{doubles, exact, exact_split, exact_value, holds, is_within, scales};

    #[test]
    fn the_rule_integrates_powers_up_to_its_degree() {
        for power in (0..32u32).step_by(2) {
            let sum: Rational =
                RULE.iter().map(|&(node, weight)| exact(node).pow(power) * exact(weight)).sum();
            assert!((sum * (power + 1) - 1u32).abs() <= f64::from(power + 1) * ROUNDOFF, "{power}");
        }
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn an_expansion_is_within_its_error(known in beziers(), centre in 0.0..1.0f64, bits in 0..30) {
            let poly = Bounded::new((known.points.iter().map(|point| point[0]).collect(), known.error[0]));
            let radius = 3.0 * centre.min(1.0 - centre) * 0.5f64.powi(bits);
            let (local, places) = (Local::new(&poly, centre, radius), from_fn(|i| [-1.0, 1.0, -0.33, 0.33][i % 4]));
            for (i, value) in local.at(&places).into_iter().enumerate().take(4) {
                let truth = exact_value(&known.lane(0), &(exact(centre) + exact(radius) * exact(places[i])));
                assert!(is_within(value, if i < 2 { local.error } else { local.cell_error }, &truth));
            }
        }

        /// The rule is exact for constants, so all of the error is from rounding.
        #[test]
        fn the_sums_of_a_cell_are_enclosed(v in doubles(5), size in scales(190), mass in scales(90), is_radial: bool) {
            let [x, y, w] = [v[0] * size, v[1] * size, 1.0 + v[2] / 2.0].map(|value| value * mass);
            let [dx, dy] = if is_radial { [x * v[3], y * v[3]] } else { [v[3] * size, v[4] * size] }.map(|value| value * mass);
            let constant = |value| Local { terms: smallvec::smallvec![value], error: 0.0, cell_error: 0.0 };
            let [moment, length] = Cell([x, y, w, dx, dy].map(constant)).sums(1.0 / 3.0);
            let [x, y, w, dx, dy] = [x, y, w, dx, dy].map(exact);
            assert!(holds(moment, &((x * &dy - y * &dx) * 2 / w.clone().pow(3u32))));
            let square: Rational = (dx.square() + dy.square()) * 4 / w.pow(4u32);
            assert!(exact(length.lo.max(0.0)).square() <= square && square <= exact(length.hi).square());
        }

        /// Without weights the area is rational, and so is the length of a Bézier that advances along a line.
        #[test]
        fn areas_and_lengths_are_enclosed(mut known in beziers(), from in 0.0..0.5, to in 0.5..1.0) {
            // Where the squared speed leaves the range of doubles, there is no answer.
            proptest::prop_assume!((1e-120..1e140).contains(&Hodograph::new(&known.enclosure()).axes[0].size));
            let integrals = |known: &Known| {
                let bezier = known.enclosure();
                bezier.integrate(&Hodograph::new(&bezier), [from, to].map(Interval::point)).unwrap()
            };
            known.points.truncate(5);
            if !known.weighted {
                let moment = wronskian(&known.lane(1), &known.lane(0));
                let up_to = |t: f64| exact_split(&moment, &exact(t))[0].iter().sum::<Rational>() * exact(t) / 2;
                assert!(holds(integrals(&known)[0], &(up_to(to) - up_to(from))));
            }
            known.points.sort_by(|p, q| (p[0] / p[W]).total_cmp(&(q[0] / q[W])));
            known.points.iter_mut().for_each(|point| point.0[1] = 0.0);
            known.error = Lanes::default();
            let length = known.coordinate(0, &exact(to)) - known.coordinate(0, &exact(from));
            assert!(holds(integrals(&known)[1], &length));
        }
    }
}
