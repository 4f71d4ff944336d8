//! Polylines that are proved isotopic to the curve, in any dimension.
//!
//! Sliding each subarc straight onto its segment is an isotopy if no two subarcs can meet on the
//! way. Subarcs of one edge cannot, being monotone; nor can two whose boxes or hulls are apart; nor
//! two that leave a vertex in opposite directions of an axis.
//!
//! Other branches at a vertex may be tangent, and never come apart. There the first subarcs are
//! cut so that none ends in the box of another, and those boxes are cleared of everything else.
//! Shrinking the curve towards the vertex inside them, Alexander's trick, then straightens them.

use std::ops::Range;

use smallvec::SmallVec;

use super::chord::{ChordedArc, PolylinePoint};
use super::effort::{Attempt, Blur, EXPONENT_RANGE, Effort, Interruption};
use super::forecast::Forecast;
use crate::algebra::Real;
use crate::bezier::{Number, rough_distance};
use crate::collections::BoxTree;
use crate::context::{Bulk, Work};
use crate::error::{Result, ensure};

/// What is left of a subarc at a crowded vertex when halving it is too slow.
const STEEP_SHARE: f64 = 1.0 / 256.0;

/// After this many cuts for the sake of one subarc, its edge's points are forecast.
const CUTS_BEFORE_FORECAST: usize = 1024;

fn blur<T: Number>(node: &PolylinePoint<T>) -> Interruption {
    Interruption::Blur(Blur::at(node, Vec::new()))
}

pub(super) struct Refiner<'a, T: Number + 'static> {
    subarcs: Bulk<'a, Vec<ChordedArc<T>>>,
    /// For each subarc that was cut, the first of its two parts.
    parts: Vec<Option<usize>>,
    /// For each subarc, how many cuts made it.
    depths: Vec<i64>,
    /// For each edge, the axes along which it is known to move, and whether upward.
    headings: Vec<SmallVec<[(usize, bool); 3]>>,
    /// For each vertex, its edges and which end of each it is.
    leaving: Vec<SmallVec<[(usize, usize); 4]>>,
    /// For each vertex, whether two of its edges may leave into the same orthant.
    is_crowded: Vec<bool>,
    /// For each edge and vertex, whether this attempt has given up on it.
    is_blurred: Vec<bool>,
    blur: Blur,
    /// The number of subarcs at which all points are forecast next.
    next_forecast: usize,
    effort: &'a Effort,
    work: &'a Work<'a>,
}

impl<'a, T: Number + 'static> Refiner<'a, T> {
    /// From one subarc for each edge, and one node for each vertex.
    pub fn new(
        subarcs: Bulk<'a, Vec<ChordedArc<T>>>,
        vertices: &[PolylinePoint<T>],
        effort: &'a Effort,
        work: &'a Work,
    ) -> Attempt<Self> {
        let mut headings = Vec::with_capacity(subarcs.len());
        let mut leaving: Vec<SmallVec<[(usize, usize); 4]>> = vec![SmallVec::new(); vertices.len()];
        for ChordedArc { edge, nodes: [start, end], vertices, .. } in subarcs.iter() {
            if edge % 4096 == 4095 {
                work.check()?;
            }
            let moving = (0..start.enclosure.len())
                .filter(|&axis| start.enclosure[axis].is_apart(&end.enclosure[axis]));
            let heading: SmallVec<[_; 3]> =
                moving.map(|axis| (axis, start.enclosure[axis].is_below(&end.enclosure[axis]))).collect();
            headings.push(heading);
            vertices
                .iter()
                .enumerate()
                .filter_map(|(end, vertex)| Some((end, (*vertex)?)))
                .for_each(|(end, vertex)| leaving[vertex].push((*edge, end)));
        }
        let are_opposite = |&(a, a_end): &(usize, usize), &(b, b_end): &(usize, usize)| {
            headings[a].iter().any(|&(axis, is_up)| headings[b].contains(&(axis, is_up != (a_end == b_end))))
        };
        let is_crowded = leaving
            .iter()
            .map(|all| (0..all.len()).any(|j| all[..j].iter().any(|other| !are_opposite(other, &all[j]))))
            .collect();
        let count = subarcs.len();
        let mut refiner = Self {
            parts: vec![None; count],
            depths: vec![0; count],
            subarcs,
            headings,
            leaving,
            is_crowded,
            is_blurred: vec![false; effort.is_fine.len()],
            blur: Blur::default(),
            next_forecast: 2 * count + 4 * CUTS_BEFORE_FORECAST,
            effort,
            work,
        };
        for edge in 0..count {
            if refiner.headings[edge].is_empty() {
                refiner.give_up(&[edge], blur(&refiner.subarcs[edge].nodes[0]))?;
            }
        }
        for (index, node) in vertices.iter().enumerate() {
            if refiner.leaving[index].is_empty() {
                let ends = [node.clone(), node.clone()];
                refiner.add(ChordedArc::straight(count + index, ends), 0)?;
            }
        }
        Ok(refiner)
    }

    /// Cuts the subarcs until their segments are within the tolerance, and isotopic to the curve.
    pub fn refine(&mut self, tolerance: f64) -> Attempt {
        // A new node may stick out of its subarc's hull by a rounding error, so the last round cuts nothing.
        let mut fresh = 0;
        while fresh < self.subarcs.len() {
            self.meet_tolerance(tolerance, fresh)?;
            let next = self.subarcs.len();
            self.separate(tolerance, fresh)?;
            fresh = next;
        }
        if self.blur.coarse.is_empty() {
            Ok(())
        } else {
            Err(Interruption::Blur(std::mem::take(&mut self.blur)))
        }
    }

    /// The coordinates of each edge's polyline.
    pub fn into_polylines(mut self) -> Result<Vec<Vec<Real>>> {
        let count = self.headings.len();
        let mut polylines = Bulk::new(Vec::with_capacity(count), count, self.work);
        let mut unchecked = 0;
        for edge in 0..count {
            let polyline: Vec<Real> = self.nodes(edge).flat_map(|node| &node.point).map(T::to_real).collect();
            unchecked += polyline.len();
            if unchecked > 4096 {
                (unchecked, ()) = (0, self.work.check()?);
            }
            polylines.push(polyline);
        }
        // Freeing takes long too, so it must notice a time limit.
        while !self.subarcs.is_empty() {
            self.work.check()?;
            let rest = self.subarcs.len().saturating_sub(4096);
            self.subarcs.truncate(rest);
        }
        Ok(polylines.into_inner())
    }

    /// The nodes of an edge, in order.
    fn nodes(&self, edge: usize) -> impl Iterator<Item = &PolylinePoint<T>> {
        let mut pending: SmallVec<[usize; 8]> = smallvec::smallvec![edge];
        let ends = std::iter::from_fn(move || {
            let mut index = pending.pop()?;
            while let Some(first) = self.parts[index] {
                pending.push(first + 1);
                index = first;
            }
            Some(&self.subarcs[index].nodes[1])
        });
        [&self.subarcs[edge].nodes[0]].into_iter().chain(ends)
    }

    /// Leaves some edges or isolated points to a finer attempt, along with the edges that they touch.
    /// This attempt goes on, so that one more is enough however many such places a curve has.
    fn give_up(&mut self, elements: &[usize], cause: Interruption) -> Attempt {
        let Interruption::Blur(Blur { place, .. }) = cause else { return Err(cause) };
        let edges = elements.iter().filter(|&&element| element < self.headings.len());
        let vertices = edges.flat_map(|&edge| self.subarcs[edge].vertices).flatten();
        let around = vertices.flat_map(|vertex| &self.leaving[vertex]).map(|(edge, _)| edge);
        let known = self.blur.coarse.len();
        self.blur
            .coarse
            .extend(elements.iter().chain(around).filter(|&&element| !self.effort.is_fine[element]));
        self.blur.place = place;
        if self.blur.coarse.len() == known {
            return Err(Interruption::Blur(std::mem::take(&mut self.blur)));
        }
        elements.iter().for_each(|&element| self.is_blurred[element] = true);
        Ok(())
    }

    /// Fails unless so many points are within the limit, and their subarcs within the memory budget.
    fn allow(&self, points: f64, typical: &ChordedArc<T>) -> Result<()> {
        let limit = self.effort.max_points;
        ensure!(
            points <= limit as f64,
            Limit,
            "the polylines need more than the limit of {limit} points, to meet the tolerance or to keep close \
             edges apart; they are dense near {:?}",
            Blur::at(&typical.nodes[0], Vec::new()).place
        );
        let bytes = typical.bytes(self.effort.bits_for(typical.edge));
        // An edge has two points, and each cut adds one point and two subarcs.
        let subarcs = (2.0 * points - 3.0 * self.headings.len() as f64).max(0.0);
        self.work.afford(subarcs * bytes, "storing the polylines")
    }

    /// Fails now if the points of some edges are going to pass a limit. `tree` has the subarcs to keep apart.
    fn look_ahead(&self, edges: Range<usize>, tolerance: f64, tree: Option<&BoxTree>) -> Result<()> {
        let Self { subarcs, parts, is_blurred, effort, work, .. } = self;
        let forecast = Forecast { subarcs, parts, is_blurred, tolerance, tree, effort, work };
        forecast.points(edges)?.map_or(Ok(()), |(points, typical)| self.allow(points, &subarcs[typical]))
    }

    /// Looks ahead on all edges whenever the subarcs have doubled.
    fn keep_watch(&mut self, tolerance: f64, tree: Option<&BoxTree>) -> Result<()> {
        if self.subarcs.len() < self.next_forecast {
            return Ok(());
        }
        self.next_forecast = 2 * self.subarcs.len();
        self.look_ahead(0..self.headings.len(), tolerance, tree)
    }

    fn add(&mut self, subarc: ChordedArc<T>, depth: i64) -> Attempt {
        if self.subarcs.len().is_multiple_of(64) {
            self.allow((self.subarcs.len() + 3 * self.headings.len()) as f64 / 2.0, &subarc)?;
            self.work.check()?;
        }
        self.subarcs.push(subarc);
        self.parts.push(None);
        self.depths.push(depth);
        Ok(())
    }

    fn cut(&mut self, index: usize, share: &T) -> Attempt {
        let (subarc, depth) = (&mut self.subarcs[index], self.depths[index] + 1);
        if subarc.geometry.is_empty() || depth > self.effort.bits_for(subarc.edge) + EXPONENT_RANGE {
            return Err(blur(&subarc.nodes[0]));
        }
        let [left, right] = std::mem::take(&mut subarc.geometry).split(share, self.work)?;
        let node = subarc.node_at(&right.end(0), self.effort.in_doubles);
        let (edge, [start, end]) = (subarc.edge, subarc.nodes.clone());
        let moves = |from: &PolylinePoint<T>| {
            self.headings[edge].iter().any(|&(axis, _)| from.enclosure[axis].is_apart(&node.enclosure[axis]))
        };
        if !moves(&start) || !moves(&end) {
            return Err(blur(&start));
        }
        let vertices = subarc.vertices;
        subarc.inner = None;
        self.parts[index] = Some(self.subarcs.len());
        self.add(ChordedArc::new(edge, left, [start, node.clone()], [vertices[0], None], self.work)?, depth)?;
        self.add(ChordedArc::new(edge, right, [node, end], [None, vertices[1]], self.work)?, depth)
    }

    fn is_boxed(&self, subarc: &ChordedArc<T>) -> bool {
        subarc.vertices.iter().flatten().any(|&vertex| self.is_crowded[vertex])
    }

    /// For the subarcs from `index` on.
    fn meet_tolerance(&mut self, tolerance: f64, mut index: usize) -> Attempt {
        while let Some(ChordedArc { edge, geometry, .. }) = self.subarcs.get(index) {
            let edge = *edge;
            if !geometry.is_empty() && !self.is_blurred[edge] {
                self.cut_if_far(index, tolerance).or_else(|cause| self.give_up(&[edge], cause))?;
            }
            index += 1;
            if index.is_multiple_of(256) {
                self.work.check().and_then(|()| self.keep_watch(tolerance, None))?;
            }
        }
        Ok(())
    }

    fn cut_if_far(&mut self, index: usize, tolerance: f64) -> Attempt {
        let subarc = &self.subarcs[index];
        if subarc.node_error() > tolerance / 4.0 {
            return Err(blur(&subarc.nodes[0]));
        }
        let deviation = if tolerance.is_finite() { subarc.deviation() } else { 0.0 };
        let is_whole = subarc.vertices.iter().all(Option::is_some) && self.is_boxed(subarc);
        if !is_whole && deviation <= tolerance {
            return Ok(());
        }
        // The deviation falls with the square of the length, so aim at equal parts.
        let count = (1.05 * (deviation / tolerance).sqrt()).ceil();
        let share = if (3.0..12.0).contains(&count) { (count / 2.0).floor() / count } else { 0.5 };
        self.cut(index, &T::double(share))
    }

    /// Settles the pairs of subarcs of which at least one is from `fresh` on.
    fn separate(&mut self, tolerance: f64, fresh: usize) -> Attempt {
        let leaves: Vec<usize> =
            (0..self.subarcs.len()).filter(|&index| self.parts[index].is_none()).collect();
        let recent = &leaves[leaves.partition_point(|&leaf| leaf < fresh)..];
        let tree = BoxTree::new(recent.iter().map(|&leaf| (self.subarcs[leaf].bounds(), leaf)), self.work)?;
        let (mut near, mut pending) = (Vec::new(), Vec::new());
        let mut is_forecast = vec![false; self.headings.len()];
        for (count, leaf) in leaves.into_iter().enumerate() {
            if count.is_multiple_of(256) {
                self.work.check()?;
            }
            let (before_leaf, edge) = (self.subarcs.len(), self.subarcs[leaf].edge);
            tree.search(&self.subarcs[leaf].bounds(), leaf + 1, &mut near);
            for &other in near.iter().rev() {
                let (before_pair, edges) = (self.subarcs.len(), [edge, self.subarcs[other].edge]);
                pending.clear();
                pending.extend((edges[0] != edges[1]).then_some([leaf, other]));
                while let Some(pair) =
                    pending.pop().filter(|_| !edges.iter().any(|&edge| self.is_blurred[edge]))
                {
                    self.work.check().and_then(|()| self.keep_watch(tolerance, Some(&tree)))?;
                    let is_dense = self.subarcs.len() > before_leaf + 2 * CUTS_BEFORE_FORECAST;
                    if is_dense && is_forecast.get(edge) == Some(&false) {
                        is_forecast[edge] = true;
                        self.look_ahead(edge..edge + 1, tolerance, Some(&tree))?;
                    }
                    let cuts = (self.subarcs.len() - before_pair) / 2;
                    self.visit(pair, cuts, &mut pending).or_else(|cause| self.give_up(&edges, cause))?;
                }
            }
        }
        Ok(())
    }

    /// Settles a pair, or puts what is left of it on `pending`. `cuts` were made for its ancestors so far.
    fn visit(&mut self, [a, b]: [usize; 2], cuts: usize, pending: &mut Vec<[usize; 2]>) -> Attempt {
        match (self.parts[a], self.parts[b]) {
            (None, None) if self.is_crawling([a, b], cuts) => return Err(blur(&self.subarcs[a].nodes[0])),
            (None, None) => pending.extend((!self.settle([a, b])?).then_some([a, b])),
            // Their parts are fresh, and the next round sees any that stick out of these boxes.
            _ if self.subarcs[a].box_misses(&self.subarcs[b].nodes) => {}
            (Some(first), _) => pending.extend([[first, b], [first + 1, b]]),
            (_, Some(first)) => pending.extend([[a, first], [a, first + 1]]),
        }
        Ok(())
    }

    /// Where a gap is about as wide as the errors, hulls fail and only boxes as small as the gap succeed. That
    /// shows in far more cuts than halving towards one point would take, on subarcs that no longer bend.
    fn is_crawling(&self, pair: [usize; 2], cuts: usize) -> bool {
        let is_exhausted = |index: usize| {
            let subarc = &self.subarcs[index];
            cuts as i64 > 2 * self.effort.bits_for(subarc.edge) + 8 * self.depths[index]
                && subarc.vertices == [None; 2]
                && subarc.is_flat_within_error()
        };
        cuts.is_multiple_of(8) && pair.into_iter().all(is_exhausted)
    }

    /// True if two subarcs are proved to stay apart; otherwise it cuts one.
    fn settle(&mut self, pair: [usize; 2]) -> Attempt<bool> {
        let [a, b] = pair.map(|index| &self.subarcs[index]);
        let larger = |subarcs: &[ChordedArc<T>]| {
            usize::from(subarcs[pair[0]].size().is_below(&subarcs[pair[1]].size()))
        };
        let Some(ends) = a.shared_ends(b) else {
            if a.box_misses(&b.nodes) || (!self.is_boxed(a) && !self.is_boxed(b) && a.hull_misses(b)) {
                return Ok(true);
            }
            // Halving a box because a neighbour at its own vertex is shorter would never end.
            let vertices = [a.vertices, b.vertices];
            for vertex in vertices.into_iter().flatten().flatten() {
                if self.is_crowded[vertex] && !self.is_level(vertex)? {
                    return Ok(false);
                }
            }
            let index = pair[larger(&self.subarcs)];
            return self.cut(index, &T::double(self.share_to_clear(index))).map(|()| false);
        };
        if a.box_misses(&b.nodes[1 - ends[1]..][..1]) && b.box_misses(&a.nodes[1 - ends[0]..][..1]) {
            return Ok(true);
        }
        let larger = larger(&self.subarcs);
        let share = self.level_with(
            &self.subarcs[pair[larger]],
            ends[larger],
            &self.subarcs[pair[1 - larger]],
            ends[1 - larger],
        )?;
        self.cut(pair[larger], &share).map(|()| false)
    }

    /// Where to cut a subarc that is in the way. Each cut at a crowded vertex makes all its edges level again,
    /// so a box that has been halved often shrinks faster. Doubles might not resolve so small a part.
    fn share_to_clear(&self, index: usize) -> f64 {
        let subarc = &self.subarcs[index];
        let is_stubborn =
            !self.effort.in_doubles && self.depths[index] >= 6 && self.effort.is_fine[subarc.edge];
        match subarc
            .vertices
            .map(|vertex| is_stubborn && vertex.is_some_and(|vertex| self.is_crowded[vertex]))
        {
            [true, false] => STEEP_SHARE,
            [false, true] => 1.0 - STEEP_SHARE,
            _ => 0.5,
        }
    }

    /// True if no first subarc at a vertex ends in the box of another; otherwise it cuts one.
    fn is_level(&mut self, vertex: usize) -> Attempt<bool> {
        let first = |&(edge, end): &(usize, usize)| {
            std::iter::successors(Some(edge), |&index| self.parts[index].map(|left| left + end))
                .last()
                .unwrap_or(edge)
        };
        let firsts: SmallVec<[usize; 4]> = self.leaving[vertex].iter().map(first).collect();
        for (count, &a) in firsts.iter().enumerate() {
            for &b in &firsts[..count] {
                if !self.settle([a, b])? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// The share of `long` at which it is as far from their common vertex as the tip of `short`.
    fn level_with(
        &self,
        long: &ChordedArc<T>,
        end: usize,
        short: &ChordedArc<T>,
        short_end: usize,
    ) -> Attempt<T> {
        let (vertex, tip) = (&long.nodes[end], &short.nodes[1 - short_end]);
        let (radius, half) = (rough_distance(&vertex.point, &tip.point), T::double(0.5));
        if long.geometry.is_empty() {
            return Err(blur(vertex));
        }
        let bits = self.effort.bits_for(long.edge);
        let mut range = [0.0, 1.0].map(|share| T::from_ball(share.into(), bits));
        let (mut geometry, mut successes) = (long.geometry.clone(), 0);
        for _ in 0..bits {
            let share = range[0].towards(&range[1], &half).centre();
            let [left, right] = geometry.split(&half, self.work)?;
            let node = long.node_at(&right.end(0), self.effort.in_doubles);
            let part = ChordedArc::straight(long.edge, [vertex.clone(), node.clone()]);
            let is_level =
                part.box_misses(std::slice::from_ref(tip)) && short.box_misses(std::slice::from_ref(&node));
            // Going on a little leaves room for further branches.
            successes = if is_level { successes + 1 } else { 0 };
            if successes == 4 {
                return Ok(share);
            }
            let goes_right = rough_distance(&vertex.point, &node.point).is_below(&radius) == (end == 0);
            range[usize::from(!goes_right)] = share;
            geometry = if goes_right { right } else { left };
            self.work.check()?;
        }
        Err(blur(vertex))
    }
}
