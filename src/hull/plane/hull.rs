//! The hull of a plane curve: its stages in order, and the questions that it answers.

use std::sync::Arc;

use rug::Rational;

use super::boundary::Facet;
use super::cutting::Cutting;
use super::envelope::Envelope;
use super::point_types::PointTypes;
use super::{boundary, cutting, locate, measure, polygons, prune};
use crate::arc::Tiers;
use crate::arith::{Ball, Interval};
use crate::context::{Context, Stage, Work};
use crate::curve::{Curve, check_digits};
use crate::error::{Result, ensure, error};
use crate::hull::charts::plane_chart::PlaneChart;
use crate::hull::errors::check_tolerance;
use crate::hull::result::{BoundaryPiece, HullPoint, Location, Polygons};

/// Bytes that a span takes if it lies on the boundary.
const BYTES_PER_CHART: f64 = 4000.0;

/// The exact convex hull of the points that a plane curve traces, and of their limits.
#[derive(Clone)]
pub struct Hull {
    points: Vec<HullPoint>,
    boundary: Vec<BoundaryPiece>,
    /// The area and the perimeter.
    pub(crate) measures: [Ball; 2],
    tiers: Tiers,
    pub(in crate::hull) facets: Arc<[Facet]>,
}

impl Hull {
    pub(in crate::hull) fn new(curve: &Curve, work: &Work) -> Result<Self> {
        let dimension = curve.dimension();
        ensure!(
            dimension == 2,
            Unsupported,
            "a plane hull needs a plane curve, and this one has dimension {dimension}"
        );
        let charts = PlaneChart::all(curve, |arcs| prune::may_matter(arcs, work), work)?;
        work.afford(charts.len() as f64 * BYTES_PER_CHART, "the hull")?;
        let Cutting { candidates, singular_candidates, exact_spans } = cutting::cut(&charts, work)?;
        let candidates = candidates.map(|list| list.into_iter().map(Arc::new).collect::<Vec<_>>());
        let cost = 3000.0 * candidates.iter().map(Vec::len).sum::<usize>() as f64;
        let envelopes = work.map(4, cost, |quadrant| {
            work.report(Stage::Assembling, quadrant, 4);
            Envelope::new(&candidates[quadrant], work)
        })?;
        let [filtered_pairs, exact_pairs] =
            [0, 1].map(|tier| envelopes.iter().map(|envelope| envelope.comparisons[tier]).sum());
        let facets =
            boundary::facets(envelopes.into_iter().flat_map(|envelope| envelope.edges).collect(), work)?;
        let (points, boundary) =
            boundary::ring(&facets, &PointTypes::new(&charts, &singular_candidates), work)?;
        let refined_points =
            facets.iter().flat_map(|facet| &facet.ends).filter(|contact| !contact.is_filtered).count();
        let filtered_spans = charts.len() - exact_spans;
        let tiers = Tiers {
            filtered_spans,
            exact_spans,
            filtered_pairs,
            exact_pairs,
            exact_extremes: 0,
            refined_points,
        };
        let mut hull = Self { points, boundary, measures: Default::default(), tiers, facets: facets.into() };
        hull.measures = measure::measure(&hull.facets, hull.dimension() == 2, None, work)?;
        Ok(hull)
    }

    /// 0 for a point, 1 for a segment, and otherwise 2.
    pub fn dimension(&self) -> usize {
        match self.boundary[..] {
            [] => 0,
            [BoundaryPiece::Segment(_), BoundaryPiece::Segment(_)] => 1,
            _ => 2,
        }
    }

    /// The points at which the pieces of the boundary start; or the one point that the hull is.
    pub fn points(&self) -> &[HullPoint] {
        &self.points
    }

    /// The pieces, counter-clockwise. Piece i runs from point i to the next, and the last back to
    /// point 0. A hull that is a segment has it twice, there and back.
    pub fn boundary(&self) -> &[BoundaryPiece] {
        &self.boundary
    }

    /// The area, within a relative error of 10⁻⁹; infinite beyond the range of doubles.
    pub fn area(&self) -> f64 {
        self.measures[0].to_f64()
    }

    /// Doubles that are proved to enclose the area.
    pub fn area_enclosure(&self) -> Interval {
        self.measures[0].to_interval()
    }

    /// The length of the boundary, likewise; for a segment, twice its length.
    pub fn perimeter(&self) -> f64 {
        self.measures[1].to_f64()
    }

    /// Doubles that are proved to enclose the perimeter.
    pub fn perimeter_enclosure(&self) -> Interval {
        self.measures[1].to_interval()
    }

    /// How often each tier of arithmetic decided. Spans that lie well inside are not counted.
    pub fn tiers(&self) -> Tiers {
        self.tiers
    }

    /// Where a point lies, decided exactly.
    pub fn locate(&self, point: &[Rational], context: &Context) -> Result<Location> {
        point.iter().try_for_each(check_digits)?;
        let point = point
            .try_into()
            .map_err(|_| error!(InvalidInput, "the point has {} coordinates, and the hull 2", point.len()))?;
        context.run(|work| locate::locate(&self.facets, point, work))
    }

    /// An inner and an outer polygon, each within `tolerance` of the hull. This holds for the doubles
    /// that are returned; if doubles are too coarse for that, the error is
    /// [`Precision`](crate::ErrorCode::Precision).
    pub fn polygons(&self, tolerance: f64, context: &Context) -> Result<Polygons> {
        context.run(|work| {
            check_tolerance(tolerance)?;
            polygons::polygons(&self.facets, tolerance, work)
        })
    }
}

impl std::fmt::Debug for Hull {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Hull")
            .field("points", &self.points)
            .field("boundary", &self.boundary)
            .finish_non_exhaustive()
    }
}

impl Curve {
    /// The convex hull of a bounded plane curve. Like all the questions about hulls, it concerns the
    /// points that the curve traces and their limits, and not its algebraic isolated points.
    pub fn hull(&self, context: &Context) -> Result<Hull> {
        context.run(|work| Hull::new(&*self.with_parameters(work)?, work))
    }
}
