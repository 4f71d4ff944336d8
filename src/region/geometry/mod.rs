//! Segments in doubles go in, and their parts come out, each with a proved distance from the truth.
//!
//! Read `vector`, then `net` for control points with an error, `source` for cutting a segment of the
//! input, and `nearness` for two curves that are nearly one. `boxes` and `level_tree` find what may meet.

mod boxes;
mod level_tree;
mod nearness;
mod net;
mod source;
mod vector;

pub(super) use boxes::{BoxIndex, Rectangle};
pub(super) use level_tree::{LevelTree, sample};
pub(super) use nearness::{crossing, distance_bound};
pub(super) use net::Net;
pub(super) use source::{Form, Source, bounds, interpolated, nets};
pub(super) use vector::{INFLATE, ROUNDOFF, TINY, Vector, orientation};
