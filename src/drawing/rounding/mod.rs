//! Isotopic polylines in fractions go in, and polylines in doubles come out.
//!
//! The nodes move onto doubles one at a time. A move is made only if the triangles that its segments
//! sweep hold nothing else, so all of them together are an isotopy, whatever chose them. A segment of a few
//! units in the last place may also shrink to a point. Read `triangle` for that test, `complex` for the
//! polylines as nodes and segments, `moves` for making room, and `schedule` for what is tried in which order.

mod complex;
mod moves;
mod schedule;
mod triangle;

pub(super) use schedule::{Rounded, reach, round};
