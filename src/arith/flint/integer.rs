//! Integers that live in one word while they are small.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use flint3_sys::*;
use gmp_mpfr_sys::gmp::mpz_t;

// The bindings leave out whatever mentions a GMP type.
unsafe extern "C" {
    fn fmpz_set_mpz(target: *mut fmpz, source: *const mpz_t);
    fn fmpz_get_mpz(target: *mut mpz_t, source: *const fmpz);
}

/// FLINT's `fmpz`.
#[repr(transparent)]
#[derive(Default)]
pub(crate) struct Int(pub(crate) fmpz);

/// FLINT stores values up to this size in the word itself.
const SMALL: fmpz = (1 << 62) - 1;

impl Int {
    pub(crate) fn build(write: impl FnOnce(*mut fmpz)) -> Self {
        let mut result = Self(0);
        write(&mut result.0);
        result
    }

    #[inline]
    pub(crate) fn small(&self) -> Option<i64> {
        (self.0 <= SMALL).then_some(self.0)
    }

    /// For a value that is not small: its words, the least significant first, and whether it is negative.
    #[inline]
    pub(crate) fn limbs(&self) -> (&[u64], bool) {
        assert!(self.small().is_none(), "a small integer has no limbs");
        // The word is the address of a GMP integer, divided by four.
        let large = unsafe { &*std::ptr::with_exposed_provenance::<mpz_t>((self.0 as usize) << 2) };
        (
            unsafe { std::slice::from_raw_parts(large.d.as_ptr(), large.size.unsigned_abs() as usize) },
            large.size < 0,
        )
    }

    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    pub fn is_one(&self) -> bool {
        self.0 == 1
    }

    #[inline]
    pub fn sign(&self) -> Ordering {
        self.small().unwrap_or_else(|| if self.limbs().1 { -1 } else { 1 }).cmp(&0)
    }

    #[inline]
    pub fn bits(&self) -> u64 {
        let length = |small: i64| u64::from(64 - small.unsigned_abs().leading_zeros());
        self.small().map_or_else(|| unsafe { fmpz_bits(&self.0) }, length)
    }

    pub fn gcd(&self, other: &Self) -> Self {
        if let Some((a, b)) = self.small().zip(other.small()) {
            let (mut a, mut b) = (a.abs(), b.abs());
            while b > 1 {
                (a, b) = (b, a % b);
            }
            return Self(if b == 1 { 1 } else { a });
        }
        Self::build(|r| unsafe { fmpz_gcd(r, &self.0, &other.0) })
    }

    pub fn lcm(&self, other: &Self) -> Self {
        Self::build(|r| unsafe { fmpz_lcm(r, &self.0, &other.0) })
    }

    pub fn exact_div(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "integer division by zero");
        match self.small().zip(divisor.small()) {
            Some((a, b)) => Self(a / b),
            None => Self::build(|r| unsafe { fmpz_divexact(r, &self.0, &divisor.0) }),
        }
    }

    /// Adds a·b.
    #[inline]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        let small = || self.small()?.checked_add(a.small()?.checked_mul(b.small()?)?);
        match small() {
            Some(sum) => *self = sum.into(),
            None => unsafe { fmpz_addmul(&mut self.0, &a.0, &b.0) },
        }
    }

    pub fn shl(&self, bits: u64) -> Self {
        Self::build(|r| unsafe { fmpz_mul_2exp(r, &self.0, bits) })
    }

    /// The least non-negative residue.
    #[inline]
    pub fn modulo(&self, modulus: u64) -> u64 {
        assert!(modulus != 0 && modulus < 1 << 63, "a modulus out of range");
        match self.small() {
            Some(value) if value.unsigned_abs() < modulus => (value + (value >> 63 & modulus as i64)) as u64,
            Some(value) => value.rem_euclid(modulus as i64) as u64,
            None => unsafe { fmpz_fdiv_ui(&self.0, modulus) },
        }
    }

    /// `(m, e)` with `self` = m·2^e to within one unit in the last place, and ½ ≤ |m| ≤ 1 or m = 0.
    pub fn split(&self) -> (f64, i64) {
        if let Some(small) = self.small().filter(|small| small.unsigned_abs() < 1 << 53) {
            let exponent = self.bits() as i64;
            return (small as f64 * crate::arith::power_of_two(-exponent), exponent);
        }
        let mut exponent = 0;
        (unsafe { fmpz_get_d_2exp(&mut exponent, &self.0) }, exponent)
    }

    pub fn to_rug(&self) -> rug::Integer {
        let mut result = rug::Integer::new();
        unsafe { fmpz_get_mpz(result.as_raw_mut(), &self.0) };
        result
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Self {
        if (-SMALL..=SMALL).contains(&value) {
            return Self(value);
        }
        Self::build(|r| unsafe { fmpz_set_si(r, value) })
    }
}

impl From<&rug::Integer> for Int {
    fn from(value: &rug::Integer) -> Self {
        Self::build(|r| unsafe { fmpz_set_mpz(r, value.as_raw()) })
    }
}

impl Clone for Int {
    #[inline]
    fn clone(&self) -> Self {
        self.small().map_or_else(|| Self::build(|r| unsafe { fmpz_set(r, &self.0) }), Self)
    }
}

impl Drop for Int {
    #[inline]
    fn drop(&mut self) {
        if self.small().is_none() {
            unsafe { fmpz_clear(&mut self.0) };
        }
    }
}

impl PartialEq for Int {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || (self.0.min(other.0) > SMALL && unsafe { fmpz_equal(&self.0, &other.0) != 0 })
    }
}

impl std::fmt::Debug for Int {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.to_rug())
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $small:ident, $function:ident) => {
        impl $trait for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: Self) -> Int {
                let small = self.small().zip(other.small()).and_then(|(a, b)| a.$small(b));
                small.map_or_else(|| Int::build(|r| unsafe { $function(r, &self.0, &other.0) }), Int::from)
            }
        }
    };
}

operator!(Add, add, checked_add, fmpz_add);
operator!(Sub, sub, checked_sub, fmpz_sub);
operator!(Mul, mul, checked_mul, fmpz_mul);

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        self.small().map_or_else(|| Int::build(|r| unsafe { fmpz_neg(r, &self.0) }), |small| Int(-small))
    }
}
