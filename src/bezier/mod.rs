//! Certified floating-point filters for the spans of splines.
//!
//! Each answer here is proved from rounding-error bounds. Where the bounds do not suffice the
//! filter says so, and exact algebra takes over.
//!
//! A span goes in, and `enclosure` rounds it, in the vectors of `lanes`. From there `intersection`,
//! `extremes`, `fibre`, `hodograph`, `parallel`, `quadrature` and `polynomial_integrals` each answer one question. Where
//! two spans differ by less than a rounding, `near_copy` takes over, with the balls of `form`.
//! `control_points` is a Bézier in any arithmetic of `number`, for polylines.

mod control_points;
mod enclosure;
mod extremes;
mod fibre;
mod form;
mod hodograph;
mod intersection;
mod lanes;
mod miss;
mod near_copy;
mod number;
mod parallel;
mod polynomial_integrals;
mod quadrature;
#[cfg(test)]
mod testing;

pub(crate) use control_points::{Bezier, unweighted};
pub(crate) use number::{Coordinates, DOUBLE_BITS, Mixed, Number, difference, dot, rough_distance};

pub(crate) use enclosure::{BezierEnclosure, advances_throughout};
pub(crate) use fibre::MonotoneRange;
pub(crate) use form::PlaneForm;
pub(crate) use hodograph::Hodograph;
pub(crate) use intersection::meet::Intersector;
pub(crate) use miss::misses;
