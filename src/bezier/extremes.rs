//! The parameters inside a span at which a coordinate is stationary.

use std::cmp::Ordering;
use std::sync::Arc;

use smallvec::SmallVec;

use super::enclosure::{BezierEnclosure, INFLATE, flat_steps};
use super::lanes::{Lanes, W};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::arith::machine::bernstein::{
    ROUNDOFF, TINY, Variations, binomials, guess_root, halve, sign, value,
};
use crate::curve::{Parametrized, Span};

pub(super) type Coefficients = SmallVec<[f64; 16]>;

/// Roots closer together than 2^−this are left to exact algebra.
const MAX_DEPTH: i32 = 30;

impl BezierEnclosure {
    /// The roots in (0, 1) of the derivative of one coordinate, if the filter can isolate them all.
    pub fn extremes(&self, span: &Arc<Span>, axis: usize) -> Option<SmallVec<[Real; 2]>> {
        let steps = span.controls().skip(1).map(|i| Some(span.spline.coordinate_order(i, i - 1, axis)));
        if Variations::count(steps).at_least == 0 {
            // A spline varies no more than its control polygon.
            return Some(SmallVec::new());
        }
        if axis >= W {
            return None;
        }
        let (mut slope, error) = self.slope(axis);
        let flat = [0, 1].map(|side| flat_steps(span, side, axis..axis + 1));
        let mut roots = SmallVec::new();
        isolate(&mut slope, error, flat, (0.0, 0), &mut |guess, bounds| {
            roots.push(exact_root(span, axis, guess, bounds))
        })?;
        Some(roots)
    }

    /// Bernstein coefficients of a positive multiple of the derivative, and their error.
    pub(super) fn slope(&self, axis: usize) -> (Coefficients, f64) {
        let (points, degree) = (&self.points[..], self.points.len() - 1);
        let size = points.iter().fold(self.error, |size, point| size.max(point.abs()));
        if !self.weighted {
            let steps = points.windows(2).map(|pair| pair[1][axis] - pair[0][axis]).collect();
            // Two errors, and one rounding of a step that is at most twice the size.
            return (steps, 2.0 * (self.error[axis] + size[axis] * ROUNDOFF) * INFLATE);
        }
        let (single, double) = (binomials(degree), binomials(2 * degree - 2));
        let mut slope: Coefficients = smallvec::smallvec![0.0; 2 * degree - 1];
        for (j, &q) in points.iter().enumerate() {
            for (i, &p) in points[..j].iter().enumerate() {
                let minor = |a: Lanes, b: Lanes| a[axis] * b[W] - b[axis] * a[W];
                slope[i + j - 1] += (j - i) as f64 * single[i] * single[j] / double[i + j - 1] * minor(q, p);
            }
        }
        // With d the degree, i + j < 2d. So a factor is rounded at most 8d − 6 times in its binomials and
        // 3 times itself; a minor twice, their product once, and the sum d times: 9d in all. The factors
        // in one coefficient add up to at most d, because weighted by (j − i)/d they give the slope of t.
        let rounding = (9 * degree + 8) as f64 * ROUNDOFF * size[axis] * size[W];
        let minor_error = 2.0
            * (self.error[axis] * size[W]
                + size[axis] * self.error[W]
                + self.error[axis] * self.error[W]
                + rounding);
        (slope, degree as f64 * minor_error * INFLATE + TINY)
    }
}

/// Reports each root on the dyadic interval from `start`. `flat` counts exact zeros at the ends.
/// The exact coefficients are within `error` of the given ones.
pub(super) fn isolate(
    coefficients: &mut [f64],
    error: f64,
    flat: [usize; 2],
    (start, depth): (f64, i32),
    report: &mut impl FnMut(f64, Interval),
) -> Option<()> {
    let (count, width) = (coefficients.len(), 0.5f64.powi(depth));
    let inner = coefficients.get(flat[0]..count.checked_sub(flat[1])?)?;
    let variations = Variations::count(inner.iter().map(|&c| sign(c, error)));
    if variations.settled && variations.at_least == 0 {
        return Some(());
    }
    let rounding = coefficients.iter().fold(0.0, |size: f64, c| size.max(c.abs())) * ROUNDOFF;
    if variations.settled && variations.at_least == 1 {
        let (guess, slope) = guess_root(coefficients, variations.first == Ordering::Less);
        // `value` rounds 3 × `count` − 1 times. The radius is a guess, which the two signs then prove.
        let error = (error + (4 * count) as f64 * rounding) * INFLATE + TINY;
        let radius = 1.5 * error / slope.abs() + 2.0 * ROUNDOFF;
        let (lo, hi) = (guess - radius, guess + radius);
        let sign_at = |t| sign(value(coefficients, t), error);
        if 0.0 < lo
            && hi < 1.0
            && sign_at(lo) == Some(variations.first)
            && sign_at(hi) == Some(variations.first.reverse())
        {
            let bounds = Interval::outward(start + lo * width, start + hi * width);
            report(start + guess * width, bounds);
            return bounds.is_strictly_inside(Interval::new(start, start + width)).then_some(());
        }
    }
    // No subdivision settles a sign at an end.
    let ends_are_known = [inner.first()?, inner.last()?].iter().all(|&&c| sign(c, error).is_some());
    (depth < MAX_DEPTH && ends_are_known).then_some(())?;
    // `halve` rounds `count` − 1 times.
    let error = (error + count as f64 * rounding) * INFLATE + TINY;
    isolate(&mut halve(coefficients), error, [flat[0], 0], (start, depth + 1), report)?;
    isolate(coefficients, error, [0, flat[1]], (start + width / 2.0, depth + 1), report)
}

/// The one root within `bounds` of a coordinate's derivative.
fn exact_root(span: &Arc<Span>, axis: usize, guess: f64, bounds: Interval) -> Real {
    let span = Arc::clone(span);
    Real::deferred(guess, bounds, move |work| {
        Real::only_root_within(&span.map(work)?.0[axis].slope(work)?, bounds, work)
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::bezier::testing::beziers;
    use crate::testing::{doubles, exact, exact_value, is_within, scales, seeded};

    proptest! {
            #![proptest_config(seeded(400))]

            #[test]
            fn slopes_are_within_their_error(known in beziers()) {
                let ((slope, error), truth) = (known.enclosure().slope(0), known.slope(0));
                prop_assert_eq!(slope.len(), truth.len());
                prop_assert!(slope.iter().zip(&truth).all(|(&c, truth)| is_within(c, error, truth)));
            }

            /// Rounding may move roots that are close together, or remove them; the rounded polynomial is the truth.
            #[test]
            fn the_sign_changes_across_each_root(offsets in doubles(1..6), centre in 0.2..0.8, bits in 3..28, scale in scales(780)) {
                let mut coefficients = vec![scale];
                for root in offsets.iter().map(|offset| centre + offset * 0.5f64.powi(bits)) {
                    let (degree, at) = (coefficients.len(), |i: usize| coefficients.get(i).copied().unwrap_or(0.0));
                    let term = |i: usize| i as f64 * (1.0 - root) * at(i.wrapping_sub(1)) - (degree - i) as f64 * root * at(i);
                    coefficients = (0..=degree).map(|i| term(i) / degree as f64).collect();
                }
                let (truth, mut roots): (Vec<Rational>, _) = (coefficients.iter().copied().map(exact).collect(), Vec::new());
                let is_done = isolate(&mut coefficients, 0.0, [0; 2], (0.0, 0), &mut |_, bounds| roots.push(bounds)).is_some();
                let sign = |t: f64| exact_value(&truth, &exact(t)).cmp0();
                prop_assert!(roots.iter().all(|root| sign(root.lo) == sign(root.hi).reverse()));
                prop_assert!(!is_done || roots.len() % 2 == offsets.len() % 2);
    prop_assert!(is_done || offsets.len() > 1);
            }
        }
}
