//! Plane segments in doubles: cutting them, moving their ends, and finding where they come close.
//!
//! `vector`, `evaluate`, `edit`, `meetings` and `near_pairs` compute in plain doubles and prove nothing:
//! they propose a change. `distance` then proves how far the changed segment is from the one it stands for.

mod distance;
mod edit;
mod evaluate;
mod meetings;
mod near_pairs;
pub(crate) mod vector;

pub(crate) use distance::distance_bound;
pub(crate) use meetings::{Encounter, encounters};
pub(crate) use near_pairs::near_pairs;
