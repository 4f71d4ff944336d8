//! A list of small numbers that can be searched by halving: a skip list, after Pugh, "Skip lists: a
//! probabilistic alternative to balanced trees".
//!
//! The caller keeps it in order, so only searching asks any question. That suits a sweep line, on
//! which a comparison is dear and may fail.

use crate::error::Result;

const LEVELS: usize = 28;

/// Holds each number below its capacity at most once.
pub(crate) struct OrderedList {
    /// Where each item's links start. The last item is the head, which closes every level to a ring.
    starts: Vec<u32>,
    /// The item before and the item after, on each of an item's levels.
    links: Vec<[u32; 2]>,
    head: u32,
}

impl OrderedList {
    pub fn new(capacity: usize) -> Self {
        // A fixed hash, so that every run asks the same questions.
        let height = |item: u64| {
            let mixed = (item + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let mixed = (mixed ^ mixed >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            (mixed.leading_zeros() + 1).min(LEVELS as u32)
        };
        let mut starts = vec![0];
        for height in (0..capacity as u64).map(height).chain([LEVELS as u32]) {
            starts.push(starts[starts.len() - 1] + height);
        }
        let head = capacity as u32;
        Self { links: vec![[head; 2]; starts[capacity + 1] as usize], starts, head }
    }

    fn height(&self, item: u32) -> usize {
        (self.starts[item as usize + 1] - self.starts[item as usize]) as usize
    }

    fn slot(&self, item: u32, level: usize) -> usize {
        self.starts[item as usize] as usize + level
    }

    fn neighbour(&self, item: Option<u32>, side: usize) -> Option<u32> {
        Some(self.links[self.slot(item.unwrap_or(self.head), 0)][side]).filter(|&found| found != self.head)
    }

    /// The item after one; after `None`, the first.
    pub fn next(&self, item: Option<u32>) -> Option<u32> {
        self.neighbour(item, 1)
    }

    pub fn previous(&self, item: u32) -> Option<u32> {
        self.neighbour(Some(item), 0)
    }

    /// After `None` means at the front.
    pub fn insert_after(&mut self, before: Option<u32>, item: u32) {
        let mut before = before.unwrap_or(self.head);
        for level in 0..self.height(item) {
            while self.height(before) <= level {
                before = self.links[self.slot(before, level - 1)][0];
            }
            let after = self.links[self.slot(before, level)][1];
            let slots = [before, item, after].map(|item| self.slot(item, level));
            (self.links[slots[0]][1], self.links[slots[2]][0]) = (item, item);
            self.links[slots[1]] = [before, after];
        }
    }

    pub fn remove(&mut self, item: u32) {
        for level in 0..self.height(item) {
            let [before, after] = self.links[self.slot(item, level)];
            let slots = [before, after].map(|item| self.slot(item, level));
            (self.links[slots[0]][1], self.links[slots[1]][0]) = (after, before);
        }
    }

    /// An item that passes a test while the next one fails it; `None` stands before the first.
    /// `hint` is a guess at it, and must be in the list.
    pub fn last_passing(
        &self,
        hint: Option<u32>,
        mut passes: impl FnMut(u32) -> Result<bool>,
    ) -> Result<Option<u32>> {
        if let Some(hint) = hint
            && passes(hint)?
            && !self.next(Some(hint)).map_or(Ok(false), &mut passes)?
        {
            return Ok(Some(hint));
        }
        let (mut last, mut failed) = (self.head, self.head);
        for level in (0..LEVELS).rev() {
            loop {
                let next = self.links[self.slot(last, level)][1];
                if next == failed || !passes(next)? {
                    failed = next;
                    break;
                }
                last = next;
            }
        }
        Ok((last != self.head).then_some(last))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn it_stays_sorted_as_items_come_and_go(items in prop::collection::vec(0..60u32, 0..200)) {
            let (mut list, mut set) = (OrderedList::new(60), BTreeSet::new());
            for item in items {
                let before = list.last_passing(set.first().copied(), |other| Ok(other < item)).unwrap();
                prop_assert_eq!(before, set.range(..item).next_back().copied());
                if set.remove(&item) {
                    prop_assert_eq!(list.previous(item), before);
                    list.remove(item);
                } else {
                    set.insert(item);
                    list.insert_after(before, item);
                }
                let all = std::iter::successors(list.next(None), |&item| list.next(Some(item)));
                prop_assert!(all.eq(set.iter().copied()));
            }
        }
    }
}
