//! Polylines for a whole graph, in the cheapest arithmetic that proves them.
//!
//! Intervals of doubles come first. The edges on which they are too wide get balls, with points that
//! are still doubles. Only when rounding those points is what spoils the proof do they become fractions.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::chord::BYTES_PER_SUBARC;
use super::effort::{Attempt, BITS_OF_ALL_DOUBLES, Blur, Effort, FIRST_BITS, Interruption};
use super::layout::Layout;
use super::refine::Refiner;
use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::arith::Interval;
use crate::bezier::{Coordinates, Mixed, Number};
use crate::context::{Bulk, Work};
use crate::error::{Error, Result, ensure, error};
use crate::topology::Topology;

/// Above this share of the largest coordinate, the first balls have 50 bits to spare.
const NEAR_ZERO: f64 = 1e-7;

const BYTES_PER_POLYLINE: usize = 40;
const BYTES_PER_FRACTION: usize = 200;

#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub tolerance: f64,
    /// The tolerance for points that are fractions, if they may be.
    pub in_fractions: Option<f64>,
    /// The limit on the points while they are doubles, and once they are fractions.
    pub max_points: [usize; 2],
}

/// The coordinates of all vertices, and of each polyline.
pub(crate) struct Sketch {
    pub dimension: usize,
    pub vertices: Vec<Real>,
    pub polylines: Vec<Vec<Real>>,
    pub is_rational: bool,
}

impl Sketch {
    /// About how much memory it holds.
    pub fn bytes(&self) -> f64 {
        let coordinates = || self.polylines.iter().flatten().chain(&self.vertices);
        let count = self.polylines.iter().map(Vec::capacity).sum::<usize>() + self.vertices.len();
        let is_fraction = |x: &&Real| x.enclosure().lo != x.enclosure().hi;
        let fractions = if self.is_rational { coordinates().filter(is_fraction).count() } else { 0 };
        (count * size_of::<Real>()
            + self.polylines.len() * BYTES_PER_POLYLINE
            + fractions * BYTES_PER_FRACTION) as f64
    }

    /// The point that stands for a vertex.
    pub fn vertex(&self, vertex: usize) -> &[Real] {
        &self.vertices[vertex * self.dimension..][..self.dimension]
    }

    pub fn new(graph: &Topology, arcs: &[CurveArc], request: Request, work: &Work) -> Result<Self> {
        let Request { mut tolerance, in_fractions, max_points } = request;
        let (layout, count) = (Layout::new(graph, arcs, work)?, arcs.len() + graph.vertices().len());
        let mut effort = Effort {
            is_fine: vec![!work.uses_filters(); count],
            bits: FIRST_BITS,
            in_doubles: true,
            max_points: max_points[0],
        };
        let mut is_hopeless = None;
        loop {
            let attempt = if effort.is_fine.contains(&true) { attempt::<Mixed> } else { attempt::<Interval> };
            let Blur { place, coarse } = match attempt(&layout, tolerance, &effort, work) {
                Ok(sketch) => return Ok(sketch),
                Err(Interruption::Error(error)) => return Err(error),
                Err(Interruption::Blur(blur)) => blur,
            };
            let is_finest = coarse.is_empty();
            coarse.into_iter().for_each(|element| effort.is_fine[element] = true);
            if !effort.in_doubles {
                if is_finest {
                    effort.bits *= 2;
                    work.allow_precision(effort.bits, "separating polylines")?;
                }
                continue;
            }
            if !*is_hopeless.get_or_insert_with(|| has_equal_doubles(graph)) {
                if !is_finest {
                    continue;
                }
                if effort.bits < BITS_OF_ALL_DOUBLES && is_near_zero(&place, graph) {
                    effort.bits = BITS_OF_ALL_DOUBLES;
                    continue;
                }
            }
            tolerance = in_fractions.ok_or_else(|| too_close(&place))?;
            (effort.bits, effort.in_doubles, effort.max_points) = (FIRST_BITS, false, max_points[1]);
        }
    }
}

pub(crate) fn too_close(place: &[f64]) -> Error {
    let cause = "keep the curve's features apart, or meet the tolerance";
    error!(Precision, "doubles cannot {cause}, near {place:?}; ask for rational points")
}

/// Whether two vertices have the same doubles, which no precision can then prove apart.
fn has_equal_doubles(graph: &Topology) -> bool {
    let mut seen = HashSet::with_capacity(graph.vertices().len());
    !graph
        .vertices()
        .iter()
        .all(|vertex| seen.insert(Coordinates::from_iter(vertex.point().doubles().map(f64::to_bits))))
}

/// Whether the doubles around a place may be finer than the first balls.
fn is_near_zero(place: &[f64], graph: &Topology) -> bool {
    let size =
        graph.characteristic_box().as_flattened().iter().map(|side| side.to_f64().abs()).fold(0.0, f64::max);
    place.iter().any(|x| x.abs() <= NEAR_ZERO * size)
}

fn attempt<T: Number + 'static>(
    layout: &Layout,
    tolerance: f64,
    effort: &Effort,
    work: &Work,
) -> Attempt<Sketch> {
    let (dimension, count) = (layout.graph.dimension(), layout.graph.edges().len());
    work.afford(count as f64 * BYTES_PER_SUBARC, "storing the polylines")?;
    let vertices = layout.vertices::<T>(effort, work)?;
    let whole_edge = |edge: usize| {
        let node_of = |vertex: usize| Ok(vertices[vertex].clone());
        if effort.is_fine[edge] {
            work.check()?;
        }
        layout.whole_edge(edge, node_of, (effort.bits_for(edge), effort.in_doubles), work)
    };
    // Cutting may make many subarcs of few edges.
    let mut subarcs = Bulk::new(Vec::with_capacity(count), usize::MAX, work);
    let (bytes, all) = (AtomicUsize::new(0), &mut *subarcs);
    let chunk = |edges: Range<usize>| {
        let part = edges.map(whole_edge).collect::<Result<Vec<_>>>()?;
        let own = part.iter().map(|subarc| subarc.bytes(effort.bits_for(subarc.edge))).sum::<f64>() as usize;
        // What other threads have added varies, and would vary the message.
        let is_over = work.afford((bytes.fetch_add(own, Relaxed) + own) as f64, "").is_err();
        ensure!(!is_over, Limit, "storing the polylines needs more than the memory budget");
        Ok(part)
    };
    work.stream_chunks(count, 3000.0 * count as f64, chunk, |part| all.extend(part))?;
    if dimension == 2 {
        subarcs.iter().try_for_each(|subarc| layout.check_clears_corner(subarc, effort, work))?;
    }
    let mut refiner = Refiner::new(subarcs, &vertices, effort, work)?;
    refiner.refine(tolerance)?;
    Ok(Sketch {
        dimension,
        vertices: vertices.iter().flat_map(|node| &node.point).map(T::to_real).collect(),
        polylines: refiner.into_polylines()?,
        is_rational: !effort.in_doubles,
    })
}
