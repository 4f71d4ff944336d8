//! A drawing while it is snapped: vertices and edges in doubles, and which parts of the input they stand for.
//!
//! Every point of the input is in a part. Each part belongs to one edge or one vertex, and has a proved
//! bound on its distance from that. The bound is always taken from the input itself, so moves do not add up.
//! Edges that simply cross have no vertex there.

use std::collections::{BTreeSet, HashMap};

use smallvec::{SmallVec, smallvec};

use crate::context::Work;
use crate::curve::{MemberSegment, Segment};
use crate::error::{Result, error};
use crate::snap::geometry::distance_bound;
use crate::snap::geometry::vector::Xy;
use crate::snap::healing::{Repair, RepairKind};

/// The time of what has not changed since the input.
pub(super) const START: u64 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    Vertex(usize),
    Edge(usize),
}

pub(super) struct InputPart {
    /// The index of its segment in the input.
    pub source: usize,
    /// It does not fall.
    pub range: [f64; 2],
    pub owner: Owner,
    /// Whether it runs against its edge.
    pub is_reversed: bool,
    /// It is proved to be this near to its owner, and the reverse.
    pub moved: f64,
}

pub(super) struct SnapEdge {
    /// They differ.
    pub ends: [usize; 2],
    /// A simple segment from the one to the other.
    pub segment: Segment,
    /// The first gave it its shape and its direction. An edge that is gone has none.
    pub parts: SmallVec<[usize; 2]>,
    /// Whether it was turned at an end, and so is no longer similar to its first part.
    pub is_turned: bool,
    pub changed_at: u64,
}

pub(super) struct SnapVertex {
    pub point: Xy,
    pub edges: SmallVec<[usize; 4]>,
    /// Those that have shrunk to it.
    pub parts: Vec<usize>,
    /// Itself, unless it is gone.
    pub merged_into: usize,
    /// The segment of the input that first had it.
    pub source: usize,
    /// Whether an edge was cut to run through it. Then it rather stays where it is.
    pub is_pinned: bool,
    pub changed_at: u64,
}

/// A place in the drawing, which can be found again after any change.
#[derive(Clone, Copy, Debug)]
pub(super) enum Anchor {
    Vertex(usize),
    Input { source: usize, t: f64 },
}

pub(super) struct SnapGraph<'a> {
    pub sources: &'a [MemberSegment],
    /// The first ones start the sources, in their order.
    pub parts: Vec<InputPart>,
    /// The source, the bits of the first parameter, and the index of each of the other parts.
    later_parts: BTreeSet<(usize, u64, usize)>,
    pub edges: Vec<SnapEdge>,
    pub vertices: Vec<SnapVertex>,
    pub tolerance: f64,
    /// What is this near becomes one: the tolerance, or in a later pass less.
    pub reach: f64,
    /// No part may move further.
    pub limit: f64,
    /// It counts the changes.
    pub clock: u64,
    /// How often an edge of a source has been led through a vertex.
    pub detours: HashMap<[usize; 2], u8>,
    pub repairs: Vec<Repair>,
    /// The places that the limit kept apart.
    pub refused: Vec<[Anchor; 2]>,
    pub work: &'a Work<'a>,
}

impl<'a> SnapGraph<'a> {
    /// Equal ends are one vertex from the start.
    pub fn new(sources: &'a [MemberSegment], reach: f64, work: &'a Work<'a>) -> Result<Self> {
        let each = size_of::<InputPart>() + size_of::<SnapEdge>() + 2 * size_of::<SnapVertex>();
        work.afford(2.0 * (sources.len() * each) as f64, "snapping")?;
        let whole = |source| InputPart {
            source,
            range: [0.0, 1.0],
            owner: Owner::Vertex(0),
            is_reversed: false,
            moved: 0.0,
        };
        let mut graph = Self {
            sources,
            parts: (0..sources.len()).map(whole).collect(),
            later_parts: BTreeSet::new(),
            edges: Vec::with_capacity(sources.len()),
            vertices: Vec::with_capacity(sources.len()),
            tolerance: reach,
            reach,
            limit: 0.0,
            clock: START,
            detours: HashMap::new(),
            repairs: Vec::new(),
            refused: Vec::new(),
            work,
        };
        let (mut known, mut cuts) = (HashMap::with_capacity(sources.len()), Vec::new());
        for (source, MemberSegment { segment: whole, .. }) in sources.iter().enumerate() {
            work.check()?;
            whole.simple_cuts(reach / 16.0, &mut cuts);
            let mut part = source;
            for cut in cuts.drain(..).map(Some).chain([None]) {
                let next = cut.map_or(part, |t| graph.split_part(part, t));
                let segment = whole.part(graph.parts[part].range);
                let ends = segment.ends().map(|point| {
                    *known
                        .entry(point.map(|x| (x + 0.0).to_bits()))
                        .or_insert_with(|| graph.add_vertex(point, source))
                });
                let segment = if ends[0] == ends[1] { Segment::Line(segment.ends()) } else { segment };
                graph.parts[part].moved =
                    graph.bound(source, graph.parts[part].range, &segment, f64::INFINITY);
                if ends[0] == ends[1] {
                    graph.give_to_vertex(part, ends[0]);
                } else {
                    graph.add_edge(ends, segment, smallvec![part], false);
                }
                part = next;
            }
        }
        Ok(graph)
    }

    /// The most that a member was moved by its rounding to doubles. It must be well within the tolerance.
    pub fn input_rounding(&self, tolerance: f64) -> Result<f64> {
        let needed = |part: &InputPart| part.moved.max(4.0 * self.sources[part.source].error);
        let worst = self.parts.iter().max_by(|a, b| needed(a).total_cmp(&needed(b)));
        match worst.filter(|part| needed(part) > tolerance) {
            Some(part) => Err(error!(
                Precision,
                "member {} cannot be snapped in doubles with so small a tolerance; it needs at least {:.1e}",
                self.sources[part.source].member,
                1.1 * needed(part)
            )),
            None => Ok(self.sources.iter().map(|source| source.error).fold(0.0, f64::max)),
        }
    }

    /// A proved bound on the distance between a segment and the exact input over a range, which may fall.
    pub fn bound(&self, source: usize, range: [f64; 2], segment: &Segment, limit: f64) -> f64 {
        let MemberSegment { segment: given, error, .. } = &self.sources[source];
        sum_up(distance_bound([given, segment], [range, [0.0, 1.0]], 0.25 * self.reach, limit), *error)
    }

    pub fn add_vertex(&mut self, point: Xy, source: usize) -> usize {
        let (index, edges, parts) = (self.vertices.len(), SmallVec::new(), Vec::new());
        let changed_at = self.clock;
        self.vertices.push(SnapVertex {
            point,
            edges,
            parts,
            merged_into: index,
            source,
            is_pinned: false,
            changed_at,
        });
        index
    }

    pub fn add_edge(
        &mut self,
        ends: [usize; 2],
        segment: Segment,
        parts: SmallVec<[usize; 2]>,
        is_turned: bool,
    ) -> usize {
        let index = self.edges.len();
        parts.iter().for_each(|&part| self.parts[part].owner = Owner::Edge(index));
        ends.iter().for_each(|&end| self.vertices[end].edges.push(index));
        self.edges.push(SnapEdge { ends, segment, parts, is_turned, changed_at: self.clock });
        index
    }

    /// Returns its parts, which need a new owner.
    pub fn remove_edge(&mut self, edge: usize) -> SmallVec<[usize; 2]> {
        for end in self.edges[edge].ends {
            self.vertices[end].edges.retain(|other| *other != edge);
        }
        std::mem::take(&mut self.edges[edge].parts)
    }

    pub fn give_to_vertex(&mut self, part: usize, vertex: usize) {
        self.parts[part].owner = Owner::Vertex(vertex);
        self.vertices[vertex].parts.push(part);
    }

    /// The part keeps what is before `t`, and the new one is what is after it.
    pub fn split_part(&mut self, part: usize, t: f64) -> usize {
        let (index, to) = (self.parts.len(), std::mem::replace(&mut self.parts[part].range[1], t));
        self.parts.push(InputPart { range: [t, to], ..self.parts[part] });
        self.later_parts.insert((self.parts[part].source, t.to_bits(), index));
        index
    }

    /// The parts of a source, in the order of its parameter.
    pub fn parts_of(&self, source: usize) -> SmallVec<[usize; 4]> {
        let later = self.later_parts.range((source, 0, 0)..(source + 1, 0, 0));
        let mut parts: SmallVec<[usize; 4]> =
            std::iter::once(source).chain(later.map(|&(.., part)| part)).collect();
        parts.sort_by_key(|&part| self.parts[part].range.map(f64::to_bits));
        parts
    }

    /// The place on an edge that is nearest to a point.
    pub fn anchor(&self, edge: usize, point: Xy) -> Anchor {
        let InputPart { source, range, .. } = self.parts[self.edges[edge].parts[0]];
        let t = self.sources[source].segment.nearest_within(point, range).t;
        Anchor::Input { source, t: if t == range[1] { t.next_down().max(range[0]) } else { t } }
    }

    /// The vertex or the edge that has a place now.
    pub fn owner(&self, anchor: Anchor) -> Owner {
        match anchor {
            Anchor::Vertex(mut vertex) => {
                while self.vertices[vertex].merged_into != vertex {
                    vertex = self.vertices[vertex].merged_into;
                }
                Owner::Vertex(vertex)
            }
            Anchor::Input { source, t } => {
                let earlier = self.later_parts.range((source, 0, 0)..=(source, t.to_bits(), usize::MAX));
                // A part without length does not hide the one that starts with it.
                let found = earlier.rev().find(|&&(.., part)| t < self.parts[part].range[1] || t == 1.0);
                self.parts[found.map_or(source, |&(.., part)| part)].owner
            }
        }
    }

    /// Where a place is now.
    pub fn point(&self, anchor: Anchor) -> Xy {
        match (self.owner(anchor), anchor) {
            (Owner::Edge(edge), Anchor::Input { source, t }) => {
                self.edges[edge].segment.nearest(self.sources[source].segment.point_at(t)).point
            }
            (Owner::Vertex(vertex) | Owner::Edge(vertex), _) => self.vertices[vertex].point,
        }
    }

    pub fn source(&self, owner: Owner) -> usize {
        match owner {
            Owner::Vertex(vertex) => self.vertices[vertex].source,
            Owner::Edge(edge) => self.parts[self.edges[edge].parts[0]].source,
        }
    }

    pub fn member(&self, owner: Owner) -> usize {
        self.sources[self.source(owner)].member as usize
    }

    /// Of two edges, the one with the lower rank keeps its shape: lines first, then arcs, then the earlier.
    pub fn rank(&self, edge: usize) -> (u8, usize) {
        let kind = self.edges[edge].segment.circular_bulge().map_or(2, |bulge| u8::from(bulge != 0.0));
        (kind, self.source(Owner::Edge(edge)))
    }

    pub fn live_edges(&self) -> impl Iterator<Item = usize> {
        (0..self.edges.len()).filter(|&edge| !self.edges[edge].parts.is_empty())
    }

    pub fn live_vertices(&self) -> impl Iterator<Item = usize> {
        (0..self.vertices.len()).filter(|&vertex| self.vertices[vertex].merged_into == vertex)
    }

    pub fn degree(&self, vertex: usize) -> usize {
        self.vertices[vertex].edges.len()
    }

    pub fn edges_between(&self, [a, b]: [usize; 2]) -> impl Iterator<Item = usize> {
        let (near, far) = if self.degree(a) <= self.degree(b) { (a, b) } else { (b, a) };
        self.vertices[near].edges.iter().copied().filter(move |&edge| self.edges[edge].ends.contains(&far))
    }

    /// The unit tangent with which an edge leaves one of its ends.
    pub fn direction(&self, edge: usize, vertex: usize) -> Xy {
        let SnapEdge { ends, segment, .. } = &self.edges[edge];
        if ends[0] == vertex { segment.tangent_at(0.0) } else { segment.tangent_at(1.0).map(|x| -x) }
    }

    pub fn record(&mut self, kind: RepairKind, point: Xy, size: f64, members: [usize; 2]) {
        self.repairs.push(Repair { kind, point, size, members });
    }
}

/// At least the sum of two bounds.
pub(super) fn sum_up(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 { a + b } else { (a + b).next_up() }
}
