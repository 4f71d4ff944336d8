//! Arithmetic modulo primes: residues go in, and integers come back by the Chinese remainder theorem.
//!
//! Read `residue` and `residue_matrix` for one prime, `four_fields` and `transform` for four at once,
//! and then `crt`.

pub(super) mod crt;
pub(super) mod four_fields;
pub(super) mod residue;
pub(super) mod residue_matrix;
pub(super) mod transform;
