//! The hull of a space curve: its stages in order, and the questions that it answers.

use std::sync::Arc;

use rug::Rational;

use super::faces::solid::{self, Solid};
use super::flat::Flat;
use super::input::atlas::Atlas;
use super::input::{frame, prune};
use super::query::{boundary, locate, measure, mesh};
use super::result::{Boundary, FaceKind, HullArc, HullEdge, HullFace, Mesh};
use crate::arc::InputArc;
use crate::arith::{Ball, Interval};
use crate::context::{Context, Work};
use crate::curve::{Curve, check_digits};
use crate::error::{Result, ensure, error};
use crate::hull::errors::{check_space, check_tolerance};
use crate::hull::result::{HullPoint, Location};

enum Body {
    Solid(Box<Solid>),
    Flat(Box<Flat>),
}

/// The exact convex hull of the points that a space curve traces, and of their limits.
///
/// ```
/// use acnode::{Context, Curve, DomainInterval};
///
/// let context = Context::new();
/// let cubic = Curve::parse("t, t^2, t^3", &context)?.with_domain(&[DomainInterval::new(0, 1)], &context)?;
/// let hull = cubic.space_hull(&context)?;
/// assert_eq!(hull.faces().len(), 2);
/// assert!(hull.volume_enclosure().contains(1.0 / 180.0));
/// # Ok::<(), acnode::Error>(())
/// ```
#[derive(Clone)]
pub struct SpaceHull {
    boundary: Arc<Boundary>,
    /// The volume and the area.
    pub(crate) measures: [Ball; 2],
    /// For a hull without volume.
    pub(crate) perimeter: Option<Ball>,
    body: Arc<Body>,
}

impl SpaceHull {
    fn new(curve: &Curve, work: &Work) -> Result<Self> {
        check_space(curve, "a space hull")?;
        let curve = &*curve.with_parameters(work)?;
        curve.reject_roots("a space hull")?;
        let arcs = InputArc::all(curve.members().iter(), work)?;
        let outer = prune::outer_arcs(&arcs, work)?;
        let atlas = Atlas::new(outer.iter().copied(), work)?;
        let points: Vec<_> =
            atlas.charts.iter().flat_map(|chart| frame::spanning_points(&chart.form)).collect();
        let simplex = frame::simplex(&points, work)?;
        if simplex.len() < 4 {
            let flat = Flat::new(curve, &simplex, work)?;
            let (boundary, [area, perimeter]) = (Arc::new(flat.boundary(work)?), flat.measure(work)?);
            let body = Arc::new(Body::Flat(Box::new(flat)));
            return Ok(Self {
                boundary,
                measures: [Ball::default(), area],
                perimeter: Some(perimeter),
                body,
            });
        }
        let cells = solid::cells(&outer, atlas, &simplex, work)?;
        let solid = Solid::new(arcs, cells, work)?;
        let (boundary, measures) = (Arc::new(solid.boundary(work)?), measure::measure(&solid, work)?);
        Ok(Self { boundary, measures, perimeter: None, body: Arc::new(Body::Solid(Box::new(solid))) })
    }

    /// 0 for a point, 1 for a segment, 2 for the hull of a flat curve, and otherwise 3.
    pub fn dimension(&self) -> usize {
        match &*self.body {
            Body::Solid(_) => 3,
            Body::Flat(flat) => flat.hull.dimension(),
        }
    }

    /// The ends of edges and the apexes of cones; or the one or two points that span the hull.
    pub fn vertices(&self) -> &[HullPoint] {
        &self.boundary.vertices
    }

    /// Both sides of each edge. A point and a segment have none.
    pub fn half_edges(&self) -> &[HullEdge] {
        &self.boundary.half_edges
    }

    /// The faces, each as large as it can be. A flat hull has one, and a point or a segment none.
    pub fn faces(&self) -> &[HullFace] {
        &self.boundary.faces
    }

    /// The volume, within a relative error of 10⁻⁹; infinite beyond the range of doubles.
    pub fn volume(&self) -> f64 {
        self.measures[0].to_f64()
    }

    /// Doubles that are proved to enclose the volume.
    pub fn volume_enclosure(&self) -> Interval {
        self.measures[0].to_interval()
    }

    /// The area of the faces, likewise. That of a flat hull counts once.
    pub fn area(&self) -> f64 {
        self.measures[1].to_f64()
    }

    /// Doubles that are proved to enclose the area.
    pub fn area_enclosure(&self) -> Interval {
        self.measures[1].to_interval()
    }

    /// For a hull without volume: the length of its rim, likewise; for a segment, twice its length.
    pub fn perimeter(&self) -> Option<f64> {
        self.perimeter.as_ref().map(Ball::to_f64)
    }

    /// Doubles that are proved to enclose the perimeter.
    pub fn perimeter_enclosure(&self) -> Option<Interval> {
        self.perimeter.as_ref().map(Ball::to_interval)
    }

    /// The subarcs of the curve that lie on the boundary, by member and by rising parameter. One
    /// that is traced twice may be listed once. For a flat hull they are the curved parts of its rim.
    pub fn arcs(&self, context: &Context) -> Result<Vec<HullArc>> {
        context.run(|work| self.find_arcs(work))
    }

    pub(crate) fn find_arcs(&self, work: &Work) -> Result<Vec<HullArc>> {
        let mut arcs = match &*self.body {
            Body::Solid(solid) => solid.arcs(work)?,
            Body::Flat(_) => self.half_edges()[..self.half_edges().len() / 2]
                .iter()
                .filter_map(|edge| edge.arc.clone())
                .collect(),
        };
        for arc in &mut arcs {
            if arc.range[0].order(&arc.range[1], work)?.is_gt() {
                arc.range.reverse();
            }
        }
        arcs.sort_by(|a, b| {
            a.member.cmp(&b.member).then(a.range[0].to_f64().total_cmp(&b.range[0].to_f64()))
        });
        boundary::joined(arcs, work)
    }

    /// The far end of the ruling that leaves a half-edge into its patch, at a parameter of its arc.
    pub fn ruling(&self, half_edge: usize, t: &Rational, context: &Context) -> Result<HullPoint> {
        check_digits(t)?;
        let count = self.half_edges().len();
        let edge = self.half_edges().get(half_edge);
        let edge = edge
            .ok_or_else(|| error!(InvalidInput, "there is no half-edge {half_edge}; the count is {count}"))?;
        match (&*self.body, &edge.arc, self.faces()[edge.face].kind) {
            (Body::Solid(solid), Some(arc), FaceKind::Patch) => context.run(|work| {
                let at = t.clone().into();
                let sides = [arc.range[0].order(&at, work)?, arc.range[1].order(&at, work)?];
                ensure!(
                    sides[0] != sides[1],
                    InvalidInput,
                    "t = {t} is not on the arc of half-edge {half_edge}"
                );
                solid.ruling(half_edge, t, work)
            }),
            _ => Err(error!(InvalidInput, "half-edge {half_edge} is no arc of a patch")),
        }
    }

    /// Where a point lies, decided exactly. A hull without volume has no inside.
    pub fn locate(&self, point: &[Rational], context: &Context) -> Result<Location> {
        point.iter().try_for_each(check_digits)?;
        let point = point
            .try_into()
            .map_err(|_| error!(InvalidInput, "the point has {} coordinates, and the hull 3", point.len()))?;
        context.run(|work| match &*self.body {
            Body::Solid(solid) => locate::locate(solid, point, work),
            Body::Flat(flat) => flat.locate(point, work),
        })
    }

    /// A triangulated sphere. Each of its points is proved to be within `tolerance` of the boundary,
    /// and the reverse. If doubles are too coarse for that, the error is
    /// [`Precision`](crate::ErrorCode::Precision). A flat hull is covered from both sides.
    pub fn mesh(&self, tolerance: f64, context: &Context) -> Result<Mesh> {
        check_tolerance(tolerance)?;
        context.run(|work| match &*self.body {
            Body::Solid(solid) => mesh::mesh(solid, tolerance, work),
            Body::Flat(flat) => flat.mesh(tolerance, work),
        })
    }
}

impl std::fmt::Debug for SpaceHull {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("SpaceHull")
            .field("vertices", &self.vertices())
            .field("half_edges", &self.half_edges())
            .field("faces", &self.faces())
            .finish_non_exhaustive()
    }
}

impl Curve {
    /// The convex hull of a bounded space curve. If its faces cannot be proved, the error is
    /// [`Uncertified`](crate::ErrorCode::Uncertified).
    pub fn space_hull(&self, context: &Context) -> Result<SpaceHull> {
        context.run(|work| SpaceHull::new(self, work))
    }
}
