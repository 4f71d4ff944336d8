//! The length of each edge, and by Green's theorem the area of each face.

use super::edges::Edges;
use super::{Embedding, Face, HalfEdge};
use crate::arc::Integrals;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

/// An edge is integrated in balls if doubles give less than this share of its size, or of its square.
const ACCURACY: f64 = 1e-9;
/// A vertex is known to about this share of its coordinates, so no more is asked of its edges.
const VERTEX_ACCURACY: f64 = 1e-12;

/// A length or an area. Both fields are infinite for what is unbounded.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measure {
    /// A double inside the enclosure.
    pub value: f64,
    /// Doubles that are proved to enclose it.
    pub enclosure: Interval,
}

impl Measure {
    const INFINITE: Self = Self { value: f64::INFINITY, enclosure: Interval::point(f64::INFINITY) };

    /// Of a quantity that is not negative.
    fn new(estimate: f64, bounds: Interval) -> Self {
        let enclosure = Interval::new(bounds.lo.max(0.0), bounds.hi);
        Self { value: estimate.max(enclosure.lo).min(enclosure.hi), enclosure }
    }
}

/// The lengths and areas of a plane graph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Measures {
    /// For each edge.
    pub lengths: Vec<Measure>,
    /// For each face, without its holes.
    pub areas: Vec<Measure>,
}

/// A point as doubles, and as their enclosures.
type Corner = ([f64; 2], [Interval; 2]);

impl Measures {
    pub(super) fn new(edges: &Edges, embedding: &Embedding, work: &Work) -> Result<Self> {
        let count = edges.all.len();
        let (mut bulges, mut lengths) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let chunk = |range: std::ops::Range<usize>| {
            range.map(|edge| edges.measure(edge, work)).collect::<Result<Vec<_>>>()
        };
        work.stream_chunks(count, 2000.0 * count as f64, chunk, |part| {
            bulges.extend(part.iter().map(|(bulge, _)| *bulge));
            lengths.extend(part.iter().map(|(_, length)| *length));
        })?;
        let areas = embedding.faces().iter().map(|face| edges.area(face, &bulges)).collect();
        Ok(Self { lengths, areas })
    }
}

impl Edges {
    fn corner(&self, half: HalfEdge) -> Option<Corner> {
        let point = self.graph.vertices()[half.start(&self.graph)?].point();
        let (mut doubles, mut enclosures) = (point.doubles(), point.enclosures());
        Some(([doubles.next()?, doubles.next()?], [enclosures.next()?, enclosures.next()?]))
    }

    /// Twice the area between an edge and its chord, and its length.
    fn measure(&self, index: usize, work: &Work) -> Result<(Interval, Measure)> {
        let [from, to] = [true, false].map(|is_forward| self.corner(HalfEdge::new(index, is_forward)));
        let Some((from, to)) = from.zip(to) else { return Ok((Interval::ENTIRE, Measure::INFINITE)) };
        let (edge, [dx, dy]) = (&self.all[index], [0, 1].map(|axis| (to.1[axis] - from.1[axis]).abs()));
        let (chord, sides) = (dx.hypot(dy), dx + dy);
        let estimate = (to.0[0] - from.0[0]).hypot(to.0[1] - from.0[1]);
        if edge.arc.is_straight() || edge.signs.iter().any(|sign| sign.is_eq()) {
            return Ok((Interval::point(0.0), Measure::new(estimate, chord)));
        }
        let blur = VERTEX_ACCURACY * from.1.iter().fold(0.0, |size, x| x.magnitude().max(size));
        let allowed = ACCURACY * sides.hi + blur;
        let suffice = |[bulge, length]: &Integrals, span: f64| {
            bulge.hi - bulge.lo <= allowed * (sides.hi + blur) + VERTEX_ACCURACY * span * span
                && length.hi - length.lo <= allowed
        };
        // A monotone edge stays in its box, which is enough to know of one as short as a rounding error.
        let boxed = [Interval::around(0.0, (dx * dy).hi), Interval::new(chord.lo, sides.hi)];
        let [bulge, length] = if suffice(&boxed, 0.0) {
            boxed
        } else {
            work.check()?;
            let [bulge, length] = edge.arc.integrals([from.1, to.1], suffice, work)?;
            [Interval::new(bulge.lo.max(boxed[0].lo), bulge.hi.min(boxed[0].hi)), length]
        };
        Ok((bulge, Measure::new(length.midpoint(), length)))
    }

    /// The polygons of its vertices, and what its edges add to them.
    fn area(&self, face: &Face, bulges: &[Interval]) -> Measure {
        if !face.is_bounded {
            return Measure::INFINITE;
        }
        let (mut estimate, mut sum) = (0.0, Interval::point(0.0));
        for cycle in [&face.outer].into_iter().chain(&face.holes) {
            // Any origin gives the same sum over a cycle, and a near one keeps the terms small.
            let Some((origin, _)) = self.corner(cycle[0]) else { return Measure::INFINITE };
            let local = |half: HalfEdge| {
                let (doubles, enclosures) = self.corner(half)?;
                let moved = [0, 1].map(|axis| enclosures[axis] - Interval::point(origin[axis]));
                Some(([0, 1].map(|axis| doubles[axis] - origin[axis]), moved))
            };
            for &half in cycle {
                let Some((p, q)) = local(half).zip(local(half.reversed())) else { return Measure::INFINITE };
                let bulge = if half.is_forward() { bulges[half.edge()] } else { -bulges[half.edge()] };
                estimate += p.0[0] * q.0[1] - p.0[1] * q.0[0] + bulge.midpoint();
                sum = sum + (p.1[0] * q.1[1] - p.1[1] * q.1[0] + bulge);
            }
        }
        Measure::new(estimate / 2.0, sum * Interval::point(0.5))
    }
}
