//! A regular projection of a space curve's polylines, with what passes over what.

use std::cmp::Ordering;

use rug::Rational;

use super::shear::{FROM_ABOVE, Shear, first_regular, nth_shear};
use crate::algebra::Real;
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::drawing::isotopy::predicates::{area, fraction, lexical, order, turn};
use crate::drawing::isotopy::sketch::Sketch;
use crate::error::Result;

/// Two strands that cross in a projection, and not in space.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ApparentCrossing {
    /// Where, in the projection.
    pub point: [f64; 2],
    /// The edge that is nearer to the eye, and the one that passes under it.
    pub edges: [usize; 2],
    /// 1 if the lower edge passes from the right of the upper one to its left, and otherwise −1.
    pub sign: i32,
    /// On each of the two polylines: the segment, plus the share of it.
    pub(crate) positions: [Rational; 2],
}

impl ApparentCrossing {
    /// The segments of the two polylines that it lies on.
    pub fn segments(&self) -> [usize; 2] {
        self.positions.each_ref().map(|position| position.clone().floor().numer().to_usize().unwrap_or(0))
    }
}

/// The polylines seen from above, so that nothing lies behind a vertex and only two strands cross
/// at a time, transversally. For the curve itself, see [`View`](crate::drawing::View).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Projection {
    /// A point (x, y, z) appears at (x + a·z, y + b·z); these are a and b.
    pub shear: [f64; 2],
    /// The crossings that are only apparent. The real ones are the graph's vertices.
    pub crossings: Vec<ApparentCrossing>,
}

/// A segment with its share of the tree. Sheared, its fractions take as much again.
const BYTES_PER_SEGMENT: f64 = 300.0;

/// A picture tries this many views before it puts up with one that is not regular.
const VIEWS_OF_A_PICTURE: i32 = 3;

/// Its place in the view, and its height.
type Seen = [Real; 3];

struct Segment {
    ends: [Seen; 2],
    /// The edge and the position in its polyline; `None` for an isolated point.
    name: Option<(usize, usize)>,
}

impl Projection {
    pub(crate) fn new(sketch: &Sketch, isolated: &[usize], work: &Work) -> Result<Self> {
        let (shear, crossings) = first_regular(|shear| {
            let (crossings, is_regular) = crossings(&segments(sketch, isolated, shear, work)?, None, work)?;
            Ok(is_regular.then_some(crossings))
        })?;
        Ok(Self { shear, crossings })
    }

    /// For polylines that may meet. Strands whose heights differ by less than `least_gap` do not pass over each other.
    pub(crate) fn rough(sketch: &Sketch, isolated: &[usize], least_gap: f64, work: &Work) -> Result<Self> {
        let mut attempt = 0;
        loop {
            let shear = nth_shear(attempt);
            let (crossings, is_regular) =
                crossings(&segments(sketch, isolated, shear, work)?, Some(least_gap), work)?;
            attempt += 1;
            if is_regular || attempt == VIEWS_OF_A_PICTURE {
                return Ok(Self { shear, crossings });
            }
        }
    }
}

fn segments(sketch: &Sketch, isolated: &[usize], shear: Shear, work: &Work) -> Result<Vec<Segment>> {
    let count = sketch.polylines.iter().map(Vec::len).sum::<usize>() / 3;
    work.afford(
        count as f64 * if shear == FROM_ABOVE { BYTES_PER_SEGMENT } else { 2.0 * BYTES_PER_SEGMENT },
        "the view",
    )?;
    let seen = |point: &[Real]| -> Seen {
        let moved = |axis: usize| match Rational::from_f64(shear[axis]).filter(|factor| *factor != 0) {
            Some(factor) => (factor * fraction(&point[2]) + fraction(&point[axis])).into(),
            None => point[axis].clone(),
        };
        [moved(0), moved(1), point[2].clone()]
    };
    let mut all: Vec<Segment> = isolated
        .iter()
        .map(|&vertex| Segment { ends: [0, 1].map(|_| seen(&sketch.vertices[3 * vertex..])), name: None })
        .collect();
    for (edge, polyline) in sketch.polylines.iter().enumerate() {
        work.check()?;
        let points: Vec<Seen> = polyline.chunks(3).map(seen).collect();
        all.extend(
            points
                .windows(2)
                .enumerate()
                .filter(|(_, pair)| !is_same(&pair[0], &pair[1]))
                .map(|(k, pair)| Segment { ends: [pair[0].clone(), pair[1].clone()], name: Some((edge, k)) }),
        );
    }
    Ok(all)
}

fn is_same(a: &Seen, b: &Seen) -> bool {
    lexical(a, b).is_eq() && order(&a[2], &b[2]).is_eq()
}

/// The crossings, and whether the view is regular. If it is not, they are complete only with a `least_gap`.
fn crossings(
    segments: &[Segment],
    least_gap: Option<f64>,
    work: &Work,
) -> Result<(Vec<ApparentCrossing>, bool)> {
    let bounds = |Segment { ends: [a, b], .. }: &Segment| {
        Bounds::new((0..2).map(|axis| a[axis].enclosure().hull(b[axis].enclosure())))
    };
    let tree = BoxTree::new(segments.iter().map(bounds).zip(0..), work)?;
    let (mut found, mut near, mut is_regular) = (Vec::new(), Vec::new(), true);
    for (index, segment) in segments.iter().enumerate() {
        work.check()?;
        is_regular &= segment.name.is_none() || lexical(&segment.ends[0], &segment.ends[1]).is_ne();
        tree.search(&bounds(segment), index + 1, &mut near);
        for other in near.iter().map(|&other| &segments[other]) {
            is_regular = is_regular && !hides_end(segment, other) && !hides_end(other, segment);
            found.extend(crossing(segment, other, least_gap));
        }
        if !is_regular && least_gap.is_none() {
            return Ok((found, false));
        }
        work.afford(400.0 * found.len() as f64, "storing the apparent crossings")?;
    }
    let mut places: Vec<_> =
        found.iter().flat_map(|crossing| crossing.edges.iter().zip(&crossing.positions)).collect();
    places.sort();
    is_regular &= places.windows(2).all(|pair| pair[0] != pair[1]);
    Ok((found, is_regular))
}

/// Whether an end of `other` appears on the segment, without being an end of it in space.
fn hides_end(segment: &Segment, other: &Segment) -> bool {
    let [a, b] = &segment.ends;
    other.ends.iter().any(|end| {
        let is_between = lexical(a, end) as i8 * lexical(b, end) as i8 <= 0;
        is_between && !is_same(a, end) && !is_same(b, end) && turn(a, b, end).is_eq()
    })
}

fn crossing(first: &Segment, second: &Segment, least_gap: Option<f64>) -> Option<ApparentCrossing> {
    let straddles = |Segment { ends: [a, b], .. }: &Segment, other: &Segment| {
        let is_end = |end: &Seen| lexical(a, end).is_eq() || lexical(b, end).is_eq();
        !other.ends.iter().any(is_end)
            && turn(a, b, &other.ends[0]) as i8 * turn(a, b, &other.ends[1]) as i8 == -1
    };
    (straddles(first, second) && straddles(second, first)).then_some(())?;
    let passage = |own: &Segment, Segment { ends: [a, b], .. }: &Segment| {
        let [before, after] = own.ends.each_ref().map(|end| area(a, b, end));
        let (share, (edge, position)) = (before.clone() / (before - after), own.name?);
        let at = |axis: usize| {
            (fraction(&own.ends[1][axis]) - fraction(&own.ends[0][axis])) * &share
                + fraction(&own.ends[0][axis])
        };
        Some((at(2), [at(0).to_f64(), at(1).to_f64()], edge, share + position))
    };
    let (mut over, mut under, mut sign) = (
        passage(first, second)?,
        passage(second, first)?,
        turn(&first.ends[0], &first.ends[1], &second.ends[1]),
    );
    if over.0.cmp(&under.0) == Ordering::Less {
        (over, under, sign) = (under, over, sign.reverse());
    }
    least_gap.is_none_or(|gap| over.0 - under.0 >= gap).then_some(ApparentCrossing {
        point: over.1,
        edges: [over.2, under.2],
        sign: sign as i32,
        positions: [over.3, under.3],
    })
}
