//! Reading all polylines or all faces in one call, and locating many points.

use super::drawing::{acn_drawing, check_is_in_doubles, drawing_at, polylines};
use super::face::{acn_place, place_and_index, winding_number};
use crate::error::ensure;
use crate::ffi::base::glue::{acn_context, fill, guard, produce, required};
use crate::ffi::base::status::acn_status;
use crate::ffi::base::table::Table;
use crate::ffi::curves::spline::strided;
use crate::limits::MAX_COUNT;
use crate::{Face, Real, Result};

/// Bytes that locating one point takes: its doubles, its exact numbers, and its place twice.
const BYTES_PER_POINT: usize = 48 + 2 * size_of::<Real>();

/// Writes the number of points of each edge's polyline to an array with room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_polyline_sizes(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    sizes: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let drawing = drawing_at(drawing)?;
            let dimension = drawing.topology().dimension();
            fill(sizes, capacity, polylines(drawing)?.map(|line| line.len() / dimension))
        })
    }
}

/// Writes the coordinates of all polylines, one after the other, in the manner of acn_polyline_points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_polylines(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    points: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let drawing = drawing_at(drawing)?;
            check_is_in_doubles(drawing)?;
            let (table, count) = Table::new(polylines(drawing)?.flatten(), capacity, false)?;
            if count > 0 {
                table.column(required(points, "the output")?.as_ptr(), Real::to_f64);
            }
            Ok(())
        })
    }
}

/// Writes one entry for each face to each array that is not NULL, and has room for `capacity`: what
/// acn_face_shape gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_faces(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    is_bounded: *mut i32,
    holes: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let table = Table::sized(drawing_at(drawing)?.embedding(context)?.faces().iter(), capacity)?;
            table.column(is_bounded, |face| face.is_bounded.into());
            table.column(holes, |face| face.holes.len());
            Ok(())
        })
    }
}

/// Likewise for each half-edge, of which there are twice as many as edges: the half-edge, the face to its
/// left, and the boundary of that face as for acn_face_boundary. They come face after face and boundary
/// after boundary, each in the order of travel.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_boundaries(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    halves: *mut usize,
    faces: *mut usize,
    boundaries: *mut usize,
    capacity: usize,
) -> acn_status {
    fn of_face((index, face): (usize, &Face)) -> impl Iterator<Item = [usize; 3]> + Clone {
        let cycles = [&face.outer].into_iter().chain(&face.holes).enumerate();
        cycles
            .flat_map(move |(boundary, cycle)| cycle.iter().map(move |half| [half.number(), index, boundary]))
    }
    unsafe {
        guard(context, |context| {
            let all = drawing_at(drawing)?.embedding(context)?.faces();
            let table = Table::sized(all.iter().enumerate().flat_map(of_face), capacity)?;
            for (column, out) in [halves, faces, boundaries].into_iter().enumerate() {
                table.column(out, |row| row[column]);
            }
            Ok(())
        })
    }
}

/// Likewise for each isolated vertex, face after face: the vertex and its face. `count` gets the number of
/// entries. If both arrays are NULL, the capacity does not matter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_isolated_points(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    vertices: *mut usize,
    faces: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, count, |context| {
            let all = drawing_at(drawing)?.embedding(context)?.faces().iter().enumerate();
            let rows = all.flat_map(|(index, face)| face.isolated.iter().map(move |&vertex| (vertex, index)));
            let (table, count) = Table::new(rows, capacity, vertices.is_null() && faces.is_null())?;
            table.column(vertices, |(vertex, _)| vertex);
            table.column(faces, |(_, face)| face);
            Ok(count)
        })
    }
}

/// Writes what acn_face_winding_number gives for each face to an array with room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_winding_numbers(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    windings: *mut i64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let faces = drawing_at(drawing)?.embedding(context)?.faces();
            let all: Vec<i64> = faces.iter().map(winding_number).collect::<Result<_>>()?;
            fill(windings, capacity, all.into_iter())
        })
    }
}

/// Like acn_drawing_locate for `count` points, on the context's threads and in logarithmic time each. Point i
/// starts at `points[i * stride]`, and a stride of 0 means 2. Each output is NULL, or has `count` entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_locate_points(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    count: usize,
    points: *const f64,
    stride: usize,
    places: *mut acn_place,
    indices: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            ensure!(count <= MAX_COUNT, Limit, "{count} points are past the limit of {MAX_COUNT}");
            let drawing = drawing_at(drawing)?;
            let found = context.run(|work| {
                work.afford((count * BYTES_PER_POINT) as f64, "locating the points")?;
                let given = strided(points, [count, 2, stride], "points")?;
                given.validate(|i| format!("points[{}][{}]", i / 2, i % 2))?;
                let points =
                    given.doubles().as_chunks::<2>().0.iter().map(|point| point.map(Real::from_double));
                drawing.arrangement(work)?.locate(&points.collect::<Vec<_>>(), work)
            })?;
            let table = Table::sized(found.iter().copied().map(place_and_index), count)?;
            table.column(places, |(place, _)| place);
            table.column(indices, |(_, index)| index);
            Ok(())
        })
    }
}
