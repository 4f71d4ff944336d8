//! Arcs, polylines, paths, circles and ellipses.

use std::ffi::c_char;

use super::curve::acn_curve;
use super::spline::{control_points, strided};
use crate::curve::check_dimension_limit;
use crate::error::ensure;
use crate::ffi::base::fill::fill_rule;
use crate::ffi::base::glue::{acn_context, array, create, text};
use crate::ffi::base::status::acn_status;
use crate::limits::MAX_COUNT;
use crate::{Curve, Result};

unsafe fn plane_point(point: *const f64, name: &str) -> Result<[f64; 2]> {
    unsafe { array(point, 2, name) }.map(|point| [point[0], point[1]])
}

/// Makes the circular arc from the plane point `start` to `end`, with its parameter in [0, 1]. The bulge
/// is tan(angle/4), positive counter-clockwise, as in DXF; 0 gives a segment. Nothing is rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_arc(
    context: *mut acn_context,
    start: *const f64,
    end: *const f64,
    bulge: f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Curve::arc([plane_point(start, "start")?, plane_point(end, "end")?], bulge, context)
                .map(acn_curve)
        })
    }
}

/// Makes a polyline through points as for acn_curve_bezier, with side i over [i, i + 1]. It has
/// `count` - 1 sides, or if `closed` is not 0 one more, back to the first point.
///
/// In the plane, side i may be an arc with the bulge `bulges[i * bulge_stride]`; `bulges` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_polyline(
    context: *mut acn_context,
    dimension: usize,
    count: usize,
    points: *const f64,
    stride: usize,
    bulges: *const f64,
    bulge_stride: usize,
    closed: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let points =
                control_points(context, [dimension, count], (points, stride), (std::ptr::null(), 0))?;
            let sides = count.saturating_sub(usize::from(closed == 0));
            let bulges = (!bulges.is_null()).then(|| strided(bulges, [sides, 1, bulge_stride], "bulges"));
            Curve::polyline(&points, bulges.transpose()?.as_ref(), closed != 0, context).map(acn_curve)
        })
    }
}

/// Makes the curve that SVG path data draws, with segment i over [i, i + 1]. `fill` is an acn_fill.
///
/// Relative decimals are summed exactly, and each point is rounded once, to the nearest double. An `A` keeps
/// its ends. With equal radii it is a circular arc with a rounded bulge, and otherwise up to four conics.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_path(
    context: *mut acn_context,
    data: *const c_char,
    fill: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Curve::path(text(data, "the path data")?, fill_rule(fill)?, context).map(acn_curve)
        })
    }
}

/// Like acn_curve_path, from one letter for each command, as in "MLQZ", and the `count` numbers of all
/// commands in order. A number stands for its shortest decimal, so the points of M, L, Q and C are kept
/// bit for bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_path_from_commands(
    context: *mut acn_context,
    commands: *const c_char,
    numbers: *const f64,
    count: usize,
    fill: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            ensure!(count <= 2 * MAX_COUNT, Limit, "{count} numbers are past the limit of {}", 2 * MAX_COUNT);
            let (commands, numbers) = (text(commands, "the commands")?, array(numbers, count, "numbers")?);
            Curve::path_from_commands(commands, numbers, fill_rule(fill)?, context).map(acn_curve)
        })
    }
}

/// Makes exactly the circle around a plane point. It is a closed polyline of two half circles, which
/// starts at the angle 0 and runs counter-clockwise over [0, 2].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_circle(
    context: *mut acn_context,
    centre: *const f64,
    radius: f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Curve::circle(plane_point(centre, "the centre")?, radius, context).map(acn_curve)
        })
    }
}

/// Makes exactly the ellipse centre + cos θ · first_axis + sin θ · second_axis; each array has `dimension`
/// entries. It is a periodic NURBS over [0, 4], with θ = 90° · t at each whole t.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_ellipse(
    context: *mut acn_context,
    dimension: usize,
    centre: *const f64,
    first_axis: *const f64,
    second_axis: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            check_dimension_limit(dimension)?;
            let vector = |values, name| array(values, dimension, name);
            let axes = [vector(first_axis, "the first axis")?, vector(second_axis, "the second axis")?];
            Curve::ellipse(vector(centre, "the centre")?, axes, context).map(acn_curve)
        })
    }
}

/// Makes the arc around a plane point from one angle to another, in degrees; clockwise if the second is less.
///
/// Its ends and its bulge are the true ones, rounded to the nearest double, so arcs of one circle that share
/// an angle share that end. Up to 270° it is an arc, and beyond that a polyline of two equal sides. From
/// 360° on it is the whole circle, which closes exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_arc_from_angles(
    context: *mut acn_context,
    centre: *const f64,
    radius: f64,
    start_degrees: f64,
    end_degrees: f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let centre = plane_point(centre, "the centre")?;
            Curve::arc_from_angles(centre, radius, [start_degrees, end_degrees], context).map(acn_curve)
        })
    }
}
