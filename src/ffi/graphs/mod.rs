//! A curve goes in, and its graph comes out.
//!
//! Read `topology`, `edge` and `vertex`.

pub(super) mod edge;
pub(super) mod topology;
pub(super) mod vertex;
