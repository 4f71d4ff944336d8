//! Where a branch of a square-root curve meets itself or any other arc.

use super::Job;
use super::contacts::Contacts;
use crate::algebra::Extended;
use crate::arc::InputArc;
use crate::context::Work;
use crate::error::Result;

/// The sides of two branches' arcs at which the first goes on as the second.
fn joints([a, b]: [&InputArc; 2]) -> Vec<[usize; 2]> {
    let Some((first, second)) = a.radical_branch().zip(b.radical_branch()).filter(|_| a.member == b.member)
    else {
        return Vec::new();
    };
    let joint = |endpoint: usize| {
        let [_, other] = first.endpoints[endpoint].next.filter(|&[branch, _]| branch == b.branch_index())?;
        Some([first.side_of(endpoint), second.side_of(other)])
    };
    (0..2).filter_map(joint).collect()
}

/// At least one of the two arcs is a branch.
pub(super) fn meet_radical(mut pair: [usize; 2], job: &Job, found: &mut Contacts, work: &Work) -> Result<()> {
    if job.arcs[pair[1]].radical_branch().is_none() {
        pair.reverse();
    }
    let arcs = pair.map(|index| &job.arcs[index]);
    let (joints, branch) = (joints(arcs), &arcs[1].sheet_arcs(work)?[0]);
    let (mut pairs, mut crossings, mut may_overlap, mut used_algebra) =
        (Vec::new(), Vec::new(), false, false);
    for arc in arcs[0].sheet_arcs(work)? {
        let meeting = job.meetings.of([arc, branch], &joints, work)?;
        let is_joint = |[t, u]: &[Extended; 2]| {
            joints.iter().any(|&[i, j]| t.is_same_object(&arc.range[i]) && u.is_same_object(&branch.range[j]))
        };
        pairs.extend(meeting.pairs.into_iter().filter(|pair| !is_joint(pair)));
        crossings.extend(meeting.crossings);
        (may_overlap, used_algebra) =
            (may_overlap || meeting.may_overlap, used_algebra || meeting.used_algebra);
    }
    if arcs[0].radical_branch().is_none() {
        let reduced = arcs[0].reduced(work)?;
        for [from, to] in &reduced.ranges {
            if from.order(to, work)?.is_eq() {
                let point = reduced.map.0.iter().map(|function| function.value(from, work));
                let Some(point) = point.collect::<Result<Option<Vec<_>>>>()? else { continue };
                pairs.extend(branch.preimages(&point, work)?.into_iter().map(|at| [from.clone(), at]));
            }
        }
    }
    let tiers = &mut found.tiers;
    *match (pair[0] == pair[1], used_algebra) {
        (true, false) => &mut tiers.filtered_spans,
        (true, true) => &mut tiers.exact_spans,
        (false, false) => &mut tiers.filtered_pairs,
        (false, true) => &mut tiers.exact_pairs,
    } += 1;
    found.overlapping.extend(may_overlap.then_some(pair.map(|index| index as u32)));
    if may_overlap || !pairs.is_empty() || !crossings.is_empty() {
        found.link_proper(pair, pairs.into_iter(), false);
        found.link_proper(pair, crossings.into_iter().map(|pair| pair.map(Extended::from)), true);
    }
    Ok(())
}
