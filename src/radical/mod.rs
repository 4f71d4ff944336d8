//! Curves whose coordinates are (a + b·√p)/d: their special parameters, and where they meet.
//!
//! This is the setting of Alcázar, Caravantes, Diaz-Toca and Tsigaridas, "Computing the topology of
//! a plane or space hyperelliptic curve". Such a *radical map* has a *sheet* for each sign of the root, and
//! a *place* is a parameter on a sheet. A rational map is one with a single sheet, so any two curves meet by
//! the same code.
//!
//! Coordinates go in; monotone arcs, intersections and isolated points come out. Read `map` with `features`;
//! then `critical`, `sheet_arc`, `intersection` and `isolated`. `tangent`, `inflection` and `birational`
//! each answer one further question.

mod birational;
mod critical;
mod features;
mod inflection;
mod intersection;
mod isolated;
mod map;
mod sheet_arc;
mod tangent;

pub(crate) use features::{CriticalKind, Isolated};
pub(crate) use intersection::meet::Meetings;
pub(crate) use intersection::meeting::Meeting;
pub(crate) use map::{AxisLine, Extent, RadicalMap};
pub(crate) use sheet_arc::{Joint, SheetArc, same_point};
