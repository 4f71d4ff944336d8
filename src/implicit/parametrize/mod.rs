//! An equation of genus 0 goes in, and a verified proper parametrization comes out.
//!
//! `parametrization` is the entry. Read `adjoint`, `descent`, `conic` and `pencil` for the method, and
//! `shrink` for the last step. `branch`, `factoring` and `imaginary` serve them.

mod adjoint;
mod branch;
mod conic;
mod descent;
mod factoring;
mod imaginary;
pub(super) mod parametrization;
mod pencil;
mod shrink;
