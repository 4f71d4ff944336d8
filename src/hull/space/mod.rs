//! Convex hulls of space curves (section 5 of the paper).
//!
//! A bounded curve goes in; vertices, half-edges and faces come out (`result`). A sweep along each span finds
//! every parameter at which the supporting planes through its tangent can change their other contacts, the
//! partners. One exact sample settles each cell between two such events. The rulings of the samples join
//! into patches, and planar faces close the gaps.
//!
//! `hull` calls the stages in order. Read `homogeneous`, `bounds`, `input`, `events`, `faces` and
//! `query`; each imports only from those before it. `flat` hands a curve in a plane to the plane hull,
//! and `bisecant` gives the bisecant curve on its own.

mod bisecant;
mod bounds;
mod events;
mod faces;
mod flat;
mod homogeneous;
mod hull;
mod input;
mod query;
mod result;

pub use bisecant::Bisecant;
pub use hull::SpaceHull;
pub use result::{FaceKind, FaceType, HullArc, HullEdge, HullFace, Mesh};
