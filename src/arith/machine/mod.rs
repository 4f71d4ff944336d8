//! What the processor and the host offer: intervals and Bernstein coefficients in doubles, one prime
//! field in words, vector instructions, and the thread's state.
//!
//! Nothing here allocates a big number. Read `interval`, `verdict`, `bernstein` and `prime_field`; then
//! `wide`, `host` and `unload`, which keep the host process safe.

pub(crate) mod bernstein;
pub(crate) mod host;
pub(super) mod interval;
pub(crate) mod prime_field;
pub(crate) mod unload;
pub(super) mod verdict;
pub(super) mod wide;
