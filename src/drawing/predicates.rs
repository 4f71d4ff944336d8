//! Exact tests on the rational points of polylines.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
pub(super) use crate::algebra::orientation::{area, turn};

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

/// The order of two rays from `centre`, counter-clockwise from just past straight down.
pub(super) fn by_angle(centre: &[Real], a: &[Real], b: &[Real]) -> Ordering {
    lexical(centre, a).cmp(&lexical(centre, b)).then_with(|| turn(centre, b, a))
}
