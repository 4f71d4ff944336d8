//! A plane equation goes in, and its singular points with their multiplicities come out.
//!
//! Read `blowup`, `locus` and `singularity`. `components` tells whether the curve is irreducible, which
//! `genus` needs.

pub(super) mod blowup;
pub(super) mod components;
pub(super) mod genus;
pub(super) mod locus;
pub(super) mod singularity;
