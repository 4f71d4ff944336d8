//! Exact algebra: real algebraic numbers, elimination, and systems in two unknowns.
//!
//! One rule decides everything: enclosures at rising precision prove that two values differ, and
//! only algebra proves that they are equal.

mod double_points;
mod elimination;
mod field;
mod function;
mod guarded;
pub(crate) mod number;
mod polynomial;

pub(crate) use field::lift::{Image, echelon, kernel, lift, lift_kernel, short_basis};
pub(crate) use field::number_field::{
    Element, FieldPoly, NumberField, Root, cleared, derivative, integer, one, trimmed,
};
pub(crate) use field::quadratic_ring::{Parts, QuadraticRing, highest_degree, is_zero};

pub(crate) use double_points::symmetric::{
    Pair, both_roots_of, divided_difference, equal_value_pairs, may_divide, pairs_of, symmetrized,
    unwanted_sums,
};
pub(crate) use elimination::system::{Solution, solve, try_solve};
pub(crate) use function::fraction::Fraction;
pub(crate) use function::image::Function;
pub(crate) use function::monotone::Monotone;
pub(crate) use function::surd::{Surd, split_square};
pub(crate) use function::surd_value::NonrealPlace;
pub use number::complex::Complex;
pub(crate) use number::definition::{Definition, Factors};
pub use number::extended::{Extended, Value};
pub(crate) use number::real::BASE_PRECISION;
pub use number::real::{Isolation, Real};
pub(crate) use number::root::{real_roots, real_roots_within};
pub(crate) use number::sign_change::enclose_sign_change;
pub(crate) use polynomial::bivariate::Bivariate;
pub(crate) use polynomial::resultant::{Subresultants, resultant, subresultants};
pub(crate) use polynomial::trivariate;
