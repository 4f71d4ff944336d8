//! Polynomials in one variable over the integers.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use flint3_sys::*;
use rug::Rational;
use smallvec::SmallVec;

use super::coprime::are_surely_coprime;
use super::{Ball, ComplexBall, Int, Interval, horner};

/// FLINT's `fmpz_poly`.
#[repr(transparent)]
#[derive(Default)]
pub(crate) struct Poly(pub(super) fmpz_poly_struct);

// The coefficients are owned, and FLINT lets any thread free them.
unsafe impl Send for Poly {}
unsafe impl Sync for Poly {}

impl Poly {
    pub(super) fn build(write: impl FnOnce(*mut fmpz_poly_struct)) -> Self {
        let mut result = Self::default();
        write(&mut result.0);
        result
    }

    /// Like [`Self::build`], with room for `length` coefficients. FLINT would take it from `calloc`,
    /// which is several times slower than `malloc` for small blocks.
    #[inline]
    fn sized(length: usize, write: impl FnOnce(*mut fmpz_poly_struct)) -> Self {
        let mut result = Self::default();
        if length > 0 {
            result.0.coeffs = unsafe { flint_malloc(length * size_of::<fmpz>()) }.cast();
            unsafe { result.0.coeffs.write_bytes(0, length) };
            result.0.alloc = length as slong;
        }
        write(&mut result.0);
        result
    }

    #[inline]
    fn length(&self) -> usize {
        self.0.length as usize
    }

    /// From coefficients, the constant one first.
    pub fn new(coefficients: impl IntoIterator<Item = Int>) -> Self {
        let mut given: SmallVec<[Int; 16]> = coefficients.into_iter().collect();
        while given.last().is_some_and(Int::is_zero) {
            given.pop();
        }
        Self::sized(given.len(), |r| unsafe {
            if !given.is_empty() {
                std::slice::from_raw_parts_mut((*r).coeffs.cast::<Int>(), given.len())
                    .swap_with_slice(&mut given);
                (*r).length = given.len() as slong;
            }
        })
    }

    pub fn from_i64(coefficients: &[i64]) -> Self {
        Self::new(coefficients.iter().map(|&c| Int::from(c)))
    }

    pub fn one() -> Self {
        Self::from_i64(&[1])
    }

    pub fn constant(value: Int) -> Self {
        Self::new([value])
    }

    /// The primitive linear polynomial that vanishes at `root`.
    pub fn with_root(root: &Rational) -> Self {
        Self::new([-&Int::from(root.numer()), Int::from(root.denom())])
    }

    /// The polynomial times the least common denominator of its coefficients, and that denominator.
    pub fn cleared(coefficients: &[Rational]) -> (Self, Int) {
        let common = coefficients.iter().fold(Int::from(1), |all, c| all.lcm(&c.denom().into()));
        let scale = |c: &Rational| &Int::from(c.numer()) * &common.exact_div(&c.denom().into());
        (Self::new(coefficients.iter().map(scale)), common)
    }

    /// The coefficients up to the last that is not zero.
    pub fn coefficients(&self) -> &[Int] {
        match self.0.length {
            0 => &[],
            length => unsafe { std::slice::from_raw_parts(self.0.coeffs.cast(), length as usize) },
        }
    }

    pub fn coefficient(&self, power: usize) -> &Int {
        static ZERO: Int = Int(0);
        self.coefficients().get(power).unwrap_or(&ZERO)
    }

    pub fn leading(&self) -> &Int {
        self.coefficient(self.degree())
    }

    /// The degree, which is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients().len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.length == 0
    }

    pub fn is_constant(&self) -> bool {
        self.0.length <= 1
    }

    pub fn is_one(&self) -> bool {
        self.is_constant() && self.leading().is_one()
    }

    /// Bits of the largest coefficient.
    #[inline]
    pub fn bits(&self) -> u64 {
        let sizes = self.coefficients().iter().try_fold(0, |all, c| Some(all | c.small()?.unsigned_abs()));
        let large = || unsafe { fmpz_poly_max_bits(&self.0) }.unsigned_abs();
        sizes.map_or_else(large, |sizes| u64::from(64 - sizes.leading_zeros()))
    }

    /// An upper bound on log₂ of the sum of the coefficients' sizes.
    pub fn norm_bits(&self) -> u64 {
        self.bits() + u64::from(self.coefficients().len().next_power_of_two().ilog2())
    }

    pub fn derivative(&self) -> Self {
        Self::sized(self.length(), |r| unsafe { fmpz_poly_derivative(r, &self.0) })
    }

    /// Without content, and with a positive leading coefficient.
    pub fn primitive(&self) -> Self {
        Self::sized(self.length(), |r| unsafe { fmpz_poly_primitive_part(r, &self.0) })
    }

    pub fn scaled(&self, factor: &Int) -> Self {
        Self::sized(self.length(), |r| unsafe { fmpz_poly_scalar_mul_fmpz(r, &self.0, &factor.0) })
    }

    pub fn exact_div(&self, divisor: &Int) -> Self {
        assert!(!divisor.is_zero(), "polynomial division by zero");
        Self::sized(self.length(), |r| unsafe { fmpz_poly_scalar_divexact_fmpz(r, &self.0, &divisor.0) })
    }

    /// Adds `factor` times `other`.
    pub fn add_scaled(&mut self, other: &Self, factor: &Int) {
        unsafe { fmpz_poly_scalar_addmul_fmpz(&mut self.0, &other.0, &factor.0) };
    }

    /// Divided by t^`count`, without the remainder.
    pub fn lowered(&self, count: usize) -> Self {
        Self::sized(self.length(), |r| unsafe { fmpz_poly_shift_right(r, &self.0, count as slong) })
    }

    /// t^`degree`·p(1/t).
    pub fn reversed(&self, degree: usize) -> Self {
        Self::sized(degree + 1, |r| unsafe { fmpz_poly_reverse(r, &self.0, degree as slong + 1) })
    }

    /// p(−t).
    pub fn mirrored(&self) -> Self {
        let flip = |(i, c): (usize, &Int)| if i % 2 == 1 { -c } else { c.clone() };
        Self::new(self.coefficients().iter().enumerate().map(flip))
    }

    /// p(2^`exponent`·t), times a positive power of two that keeps it integral and small.
    pub fn stretched(&self, exponent: i64) -> Self {
        let result = self.clone();
        if !result.is_constant() && exponent != 0 {
            unsafe { _fmpz_poly_scale_2exp(result.0.coeffs, result.0.length, exponent) };
        }
        result
    }

    /// p(t + `offset`).
    pub fn shifted(&self, offset: &Int) -> Self {
        Self::build(|r| unsafe { fmpz_poly_taylor_shift(r, &self.0, &offset.0) })
    }

    pub fn pow(&self, exponent: usize) -> Self {
        Self::build(|r| unsafe { fmpz_poly_pow(r, &self.0, exponent as ulong) })
    }

    pub fn gcd(&self, other: &Self) -> Self {
        if !are_surely_coprime(self.coefficients(), other.coefficients()) {
            return Self::build(|r| unsafe { fmpz_poly_gcd(r, &self.0, &other.0) });
        }
        let mut content = Int::default();
        for c in other.coefficients().iter().chain(self.coefficients()) {
            if !content.is_one() {
                content = content.gcd(c);
            }
        }
        Self::constant(content)
    }

    /// The quotient, if `divisor` divides this polynomial over the integers.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        assert!(!divisor.is_zero(), "polynomial division by zero");
        let mut result = Self::default();
        (unsafe { fmpz_poly_divides(&mut result.0, &self.0, &divisor.0) } != 0).then_some(result)
    }

    /// The irreducible factors of positive degree, each once, primitive and with a positive
    /// leading coefficient.
    pub fn irreducible_factors(&self) -> Vec<Self> {
        self.factor_with(fmpz_poly_factor).into_iter().map(|(factor, _)| factor).collect()
    }

    /// Coprime square-free factors, with their multiplicities.
    pub fn squarefree_factors(&self) -> Vec<(Self, usize)> {
        self.factor_with(fmpz_poly_factor_squarefree)
    }

    fn factor_with(
        &self,
        split: unsafe extern "C" fn(*mut fmpz_poly_factor_struct, *const fmpz_poly_struct),
    ) -> Vec<(Self, usize)> {
        if self.is_constant() {
            return Vec::new();
        }
        let mut list = fmpz_poly_factor_struct::default();
        unsafe {
            fmpz_poly_factor_init(&mut list);
            split(&mut list, &self.0);
            let factor = |i| ((*list.p.add(i).cast::<Self>()).primitive(), *list.exp.add(i) as usize);
            let factors = (0..list.num as usize).map(factor).collect();
            fmpz_poly_factor_clear(&mut list);
            factors
        }
    }

    /// b^`degree`·p(a/b), for the fraction a/b. `degree` is at least the polynomial's own.
    pub fn homogeneous_value(&self, at: &Rational, degree: usize) -> Int {
        let (a, b) = (Int::from(at.numer()), Int::from(at.denom()));
        let (mut sum, mut power) = (self.coefficient(degree).clone(), Int::from(1));
        for i in (0..degree).rev() {
            power = &power * &b;
            sum = &(&sum * &a) + &(&power * self.coefficient(i));
        }
        sum
    }

    pub fn sign_at(&self, at: &Rational) -> Ordering {
        self.homogeneous_value(at, self.degree()).sign()
    }

    pub fn enclose(&self, at: &Ball, precision: i64) -> Ball {
        let quick = (self.suits_doubles(precision) && !at.is_exact()).then(|| horner::enclose(self, at));
        let slow = || Ball::build(|r| unsafe { arb_fmpz_poly_evaluate_arb(r, &self.0, &at.0, precision) });
        quick.flatten().unwrap_or_else(slow)
    }

    pub fn enclose_complex(&self, at: &ComplexBall, precision: i64) -> ComplexBall {
        if at.im.is_zero() {
            return self.enclose(&at.re, precision).into();
        }
        let is_quick = self.suits_doubles(precision) && !at.im.is_exact();
        let slow =
            || ComplexBall::build(|r| unsafe { arb_fmpz_poly_evaluate_acb(r, &self.0, at.raw(), precision) });
        is_quick.then(|| horner::enclose_complex(self, at)).flatten().unwrap_or_else(slow)
    }

    /// The value and the derivative in doubles, if the ball is narrow and the numbers are moderate.
    pub fn rough_jet(&self, at: &Ball) -> Option<[Interval; 2]> {
        horner::rough_jet(self, at)
    }

    /// Whether pairs of doubles are accurate enough. Unlike balls they never give an exact value, so
    /// constants and exact arguments stay with balls.
    fn suits_doubles(&self, precision: i64) -> bool {
        precision <= horner::PRECISION && !self.is_constant()
    }
}

impl Clone for Poly {
    fn clone(&self) -> Self {
        Self::sized(self.length(), |r| unsafe { fmpz_poly_set(r, &self.0) })
    }
}

impl Drop for Poly {
    fn drop(&mut self) {
        unsafe { fmpz_poly_clear(&mut self.0) };
    }
}

impl PartialEq for Poly {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients() == other.coefficients()
    }
}

impl std::fmt::Debug for Poly {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.coefficients().fmt(f)
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $function:ident, $length:expr) => {
        impl $trait for &Poly {
            type Output = Poly;
            fn $method(self, other: Self) -> Poly {
                Poly::sized($length(self.length(), other.length()), |r| unsafe {
                    $function(r, &self.0, &other.0)
                })
            }
        }
    };
}

operator!(Add, add, fmpz_poly_add, usize::max);
operator!(Sub, sub, fmpz_poly_sub, usize::max);
operator!(Mul, mul, fmpz_poly_mul, usize::saturating_add);

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        Poly::sized(self.length(), |r| unsafe { fmpz_poly_neg(r, &self.0) })
    }
}
