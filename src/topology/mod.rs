//! The exact topology of curves, and where they intersect.
//!
//! The graph is built in parameter space, as in Katsamaki, Rouillier, Tsigaridas and
//! Zafeirakopoulos, "On the geometry and the topology of parametric curves". A curve and a
//! question go in, and a [`Topology`] comes out. `intersect` finds the contacts; then `events` sorts
//! them along supporting curves, and `assembly` makes the `graph`. `edge_arcs` and `places` lead back
//! from a graph to the curve.

mod assembly;
mod edge_arcs;
mod events;
mod graph;
mod places;
mod vertex_doubles;

use rug::Rational;

use crate::intersect::{Contacts, Job, Question, find_contacts};
use crate::snap::{Copies, Move, heal, join, near_ends};
use assembly::assemble;
use events::network::Network;
use events::{retraced, shared_events};

pub use graph::{Contact, Edge, End, Escape, LimitPoint, Parameter, Pole, Topology, Trace, Vertex};

use crate::algebra::Real;
use crate::arc::{InputArc, graph_bytes, graph_cost, is_plainly_simple};
use crate::context::{Bulk, Context, Work};
use crate::curve::{Curve, check_digits};
use crate::error::{Members, Result, ensure};
use crate::radical::Meetings;

/// Options of [`Curve::topology`] and of the intersection questions.
#[derive(Clone, Debug, Default)]
pub struct Options {
    bounds: Option<Vec<[Rational; 2]>>,
    join: Option<Rational>,
    snap: Option<Rational>,
}

impl Options {
    /// No box, no joining and no snapping.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps only the part of the curve in a closed box, given by its two bounds on each axis.
    /// Only a full topology takes a box.
    pub fn within(self, bounds: Vec<[Rational; 2]>) -> Self {
        Self { bounds: Some(bounds), ..self }
    }

    /// First moves each end of a member onto the first end within `tolerance` that does not move
    /// itself. [`Topology::moves`] lists each move. An end that would have to move and cannot, as on a
    /// curve with a square root, gives `Unsupported`.
    pub fn join(self, tolerance: Rational) -> Self {
        Self { join: Some(tolerance), ..self }
    }

    /// First heals a plane drawing, after any joining: what is within `tolerance` of meeting meets, doubled
    /// edges become one, and slivers and specks go. No point moves by more than four times `tolerance`.
    /// The answer is exact for the healed curve, which [`Topology::healing`] has.
    pub fn snap(self, tolerance: Rational) -> Self {
        Self { snap: Some(tolerance), ..self }
    }

    fn checked_bounds(&self, dimension: usize, question: Question) -> Result<Option<Vec<[Real; 2]>>> {
        let Some(bounds) = &self.bounds else { return Ok(None) };
        ensure!(question == Question::Topology, Unsupported, "only a full topology takes a box");
        let (given, needed) = (2 * bounds.len(), 2 * dimension);
        ensure!(
            given == needed,
            InvalidInput,
            "the box has {given} bounds, and a curve of dimension {dimension} needs {needed}"
        );
        for (axis, [lo, hi]) in bounds.iter().enumerate() {
            check_digits(lo).and(check_digits(hi))?;
            ensure!(
                lo <= hi,
                InvalidInput,
                "the box is reversed on axis {axis}: it runs from {lo} down to {hi}"
            );
        }
        Ok(Some(bounds.iter().map(|ends| ends.clone().map(Real::from)).collect()))
    }
}

fn answer(members: &[&Curve], question: Question, options: &Options, work: &Work) -> Result<Topology> {
    let dimension = members[0].dimension();
    let bounds = options.checked_bounds(dimension, question)?;
    if let Some(tolerance) = &options.join {
        let (joined, moves) = join(members, tolerance, work)?;
        let rest = Options { join: None, ..options.clone() };
        return Ok(Topology { moves, ..answer(&joined.iter().collect::<Vec<_>>(), question, &rest, work)? });
    }
    if let Some(tolerance) = &options.snap {
        let second = if let Question::Meeting { second } = question { Some(second as usize) } else { None };
        let copies = second.map_or(Copies::One, |second| Copies::OneForEachOperand { second });
        let healing = heal(members, copies, tolerance, work)?;
        let first_count = |second| healing.sources().partition_point(|source| source.member < second) as u32;
        let question = second.map_or(question, |second| Question::Meeting { second: first_count(second) });
        let rest = Options { snap: None, ..options.clone() };
        let graph = answer(&healing.curve().members().iter().collect::<Vec<_>>(), question, &rest, work)?;
        return Ok(Topology { healing: Some(healing.into()), ..graph });
    }
    if let (Question::SelfIntersection, [member]) = (question, members)
        && is_plainly_simple(member, work)
    {
        return Ok(Topology { dimension, ..Topology::default() });
    }
    let all = Members::Range([0, members.len() as u32 - 1]);
    graph(members, question, bounds, work).map_err(|error| error.during(work.stage(), all))
}

fn graph(
    members: &[&Curve],
    question: Question,
    bounds: Option<Vec<[Real; 2]>>,
    work: &Work,
) -> Result<Topology> {
    let dimension = members[0].dimension();
    let arcs = InputArc::all(members.iter().copied(), work)?;
    let _memory =
        work.reserve(members.iter().map(|member| graph_bytes(member)).sum(), "the graph of the spans")?;
    let count = arcs.len();
    let job =
        Bulk::new(Job { arcs, meetings: Meetings::default(), dimension, question, bounds }, count, work);
    let contacts = find_contacts(&job, question, work)?;
    if question != Question::Topology
        && contacts.links.is_empty()
        && contacts.exact.is_empty()
        && contacts.related.is_empty()
        && contacts.isolated_points.is_empty()
    {
        return Ok(Topology { dimension, tiers: contacts.tiers, ..Topology::default() });
    }
    assemble::assemble(connect(contacts, question, &job, work)?, &job, work)
}

/// The network of the contacts that the search for `question` found.
fn connect(contacts: Contacts, question: Question, job: &Job, work: &Work) -> Result<Network> {
    let Question::Meeting { .. } = question else {
        return match contacts.overlapping.is_empty() {
            true => Network::new(contacts, job, work),
            false => shared_events::network_with_overlaps(contacts, job, work),
        };
    };
    let network = contacts.overlapping.is_empty().then(|| Network::new(contacts, job, work)).transpose()?;
    let Some(network) = network.filter(|network| !retraced::may_retrace_glued_arcs(network, job)) else {
        let all_pairs = Question::SelfIntersection;
        return connect(find_contacts(job, all_pairs, work)?, all_pairs, job, work);
    };
    let retraced = retraced::retraced_curves(&network, job, work)?;
    if retraced.is_empty() {
        return Ok(network);
    }
    let mut contacts = find_contacts(job, question, work)?;
    contacts.exact.extend(retraced.as_flattened());
    contacts.related.extend(retraced);
    Network::new(contacts, job, work)
}

impl Curve {
    /// The graph, and the curve that it is the graph of once it is joined and snapped.
    pub(crate) fn joined_topology(&self, options: &Options, work: &Work) -> Result<(Self, Topology)> {
        let curve = self.with_parameters(work)?.into_owned();
        let Some(tolerance) = &options.join else {
            let graph = curve.answer(Question::Topology, options, work)?;
            return Ok((graph.healing().map_or(curve, |healing| healing.curve().clone()), graph));
        };
        let (members, moves) = join(&curve.members().iter().collect::<Vec<_>>(), tolerance, work)?;
        let (joined, graph) =
            Self::set(members)?.joined_topology(&Options { join: None, ..options.clone() }, work)?;
        Ok((joined, Topology { moves, ..graph }))
    }

    pub(crate) fn crossings(&self, work: &Work) -> Result<Topology> {
        self.answer(Question::SelfIntersection, &Options::new(), work)
    }

    pub(crate) fn graph(&self, work: &Work) -> Result<Topology> {
        self.answer(Question::Topology, &Options::new(), work)
    }

    /// For two curves that have parameters, and are no sets.
    pub(crate) fn meetings(&self, other: &Self, work: &Work) -> Result<Topology> {
        answer(&[self, other], Question::Meeting { second: 1 }, &Options::new(), work)
    }

    fn answer(&self, question: Question, options: &Options, work: &Work) -> Result<Topology> {
        let curve = self.with_parameters(work)?;
        let members: smallvec::SmallVec<[&Self; 2]> = curve.members().iter().collect();
        answer(&members, question, options, work)
    }

    /// The graph of the curve, with a vertex at every special point.
    pub fn topology(&self, options: &Options, context: &Context) -> Result<Topology> {
        context.run(|work| self.answer(Question::Topology, options, work))
    }

    /// Where the curve intersects itself: a vertex wherever three or more edge ends would meet, and
    /// an edge for each subarc that is traced more than once. The seam of a closed curve is no
    /// intersection. Cusps and extremes get no vertex of their own.
    pub fn self_intersections(&self, options: &Options, context: &Context) -> Result<Topology> {
        context.run(|work| self.answer(Question::SelfIntersection, options, work))
    }

    /// Where two curves meet: a vertex for each common point, and an edge for each overlap. The
    /// members of `other` are numbered after those of this curve.
    pub fn intersections(&self, other: &Self, options: &Options, context: &Context) -> Result<Topology> {
        let (first, second) = (self.dimension(), other.dimension());
        ensure!(
            first == second,
            InvalidInput,
            "the first curve has dimension {first}, and the second has {second}"
        );
        context.run(|work| {
            let (own, other) = (self.with_parameters(work)?, other.with_parameters(work)?);
            let members: Vec<&Self> = own.members().iter().chain(other.members()).collect();
            answer(&members, Question::Meeting { second: own.members().len() as u32 }, options, work)
        })
    }

    /// The curve with its ends joined as by [`Options::join`], and the moves.
    pub fn joined(&self, tolerance: &Rational, context: &Context) -> Result<(Self, Vec<Move>)> {
        let members: Vec<&Self> = self.members().iter().collect();
        let (joined, moves) = context.run(|work| join(&members, tolerance, work))?;
        Ok((self.with_members(joined), moves))
    }

    /// The moves that would close gaps between ends of up to a millionth of the curve's size. This
    /// is advice on whether to join; nothing is decided by it.
    pub fn near_ends(&self, context: &Context) -> Result<Vec<Move>> {
        let members: Vec<&Self> = self.members().iter().collect();
        context.run(|work| near_ends(&members, work))
    }

    /// [`topology`](Self::topology) for each of many curves, spread over the context's threads. One
    /// curve's failure does not stop the others; the time limit is for all together.
    pub fn batch_topology(
        curves: &[Self],
        options: &Options,
        context: &Context,
    ) -> Result<Vec<Result<Topology>>> {
        batch(curves, Question::Topology, options, context)
    }

    /// [`self_intersections`](Self::self_intersections) for each of many curves, likewise.
    pub fn batch_self_intersections(
        curves: &[Self],
        options: &Options,
        context: &Context,
    ) -> Result<Vec<Result<Topology>>> {
        batch(curves, Question::SelfIntersection, options, context)
    }
}

fn batch(
    curves: &[Curve],
    question: Question,
    options: &Options,
    context: &Context,
) -> Result<Vec<Result<Topology>>> {
    context.run(|work| {
        let results = work.map(curves.len(), curves.iter().map(graph_cost).sum(), |index| {
            Ok(curves[index].answer(question, options, work))
        })?;
        work.check().map(|()| results)
    })
}
