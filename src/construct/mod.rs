//! Constructions: the data of an offset, a bisector, a section or a map with a square root go in, and a
//! curve comes out.
//!
//! Read `root_quotient` and `domain` for the input, and `branches`, which every construction ends in. Then
//! `hyperelliptic`, `radicand` and `offset`. `locus` solves a quadratic on a surface for `quadratic`,
//! `ruled`, `patch` and `bisector`, with `line` for the solutions that are lines. `restrict` comes last.
//! `centred` and `path_data` stand alone: they make circles, ellipses and SVG paths.

mod bisector;
mod branches;
mod centred;
mod domain;
mod hyperelliptic;
mod line;
mod locus;
mod offset;
mod patch;
mod path_data;
mod quadratic;
mod radicand;
mod restrict;
mod root_quotient;
mod ruled;

pub use bisector::Rival;
pub(crate) use hyperelliptic::checked_root;
pub(crate) use radicand::radicand_root;
pub use root_quotient::RootQuotient;
pub use ruled::Quadric;
