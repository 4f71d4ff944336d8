//! Polynomials and truncated power series with ball coefficients.

use flint3_sys::*;

use crate::arith::{Ball, Poly};

/// Arb's `arb_poly`.
#[derive(Default)]
pub(crate) struct Series(arb_poly_struct);

// The coefficients are owned, like the limbs of a ball.
unsafe impl Send for Series {}

impl Series {
    fn build(write: impl FnOnce(*mut arb_poly_struct)) -> Self {
        let mut result = Self::default();
        write(&mut result.0);
        result
    }

    pub fn new(poly: &Poly, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_set_fmpz_poly(r, &poly.view(), precision) })
    }

    /// a + b·`factor`.
    pub fn combined([a, b]: &[Poly; 2], factor: &Ball, precision: i64) -> Self {
        let (a, b) = (Self::new(a, precision), Self::new(b, precision));
        Self::build(|r| unsafe {
            arb_poly_scalar_mul(r, &b.0, &factor.0, precision);
            arb_poly_add(r, r, &a.0, precision);
        })
    }

    /// p(`centre` + z).
    pub fn around(&self, centre: &Ball, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_taylor_shift(r, &self.0, &centre.0, precision) })
    }

    pub fn value(&self, at: &Ball, precision: i64) -> Ball {
        Ball::build(|r| unsafe { arb_poly_evaluate_horner(r, &self.0, &at.0, precision) })
    }

    /// A ball whose radius also bounds the values on the complex disc |z| ≤ `radius`: on a ball
    /// around 0, Horner's rule adds up the sizes of all terms but the first.
    pub fn on_disc(&self, radius: &Ball) -> Ball {
        self.value(&Ball::default().widened(radius), 30)
    }

    /// The square root to `length` terms. The constant term must be positive.
    pub fn sqrt(&self, length: usize, precision: i64) -> Self {
        assert!(self.0.length > 0 && length > 0, "no square root of this series");
        Self::build(|r| unsafe { arb_poly_sqrt_series(r, &self.0, length as slong, precision) })
    }

    /// The quotient to `length` terms. The divisor's constant term must not be zero.
    pub fn div(&self, divisor: &Self, length: usize, precision: i64) -> Self {
        assert!(divisor.0.length > 0, "series division by zero");
        Self::build(|r| unsafe { arb_poly_div_series(r, &self.0, &divisor.0, length as slong, precision) })
    }

    /// The product to `length` terms.
    pub fn mul(&self, other: &Self, length: usize, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_mullow(r, &self.0, &other.0, length as slong, precision) })
    }

    pub fn add(&self, other: &Self, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_add(r, &self.0, &other.0, precision) })
    }

    pub fn sub(&self, other: &Self, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_sub(r, &self.0, &other.0, precision) })
    }

    pub fn constant(value: &Ball) -> Self {
        Self::build(|r| unsafe { arb_poly_set_coeff_arb(r, 0, &value.0) })
    }

    /// Zero beyond its length.
    pub fn coefficient(&self, power: usize) -> Ball {
        Ball::build(|r| unsafe { arb_poly_get_coeff_arb(r, &self.0, power as slong) })
    }

    pub fn derivative(&self, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_derivative(r, &self.0, precision) })
    }

    pub fn integral(&self, precision: i64) -> Self {
        Self::build(|r| unsafe { arb_poly_integral(r, &self.0, precision) })
    }
}

impl Drop for Series {
    fn drop(&mut self) {
        unsafe { arb_poly_clear(&mut self.0) };
    }
}

impl Ball {
    /// With the size of `error` added to the radius.
    pub fn widened(mut self, error: &Self) -> Self {
        unsafe { arb_add_error(&mut self.0, &error.0) };
        self
    }

    pub fn abs(&self) -> Self {
        Self::build(|r| unsafe { arb_abs(r, &self.0) })
    }
}
