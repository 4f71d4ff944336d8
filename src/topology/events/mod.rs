//! Arcs and their contacts go in, and a network of events, subarcs and nodes comes out.
//!
//! Read `sweep` for the order of the events on one supporting curve, and `network` for their merging
//! into nodes. `shared_events`, `coincident` and `retraced` handle overlaps that need a second round.

mod coincident;
pub(super) mod network;
pub(super) mod retraced;
pub(super) mod shared_events;
mod sweep;

pub(super) use sweep::is_travelled;
