//! Polynomials in doubles, and their linear parts on discs with a bound on all the rest.

use std::ops::{Add, Mul, Sub};

use crate::arith::bernstein::ROUNDOFF;
use crate::arith::{Int, Poly};

/// Taylor terms that are computed. The coefficients' sizes bound the others, far less tightly.
const TERMS: usize = 6;

/// With these two limits no value overflows, and `FLOOR` covers every underflow.
pub(super) const MAX_DEGREE: usize = 256;
const MAX_REACH: f64 = 1.9;

const FLOOR: f64 = 1e-140;

/// Covers the rounding of an error bound itself.
pub(super) const INFLATE: f64 = 1.0 + 1e-9;

#[derive(Clone, Copy, Default)]
pub(super) struct Number {
    pub re: f64,
    pub im: f64,
}

impl Number {
    pub fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    fn conjugate(self) -> Self {
        Self { im: -self.im, ..self }
    }

    /// Where the squares underflow, this is short by less than 1e-150.
    pub fn size(self) -> f64 {
        (self.re * self.re + self.im * self.im).sqrt()
    }
}

impl Add for Number {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for Number {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Number {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

/// A polynomial p on a disc. Each bound has room for some dozens of further roundings of `value`
/// and `slope`.
#[derive(Clone, Copy)]
pub(super) struct Jet {
    pub value: Number,
    pub slope: Number,
    /// The size of `value`.
    pub size: f64,
    /// Bounds |p − `value`|.
    pub spread: f64,
    /// Bounds |p − `value` − `slope`·(z − centre)|.
    pub bend: f64,
    /// Bounds |p′ − `slope`|.
    pub drift: f64,
}

impl Jet {
    /// On the mirror image of the disc.
    pub fn conjugate(self) -> Self {
        Self { value: self.value.conjugate(), slope: self.slope.conjugate(), ..self }
    }
}

/// A polynomial, and the same divided by 2^`exponent` in doubles of size at most 1.
pub(super) struct Rounded {
    pub exact: Poly,
    pub exponent: i64,
    coefficients: Vec<f64>,
}

impl Rounded {
    pub fn new(exact: Poly) -> Self {
        let exponent = exact.bits() as i64;
        let scaled = |c: &Int| match c.split() {
            (mantissa, own) if own - exponent > -1000 => mantissa * 2f64.powi((own - exponent) as i32),
            _ => 0.0,
        };
        Self { coefficients: exact.coefficients().iter().map(scaled).collect(), exact, exponent }
    }

    /// The Taylor terms at `centre`, and those at `reach` for the sizes of the coefficients.
    fn expand<T: Copy + Default + Add<Output = T> + Mul<Output = T>>(
        &self,
        centre: T,
        reach: f64,
        plus: impl Fn(T, f64) -> T,
    ) -> ([T; TERMS], [f64; TERMS + 1]) {
        let (mut terms, mut sizes) = ([T::default(); TERMS], [0.0; TERMS + 1]);
        for &c in self.coefficients.iter().rev() {
            for k in (1..TERMS).rev() {
                terms[k] = terms[k] * centre + terms[k - 1];
            }
            terms[0] = plus(terms[0] * centre, c);
            for k in (1..=TERMS).rev() {
                sizes[k] = sizes[k] * reach + sizes[k - 1];
            }
            sizes[0] = sizes[0] * reach + c.abs();
        }
        (terms, sizes)
    }

    /// `None` if the disc reaches too far out.
    pub fn jet(&self, centre: Number, radius: f64) -> Option<Jet> {
        let reach = (centre.size() + radius) * INFLATE;
        (reach < MAX_REACH).then_some(())?;
        let (terms, sizes) = if centre.im == 0.0 {
            let (terms, sizes) = self.expand(centre.re, reach, |x, c| x + c);
            (terms.map(Number::real), sizes)
        } else {
            self.expand(centre, reach, |x, c| Number { re: x.re + c, ..x })
        };
        // A step of Horner's rule adds less than (√5 + 1) roundings to each summand.
        let rounding = (4 * self.coefficients.len() + 40) as f64 * ROUNDOFF;
        let error = |k: usize| rounding * sizes[k] + FLOOR;
        let (mut tail, mut tail_slope) = (sizes[TERMS] + FLOOR, TERMS as f64 * (sizes[TERMS] + FLOOR));
        for k in (2..TERMS).rev() {
            let size = terms[k].size() + error(k);
            (tail, tail_slope) = (tail * radius + size, tail_slope * radius + k as f64 * size);
        }
        let bend = (error(0) + (error(1) + tail * radius) * radius) * INFLATE;
        Some(Jet {
            value: terms[0],
            slope: terms[1],
            size: terms[0].size(),
            spread: (bend + terms[1].size() * radius) * INFLATE,
            bend,
            drift: (error(1) + tail_slope * radius) * INFLATE,
        })
    }

    /// The power of the lowest term.
    pub fn order(&self) -> usize {
        self.exact.coefficients().iter().position(|c| !c.is_zero()).unwrap_or(0)
    }

    /// With the polynomial as its lowest term times exp L(z): a bound on |L| and on |z·L′| for
    /// |z| ≤ `radius` ≤ 1, good to nine digits.
    pub fn distortion(&self, radius: f64) -> f64 {
        let Some((lowest, rest)) = self.coefficients[self.order()..].split_first() else {
            return f64::INFINITY;
        };
        let weighted = |sum: f64, (k, c): (usize, &f64)| (sum + (k + 1) as f64 * c.abs()) * radius;
        let share = (rest.iter().enumerate().rev().fold(0.0, weighted) + FLOOR) / lowest.abs();
        if share < 0.5 { share / (1.0 - share) } else { f64::INFINITY }
    }
}
