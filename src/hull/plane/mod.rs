//! Convex hulls of plane curves (section 4 of the paper).
//!
//! A bounded curve goes in; a ring of arcs and segments comes out. It is found as the upper envelope of the
//! support functions of convex arcs, which takes n log n steps for n spans.
//!
//! `hull` calls the stages in order. `prune` drops inner spans, and `cutting` cuts the others into convex
//! arcs (`convex_arc`, `sample`, `candidate`). `envelope` merges those by `comparison`, which takes its
//! exact normals from `tangents` and `common_tangent`. `boundary` makes the ring (`contact`,
//! `point_types`), on which `measure`, `locate` and `polygons` work.

mod boundary;
mod candidate;
mod common_tangent;
mod comparison;
mod contact;
mod convex_arc;
mod cutting;
mod envelope;
pub(super) mod hull;
pub(super) mod locate;
pub(super) mod measure;
mod point_types;
pub(super) mod polygons;
mod prune;
mod sample;
mod tangents;
