//! Ball arithmetic in pairs of doubles, for the first precision that anything tries.
//!
//! Each function gives `None` where Arb would be sharper, above all where it could be exact.

use super::twofold::{Factor, Twofold};
use crate::arith::Ball;
use crate::arith::machine::bernstein::ROUNDOFF;

/// The bits that these results are good for.
const PRECISION: i64 = 100;

/// Bounds the rounding of one operation, relative to its result or, in a sum, to its terms.
const ROUNDING: f64 = 20.0 * ROUNDOFF * ROUNDOFF;

/// Covers the rounding of a radius, and the low parts that it ignores.
const INFLATE: f64 = 1.0 + 1e-12;

type Short = (Twofold, f64);

#[inline(always)]
fn operands(a: &Ball, b: &Ball, precision: i64) -> Option<[Short; 2]> {
    (precision <= PRECISION && !(a.is_exact() && b.is_exact())).then_some(())?;
    let both = [Twofold::from_ball(a)?, Twofold::from_ball(b)?];
    both.iter().all(|(_, radius)| *radius > 0.0).then_some(both)
}

#[inline(always)]
fn product(a: f64, b: f64) -> Twofold {
    Twofold::product(Factor::new(a), Factor::new(b))
}

/// a + `sign`·b.
#[inline]
pub(super) fn sum(a: &Ball, sign: f64, b: &Ball, precision: i64) -> Option<Ball> {
    let [(x, x_radius), (y, y_radius)] = operands(a, b, precision)?;
    // Between very sharp balls, Arb loses nothing when the terms cancel.
    (a.is_blurred() || b.is_blurred()).then_some(())?;
    let high = Twofold::sum(x.hi, sign * y.hi);
    let radius = x_radius + y_radius + ROUNDING / 4.0 * (x.hi.abs() + y.hi.abs());
    Some(Twofold::sum(high.hi, high.lo + (x.lo + sign * y.lo)).to_ball(radius * INFLATE, 0))
}

#[inline]
pub(super) fn mul(a: &Ball, b: &Ball, precision: i64) -> Option<Ball> {
    let [(x, x_radius), (y, y_radius)] = operands(a, b, precision)?;
    let high = product(x.hi, y.hi);
    let radius = x.hi.abs() * y_radius + (y.hi.abs() + y_radius) * x_radius + ROUNDING / 2.0 * high.hi.abs();
    Some(Twofold::sum(high.hi, high.lo + (x.hi * y.lo + x.lo * y.hi)).to_ball(radius * INFLATE, 0))
}

#[inline]
pub(super) fn div(a: &Ball, b: &Ball, precision: i64) -> Option<Ball> {
    let [(x, x_radius), (y, y_radius)] = operands(a, b, precision)?;
    (y_radius < y.hi.abs() / 2.0).then_some(())?;
    let quotient = x.hi / y.hi;
    let back = product(quotient, y.hi);
    let rest = ((x.hi - back.hi - back.lo) + (x.lo - quotient * y.lo)) / y.hi;
    let radius = (x_radius + quotient.abs() * y_radius) / (y.hi.abs() - y_radius) + ROUNDING * quotient.abs();
    Some(Twofold::sum(quotient, rest).to_ball(radius * INFLATE, 0))
}

#[inline]
pub(super) fn sqrt(a: &Ball, precision: i64) -> Option<Ball> {
    let [(x, radius), _] = operands(a, a, precision)?;
    (radius < x.hi / 2.0).then_some(())?;
    let root = x.hi.sqrt();
    let back = product(root, root);
    let rest = ((x.hi - back.hi - back.lo) + x.lo) / (2.0 * root);
    Some(Twofold::sum(root, rest).to_ball((0.6 * radius / root + ROUNDING * root) * INFLATE, 0))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// With a long midpoint.
    fn ball((x, exponent, width): (f64, i64, i64)) -> Ball {
        let centre = Ball::from(x).div(&Ball::from(7.0), 200).midpoint().scaled(exponent);
        centre.union(&centre.exact_add(&centre.scaled(-width)), 300)
    }

    fn numbers() -> impl Strategy<Value = (f64, i64, i64)> {
        let value = prop_oneof![Just(7.0), Just(-1.0), Just(1.0), -9.0..9.0];
        (value, prop_oneof![Just(0), -200i64..200], prop_oneof![3i64..110, 100i64..110])
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(4000))]

        #[test]
        fn results_hold_those_of_the_ends(a in numbers(), b in numbers()) {
            let (a, b) = (ball(a), ball(b));
            let holds = |found: Option<Ball>, exact: Ball| found.unwrap().sub(&exact.midpoint(), 2000).contains_zero();
            for (x, y) in a.ends().iter().flat_map(|x| b.ends().map(|y| (x.clone(), y))) {
                prop_assert!(holds(sum(&a, 1.0, &b, 90), x.add(&y, 2000)));
                prop_assert!(holds(sum(&a, -1.0, &b, 90), x.sub(&y, 2000)));
                prop_assert!(holds(mul(&a, &b, 90), x.mul(&y, 2000)));
                prop_assert!(holds(div(&a, &b, 90), x.div(&y, 2000)));
                prop_assert!(holds(sqrt(&a.abs(), 90), x.abs().sqrt(2000)));
                let (sides, value) = (a.to_interval(), x.to_rational());
                prop_assert!(sides.lo <= value && value <= sides.hi);
            }
        }
    }
}
