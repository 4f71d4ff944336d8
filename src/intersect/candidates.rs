//! The pairs of arcs that may meet: from a tree of boxes, or from a sweep where that pairs too many.

use super::pair::PairSolver;
use super::sweep::meeting_pairs;
use super::{Job, Question};
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::error::Result;

/// One arc in this many is asked how many boxes it meets.
const SAMPLE_STEP: usize = 16;
/// The sweep costs about as much for an arc as this many pairs that the filters separate.
const PAIRS_PER_ARC: usize = 24;
/// This many pairs are solved to see whether most of them meet, so that the tree wastes little.
const TRIALS: usize = 64;

pub(super) struct Candidates<'a> {
    job: &'a Job,
    question: Question,
    boxes: &'a [Bounds],
    tree: &'a BoxTree,
    /// After a sweep: its pairs, and the tree of the arcs that it could not take.
    swept: Option<(Vec<[u32; 2]>, BoxTree)>,
}

impl<'a> Candidates<'a> {
    /// `tree` holds the `boxes` of the arcs that move. The choice of method changes no result.
    pub fn new(
        job: &'a Job,
        question: Question,
        boxes: &'a [Bounds],
        tree: &'a BoxTree,
        work: &Work,
    ) -> Result<Self> {
        let mut candidates = Self { job, question, boxes, tree, swept: None };
        if job.dimension == 2 && candidates.are_mostly_wasted(work)? {
            let others = job.arcs.iter().zip(0..).filter(|(arc, _)| !arc.is_constant && arc.bezier.is_none());
            let others = BoxTree::new(others.map(|(_, index)| (boxes[index], index)), work)?;
            candidates.swept = Some((meeting_pairs(job, work)?, others));
        }
        Ok(candidates)
    }

    fn are_mostly_wasted(&self, work: &Work) -> Result<bool> {
        let (arcs, mut near, mut pairs, mut trials) = (&self.job.arcs, Vec::new(), 0, Vec::new());
        let (count, enough) = (arcs.len() / SAMPLE_STEP, PAIRS_PER_ARC * arcs.len() / SAMPLE_STEP);
        if arcs.len() < 2 * PAIRS_PER_ARC {
            return Ok(false);
        }
        // A large prime scatters the sample, so that no period of the input hides in it.
        let scattered = |step: usize, length: usize| (step as u64 * 2_654_435_761 % length as u64) as usize;
        for step in 0..count {
            if step % 64 == 0 {
                work.check()?;
            }
            let index = scattered(step, arcs.len());
            self.of(index, &mut near);
            near.retain(|&other| arcs[index].bezier.is_some() && arcs[other].bezier.is_some());
            // Each pair is tried with the same chance.
            let picks = (pairs * TRIALS / enough..(pairs + near.len()) * TRIALS / enough).take(TRIALS / 4);
            trials.extend(picks.map(|pick| [index, near[scattered(pick + 1, near.len())]]));
            pairs += near.len();
            if pairs > enough && (trials.len() >= TRIALS || step + 1 == count) {
                break;
            }
        }
        if pairs <= enough {
            return Ok(false);
        }
        let (mut solver, mut meeting) = (PairSolver::new(self.job, self.question, work), 0);
        for &pair in &trials {
            solver.together(pair)?;
            meeting += usize::from(!std::mem::take(&mut solver.found).is_empty());
        }
        Ok(8 * meeting < trials.len())
    }

    /// Replaces `near` by the later arcs that an arc has to be compared with, in order.
    pub fn of(&self, index: usize, near: &mut Vec<usize>) {
        let arcs = &self.job.arcs;
        let first = match self.question {
            _ if arcs[index].is_constant => return near.clear(),
            Question::Meeting { second } if arcs[index].member >= second => return near.clear(),
            Question::Meeting { second } => arcs.partition_point(|arc| arc.member < second),
            _ => index + 1,
        };
        let Some((pairs, others)) = self.swept.as_ref().filter(|_| arcs[index].bezier.is_some()) else {
            return self.tree.search(&self.boxes[index], first, near);
        };
        others.search(&self.boxes[index], first, near);
        let later = &pairs[pairs.partition_point(|&pair| pair < [index as u32, first as u32])..];
        near.extend(later.iter().take_while(|pair| pair[0] as usize == index).map(|pair| pair[1] as usize));
        near.sort_unstable();
    }
}
