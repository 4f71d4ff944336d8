//! Polynomials in two unknowns go in, and their common real zeros come out.
//!
//! Read `system`, which falls back on `fibre`. `enclosed` puts elimination off for solutions that are
//! known by enclosures.

pub(super) mod enclosed;
mod fibre;
pub(super) mod system;
