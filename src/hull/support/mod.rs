//! How far a curve reaches in a direction, in any dimension (section 3 of the paper).
//!
//! Arcs and a rational direction go in; the largest scalar product and its contacts come out. `reach`
//! compares the peaks of the arcs, and `questions` has the public methods.

mod questions;
pub(super) mod reach;
