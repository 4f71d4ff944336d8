//! How a curve lies: polylines that are isotopic to it, faces, projections and knot diagrams.
//!
//! A graph, its arcs and a `style` go in. `polylines` has `isotopy` make them, and `rounding` turn fractions
//! into doubles. `projection` makes the views of a space curve. The faces of a plane curve come from
//! `arrangement`, when someone asks for them.

mod isotopy;
mod polylines;
mod projection;
mod rounding;
mod style;

use std::borrow::Cow;
use std::sync::Arc;

use rug::Rational;

pub use projection::diagram::Diagram;
pub use projection::polylines::{ApparentCrossing, Projection};
pub use projection::view::{Passage, View, ViewCrossing};
pub use style::Style;

use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::arrangement::{Arrangement, Embedding, Measures, Place};
use crate::context::{Bulk, Cached, Context, Work};
use crate::curve::{Curve, check_digits};
use crate::error::{Error, ErrorCode, Result, ensure, error};
use crate::limits::{MAX_POLYLINE_POINTS, OPTIONAL_POINTS, OPTIONAL_POINTS_PER_EDGE};
use crate::topology::{Options, Topology};
use isotopy::flatten::flatten;
use isotopy::predicates;
pub(crate) use isotopy::sketch::Sketch;
use polylines::polylines;
use projection::{diagram, overview};
use style::Need;

/// The default tolerance, as a share of the characteristic box: a tenth of a pixel in a picture.
const FINENESS: f64 = 1.0 / 4000.0;

/// An edge's arc, and the copy that is made when they become shared.
const BYTES_PER_ARC: f64 = 200.0;

/// An edge's share of the faces, of the measures and of the search structures.
const BYTES_OF_FACES_PER_EDGE: f64 = 500.0;

/// In a picture, a strand passes over another only if it is higher by this many tolerances: about a pixel.
const VISIBLE_GAP: f64 = 8.0;

/// A graph with its faces, and unless its [`Style`] says otherwise with a polyline for each edge.
///
/// The polylines are within the tolerance of their edges, and isotopic to the curve: they meet only
/// at shared vertices, faces stay faces, and a knot stays that knot. An unbounded edge ends where it
/// leaves the characteristic box, which in space is widened to hold all that crosses seen from above.
#[derive(Clone)]
pub struct Drawing {
    graph: Arc<Topology>,
    arcs: Arc<[CurveArc]>,
    sketch: Option<Arc<Sketch>>,
    omission: Option<Error>,
    tolerance: f64,
    arrangement: Cached<Arc<Arrangement>>,
    projection: Cached<Arc<Projection>>,
}

impl Drawing {
    fn new(curve: &Curve, graph: Topology, style: Style, work: &Work) -> Result<Self> {
        let count = graph.edges().len();
        let mut graph = Bulk::new(graph, count, work);
        let tolerance = style.tolerance.unwrap_or_else(|| default_tolerance(&graph));
        ensure!(tolerance > 0.0, InvalidInput, "the tolerance is {tolerance}, not a positive distance");
        let _memory =
            work.reserve(graph.bytes() + count as f64 * BYTES_PER_ARC, "the graph with its arcs")?;
        let arcs = Bulk::new(graph.edge_arcs(curve, work)?, count, work);
        let mut draw = |max_points: [usize; 2]| {
            check_is_in_range(&graph)?;
            polylines(&mut graph, &arcs, (tolerance, max_points), style.is_rational, work)
                .map(Arc::new)
                .map_err(|error| graph.stopped(error, "drawing the polylines"))
        };
        // A point takes ten times as long in fractions.
        let optional = [1, 10].map(|cost| OPTIONAL_POINTS / cost + OPTIONAL_POINTS_PER_EDGE * count);
        let (sketch, omission) = match style.need {
            Need::Unwanted => (None, None),
            Need::Required => (Some(draw([MAX_POLYLINE_POINTS; 2])?), None),
            Need::Optional => match draw(optional) {
                Err(cause) if matches!(cause.code(), ErrorCode::Limit | ErrorCode::Precision) => {
                    (None, Some(cause))
                }
                found => (Some(found?), None),
            },
        };
        let (arrangement, projection) = Default::default();
        Ok(Self {
            graph: graph.into_inner().into(),
            arcs: arcs.into_inner().into(),
            sketch,
            omission,
            tolerance,
            arrangement,
            projection,
        })
    }

    /// The graph.
    pub fn topology(&self) -> &Topology {
        &self.graph
    }

    #[cfg(c_api)]
    pub(crate) fn shared_topology(&self) -> Arc<Topology> {
        Arc::clone(&self.graph)
    }

    /// Whether it has polylines.
    pub fn has_polylines(&self) -> bool {
        self.sketch.is_some()
    }

    /// Why [`Style::or_without_polylines`] left them out, if it did.
    pub fn omission(&self) -> Option<&Error> {
        self.omission.as_ref()
    }

    /// The polylines, or the reason why there are none.
    pub(crate) fn sketch(&self) -> Result<&Sketch> {
        let unwanted = || error!(InvalidInput, "this drawing was made without polylines");
        self.sketch.as_deref().ok_or_else(|| self.omission.clone().unwrap_or_else(unwanted))
    }

    /// About how much memory it holds, which counts against the budget of whatever writes it out.
    pub(crate) fn bytes(&self) -> f64 {
        let faces = if self.arrangement.known().is_some() { BYTES_OF_FACES_PER_EDGE } else { 0.0 };
        let polylines = self.sketch.as_deref().map_or(0.0, Sketch::bytes);
        self.graph.bytes() + self.arcs.len() as f64 * (BYTES_PER_ARC + faces) + polylines
    }

    /// The distance that the polylines keep to.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// Whether the points are rational numbers that need not be doubles.
    pub fn is_rational(&self) -> bool {
        self.sketch.as_ref().is_some_and(|sketch| sketch.is_rational)
    }

    /// The coordinates of an edge's polyline, point after point. Unless the drawing is rational they
    /// are exactly their doubles, and the ends are exactly the doubles of the vertices. It is empty in a
    /// drawing without polylines.
    ///
    /// # Panics
    /// If there is no such edge.
    pub fn polyline(&self, edge: usize) -> &[Real] {
        assert!(edge < self.arcs.len(), "there is no edge {edge}");
        self.sketch.as_ref().map_or(&[], |sketch| &sketch.polylines[edge])
    }

    /// The same as fractions.
    pub fn rational_polyline(&self, edge: usize) -> Vec<Rational> {
        self.polyline(edge).iter().map(predicates::fraction).collect()
    }

    /// What a picture shows: its polylines, or else lines that are true to within a pixel; in space with their view.
    pub(crate) fn visible(&self, work: &Work) -> Result<(Arc<Sketch>, Option<Cow<'_, Projection>>)> {
        let is_in_space = self.graph.dimension() == 3;
        if let Some(sketch) = &self.sketch {
            let projection = is_in_space.then(|| self.projection_for(work)).transpose()?;
            return Ok((Arc::clone(sketch), projection.map(Cow::Borrowed)));
        }
        check_is_in_range(&self.graph)?;
        let (tolerance, _memory) =
            (default_tolerance(&self.graph), work.reserve(self.bytes(), "the drawing")?);
        let sketch = flatten(&self.graph, &self.arcs, tolerance, work)?;
        let project = || Projection::rough(&sketch, &self.isolated_vertices(), VISIBLE_GAP * tolerance, work);
        let projection = is_in_space.then(project).transpose()?;
        Ok((sketch.into(), projection.map(Cow::Owned)))
    }

    fn isolated_vertices(&self) -> Vec<usize> {
        let vertices = self.graph.vertices();
        (0..vertices.len()).filter(|&vertex| vertices[vertex].degree() == 0).collect()
    }

    /// For a plane curve: the order of edges around each vertex, and the faces.
    pub fn embedding(&self, context: &Context) -> Result<&Embedding> {
        context.run(|work| self.embedding_for(work))
    }

    pub(crate) fn embedding_for(&self, work: &Work) -> Result<&Embedding> {
        Ok(&self.arrangement(work)?.embedding)
    }

    pub(crate) fn arrangement(&self, work: &Work) -> Result<&Arrangement> {
        ensure!(self.graph.dimension() == 2, Unsupported, "only a plane curve has faces");
        let arrange = || {
            let _memory = work.reserve(self.sketch.as_deref().map_or(0.0, Sketch::bytes), "the polylines")?;
            Arrangement::new(Arc::clone(&self.graph), &self.arcs, work).map(Arc::new)
        };
        Ok(self.arrangement.get(arrange)?)
    }

    /// For a plane curve: the length of each edge and the area of each face, with proved enclosures.
    pub fn measures(&self, context: &Context) -> Result<&Measures> {
        context.run(|work| self.arrangement(work)?.measures(work))
    }

    /// Where a point lies relative to a plane curve. This is exact, and does not depend on the tolerance.
    /// After the first few points, each takes logarithmic time.
    pub fn locate(&self, point: &[Rational], context: &Context) -> Result<Place> {
        let [x, y] = point else {
            return Err(error!(InvalidInput, "the point has {} coordinates, not 2", point.len()));
        };
        Ok(self.locate_all(&[[x.clone(), y.clone()]], context)?[0])
    }

    /// The same for many points, on the context's threads.
    pub fn locate_all(&self, points: &[[Rational; 2]], context: &Context) -> Result<Vec<Place>> {
        points.as_flattened().iter().try_for_each(check_digits)?;
        context.run(|work| {
            let points = work.map(points.len(), 0.0, |index| Ok(points[index].clone().map(Real::from)))?;
            self.arrangement(work)?.locate(&points, work)
        })
    }

    /// For a space curve: a regular view of the polylines, with the crossings that are only apparent.
    pub fn projection(&self, context: &Context) -> Result<&Projection> {
        context.run(|work| self.projection_for(work))
    }

    pub(crate) fn projection_for(&self, work: &Work) -> Result<&Projection> {
        check_is_in_space(self.graph.dimension())?;
        let project = || {
            let _memory = work.reserve(self.bytes(), "the drawing")?;
            Projection::new(self.sketch()?, &self.isolated_vertices(), work).map(Arc::new)
        };
        Ok(self.projection.get(project)?)
    }
}

fn default_tolerance(graph: &Topology) -> f64 {
    let sides =
        graph.characteristic_box().iter().map(|[lo, hi]| hi.to_f64() * FINENESS - lo.to_f64() * FINENESS);
    sides.fold(f64::MIN_POSITIVE, f64::max)
}

fn check_is_in_range(graph: &Topology) -> Result<()> {
    let is_in_range = graph.characteristic_box().as_flattened().iter().all(|end| end.enclosure().is_finite());
    ensure!(
        is_in_range,
        Precision,
        "the curve has special points beyond the range of doubles, and cannot be drawn"
    );
    Ok(())
}

fn check_is_in_space(dimension: usize) -> Result<()> {
    ensure!(dimension == 3, Unsupported, "only a curve in three dimensions has apparent crossings");
    Ok(())
}

impl std::fmt::Debug for Drawing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Drawing")
            .field("topology", &self.graph)
            .field("polylines", &self.sketch.as_ref().map(|sketch| &sketch.polylines))
            .finish_non_exhaustive()
    }
}

impl Curve {
    /// The [topology](Self::topology), with its faces and with polylines that are isotopic to the curve.
    pub fn draw(&self, options: &Options, style: Style, context: &Context) -> Result<Drawing> {
        context.run(|work| {
            let (curve, mut graph) = self.joined_topology(options, work)?;
            overview::include_apparent_crossings(&curve, &mut graph, work)?;
            Drawing::new(&curve, graph, style, work)
        })
    }

    /// For a space curve: a regular view of the curve itself, with the exact crossings that are only
    /// apparent. No polyline and no tolerance has a part in it.
    pub fn view(&self, options: &Options, context: &Context) -> Result<View> {
        check_is_in_space(self.dimension())?;
        context.run(|work| {
            let curve = self.with_parameters(work)?;
            curve.reject_roots("an exact view")?;
            let (curve, graph) = curve.joined_topology(options, work)?;
            View::new(&curve, graph, work)
        })
    }

    /// The planar diagram code of a closed space curve that does not meet itself: a knot or a link.
    pub fn diagram(&self, options: &Options, context: &Context) -> Result<Diagram> {
        let dimension = self.dimension();
        ensure!(
            dimension <= 3,
            Unsupported,
            "a diagram needs a curve in three dimensions, and this one has {dimension}"
        );
        context.run(|work| {
            let (curve, graph) = self.joined_topology(options, work)?;
            diagram::check_is_link(&graph)?;
            if dimension == 2 {
                return Diagram::new(&graph, &[], work);
            }
            let drawing = Drawing::new(&curve, graph, Style::new().or_rational(), work)?;
            Diagram::new(&drawing.graph, &drawing.projection_for(work)?.crossings, work)
        })
    }
}
