//! The first fault of someone else's outline.

use super::boundary::{ExactGraph, rounded_point};
use super::geometry::{Source, Vector};
use super::operands::{Layer, Operands};
use crate::arrangement::HalfEdge;
use crate::context::{Context, Work};
use crate::curve::{Curve, Fill};
use crate::error::Result;
use crate::topology::Contact;

/// What is wrong with an outline, in the order in which it is looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FaultKind {
    /// A segment ends where no other does.
    Gap,
    /// A segment is a single point.
    Point,
    /// A stretch is traced more than once.
    Overlap,
    /// The outline crosses itself.
    Crossing,
    /// A segment runs against the next one, an outer loop clockwise, or a hole counter-clockwise.
    Direction,
}

impl FaultKind {
    /// The name used in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gap => "gap",
            Self::Point => "point",
            Self::Overlap => "overlap",
            Self::Crossing => "crossing",
            Self::Direction => "direction",
        }
    }
}

/// A fault of an outline, and its place.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct OutlineFault {
    /// What is wrong.
    pub kind: FaultKind,
    /// Where, rounded to doubles.
    pub point: [f64; 2],
    /// The first member that passes there.
    pub member: usize,
    /// Its parameter there, rounded.
    pub parameter: f64,
}

impl Curve {
    /// The first fault that keeps a plane curve from being the boundary of a region as it stands, found
    /// exactly. Loops may touch, and the subpaths of a path are closed by lines.
    pub fn outline_fault(&self, context: &Context) -> Result<Option<OutlineFault>> {
        context.run(|work| {
            let operands = Operands::new(std::slice::from_ref(self), Some(Fill::NonZero), None, work)?;
            let point =
                operands.segments.iter().find(|own| own.is_exactly_a_point()).map(|own| OutlineFault {
                    kind: FaultKind::Point,
                    point: own.segment.ends()[0],
                    member: own.member as usize,
                    parameter: own.range[0],
                });
            let sources = operands.sources(0..operands.chains.len(), work)?;
            let other = if sources.is_empty() { None } else { first_fault(&sources, work)? };
            Ok(other.filter(|fault| fault.kind == FaultKind::Gap).or(point).or(other))
        })
    }
}

fn first_fault(sources: &[Source], work: &Work) -> Result<Option<OutlineFault>> {
    let exact = ExactGraph::of(sources, work)?;
    let (graph, all) = (&*exact.graph, exact.subdivision(sources, work)?);
    let fault = |kind: FaultKind, vertex: u32| {
        let vertex = &graph.vertices()[vertex as usize];
        let (point, first): (Vector, _) = (rounded_point(vertex, work)?.0, vertex.parameters().next());
        let source = &sources[first.map_or(0, |own| own.member())];
        let t = first.and_then(|own| own.value().real()).map_or(0.0, |t| t.to_f64());
        let parameter = source.member_parameter(if source.is_arc() { 2.0 * t - 1.0 } else { t });
        Ok(Some(OutlineFault {
            kind,
            point: point.to_array(),
            member: source.given.member as usize,
            parameter,
        }))
    };
    if let Some(&vertex) = all.loose_ends(&all.flows, false).first() {
        return fault(FaultKind::Gap, vertex);
    }
    if let Some(edge) = graph.edges().iter().position(|edge| edge.is_overlap()) {
        return fault(FaultKind::Overlap, all.starts[2 * edge]);
    }
    // Each edge now has one flow. Around a vertex where loops only touch, they leave and arrive in turn.
    let leaves = |half: &HalfEdge| (all.flows[half.edge()].count > 0) == half.is_forward();
    let against = all.loose_ends(&all.flows, true);
    let (memberships, _) = all.memberships(&[Layer { fill: Fill::EvenOdd, ..Layer::BOUNDARY }]);
    let crosses = |&vertex: &usize| {
        let (own, around) = (&graph.vertices()[vertex], exact.arrangement.embedding.rotation(vertex));
        let is_end = |t: Option<&crate::algebra::Real>| t.is_some_and(|t| [0.0, 1.0].contains(&t.to_f64()));
        let passes = || own.parameters().any(|own| !is_end(own.value().real()));
        let alternates = || around.windows(2).all(|pair| leaves(&pair[0]) != leaves(&pair[1]));
        around.len() > 2
            && ((passes() && own.contact() == Some(Contact::Cross)) || (against.is_empty() && !alternates()))
    };
    if let Some(vertex) = (0..graph.vertices().len()).find(crosses) {
        return fault(FaultKind::Crossing, vertex as u32);
    }
    // A valid outline has the points of odd winding number to its left everywhere.
    let is_backward =
        |&edge: &usize| memberships[all.left[2 * edge] as usize].is_in_first != (all.flows[edge].count > 0);
    let backward = (0..graph.edges().len()).find(is_backward).map(|edge| all.starts[2 * edge]);
    against.first().copied().or(backward).map_or(Ok(None), |vertex| fault(FaultKind::Direction, vertex))
}
