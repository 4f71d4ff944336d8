//! Polylines, pictures and diagrams.

use std::ffi::c_char;

use crate::error::ensure;
use crate::ffi::base::glue::{
    acn_context, borrow, c_string, create, create_string, fill, free, guard, nth, offer, produce, required,
    text,
};
use crate::ffi::base::options::{acn_options, options_at};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::graphs::topology::{acn_topology, detail};
use crate::ffi::hulls::hull::{acn_hull, hull_at};
use crate::{Diagram, Drawing, Picture, Real, Result, Style};

/// A graph with its faces, and as a rule with polylines that are isotopic to the curve. It never changes,
/// and threads may share it.
pub struct acn_drawing(Drawing);

/// The planar diagram code of a knot or a link. It never changes, and threads may share it.
pub struct acn_diagram(Diagram);

pub(super) unsafe fn drawing_at<'a>(drawing: *const acn_drawing) -> Result<&'a Drawing> {
    Ok(&unsafe { borrow(drawing, "the drawing") }?.0)
}

fn polyline(drawing: &Drawing, edge: usize) -> Result<&[Real]> {
    drawing.sketch()?;
    Ok(drawing.polyline(nth(0..drawing.topology().edges().len(), edge, "edge")?))
}

pub(super) fn polylines(drawing: &Drawing) -> Result<impl ExactSizeIterator<Item = &[Real]> + Clone> {
    drawing.sketch()?;
    Ok((0..drawing.topology().edges().len()).map(|edge| drawing.polyline(edge)))
}

pub(super) fn check_is_in_doubles(drawing: &Drawing) -> Result<()> {
    ensure!(
        !drawing.is_rational(),
        Precision,
        "this drawing's points are fractions; use acn_polyline_fractions"
    );
    Ok(())
}

/// Computes the graph of a curve with a polyline for each edge: within `tolerance` of it, and
/// isotopic to the curve. A tolerance of 0 means 1/4000 of the characteristic box, at which
/// unbounded edges are cut. `options` may be NULL.
///
/// Where doubles cannot keep two features apart, the status is ACN_PRECISION; unless `or_rational`
/// is not 0, in which case the points are exact fractions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_draw(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    tolerance: f64,
    or_rational: i32,
    out: *mut *mut acn_drawing,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let style = if tolerance == 0.0 { Style::new() } else { Style::new().within(tolerance) };
            let style = if or_rational != 0 { style.or_rational() } else { style };
            curve_at(curve)?.draw(&options_at(options), style, context).map(acn_drawing)
        })
    }
}

/// Like acn_curve_draw, with no polylines: for faces, areas, lengths, point location and pictures, which all
/// come from the curve itself. However near two edges run, this costs about as much as the graph, and never
/// gives ACN_PRECISION. Asking this drawing for polylines gives ACN_INVALID_INPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_draw_without_polylines(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_drawing,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            curve_at(curve)?
                .draw(&options_at(options), Style::new().without_polylines(), context)
                .map(acn_drawing)
        })
    }
}

/// 1 if it has polylines; 0 if not, and for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_has_polylines(drawing: *const acn_drawing) -> i32 {
    unsafe { drawing.as_ref() }.is_some_and(|drawing| drawing.0.has_polylines()).into()
}

/// Frees a drawing. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_free(drawing: *mut acn_drawing) {
    unsafe { free(drawing) }
}

/// Makes a new handle for the drawing's graph.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_topology(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    out: *mut *mut acn_topology,
) -> acn_status {
    unsafe { create(context, out, |_| Ok(drawing_at(drawing)?.shared_topology().into())) }
}

/// 1 if the points are fractions that need not be doubles; 0 if not, and for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_is_rational(drawing: *const acn_drawing) -> i32 {
    unsafe { drawing.as_ref() }.is_some_and(|drawing| drawing.0.is_rational()).into()
}

/// Writes the number of points of an edge's polyline.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polyline_point_count(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    edge: usize,
    out: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, out, |_| {
            drawing_at(drawing)
                .and_then(|drawing| Ok(polyline(drawing, edge)?.len() / drawing.topology().dimension()))
        })
    }
}

/// Writes its coordinates, point after point, to an array with room for `capacity` doubles. It begins
/// and ends exactly at its vertices' points. A rational drawing gives ACN_PRECISION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polyline_points(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    edge: usize,
    points: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let drawing = drawing_at(drawing)?;
            check_is_in_doubles(drawing)?;
            fill(points, capacity, polyline(drawing, edge)?.iter().map(Real::to_f64))
        })
    }
}

/// Like acn_polyline_points for any drawing, with each coordinate as a fraction in a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_polyline_fractions(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    edge: usize,
    points: *mut *mut c_char,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let drawing = drawing_at(drawing)?;
            polyline(drawing, edge).and(required(points, "the output"))?;
            fill(
                points,
                capacity,
                drawing.rational_polyline(edge).iter().map(|x| c_string(x.to_string()).into_raw()),
            )
        })
    }
}

/// For a space curve: writes how often the polylines appear to cross in a regular view, and unless
/// `shear` is NULL the a and b with which (x, y, z) appears at (x + az, y + bz). For the crossings of
/// the curve itself, see acn_curve_view.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_projection(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    shear: *mut f64,
    count: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, count, |context| {
            let projection = drawing_at(drawing)?.projection(context)?;
            offer(shear.cast(), || projection.shear);
            Ok(projection.crossings.len())
        })
    }
}

/// Writes one of them: its two coordinates in the view, the edges that pass over and under, and its
/// sign for the edges' directions. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_apparent_crossing(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    index: usize,
    point: *mut f64,
    over: *mut usize,
    under: *mut usize,
    sign: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let crossing =
                nth(drawing_at(drawing)?.projection(context)?.crossings.iter(), index, "apparent crossing")?;
            offer(point.cast(), || crossing.point);
            offer(over, || crossing.edges[0]);
            offer(under, || crossing.edges[1]);
            offer(sign, || crossing.sign);
            Ok(())
        })
    }
}

/// Writes an SVG picture as a new string. `title` may be any text, or NULL. `shade_faces`, unless 0,
/// colours the bounded faces. `hull`, unless NULL, is drawn too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_to_svg(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    title: *const c_char,
    shade_faces: i32,
    hull: *const acn_hull,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| {
            let picture = if shade_faces != 0 { Picture::new().shaded() } else { Picture::new() };
            let picture = if title.is_null() { picture } else { picture.title(text(title, "the title")?) };
            drawing_at(drawing)?.to_svg(hull_at(hull).map_or(picture, |hull| picture.hull(hull)), context)
        })
    }
}

/// Writes the polylines in the OBJ format as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_to_obj(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| drawing_at(drawing)?.to_obj(context)) }
}

/// Like acn_topology_to_json, with the polylines and the faces or the projection.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_drawing_to_json(
    context: *mut acn_context,
    drawing: *const acn_drawing,
    digits: usize,
    exact: i32,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| drawing_at(drawing)?.to_json(detail(digits, exact), context))
    }
}

/// Computes the diagram of a closed curve in space. One that is open or meets itself gives
/// ACN_INVALID_INPUT. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_diagram(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_diagram,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            curve_at(curve)?.diagram(&options_at(options), context).map(acn_diagram)
        })
    }
}

/// Frees a diagram. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_diagram_free(diagram: *mut acn_diagram) {
    unsafe { free(diagram) }
}

/// The number of crossings; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_diagram_crossing_count(diagram: *const acn_diagram) -> usize {
    unsafe { diagram.as_ref() }.map_or(0, |diagram| diagram.0.code.len())
}

/// The number of closed components; 0 for NULL. `uncrossed`, unless NULL, gets how many of them have
/// no crossing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_diagram_component_count(
    diagram: *const acn_diagram,
    uncrossed: *mut usize,
) -> usize {
    let (all, free) = unsafe { diagram.as_ref() }
        .map_or((0, 0), |diagram| (diagram.0.components, diagram.0.free_components));
    unsafe { offer(uncrossed, || free) };
    all
}

/// Writes a crossing's four arcs, numbered from 1 and counter-clockwise from the incoming
/// under-strand, and its sign. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_diagram_crossing(
    context: *mut acn_context,
    diagram: *const acn_diagram,
    index: usize,
    arcs: *mut usize,
    sign: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let Diagram { code, signs, .. } = &borrow(diagram, "the diagram")?.0;
            let found = nth(code.iter(), index, "crossing")?;
            offer(arcs.cast(), || *found);
            offer(sign, || signs[index]);
            Ok(())
        })
    }
}
