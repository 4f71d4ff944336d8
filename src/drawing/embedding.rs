//! How a plane curve lies: the order of edges around vertices, and the faces.
//!
//! All of it is invariant under isotopy, so it is read off the polylines.

use std::cmp::Ordering;

use super::isotopy::predicates::{area, by_angle, fraction, lexical, order};
use super::isotopy::sketch::Sketch;
use crate::algebra::Real;
use crate::arith::Interval;
use crate::collections::partition::{Groups, Partition};
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::error::Result;
use crate::topology::{Edge, Topology};

/// An edge with a direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HalfEdge(usize);

impl HalfEdge {
    /// Along the edge, or against it.
    pub fn new(edge: usize, is_forward: bool) -> Self {
        Self(2 * edge + usize::from(!is_forward))
    }

    /// The index in [`Topology::edges`].
    pub fn edge(self) -> usize {
        self.0 / 2
    }

    /// Whether it runs from the edge's `from` to its `to`.
    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Twice the edge's index, plus 1 if it runs backwards: its number in JSON and in C.
    pub fn number(self) -> usize {
        self.0
    }

    /// The vertex that it leaves, unless it comes from infinity.
    pub(super) fn start(self, graph: &Topology) -> Option<usize> {
        let edge = &graph.edges()[self.edge()];
        if self.is_forward() { edge.from() } else { edge.to() }.vertex()
    }

    /// The same edge the other way.
    pub fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A connected region of the plane without the curve. It lies to the left of its half-edges.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Face {
    /// Its outer boundary, counter-clockwise, which may pass through infinity. It is empty for the
    /// outside of a bounded curve.
    pub outer: Vec<HalfEdge>,
    /// The boundaries of the components inside it, clockwise.
    pub holes: Vec<Vec<HalfEdge>>,
    /// The vertices without an edge that lie in it.
    pub isolated: Vec<usize>,
    /// Whether it is bounded.
    pub is_bounded: bool,
    /// How often the curve winds around it, counter-clockwise; `None` unless the curve is closed.
    pub winding: Option<i64>,
}

/// The way that a plane graph lies in the plane.
#[derive(Clone, Debug)]
pub struct Embedding {
    rotations: Vec<Vec<HalfEdge>>,
    faces: Vec<Face>,
    /// For each half-edge, the face to its left.
    left: Vec<usize>,
}

impl Embedding {
    /// The half-edges that leave a vertex, counter-clockwise.
    ///
    /// # Panics
    /// If there is no such vertex.
    pub fn rotation(&self, vertex: usize) -> &[HalfEdge] {
        &self.rotations[vertex]
    }

    /// The faces. The first is unbounded, and holds the characteristic box's lower left corner.
    pub fn faces(&self) -> &[Face] {
        &self.faces
    }

    /// The index of the face to the left of a half-edge.
    ///
    /// # Panics
    /// If there is no such edge.
    pub fn left_face(&self, half: HalfEdge) -> usize {
        self.left[half.0]
    }

    pub(super) fn new(graph: &Topology, sketch: &Sketch, work: &Work) -> Result<Self> {
        let plan = Plan { graph, sketch };
        let mut rotations = plan.rotations();
        let (cycles, cycle_of) = plan.cycles(&rotations);
        let at_infinity = rotations.pop().unwrap_or_default();
        work.check()?;

        // Regions are the cycles, then the vertices, and last the outside of a bounded curve.
        let outside = cycles.len() + graph.vertices().len();
        let beyond = |place: &[Real]| {
            let before =
                at_infinity.iter().rfind(|half| plan.along_frame(plan.point(**half, 0), place).is_le());
            before
                .or(at_infinity.first())
                .map_or(outside, |half| cycle_of[half.0 ^ usize::from(before.is_none())])
        };
        let mut regions = Partition::new(outside + 1);
        let mut is_inner = vec![false; outside + 1];
        let mut is_unbounded = vec![false; graph.component_count()];
        at_infinity
            .iter()
            .filter_map(|&half| plan.start(half.reversed()))
            .for_each(|vertex| is_unbounded[graph.vertices()[vertex].component()] = true);
        let shooter = (graph.component_count() > 1).then(|| Shooter::new(&plan, work)).transpose()?;
        for (component, (place, region)) in plan.leftmost(&cycle_of, cycles.len()).into_iter().enumerate() {
            work.check()?;
            if !is_unbounded[component] {
                let hit = shooter.as_ref().and_then(|shooter| shooter.first_hit(place));
                let on_frame = [graph.characteristic_box()[0][0].clone(), place[1].clone()];
                regions.join(region, hit.map_or_else(|| beyond(&on_frame), |half| cycle_of[half.0]));
                is_inner[region] = true;
            }
        }

        let corner: Vec<Real> = graph.characteristic_box().iter().map(|side| side[0].clone()).collect();
        let (mut faces, mut face_of) = (vec![Face::default()], vec![None; outside + 1]);
        face_of[regions.first(if corner.is_empty() { outside } else { beyond(&corner) })] = Some(0);
        let mut face_index = |region: usize, faces: &mut Vec<Face>| {
            *face_of[regions.first(region)].get_or_insert_with(|| {
                faces.push(Face::default());
                faces.len() - 1
            })
        };
        let mut left = vec![0; cycle_of.len()];
        for (region, cycle) in cycles.into_iter().enumerate() {
            let index = face_index(region, &mut faces);
            cycle.iter().for_each(|half| left[half.0] = index);
            let face = &mut faces[index];
            if is_inner[region] {
                face.holes.push(cycle);
            } else {
                face.is_bounded = cycle.iter().all(|&half| plan.start(half).is_some());
                face.outer = cycle;
            }
        }
        for (vertex, _) in graph.vertices().iter().enumerate().filter(|(_, vertex)| vertex.degree() == 0) {
            let index = face_index(outside - graph.vertices().len() + vertex, &mut faces);
            faces[index].isolated.push(vertex);
        }
        let mut embedding = Self { rotations, faces, left };
        embedding.wind(graph, work)?;
        Ok(embedding)
    }

    /// The curve is closed if at each vertex it leaves as often as it arrives.
    fn wind(&mut self, graph: &Topology, work: &Work) -> Result<()> {
        let flow = |edge: &Edge| {
            edge.ranges().map(|trace| Ok(if trace.is_forward(work)? { 1 } else { -1 })).sum::<Result<i64>>()
        };
        let flows = graph.edges().iter().map(flow).collect::<Result<Vec<_>>>()?;
        let along =
            |half: &HalfEdge| if half.is_forward() { flows[half.edge()] } else { -flows[half.edge()] };
        let is_bounded = self.faces[0].outer.is_empty();
        if !is_bounded || self.rotations.iter().any(|leaving| leaving.iter().map(along).sum::<i64>() != 0) {
            return Ok(());
        }
        let sides = Groups::new(self.faces.len(), self.left.iter().map(|&face| face as u32));
        let mut pending = vec![(0, 0)];
        while let Some((face, winding)) = pending.pop() {
            if self.faces[face].winding.is_none() {
                self.faces[face].winding = Some(winding);
                let halves = sides.of(face).iter().map(|&half| HalfEdge(half as usize));
                pending.extend(halves.map(|half| (self.left[half.0 ^ 1], winding - along(&half))));
            }
        }
        Ok(())
    }
}

/// A point, the next one along a half-edge, and the region to their left.
type Departure<'a> = (&'a [Real], &'a [Real], usize);

struct Plan<'a> {
    graph: &'a Topology,
    sketch: &'a Sketch,
}

impl Plan<'_> {
    fn halves(&self) -> impl Iterator<Item = HalfEdge> + use<> {
        (0..2 * self.graph.edges().len()).map(HalfEdge)
    }

    fn start(&self, half: HalfEdge) -> Option<usize> {
        half.start(self.graph)
    }

    fn segment_count(&self, half: HalfEdge) -> usize {
        self.sketch.polylines[half.edge()].len() / 2 - 1
    }

    /// A point of the polyline, counted along the half-edge.
    fn point(&self, half: HalfEdge, index: usize) -> &[Real] {
        let index = if half.is_forward() { index } else { self.segment_count(half) - index };
        &self.sketch.polylines[half.edge()][2 * index..][..2]
    }

    /// The order of two points on the characteristic box, clockwise from its lower left corner.
    fn along_frame(&self, a: &[Real], b: &[Real]) -> Ordering {
        let sides = self.graph.characteristic_box();
        let is_early =
            |point: &[Real]| order(&point[0], &sides[0][0]).is_le() || order(&point[1], &sides[1][1]).is_ge();
        match (is_early(a), is_early(b)) {
            (true, true) => lexical(a, b),
            (false, false) => lexical(b, a),
            (first, second) => second.cmp(&first),
        }
    }

    /// For each vertex, and last for infinity, from where clockwise on the frame is counter-clockwise.
    fn rotations(&self) -> Vec<Vec<HalfEdge>> {
        let count = self.graph.vertices().len();
        let mut rotations = vec![Vec::new(); count + 1];
        self.halves().for_each(|half| rotations[self.start(half).unwrap_or(count)].push(half));
        for leaving in rotations[..count].iter_mut().filter(|leaving| leaving.len() > 2) {
            leaving.sort_by(|&a, &b| by_angle(self.point(a, 0), self.point(a, 1), self.point(b, 1)));
        }
        rotations[count].sort_by(|&a, &b| self.along_frame(self.point(a, 0), self.point(b, 0)));
        rotations
    }

    /// The closed walks that keep a face to the left, and each half-edge's walk.
    fn cycles(&self, rotations: &[Vec<HalfEdge>]) -> (Vec<Vec<HalfEdge>>, Vec<usize>) {
        let mut next = vec![HalfEdge(0); 2 * self.graph.edges().len()];
        for leaving in rotations {
            (0..leaving.len()).for_each(|i| next[leaving[(i + 1) % leaving.len()].0 ^ 1] = leaving[i]);
        }
        let (mut cycles, mut cycle_of) = (Vec::new(), vec![usize::MAX; next.len()]);
        for mut half in self.halves() {
            let mut cycle = Vec::new();
            while cycle_of[half.0] == usize::MAX {
                cycle_of[half.0] = cycles.len();
                cycle.push(half);
                half = next[half.0];
            }
            cycles.extend((!cycle.is_empty()).then_some(cycle));
        }
        (cycles, cycle_of)
    }

    /// For each component, its leftmost point and the region that lies to the left of that.
    fn leftmost(&self, cycle_of: &[usize], cycle_count: usize) -> Vec<(&[Real], usize)> {
        let mut best: Vec<Option<Departure>> = vec![None; self.graph.component_count()];
        for (index, vertex) in
            self.graph.vertices().iter().enumerate().filter(|(_, vertex)| vertex.degree() == 0)
        {
            let place = &self.sketch.vertices[2 * index..][..2];
            best[vertex.component()] = Some((place, place, cycle_count + index));
        }
        for half in self.halves() {
            let Some(vertex) = self.start(half).or(self.start(half.reversed())) else { continue };
            let slot = &mut best[self.graph.vertices()[vertex].component()];
            for (from, to) in
                (0..self.segment_count(half)).map(|i| (self.point(half, i), self.point(half, i + 1)))
            {
                if slot.is_none_or(|(place, towards, _)| {
                    lexical(from, place).then_with(|| by_angle(from, towards, to)).is_lt()
                }) {
                    *slot = Some((from, to, cycle_of[half.0]));
                }
            }
        }
        best.into_iter().flatten().map(|(place, _, region)| (place, region)).collect()
    }
}

/// Shoots rays to the left, just above their start.
struct Shooter<'a> {
    /// Each with its lower end first, and the half-edge that runs down it.
    segments: Vec<([&'a [Real]; 2], HalfEdge)>,
    tree: BoxTree,
    width: f64,
}

impl<'a> Shooter<'a> {
    fn new(plan: &'a Plan, work: &Work) -> Result<Self> {
        let all = plan.halves().flat_map(|half| {
            (0..plan.segment_count(half)).map(move |i| ([plan.point(half, i + 1), plan.point(half, i)], half))
        });
        let segments: Vec<_> = all.filter(|([low, high], _)| order(&low[1], &high[1]).is_lt()).collect();
        let bounds = |([a, b], _): &([&[Real]; 2], _)| {
            Bounds::new((0..2).map(|axis| a[axis].enclosure().hull(b[axis].enclosure())))
        };
        let tree = BoxTree::new(segments.iter().map(bounds).zip(0..), work)?;
        let [lo, hi] = &plan.graph.characteristic_box()[0];
        Ok(Self { segments, tree, width: (hi.enclosure() - lo.enclosure()).hi })
    }

    /// The half-edge that has the ray's start to its left. Short rays are tried first.
    fn first_hit(&self, start: &[Real]) -> Option<HalfEdge> {
        let (x, mut near) = (start[0].enclosure(), Vec::new());
        for reach in [self.width / 65536.0, self.width / 2048.0, self.width / 64.0, f64::INFINITY] {
            let limit = x.lo - reach;
            self.tree.search(
                &Bounds::new([Interval::new(limit, x.hi), start[1].enclosure()].into_iter()),
                0,
                &mut near,
            );
            let hits = near.iter().map(|&index| &self.segments[index]).filter_map(|&([low, high], half)| {
                (order(&low[1], &start[1]).is_le() && order(&start[1], &high[1]).is_lt()).then_some(())?;
                let rise = fraction(&high[1]) - fraction(&low[1]);
                let offset = area(low, high, start) / &rise;
                (offset < 0).then(|| (offset, (fraction(&high[0]) - fraction(&low[0])) / rise, half.0))
            });
            if let Some((_, _, half)) =
                hits.max().filter(|(offset, ..)| offset.clone() + fraction(&start[0]) >= limit)
            {
                return Some(HalfEdge(half));
            }
        }
        None
    }
}
