//! A graph and its arcs go in, and polylines that are proved isotopic to the curve come out.
//!
//! `sketch` is the entry, and chooses the arithmetic. `refine` has the proof, on the subarcs of `chord`.

mod chord;
pub(super) mod predicates;
mod refine;
pub(super) mod sketch;
