//! A curve goes in, and its graph comes out.
//!
//! Read `topology`, `edge` and `vertex`; `tables` reads all at once. `healing` is what snapping did first.

pub(super) mod edge;
pub(super) mod healing;
mod tables;
pub(super) mod topology;
pub(super) mod vertex;
