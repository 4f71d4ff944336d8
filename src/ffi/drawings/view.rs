//! The exact apparent crossings of a space curve.

use std::ffi::c_char;
use std::sync::Arc;

use crate::ffi::base::glue::{acn_context, borrow, create, create_string, free, guard, handle, nth, offer};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::options::{acn_options, options_at};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::graphs::topology::{acn_topology, detail};
use crate::{Result, View, ViewCrossing};

/// A space curve seen from a regular direction, with its exact apparent crossings. It never changes,
/// and threads may share it.
pub struct acn_view(View);

unsafe fn view_at<'a>(view: *const acn_view) -> Result<&'a View> {
    Ok(&unsafe { borrow(view, "the view") }?.0)
}

unsafe fn crossing_at<'a>(view: *const acn_view, index: usize) -> Result<&'a ViewCrossing> {
    nth(unsafe { view_at(view) }?.crossings().iter(), index, "apparent crossing")
}

/// Finds a direction in which a curve in three dimensions is regular, and where it appears to cross
/// itself without doing so. No tolerance has a part in it. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_view(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_view,
) -> acn_status {
    unsafe {
        create(context, out, |context| curve_at(curve)?.view(&options_at(options), context).map(acn_view))
    }
}

/// Frees a view. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_free(view: *mut acn_view) {
    unsafe { free(view) }
}

/// Makes a new handle for the graph of the space curve, whose vertices hold the real crossings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_topology(
    context: *mut acn_context,
    view: *const acn_view,
    out: *mut *mut acn_topology,
) -> acn_status {
    unsafe { create(context, out, |_| Ok(Arc::clone(&view_at(view)?.graph).into())) }
}

/// The number of apparent crossings; 0 for NULL. `shear`, unless NULL, gets the a and b with which
/// (x, y, z) appears at (x + az, y + bz).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_crossing_count(view: *const acn_view, shear: *mut f64) -> usize {
    let Some(acn_view(view)) = (unsafe { view.as_ref() }) else { return 0 };
    unsafe { offer(shear.cast(), || view.shear()) };
    view.crossings().len()
}

/// Writes a crossing's two coordinates in the view, as doubles and as two new exact numbers, and its
/// sign for the edges' directions. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_crossing(
    context: *mut acn_context,
    view: *const acn_view,
    index: usize,
    point: *mut f64,
    exact: *mut *mut acn_number,
    sign: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let crossing = crossing_at(view, index)?;
            let coordinates = || [0, 1].map(|axis| crossing.point.coordinate(axis));
            offer(point.cast(), || coordinates().map(|x| x.to_f64()));
            offer(exact.cast(), || coordinates().map(|x| handle(acn_number::from(x))));
            offer(sign, || crossing.sign);
            Ok(())
        })
    }
}

/// Writes where the upper strand passes a crossing, or the lower one if `over` is 0: its edge, its
/// member, its parameter as a double and as a new exact number, and its z likewise. A whole rational
/// curve gives its proper parameter. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_passage(
    context: *mut acn_context,
    view: *const acn_view,
    index: usize,
    over: i32,
    edge: *mut usize,
    member: *mut usize,
    t: *mut f64,
    exact_t: *mut *mut acn_number,
    z: *mut f64,
    exact_z: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let crossing = crossing_at(view, index)?;
            let passage = if over != 0 { &crossing.over } else { &crossing.under };
            offer(edge, || passage.edge);
            offer(member, || passage.member);
            acn_number::from(passage.parameter.clone()).offer(t, exact_t);
            acn_number::from(passage.height.clone()).offer(z, exact_z);
            Ok(())
        })
    }
}

/// Writes the shear and the crossings as JSON in a new string, with `digits` and `exact` as in
/// acn_topology_to_json.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_view_to_json(
    context: *mut acn_context,
    view: *const acn_view,
    digits: usize,
    exact: i32,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| view_at(view)?.to_json(detail(digits, exact), context)) }
}
