//! The hull of a curve that lies in a plane, from that of its shadow on a coordinate plane.

use rug::Rational;

use super::input::frame::{RationalVector, cross, dot, minus};
use super::result::{Boundary, FaceKind, FaceType, HullArc, HullEdge, HullFace, Mesh};
use crate::algebra::{Fraction, Real};
use crate::arith::Ball;
use crate::context::Work;
use crate::curve::{Curve, Map};
use crate::error::{ErrorCode, Result, ensure};
use crate::hull::plane::hull::Hull;
use crate::hull::plane::{locate, measure, polygons};
use crate::hull::result::{BoundaryPiece, HullPoint, Location, SegmentType};

pub(super) struct Flat {
    pub hull: Hull,
    /// The two that are kept, and the one that is dropped.
    axes: [usize; 3],
    /// The dropped coordinate is `tilt`·(x, y) + `height`. Neither tilt exceeds 1 in size.
    tilt: [Rational; 2],
    height: Rational,
}

impl Flat {
    /// `simplex` spans the curve.
    pub fn new(curve: &Curve, simplex: &[RationalVector], work: &Work) -> Result<Self> {
        let unit = |axis: usize| [0, 1, 2].map(|k| Rational::from(k == axis));
        let edges: Vec<RationalVector> =
            simplex[1..].iter().map(|corner| minus(corner, &simplex[0])).collect();
        let normal = match &edges[..] {
            [a, b] => cross(a, b),
            [a] => cross(a, &unit(usize::from(a[1] == 0 && a[2] == 0))),
            _ => unit(2),
        };
        let dropped = (0..3).max_by(|&a, &b| normal[a].cmp_abs(&normal[b])).unwrap_or(2);
        let kept = [1, 2].map(|step| (dropped + step) % 3);
        let (tilt, height) = (
            kept.map(|k| -normal[k].clone() / &normal[dropped]),
            dot(&normal, &simplex[0]) / &normal[dropped],
        );
        Ok(Self {
            hull: Hull::new(&curve.on_axes(kept), work)?,
            axes: [kept[0], kept[1], dropped],
            tilt,
            height,
        })
    }

    fn dropped(&self, [x, y]: [&Rational; 2]) -> Rational {
        x.clone() * &self.tilt[0] + y.clone() * &self.tilt[1] + &self.height
    }

    /// From the order of the axes to that of space.
    fn arranged<T: Clone>(&self, mut coordinates: [T; 3]) -> [T; 3] {
        coordinates.rotate_right(self.axes[0]);
        coordinates
    }

    fn lift(&self, point: &HullPoint, work: &Work) -> Result<HullPoint> {
        let lifted = |map: &Map| {
            let term = |k: usize| map.0[k].mul(&Fraction::from(&-self.tilt[k].clone()), work);
            let dropped = Fraction::from(&self.height).sub(&term(0)?, work)?.sub(&term(1)?, work)?;
            Ok(Map(self.arranged([map.0[0].clone(), map.0[1].clone(), dropped]).into()))
        };
        Ok(HullPoint { point: point.point.moved(lifted, work)?, ..point.clone() })
    }

    /// The half-edges of the front come first.
    pub fn boundary(&self, work: &Work) -> Result<Boundary> {
        let vertices =
            self.hull.points().iter().map(|point| self.lift(point, work)).collect::<Result<_>>()?;
        if self.hull.dimension() < 2 {
            return Ok(Boundary { vertices, ..Boundary::default() });
        }
        let (pieces, count) = (self.hull.boundary(), self.hull.boundary().len());
        let half_edge = |id: usize| {
            let (piece, is_back) = (id % count, id >= count);
            let (mut ends, twin) = ([piece, (piece + 1) % count], (id + count) % (2 * count));
            let mut arc = match &pieces[piece] {
                BoundaryPiece::Arc { member, range } => {
                    Some(HullArc { member: *member, range: range.clone() })
                }
                BoundaryPiece::Segment(_) => None,
            };
            if is_back {
                ends.reverse();
                arc.iter_mut().for_each(|arc| arc.range.reverse());
            }
            let next = if is_back { count + (piece + count - 1) % count } else { ends[1] };
            HullEdge { from: ends[0], to: ends[1], twin, next, face: 0, arc }
        };
        let type_of = |piece: &BoundaryPiece| match piece {
            BoundaryPiece::Segment(SegmentType::CuspToCusp) => FaceType::Cuspidal,
            BoundaryPiece::Segment(
                SegmentType::EndToCurve | SegmentType::EndToCusp | SegmentType::EndToEnd,
            ) => FaceType::Endpoint,
            _ => FaceType::Tangent,
        };
        let is_present = |wanted: &FaceType| pieces.iter().any(|piece| type_of(piece) == *wanted);
        let face = HullFace {
            kind: FaceKind::Planar,
            face_type: [FaceType::Endpoint, FaceType::Tangent]
                .into_iter()
                .find(is_present)
                .unwrap_or(FaceType::Cuspidal),
            loops: vec![(0..count).collect(), (count..2 * count).rev().collect()],
            neighbours: Vec::new(),
            rails: Vec::new(),
            apex: None,
        };
        Ok(Boundary { vertices, half_edges: (0..2 * count).map(half_edge).collect(), faces: vec![face] })
    }

    /// The area and the perimeter.
    pub fn measure(&self, work: &Work) -> Result<[Ball; 2]> {
        let steepness: Rational = self.tilt.iter().map(|x| x.clone().square()).sum();
        if steepness == 0 {
            return Ok(self.hull.measures.clone());
        }
        let [area, perimeter] =
            measure::measure(&self.hull.facets, self.hull.dimension() == 2, Some(&self.tilt), work)?;
        Ok([area.mul(&Ball::from_rational(&(steepness + 1), 128).sqrt(128), 128), perimeter])
    }

    pub fn locate(&self, point: &RationalVector, work: &Work) -> Result<Location> {
        let [x, y, z] = self.axes.map(|axis| &point[axis]);
        let is_off = self.dropped([x, y]) != *z
            || locate::locate(&self.hull.facets, &[x.clone(), y.clone()], work)? == Location::Outside;
        Ok(if is_off { Location::Outside } else { Location::Boundary })
    }

    /// Two fans over the inner polygon, each around a copy of its middle.
    pub fn mesh(&self, tolerance: f64, work: &Work) -> Result<Mesh> {
        let name = ["point", "segment", ""][self.hull.dimension()];
        ensure!(name.is_empty(), Unsupported, "the hull is a {name}, which has no mesh");
        let too_fine = || super::query::mesh::too_fine(tolerance);
        // Lifting stretches distances by at most √3, which leaves a tenth for rounding.
        let mut reach = tolerance / 2.0;
        let rim = loop {
            let polygons = polygons::polygons(&self.hull.facets, reach, work);
            let rim = polygons
                .map_err(|error| if error.code() == ErrorCode::Precision { too_fine() } else { error })?
                .inner;
            if rim.len() >= 3 {
                break rim;
            }
            reach /= 16.0;
        };
        let count = rim.len();
        let middle = [0, 1].map(|k| (0..3).map(|i| rim[i * count / 3][k] / 3.0).sum());
        let lift = |&[x, y]: &[f64; 2]| {
            let exact = [x, y].map(|value| Rational::from_f64(value).unwrap_or_default());
            self.arranged([x, y, Real::from(self.dropped(exact.each_ref())).to_f64()])
        };
        let vertices: Vec<[f64; 3]> = rim.iter().chain([&middle; 2]).map(lift).collect();
        super::query::mesh::check_rounding(&vertices, tolerance)?;
        let sides = || (0..count).map(|i| [i, (i + 1) % count]);
        let triangles =
            sides().map(|[a, b]| [a, b, count]).chain(sides().map(|[a, b]| [b, a, count + 1])).collect();
        Ok(Mesh { vertices, triangles, faces: vec![0; 2 * count], arcs: Vec::new() })
    }
}
