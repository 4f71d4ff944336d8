//! Measures of regions, and exact questions about them and about outlines.

use super::contours::acn_contours;
use super::region::{acn_region, region_at};
use crate::error::{ensure, error};
use crate::ffi::base::glue::{acn_context, array, create, fill, guard, nth, offer, produce};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::hulls::hull::acn_location;
use crate::{Context, FaultKind, Keep, Location, Measure, Relation, Result};

/// How a region lies against another.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_relation {
    /// They have no point in common. So it is if either is empty.
    ACN_RELATION_DISJOINT = 0,
    /// They have only points of their boundaries in common.
    ACN_RELATION_TOUCHES = 1,
    /// They share some area, and each has some of its own.
    ACN_RELATION_OVERLAPS = 2,
    /// It has all of the other, and more. The boundaries may touch.
    ACN_RELATION_CONTAINS = 3,
    /// The other has all of it, and more.
    ACN_RELATION_WITHIN = 4,
    ACN_RELATION_EQUALS = 5,
}

/// What is wrong with an outline, in the order in which it is looked for.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_fault_kind {
    ACN_FAULT_NONE = 0,
    /// A segment ends where no other does.
    ACN_FAULT_GAP = 1,
    /// A segment is a single point.
    ACN_FAULT_POINT = 2,
    /// A stretch is traced more than once.
    ACN_FAULT_OVERLAP = 3,
    ACN_FAULT_CROSSING = 4,
    /// A segment runs against the next one, an outer loop clockwise, or a hole counter-clockwise.
    ACN_FAULT_DIRECTION = 5,
}

unsafe fn measure(
    context: *mut acn_context,
    [value, lo, hi]: [*mut f64; 3],
    find: impl FnOnce(&Context) -> Result<Measure>,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let found = find(context)?;
            offer(value, || found.value);
            offer(lo, || found.enclosure.lo);
            offer(hi, || found.enclosure.hi);
            Ok(())
        })
    }
}

/// Writes the area inside the loops, and doubles that are proved to enclose it. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_area(
    context: *mut acn_context,
    region: *const acn_region,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe { measure(context, [value, lo, hi], |_| Ok(region_at(region)?.area())) }
}

/// Writes the length of all loops, likewise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_perimeter(
    context: *mut acn_context,
    region: *const acn_region,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe { measure(context, [value, lo, hi], |context| region_at(region)?.perimeter(context)) }
}

/// Writes coordinate 0 or 1 of the centre of its area, likewise. An empty region gives ACN_INVALID_INPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_centroid(
    context: *mut acn_context,
    region: *const acn_region,
    axis: usize,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        measure(context, [value, lo, hi], |context| {
            let (axis, centroid) = (nth(0..2, axis, "axis")?, region_at(region)?.centroid(context)?);
            Ok(centroid.ok_or_else(|| error!(InvalidInput, "an empty region has no centroid"))?[axis])
        })
    }
}

/// Writes which side each of `count` points is on, exactly. `points` has x and y of each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_locate(
    context: *mut acn_context,
    region: *const acn_region,
    points: *const f64,
    count: usize,
    locations: *mut acn_location,
    capacity: usize,
) -> acn_status {
    let convert = |location| match location {
        Location::Inside => acn_location::ACN_INSIDE,
        Location::Boundary => acn_location::ACN_ON_BOUNDARY,
        Location::Outside => acn_location::ACN_OUTSIDE,
    };
    unsafe {
        guard(context, |context| {
            ensure!(
                count <= capacity,
                InvalidArgument,
                "the output has room for {capacity} entries, and needs {count}"
            );
            let found =
                region_at(region)?.locate(array(points.cast::<[f64; 2]>(), count, "points")?, context)?;
            fill(locations, capacity, found.into_iter().map(convert))
        })
    }
}

/// Writes how a region lies against another, exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_relation(
    context: *mut acn_context,
    region: *const acn_region,
    other: *const acn_region,
    out: *mut acn_relation,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            Ok(match region_at(region)?.relation(region_at(other)?, context)? {
                Relation::Disjoint => acn_relation::ACN_RELATION_DISJOINT,
                Relation::Touches => acn_relation::ACN_RELATION_TOUCHES,
                Relation::Overlaps => acn_relation::ACN_RELATION_OVERLAPS,
                Relation::Contains => acn_relation::ACN_RELATION_CONTAINS,
                Relation::Within => acn_relation::ACN_RELATION_WITHIN,
                Relation::Equals => acn_relation::ACN_RELATION_EQUALS,
            })
        })
    }
}

/// Computes the stretches of a bounded plane curve that lie in a region or along its boundary; or the
/// others, if `keep_outside` is not 0. They are found exactly, and only their ends are rounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_region_clip(
    context: *mut acn_context,
    region: *const acn_region,
    curve: *const acn_curve,
    keep_outside: i32,
    out: *mut *mut acn_contours,
) -> acn_status {
    let keep = if keep_outside == 0 { Keep::Inside } else { Keep::Outside };
    unsafe {
        create(context, out, |context| {
            Ok(acn_contours(region_at(region)?.clip(curve_at(curve)?, keep, context)?.into()))
        })
    }
}

/// Writes the first fault that keeps a plane curve from being the boundary of a region as it stands, found
/// exactly. Loops may touch. Unless it is ACN_FAULT_NONE, also writes the two coordinates of its place, the
/// first member there, and that member's parameter; each of those outputs may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_outline_fault(
    context: *mut acn_context,
    curve: *const acn_curve,
    kind: *mut acn_fault_kind,
    point: *mut f64,
    member: *mut usize,
    t: *mut f64,
) -> acn_status {
    unsafe {
        produce(context, kind, |context| {
            let Some(fault) = curve_at(curve)?.outline_fault(context)? else {
                return Ok(acn_fault_kind::ACN_FAULT_NONE);
            };
            offer(point.cast(), || fault.point);
            offer(member, || fault.member);
            offer(t, || fault.parameter);
            Ok(match fault.kind {
                FaultKind::Gap => acn_fault_kind::ACN_FAULT_GAP,
                FaultKind::Point => acn_fault_kind::ACN_FAULT_POINT,
                FaultKind::Overlap => acn_fault_kind::ACN_FAULT_OVERLAP,
                FaultKind::Crossing => acn_fault_kind::ACN_FAULT_CROSSING,
                FaultKind::Direction => acn_fault_kind::ACN_FAULT_DIRECTION,
            })
        })
    }
}
