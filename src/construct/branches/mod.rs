//! Coordinates with a square root and a range of parameters go in, and connected branches come out.
//!
//! Read `sheets`, `cuts` and `trace`.

pub(super) mod cuts;
pub(super) mod sheets;
pub(super) mod trace;
