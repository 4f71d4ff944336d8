//! Arithmetic modulo four primes at once, in the lanes of a vector of doubles.
//!
//! The products are those of van der Hoeven, Lecerf and Quintin, "Modular SIMD arithmetic in
//! Mathemagix". Everything is inlined, so that it gets the instructions that its caller chose.

use crate::arith::Int;
use crate::arith::machine::prime_field::{FourierPrime, MAX_ORDER};

/// Integers, each at most 0.7 times its prime in size. So only zero stands for zero.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(32))]
pub(crate) struct Residues([f64; 4]);

macro_rules! lanes {
    ($i:ident => $value:expr) => {{
        let mut all = [0.0; 4];
        for ($i, lane) in all.iter_mut().enumerate() {
            *lane = $value;
        }
        Residues(all)
    }};
}

impl Residues {
    pub const ZERO: Self = Self([0.0; 4]);
    pub const ONE: Self = Self([1.0; 4]);

    #[inline(always)]
    pub fn negated_if(self, condition: bool) -> Self {
        lanes!(i => if condition { -self.0[i] } else { self.0[i] })
    }
}

/// Adding this rounds to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// `FUSED` says whether the processor multiplies and adds in one step.
#[derive(Clone, Copy)]
pub(crate) struct FourFields<const FUSED: bool> {
    moduli: [FourierPrime; 4],
    primes: Residues,
    reciprocals: Residues,
}

impl<const FUSED: bool> FourFields<FUSED> {
    #[inline(always)]
    pub fn new(moduli: [FourierPrime; 4]) -> Self {
        let primes = lanes!(i => moduli[i].prime as f64);
        Self { moduli, primes, reciprocals: lanes!(i => 1.0 / primes.0[i]) }
    }

    #[inline(always)]
    fn multiply_add(a: f64, b: f64, c: f64) -> f64 {
        if FUSED { a.mul_add(b, c) } else { a * b + c }
    }

    /// For integers of at most eight times their prime in size.
    #[inline(always)]
    fn reduced(&self, x: Residues) -> Residues {
        let quotient = lanes!(i => ROUNDER - Self::multiply_add(x.0[i], self.reciprocals.0[i], ROUNDER));
        lanes!(i => Self::multiply_add(quotient.0[i], self.primes.0[i], x.0[i]))
    }

    /// Below 2^49, three roundings move the quotient by less than 0.2 while |a·b| ≤ prime².
    #[inline(always)]
    pub fn mul(&self, Residues(a): Residues, Residues(b): Residues) -> Residues {
        let Residues(high) = lanes!(i => a[i] * b[i]);
        let Residues(quotient) =
            lanes!(i => ROUNDER - Self::multiply_add(high[i], self.reciprocals.0[i], ROUNDER));
        let wrapped = |x: f64, y: f64| (x as i64).wrapping_mul(y as i64);
        lanes!(i => match FUSED {
            true => quotient[i].mul_add(self.primes.0[i], high[i]) + a[i].mul_add(b[i], -high[i]),
            false => wrapped(a[i], b[i]).wrapping_add(wrapped(quotient[i], self.primes.0[i])) as f64,
        })
    }

    #[inline(always)]
    pub fn add(&self, a: Residues, b: Residues) -> Residues {
        self.reduced(lanes!(i => a.0[i] + b.0[i]))
    }

    #[inline(always)]
    pub fn sub(&self, a: Residues, b: Residues) -> Residues {
        self.reduced(lanes!(i => a.0[i] - b.0[i]))
    }

    /// a − b − c.
    #[inline(always)]
    pub fn sub_both(&self, a: Residues, b: Residues, c: Residues) -> Residues {
        self.reduced(lanes!(i => a.0[i] - b.0[i] - c.0[i]))
    }

    /// (a − b)·c.
    #[inline(always)]
    pub fn mul_difference(&self, a: Residues, b: Residues, c: Residues) -> Residues {
        self.mul(lanes!(i => a.0[i] - b.0[i]), c)
    }

    #[inline(always)]
    pub fn element(&self, value: &Int) -> Residues {
        match value.small() {
            Some(small) if small.unsigned_abs() < 1 << 50 => self.reduced(Residues([small as f64; 4])),
            _ => self.reduced(lanes!(i => value.modulo(self.moduli[i].prime) as f64)),
        }
    }

    /// The least residues that are not negative.
    #[inline(always)]
    pub fn words(&self, x: Residues) -> [u64; 4] {
        lanes!(i => if x.0[i] < 0.0 { x.0[i] + self.primes.0[i] } else { x.0[i] }).0.map(|x| x as i64 as u64)
    }

    /// Not zero, and unlikely to be special in any other way.
    #[inline(always)]
    pub fn arbitrary(&self) -> Residues {
        lanes!(i => (self.moduli[i].prime.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 17 | 1) as f64)
    }

    /// 2^−`exponent`, for an exponent up to `MAX_ORDER`.
    #[inline(always)]
    pub fn halved(&self, exponent: u32) -> Residues {
        self.reduced(lanes!(i => -(((self.moduli[i].prime - 1) >> exponent) as f64)))
    }

    /// Of order 2^`exponent`, likewise.
    #[inline(always)]
    pub fn root_of_unity(&self, exponent: u32) -> Residues {
        self.pow(self.reduced(lanes!(i => self.moduli[i].root as f64)), 1 << (MAX_ORDER - exponent))
    }

    #[inline(always)]
    pub fn pow(&self, base: Residues, exponent: usize) -> Residues {
        let Some(top) = exponent.checked_ilog2() else { return Residues::ONE };
        let mut result = base;
        for bit in (0..top).rev() {
            result = self.mul(result, result);
            if exponent >> bit & 1 == 1 {
                result = self.mul(result, base);
            }
        }
        result
    }

    /// `first` times the first `count` powers of `ratio`.
    #[inline(always)]
    pub fn powers(&self, first: Residues, mut ratio: Residues, count: usize) -> Vec<Residues> {
        let (mut powers, mut known) = (vec![first; count], 1);
        while known < count {
            for i in known..count.min(2 * known) {
                powers[i] = self.mul(powers[i - known], ratio);
            }
            (ratio, known) = (self.mul(ratio, ratio), 2 * known);
        }
        powers
    }

    /// `None` if a lane is zero.
    #[inline(always)]
    pub fn invert(&self, mut base: Residues) -> Option<Residues> {
        (!base.0.contains(&0.0)).then_some(())?;
        let mut result = Residues::ONE;
        for bit in 0..=self.moduli[0].prime.ilog2() {
            let factor =
                lanes!(i => if (self.moduli[i].prime - 2) >> bit & 1 == 1 { base.0[i] } else { 1.0 });
            (result, base) = (self.mul(result, factor), self.mul(base, base));
        }
        Some(result)
    }

    /// Inverts the second half of `tree` for the price of one inversion; the first half is scratch.
    #[inline(always)]
    pub fn invert_all(&self, tree: &mut [Residues]) -> Option<()> {
        let inner = 1..tree.len() / 2;
        for i in inner.clone().rev() {
            tree[i] = self.mul(tree[2 * i], tree[2 * i + 1]);
        }
        tree[1] = self.invert(tree[1])?;
        for i in inner {
            (tree[2 * i], tree[2 * i + 1]) =
                (self.mul(tree[i], tree[2 * i + 1]), self.mul(tree[i], tree[2 * i]));
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn check<const FUSED: bool>(a: i64, b: i64, c: i64) {
        let moduli: [FourierPrime; 4] = FourierPrime::all().take(4).collect::<Vec<_>>().try_into().unwrap();
        let fields = FourFields::<FUSED>::new(moduli);
        let expect = |found: Residues, value: &dyn Fn(i128) -> i128| {
            assert!((0..4).all(|i| found.0[i].abs() <= 0.7 * moduli[i].prime as f64));
            let exact = moduli.map(|m| value(m.prime.into()).rem_euclid(m.prime.into()) as u64);
            assert_eq!(fields.words(found), exact);
        };
        let ([x, y, z], [a, b, c]) =
            ([a, b, c].map(|v| fields.element(&v.into())), [a, b, c].map(i128::from));
        expect(fields.mul_difference(x, y, z), &|p| (a - b) % p * c);
        expect(fields.sub_both(x, y, z), &|_| a - b - c);
        let largest = lanes!(i => (0.7 * moduli[i].prime as f64).floor() - (a % 1000).abs() as f64);
        let size = |p: i128| (0.7 * p as f64).floor() as i128 - (a % 1000).abs();
        expect(fields.mul_difference(largest, largest.negated_if(true), largest), &|p| 2 * size(p) * size(p));
        expect(fields.invert(x).map_or(x, |inverse| fields.mul(x, inverse)), &|_| i128::from(a != 0));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn both_kinds_of_product_agree_with_integers(a: i64, b: i64, c: i64, shift in 0..64) {
            check::<true>(a >> shift, b, c);
            check::<false>(a >> shift, b, c);
        }
    }
}
