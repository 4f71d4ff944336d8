//! Polynomials over the rationals, as elements of a number field.

use flint3_sys::*;

use crate::arith::{Int, Poly};

/// FLINT's `fmpq_poly`.
pub(crate) struct RationalPoly(fmpq_poly_struct);

// As for `Poly`.
unsafe impl Send for RationalPoly {}
unsafe impl Sync for RationalPoly {}

impl RationalPoly {
    fn build(write: impl FnOnce(*mut fmpq_poly_struct)) -> Self {
        let mut result = Self(fmpq_poly_struct::default());
        unsafe { fmpq_poly_init(&mut result.0) };
        write(&mut result.0);
        result
    }

    pub fn is_zero(&self) -> bool {
        self.0.length == 0
    }

    /// An integer polynomial and the positive integer that divides it.
    pub fn to_fraction(&self) -> (Poly, Int) {
        let numerator = Poly::build(|r| unsafe { fmpq_poly_get_numerator(r, &self.0) });
        (numerator, Int::build(|r| unsafe { fmpz_set(r, self.0.den.as_ptr()) }))
    }

    pub fn from_fraction(numerator: &Poly, denominator: &Int) -> Self {
        assert!(!denominator.is_zero(), "polynomial division by zero");
        let mut result = Self::from(numerator);
        let own = std::ptr::from_mut(&mut result.0);
        unsafe { fmpq_poly_scalar_div_fmpz(own, own, &denominator.0) };
        result
    }

    /// The number of coefficients, and the bits of the largest numerator and the denominator together.
    pub fn size(&self) -> (usize, u64) {
        let top = unsafe { _fmpz_vec_max_bits(self.0.coeffs, self.0.length) }.unsigned_abs();
        (self.0.length as usize, top + unsafe { fmpz_bits(self.0.den.as_ptr()) })
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::build(|r| unsafe { fmpq_poly_add(r, &self.0, &other.0) })
    }

    pub fn sub(&self, other: &Self) -> Self {
        Self::build(|r| unsafe { fmpq_poly_sub(r, &self.0, &other.0) })
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self::build(|r| unsafe { fmpq_poly_mul(r, &self.0, &other.0) })
    }

    pub fn scaled(&self, factor: i64) -> Self {
        Self::build(|r| unsafe { fmpq_poly_scalar_mul_si(r, &self.0, factor) })
    }

    pub fn rem(&self, modulus: &Self) -> Self {
        assert!(!modulus.is_zero(), "polynomial division by zero");
        Self::build(|r| unsafe { fmpq_poly_rem(r, &self.0, &modulus.0) })
    }

    /// The inverse modulo an irreducible polynomial that does not divide this one.
    pub fn inverse(&self, modulus: &Self) -> Self {
        assert!(!self.is_zero() && !modulus.is_zero(), "inverse of zero");
        let (mut gcd, mut other) = (Self::build(|_| ()), Self::build(|_| ()));
        Self::build(|r| unsafe { fmpq_poly_xgcd(&mut gcd.0, r, &mut other.0, &self.0, &modulus.0) })
    }
}

impl From<&Poly> for RationalPoly {
    fn from(poly: &Poly) -> Self {
        Self::build(|r| unsafe { fmpq_poly_set_fmpz_poly(r, &poly.view()) })
    }
}

impl Default for RationalPoly {
    fn default() -> Self {
        Self::build(|_| ())
    }
}

impl Clone for RationalPoly {
    fn clone(&self) -> Self {
        Self::build(|r| unsafe { fmpq_poly_set(r, &self.0) })
    }
}

impl Drop for RationalPoly {
    fn drop(&mut self) {
        unsafe { fmpq_poly_clear(&mut self.0) };
    }
}
