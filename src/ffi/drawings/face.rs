//! The faces of a plane drawing, and the order of edges around its vertices.

use std::ffi::c_char;

use rug::Rational;

use super::drawing::{acn_drawing, drawing_at};
use crate::error::error;
use crate::ffi::base::glue::{
    acn_context, exact_doubles, exact_texts, fill, guard, nth, offer, produce, required,
};
use crate::ffi::base::status::acn_status;
use crate::{Context, Face, HalfEdge, Place, Result};

/// What a point lies on or in.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_place {
    ACN_PLACE_VERTEX = 0,
    ACN_PLACE_EDGE = 1,
    ACN_PLACE_FACE = 2,
}

unsafe fn face_at<'a>(drawing: *const acn_drawing, face: usize, context: &Context) -> Result<&'a Face> {
    nth(unsafe { drawing_at(drawing) }?.embedding(context)?.faces().iter(), face, "face")
}

/// Writes the length of a list, and the list itself unless `items` is NULL.
unsafe fn list(
    context: *mut acn_context,
    (items, capacity, count): (*mut usize, usize, *mut usize),
    find: impl FnOnce(&Context) -> Result<Vec<usize>>,
) -> acn_status {
    unsafe {
        produce(context, count, |context| {
            let found = find(context)?;
            if !items.is_null() {
                fill(items, capacity, found.iter().copied())?;
            }
            Ok(found.len())
        })
    }
}

fn numbers(halves: &[HalfEdge]) -> Vec<usize> {
    halves.iter().map(|half| half.number()).collect()
}

/// Writes the half-edges that leave a vertex, counter-clockwise. Half-edge 2e runs along edge e, and
/// 2e + 1 against it. `count` gets their number; `halves` is NULL, or has room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_rotation(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    vertex: usize,
    halves: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        list(context, (halves, capacity, count), |context| {
            let drawing = drawing_at(drawing)?;
            Ok(numbers(drawing.embedding(context)?.rotation(nth(
                0..drawing.topology().vertices().len(),
                vertex,
                "vertex",
            )?)))
        })
    }
}

/// Writes the number of faces of a plane curve. Face 0 is unbounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_face_count(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |context| Ok(drawing_at(drawing)?.embedding(context)?.faces().len())) }
}

/// Writes the face to the left of a half-edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_left_face(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    half: usize,
    out: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, out, |context| {
            let drawing = drawing_at(drawing)?;
            let half = nth(0..2 * drawing.topology().edges().len(), half, "half-edge")?;
            Ok(drawing.embedding(context)?.left_face(HalfEdge::new(half / 2, half.is_multiple_of(2))))
        })
    }
}

/// Writes whether a face is bounded, and its number of holes. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_face_shape(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    face: usize,
    is_bounded: *mut i32,
    holes: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let face = face_at(drawing, face, context)?;
            offer(is_bounded, || face.is_bounded.into());
            offer(holes, || face.holes.len());
            Ok(())
        })
    }
}

/// Writes the half-edges of one boundary of a face, which lies to their left, in the manner of
/// acn_drawing_rotation. Boundary 0 is the outer one, which is empty outside a bounded curve; the
/// holes follow from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_face_boundary(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    face: usize,
    boundary: usize,
    halves: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        list(context, (halves, capacity, count), |context| {
            let face = face_at(drawing, face, context)?;
            Ok(numbers(nth([&face.outer].into_iter().chain(&face.holes), boundary, "boundary")?))
        })
    }
}

/// Writes the isolated vertices in a face, likewise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_face_isolated_points(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    face: usize,
    vertices: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        list(context, (vertices, capacity, count), |context| {
            Ok(face_at(drawing, face, context)?.isolated.clone())
        })
    }
}

/// Writes how often the curve winds counter-clockwise around a face. A curve that is not closed
/// gives ACN_INVALID_INPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_face_winding_number(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    face: usize,
    out: *mut i64,
) -> acn_status {
    unsafe { produce(context, out, |context| winding_number(face_at(drawing, face, context)?)) }
}

pub(super) fn winding_number(face: &Face) -> Result<i64> {
    face.winding.ok_or_else(|| error!(InvalidInput, "the curve is not closed, so it has no winding numbers"))
}

pub(super) fn place_and_index(place: Place) -> (acn_place, usize) {
    match place {
        Place::Vertex(index) => (acn_place::ACN_PLACE_VERTEX, index),
        Place::Edge(index) => (acn_place::ACN_PLACE_EDGE, index),
        Place::Face(index) => (acn_place::ACN_PLACE_FACE, index),
    }
}

unsafe fn locate(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    point: impl FnOnce() -> Result<Vec<Rational>>,
    place: *mut acn_place,
    index: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, index, |context| {
            let place = required(place, "the output")?;
            let (kind, index) = place_and_index(drawing_at(drawing)?.locate(&point()?, context)?);
            place.write(kind);
            Ok(index)
        })
    }
}

/// Writes the vertex, edge or face at a point with two coordinates. This is decided exactly on the
/// curve itself, and not on the polylines.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_locate(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    point: *const f64,
    place: *mut acn_place,
    index: *mut usize,
) -> acn_status {
    unsafe { locate(context, drawing, || exact_doubles(point, 2, "point"), place, index) }
}

/// Like acn_drawing_locate, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_locate_strings(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    point: *const *const c_char,
    place: *mut acn_place,
    index: *mut usize,
) -> acn_status {
    unsafe { locate(context, drawing, || exact_texts(point, 2, "point"), place, index) }
}
