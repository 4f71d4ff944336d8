//! What the hull of a space curve consists of.

use crate::algebra::Extended;
use crate::hull::result::HullPoint;

/// A subarc of one member.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HullArc {
    /// The member.
    pub member: usize,
    /// Its parameters at the start and at the end.
    pub range: [Extended; 2],
}

/// One side of an edge of a [`SpaceHull`](super::SpaceHull). Seen from outside, its face is on its left.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HullEdge {
    /// The vertex at which it starts.
    pub from: usize,
    /// The vertex at which it ends.
    pub to: usize,
    /// The half-edge that runs the other way.
    pub twin: usize,
    /// The half-edge that follows it around its face.
    pub next: usize,
    /// Its face.
    pub face: usize,
    /// The curved part of the curve that it follows, unless it is a segment.
    pub arc: Option<HullArc>,
}

/// Whether a face is flat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaceKind {
    /// All of the hull that lies in one plane.
    Planar,
    /// A developable surface, swept by segments: its rulings.
    Patch,
}

impl FaceKind {
    /// The name used in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Planar => "planar",
            Self::Patch => "patch",
        }
    }
}

/// What holds a face in place. Ends and cusps are those of [`SegmentType`](crate::SegmentType).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaceType {
    /// Type I: a patch whose rulings join smooth points, or a planar face that has a smooth point
    /// and no end.
    Tangent = 1,
    /// Type II: a cone over a cusp, or a polygon of cusps.
    Cuspidal,
    /// Type III: a cone over an end, or a planar face with an end among its vertices.
    Endpoint,
}

impl FaceType {
    /// `I` to `III`.
    pub fn numeral(self) -> &'static str {
        ["I", "II", "III"][self as usize - 1]
    }
}

/// A face of a [`SpaceHull`](super::SpaceHull).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HullFace {
    /// Whether it is flat.
    pub kind: FaceKind,
    /// What holds it in place.
    pub face_type: FaceType,
    /// Its half-edges in order. A patch that is a band has two loops, and so has the one face of a
    /// flat hull: its front and its back.
    pub loops: Vec<Vec<usize>>,
    /// The other faces that share an edge with it, in rising order.
    pub neighbours: Vec<usize>,
    /// The ways of the two ends of a patch's rulings, each with the face on its left. A cone has one.
    /// A way has several arcs where it changes its member, turns back, or passes a seam or t = ∞.
    pub rails: Vec<Vec<HullArc>>,
    /// For a cone: the vertex that all its rulings share.
    pub apex: Option<usize>,
}

/// Triangles in space.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Mesh {
    /// The points.
    pub vertices: Vec<[f64; 3]>,
    /// Indices of points; on a hull, counter-clockwise as seen from outside.
    pub triangles: Vec<[usize; 3]>,
    /// For each triangle, the face of the hull that it stands for. It never falls.
    pub faces: Vec<usize>,
    /// The sides of triangles that follow curved edges of the hull.
    pub arcs: Vec<[usize; 2]>,
}

#[derive(Default)]
pub(super) struct Boundary {
    pub vertices: Vec<HullPoint>,
    pub half_edges: Vec<HullEdge>,
    pub faces: Vec<HullFace>,
}
