//! Options of the topology and of the intersection questions.

use std::ffi::c_char;

use rug::Rational;

use super::glue::{acn_context, exact, exact_doubles, exact_texts, free, guard, handle, required};
use super::status::acn_status;
use crate::curve::check_dimension_limit;
use crate::error::ensure;
use crate::{Options, Result};

/// Options of a computation. Threads may share them once they are set.
pub struct acn_options(Options);

pub(crate) unsafe fn options_at(options: *const acn_options) -> Options {
    unsafe { options.as_ref() }.map(|options| options.0.clone()).unwrap_or_default()
}

unsafe fn change(
    context: *mut acn_context,
    options: *mut acn_options,
    with: impl FnOnce(Options) -> Result<Options>,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let options = required(options, "the options handle")?.as_mut();
            options.0 = with(options.0.clone())?;
            Ok(())
        })
    }
}

fn within(
    options: Options,
    dimension: usize,
    read: impl FnOnce(usize) -> Result<Vec<Rational>>,
) -> Result<Options> {
    check_dimension_limit(dimension)?;
    Ok(options.within(read(2 * dimension)?.as_chunks().0.to_vec()))
}

/// New options: no box, no joining and no snapping.
#[unsafe(no_mangle)]
pub extern "C" fn acn_options_new() -> *mut acn_options {
    handle(acn_options(Options::new()))
}

/// Frees options. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_options_free(options: *mut acn_options) {
    unsafe { free(options) }
}

/// Keeps only the part of a curve in the closed box x0, x1, y0, y1, …, which has two bounds for
/// each dimension. Only a full topology takes a box.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_options_set_box(
    context: *mut acn_context,
    options: *mut acn_options,
    bounds: *const f64,
    dimension: usize,
) -> acn_status {
    unsafe {
        change(context, options, |options| {
            within(options, dimension, |count| exact_doubles(bounds, count, "bounds"))
        })
    }
}

/// Like acn_options_set_box, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_options_set_box_strings(
    context: *mut acn_context,
    options: *mut acn_options,
    bounds: *const *const c_char,
    dimension: usize,
) -> acn_status {
    unsafe {
        change(context, options, |options| {
            within(options, dimension, |count| exact_texts(bounds, count, "bounds"))
        })
    }
}

/// First moves each end of a member onto the first end within `tolerance` that does not move
/// itself; see acn_topology_move. An end that would have to move and cannot gives ACN_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_options_set_join(
    context: *mut acn_context,
    options: *mut acn_options,
    tolerance: f64,
) -> acn_status {
    unsafe {
        change(context, options, |options| {
            ensure!(tolerance >= 0.0, InvalidArgument, "the tolerance is {tolerance}, not a distance");
            Ok(options.join(exact(tolerance, "the tolerance")?))
        })
    }
}

pub(crate) fn snap_tolerance(tolerance: f64) -> Result<Rational> {
    ensure!(tolerance > 0.0, InvalidArgument, "the tolerance is {tolerance}, not a positive distance");
    exact(tolerance, "the tolerance")
}

/// First heals a plane drawing, after any joining: what is within `tolerance` of meeting meets, doubled
/// edges become one, and slivers and specks go. No point moves by more than four times `tolerance`. The
/// answer is exact for the healed curve; see acn_topology_healing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_options_set_snap(
    context: *mut acn_context,
    options: *mut acn_options,
    tolerance: f64,
) -> acn_status {
    unsafe { change(context, options, |options| Ok(options.snap(snap_tolerance(tolerance)?))) }
}
