//! Arcs and their contacts go in, and a network of events, subarcs and nodes comes out.
//!
//! Read `supporting_curve`, then `features` for the events of one curve, `sweep` for their order, and
//! `network` for the merging. `coincident` and `retraced` find overlaps that need a second round.

pub(super) mod coincident;
mod features;
pub(super) mod network;
pub(super) mod retraced;
pub(super) mod supporting_curve;
pub(super) mod sweep;
