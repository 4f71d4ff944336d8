//! Chains of segments, as flat arrays.

use std::ffi::c_char;
use std::sync::Arc;

use crate::ffi::base::glue::{acn_context, borrow, create, create_string, fill, free, guard};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::acn_curve;
use crate::{ContourSegment, Contours, Result};

/// Chains of lines, arcs and Béziers in doubles, in which each segment starts exactly where the last
/// one ends: the loops of a region, or what clipping leaves of a curve. They never change, and threads
/// may share them.
pub struct acn_contours(pub(super) Arc<Contours>);

pub(super) unsafe fn contours_at<'a>(contours: *const acn_contours) -> Result<&'a Contours> {
    Ok(&unsafe { borrow(contours, "the contours handle") }?.0)
}

/// Zero, and the sums of ever more lengths.
pub(super) fn starts(lengths: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut sums = vec![0];
    lengths.for_each(|length| sums.push(sums[sums.len() - 1] + length));
    sums
}

unsafe fn each_segment<T, I: IntoIterator<Item = T>>(
    context: *mut acn_context,
    contours: *const acn_contours,
    (out, capacity): (*mut T, usize),
    values: impl Fn(&ContourSegment) -> I,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let all: Vec<T> = contours_at(contours)?.segments().iter().flat_map(values).collect();
            fill(out, capacity, all.into_iter())
        })
    }
}

/// Frees contours. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_free(contours: *mut acn_contours) {
    unsafe { free(contours) }
}

/// The number of contours; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_count(contours: *const acn_contours) -> usize {
    unsafe { contours.as_ref() }.map_or(0, |contours| contours.0.len())
}

/// The number of segments in all contours; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_segment_count(contours: *const acn_contours) -> usize {
    unsafe { contours.as_ref() }.map_or(0, |contours| contours.0.segments().len())
}

/// The number of points in all segments, each of which has both its ends; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_point_count(contours: *const acn_contours) -> usize {
    unsafe { contours.as_ref() }
        .map_or(0, |contours| contours.0.segments().iter().map(|own| own.points().len()).sum())
}

/// Writes one more index than there are contours. Contour i has the segments from starts[i] up to
/// starts[i + 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_segment_starts(
    context: *mut acn_context,
    contours: *const acn_contours,
    starts: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            fill(starts, capacity, self::starts(contours_at(contours)?.iter().map(<[_]>::len)).into_iter())
        })
    }
}

/// Writes one more index than there are segments. Segment i has the points from starts[i] up to
/// starts[i + 1]: the ends of a line or an arc, or the control points of a Bézier.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_point_starts(
    context: *mut acn_context,
    contours: *const acn_contours,
    starts: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let lengths = contours_at(contours)?.segments().iter().map(|own| own.points().len());
            fill(starts, capacity, self::starts(lengths).into_iter())
        })
    }
}

/// Writes x and y of each point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_points(
    context: *mut acn_context,
    contours: *const acn_contours,
    coordinates: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        each_segment(context, contours, (coordinates, capacity), |own| own.points().as_flattened().to_vec())
    }
}

/// Writes the weight of each point. It is positive, and 1 unless the segment is a rational Bézier.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_weights(
    context: *mut acn_context,
    contours: *const acn_contours,
    weights: *mut f64,
    capacity: usize,
) -> acn_status {
    let of =
        |own: &ContourSegment| own.weights().map_or_else(|| vec![1.0; own.points().len()], <[_]>::to_vec);
    unsafe { each_segment(context, contours, (weights, capacity), of) }
}

/// Writes the bulge of each segment: tan(angle/4) for an arc, positive counter-clockwise, and 0 for any
/// other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_bulges(
    context: *mut acn_context,
    contours: *const acn_contours,
    bulges: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { each_segment(context, contours, (bulges, capacity), |own| [own.bulge().unwrap_or(0.0)]) }
}

/// Writes two indices for each segment: the operand that it came from, and the member of that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_origins(
    context: *mut acn_context,
    contours: *const acn_contours,
    origins: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe { each_segment(context, contours, (origins, capacity), |own| [own.operand(), own.member()]) }
}

/// Writes two parameters of its member for each segment, at its start and its end. They fall if it runs
/// against the member, and are equal for the line that closes a subpath.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_ranges(
    context: *mut acn_context,
    contours: *const acn_contours,
    parameters: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { each_segment(context, contours, (parameters, capacity), ContourSegment::range) }
}

/// Makes one new curve, which has segment i over the parameters [i, i + 1].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_to_curve(
    context: *mut acn_context,
    contours: *const acn_contours,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |_| contours_at(contours)?.to_curve().map(acn_curve)) }
}

/// Writes SVG path data as a new string. Arcs get rounded radii. Béziers with weights or above degree 3
/// become cubics within `tolerance`, for which 0 means a millionth of the size of all contours.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_to_path_data(
    context: *mut acn_context,
    contours: *const acn_contours,
    tolerance: f64,
    out: *mut *mut c_char,
) -> acn_status {
    let tolerance = (tolerance != 0.0).then_some(tolerance);
    unsafe { create_string(context, out, |context| contours_at(contours)?.to_path_data(tolerance, context)) }
}

/// Writes the contours as JSON, in a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contours_to_json(
    context: *mut acn_context,
    contours: *const acn_contours,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| contours_at(contours)?.to_json(context)) }
}
