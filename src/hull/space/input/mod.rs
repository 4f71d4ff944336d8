//! The input of a space hull.

pub(super) mod exact_point;
pub(super) mod form;
pub(super) mod frame;
pub(super) mod model;
pub(super) mod prune;
pub(super) mod retraced;
pub(super) mod source;
