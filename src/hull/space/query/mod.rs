//! Questions to a space hull.

pub(super) mod boundary;
mod continuation;
pub(super) mod locate;
pub(super) mod measure;
pub(super) mod mesh;
mod rulings;
mod sphere;
