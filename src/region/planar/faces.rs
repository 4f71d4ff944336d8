//! The faces of a settled graph, from tests in doubles: the order of tangents at each vertex, and one
//! vertical ray for each component. Where doubles cannot tell, there is no answer.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::graph::PlaneGraph;
use super::index::PartIndex;
use crate::arith::Interval;
use crate::collections::{Groups, Partition, unanchored};
use crate::context::Work;
use crate::error::Result;
use crate::region::geometry::{INFLATE, Net, ROUNDOFF, Rectangle, TINY, Vector, orientation};

/// Where along a chord to try a ray. Drawn curves have no special points there.
const SHARES: [f64; 3] = [0.438_447_187_191_169_7, 0.682_327_803_828_019_3, 0.183_012_701_892_219_3];

const HALVINGS: usize = 30;

/// Half-edge 2e runs along edge e, and 2e + 1 against it.
pub(crate) struct Faces {
    /// For each half-edge of a leader, the face to its left.
    pub left: Vec<u32>,
    pub count: usize,
    pub outside: u32,
}

/// How a half-edge leaves its vertex.
struct Departure<'a> {
    half: u32,
    net: &'a Net,
    /// From 0 to 4 with the angle, and no faster than it; and a bound on its error.
    angle: f64,
    doubt: f64,
}

impl<'a> Departure<'a> {
    fn new(graph: &'a PlaneGraph, half: u32) -> Option<Self> {
        let (edge, side) = (&graph.edges[half as usize / 2], half as usize % 2);
        let net = &graph.parts[(if side == 0 { edge.parts.start } else { edge.parts.end - 1 }) as usize].net;
        let step = net.beyond(side).next()? - net.ends()[side];
        let rise = step.y / step.taxicab();
        let angle = if step.x < 0.0 {
            2.0 - rise
        } else if rise < 0.0 {
            4.0 + rise
        } else {
            rise
        };
        // An error that is a share s < 1 of the step turns it by at most 2s. The rest is seven roundings.
        let doubt = (4.0 * net.error + TINY) / step.size() * INFLATE + 8.0 * ROUNDOFF;
        (doubt < 0.25).then_some(Self { half, net, angle, doubt })
    }

    /// For an exact net: its vertex, a point on its tangent, and the side to which it bends from there.
    fn exactly(&self) -> Option<(Vector, Vector, Ordering)> {
        let side = self.half as usize % 2;
        let (apex, mut rest) = (self.net.ends()[side], self.net.beyond(side));
        let ahead = rest.next().filter(|_| self.net.error == 0.0)?;
        let bend = rest.map(|point| orientation(apex, ahead, point)).find(|side| side.is_ne());
        Some((apex, ahead, bend.unwrap_or(Ordering::Equal)))
    }

    /// The order of two that leave in nearly one direction.
    fn order(&self, other: &Self) -> Option<Ordering> {
        let ((apex, own, own_bend), (_, ahead, bend)) = (self.exactly()?, other.exactly()?);
        Some(orientation(apex, ahead, own).then(own_bend.cmp(&bend))).filter(|order| order.is_ne())
    }
}

/// A crossing of an edge with a vertical line.
struct Hit {
    /// It advances in x, and its ends are proved to be on the two sides.
    net: Net,
    /// The half-edge that has what is above to its left.
    eastward: u32,
    height: Interval,
}

impl Hit {
    /// Appends all of a net.
    fn collect(net: &Net, edge: u32, x: f64, halvings: usize, hits: &mut Vec<Self>) -> Option<()> {
        let bounds = net.bounds();
        if x < bounds.lo.x || bounds.hi.x < x {
            return Some(());
        }
        let way = net.chord().x.signum();
        if !net.advances(Vector::new(way, 0.0), 0.0) {
            let halvings = halvings.checked_sub(1)?;
            return net.split(0.5).iter().try_for_each(|half| Self::collect(half, edge, x, halvings, hits));
        }
        let sides = net.ends().map(|end| ((end.x - x).abs() > net.error * INFLATE).then_some(end.x < x));
        if sides[0]? != sides[1]? {
            // The strip around the chord meets the line in an interval.
            let (origin, normal) = (Vector::new(x, net.points[0].y), net.chord().unit().turned());
            let [lo, hi] = net.extent(origin, normal);
            let strip = Interval::new(lo, hi) / Interval::point(normal.y) + Interval::point(origin.y);
            let height = Interval::new(strip.lo.max(bounds.lo.y), strip.hi.min(bounds.hi.y));
            hits.push(Self { net: net.clone(), eastward: 2 * edge + u32::from(way < 0.0), height });
        }
        Some(())
    }

    fn halve(&mut self, x: f64) -> Option<()> {
        let mut hits = Vec::new();
        for half in self.net.split(0.5) {
            Self::collect(&half, self.eastward / 2, x, 0, &mut hits)?;
        }
        hits.pop().map(|hit| *self = hit)
    }

    fn order(&mut self, other: &mut Self, x: f64) -> Option<Ordering> {
        for _ in 0..2 * HALVINGS {
            if !self.height.meets(other.height) {
                return self.height.compare(other.height);
            }
            let width = |hit: &Self| hit.height.hi - hit.height.lo;
            let wider = if width(self) > width(other) { &mut *self } else { &mut *other };
            wider.halve(x)?;
        }
        None
    }

    /// The highest of some, or the lowest. The likeliest is tried first, so that few need halving.
    fn extreme(mut hits: Vec<Self>, wanted: Ordering, x: f64) -> Option<Self> {
        hits.sort_by(|a, b| a.height.midpoint().total_cmp(&b.height.midpoint()));
        if wanted.is_lt() {
            hits.reverse();
        }
        let mut best = hits.pop()?;
        for mut hit in hits.into_iter().rev() {
            if hit.order(&mut best, x)? == wanted {
                best = hit;
            }
        }
        Some(best)
    }
}

impl PlaneGraph<'_> {
    pub fn faces(&self, index: &PartIndex, work: &Work) -> Result<Option<Faces>> {
        let Some(mut cycles) = self.cycles() else { return Ok(None) };
        let mut components = Partition::new(self.vertices.len());
        self.leaders().for_each(|(_, edge)| components.join(edge.ends[0] as usize, edge.ends[1] as usize));
        let (components, count) = components.numbered();
        let of = |edge: u32| components[self.edges[edge as usize].ends[0] as usize];
        let groups = Groups::new(count, index.parts.iter().map(|&[edge, _]| of(edge)));
        let used: Vec<usize> = (0..count).filter(|&component| !groups.of(component).is_empty()).collect();
        let top = index.boxes.boxes.iter().map(|bounds| bounds.hi.y).fold(f64::NEG_INFINITY, f64::max);
        let top = if used.len() == 1 { f64::NEG_INFINITY } else { top };
        let nesting = |group: &[usize]| {
            let own: SmallVec<[u32; 64]> = group.iter().flat_map(|&own| groups.of(own)).copied().collect();
            let is_other = |edge: u32| group.binary_search(&(of(edge) as usize)).is_err();
            SHARES.iter().find_map(|&share| self.nesting(index, &own, is_other, share, top))
        };
        // A ray may end on the outside of a neighbour, whose own ray comes back, as from a pocket. Such
        // components send one ray together, until each is tied to the boundary of its face or to the outside.
        let (mut pending, mut links, mut joins) = (Vec::<Vec<usize>>::new(), Vec::new(), Vec::new());
        let (outside, mut outer_cycles) = (2 * self.edges.len(), vec![usize::MAX; count]);
        loop {
            let (is_first, first) = (links.is_empty(), joins.len());
            let group = |place: usize| if is_first { &used[place..=place] } else { &pending[place][..] };
            let size = if is_first { used.len() } else { pending.len() };
            let chunk =
                |range: std::ops::Range<usize>| Ok(range.map(group).map(nesting).collect::<Option<Vec<_>>>());
            for found in work.map_chunks(size, 2000.0 * size as f64, chunk)? {
                let Some(found) = found else { return Ok(None) };
                joins.extend(found);
            }
            for &(own, _) in &joins[first..] {
                outer_cycles[of(own / 2) as usize] = cycles.first(own as usize);
            }
            for &(own, around) in &joins[first..] {
                let neighbour =
                    around.filter(|&half| outer_cycles[of(half / 2) as usize] == cycles.first(half as usize));
                links.push((of(own / 2) as usize, neighbour.map(|half| of(half / 2) as usize)));
            }
            pending = unanchored(count, &links);
            if pending.is_empty() {
                break;
            }
        }
        for (own, around) in joins {
            cycles.join(own as usize, around.map_or(outside, |half| half as usize));
        }
        let (left, count) = cycles.numbered();
        Ok(Some(Faces { outside: left[outside], left, count }))
    }

    /// Joins the half-edges that follow each other around a face. The last element is for the outside.
    fn cycles(&self) -> Option<Partition> {
        let halves: Vec<u32> =
            self.leaders().flat_map(|(index, _)| [0, 1].map(|side| 2 * index as u32 + side)).collect();
        let start = |half: &u32| self.edges[*half as usize / 2].ends[*half as usize % 2];
        let leaving = Groups::new(self.vertices.len(), halves.iter().map(start));
        let mut cycles = Partition::new(2 * self.edges.len() + 1);
        for vertex in 0..self.vertices.len() {
            let mut around: SmallVec<[u32; 8]> =
                leaving.of(vertex).iter().map(|&place| halves[place as usize]).collect();
            if around.len() > 2 {
                self.sort_around(&mut around)?;
            }
            for (i, &half) in around.iter().enumerate() {
                cycles.join(half as usize, around[(i + 1) % around.len()] as usize ^ 1);
            }
        }
        Some(cycles)
    }

    /// Counter-clockwise.
    fn sort_around(&self, halves: &mut [u32]) -> Option<()> {
        let mut all =
            halves.iter().map(|&half| Departure::new(self, half)).collect::<Option<SmallVec<[_; 8]>>>()?;
        all.sort_by(|a, b| a.angle.total_cmp(&b.angle));
        let is_close =
            |a: &Departure, b: &Departure, turn: f64| b.angle + turn - a.angle <= a.doubt + b.doubt;
        for last in 1..all.len() {
            let mut i = last;
            while i > 0 && is_close(&all[i - 1], &all[i], 0.0) && all[i - 1].order(&all[i])?.is_gt() {
                all.swap(i - 1, i);
                i -= 1;
            }
        }
        for (i, own) in all.iter().enumerate() {
            let (next, turn) = all.get(i + 1).map_or((&all[0], 4.0), |next| (next, 0.0));
            if is_close(own, next, turn) && own.order(next)?.is_gt() {
                return None;
            }
        }
        halves.iter_mut().zip(all).for_each(|(half, own)| *half = own.half);
        Some(())
    }

    /// A half-edge of a component with its outside to the left, and one of another component with the same
    /// face, unless the ray passes `top` first. `own` has the places of its parts in the index.
    fn nesting(
        &self,
        index: &PartIndex,
        own: &[u32],
        is_other: impl Fn(u32) -> bool,
        share: f64,
        top: f64,
    ) -> Option<(u32, Option<u32>)> {
        let net = |place: usize| &self.parts[index.parts[place][1] as usize].net;
        let own = own.iter().map(|&place| place as usize);
        let widest = own.clone().map(net).max_by(|a, b| a.chord().x.abs().total_cmp(&b.chord().x.abs()))?;
        let x = widest.points[0].x + share * widest.chord().x;
        let hits_of = |places: &mut dyn Iterator<Item = usize>| {
            let mut hits = Vec::new();
            for place in places
                .filter(|&place| (index.boxes.boxes[place].lo.x..=index.boxes.boxes[place].hi.x).contains(&x))
            {
                Hit::collect(net(place), index.parts[place][0], x, HALVINGS, &mut hits)?;
            }
            Some(hits)
        };
        let mut highest = Hit::extreme(hits_of(&mut own.clone())?, Ordering::Greater, x)?;
        let (mut length, mut near) = (widest.chord().size(), Vec::new());
        if index.is_crowded() {
            // A long or a thick ray would meet too many.
            length /= index.parts.len() as f64;
            while !highest.net.is_line()
                && highest.height.hi - highest.height.lo > length
                && highest.halve(x).is_some()
            {}
        }
        while highest.height.lo <= top {
            let end = highest.height.hi + length;
            let ray = Rectangle {
                lo: Vector::new(x, highest.height.lo),
                hi: Vector::new(x, end.min(top).max(highest.height.lo)),
            };
            index.search(
                (&Net::exact(&[ray.lo, ray.hi].map(Vector::to_array), None), 0.0),
                &ray,
                0,
                &mut near,
            );
            let mut above = Vec::new();
            for mut hit in
                hits_of(&mut near.iter().copied().filter(|&place| is_other(index.parts[place][0])))?
            {
                if hit.order(&mut highest, x)?.is_gt() {
                    above.push(hit);
                }
            }
            // A hit beyond the end of the ray may have a lower one that was not looked at.
            if !above.is_empty() {
                let lowest = Hit::extreme(above, Ordering::Less, x)?;
                if lowest.height.hi <= end || end > top {
                    return Some((highest.eastward, Some(lowest.eastward ^ 1)));
                }
            } else if end > top {
                break;
            }
            length = 4.0 * length + TINY;
        }
        Some((highest.eastward, None))
    }
}
