//! Bytes or text go in, and a curve comes out.
//!
//! `curve_file` is the entry, after `encoding`. JSON goes through `json_reader`, `long_bezier` and `fields`, and
//! formulas through `tokens`, `expression` and `evaluation`, with one `*_algebra` for each kind of value.
//! `path_file`, `region_file` and `radical_file` read their types, and `notes` names what is left out.

pub(super) mod curve_file;
pub(super) mod encoding;
mod equation;
mod evaluation;
mod expression;
mod fields;
mod json_reader;
mod long_bezier;
mod notes;
pub(super) mod number;
mod path_file;
mod quadric_algebra;
mod radical_file;
mod region_file;
mod root_algebra;
mod terms;
mod tokens;
