//! Polylines that are proved isotopic to the curve, in any dimension.
//!
//! Sliding each strand straight onto its segment is an isotopy if no two strands can meet on the
//! way. Strands of one edge cannot, being monotone; nor can two whose boxes or hulls are apart; nor
//! two that leave a vertex in opposite directions of an axis.
//!
//! Other branches at a vertex may be tangent, and never come apart. There the first strands are
//! cut so that none ends in the box of another, and those boxes are cleared of everything else.
//! Shrinking the curve towards the vertex inside them, Alexander's trick, then straightens them.

use smallvec::SmallVec;

use super::course::{Course, Exit};
use super::number::{Number, Vector, rough_distance};
use super::strand::{Node, Strand, split, unweighted};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;
use crate::filter::BoxTree;
use crate::topology::Topology;

/// The input: each edge with its course, cut where it leaves the characteristic box.
pub(super) struct Layout<'a> {
    pub graph: &'a Topology,
    pub courses: Vec<Course>,
    pub exits: Vec<[Option<Exit>; 2]>,
}

/// The coordinates of all vertices, and of each polyline.
pub(super) struct Sketch {
    pub dimension: usize,
    pub vertices: Vec<Real>,
    pub polylines: Vec<Vec<Real>>,
}

/// Why the arithmetic gave up: a point near which it is too coarse.
pub(super) struct Blur(pub Vec<f64>);

enum Stop {
    Blur(Blur),
    Error(crate::Error),
}

impl From<crate::Error> for Stop {
    fn from(error: crate::Error) -> Self {
        Self::Error(error)
    }
}

type Step<T = ()> = std::result::Result<T, Stop>;

struct Refiner<'a, T> {
    strands: Vec<Strand<T>>,
    /// For each strand that was cut, the first of its two parts.
    parts: Vec<Option<usize>>,
    /// For each strand, how many cuts made it.
    depths: Vec<i64>,
    /// For each edge, the axes along which it is known to move, and whether upward.
    headings: Vec<SmallVec<[(usize, bool); 3]>>,
    /// For each vertex, its edges and which end of each it is.
    leaving: Vec<SmallVec<[(usize, usize); 4]>>,
    /// For each vertex, whether two of its edges may leave into the same orthant.
    is_crowded: Vec<bool>,
    bits: i64,
    work: &'a Work<'a>,
}

pub(super) fn sketch<T: Number>(
    layout: &Layout,
    tolerance: f64,
    bits: i64,
    work: &Work,
) -> Result<std::result::Result<Sketch, Blur>> {
    match try_sketch::<T>(layout, tolerance, bits, work) {
        Ok(sketch) => Ok(Ok(sketch)),
        Err(Stop::Blur(blur)) => Ok(Err(blur)),
        Err(Stop::Error(error)) => Err(error),
    }
}

fn blur<T: Number>(node: &Node<T>) -> Stop {
    Stop::Blur(Blur(node.point.iter().map(|x| x.to_interval().midpoint()).collect()))
}

fn try_sketch<T: Number>(layout: &Layout, tolerance: f64, bits: i64, work: &Work) -> Step<Sketch> {
    let (graph, dimension) = (layout.graph, layout.graph.dimension());
    let mut vertices: Vec<Node<T>> = Vec::new();
    for vertex in graph.vertices() {
        let both = (0..dimension)
            .map(|axis| T::from_vertex(vertex.point(), axis, bits, work))
            .collect::<Result<Vector<_>>>()?;
        let node = Node {
            spot: both.iter().map(|[x, y]| x.union(y)).collect(),
            point: both.into_iter().map(|[_, y]| y).collect(),
        };
        if !node.spot.iter().all(|x| x.to_interval().is_finite()) {
            return Err(blur(&node));
        }
        vertices.push(node);
    }
    let count = graph.edges().len();
    work.afford(count as f64 * BYTES_PER_STRAND, "storing the polylines")?;
    let strands =
        work.map(count, 3000.0 * count as f64, |edge| whole_edge(layout, edge, &vertices, bits, work))?;
    // Face 0 is named by the box's lower left corner, so an end on the left side must clear it.
    for (strand, exits) in strands.iter().zip(&layout.exits).filter(|_| dimension == 2) {
        for (node, _) in strand
            .nodes
            .iter()
            .zip(exits)
            .filter(|(_, exit)| exit.as_ref().is_some_and(|exit| (exit.axis, exit.side) == (0, 0)))
        {
            if !T::from_real(&graph.characteristic_box()[1][0], bits, work)?.is_below(&node.point[1]) {
                return Err(blur(node));
            }
        }
    }
    let mut refiner = Refiner::new(strands, vertices.len(), bits, work)?;
    for (index, node) in
        vertices.iter().enumerate().filter(|(index, _)| graph.vertices()[*index].degree() == 0)
    {
        refiner.add(Strand::new(count + index, Vec::new(), [node.clone(), node.clone()], [None; 2]), 0)?;
    }
    let roots = refiner.strands.len();
    // A new node may stick out of its strand's hull by a rounding error, so the last round cuts nothing.
    loop {
        let before = refiner.strands.len();
        refiner.meet_tolerance(tolerance)?;
        refiner.separate(roots)?;
        if refiner.strands.len() == before {
            break;
        }
    }
    let polyline = |edge: usize| {
        let leaves = refiner.leaves(edge..edge + 1);
        let nodes = [&refiner.strands[edge].nodes[0]]
            .into_iter()
            .chain(leaves.iter().map(|&leaf| &refiner.strands[leaf].nodes[1]));
        nodes.flat_map(|node| node.point.iter().map(T::to_real)).collect()
    };
    let vertices = vertices.iter().flat_map(|node| node.point.iter().map(T::to_real)).collect();
    Ok(Sketch { dimension, vertices, polylines: (0..count).map(polyline).collect() })
}

const BYTES_PER_STRAND: f64 = 1000.0;

/// Near zero a strand could be halved for ever. It may be, as far as doubles reach.
const EXPONENT_RANGE: i64 = 1100;

fn whole_edge<T: Number>(
    layout: &Layout,
    edge: usize,
    vertices: &[Node<T>],
    bits: i64,
    work: &Work,
) -> Result<Strand<T>> {
    let (controls, found) = (layout.courses[edge].controls::<T>(bits, work)?, &layout.graph.edges()[edge]);
    let ends = [found.from().vertex(), found.to().vertex()];
    let node = |end: usize| -> Result<Node<T>> {
        if let Some(vertex) = ends[end] {
            return Ok(vertices[vertex].clone());
        }
        let enclosure = unweighted(&controls[end * (controls.len() - 1)]);
        let mut point: Vector<T> = Vector::new();
        for (axis, (x, sides)) in enclosure.iter().zip(layout.graph.characteristic_box()).enumerate() {
            let [lo, hi] = [
                T::from_real(&sides[0], bits, work)?.centre(),
                T::from_real(&sides[1], bits, work)?.centre(),
            ];
            let side =
                layout.exits[edge][end].as_ref().filter(|exit| exit.axis == axis).map(|exit| exit.side);
            let x = x.centre();
            point.push(if side == Some(0) || x.is_below(&lo) {
                lo
            } else if side == Some(1) || hi.is_below(&x) {
                hi
            } else {
                x
            });
        }
        Ok(Node { spot: enclosure.iter().zip(&point).map(|(x, y)| x.union(y)).collect(), point })
    };
    let nodes = [node(0)?, node(1)?];
    Ok(Strand::new(edge, controls, nodes, ends))
}

impl<'a, T: Number> Refiner<'a, T> {
    fn new(strands: Vec<Strand<T>>, vertex_count: usize, bits: i64, work: &'a Work) -> Step<Self> {
        let mut headings = Vec::with_capacity(strands.len());
        let mut leaving: Vec<SmallVec<[(usize, usize); 4]>> = vec![SmallVec::new(); vertex_count];
        for Strand { edge, nodes: [start, end], vertices, .. } in &strands {
            let moving = (0..start.spot.len()).filter(|&axis| start.spot[axis].is_apart(&end.spot[axis]));
            let heading: SmallVec<[_; 3]> =
                moving.map(|axis| (axis, start.spot[axis].is_below(&end.spot[axis]))).collect();
            if heading.is_empty() {
                return Err(blur(start));
            }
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
        Ok(Self {
            parts: vec![None; strands.len()],
            depths: vec![0; strands.len()],
            strands,
            headings,
            leaving,
            is_crowded,
            bits,
            work,
        })
    }

    fn add(&mut self, strand: Strand<T>, depth: i64) -> Step {
        if self.strands.len().is_multiple_of(64) {
            let bytes = BYTES_PER_STRAND
                + (3 * strand.controls.len() * strand.nodes[0].spot.len()) as f64
                    * (16.0 + self.bits as f64 / 8.0);
            self.work
                .afford(self.strands.len() as f64 * bytes, "storing the polylines")
                .and_then(|()| self.work.check())?;
        }
        self.strands.push(strand);
        self.parts.push(None);
        self.depths.push(depth);
        Ok(())
    }

    /// The strands that were not cut, in order.
    fn leaves(&self, roots: std::ops::Range<usize>) -> Vec<usize> {
        let (mut leaves, mut pending): (Vec<usize>, Vec<usize>) = (Vec::new(), roots.rev().collect());
        while let Some(index) = pending.pop() {
            match self.parts[index] {
                Some(first) => pending.extend([first + 1, first]),
                None => leaves.push(index),
            }
        }
        leaves
    }

    fn cut(&mut self, index: usize, share: &T) -> Step {
        let (strand, depth) = (&mut self.strands[index], self.depths[index] + 1);
        if strand.controls.is_empty() || depth > self.bits + EXPONENT_RANGE {
            return Err(blur(&strand.nodes[0]));
        }
        let (left, right) = split(std::mem::take(&mut strand.controls), share);
        let (node, edge, [start, end]) = (strand.node_at(&right[0]), strand.edge, strand.nodes.clone());
        let moves = |from: &Node<T>| {
            self.headings[edge].iter().any(|&(axis, _)| from.spot[axis].is_apart(&node.spot[axis]))
        };
        if !moves(&start) || !moves(&end) {
            return Err(blur(&start));
        }
        let vertices = strand.vertices;
        strand.inner = None;
        self.parts[index] = Some(self.strands.len());
        self.add(Strand::new(edge, left, [start, node.clone()], [vertices[0], None]), depth)?;
        self.add(Strand::new(edge, right, [node, end], [None, vertices[1]]), depth)
    }

    fn is_boxed(&self, strand: &Strand<T>) -> bool {
        strand.vertices.iter().flatten().any(|&vertex| self.is_crowded[vertex])
    }

    fn meet_tolerance(&mut self, tolerance: f64) -> Step {
        let mut index = 0;
        while let Some(strand) = self.strands.get(index) {
            let is_whole = strand.vertices.iter().all(Option::is_some) && self.is_boxed(strand);
            if self.parts[index].is_none() && !strand.controls.is_empty() {
                let deviation = if tolerance.is_finite() { strand.deviation() } else { 0.0 };
                if strand.node_error() > tolerance / 4.0 {
                    return Err(blur(&strand.nodes[0]));
                }
                if is_whole || deviation > tolerance {
                    // The deviation falls with the square of the length, so aim at equal parts.
                    let count = (1.05 * (deviation / tolerance).sqrt()).ceil();
                    let share =
                        if (3.0..12.0).contains(&count) { (count / 2.0).floor() / count } else { 0.5 };
                    self.cut(index, &T::double(share))?;
                }
            }
            index += 1;
        }
        Ok(())
    }

    fn separate(&mut self, roots: usize) -> Step {
        let leaves = self.leaves(0..roots);
        let boxes: Vec<_> = leaves.iter().map(|&leaf| self.strands[leaf].bounds()).collect();
        let tree = BoxTree::new(boxes.iter().copied().zip(0..), self.work)?;
        let (mut near, mut pending) = (Vec::new(), Vec::new());
        for (position, &leaf) in leaves.iter().enumerate() {
            tree.search(&boxes[position], position + 1, &mut near);
            pending.extend(
                near.iter()
                    .map(|&other| [leaf, leaves[other]])
                    .filter(|&[a, b]| self.strands[a].edge != self.strands[b].edge),
            );
            while let Some([a, b]) = pending.pop() {
                self.work.check()?;
                match (self.parts[a], self.parts[b]) {
                    (Some(first), _) => pending.extend([[first, b], [first + 1, b]]),
                    (_, Some(first)) => pending.extend([[a, first], [a, first + 1]]),
                    _ if self.settle([a, b])? => {}
                    _ => pending.push([a, b]),
                }
            }
        }
        Ok(())
    }

    /// True if two strands are proved to stay apart; otherwise it cuts one.
    fn settle(&mut self, pair: [usize; 2]) -> Step<bool> {
        let [a, b] = pair.map(|index| &self.strands[index]);
        let shared = [[0, 0], [0, 1], [1, 0], [1, 1]]
            .into_iter()
            .find(|&[i, j]| a.vertices[i].is_some() && a.vertices[i] == b.vertices[j]);
        let size = |strand: &Strand<T>| rough_distance(&strand.nodes[0].point, &strand.nodes[1].point);
        let larger = usize::from(size(a).is_below(&size(b)));
        let Some(ends) = shared else {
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
            return self.cut(pair[larger], &T::double(0.5)).map(|()| false);
        };
        if a.box_misses(&b.nodes[1 - ends[1]..][..1]) && b.box_misses(&a.nodes[1 - ends[0]..][..1]) {
            return Ok(true);
        }
        let share = self.level_with(
            &self.strands[pair[larger]],
            ends[larger],
            &self.strands[pair[1 - larger]],
            ends[1 - larger],
        )?;
        self.cut(pair[larger], &share).map(|()| false)
    }

    /// True if no first strand at a vertex ends in the box of another; otherwise it cuts one.
    fn is_level(&mut self, vertex: usize) -> Step<bool> {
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
    fn level_with(&self, long: &Strand<T>, end: usize, short: &Strand<T>, short_end: usize) -> Step<T> {
        let (vertex, tip) = (&long.nodes[end], &short.nodes[1 - short_end]);
        let (radius, half) = (rough_distance(&vertex.point, &tip.point), T::double(0.5));
        let mut range = [0.0, 1.0].map(|share| T::from_ball(share.into(), self.bits));
        let (mut controls, mut successes) = (long.controls.clone(), 0);
        for _ in 0..self.bits {
            let share = range[0].towards(&range[1], &half, &half).centre();
            let (left, right) = split(controls, &half);
            let node = long.node_at(&right[0]);
            let part = Strand::new(long.edge, Vec::new(), [vertex.clone(), node.clone()], [None; 2]);
            let is_level =
                part.box_misses(std::slice::from_ref(tip)) && short.box_misses(std::slice::from_ref(&node));
            // Going on a little leaves room for further branches.
            successes = if is_level { successes + 1 } else { 0 };
            if successes == 4 {
                return Ok(share);
            }
            let goes_right = rough_distance(&vertex.point, &node.point).is_below(&radius) == (end == 0);
            range[usize::from(!goes_right)] = share;
            controls = if goes_right { right } else { left };
            self.work.check()?;
        }
        Err(blur(vertex))
    }
}
