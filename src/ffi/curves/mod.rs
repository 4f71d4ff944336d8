//! Text, arrays and equations go in, and curve handles come out.
//!
//! Read `curve`; then `spline`, `radical` and `implicit` for the kinds, and `singularity` and `places` for
//! questions that need no graph.

pub(super) mod curve;
mod implicit;
mod places;
mod radical;
mod singularity;
mod spline;
