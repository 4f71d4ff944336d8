//! Which edge ends at a node continue each other.
//!
//! This follows the members' own parameters. Tracks cannot tell: two members may each turn off a
//! track at the point where the other arrives.

use crate::algebra::Extended;
use crate::arc::Piece;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;
use crate::topology::events::network::{Germ, Network};
use crate::topology::events::sweep::is_travelled;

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
    /// On a square-root curve, the index of the limb.
    limb: usize,
}

impl Leg<'_> {
    /// Whether two legs of a square-root curve leave one place. `pieces` begins with their member's.
    fn shares_place(&self, other: &Self, pieces: &[Piece], work: &Work) -> Result<bool> {
        let tip = |leg: &Self| {
            let (limb, tip) = (pieces[leg.limb].limb()?, usize::from(!leg.is_leaving));
            leg.at.is_same_object(&limb.stretch.domain[tip]).then_some((tip, limb.tips[tip].next))
        };
        Ok(match (tip(self), tip(other)) {
            (Some((_, next)), Some((tip, _))) => next == Some([other.limb, tip]),
            (None, None) => self.limb == other.limb && self.at.order(other.at, work)?.is_eq(),
            _ => false,
        })
    }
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
    let (mut legs, pieces) =
        (Vec::new(), |member| &job.pieces[job.pieces.partition_point(|piece| piece.member < member)..]);
    for (index, germ) in germs.iter().enumerate() {
        let traces = network.stretches[germ.stretch].traces.iter();
        for trace in
            traces.filter(|trace| is_wanted(trace.member) && is_travelled(trace, &pieces(trace.member)[0]))
        {
            let [at, far] = [!germ.is_forward, germ.is_forward].map(|side| &trace.ends[usize::from(side)]);
            legs.push(Leg {
                member: trace.member,
                germ: index,
                at,
                is_leaving: at.order(far, work)?.is_lt(),
                limb: trace.limb as usize,
            });
        }
    }
    legs.sort_by_key(|leg| leg.member);

    let (mut passes, mut ends) = (Vec::new(), Vec::new());
    for legs in legs.chunk_by(|a, b| a.member == b.member) {
        let own = pieces(legs[0].member);
        let loose = match own[0].limb() {
            Some(_) => pair_on_limbs(legs, own, &mut passes, work)?,
            None => pair_in_order(
                legs,
                &mut passes,
                |arrival| departure(arrival, node, network, job, work),
                work,
            )?,
        };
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

/// Pairs each arrival with the leg that leaves at its `departure`, and returns the germs left over.
fn pair_in_order(
    legs: &[Leg],
    passes: &mut Vec<Pass>,
    departure: impl Fn(&Leg) -> Result<Extended>,
    work: &Work,
) -> Result<Vec<usize>> {
    let (mut leaving, arriving): (Vec<&Leg>, Vec<&Leg>) = legs.iter().partition(|leg| leg.is_leaving);
    let mut loose = Vec::new();
    'arrivals: for arrival in arriving {
        work.check()?;
        let resumes = departure(arrival)?;
        for index in 0..leaving.len() {
            if leaving[index].at.order(&resumes, work)?.is_eq() {
                passes.push([arrival.germ, leaving.swap_remove(index).germ]);
                continue 'arrivals;
            }
        }
        loose.push(arrival.germ);
    }
    loose.extend(leaving.iter().map(|leg| leg.germ));
    Ok(loose)
}

/// Likewise for a square-root curve, whose parameter may turn back as it changes sheets.
fn pair_on_limbs(legs: &[Leg], pieces: &[Piece], passes: &mut Vec<Pass>, work: &Work) -> Result<Vec<usize>> {
    let mut loose: Vec<&Leg> = Vec::new();
    'legs: for leg in legs {
        for index in 0..loose.len() {
            if leg.shares_place(loose[index], pieces, work)? {
                passes.push([leg.germ, loose.swap_remove(index).germ]);
                continue 'legs;
            }
        }
        loose.push(leg);
    }
    Ok(loose.iter().map(|leg| leg.germ).collect())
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
