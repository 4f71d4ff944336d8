//! The faces of a space hull.

pub(super) mod cells;
mod planar;
pub(super) mod ruled;
pub(super) mod shell;
pub(super) mod strips;
