//! Convex hulls of plane curves.

use std::ffi::c_char;

use rug::Rational;

use crate::error::error;
use crate::ffi::base::glue::{
    acn_context, borrow, create, create_string, exact_doubles, exact_texts, fill, free, guard, handle, nth,
    offer, produce, required, text,
};
use crate::ffi::base::number::{acn_number, offer_interval};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::graphs::edge::offer_range;
use crate::ffi::graphs::topology::{detail, tier_count};
use crate::ffi::graphs::vertex::coordinate;
use crate::{BoundaryPiece, Context, Hull, HullPoint, Location, Result, SegmentType};

/// The convex hull of a curve. It never changes, and threads may share it.
pub struct acn_hull(Hull);

/// A list of plane points. It never changes, and threads may share it.
pub struct acn_polygon(Vec<[f64; 2]>);

/// What a piece of a hull's boundary is. Segments have the types I to VI, by what they connect; a
/// corner of a spline counts as an end.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_piece_kind {
    /// A part of the curve that is not straight.
    ACN_PIECE_ARC = 0,
    /// Tangent at two smooth points.
    ACN_PIECE_BITANGENT = 1,
    ACN_PIECE_CUSP_TO_CURVE = 2,
    ACN_PIECE_CUSP_TO_CUSP = 3,
    ACN_PIECE_END_TO_CURVE = 4,
    ACN_PIECE_END_TO_CUSP = 5,
    ACN_PIECE_END_TO_END = 6,
}

/// Where a point lies relative to a hull.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_location {
    ACN_INSIDE = 0,
    /// On the boundary, which is all of a hull without area.
    ACN_ON_BOUNDARY = 1,
    ACN_OUTSIDE = 2,
}

pub(crate) unsafe fn hull_at<'a>(hull: *const acn_hull) -> Result<&'a Hull> {
    Ok(&unsafe { borrow(hull, "the hull") }?.0)
}

unsafe fn point_at<'a>(hull: *const acn_hull, index: usize) -> Result<&'a HullPoint> {
    nth(unsafe { hull_at(hull) }?.points().iter(), index, "point")
}

unsafe fn piece_at<'a>(hull: *const acn_hull, index: usize) -> Result<&'a BoundaryPiece> {
    nth(unsafe { hull_at(hull) }?.boundary().iter(), index, "piece")
}

/// Computes the convex hull of the points that a plane curve traces, and of their limits. A pole
/// gives ACN_UNBOUNDED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_hull(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_hull,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.hull(context).map(acn_hull)) }
}

/// Frees a hull. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_free(hull: *mut acn_hull) {
    unsafe { free(hull) }
}

/// 0 if the hull is a point or NULL, 1 if it is a segment, and otherwise 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_dimension(hull: *const acn_hull) -> usize {
    unsafe { hull.as_ref() }.map_or(0, |hull| hull.0.dimension())
}

/// The number of pieces of the boundary; 0 for NULL. They run counter-clockwise, piece i from point
/// i to the next, and the last back to point 0. A segment is there twice, and a point has no piece.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_piece_count(hull: *const acn_hull) -> usize {
    unsafe { hull.as_ref() }.map_or(0, |hull| hull.0.boundary().len())
}

/// Writes what a piece is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_piece_kind(
    context: *mut acn_context,
    hull: *const acn_hull,
    piece: usize,
    out: *mut acn_piece_kind,
) -> acn_status {
    let kind = |_: &_| {
        Ok(match unsafe { piece_at(hull, piece) }? {
            BoundaryPiece::Arc { .. } => acn_piece_kind::ACN_PIECE_ARC,
            BoundaryPiece::Segment(SegmentType::Bitangent) => acn_piece_kind::ACN_PIECE_BITANGENT,
            BoundaryPiece::Segment(SegmentType::CuspToCurve) => acn_piece_kind::ACN_PIECE_CUSP_TO_CURVE,
            BoundaryPiece::Segment(SegmentType::CuspToCusp) => acn_piece_kind::ACN_PIECE_CUSP_TO_CUSP,
            BoundaryPiece::Segment(SegmentType::EndToCurve) => acn_piece_kind::ACN_PIECE_END_TO_CURVE,
            BoundaryPiece::Segment(SegmentType::EndToCusp) => acn_piece_kind::ACN_PIECE_END_TO_CUSP,
            BoundaryPiece::Segment(SegmentType::EndToEnd) => acn_piece_kind::ACN_PIECE_END_TO_END,
        })
    };
    unsafe { produce(context, out, kind) }
}

/// For a piece that is an arc, writes its member and its parameters in the manner of acn_edge_range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_arc(
    context: *mut acn_context,
    hull: *const acn_hull,
    piece: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let BoundaryPiece::Arc { member: owner, range: ends } = piece_at(hull, piece)? else {
                return Err(error!(InvalidArgument, "piece {piece} is a segment"));
            };
            offer(member, || *owner);
            offer_range(ends.each_ref(), range, exact);
            Ok(())
        })
    }
}

/// Writes the point at which a piece starts, in the manner of acn_vertex_point. Point 0 always exists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_point(
    context: *mut acn_context,
    hull: *const acn_hull,
    index: usize,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { guard(context, |_| fill(point, capacity, point_at(hull, index)?.point.doubles())) }
}

/// Makes a new number of one coordinate of that point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_coordinate(
    context: *mut acn_context,
    hull: *const acn_hull,
    index: usize,
    axis: usize,
    out: *mut *mut acn_number,
) -> acn_status {
    unsafe { create(context, out, |_| coordinate(&point_at(hull, index)?.point, axis)) }
}

/// Writes a member and its parameter at that point, in the manner of acn_vertex_parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_parameter(
    context: *mut acn_context,
    hull: *const acn_hull,
    index: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let point = point_at(hull, index)?;
            offer(member, || point.member);
            acn_number::from(&point.parameter).offer(t, exact);
            Ok(())
        })
    }
}

/// Writes the area, within a relative error of 1e-9, and doubles that are proved to enclose it.
/// Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_area(
    context: *mut acn_context,
    hull: *const acn_hull,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            hull_at(hull).map(|hull| offer_measure((hull.area(), hull.area_enclosure()), value, lo, hi))
        })
    }
}

/// Writes the length of the boundary likewise; for a segment, twice its length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_perimeter(
    context: *mut acn_context,
    hull: *const acn_hull,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            hull_at(hull)
                .map(|hull| offer_measure((hull.perimeter(), hull.perimeter_enclosure()), value, lo, hi))
        })
    }
}

pub(crate) unsafe fn offer_measure(
    (double, bounds): (f64, crate::Interval),
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) {
    unsafe {
        offer(value, || double);
        offer_interval(bounds, lo, hi);
    }
}

impl From<Location> for acn_location {
    fn from(location: Location) -> Self {
        match location {
            Location::Inside => Self::ACN_INSIDE,
            Location::Boundary => Self::ACN_ON_BOUNDARY,
            Location::Outside => Self::ACN_OUTSIDE,
        }
    }
}

fn location(hull: &Hull, point: &[Rational], context: &Context) -> Result<acn_location> {
    hull.locate(point, context).map(Into::into)
}

/// Writes where a point with `count` coordinates lies, decided exactly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_locate(
    context: *mut acn_context,
    hull: *const acn_hull,
    point: *const f64,
    count: usize,
    out: *mut acn_location,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            location(hull_at(hull)?, &exact_doubles(point, count, "point")?, context)
        })
    }
}

/// Like acn_hull_locate, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_locate_strings(
    context: *mut acn_context,
    hull: *const acn_hull,
    point: *const *const c_char,
    count: usize,
    out: *mut acn_location,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            location(hull_at(hull)?, &exact_texts(point, count, "point")?, context)
        })
    }
}

/// Makes two new convex polygons, counter-clockwise: `inner` lies in the hull, `outer` holds it, and
/// they are within `tolerance` of each other. If doubles are too coarse for that, the status is
/// ACN_PRECISION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_polygons(
    context: *mut acn_context,
    hull: *const acn_hull,
    tolerance: f64,
    inner: *mut *mut acn_polygon,
    outer: *mut *mut acn_polygon,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let (inner, outer) = (required(inner, "inner")?, required(outer, "outer")?);
            let polygons = hull_at(hull)?.polygons(tolerance, context)?;
            inner.write(handle(acn_polygon(polygons.inner)));
            outer.write(handle(acn_polygon(polygons.outer)));
            Ok(())
        })
    }
}

/// Frees a polygon. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polygon_free(polygon: *mut acn_polygon) {
    unsafe { free(polygon) }
}

/// The number of points; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polygon_point_count(polygon: *const acn_polygon) -> usize {
    unsafe { polygon.as_ref() }.map_or(0, |polygon| polygon.0.len())
}

/// x and y of each point, in an array that belongs to the polygon; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polygon_points(polygon: *const acn_polygon) -> *const f64 {
    unsafe { polygon.as_ref() }.map_or(std::ptr::null(), |polygon| polygon.0.as_ptr().cast())
}

/// Like acn_topology_tier_count, for a hull.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_tier_count(
    context: *mut acn_context,
    hull: *const acn_hull,
    name: *const c_char,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| tier_count(hull_at(hull)?.tiers(), text(name, "the name")?)) }
}

/// Like acn_topology_to_json, for a hull.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_hull_to_json(
    context: *mut acn_context,
    hull: *const acn_hull,
    digits: usize,
    exact: i32,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| hull_at(hull)?.to_json(detail(digits, exact), context)) }
}
