//! Polynomials in two or three variables go in; their products, factors and resultants come out.
//!
//! Read `bivariate`, `remainders` and `resultant`. `trivariate` serves curves that are given by equations.

pub(super) mod bivariate;
mod remainders;
pub(super) mod resultant;
pub(crate) mod trivariate;
