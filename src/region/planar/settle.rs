//! Tests and repairs, in turn, until every pair of edges is proved apart.

use super::conflicts::{Findings, Repair, Spot};
use super::graph::{Cut, PlaneGraph, Standard};
use super::index::PartIndex;
use crate::collections::Groups;
use crate::context::Work;
use crate::error::Result;

/// Rounds in which near features are merged although they do not meet.
const EAGER_ROUNDS: usize = 4;

impl PlaneGraph<'_> {
    /// Repairs at most `rounds` times. Gives the parts of the leaders if the graph then meets its standard.
    pub fn settle(&mut self, rounds: usize, work: &Work) -> Result<Option<PartIndex>> {
        let is_clear = self.standard != Standard::Plane;
        if !is_clear && rounds > 0 {
            self.merge_short_edges();
            self.rebuild(Vec::new(), &[]);
        }
        let (mut eager_rounds, first_radius) = (EAGER_ROUNDS.min(rounds), self.radius);
        // Once a guess has changed nothing, the pair may well be apart.
        let mut trusts_guesses = rounds > 0;
        for round in 0..=rounds {
            work.afford(self.edges.len() as f64 * 600.0, "the edges of a region")?;
            self.choose_leaders(if is_clear { 64 } else { 4096 }, work)?;
            let index = self.index_parts(work)?;
            let mut findings = self.inspect(&index, round < eager_rounds, work)?;
            self.corner = self.corner.max(findings.corner);
            self.spots.clear();
            if !is_clear {
                if !trusts_guesses {
                    findings.repairs.clear();
                    findings.doubts.append(&mut findings.conflicts);
                }
                self.decide_doubts(&mut findings, work)?;
            }
            if findings.conflicts.is_empty() && findings.doubts.is_empty() {
                return Ok((!(is_clear && self.has_lost_vertex())).then_some(index));
            }
            self.note_spots(&findings.repairs);
            if round == rounds || (is_clear && findings.repairs.is_empty()) {
                break;
            }
            self.edges.iter_mut().for_each(|edge| edge.is_fresh = false);
            for &edge in findings.conflicts.iter().chain(&findings.doubts).flatten() {
                self.edges[edge as usize].is_fresh = true;
            }
            let is_changed = self.repair(&findings.repairs);
            if !is_changed && round < eager_rounds {
                eager_rounds = 0;
            } else if !is_changed && !is_clear && trusts_guesses {
                trusts_guesses = false;
            } else if !is_clear && (!is_changed || round >= rounds / 2) && self.radius < 4.0 * first_radius {
                self.radius *= 2.0;
            } else if !is_changed {
                break;
            }
        }
        Ok(None)
    }

    fn decide_doubts(&mut self, findings: &mut Findings, work: &Work) -> Result<()> {
        let mut doubts = std::mem::take(&mut findings.doubts);
        doubts.iter_mut().for_each(|pair| pair.sort_unstable());
        doubts.sort_unstable();
        doubts.dedup();
        let answers =
            work.map(doubts.len(), 2e5 * doubts.len() as f64, |i| self.exact_contacts(doubts[i], work))?;
        for (pair, (points, repairs)) in doubts.into_iter().zip(answers) {
            findings.conflicts.extend((!points.is_empty()).then_some(pair));
            findings.repairs.extend(repairs);
            self.spots.extend(points);
        }
        Ok(())
    }

    fn note_spots(&mut self, repairs: &[Repair]) {
        for repair in repairs {
            match *repair {
                Repair::Merge([vertex, _]) | Repair::Attach(_, vertex) => self.spots.push(self.point(vertex)),
                Repair::Cross(_, point) => self.spots.push(point),
                Repair::Rewrite(..) => {}
            }
        }
    }

    /// Says whether any edge changed. What is done to a leader is done to the edges that follow it.
    fn repair(&mut self, repairs: &[Repair]) -> bool {
        let (mut cuts, mut forms) = (Vec::with_capacity(2 * repairs.len()), Vec::new());
        let cut = |(edge, at): Spot, vertex: u32| Cut { edge, at, vertex };
        for repair in repairs {
            match *repair {
                Repair::Merge(ends) => self.merge(ends),
                Repair::Attach(spot, vertex) => cuts.push(cut(spot, vertex)),
                Repair::Cross(spots, point) => {
                    let vertex = self.add_vertex(point);
                    cuts.extend(spots.map(|spot| cut(spot, vertex)));
                }
                Repair::Rewrite(edge, form) => forms.push((edge, form)),
            }
        }
        if self.leaders().count() < self.edges.len() {
            let groups = Groups::new(self.edges.len(), self.edges.iter().map(|edge| edge.leader));
            for place in 0..cuts.len() {
                let Cut { edge: leader, at, vertex } = cuts[place];
                let [from, to] = self.edges[leader as usize].range;
                let share = if from < to { (at - from) / (to - from) } else { 0.5 };
                for &index in groups.of(leader as usize).iter().filter(|&&index| index != leader) {
                    let edge = &self.edges[index as usize];
                    let share = if edge.is_opposed { 1.0 - share } else { share };
                    let at = self.source(edge).nearest(self.point(vertex), edge.range, share);
                    cuts.push(Cut { edge: index, at, vertex });
                }
            }
            for (leader, form) in std::mem::take(&mut forms) {
                forms.extend(groups.of(leader as usize).iter().map(|&index| (index, form)));
            }
        }
        self.rebuild(cuts, &forms)
    }
}
