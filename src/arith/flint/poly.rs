//! Polynomials in one variable over the integers.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use flint3_sys::*;
use rug::Rational;
use smallvec::SmallVec;

use super::{horner, words};
use crate::arith::{Ball, ComplexBall, Int, Interval};

static ZERO: Int = Int(0);

/// The constant coefficient comes first, and the last is not zero. Most polynomials are short, and
/// allocate nothing.
#[derive(Default, PartialEq)]
pub(crate) struct Poly(SmallVec<[Int; 11]>);

impl Poly {
    /// From what FLINT writes into an empty polynomial.
    pub(crate) fn build(write: impl FnOnce(*mut fmpz_poly_struct)) -> Self {
        let mut written = fmpz_poly_struct::default();
        write(&mut written);
        let take = |power| Int(unsafe { written.coeffs.add(power).replace(0) });
        let result = Self::from_fn(written.length as usize, take);
        unsafe { fmpz_poly_clear(&mut written) };
        result
    }

    /// For FLINT to read, while this polynomial stays where it is.
    pub(crate) fn view(&self) -> fmpz_poly_struct {
        let length = self.0.len() as slong;
        fmpz_poly_struct { coeffs: self.0.as_ptr().cast_mut().cast(), alloc: length, length }
    }

    /// From the coefficient of each power below `length`.
    #[inline(always)]
    pub fn from_fn(length: usize, mut coefficient: impl FnMut(usize) -> Int) -> Self {
        let mut result = Self::default();
        result.0.reserve_exact(length);
        let (slots, mut used) = (result.0.as_mut_ptr(), 0);
        for power in 0..length {
            let value = coefficient(power);
            used = if value.is_zero() { used } else { power + 1 };
            unsafe { slots.add(power).write(value) };
        }
        unsafe { result.0.set_len(used) };
        result
    }

    /// Lets FLINT write `length` coefficients.
    fn filled<T>(length: usize, write: impl FnOnce(*mut fmpz) -> T) -> (Self, T) {
        let mut result = Self(SmallVec::from_elem(Int::default(), length));
        let answer = write(result.0.as_mut_ptr().cast());
        result.trim();
        (result, answer)
    }

    /// Neither is zero.
    fn long_product(&self, other: &Self) -> Self {
        let [a, b] =
            if self.degree() >= other.degree() { [self, other] } else { [other, self] }.map(Self::view);
        let multiply = |r| unsafe { _fmpz_poly_mul(r, a.coeffs, a.length, b.coeffs, b.length) };
        Self::filled(self.degree() + other.degree() + 1, multiply).0
    }

    fn trim(&mut self) {
        while self.0.last().is_some_and(Int::is_zero) {
            self.0.pop();
        }
    }

    #[inline(always)]
    fn map(&self, change: impl Fn(&Int) -> Int) -> Self {
        let own = self.coefficients();
        Self::from_fn(own.len(), |power| change(&own[power]))
    }

    #[inline(always)]
    fn zip(&self, other: &Self, combine: impl Fn(&Int, &Int) -> Int) -> Self {
        let (a, b) = (self.coefficients(), other.coefficients());
        let at = |power| combine(a.get(power).unwrap_or(&ZERO), b.get(power).unwrap_or(&ZERO));
        Self::from_fn(a.len().max(b.len()), at)
    }

    /// From coefficients, the constant one first.
    pub fn new(coefficients: impl IntoIterator<Item = Int>) -> Self {
        let mut result = Self::default();
        result.0.extend(coefficients);
        result.trim();
        result
    }

    #[inline]
    pub fn from_i64(coefficients: &[i64]) -> Self {
        Self::from_fn(coefficients.len(), |power| coefficients[power].into())
    }

    #[inline]
    pub fn one() -> Self {
        Self::from_i64(&[1])
    }

    pub fn constant(mut value: Int) -> Self {
        Self::from_fn(1, |_| std::mem::take(&mut value))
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
    #[inline]
    pub fn coefficients(&self) -> &[Int] {
        &self.0
    }

    #[inline]
    pub fn coefficient(&self, power: usize) -> &Int {
        self.0.get(power).unwrap_or(&ZERO)
    }

    pub fn leading(&self) -> &Int {
        self.coefficient(self.degree())
    }

    /// The degree, which is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients().len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.len() <= 1
    }

    pub fn is_one(&self) -> bool {
        self.is_constant() && self.leading().is_one()
    }

    /// Bits of the largest coefficient.
    #[inline]
    pub fn bits(&self) -> u64 {
        let sizes = self.coefficients().iter().try_fold(0, |all, c| Some(all | c.small()?.unsigned_abs()));
        let large = || unsafe { fmpz_poly_max_bits(&self.view()) }.unsigned_abs();
        sizes.map_or_else(large, |sizes| u64::from(64 - sizes.leading_zeros()))
    }

    /// An upper bound on log₂ of the sum of the coefficients' sizes.
    pub fn norm_bits(&self) -> u64 {
        self.bits() + u64::from(self.coefficients().len().next_power_of_two().ilog2())
    }

    pub fn derivative(&self) -> Self {
        let own = self.coefficients();
        Self::from_fn(self.degree(), |power| &own[power + 1] * &Int(power as i64 + 1))
    }

    /// The gcd of `start` and all coefficients.
    pub fn content_with(&self, mut start: Int) -> Int {
        for c in self.0.iter().rev() {
            if start.is_one() {
                break;
            }
            start = start.gcd(c);
        }
        start
    }

    /// Without content, and with a positive leading coefficient.
    pub fn primitive(&self) -> Self {
        let content = self.content_with(self.coefficient(0).gcd(self.leading()));
        match self.leading().sign() {
            Ordering::Less => self.exact_div(&-&content),
            Ordering::Greater if !content.is_one() => self.exact_div(&content),
            _ => self.clone(),
        }
    }

    pub fn scaled(&self, factor: &Int) -> Self {
        self.map(|c| c * factor)
    }

    pub fn exact_div(&self, divisor: &Int) -> Self {
        self.map(|c| c.exact_div(divisor))
    }

    /// Adds `factor` times `other`.
    pub fn add_scaled(&mut self, other: &Self, factor: &Int) {
        if self.0.len() < other.0.len() {
            self.0.resize_with(other.0.len(), Int::default);
        }
        self.0.iter_mut().zip(other.coefficients()).for_each(|(sum, c)| sum.add_product(c, factor));
        self.trim();
    }

    /// Divided by t^`count`, without the remainder.
    pub fn lowered(&self, count: usize) -> Self {
        Self::from_fn(self.0.len().saturating_sub(count), |power| self.0[power + count].clone())
    }

    /// t^`degree`·p(1/t).
    pub fn reversed(&self, degree: usize) -> Self {
        Self::from_fn(degree + 1, |power| self.coefficient(degree - power).clone())
    }

    /// p(−t).
    pub fn mirrored(&self) -> Self {
        let own = self.coefficients();
        Self::from_fn(own.len(), |power| if power % 2 == 1 { -&own[power] } else { own[power].clone() })
    }

    /// p(2^`exponent`·t), times a positive power of two that keeps it integral and small.
    pub fn stretched(&self, exponent: i64) -> Self {
        let mut result = self.clone();
        if !result.is_constant() && exponent != 0 {
            unsafe { _fmpz_poly_scale_2exp(result.0.as_mut_ptr().cast(), self.0.len() as slong, exponent) };
        }
        result
    }

    /// p(t + `offset`).
    pub fn shifted(&self, offset: &Int) -> Self {
        let mut result = self.clone();
        if !result.is_constant() {
            unsafe {
                _fmpz_poly_taylor_shift(result.0.as_mut_ptr().cast(), &offset.0, self.0.len() as slong)
            };
        }
        result
    }

    pub fn pow(&self, exponent: usize) -> Self {
        match exponent {
            1 => self.clone(),
            2 => self * self,
            _ => Self::build(|r| unsafe { fmpz_poly_pow(r, &self.view(), exponent as ulong) }),
        }
    }

    pub fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() || self == other {
            let only = if self.is_zero() { other } else { self };
            return if only.leading().sign().is_lt() { -only } else { only.clone() };
        }
        let Some(primitive) = words::primitive_gcd(self, other) else {
            return Self::build(|r| unsafe { fmpz_poly_gcd(r, &self.view(), &other.view()) });
        };
        let content = self.content_with(other.content_with(self.leading().gcd(other.leading())));
        if content.is_one() { primitive } else { primitive.scaled(&content) }
    }

    /// The quotient, if `divisor` divides this polynomial over the integers.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        assert!(!divisor.is_zero(), "polynomial division by zero");
        if self.0.len() < divisor.0.len() {
            return self.is_zero().then(Self::default);
        }
        words::quotient(self, divisor).unwrap_or_else(|| {
            let (a, b) = (self.view(), divisor.view());
            let divide = |r| unsafe { _fmpz_poly_divides(r, a.coeffs, a.length, b.coeffs, b.length) };
            let (quotient, divides) = Self::filled(self.degree() - divisor.degree() + 1, divide);
            (divides != 0).then_some(quotient)
        })
    }

    /// The irreducible factors of positive degree, each once, primitive and with a positive
    /// leading coefficient.
    pub fn irreducible_factors(&self) -> Vec<Self> {
        self.factor_with(fmpz_poly_factor).into_iter().map(|(factor, _)| factor).collect()
    }

    /// Coprime square-free factors, with their multiplicities.
    pub fn squarefree_factors(&self) -> Vec<(Self, usize)> {
        let is_squarefree =
            || words::primitive_gcd(self, &self.derivative()).is_some_and(|common| common.is_one());
        if !self.is_constant() && is_squarefree() {
            return vec![(self.primitive(), 1)];
        }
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
            split(&mut list, &self.view());
            let factor = |i| (Self::build(|r| r.swap(list.p.add(i))).primitive(), *list.exp.add(i) as usize);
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
        let slow =
            || Ball::build(|r| unsafe { arb_fmpz_poly_evaluate_arb(r, &self.view(), &at.0, precision) });
        quick.flatten().unwrap_or_else(slow)
    }

    pub fn enclose_complex(&self, at: &ComplexBall, precision: i64) -> ComplexBall {
        if at.im.is_zero() {
            return self.enclose(&at.re, precision).into();
        }
        let is_quick = self.suits_doubles(precision) && !at.im.is_exact();
        let slow = || {
            ComplexBall::build(|r| unsafe {
                arb_fmpz_poly_evaluate_acb(r, &self.view(), at.raw(), precision)
            })
        };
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
        self.map(Int::clone)
    }
}

impl std::fmt::Debug for Poly {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.coefficients().fmt(f)
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        self.zip(other, |a, b| a + b)
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: Self) -> Poly {
        self.zip(other, |a, b| a - b)
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        if self.is_zero() || other.is_zero() {
            return Poly::default();
        }
        words::product(self, other).unwrap_or_else(|| self.long_product(other))
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        self.map(|c| -c)
    }
}
