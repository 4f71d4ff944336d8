//! Which edge ends at a node continue each other.
//!
//! This follows the members' own parameters. Supporting curves cannot tell: two members may each turn off a
//! supporting curve at the point where the other arrives.

use crate::algebra::Extended;
use crate::arc::{InputArc, span_end};
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;
use crate::topology::events::is_travelled;
use crate::topology::events::network::{HalfBranch, Network};

/// A path through the node: two indices into its half-branches.
pub(super) type Pass = [usize; 2];

/// A member running along a half-branch.
struct Incidence<'a> {
    member: u32,
    half_branch: usize,
    /// The member's parameter at the node.
    at: &'a Extended,
    /// Whether that parameter grows away from the node.
    is_leaving: bool,
    /// On a square-root curve, the index of the branch.
    branch: usize,
}

impl Incidence<'_> {
    /// Whether two incidences of a square-root curve leave one place. `arcs` begins with their member's.
    fn shares_place(&self, other: &Self, arcs: &[InputArc], work: &Work) -> Result<bool> {
        let endpoint = |incidence: &Self| {
            let (arc, endpoint) = (&arcs[incidence.branch], usize::from(!incidence.is_leaving));
            incidence
                .at
                .is_same_object(&arc.ranges()[0][endpoint])
                .then_some((endpoint, arc.glued_end(endpoint)))
        };
        Ok(match (endpoint(self), endpoint(other)) {
            (Some((_, next)), Some((endpoint, _))) => next == Some([other.branch, endpoint]),
            (None, None) => self.branch == other.branch && self.at.order(other.at, work)?.is_eq(),
            _ => false,
        })
    }
}

/// The passes of the members that `is_wanted` accepts. The two ends of a closed member make a pass,
/// and so do two last ends of any members, which are taken as the joint of a path.
pub(super) fn passes(
    node: usize,
    half_branches: &[HalfBranch],
    is_wanted: impl Fn(u32) -> bool,
    network: &Network,
    job: &Job,
    work: &Work,
) -> Result<Vec<Pass>> {
    let (mut incidences, arcs) =
        (Vec::new(), |member| &job.arcs[job.arcs.partition_point(|arc| arc.member < member)..]);
    for (index, half_branch) in half_branches.iter().enumerate() {
        let traces = network.subarcs[half_branch.subarc].traces.iter();
        for trace in
            traces.filter(|trace| is_wanted(trace.member) && is_travelled(trace, &arcs(trace.member)[0]))
        {
            let [at, far] =
                [!half_branch.is_forward, half_branch.is_forward].map(|side| &trace.ends[usize::from(side)]);
            incidences.push(Incidence {
                member: trace.member,
                half_branch: index,
                at,
                is_leaving: at.order(far, work)?.is_lt(),
                branch: trace.branch as usize,
            });
        }
    }
    incidences.sort_by_key(|incidence| incidence.member);

    let (mut passes, mut ends) = (Vec::new(), Vec::new());
    for incidences in incidences.chunk_by(|a, b| a.member == b.member) {
        let own = arcs(incidences[0].member);
        let loose = match own[0].is_projective() {
            false => pair_glued(incidences, own, &mut passes, work)?,
            true => pair_in_order(
                incidences,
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

/// Pairs each arrival with the incidence that leaves at its `departure`, and returns the half-branches left over.
fn pair_in_order(
    incidences: &[Incidence],
    passes: &mut Vec<Pass>,
    departure: impl Fn(&Incidence) -> Result<Option<Extended>>,
    work: &Work,
) -> Result<Vec<usize>> {
    let (mut leaving, arriving): (Vec<&Incidence>, Vec<&Incidence>) =
        incidences.iter().partition(|incidence| incidence.is_leaving);
    let mut loose = Vec::new();
    'arrivals: for arrival in arriving {
        work.check()?;
        let Some(resumes) = departure(arrival)? else {
            loose.push(arrival.half_branch);
            continue;
        };
        for index in 0..leaving.len() {
            if leaving[index].at.order(&resumes, work)?.is_eq() {
                passes.push([arrival.half_branch, leaving.swap_remove(index).half_branch]);
                continue 'arrivals;
            }
        }
        loose.push(arrival.half_branch);
    }
    loose.extend(leaving.iter().map(|incidence| incidence.half_branch));
    Ok(loose)
}

/// Likewise for a square-root curve, whose parameter may turn back as it changes sheets.
fn pair_glued(
    incidences: &[Incidence],
    arcs: &[InputArc],
    passes: &mut Vec<Pass>,
    work: &Work,
) -> Result<Vec<usize>> {
    let mut loose: Vec<&Incidence> = Vec::new();
    'incidences: for incidence in incidences {
        for index in 0..loose.len() {
            if incidence.shares_place(loose[index], arcs, work)? {
                passes.push([incidence.half_branch, loose.swap_remove(index).half_branch]);
                continue 'incidences;
            }
        }
        loose.push(incidence);
    }
    Ok(loose.iter().map(|incidence| incidence.half_branch).collect())
}

/// The parameter at which the member would leave again: beyond t = ∞, after spans that rest here, or at the
/// start of a closed subpath. There is none at the end of an open one.
fn departure(
    arrival: &Incidence,
    node: usize,
    network: &Network,
    job: &Job,
    work: &Work,
) -> Result<Option<Extended>> {
    if arrival.at.finite().is_none() {
        return Ok(Some(Extended::NegativeInfinity));
    }
    let own = &job.arcs[job.arcs.partition_point(|arc| arc.member < arrival.member)..];
    let own = &own[..own.partition_point(|arc| arc.member == arrival.member)];
    let at = after_rests(arrival.at.clone(), arrival.member, node, network, job, work)?;
    Ok(match InputArc::subpath_ending_at(own, &at, work)? {
        None => Some(at),
        Some(first) if first.previous.is_none() => None,
        Some(first) => {
            let start = first.member_parameter(&span_end(0));
            Some(after_rests(start, arrival.member, node, network, job, work)?)
        }
    })
}

fn after_rests(
    mut at: Extended,
    member: u32,
    node: usize,
    network: &Network,
    job: &Job,
    work: &Work,
) -> Result<Extended> {
    // The isolated points of a node are in the order of their arcs.
    for arc in network.isolated_points_at(node).map(|isolated| &job.arcs[isolated.arc as usize]) {
        if arc.member == member {
            let [from, to] = arc.ranges()[0].each_ref().map(|end| arc.member_parameter(end));
            if from.order(&at, work)?.is_eq() {
                at = to;
            }
        }
    }
    Ok(at)
}
