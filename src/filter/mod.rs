//! Certified floating-point filters for the spans of splines.
//!
//! Each answer here is proved from rounding-error bounds. Where the bounds do not suffice the
//! filter says so, and exact algebra takes over.

mod crossing;
mod extremes;
mod hodograph;
mod lanes;
mod meet;
mod miss;
mod newton;
mod part;
mod patch;
mod quadrature;
mod retry;
mod tree;

pub(crate) use crossing::Crossing;
pub(crate) use hodograph::Hodograph;
pub(crate) use meet::{Joint, Meeter};
pub(crate) use miss::misses;
pub(crate) use newton::Certificate;
pub(crate) use patch::{Patch, advances_throughout};
pub(crate) use tree::{Bounds, BoxTree};
