//! The edges over each x, from the bottom up, for shooting many rays in logarithmic time each.
//!
//! Sorting the vertices by their exact x would need algebra at every tie, and drawings are full of
//! ties. So the sweep takes each edge only over the doubles that it surely covers. A ray that passes
//! within the enclosure of an end tests that edge apart.

use std::cmp::Ordering;

use super::edges::Edges;
use crate::arith::Interval;
use crate::collections::{Bounds, BoxTree, OrderedList, PersistentSet, Version};
use crate::context::Work;
use crate::error::Result;

pub(super) struct Slabs {
    /// The left side of each slab, with the ranks of the edges that cover it.
    versions: Vec<(f64, Version)>,
    ranks: PersistentSet,
    edge_of_rank: Vec<u32>,
    /// The ranges of x over which it is not known whether an edge covers them.
    doubtful: BoxTree,
}

/// At an x, an edge enters the sweep line or leaves it. Those that leave come first.
type Event = (f64, bool, u32);

fn on_axis(x: Interval) -> Bounds {
    Bounds::new([x].into_iter())
}

impl Slabs {
    pub fn new(edges: &Edges, work: &Work) -> Result<Self> {
        let (mut events, mut doubtful) = (Vec::<Event>::with_capacity(2 * edges.all.len()), Vec::new());
        for (index, edge) in edges.all.iter().enumerate().filter(|(_, edge)| edge.signs[0].is_ne()) {
            let inner = edge.inner();
            if inner.lo < inner.hi {
                // Adding zero makes −0 sort as 0.
                events.extend([(inner.lo + 0.0, true, index as u32), (inner.hi + 0.0, false, index as u32)]);
                doubtful.extend(edge.x.iter().filter(|x| x.lo < x.hi).map(|&x| (on_axis(x), index)));
            } else {
                doubtful.push((on_axis(edge.x[0].hull(edge.x[1])), index));
            }
        }
        work.check()?;
        events.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
        let edge_of_rank = bottom_up(edges, &events, work)?;
        let mut rank_of = vec![0; edges.all.len()];
        edge_of_rank.iter().zip(0..).for_each(|(&edge, rank)| rank_of[edge as usize] = rank);
        let (mut ranks, mut versions) = (PersistentSet::new(edge_of_rank.len()), Vec::new());
        for group in events.chunk_by(|a, b| a.0 == b.0) {
            if versions.len() % 1024 == 0 {
                work.check().and_then(|()| work.afford(ranks.bytes(), "locating points"))?;
            }
            group.iter().for_each(|&(_, enters, edge)| ranks.set(rank_of[edge as usize], enters));
            versions.push((group[0].0, ranks.save()));
        }
        Ok(Self { versions, ranks, edge_of_rank, doubtful: BoxTree::new(doubtful.into_iter(), work)? })
    }

    /// Edges among which is the lowest that covers x and `passes` a test, as all above it do. `None` if
    /// a side of a slab lies within `x`, so that any edge may be the one.
    pub fn candidates(
        &self,
        x: Interval,
        mut passes: impl FnMut(usize) -> Result<bool>,
    ) -> Result<Option<Vec<usize>>> {
        let count = self.versions.partition_point(|(side, _)| *side <= x.lo);
        if self.versions.get(count).is_some_and(|(side, _)| *side <= x.hi) {
            return Ok(None);
        }
        let version = self.versions[..count].last().map_or(Version::default(), |(_, version)| *version);
        let edge = |rank: u32| self.edge_of_rank[rank as usize] as usize;
        let mut found = Vec::new();
        self.doubtful.search(&on_axis(x), 0, &mut found);
        found.extend(self.ranks.first_passing(version, |rank| passes(edge(rank)))?.map(edge));
        Ok(Some(found))
    }
}

/// One order of all edges that agrees with their order on every vertical line. Each is put right after
/// the edge that is below it when it enters the sweep line.
fn bottom_up(edges: &Edges, events: &[Event], work: &Work) -> Result<Vec<u32>> {
    let count = edges.all.len();
    let (mut line, mut is_on_line) = (OrderedList::new(count), vec![false; count]);
    // The slot after all edges holds the first. For each vertex, what was below the last edge there.
    let (mut following, mut hints) = (vec![None; count + 1], vec![None; edges.graph.vertices().len()]);
    for (step, &(_, enters, edge)) in events.iter().enumerate() {
        if step % 1024 == 0 {
            work.check()?;
        }
        let half = edges.eastward(edge as usize);
        let hint = (if enters { half } else { half.reversed() })
            .start(&edges.graph)
            .map(|vertex| &mut hints[vertex]);
        let below = if enters {
            let guess =
                hint.as_ref().and_then(|hint| **hint).filter(|&guess: &u32| is_on_line[guess as usize]);
            let is_below =
                |other: u32| Ok(edges.order([other as usize, edge as usize], work)? == Ordering::Less);
            let below = line.last_passing(guess, is_below)?;
            line.insert_after(below, edge);
            following[edge as usize] = following[below.map_or(count, |below| below as usize)].replace(edge);
            below
        } else {
            let below = line.previous(edge);
            line.remove(edge);
            below
        };
        is_on_line[edge as usize] = enters;
        hint.into_iter().for_each(|hint| *hint = below);
    }
    Ok(std::iter::successors(following[count], |&edge| following[edge as usize]).collect())
}
