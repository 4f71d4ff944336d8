//! Reading vertices and poles.

use super::edge::{in_frame, offer_trace};
use super::topology::{acn_topology, graph_at};
use crate::ffi::base::glue::{acn_context, create, fill, guard, nth, offer, produce};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::{Contact, Kinds, Parameter, Point, Result, Vertex};

/// Three or more edge ends meet here: a self-intersection, a tangency or a T-junction.
pub const ACN_KIND_CROSSING: u32 = 1;
/// The derivative of a proper parametrization vanishes here, inside a span.
pub const ACN_KIND_CUSP: u32 = 2;
/// No edge ends here.
pub const ACN_KIND_ISOLATED: u32 = 4;
/// Not a crossing or a cusp, inside a span, and a coordinate that is not constant is stationary.
pub const ACN_KIND_EXTREME: u32 = 8;
/// An end of the domain.
pub const ACN_KIND_END: u32 = 16;
/// A knot, at which one span continues another.
pub const ACN_KIND_JOINT: u32 = 32;
/// On the boundary of the caller's box.
pub const ACN_KIND_BOUNDARY: u32 = 64;
/// Nothing special; it is there so that each loop or line has a vertex.
pub const ACN_KIND_AUXILIARY: u32 = 128;
/// The point that a rational curve reaches as t → ∞.
pub const ACN_KIND_LIMIT: u32 = 256;
/// An improper parametrization turns back here.
pub const ACN_KIND_FOLD: u32 = 512;
/// A pair of non-real branches passes through this point of a real one.
pub const ACN_KIND_SINGULAR: u32 = 1024;

const _: () = assert!(
    ACN_KIND_CROSSING == Kinds::CROSSING.bits()
        && ACN_KIND_CUSP == Kinds::CUSP.bits()
        && ACN_KIND_ISOLATED == Kinds::ISOLATED.bits()
        && ACN_KIND_EXTREME == Kinds::EXTREME.bits()
        && ACN_KIND_END == Kinds::END.bits()
        && ACN_KIND_JOINT == Kinds::JOINT.bits()
        && ACN_KIND_BOUNDARY == Kinds::BOUNDARY.bits()
        && ACN_KIND_AUXILIARY == Kinds::AUXILIARY.bits()
        && ACN_KIND_LIMIT == Kinds::LIMIT.bits()
        && ACN_KIND_FOLD == Kinds::FOLD.bits()
        && ACN_KIND_SINGULAR == Kinds::SINGULAR.bits()
);

/// How branches meet at a vertex.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_contact {
    /// It is neither a crossing nor a point of an intersection.
    ACN_CONTACT_NONE = 0,
    /// Two branches cross. In the plane each passes from one side of the other to the other side,
    /// even if they are tangent; in space both pass through, along different tangents.
    ACN_CONTACT_CROSS = 1,
    /// The branches only touch, end here, or go on together.
    ACN_CONTACT_TOUCH = 2,
}

pub(super) fn contact(vertex: &Vertex) -> acn_contact {
    match vertex.contact() {
        None => acn_contact::ACN_CONTACT_NONE,
        Some(Contact::Cross) => acn_contact::ACN_CONTACT_CROSS,
        Some(Contact::Touch) => acn_contact::ACN_CONTACT_TOUCH,
    }
}

unsafe fn vertex_at<'a>(topology: *const acn_topology, vertex: usize) -> Result<&'a Vertex> {
    nth(unsafe { graph_at(topology) }?.vertices().iter(), vertex, "vertex")
}

unsafe fn vertex_parameters<'a>(
    topology: *const acn_topology,
    vertex: usize,
    frame: i32,
) -> Result<Vec<&'a Parameter>> {
    let vertex = unsafe { vertex_at(topology, vertex) }?;
    in_frame(frame, vertex.parameters(), vertex.proper_parameters())
}

unsafe fn pole_parameters<'a>(
    topology: *const acn_topology,
    pole: usize,
    frame: i32,
) -> Result<Vec<&'a Parameter>> {
    let pole = nth(unsafe { graph_at(topology) }?.poles().iter(), pole, "pole")?;
    in_frame(frame, pole.parameters(), pole.proper_parameters())
}

unsafe fn offer_parameter(
    all: &[&Parameter],
    index: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> Result<()> {
    let parameter = nth(all.iter(), index, "parameter")?;
    unsafe {
        offer(member, || parameter.member());
        acn_number::from(parameter.value()).offer(t, exact);
    }
    Ok(())
}

pub(crate) fn coordinate(point: &Point, axis: usize) -> Result<acn_number> {
    Ok(point.coordinate(nth(0..point.dimension(), axis, "axis")?).into())
}

/// Writes a vertex's coordinates to an array with room for `capacity` doubles. They lie within
/// 1e-12 × max(1, largest coordinate) of the true ones; one beyond the range of doubles is infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_point(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { guard(context, |_| fill(point, capacity, vertex_at(topology, vertex)?.point().doubles())) }
}

/// Makes a new number of one coordinate of a vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_coordinate(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    axis: usize,
    out: *mut *mut acn_number,
) -> acn_status {
    unsafe { create(context, out, |_| coordinate(vertex_at(topology, vertex)?.point(), axis)) }
}

/// Writes the ACN_KIND_ bits that hold at a vertex. Later versions may add bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_kinds(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut u32,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_at(topology, vertex)?.kinds().bits())) }
}

/// Writes whether the branches at a vertex cross or only touch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_contact(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut acn_contact,
) -> acn_status {
    unsafe { produce(context, out, |_| vertex_at(topology, vertex).map(contact)) }
}

/// Writes how many edge ends of the curve meet at a vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_degree(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_at(topology, vertex)?.degree())) }
}

/// Writes the number of branches through a vertex, each counted with its order: 1 at a regular
/// point, and 2 at a node, an ordinary cusp or an isolated point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_multiplicity(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_at(topology, vertex)?.multiplicity())) }
}

/// Writes the number of the connected component that holds a vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_component(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_at(topology, vertex)?.component())) }
}

/// Writes over how many parameter ranges a member stays at a vertex, as in a collapsed span.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_rest_count(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_at(topology, vertex)?.rests().len())) }
}

/// Writes such a range, in the manner of acn_edge_range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_rest(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    index: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            nth(vertex_at(topology, vertex)?.rests().iter(), index, "rest")
                .map(|rest| offer_trace(rest, member, range, exact))
        })
    }
}

/// Writes the sheet of such a range, in the manner of acn_vertex_parameter_sheet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_rest_sheet(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    index: usize,
    out: *mut i32,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            Ok(nth(vertex_at(topology, vertex)?.rests().iter(), index, "rest")?.sheet().into())
        })
    }
}

/// Writes how many parameters reach a vertex, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_parameter_count(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    frame: i32,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(vertex_parameters(topology, vertex, frame)?.len())) }
}

/// Writes one of them: the member that it belongs to, its double as from acn_number_to_double, and
/// the parameter as a new number. They are sorted by member and then by size. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_parameter(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    frame: i32,
    index: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            offer_parameter(&vertex_parameters(topology, vertex, frame)?, index, member, t, exact)
        })
    }
}

/// Writes the sheet of one of them: on a hyperelliptic curve the sign of s, and on an offset 1 for
/// the left and −1 for the right. It is 0 where s is zero or not real, and on any other curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_vertex_parameter_sheet(
    context: *mut acn_context,
    topology: *const acn_topology,
    vertex: usize,
    frame: i32,
    index: usize,
    out: *mut i32,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            Ok(nth(vertex_parameters(topology, vertex, frame)?.into_iter(), index, "parameter")?
                .sheet()
                .into())
        })
    }
}

/// Writes how many parameters a pole has, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_pole_parameter_count(
    context: *mut acn_context,
    topology: *const acn_topology,
    pole: usize,
    frame: i32,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(pole_parameters(topology, pole, frame)?.len())) }
}

/// Writes one of them, in the manner of acn_vertex_parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_pole_parameter(
    context: *mut acn_context,
    topology: *const acn_topology,
    pole: usize,
    frame: i32,
    index: usize,
    member: *mut usize,
    t: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| offer_parameter(&pole_parameters(topology, pole, frame)?, index, member, t, exact))
    }
}

/// Writes the sheet of one of them, in the manner of acn_vertex_parameter_sheet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_pole_parameter_sheet(
    context: *mut acn_context,
    topology: *const acn_topology,
    pole: usize,
    frame: i32,
    index: usize,
    out: *mut i32,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            Ok(nth(pole_parameters(topology, pole, frame)?.into_iter(), index, "parameter")?.sheet().into())
        })
    }
}
