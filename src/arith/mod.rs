//! Safe owners of FLINT and Arb values, and arithmetic in hardware.
//!
//! FLINT aborts the process on a broken precondition, so each wrapper asserts its own first: a
//! panic can be caught. Every `unsafe` block here passes pointers to initialized values that the
//! wrappers own or borrow for the length of the call.
//!
//! Numbers go in and come out, and nothing here knows about curves. Read `machine`, `flint` and `modular`.
#![allow(unsafe_code)]

pub(crate) mod flint;
pub(crate) mod machine;
mod modular;

pub(crate) use flint::ball::Ball;
pub(crate) use flint::complex::ComplexBall;
pub(crate) use flint::horner::Polisher;
pub(crate) use flint::integer::Int;
pub(crate) use flint::lattice::{Echelon, integer_relation};
pub(crate) use flint::multivariate::bivariate_gcd;
pub(crate) use flint::poly::Poly;
pub(crate) use flint::rational_poly::RationalPoly;
pub(crate) use flint::series::Series;
pub(crate) use flint::trivariate::{Powers, Trivariate};
pub(crate) use flint::twofold::power_of_two;
pub use machine::interval::Interval;
pub(crate) use machine::verdict::Verdict;
pub(crate) use machine::wide::{with_fused_vectors, with_wide_vectors};
pub(crate) use modular::crt::Crt;
pub(crate) use modular::four_fields::{FourFields, Residues};
pub(crate) use modular::residue::{ModPoly, Modulus, Prime};
pub(crate) use modular::residue_matrix::ModMatrix;
pub(crate) use modular::transform::Transform;
