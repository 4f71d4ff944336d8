//! Computing graphs, and reading what concerns them as a whole.

use std::ffi::c_char;
use std::sync::Arc;

use crate::error::error;
use crate::ffi::base::glue::{
    acn_context, borrow, c_string, create, create_string, fill, free, guard, handle, nth, offer, own_context,
    produce, required, text,
};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::options::{acn_options, options_at};
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at, curves_at, offer_proper};
use crate::{Context, Curve, Detail, LimitPoint, Options, Result, Topology};

/// A graph with the exact shape of a curve, or of an intersection. It never changes, and threads
/// may share it.
pub struct acn_topology {
    graph: Arc<Topology>,
    limit_points: Vec<LimitPoint>,
}

impl From<Topology> for acn_topology {
    fn from(graph: Topology) -> Self {
        Arc::new(graph).into()
    }
}

impl From<Arc<Topology>> for acn_topology {
    fn from(graph: Arc<Topology>) -> Self {
        Self { limit_points: graph.limit_points(), graph }
    }
}

pub(crate) unsafe fn graph_at<'a>(topology: *const acn_topology) -> Result<&'a Topology> {
    Ok(&unsafe { borrow(topology, "the topology") }?.graph)
}

unsafe fn count(topology: *const acn_topology, of: impl FnOnce(&Topology) -> usize) -> usize {
    unsafe { topology.as_ref() }.map_or(0, |topology| of(&topology.graph))
}

/// Computes the graph of a curve, with a vertex at every special point. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_topology(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_topology,
) -> acn_status {
    unsafe {
        create(context, out, |context| Ok(curve_at(curve)?.topology(&options_at(options), context)?.into()))
    }
}

/// Finds where a curve intersects itself: a vertex wherever three or more edge ends would meet,
/// and an edge for each stretch that is traced more than once. The seam of a closed curve is no
/// intersection. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_self_intersections(
    context: *mut acn_context,
    curve: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_topology,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Ok(curve_at(curve)?.self_intersections(&options_at(options), context)?.into())
        })
    }
}

/// Finds where two curves meet: a vertex for each common point, and an edge for each overlap. The
/// members of `second` are numbered after those of `first`. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_intersections(
    context: *mut acn_context,
    first: *const acn_curve,
    second: *const acn_curve,
    options: *const acn_options,
    out: *mut *mut acn_topology,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Ok(curve_at(first)?.intersections(curve_at(second)?, &options_at(options), context)?.into())
        })
    }
}

type Batch = fn(&[Curve], &Options, &Context) -> Result<Vec<Result<Topology>>>;

unsafe fn batch(
    ask: Batch,
    context: *mut acn_context,
    (curves, count): (*const *const acn_curve, usize),
    options: *const acn_options,
    results: *mut *mut acn_topology,
    statuses: *mut acn_status,
) -> acn_status {
    let mut first_failure = None;
    let status = unsafe {
        guard(context, |context| {
            if count > 0 {
                required(results, "results").and(required(statuses, "statuses"))?;
            }
            for (index, result) in
                ask(&curves_at(curves, count)?, &options_at(options), context)?.into_iter().enumerate()
            {
                statuses
                    .add(index)
                    .write(result.as_ref().map_or_else(|error| error.code().into(), |_| acn_status::ACN_OK));
                let result = result.map_err(|error| {
                    first_failure.get_or_insert_with(|| format!("curves[{index}]: {error}"))
                });
                results.add(index).write(result.map_or(std::ptr::null_mut(), |graph| handle(graph.into())));
            }
            Ok(())
        })
    };
    if let Some((context, message)) = unsafe { own_context(context) }.zip(first_failure) {
        context.message = Some(c_string(message));
    }
    status
}

/// acn_curve_topology for `count` curves, spread over the context's threads.
///
/// If the call gives ACN_OK, `statuses[i]` is the outcome for curve i and `results[i]` its new graph
/// or NULL; the context's message is that of the first curve that failed. The time limit is for all
/// curves together.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_batch_topology(
    context: *mut acn_context,
    curves: *const *const acn_curve,
    count: usize,
    options: *const acn_options,
    results: *mut *mut acn_topology,
    statuses: *mut acn_status,
) -> acn_status {
    unsafe { batch(Curve::batch_topology, context, (curves, count), options, results, statuses) }
}

/// acn_curve_self_intersections for many curves, in the manner of acn_batch_topology.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_batch_self_intersections(
    context: *mut acn_context,
    curves: *const *const acn_curve,
    count: usize,
    options: *const acn_options,
    results: *mut *mut acn_topology,
    statuses: *mut acn_status,
) -> acn_status {
    unsafe { batch(Curve::batch_self_intersections, context, (curves, count), options, results, statuses) }
}

/// Frees a graph. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_free(topology: *mut acn_topology) {
    unsafe { free(topology) }
}

/// How many coordinates a point has; 0 for NULL, as for all the counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_dimension(topology: *const acn_topology) -> usize {
    unsafe { count(topology, Topology::dimension) }
}

/// The number of vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_vertex_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, |graph| graph.vertices().len()) }
}

/// The number of edges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_edge_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, |graph| graph.edges().len()) }
}

/// The number of poles: real or infinite parameters at which the curve runs to infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_pole_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, |graph| graph.poles().len()) }
}

/// The number of connected components.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_component_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, Topology::component_count) }
}

/// The number of independent cycles; in the plane, of bounded faces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_cycle_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, Topology::cycle_count) }
}

/// Writes a box x0, x1, y0, y1, … with every vertex in its interior, so that it meets every
/// component and holds all of a bounded curve. A bound beyond the range of doubles is infinite.
/// `exact`, unless NULL, gets the bounds as new numbers. Both arrays have room for `capacity`
/// entries. A graph without a vertex gives ACN_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_characteristic_box(
    context: *mut acn_context,
    topology: *const acn_topology,
    bounds: *mut f64,
    exact: *mut *mut acn_number,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let ends = graph_at(topology)?.characteristic_box().as_flattened();
            ends.first().ok_or_else(|| error!(InvalidArgument, "the graph has no vertex, and so no box"))?;
            let outward = |(i, end): (usize, &crate::Real)| {
                if i % 2 == 0 { end.enclosure().lo } else { end.enclosure().hi }
            };
            fill(bounds, capacity, ends.iter().enumerate().map(outward))?;
            if exact.is_null() {
                Ok(())
            } else {
                fill(exact, capacity, ends.iter().map(|end| handle(end.clone().into())))
            }
        })
    }
}

/// The number of rational members that reach a point of the graph as t → ∞.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_limit_point_count(topology: *const acn_topology) -> usize {
    unsafe { topology.as_ref() }.map_or(0, |topology| topology.limit_points.len())
}

/// Writes such a member, the vertex that it reaches, and whether one of its real parameters reaches
/// that vertex too. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_limit_point(
    context: *mut acn_context,
    topology: *const acn_topology,
    index: usize,
    member: *mut usize,
    vertex: *mut usize,
    is_reached: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let limit = nth(borrow(topology, "the topology")?.limit_points.iter(), index, "limit point")?;
            offer(member, || limit.member);
            offer(vertex, || limit.vertex);
            offer(is_reached, || limit.is_reached.into());
            Ok(())
        })
    }
}

/// The number of rational members that were not proper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_proper_curve_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, |graph| graph.proper_curves().len()) }
}

/// Writes such a member, and what acn_curve_make_proper gives for it: its parameters in
/// ACN_FRAME_PROPER belong to that curve. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_proper_curve(
    context: *mut acn_context,
    topology: *const acn_topology,
    position: usize,
    member: *mut usize,
    index: *mut usize,
    proper: *mut *mut acn_curve,
    substitution: *mut *mut c_char,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let (owner, found) = nth(graph_at(topology)?.proper_curves().iter(), position, "proper curve")?;
            offer(member, || *owner);
            offer_proper(found, index, proper, substitution);
            Ok(())
        })
    }
}

/// The number of ends that joining moved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_move_count(topology: *const acn_topology) -> usize {
    unsafe { count(topology, |graph| graph.moves().len()) }
}

/// Writes which end moved, onto which, and how far. An end is twice its member's index, plus 1 for
/// where it stops. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_move(
    context: *mut acn_context,
    topology: *const acn_topology,
    index: usize,
    from: *mut usize,
    to: *mut usize,
    distance: *mut f64,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let moved = nth(graph_at(topology)?.moves().iter(), index, "move")?;
            for (out, end) in [(from, moved.from), (to, moved.to)] {
                offer(out, || 2 * end.member + usize::from(end.is_last));
            }
            offer(distance, || moved.distance);
            Ok(())
        })
    }
}

/// Writes how often a tier of arithmetic decided. `name` is "filtered_spans", "exact_spans",
/// "filtered_pairs", "exact_pairs", "exact_extremes" or "refined_points".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_tier_count(
    context: *mut acn_context,
    topology: *const acn_topology,
    name: *const c_char,
    out: *mut usize,
) -> acn_status {
    unsafe { produce(context, out, |_| tier_count(graph_at(topology)?.tiers(), text(name, "the name")?)) }
}

pub(crate) fn tier_count(tiers: crate::Tiers, name: &str) -> Result<usize> {
    let found = tiers.named().into_iter().find(|(known, _)| *known == name);
    found.map(|(_, count)| count).ok_or_else(|| error!(InvalidArgument, "there is no tier {name:?}"))
}

pub(crate) fn detail(digits: usize, exact: i32) -> Detail {
    Detail::new((digits > 0).then_some(digits), exact != 0)
}

/// Writes the JSON of the command as a new string. `digits`, unless 0, adds decimal strings of that
/// length; `exact`, unless 0, adds enclosures, minimal polynomials and isolating intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_to_json(
    context: *mut acn_context,
    topology: *const acn_topology,
    digits: usize,
    exact: i32,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| graph_at(topology)?.to_json(detail(digits, exact), context))
    }
}
