//! A plane graph with its faces goes in, and the loops around the chosen faces come out.
//!
//! Read `subdivision` for the winding numbers and the loops, and `steps` for what the loops run along.
//! `rounded` makes both from a graph in doubles, and `exact` from the exact graph of the sources.

mod exact;
mod rounded;
mod steps;
mod subdivision;

pub(super) use exact::{ExactGraph, rounded_point};
pub(super) use rounded::{exact_faces, rounded_boundary, rounded_subdivision};
pub(super) use steps::{Boundary, Piece};
pub(super) use subdivision::Membership;
