//! Every state of a changing set of small numbers, by copying paths, after Sarnak and Tarjan, "Planar
//! point location using persistent search trees".

use crate::error::Result;

/// One state of the set.
#[derive(Clone, Copy, Default)]
pub(crate) struct Version(u32);

/// A node of a binary trie. Node 0 is the empty set, and is its own child.
#[derive(Clone, Copy, Default)]
struct Node {
    children: [u32; 2],
    largest: u32,
}

pub(crate) struct PersistentSet {
    nodes: Vec<Node>,
    bits: u32,
    /// Nodes from this one on belong to no saved version yet, and may change.
    fresh: usize,
    root: u32,
}

impl PersistentSet {
    /// For numbers below `capacity`.
    pub fn new(capacity: usize) -> Self {
        Self { nodes: vec![Node::default()], bits: capacity.next_power_of_two().ilog2(), fresh: 1, root: 0 }
    }

    pub fn bytes(&self) -> f64 {
        (self.nodes.len() * size_of::<Node>()) as f64
    }

    /// Adds a number, or takes it out.
    pub fn set(&mut self, item: u32, is_present: bool) {
        self.root = self.changed(self.root, self.bits, item, is_present);
    }

    fn changed(&mut self, index: u32, bits: u32, item: u32, is_present: bool) -> u32 {
        let mut node = Node { largest: item, ..self.nodes[index as usize] };
        if bits > 0 {
            let side = (item >> (bits - 1) & 1) as usize;
            node.children[side] = self.changed(node.children[side], bits - 1, item, is_present);
            let Some(&last) = node.children.iter().rfind(|&&child| child != 0) else { return 0 };
            node.largest = self.nodes[last as usize].largest;
        } else if !is_present {
            return 0;
        }
        if index as usize >= self.fresh {
            self.nodes[index as usize] = node;
            return index;
        }
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    pub fn save(&mut self) -> Version {
        self.fresh = self.nodes.len();
        Version(self.root)
    }

    /// The least number of a version that passes a test, which all larger ones pass too.
    pub fn first_passing(
        &self,
        version: Version,
        mut passes: impl FnMut(u32) -> Result<bool>,
    ) -> Result<Option<u32>> {
        let mut node = self.nodes[version.0 as usize];
        if version.0 == 0 || !passes(node.largest)? {
            return Ok(None);
        }
        for _ in 0..self.bits {
            let [low, high] = node.children;
            let is_low = high == 0 || (low != 0 && passes(self.nodes[low as usize].largest)?);
            node = self.nodes[if is_low { low } else { high } as usize];
        }
        Ok(Some(node.largest))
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
        fn saved_versions_never_change(steps in prop::collection::vec((0..37u32, any::<[bool; 2]>()), 0..80)) {
            let (mut set, mut plain, mut saved) = (PersistentSet::new(37), BTreeSet::new(), Vec::new());
            for (item, [is_present, is_saved]) in steps {
                set.set(item, is_present);
                let _ = if is_present { plain.insert(item) } else { plain.remove(&item) };
                saved.extend(is_saved.then(|| (set.save(), plain.clone())));
            }
            for (version, plain) in saved {
                for least in 0..38 {
                    let found = set.first_passing(version, |item| Ok(item >= least)).unwrap();
                    prop_assert_eq!(found, plain.range(least..).next().copied());
                }
            }
        }
    }
}
