//! Exact algebra: real algebraic numbers, elimination, and systems in two unknowns.
//!
//! One rule decides everything: enclosures at rising precision prove that two values differ, and
//! only algebra proves that they are equal.

mod arithmetic;
mod bivariate;
mod complex;
mod decimal;
mod definition;
mod enclosed;
mod extended;
mod fibre;
mod fraction;
mod guarded;
mod image;
mod isolate;
mod monotone;
pub(crate) mod orientation;
mod pairs;
mod real;
mod refine;
mod remainders;
mod resultant;
mod root;
mod sign_change;
mod surd;
mod surd_value;
mod symmetric;
mod system;

pub(crate) use bivariate::Bivariate;
pub use complex::Complex;
pub(crate) use definition::{Definition, Factors};
pub use extended::{Extended, Value};
pub(crate) use fraction::Fraction;
pub(crate) use image::Function;
pub(crate) use monotone::Monotone;
pub(crate) use real::BASE_PRECISION;
pub use real::{Isolation, Real};
pub(crate) use resultant::{Subresultants, resultant, subresultants};
pub(crate) use root::{real_roots, real_roots_within};
pub(crate) use sign_change::enclose_sign_change;
pub(crate) use surd::{Surd, split_square};
pub(crate) use surd_value::NonrealPlace;
pub(crate) use symmetric::{
    Pair, both_roots_of, divided_difference, equal_value_pairs, may_divide, pairs_of, symmetrized,
    unwanted_sums,
};
pub(crate) use system::{Solution, solve, try_solve};
