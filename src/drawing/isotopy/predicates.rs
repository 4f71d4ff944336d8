//! Exact tests on the rational points of polylines.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
pub(crate) use crate::algebra::number::orientation::{area, turn};

pub(crate) fn fraction(value: &Real) -> Rational {
    value.known_rational()
}

pub(crate) fn order(a: &Real, b: &Real) -> Ordering {
    a.enclosure().compare(b.enclosure()).unwrap_or_else(|| fraction(a).cmp(&fraction(b)))
}

/// By x, and then by y.
pub(crate) fn lexical(a: &[Real], b: &[Real]) -> Ordering {
    order(&a[0], &b[0]).then_with(|| order(&a[1], &b[1]))
}
