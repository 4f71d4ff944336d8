//! A tree of bounding boxes, to find the few pairs that may meet.

use std::array::from_fn;

use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

const LEAF_SIZE: usize = 6;

/// A box in the first three coordinates; z = 0 in the plane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds(pub [Interval; 3]);

impl Bounds {
    pub const ENTIRE: Self = Self([Interval::ENTIRE; 3]);

    pub fn new(mut sides: impl Iterator<Item = Interval>) -> Self {
        Self(from_fn(|_| sides.next().unwrap_or(Interval::point(0.0))))
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        let side =
            |axis: usize| (self.0[axis].lo <= other.0[axis].hi) & (other.0[axis].lo <= self.0[axis].hi);
        side(0) & side(1) & side(2)
    }

    #[inline]
    pub fn hull(&self, other: &Self) -> Self {
        Self(from_fn(|axis| self.0[axis].hull(other.0[axis])))
    }
}

struct Node {
    bounds: Bounds,
    /// The largest label below it.
    last: usize,
    /// The first node that is not below it.
    next: usize,
    /// Its items, if it is a leaf.
    items: std::ops::Range<usize>,
}

/// Labelled boxes; the nodes are in depth-first order.
pub(crate) struct BoxTree {
    nodes: Vec<Node>,
    items: Vec<(Bounds, usize)>,
}

impl BoxTree {
    pub fn new(boxes: impl Iterator<Item = (Bounds, usize)>, work: &Work) -> Result<Self> {
        let mut tree =
            Self { nodes: Vec::new(), items: Vec::with_capacity(boxes.size_hint().1.unwrap_or(0)) };
        for item in boxes {
            if tree.items.len() % 4096 == 4095 {
                work.check()?;
            }
            tree.items.push(item);
        }
        if !tree.items.is_empty() {
            tree.build(0..tree.items.len(), work)?;
        }
        Ok(tree)
    }

    fn build(&mut self, range: std::ops::Range<usize>, work: &Work) -> Result<()> {
        let (index, items) = (self.nodes.len(), &mut self.items[range.clone()]);
        let merge = |(all, last): (Bounds, usize), (bounds, label): &(Bounds, usize)| {
            (all.hull(bounds), last.max(*label))
        };
        let (bounds, last) = items.iter().fold(items[0], merge);
        let is_leaf = items.len() <= LEAF_SIZE;
        self.nodes.push(Node { bounds, last, next: 0, items: if is_leaf { range.clone() } else { 0..0 } });
        if !is_leaf {
            if items.len() > 1000 {
                work.check()?;
            }
            let width = |&axis: &usize| bounds.0[axis].hi - bounds.0[axis].lo;
            let axis = (0..3).max_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or(0);
            let centre = |item: &(Bounds, usize)| item.0.0[axis].lo + item.0.0[axis].hi;
            let half = items.len() / 2;
            items.select_nth_unstable_by(half, |a, b| centre(a).total_cmp(&centre(b)));
            self.build(range.start..range.start + half, work)?;
            self.build(range.start + half..range.end, work)?;
        }
        self.nodes[index].next = self.nodes.len();
        Ok(())
    }

    /// Replaces `found` by the labels from `first` on whose boxes meet `query`, in order.
    pub fn search(&self, query: &Bounds, first: usize, found: &mut Vec<usize>) {
        found.clear();
        let mut index = 0;
        while let Some(node) = self.nodes.get(index) {
            if node.last < first || !node.bounds.meets(query) {
                index = node.next;
                continue;
            }
            let hits = self.items[node.items.clone()]
                .iter()
                .filter(|(bounds, label)| *label >= first && bounds.meets(query));
            found.extend(hits.map(|(_, label)| *label));
            index += 1;
        }
        found.sort_unstable();
    }
}
