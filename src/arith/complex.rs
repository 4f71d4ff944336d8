//! Complex balls of any precision.

use flint3_sys::*;

use super::Ball;

/// Arb's `acb`: a rectangle in the complex plane.
#[repr(C)]
#[derive(Clone, Default)]
pub(crate) struct ComplexBall {
    pub re: Ball,
    pub im: Ball,
}

impl ComplexBall {
    pub(super) fn build(write: impl FnOnce(*mut acb_struct)) -> Self {
        let mut result = Self::default();
        write(std::ptr::from_mut(&mut result).cast());
        result
    }

    pub(super) fn raw(&self) -> *const acb_struct {
        std::ptr::from_ref(self).cast()
    }

    pub fn div(&self, other: &Self, precision: i64) -> Self {
        Self::build(|r| unsafe { acb_div(r, self.raw(), other.raw(), precision) })
    }

    pub fn contains_zero(&self) -> bool {
        self.re.contains_zero() && self.im.contains_zero()
    }
}
