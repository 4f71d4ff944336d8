//! Closed plane curves go in, and a [`Region`] comes out: loops in doubles that are proved closed, free of
//! crossings, and within a tolerance of the truth.
//!
//! Read `contours` and `result` for what is returned, `operands` and `healed` for what a curve encloses, and `resolve`
//! for the method and its proof. That rests on `geometry`, `planar` and `boundary`. `operations` runs it on
//! each of the `clusters` that is not `untouched`.
//! `measures`, with `estimate` and `integrals`, then `questions`, `check` and `cubics`
//! work on the result.

mod boundary;
mod check;
mod clusters;
mod contours;
mod cubics;
mod estimate;
mod geometry;
mod healed;
mod integrals;
mod measures;
mod operands;
mod operations;
mod planar;
mod questions;
mod resolve;
mod result;
mod untouched;

pub use check::{FaultKind, OutlineFault};
pub use contours::{ContourSegment, Contours};
pub use operations::{Boolean, RegionOptions};
pub use questions::{Keep, Relation};
pub use result::{Region, RegionFace};
