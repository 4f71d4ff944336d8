//! The exact crossings of a space curve's projection, after Space-Top in Alcázar and Díaz-Toca,
//! "Topology of 2D and 3D rational curves".
//!
//! The shadow is a plane curve with the same parameters. Each of its vertices is lifted by finding
//! its parameters in the graph of the space curve. One point above it makes a real crossing, two
//! make an apparent one, and anything else asks for another direction.

use std::cmp::Ordering;
use std::sync::Arc;

use super::lift::{Lift, Lifter};
use super::shear::{Shear, first_regular};
use crate::algebra::Real;
use crate::arc::{MemberArcs, Point};
use crate::context::Work;
use crate::curve::Curve;
use crate::error::Result;
use crate::topology::{Options, Topology, Vertex};

/// A space curve seen from a direction in which it is regular: no edge runs along the line of sight
/// or towards an asymptote in it, no two appear to overlap, nothing lies before or behind an edge's
/// end, and edges appear to cross two at a time, transversally. Isolated points are passed over.
#[derive(Clone, Debug)]
pub struct View {
    pub(crate) graph: Arc<Topology>,
    shear: Shear,
    crossings: Vec<ViewCrossing>,
}

/// Two points of a space curve that a [`View`] shows in one place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ViewCrossing {
    /// That place, with two coordinates.
    pub point: Point,
    /// The point with the larger z.
    pub over: Passage,
    /// The point with the smaller z.
    pub under: Passage,
    /// 1 if the lower edge passes from the right of the upper one to its left, and otherwise −1.
    pub sign: i32,
}

/// A point inside an edge.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Passage {
    /// The edge.
    pub edge: usize,
    /// The first member that traces it.
    pub member: usize,
    /// That member's first parameter there.
    pub parameter: Real,
    /// Whether that is a parameter of the member's curve in [`Topology::proper_curves`]. It is for a
    /// whole rational curve that is not proper, because the caller's parameter may skip the point.
    pub is_reparametrized: bool,
    /// The z coordinate.
    pub height: Real,
}

impl View {
    pub(crate) fn new(curve: &Curve, graph: Topology, work: &Work) -> Result<Self> {
        let members = graph.tracing_members(curve);
        let lifter = Lifter::new(curve, &graph, work)?;
        let (shear, crossings) = first_regular(|shear| {
            Sight { graph: &graph, members: &members, lifter: &lifter, shear, work }.crossings()
        })?;
        Ok(Self { graph: graph.into(), shear, crossings })
    }

    /// The graph of the space curve. The real crossings are among its vertices.
    pub fn topology(&self) -> &Topology {
        &self.graph
    }

    /// A point (x, y, z) appears at (x + a·z, y + b·z); these are a and b. They are 0 if the view from
    /// straight above is regular.
    pub fn shear(&self) -> [f64; 2] {
        self.shear
    }

    /// All crossings that are only apparent, however far out they lie.
    pub fn crossings(&self) -> &[ViewCrossing] {
        &self.crossings
    }
}

/// One direction on trial.
struct Sight<'a> {
    graph: &'a Topology,
    members: &'a [Curve],
    lifter: &'a Lifter<'a>,
    shear: Shear,
    work: &'a Work<'a>,
}

impl Sight<'_> {
    /// `None` if the view is not regular.
    fn crossings(&self) -> Result<Option<Vec<ViewCrossing>>> {
        let Self { members, lifter, shear, work, .. } = *self;
        let shadows =
            members.iter().map(|member| member.sheared_shadow(shear, work)).collect::<Result<Vec<_>>>()?;
        let (_, flat) = Curve::set(shadows)?.joined_topology(&Options::new(), work)?;
        if !self.is_one_to_one(&flat)? || !lifter.keeps_poles(&flat)? {
            return Ok(None);
        }
        let mut found = Vec::new();
        for (vertex, points) in flat.vertices().iter().zip(lifter.points_above(&flat)?) {
            work.check()?;
            match &points[..] {
                [] | [_] => {}
                [Lift::Inside(first, s), Lift::Inside(second, t)] => {
                    let Some(crossing) = self.crossing(vertex, [(*first, s), (*second, t)])? else {
                        return Ok(None);
                    };
                    found.push(crossing);
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(found))
    }

    /// Whether each edge of the shadow comes from one arc at most, and no arc shrinks to a point.
    fn is_one_to_one(&self, flat: &Topology) -> Result<bool> {
        for edge in flat.edges().iter().filter(|edge| edge.ranges().nth(1).is_some()) {
            if self.lifter.count_arcs(edge.ranges())? > 1 {
                return Ok(false);
            }
        }
        Ok(self.lifter.count_arcs(flat.vertices().iter().flat_map(Vertex::rests))? == 0)
    }

    /// For two edges, each with a parameter; `None` unless they cross transversally.
    fn crossing(&self, vertex: &Vertex, places: [(usize, &Real); 2]) -> Result<Option<ViewCrossing>> {
        let work = self.work;
        let ((first, u), (second, v)) = (self.passage(places[0])?, self.passage(places[1])?);
        let turn = u[0].times(&v[1], work)?.order(&u[1].times(&v[0], work)?, work)?;
        let (over, under, turn) = match first.height.order(&second.height, work)? {
            Ordering::Less => (second, first, turn.reverse()),
            _ => (first, second, turn),
        };
        Ok(turn.is_ne().then(|| ViewCrossing {
            point: vertex.point().clone(),
            over,
            under,
            sign: turn as i32,
        }))
    }

    /// With the edge's velocity in the view.
    fn passage(&self, (edge, t): (usize, &Real)) -> Result<(Passage, [Real; 2])> {
        let (work, trace) = (self.work, self.lifter.trace(edge));
        let (member, curve) = (trace.member(), &self.members[trace.member()]);
        let is_reparametrized =
            curve.is_whole() && self.graph.proper_curves().iter().any(|(own, _)| *own == member);
        let arc = trace.arc(&MemberArcs::new(curve), work)?;
        let (height, climb) = arc.motion(2, t, work)?;
        let velocity = |axis: usize| {
            let (_, own) = arc.motion(axis, t, work)?;
            own.plus(&climb.times(&Real::from_double(self.shear[axis]), work)?, work)
        };
        let passage = Passage { edge, member, parameter: t.clone(), is_reparametrized, height };
        Ok((passage, [velocity(0)?, velocity(1)?]))
    }
}
