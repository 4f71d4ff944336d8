//! Stretches that one of two curves traces twice, where it meets the other.
//!
//! The search for meetings never compares a curve with itself, so it would count such a stretch as
//! two branches.

use super::network::Network;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;

/// Whether a limb passes a node at which one of the curves may retrace itself.
pub(crate) fn may_retrace_limbs(network: &Network, job: &Job) -> bool {
    let is_limb = |station: usize| job.pieces[network.stations[station].track as usize].limb().is_some();
    crowded_nodes(network).any(|node| network.stations_at(node).any(is_limb))
}

/// Two visits are a knot, or one branch of each curve.
fn crowded_nodes(network: &Network) -> impl Iterator<Item = usize> {
    let visits = |node: usize| {
        let on_tracks = network.stations_at(node).map(|station| network.stations[station].parameters.len());
        on_tracks.sum::<usize>() + network.spots_at(node).count()
    };
    (0..network.node_count).filter(move |&node| visits(node) > 2)
}

/// Pairs of tracks that pass one node and lie on one algebraic curve. A track is paired with itself
/// if it passes twice and is not yet taken on its proper curve.
pub(crate) fn retraced_tracks(network: &Network, job: &Job, work: &Work) -> Result<Vec<[u32; 2]>> {
    let mut pairs = Vec::new();
    for node in crowded_nodes(network) {
        let mut curves: Vec<u32> = Vec::new();
        'tracks: for track in network.stations_at(node).map(|station| network.stations[station].track) {
            let map = |track: u32| job.pieces[track as usize].reduced(work).map(|reduced| &reduced.map);
            for &earlier in &curves {
                work.check()?;
                if earlier == track || map(earlier)?.relation_to(map(track)?, work)?.is_some() {
                    let is_known = earlier == track && network.is_exact[track as usize];
                    pairs.extend((!is_known).then_some([earlier, track]));
                    continue 'tracks;
                }
            }
            curves.push(track);
        }
    }
    Ok(pairs)
}
