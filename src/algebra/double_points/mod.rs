//! A rational map goes in, and the pairs of parameters that share a point come out.
//!
//! Read `equations`; `quadratic` and `complex`, which turn a solution into parameters; and the entry,
//! `symmetric`. It tries the search in doubles of `pairs`, and otherwise eliminates.

pub(super) mod complex;
pub(super) mod equations;
mod pairs;
pub(super) mod quadratic;
pub(super) mod symmetric;
