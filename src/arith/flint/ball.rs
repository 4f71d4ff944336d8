//! Real balls of any precision.

use std::cmp::Ordering;
use std::mem::ManuallyDrop;

use flint3_sys::*;
use rug::Rational;

use super::short;
use super::twofold::Twofold;
use crate::arith::{Int, Interval};

/// Arb's `arb`: a midpoint and a radius. Every operation encloses its true result, and one that
/// is undefined somewhere in its operands gives the whole line.
#[repr(transparent)]
#[derive(Default)]
pub(crate) struct Ball(pub(crate) arb_struct);

// The limbs are owned, and plain heap memory.
unsafe impl Send for Ball {}
unsafe impl Sync for Ball {}

/// Arb's `ARF_PREC_EXACT`.
const EXACT: i64 = i64::MAX;

macro_rules! binary {
    ($($method:ident = $short:expr, or $function:ident;)*) => {$(
        pub fn $method(&self, other: &Self, precision: i64) -> Self {
            let long = || Self::build(|r| unsafe { $function(r, &self.0, &other.0, precision) });
            $short(self, other, precision).unwrap_or_else(long)
        }
    )*};
}

impl Ball {
    pub(crate) fn build(write: impl FnOnce(*mut arb_struct)) -> Self {
        let mut result = Self::default();
        write(&mut result.0);
        result
    }

    /// Whether it owns no memory: the midpoint has at most two limbs, and both exponents are small.
    #[inline]
    fn is_inline(&self) -> bool {
        self.0.mid.size >> 1 <= 2 && self.0.mid.exp.max(self.0.rad.exp) < 1 << 62
    }

    /// Whether it is inline and finite, with a midpoint of moderate size that is not zero.
    #[inline]
    fn is_plain(&self) -> bool {
        let arb_struct { mid, rad } = &self.0;
        (2..6).contains(&mid.size) && mid.exp.unsigned_abs() | rad.exp.unsigned_abs() < 1 << 40
    }

    /// A copy of a plain ball with a change to its fields, or else what Arb writes.
    #[inline]
    fn altered(&self, change: impl FnOnce(&mut arb_struct), write: impl FnOnce(*mut arb_struct)) -> Self {
        if !self.is_plain() {
            return Self::build(write);
        }
        let mut copy = unsafe { std::ptr::read(&self.0) };
        change(&mut copy);
        Self(copy)
    }

    pub fn from_rational(value: &Rational, precision: i64) -> Self {
        let (top, bottom) = (Int::from(value.numer()), Int::from(value.denom()));
        Self::build(|r| unsafe { arb_fmpz_div_fmpz(r, &top.0, &bottom.0, precision) })
    }

    pub fn from_interval(interval: Interval) -> Self {
        Self::from(interval.lo).union(&Self::from(interval.hi), 64)
    }

    binary! {
        add = |a, b, precision| short::sum(a, 1.0, b, precision), or arb_add;
        sub = |a, b, precision| short::sum(a, -1.0, b, precision), or arb_sub;
        mul = short::mul, or arb_mul;
        div = short::div, or arb_div;
    }

    pub fn union(&self, other: &Self, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_union(r, &self.0, &other.0, precision) })
    }

    /// The sum of two exact, finite values, without rounding.
    pub fn exact_add(&self, other: &Self) -> Self {
        self.add(other, EXACT)
    }

    pub fn exact_sub(&self, other: &Self) -> Self {
        self.sub(other, EXACT)
    }

    pub fn exact_mul(&self, other: &Self) -> Self {
        self.mul(other, EXACT)
    }

    /// The cross product of two plane vectors.
    pub fn cross(a: &[Self; 2], b: &[Self; 2], precision: i64) -> Self {
        a[0].mul(&b[1], precision).sub(&a[1].mul(&b[0], precision), precision)
    }

    #[inline]
    pub fn neg(&self) -> Self {
        self.altered(|copy| copy.mid.size ^= 1, |r| unsafe { arb_neg(r, &self.0) })
    }

    /// Times 2^`exponent`.
    pub fn scaled(&self, exponent: i64) -> Self {
        let long = |r| unsafe { arb_mul_2exp_si(r, &self.0, exponent) };
        let shift = |copy: &mut arb_struct| {
            copy.mid.exp += exponent;
            copy.rad.exp += if copy.rad.man == 0 { 0 } else { exponent };
        };
        if exponent.unsigned_abs() < 1 << 40 { self.altered(shift, long) } else { Self::build(long) }
    }

    /// The square root of the non-negative part.
    pub fn sqrt(&self, precision: i64) -> Self {
        let long = || Self::build(|r| unsafe { arb_sqrtpos(r, &self.0, precision) });
        short::sqrt(self, precision).unwrap_or_else(long)
    }

    /// The cosine and the sine of an angle in degrees. They are the same after whole turns.
    pub fn direction(degrees: &Rational, precision: i64) -> [Self; 2] {
        let half_turns = Rational::from(degrees / 360u32).rem_floor() << 1u32;
        let (top, bottom) = (Int::from(half_turns.numer()), Int::from(half_turns.denom()));
        // Arb only reads the two integers, which outlive the call.
        let angle = fmpq { num: top.0, den: bottom.0 };
        let (mut cosine, mut sine) = (Self::default(), Self::default());
        unsafe { arb_sin_cos_pi_fmpq(&mut sine.0, &mut cosine.0, &angle, precision) };
        [cosine, sine]
    }

    pub fn midpoint(&self) -> Self {
        self.altered(
            |copy| copy.rad = mag_struct { exp: 0, man: 0 },
            |r| unsafe { arb_get_mid_arb(r, &self.0) },
        )
    }

    fn radius(&self) -> Self {
        Self::build(|r| unsafe { arb_get_rad_arb(r, &self.0) })
    }

    /// The integer nearest to the midpoint of a finite ball of moderate size.
    pub fn nearest_integer(&self) -> Int {
        assert!(self.is_finite() && self.magnitude() < 1 << 32, "no nearest integer");
        Int::build(|r| unsafe {
            arf_get_fmpz(r, &self.0.mid, arf_rnd_t_ARF_RND_NEAR);
        })
    }

    pub fn is_finite(&self) -> bool {
        self.is_plain() || unsafe { arb_is_finite(&self.0) != 0 }
    }

    #[inline]
    pub fn is_exact(&self) -> bool {
        self.0.rad.man == 0 && self.0.rad.exp == 0
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.is_exact() && self.0.mid.size == 0 && self.0.mid.exp == 0
    }

    /// For a ball of moderate size: whether at most 112 bits of its midpoint are right.
    #[inline]
    pub(crate) fn is_blurred(&self) -> bool {
        self.0.rad.man != 0 && (self.0.mid.size == 0 || self.0.rad.exp >= self.0.mid.exp - 112)
    }

    #[inline]
    pub fn contains_zero(&self) -> bool {
        let arb_struct { mid, rad } = &self.0;
        let is_clear = mid.size != 0 && rad.man != 0 && rad.exp < mid.exp && self.is_inline();
        !is_clear && unsafe { arb_contains_zero(&self.0) != 0 }
    }

    /// The sign, if all of the ball has the same.
    pub fn sign(&self) -> Option<Ordering> {
        let arb_struct { mid, rad } = &self.0;
        if self.is_plain() && (rad.man == 0 || rad.exp < mid.exp) {
            return Some(if mid.size & 1 == 0 { Ordering::Greater } else { Ordering::Less });
        }
        let sign = unsafe { arb_sgn_nonzero(&self.0) };
        (sign != 0 || unsafe { arb_is_zero(&self.0) } != 0).then_some(sign.cmp(&0))
    }

    /// The order, if it is the same for all points of both balls.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        if unsafe { arb_overlaps(&self.0, &other.0) } != 0 {
            let both_exact = self.is_exact() && other.is_exact();
            return (both_exact && self.is_finite() && other.is_finite()).then_some(Ordering::Equal);
        }
        Some(unsafe { arf_cmp(&self.0.mid, &other.0.mid) }.cmp(&0))
    }

    /// The least e with |midpoint| < 2^e, clamped so that a few of them can be added.
    pub fn magnitude(&self) -> i64 {
        if self.is_plain() {
            return self.0.mid.exp;
        }
        unsafe { arf_abs_bound_lt_2exp_si(&self.0.mid) }.clamp(-(1 << 60), 1 << 60)
    }

    /// The least e with radius < 2^e, clamped likewise.
    pub fn radius_magnitude(&self) -> i64 {
        if self.is_plain() && self.0.rad.man != 0 {
            return self.0.rad.exp;
        }
        if self.is_finite() { self.radius().magnitude() } else { 1 << 60 }
    }

    /// Whether all of the ball is smaller in size than 2^`exponent`.
    pub fn is_below(&self, exponent: i64) -> bool {
        self.is_finite() && self.magnitude().max(self.radius_magnitude()) < exponent
    }

    /// How many leading bits of the midpoint are right.
    pub fn accuracy(&self) -> i64 {
        if self.is_plain() && self.0.rad.man != 0 {
            return self.0.mid.exp - self.0.rad.exp - 1;
        }
        unsafe { arb_rel_accuracy_bits(&self.0) }.clamp(-(1 << 60), 1 << 60)
    }

    /// The double nearest to the midpoint.
    pub fn to_f64(&self) -> f64 {
        let slow = || unsafe { arf_get_d(&self.0.mid, arf_rnd_t_ARF_RND_NEAR) };
        Twofold::from_ball(self)
            .filter(|(centre, _)| !centre.is_near_a_tie())
            .map_or_else(slow, |(x, _)| x.hi)
    }

    /// The same, but 0 where the ball holds it: an exact zero does not come back as noise.
    pub fn to_f64_or_zero(&self) -> f64 {
        if self.is_finite() && self.contains_zero() { 0.0 } else { self.to_f64() }
    }

    pub fn to_interval(&self) -> Interval {
        if let Some((Twofold { hi, lo }, radius)) = Twofold::from_ball(self) {
            if radius < lo.abs() && radius < 2e-17 * hi.abs() {
                return if lo < 0.0 {
                    Interval::new(hi.next_down(), hi)
                } else {
                    Interval::new(hi, hi.next_up())
                };
            }
            if lo == 0.0 && self.is_exact() && self.0.mid.size >> 1 <= 1 {
                return Interval::point(hi);
            }
        }
        if !self.is_finite() {
            return Interval::ENTIRE;
        }
        let mut end = Self::default();
        unsafe {
            arb_get_lbound_arf(&mut end.0.mid, &self.0, 53);
            let lo = arf_get_d(&end.0.mid, arf_rnd_t_ARF_RND_FLOOR);
            arb_get_ubound_arf(&mut end.0.mid, &self.0, 53);
            Interval::new(lo, arf_get_d(&end.0.mid, arf_rnd_t_ARF_RND_CEIL))
        }
    }

    /// The two ends of a finite ball, as exact values.
    pub fn ends(&self) -> [Self; 2] {
        assert!(self.is_finite(), "an infinite ball has no ends");
        let (midpoint, radius) = (self.midpoint(), self.radius());
        [midpoint.exact_sub(&radius), midpoint.exact_add(&radius)]
    }

    /// The simplest fraction in the ball, if its denominator has fewer than `bits` bits.
    pub fn short_fraction(&self, bits: u32) -> Option<Rational> {
        if self.contains_zero() {
            return Some(Rational::new());
        }
        (self.magnitude().abs() < 1 << 16 && (self.is_exact() || self.accuracy() < 1 << 16)).then_some(())?;
        let ends =
            self.ends().map(|end| end.to_rational()).map(|end| [end.numer(), end.denom()].map(Int::from));
        let [lo, hi] = ends.each_ref().map(|[top, bottom]| fmpq { num: top.0, den: bottom.0 });
        let mut value = fmpq { num: 0, den: 1 };
        unsafe { fmpq_simplest_between(&mut value, &lo, &hi) };
        let (top, bottom) = (Int(value.num), Int(value.den));
        (bottom.bits() < u64::from(bits)).then(|| Rational::from((top.to_rug(), bottom.to_rug())))
    }

    /// The midpoint of a finite ball.
    pub fn to_rational(&self) -> Rational {
        let moderate = self.midpoint().contains_zero() || self.magnitude().abs() < 1 << 32;
        assert!(self.is_finite() && moderate, "no rational midpoint");
        let mut value = fmpq { num: 0, den: 1 };
        unsafe { arf_get_fmpq(&mut value, &self.0.mid) };
        Rational::from((Int(value.num).to_rug(), Int(value.den).to_rug()))
    }
}

impl Ball {
    /// ±0.`bits` × 2^`exponent`, where the first bit is set.
    #[inline]
    fn from_word(bits: u64, exponent: i64, is_negative: bool) -> Self {
        let d = mantissa_struct { noptr: ManuallyDrop::new(mantissa_noptr_struct { d: [bits, 0] }) };
        let mid = arf_struct { exp: exponent, size: 2 | i64::from(is_negative), d };
        Self(arb_struct { mid, rad: mag_struct { exp: 0, man: 0 } })
    }
}

impl From<f64> for Ball {
    #[inline]
    fn from(value: f64) -> Self {
        if !value.is_normal() {
            return Self::build(|r| unsafe { arb_set_d(r, value) });
        }
        let bits = value.to_bits();
        Self::from_word(bits << 11 | 1 << 63, (bits >> 52 & 0x7ff) as i64 - 1022, value < 0.0)
    }
}

impl From<&Int> for Ball {
    fn from(value: &Int) -> Self {
        let Some(small) = value.small().filter(|&small| small != 0) else {
            return Self::build(|r| unsafe { arb_set_fmpz(r, &value.0) });
        };
        let zeros = small.unsigned_abs().leading_zeros();
        Self::from_word(small.unsigned_abs() << zeros, 64 - i64::from(zeros), small < 0)
    }
}

impl Clone for Ball {
    #[inline]
    fn clone(&self) -> Self {
        if self.is_inline() {
            return Self(unsafe { std::ptr::read(&self.0) });
        }
        Self::build(|r| unsafe { arb_set(r, &self.0) })
    }
}

impl Drop for Ball {
    #[inline]
    fn drop(&mut self) {
        if !self.is_inline() {
            unsafe { arb_clear(&mut self.0) };
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn is_written_by(ball: &Ball, write: impl FnOnce(*mut arb_struct)) -> bool {
        unsafe { arb_equal(&ball.0, &Ball::build(write).0) != 0 }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(4000))]

        #[test]
        fn shortcuts_agree_with_arb(x: f64, n: i64, shift in 0..64i64, spread in -3..200i64, precision in 2..200i64) {
            let (double, whole) = (Ball::from(x), Int::from(n >> shift));
            let is_right = is_written_by(&double, |r| unsafe { arb_set_d(r, x) })
                && is_written_by(&Ball::from(&whole), |r| unsafe { arb_set_fmpz(r, &whole.0) });
            prop_assert!(is_right);
            let quotient = double.div(&Ball::from(&whole), precision);
            for ball in [quotient.union(&quotient.add(&quotient.scaled(-spread), 300), precision), quotient, double] {
                let (raw, bounded) = (&ball.0, |value: i64| value.clamp(-(1 << 60), 1 << 60));
                let is_right = is_written_by(&ball.neg(), |r| unsafe { arb_neg(r, raw) })
                    && is_written_by(&ball.scaled(shift - 9), |r| unsafe { arb_mul_2exp_si(r, raw, shift - 9) })
                    && is_written_by(&ball.midpoint(), |r| unsafe { arb_get_mid_arb(r, raw) });
                prop_assert!(is_right);
                let [finite, sign] = unsafe { [arb_is_finite(raw), arb_sgn_nonzero(raw)] };
                let sizes = unsafe { [arb_rel_accuracy_bits(raw), arf_abs_bound_lt_2exp_si(&raw.mid)] };
                prop_assert_eq!((ball.is_finite(), ball.sign().map_or(0, |sign| sign as i32)), (finite != 0, sign));
                prop_assert_eq!([ball.accuracy(), ball.magnitude()], sizes.map(bounded));
                prop_assert!(!ball.is_finite() || ball.radius_magnitude() == ball.radius().magnitude());
            }
        }
    }
}
