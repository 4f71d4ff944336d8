//! A plane equation goes in, and its singular points with their multiplicities come out.
//!
//! Read `locus`, `blowup` and `singularity`. `components` tells whether the curve is irreducible.

pub(super) mod blowup;
pub(super) mod components;
pub(super) mod locus;
pub(super) mod singularity;
