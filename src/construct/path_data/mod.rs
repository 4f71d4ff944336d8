//! SVG path data goes in, as text or as arrays, and a curve of type `path` comes out.
//!
//! Read `decimal` and `scanner` for the numbers, `elliptical_arc` for the command `A`, and then `commands`.

mod commands;
mod decimal;
mod elliptical_arc;
mod scanner;
