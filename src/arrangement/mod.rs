//! A plane graph and the arcs of its edges go in, and its faces come out, with no polyline.
//!
//! As in Planar-Top, from Alcázar and Díaz-Toca, "Topology of 2D and 3D rational curves", everything
//! follows from the order of edges on vertical lines. Read `edges` for that order, `rotation` for the
//! order around a vertex, `rays` and `slabs` for what lies above a point, and `embedding` for the faces.
//! `locate` and `measures` answer questions about them.

mod edges;
mod embedding;
mod half_edge;
mod locate;
mod measures;
mod rays;
mod rotation;
mod slabs;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

pub use embedding::{Embedding, Face};
pub use half_edge::HalfEdge;
pub use locate::Place;
pub use measures::{Measure, Measures};

use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::collections::BoxTree;
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::topology::Topology;
use edges::Edges;
use rays::{RAYS_PER_SWEEP, Rays};
use slabs::Slabs;

/// An edge with its arc, its Bézier and its share of the faces, measured on long cubic splines.
const BYTES_PER_EDGE: f64 = 600.0;

/// The subdivision of the plane by a curve.
pub(crate) struct Arrangement {
    edges: Edges,
    pub embedding: Embedding,
    measures: Cached<Measures>,
    slabs: Cached<Slabs>,
    thin: Cached<BoxTree>,
    /// How many points were asked for. It decides only when the search structures are worth building.
    queries: AtomicUsize,
}

impl Arrangement {
    /// For a full topology in the plane, with the arc of each edge.
    pub fn new(graph: Arc<Topology>, arcs: &[CurveArc], work: &Work) -> Result<Self> {
        Self::build(Arc::clone(&graph), arcs, work).map_err(|error| graph.stopped(error, "finding the faces"))
    }

    fn build(graph: Arc<Topology>, arcs: &[CurveArc], work: &Work) -> Result<Self> {
        let bytes = graph.bytes() + arcs.len() as f64 * BYTES_PER_EDGE;
        let (_memory, edges) = (work.reserve(bytes, "the faces")?, Edges::new(graph, arcs, work)?);
        let (measures, slabs, thin): (_, Cached<Slabs>, _) = Default::default();
        if edges.graph.component_count() > RAYS_PER_SWEEP {
            slabs.get(|| Slabs::new(&edges, work))?;
        }
        let embedding = Embedding::new(&edges, slabs.known(), work)?;
        Ok(Self { edges, embedding, measures, slabs, thin, queries: AtomicUsize::new(0) })
    }

    pub fn measures(&self, work: &Work) -> Result<&Measures> {
        let measures = self.measures.get(|| Measures::new(&self.edges, &self.embedding, work));
        measures.map_err(|error| self.edges.graph.stopped(error, "measuring the edges"))
    }

    pub fn locate(&self, points: &[[Real; 2]], work: &Work) -> Result<Vec<Place>> {
        let Self { edges, embedding, .. } = self;
        if self.queries.fetch_add(points.len(), Ordering::Relaxed) + points.len() > RAYS_PER_SWEEP {
            self.slabs.get(|| Slabs::new(edges, work))?;
            self.thin.get(|| locate::thin_tree(edges, work))?;
        }
        let rays = Rays { edges, rotations: &embedding.rotations, slabs: self.slabs.known(), work };
        let chunk = |range: std::ops::Range<usize>| {
            let place = |point| locate::locate(rays, self.thin.known(), embedding, point);
            points[range].iter().map(place).collect::<Result<Vec<_>>>()
        };
        Ok(work.map_chunks(points.len(), 3000.0 * points.len() as f64, chunk)?.concat())
    }
}
