//! Number fields: polynomials with algebraic coefficients go in; gcds, roots and rational equations come out.
//!
//! Read `lift`, which recovers rationals from residues, and `number_field`. The rest is about ℚ(√D):
//! `quadratic_ring` computes in it, `surds` reads it as real numbers, and `moving_line` eliminates t.

pub(crate) mod lift;
mod moving_line;
pub(crate) mod number_field;
pub(crate) mod quadratic_ring;
mod surds;
