//! The arcs of all members go in, and every pair of parameters that share a point comes out.
//!
//! `job` is the input and `contacts` the output. `search` is the entry. `candidates` finds the pairs of
//! arcs that may meet, with `sweep` and its `known_pairs` where boxes do not help. `pair` decides each:
//! by the filters, as two `segments`, or by the algebra of `rational` and `radical`. `isolated`
//! places the points that no arc traces.

mod candidates;
mod contacts;
mod isolated;
mod job;
mod known_pairs;
mod pair;
mod radical;
mod rational;
mod search;
mod segments;
mod sweep;

pub(crate) use contacts::{Contacts, CurveLocation, IsolatedPoint, Link};
pub(crate) use job::{Job, Question};
pub(crate) use search::find_contacts;
