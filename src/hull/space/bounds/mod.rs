//! Enclosures in doubles.

pub(super) mod disc;
pub(super) mod local;
pub(super) mod net;
