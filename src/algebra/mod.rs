//! Exact algebra: real algebraic numbers, elimination, and systems in two unknowns.
//!
//! One rule decides everything: enclosures at rising precision prove that two values differ, and
//! only algebra proves that they are equal.
//!
//! Integer polynomials go in, and exact numbers come out. Read `guarded`, which puts the caller's limits
//! on arithmetic; then `polynomial`, `number`, `function`, `field`, `elimination` and `double_points`.
//! `value` and `nonreal_place` add the parameters that are not real.

mod double_points;
mod elimination;
pub(crate) mod field;
mod function;
mod guarded;
mod nonreal_place;
pub(crate) mod number;
pub(crate) mod polynomial;
mod value;

pub use double_points::complex::Complex;
pub(crate) use double_points::equations::{both_roots_of, divided_difference, symmetrized};
pub(crate) use double_points::quadratic::may_divide;
pub(crate) use double_points::symmetric::{Pair, equal_value_pairs, pairs_of, unwanted_sums};
pub(crate) use elimination::system::{Solution, solve, try_solve};
pub(crate) use field::quadratic_ring::{Parts, QuadraticRing, highest_degree};
pub(crate) use function::fraction::Fraction;
pub(crate) use function::image::Function;
pub(crate) use function::monotone::Monotone;
pub(crate) use function::surd::{Surd, split_square};
pub(crate) use nonreal_place::NonrealPlace;
pub(crate) use number::definition::{Definition, Factors};
pub use number::extended::Extended;
pub(crate) use number::real::BASE_PRECISION;
pub use number::real::{Isolation, Real};
pub(crate) use number::root::{real_roots, real_roots_within};
pub(crate) use number::sign_change::enclose_sign_change;
pub(crate) use polynomial::bivariate::Bivariate;
pub(crate) use polynomial::resultant::{Subresultants, resultant, subresultants};
pub use value::Value;
