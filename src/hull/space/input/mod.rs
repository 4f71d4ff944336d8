//! The curve as the sweep needs it.
//!
//! Input arcs go in; spans in well-scaled coordinates come out, with their junctions and corners. Read
//! `prune`, `atlas`, `frame`, `retraced` (for arcs that are traced twice), `exact_point` and `spans`.

pub(super) mod atlas;
pub(super) mod exact_point;
pub(super) mod frame;
pub(super) mod prune;
pub(super) mod retraced;
pub(super) mod spans;
