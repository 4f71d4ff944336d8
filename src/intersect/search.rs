//! Has each arc and each candidate pair decided, on all threads.

use super::candidates::Candidates;
use super::isolated::attach_isolated_points;
use super::pair::PairSolver;
use super::{Contacts, Job, Question};
use crate::arc::InputArc;
use crate::collections::{Bounds, BoxTree};
use crate::context::{Stage, Work};
use crate::error::{Members, Result};

/// Nanoseconds that an arc will roughly take, to decide on threads.
fn cost(arcs: &[InputArc]) -> f64 {
    arcs.iter().map(|arc| if arc.bezier.is_some() { 2_000.0 } else { 100_000.0 }).sum()
}

/// A box around all of an arc. A whole curve goes beyond what an improper parametrization traces.
fn reach(arc: &InputArc, work: &Work) -> Result<Bounds> {
    let may_skip = arc.is_whole() && !arc.is_constant && !arc.reduced(work)?.substitution.is_identity();
    if may_skip { Ok(Bounds::ENTIRE) } else { arc.bounds(work) }
}

/// `question` says which pairs are compared.
pub(crate) fn find_contacts(job: &Job, question: Question, work: &Work) -> Result<Contacts> {
    let arcs = &job.arcs;
    let boxes = match arcs.len() {
        1 => vec![Bounds::ENTIRE],
        count => work.map(count, cost(arcs) / 20.0, |index| {
            let member = Members::Pair([arcs[index].member; 2]);
            reach(&arcs[index], work).map_err(|error| error.during("bounding the curve", member))
        })?,
    };
    let moving = |range: std::ops::Range<usize>| range.filter(|&index| !arcs[index].is_constant);
    let tree = BoxTree::new(moving(0..arcs.len()).map(|index| (boxes[index], index)), work)?;
    let candidates = Candidates::new(job, question, &boxes, &tree, work)?;
    let stored = std::sync::atomic::AtomicUsize::new(0);

    let parts = work.map_chunks(arcs.len(), cost(arcs), |range| {
        work.report(Stage::Intersecting, range.start, arcs.len());
        let mut solver = PairSolver::new(job, question, work);
        let mut near = Vec::new();
        for index in range {
            solver.alone(index)?;
            candidates.of(index, &mut near);
            let before = solver.found.links.len();
            for (count, &other) in near.iter().enumerate() {
                if count % 16 == 15 {
                    solver.check([index, other])?;
                }
                solver.together([index, other])?;
            }
            let added = solver.found.links.len() - before;
            if added > 0 {
                let total = added + stored.fetch_add(added, std::sync::atomic::Ordering::Relaxed);
                work.afford(total as f64 * BYTES_PER_LINK, "storing the intersections")?;
            }
        }
        Ok(solver.found)
    })?;
    let mut parts = parts.into_iter();
    let mut contacts = parts.next().unwrap_or_default();
    parts.for_each(|part| contacts.absorb(part));
    contacts.merge_copies(arcs.len());
    attach_isolated_points(&mut contacts, &tree, job, work)?;
    Ok(contacts)
}

/// A link with the vertex and the edges that come of it.
const BYTES_PER_LINK: f64 = 2000.0;
