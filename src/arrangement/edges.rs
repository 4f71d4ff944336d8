//! The edges of a plane graph, and their order on vertical lines.
//!
//! Edges are monotone and meet only at their ends. So two edges that share a range of x have one order
//! on all of it, and their heights on any line inside differ: enclosures of rising precision decide.

use std::cmp::Ordering;
use std::sync::Arc;

use super::HalfEdge;
use crate::algebra::{BASE_PRECISION, Extended, Real};
use crate::arc::{CurveArc, PlaneArc};
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::{Result, error};
use crate::topology::Topology;

/// Where a line is put within a range. Special points of everyday drawings do not lie at this share.
const SHARE: f64 = 0.459_183_673_469_387_7;

pub(super) struct MonotoneEdge {
    pub arc: PlaneArc,
    /// How x and y change along it.
    pub signs: [Ordering; 2],
    /// Enclosures of x at its left and at its right end.
    pub x: [Interval; 2],
    pub y: Interval,
    /// Enclosures of y at those two ends.
    heights: [Interval; 2],
}

impl MonotoneEdge {
    /// Doubles that it is proved to lie over.
    pub fn inner(&self) -> Interval {
        Interval::new(self.x[0].hi, self.x[1].lo)
    }

    fn rough_height(&self, x: Interval) -> Interval {
        if self.arc.is_straight() {
            let ([left, right], [from, to]) = (self.x, self.heights);
            return from + (to - from) * ((x - left) / (right - left));
        }
        self.arc.rough_height(x, self.signs[0].is_gt(), self.share(x.lo))
    }

    fn share(&self, x: f64) -> f64 {
        (x - self.inner().lo) / (self.inner().hi - self.inner().lo)
    }
}

pub(super) struct Edges {
    pub graph: Arc<Topology>,
    pub all: Vec<MonotoneEdge>,
}

impl Edges {
    pub fn new(graph: Arc<Topology>, arcs: &[CurveArc], work: &Work) -> Result<Self> {
        let chunk = |range: std::ops::Range<usize>| {
            let mut found: Vec<MonotoneEdge> = Vec::with_capacity(range.len());
            for index in range {
                let arc = PlaneArc::new(&arcs[index], found.last().map(|edge| &edge.arc), work);
                found.push(monotone_edge(&graph, index, arc, work)?);
            }
            Ok(found)
        };
        let mut all = Vec::with_capacity(arcs.len());
        work.stream_chunks(arcs.len(), 400.0 * arcs.len() as f64, chunk, |part| all.extend(part))?;
        Ok(Self { graph, all })
    }

    /// How x and y change along a half-edge.
    pub fn signs(&self, half: HalfEdge) -> [Ordering; 2] {
        self.all[half.edge()].signs.map(|sign| if half.is_forward() { sign } else { sign.reverse() })
    }

    /// The direction of an edge that is not vertical in which x grows. Its face lies above it.
    pub fn eastward(&self, edge: usize) -> HalfEdge {
        HalfEdge::new(edge, self.all[edge].signs[0].is_gt())
    }

    /// A coordinate of the start of a half-edge.
    pub fn start(&self, half: HalfEdge, axis: usize, work: &Work) -> Result<Extended> {
        let edge = &self.all[half.edge()];
        match half.start(&self.graph) {
            Some(vertex) => Ok(self.graph.vertices()[vertex].point().coordinate(axis).into()),
            None => unbounded_end(&edge.arc, usize::from(!half.is_forward()), axis, edge.signs[axis], work),
        }
    }

    /// Whether an edge meets the vertical line just to the right of x.
    pub fn covers(&self, index: usize, x: &Real, work: &Work) -> Result<bool> {
        let (edge, bounds) = (&self.all[index], x.enclosure());
        if edge.signs[0].is_eq()
            || bounds.hi < edge.x[0].lo
            || edge.x[1].hi <= bounds.lo && bounds.lo.is_finite()
        {
            return Ok(false);
        }
        let is_reached = |side: usize| match edge.x[side].compare(bounds) {
            Some(order) => Ok(order.is_le()),
            None => {
                let half = if side == 0 { self.eastward(index) } else { self.eastward(index).reversed() };
                Ok(self.start(half, 0, work)?.order(&x.clone().into(), work)?.is_le())
            }
        };
        Ok(is_reached(0)? && !is_reached(1)?)
    }

    /// The height of an edge that [covers](Self::covers) a point's x, against the point's.
    pub fn height_against(&self, index: usize, [x, y]: &[Real; 2], work: &Work) -> Result<Ordering> {
        let (edge, bounds) = (&self.all[index], y.enclosure());
        if let Some(order) =
            edge.y.compare(bounds).or_else(|| edge.rough_height(x.enclosure()).compare(bounds))
        {
            return Ok(order);
        }
        let half = self.eastward(index);
        let is_at_start = edge.x[0].meets(x.enclosure())
            && self.start(half, 0, work)?.order(&x.clone().into(), work)?.is_eq();
        match is_at_start {
            true => self.start(half, 1, work)?.order(&y.clone().into(), work),
            false => edge.arc.height(x, edge.signs[0].is_gt(), work)?.order(y, work),
        }
    }

    /// The vertical order of two edges that share a range of x, if doubles can tell.
    pub fn rough_order(&self, pair: [usize; 2]) -> Option<Ordering> {
        let [a, b] = pair.map(|index| &self.all[index]);
        // Edges whose ranges of y only touch cannot both be horizontal, or they would overlap.
        if a.y.hi <= b.y.lo || b.y.hi <= a.y.lo {
            return Some(if a.y.hi <= b.y.lo { Ordering::Less } else { Ordering::Greater });
        }
        let x = Interval::point(self.double_inside(&pair)?);
        a.rough_height(x).compare(b.rough_height(x)).filter(|order| order.is_ne())
    }

    /// The same, always.
    pub fn order(&self, pair: [usize; 2], work: &Work) -> Result<Ordering> {
        if let Some(order) = self.rough_order(pair) {
            return Ok(order);
        }
        self.sharp_order(pair, work)?.map_or_else(|| self.exact_order(pair, work), Ok)
    }

    /// The same, if balls can tell without the exact maps.
    pub fn sharp_order(&self, pair: [usize; 2], work: &Work) -> Result<Option<Ordering>> {
        let Some(x) = self.double_inside(&pair) else { return Ok(None) };
        let [a, b] = pair
            .map(|index| &self.all[index])
            .map(|edge| edge.arc.sharp_height(x, edge.signs[0].is_gt(), edge.share(x), work));
        Ok(a?.zip(b?).and_then(|(a, b)| a.compare(&b)).filter(|order| order.is_ne()))
    }

    pub fn exact_order(&self, pair: [usize; 2], work: &Work) -> Result<Ordering> {
        work.check()?;
        let x = self.line_inside(&pair, work)?;
        let [a, b] = pair.map(|index| self.all[index].arc.height(&x, self.all[index].signs[0].is_gt(), work));
        Some(a?.order(&b?, work)?)
            .filter(|order| order.is_ne())
            .ok_or_else(|| error!(Internal, "two edges meet away from a vertex"))
    }

    fn double_inside(&self, edges: &[usize]) -> Option<f64> {
        let inner = edges.iter().map(|&index| self.all[index].inner());
        let (lo, hi) =
            inner.fold((f64::NEG_INFINITY, f64::INFINITY), |(lo, hi), x| (x.lo.max(lo), x.hi.min(hi)));
        let x = match (lo.is_finite(), hi.is_finite()) {
            (true, true) => lo * (1.0 - SHARE) + hi * SHARE,
            (true, false) => lo + (1.0 + lo.abs()) * SHARE,
            (false, true) => hi - (1.0 + hi.abs()) * SHARE,
            (false, false) => SHARE,
        };
        (lo < x && x < hi).then_some(x)
    }

    /// A rational x strictly inside the ranges of some edges, which must share one.
    pub fn line_inside(&self, edges: &[usize], work: &Work) -> Result<Real> {
        if let Some(x) = self.double_inside(edges) {
            return Ok(Real::from_double(x));
        }
        let mut ends: [Vec<Real>; 2] = Default::default();
        for half in edges.iter().map(|&index| self.eastward(index)) {
            for (side, half) in [half, half.reversed()].into_iter().enumerate() {
                ends[side].extend(self.start(half, 0, work)?.finite().cloned());
            }
        }
        // Ends on one side may be equal, so only the gap between the sides is asked for.
        work.escalate(BASE_PRECISION, "a line through two edges", |bits| {
            let mut gap = [Extended::NegativeInfinity, Extended::PositiveInfinity];
            for side in 0..2 {
                let balls =
                    ends[side].iter().map(|end| end.enclose(bits, work)).collect::<Result<Vec<_>>>()?;
                if !balls.iter().all(Ball::is_finite) {
                    return Ok(None);
                }
                let inner = balls.iter().map(|ball| ball.ends()[1 - side].to_rational());
                if let Some(end) = if side == 0 { inner.max() } else { inner.min() } {
                    gap[side] = end.into();
                }
            }
            let is_open = gap[0].order(&gap[1], work)?.is_lt();
            is_open.then(|| gap[0].rational_below(&gap[1], work).map(Real::from)).transpose()
        })
    }
}

/// The limit of a coordinate that changes with `sign` along an arc.
fn unbounded_end(arc: &PlaneArc, end: usize, axis: usize, sign: Ordering, work: &Work) -> Result<Extended> {
    Ok(arc.limit(end, axis, work)?.map_or(Extended::infinity(sign.is_gt() == (end == 1)), Extended::from))
}

fn monotone_edge(graph: &Topology, index: usize, arc: PlaneArc, work: &Work) -> Result<MonotoneEdge> {
    let edge = &graph.edges()[index];
    let coordinate = |axis: usize| {
        let known = [edge.from(), edge.to()]
            .map(|end| graph.vertices()[end.vertex()?].point().enclosures().nth(axis));
        let filtered = known[0].zip(known[1]).and_then(|(from, to)| to.compare(from));
        let sign = filtered.map_or_else(|| arc.trend(axis, work), Ok)?;
        let end = |end: usize| {
            known[end].map_or_else(|| Ok(unbounded_end(&arc, end, axis, sign, work)?.enclosure()), Ok)
        };
        let ends = [end(0)?, end(1)?];
        Ok((sign, if sign.is_lt() { [ends[1], ends[0]] } else { ends }))
    };
    let ((east, x), (north, y)) = (coordinate(0)?, coordinate(1)?);
    let heights = if east.is_lt() == north.is_lt() { y } else { [y[1], y[0]] };
    Ok(MonotoneEdge { arc, signs: [east, north], x, y: y[0].hull(y[1]), heights })
}
