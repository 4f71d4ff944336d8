//! The areas of faces and the lengths of edges.

use super::drawing::{acn_drawing, drawing_at};
use crate::ffi::base::glue::{acn_context, guard, nth, offer};
use crate::ffi::base::status::acn_status;
use crate::ffi::base::table::Table;
use crate::{Measure, Result};

unsafe fn offer_measure(measure: &Measure, [value, lo, hi]: [*mut f64; 3]) {
    unsafe {
        offer(value, || measure.value);
        offer(lo, || measure.enclosure.lo);
        offer(hi, || measure.enclosure.hi);
    }
}

unsafe fn offer_measures(all: &[Measure], [values, lo, hi]: [*mut f64; 3], capacity: usize) -> Result<()> {
    let table = Table::sized(all.iter(), capacity)?;
    unsafe {
        table.column(values, |measure| measure.value);
        table.column(lo, |measure| measure.enclosure.lo);
        table.column(hi, |measure| measure.enclosure.hi);
    }
    Ok(())
}

/// Writes the area of a face without its holes, and two doubles that are proved to enclose it. It comes from
/// the curve, and not from the polylines. All three are infinite for an unbounded face. Each output may be NULL.
///
/// The first call that asks for an area or a length measures the whole drawing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_face_area(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    face: usize,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let areas = &drawing_at(drawing)?.measures(context)?.areas;
            nth(areas.iter(), face, "face").map(|area| offer_measure(area, [value, lo, hi]))
        })
    }
}

/// Writes the length of an edge of a plane drawing, likewise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_edge_length(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    edge: usize,
    value: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let lengths = &drawing_at(drawing)?.measures(context)?.lengths;
            nth(lengths.iter(), edge, "edge").map(|length| offer_measure(length, [value, lo, hi]))
        })
    }
}

/// Writes what acn_face_area gives for each face. Each array is NULL, or has room for `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_areas(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    values: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            offer_measures(&drawing_at(drawing)?.measures(context)?.areas, [values, lo, hi], capacity)
        })
    }
}

/// Writes what acn_drawing_edge_length gives for each edge, likewise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_lengths(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    values: *mut f64,
    lo: *mut f64,
    hi: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            offer_measures(&drawing_at(drawing)?.measures(context)?.lengths, [values, lo, hi], capacity)
        })
    }
}
