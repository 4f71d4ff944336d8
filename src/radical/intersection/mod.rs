//! Two arcs on sheets go in, and the pairs of parameters at which they meet come out.
//!
//! `meet` is the entry. It tries `filter`; otherwise `equations` and `candidates` list pairs by
//! elimination, and `matching` keeps those that are one point on the given sheets.

pub(super) mod candidates;
pub(super) mod equations;
mod filter;
pub(super) mod matching;
pub(super) mod meet;
