//! The exact tests that tell what is right as it was drawn, and so needs no repair.

use std::cmp::Ordering;

use rug::Rational;

use crate::curve::Segment;
use crate::snap::geometry::vector::{Xy, cross, length, minus};

type Exact = [Rational; 2];

fn exact(value: f64) -> Rational {
    Rational::from_f64(value).expect("a segment is finite")
}

fn arrow(from: Xy, to: Xy) -> Exact {
    [0, 1].map(|axis| exact(to[axis]) - exact(from[axis]))
}

fn exact_cross(a: &Exact, b: &Exact) -> Rational {
    Rational::from(&a[0] * &b[1]) - Rational::from(&a[1] * &b[0])
}

/// Whether the segment is straight, and the point is on the whole line through it.
pub(super) fn is_on_line(segment: &Segment, point: Xy) -> bool {
    let &Segment::Line([from, to]) = segment else { return false };
    if point == from || point == to || (0..2).any(|axis| from[axis] == to[axis] && to[axis] == point[axis]) {
        return true;
    }
    // Each product has three roundings, so a true zero comes out below this.
    let (a, b) = (minus(to, from), minus(point, from));
    cross(a, b).abs() <= 8.0 * f64::EPSILON * length(a) * length(b)
        && exact_cross(&arrow(from, to), &arrow(from, point)) == 0
}

/// Where two straight segments cross: exactly, if that is a pair of doubles.
pub(super) fn crossing_of_lines(segments: [&Segment; 2]) -> Option<Xy> {
    let [&Segment::Line([from, to]), &Segment::Line([start, end])] = segments else { return None };
    let (along, other) = (arrow(from, to), arrow(start, end));
    let turn = Some(exact_cross(&along, &other)).filter(|turn| *turn != 0)?;
    let share = exact_cross(&arrow(from, start), &other) / turn;
    Some([0, 1].map(|axis| (exact(from[axis]) + Rational::from(&along[axis] * &share)).to_f64()))
}

/// `Greater` if the second segment starts to the left of the first one's tangent.
pub(super) fn turn_between(segments: [&Segment; 2]) -> Ordering {
    let [first, second] = segments.map(|segment| {
        let start = segment.ends()[0];
        let [x, y] = arrow(start, *segment.points().iter().find(|point| **point != start).unwrap_or(&start));
        // The tangent of an arc is its chord times (1 − ib)².
        let bulge = exact(segment.circular_bulge().unwrap_or(0.0));
        let (cosine, sine) = (1_i32 - bulge.clone().square(), bulge * -2_i32);
        [x.clone() * &cosine - y.clone() * &sine, x * sine + y * cosine]
    });
    exact_cross(&first, &second).cmp0()
}
