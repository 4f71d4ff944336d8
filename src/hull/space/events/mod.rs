//! The events of a space hull.

pub(super) mod critical;
mod isolation;
pub(super) mod parameters;
pub(super) mod pencil;
mod recognize;
pub(super) mod sweep;
mod tie;
