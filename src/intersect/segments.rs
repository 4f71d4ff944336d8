//! Two plane segments, from the signs of four triangles. Drawings are full of T-junctions, which no
//! filter can prove and which need no algebra either.

use std::cmp::Ordering;

use crate::algebra::Real;
use crate::algebra::number::orientation::turn;
use crate::curve::Span;

type Segment = [[Real; 2]; 2];

/// The ends, if the span runs evenly from one control point to the next.
fn ends(span: &Span) -> Option<Segment> {
    let points = &span.spline.points;
    (span.spline.degree == 1 && points.dimension == 2 && points.weights.is_none()).then_some(())?;
    let indices = [span.clamped_end(0)?, span.clamped_end(1)?];
    Some(indices.map(|index| [0, 1].map(|axis| points.coordinates.real(2 * index + axis))))
}

/// The parameter of a point on the line.
fn parameter([from, to]: &Segment, point: &[Real; 2]) -> Real {
    let step = |to: &[Real; 2], axis: usize| to[axis].known_rational() - from[axis].known_rational();
    let axis = usize::from(step(to, 0) == 0);
    (step(point, axis) / step(to, axis)).into()
}

/// For two segments without a common end: the parameters at which one ends on the other, or none if they are
/// apart. `None` if they cross or lie on one line, and for any other spans.
pub(super) fn touch(spans: [&Span; 2]) -> Option<Option<[Real; 2]>> {
    let segments = [ends(spans[0])?, ends(spans[1])?];
    let mut sides = [[Ordering::Equal; 2]; 2];
    for own in 0..2 {
        let [from, to] = &segments[1 - own];
        sides[own] = segments[own].each_ref().map(|end| turn(from, to, end));
        if sides[own][0] == sides[own][1] {
            return sides[own][0].is_ne().then_some(None);
        }
    }
    let (own, end) = sides.as_flattened().iter().position(|side| side.is_eq()).map(|i| (i / 2, i % 2))?;
    let mut parameters = [Real::from_double(end as f64), parameter(&segments[1 - own], &segments[own][end])];
    parameters.rotate_left(own);
    Some(Some(parameters))
}
