//! Algebraic numbers: a polynomial goes in, and its roots come out as values that compare exactly.
//!
//! Read `definition` and `real`; then `isolate`, `refine` and `root`, which find them; then `extended`.
//! The other files compute with them.

mod decimal;
mod deferred;
pub(super) mod definition;
pub(super) mod extended;
mod isolate;
pub(crate) mod orientation;
pub(super) mod real;
pub(super) mod refine;
pub(super) mod root;
pub(super) mod sign_change;
