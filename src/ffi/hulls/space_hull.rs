//! Convex hulls of space curves: their vertices, measures and questions.

use std::ffi::c_char;

use rug::Rational;

use super::hull::{acn_location, offer_measure};
use crate::error::error;
use crate::ffi::base::glue::{
    acn_context, borrow, create, create_string, exact, exact_doubles, exact_texts, fill, free, guard, nth,
    offer, produce, text,
};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::graphs::topology::detail;
use crate::ffi::graphs::vertex::coordinate;
use crate::{HullPoint, Result, SpaceHull};

/// The convex hull of a space curve. It never changes, and threads may share it.
pub struct acn_space_hull(SpaceHull);

pub(super) unsafe fn space_hull_at<'a>(hull: *const acn_space_hull) -> Result<&'a SpaceHull> {
    Ok(&unsafe { borrow(hull, "the hull") }?.0)
}

unsafe fn vertex_at<'a>(hull: *const acn_space_hull, index: usize) -> Result<&'a HullPoint> {
    nth(unsafe { space_hull_at(hull) }?.vertices().iter(), index, "vertex")
}

/// Computes the convex hull of the points that a space curve traces, and of their limits. A pole
/// gives ACN_UNBOUNDED, and faces that cannot be proved give ACN_UNCERTIFIED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_space_hull(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_space_hull,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.space_hull(context).map(acn_space_hull)) }
}

/// Frees a space hull. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_free(hull: *mut acn_space_hull) {
    unsafe { free(hull) }
}

/// 0 if the hull is a point or NULL, 1 if it is a segment, 2 if it is flat, and otherwise 3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_dimension(hull: *const acn_space_hull) -> usize {
    unsafe { space_hull_at(hull) }.map_or(0, SpaceHull::dimension)
}

/// The number of ends of edges and apexes of cones; 0 for NULL. A point has one, and a segment two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_vertex_count(hull: *const acn_space_hull) -> usize {
    unsafe { space_hull_at(hull) }.map_or(0, |hull| hull.vertices().len())
}

/// Writes the point of a vertex, in the manner of acn_vertex_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_point(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    vertex: usize,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { guard(context, |_| fill(point, capacity, vertex_at(hull, vertex)?.point.doubles())) }
}

/// Makes a new number of one coordinate of that point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_coordinate(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    vertex: usize,
    axis: usize,
    out: *mut *mut acn_number,
) -> acn_status {
    unsafe { create(context, out, |_| coordinate(&vertex_at(hull, vertex)?.point, axis)) }
}

unsafe fn offer_parameter(point: &HullPoint, member: *mut usize, t: *mut f64, exact: *mut *mut acn_number) {
    unsafe {
        offer(member, || point.member);
        acn_number::from(&point.parameter).offer(t, exact);
    }
}

/// Writes a member and its parameter at that point, in the manner of acn_vertex_parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_parameter(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    vertex: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| vertex_at(hull, vertex).map(|point| offer_parameter(point, member, t, exact)))
    }
}

/// Writes the volume, within a relative error of 1e-9, and doubles that are proved to enclose it.
/// Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_volume(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            space_hull_at(hull)
                .map(|hull| offer_measure((hull.volume(), hull.volume_enclosure()), value, lo, hi))
        })
    }
}

/// Writes the area of the faces likewise. That of a flat hull counts once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_area(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            space_hull_at(hull).map(|hull| offer_measure((hull.area(), hull.area_enclosure()), value, lo, hi))
        })
    }
}

/// Writes the length of the rim likewise; for a segment, twice its length. A hull with volume gives
/// ACN_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_perimeter(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let hull = space_hull_at(hull)?;
            let measure = hull.perimeter().zip(hull.perimeter_enclosure());
            let measure = measure.ok_or_else(|| error!(InvalidArgument, "a hull with volume has no rim"))?;
            offer_measure(measure, value, lo, hi);
            Ok(())
        })
    }
}

/// Writes where a point with `count` coordinates lies, decided exactly. A hull without volume has no
/// inside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_locate(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    point: *const f64,
    count: usize,
    out: *mut acn_location,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            space_hull_at(hull)?.locate(&exact_doubles(point, count, "point")?, context).map(Into::into)
        })
    }
}

/// Like acn_space_hull_locate, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_locate_strings(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    point: *const *const c_char,
    count: usize,
    out: *mut acn_location,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            space_hull_at(hull)?.locate(&exact_texts(point, count, "point")?, context).map(Into::into)
        })
    }
}

unsafe fn ruling(
    context: *mut acn_context,
    (hull, half_edge): (*const acn_space_hull, usize),
    at: impl FnOnce() -> Result<Rational>,
    (point, capacity): (*mut f64, usize),
    (member, t, exact): (*mut usize, *mut f64, *mut *mut acn_number),
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let hull = space_hull_at(hull)?;
            nth(hull.half_edges().iter(), half_edge, "half-edge")?;
            let end = hull.ruling(half_edge, &at()?, context)?;
            fill(point, capacity, end.point.doubles())?;
            offer_parameter(&end, member, t, exact);
            Ok(())
        })
    }
}

/// Finds the far end of the ruling that leaves a half-edge into its patch, at the parameter `at` of
/// its arc. Writes that end in the manner of acn_space_hull_point and acn_space_hull_parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_ruling(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    half_edge: usize,
    at: f64,
    point: *mut f64,
    capacity: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    let at = || self::exact(at, "the parameter");
    unsafe { ruling(context, (hull, half_edge), at, (point, capacity), (member, t, exact)) }
}

/// Like acn_space_hull_ruling, with an exact number as a string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_ruling_string(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    half_edge: usize,
    at: *const c_char,
    point: *mut f64,
    capacity: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        let at = || crate::parse_rational(text(at, "the parameter")?);
        ruling(context, (hull, half_edge), at, (point, capacity), (member, t, exact))
    }
}

/// Like acn_topology_to_json, for a space hull.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_to_json(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    digits: usize,
    exact: i32,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| space_hull_at(hull)?.to_json(detail(digits, exact), context))
    }
}
