//! Merges the subarcs that are one arc, on supporting curves that no Möbius map relates.

use std::collections::HashMap;

use super::sweep::{Event, EventList};
use crate::algebra::Extended;
use crate::collections::Partition;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;

pub(super) fn events_of(events: &[Event], curve: u32) -> std::ops::Range<usize> {
    events.partition_point(|event| event.curve < curve)..events.partition_point(|event| event.curve <= curve)
}

/// Makes one subarc of those that are the same arc, and joins the events at their ends.
pub(super) fn merge_coincident(
    list: &mut EventList,
    (pairs, leads): (&[[u32; 2]], &[u32]),
    nodes: &mut Partition,
    job: &Job,
    work: &Work,
) -> Result<()> {
    let EventList { events, subarcs, .. } = list;
    let leaving: HashMap<usize, usize> = subarcs.iter().map(|subarc| subarc.from as usize).zip(0..).collect();
    // Each subarc is there twice, once for each direction.
    let mut directed = Partition::new(2 * subarcs.len());
    for &[other, branch] in pairs {
        let (lead, arc) = (&job.arcs[leads[other as usize] as usize], &job.arcs[branch as usize]);
        for start in events_of(events, leads[other as usize]) {
            let Some(&own) = leaving.get(&start) else { continue };
            let inner = Extended::from(events[start].at.rational_below(&events[start + 1].at, work)?);
            let point = lead.supporting_point(true, &inner, work)?.0.exact(work)?;
            for at in arc.preimages(&point, work)? {
                let mut below = None;
                for event in events_of(events, branch) {
                    below = if events[event].at.order(&at, work)?.is_lt() { Some(event) } else { break };
                }
                let Some((&found, first)) = below.and_then(|event| leaving.get(&event)).zip(below) else {
                    continue;
                };
                // Inside a subarc some coordinate is not stationary, and only that tells the directions apart.
                let signs = lead.supporting_branch(true, work)?.signs_at(&inner, work)?;
                let mut pairs = signs.into_iter().zip(arc.branch.signs_at(&at, work)?);
                let flip = usize::from(pairs.any(|(own, other)| own.is_ne() && own != other));
                for side in 0..2 {
                    directed.join(2 * own + side, 2 * found + (side ^ flip));
                    nodes.join(start + side, first + (side ^ flip));
                }
            }
        }
    }
    for index in (0..subarcs.len()).rev() {
        let first = directed.first(2 * index);
        if first / 2 != index {
            let (mut traces, passes) = (std::mem::take(&mut subarcs[index].traces), subarcs[index].passes);
            traces.iter_mut().for_each(|trace| trace.ends.rotate_left(first % 2));
            let kept = &mut subarcs[first / 2];
            kept.traces.extend(traces);
            kept.traces.sort_by_key(|trace| trace.member);
            kept.passes += passes;
        }
    }
    subarcs.retain(|subarc| !subarc.traces.is_empty());
    Ok(())
}
