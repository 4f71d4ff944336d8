//! Union–find, in which the least element stands for its class.

pub(crate) struct Partition(Vec<u32>);

impl Partition {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    pub fn first(&mut self, mut element: usize) -> usize {
        while self.0[element] as usize != element {
            self.0[element] = self.0[self.0[element] as usize];
            element = self.0[element] as usize;
        }
        element
    }

    pub fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.first(a), self.first(b));
        self.0[a.max(b)] = a.min(b) as u32;
    }

    /// The class of each element, numbered by first appearance, and the number of classes.
    pub fn numbered(mut self) -> (Vec<u32>, usize) {
        let mut count = 0;
        for element in 0..self.0.len() {
            // A parent is never larger, so it has its number already.
            let parent = self.0[element] as usize;
            self.0[element] = if parent == element { count } else { self.0[parent] };
            count += u32::from(parent == element);
        }
        (self.0, count as usize)
    }
}

/// Each link ties an element to another, or with `None` to an anchor. Gives the classes of linked elements
/// that reach no anchor.
pub(crate) fn unanchored(count: usize, links: &[(usize, Option<usize>)]) -> Vec<Vec<usize>> {
    if links.iter().all(|(_, other)| other.is_none()) {
        return Vec::new();
    }
    let mut classes = Partition::new(count + 1);
    links.iter().for_each(|&(own, other)| classes.join(own, other.unwrap_or(count)));
    let anchor = classes.first(count);
    let mut all: Vec<(usize, usize)> = links.iter().map(|&(own, _)| (classes.first(own), own)).collect();
    all.retain(|&(class, _)| class != anchor);
    all.sort_unstable();
    all.dedup();
    all.chunk_by(|a, b| a.0 == b.0).map(|class| class.iter().map(|&(_, own)| own).collect()).collect()
}

/// Items grouped by a small key, each group in its original order.
pub(crate) struct Groups {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Groups {
    /// Groups the positions of `keys`, which are all less than `count`.
    pub fn new(count: usize, keys: impl Iterator<Item = u32> + Clone) -> Self {
        let mut starts = vec![0; count + 2];
        keys.clone().for_each(|key| starts[key as usize + 2] += 1);
        (2..starts.len()).for_each(|i| starts[i] += starts[i - 1]);
        let mut items = vec![0; starts[count + 1] as usize];
        for (position, key) in keys.enumerate() {
            let next = &mut starts[key as usize + 1];
            items[*next as usize] = position as u32;
            *next += 1;
        }
        Self { starts, items }
    }

    pub fn of(&self, key: usize) -> &[u32] {
        &self.items[self.starts[key] as usize..self.starts[key + 1] as usize]
    }
}
