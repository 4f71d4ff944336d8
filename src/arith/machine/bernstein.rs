//! Polynomials on [0, 1] in the Bernstein basis, with coefficients in doubles.

use std::cmp::Ordering;

use smallvec::SmallVec;

use crate::arith::with_wide_vectors;

/// The largest relative error of one rounding. Comments count roundings to first order: n of them on a
/// term cost n × `ROUNDOFF` × its size. Spare ones, or a factor named `INFLATE`, cover the higher orders.
pub(crate) const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Added to error bounds to cover underflow; far enough from it to stay fast in products.
pub(crate) const TINY: f64 = 1e-290;

/// De Casteljau's algorithm at ½: returns the left half and leaves the right half in place. Each
/// result is off by at most degree × `ROUNDOFF` × the same average of the coefficients' sizes.
pub(crate) fn halve(coefficients: &mut [f64]) -> Vec<f64> {
    let mut left = Vec::with_capacity(coefficients.len());
    for length in (1..=coefficients.len()).rev() {
        left.push(coefficients[0]);
        for i in 1..length {
            coefficients[i - 1] = (coefficients[i - 1] + coefficients[i]) * 0.5;
        }
    }
    left
}

/// Coefficients, each as its value and a bound on its error.
#[derive(Clone)]
pub(crate) struct BoundedCoefficients(pub Vec<[f64; 2]>);

impl BoundedCoefficients {
    /// As [`halve`], with the errors averaged alongside.
    pub fn halves(mut self) -> [Self; 2] {
        let (count, mut left) = (self.0.len() as f64, Vec::with_capacity(self.0.len()));
        let terms = &mut self.0[..];
        for [value, error] in terms.iter_mut() {
            // Each of the `count` − 1 levels rounds a value once. It rounds an error too, and this line does
            // so four more times: `count` + 3 ≤ 4 × `count`.
            *error = (*error + count * ROUNDOFF * value.abs()) * (1.0 + 4.0 * count * ROUNDOFF) + TINY;
        }
        with_wide_vectors(
            #[inline(always)]
            || {
                for length in (1..=terms.len()).rev() {
                    left.push(terms[0]);
                    let flat = terms[..length].as_flattened_mut();
                    for i in 2..flat.len() {
                        flat[i - 2] = (flat[i - 2] + flat[i]) * 0.5;
                    }
                }
            },
        );
        [Self(left), self]
    }

    pub fn signs(&self) -> impl DoubleEndedIterator<Item = Option<Ordering>> + ExactSizeIterator {
        self.0.iter().map(|&[value, error]| sign(value, error))
    }
}

/// A row of Pascal's triangle, in which entry i has been rounded 2i times.
pub(crate) fn binomials(degree: usize) -> SmallVec<[f64; 16]> {
    debug_assert!(degree <= 1000, "the binomials of degree {degree} may overflow");
    let next = |value: &mut f64, i: usize| {
        Some(std::mem::replace(value, *value * (degree - i) as f64 / (i + 1) as f64))
    };
    (0..=degree).scan(1.0, next).collect()
}

/// The sign of a value known to within `error`.
#[inline]
pub(crate) fn sign(value: f64, error: f64) -> Option<Ordering> {
    debug_assert!(error >= 0.0 || error.is_nan());
    (value.abs() > error).then_some(if value > 0.0 { Ordering::Greater } else { Ordering::Less })
}

/// How often a list of signs changes, which bounds the number of roots and has its parity.
pub(crate) struct Variations {
    pub at_least: usize,
    /// Whether the unknown signs cannot add to the count.
    pub settled: bool,
    /// The first sign that is not zero.
    pub first: Ordering,
}

impl Variations {
    pub fn count(signs: impl Iterator<Item = Option<Ordering>>) -> Self {
        let mut result = Self { at_least: 0, settled: true, first: Ordering::Equal };
        let (mut last, mut unknown) = (Ordering::Equal, 0);
        for sign in signs {
            match sign {
                None => unknown += 1,
                Some(Ordering::Equal) => {}
                Some(sign) => {
                    let changed = last == sign.reverse();
                    result.at_least += usize::from(changed);
                    result.settled &= unknown <= usize::from(changed);
                    result.first = result.first.then(sign);
                    (last, unknown) = (sign, 0);
                }
            }
        }
        result.settled &= unknown == 0;
        result
    }
}

/// The value at `t` in [0, 1] in linear time, off by at most (3 × degree + 2) × `ROUNDOFF` × the same
/// average of the coefficients' sizes. The degree must leave the binomials finite.
///
/// Each step rounds a term three times: in `weight` until it enters the sum, and in `rest`, the product
/// and the sum after that. Entering costs two.
pub(crate) fn value(coefficients: &[f64], t: f64) -> f64 {
    let degree = coefficients.len() - 1;
    let (rest, mut weight, mut sum) = (1.0 - t, 1.0, coefficients[0]);
    for (i, &c) in coefficients.iter().enumerate().skip(1) {
        weight *= t * ((degree + 1 - i) as f64 / i as f64);
        sum = sum * rest + weight * c;
    }
    sum
}

/// A guess at the one root in (0, 1), and the slope there. `rising` says which way the sign changes.
pub(crate) fn guess_root(coefficients: &[f64], rising: bool) -> (f64, f64) {
    let degree = coefficients.len() - 1;
    let differences: SmallVec<[f64; 32]> =
        coefficients.windows(2).map(|pair| (pair[1] - pair[0]) * degree as f64).collect();
    let crossing =
        coefficients.windows(2).position(|pair| pair[0] != 0.0 && pair[0] * pair[1].signum() < 0.0);
    let on_polygon =
        |i: usize| (i as f64 + coefficients[i] / (coefficients[i] - coefficients[i + 1])) / degree as f64;
    let (mut lo, mut hi, mut t, mut slope) = (0.0, 1.0, crossing.map_or(0.5, on_polygon), 0.0);
    for _ in 0..60 {
        let height = value(coefficients, t);
        slope = value(&differences, t);
        let step = height / slope;
        if step.abs() < 1e-9 * t.min(1.0 - t) {
            return (t - step, slope);
        }
        *(if (height > 0.0) == rising { &mut hi } else { &mut lo }) = t;
        t = if lo < t - step && t - step < hi { t - step } else { f64::midpoint(lo, hi) };
    }
    (t, slope)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{doubles, exact, exact_split, exact_value, is_within, scales};

    fn count(pattern: &str) -> (usize, bool) {
        let signs = pattern.chars().map(|c| "-0+".find(c).map(|i| i.cmp(&1)));
        let found = Variations::count(signs);
        (found.at_least, found.settled)
    }

    #[test]
    fn one_unknown_sign_between_opposite_signs_changes_nothing() {
        assert_eq!(count("+?-"), (1, true));
        assert_eq!(count("0+0-+"), (2, true));
        for unsettled in ["+?+", "+??-", "?+-", "+-?"] {
            assert!(!count(unsettled).1, "{unsettled}");
        }
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn values_and_halves_are_within_their_bounds(values in doubles(1..20), scale in scales(1020), t in 0.0..1.0) {
            let values: Vec<f64> = values.iter().map(|x| x * scale).collect();
            let truth: Vec<_> = values.iter().copied().map(exact).collect();
            let size = exact_value(&truth.iter().map(|x| x.clone().abs()).collect::<Vec<_>>(), &exact(t)).to_f64();
            if scale < 1e300 {
                let error = (3 * values.len() - 1) as f64 * ROUNDOFF * size + TINY;
                assert!(is_within(value(&values, t), error, &exact_value(&truth, &exact(t))));
            }
            let halves = BoundedCoefficients(values.iter().map(|&x| [x, 0.0]).collect()).halves();
            for (half, truth) in halves.iter().zip(exact_split(&truth, &exact(0.5))) {
                assert!(half.0.iter().zip(&truth).all(|(&[x, error], truth)| is_within(x, error, truth)));
            }
        }
    }
}
