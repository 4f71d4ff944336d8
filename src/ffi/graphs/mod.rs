//! A curve goes in, and its graph comes out.
//!
//! Read `topology`, `edge` and `vertex`. `healing` is what snapping did first.

pub(super) mod edge;
pub(super) mod healing;
pub(super) mod topology;
pub(super) mod vertex;
