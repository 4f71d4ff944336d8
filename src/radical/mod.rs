//! Curves whose coordinates are (a + b·√p)/d: their special parameters, and where they meet.
//!
//! This is the setting of Alcázar, Caravantes, Diaz-Toca and Tsigaridas, "Computing the topology of
//! a plane or space hyperelliptic curve". A *radical map* is such a map. It has a *sheet* for each sign of
//! the root, and a *place* is a parameter on a sheet. A rational map is a radical map with one sheet, so
//! any two curves meet by the same code.

mod birational;
mod critical;
mod inflection;
mod intersection;
mod isolated;
mod level;
mod map;
mod sheet_arc;
mod tangent;

pub(crate) use critical::CriticalKind;
pub(crate) use intersection::meet::{Meeting, Meetings};
pub(crate) use isolated::Isolated;
pub(crate) use level::Level;
pub(crate) use map::{Extent, RadicalMap};
pub(crate) use sheet_arc::{Joint, SheetArc, same_point};
