//! What every call shares: C's pointers and integers go in, and statuses and exact numbers come out.
//!
//! Read `status`, `glue` and `context`; then `number`, `options`, `fill` and `table`.

pub(super) mod context;
pub(super) mod fill;
pub(super) mod glue;
pub(super) mod number;
pub(super) mod options;
pub(super) mod status;
pub(super) mod table;
