//! Subarcs that a branch shares with another supporting curve.
//!
//! Rational arcs of one curve share a supporting curve, but two radical maps of one square-root curve need not be
//! related by a rational function. So each supporting curve gets the other's events; then a subarc of one
//! either misses the other or is one of its subarcs.

use std::cmp::Ordering;
use std::collections::HashMap;

use rug::Rational;

use super::network::Network;
use super::supporting_curve::point_on_curve;
use super::sweep::{Event, EventList};
use crate::algebra::Real;
use crate::arc::InputArc;
use crate::collections::Partition;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Contacts, CurveLocation, Job, Link};

/// The network of contacts in which some arcs may overlap.
pub(crate) fn network_with_overlaps(contacts: Contacts, job: &Job, work: &Work) -> Result<Network> {
    let plain = Contacts { overlapping: Vec::new(), ..contacts.clone() };
    let (mut network, mut links) = (Network::new(plain.clone(), job, work)?, plain.links.clone());
    loop {
        for (from, to) in contacts.overlapping.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            let (curve, target) = (network.leads[from as usize], &job.arcs[to as usize]);
            for event in events_of(&network.events, curve).map(|index| &network.events[index]) {
                let Some(point) = point_at(&job.arcs[curve as usize], event, work)? else { continue };
                let location = |arc, at| CurveLocation { arc, at, is_proper: true };
                let link = |at| Link {
                    locations: [location(curve, event.at.clone()), location(to, at)],
                    is_transversal: false,
                };
                links.extend(target.preimages(&point, work)?.into_iter().map(link));
            }
        }
        let size = (network.events.len(), network.node_count);
        network = Network::new(Contacts { links: links.clone(), ..plain.clone() }, job, work)?;
        if size == (network.events.len(), network.node_count) {
            return Network::new(Contacts { links, ..contacts }, job, work);
        }
    }
}

fn point_at(lead: &InputArc, event: &Event, work: &Work) -> Result<Option<Vec<Real>>> {
    (!event.is_pole()).then(|| point_on_curve(lead, true, &event.at, work)?.0.exact(work)).transpose()
}

fn events_of(events: &[Event], curve: u32) -> std::ops::Range<usize> {
    events.partition_point(|event| event.curve < curve)..events.partition_point(|event| event.curve <= curve)
}

/// How each coordinate changes at a rational parameter of a supporting curve; a stationary one may count as
/// constant.
fn signs(lead: &InputArc, t: &Rational, work: &Work) -> Result<Vec<Ordering>> {
    match lead.radical_branch() {
        Some(branch) => Ok(branch.arc.way_out(&t.clone().into(), true, work)?.1),
        None => {
            lead.reduced(work)?.map.0.iter().map(|function| Ok(function.slope(work)?.sign_at(t))).collect()
        }
    }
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
        let (lead, arc) =
            (&job.arcs[leads[other as usize] as usize], &job.arcs[branch as usize].arcs(work)?[0]);
        for start in events_of(events, leads[other as usize]) {
            let Some(&own) = leaving.get(&start) else { continue };
            let inner = events[start].at.rational_below(&events[start + 1].at, work)?;
            let point = point_on_curve(lead, true, &inner.clone().into(), work)?.0.exact(work)?;
            for at in arc.preimages(&point, work)? {
                let mut below = None;
                for event in events_of(events, branch) {
                    below = if events[event].at.order(&at, work)?.is_lt() { Some(event) } else { break };
                }
                let Some((&found, first)) = below.and_then(|event| leaving.get(&event)).zip(below) else {
                    continue;
                };
                // Inside a subarc some coordinate is not stationary, and only that tells the directions apart.
                let mut pairs = signs(lead, &inner, work)?.into_iter().zip(arc.way_out(&at, true, work)?.1);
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
