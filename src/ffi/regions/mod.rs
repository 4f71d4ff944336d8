//! Closed curves go in, and regions come out, with their loops as flat arrays.
//!
//! Read `options`, `contours`, `region` and `questions`.

mod contours;
mod options;
mod questions;
mod region;
