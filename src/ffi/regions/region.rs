//! Making regions, and reading them.

use std::ffi::c_char;

use super::contours::{acn_contours, contours_at};
use super::options::{acn_region_options, options_at};
use crate::error::error;
use crate::ffi::base::glue::{acn_context, borrow, create, create_string, fill, free, guard, text};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at, curves_at};
use crate::ffi::graphs::healing::acn_healing;
use crate::{Boolean, Region, Result};

/// A part of the plane, bounded by loops in doubles that are proved to be closed and not to cross. It
/// never changes, and threads may share it.
pub struct acn_region(Region);

/// How the regions of several operands are combined.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_boolean {
    /// The points in any of them.
    ACN_BOOLEAN_UNION = 0,
    /// The points in all of them.
    ACN_BOOLEAN_INTERSECTION = 1,
    /// The points in the first, and in no other.
    ACN_BOOLEAN_DIFFERENCE = 2,
    /// The points in an odd number of them.
    ACN_BOOLEAN_XOR = 3,
}

pub(super) unsafe fn region_at<'a>(region: *const acn_region) -> Result<&'a Region> {
    Ok(&unsafe { borrow(region, "the region") }?.0)
}

fn boolean(number: i32) -> Result<Boolean> {
    let all = [
        (acn_boolean::ACN_BOOLEAN_UNION, Boolean::Union),
        (acn_boolean::ACN_BOOLEAN_INTERSECTION, Boolean::Intersection),
        (acn_boolean::ACN_BOOLEAN_DIFFERENCE, Boolean::Difference),
        (acn_boolean::ACN_BOOLEAN_XOR, Boolean::Xor),
    ];
    let found = all.into_iter().find_map(|(own, operation)| (own as i32 == number).then_some(operation));
    found.ok_or_else(|| error!(InvalidArgument, "{number} is no acn_boolean"))
}

/// Computes the region that a closed plane curve encloses, with its overlaps and self-crossings resolved.
/// `options` may be NULL.
///
/// The rule is non-zero winding, or the fill of a path, whose subpaths are closed by lines. The members of
/// a set may close up together. If they do so only when some are reversed, doubled edges count once and the
/// rule is even-odd. Any other open curve gives ACN_INVALID_INPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_region(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_region_options,
    out: *mut *mut acn_region,
) -> acn_status {
    unsafe {
        create(context, out, |context| curve_at(curve)?.region(&options_at(options), context).map(acn_region))
    }
}

/// Combines the regions of one or more curves; `operation` is an acn_boolean. Parts without area are
/// dropped. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_combine(
    context: *mut acn_context,
    operation: i32,
    curves: *const *const acn_curve,
    count: usize,
    options: *const acn_region_options,
    out: *mut *mut acn_region,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Region::combine(boolean(operation)?, &curves_at(curves, count)?, &options_at(options), context)
                .map(acn_region)
        })
    }
}

/// Frees a region. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_free(region: *mut acn_region) {
    unsafe { free(region) }
}

/// The number of faces, each with a connected interior; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_face_count(region: *const acn_region) -> usize {
    unsafe { region.as_ref() }.map_or(0, |region| region.0.faces().len())
}

/// The tolerance that was asked for, or the default; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_tolerance(region: *const acn_region) -> f64 {
    unsafe { region.as_ref() }.map_or(0.0, |region| region.0.tolerance())
}

/// The distance that was proved, which is at most the tolerance. It is 0 if nothing was rounded, and for
/// NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_deviation(region: *const acn_region) -> f64 {
    unsafe { region.as_ref() }.map_or(0.0, |region| region.0.deviation())
}

/// Makes a new handle for what snapping did to an operand. One that was not snapped, or has no segments,
/// gives ACN_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_healing(
    context: *mut acn_context,
    region: *const acn_region,
    operand: usize,
    out: *mut *mut acn_healing,
) -> acn_status {
    unsafe {
        create(context, out, |_| {
            let healing = region_at(region)?.healings.get(operand).cloned().flatten();
            healing
                .map(acn_healing)
                .ok_or_else(|| error!(InvalidArgument, "operand {operand} was not snapped"))
        })
    }
}

/// Makes a new handle for all loops, face by face. The region lies to their left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_contours(
    context: *mut acn_context,
    region: *const acn_region,
    out: *mut *mut acn_contours,
) -> acn_status {
    unsafe { create(context, out, |_| Ok(acn_contours(region_at(region)?.shared_contours()))) }
}

/// Writes one more index than there are faces. Face i has the contours from starts[i] up to starts[i + 1]:
/// first its outer loop, counter-clockwise, and then its holes, clockwise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_contour_starts(
    context: *mut acn_context,
    region: *const acn_region,
    starts: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let lengths = region_at(region)?.faces().map(|face| face.loops().len());
            fill(starts, capacity, super::contours::starts(lengths).into_iter())
        })
    }
}

/// Makes a new curve of its boundary, as an operand of the next operation. It has segment i of the
/// contours over the parameters [i, i + 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_to_curve(
    context: *mut acn_context,
    region: *const acn_region,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |_| region_at(region)?.to_curve().map(acn_curve)) }
}

/// Writes a curve file of type `region` as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_to_json(
    context: *mut acn_context,
    region: *const acn_region,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| region_at(region)?.to_json(context)) }
}

/// Writes an SVG picture as a new string. `title` may be NULL. `strokes`, unless NULL, are drawn over it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_to_svg(
    context: *mut acn_context,
    region: *const acn_region,
    title: *const c_char,
    strokes: *const acn_contours,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| {
            let title = (!title.is_null()).then(|| text(title, "the title")).transpose()?;
            region_at(region)?.to_svg(title, contours_at(strokes).ok(), context)
        })
    }
}
