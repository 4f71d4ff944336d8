//! What the questions about hulls return.

use crate::algebra::{Extended, Real, Value};
use crate::arc::{Point, Touch};

/// A point at which a piece of a hull's boundary starts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HullPoint {
    /// Where it is.
    pub point: Point,
    /// A member that reaches it.
    pub member: usize,
    /// That member's parameter.
    pub parameter: Value,
}

/// What a segment of a hull's boundary connects. A corner of a spline counts as an end, and so does
/// a point at which a parametrization turns back. Where several parameters reach one point, an end
/// outranks a cusp, and a cusp a smooth point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SegmentType {
    /// Type I: it is tangent at two smooth points.
    Bitangent = 1,
    /// Type II.
    CuspToCurve,
    /// Type III.
    CuspToCusp,
    /// Type IV.
    EndToCurve,
    /// Type V.
    EndToCusp,
    /// Type VI.
    EndToEnd,
}

impl SegmentType {
    /// `I` to `VI`.
    pub fn numeral(self) -> &'static str {
        ["I", "II", "III", "IV", "V", "VI"][self as usize - 1]
    }
}

/// A piece of a hull's boundary, from one of its points to the next.
#[derive(Clone, Debug)]
pub enum BoundaryPiece {
    /// A part of the curve that is not straight.
    Arc {
        /// The member.
        member: usize,
        /// Its parameters at the start and at the end; falling if the member runs clockwise.
        range: [Extended; 2],
    },
    /// A straight side, as long as it can be.
    Segment(SegmentType),
}

/// Where a point lies relative to a hull.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// In the interior.
    Inside,
    /// On the boundary, which is all of a hull without area.
    Boundary,
    /// Not in the hull.
    Outside,
}

impl Location {
    /// The name used in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Inside => "inside",
            Self::Boundary => "on",
            Self::Outside => "outside",
        }
    }
}

/// Two convex polygons, counter-clockwise, with the hull between them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Polygons {
    /// Lies in the hull.
    pub inner: Vec<[f64; 2]>,
    /// Holds the hull, and is nowhere further than the tolerance from the inner polygon.
    pub outer: Vec<[f64; 2]>,
}

/// The points of a curve that are farthest in a direction.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Farthest {
    /// Their scalar product with the direction.
    pub value: Real,
    /// By member and then by parameter.
    pub contacts: Vec<Touch>,
}

/// Whether a hyperplane touches a curve and has all of it on one side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Support {
    /// The sign that a·x + c has on the curve where it is not zero, and `Equal` if the curve lies
    /// in the hyperplane. `None` if the hyperplane does not support the curve.
    pub side: Option<std::cmp::Ordering>,
    /// Where a supporting hyperplane touches.
    pub contacts: Vec<Touch>,
}

impl Support {
    /// Whether the hyperplane supports the curve.
    pub fn is_supporting(&self) -> bool {
        self.side.is_some()
    }
}
