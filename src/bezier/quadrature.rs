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
const RULE: [(f64, f64); 8] = [
    (0.9894009349916499, 0.027152459411754096),
    (0.9445750230732326, 0.062253523938647894),
    (0.8656312023878318, 0.09515851168249279),
    (0.755404408355003, 0.12462897125553388),
    (0.6178762444026438, 0.14959598881657674),
    (0.45801677765722737, 0.16915651939500254),
    (0.2816035507792589, 0.18260341504492358),
    (0.09501250983763744, 0.1894506104550685),
];

const NODES: usize = 2 * RULE.len();
type Nodes = [f64; NODES];

/// The rule's error on [−1, 1] for a function below 1 on the disc of radius 3: 4·(3/2)·3⁻³².
const TRUNCATION: f64 = 3.3e-15;

const MAX_CELLS: usize = 4000;

/// A polynomial on a disc, in a variable that runs over the unit disc.
struct Local {
    terms: SmallVec<[f64; 32]>,
    /// Bounds the error of any value on the disc, with the rounding of computing it.
    error: f64,
    /// The same on the real third of the disc that is the cell, which lies in [0, 1].
    cell_error: f64,
}

impl Local {
    fn new(poly: &Bounded, centre: f64, radius: f64) -> Self {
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
        let rounding = (8 * count + 4) as f64 * ROUNDOFF * poly.size;
        Self {
            terms,
            error: (poly.error + rounding) * growth(radius) * INFLATE + TINY,
            cell_error: (poly.error + rounding * growth(radius / 3.0)) * INFLATE + TINY,
        }
    }

    fn at(&self, places: &Nodes) -> Nodes {
        self.terms.iter().rfold([0.0; NODES], |sums, term| from_fn(|i| sums[i] * places[i] + term))
    }

    /// How far it strays from its first term.
    fn spread(&self) -> f64 {
        self.terms[1..].iter().map(|term| term.abs()).sum::<f64>() * INFLATE + self.error
    }

    fn largest(&self) -> f64 {
        self.terms[0].abs() + self.spread()
    }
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

    /// The squared speed is Z times its mirror image, for Z = X′ + iY′.
    fn speed_is_analytic(&self) -> bool {
        let [.., dx, dy] = &self.0;
        let mut sizes = dx.terms.iter().zip(&dy.terms).map(|(x, y)| (x * x + y * y).sqrt());
        let first = sizes.next().unwrap_or(0.0);
        (sizes.sum::<f64>() + dx.error + dy.error) * INFLATE + 1e-140 < first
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
            // A power of the weight is off by its exponent times `doubt`. That also covers the
            // roundings of a term and of the sum, which are fewer than 32.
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
                Some(bounds) if cell.speed_is_analytic() => {
                    add(cell.sums(stretch).map(|sum| sum * Interval::point(half)));
                    // Rounding moves each node and each end of the cell a little.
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

    #[test]
    fn the_rule_integrates_powers_up_to_its_degree() {
        let exact = |value: f64| Rational::from_f64(value).unwrap();
        for power in (0..32u32).step_by(2) {
            let sum: Rational =
                RULE.iter().map(|&(node, weight)| exact(node).pow(power) * exact(weight)).sum();
            assert!((sum * (power + 1) - 1u32).abs() <= f64::from(power + 1) * ROUNDOFF, "{power}");
        }
    }
}
