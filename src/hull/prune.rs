//! Drops the spans that lie well inside the hull, after Akl and Toussaint, "A fast convex hull
//! algorithm".

use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::piece::Piece;

const DIRECTIONS: usize = 32;

/// Fewer spans than this are not worth a polygon.
const FEW: usize = 8;

type Corner = [Interval; 2];

/// For each piece, whether it may reach the boundary.
pub(super) fn may_matter(pieces: &[Piece], work: &Work) -> Result<Vec<bool>> {
    if pieces.len() < FEW {
        return Ok(vec![true; pieces.len()]);
    }
    let polygon = extreme_points(pieces, work)?;
    let sides: Vec<(Corner, Corner)> = (0..polygon.len())
        .map(|i| (polygon[i], [0, 1].map(|c| polygon[(i + 1) % polygon.len()][c] - polygon[i][c])))
        .collect();
    // A point strictly to the left of all sides of a closed polygon is inside its hull.
    let is_inside = |[x, y]: Corner| {
        sides.len() > 2
            && sides.iter().all(|(start, [dx, dy])| (*dx * (y - start[1]) - *dy * (x - start[0])).lo > 0.0)
    };
    let matters = |piece: &Piece| {
        let bounds = piece.patch.as_ref().map(|patch| patch.bounds().0).map(|[x, y, _]| [x, y]);
        bounds.or_else(|| bare_point(piece, work)).is_none_or(|bounds| !is_inside(bounds))
    };
    let count = pieces.len();
    Ok(work
        .map_chunks(count, 400.0 * count as f64, |range| {
            Ok(pieces[range].iter().map(matters).collect::<Vec<_>>())
        })?
        .concat())
}

fn bare_point(piece: &Piece, work: &Work) -> Option<Corner> {
    let span = piece.span().filter(|span| span.spline.degree == 0 && work.uses_filters())?;
    Some([0, 1].map(|axis| span.spline.points.coordinates.interval(2 * span.controls().start + axis)))
}

/// Points of the curve that are far out in evenly spread directions, counter-clockwise.
fn extreme_points(pieces: &[Piece], work: &Work) -> Result<Vec<Corner>> {
    let directions: [_; DIRECTIONS] =
        std::array::from_fn(|i| (std::f64::consts::TAU * i as f64 / DIRECTIONS as f64).sin_cos());
    let mut best: [Option<(f64, Corner)>; DIRECTIONS] = [None; DIRECTIONS];
    for chunk in pieces.chunks(1024) {
        work.check()?;
        let middle = |piece: &Piece| {
            piece.patch.as_ref().map(|patch| patch.point(0.5, 0.0)).map(|[x, y, _]| [x.1, y.1])
        };
        for corner in chunk.iter().filter_map(|piece| middle(piece).or_else(|| bare_point(piece, work))) {
            let [x, y] = corner.map(|bounds| bounds.lo);
            for (slot, (sine, cosine)) in best.iter_mut().zip(directions) {
                let reach = cosine * x + sine * y;
                if slot.is_none_or(|(record, _)| reach > record) {
                    *slot = Some((reach, corner));
                }
            }
        }
    }
    let mut polygon: Vec<Corner> = best.into_iter().flatten().map(|(_, corner)| corner).collect();
    polygon.dedup();
    if polygon.len() > 1 && polygon.first() == polygon.last() {
        polygon.pop();
    }
    Ok(polygon)
}
