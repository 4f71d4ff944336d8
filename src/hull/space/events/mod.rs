//! The parameters at which the supporting planes through a tangent can change their partners.
//!
//! A span goes in; its events come out, exact and in order. `pencil` finds the planes at one parameter,
//! and `critical` the polynomials that vanish at events. `sweep` narrows the events down in doubles, one
//! `slab` at a time, until `isolation` accepts it. A `tritangent` event becomes a number in `tie`, for
//! which `recognize` seeks a small polynomial. `parameters` sorts them all.

pub(super) mod critical;
mod isolation;
pub(super) mod parameters;
pub(super) mod pencil;
mod recognize;
pub(super) mod slab;
pub(super) mod sweep;
mod tie;
mod tritangent;
