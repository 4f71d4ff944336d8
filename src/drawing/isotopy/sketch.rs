//! Polylines for a whole graph, in the cheapest arithmetic that proves them.
//!
//! Intervals of doubles come first. The edges on which they are too wide get balls, with points that
//! are still doubles. Only when rounding those points is what spoils the proof do they become fractions.

use super::effort::{Attempt, BITS_OF_ALL_DOUBLES, Blur, Effort, FIRST_BITS, Interruption};
use super::layout::Layout;
use super::refine::{BYTES_PER_SUBARC, Refiner};
use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::arith::Interval;
use crate::bezier::{Mixed, Number};
use crate::context::Work;
use crate::error::{Result, error};
use crate::topology::Topology;

/// The coordinates of all vertices, and of each polyline.
pub(crate) struct Sketch {
    pub dimension: usize,
    pub vertices: Vec<Real>,
    pub polylines: Vec<Vec<Real>>,
    pub is_rational: bool,
}

impl Sketch {
    /// The point that stands for a vertex.
    pub fn vertex(&self, vertex: usize) -> &[Real] {
        &self.vertices[vertex * self.dimension..][..self.dimension]
    }

    pub fn new(
        graph: &Topology,
        arcs: &[CurveArc],
        tolerance: f64,
        allows_fractions: bool,
        max_points: usize,
        work: &Work,
    ) -> Result<Self> {
        let (layout, count) = (Layout::new(graph, arcs, work)?, arcs.len() + graph.vertices().len());
        let mut effort = Effort {
            is_fine: vec![!work.uses_filters(); count],
            bits: FIRST_BITS,
            in_doubles: true,
            max_points,
        };
        loop {
            let attempt = if effort.is_fine.contains(&true) { attempt::<Mixed> } else { attempt::<Interval> };
            let Blur { place, coarse } = match attempt(&layout, tolerance, &effort, work) {
                Ok(sketch) => return Ok(sketch),
                Err(Interruption::Error(error)) => return Err(error),
                Err(Interruption::Blur(blur)) => blur,
            };
            if !coarse.is_empty() {
                coarse.into_iter().for_each(|element| effort.is_fine[element] = true);
            } else if !effort.in_doubles {
                effort.bits *= 2;
                work.allow_precision(effort.bits, "separating polylines")?;
            } else if effort.bits < BITS_OF_ALL_DOUBLES {
                effort.bits = BITS_OF_ALL_DOUBLES;
            } else if allows_fractions {
                (effort.bits, effort.in_doubles) = (FIRST_BITS, false);
            } else {
                let cause = "keep the curve's features apart, or meet the tolerance";
                return Err(error!(
                    Precision,
                    "doubles cannot {cause}, near {place:?}; ask for rational points"
                ));
            }
        }
    }
}

fn attempt<T: Number>(layout: &Layout, tolerance: f64, effort: &Effort, work: &Work) -> Attempt<Sketch> {
    let (dimension, count) = (layout.graph.dimension(), layout.graph.edges().len());
    work.afford(count as f64 * BYTES_PER_SUBARC, "storing the polylines")?;
    let vertices = layout.vertices::<T>(effort, work)?;
    let subarcs = work.map(count, 3000.0 * count as f64, |edge| {
        layout.whole_edge(
            edge,
            |vertex| Ok(vertices[vertex].clone()),
            (effort.bits_for(edge), effort.in_doubles),
            work,
        )
    })?;
    if dimension == 2 {
        subarcs.iter().try_for_each(|subarc| layout.check_clears_corner(subarc, effort, work))?;
    }
    let mut refiner = Refiner::new(subarcs, &vertices, effort, work)?;
    refiner.refine(tolerance)?;
    let polyline = |edge| refiner.nodes(edge).flat_map(|node| &node.point).map(T::to_real).collect();
    Ok(Sketch {
        dimension,
        vertices: vertices.iter().flat_map(|node| &node.point).map(T::to_real).collect(),
        polylines: (0..count).map(polyline).collect(),
        is_rational: !effort.in_doubles,
    })
}
