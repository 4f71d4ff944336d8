//! Exact tests of a segment against a closed triangle. Either may be degenerate.
//!
//! In more than two dimensions they ask for a coordinate plane in which the two are seen apart. That
//! proves them apart, and may fail to.

use std::cmp::Ordering;

use crate::algebra::Real;
use crate::drawing::isotopy::predicates::{order, turn};

type Flat = [Real; 2];

pub(super) fn seen(point: &[Real], plane: [usize; 2]) -> Flat {
    plane.map(|axis| point[axis].clone())
}

fn planes(dimension: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..dimension).flat_map(|j| (0..j).map(move |i| [i, j]))
}

/// The side of a line that all the points lie on strictly, if there is one.
fn common_side(line: [&Flat; 2], points: &[Flat]) -> Option<Ordering> {
    let side = Some(turn(line[0], line[1], &points[0])).filter(|side| side.is_ne())?;
    points[1..].iter().all(|point| turn(line[0], line[1], point) == side).then_some(side)
}

/// Whether they have no point in common. This is quickest if the triangle is thin at its first corner.
pub(super) fn misses(triangle: [&[Real]; 3], segment: [&[Real]; 2]) -> bool {
    let is_beside = |axis: usize| {
        let side = order(&segment[0][axis], &triangle[0][axis]);
        side.is_ne()
            && segment
                .iter()
                .all(|end| triangle.iter().all(|corner| order(&end[axis], &corner[axis]) == side))
    };
    let is_seen_apart = |plane| {
        let (corners, ends) =
            (triangle.map(|point| seen(point, plane)), segment.map(|point| seen(point, plane)));
        let [a, b, c] = &corners;
        // The triangle lies between the lines through its first corner, so not on one side of both.
        let sides = [common_side([a, b], &ends), common_side([a, c], &ends)];
        if (sides[0].is_some() && sides[0] == sides[1])
            || common_side([&ends[0], &ends[1]], &corners).is_some()
        {
            return true;
        }
        // Convex polygons that are apart have the line of a side between them.
        let inside = turn(a, b, c);
        let all = [sides[0], sides[1].map(Ordering::reverse), common_side([b, c], &ends)];
        all.into_iter().flatten().any(|side| side != inside)
    };
    let dimension = segment[0].len();
    (0..dimension).any(is_beside) || planes(dimension).any(is_seen_apart)
}

/// Whether the segment from the first corner to `end` has only that corner in common with the triangle.
pub(super) fn leaves(triangle: [&[Real]; 3], end: &[Real]) -> bool {
    let runs_away = |axis: usize| {
        let side = |point: &[Real]| order(&point[axis], &triangle[0][axis]);
        let own = side(end);
        own.is_ne() && side(triangle[1]) != own && side(triangle[2]) != own
    };
    let is_seen_outside = |plane| {
        let ([a, b, c], end) = (triangle.map(|point| seen(point, plane)), seen(end, plane));
        let sides = [turn(&a, &b, &end), turn(&a, &c, &end).reverse()];
        if sides[0].is_ne() && sides[0] == sides[1].reverse() {
            return true;
        }
        let inside = turn(&a, &b, &c);
        sides.iter().any(|&side| side.is_ne() && side != inside)
    };
    (0..end.len()).any(runs_away) || planes(end.len()).any(is_seen_outside)
}

#[cfg(test)]
mod tests {
    use super::*;

    type Grid = [i32; 2];

    fn area(a: Grid, b: Grid, c: Grid) -> i32 {
        (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    }

    fn holds([a, b, c]: [Grid; 3], point: Grid) -> bool {
        let areas = [area(a, b, point), area(b, c, point), area(c, a, point)];
        let is_in_box = |k: usize| (a[k].min(b[k]).min(c[k])..=a[k].max(b[k]).max(c[k])).contains(&point[k]);
        (areas.iter().all(|&x| x >= 0) || areas.iter().all(|&x| x <= 0)) && is_in_box(0) && is_in_box(1)
    }

    /// Lines of a 3 × 3 grid meet at multiples of 1/840 of a segment, so those points show every contact.
    #[test]
    fn both_tests_agree_with_a_walk_along_the_segment() {
        let grid = |code: i32| [code % 3, code / 3 % 3];
        let exact = |point: Grid| point.map(|x| Real::from_double(x.into()));
        for code in (0..9i32.pow(5)).step_by(7) {
            let [a, b, c, from, to] = [0, 1, 2, 3, 4].map(|place| grid(code / 9i32.pow(place)));
            let meets = |from: Grid, first: i32| {
                let scaled = [a, b, c].map(|corner| corner.map(|x| 840 * x));
                (first..=840)
                    .any(|step| holds(scaled, [0, 1].map(|k| 840 * from[k] + step * (to[k] - from[k]))))
            };
            let [p, q, r, start, end] = [a, b, c, from, to].map(exact);
            assert_eq!(misses([&p, &q, &r], [&start, &end]), !meets(from, 0), "{code}");
            assert_eq!(leaves([&p, &q, &r], &end), !meets(a, 1), "{code}");
        }
    }
}
