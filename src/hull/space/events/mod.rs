//! The events of a space hull.

pub(super) mod critical;
mod isolation;
pub(super) mod parameters;
mod recognize;
pub(super) mod sweep;
mod tie;
