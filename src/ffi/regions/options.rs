//! Options of the operations on regions.

use crate::error::ensure;
use crate::ffi::base::fill::fill_rule;
use crate::ffi::base::glue::{acn_context, free, guard, handle, required};
use crate::ffi::base::options::snap_tolerance;
use crate::ffi::base::status::acn_status;
use crate::{RegionOptions, Result};

/// Options of an operation on regions. Threads may share them once they are set.
pub struct acn_region_options(RegionOptions);

pub(super) unsafe fn options_at(options: *const acn_region_options) -> RegionOptions {
    unsafe { options.as_ref() }.map(|options| options.0.clone()).unwrap_or_default()
}

unsafe fn change(
    context: *mut acn_context,
    options: *mut acn_region_options,
    with: impl FnOnce(RegionOptions) -> Result<RegionOptions>,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let options = required(options, "the options handle")?.as_mut();
            options.0 = with(options.0.clone())?;
            Ok(())
        })
    }
}

/// New options: each curve with its own fill rule, and a tolerance of 2^-38 times the largest
/// coordinate.
#[unsafe(no_mangle)]
pub extern "C" fn acn_region_options_new() -> *mut acn_region_options {
    handle(acn_region_options(RegionOptions::new()))
}

/// Frees options. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_options_free(options: *mut acn_region_options) {
    unsafe { free(options) }
}

/// Every point farther than `tolerance` from the true boundary will be on the right side. If doubles
/// cannot promise that, the operation gives ACN_PRECISION, and its message names a tolerance that works.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_options_set_tolerance(
    context: *mut acn_context,
    options: *mut acn_region_options,
    tolerance: f64,
) -> acn_status {
    unsafe {
        change(context, options, |options| {
            let is_distance = tolerance > 0.0 && tolerance.is_finite();
            ensure!(is_distance, InvalidArgument, "the tolerance is {tolerance}, not a positive distance");
            Ok(options.within(tolerance))
        })
    }
}

/// Sets one rule for all operands, whatever their own. `fill` is an acn_fill.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_options_set_fill(
    context: *mut acn_context,
    options: *mut acn_region_options,
    fill: i32,
) -> acn_status {
    unsafe { change(context, options, |options| Ok(options.fill(fill_rule(fill)?))) }
}

/// First heals each operand on its own, as acn_options_set_snap does, except that doubled edges stay
/// doubled and keep their directions. See acn_region_healing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_options_set_snap(
    context: *mut acn_context,
    options: *mut acn_region_options,
    tolerance: f64,
) -> acn_status {
    unsafe { change(context, options, |options| Ok(options.snap(snap_tolerance(tolerance)?))) }
}
