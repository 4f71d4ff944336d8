//! Algebraic numbers: a polynomial goes in, and its roots come out as values that compare exactly.
//!
//! Read `real` and `definition`; then `isolate`, `refine` and `root`, which find them; then `extended`
//! and `complex`. The other files compute with them.

pub(super) mod complex;
mod decimal;
pub(super) mod definition;
pub(super) mod extended;
mod isolate;
pub(crate) mod orientation;
pub(super) mod real;
pub(super) mod refine;
pub(super) mod root;
pub(super) mod sign_change;
