//! Convex hulls of plane curves.

pub(super) mod boundary;
mod common_tangent;
mod comparison;
mod contact;
pub(super) mod convex_arc;
pub(super) mod cutting;
pub(super) mod duals;
pub(super) mod envelope;
pub(super) mod locate;
pub(super) mod measure;
pub(super) mod point_types;
pub(super) mod polygons;
pub(super) mod prune;
mod sample;
mod tangents;
