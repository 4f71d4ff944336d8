//! The search for all places where pieces meet themselves or each other.

use smallvec::SmallVec;

use super::isolated::{Spot, attach_spots};
use super::radical::meet_limbs;
use super::rational::{ExactMeeting, meet_exactly};
use super::{Job, Question};
use crate::algebra::{Extended, Value};
use crate::arc::{Piece, Tiers, span_end};
use crate::bezier::{Certificate, Crossing, Joint, Meeter};
use crate::collections::{Bounds, BoxTree};
use crate::context::{Stage, Work};
use crate::error::Result;

/// A parameter of a piece.
#[derive(Clone)]
pub(crate) struct Site {
    pub piece: u32,
    /// Only on a limb does the sign of infinity matter.
    pub at: Extended,
    /// Whether it is the parameter of the piece's proper curve, and not its own.
    pub is_proper: bool,
}

/// Two parameters with one point.
#[derive(Clone)]
pub(crate) struct Link {
    pub sites: [Site; 2],
    /// Known to be a crossing of smooth branches with different tangents.
    pub is_transversal: bool,
}

/// All that makes the pieces more than disjoint simple arcs, apart from the joints of splines.
#[derive(Clone, Default)]
pub(crate) struct Contacts {
    pub links: Vec<Link>,
    /// Pairs of pieces on one algebraic curve.
    pub related: Vec<[u32; 2]>,
    /// Pairs of pieces that may share a stretch, of which the second is a limb.
    pub overlapping: Vec<[u32; 2]>,
    /// Pieces that have to be taken on their proper curves.
    pub exact: Vec<u32>,
    pub spots: Vec<Spot>,
    pub tiers: Tiers,
}

impl Contacts {
    fn absorb(&mut self, other: Self) {
        self.links.extend(other.links);
        self.related.extend(other.related);
        self.overlapping.extend(other.overlapping);
        self.exact.extend(other.exact);
        self.spots.extend(other.spots);
        self.tiers += other.tiers;
    }

    fn link_own(&mut self, pieces: [usize; 2], at: [Extended; 2], is_transversal: bool) {
        self.links.push(Link { sites: sites(pieces, at, false), is_transversal });
    }

    fn link_crossings(&mut self, pieces: [usize; 2], job: &Job, certificates: &[Certificate]) {
        let [Some(a), Some(b)] = pieces.map(|index| job.pieces[index].span()) else { return };
        for certificate in certificates {
            self.link_own(pieces, Crossing::parameters([a, b], certificate).map(Extended::from), true);
        }
    }

    pub fn link_proper(
        &mut self,
        pieces: [usize; 2],
        pairs: impl Iterator<Item = [Extended; 2]>,
        is_transversal: bool,
    ) {
        self.links.extend(pairs.map(|at| Link { sites: sites(pieces, at, true), is_transversal }));
        self.exact.extend(pieces.map(|index| index as u32));
    }

    fn link_rational(&mut self, pieces: [usize; 2], pairs: &[[Value; 2]]) {
        self.link_proper(pieces, pairs.iter().map(|pair| pair.each_ref().map(Value::to_extended)), false);
    }
}

fn sites(pieces: [usize; 2], [a, b]: [Extended; 2], is_proper: bool) -> [Site; 2] {
    [(pieces[0], a), (pieces[1], b)].map(|(piece, at)| Site { piece: piece as u32, at, is_proper })
}

/// Nanoseconds that a piece will roughly take, to decide on threads.
fn cost(pieces: &[Piece]) -> f64 {
    pieces.iter().map(|piece| if piece.patch.is_some() { 2_000.0 } else { 100_000.0 }).sum()
}

/// A box around all of a piece. A whole curve goes beyond what an improper parametrization traces.
fn reach(piece: &Piece, work: &Work) -> Result<Bounds> {
    let may_skip = piece.is_whole() && !piece.is_constant && !piece.reduced(work)?.substitution.is_identity();
    if may_skip { Ok(Bounds::ENTIRE) } else { piece.bounds(work) }
}

/// `question` says which pairs are compared.
pub(crate) fn find_contacts(job: &Job, question: Question, work: &Work) -> Result<Contacts> {
    let pieces = &job.pieces;
    let boxes = match pieces.len() {
        1 => vec![Bounds::ENTIRE],
        count => work.map(count, cost(pieces) / 20.0, |index| reach(&pieces[index], work))?,
    };
    let moving = |range: std::ops::Range<usize>| range.filter(|&index| !pieces[index].is_constant);
    let tree = BoxTree::new(moving(0..pieces.len()).map(|index| (boxes[index], index)), work)?;
    let stored = std::sync::atomic::AtomicUsize::new(0);

    let parts = work.map_chunks(pieces.len(), cost(pieces), |range| {
        work.report(Stage::Intersecting, range.start, pieces.len());
        let mut search =
            Search { job, question, work, meeter: Meeter::new(job.dimension), found: Contacts::default() };
        let mut near = Vec::new();
        for index in range {
            search.alone(index)?;
            let first = match question {
                _ if pieces[index].is_constant => continue,
                Question::Meeting { second } if pieces[index].member >= second => continue,
                Question::Meeting { second } => pieces.partition_point(|piece| piece.member < second),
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
    attach_spots(&mut contacts, &tree, job, work)?;
    Ok(contacts)
}

/// A link with the vertex and the edges that come of it.
const BYTES_PER_LINK: f64 = 2000.0;

struct Search<'a> {
    job: &'a Job,
    question: Question,
    work: &'a Work<'a>,
    meeter: Meeter,
    found: Contacts,
}

impl Search<'_> {
    fn alone(&mut self, index: usize) -> Result<()> {
        let (piece, work) = (&self.job.pieces[index], self.work);
        if piece.is_constant {
            self.found.spots.push(Spot::of_piece(index, piece, work)?);
            return Ok(());
        }
        if piece.is_whole() {
            for parameter in &piece.reduced(work)?.double_points(work)?.conjugate {
                self.found.spots.push(Spot::isolated(index, piece, parameter, work)?);
            }
        }
        if matches!(self.question, Question::Meeting { .. }) {
            return Ok(());
        }
        if piece.limb().is_some() {
            return meet_limbs([index; 2], self.job, &mut self.found, work);
        }
        if let Some(filtered) = piece.filtered() {
            let closed = piece.shares_end(0, piece, 1, work)?;
            if let Some(crossings) = self.meeter.span_alone(filtered, closed, work)? {
                self.found.tiers.filtered_spans += 1;
                self.found.link_crossings([index; 2], self.job, crossings);
                if closed {
                    self.found.link_own([index; 2], [0, 1].map(span_end), false);
                }
                return Ok(());
            }
        }
        self.found.tiers.exact_spans += 1;
        let reduced = piece.reduced(work)?;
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
        let ([a, b], work) = (pair.map(|index| &self.job.pieces[index]), self.work);
        if a.limb().or(b.limb()).is_some() {
            return meet_limbs(pair, self.job, &mut self.found, work);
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
            if let Some(crossings) = self.meeter.spans_together([first, second], &joints, work)? {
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
