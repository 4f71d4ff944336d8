//! A tree of bounding boxes, to find the few pairs that may meet.

use std::array::from_fn;

use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;

const LEAF_SIZE: usize = 6;

/// From this many items on, two threads may build the halves.
const SHARED_SIZE: usize = 4000;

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
    /// How many nodes it and those below it are.
    size: usize,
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
            build(&mut tree.items, 0, &mut tree.nodes, work)?;
        }
        Ok(tree)
    }

    /// Replaces `found` by the labels from `first` on whose boxes meet `query`, in order.
    pub fn search(&self, query: &Bounds, first: usize, found: &mut Vec<usize>) {
        found.clear();
        let mut index = 0;
        while let Some(node) = self.nodes.get(index) {
            if node.last < first || !node.bounds.meets(query) {
                index += node.size;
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

/// Appends the nodes for `items`, of which the first has the index `offset`.
fn build(items: &mut [(Bounds, usize)], offset: usize, nodes: &mut Vec<Node>, work: &Work) -> Result<()> {
    let merge = |(all, last): (Bounds, usize), (bounds, label): &(Bounds, usize)| {
        (all.hull(bounds), last.max(*label))
    };
    let ((bounds, last), index, count) = (items.iter().fold(items[0], merge), nodes.len(), items.len());
    let is_leaf = count <= LEAF_SIZE;
    nodes.push(Node { bounds, last, size: 1, items: if is_leaf { offset..offset + count } else { 0..0 } });
    if is_leaf {
        return Ok(());
    }
    let width = |&axis: &usize| bounds.0[axis].hi - bounds.0[axis].lo;
    let axis = (0..3).max_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or(0);
    let centre = |item: &(Bounds, usize)| item.0.0[axis].lo + item.0.0[axis].hi;
    items.select_nth_unstable_by(count / 2, |a, b| centre(a).total_cmp(&centre(b)));
    let (low, high) = items.split_at_mut(count / 2);
    if count < SHARED_SIZE {
        build(low, offset, nodes, work)?;
        build(high, offset + count / 2, nodes, work)?;
    } else {
        work.check()?;
        let mut later = Vec::new();
        let second = || build(high, offset + count / 2, &mut later, work);
        let (first, second) = work.join(200.0 * count as f64, || build(low, offset, nodes, work), second);
        first.and(second)?;
        nodes.append(&mut later);
    }
    nodes[index].size = nodes.len() - index;
    Ok(())
}
