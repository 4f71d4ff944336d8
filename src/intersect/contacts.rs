//! What the search finds: all that makes the arcs more than disjoint and simple.

use std::collections::HashMap;

use crate::algebra::{Complex, Extended, Real, Value};
use crate::arc::{Point, Tiers};
use crate::collections::Partition;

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
    /// Pairs of spans with the same control points. At the end of the search they join the `related`.
    pub copies: Vec<[u32; 2]>,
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
        self.links.is_empty()
            && self.related.is_empty()
            && self.copies.is_empty()
            && self.overlapping.is_empty()
    }

    pub(super) fn absorb(&mut self, other: Self) {
        self.links.extend(other.links);
        self.related.extend(other.related);
        self.copies.extend(other.copies);
        self.overlapping.extend(other.overlapping);
        self.exact.extend(other.exact);
        self.isolated_points.extend(other.isolated_points);
        self.tiers += other.tiers;
    }

    pub(super) fn link_own(&mut self, arcs: [usize; 2], at: [Extended; 2], is_transversal: bool) {
        self.links.push(Link { locations: locations(arcs, at, false), is_transversal });
    }

    pub(super) fn link_crossings(&mut self, arcs: [usize; 2], crossings: Vec<[Real; 2]>) {
        crossings.into_iter().for_each(|at| self.link_own(arcs, at.map(Extended::from), true));
    }

    /// Copies of one span meet all others in the same points. Proving that again would take algebra, so
    /// only the first pair of arcs that links two classes of copies keeps its links.
    pub(super) fn merge_copies(&mut self, arc_count: usize) {
        if self.copies.is_empty() {
            return;
        }
        let (mut classes, mut firsts) = (Partition::new(arc_count), HashMap::new());
        self.copies.iter().for_each(|&[a, b]| classes.join(a as usize, b as usize));
        self.links.retain(|link| {
            let arcs = link.locations.each_ref().map(|location| location.arc);
            let [a, b] = arcs.map(|arc| classes.first(arc as usize));
            *firsts.entry([a.min(b), a.max(b)]).or_insert(arcs) == arcs
        });
        self.related.append(&mut self.copies);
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
