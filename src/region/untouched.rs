//! A short cut for a few loops of one layer that meet nothing, as most glyphs are. They come back whole,
//! so no graph is needed. Whatever is not plain at once is left to the full method.

use smallvec::SmallVec;

use super::geometry::{Net, Rectangle, Vector, orientation};
use super::measures::Area;
use super::operands::Operands;
use super::planar::are_plainly_apart;
use crate::context::Work;
use crate::curve::{MemberSegment, Segment};
use crate::error::Result;

/// All pairs are looked at.
const MOST_SEGMENTS: usize = 256;
const MOST_LOOPS: usize = 32;

/// A loop of the result.
pub(super) struct WholeLoop {
    pub chain: usize,
    pub is_reversed: bool,
    pub is_outer: bool,
    /// In the direction of the result.
    pub area: Area,
}

struct Side<'a> {
    segment: &'a Segment,
    /// Numbers for its two ends.
    labels: [u64; 2],
    /// On each axis, the sign of its steps if no two have opposite ones.
    ways: [Option<i8>; 2],
}

impl<'a> Side<'a> {
    /// Unless it is rounded, an arc, or not plainly simple.
    fn new(given: &'a MemberSegment, label: u64) -> Option<Self> {
        let (segment, points) = (&given.segment, given.segment.points());
        let way = |axis: usize| {
            let (mut rises, mut falls) = (false, false);
            for pair in points.windows(2) {
                rises |= pair[0][axis] < pair[1][axis];
                falls |= pair[0][axis] > pair[1][axis];
            }
            (!(rises && falls)).then_some(i8::from(rises) - i8::from(falls))
        };
        let ways = [way(0), way(1)];
        let is_simple = matches!(ways, [Some(-1 | 1), _] | [_, Some(-1 | 1)]);
        let is_exact = given.error == 0.0 && !matches!(segment, Segment::Arc { .. });
        (is_simple && is_exact).then_some(Self { segment, labels: [label, label + 1], ways })
    }

    fn net(&self) -> Net {
        Net::exact(self.segment.points(), self.segment.weights())
    }

    /// If neighbours do not turn back on an axis, and one advances, it meets the line across that axis only at
    /// their joint, and the other stays beyond.
    fn is_apart(&self, other: &Self) -> bool {
        let goes_on =
            |axis: usize| matches!((self.ways[axis], other.ways[axis]), (Some(a), Some(b)) if a + b != 0);
        let are_neighbours = self.labels[1] == other.labels[0] || self.labels[0] == other.labels[1];
        (are_neighbours && (goes_on(0) || goes_on(1)))
            || are_plainly_apart([&self.net(), &other.net()], [self.labels, other.labels])
    }

    /// Whether it crosses the ray to the right of a point that is not on it an odd number of times. Outside
    /// the hull of its control points, its chord does the same.
    fn flips(&self, bounds: &Rectangle, point: Vector) -> Option<bool> {
        let [from, to] = self.segment.ends().map(Vector::from);
        if bounds.meets(&Rectangle::at(point)) {
            let [lo, hi] = self.net().extent(point, (to - from).unit().turned());
            (lo > 0.0 || hi < 0.0).then_some(())?;
        }
        Some(
            (from.y > point.y) != (to.y > point.y) && orientation(from, to, point).is_gt() == (from.y < to.y),
        )
    }
}

/// The loops of the result, face by face. `is_chosen` says which winding numbers of the layer are inside.
pub(super) fn whole_loops(
    operands: &Operands,
    cluster: &[u32],
    is_chosen: impl Fn(i64) -> bool,
    work: &Work,
) -> Result<Option<Vec<WholeLoop>>> {
    let Some(holders) = nesting(operands, cluster) else { return Ok(None) };
    let mut areas: SmallVec<[(Area, i64); 4]> = SmallVec::new();
    for &chain in cluster {
        let area = Area::of_loop(operands.chain(chain as usize).map(|given| &given.segment), work)?;
        let Some(sign) = area.sign() else { return Ok(None) };
        areas.push((area, sign));
    }
    let around = |index: usize| {
        (0..cluster.len()).filter(|other| holders[index] >> other & 1 == 1).collect::<SmallVec<[_; 4]>>()
    };
    // Whether the inside of a loop is chosen, if that differs from its outside.
    let role = |index: usize| {
        let outside: i64 = around(index).iter().map(|&other| areas[other].1).sum();
        Some(is_chosen(outside + areas[index].1)).filter(|&is_inside| is_inside != is_chosen(outside))
    };
    let roles: SmallVec<[Option<bool>; 8]> = (0..cluster.len()).map(role).collect();
    let face = |index: usize| {
        let outers = around(index).into_iter().filter(|&other| roles[other] == Some(true));
        outers
            .max_by_key(|&other| holders[other].count_ones())
            .filter(|_| roles[index] == Some(false))
            .unwrap_or(index)
    };
    let mut kept: SmallVec<[usize; 8]> = (0..cluster.len()).filter(|&index| roles[index].is_some()).collect();
    kept.sort_by_key(|&index| (face(index), roles[index] == Some(false)));
    let whole = |index: usize| {
        let ((area, sign), is_outer) = (areas[index], roles[index] == Some(true));
        let is_reversed = is_outer != (sign > 0);
        WholeLoop {
            chain: cluster[index] as usize,
            is_reversed,
            is_outer,
            area: if is_reversed { area.reversed() } else { area },
        }
    };
    Ok(Some(kept.into_iter().map(whole).collect()))
}

/// If the chains are simple loops that keep apart: for each, a bit for every one that it lies in.
fn nesting(operands: &Operands, cluster: &[u32]) -> Option<SmallVec<[u32; 8]>> {
    let count: usize = cluster.iter().map(|&chain| operands.chains[chain as usize].most_segments()).sum();
    (cluster.len() <= MOST_LOOPS && count <= MOST_SEGMENTS).then_some(())?;
    let (mut sides, mut boxes) = (Vec::<Side>::with_capacity(count), Vec::with_capacity(count));
    let mut loops: SmallVec<[std::ops::Range<usize>; 8]> = SmallVec::new();
    for &chain in cluster {
        let first = sides.len();
        for given in operands.chain(chain as usize) {
            sides.push(Side::new(given, sides.len() as u64)?);
            boxes.push(Rectangle::around(given.segment.points().iter().map(|&point| point.into())));
        }
        let start = sides.get(first)?.segment.ends()[0];
        sides.last_mut().filter(|last| last.segment.ends()[1] == start)?.labels[1] = first as u64;
        loops.push(first..sides.len());
    }
    for (index, bounds) in boxes.iter().enumerate() {
        for (other, own) in boxes[..index].iter().zip(&sides) {
            if bounds.meets(other) && !own.is_apart(&sides[index]) {
                return None;
            }
        }
    }
    let lies_in = |inner: usize, outer: usize| {
        let mut points = sides[loops[inner].clone()].iter().map(|side| Vector::from(side.segment.ends()[0]));
        points.find_map(|point| {
            loops[outer]
                .clone()
                .try_fold(false, |is_odd, i| Some(is_odd != sides[i].flips(&boxes[i], point)?))
        })
    };
    let holders = |inner: usize| {
        let mut others = (0..loops.len()).filter(|&outer| outer != inner);
        others.try_fold(0, |bits, outer| Some(bits | u32::from(lies_in(inner, outer)?) << outer))
    };
    (0..loops.len()).map(holders).collect()
}
