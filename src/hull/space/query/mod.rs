//! Questions to a hull with volume.
//!
//! A `Solid` goes in; measures, locations, meshes and the public faces come out. `continuation` follows
//! the rulings of a strip, for `measure`, `locate` and `rulings`. `mesh` joins those rulings and `sphere`
//! checks the result. `boundary` gives the faces in the terms of the input.

pub(super) mod boundary;
mod continuation;
pub(super) mod locate;
pub(super) mod measure;
pub(super) mod mesh;
mod rulings;
mod sphere;
