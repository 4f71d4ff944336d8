//! The search for all places where arcs meet themselves or each other.

use smallvec::SmallVec;

use super::isolated::{IsolatedPoint, attach_isolated_points};
use super::radical::meet_branches;
use super::rational::{ExactMeeting, meet_exactly};
use super::{Job, Question};
use crate::algebra::{Extended, Value};
use crate::arc::{InputArc, Tiers, span_end};
use crate::bezier::{Certificate, Crossing, Intersector};
use crate::collections::{Bounds, BoxTree};
use crate::context::{Stage, Work};
use crate::error::Result;
use crate::radical::Joint;

/// A parameter of an arc.
#[derive(Clone)]
pub(crate) struct CurveLocation {
    pub arc: u32,
    /// Only on a branch does the sign of infinity matter.
    pub at: Extended,
    /// Whether it is the parameter of the arc's proper curve, and not its own.
    pub is_proper: bool,
}

/// Two parameters with one point.
#[derive(Clone)]
pub(crate) struct Link {
    pub locations: [CurveLocation; 2],
    /// Known to be a crossing of smooth branches with different tangents.
    pub is_transversal: bool,
}

/// All that makes the arcs more than disjoint simple arcs, apart from the joints of splines.
#[derive(Clone, Default)]
pub(crate) struct Contacts {
    pub links: Vec<Link>,
    /// Pairs of arcs on one algebraic curve.
    pub related: Vec<[u32; 2]>,
    /// Pairs of arcs that may share a subarc, of which the second is a branch.
    pub overlapping: Vec<[u32; 2]>,
    /// Arcs that have to be taken on their proper curves.
    pub exact: Vec<u32>,
    pub isolated_points: Vec<IsolatedPoint>,
    pub tiers: Tiers,
}

impl Contacts {
    fn absorb(&mut self, other: Self) {
        self.links.extend(other.links);
        self.related.extend(other.related);
        self.overlapping.extend(other.overlapping);
        self.exact.extend(other.exact);
        self.isolated_points.extend(other.isolated_points);
        self.tiers += other.tiers;
    }

    fn link_own(&mut self, arcs: [usize; 2], at: [Extended; 2], is_transversal: bool) {
        self.links.push(Link { locations: locations(arcs, at, false), is_transversal });
    }

    fn link_crossings(&mut self, arcs: [usize; 2], job: &Job, certificates: &[Certificate]) {
        let [Some(a), Some(b)] = arcs.map(|index| job.arcs[index].span()) else { return };
        for certificate in certificates {
            self.link_own(arcs, Crossing::parameters([a, b], certificate).map(Extended::from), true);
        }
    }

    pub fn link_proper(
        &mut self,
        arcs: [usize; 2],
        pairs: impl Iterator<Item = [Extended; 2]>,
        is_transversal: bool,
    ) {
        self.links.extend(pairs.map(|at| Link { locations: locations(arcs, at, true), is_transversal }));
        self.exact.extend(arcs.map(|index| index as u32));
    }

    fn link_rational(&mut self, arcs: [usize; 2], pairs: &[[Value; 2]]) {
        self.link_proper(arcs, pairs.iter().map(|pair| pair.each_ref().map(Value::to_extended)), false);
    }
}

fn locations(arcs: [usize; 2], [a, b]: [Extended; 2], is_proper: bool) -> [CurveLocation; 2] {
    [(arcs[0], a), (arcs[1], b)].map(|(arc, at)| CurveLocation { arc: arc as u32, at, is_proper })
}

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
        count => work.map(count, cost(arcs) / 20.0, |index| reach(&arcs[index], work))?,
    };
    let moving = |range: std::ops::Range<usize>| range.filter(|&index| !arcs[index].is_constant);
    let tree = BoxTree::new(moving(0..arcs.len()).map(|index| (boxes[index], index)), work)?;
    let stored = std::sync::atomic::AtomicUsize::new(0);

    let parts = work.map_chunks(arcs.len(), cost(arcs), |range| {
        work.report(Stage::Intersecting, range.start, arcs.len());
        let mut search = Search {
            job,
            question,
            work,
            intersector: Intersector::new(job.dimension),
            found: Contacts::default(),
        };
        let mut near = Vec::new();
        for index in range {
            search.alone(index)?;
            let first = match question {
                _ if arcs[index].is_constant => continue,
                Question::Meeting { second } if arcs[index].member >= second => continue,
                Question::Meeting { second } => arcs.partition_point(|arc| arc.member < second),
                _ => index + 1,
            };
            tree.search(&boxes[index], first, &mut near);
            let before = search.found.links.len();
            for (count, &other) in near.iter().enumerate() {
                if count % 16 == 15 {
                    work.check()?;
                }
                search.together([index, other])?;
            }
            let added = search.found.links.len() - before;
            if added > 0 {
                let total = added + stored.fetch_add(added, std::sync::atomic::Ordering::Relaxed);
                work.afford(total as f64 * BYTES_PER_LINK, "storing the intersections")?;
            }
        }
        Ok(search.found)
    })?;
    let mut parts = parts.into_iter();
    let mut contacts = parts.next().unwrap_or_default();
    parts.for_each(|part| contacts.absorb(part));
    attach_isolated_points(&mut contacts, &tree, job, work)?;
    Ok(contacts)
}

/// A link with the vertex and the edges that come of it.
const BYTES_PER_LINK: f64 = 2000.0;

struct Search<'a> {
    job: &'a Job,
    question: Question,
    work: &'a Work<'a>,
    intersector: Intersector,
    found: Contacts,
}

impl Search<'_> {
    fn alone(&mut self, index: usize) -> Result<()> {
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
        if arc.radical_branch().is_some() {
            return meet_branches([index; 2], self.job, &mut self.found, work);
        }
        if let Some(filtered) = arc.filtered() {
            let closed = arc.shares_end(0, arc, 1, work)?;
            if let Some(crossings) = self.intersector.span_alone(filtered, closed, work)? {
                self.found.tiers.filtered_spans += 1;
                self.found.link_crossings([index; 2], self.job, crossings);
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

    fn together(&mut self, pair: [usize; 2]) -> Result<()> {
        let ([a, b], work) = (pair.map(|index| &self.job.arcs[index]), self.work);
        if a.radical_branch().or(b.radical_branch()).is_some() {
            return meet_branches(pair, self.job, &mut self.found, work);
        }
        if let Some((first, second)) = a.filtered().zip(b.filtered()) {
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
            if let Some(crossings) = self.intersector.spans_together([first, second], &joints, work)? {
                self.found.tiers.filtered_pairs += 1;
                self.found.link_crossings(pair, self.job, crossings);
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
}
