//! The pairs of plane spans that meet, in time near (n + k) log n however their boxes overlap.
//!
//! This is the sweep of Bentley and Ottmann, "Algorithms for reporting and counting geometric
//! intersections", without an exact order of events. An event is only an enclosure of an x, and events
//! whose enclosures overlap make one *slab*. The parts that end, start or meet something in a slab are
//! taken off the line, tested against all that comes near them there, and sorted in again beyond it.
//!
//! The invariant: two neighbours on the line have their next contact among the events. So the parts that
//! stay on the line pass through the whole slab, and keep their order in it. Parts that overlap are
//! equal in that order. Tangencies, vertical spans and many spans through one point need no more.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use super::Job;
use super::known_pairs::KnownPairs;
use crate::arc::XMonotone;
use crate::arith::Interval;
use crate::collections::{OrderedList, try_sort};
use crate::context::{Stage, Work};
use crate::error::Result;

/// A part with its two events and its links on the line.
const BYTES_PER_PART: f64 = 250.0;

/// Something happens to a part within a range of x. The key sorts as the range's lower end does.
type Event = Reverse<(i64, u32, u64)>;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Waiting,
    OnLine,
    /// Off the line for the current slab.
    Lifted,
    Done,
}

/// A part in the current slab, with an enclosure of its y there.
#[derive(Clone, Copy)]
struct Passage {
    part: u32,
    y: Interval,
}

/// Lifted parts whose ranges of y form one interval.
struct Cluster {
    members: std::ops::Range<usize>,
    /// A part on the line that is below them all, next to the first that may not be.
    floor: Option<u32>,
}

struct Sweep<'a> {
    parts: Vec<XMonotone<'a>>,
    /// For each part, the index of its span.
    owners: Vec<u32>,
    states: Vec<State>,
    /// For a lifted part, the one that was below it.
    hints: Vec<Option<u32>>,
    line: OrderedList,
    events: BinaryHeap<Event>,
    pairs: KnownPairs<'a>,
    slab: Interval,
    lifted: Vec<Passage>,
    clusters: Vec<Cluster>,
    work: &'a Work<'a>,
}

/// Among the arcs that have filters, the pairs that share more than a knot; each in rising order, and sorted.
pub(super) fn meeting_pairs(job: &Job, work: &Work) -> Result<Vec<[u32; 2]>> {
    let mut sweep = Sweep::new(job, work)?;
    let (total, mut slabs) = (sweep.events.len(), 0usize);
    while let Some(&Reverse((key, ..))) = sweep.events.peek() {
        if slabs.is_multiple_of(256) {
            work.report(Stage::Intersecting, total.saturating_sub(sweep.events.len()), total);
            work.check()?;
        }
        (sweep.slab, slabs) = (Interval::point(f64::from_bits(sortable(key) as u64)), slabs + 1);
        sweep.lift()?;
        while let Some(beyond) = sweep.test_lifted()? {
            sweep.slab.hi = beyond;
            sweep.lift()?;
        }
        sweep.put_back()?;
    }
    sweep.pairs.meeting.sort_unstable();
    Ok(sweep.pairs.meeting)
}

/// Turns the bits of doubles into integers of the same order, and back.
fn sortable(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

fn event(part: u32, x: Interval) -> Event {
    Reverse((sortable(x.lo.to_bits() as i64), part, x.hi.to_bits()))
}

impl<'a> Sweep<'a> {
    fn new(job: &'a Job, work: &'a Work) -> Result<Self> {
        let (mut parts, mut owners, mut events) = (Vec::new(), Vec::new(), Vec::new());
        for (arc, index) in job.arcs.iter().zip(0..) {
            if index % 1024 == 0 {
                work.check()?;
                work.afford(parts.len() as f64 * BYTES_PER_PART, "sweeping the spans")?;
            }
            for part in arc.x_monotone_parts(work)? {
                events.extend(part.x.map(|x| event(parts.len() as u32, Interval::new(x.lo, x.hi.next_up()))));
                parts.push(part);
                owners.push(index);
            }
        }
        let count = parts.len();
        Ok(Self {
            parts,
            owners,
            states: vec![State::Waiting; count],
            hints: vec![None; count],
            line: OrderedList::new(count),
            events: events.into(),
            pairs: KnownPairs::new(job, work),
            slab: Interval::ENTIRE,
            lifted: Vec::new(),
            clusters: Vec::new(),
            work,
        })
    }

    fn contacts(&mut self, pair: [u32; 2]) -> Result<&[Interval]> {
        let [a, b] = pair.map(|part| self.parts[part as usize].y);
        if a.meets(b) { self.pairs.contacts(pair.map(|part| self.owners[part as usize])) } else { Ok(&[]) }
    }

    /// The first contact of two parts that may lie beyond x, cut off there.
    fn next_contact(&mut self, pair: [u32; 2], x: f64) -> Result<Option<Interval>> {
        let ahead = self.contacts(pair)?.iter().filter(|contact| contact.hi > x);
        Ok(ahead
            .map(|contact| Interval::new(contact.lo.max(x), contact.hi))
            .min_by(|a, b| a.lo.total_cmp(&b.lo)))
    }

    /// Keeps the invariant for a part and the one above it, from x on.
    fn watch(&mut self, part: Option<u32>, x: f64) -> Result<()> {
        if let Some((part, above)) = part.zip(self.line.next(part))
            && let Some(contact) = self.next_contact([part, above], x)?
        {
            self.events.extend([event(part, contact), event(above, contact)]);
        }
        Ok(())
    }

    /// Widens the slab over all events that begin in it, and takes their parts off the line.
    fn lift(&mut self) -> Result<()> {
        loop {
            let first = self.lifted.len();
            while let Some(&Reverse((key, part, hi))) = self.events.peek()
                && f64::from_bits(sortable(key) as u64) <= self.slab.hi
            {
                self.events.pop();
                self.slab.hi = self.slab.hi.max(f64::from_bits(hi));
                match self.states[part as usize] {
                    State::Lifted | State::Done => continue,
                    State::Waiting => {}
                    State::OnLine => {
                        self.hints[part as usize] = self.line.previous(part);
                        self.line.remove(part);
                    }
                }
                self.states[part as usize] = State::Lifted;
                self.lifted.push(Passage { part, y: Interval::ENTIRE });
            }
            if first == self.lifted.len() {
                return Ok(());
            }
            // Of the parts that leave one gap, the last has the gap's lower side as its hint.
            for index in first..self.lifted.len() {
                self.watch(self.hint(self.lifted[index].part), self.slab.lo)?;
            }
        }
    }

    fn hint(&self, part: u32) -> Option<u32> {
        self.hints[part as usize].filter(|&below| self.states[below as usize] == State::OnLine)
    }

    fn passage(&self, part: u32) -> Passage {
        Passage { part, y: self.parts[part as usize].heights(self.slab) }
    }

    /// Whether a part on the line is below y in all of the slab.
    fn is_below(&self, part: u32, y: f64) -> bool {
        let all = self.parts[part as usize].y;
        all.hi < y || (all.lo < y && self.passage(part).y.hi < y)
    }

    /// Solves each pair that may meet in the slab. If a contact may lie on the slab's right side, it
    /// returns the x that the slab has to reach.
    fn test_lifted(&mut self) -> Result<Option<f64>> {
        for index in 0..self.lifted.len() {
            self.lifted[index] = self.passage(self.lifted[index].part);
        }
        self.lifted.sort_by(|a, b| a.y.lo.total_cmp(&b.y.lo));
        self.clusters.clear();
        let (mut start, mut reach, mut near) = (0, self.slab.hi, Vec::new());
        while let Some(first) = self.lifted.get(start) {
            let (mut y, mut end) = (first.y, start + 1);
            while let Some(next) = self.lifted.get(end).filter(|next| next.y.lo <= y.hi) {
                (y, end) = (y.hull(next.y), end + 1);
            }
            near.clear();
            near.extend_from_slice(&self.lifted[start..end]);
            let hint = near.iter().find_map(|passage| self.hint(passage.part));
            let floor = self.line.last_passing(hint, |part| Ok(self.is_below(part, y.lo)))?;
            let above = std::iter::successors(self.line.next(floor), |&part| self.line.next(Some(part)));
            let may_reach = above.take_while(|&part| self.parts[part as usize].y.lo <= y.hi);
            near.extend(may_reach.map(|part| self.passage(part)).take_while(|passage| passage.y.lo <= y.hi));
            reach = reach.max(self.test_overlapping(&mut near)?);
            self.clusters.push(Cluster { members: start..end, floor });
            start = end;
        }
        Ok((reach > self.slab.hi).then_some(reach))
    }

    /// Solves the pairs whose ranges of y meet, and returns how far their contacts in the slab may reach.
    fn test_overlapping(&mut self, near: &mut [Passage]) -> Result<f64> {
        near.sort_by(|a, b| a.y.lo.total_cmp(&b.y.lo));
        let (side, mut reach) = (self.slab.hi, self.slab.hi);
        for (index, a) in near.iter().enumerate() {
            if index % 64 == 63 {
                self.work.check()?;
            }
            for b in near[index + 1..].iter().take_while(|b| b.y.lo <= a.y.hi) {
                if [a, b].iter().any(|passage| self.states[passage.part as usize] == State::Lifted) {
                    let begun = self.contacts([a.part, b.part])?.iter().filter(|contact| contact.lo <= side);
                    reach = begun.fold(reach, |reach, contact| reach.max(contact.hi));
                }
            }
        }
        Ok(reach)
    }

    /// The order of two parts just beyond the slab. It holds up to their next contact, so it is asked
    /// halfway there, where they are farthest apart.
    fn order(&mut self, a: &Passage, b: &Passage) -> Result<Ordering> {
        if !a.y.meets(b.y) {
            return Ok(a.y.lo.total_cmp(&b.y.lo));
        }
        let (side, contact) = (self.slab.hi, self.next_contact([a.part, b.part], self.slab.hi)?);
        let parts = [a, b].map(|passage| &self.parts[passage.part as usize]);
        let end = parts.iter().map(|part| part.x[1].lo).chain(contact.map(|x| x.lo)).fold(f64::MAX, f64::min);
        let x = Some(side.midpoint(end)).filter(|&x| x < end).unwrap_or(side);
        parts[0].order_at(parts[1], x, self.work)
    }

    /// Sorts the lifted parts that go on into the line, and watches their new neighbours.
    fn put_back(&mut self) -> Result<()> {
        let (lifted, clusters) = (std::mem::take(&mut self.lifted), std::mem::take(&mut self.clusters));
        let (mut going_on, side) = (Vec::new(), self.slab.hi);
        // From the top down, so that a floor is still next to what lies above it.
        for Cluster { members, floor } in clusters.iter().rev() {
            going_on.clear();
            for passage in &lifted[members.clone()] {
                let goes_on = self.parts[passage.part as usize].x[1].lo > side;
                self.states[passage.part as usize] = if goes_on { State::OnLine } else { State::Done };
                going_on.extend(goes_on.then_some(*passage));
            }
            try_sort(&mut going_on, &mut |a, b| self.order(a, b))?;
            let mut below = *floor;
            for passage in &going_on {
                while let Some(next) = self.line.next(below)
                    && self.parts[next as usize].y.lo <= passage.y.hi
                    && self.order(&self.passage(next), passage)?.is_lt()
                {
                    below = Some(next);
                }
                self.line.insert_after(below, passage.part);
                below = Some(passage.part);
            }
        }
        for &Passage { part, .. } in &lifted {
            if self.states[part as usize] == State::OnLine {
                self.watch(self.line.previous(part), side)?;
                self.watch(Some(part), side)?;
            }
        }
        (self.lifted, self.clusters) = (lifted, clusters);
        self.lifted.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::arc::InputArc;
    use crate::curve::{ControlPoints, Curve};
    use crate::intersect::Question;
    use crate::intersect::pair::PairSolver;
    use crate::testing::with_work;

    /// The sweep finds each pair that the solver links, and only pairs that the solver records.
    fn assert_agrees_with_all_pairs(beziers: &[Vec<[f64; 2]>]) {
        let context = crate::Context::new();
        let curves: Vec<Curve> = beziers
            .iter()
            .map(|points| Curve::bezier(ControlPoints::new(points), &context).unwrap())
            .collect();
        with_work(|work| {
            let (arcs, question) = (InputArc::all(curves.iter(), work)?, Question::Topology);
            let job = Job { arcs, meetings: Default::default(), dimension: 2, question, bounds: None };
            let swept = meeting_pairs(&job, work)?;
            let moving: Vec<usize> =
                (0..job.arcs.len()).filter(|&index| job.arcs[index].bezier.is_some()).collect();
            for (count, &b) in moving.iter().enumerate() {
                for &a in &moving[..count] {
                    let mut solver = PairSolver::new(&job, question, work);
                    solver.together([a, b])?;
                    let shares_end = beziers[a]
                        .iter()
                        .step_by(beziers[a].len() - 1)
                        .any(|end| beziers[b].iter().step_by(beziers[b].len() - 1).any(|other| end == other));
                    let is_swept = swept.contains(&[a as u32, b as u32]);
                    assert!(
                        is_swept || (solver.found.links.is_empty() && !shares_end),
                        "{a} and {b} are missed"
                    );
                    assert!(!is_swept || !solver.found.is_empty());
                }
            }
            Ok(())
        });
    }

    fn on_grid(size: i32, most: usize) -> impl Strategy<Value = Vec<Vec<[f64; 2]>>> {
        let point = [0..size, 0..size].prop_map(|point| point.map(f64::from));
        prop::collection::vec(prop::collection::vec(point, 2..=most), 2..14)
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(60))]

        #[test]
        fn segments_on_a_small_grid(beziers in on_grid(5, 2)) {
            assert_agrees_with_all_pairs(&beziers);
        }

        #[test]
        fn curves_on_a_grid(beziers in on_grid(5, 4)) {
            assert_agrees_with_all_pairs(&beziers);
        }

        #[test]
        fn a_grid_that_rounding_has_disturbed(beziers in on_grid(4, 3), angle in prop::sample::select(vec![1e-16, 3e-14, 0.3, std::f64::consts::FRAC_PI_2])) {
            let (sin, cos) = f64::sin_cos(angle);
            let turned = |&[x, y]: &[f64; 2]| [x * cos - y * sin + 0.1, x * sin + y * cos + 0.1];
            assert_agrees_with_all_pairs(&beziers.iter().map(|points| points.iter().map(turned).collect()).collect::<Vec<_>>());
        }

        #[test]
        fn arcs_that_run_side_by_side(shifts in prop::collection::vec([-3..4, -3..4, -3..4], 2..10)) {
            let arc = |shift: &[i32; 3]| {
                let [a, b, c] = shift.map(|step| f64::from(step) / 1024.0);
                vec![[0.0, a], [1.0 + a, 1.0 + b], [3.0, 1.0 + c]]
            };
            assert_agrees_with_all_pairs(&shifts.iter().map(arc).collect::<Vec<_>>());
        }
    }
}
