//! Drops the spans that lie well inside the hull, after Akl and Toussaint, "A fast convex hull
//! algorithm".

use crate::arc::InputArc;
use crate::arith::Interval;
use crate::context::Work;
use crate::curve::Span;
use crate::error::Result;

/// Each round may double the polygon's sides, from two.
const ROUNDS: usize = 4;

/// Fewer spans than this are not worth a polygon.
const FEW: usize = 8;

type PointBounds = [Interval; 2];

/// For each arc, whether it may reach the boundary.
pub(crate) fn may_matter(arcs: &[InputArc], work: &Work) -> Result<Vec<bool>> {
    if arcs.len() < FEW {
        return Ok(vec![true; arcs.len()]);
    }
    let polygon = extreme_points(arcs, work)?;
    let sides: Vec<(PointBounds, PointBounds)> = (0..polygon.len())
        .map(|i| (polygon[i], [0, 1].map(|c| polygon[(i + 1) % polygon.len()][c] - polygon[i][c])))
        .collect();
    // A point strictly to the left of all sides of a closed polygon is inside its hull.
    let is_inside = |[x, y]: PointBounds| {
        sides.len() > 2
            && sides.iter().all(|(start, [dx, dy])| (*dx * (y - start[1]) - *dy * (x - start[0])).lo > 0.0)
    };
    // The box is quicker, but that of a slanted span sticks out of a thin hull.
    let matters = |arc: &InputArc| match arc.filtered() {
        Some((span, enclosure)) => {
            let [x, y, _] = enclosure.bounds().0;
            !is_inside([x, y]) && !span.controls().all(|index| is_inside(control_point(span, index)))
        }
        None => !bare_point(arc, work).is_some_and(is_inside),
    };
    let count = arcs.len();
    Ok(work
        .map_chunks(count, 400.0 * count as f64, |range| {
            Ok(arcs[range].iter().map(matters).collect::<Vec<_>>())
        })?
        .concat())
}

fn bare_point(arc: &InputArc, work: &Work) -> Option<PointBounds> {
    let span = arc.span().filter(|span| span.spline.degree == 0 && work.uses_filters())?;
    Some(control_point(span, span.controls().start))
}

fn control_point(span: &Span, index: usize) -> PointBounds {
    [0, 1].map(|axis| span.spline.points.coordinates.interval(2 * index + axis))
}

/// Points of the curve that are far out, counter-clockwise. The first rounds of Quickhull follow
/// the curve's shape, where fixed directions would miss the long sides of a thin one.
fn extreme_points(arcs: &[InputArc], work: &Work) -> Result<Vec<PointBounds>> {
    let middle = |arc: &InputArc| {
        let [(_, x), (_, y), _] = arc.bezier.as_ref()?.point(0.5, 0.0);
        Some([x, y])
    };
    let mut points = Vec::with_capacity(arcs.len());
    for chunk in arcs.chunks(1024) {
        work.check()?;
        points.extend(chunk.iter().filter_map(|arc| middle(arc).or_else(|| bare_point(arc, work))));
    }
    let order =
        |a: &&PointBounds, b: &&PointBounds| a[0].lo.total_cmp(&b[0].lo).then(a[1].lo.total_cmp(&b[1].lo));
    let mut polygon = Vec::new();
    if let Some((&left, &right)) = points.iter().min_by(order).zip(points.iter().max_by(order)) {
        for side in [[left, right], [right, left]] {
            work.check()?;
            add_chain(side, &points, ROUNDS, &mut polygon);
        }
    }
    Ok(polygon)
}

/// Adds `from`, and then far points to the right of the side. Rounding only makes them less far.
fn add_chain(
    [from, to]: [PointBounds; 2],
    points: &[PointBounds],
    rounds: usize,
    polygon: &mut Vec<PointBounds>,
) {
    let step = [0, 1].map(|axis| to[axis].lo - from[axis].lo);
    let reach =
        |point: &PointBounds| (point[0].lo - from[0].lo) * step[1] - (point[1].lo - from[1].lo) * step[0];
    let beyond: Vec<PointBounds> =
        points.iter().filter(|point| rounds > 0 && reach(point) > 0.0).copied().collect();
    match beyond.iter().max_by(|a, b| reach(a).total_cmp(&reach(b))) {
        Some(&far) => {
            add_chain([from, far], &beyond, rounds - 1, polygon);
            add_chain([far, to], &beyond, rounds - 1, polygon);
        }
        None => polygon.push(from),
    }
}
