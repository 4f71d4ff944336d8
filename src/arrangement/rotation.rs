//! The order of the half-edges around each vertex, and around infinity.

use std::cmp::Ordering;

use super::HalfEdge;
use super::edges::Edges;
use crate::algebra::{BASE_PRECISION, Extended, Real};
use crate::arith::Ball;
use crate::collections::{Groups, try_sort};
use crate::context::Work;
use crate::error::Result;

/// Curves that differ by a rounding cross at angles that these precisions show.
const TANGENT_BITS: [i64; 2] = [BASE_PRECISION, 4 * BASE_PRECISION];

/// For each vertex, the half-edges that leave it, counter-clockwise. Last come those that arrive from
/// infinity, clockwise around the curve, which is counter-clockwise as seen from there.
#[derive(Clone, Debug)]
pub(super) struct Rotations {
    starts: Vec<u32>,
    pub halves: Vec<HalfEdge>,
}

impl Rotations {
    pub fn new(edges: &Edges, work: &Work) -> Result<Self> {
        let count = edges.graph.vertices().len();
        let origin = |half: usize| HalfEdge(half).start(&edges.graph).unwrap_or(count) as u32;
        let leaving = Groups::new(count + 1, (0..2 * edges.all.len()).map(origin));
        let chunk = |range: std::ops::Range<usize>| {
            let mut halves = Vec::with_capacity(2 * range.len());
            for vertex in range {
                let first = halves.len();
                halves.extend(leaving.of(vertex).iter().map(|&half| HalfEdge(half as usize)));
                let own = &mut halves[first..];
                if vertex == count {
                    try_sort(own, &mut |&a, &b| edges.order_at_infinity([a, b], work))?;
                } else if own.len() > 2 {
                    try_sort(own, &mut |&a, &b| edges.order_at_vertex([a, b], work))?;
                }
            }
            Ok(halves)
        };
        let halves = work.map_chunks(count + 1, 300.0 * count as f64, chunk)?.concat();
        let mut starts = vec![0];
        (0..=count).for_each(|vertex| starts.push(starts[vertex] + leaving.of(vertex).len() as u32));
        Ok(Self { starts, halves })
    }

    pub fn of(&self, vertex: usize) -> &[HalfEdge] {
        &self.halves[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }

    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 2
    }

    pub fn at_infinity(&self) -> &[HalfEdge] {
        self.of(self.vertex_count())
    }
}

/// Where an end lies at infinity, in clockwise order. At the top and the bottom its x has a finite limit.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Bearing {
    Left,
    Top,
    Right,
    Bottom,
}

impl Edges {
    /// Counter-clockwise from just past straight down.
    fn order_at_vertex(&self, pair: [HalfEdge; 2], work: &Work) -> Result<Ordering> {
        let sector = |half: HalfEdge| match self.signs(half).map(|sign| sign as i8) {
            [1, north] => 1 + north,
            [-1, north] => 5 - north,
            [_, north] => 5 - 2 * north,
        };
        if sector(pair[0]) != sector(pair[1]) {
            return Ok(sector(pair[0]).cmp(&sector(pair[1])));
        }
        // Two edges cannot leave along one axis, so these leave into one open quadrant.
        let indices = pair.map(HalfEdge::edge);
        let turned = |order: Ordering| if self.signs(pair[0])[0].is_gt() { order } else { order.reverse() };
        if let Some(order) = self.rough_order(indices) {
            return Ok(turned(order));
        }
        if let Some(order) = self.sharp_order(indices, work)? {
            return Ok(turned(order));
        }
        for bits in TANGENT_BITS {
            let [a, b] = pair
                .map(|half| self.all[half.edge()].arc.tangent(usize::from(!half.is_forward()), bits, work));
            let Some((a, b)) = a?.zip(b?) else { break };
            match Ball::cross(&b, &a, bits).sign() {
                Some(Ordering::Equal) => break,
                Some(order) => return Ok(order),
                None => {}
            }
        }
        self.exact_order(indices, work).map(turned)
    }

    /// For a half-edge that comes from infinity: where, and the limit of its x.
    fn bearing(&self, half: HalfEdge, work: &Work) -> Result<(Bearing, Extended)> {
        let edge = &self.all[half.edge()];
        let x = match edge.x[usize::from(self.signs(half)[0].is_lt())] {
            x if x.lo == x.hi && x.lo.is_infinite() => Extended::infinity(x.lo > 0.0),
            _ => self.start(half, 0, work)?,
        };
        let bearing = match x {
            Extended::NegativeInfinity => Bearing::Left,
            Extended::PositiveInfinity => Bearing::Right,
            _ if self.signs(half)[1].is_lt() => Bearing::Top,
            _ => Bearing::Bottom,
        };
        Ok((bearing, x))
    }

    fn order_at_infinity(&self, pair: [HalfEdge; 2], work: &Work) -> Result<Ordering> {
        let ((bearing, x), (other, other_x)) = (self.bearing(pair[0], work)?, self.bearing(pair[1], work)?);
        if bearing != other {
            return Ok(bearing.cmp(&other));
        }
        // Beside one asymptote, the ends on its left come in leftward.
        let [east, other_east] = pair.map(|half| self.signs(half)[0]);
        let across = x.order(&other_x, work)?.then(east.cmp(&other_east));
        if across.is_ne() {
            return Ok(if bearing == Bearing::Top { across } else { across.reverse() });
        }
        // Clockwise, one passes upward across the ends that come in rightward, wherever they are.
        let order = self.order(pair.map(HalfEdge::edge), work)?;
        Ok(if east.is_gt() { order } else { order.reverse() })
    }

    /// The half-edge that has to its left the top of the vertical line just to the right of x, which no
    /// edge covers up there; `None` for a bounded curve. `ends` is the rotation at infinity.
    pub(super) fn beside_top(&self, ends: &[HalfEdge], x: &Real, work: &Work) -> Result<Option<HalfEdge>> {
        let (mut passed, mut beyond) = (0, ends.len());
        while passed < beyond {
            let middle = passed.midpoint(beyond);
            let (bearing, limit) = self.bearing(ends[middle], work)?;
            if bearing <= Bearing::Top && limit.order(&x.clone().into(), work)?.is_le() {
                passed = middle + 1;
            } else {
                beyond = middle;
            }
        }
        Ok(ends[..passed].last().or(ends.last()).copied())
    }
}
