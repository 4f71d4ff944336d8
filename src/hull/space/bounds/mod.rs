//! Proved enclosures in doubles.
//!
//! Exact polynomials go in; bounds on their values over a range come out. `disc` is the arithmetic, `local`
//! expands about a point, and `net` keeps Bernstein coefficients in two variables.

pub(super) mod disc;
pub(super) mod local;
pub(super) mod net;
