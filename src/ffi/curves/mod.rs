//! Text, arrays and equations go in, and curve handles come out.
//!
//! Read `curve`; then `spline`, `path`, `radical` and `implicit` for the kinds, and `singularity` and `places` for
//! questions that need no graph.

pub(super) mod curve;
mod implicit;
pub(super) mod path;
mod places;
mod radical;
mod singularity;
pub(super) mod spline;
