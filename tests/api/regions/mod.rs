//! Regions. `model` has outlines and their copies, and `checker` and `crossings` verify the four guarantees
//! with no code of the library's own method.

mod cases;
mod checker;
mod commands;
mod crossings;
mod model;
mod properties;
mod questions;
