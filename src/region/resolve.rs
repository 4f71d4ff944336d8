//! From the sources of one cluster to its rounded boundary, with a proved deviation.
//!
//! The *deviation* d is the promise: a point farther than d from the true boundary is on the right side.
//!
//! **In doubles.** The operands are deformed into a plane graph, each edge by at most its spread. That
//! changes winding numbers only in the tubes of that radius around the edges. The tubes are proved disjoint,
//! except within the corner radius of a shared vertex, and no edge turns back within its tube. So near any
//! point of a tube its face has a point outside all tubes, whose winding numbers are true. Walking out of the
//! corner and then out of the tube reaches it within four corner radii and eight spreads. A point on the
//! wrong side therefore has the true boundary that near.
//!
//! **Exactly.** Where that proof fails, the exact graph gives the true boundary.
//!
//! **Rounding.** A boundary, true or not, is one chain with the winding numbers 0 and 1. Deforming it by d
//! changes them only within d of it, whatever is merged on the way. So its positive part needs no clearance.

use super::boundary::{Boundary, ExactGraph, Membership, exact_faces, rounded_boundary, rounded_subdivision};
use super::geometry::{INFLATE, Rectangle, Source};
use super::operands::Layer;
use super::planar::{PartIndex, PlaneGraph, Run, Standard, snap_round};
use crate::arith::power_of_two;
use crate::context::Work;
use crate::error::Result;

/// Shares of the tolerance: for features that are merged, for the corner radius, and for the chords of
/// the last resort. They leave room for the sums above, and for several passes.
const MERGING: f64 = 1.0 / 64.0;
const CORNER: f64 = 1.0 / 12.0;
const FLATNESS: f64 = 1.0 / 8.0;

/// Repairs of the whole operands, before the exact graph takes over.
const ROUNDS_IN_DOUBLES: usize = 6;

/// Repairs of a boundary, before the last resort.
pub(super) const ROUNDS: usize = 16;

/// Repairs may leave vertices that are not needed, so they are tried once more without those.
const PASSES: usize = 2;

pub(super) struct Problem<'a, F> {
    pub sources: &'a [Source],
    pub layers: &'a [Layer],
    pub is_chosen: F,
    /// Whether only the exact graph can say if the layers are closed.
    pub may_be_open: bool,
    /// [`ROUNDS`], or fewer to test the last resort.
    pub rounds: usize,
}

/// A boundary and its deviation.
pub(super) type Solution = (Boundary, f64);

impl<F: Fn(Membership) -> bool> Problem<'_, F> {
    /// Aims at a tolerance. Only segments whose parameters are too coarse make it miss.
    pub fn solve(&self, tolerance: f64, work: &Work) -> Result<Solution> {
        let radius = MERGING * tolerance;
        let is_tried = !self.may_be_open && self.rounds > 0;
        let (mut boundary, mut deviation) =
            match if is_tried { self.in_doubles(tolerance, work)? } else { None } {
                Some(solution) => solution,
                None => self.exactly(work)?,
            };
        for pass in 0..PASSES {
            if boundary.is_rounded && !boundary.has_spare_vertex(self.sources, radius) {
                break;
            }
            let (runs, offset) = boundary.runs(self.sources, radius);
            let mut graph = PlaneGraph::new(self.sources, &runs, Standard::Plane, radius, work)?;
            let (rounded, displacement) = match graph.settle(self.rounds, work)? {
                Some(index) if graph.displacement() <= tolerance => positive_part(graph, &index, work)?,
                Some(index) if !boundary.is_rounded => {
                    // Either the repairs went astray, or the parameters are too coarse for any method.
                    let mut unrepaired = PlaneGraph::new(self.sources, &runs, Standard::Plane, radius, work)?;
                    unrepaired.settle(0, work)?;
                    match unrepaired.displacement() < 0.5 * tolerance {
                        true => last_resort(unrepaired, tolerance, work)?,
                        false => positive_part(graph, &index, work)?,
                    }
                }
                _ if boundary.is_rounded => break,
                _ => last_resort(graph, tolerance, work)?,
            };
            let total = (deviation + offset + displacement) * INFLATE;
            if boundary.is_rounded
                && (total > tolerance || (pass > 0 && rounded.steps.len() >= boundary.steps.len()))
            {
                break;
            }
            (boundary, deviation) = (rounded, total);
        }
        Ok((boundary, deviation))
    }

    fn in_doubles(&self, tolerance: f64, work: &Work) -> Result<Option<Solution>> {
        let runs: Vec<Run> =
            self.sources.iter().zip(0..).map(|(source, index)| Run::whole(source, index)).collect();
        let standard = Standard::Clear { widest_corner: CORNER * tolerance };
        let mut graph = PlaneGraph::new(self.sources, &runs, standard, MERGING * tolerance, work)?;
        let Some(index) = graph.settle(ROUNDS_IN_DOUBLES, work)? else { return Ok(None) };
        let deviation = (4.0 * graph.corner + 8.0 * graph.displacement()) * INFLATE;
        if deviation > 0.75 * tolerance || self.doubles_a_heap(&graph) {
            return Ok(None);
        }
        let Some(faces) = graph.faces(&index, work)? else { return Ok(None) };
        let loops =
            rounded_subdivision(&graph, faces, |source| source.layer).loops(self.layers, &self.is_chosen);
        Ok(Some((rounded_boundary(graph, loops), deviation)))
    }

    /// Two edges of a heap count once only if they are exactly one, which nearness does not show.
    fn doubles_a_heap(&self, graph: &PlaneGraph) -> bool {
        let all = graph.edges.iter().map(|edge| (edge.leader, graph.source(edge).layer));
        let mut heaped: Vec<_> = all.filter(|&(_, layer)| !self.layers[layer as usize].is_directed).collect();
        heaped.sort_unstable();
        heaped.windows(2).any(|pair| pair[0] == pair[1])
    }

    fn exactly(&self, work: &Work) -> Result<Solution> {
        let exact = ExactGraph::of(self.sources, work)?;
        let loops =
            exact.closed_subdivision(self.sources, self.layers, work)?.loops(self.layers, &self.is_chosen);
        Ok((exact.boundary(self.sources, loops, work)?, 0.0))
    }
}

/// The boundary of the points of positive winding number in a settled graph, and its displacement.
fn positive_part(graph: PlaneGraph, index: &PartIndex, work: &Work) -> Result<Solution> {
    let faces = graph.faces(index, work)?.map_or_else(|| exact_faces(&graph, work), Ok)?;
    let loops = rounded_subdivision(&graph, faces, |_| 0).loops(&[Layer::BOUNDARY], |own| own.count > 0);
    let displacement = graph.displacement();
    Ok((rounded_boundary(graph, loops), displacement))
}

fn last_resort(graph: PlaneGraph, tolerance: f64, work: &Work) -> Result<Solution> {
    let runs: Vec<Run> = graph.edges.iter().map(|edge| graph.run(edge)).collect();
    let pitch = power_of_two(i64::from(((MERGING * tolerance).to_bits() >> 52) as u16) - 1023);
    let (mut spots, mut size) = (graph.spots.clone(), 16.0 * pitch);
    loop {
        let windows = spots.iter().map(|&spot| Rectangle::at(spot).grown(size)).collect();
        let snapped = snap_round(graph.sources, &runs, windows, [pitch, FLATNESS * tolerance], work)?;
        let mut attempt = PlaneGraph::new(graph.sources, &snapped, Standard::Plane, pitch, work)?;
        if let Some(index) = attempt.settle(0, work)? {
            let (boundary, displacement) = positive_part(attempt, &index, work)?;
            return Ok((boundary, graph.displacement() + displacement));
        }
        spots.append(&mut attempt.spots);
        size *= 4.0;
    }
}
