//! A curve goes in, and polylines, faces, pictures and apparent crossings come out.
//!
//! Read `drawing`, `face`, `measure` and `view`; `tables` reads all polylines or faces at once.

mod drawing;
mod face;
mod measure;
mod tables;
mod view;
