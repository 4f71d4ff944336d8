//! A curve goes in, and its convex hull or its supporting hyperplanes come out.
//!
//! Read `support` and `hull`; then `space_hull`, `space_face` and `mesh`.

pub(super) mod hull;
mod mesh;
mod space_face;
mod space_hull;
mod support;
