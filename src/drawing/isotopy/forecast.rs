//! How many points the polylines are going to need, so that a limit is met early.
//!
//! This is Knuth's estimate of the size of a tree: follow one place of an edge down, on copies, and
//! count 2^depth points. It only decides when to give up, and no polyline depends on it.

use std::ops::Range;

use super::chord::ChordedArc;
use super::effort::Effort;
use crate::bezier::Number;
use crate::collections::BoxTree;
use crate::context::Work;
use crate::error::Result;

const PROBES_OF_ONE_EDGE: usize = 8;
const PROBES_OF_ALL_EDGES: usize = 24;

/// 2 to this power is beyond every limit.
const MAX_DEPTH: i32 = 40;

/// A probe among more subarcs than this stops, and so counts too few points.
const MAX_NEIGHBOURS: usize = 256;

/// Multiples of the golden ratio spread evenly over the unit interval.
const GOLDEN: f64 = 0.618_033_988_749_894_9;

/// The state of a [`Refiner`](super::refine::Refiner).
pub(super) struct Forecast<'a, T> {
    pub subarcs: &'a [ChordedArc<T>],
    pub parts: &'a [Option<usize>],
    pub is_blurred: &'a [bool],
    pub tolerance: f64,
    pub tree: Option<&'a BoxTree>,
    pub effort: &'a Effort,
    pub work: &'a Work<'a>,
}

impl<T: Number> Forecast<'_, T> {
    /// A low estimate for some edges, and a subarc where the points are dense.
    pub fn points(&self, edges: Range<usize>) -> Result<Option<(f64, usize)>> {
        if edges.is_empty() {
            return Ok(None);
        }
        let count = if edges.len() == 1 { PROBES_OF_ONE_EDGE } else { PROBES_OF_ALL_EDGES };
        let probe = |k: usize| {
            self.probe(
                edges.start + (2 * k + 1) * edges.len() / (2 * count),
                ((k + 1) as f64 * GOLDEN).fract(),
            )
        };
        let mut probes = (0..count).map(probe).collect::<Result<Vec<_>>>()?;
        probes.sort_unstable();
        // The deepest may have met a tangency, which takes few points. Halving takes up to twice what is needed.
        probes.truncate(count - 2);
        let mean = probes.iter().map(|&(depth, _)| 2f64.powi(depth)).sum::<f64>() / count as f64;
        Ok(probes.last().map(|&(_, subarc)| (mean * edges.len() as f64 / 2.0, subarc)))
    }

    /// How many cuts settle the place at a share of an edge, and the subarc that holds it now.
    fn probe(&self, edge: usize, mut share: f64) -> Result<(i32, usize)> {
        let mut next_half = || {
            let half = usize::from(share >= 0.5);
            share = (2.0 * share).fract();
            half
        };
        let (mut index, mut depth) = (edge, 0);
        while let Some(first) = self.parts[index] {
            (index, depth) = (first + next_half(), depth + 1);
        }
        if self.is_blurred[self.subarcs[edge].edge] {
            return Ok((0, index));
        }
        let (mut own, mut others) = (self.subarcs[index].clone(), self.neighbours(index));
        while depth < MAX_DEPTH && others.len() <= MAX_NEIGHBOURS && !own.geometry.is_empty() {
            self.work.check()?;
            others = self.unsettled(&own, others)?;
            let is_flat = own.is_flat_within_error();
            let is_in_the_way = |other: &ChordedArc<T>| {
                own.shared_ends(other).is_none() && !(is_flat && other.is_flat_within_error())
            };
            if (is_flat || own.deviation() <= self.tolerance) && !others.iter().any(is_in_the_way) {
                break;
            }
            let [left, right] = own.halves(self.effort.in_doubles, self.work)?;
            (own, depth) = (if next_half() == 0 { left } else { right }, depth + 1);
        }
        Ok((depth.min(MAX_DEPTH), index))
    }

    /// Copies of the uncut subarcs of other edges whose boxes meet that of a subarc.
    fn neighbours(&self, index: usize) -> Vec<ChordedArc<T>> {
        let (own, mut pending, mut found) = (&self.subarcs[index], Vec::new(), Vec::new());
        self.tree.iter().for_each(|tree| tree.search(&own.bounds(), 0, &mut pending));
        while let Some(next) = pending.pop().filter(|_| found.len() <= MAX_NEIGHBOURS) {
            let other = &self.subarcs[next];
            if other.edge != own.edge && !self.is_blurred[other.edge] && !own.box_misses(&other.nodes) {
                match self.parts[next] {
                    Some(first) => pending.extend([first, first + 1]),
                    None => found.push(other.clone()),
                }
            }
        }
        found
    }

    /// Those of `others` that are not proved apart from `own`, halved until they are no larger.
    fn unsettled(&self, own: &ChordedArc<T>, mut others: Vec<ChordedArc<T>>) -> Result<Vec<ChordedArc<T>>> {
        let (mut left, mut cuts) = (Vec::new(), 0);
        while let Some(other) = others.pop() {
            if own.box_misses(&other.nodes) || own.hull_misses(&other) {
                continue;
            }
            let may_cut = own.shared_ends(&other).is_none() && !other.geometry.is_empty();
            if may_cut && own.size().is_below(&other.size()) {
                cuts += 1;
                if cuts > MAX_NEIGHBOURS {
                    return Ok(Vec::new());
                }
                others.extend(other.halves(self.effort.in_doubles, self.work)?);
            } else {
                left.push(other);
            }
        }
        Ok(left)
    }
}
