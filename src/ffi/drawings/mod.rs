//! A curve goes in, and polylines, faces, pictures and apparent crossings come out.
//!
//! Read `drawing`, `face` and `view`.

mod drawing;
mod face;
mod view;
