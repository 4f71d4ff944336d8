//! A rational map goes in, and the pairs of parameters that share a point come out.
//!
//! `symmetric` is the entry. It tries the search in doubles of `pairs`, and otherwise eliminates.

mod pairs;
pub(super) mod symmetric;
