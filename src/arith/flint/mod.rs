//! Owners of FLINT and Arb values, with their fast paths in hardware.
//!
//! Read `integer`, `poly` and `ball` first. `words` is the fast path of `poly`, and `twofold`, `short`
//! and `horner` are those of `ball`; a type and its fast path import each other. The other files
//! each wrap one further type.

pub(super) mod ball;
pub(super) mod complex;
pub(crate) mod horner;
pub(super) mod integer;
pub(super) mod lattice;
pub(super) mod multivariate;
pub(crate) mod number_theory;
pub(super) mod poly;
pub(super) mod rational_poly;
pub(super) mod series;
mod short;
pub(super) mod trivariate;
pub(super) mod twofold;
mod words;
