//! The pairs of spans that the sweep has asked about, and the x of their contacts.

use std::collections::HashMap;

use super::pair::PairSolver;
use super::{Job, Link, Question};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

/// A pair in the table, which may be growing.
const BYTES_PER_PAIR: f64 = 100.0;

pub(super) struct KnownPairs<'a> {
    job: &'a Job,
    solver: PairSolver<'a>,
    /// For each pair in rising order, its part of `levels`.
    known: HashMap<[u32; 2], [u32; 2]>,
    levels: Vec<Interval>,
    /// The pairs of distinct spans that gave the solver anything to record.
    pub meeting: Vec<[u32; 2]>,
    work: &'a Work<'a>,
}

impl<'a> KnownPairs<'a> {
    pub fn new(job: &'a Job, work: &'a Work) -> Self {
        let (known, levels, meeting) = Default::default();
        // The order on the sweep line changes at every crossing, whether or not the caller asked for it.
        Self {
            job,
            solver: PairSolver::new(job, Question::SelfIntersection, work),
            known,
            levels,
            meeting,
            work,
        }
    }

    /// For each contact of two spans, or of one with itself, a range that has its x strictly inside.
    /// Joints, and the ends of overlaps, are not listed: they are ends of parts.
    pub fn contacts(&mut self, [a, b]: [u32; 2]) -> Result<&[Interval]> {
        let pair = [a.min(b), a.max(b)];
        let [from, to] = match self.known.get(&pair) {
            Some(&range) => range,
            None => self.solve(pair)?,
        };
        Ok(&self.levels[from as usize..to as usize])
    }

    fn solve(&mut self, pair: [u32; 2]) -> Result<[u32; 2]> {
        let (indices, from) = (pair.map(|index| index as usize), self.levels.len() as u32);
        let [a, b] = indices.map(|index| self.job.arcs[index].bezier.as_ref());
        if pair[0] == pair[1] {
            self.solver.alone(indices[0])?;
        } else if !a.zip(b).is_some_and(|(a, b)| a.runs_beside(b)) {
            self.solver.together(indices)?;
        }
        let found = std::mem::take(&mut self.solver.found);
        self.meeting.extend((pair[0] != pair[1] && !found.is_empty()).then_some(pair));
        for link in &found.links {
            let x = self.level(link)?;
            self.levels.push(Interval::new(x.lo.next_down(), x.hi.next_up()));
        }
        if self.known.len().is_multiple_of(16) {
            self.solver.check(indices)?;
            self.work.afford(self.known.len() as f64 * BYTES_PER_PAIR, "sweeping the spans")?;
        }
        let range = [from, self.levels.len() as u32];
        self.known.insert(pair, range);
        Ok(range)
    }

    fn level(&self, link: &Link) -> Result<Interval> {
        let location = &link.locations[0];
        let (arc, t) = (&self.job.arcs[location.arc as usize], location.at.enclosure());
        match &arc.bezier {
            Some(bezier) if !location.is_proper => {
                Ok(bezier.x_within(Interval::new(t.lo.max(0.0), t.hi.min(1.0))))
            }
            _ => Ok(arc.supporting_point(location.is_proper, &location.at, self.work)?.0.bounds().0[0]),
        }
    }
}
