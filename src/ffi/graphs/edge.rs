//! Reading edges.

use super::topology::{acn_topology, graph_at};
use crate::error::error;
use crate::ffi::base::glue::{acn_context, fill, guard, nth, offer, produce};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::{Edge, Escape, Extended, Real, Result, Trace};

/// The caller's own parameters.
pub const ACN_FRAME_GIVEN: i32 = 0;
/// The parameters on the proper curves of the rational members.
pub const ACN_FRAME_PROPER: i32 = 1;

/// One of two lists, by an integer from the caller.
pub(crate) fn in_frame<T>(
    frame: i32,
    given: impl Iterator<Item = T>,
    proper: impl Iterator<Item = T>,
) -> Result<Vec<T>> {
    Ok(if is_proper(frame)? { proper.collect() } else { given.collect() })
}

pub(super) fn is_proper(frame: i32) -> Result<bool> {
    match frame {
        ACN_FRAME_GIVEN => Ok(false),
        ACN_FRAME_PROPER => Ok(true),
        _ => Err(error!(InvalidArgument, "frame {frame} is neither ACN_FRAME_GIVEN nor ACN_FRAME_PROPER")),
    }
}

unsafe fn edge_at<'a>(topology: *const acn_topology, edge: usize) -> Result<&'a Edge> {
    nth(unsafe { graph_at(topology) }?.edges().iter(), edge, "edge")
}

unsafe fn ranges<'a>(topology: *const acn_topology, edge: usize, frame: i32) -> Result<Vec<&'a Trace>> {
    let edge = unsafe { edge_at(topology, edge) }?;
    in_frame(frame, edge.ranges(), edge.proper_ranges())
}

unsafe fn escape_at<'a>(topology: *const acn_topology, edge: usize, end: usize) -> Result<&'a Escape> {
    let found = unsafe { edge_at(topology, edge) }?;
    let escape = nth([found.from(), found.to()].into_iter(), end, "end")?.escape();
    escape.ok_or_else(|| error!(InvalidArgument, "end {end} of edge {edge} is a vertex"))
}

pub(crate) unsafe fn offer_trace(
    trace: &Trace,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) {
    unsafe {
        offer(member, || trace.member());
        offer_range([trace.from(), trace.to()], range, exact);
    }
}

/// Both outputs are NULL or have two entries.
pub(crate) unsafe fn offer_range(ends: [&Extended; 2], range: *mut f64, exact: *mut *mut acn_number) {
    unsafe {
        offer(range.cast(), || ends.map(Extended::to_f64));
        offer(exact.cast(), || ends.map(|end| crate::ffi::base::glue::handle(acn_number::from(end))));
    }
}

/// Writes the vertices at which an edge starts and ends; ACN_NO_VERTEX where it runs to infinity.
/// Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_vertices(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    from: *mut usize,
    to: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let edge = edge_at(topology, edge)?;
            offer(from, || edge.from().vertex().unwrap_or(usize::MAX));
            offer(to, || edge.to().vertex().unwrap_or(usize::MAX));
            Ok(())
        })
    }
}

/// Writes 1 if an edge is traced more than once, and 0 if not. A whole rational curve counts once,
/// proper or not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_is_overlap(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    out: *mut i32,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(edge_at(topology, edge)?.is_overlap().into())) }
}

/// Writes how many parameter ranges trace an edge, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER. There
/// is none of the caller's on a part that an improper parametrization skips.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_range_count(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    frame: i32,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| Ok(ranges(topology, edge, frame)?.len())) }
}

/// Writes one of them: its member, and the parameters at the start and at the end of the edge, as
/// two doubles in `range` and as two new numbers in `exact`. The first is the larger if the member
/// runs backwards. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_range(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    frame: i32,
    index: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            nth(ranges(topology, edge, frame)?.into_iter(), index, "range")
                .map(|trace| offer_trace(trace, member, range, exact))
        })
    }
}

/// Writes the sheet of one of them, in the manner of acn_vertex_parameter_sheet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_range_sheet(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    frame: i32,
    index: usize,
    out: *mut i32,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            Ok(nth(ranges(topology, edge, frame)?.into_iter(), index, "range")?.sheet().into())
        })
    }
}

/// For the start (0) or the end (1) of an edge that runs to infinity there: writes the unit vector
/// that it heads for to an array with room for `capacity` doubles, and its pole unless that is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_direction(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    end: usize,
    direction: *mut f64,
    capacity: usize,
    pole: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let escape = escape_at(topology, edge, end)?;
            fill(direction, capacity, escape.direction().iter().copied())
                .map(|()| offer(pole, || escape.pole()))
        })
    }
}

/// For such an end: writes whether its asymptote is a line, and if so a point of that line to an
/// array with room for `capacity` doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_edge_asymptote(
    context: *mut acn_context,
    topology: *const acn_topology,
    edge: usize,
    end: usize,
    point: *mut f64,
    capacity: usize,
    is_line: *mut i32,
) -> acn_status {
    unsafe {
        produce(context, is_line, |_| {
            let asymptote = escape_at(topology, edge, end)?.asymptote();
            fill(point, capacity, asymptote.unwrap_or_default().iter().map(Real::to_f64))?;
            Ok(asymptote.is_some().into())
        })
    }
}
