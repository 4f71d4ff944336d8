//! Polylines as nodes and segments that can be changed, and changed back.

use smallvec::SmallVec;

use crate::algebra::Real;
use crate::arith::Interval;
use crate::bezier::Coordinates;
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::drawing::isotopy::sketch::Sketch;
use crate::error::Result;
use crate::topology::Topology;

/// A node, a segment, and their share of the tree and of the sketches.
const BYTES_PER_NODE: f64 = 500.0;

/// What a node stands for. Those that come later are less willing to move.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Bend,
    Vertex,
    /// A vertex whose doubles are known to be exact, as the caller's own points are.
    ExactVertex,
    /// Where an unbounded edge leaves the characteristic box.
    Exit,
}

#[derive(Clone)]
pub(super) struct Node {
    pub point: Coordinates<Real>,
    pub role: Role,
    /// None once it has been merged into another node.
    pub segments: SmallVec<[usize; 2]>,
    /// A bound on how far the points that it stands for have moved, in the 1-norm.
    pub drift: f64,
}

impl Node {
    pub fn is_rounded(&self) -> bool {
        self.point.iter().all(|x| x.enclosure().lo == x.enclosure().hi)
    }

    pub fn doubles(&self) -> Coordinates<f64> {
        self.point.iter().map(Real::to_f64).collect()
    }

    /// A unit in the last place of its largest coordinate.
    pub fn unit(&self) -> f64 {
        let size = self.point.iter().map(|x| x.to_f64().abs()).fold(f64::MIN_POSITIVE, f64::max);
        size - size.next_down()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Segment {
    /// Equal for a point.
    pub ends: [usize; 2],
    /// The next part of the segment that it was split from.
    next: Option<usize>,
}

enum Change {
    Node(usize, Node),
    Segment(usize, Segment),
    Split,
}

/// The first nodes are the vertices. Each has a point as its first segment, which follows it through merges.
pub(super) struct Complex {
    pub nodes: Vec<Node>,
    pub segments: Vec<Segment>,
    /// The first segment of each edge, and the end of the last edge's.
    starts: Vec<usize>,
    /// The segments as they began. Their parts stay within `reach` of them.
    tree: BoxTree,
    pub reach: f64,
    journal: Vec<Change>,
}

fn bounds(points: &[&[Real]], margin: f64) -> Bounds {
    let side = |axis: usize| points.iter().map(|point| point[axis].enclosure()).reduce(Interval::hull);
    Bounds::new((0..points[0].len()).filter_map(side).map(|side| side + Interval::new(-margin, margin)))
}

impl Complex {
    pub fn new(graph: &Topology, sketch: &Sketch, reach: f64, work: &Work) -> Result<Self> {
        let count = sketch.polylines.iter().map(Vec::len).sum::<usize>() / sketch.dimension;
        work.afford(count as f64 * BYTES_PER_NODE, "rounding the polylines")?;
        let node =
            |point: &[Real], role| Node { point: point.into(), role, segments: SmallVec::new(), drift: 0.0 };
        let (mut nodes, mut ends) = (Vec::new(), Vec::new());
        for (index, vertex) in graph.vertices().iter().enumerate() {
            let is_exact = vertex.point().enclosures().all(|x| x.lo == x.hi);
            nodes.push(node(sketch.vertex(index), if is_exact { Role::ExactVertex } else { Role::Vertex }));
            ends.push([index; 2]);
        }
        let mut starts = vec![ends.len()];
        for (edge, polyline) in graph.edges().iter().zip(&sketch.polylines) {
            work.check()?;
            let (last, mut previous) = (polyline.len() / sketch.dimension - 1, None);
            for (position, point) in polyline.chunks(sketch.dimension).enumerate() {
                let end = [(0, edge.from()), (last, edge.to())].into_iter().find(|end| end.0 == position);
                let index = end.and_then(|(_, end)| end.vertex()).unwrap_or_else(|| {
                    nodes.push(node(point, if end.is_some() { Role::Exit } else { Role::Bend }));
                    nodes.len() - 1
                });
                ends.extend(previous.replace(index).map(|previous| [previous, index]));
            }
            starts.push(ends.len());
        }
        for (index, &[from, to]) in ends.iter().enumerate() {
            nodes[from].segments.push(index);
            nodes[to].segments.extend((from != to).then_some(index));
        }
        let boxes = ends.iter().map(|ends| bounds(&ends.map(|end| &nodes[end].point[..]), reach));
        let tree = BoxTree::new(boxes.zip(0..), work)?;
        let segments = ends.into_iter().map(|ends| Segment { ends, next: None }).collect();
        Ok(Self { nodes, segments, starts, tree, reach, journal: Vec::new() })
    }

    pub fn point(&self, node: usize) -> &[Real] {
        &self.nodes[node].point
    }

    /// The other end of each of a node's segments that has a length, with that segment.
    pub fn neighbours(&self, node: usize) -> SmallVec<[(usize, usize); 4]> {
        let other = |&segment: &usize| {
            self.segments[segment].ends.into_iter().find(|&end| end != node).map(|end| (end, segment))
        };
        self.nodes[node].segments.iter().filter_map(other).collect()
    }

    fn parts(&self, segment: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(segment), |&part| self.segments[part].next)
    }

    /// At least the segments that meet the box of some points.
    pub fn segments_near(&self, points: &[&[Real]]) -> impl Iterator<Item = usize> {
        let mut found = Vec::new();
        self.tree.search(&bounds(points, 0.0), 0, &mut found);
        found.into_iter().flat_map(|segment| self.parts(segment))
    }

    /// The node that stands for a vertex.
    pub fn vertex_node(&self, vertex: usize) -> usize {
        self.segments[vertex].ends[0]
    }

    /// The nodes along an edge; only one if it has shrunk to a point.
    pub fn edge_nodes(&self, edge: usize) -> Vec<usize> {
        let parts = (self.starts[edge]..self.starts[edge + 1]).flat_map(|segment| self.parts(segment));
        let mut nodes: Vec<usize> = parts.flat_map(|part| self.segments[part].ends).collect();
        nodes.dedup();
        nodes
    }

    fn node_mut(&mut self, node: usize) -> &mut Node {
        self.journal.push(Change::Node(node, self.nodes[node].clone()));
        &mut self.nodes[node]
    }

    fn segment_mut(&mut self, segment: usize) -> &mut Segment {
        self.journal.push(Change::Segment(segment, self.segments[segment]));
        &mut self.segments[segment]
    }

    /// The drift that a node would have at a target.
    pub fn drift_at(&self, node: usize, target: &[Real]) -> f64 {
        let steps = self.point(node).iter().zip(target).map(|(x, y)| (x.enclosure() - y.enclosure()).abs());
        steps.fold(Interval::point(self.nodes[node].drift), |sum, step| sum + step).hi
    }

    pub fn place(&mut self, node: usize, target: &[Real]) {
        let drift = self.drift_at(node, target);
        let own = self.node_mut(node);
        (own.point, own.drift) = (target.into(), drift);
    }

    /// Hands all of a node's segments to another node.
    pub fn merge(&mut self, node: usize, into: usize) {
        let (drift, role) = (self.drift_at(node, self.point(into)), self.nodes[node].role);
        let mut segments = std::mem::take(&mut self.node_mut(node).segments);
        for &segment in &segments {
            let ends = &mut self.segment_mut(segment).ends;
            *ends = ends.map(|end| if end == node { into } else { end });
        }
        let kept = self.node_mut(into);
        segments.retain(|segment| !kept.segments.contains(segment));
        kept.segments.extend(segments);
        (kept.drift, kept.role) = (kept.drift.max(drift), kept.role.max(role));
    }

    /// A new node at a point strictly inside a segment.
    pub fn split(&mut self, segment: usize, point: Coordinates<Real>) -> usize {
        let (Segment { ends: [from, to], next }, node, rest) =
            (self.segments[segment], self.nodes.len(), self.segments.len());
        let drift = self.nodes[from].drift.max(self.nodes[to].drift);
        self.nodes.push(Node { point, role: Role::Bend, segments: [segment, rest].into(), drift });
        self.segments.push(Segment { ends: [node, to], next });
        self.journal.push(Change::Split);
        *self.segment_mut(segment) = Segment { ends: [from, node], next: Some(rest) };
        self.node_mut(to).segments.iter_mut().filter(|own| **own == segment).for_each(|own| *own = rest);
        node
    }

    /// A state to [`undo`](Self::undo) to.
    pub fn mark(&self) -> usize {
        self.journal.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for change in self.journal.drain(mark..).rev() {
            match change {
                Change::Node(index, node) => self.nodes[index] = node,
                Change::Segment(index, segment) => self.segments[index] = segment,
                Change::Split => drop((self.nodes.pop(), self.segments.pop())),
            }
        }
    }

    /// Makes all changes final.
    pub fn commit(&mut self) {
        self.journal.clear();
    }
}
