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
        piece.patch.as_ref().map(|patch| patch.bounds().0).is_none_or(|[x, y, _]| !is_inside([x, y]))
    };
    let count = pieces.len();
    Ok(work
        .map_chunks(count, 400.0 * count as f64, |range| {
            Ok(pieces[range].iter().map(matters).collect::<Vec<_>>())
        })?
        .concat())
}

/// Points of the curve that are far out in evenly spread directions, counter-clockwise.
fn extreme_points(pieces: &[Piece], work: &Work) -> Result<Vec<Corner>> {
    let directions: [_; DIRECTIONS] =
        std::array::from_fn(|i| (std::f64::consts::TAU * i as f64 / DIRECTIONS as f64).sin_cos());
    let mut best: [Option<(f64, Corner)>; DIRECTIONS] = [None; DIRECTIONS];
    for chunk in pieces.chunks(1024) {
        work.check()?;
        for [(x, x_bounds), (y, y_bounds), _] in
            chunk.iter().filter_map(|piece| Some(piece.patch.as_ref()?.point(0.5, 0.0)))
        {
            for (slot, (sine, cosine)) in best.iter_mut().zip(directions) {
                let reach = cosine * x + sine * y;
                if slot.is_none_or(|(record, _)| reach > record) {
                    *slot = Some((reach, [x_bounds, y_bounds]));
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
