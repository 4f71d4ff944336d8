//! Safe owners of FLINT and Arb values, and arithmetic in hardware.
//!
//! FLINT aborts the process on a broken precondition, so each wrapper asserts its own first: a
//! panic can be caught. Every `unsafe` block here passes pointers to initialized values that the
//! wrappers own or borrow for the length of the call.
#![allow(unsafe_code)]

mod ball;
pub(crate) mod bernstein;
mod complex;
mod crt;
mod four_fields;
mod horner;
pub(crate) mod host;
mod integer;
mod interval;
mod lattice;
pub(crate) mod modular;
mod multivariate;
pub(crate) mod number_theory;
mod poly;
mod rational_poly;
mod residue;
mod residue_matrix;
mod series;
mod short;
mod transform;
mod trivariate;
mod twofold;
pub(crate) mod unload;
mod wide;
mod words;

pub(crate) use ball::Ball;
pub(crate) use complex::ComplexBall;
pub(crate) use crt::Crt;
pub(crate) use four_fields::{FourFields, Residues};
pub(crate) use horner::Polisher;
pub(crate) use integer::Int;
pub use interval::Interval;
pub(crate) use lattice::{Echelon, integer_relation};
pub(crate) use multivariate::bivariate_gcd;
pub(crate) use poly::Poly;
pub(crate) use rational_poly::RationalPoly;
pub(crate) use residue::{ModPoly, Modulus, Prime};
pub(crate) use residue_matrix::ModMatrix;
pub(crate) use series::Series;
pub(crate) use transform::Transform;
pub(crate) use trivariate::{Powers, Trivariate};
pub(crate) use twofold::power_of_two;
pub(crate) use wide::{with_fused_vectors, with_wide_vectors};
