//! Winding numbers spread from the outside, and the boundary is walked. No geometry is looked at.

use std::ops::Range;

use crate::collections::{Groups, Partition};
use crate::region::operands::Layer;

/// How often a layer runs along an edge, less how often against it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    pub edge: u32,
    pub layer: u32,
    pub count: i32,
}

/// Half-edge 2e runs along edge e, and 2e + 1 against it.
#[derive(Debug, Default)]
pub(crate) struct Subdivision {
    pub vertex_count: usize,
    pub face_count: usize,
    pub outside: u32,
    /// For each half-edge, the vertex that it leaves and the face to its left.
    pub starts: Vec<u32>,
    pub left: Vec<u32>,
    pub flows: Vec<Flow>,
}

/// The operands that a face lies in.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Membership {
    pub count: u32,
    pub is_in_first: bool,
}

/// Simple loops with the chosen faces to their left.
#[derive(Debug, Default)]
pub(crate) struct Loops {
    pub halves: Vec<u32>,
    /// Ranges of `halves`, face by face, each with whether it is the outer one, which comes first.
    pub loops: Vec<(Range<usize>, bool)>,
    /// For each vertex, how many of the half-edges leave it.
    pub degrees: Vec<u32>,
}

/// The winding numbers of one face. A step costs the same for any number of operands.
struct Tally<'a> {
    layers: &'a [Layer],
    /// The layers that occur, in order, and so in the order of their operands.
    present: Vec<u32>,
    windings: Vec<i64>,
    /// How many layers of an operand are filled, at the place of its first layer.
    filled: Vec<u32>,
    membership: Membership,
}

impl Tally<'_> {
    fn add(&mut self, layer: u32, count: i32) {
        let Layer { fill, operand, .. } = self.layers[layer as usize];
        let winding = &mut self.windings[self.present.partition_point(|&own| own < layer)];
        let was_filled = fill.holds(*winding);
        *winding += i64::from(count);
        if fill.holds(*winding) == was_filled {
            return;
        }
        let first = self.present.partition_point(|&own| self.layers[own as usize].operand < operand);
        let was_inside = self.filled[first] > 0;
        self.filled[first] = if was_filled { self.filled[first] - 1 } else { self.filled[first] + 1 };
        let is_inside = self.filled[first] > 0;
        self.membership.count = self.membership.count + u32::from(is_inside) - u32::from(was_inside);
        self.membership.is_in_first = if operand == 0 { is_inside } else { self.membership.is_in_first };
    }
}

impl Subdivision {
    /// The membership of each face, and in order the half-edges through which a search from the outside
    /// first enters the faces to their left.
    pub fn memberships(&self, layers: &[Layer]) -> (Vec<Membership>, Vec<u32>) {
        let mut present: Vec<u32> = self.flows.iter().map(|flow| flow.layer).collect();
        present.dedup();
        present.sort_unstable();
        present.dedup();
        let (windings, filled) = (vec![0; present.len()], vec![0; present.len()]);
        let mut tally = Tally { layers, present, windings, filled, membership: Membership::default() };
        let flows = Groups::new(self.left.len() / 2, self.flows.iter().map(|flow| flow.edge));
        let sides = Groups::new(self.face_count, self.left.iter().copied());
        let mut enter = |half: u32| {
            for flow in flows.of(half as usize / 2).iter().map(|&index| self.flows[index as usize]) {
                tally.add(flow.layer, if half.is_multiple_of(2) { flow.count } else { -flow.count });
            }
            tally.membership
        };
        let (mut all, mut entries) = (vec![None; self.face_count], Vec::new());
        all[self.outside as usize] = Some(Membership::default());
        let mut path = vec![(None, sides.of(self.outside as usize).iter())];
        while let Some((entry, rest)) = path.last_mut() {
            let face = |half: u32| self.left[half as usize] as usize;
            if let Some(half) = rest.map(|own| own ^ 1).find(|&half| all[face(half)].is_none()) {
                all[face(half)] = Some(enter(half));
                entries.push(half);
                path.push((Some(half), sides.of(face(half)).iter()));
            } else {
                entry.map(|half| enter(half ^ 1));
                path.pop();
            }
        }
        (all.into_iter().map(Option::unwrap_or_default).collect(), entries)
    }

    /// The boundary of the faces that pass a test, which the outside must fail.
    pub fn loops(&self, layers: &[Layer], is_chosen: impl Fn(Membership) -> bool) -> Loops {
        let (memberships, entries) = self.memberships(layers);
        let is_inside = |half: usize| is_chosen(memberships[self.left[half] as usize]);
        let (mut regions, mut boundary) =
            (Partition::new(self.face_count), Vec::with_capacity(self.left.len() / 2));
        for half in (0..self.left.len()).step_by(2) {
            match (is_inside(half), is_inside(half + 1)) {
                (true, true) => regions.join(self.left[half] as usize, self.left[half + 1] as usize),
                (false, false) => {}
                (_, is_backward) => boundary.push(half as u32 + u32::from(is_backward)),
            }
        }
        let (regions, count) = regions.numbered();
        let region = |half: u32| regions[self.left[half as usize] as usize] as usize;
        // Any way from the outside into a connected region passes its outer loop first.
        let mut outer = vec![u32::MAX; count];
        entries.into_iter().rev().for_each(|half| outer[region(half)] = half);

        // No edge of a connected region's boundary lies on two simple cycles. So any walk gives the same
        // loops, if it closes one whenever it comes back to a vertex.
        let leaving = Groups::new(self.vertex_count, boundary.iter().map(|&half| self.starts[half as usize]));
        let (mut is_walked, mut place) = (vec![false; boundary.len()], vec![u32::MAX; self.vertex_count]);
        let (mut halves, mut loops, mut path) =
            (Vec::with_capacity(boundary.len()), Vec::new(), Vec::<u32>::new());
        for first in 0..boundary.len() {
            let mut next = (!is_walked[first]).then_some(first);
            while let Some(index) = next {
                let half = boundary[index];
                (is_walked[index], place[self.starts[half as usize] as usize]) = (true, path.len() as u32);
                path.push(half);
                let end = self.starts[half as usize ^ 1] as usize;
                if place[end] != u32::MAX {
                    let start = halves.len();
                    halves.extend(path.drain(place[end] as usize..));
                    halves[start..]
                        .iter()
                        .for_each(|&own| place[self.starts[own as usize] as usize] = u32::MAX);
                    loops.push((start..halves.len(), halves[start..].contains(&outer[region(half)])));
                }
                let mut choices = leaving.of(end).iter().map(|&index| index as usize);
                next = choices.find(|&index| !is_walked[index] && region(boundary[index]) == region(half));
            }
        }
        debug_assert!(path.is_empty());
        let mut rank = vec![usize::MAX; count];
        loops.iter().rev().for_each(|(range, _)| rank[region(halves[range.start])] = range.start);
        loops.sort_by_key(|(range, is_outer)| (rank[region(halves[range.start])], !is_outer));
        let degrees = (0..self.vertex_count).map(|vertex| leaving.of(vertex).len() as u32).collect();
        Loops { halves, loops, degrees }
    }
}
