//! Curves given by equations: making them, their genus, their parametrization, and back.

use std::ffi::c_char;

use rug::Rational;

use super::curve::{acn_curve, curve_at};
use crate::error::{ensure, error};
use crate::ffi::base::glue::{
    acn_context, array, borrow, c_string, create, create_string, exact_doubles, exact_texts, free, guard,
    handle, nth, offer, produce,
};
use crate::ffi::base::status::acn_status;
use crate::{Context, Curve, Parametrization, PlaneModel, Result, Term};

/// A proper parametrization of an implicit curve. It never changes, and threads may share it.
pub struct acn_parametrization(Parametrization);

/// A plane curve that is birational to a space curve. It never changes, and threads may share it.
pub struct acn_plane_model(PlaneModel);

/// `read(count)` converts the coefficients.
unsafe fn from_terms(
    context: &Context,
    dimension: usize,
    (term_counts, exponents): (*const usize, *const u32),
    read: impl FnOnce(usize) -> Result<Vec<Rational>>,
) -> Result<acn_curve> {
    ensure!(
        matches!(dimension, 2 | 3),
        InvalidInput,
        "an implicit curve has dimension 2 or 3, not {dimension}"
    );
    let counts = unsafe { array(term_counts, dimension - 1, "term_counts") }?;
    let coefficients = read(counts.iter().fold(0, |sum, &count| count.saturating_add(sum)))?;
    let exponents = unsafe { array(exponents, dimension * coefficients.len(), "exponents") }?;
    let mut terms =
        coefficients.into_iter().zip(exponents.chunks(dimension)).map(|(coefficient, powers)| Term {
            coefficient,
            powers: std::array::from_fn(|axis| powers.get(axis).map_or(0, |&power| power as usize)),
        });
    let equations: Vec<Vec<Term>> =
        counts.iter().map(|&count| terms.by_ref().take(count).collect()).collect();
    Curve::implicit(&equations, context).map(acn_curve)
}

/// Makes an implicit curve: one equation for `dimension` 2, and two for 3. Equation i has
/// `term_counts[i]` terms, which follow those of the one before. Term k is `coefficients[k]`, which
/// means exactly itself, times the powers of x, y and perhaps z that start at
/// `exponents[k * dimension]`. For equations as text, see acn_curve_parse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_from_terms(
    context: *mut acn_context,
    dimension: usize,
    term_counts: *const usize,
    exponents: *const u32,
    coefficients: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        let read = |count| exact_doubles(coefficients, count, "coefficients");
        create(context, out, |context| from_terms(context, dimension, (term_counts, exponents), read))
    }
}

/// Like acn_curve_from_terms, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_from_term_strings(
    context: *mut acn_context,
    dimension: usize,
    term_counts: *const usize,
    exponents: *const u32,
    coefficients: *const *const c_char,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        let read = |count| exact_texts(coefficients, count, "coefficients");
        create(context, out, |context| from_terms(context, dimension, (term_counts, exponents), read))
    }
}

/// Writes the polynomial of one equation of an implicit curve as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_equation(
    context: *mut acn_context,
    curve: *const acn_curve,
    index: usize,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |_| {
            let equations = curve_at(curve)?.equations();
            let equations =
                equations.ok_or_else(|| error!(Unsupported, "only an implicit curve has equations"))?;
            Ok(nth(equations.iter(), index, "equation")?.to_string())
        })
    }
}

/// Writes the geometric genus. A curve that splits over the complex numbers gives ACN_REDUCIBLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_genus(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |context| curve_at(curve)?.genus(context)) }
}

/// Writes whether a rational or Bézier curve reaches almost every point for just one parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_is_faithful(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut i32,
) -> acn_status {
    unsafe { produce(context, out, |context| curve_at(curve)?.is_faithful(context).map(i32::from)) }
}

/// Makes the implicit curve that a plane rational or Bézier curve lies on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_implicitize(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.implicitize(context).map(acn_curve)) }
}

/// Makes the curve that members and parameters in the topology or hull of an implicit curve refer to.
/// Any other curve comes back as it is, in a new handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_explicit(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.explicit(context).map(acn_curve)) }
}

/// Parametrizes an implicit curve of genus 0. Any other gives ACN_NOT_RATIONAL or ACN_REDUCIBLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_parametrize(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_parametrization,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.parametrize(context).map(acn_parametrization)) }
}

unsafe fn parametrization_at<'a>(parametrization: *const acn_parametrization) -> Result<&'a Parametrization> {
    Ok(&unsafe { borrow(parametrization, "the parametrization") }?.0)
}

/// Frees a parametrization. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_free(parametrization: *mut acn_parametrization) {
    unsafe { free(parametrization) }
}

/// Writes the integer D as a new string if the coefficients lie in Q(sqrt D), and NULL if they are
/// rational. In expressions, r stands for sqrt D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_radicand(
    context: *mut acn_context,
    parametrization: *const acn_parametrization,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            let radicand = parametrization_at(parametrization)?.radicand();
            Ok(radicand.map_or(std::ptr::null_mut(), |radicand| c_string(radicand.to_string()).into_raw()))
        })
    }
}

/// Writes one coordinate as a new string with an expression in t.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_coordinate(
    context: *mut acn_context,
    parametrization: *const acn_parametrization,
    axis: usize,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |_| {
            Ok(nth(parametrization_at(parametrization)?.coordinates().iter(), axis, "coordinate")?
                .to_string())
        })
    }
}

/// Writes the parameter as a new string with an expression in x, y and z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_inverse(
    context: *mut acn_context,
    parametrization: *const acn_parametrization,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |_| Ok(parametrization_at(parametrization)?.inverse().to_string())) }
}

/// Makes the parametrized curve. A negative radicand gives ACN_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_curve(
    context: *mut acn_context,
    parametrization: *const acn_parametrization,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |_| {
            let curve = parametrization_at(parametrization)?.curve().cloned().map(acn_curve);
            curve.ok_or_else(|| error!(Unsupported, "the parametrization is not real"))
        })
    }
}

/// Writes the JSON of `acnode parametrize` as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_parametrization_to_json(
    context: *mut acn_context,
    parametrization: *const acn_parametrization,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| parametrization_at(parametrization)?.to_json(context)) }
}

/// Projects a space curve that is given by two equations birationally onto a plane curve. `plane` gets
/// that as a new curve, and `model` the maps in both directions. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_plane_model(
    context: *mut acn_context,
    curve: *const acn_curve,
    plane: *mut *mut acn_curve,
    model: *mut *mut acn_plane_model,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let found = curve_at(curve)?.plane_model(context)?;
            offer(plane, || handle(acn_curve(found.curve())));
            offer(model, || handle(acn_plane_model(found)));
            Ok(())
        })
    }
}

unsafe fn model_at<'a>(model: *const acn_plane_model) -> Result<&'a PlaneModel> {
    Ok(&unsafe { borrow(model, "the plane model") }?.0)
}

/// Frees a plane model. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_plane_model_free(model: *mut acn_plane_model) {
    unsafe { free(model) }
}

/// Writes a coordinate of the plane as a new string with an expression in the x, y and z of space.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_plane_model_to_plane(
    context: *mut acn_context,
    model: *const acn_plane_model,
    axis: usize,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |_| {
            Ok(nth(model_at(model)?.to_plane().iter(), axis, "coordinate")?.to_string())
        })
    }
}

/// Writes a coordinate of space as a new string with an expression in the x and y of the plane.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_plane_model_to_space(
    context: *mut acn_context,
    model: *const acn_plane_model,
    axis: usize,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |_| {
            Ok(nth(model_at(model)?.to_space().iter(), axis, "coordinate")?.to_string())
        })
    }
}

/// Writes the JSON of `acnode project` as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_plane_model_to_json(
    context: *mut acn_context,
    model: *const acn_plane_model,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| model_at(model)?.to_json(context)) }
}
