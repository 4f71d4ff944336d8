//! Stretches that a limb shares with another track.
//!
//! Rational pieces of one curve share a track, but two models of one square-root curve need not be
//! related by a rational function. So each track gets the other's stations; then a stretch of one
//! either misses the other or is one of its stretches.

use std::cmp::Ordering;
use std::collections::HashMap;

use rug::Rational;

use super::network::Network;
use super::supporting_curve::point_on_track;
use super::sweep::{Route, Station};
use crate::algebra::Real;
use crate::arc::Piece;
use crate::collections::Partition;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Contacts, Job, Link, Site};

/// The network of contacts in which some pieces may overlap.
pub(crate) fn network_with_overlaps(contacts: Contacts, job: &Job, work: &Work) -> Result<Network> {
    let plain = Contacts { overlapping: Vec::new(), ..contacts.clone() };
    let (mut network, mut links) = (Network::new(plain.clone(), job, work)?, plain.links.clone());
    loop {
        for (from, to) in contacts.overlapping.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            let (track, target) = (network.leads[from as usize], &job.pieces[to as usize]);
            for station in stations_of(&network.stations, track).map(|index| &network.stations[index]) {
                let Some(point) = point_at(&job.pieces[track as usize], station, work)? else { continue };
                let site = |piece, at| Site { piece, at, is_proper: true };
                let link = |at| Link {
                    sites: [site(track, station.at.clone()), site(to, at)],
                    is_transversal: false,
                };
                links.extend(target.preimages(&point, work)?.into_iter().map(link));
            }
        }
        let size = (network.stations.len(), network.node_count);
        network = Network::new(Contacts { links: links.clone(), ..plain.clone() }, job, work)?;
        if size == (network.stations.len(), network.node_count) {
            return Network::new(Contacts { links, ..contacts }, job, work);
        }
    }
}

fn point_at(lead: &Piece, station: &Station, work: &Work) -> Result<Option<Vec<Real>>> {
    (!station.is_pole()).then(|| point_on_track(lead, true, &station.at, work)?.0.exact(work)).transpose()
}

fn stations_of(stations: &[Station], track: u32) -> std::ops::Range<usize> {
    stations.partition_point(|station| station.track < track)
        ..stations.partition_point(|station| station.track <= track)
}

/// How each coordinate changes at a rational parameter of a track; a stationary one may count as
/// constant.
fn signs(lead: &Piece, t: &Rational, work: &Work) -> Result<Vec<Ordering>> {
    match lead.limb() {
        Some(limb) => Ok(limb.arc.way_out(&t.clone().into(), true, work)?.1),
        None => {
            lead.reduced(work)?.map.0.iter().map(|function| Ok(function.slope(work)?.sign_at(t))).collect()
        }
    }
}

/// Makes one stretch of those that are the same arc, and joins the stations at their ends.
pub(super) fn merge_coincident(
    route: &mut Route,
    (pairs, leads): (&[[u32; 2]], &[u32]),
    nodes: &mut Partition,
    job: &Job,
    work: &Work,
) -> Result<()> {
    let Route { stations, stretches, .. } = route;
    let leaving: HashMap<usize, usize> =
        stretches.iter().map(|stretch| stretch.from as usize).zip(0..).collect();
    // Each stretch is there twice, once for each direction.
    let mut directed = Partition::new(2 * stretches.len());
    for &[other, limb] in pairs {
        let (lead, arc) =
            (&job.pieces[leads[other as usize] as usize], &job.pieces[limb as usize].arcs(work)?[0]);
        for start in stations_of(stations, leads[other as usize]) {
            let Some(&own) = leaving.get(&start) else { continue };
            let inner = stations[start].at.rational_below(&stations[start + 1].at, work)?;
            let point = point_on_track(lead, true, &inner.clone().into(), work)?.0.exact(work)?;
            for at in arc.preimages(&point, work)? {
                let mut below = None;
                for station in stations_of(stations, limb) {
                    below =
                        if stations[station].at.order(&at, work)?.is_lt() { Some(station) } else { break };
                }
                let Some((&found, first)) = below.and_then(|station| leaving.get(&station)).zip(below) else {
                    continue;
                };
                // Inside a stretch some coordinate is not stationary, and only that tells the directions apart.
                let mut pairs = signs(lead, &inner, work)?.into_iter().zip(arc.way_out(&at, true, work)?.1);
                let flip = usize::from(pairs.any(|(own, other)| own.is_ne() && own != other));
                for side in 0..2 {
                    directed.join(2 * own + side, 2 * found + (side ^ flip));
                    nodes.join(start + side, first + (side ^ flip));
                }
            }
        }
    }
    for index in (0..stretches.len()).rev() {
        let first = directed.first(2 * index);
        if first / 2 != index {
            let (mut traces, passes) =
                (std::mem::take(&mut stretches[index].traces), stretches[index].passes);
            traces.iter_mut().for_each(|trace| trace.ends.rotate_left(first % 2));
            let kept = &mut stretches[first / 2];
            kept.traces.extend(traces);
            kept.traces.sort_by_key(|trace| trace.member);
            kept.passes += passes;
        }
    }
    stretches.retain(|stretch| !stretch.traces.is_empty());
    Ok(())
}
