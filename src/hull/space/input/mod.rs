//! The input of a space hull.

pub(super) mod atlas;
pub(super) mod exact_point;
pub(super) mod frame;
pub(super) mod prune;
pub(super) mod retraced;
pub(super) mod spans;
