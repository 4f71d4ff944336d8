//! Convex hulls of plane curves.

pub(super) mod bezier_chart;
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
pub(super) mod nature;
pub(super) mod polygons;
pub(super) mod prune;
mod sample;
mod tangents;
