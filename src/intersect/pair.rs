//! Where one arc meets itself or another: by the filters if they can tell, and otherwise by algebra.

use smallvec::SmallVec;

use super::radical::meet_radical;
use super::rational::{ExactMeeting, meet_exactly};
use super::{Contacts, IsolatedPoint, Job, Question, segments};
use crate::algebra::Extended;
use crate::arc::span_end;
use crate::bezier::Intersector;
use crate::context::{Stage, Work};
use crate::error::{Error, Members, Result};
use crate::radical::Joint;

pub(super) struct PairSolver<'a> {
    job: &'a Job,
    question: Question,
    work: &'a Work<'a>,
    intersector: Intersector,
    pub found: Contacts,
}

impl<'a> PairSolver<'a> {
    pub fn new(job: &'a Job, question: Question, work: &'a Work) -> Self {
        Self { job, question, work, intersector: Intersector::new(job.dimension), found: Contacts::default() }
    }

    pub fn alone(&mut self, index: usize) -> Result<()> {
        self.meet_itself(index).map_err(|error| self.name_members(error, [index; 2]))
    }

    pub fn together(&mut self, pair: [usize; 2]) -> Result<()> {
        self.meet(pair).map_err(|error| self.name_members(error, pair))
    }

    /// Fails once the call is stopped.
    pub fn check(&self, pair: [usize; 2]) -> Result<()> {
        self.work.check().map_err(|error| self.name_members(error, pair))
    }

    fn name_members(&self, error: Error, pair: [usize; 2]) -> Error {
        error.during(
            Stage::Intersecting.description(),
            Members::Pair(pair.map(|arc| self.job.arcs[arc].member)),
        )
    }

    fn meet_itself(&mut self, index: usize) -> Result<()> {
        let (arc, work) = (&self.job.arcs[index], self.work);
        if arc.is_constant {
            self.found.isolated_points.push(IsolatedPoint::of_arc(index, arc, work)?);
            return Ok(());
        }
        if arc.is_whole() {
            for parameter in &arc.reduced(work)?.double_points(work)?.conjugate {
                self.found.isolated_points.push(IsolatedPoint::isolated(index, arc, parameter, work)?);
            }
        }
        if matches!(self.question, Question::Meeting { .. }) {
            return Ok(());
        }
        if !arc.is_projective() {
            return meet_radical([index; 2], self.job, &mut self.found, work);
        }
        if let Some(filtered) = arc.filtered() {
            let closed = arc.shares_end(0, arc, 1, work)?;
            if let Some(crossings) = self.intersector.span_alone(filtered, closed, work)? {
                self.found.tiers.filtered_spans += 1;
                self.found.link_crossings([index; 2], crossings);
                if closed {
                    self.found.link_own([index; 2], [0, 1].map(span_end), false);
                }
                return Ok(());
            }
        }
        self.found.tiers.exact_spans += 1;
        let reduced = arc.reduced(work)?;
        let mut pairs = Vec::new();
        for [s, t] in &reduced.double_points(work)?.real {
            if let Some(s) = reduced.admit(s, work)? {
                pairs.extend(reduced.admit(t, work)?.map(|t| [s, t]));
            }
        }
        self.found.link_rational([index; 2], &pairs);
        Ok(())
    }

    fn meet(&mut self, pair: [usize; 2]) -> Result<()> {
        let ([a, b], work) = (pair.map(|index| &self.job.arcs[index]), self.work);
        if !(a.is_projective() && b.is_projective()) {
            return meet_radical(pair, self.job, &mut self.found, work);
        }
        if let Some((first, second)) = a.filtered().zip(b.filtered()) {
            if let Some(is_reversed) = second.0.copies(first.0)
                && self.meet_copy(pair, is_reversed)?
            {
                return Ok(());
            }
            let is_knot = |joint: &Joint| match joint {
                [1, 0] => b.previous == Some(pair[0] as u32),
                [0, 1] => a.previous == Some(pair[1] as u32),
                _ => false,
            };
            let mut joints = SmallVec::<[Joint; 4]>::new();
            for joint in [[0, 0], [0, 1], [1, 0], [1, 1]] {
                if is_knot(&joint) || a.shares_end(joint[0], b, joint[1], work)? {
                    joints.push(joint);
                }
            }
            if let Some(touch) = joints.is_empty().then(|| segments::touch([first.0, second.0])).flatten() {
                self.found.tiers.filtered_pairs += 1;
                touch.into_iter().for_each(|at| self.found.link_own(pair, at.map(Extended::from), false));
                return Ok(());
            }
            if let Some(crossings) = self.intersector.spans_together([first, second], &joints, work)? {
                self.found.tiers.filtered_pairs += 1;
                self.found.link_crossings(pair, crossings);
                for joint in joints.into_iter().filter(|joint| !is_knot(joint)) {
                    self.found.link_own(pair, joint.map(span_end), false);
                }
                return Ok(());
            }
        }
        self.found.tiers.exact_pairs += 1;
        let ExactMeeting { pairs, same_curve } = meet_exactly(a.reduced(work)?, b.reduced(work)?, work)?;
        if same_curve {
            self.found.related.push(pair.map(|index| index as u32));
        }
        if same_curve || !pairs.is_empty() {
            self.found.link_rational(pair, &pairs);
        }
        Ok(())
    }

    /// Two copies of one span, if the filters prove it regular. They also meet where it meets itself.
    fn meet_copy(&mut self, pair: [usize; 2], is_reversed: bool) -> Result<bool> {
        let (arc, work) = (&self.job.arcs[pair[0]], self.work);
        let (Some(filtered), closed) = (arc.filtered(), arc.shares_end(0, arc, 1, work)?) else {
            return Ok(false);
        };
        let Some(mut crossings) = self.intersector.span_alone(filtered, closed, work)? else {
            return Ok(false);
        };
        if is_reversed {
            crossings.iter_mut().for_each(|[_, t]| *t = t.complement());
        }
        self.found.tiers.filtered_pairs += 1;
        self.found.copies.push(pair.map(|index| index as u32));
        self.found.link_crossings(pair, crossings);
        if closed {
            self.found.link_own(pair, [0, usize::from(!is_reversed)].map(span_end), false);
        }
        Ok(true)
    }
}
