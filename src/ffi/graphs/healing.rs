//! Snapping a drawing, and reading what that did.

use std::ffi::c_char;
use std::sync::Arc;

use super::topology::{acn_topology, graph_at};
use crate::error::error;
use crate::ffi::base::glue::{acn_context, borrow, create, create_string, fill, free, guard, nth, offer};
use crate::ffi::base::options::snap_tolerance;
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::{Healing, RepairKind, Result};

/// A plane drawing after snapping, with an account of what changed. It never changes, and threads may
/// share it.
pub struct acn_healing(pub(crate) Arc<Healing>);

/// What a repair put right.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_repair_kind {
    /// Two ends or corners became one.
    ACN_REPAIR_GAP = 0,
    /// An end or a corner beside an edge joined it.
    ACN_REPAIR_JUNCTION = 1,
    /// An end that had run past an edge was brought back to it.
    ACN_REPAIR_OVERSHOOT = 2,
    /// An edge that passed close by a crossing now runs through it.
    ACN_REPAIR_CROSSING = 3,
    /// Two edges that nearly touched, or barely crossed, now touch in one point.
    ACN_REPAIR_TANGENCY = 4,
    /// Two edges between the same vertices became one.
    ACN_REPAIR_DUPLICATE = 5,
    /// An edge whose ends became one shrank to that point.
    ACN_REPAIR_SHORT_EDGE = 6,
    /// Something no larger than the tolerance, and near nothing else, was removed.
    ACN_REPAIR_SPECK = 7,
    /// A member was rounded to doubles, so that it meets its neighbours exactly.
    ACN_REPAIR_ROUNDING = 8,
}

impl From<RepairKind> for acn_repair_kind {
    fn from(kind: RepairKind) -> Self {
        match kind {
            RepairKind::Gap => Self::ACN_REPAIR_GAP,
            RepairKind::Junction => Self::ACN_REPAIR_JUNCTION,
            RepairKind::Overshoot => Self::ACN_REPAIR_OVERSHOOT,
            RepairKind::Crossing => Self::ACN_REPAIR_CROSSING,
            RepairKind::Tangency => Self::ACN_REPAIR_TANGENCY,
            RepairKind::Duplicate => Self::ACN_REPAIR_DUPLICATE,
            RepairKind::ShortEdge => Self::ACN_REPAIR_SHORT_EDGE,
            RepairKind::Speck => Self::ACN_REPAIR_SPECK,
            RepairKind::Rounding => Self::ACN_REPAIR_ROUNDING,
        }
    }
}

unsafe fn healing_at<'a>(healing: *const acn_healing) -> Result<&'a Healing> {
    Ok(&unsafe { borrow(healing, "the healing") }?.0)
}

unsafe fn read<T: Default>(healing: *const acn_healing, of: impl FnOnce(&Healing) -> T) -> T {
    unsafe { healing.as_ref() }.map(|healing| of(&healing.0)).unwrap_or_default()
}

/// Writes an array of a fixed length, which the caller may decline with NULL.
unsafe fn offer_all<T: Copy>(out: *mut T, values: &[T]) -> Result<()> {
    if out.is_null() { Ok(()) } else { unsafe { fill(out, values.len(), values.iter().copied()) } }
}

/// Snaps a plane drawing, as acn_options_set_snap does, without computing its graph.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_heal(
    context: *mut acn_context,
    curve: *const acn_curve,
    tolerance: f64,
    out: *mut *mut acn_healing,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            Ok(acn_healing(curve_at(curve)?.healed(&snap_tolerance(tolerance)?, context)?.into()))
        })
    }
}

/// Whether the graph was computed with acn_options_set_snap; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_is_snapped(topology: *const acn_topology) -> i32 {
    unsafe { graph_at(topology) }.is_ok_and(|graph| graph.healing().is_some()).into()
}

/// What snapping did before the graph was computed. The graph's members and parameters are those of the
/// healed curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_healing(
    context: *mut acn_context,
    topology: *const acn_topology,
    out: *mut *mut acn_healing,
) -> acn_status {
    unsafe {
        create(context, out, |_| {
            let healing = graph_at(topology)?.shared_healing();
            healing
                .map(acn_healing)
                .ok_or_else(|| error!(InvalidArgument, "the graph is not that of a snapped curve"))
        })
    }
}

/// Frees a healing. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_free(healing: *mut acn_healing) {
    unsafe { free(healing) }
}

/// The healed curve, as a new set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_curve(
    context: *mut acn_context,
    healing: *const acn_healing,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |_| Ok(acn_curve(healing_at(healing)?.curve().clone()))) }
}

/// A proved bound on the largest move, of at most four times the tolerance; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_largest_move(healing: *const acn_healing) -> f64 {
    unsafe { read(healing, Healing::largest_move) }
}

/// The number of members of the healed curve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_source_count(healing: *const acn_healing) -> usize {
    unsafe { read(healing, |healing| healing.sources().len()) }
}

/// Writes where a member of the healed curve comes from: the member of the input, its two parameters,
/// and whether it is that whole member as it was given. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_source(
    context: *mut acn_context,
    healing: *const acn_healing,
    index: usize,
    member: *mut usize,
    range: *mut f64,
    is_unchanged: *mut i32,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let source = nth(healing_at(healing)?.sources().iter(), index, "source")?;
            offer(member, || source.member);
            offer(is_unchanged, || source.is_unchanged.into());
            offer_all(range, &source.range)
        })
    }
}

/// The number of repairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_repair_count(healing: *const acn_healing) -> usize {
    unsafe { read(healing, |healing| healing.repairs().len()) }
}

/// Writes a repair: its kind, the two coordinates of its place, about how wide the fault was, and two
/// members of the input, of which the first gave way. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_repair(
    context: *mut acn_context,
    healing: *const acn_healing,
    index: usize,
    kind: *mut acn_repair_kind,
    point: *mut f64,
    size: *mut f64,
    members: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let repair = nth(healing_at(healing)?.repairs().iter(), index, "repair")?;
            offer(kind, || repair.kind.into());
            offer(size, || repair.size);
            offer_all(point, &repair.point).and(offer_all(members, &repair.members))
        })
    }
}

/// The number of ends that still meet nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_loose_end_count(healing: *const acn_healing) -> usize {
    unsafe { read(healing, |healing| healing.loose_ends().len()) }
}

/// Writes the two coordinates of a loose end, and its member in the input. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_loose_end(
    context: *mut acn_context,
    healing: *const acn_healing,
    index: usize,
    point: *mut f64,
    member: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let end = nth(healing_at(healing)?.loose_ends().iter(), index, "loose end")?;
            offer(member, || end.member);
            offer_all(point, &end.point)
        })
    }
}

/// The number of near pairs that the bound on the move keeps apart.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_near_pair_count(healing: *const acn_healing) -> usize {
    unsafe { read(healing, |healing| healing.near_pairs().len()) }
}

/// Writes a near pair: the four coordinates of its places, their distance, and their two members in the
/// input. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_near_pair(
    context: *mut acn_context,
    healing: *const acn_healing,
    index: usize,
    points: *mut f64,
    distance: *mut f64,
    members: *mut usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let pair = nth(healing_at(healing)?.near_pairs().iter(), index, "near pair")?;
            offer(distance, || pair.distance);
            offer_all(points, pair.points.as_flattened()).and(offer_all(members, &pair.members))
        })
    }
}

/// Writes the JSON of the command `heal` as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_healing_to_json(
    context: *mut acn_context,
    healing: *const acn_healing,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe { create_string(context, out, |context| healing_at(healing)?.to_json(context)) }
}
