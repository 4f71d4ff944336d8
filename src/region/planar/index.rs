//! The parts of the leaders, arranged for finding those near a curve.

use super::graph::PlaneGraph;
use crate::context::Work;
use crate::error::Result;
use crate::region::geometry::{BoxIndex, LevelTree, Net, Rectangle, sample};

/// If a part's box meets more than this many on average, boxes alone are too coarse.
const CROWDED: usize = 64;

pub(crate) struct PartIndex {
    /// The edge and the part at each place. The fresh ones come first.
    pub(super) parts: Vec<[u32; 2]>,
    pub(super) fresh: usize,
    /// With their margins.
    pub(super) boxes: BoxIndex,
    levels: Option<LevelTree>,
}

impl PartIndex {
    /// Replaces `found` by the places from `first` on that may be near a curve with a margin, whose box that is.
    pub(super) fn search(
        &self,
        query: (&Net, f64),
        bounds: &Rectangle,
        first: usize,
        found: &mut Vec<usize>,
    ) {
        match &self.levels {
            Some(tree) => {
                tree.search(query, |place| place >= first && self.boxes.boxes[place].meets(bounds), found)
            }
            None => self.boxes.search(bounds, first, found),
        }
    }

    pub(super) fn is_crowded(&self) -> bool {
        self.levels.is_some()
    }
}

impl PlaneGraph<'_> {
    /// A part, and the distance within which it may affect another.
    pub(super) fn with_margin(&self, [edge, part]: [u32; 2]) -> (&Net, f64) {
        (&self.parts[part as usize].net, self.edges[edge as usize].spread.max(self.radius))
    }

    pub(super) fn index_parts(&self, work: &Work) -> Result<PartIndex> {
        let (mut parts, mut fresh) = (Vec::with_capacity(self.parts.len()), 0);
        for is_fresh in [true, false] {
            fresh = parts.len();
            for (index, edge) in self.leaders().filter(|(_, edge)| edge.is_fresh == is_fresh) {
                parts.extend(edge.parts.clone().map(|part| [index as u32, part]));
            }
        }
        let bounds = |&[edge, part]: &[u32; 2]| {
            self.parts[part as usize].bounds.grown(self.with_margin([edge, part]).1)
        };
        let (boxes, mut near) = (BoxIndex::new(parts.iter().map(bounds).collect(), work)?, Vec::new());
        let neighbours = |place: usize| {
            boxes.search(&boxes.boxes[place], 0, &mut near);
            near.len()
        };
        let places = sample(parts.len());
        let is_crowded = parts.len() > 4 * CROWDED
            && places.clone().map(neighbours).sum::<usize>() > CROWDED * places.count();
        let levels = is_crowded
            .then(|| LevelTree::new(parts.len(), |place| self.with_margin(parts[place as usize]), work));
        Ok(PartIndex { levels: levels.transpose()?, parts, fresh, boxes })
    }
}
