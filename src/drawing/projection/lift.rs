//! From the parameters of a shadow back to the graph of its space curve.

use std::cmp::Ordering;

use crate::algebra::{Extended, Real};
use crate::arc::Kinds;
use crate::collections::try_sort;
use crate::context::Work;
use crate::curve::Curve;
use crate::error::{Result, error};
use crate::topology::{Edge, End, Topology, Trace};

/// A point of the space curve.
pub(super) enum Lift {
    Vertex(usize),
    /// The edge, and the parameter of its trace.
    Inside(usize, Real),
}

/// The one trace that stands for an edge, so that each point inside it has one parameter.
#[derive(Clone, Copy)]
struct EdgeRange<'a> {
    edge: usize,
    trace: &'a Trace,
    /// The lower and the upper parameter, each with the end of the edge that it reaches.
    ends: [(&'a Extended, &'a End); 2],
}

pub(super) struct Lifter<'a> {
    /// For each edge.
    edge_ranges: Vec<EdgeRange<'a>>,
    /// The same by member, and then by parameter.
    sorted: Vec<EdgeRange<'a>>,
    work: &'a Work<'a>,
}

fn rising_ends<'a>(edge: &'a Edge, trace: &'a Trace, work: &Work) -> Result<[(&'a Extended, &'a End); 2]> {
    let mut ends = [(trace.from(), edge.from()), (trace.to(), edge.to())];
    ends.rotate_left(usize::from(trace.from().order(trace.to(), work)?.is_gt()));
    Ok(ends)
}

/// By member, and then by the lower parameter.
fn order(a: &EdgeRange, b: &EdgeRange, work: &Work) -> Result<Ordering> {
    match a.trace.member().cmp(&b.trace.member()) {
        Ordering::Equal => a.ends[0].0.order(b.ends[0].0, work),
        unequal => Ok(unequal),
    }
}

impl<'a> Lifter<'a> {
    pub fn new(curve: &Curve, graph: &'a Topology, work: &'a Work) -> Result<Self> {
        let is_on_whole = |trace: &&Trace| curve.members()[trace.member()].is_whole();
        let mut edge_ranges = Vec::with_capacity(graph.edges().len());
        for (index, edge) in graph.edges().iter().enumerate() {
            work.check()?;
            let given = edge.ranges().filter(|trace| !is_on_whole(trace));
            let mut first: Option<EdgeRange> = None;
            for trace in given.chain(edge.proper_ranges().filter(is_on_whole)) {
                let edge_range = EdgeRange { edge: index, trace, ends: rising_ends(edge, trace, work)? };
                if first
                    .map(|first| order(&edge_range, &first, work))
                    .transpose()?
                    .is_none_or(Ordering::is_lt)
                {
                    first = Some(edge_range);
                }
            }
            edge_ranges.push(first.ok_or_else(|| error!(Internal, "an edge has no range"))?);
        }
        let mut sorted = edge_ranges.clone();
        try_sort(&mut sorted, &mut |a, b| order(a, b, work))?;
        Ok(Self { sorted, edge_ranges, work })
    }

    pub fn trace(&self, edge: usize) -> &'a Trace {
        self.edge_ranges[edge].trace
    }

    /// The edge ranges of a member that end at a parameter or after it, in order.
    fn onward(&self, member: usize, t: &Extended) -> Result<&[EdgeRange<'a>]> {
        let mut first = self.sorted.partition_point(|edge_range| edge_range.trace.member() < member);
        let end = self.sorted.partition_point(|edge_range| edge_range.trace.member() <= member);
        let mut beyond = end;
        while first < beyond {
            let middle = first.midpoint(beyond);
            if self.sorted[middle].ends[1].0.order(t, self.work)?.is_lt() {
                first = middle + 1;
            } else {
                beyond = middle;
            }
        }
        Ok(&self.sorted[first..end])
    }

    /// The edge range that holds the parameters just above `t`, or just below it.
    fn beside(&self, member: usize, t: &Extended, is_above: bool) -> Result<Option<&EdgeRange<'a>>> {
        for edge_range in self.onward(member, t)?.iter().take(2) {
            let [lo, hi] =
                [edge_range.ends[0].0.order(t, self.work)?, edge_range.ends[1].0.order(t, self.work)?];
            if if is_above { lo.is_le() && hi.is_gt() } else { lo.is_lt() } {
                return Ok(Some(edge_range));
            }
        }
        Ok(None)
    }

    /// For each vertex of the shadow at which several points of edges could appear, those that do.
    /// A spline may jump, so a parameter names a point only together with the side that it is approached from.
    pub fn points_above(&self, flat: &Topology) -> Result<Vec<Vec<Lift>>> {
        let may_hide = |&vertex: &usize| {
            let vertex = &flat.vertices()[vertex];
            vertex.parameters().nth(1).is_some() || vertex.kinds().intersects(Kinds::END | Kinds::JOINT)
        };
        let mut found: Vec<Vec<Lift>> = flat.vertices().iter().map(|_| Vec::new()).collect();
        for (edge, trace) in
            flat.edges().iter().flat_map(|edge| edge.ranges().map(move |trace| (edge, trace)))
        {
            self.work.check()?;
            for (side, (t, end)) in rising_ends(edge, trace, self.work)?.into_iter().enumerate() {
                let Some(points) = end.vertex().filter(may_hide).map(|vertex| &mut found[vertex]) else {
                    continue;
                };
                let Some(edge_range) = self.beside(trace.member(), t, side == 0)? else { continue };
                let (limit, reached) = edge_range.ends[side];
                if limit.order(t, self.work)?.is_eq() {
                    let is_new = |&vertex: &usize| {
                        !points.iter().any(|point| matches!(point, Lift::Vertex(known) if *known == vertex))
                    };
                    points.extend(reached.vertex().filter(is_new).map(Lift::Vertex));
                } else if side == 0 {
                    points.extend(t.finite().map(|t| Lift::Inside(edge_range.edge, t.clone())));
                }
            }
        }
        Ok(found)
    }

    /// How many of some ranges of parameters share more than a point with an edge range.
    pub fn count_arcs<'t>(&self, ranges: impl Iterator<Item = &'t Trace>) -> Result<usize> {
        let mut count = 0;
        for range in ranges {
            let (lo, hi) = match range.from().order(range.to(), self.work)? {
                Ordering::Less => (range.from(), range.to()),
                Ordering::Equal => continue,
                Ordering::Greater => (range.to(), range.from()),
            };
            for edge_range in self.onward(range.member(), lo)? {
                if edge_range.ends[1].0.order(lo, self.work)?.is_gt() {
                    count += usize::from(edge_range.ends[0].0.order(hi, self.work)?.is_lt());
                    break;
                }
            }
        }
        Ok(count)
    }

    /// Whether the shadow runs to infinity wherever an edge does.
    pub fn keeps_poles(&self, flat: &Topology) -> Result<bool> {
        for edge_range in &self.edge_ranges {
            'ends: for (t, _) in edge_range.ends.iter().filter(|(_, end)| end.vertex().is_none()) {
                let poles = flat.poles().iter().flat_map(|pole| pole.parameters());
                let own = poles.filter(|pole| pole.member() == edge_range.trace.member());
                for pole in own.flat_map(|pole| pole.value().ends()) {
                    if pole.order(t, self.work)?.is_eq() {
                        continue 'ends;
                    }
                }
                return Ok(false);
            }
        }
        Ok(true)
    }
}
