//! What the tests in doubles left in doubt, decided by the exact intersection of the two edges.

use super::conflicts::{Repair, Spot};
use super::graph::PlaneGraph;
use crate::algebra::{Real, Value};
use crate::context::Work;
use crate::curve::Segment;
use crate::error::Result;
use crate::region::geometry::{Form, Vector, distance_bound};
use crate::topology::Parameter;

/// Pairs of parts that the proof for one cut beside a cusp may visit.
const CUSP_STEPS: usize = 16;

impl PlaneGraph<'_> {
    /// The points at which two edges meet other than at a shared vertex, and their repairs. The two may be
    /// one edge.
    pub(super) fn exact_contacts(&self, pair: [u32; 2], work: &Work) -> Result<(Vec<Vector>, Vec<Repair>)> {
        let edges = pair.map(|index| &self.edges[index as usize]);
        let curves = edges.map(|edge| self.segment(edge).to_curve());
        let graph = if pair[0] == pair[1] {
            curves[0].crossings(work)?
        } else {
            curves[0].meetings(&curves[1], work)?
        };
        let vertex_at = |parameter: &Parameter| {
            let Value::Real(t) = parameter.value() else { return Ok(None) };
            for (side, end) in [0.0, 1.0].into_iter().enumerate() {
                if t.order(&Real::from_double(end), work)?.is_eq() {
                    return Ok(Some(edges[parameter.member()].ends[side]));
                }
            }
            Ok(None)
        };
        let (mut points, mut repairs) = (Vec::new(), Vec::new());
        for vertex in graph.vertices() {
            let ends = vertex.parameters().map(vertex_at).collect::<Result<Vec<_>>>()?;
            if ends.iter().all(|end| end.is_some() && *end == ends[0]) && graph.edges().is_empty() {
                continue;
            }
            let coordinate = |axis| Ok(vertex.point().coordinate(axis).enclose(128, work)?.to_f64());
            let point = Vector::new(coordinate(0)?, coordinate(1)?);
            let spot = |parameter: &Parameter| {
                let (edge, share) =
                    (edges[parameter.member()], parameter.value().real().map_or(0.0, Real::to_f64));
                (pair[parameter.member()], self.source(edge).nearest(point, edge.range, share))
            };
            let spots: Vec<Spot> = vertex.parameters().map(spot).collect();
            repairs.extend(spots.iter().map(|&spot| Repair::Cross([spots[0], spot], point)));
            self.repair_cusp(pair, point, &mut repairs);
            points.push(point);
        }
        // A closed edge that runs back over itself has an overlap, even if no vertex is listed.
        if points.is_empty() && !graph.edges().is_empty() {
            points.push(self.point(edges[0].ends[0]));
        }
        Ok((points, repairs))
    }

    /// A contact within the radius of a shared vertex cannot be cut at. Either a tangent there is a rounding
    /// error, or the edges form a cusp, whose tip then goes.
    fn repair_cusp(&self, pair: [u32; 2], point: Vector, repairs: &mut Vec<Repair>) {
        let edges = pair.map(|index| &self.edges[index as usize]);
        for sides in [[0, 0], [0, 1], [1, 0], [1, 1]] {
            let vertex = edges[0].ends[sides[0]];
            if vertex != edges[1].ends[sides[1]] || self.point(vertex).distance(point) > self.radius {
                continue;
            }
            let is_untidy = |i: &usize| {
                let segment = self.segment(edges[*i]);
                let is_near = |own: &[f64; 2]| {
                    (f64::MIN_POSITIVE..=self.radius).contains(&self.point(vertex).distance((*own).into()))
                };
                matches!(segment, Segment::Bezier { .. }) && segment.points().iter().any(is_near)
            };
            let before = repairs.len();
            repairs
                .extend((0..2).filter(is_untidy).map(|i| Repair::Rewrite(pair[i], Form::Tidy(self.radius))));
            if repairs.len() == before && (pair[0] != pair[1] || sides == [0, 1]) {
                repairs.extend(self.tip_of_cusp(pair, sides));
            }
        }
    }

    /// The farthest cut of both edges, among halvings, up to which they are proved within the radius.
    fn tip_of_cusp(&self, pair: [u32; 2], sides: [usize; 2]) -> Option<Repair> {
        let edges = pair.map(|index| &self.edges[index as usize]);
        let (sources, apex) = (edges.map(|edge| self.source(edge)), self.point(edges[0].ends[sides[0]]));
        let (mut ranges, ordered) =
            (
                edges.map(|edge| edge.range),
                |side: usize, point: Vector| {
                    if side == 0 { [apex, point] } else { [point, apex] }
                },
            );
        loop {
            let at = sources[0].middle(ranges[0]);
            let point = sources[0].point(at);
            if point.distance(apex) <= self.radius || ranges[0].contains(&at) {
                return None;
            }
            ranges[0][1 - sides[0]] = at;
            let other = sources[1].nearest(point, edges[1].range, sides[1] as f64);
            ranges[1][1 - sides[1]] = other;
            let parts = [0, 1].map(|i| sources[i].part(ranges[i], ordered(sides[i], point), edges[i].form));
            if let [(Some(first), own), (Some(second), offset)] = &parts
                && own.max(*offset) <= self.radius
                && distance_bound([first, second], sides[0] != sides[1], 0.5 * self.radius, CUSP_STEPS)
                    .is_some()
            {
                return Some(Repair::Cross([(pair[0], at), (pair[1], other)], point));
            }
        }
    }
}
