//! The one graph type, for every kind of curve.

use smallvec::SmallVec;

use crate::algebra::{Extended, Real, Value};
use crate::arc::{Frame, Kinds, Point, Tiers};
use crate::context::Work;
use crate::curve::Proper;
use crate::error::{Error, Members, Result};
use crate::snap::{Healing, Move};

/// A parameter at which a member reaches a vertex or has a pole.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub(super) member: u32,
    pub(super) frame: Frame,
    pub(super) sheet: i8,
    pub(super) value: Value,
}

impl Parameter {
    /// The index of the curve in its set; 0 for a curve on its own.
    pub fn member(&self) -> usize {
        self.member as usize
    }

    /// The parameter.
    pub fn value(&self) -> &Value {
        &self.value
    }

    /// On a hyperelliptic curve the sign of s, and on an offset +1 for the left and −1 for the
    /// right. It is 0 where s is zero or not real, and on any other curve. At a root of a square
    /// factor of p, and at infinity, it is the sign on a branch that leads there.
    pub fn sheet(&self) -> i8 {
        self.sheet
    }
}

/// A range of parameters over which a member runs once along an edge, or rests at a vertex.
#[derive(Clone, Debug)]
pub struct Trace {
    pub(super) member: u32,
    pub(super) frame: Frame,
    pub(super) sheet: i8,
    /// On a square-root curve, the index of the branch.
    pub(crate) branch: u32,
    pub(super) is_reversed: bool,
    pub(super) ends: [Extended; 2],
}

impl Trace {
    /// The index of the curve in its set; 0 for a curve on its own.
    pub fn member(&self) -> usize {
        self.member as usize
    }

    /// The parameter at the start of the edge. It is the larger one if the member runs backwards.
    pub fn from(&self) -> &Extended {
        &self.ends[0]
    }

    /// The parameter at the end of the edge.
    pub fn to(&self) -> &Extended {
        &self.ends[1]
    }

    /// The [sheet](Parameter::sheet) of its parameters.
    pub fn sheet(&self) -> i8 {
        self.sheet
    }

    /// Whether the member, with its orientation, runs the way that the edge does.
    pub(crate) fn is_forward(&self, work: &Work) -> Result<bool> {
        Ok(self.from().order(self.to(), work)?.is_lt() != self.is_reversed)
    }
}

/// How branches meet at a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contact {
    /// Two branches cross. In the plane each passes from one side of the other to the other side,
    /// even if they are tangent; in space both pass through, along different tangents.
    Cross,
    /// The branches only touch, end here, or go on together.
    Touch,
}

impl Contact {
    /// The name used in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cross => "cross",
            Self::Touch => "touch",
        }
    }
}

/// A special point.
#[derive(Clone, Debug)]
pub struct Vertex {
    pub(super) point: Point,
    pub(super) kinds: Kinds,
    pub(super) contact: Option<Contact>,
    pub(super) degree: u32,
    pub(super) multiplicity: u32,
    pub(super) component: u32,
    pub(super) parameters: SmallVec<[Parameter; 1]>,
    pub(super) rests: Box<[Trace]>,
}

impl Vertex {
    /// Where it is.
    pub fn point(&self) -> &Point {
        &self.point
    }

    /// What is special about it.
    pub fn kinds(&self) -> Kinds {
        self.kinds
    }

    /// Whether the branches cross or touch, at a crossing and at any point of an intersection.
    pub fn contact(&self) -> Option<Contact> {
        self.contact
    }

    /// How many edge ends of the curve meet here.
    pub fn degree(&self) -> usize {
        self.degree as usize
    }

    /// The number of branches through it, each counted with its order: 1 at a regular point, 2 at
    /// a node, an ordinary cusp or an isolated point. On a whole rational curve this is the
    /// algebraic multiplicity; elsewhere a branch that ends here counts half, and the sum is
    /// rounded up.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity as usize
    }

    /// The connected component, numbered in the order of the vertices.
    pub fn component(&self) -> usize {
        self.component as usize
    }

    /// The caller's parameters that reach it, by member and then by size. They are real or
    /// infinite, except at a singular point of a whole curve that is proper as given.
    pub fn parameters(&self) -> impl Iterator<Item = &Parameter> + Clone {
        given(&self.parameters)
    }

    /// Its parameters on the proper curves of the rational members, non-real ones included.
    pub fn proper_parameters(&self) -> impl Iterator<Item = &Parameter> + Clone {
        proper(&self.parameters)
    }

    /// The ranges of parameters over which a member stays at this point.
    pub fn rests(&self) -> &[Trace] {
        &self.rests
    }

    /// The members that it belongs to, in order.
    pub fn members(&self) -> Vec<usize> {
        distinct(self.parameters.iter().map(Parameter::member))
    }
}

fn given(parameters: &[Parameter]) -> impl Iterator<Item = &Parameter> + Clone {
    parameters.iter().filter(|parameter| parameter.frame.is_given())
}

fn proper(parameters: &[Parameter]) -> impl Iterator<Item = &Parameter> + Clone {
    parameters.iter().filter(|parameter| parameter.frame.is_proper())
}

fn distinct(members: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut members: Vec<usize> = members.collect();
    members.sort_unstable();
    members.dedup();
    members
}

/// A real or infinite parameter at which the curve runs to infinity.
#[derive(Clone, Debug)]
pub struct Pole {
    pub(super) parameters: SmallVec<[Parameter; 1]>,
}

impl Pole {
    /// The caller's parameters of the pole.
    pub fn parameters(&self) -> impl Iterator<Item = &Parameter> + Clone {
        given(&self.parameters)
    }

    /// Its parameter on the proper curve.
    pub fn proper_parameters(&self) -> impl Iterator<Item = &Parameter> + Clone {
        proper(&self.parameters)
    }
}

/// How an edge runs to infinity.
#[derive(Clone, Debug)]
pub struct Escape {
    pub(super) pole: usize,
    pub(super) direction: Vec<f64>,
    pub(super) asymptote: Option<Vec<Real>>,
}

impl Escape {
    /// The index in [`Topology::poles`].
    pub fn pole(&self) -> usize {
        self.pole
    }

    /// The unit vector that the edge heads for, rounded to doubles.
    pub fn direction(&self) -> &[f64] {
        &self.direction
    }

    /// A point of the asymptote, if that is a line. The first coordinate that varies along the
    /// line is 0 there.
    pub fn asymptote(&self) -> Option<&[Real]> {
        self.asymptote.as_deref()
    }
}

/// An end of an edge.
#[derive(Clone, Debug)]
pub enum End {
    /// At this index in [`Topology::vertices`].
    Vertex(usize),
    /// At infinity.
    Unbounded(Box<Escape>),
}

impl End {
    /// The vertex, unless the edge runs to infinity.
    pub fn vertex(&self) -> Option<usize> {
        match self {
            Self::Vertex(index) => Some(*index),
            Self::Unbounded(_) => None,
        }
    }

    /// How the edge runs to infinity, if it does.
    pub fn escape(&self) -> Option<&Escape> {
        match self {
            Self::Vertex(_) => None,
            Self::Unbounded(escape) => Some(escape),
        }
    }
}

/// A smooth arc between special points. It meets no other edge, and in a full topology every
/// coordinate is monotone along it.
#[derive(Clone, Debug)]
pub struct Edge {
    pub(super) ends: [End; 2],
    pub(super) traces: SmallVec<[Trace; 1]>,
    pub(super) is_overlap: bool,
}

impl Edge {
    /// Where it starts.
    pub fn from(&self) -> &End {
        &self.ends[0]
    }

    /// Where it ends.
    pub fn to(&self) -> &End {
        &self.ends[1]
    }

    /// The caller's parameter ranges, by member, one for each time that the edge is traced. There
    /// is none on a part that an improper parametrization skips.
    pub fn ranges(&self) -> impl Iterator<Item = &Trace> + Clone {
        self.traces.iter().filter(|trace| trace.frame.is_given())
    }

    /// Its ranges on the proper curves of the rational members.
    pub fn proper_ranges(&self) -> impl Iterator<Item = &Trace> + Clone {
        self.traces.iter().filter(|trace| trace.frame.is_proper())
    }

    /// Whether it is traced more than once. A whole rational curve counts once, proper or not.
    pub fn is_overlap(&self) -> bool {
        self.is_overlap
    }

    /// The members that it belongs to, in order.
    pub fn members(&self) -> Vec<usize> {
        distinct(self.traces.iter().map(Trace::member))
    }
}

/// The point that a rational member reaches as t → ∞.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LimitPoint {
    /// The member.
    pub member: usize,
    /// The index in [`Topology::vertices`].
    pub vertex: usize,
    /// Whether one of the caller's real parameters of this member reaches it too.
    pub is_reached: bool,
}

/// A graph with the exact shape of a point set: of a curve, or of where curves intersect.
#[derive(Clone, Debug, Default)]
pub struct Topology {
    pub(super) dimension: usize,
    pub(super) vertices: Vec<Vertex>,
    pub(super) edges: Vec<Edge>,
    pub(super) poles: Vec<Pole>,
    pub(super) components: usize,
    pub(super) characteristic_box: Vec<[Real; 2]>,
    pub(super) proper_curves: Vec<(usize, Proper)>,
    pub(super) moves: Vec<Move>,
    pub(super) healing: Option<std::sync::Arc<Healing>>,
    pub(super) tiers: Tiers,
}

impl Topology {
    /// How many coordinates a point has.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// Lets a timeout name a step that works on all of the graph.
    pub(crate) fn stopped(&self, error: Error, stage: &str) -> Error {
        let last = self.edges.iter().flat_map(|edge| &edge.traces).map(|trace| trace.member).max();
        error.during(stage, last.map_or(Members::Unknown, |last| Members::Range([0, last])))
    }

    /// About the memory that it holds. Parameters that are more than doubles add a third.
    pub(crate) fn bytes(&self) -> f64 {
        (size_of_val(&self.vertices[..]) + size_of_val(&self.edges[..])) as f64 * 4.0 / 3.0
    }

    /// The special points, each once, in the order in which the members first reach them.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The arcs between them.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The poles, whether or not a box cuts them off.
    pub fn poles(&self) -> &[Pole] {
        &self.poles
    }

    /// The number of connected components. Each has a vertex, except for an overlap that is
    /// unbounded at both ends.
    pub fn component_count(&self) -> usize {
        self.components
    }

    /// The number of independent cycles; in the plane, of bounded faces.
    pub fn cycle_count(&self) -> usize {
        let unbounded =
            self.edges.iter().flat_map(|edge| &edge.ends).filter(|end| end.vertex().is_none()).count();
        self.edges.len() + self.components - self.vertices.len() - unbounded
    }

    /// For each axis, rational bounds that have every vertex strictly between them. So the box
    /// meets every component and holds all of a bounded curve. Empty if there is no vertex.
    pub fn characteristic_box(&self) -> &[[Real; 2]] {
        &self.characteristic_box
    }

    /// The points that members reach as t → ∞: at most one for a rational curve, and one for each sheet
    /// of a square-root curve.
    pub fn limit_points(&self) -> Vec<LimitPoint> {
        let mut found = Vec::new();
        for (index, vertex) in
            self.vertices.iter().enumerate().filter(|(_, v)| v.kinds.contains(Kinds::LIMIT))
        {
            for limit in vertex.parameters().filter(|parameter| matches!(parameter.value, Value::Infinity)) {
                let is_real =
                    |other: &Parameter| other.member == limit.member && other.value.real().is_some();
                let is_reached = vertex.parameters().any(is_real)
                    || vertex.rests.iter().any(|rest| rest.member == limit.member);
                found.push(LimitPoint { member: limit.member(), vertex: index, is_reached });
            }
        }
        found.dedup();
        found
    }

    /// The rational members that were not proper, each with the curve that its proper parameters
    /// belong to.
    pub fn proper_curves(&self) -> &[(usize, Proper)] {
        &self.proper_curves
    }

    /// The ends that [`Options::join`](crate::Options::join) moved.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// What [`Options::snap`](crate::Options::snap) did. The members and parameters in this graph are
    /// those of its curve.
    pub fn healing(&self) -> Option<&Healing> {
        self.healing.as_deref()
    }

    #[cfg(c_api)]
    pub(crate) fn shared_healing(&self) -> Option<std::sync::Arc<Healing>> {
        self.healing.clone()
    }

    /// How often each tier of arithmetic decided.
    pub fn tiers(&self) -> Tiers {
        self.tiers
    }
}
