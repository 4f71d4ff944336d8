//! How far a curve reaches in a direction.

mod radical;
pub(super) mod reach;
