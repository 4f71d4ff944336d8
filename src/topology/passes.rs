//! Which edge ends at a node continue each other.
//!
//! This follows the members' own parameters. Tracks cannot tell: two members may each turn off a
//! track at the point where the other arrives.

use super::graph::Frame;
use super::network::{Germ, Network};
use super::{Job, Trace};
use crate::algebra::Extended;
use crate::context::Work;
use crate::error::Result;

/// A path through the node: two indices into its germs.
pub(super) type Pass = [usize; 2];

/// A member running along a germ.
struct Leg<'a> {
    member: u32,
    germ: usize,
    /// The member's parameter at the node.
    at: &'a Extended,
    /// Whether that parameter grows away from the node.
    is_leaving: bool,
}

/// The passes of the members that `is_wanted` accepts. The two ends of a closed member make a pass,
/// and so do two last ends of any members, which are taken as the joint of a path.
pub(super) fn passes(
    node: usize,
    germs: &[Germ],
    is_wanted: impl Fn(u32) -> bool,
    network: &Network,
    job: &Job,
    work: &Work,
) -> Result<Vec<Pass>> {
    let mut legs = Vec::new();
    for (index, germ) in germs.iter().enumerate() {
        let traces = network.stretches[germ.stretch].traces.iter();
        for trace in traces.filter(|trace| is_wanted(trace.member) && is_travelled(trace, job)) {
            let [at, far] = [!germ.is_forward, germ.is_forward].map(|side| &trace.ends[usize::from(side)]);
            legs.push(Leg {
                member: trace.member,
                germ: index,
                at,
                is_leaving: at.order(far, work)?.is_lt(),
            });
        }
    }
    legs.sort_by_key(|leg| leg.member);

    let (mut passes, mut ends) = (Vec::new(), Vec::new());
    for legs in legs.chunk_by(|a, b| a.member == b.member) {
        let (mut leaving, arriving): (Vec<&Leg>, Vec<&Leg>) = legs.iter().partition(|leg| leg.is_leaving);
        let mut loose = Vec::new();
        'arrivals: for arrival in arriving {
            work.check()?;
            let resumes = departure(arrival, node, network, job, work)?;
            for index in 0..leaving.len() {
                if leaving[index].at.order(&resumes, work)?.is_eq() {
                    passes.push([arrival.germ, leaving.swap_remove(index).germ]);
                    continue 'arrivals;
                }
            }
            loose.push(arrival.germ);
        }
        loose.extend(leaving.iter().map(|leg| leg.germ));
        match Pass::try_from(loose) {
            Ok(seam) => passes.push(seam),
            Err(loose) => ends.extend(loose),
        }
    }
    ends.sort_unstable();
    ends.dedup();
    passes.extend(Pass::try_from(ends));
    passes.retain(|[a, b]| a != b);
    passes.iter_mut().for_each(|pass| pass.sort_unstable());
    passes.sort_unstable();
    passes.dedup();
    Ok(passes)
}

/// A whole curve is travelled by its proper parameter, and any other by the caller's.
fn is_travelled(trace: &Trace, job: &Job) -> bool {
    let piece = &job.pieces[job.pieces.partition_point(|piece| piece.member < trace.member)];
    trace.frame == Frame::Both || (trace.frame == Frame::Proper) == piece.is_whole()
}

/// The parameter at which the member would leave again: beyond t = ∞, or after spans that rest here.
fn departure(arrival: &Leg, node: usize, network: &Network, job: &Job, work: &Work) -> Result<Extended> {
    if arrival.at.finite().is_none() {
        return Ok(Extended::NegativeInfinity);
    }
    let mut at = arrival.at.clone();
    // The spots of a node are in the order of their pieces.
    for piece in network.spots_at(node).map(|spot| &job.pieces[spot.piece as usize]) {
        if piece.member == arrival.member {
            let [from, to] = piece.ranges()[0].each_ref().map(|end| piece.member_parameter(end));
            if from.order(&at, work)?.is_eq() {
                at = to;
            }
        }
    }
    Ok(at)
}
