//! Convex hulls of plane and space curves, and supporting hyperplanes in any dimension.
//!
//! A [`Curve`](crate::Curve) goes in; a [`Hull`], a [`SpaceHull`] or the answer to one question of support
//! comes out. The types of segments and faces are those of Katsamaki, Rouillier and Tsigaridas, "Exact
//! convex hull computation for plane and space parametric curves". The methods differ.
//!
//! Read `result`, `point_type` and `errors`, which all parts share, and then `support`, `charts`, `plane`
//! and `space`. Each imports only from those before it.

mod charts;
mod errors;
mod plane;
mod point_type;
mod result;
mod space;
mod support;

pub use plane::hull::Hull;
pub use result::{BoundaryPiece, Farthest, HullPoint, Location, Polygons, SegmentType, Support};
pub use space::{Bisecant, FaceKind, FaceType, HullArc, HullEdge, HullFace, Mesh, SpaceHull};

pub use crate::arc::Touch;
