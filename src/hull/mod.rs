//! Convex hulls of plane and space curves, and supporting hyperplanes in any dimension.
//!
//! In the plane, the boundary and its segment types are those of Katsamaki, Rouillier and Tsigaridas, "Exact
//! convex hull computation for plane and space parametric curves". It is found as the upper
//! envelope of the support functions of convex arcs, which takes n log n steps for n spans.

mod charts;
mod plane;
mod result;
mod space;
mod support;

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

pub use result::{BoundaryPiece, Farthest, HullPoint, Location, Polygons, SegmentType, Support, Touch};
pub use space::{Bisecant, FaceKind, FaceType, HullArc, HullEdge, HullFace, Mesh, SpaceHull};

use crate::algebra::{Extended, Real};
use crate::arc::{InputArc, Tiers};
use crate::arith::{Ball, Interval};
use crate::context::{Context, Stage, Work};
use crate::curve::{Curve, DomainInterval, check_digits};
use crate::error::{Result, ensure, error};
use charts::plane_chart;
use plane::boundary::Facet;
use plane::cutting::Cutting;
use plane::envelope::Envelope;
use plane::point_types::Natures;
use plane::{boundary, cutting, locate, measure, polygons, prune};
use support::reach::{Reach, reach};

/// Bytes that a span takes if it lies on the boundary.
const BYTES_PER_STRETCH: f64 = 4000.0;

/// The exact convex hull of the points that a plane curve traces, and of their limits.
#[derive(Clone)]
pub struct Hull {
    points: Vec<HullPoint>,
    boundary: Vec<BoundaryPiece>,
    /// The area and the perimeter.
    pub(crate) measures: [Ball; 2],
    tiers: Tiers,
    facets: Arc<[Facet]>,
}

impl Hull {
    fn new(curve: &Curve, work: &Work) -> Result<Self> {
        let dimension = curve.dimension();
        ensure!(
            dimension == 2,
            Unsupported,
            "a plane hull needs a plane curve, and this one has dimension {dimension}"
        );
        let stretches = plane_chart::stretches(curve, |pieces| prune::may_matter(pieces, work), work)?;
        work.afford(stretches.len() as f64 * BYTES_PER_STRETCH, "the hull")?;
        let Cutting { candidates, suspects, exact_spans } = cutting::cut(&stretches, work)?;
        let candidates = candidates.map(|list| list.into_iter().map(Arc::new).collect::<Vec<_>>());
        let cost = 3000.0 * candidates.iter().map(Vec::len).sum::<usize>() as f64;
        let envelopes = work.map(4, cost, |quadrant| {
            work.report(Stage::Assembling, quadrant, 4);
            Envelope::new(&candidates[quadrant], work)
        })?;
        let [filtered_pairs, exact_pairs] =
            [0, 1].map(|tier| envelopes.iter().map(|envelope| envelope.duels[tier]).sum());
        let facets =
            boundary::facets(envelopes.into_iter().flat_map(|envelope| envelope.reigns).collect(), work)?;
        let (points, boundary) = boundary::ring(&facets, &Natures::new(&stretches, &suspects), work)?;
        let refined_points =
            facets.iter().flat_map(|facet| &facet.ends).filter(|contact| !contact.is_filtered).count();
        let filtered_spans = stretches.len() - exact_spans;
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

    /// Whether the hyperplane `normal`·x + `offset` = 0 touches the curve and has all of it on one
    /// side. The curve may be unbounded.
    pub fn support(&self, normal: &[Rational], offset: &Rational, context: &Context) -> Result<Support> {
        self.check_direction(normal, "the plane's normal").and(check_digits(offset))?;
        context.run(|work| {
            let pieces = self.traced_pieces(work)?;
            let mut support = Support { side: None, contacts: Vec::new() };
            for (side, sign) in [(Ordering::Less, 1i32), (Ordering::Greater, -1)] {
                let direction: Vec<Rational> = normal.iter().map(|a| a.clone() * sign).collect();
                if let Reach::Finite(Farthest { value, contacts }) = reach(&pieces, &direction, work)?
                    && !contacts.is_empty()
                    && value.order(&Real::from(offset.clone() * -sign), work)?.is_eq()
                {
                    support = Support {
                        side: Some(if support.is_supporting() { Ordering::Equal } else { side }),
                        contacts,
                    };
                }
            }
            Ok(support)
        })
    }

    /// The points at which the scalar product with `direction` is largest.
    pub fn farthest(&self, direction: &[Rational], context: &Context) -> Result<Farthest> {
        self.check_direction(direction, "the direction")?;
        context.run(|work| {
            let found = bounded(reach(&self.traced_pieces(work)?, direction, work)?, work)?;
            ensure!(
                !found.contacts.is_empty(),
                Unbounded,
                "no point is farthest: the curve approaches its bound only at a pole"
            );
            Ok(found)
        })
    }

    /// The smallest box with sides in doubles that holds a bounded curve.
    pub fn bounding_box(&self, context: &Context) -> Result<Vec<Interval>> {
        context.run(|work| {
            let pieces = self.traced_pieces(work)?;
            let side = |axis: usize, sign: i32| {
                let direction: Vec<Rational> =
                    (0..self.dimension()).map(|i| (sign * i32::from(i == axis)).into()).collect();
                Ok(f64::from(sign)
                    * rounded_up(&bounded(reach(&pieces, &direction, work)?, work)?.value, work)?
                    + 0.0)
            };
            (0..self.dimension()).map(|axis| Ok(Interval::new(side(axis, -1)?, side(axis, 1)?))).collect()
        })
    }

    fn traced_pieces(&self, work: &Work) -> Result<Vec<InputArc>> {
        let traced = |member: &Self| match member.radical() {
            Some(radical) if radical.is_algebraic() => member.restricted(&[DomainInterval::ALL], work),
            _ => Ok(member.clone()),
        };
        let members = self.with_parameters(work)?.members().iter().map(traced).collect::<Result<Vec<_>>>()?;
        InputArc::all(members.iter(), work)
    }

    fn check_direction(&self, direction: &[Rational], name: &str) -> Result<()> {
        let (given, needed) = (direction.len(), self.dimension());
        ensure!(given == needed, InvalidInput, "{name} has {given} coordinates, and the curve has {needed}");
        ensure!(direction.iter().any(|a| *a != 0), InvalidInput, "{name} is zero");
        direction.iter().try_for_each(check_digits)
    }
}

fn check_tolerance(tolerance: f64) -> Result<()> {
    ensure!(
        tolerance > 0.0 && tolerance.is_finite(),
        InvalidInput,
        "the tolerance is {tolerance}, not a positive distance"
    );
    Ok(())
}

fn bounded(reach: Reach, work: &Work) -> Result<Farthest> {
    match reach {
        Reach::Finite(found) => Ok(found),
        Reach::Nowhere => Err(error!(InvalidInput, "the curve traces no real point")),
        Reach::Infinite(member, pole) => Err(unbounded(member, &pole, work)),
    }
}

fn unbounded(member: usize, pole: &Extended, work: &Work) -> crate::Error {
    let name = pole.finite().map_or(Ok("∞".into()), |t| {
        t.as_rational().map_or_else(|| t.decimal(17, work), |t| Ok(t.to_string()))
    });
    let owner = if member == 0 { "it".into() } else { format!("curves[{member}]") };
    name.map_or_else(
        |error| error,
        |name| error!(Unbounded, "the curve is unbounded: {owner} has a pole at t = {name}; a \"domain\" in a curve file can leave that out"),
    )
}

/// The least double that is not below the value.
fn rounded_up(value: &Real, work: &Work) -> Result<f64> {
    let is_below = |double: f64| {
        Ok(double.is_infinite() && double < 0.0
            || double.is_finite() && Real::from_double(double).order(value, work)?.is_lt())
    };
    if value.sign(work)?.is_eq() {
        return Ok(0.0);
    }
    let sharp = |bits| Ok(Some(value.enclose(bits, work)?).filter(|ball| ball.accuracy() > 60));
    let mut double =
        work.escalate(crate::algebra::BASE_PRECISION, "rounding a bound", sharp)?.to_interval().lo;
    while is_below(double)? {
        double = double.next_up();
    }
    Ok(double)
}
