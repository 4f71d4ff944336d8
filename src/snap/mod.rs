//! Changes to the input that the caller asks for. Members go in, and moved members come out with an
//! account of the changes.
//!
//! `join` moves ends onto each other. `heal` snaps a whole plane drawing, with the segments of `geometry`,
//! and returns a `healing`.

pub(crate) mod geometry;
mod heal;
mod healing;
mod join;

pub(crate) use heal::{Copies, heal};
pub use healing::{Healing, LooseEnd, NearPair, Repair, RepairKind, Source};
pub use join::{Move, SplineEnd};
pub(crate) use join::{join, near_ends};
