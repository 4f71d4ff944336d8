//! Exact numbers.

use std::ffi::{CString, c_char};

use super::glue::{
    acn_context, borrow, c_string, create, create_string, free, guard, handle, offer, produce,
};
use super::status::acn_status;
use crate::error::error;
use crate::{Complex, Extended, Interval, Isolation, Real, Result, Value};

/// An exact parameter or coordinate: an algebraic number, or infinity. It never changes, threads
/// may share it, and it stays valid when the result that it came from is freed.
pub struct acn_number(NumberValue);

enum NumberValue {
    Ordered(Extended),
    Infinity,
    Complex(Complex),
}

/// What a number is.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_number_kind {
    /// A real algebraic number.
    ACN_NUMBER_REAL = 0,
    /// An algebraic number that is not real.
    ACN_NUMBER_COMPLEX = 1,
    /// The parameter t = ∞ of a vertex or a pole, which has no sign.
    ACN_NUMBER_INFINITY = 2,
    /// The end of a range that is unbounded below.
    ACN_NUMBER_NEGATIVE_INFINITY = 3,
    /// The end of a range that is unbounded above.
    ACN_NUMBER_POSITIVE_INFINITY = 4,
}

impl From<Real> for acn_number {
    fn from(value: Real) -> Self {
        Self(NumberValue::Ordered(value.into()))
    }
}

impl From<&Extended> for acn_number {
    fn from(value: &Extended) -> Self {
        Self(NumberValue::Ordered(value.clone()))
    }
}

impl From<&Value> for acn_number {
    fn from(value: &Value) -> Self {
        match value {
            Value::Real(value) => value.clone().into(),
            Value::Infinity => Self(NumberValue::Infinity),
            Value::Complex(value) => Self(NumberValue::Complex(value.clone())),
        }
    }
}

impl acn_number {
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            NumberValue::Ordered(value) => value.to_f64(),
            NumberValue::Infinity => f64::INFINITY,
            NumberValue::Complex(_) => f64::NAN,
        }
    }

    /// Writes the number's double and the number itself, as far as the caller wants them.
    pub(crate) unsafe fn offer(self, double: *mut f64, exact: *mut *mut acn_number) {
        unsafe {
            offer(double, || self.to_f64());
            offer(exact, || handle(self));
        }
    }
}

unsafe fn real_at<'a>(number: *const acn_number) -> Result<&'a Real> {
    match &unsafe { borrow(number, "the number") }?.0 {
        NumberValue::Ordered(Extended::Finite(value)) => Ok(value),
        NumberValue::Complex(_) => Err(error!(InvalidArgument, "the number is not real; take its parts")),
        _ => Err(error!(InvalidArgument, "the number is infinite")),
    }
}

/// Frees a number. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_free(number: *mut acn_number) {
    unsafe { free(number) }
}

/// Says what a number is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_get_kind(
    context: *mut acn_context,
    number: *const acn_number,
    out: *mut acn_number_kind,
) -> acn_status {
    let kind = |_: &_| {
        Ok(match &unsafe { borrow(number, "the number") }?.0 {
            NumberValue::Ordered(Extended::Finite(_)) => acn_number_kind::ACN_NUMBER_REAL,
            NumberValue::Ordered(Extended::NegativeInfinity) => acn_number_kind::ACN_NUMBER_NEGATIVE_INFINITY,
            NumberValue::Ordered(Extended::PositiveInfinity) => acn_number_kind::ACN_NUMBER_POSITIVE_INFINITY,
            NumberValue::Infinity => acn_number_kind::ACN_NUMBER_INFINITY,
            NumberValue::Complex(_) => acn_number_kind::ACN_NUMBER_COMPLEX,
        })
    };
    unsafe { produce(context, out, kind) }
}

/// The number as a double: infinite if it is infinite or beyond the range of doubles, and NaN if
/// it is not real or NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_to_double(number: *const acn_number) -> f64 {
    unsafe { number.as_ref() }.map_or(f64::NAN, acn_number::to_f64)
}

/// Writes doubles that are proved to enclose a real number. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_enclosure(
    context: *mut acn_context,
    number: *const acn_number,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe { guard(context, |_| real_at(number).map(|value| offer_interval(value.enclosure(), lo, hi))) }
}

pub(crate) unsafe fn offer_interval(interval: Interval, lo: *mut f64, hi: *mut f64) {
    unsafe {
        offer(lo, || interval.lo);
        offer(hi, || interval.hi);
    }
}

/// Writes a real number, correctly rounded to `digits` significant digits, as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_to_decimal(
    context: *mut acn_context,
    number: *const acn_number,
    digits: usize,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| real_at(number)?.to_decimal(digits, context)) }
}

/// Writes -1, 0 or 1 as the real number `a` is less than, exactly equal to or greater than `b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_compare(
    context: *mut acn_context,
    a: *const acn_number,
    b: *const acn_number,
    out: *mut i32,
) -> acn_status {
    unsafe { produce(context, out, |context| Ok(real_at(a)?.compare(real_at(b)?, context)? as i32)) }
}

/// Makes new numbers of the real and the imaginary part of a finite number. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_parts(
    context: *mut acn_context,
    number: *const acn_number,
    real: *mut *mut acn_number,
    imaginary: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let parts = match &borrow(number, "the number")?.0 {
                NumberValue::Complex(value) => [value.real_part().clone(), value.imaginary_part().clone()],
                _ => [real_at(number)?.clone(), Real::ZERO],
            };
            parts
                .into_iter()
                .zip([real, imaginary])
                .for_each(|(part, out)| offer(out, || handle(part.into())));
            Ok(())
        })
    }
}

/// An algebraic number as the only root of its minimal polynomial in a closed interval or box. It
/// never changes, and threads may share it.
pub struct acn_isolation {
    coefficients: Vec<CString>,
    bounds: Vec<CString>,
}

/// Finds the minimal polynomial of a finite number, and isolates the number among its roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_number_isolate(
    context: *mut acn_context,
    number: *const acn_number,
    out: *mut *mut acn_isolation,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let Isolation { polynomial, real, imaginary } = match &borrow(number, "the number")?.0 {
                NumberValue::Complex(value) => value.isolate(context)?,
                _ => real_at(number)?.isolate(context)?,
            };
            let bounds = real
                .into_iter()
                .chain(imaginary.unwrap_or_default())
                .map(|end| c_string(end.to_string()))
                .collect();
            Ok(acn_isolation {
                coefficients: polynomial.iter().map(|c| c_string(c.to_string())).collect(),
                bounds,
            })
        })
    }
}

/// Frees an isolation. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_isolation_free(isolation: *mut acn_isolation) {
    unsafe { free(isolation) }
}

/// The degree of the minimal polynomial; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_isolation_degree(isolation: *const acn_isolation) -> usize {
    unsafe { isolation.as_ref() }.map_or(0, |isolation| isolation.coefficients.len() - 1)
}

/// The integer coefficient of t^power, as a string that belongs to the isolation; NULL past the degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_isolation_coefficient(
    isolation: *const acn_isolation,
    power: usize,
) -> *const c_char {
    unsafe { isolation.as_ref() }
        .and_then(|all| all.coefficients.get(power))
        .map_or(std::ptr::null(), |text| text.as_ptr())
}

/// A bound as a fraction, in a string that belongs to the isolation: 0 and 1 are the lower and the
/// upper bound of the real part, 2 and 3 those of the imaginary part. NULL for any other index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_isolation_bound(isolation: *const acn_isolation, index: usize) -> *const c_char {
    unsafe { isolation.as_ref() }
        .and_then(|all| all.bounds.get(index))
        .map_or(std::ptr::null(), |text| text.as_ptr())
}
