//! Ball arithmetic in pairs of doubles, for the first precision that anything tries.
//!
//! Each function gives `None` where Arb would be sharper, above all where it could be exact.

use super::twofold::{Factor, Twofold};
use crate::arith::Ball;
use crate::arith::machine::bernstein::ROUNDOFF;

/// The bits that these results are good for.
const PRECISION: i64 = 100;

/// Bounds the rounding of one operation, relative to its result or, in a sum, to its terms. The
/// comments below count in units of `ROUNDOFF`², which is one rounding of a low part.
const ROUNDING: f64 = 20.0 * ROUNDOFF * ROUNDOFF;

/// Covers the rounding of a radius, and the low parts that it ignores: fewer than a dozen roundings. It is
/// small because radii grow by it in every operation.
const INFLATE_RADIUS: f64 = 1.0 + 1e-12;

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
    // Three of five: one for the sum of the low parts, and two when `high.lo` joins them.
    let radius = x_radius + y_radius + ROUNDING / 4.0 * (x.hi.abs() + y.hi.abs());
    Some(Twofold::sum(high.hi, high.lo + (x.lo + sign * y.lo)).to_ball(radius * INFLATE_RADIUS, 0))
}

#[inline]
pub(super) fn mul(a: &Ball, b: &Ball, precision: i64) -> Option<Ball> {
    let [(x, x_radius), (y, y_radius)] = operands(a, b, precision)?;
    let high = product(x.hi, y.hi);
    // Eight of ten: two cross products, two for their sum, three when `high.lo` joins, and lo·lo is dropped.
    let radius = x.hi.abs() * y_radius + (y.hi.abs() + y_radius) * x_radius + ROUNDING / 2.0 * high.hi.abs();
    Some(Twofold::sum(high.hi, high.lo + (x.hi * y.lo + x.lo * y.hi)).to_ball(radius * INFLATE_RADIUS, 0))
}

#[inline]
pub(super) fn div(a: &Ball, b: &Ball, precision: i64) -> Option<Ball> {
    let [(x, x_radius), (y, y_radius)] = operands(a, b, precision)?;
    (y_radius < y.hi.abs() / 2.0).then_some(())?;
    let quotient = x.hi / y.hi;
    let back = product(quotient, y.hi);
    let rest = ((x.hi - back.hi - back.lo) + (x.lo - quotient * y.lo)) / y.hi;
    // Twelve of twenty: the remainder of the high parts is exact; then one for the product, two for the
    // difference, and three each for the sum, the quotient and the divisor's low part.
    let radius = (x_radius + quotient.abs() * y_radius) / (y.hi.abs() - y_radius) + ROUNDING * quotient.abs();
    Some(Twofold::sum(quotient, rest).to_ball(radius * INFLATE_RADIUS, 0))
}

#[inline]
pub(super) fn sqrt(a: &Ball, precision: i64) -> Option<Ball> {
    let [(x, radius), _] = operands(a, a, precision)?;
    (radius < x.hi / 2.0).then_some(())?;
    let root = x.hi.sqrt();
    let back = product(root, root);
    let rest = ((x.hi - back.hi - back.lo) + x.lo) / (2.0 * root);
    // Five of twenty: 3/2 each for the sum and the quotient, and 9/8 for the square that Newton's step drops.
    // Within half of x, the root moves by at most 1/(1 + √½) < 0.6 of radius/root.
    Some(Twofold::sum(root, rest).to_ball((0.6 * radius / root + ROUNDING * root) * INFLATE_RADIUS, 0))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::exact;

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

        /// The radii of the operands have room enough to hide a `ROUNDING` that is too low.
        #[test]
        fn midpoints_are_within_the_rounding(a in numbers(), b in numbers()) {
            let (a, b) = (ball(a).abs(), ball(b));
            let centre = |ball| Twofold::from_ball(ball).map(|(x, _)| exact(x.hi) + exact(x.lo)).unwrap();
            let ([x, y], [p, q]) = ([&a, &b].map(centre), [&a, &b].map(|ball| ball.to_f64().abs()));
            let middle = |found: Option<Ball>| found.unwrap().midpoint().to_rational();
            prop_assert!((middle(sum(&a, 1.0, &b, 90)) - &x - &y).abs() <= ROUNDING / 4.0 * (p + q));
            prop_assert!((middle(mul(&a, &b, 90)) - x.clone() * &y).abs() <= ROUNDING / 2.0 * p * q);
            prop_assert!((middle(div(&a, &b, 90)) - x.clone() / &y).abs() <= ROUNDING * p / q);
            prop_assert!((middle(sqrt(&a, 90)).square() - x).abs() <= 2.0 * ROUNDING * p);
        }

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
