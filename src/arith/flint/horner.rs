//! Values and roots of integer polynomials to about 100 bits, many times faster than in balls.
//!
//! The method is from Graillat, Langlois and Louvet, "Compensated Horner scheme": a second Horner
//! sum in doubles carries the exact rounding errors of the first. A third bounds what that one loses.

use smallvec::SmallVec;

use super::twofold::{FLOOR, Factor, Twofold};
use crate::arith::machine::bernstein::ROUNDOFF;
use crate::arith::{Ball, ComplexBall, Interval, Poly};

/// A request for more bits than this goes to balls.
pub(crate) const PRECISION: i64 = 104;

/// The largest radius of an argument, relative to its size.
const NARROW: f64 = 1e-6;

/// Covers the rounding of an error bound that is itself a Horner sum: nine million roundings, where each
/// coefficient needs fewer than twenty.
pub(crate) const INFLATE_HORNER: f64 = 1.0 + 1e-9;

/// A polynomial at a point, with what bounds it nearby.
struct PointJet<T> {
    value: T,
    error: f64,
    /// The derivative in plain doubles: its value at a real point, and its size at a complex one.
    slope: f64,
    /// The derivative for the sizes of the coefficients, a little farther from 0 than the point.
    steepness: f64,
    /// The size of the point.
    size: f64,
    length: f64,
}

impl<T> PointJet<T> {
    /// Bounds how far the derivative is from `slope` within `radius`, which is narrow.
    fn drift(&self, radius: f64) -> f64 {
        // A step rounds a term of `slope` three times: in the point, the product and the sum. At a complex
        // point it is √5 + 2 times, and the norm costs a factor √2. The second derivative is at most the
        // degree times `steepness`/`size`.
        self.steepness * (8.0 * ROUNDOFF + radius / self.size) * (self.length + 2.0) * INFLATE_HORNER
    }

    /// Bounds how far the polynomial is from `value` within `radius`; `None` after an overflow, and
    /// where underflow would spoil the accuracy.
    fn spread(&self, radius: f64) -> Option<f64> {
        let spread = (self.error + radius * (self.slope.abs() + self.drift(radius))) * INFLATE_HORNER;
        (1e-250..1e250).contains(&spread).then_some(spread)
    }
}

/// One step loses five roundings of the correction that it `carried`, and 17 of a rounding of the
/// `sums`; that includes the error of the coefficient.
///
/// The correction needs three: the low part of the point, the product and the sum. The product needs 14:
/// three low parts that go through three sums, one more product, and four for the coefficient.
#[inline(always)]
fn step_error(carried: f64, sums: f64) -> f64 {
    5.0 * ROUNDOFF * carried + (17.0 * ROUNDOFF * ROUNDOFF * sums + FLOOR)
}

/// The coefficients come from the highest down.
#[inline(always)]
fn at_real(coefficients: impl ExactSizeIterator<Item = Twofold>, x: Twofold) -> PointJet<Twofold> {
    let (factor, size, length) = (Factor::new(x.hi), x.hi.abs(), coefficients.len() as f64);
    let reach = size * (1.0 + 2.0 * NARROW);
    let [mut sum, mut correction, mut error, mut slope, mut sizes, mut steepness] = [0.0; 6];
    for c in coefficients {
        slope = slope * x.hi + sum;
        (steepness, sizes) = (steepness * reach + sizes, sizes * reach + (c.hi.abs() + FLOOR));
        let (product, carried) = (Twofold::product(Factor::new(sum), factor), correction * x.hi);
        let next = Twofold::sum(product.hi, c.hi);
        correction = carried + ((product.lo + next.lo) + (sum * x.lo + c.lo));
        error = error * reach + step_error(carried.abs(), product.hi.abs() + next.hi.abs());
        sum = next.hi;
    }
    PointJet { value: Twofold::sum(sum, correction), error, slope, steepness, size, length }
}

fn at_complex(
    coefficients: impl ExactSizeIterator<Item = Twofold>,
    [x, y]: [Twofold; 2],
) -> PointJet<[Twofold; 2]> {
    let (factors, length) = ([x.hi, y.hi].map(Factor::new), coefficients.len() as f64);
    let norm = |[re, im]: [f64; 2]| re.abs() + im.abs();
    let times = |[re, im]: [f64; 2], x: f64, y: f64| [re * x - im * y, re * y + im * x];
    let (size, width) = ((x.hi * x.hi + y.hi * y.hi).sqrt(), norm([x.hi, y.hi]));
    let reach = size * (1.0 + 2.0 * NARROW);
    let ([mut sum, mut correction, mut slope], [mut error, mut sizes, mut steepness]) =
        ([[0.0; 2]; 3], [0.0; 3]);
    for c in coefficients {
        let turned = times(slope, x.hi, y.hi);
        slope = [turned[0] + sum[0], turned[1] + sum[1]];
        (steepness, sizes) = (steepness * reach + sizes, sizes * reach + (c.hi.abs() + FLOOR));
        let [[re_x, re_y], [im_x, im_y]] =
            sum.map(Factor::new).map(|part| factors.map(|factor| Twofold::product(part, factor)));
        let (difference, im) = (Twofold::sum(re_x.hi, -im_y.hi), Twofold::sum(re_y.hi, im_x.hi));
        let re = Twofold::sum(difference.hi, c.hi);
        let (carried, missed) = (times(correction, x.hi, y.hi), times(sum, x.lo, y.lo));
        // There are twice as many terms as at a real point.
        error = error * reach + 2.0 * step_error(norm(correction) * width, norm(sum) * width + re.hi.abs());
        correction = [
            carried[0] + (((re_x.lo - im_y.lo) + (difference.lo + re.lo)) + (missed[0] + c.lo)),
            carried[1] + ((re_y.lo + im_x.lo) + (im.lo + missed[1])),
        ];
        sum = [re.hi, im.hi];
    }
    let value = [0, 1].map(|part| Twofold::sum(sum[part], correction[part]));
    PointJet { value, error, slope: norm(slope), steepness, size, length }
}

/// The coefficients from the highest down, divided by a power of two; and its exponent.
fn rounded(poly: &Poly) -> (impl ExactSizeIterator<Item = Twofold>, i64) {
    let is_small = poly.coefficients().iter().all(|c| c.small().is_some());
    let shift = if is_small { 0 } else { poly.bits().saturating_sub(300) as i64 };
    (poly.coefficients().iter().rev().map(move |c| Twofold::from_int(c, shift)), shift)
}

/// `None` unless the ball is narrow and the numbers are of moderate size.
pub(crate) fn enclose(poly: &Poly, at: &Ball) -> Option<Ball> {
    let (x, radius) = Twofold::from_ball(at).filter(|(x, radius)| *radius < NARROW * x.hi.abs())?;
    let (coefficients, shift) = rounded(poly);
    let jet = at_real(coefficients, x);
    Some(jet.value.to_ball(jet.spread(radius)?, shift))
}

pub(crate) fn enclose_complex(poly: &Poly, at: &ComplexBall) -> Option<ComplexBall> {
    let ((x, across), (y, up)) = (Twofold::from_ball(&at.re)?, Twofold::from_ball(&at.im)?);
    let radius = (across + up) * INFLATE_HORNER;
    (radius < NARROW * x.hi.abs().max(y.hi.abs())).then_some(())?;
    let (coefficients, shift) = rounded(poly);
    let jet = at_complex(coefficients, [x, y]);
    let spread = jet.spread(radius)?;
    let [re, im] = jet.value.map(|part| part.to_ball(spread, shift));
    Some(ComplexBall { re, im })
}

pub(crate) fn rough_jet(poly: &Poly, at: &Ball) -> Option<[Interval; 2]> {
    let (x, radius) = Twofold::from_ball(at).filter(|(x, radius)| *radius < NARROW * x.hi.abs())?;
    let (coefficients, shift @ ..=900) = rounded(poly) else { return None };
    let jet = at_real(coefficients, x);
    let value = Interval::around(jet.value.hi, (jet.spread(radius)? + jet.value.lo.abs()) * INFLATE_HORNER);
    let both = [value, Interval::around(jet.slope, jet.drift(radius))];
    Some(if shift == 0 {
        both
    } else {
        both.map(|part| part * Interval::point(crate::arith::power_of_two(shift)))
    })
}

/// A polynomial that is ready for Newton's method.
pub(crate) struct Polisher(SmallVec<[Twofold; 32]>);

impl Polisher {
    pub fn new(poly: &Poly) -> Self {
        Self(rounded(poly).0.collect())
    }

    /// A ball strictly inside `range` with a root strictly inside it, as sharp as pairs of doubles
    /// allow. `None` also if that root may be a double, which balls can prove.
    pub fn root(&self, guess: f64, range: Interval) -> Option<Ball> {
        (1e-90..1e90).contains(&guess.abs()).then_some(())?;
        let mut x = Twofold { hi: guess, lo: 0.0 };
        for _ in 0..5 {
            let jet = at_real(self.0.iter().copied(), x);
            let step = jet.value.hi / jet.slope;
            let reach = 2.0 * (step.abs() + jet.error / jet.slope.abs());
            let drift = jet.drift(reach);
            (jet.spread(reach).is_some() && reach < NARROW * jet.size).then_some(())?;
            (drift < jet.slope.abs() / 4.0).then_some(())?;
            // The polynomial changes sign within `reach`, so the mean value theorem finds the root.
            // The step is rounded three times: in the value, the quotient and the difference below. The slope
            // is at least ¾ of the computed one, and 4/3 < 1.5.
            let rounding = 4.0 * ROUNDOFF * (step.abs() + x.lo.abs());
            let radius = 1.5 * (jet.error + step.abs() * drift) / jet.slope.abs() + rounding;
            x = Twofold::sum(x.hi, x.lo - step);
            if step.abs() * drift < 64.0 * jet.error {
                let is_inside = Interval::around(x.hi, 2.0 * ROUNDOFF * x.hi.abs()).is_strictly_inside(range);
                return (is_inside && x.lo.abs() > radius).then(|| x.to_ball(radius, 0));
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::arith::Int;
    use crate::testing::seeded;

    /// Times a factor that nearly vanishes at `x`, if `cancels`.
    fn polynomial(terms: &[(i64, u64)], x: f64, cancels: bool) -> Poly {
        let poly = Poly::new(terms.iter().map(|&(c, shift)| &Int::from(c).shl(shift) - &Int::from(c / 3)));
        let factor = Poly::with_root(&rug::Rational::from_f64(x).unwrap());
        if cancels { &poly * &factor } else { poly }
    }

    fn terms() -> impl Strategy<Value = Vec<(i64, u64)>> {
        let shift = prop_oneof![3 => Just(0), 1 => 0u64..200, 1 => 1000u64..1100];
        vec((prop_oneof![-9i64..9, any::<i64>()], shift), 2..30)
    }

    /// A ball near `x` with a long midpoint, and its ends.
    fn argument(x: f64, width: i64) -> (Ball, [Ball; 2]) {
        let centre = Ball::from(x).add(&Ball::from(x).scaled(-60).div(&Ball::from(7.0), 200), 200).midpoint();
        let offset = Ball::from(x).scaled(-width);
        let ends = [centre.exact_sub(&offset), centre.exact_add(&offset)];
        (ends[0].union(&ends[1], 200), ends)
    }

    fn holds(ball: &Ball, exact: &Ball) -> bool {
        ball.sub(&exact.midpoint(), 5000).contains_zero()
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn values_are_enclosed(terms in terms(), x in -9.0..9.0, y in -2.0..2.0, width in 30i64..130, cancels: bool) {
            let (poly, (re, ends), (im, sides)) = (polynomial(&terms, x, cancels), argument(x, width), argument(y, width));
            prop_assume!(!poly.is_zero());
            let (real, complex) = (enclose(&poly, &re).unwrap(), enclose_complex(&poly, &ComplexBall { re, im }).unwrap());
            for (re, im) in ends.into_iter().zip(sides) {
                prop_assert!(holds(&real, &poly.enclose(&re, 5000)));
                let exact = poly.enclose_complex(&ComplexBall { re, im }, 5000);
                prop_assert!(holds(&complex.re, &exact.re) && holds(&complex.im, &exact.im));
            }
        }

        #[test]
        fn slopes_are_enclosed(terms in terms(), x in -9.0..9.0, width in 30i64..130, cancels: bool) {
            let (poly, (at, ends)) = (polynomial(&terms, x, cancels), argument(x, width));
            prop_assume!(poly.degree() > 0 && poly.bits() <= 1200);
            let [_, slope] = rough_jet(&poly, &at).unwrap();
            for end in ends {
                let exact = poly.derivative().enclose(&end, 5000).midpoint().to_rational();
                prop_assert!(crate::testing::holds(slope, &exact));
            }
        }

        #[test]
        fn a_polished_root_is_sharp_and_right(rest in vec(1i64..99, 1..9), top in 1i64..999, shift in 0u64..400) {
            let factor = Poly::from_i64(&[-(3 * top + 1), 3]).scaled(&Int::from(1).shl(shift));
            let root = rug::Rational::from((3 * top + 1, 3));
            let polisher = Polisher::new(&(&Poly::from_i64(&rest) * &factor));
            let ball = polisher.root(root.to_f64() * (1.0 + 1e-9), Interval::ENTIRE).unwrap();
            prop_assert!(ball.accuracy() >= 85 && holds(&ball, &Ball::from_rational(&root, 5000)));
            prop_assert!(polisher.root(root.to_f64(), Interval::new(0.0, top as f64)).is_none());
        }
    }
}
