//! Curves go in, and arcs come out: a branch, and parameters whose ends may be algebraic.
//!
//! The layers above see curves only through these types, so a new kind of curve enters here.
//! Read `branch` and `curve_arc`; then `members` and `input` for the arcs of the input; then
//! `reduced`, `supporting_curve` and `critical` for their special parameters. `point` and `tangent`
//! give exact local data, `peaks` the maxima in a direction, and `geometry` encloses an arc in any precision. `plane_arc` adds the
//! filters that faces need, and `quadrature` measures an arc where those fail. `x_monotone` cuts
//! spans for the sweep line.

mod branch;
mod chain;
mod control_points;
mod critical;
mod curve_arc;
mod geometry;
mod initial_arc;
mod input;
mod kinds;
mod members;
mod peaks;
mod plane_arc;
mod point;
mod quadrature;
mod reduced;
mod simple_pole;
mod supporting_curve;
mod tangent;
mod tiers;
mod x_monotone;

pub(crate) use branch::Branch;
pub(crate) use critical::Critical;
pub(crate) use curve_arc::{CurveArc, Exit};
pub(crate) use geometry::Geometry;
pub(crate) use initial_arc::InitialArc;
pub(crate) use input::{Frame, InputArc, Rest, span_end};
pub use kinds::Kinds;
pub(crate) use members::{MemberArcs, graph_bytes, graph_cost, is_plainly_simple};
pub(crate) use peaks::Peak;
pub use peaks::Touch;
pub(crate) use plane_arc::{Integrals, PlaneArc};
pub use point::Point;
pub(crate) use reduced::Reduced;
pub(crate) use supporting_curve::SupportingCurve;
pub(crate) use tangent::Tangent;
pub use tiers::Tiers;
pub(crate) use x_monotone::XMonotone;
