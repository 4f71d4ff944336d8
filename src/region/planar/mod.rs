//! Parts of segments go in, and a plane graph in doubles comes out, whose edges are proved to meet only at
//! shared vertices and to lie near the parts.
//!
//! Guesses propose the cuts, and only proofs accept the result. Read `graph` for the state, `index` for
//! what may meet, `separation`
//! for the proof that two curves are apart, `conflicts` and `contacts` for what to do if they are not, and
//! `settle` for the loop. `snap_round` is its last resort. `faces` embeds the finished graph.

mod conflicts;
mod contacts;
mod faces;
mod graph;
mod index;
mod separation;
mod settle;
mod snap_round;

pub(super) use faces::Faces;
pub(super) use graph::{PlaneGraph, Run, Standard, Trust};
pub(super) use index::PartIndex;
pub(super) use separation::are_plainly_apart;
pub(super) use snap_round::snap_round;
