//! Changes to the input that the caller asks for. Members go in, and moved members come out with a
//! list of the moves.

mod join;

pub use join::{Move, SplineEnd};
pub(crate) use join::{join, near_tolerance};
