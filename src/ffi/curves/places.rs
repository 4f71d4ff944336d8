//! From points to parameters, and back from a parameter on a sheet.

use std::ffi::c_char;

use super::curve::{acn_curve, curve_at};
use crate::Parameter;
use crate::error::ensure;
use crate::ffi::base::glue::{
    acn_context, borrow, create, exact, exact_doubles, exact_texts, fill, free, guard, nth, offer,
};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;

/// The parameters at which a curve reaches one point. It never changes, and threads may share it.
pub struct acn_places(Vec<Parameter>);

/// Finds the places that map to a point of `dimension` coordinates: real or infinite parameters, and
/// on a whole curve the conjugate ones too. There are none if the point is not on the curve. For a
/// whole member that is not proper, they belong to its proper curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_places(
    context: *mut acn_context,
    curve: *const acn_curve,
    point: *const f64,
    dimension: usize,
    out: *mut *mut acn_places,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            curve_at(curve)?.places(&exact_doubles(point, dimension, "point")?, context).map(acn_places)
        })
    }
}

/// Like acn_curve_places, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_places_strings(
    context: *mut acn_context,
    curve: *const acn_curve,
    point: *const *const c_char,
    dimension: usize,
    out: *mut *mut acn_places,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            curve_at(curve)?.places(&exact_texts(point, dimension, "point")?, context).map(acn_places)
        })
    }
}

/// Frees a list of places. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_places_free(places: *mut acn_places) {
    unsafe { free(places) }
}

/// How many places there are; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_places_count(places: *const acn_places) -> usize {
    unsafe { places.as_ref() }.map_or(0, |places| places.0.len())
}

/// Writes one place, in the manner of acn_vertex_parameter and acn_vertex_parameter_sheet. Each
/// output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_places_parameter(
    context: *mut acn_context,
    places: *const acn_places,
    index: usize,
    member: *mut usize,
    sheet: *mut i32,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let place = nth(borrow(places, "the places")?.0.iter(), index, "place")?;
            offer(member, || place.member());
            offer(sheet, || place.sheet().into());
            acn_number::from(place.value()).offer(t, exact);
            Ok(())
        })
    }
}

/// Writes the point of a square-root curve at `t` on the sheet 1, −1 or 0 to an array with room for
/// `capacity` doubles, as accurate as those of acn_vertex_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_evaluate_on_sheet(
    context: *mut acn_context,
    curve: *const acn_curve,
    t: f64,
    sheet: i32,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            ensure!((-1..=1).contains(&sheet), InvalidArgument, "the sheet is {sheet}, not 1, -1 or 0");
            fill(
                point,
                capacity,
                curve_at(curve)?.point_on_sheet(&exact(t, "t")?, sheet as i8, context)?.doubles(),
            )
        })
    }
}
