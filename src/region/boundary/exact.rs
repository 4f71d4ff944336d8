//! The subdivision and the true boundary, from the exact graph of the sources.

use std::sync::Arc;

use super::steps::{Boundary, Piece, Step};
use super::subdivision::{Flow, Loops, Subdivision};
use crate::algebra::{Extended, Real};
use crate::arith::{Ball, Interval};
use crate::arrangement::{Arrangement, HalfEdge};
use crate::context::Work;
use crate::curve::{Curve, Segment};
use crate::error::{Result, error};
use crate::region::geometry::{Form, INFLATE, Source, Vector};
use crate::region::operands::{Layer, gap_error};
use crate::topology::{Topology, Vertex};

/// Bits to which a number is computed before it is rounded to a double.
const PRECISION: i64 = 128;

/// Member i of the graph is source i.
pub(crate) struct ExactGraph {
    pub graph: Arc<Topology>,
    pub arrangement: Arrangement,
}

/// The nearest double, but for ties, and an enclosure.
fn rounded(ball: &Ball) -> (f64, Interval) {
    let (value, bounds) = Real::estimate(ball);
    let is_double = ball.is_exact() && ball.exact_sub(&Ball::from(value)).is_zero();
    (value, if is_double { Interval::point(value) } else { bounds })
}

/// A vertex in doubles, and a bound on how far that is from it.
pub(crate) fn rounded_point(vertex: &Vertex, work: &Work) -> Result<(Vector, f64)> {
    let (mut point, mut error) = ([0.0; 2], 0.0);
    for (axis, mut bounds) in vertex.point().enclosures().enumerate() {
        point[axis] = bounds.lo;
        if bounds.lo < bounds.hi {
            (point[axis], bounds) = rounded(&vertex.point().coordinate(axis).enclose(PRECISION, work)?);
        }
        error += bounds.radius_about(point[axis]);
    }
    Ok((point.into(), error * INFLATE))
}

/// A source's own parameter for one of its exact curve.
fn rounded_parameter(source: &Source, t: &Extended, work: &Work) -> Result<(f64, Interval)> {
    let t = t.finite().ok_or_else(|| error!(Internal, "a segment has an infinite parameter"))?;
    let (ball, [from, to]) = (t.enclose(PRECISION, work)?, source.domain());
    let (value, bounds) =
        rounded(&if source.is_arc() { ball.scaled(1).exact_sub(&Ball::from(1.0)) } else { ball });
    Ok((value.clamp(from, to), Interval::new(bounds.lo.max(from), bounds.hi.min(to))))
}

impl ExactGraph {
    /// There must be a curve.
    pub fn new(curves: impl IntoIterator<Item = Curve>, work: &Work) -> Result<Self> {
        let curve = Curve::set(curves)?;
        let graph = Arc::new(curve.graph(work)?);
        let arrangement = Arrangement::new(Arc::clone(&graph), &graph.edge_arcs(&curve, work)?, work)?;
        Ok(Self { graph, arrangement })
    }

    pub fn of(sources: &[Source], work: &Work) -> Result<Self> {
        Self::new(sources.iter().map(Source::exact_curve), work)
    }

    /// The flows of the sources, which are the first members; as they are given, open or not.
    pub fn subdivision(&self, sources: &[Source], work: &Work) -> Result<Subdivision> {
        let (graph, embedding) = (&*self.graph, &self.arrangement.embedding);
        let (vertex_count, face_count) = (graph.vertices().len(), embedding.faces().len());
        let mut all = Subdivision { vertex_count, face_count, ..Subdivision::default() };
        for (index, edge) in graph.edges().iter().enumerate() {
            for half in [true, false].map(|is_forward| HalfEdge::new(index, is_forward)) {
                let start = half.start(graph).ok_or_else(|| error!(Internal, "a segment is unbounded"))?;
                all.starts.push(start as u32);
                all.left.push(embedding.left_face(half) as u32);
            }
            for trace in edge.ranges().filter(|trace| trace.member() < sources.len()) {
                let Source { layer, flow, .. } = sources[trace.member()];
                let count = i32::from(if trace.is_forward(work)? { flow } else { -flow });
                all.flows.push(Flow { edge: index as u32, layer, count });
            }
        }
        Ok(all)
    }

    /// The subdivision with every layer closed. An edge of a layer without directions counts once, unless
    /// only counting it as often as it is given closes the layer, as with two squares that share a side.
    pub fn closed_subdivision(
        &self,
        sources: &[Source],
        layers: &[Layer],
        work: &Work,
    ) -> Result<Subdivision> {
        let mut all = self.subdivision(sources, work)?;
        let mut given = std::mem::take(&mut all.flows);
        given.sort_by_key(|flow| (flow.layer, flow.edge));
        for flows in given.chunk_by(|a, b| a.layer == b.layer) {
            let layer = layers[flows[0].layer as usize];
            let mut once = flows.to_vec();
            once.dedup_by_key(|flow| flow.edge);
            let first = if layer.is_directed { flows } else { &once };
            let loose = all.loose_ends(first, layer.is_directed);
            if loose.is_empty() {
                all.flows.extend_from_slice(first);
            } else if all.loose_ends(flows, layer.is_directed).is_empty() {
                all.flows.extend_from_slice(flows);
            } else {
                let point =
                    |&vertex: &u32| Ok(rounded_point(&self.graph.vertices()[vertex as usize], work)?.0);
                return Err(gap_error(&loose.iter().map(point).collect::<Result<Vec<_>>>()?, layer));
            }
        }
        Ok(all)
    }

    pub fn boundary(
        &self,
        sources: &[Source],
        Loops { halves, loops, degrees }: Loops,
        work: &Work,
    ) -> Result<Boundary> {
        let step = |&half: &u32| {
            let half = HalfEdge::new(half as usize / 2, half.is_multiple_of(2));
            let mut step = self.step(sources, half, work)?;
            step.is_junction = half.start(&self.graph).is_some_and(|start| degrees[start] > 1);
            Ok(step)
        };
        let chunks = work.map_chunks(halves.len(), 20_000.0 * halves.len() as f64, |range| {
            halves[range].iter().map(step).collect::<Result<Vec<_>>>()
        })?;
        Ok(Boundary { steps: chunks.into_iter().flatten().collect(), loops, is_rounded: false })
    }

    /// A half-edge with its ends and parameters rounded, and a piece for each time that it is traced.
    pub fn step(&self, sources: &[Source], half: HalfEdge, work: &Work) -> Result<Step> {
        let vertices =
            [half, half.reversed()].map(|half| &self.graph.vertices()[half.start(&self.graph).unwrap_or(0)]);
        let points = [rounded_point(vertices[0], work)?, rounded_point(vertices[1], work)?];
        let piece = |trace: &crate::topology::Trace| {
            let source = &sources[trace.member()];
            let ends =
                if half.is_forward() { [trace.from(), trace.to()] } else { [trace.to(), trace.from()] };
            let (mut range, mut end_offsets, mut offset) = ([0.0; 2], [0.0; 2], source.given.error);
            for side in 0..2 {
                let ((t, bounds), (point, error)) =
                    (rounded_parameter(source, ends[side], work)?, points[side]);
                // The true part and the rounded one differ by a stretch over the parameter's enclosure.
                let is_plain = matches!(source.segment(), Segment::Line(_)) || bounds.lo == bounds.hi;
                let stretch = if is_plain { 0.0 } else { 2.0 * source.reach([bounds.lo, bounds.hi], point) };
                (range[side], end_offsets[side]) = (t, error + stretch);
                // Where a source passes twice, equal doubles need not be equal parameters.
                if vertices[side].parameters().filter(|own| own.member() == trace.member()).count() > 1 {
                    offset = offset.max(source.given.error + end_offsets[side]);
                }
            }
            let is_reversed = trace.is_forward(work)? != half.is_forward();
            Ok(Piece {
                source: trace.member() as u32,
                range,
                is_reversed,
                form: Form::Faithful,
                offset,
                end_offsets,
            })
        };
        let pieces = self.graph.edges()[half.edge()].ranges().map(piece).collect::<Result<_>>()?;
        Ok(Step { ends: points.map(|(point, _)| point), is_junction: false, pieces, changed: None })
    }
}

impl Subdivision {
    /// The vertices that some flows leave more often than they arrive, or without directions pass an odd
    /// number of times.
    pub fn loose_ends(&self, flows: &[Flow], is_directed: bool) -> Vec<u32> {
        let ends = |flow: &Flow| {
            [(0, flow.count), (1, -flow.count)]
                .map(|(side, count)| (self.starts[2 * flow.edge as usize + side], count))
        };
        let mut ends: Vec<(u32, i32)> = flows.iter().flat_map(ends).collect();
        ends.sort_unstable();
        let is_loose = |own: &&[(u32, i32)]| match is_directed {
            true => own.iter().map(|(_, count)| count).sum::<i32>() != 0,
            false => own.len() % 2 == 1,
        };
        ends.chunk_by(|a, b| a.0 == b.0).filter(is_loose).map(|own| own[0].0).collect()
    }
}
