//! A quick proof that a rational curve has no real parameter at a point.

use crate::algebra::{Fraction, Real};
use crate::arith::bernstein::{Bounded, ROUNDOFF};
use crate::arith::{Int, Interval};
use crate::curve::Map;

/// Intervals of parameters that one proof may visit.
const MAX_STEPS: usize = 400;

/// The Bernstein coefficients of p − x·q on one half of the parameter circle.
fn level(function: &Fraction, x: Interval, mirrored: bool) -> Bounded {
    let (degree, top) = (function.degree(), function.bits() as i64);
    let scaled = |c: &Int| {
        let (mantissa, exponent) = c.split();
        let value = if exponent - top < -900 { 0.0 } else { mantissa * 2f64.powi((exponent - top) as i32) };
        Interval::around(value, 4.0 * ROUNDOFF * value.abs() + 1e-270)
    };
    let mut binomial = Interval::point(1.0);
    let coefficient = |i: usize| {
        let c = (scaled(function.numerator().coefficient(i))
            - x * scaled(function.denominator().coefficient(i)))
            / binomial;
        binomial = binomial * Interval::point((degree - i) as f64) / Interval::point((i + 1) as f64);
        let c = if mirrored && i % 2 == 1 { -c } else { c };
        (c.midpoint(), c.radius_about(c.midpoint()))
    };
    let (values, errors) = (0..=degree).map(coefficient).unzip();
    Bounded { values, errors }
}

fn keeps_sign(level: &Bounded) -> bool {
    let first = level.signs().next().flatten();
    first.is_some() && level.signs().all(|sign| sign == first)
}

/// True only if no real parameter, ∞ included, maps to `point`.
pub(crate) fn misses(map: &Map, point: &[Real]) -> bool {
    if point.iter().any(|x| x.enclosure().magnitude() > 1e100) {
        return false;
    }
    let half =
        |mirrored| map.0.iter().zip(point).take(3).map(|(f, x)| level(f, x.enclosure(), mirrored)).collect();
    let mut pending: Vec<Vec<Bounded>> = vec![half(false), half(true)];
    for _ in 0..MAX_STEPS {
        let Some(levels) = pending.pop() else { return true };
        if !levels.iter().any(keeps_sign) {
            let (left, right) = levels.into_iter().map(|level| level.halves().into()).unzip();
            pending.extend([right, left]);
        }
    }
    false
}
