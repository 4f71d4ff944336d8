//! Exact tests on the rational points of polylines.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
use crate::arith::Interval;

pub(super) fn fraction(value: &Real) -> Rational {
    value.as_rational().unwrap_or_default()
}

pub(super) fn order(a: &Real, b: &Real) -> Ordering {
    a.enclosure().compare(b.enclosure()).unwrap_or_else(|| fraction(a).cmp(&fraction(b)))
}

/// By x, and then by y.
pub(super) fn lexical(a: &[Real], b: &[Real]) -> Ordering {
    order(&a[0], &b[0]).then_with(|| order(&a[1], &b[1]))
}

/// Positive if `c` lies to the left of the line from `a` to `b`.
pub(super) fn turn(a: &[Real], b: &[Real], c: &[Real]) -> Ordering {
    let step = |to: &[Real], axis: usize| to[axis].enclosure() - a[axis].enclosure();
    (step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0))
        .compare(Interval::point(0.0))
        .unwrap_or_else(|| area(a, b, c).cmp0())
}

/// Twice the signed area of a triangle.
pub(super) fn area(a: &[Real], b: &[Real], c: &[Real]) -> Rational {
    let step = |to: &[Real], axis: usize| fraction(&to[axis]) - fraction(&a[axis]);
    step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0)
}

/// The order of two rays from `centre`, counter-clockwise from just past straight down.
pub(super) fn by_angle(centre: &[Real], a: &[Real], b: &[Real]) -> Ordering {
    lexical(centre, a).cmp(&lexical(centre, b)).then_with(|| turn(centre, b, a))
}
