//! The input model: rational curves, splines, square-root curves, and sets of them.
//!
//! A caller's numbers go in, and a checked `Curve` comes out. Read `shape` for the kinds. Then `map`,
//! `homogeneous`, `proper` and `domain` for rational curves; `scalars`, `spline`, `span`, `span_points` and
//! `spline_input` for splines; `body`, `side` and `patch` for what a square-root curve stores. `parts`
//! cuts a curve into proper maps, and `check` guards the limits. `segment` is a line, an arc or a Bézier in
//! doubles, and `rounding` lists those of a curve. Arcs, polylines and paths are in `path`, `path_input`,
//! `circular_arc` and `path_spans`. `ends` lists and moves the ends of a member.

mod body;
mod check;
mod circular_arc;
mod domain;
mod ends;
mod homogeneous;
mod map;
mod parts;
mod patch;
mod path;
mod path_input;
mod path_spans;
mod proper;
mod rounding;
mod scalars;
mod segment;
mod shadow;
mod shape;
mod sheet_point;
mod side;
mod span;
mod span_points;
mod spline;
mod spline_input;

use std::sync::Arc;

use rug::{Integer, Rational};

pub(crate) use body::{Body, Continuation, Endpoint, EndpointIndex, RadicalBranch, RadicalPoint};
pub(crate) use check::{
    check_bits, check_common_denominator, check_degree, check_digits, check_dimension, check_dimension_limit,
};
pub use domain::DomainInterval;
pub(crate) use domain::normalized;
pub(crate) use ends::{MemberEnd, Mobility};
pub(crate) use homogeneous::Homogeneous;
pub(crate) use map::{Map, Parametrized};
pub(crate) use parts::{OrientedInterval, proper_parts};
pub use patch::Patch;
pub(crate) use path::{Path, PathForm, SegmentKind};
pub(crate) use rounding::{MemberSegment, Segments};
pub use scalars::Scalars;
pub use segment::Fill;
pub(crate) use segment::Segment;
pub use shape::{Curve, Proper};
pub(crate) use shape::{Radical, Recipe, Shape};
pub use side::Side;
pub(crate) use span::{Span, to_bezier};
pub(crate) use span_points::ENCLOSED_BITS;
pub use spline::{ControlPoints, Knots};
pub(crate) use spline::{Spline, SplineForm};

use crate::algebra::Fraction;
use crate::arith::Poly;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits::MAX_COUNT;

/// The coefficients of a rational function of t, the constant ones first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quotient<T = Rational> {
    /// The numerator.
    pub numerator: Vec<T>,
    /// The denominator.
    pub denominator: Vec<T>,
}

impl Proper {
    /// How many complex parameters of φ reach a general point; 1 if φ is proper already.
    pub fn index(&self) -> usize {
        self.substitution.degree()
    }

    /// ψ. It has no domain, because the image of one under R may have irrational ends.
    /// A curve that is proper already comes back as it is.
    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// R.
    pub fn substitution(&self) -> Quotient<Integer> {
        let coefficients = |poly: &Poly| poly.coefficients().iter().map(|c| c.to_rug()).collect();
        let (numerator, denominator) = (self.substitution.numerator(), self.substitution.denominator());
        Quotient { numerator: coefficients(numerator), denominator: coefficients(denominator) }
    }
}

impl Curve {
    /// A rational curve from the coefficients of its coordinates.
    pub fn rational(coordinates: &[Quotient], context: &Context) -> Result<Self> {
        check_dimension(coordinates.len())?;
        context.run(|work| {
            let fraction = |Quotient { numerator, denominator }: &Quotient| {
                for coefficients in [numerator, denominator] {
                    check_degree(coefficients.iter().rposition(|c| *c != 0).unwrap_or(0))?;
                    check_common_denominator(coefficients, work)?;
                }
                Fraction::from_coefficients(numerator, denominator, work)
            };
            let placed =
                |(i, quotient)| fraction(quotient).map_err(|error| error.within(format_args!("coords[{i}]")));
            Self::from_fractions(coordinates.iter().enumerate().map(placed).collect::<Result<_>>()?)
        })
    }

    pub(crate) fn from_fractions(coordinates: Vec<Fraction>) -> Result<Self> {
        check_dimension(coordinates.len())?;
        Ok(Self::from_map(Arc::new(Map(coordinates))))
    }

    /// A Bézier curve, with its parameter in [0, 1]. One control point is a bare point.
    pub fn bezier(points: ControlPoints, context: &Context) -> Result<Self> {
        context.run(|work| Ok(Self(Shape::Spline(Spline::bezier(points, None, work)?))))
    }

    /// A NURBS curve, or a B-spline if the points have no weights.
    pub fn nurbs(degree: usize, points: ControlPoints, knots: Knots, context: &Context) -> Result<Self> {
        context.run(|work| Ok(Self(Shape::Spline(Spline::nurbs(degree, points, knots, None, work)?))))
    }

    /// The union of curves of one dimension. The members of a set among them become members here.
    pub fn set(curves: impl IntoIterator<Item = Self>) -> Result<Self> {
        let mut members: Vec<Self> = Vec::new();
        for (index, curve) in curves.into_iter().enumerate() {
            let (own, expected) = (curve.dimension(), members.first().unwrap_or(&curve).dimension());
            ensure!(
                own == expected,
                InvalidInput,
                "curves[{index}] has dimension {own}, and curves[0] has {expected}"
            );
            ensure!(
                members.len() + curve.members().len() <= MAX_COUNT,
                Limit,
                "a set has more than {MAX_COUNT} members"
            );
            members.extend_from_slice(curve.members());
        }
        ensure!(!members.is_empty(), InvalidInput, "a set has no curves");
        Ok(Self(Shape::Set(members.into())))
    }

    /// A parametrization of a rational curve that reaches almost every point once.
    pub fn make_proper(&self, context: &Context) -> Result<Proper> {
        let Some((map, _)) = self.rational_map() else {
            return Err(error!(
                Unsupported,
                "only a rational curve can be made proper, not a spline, a square-root or implicit curve, or a set"
            ));
        };
        Ok(match context.run(|work| map.decompose(work))? {
            Some((proper, substitution)) => Proper { curve: Self::from_fractions(proper.0)?, substitution },
            None => Proper { curve: self.clone(), substitution: Fraction::identity() },
        })
    }
}
