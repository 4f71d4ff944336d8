//! Two spans that run together go in, and their crossings come out, at a cost that does not depend on
//! how close they are.
//!
//! After a change of parameter the spans are p(u) and p(u) + e(u), where e is tiny and known to many
//! digits. `overlap` guesses that change. `gap` finds the points with p(u + δ) = p(u) + e(u) and a small δ.
//! `band` proves that pairs of parts near the diagonal have no other, so that subdivision can stop there.

mod band;
mod gap;
mod overlap;
mod velocity;

use std::sync::Arc;

pub(super) use band::{Band, Nearness};
pub(super) use overlap::Overlap;

use super::enclosure::BezierEnclosure;
use crate::algebra::Real;
use crate::context::Work;
use crate::curve::Span;
use crate::error::Result;
use crate::radical::Joint;
use gap::Gap;
use velocity::Velocity;

/// Where weights or speeds vary much, bounds for the whole span are too coarse, and so many cells get their own.
const FINE_CELLS: usize = 64;

/// The band around the diagonal of two near copies, and the crossings in it other than the `joints`.
/// `None` if they are no near copies, or if they may touch.
pub(super) fn meet(
    spans: [&Arc<Span>; 2],
    beziers: [&BezierEnclosure; 2],
    axes: [u8; 2],
    joints: &[Joint],
    work: &Work,
) -> Result<Option<(Band, Vec<[Real; 2]>)>> {
    let Some(overlap) = Overlap::guess(beziers, joints) else { return Ok(None) };
    let velocities = beziers.map(Velocity::new);
    let Some(speed) = velocities[0].least_speed(overlap.range(0)) else { return Ok(None) };
    let Some(mut gap) = Gap::new(spans, axes, overlap, joints, work)? else { return Ok(None) };
    for cells in [1, FINE_CELLS] {
        if let Some(reach) = gap.bound(cells, speed).then(|| Band::reach(&overlap, &gap)).flatten()
            && let Some(crossings) = gap.crossings(work)?
        {
            return Ok(Some((Band { overlap, velocities, gap: gap.size, reach }, crossings)));
        }
    }
    Ok(None)
}
