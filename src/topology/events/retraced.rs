//! Subarcs that one of two curves traces twice, where it meets the other.
//!
//! The search for meetings never compares a curve with itself, so it would count such a subarc as
//! two branches.

use super::network::Network;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;

/// Whether an arc with glued ends passes a node at which one of the curves may retrace itself.
pub(crate) fn may_retrace_glued_arcs(network: &Network, job: &Job) -> bool {
    let is_glued = |event: usize| !job.arcs[network.events[event].curve as usize].is_projective();
    crowded_nodes(network).any(|node| network.events_at(node).any(is_glued))
}

/// Two visits are a knot, or one branch of each curve.
fn crowded_nodes(network: &Network) -> impl Iterator<Item = usize> {
    let visits = |node: usize| {
        let on_curves = network.events_at(node).map(|event| network.events[event].parameters.len());
        on_curves.sum::<usize>() + network.isolated_points_at(node).count()
    };
    (0..network.node_count).filter(move |&node| visits(node) > 2)
}

/// Pairs of supporting curves that pass one node and lie on one algebraic curve. One is paired with
/// itself if it passes twice and is not yet taken on its proper curve.
pub(crate) fn retraced_curves(network: &Network, job: &Job, work: &Work) -> Result<Vec<[u32; 2]>> {
    let mut pairs = Vec::new();
    for node in crowded_nodes(network) {
        let mut curves: Vec<u32> = Vec::new();
        'curves: for curve in network.events_at(node).map(|event| network.events[event].curve) {
            let map = |curve: u32| job.arcs[curve as usize].reduced(work).map(|reduced| &reduced.map);
            for &earlier in &curves {
                work.check()?;
                if earlier == curve || map(earlier)?.relation_to(map(curve)?, work)?.is_some() {
                    let is_known = earlier == curve && network.is_exact[curve as usize];
                    pairs.extend((!is_known).then_some([earlier, curve]));
                    continue 'curves;
                }
            }
            curves.push(curve);
        }
    }
    Ok(pairs)
}
