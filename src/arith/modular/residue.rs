//! Polynomials and power series modulo any word-size prime.

use std::ops::{Add, Mul, Sub};

use flint3_sys::*;

use crate::arith::{Poly, RationalPoly};

/// A prime below 2^63.
#[derive(Clone, Copy)]
pub(crate) struct Prime {
    value: u64,
    /// As FLINT precomputes it.
    inverse: u64,
}

impl Prime {
    /// The least prime above `floor`.
    pub fn above(floor: u64) -> Self {
        assert!(floor < 1 << 62, "a modulus out of range");
        let value = unsafe { n_nextprime(floor, 1) };
        Self { value, inverse: unsafe { n_preinvert_limb(value) } }
    }

    /// All primes above `floor`, in order.
    pub fn all_above(floor: u64) -> impl Iterator<Item = Self> {
        (0..).scan(floor, |last, _: u64| {
            let prime = Self::above(*last);
            *last = prime.value();
            Some(prime)
        })
    }

    pub fn value(self) -> u64 {
        self.value
    }

    pub fn mul(self, a: u64, b: u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.value)) as u64
    }

    pub fn neg(self, a: u64) -> u64 {
        if a == 0 { 0 } else { self.value - a }
    }

    pub fn invert(self, a: u64) -> Option<u64> {
        let a = a % self.value;
        (a != 0).then(|| unsafe { n_invmod(a, self.value) })
    }

    pub fn residue(self, value: i64) -> u64 {
        value.rem_euclid(self.value as i64) as u64
    }

    /// `None` unless the residue is a square, and not zero.
    pub fn square_root(self, a: u64) -> Option<u64> {
        Some(unsafe { n_sqrtmod(a % self.value, self.value) }).filter(|&root| root != 0)
    }

    pub fn zero(self) -> ModPoly {
        let mut zero = nmod_poly_struct::default();
        unsafe { nmod_poly_init_preinv(&mut zero, self.value, self.inverse) };
        ModPoly(zero)
    }

    /// From coefficients, the constant one first.
    pub fn poly(self, coefficients: &[u64]) -> ModPoly {
        let mut result = self.zero();
        for (power, &c) in coefficients.iter().enumerate().rev() {
            unsafe { nmod_poly_set_coeff_ui(&mut result.0, power as slong, c) };
        }
        result
    }

    pub fn reduce(self, poly: &Poly) -> ModPoly {
        let mut result = self.zero();
        unsafe { fmpz_poly_get_nmod_poly(&mut result.0, &poly.view()) };
        result
    }

    /// `None` if this prime divides the denominator.
    pub fn reduce_rational(self, poly: &RationalPoly) -> Option<ModPoly> {
        let (numerator, denominator) = poly.to_fraction();
        Some(self.reduce(&numerator).scaled(self.invert(denominator.modulo(self.value))?))
    }
}

/// FLINT's `nmod_poly`. Both operands of an operation have the same prime.
#[repr(transparent)]
pub(crate) struct ModPoly(nmod_poly_struct);

impl ModPoly {
    fn derive(&self, write: impl FnOnce(*mut nmod_poly_struct)) -> Self {
        let mut result = self.prime().zero();
        write(&mut result.0);
        result
    }

    pub fn prime(&self) -> Prime {
        Prime { value: self.0.mod_.n, inverse: self.0.mod_.ninv }
    }

    /// The coefficients up to the last that is not zero.
    pub fn coefficients(&self) -> &[u64] {
        match self.0.length {
            0 => &[],
            length => unsafe { std::slice::from_raw_parts(self.0.coeffs, length as usize) },
        }
    }

    pub fn coefficient(&self, power: usize) -> u64 {
        self.coefficients().get(power).copied().unwrap_or(0)
    }

    /// The first `count` coefficients.
    pub fn padded(&self, count: usize) -> impl Iterator<Item = u64> {
        (0..count).map(|power| self.coefficient(power))
    }

    /// The degree, which is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients().len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.length == 0
    }

    pub fn at(&self, x: u64) -> u64 {
        unsafe { nmod_poly_evaluate_nmod(&self.0, x % self.0.mod_.n) }
    }

    pub fn scaled(&self, factor: u64) -> Self {
        self.derive(|r| unsafe { nmod_poly_scalar_mul_nmod(r, &self.0, factor % self.0.mod_.n) })
    }

    /// p(t + `offset`).
    pub fn shifted(&self, offset: u64) -> Self {
        self.derive(|r| unsafe { nmod_poly_taylor_shift(r, &self.0, offset % self.0.mod_.n) })
    }

    pub fn derivative(&self) -> Self {
        self.derive(|r| unsafe { nmod_poly_derivative(r, &self.0) })
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.derive(|r| unsafe { nmod_poly_gcd(r, &self.0, &other.0) })
    }

    pub fn rem(&self, modulus: &Self) -> Self {
        assert!(!modulus.is_zero(), "polynomial division by zero");
        self.derive(|r| unsafe { nmod_poly_rem(r, &self.0, &modulus.0) })
    }

    /// The inverse modulo a polynomial that is not constant, if there is one.
    pub fn invert(&self, modulus: &Self) -> Option<Self> {
        assert!(modulus.degree() > 0, "an inverse modulo a constant");
        let (reduced, mut exists) = (self.rem(modulus), 0);
        if reduced.is_zero() {
            return None;
        }
        let inverse = self.derive(|r| exists = unsafe { nmod_poly_invmod(r, &reduced.0, &modulus.0) });
        (exists != 0).then_some(inverse)
    }

    pub fn mul_modulo(&self, other: &Self, modulus: &Self) -> Self {
        (self * other).rem(modulus)
    }

    /// The first `length` coefficients of the product.
    pub fn mul_low(&self, other: &Self, length: usize) -> Self {
        self.derive(|r| unsafe { nmod_poly_mullow(r, &self.0, &other.0, length as slong) })
    }

    /// The first `length` coefficients of the quotient, unless the divisor vanishes at 0.
    pub fn div_series(&self, divisor: &Self, length: usize) -> Option<Self> {
        (divisor.coefficient(0) != 0 && length > 0).then(|| {
            self.derive(|r| unsafe { nmod_poly_div_series(r, &self.0, &divisor.0, length as slong) })
        })
    }

    /// The series that undoes this one, if this one has a simple root at 0.
    pub fn reverted(&self, length: usize) -> Option<Self> {
        (self.coefficient(0) == 0 && self.coefficient(1) != 0 && (length as u64) < self.0.mod_.n)
            .then(|| self.derive(|r| unsafe { nmod_poly_revert_series(r, &self.0, length as slong) }))
    }

    /// This series of an `inner` one, which vanishes at 0.
    pub fn after(&self, inner: &Self, length: usize) -> Self {
        assert!(inner.coefficient(0) == 0, "an inner series has a constant term");
        self.derive(|r| unsafe { nmod_poly_compose_series(r, &self.0, &inner.0, length as slong) })
    }

    /// `None` unless the two are coprime.
    pub fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (mut inverse, mut other) = (self.prime().zero(), self.prime().zero());
        let gcd =
            self.derive(|r| unsafe { nmod_poly_xgcd(r, &mut inverse.0, &mut other.0, &self.0, &modulus.0) });
        (gcd.coefficients() == [1]).then_some(inverse)
    }

    /// The roots in the prime field, with their multiplicities; none for a constant.
    pub fn roots(&self) -> Vec<(u64, usize)> {
        if self.degree() == 0 {
            return Vec::new();
        }
        let mut list = nmod_poly_factor_struct::default();
        unsafe {
            nmod_poly_factor_init(&mut list);
            nmod_poly_roots(&mut list, &self.0, 1);
            let root = |i| {
                (self.prime().neg((*list.p.add(i).cast::<Self>()).coefficient(0)), *list.exp.add(i) as usize)
            };
            let roots = (0..list.num as usize).map(root).collect();
            nmod_poly_factor_clear(&mut list);
            roots
        }
    }
}

impl Clone for ModPoly {
    fn clone(&self) -> Self {
        self.derive(|r| unsafe { nmod_poly_set(r, &self.0) })
    }
}

impl Drop for ModPoly {
    fn drop(&mut self) {
        unsafe { nmod_poly_clear(&mut self.0) };
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $function:ident) => {
        impl $trait for &ModPoly {
            type Output = ModPoly;
            fn $method(self, other: Self) -> ModPoly {
                self.derive(|r| unsafe { $function(r, &self.0, &other.0) })
            }
        }
    };
}

operator!(Add, add, nmod_poly_add);
operator!(Sub, sub, nmod_poly_sub);
operator!(Mul, mul, nmod_poly_mul);

/// A divisor, with what makes many divisions by it cheap.
pub(crate) struct Modulus {
    pub poly: ModPoly,
    /// The inverse series of its reversal.
    inverse: ModPoly,
}

impl Modulus {
    pub fn new(poly: ModPoly) -> Self {
        assert!(!poly.is_zero(), "polynomial division by zero");
        let length = poly.0.length;
        let reversed = poly.derive(|r| unsafe { nmod_poly_reverse(r, &poly.0, length) });
        Self { inverse: poly.derive(|r| unsafe { nmod_poly_inv_series(r, &reversed.0, length) }), poly }
    }

    pub fn reduce(&self, value: &ModPoly) -> ModPoly {
        if !(self.poly.0.length..=2 * self.poly.0.length - 2).contains(&value.0.length) {
            return value.rem(&self.poly);
        }
        let mut quotient = value.prime().zero();
        value.derive(|r| unsafe {
            nmod_poly_divrem_newton_n_preinv(&mut quotient.0, r, &value.0, &self.poly.0, &self.inverse.0)
        })
    }
}
