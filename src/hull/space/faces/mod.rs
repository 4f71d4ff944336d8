//! The faces of a space hull.

pub(super) mod cells;
mod planar;
pub(super) mod probe;
pub(super) mod ruled;
pub(super) mod shell;
pub(super) mod strips;
