//! Making, reading and writing curves.

use std::ffi::{CStr, c_char};

use rug::Rational;

use crate::curve::{check_degree, check_dimension_limit};
use crate::error::ensure;
use crate::ffi::base::glue::{
    acn_context, array, borrow, c_string, create, create_string, each_text, exact, exact_doubles,
    exact_texts, fill, free, guard, handle, nth, offer, required, text,
};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::io::parse_domain_end;
use crate::limits::MAX_COUNT;
use crate::{Context, Curve, CurveText, DomainInterval, Proper, Quotient, Real, Result, parse_rational};

/// A curve, or a set of curves. It never changes, and threads may share it.
pub struct acn_curve(pub(crate) Curve);

pub(crate) unsafe fn curve_at<'a>(curve: *const acn_curve) -> Result<&'a Curve> {
    Ok(&unsafe { borrow(curve, "the curve") }?.0)
}

pub(crate) unsafe fn curves_at(curves: *const *const acn_curve, count: usize) -> Result<Vec<Curve>> {
    ensure!(count <= MAX_COUNT, Limit, "{count} curves are past the limit of {MAX_COUNT}");
    let one = |(i, &curve)| {
        unsafe { curve_at(curve) }.cloned().map_err(|error| error.within(format_args!("curves[{i}]")))
    };
    unsafe { array(curves, count, "curves") }?.iter().enumerate().map(one).collect()
}

/// Reads a curve from its coordinates, as in "t^2-1, t^3-t", from its equations, as in "y^2 = x^3-x",
/// or from the text of a curve file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_parse(
    context: *mut acn_context,
    text: *const c_char,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let bytes = CStr::from_ptr(required(text.cast_mut(), "the text")?.as_ptr()).to_bytes();
            Curve::parse(bytes, context).map(acn_curve)
        })
    }
}

/// Like acn_curve_parse, for the bytes of a file in UTF-8, UTF-16 or UTF-32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_parse_bytes(
    context: *mut acn_context,
    bytes: *const std::ffi::c_void,
    length: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Curve::parse(array(bytes.cast::<u8>(), length, "bytes")?, context).map(acn_curve)
        })
    }
}

/// Like acn_curve_parse_bytes. `notes` gets a new string with one line for each thing that the curve leaves
/// out, such as an unknown field; it is empty if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_parse_with_notes(
    context: *mut acn_context,
    bytes: *const std::ffi::c_void,
    length: usize,
    notes: *mut *mut c_char,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let (notes, bytes) = (required(notes, "notes")?, array(bytes.cast::<u8>(), length, "bytes")?);
            let (lines, curve) = context.run(|work| {
                let text = CurveText::from_bytes(bytes, work)?;
                Ok((text.notes().join("\n"), text.into_curve(work)?))
            })?;
            notes.write(c_string(lines).into_raw());
            Ok(acn_curve(curve))
        })
    }
}

/// `read(pointer, length, name)` converts one of the two arrays.
fn from_coefficients<T>(
    context: &Context,
    [dimension, count]: [usize; 2],
    [numerators, denominators]: [*const T; 2],
    read: impl Fn(*const T, usize, &str) -> Result<Vec<Rational>>,
) -> Result<acn_curve> {
    ensure!(count > 0, InvalidInput, "a polynomial needs at least one coefficient");
    check_dimension_limit(dimension)?;
    check_degree(count - 1)?;
    let top = read(numerators, dimension * count, "numerators")?;
    let bottom = (!denominators.is_null())
        .then(|| read(denominators, dimension * count, "denominators"))
        .transpose()?;
    let quotient = |axis: usize| {
        let row = |all: &Vec<Rational>| all[axis * count..][..count].to_vec();
        Quotient { numerator: row(&top), denominator: bottom.as_ref().map_or(vec![1.into()], row) }
    };
    Curve::rational(&(0..dimension).map(quotient).collect::<Vec<_>>(), context).map(acn_curve)
}

/// Makes a rational curve. Entry `i * count + k` of each array is the coefficient of t^k in
/// coordinate i, and means exactly itself. `denominators` may be NULL, for a polynomial curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_from_doubles(
    context: *mut acn_context,
    dimension: usize,
    count: usize,
    numerators: *const f64,
    denominators: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values, length, name: &str| unsafe { exact_doubles(values, length, name) };
    unsafe {
        create(context, out, |context| {
            from_coefficients(context, [dimension, count], [numerators, denominators], read)
        })
    }
}

/// Like acn_curve_from_doubles, with 64-bit integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_from_integers(
    context: *mut acn_context,
    dimension: usize,
    count: usize,
    numerators: *const i64,
    denominators: *const i64,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values: *const i64, length, name: &str| {
        Ok(unsafe { array(values, length, name) }?.iter().map(|&c| c.into()).collect())
    };
    unsafe {
        create(context, out, |context| {
            from_coefficients(context, [dimension, count], [numerators, denominators], read)
        })
    }
}

/// Like acn_curve_from_doubles, with exact numbers as strings, such as "1/3", "0.1" or "1e-40".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_from_strings(
    context: *mut acn_context,
    dimension: usize,
    count: usize,
    numerators: *const *const c_char,
    denominators: *const *const c_char,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values, length, name: &str| unsafe { exact_texts(values, length, name) };
    unsafe {
        create(context, out, |context| {
            from_coefficients(context, [dimension, count], [numerators, denominators], read)
        })
    }
}

/// Makes the union of `count` curves of one dimension. They may be freed afterwards. The members of
/// a set among them become members of the new set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_set(
    context: *mut acn_context,
    curves: *const *const acn_curve,
    count: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |_| Curve::set(curves_at(curves, count)?).map(acn_curve)) }
}

fn restricted(curve: &Curve, ends: Vec<Option<Rational>>, context: &Context) -> Result<acn_curve> {
    let interval = |[from, to]: &[Option<Rational>; 2]| DomainInterval { from: from.clone(), to: to.clone() };
    curve.with_domain(&ends.as_chunks().0.iter().map(interval).collect::<Vec<_>>(), context).map(acn_curve)
}

fn end_count(intervals: usize) -> Result<usize> {
    ensure!(intervals <= MAX_COUNT, Limit, "{intervals} intervals are past the limit of {MAX_COUNT}");
    Ok(2 * intervals)
}

/// Makes the same curve on a union of `count` closed intervals. `ends` has the lower and the upper
/// end of each, which may be -INFINITY and INFINITY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_with_domain(
    context: *mut acn_context,
    curve: *const acn_curve,
    ends: *const f64,
    count: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    let end = |(i, &value): (usize, &f64)| {
        (value != [f64::NEG_INFINITY, f64::INFINITY][i % 2])
            .then(|| exact(value, format_args!("ends[{i}]")))
            .transpose()
    };
    unsafe {
        create(context, out, |context| {
            let ends =
                array(ends, end_count(count)?, "ends")?.iter().enumerate().map(end).collect::<Result<_>>()?;
            restricted(curve_at(curve)?, ends, context)
        })
    }
}

/// Like acn_curve_with_domain, with exact numbers, "-inf" and "inf" as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_with_domain_strings(
    context: *mut acn_context,
    curve: *const acn_curve,
    ends: *const *const c_char,
    count: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let ends = each_text(ends, end_count(count)?, "ends", |text, i| parse_domain_end(text, i % 2))?;
            restricted(curve_at(curve)?, ends, context)
        })
    }
}

/// Frees a curve. Results that were computed from it stay valid. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_free(curve: *mut acn_curve) {
    unsafe { free(curve) }
}

/// How many coordinates a point has; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_dimension(curve: *const acn_curve) -> usize {
    unsafe { curve.as_ref() }.map_or(0, |curve| curve.0.dimension())
}

/// How many members a set has; 1 for any other curve, and 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_member_count(curve: *const acn_curve) -> usize {
    unsafe { curve.as_ref() }.map_or(0, |curve| curve.0.members().len())
}

/// Makes a new handle for one member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_member(
    context: *mut acn_context,
    curve: *const acn_curve,
    index: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |_| {
            Ok(acn_curve(nth(curve_at(curve)?.members().iter(), index, "member")?.clone()))
        })
    }
}

/// Writes the point at `t`, computed exactly and then rounded, to an array with room for `capacity`
/// doubles. A pole, or a parameter outside the domain, gives ACN_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_evaluate(
    context: *mut acn_context,
    curve: *const acn_curve,
    t: f64,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let exact = curve_at(curve)?.evaluate(&exact(t, "t")?, context)?;
            fill(point, capacity, exact.into_iter().map(|x| Real::from(x).to_f64()))
        })
    }
}

/// Like acn_curve_evaluate, for an exact parameter such as "1/3". Each coordinate is a new number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_evaluate_exact(
    context: *mut acn_context,
    curve: *const acn_curve,
    t: *const c_char,
    point: *mut *mut acn_number,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let exact = curve_at(curve)?.evaluate(&parse_rational(text(t, "t")?)?, context)?;
            required(point, "the output")?;
            fill(point, capacity, exact.into_iter().map(|x| handle(Real::from(x).into())))
        })
    }
}

/// Writes the curve file of exactly this curve as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_to_json(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| curve_at(curve)?.to_json(context)) }
}

pub(crate) unsafe fn offer_proper(
    found: &Proper,
    index: *mut usize,
    proper: *mut *mut acn_curve,
    substitution: *mut *mut c_char,
) {
    unsafe {
        offer(index, || found.index());
        offer(proper, || handle(acn_curve(found.curve().clone())));
        offer(substitution, || c_string(found.substitution_expression()).into_raw());
    }
}

/// Writes a rational curve as proper(substitution(t)), where `proper` is a new curve that reaches
/// almost every point once, and `substitution` is a new string with an expression in t of degree
/// `index`. With index 1 the curve comes back as it is; otherwise `proper` has no domain. Each
/// output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_make_proper(
    context: *mut acn_context,
    curve: *const acn_curve,
    index: *mut usize,
    proper: *mut *mut acn_curve,
    substitution: *mut *mut c_char,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            curve_at(curve)?
                .make_proper(context)
                .map(|found| offer_proper(&found, index, proper, substitution))
        })
    }
}
