//! A quick proof that a rational curve has no real parameter at a point.

use super::enclosure::INFLATE;
use crate::algebra::{Fraction, Real};
use crate::arith::machine::bernstein::{BoundedCoefficients, ROUNDOFF, TINY, binomials};
use crate::arith::{Int, Interval, power_of_two};
use crate::curve::Map;

/// Intervals of parameters that one proof may visit.
const MAX_STEPS: usize = 400;

/// The Bernstein coefficients of p − x·q on the positive half of the parameter circle.
fn level(function: &Fraction, x: Interval) -> BoundedCoefficients {
    let (degree, top) = (function.degree(), function.bits() as i64);
    let scaled = |c: &Int| {
        let (mantissa, exponent) = c.split();
        mantissa * power_of_two(exponent - top)
    };
    let (centre, radius) = (x.midpoint(), x.radius_about(x.midpoint()));
    // A term is rounded at most 2 × degree + 5 times: `split` counts as two, the product, the difference and
    // the quotient as one each, and the binomial has the rest.
    let (rounding, underflow) = ((2 * degree + 10) as f64 * ROUNDOFF, TINY * (1.0 + x.magnitude()));
    let coefficient = |(i, binomial): (usize, f64)| {
        let [p, q] = [function.numerator(), function.denominator()].map(|poly| scaled(poly.coefficient(i)));
        let error = radius * q.abs() + rounding * (p.abs() + (centre * q).abs());
        [(p - centre * q) / binomial, error * INFLATE / binomial + underflow]
    };
    BoundedCoefficients(binomials(degree).into_iter().enumerate().map(coefficient).collect())
}

/// The same on the negative half.
fn mirrored(level: &BoundedCoefficients) -> BoundedCoefficients {
    let terms = level.0.iter().enumerate();
    BoundedCoefficients(
        terms.map(|(i, &[value, error])| [if i % 2 == 1 { -value } else { value }, error]).collect(),
    )
}

fn keeps_sign(level: &BoundedCoefficients) -> bool {
    let first = level.signs().next().flatten();
    first.is_some() && level.signs().all(|sign| sign == first)
}

/// True only if no real parameter, ∞ included, maps to `point`.
pub(crate) fn misses(map: &Map, point: &[Real]) -> bool {
    if point.iter().any(|x| x.enclosure().magnitude() > 1e100) {
        return false;
    }
    let positive: Vec<BoundedCoefficients> =
        map.0.iter().zip(point).take(3).map(|(f, x)| level(f, x.enclosure())).collect();
    let mut pending = vec![positive.iter().map(mirrored).collect(), positive];
    for _ in 0..MAX_STEPS {
        let Some(levels) = pending.pop() else { return true };
        if !levels.iter().any(keeps_sign) {
            let (left, right) = levels.into_iter().map(|level| level.halves().into()).unzip();
            pending.extend([right, left]);
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{binomial, exact, integers, is_within, poly, scales, seeded, with_work};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn levels_are_within_their_error(
            (p, q) in (integers(1..40, 1500), integers(1..40, 1500)), x in -1.0..1.0, scale in scales(330), is_wide: bool,
        ) {
            prop_assume!(!poly(&q).is_zero());
            let function = with_work(|work| Fraction::new(poly(&p), poly(&q), work));
            let x = if is_wide { Interval::around(x * scale, 1e-13 * scale) } else { Interval::point(x * scale) };
            for (i, [value, error]) in level(&function, x).0.into_iter().enumerate() {
                let [p, q] = [function.numerator(), function.denominator()].map(|poly| poly.coefficient(i).to_rug());
                let truth = |x: f64| ((&p - exact(x) * &q) / binomial(function.degree(), i)) >> function.bits() as u32;
                prop_assert!(is_within(value, error, &truth(x.lo)) && is_within(value, error, &truth(x.hi)));
            }
        }
    }
}
