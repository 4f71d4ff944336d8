//! What the search finds: all that makes the arcs more than disjoint and simple.

use super::Job;
use crate::algebra::{Complex, Extended, Value};
use crate::arc::{Point, Tiers};
use crate::bezier::{Certificate, Crossing};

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

/// A constant arc, or the real point of two conjugate parameters.
#[derive(Clone)]
pub(crate) struct IsolatedPoint {
    pub arc: u32,
    pub point: Point,
    /// The non-real parameter, unless the arc is constant.
    pub parameter: Option<Complex>,
    /// Where it lies on arcs that move.
    pub locations: Vec<CurveLocation>,
    /// Another isolated point at the same point; of all the isolated points there, one is its own twin.
    pub twin: usize,
}

/// The joints of splines are not listed.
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
    /// Whether no arc has met another, nor lies on its curve.
    pub(super) fn is_empty(&self) -> bool {
        self.links.is_empty() && self.related.is_empty() && self.overlapping.is_empty()
    }

    pub(super) fn absorb(&mut self, other: Self) {
        self.links.extend(other.links);
        self.related.extend(other.related);
        self.overlapping.extend(other.overlapping);
        self.exact.extend(other.exact);
        self.isolated_points.extend(other.isolated_points);
        self.tiers += other.tiers;
    }

    pub(super) fn link_own(&mut self, arcs: [usize; 2], at: [Extended; 2], is_transversal: bool) {
        self.links.push(Link { locations: locations(arcs, at, false), is_transversal });
    }

    pub(super) fn link_crossings(&mut self, arcs: [usize; 2], job: &Job, certificates: &[Certificate]) {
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

    pub(super) fn link_rational(&mut self, arcs: [usize; 2], pairs: &[[Value; 2]]) {
        self.link_proper(arcs, pairs.iter().map(|pair| pair.each_ref().map(Value::to_extended)), false);
    }
}

fn locations(arcs: [usize; 2], [a, b]: [Extended; 2], is_proper: bool) -> [CurveLocation; 2] {
    [(arcs[0], a), (arcs[1], b)].map(|(arc, at)| CurveLocation { arc: arc as u32, at, is_proper })
}
