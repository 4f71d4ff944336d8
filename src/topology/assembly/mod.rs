//! The network goes in, and the graph that the caller sees comes out.
//!
//! `assemble` is the entry. `select` keeps what answers the question; `passes` and `branches` tell
//! crossings from tangencies; `overlaps` and `extent` finish the graph.

pub(super) mod assemble;
mod branches;
mod extent;
mod overlaps;
mod passes;
mod select;
