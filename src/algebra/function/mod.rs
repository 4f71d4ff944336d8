//! Functions of one parameter, and their exact images and preimages.
//!
//! Read `fraction`, `image` and `monotone` for rational functions; then `surd` and `surd_value` for
//! those with a square root. `arithmetic` gives sums and products of algebraic numbers.

mod arithmetic;
pub(super) mod fraction;
pub(super) mod image;
pub(super) mod monotone;
pub(super) mod surd;
mod surd_value;
