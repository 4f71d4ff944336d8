//! Complex balls of any precision.

use flint3_sys::*;

use crate::arith::{Ball, Poly};

/// Arb's `acb`: a rectangle in the complex plane.
#[repr(C)]
#[derive(Clone, Default)]
pub(crate) struct ComplexBall {
    pub re: Ball,
    pub im: Ball,
}

impl From<Ball> for ComplexBall {
    fn from(re: Ball) -> Self {
        Self { re, im: Ball::default() }
    }
}

impl ComplexBall {
    pub(crate) fn build(write: impl FnOnce(*mut acb_struct)) -> Self {
        let mut result = Self::default();
        write(std::ptr::from_mut(&mut result).cast());
        result
    }

    pub(crate) fn raw(&self) -> *const acb_struct {
        std::ptr::from_ref(self).cast()
    }

    /// All roots of a square-free polynomial: first the real ones in order, with an exact 0 for their
    /// imaginary part, then conjugate pairs.
    pub fn roots(poly: &Poly, precision: i64) -> Vec<Self> {
        assert!(
            poly.degree() > 0 && unsafe { fmpz_poly_is_squarefree(&poly.view()) } != 0,
            "a repeated root"
        );
        let mut roots = vec![Self::default(); poly.degree()];
        unsafe { arb_fmpz_poly_complex_roots(roots.as_mut_ptr().cast(), &poly.view(), 0, precision) };
        roots
    }

    pub fn add(&self, other: &Self, precision: i64) -> Self {
        let im = if other.im.is_zero() { self.im.clone() } else { self.im.add(&other.im, precision) };
        Self { re: self.re.add(&other.re, precision), im }
    }

    pub fn sub(&self, other: &Self, precision: i64) -> Self {
        let im = if other.im.is_zero() { self.im.clone() } else { self.im.sub(&other.im, precision) };
        Self { re: self.re.sub(&other.re, precision), im }
    }

    pub fn mul(&self, other: &Self, precision: i64) -> Self {
        let times = |a: &Ball, b: &Ball| a.mul(b, precision);
        if self.im.is_zero() && other.im.is_zero() {
            return times(&self.re, &other.re).into();
        }
        Self {
            re: times(&self.re, &other.re).sub(&times(&self.im, &other.im), precision),
            im: times(&self.re, &other.im).add(&times(&self.im, &other.re), precision),
        }
    }

    pub fn div(&self, other: &Self, precision: i64) -> Self {
        let square = |part: &Ball| part.mul(part, precision);
        let norm = square(&other.re).add(&square(&other.im), precision);
        if norm.accuracy() < 32 || other.im.is_zero() {
            return Self::build(|r| unsafe { acb_div(r, self.raw(), other.raw(), precision) });
        }
        let Self { re, im } = self.mul(&other.conjugate(), precision);
        Self { re: re.div(&norm, precision), im: im.div(&norm, precision) }
    }

    pub fn neg(&self) -> Self {
        Self { re: self.re.neg(), im: self.im.neg() }
    }

    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: self.im.neg() }
    }

    /// The principal square root.
    pub fn sqrt(&self, precision: i64) -> Self {
        Self::build(|r| unsafe { acb_sqrt(r, self.raw(), precision) })
    }

    pub fn midpoint(&self) -> Self {
        Self { re: self.re.midpoint(), im: self.im.midpoint() }
    }

    pub fn contains_zero(&self) -> bool {
        self.re.contains_zero() && self.im.contains_zero()
    }
}
