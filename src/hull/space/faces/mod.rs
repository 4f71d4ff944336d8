//! The faces of a hull with volume.
//!
//! Spans go in; a closed surface of half-edges comes out. `cells` cuts the spans at their events, `ruled`
//! joins their rulings into patches, and `strips` cuts those for the queries. `shell` holds the
//! half-edges, `planar` fills its gaps, and `solid` calls these in order.

pub(super) mod cells;
mod planar;
pub(super) mod ruled;
pub(super) mod shell;
pub(super) mod solid;
pub(super) mod strips;
