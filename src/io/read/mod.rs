//! Bytes or text go in, and a curve comes out.
//!
//! `curve_file` is the entry, after `encoding`. JSON goes through `json_reader` and `fields`, and
//! formulas through `tokens`, `expression` and `evaluation`, with one `*_algebra` for each kind of value.

pub(super) mod curve_file;
pub(super) mod encoding;
mod equation;
mod evaluation;
mod expression;
mod fields;
mod json_reader;
pub(super) mod number;
mod quadric_algebra;
mod radical_file;
mod root_algebra;
mod terms;
mod tokens;
