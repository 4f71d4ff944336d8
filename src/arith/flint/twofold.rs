//! Numbers of about 106 bits, as sums of two doubles, and their way from and to balls.

use std::mem::ManuallyDrop;

use flint3_sys::*;

use crate::arith::{Ball, Int};

/// Added to error bounds to cover underflow.
pub(crate) const FLOOR: f64 = 1e-280;

/// A ball converts if its midpoint is 0 or has a binary exponent of at most this size.
const MAX_EXPONENT: i64 = 300;

/// `hi` + `lo`, where `hi` is the double nearest to that sum.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Twofold {
    pub hi: f64,
    pub lo: f64,
}

/// 2^`exponent`, which is at most 1023; or zero where that is far below [`FLOOR`].
#[inline]
pub(crate) fn power_of_two(exponent: i64) -> f64 {
    if exponent < -1000 { 0.0 } else { f64::from_bits(((exponent.min(1023) + 1023) as u64) << 52) }
}

/// A double with its halves of 26 bits, whose products are exact.
#[derive(Clone, Copy)]
pub(crate) struct Factor([f64; 3]);

impl Factor {
    #[inline(always)]
    pub fn new(whole: f64) -> Self {
        let spread = whole * 134_217_729.0;
        let high = spread - (spread - whole);
        Self([whole, high, whole - high])
    }
}

impl Twofold {
    /// The exact sum, after Knuth.
    #[inline(always)]
    pub fn sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        let part = hi - a;
        Self { hi, lo: (a - (hi - part)) + (b - part) }
    }

    /// The exact product, after Dekker, but for underflow. Overflow leaves a part that is not finite.
    #[inline(always)]
    pub fn product(Factor([a, a_high, a_low]): Factor, Factor([b, b_high, b_low]): Factor) -> Self {
        let hi = a * b;
        Self { hi, lo: (a_high * b_high - hi + a_high * b_low + a_low * b_high) + a_low * b_low }
    }

    /// Whether a number this close could round to another double than `hi`.
    #[inline]
    pub fn is_near_a_tie(self) -> bool {
        self.hi + self.lo * (1.0 + 1e-9) != self.hi
    }

    /// ±0.`bits` × 2^`exponent`, where the first bit is set, to within 2⁻¹⁰⁴ of its size and `FLOOR`.
    #[inline]
    fn from_bits(bits: u128, exponent: i64, is_negative: bool) -> Self {
        let signed = |shift| power_of_two(exponent - shift) * if is_negative { -1.0 } else { 1.0 };
        let (high, low) = ((bits >> 75) as i64, (bits >> 12) as i64 & i64::MAX);
        Self::sum(high as f64 * signed(53), low as f64 * signed(116))
    }

    /// `value`/2^`shift`, likewise. The quotient has at most 1000 bits.
    #[inline]
    pub fn from_int(value: &Int, shift: i64) -> Self {
        if let Some(small) = value.small() {
            let (hi, scale) = (small as f64, power_of_two(-shift));
            return Self { hi: hi * scale, lo: (small - hi as i64) as f64 * scale };
        }
        let (limbs, is_negative) = value.limbs();
        let limb = |back: usize| limbs.len().checked_sub(back).map_or(0, |index| u128::from(limbs[index]));
        let zeros = limb(1).leading_zeros() - 64;
        let bits = (limb(1) << 64 | limb(2)) << zeros | limb(3) << zeros >> 64;
        Self::from_bits(bits, 64 * limbs.len() as i64 - i64::from(zeros) - shift, is_negative)
    }

    /// The centre and the radius of a ball around `ball`. The radius is 0 only for an exact zero.
    #[inline]
    pub fn from_ball(ball: &Ball) -> Option<(Self, f64)> {
        let arb_struct { mid, rad } = &ball.0;
        let radius = match (rad.man, rad.exp) {
            (0, 0) => 0.0,
            (1.., ..=MAX_EXPONENT) => rad.man as f64 * power_of_two(rad.exp - 30),
            _ => return None,
        };
        (-MAX_EXPONENT..=MAX_EXPONENT).contains(&mid.exp).then_some(())?;
        // Up to two limbs lie in the structure itself, the most significant one last.
        let [high, low] = unsafe {
            match (mid.size >> 1) as usize {
                0 => return (rad.exp >= -MAX_EXPONENT).then_some((Self::default(), radius)),
                1 => [mid.d.noptr.d[0], 0],
                2 => [mid.d.noptr.d[1], mid.d.noptr.d[0]],
                length => [1, 2].map(|back| *mid.d.ptr.d.add(length - back)),
            }
        };
        let centre = Self::from_bits(u128::from(high) << 64 | u128::from(low), mid.exp, mid.size & 1 == 1);
        // The low part is rounded by 2⁻¹⁰⁷ and cut by 2⁻¹¹⁶, relative to 2^exp. The factor is nine roundings,
        // for the two on this line.
        Some((centre, (radius + power_of_two(mid.exp - 105)) * (1.0 + 1e-15)))
    }

    /// The ball of a finite radius around this finite number, times 2^`shift`.
    #[inline]
    pub fn to_ball(self, radius: f64, shift: i64) -> Ball {
        let binary_exponent = |x: f64| (x.to_bits() >> 52 & 0x7ff) as i64 - 1023;
        let exponent = binary_exponent(self.hi).max(-880);
        let (high, low) = (self.hi * power_of_two(52 - exponent), self.lo * power_of_two(112 - exponent));
        let (whole, is_tiny) = ((i128::from(high as i64) << 60) + i128::from(low as i64), exponent == -880);
        // The casts cut off less than one unit of `low`; of `high` too if it is tiny. The factor is as above.
        let radius = (radius + power_of_two(exponent - if is_tiny { 51 } else { 112 })) * (1.0 + 1e-15);

        let mut ball = Ball::default();
        if whole != 0 {
            // Arb's form: the first bit is set, and no limb at the end is zero.
            let zeros = whole.unsigned_abs().leading_zeros();
            let [top, bottom] = [64, 0].map(|by| (whole.unsigned_abs() << zeros >> by) as u64);
            let (d, length) = if bottom == 0 { ([top, 0], 1) } else { ([bottom, top], 2) };
            ball.0.mid = arf_struct {
                exp: exponent + 16 - i64::from(zeros) + shift,
                size: length << 1 | i64::from(whole < 0),
                d: mantissa_struct { noptr: ManuallyDrop::new(mantissa_noptr_struct { d }) },
            };
        }
        // A radius has 30 bits. Adding to the bits of a double rounds up, and carries into its exponent.
        let radius = f64::from_bits(radius.to_bits() + (1 << 23));
        let man = (radius.to_bits() >> 23 & ((1 << 29) - 1)) | 1 << 29;
        ball.0.rad = mag_struct { exp: binary_exponent(radius) + 1 + shift, man };
        ball
    }
}
