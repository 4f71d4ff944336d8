//! Exact algebra: real algebraic numbers, elimination, and systems in two unknowns.
//!
//! One rule decides everything: enclosures at rising precision prove that two values differ, and
//! only algebra proves that they are equal.

mod double_points;
mod elimination;
mod function;
mod guarded;
pub(crate) mod number;

pub(crate) use double_points::symmetric::{
    Pair, both_roots_of, divided_difference, equal_value_pairs, may_divide, pairs_of, symmetrized,
    unwanted_sums,
};
pub(crate) use elimination::bivariate::Bivariate;
pub(crate) use elimination::resultant::{Subresultants, resultant, subresultants};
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
