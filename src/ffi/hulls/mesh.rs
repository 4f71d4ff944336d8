//! Meshes of space hulls, and bisecant curves with their surfaces.

use std::ffi::c_char;

use super::space_hull::{acn_space_hull, space_hull_at};
use crate::ffi::base::glue::{acn_context, borrow, create, create_string, free, text};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::{Bisecant, Mesh, Result};

/// Triangles in space. It never changes, and threads may share it.
pub struct acn_mesh(Mesh);

/// The polynomial G(s, t) that vanishes where the tangents of a curve at s and at t lie in one plane.
/// It never changes, and threads may share it.
pub struct acn_bisecant(Bisecant);

unsafe fn mesh_at<'a>(mesh: *const acn_mesh) -> Result<&'a Mesh> {
    Ok(&unsafe { borrow(mesh, "the mesh") }?.0)
}

unsafe fn bisecant_at<'a>(bisecant: *const acn_bisecant) -> Result<&'a Bisecant> {
    Ok(&unsafe { borrow(bisecant, "the bisecant curve") }?.0)
}

/// Makes a new mesh: a triangulated sphere that is proved to be within `tolerance` of the boundary.
/// If doubles are too coarse for that, the status is ACN_PRECISION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_space_hull_mesh(
    context: *mut acn_context,
    hull: *const acn_space_hull,
    tolerance: f64,
    out: *mut *mut acn_mesh,
) -> acn_status {
    unsafe { create(context, out, |context| space_hull_at(hull)?.mesh(tolerance, context).map(acn_mesh)) }
}

/// Frees a mesh. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_free(mesh: *mut acn_mesh) {
    unsafe { free(mesh) }
}

/// The number of vertices; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_vertex_count(mesh: *const acn_mesh) -> usize {
    unsafe { mesh_at(mesh) }.map_or(0, |mesh| mesh.vertices.len())
}

/// x, y and z of each vertex, in an array that belongs to the mesh; NULL for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_vertices(mesh: *const acn_mesh) -> *const f64 {
    unsafe { mesh_at(mesh) }.map_or(std::ptr::null(), |mesh| mesh.vertices.as_ptr().cast())
}

/// The number of triangles; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_triangle_count(mesh: *const acn_mesh) -> usize {
    unsafe { mesh_at(mesh) }.map_or(0, |mesh| mesh.triangles.len())
}

/// The three vertices of each triangle, in an array that belongs to the mesh; NULL for NULL. On a
/// hull they run counter-clockwise as seen from outside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_triangles(mesh: *const acn_mesh) -> *const usize {
    unsafe { mesh_at(mesh) }.map_or(std::ptr::null(), |mesh| mesh.triangles.as_ptr().cast())
}

/// The face of the hull that each triangle stands for, in an array that belongs to the mesh; NULL for
/// NULL. The triangles are sorted by it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_faces(mesh: *const acn_mesh) -> *const usize {
    unsafe { mesh_at(mesh) }.map_or(std::ptr::null(), |mesh| mesh.faces.as_ptr())
}

/// Writes a mesh in the OBJ format as a new string, with a group for each face.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_to_obj(
    context: *mut acn_context,
    mesh: *const acn_mesh,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| mesh_at(mesh)?.to_obj(context)) }
}

/// Writes a mesh in the text form of STL as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_to_stl(
    context: *mut acn_context,
    mesh: *const acn_mesh,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| mesh_at(mesh)?.to_stl(context)) }
}

/// Writes a shaded view of a hull's mesh in SVG as a new string. `title` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_mesh_to_svg(
    context: *mut acn_context,
    mesh: *const acn_mesh,
    title: *const c_char,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| {
            let title = (!title.is_null()).then(|| text(title, "the title")).transpose()?;
            mesh_at(mesh)?.to_svg(title, context)
        })
    }
}

/// Computes the bisecant curve of one rational space curve, or of one Bézier.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_bisecant(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_bisecant,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.bisecant(context).map(acn_bisecant)) }
}

/// Frees a bisecant curve. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_bisecant_free(bisecant: *mut acn_bisecant) {
    unsafe { free(bisecant) }
}

/// Writes G as a new string: an expression in s and t, which is "0" for a flat curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_bisecant_expression(
    context: *mut acn_context,
    bisecant: *const acn_bisecant,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |_| Ok(bisecant_at(bisecant)?.expression())) }
}

/// Writes the JSON of the command as a new string. It holds the coefficients of G.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_bisecant_to_json(
    context: *mut acn_context,
    bisecant: *const acn_bisecant,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| bisecant_at(bisecant)?.to_json(context)) }
}

/// Makes a new mesh of the segments that join the points at s and t where G(s, t) = 0. It is for
/// looking at: G is sampled on about `resolution` lines in each parameter, from 2 to 4096.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_bisecant_mesh(
    context: *mut acn_context,
    bisecant: *const acn_bisecant,
    resolution: usize,
    out: *mut *mut acn_mesh,
) -> acn_status {
    unsafe { create(context, out, |context| bisecant_at(bisecant)?.mesh(resolution, context).map(acn_mesh)) }
}
