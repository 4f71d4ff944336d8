//! The side of a line that a point lies on, for rational points of the plane.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
use crate::arith::Interval;

/// Positive if `c` lies to the left of the line from `a` to `b`.
pub(crate) fn turn(a: &[Real], b: &[Real], c: &[Real]) -> Ordering {
    debug_assert!([a, b, c].iter().all(|point| point[..2].iter().all(Real::is_known_rational)));
    enclose_area([a, b, c].map(|point| [point[0].enclosure(), point[1].enclosure()]))
        .compare(Interval::point(0.0))
        .unwrap_or_else(|| area(a, b, c).cmp0())
}

/// Twice the signed area of a triangle.
pub(crate) fn area(a: &[Real], b: &[Real], c: &[Real]) -> Rational {
    let exact = |x: &Real| x.known_rational();
    let step = |to: &[Real], axis: usize| exact(&to[axis]) - exact(&a[axis]);
    step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0)
}

/// The same for all triangles with their corners in three boxes.
pub(crate) fn enclose_area([a, b, c]: [[Interval; 2]; 3]) -> Interval {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}
