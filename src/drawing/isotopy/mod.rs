//! A graph and its arcs go in, and polylines that are proved isotopic to the curve come out.
//!
//! `sketch` is the entry, and chooses the `effort`. `layout` makes each edge a subarc of `chord`. `refine` has the
//! proof, and `forecast` stops it early. `flatten` makes polylines without that proof, for pictures.

mod chord;
mod effort;
pub(super) mod flatten;
mod forecast;
mod layout;
pub(super) mod predicates;
mod refine;
pub(super) mod sketch;
