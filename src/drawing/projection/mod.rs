//! A space curve goes in, and its apparent crossings or its knot diagram come out.
//!
//! `shear` chooses the direction. `polylines` projects a drawing, and `diagram` codes the result.
//! `view` projects the curve itself, and `lift` leads back to it; `overview` widens the box for it.

pub(super) mod diagram;
mod lift;
pub(super) mod overview;
pub(super) mod polylines;
mod shear;
pub(super) mod view;
