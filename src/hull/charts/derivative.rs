//! The derivatives at whose zeros a plane curve is cut into convex arcs.

use crate::arith::Poly;
use crate::context::Work;
use crate::curve::Homogeneous;
use crate::error::Result;

/// Arrays with an entry for each have this order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ChartDerivative {
    X,
    Y,
    Curvature,
}

impl ChartDerivative {
    /// That of the coordinate 0 or 1.
    pub fn of_axis(axis: usize) -> Self {
        [Self::X, Self::Y][axis]
    }

    /// A polynomial with its sign.
    pub fn of(self, form: &Homogeneous, work: &Work) -> Result<Poly> {
        match self {
            Self::X => form.slope(0, work),
            Self::Y => form.slope(1, work),
            Self::Curvature => form.turning(work),
        }
    }
}
