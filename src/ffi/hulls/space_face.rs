//! The faces, half-edges and arcs of a space hull.

use super::space_hull::{acn_space_hull, space_hull_at};
use crate::error::error;
use crate::ffi::base::glue::{acn_context, borrow, create, fill, free, guard, nth, offer};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::ffi::graphs::edge::offer_range;
use crate::{FaceKind, FaceType, HullArc, HullEdge, HullFace, Result};

/// A list of stretches of a curve. It never changes, and threads may share it.
pub struct acn_arcs(Vec<HullArc>);

/// Whether a face of a space hull is flat.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_face_kind {
    /// All of the hull that lies in one plane.
    ACN_FACE_PLANAR = 0,
    /// A developable surface, swept by segments: its rulings.
    ACN_FACE_PATCH = 1,
}

/// What holds a face in place: the types I to III. A corner of a spline counts as an end.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_face_type {
    /// A patch whose rulings join smooth points, or a planar face with a smooth point and no end.
    ACN_FACE_TANGENT = 1,
    /// A cone over a cusp, or a polygon of cusps.
    ACN_FACE_CUSPIDAL = 2,
    /// A cone over an end, or a planar face with an end among its vertices.
    ACN_FACE_ENDPOINT = 3,
}

unsafe fn face_at<'a>(hull: *const acn_space_hull, index: usize) -> Result<&'a HullFace> {
    nth(unsafe { space_hull_at(hull) }?.faces().iter(), index, "face")
}

unsafe fn half_edge_at<'a>(hull: *const acn_space_hull, index: usize) -> Result<&'a HullEdge> {
    nth(unsafe { space_hull_at(hull) }?.half_edges().iter(), index, "half-edge")
}

unsafe fn list(indices: &[usize], out: *mut usize, capacity: usize, count: *mut usize) -> Result<()> {
    unsafe {
        if !out.is_null() {
            fill(out, capacity, indices.iter().copied())?;
        }
        offer(count, || indices.len());
    }
    Ok(())
}

unsafe fn offer_arc(arc: &HullArc, member: *mut usize, range: *mut f64, exact: *mut *mut acn_number) {
    unsafe {
        offer(member, || arc.member);
        offer_range(arc.range.each_ref(), range, exact);
    }
}

/// The number of faces, each as large as it can be; 0 for NULL. A flat hull has one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_face_count(hull: *const acn_space_hull) -> usize {
    unsafe { space_hull_at(hull) }.map_or(0, |hull| hull.faces().len())
}

/// Describes a face. `apex` is the vertex that all rulings of a cone share, or ACN_NO_VERTEX. A band
/// has two loops, and so has a flat hull: its front and its back. A cone has one rail, another patch
/// two, and a planar face none. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_face(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    face: usize,
    kind: *mut acn_face_kind,
    face_type: *mut acn_face_type,
    apex: *mut usize,
    loop_count: *mut usize,
    rail_count: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let face = face_at(hull, face)?;
            offer(kind, || match face.kind {
                FaceKind::Planar => acn_face_kind::ACN_FACE_PLANAR,
                FaceKind::Patch => acn_face_kind::ACN_FACE_PATCH,
            });
            offer(face_type, || match face.face_type {
                FaceType::Tangent => acn_face_type::ACN_FACE_TANGENT,
                FaceType::Cuspidal => acn_face_type::ACN_FACE_CUSPIDAL,
                FaceType::Endpoint => acn_face_type::ACN_FACE_ENDPOINT,
            });
            offer(apex, || face.apex.unwrap_or(usize::MAX));
            offer(loop_count, || face.loops.len());
            offer(rail_count, || face.rails.len());
            Ok(())
        })
    }
}

/// Writes the half-edges of one loop of a face in order, to an array with room for `capacity`, and their
/// number. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_face_loop(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    face: usize,
    index: usize,
    half_edges: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            list(nth(face_at(hull, face)?.loops.iter(), index, "loop")?, half_edges, capacity, count)
        })
    }
}

/// Writes the other faces that share an edge with a face likewise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_face_neighbours(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    face: usize,
    faces: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe { guard(context, |_| list(&face_at(hull, face)?.neighbours, faces, capacity, count)) }
}

/// Makes a new list of the arcs that one end of a patch's rulings follows, with the face on its left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_face_rail(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    face: usize,
    index: usize,
    out: *mut *mut acn_arcs,
) -> acn_status {
    unsafe {
        create(context, out, |_| Ok(acn_arcs(nth(face_at(hull, face)?.rails.iter(), index, "rail")?.clone())))
    }
}

/// The number of half-edges, which is twice that of the edges; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_half_edge_count(hull: *const acn_space_hull) -> usize {
    unsafe { space_hull_at(hull) }.map_or(0, |hull| hull.half_edges().len())
}

/// Describes a half-edge: its two vertices, the half-edge that runs the other way, the one that
/// follows it, the face on its left as seen from outside, and 1 for an arc or 0 for a segment. Each
/// output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_half_edge(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    half_edge: usize,
    from: *mut usize,
    to: *mut usize,
    twin: *mut usize,
    next: *mut usize,
    face: *mut usize,
    is_arc: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let edge = half_edge_at(hull, half_edge)?;
            let links =
                [(from, edge.from), (to, edge.to), (twin, edge.twin), (next, edge.next), (face, edge.face)];
            links.into_iter().for_each(|(out, index)| offer(out, || index));
            offer(is_arc, || edge.arc.is_some().into());
            Ok(())
        })
    }
}

/// For a half-edge that is an arc, writes its member and its parameters in the manner of acn_edge_range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_half_edge_arc(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    half_edge: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let arc = half_edge_at(hull, half_edge)?.arc.as_ref();
            let arc = arc.ok_or_else(|| error!(InvalidArgument, "half-edge {half_edge} is a segment"))?;
            offer_arc(arc, member, range, exact);
            Ok(())
        })
    }
}

/// Makes a new list of the stretches of the curve that lie on the boundary, by member and by rising
/// parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_arcs(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    out: *mut *mut acn_arcs,
) -> acn_status {
    unsafe { create(context, out, |context| space_hull_at(hull)?.arcs(context).map(acn_arcs)) }
}

/// Frees a list of arcs. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_arcs_free(arcs: *mut acn_arcs) {
    unsafe { free(arcs) }
}

/// The number of arcs; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_arcs_count(arcs: *const acn_arcs) -> usize {
    unsafe { arcs.as_ref() }.map_or(0, |arcs| arcs.0.len())
}

/// Writes an arc's member and parameters in the manner of acn_edge_range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_arcs_range(
    context: *mut acn_context,
    arcs: *const acn_arcs,
    index: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            offer_arc(nth(borrow(arcs, "the list of arcs")?.0.iter(), index, "arc")?, member, range, exact);
            Ok(())
        })
    }
}
