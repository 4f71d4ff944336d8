//! A search among curves whose boxes nearly all overlap, as in a hatch or a nest of circles.
//!
//! The plane is split again and again along a line or a circle that runs beside one of the curves. Guesses
//! choose the splits, and proved bounds assign the curves to their sides.

use super::{INFLATE, Net, Vector};
use crate::context::Work;
use crate::error::Result;

const LEAF_SIZE: usize = 12;
const SAMPLE_SIZE: usize = 24;
const DEPTH: usize = 64;

/// A split is made if the pairs on its two sides are at most this share of all.
const WORTHWHILE: f64 = 0.8;

/// A function on the plane that changes by no more than the distance.
#[derive(Clone, Copy)]
enum Height {
    Along(Vector),
    From(Vector),
}

impl Height {
    /// One that is nearly constant on a curve.
    fn beside(net: &Net) -> Self {
        net.centre().map_or_else(|| Self::Along(net.chord().unit().turned()), Self::From)
    }

    /// Its bounds on the points within a margin of a curve.
    fn range(self, (net, margin): (&Net, f64)) -> [f64; 2] {
        let [lo, hi] = match self {
            Self::Along(direction) => net.extent(Vector::default(), direction),
            Self::From(centre) => net.radial_extent(centre),
        };
        [(lo - margin * INFLATE).next_down(), (hi + margin * INFLATE).next_up()]
    }
}

enum Node {
    /// What reaches the level or below is in the next node, and what reaches above it in the node `upper`.
    Split {
        height: Height,
        level: f64,
        upper: usize,
    },
    Leaf(Vec<u32>),
}

pub(crate) struct LevelTree {
    nodes: Vec<Node>,
    /// How many entries the leaves have.
    size: usize,
}

impl LevelTree {
    /// `item` gives a curve and its margin.
    pub fn new<'a>(count: usize, item: impl Fn(u32) -> (&'a Net, f64), work: &Work) -> Result<Self> {
        let mut tree = Self { nodes: Vec::new(), size: 0 };
        tree.build((0..count as u32).collect(), &item, 0, work)?;
        Ok(tree)
    }

    fn build<'a>(
        &mut self,
        items: Vec<u32>,
        item: &impl Fn(u32) -> (&'a Net, f64),
        depth: usize,
        work: &Work,
    ) -> Result<()> {
        if items.len() > LEAF_SIZE && depth < DEPTH {
            work.check().and(work.afford(16.0 * self.size as f64, "sorting the edges of a region"))?;
            let ((height, level), mut sides) = (choose_split(&items, item), [Vec::new(), Vec::new()]);
            for &index in &items {
                let [lo, hi] = height.range(item(index));
                sides[0].extend((lo <= level).then_some(index));
                sides[1].extend((hi > level).then_some(index));
            }
            if share_of_pairs(sides.each_ref().map(Vec::len), items.len()) <= WORTHWHILE {
                let (place, [lower, upper]) = (self.nodes.len(), sides);
                drop(items);
                self.nodes.push(Node::Leaf(Vec::new()));
                self.build(lower, item, depth + 1, work)?;
                self.nodes[place] = Node::Split { height, level, upper: self.nodes.len() };
                return self.build(upper, item, depth + 1, work);
            }
        }
        self.size += items.len();
        self.nodes.push(Node::Leaf(items));
        Ok(())
    }

    /// Replaces `found` by the items that pass a test and may come within their margin and its own of a
    /// curve, in order.
    pub fn search(&self, query: (&Net, f64), passes: impl Fn(usize) -> bool, found: &mut Vec<usize>) {
        found.clear();
        let mut pending: smallvec::SmallVec<[usize; 32]> = smallvec::smallvec![0];
        while let Some(place) = pending.pop() {
            match &self.nodes[place] {
                Node::Leaf(items) => {
                    found.extend(items.iter().map(|&index| index as usize).filter(|&index| passes(index)))
                }
                Node::Split { height, level, upper } => {
                    let [lo, hi] = height.range(query);
                    pending.extend((lo <= *level).then_some(place + 1));
                    pending.extend((hi > *level).then_some(*upper));
                }
            }
        }
        found.sort_unstable();
        found.dedup();
    }
}

fn share_of_pairs(sides: [usize; 2], count: usize) -> f64 {
    sides.iter().map(|&side| (side as f64 / count as f64).powi(2)).sum()
}

/// Places that fall in step with no pattern in the input: multiples of the golden ratio.
pub(crate) fn sample(count: usize) -> impl Iterator<Item = usize> + Clone {
    (1..=SAMPLE_SIZE).map(move |step| (count as f64 * (0.618_033_988_749_895 * step as f64).fract()) as usize)
}

/// The best for a sample, among the axes and the heights beside some of it.
fn choose_split<'a>(items: &[u32], item: &impl Fn(u32) -> (&'a Net, f64)) -> (Height, f64) {
    let sample = sample(items.len()).map(|place| item(items[place]));
    let axes = [Vector::new(1.0, 0.0), Vector::new(0.0, 1.0)].map(Height::Along);
    let mut best = (f64::INFINITY, axes[0], 0.0);
    for height in axes.into_iter().chain(sample.clone().take(8).map(|(net, _)| Height::beside(net))) {
        let mut ranges: Vec<[f64; 2]> = sample.clone().map(|own| height.range(own)).collect();
        ranges.sort_unstable_by(|a, b| a[1].total_cmp(&b[1]));
        for level in [11, 8, 14, 5].map(|rank| ranges[rank][1]) {
            let sides = [
                ranges.iter().filter(|own| own[0] <= level).count(),
                ranges.iter().filter(|own| own[1] > level).count(),
            ];
            let share = share_of_pairs(sides, SAMPLE_SIZE);
            best = if share < best.0 { (share, height, level) } else { best };
        }
        if best.0 < 0.56 {
            break;
        }
    }
    (best.1, best.2)
}
