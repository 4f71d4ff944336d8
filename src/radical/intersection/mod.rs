//! Two arcs on sheets go in, and the pairs of parameters at which they meet come out, as a `meeting`.
//!
//! `meet` is the entry. It tries `line` and `filter`; otherwise `equations` and `candidates` list pairs by
//! elimination, and `matching` keeps those that are one point on the given sheets.

mod candidates;
pub(super) mod equations;
mod filter;
mod line;
pub(super) mod matching;
pub(super) mod meet;
pub(super) mod meeting;
