//! Where bounded arcs meet, by subdivision with balls.
//!
//! Two cells are apart if their boxes or their strips are. They meet at most once if no tangent of
//! one is parallel to a tangent of the other, and then Newton's method finds the crossing. What
//! this cannot settle, such as a tangency, is left to elimination. Read `cell`, and then `newton`.

mod cell;
mod newton;

use std::cmp::Ordering;
use std::sync::Arc;

use cell::{ArcCell, MonotoneArc};

use crate::algebra::{BASE_PRECISION, Real};
use crate::context::Work;
use crate::error::Result;
use crate::radical::sheet_arc::same_point;
use crate::radical::{Joint, Meeting, SheetArc};

/// Precisions, each with the depth of subdivision that it supports. The second is for spans that
/// would join smoothly but for the rounding of their control points.
const TIERS: [(i64, u32); 2] = [(BASE_PRECISION, 28), (4 * BASE_PRECISION, 130)];

/// Pairs of cells for two subarcs, beyond which elimination is likely to be faster.
const BUDGET: usize = 20_000;

/// `None` if something is left in doubt. `joints` are ends of the arcs that are known to be one point.
pub(super) fn meet(arcs: [&SheetArc; 2], joints: &[Joint], work: &Work) -> Result<Option<Meeting>> {
    let ([a, b], is_one_arc) =
        ([arcs[0].monotone_parts(work)?, arcs[1].monotone_parts(work)?], std::ptr::eq(arcs[0], arcs[1]));
    let mut meeting = Meeting::default();
    let mut shared = Vec::new();
    for (i, first) in a.critical_points.iter().enumerate() {
        for (j, second) in b.critical_points.iter().enumerate().skip(if is_one_arc { i + 1 } else { 0 }) {
            let Some((p, q)) = first.point.as_ref().zip(second.point.as_ref()) else { continue };
            let is_joint = joints.iter().any(|&[x, y]| [x * a.signs.len(), y * b.signs.len()] == [i, j]);
            if is_joint || same_point(p, q, work)? {
                meeting.pairs.push([first.at.clone(), second.at.clone()]);
                shared.push([i, j]);
            }
        }
    }
    for i in 0..a.signs.len() {
        for j in if is_one_arc { i + 1 } else { 0 }..b.signs.len() {
            if (0..arcs[0].map.dimension()).any(|axis| !a.extent(i, axis).meets(b.extent(j, axis))) {
                continue;
            }
            let subarcs = [MonotoneArc::new(arcs[0], i, work)?, MonotoneArc::new(arcs[1], j, work)?];
            let mut joints = Vec::new();
            for sides in [[0, 0], [0, 1], [1, 0], [1, 1]] {
                let critical_points = [i + sides[0], j + sides[1]];
                let is_inner = is_one_arc
                    && critical_points[0] == critical_points[1]
                    && a.critical_points[critical_points[0]].point.is_some();
                if is_inner || shared.contains(&critical_points) {
                    joints.push((sides, is_inner));
                }
            }
            if joints.iter().any(|&(joint, _)| part_ways(&subarcs, joint)) {
                continue;
            }
            for (joint, has_one_tangent) in &mut joints {
                *has_one_tangent = *has_one_tangent || subarcs[0].shares_tangent(&subarcs[1], *joint);
            }
            let Some(crossings) = meet_subarcs(&subarcs, &joints, work)? else { return Ok(None) };
            meeting.crossings.extend(crossings);
        }
    }
    Ok(Some(meeting))
}

/// Whether two subarcs leave a common end on different sides of it, along some axis.
fn part_ways(subarcs: &[MonotoneArc; 2], sides: Joint) -> bool {
    let away = |k: usize, axis: usize| -> Ordering {
        if sides[k] == 0 { subarcs[k].signs[axis] } else { subarcs[k].signs[axis].reverse() }
    };
    (0..subarcs[0].signs.len()).any(|axis| away(0, axis) != away(1, axis))
}

/// Each joint comes with whether the subarcs have one tangent there.
fn meet_subarcs(
    subarcs: &[MonotoneArc; 2],
    joints: &[(Joint, bool)],
    work: &Work,
) -> Result<Option<Vec<[Real; 2]>>> {
    let mut budget = BUDGET;
    'tiers: for (precision, depth) in TIERS {
        let [a, b] = subarcs.each_ref().map(|subarc| ArcCell::whole(subarc, precision, work));
        let Some(cells) = a?.zip(b?) else { return Ok(None) };
        let (mut pending, mut crossings) = (vec![[cells.0, cells.1]], Vec::new());
        while let Some([a, b]) = pending.pop() {
            work.check()?;
            let Some(left) = budget.checked_sub(1) else { return Ok(None) };
            budget = left;
            match joints.iter().find(|&&([i, j], _)| a.reaches_end[i] && b.reaches_end[j]) {
                Some(_) if a.is_transversal_to(&b) => continue,
                Some((_, true)) if a.bends_apart_from(&b, work)? => continue,
                None if a.misses(&b) => continue,
                None if a.is_transversal_to(&b) => {
                    if let Some(crossing) = newton::crossing([&a, &b], work)? {
                        crossings.push(crossing);
                        continue;
                    }
                }
                _ => {}
            }
            let splits_first = a.size() >= b.size();
            let larger = if splits_first { &a } else { &b };
            let halves = if larger.depth < depth { larger.halves(work)? } else { None };
            let Some(halves) = halves else { continue 'tiers };
            pending
                .extend(halves.map(|half| if splits_first { [half, b.clone()] } else { [a.clone(), half] }));
        }
        let maps = subarcs.each_ref().map(|subarc| (Arc::clone(&subarc.arc.map), subarc.arc.sheet));
        return crossings
            .into_iter()
            .map(|found| newton::parameters(&maps, found, work))
            .collect::<Result<_>>()
            .map(Some);
    }
    Ok(None)
}
