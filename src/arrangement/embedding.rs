//! The faces of a plane graph: cycles from the rotations, nested by one ray for each component.

use super::HalfEdge;
use super::edges::Edges;
use super::rays::Rays;
use super::rotation::Rotations;
use super::slabs::Slabs;
use crate::collections::{Groups, Partition, unanchored};
use crate::context::Work;
use crate::error::{Result, error};
use crate::topology::{Edge, Topology};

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
    pub(super) rotations: Rotations,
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
        assert!(vertex < self.rotations.vertex_count(), "there is no vertex {vertex}");
        self.rotations.of(vertex)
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

    pub(super) fn new(edges: &Edges, slabs: Option<&Slabs>, work: &Work) -> Result<Self> {
        let (graph, rotations) = (&*edges.graph, Rotations::new(edges, work)?);
        let (cycles, cycle_of) = cycles(&rotations);
        let rays = Rays { edges, rotations: &rotations, slabs, work };
        work.check()?;

        // Regions are the cycles, then the vertices, and last the outside of a bounded curve.
        let (cycle_count, outside) = (cycles.len(), cycles.len() + graph.vertices().len());
        let region_of = |half: Option<HalfEdge>| half.map_or(outside, |half| cycle_of[half.0]);
        let (mut regions, mut is_hole) = (Partition::new(outside + 1), vec![false; outside + 1]);
        for Nesting { vertex, own, around } in nestings(rays, &cycle_of)? {
            let region = own.map_or(cycle_count + vertex, |half| cycle_of[half.0]);
            regions.join(region, region_of(around));
            is_hole[region] = true;
        }
        let first = match graph.characteristic_box() {
            [[left, _], [bottom, _]] if !rotations.at_infinity().is_empty() => {
                rays.boundary_of_point(&[left.clone(), bottom.clone()])?
            }
            _ => None,
        };
        let (mut faces, mut face_of) = (vec![Face::default()], vec![None; outside + 1]);
        face_of[regions.first(region_of(first))] = Some(0);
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
            if is_hole[region] {
                face.holes.push(cycle);
            } else {
                face.is_bounded = cycle.iter().all(|&half| half.start(graph).is_some());
                face.outer = cycle;
            }
        }
        for (vertex, _) in graph.vertices().iter().enumerate().filter(|(_, vertex)| vertex.degree() == 0) {
            let index = face_index(cycle_count + vertex, &mut faces);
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
        if !is_bounded
            || (0..graph.vertices().len())
                .any(|vertex| self.rotation(vertex).iter().map(along).sum::<i64>() != 0)
        {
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

/// The closed walks that keep a face to the left, and each half-edge's walk.
fn cycles(rotations: &Rotations) -> (Vec<Vec<HalfEdge>>, Vec<usize>) {
    let mut next = vec![HalfEdge(0); rotations.halves.len()];
    for leaving in (0..=rotations.vertex_count()).map(|vertex| rotations.of(vertex)) {
        (0..leaving.len()).for_each(|i| next[leaving[(i + 1) % leaving.len()].0 ^ 1] = leaving[i]);
    }
    let (mut cycles, mut cycle_of) = (Vec::new(), vec![usize::MAX; next.len()]);
    for mut half in (0..next.len()).map(HalfEdge) {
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

/// How a bounded component lies in the rest.
struct Nesting {
    vertex: usize,
    /// One of its half-edges that has its outside to the left, unless it is a point.
    own: Option<HalfEdge>,
    /// A half-edge of another component with the same face; `None` outside a bounded curve.
    around: Option<HalfEdge>,
}

fn nestings(rays: Rays, cycle_of: &[usize]) -> Result<Vec<Nesting>> {
    let (Rays { edges, rotations, work, .. }, graph) = (rays, &*rays.edges.graph);
    let count = graph.component_count();
    let component = |edge: usize| {
        let vertex =
            [true, false].into_iter().find_map(|is_forward| HalfEdge::new(edge, is_forward).start(graph));
        vertex.map(|vertex| graph.vertices()[vertex].component() as u32)
    };
    let components = (0..edges.all.len()).map(component).collect::<Option<Vec<u32>>>();
    let components = components.ok_or_else(|| error!(Internal, "an edge has no vertex"))?;
    let edges_of = Groups::new(count, components.iter().copied());
    let mut vertex_of = vec![None; count];
    graph
        .vertices()
        .iter()
        .enumerate()
        .for_each(|(index, vertex)| vertex_of[vertex.component()] = Some(index));
    rotations.at_infinity().iter().for_each(|half| vertex_of[components[half.edge()] as usize] = None);

    // For one component, or for several that are known to lie in one face.
    let nesting = |group: &Vec<usize>| {
        let vertex = vertex_of[group[0]].unwrap_or_default();
        let point = graph.vertices()[vertex].point();
        let all = group.iter().flat_map(|&own| edges_of.of(own)).map(|&edge| edge as usize);
        let width = |edge: &usize| edges.all[*edge].inner().hi - edges.all[*edge].inner().lo;
        let sloping = all.clone().filter(|&edge| edges.all[edge].signs[0].is_ne());
        let Some(widest) = sloping.max_by(|a, b| width(a).total_cmp(&width(b))) else {
            // A point or a vertical segment has one cycle at most, and no edge of its own is hit.
            let around = rays.boundary_of_point(&[0, 1].map(|axis| point.coordinate(axis)))?;
            return Ok(Nesting { vertex, own: rotations.of(vertex).first().copied(), around });
        };
        // Above its highest edge on any line lies its outside.
        let x = edges.line_inside(&[widest], work)?;
        let top = rays.outermost(all, (&x, true), |_| Ok(true))?.unwrap_or(widest);
        let is_above =
            |edge: usize| Ok(components[edge] != components[top] && edges.order([edge, top], work)?.is_gt());
        let hit = if count == 1 { None } else { rays.first_hit(&x, is_above)? };
        Ok(Nesting { vertex, own: Some(edges.eastward(top)), around: rays.boundary(&x, hit)? })
    };
    // A ray may end on the outside of a neighbour, whose own ray comes back, as from a pocket. Such components
    // send one ray together, until each is tied to the boundary of its face or to the outside.
    let mut groups: Vec<Vec<usize>> =
        (0..count).filter(|&own| vertex_of[own].is_some()).map(|own| vec![own]).collect();
    let (mut found, mut links, mut outer_cycles) = (Vec::new(), Vec::new(), vec![None; count]);
    while !groups.is_empty() {
        let chunk =
            |range: std::ops::Range<usize>| groups[range].iter().map(nesting).collect::<Result<Vec<_>>>();
        let first = found.len();
        found.extend(
            work.map_chunks(groups.len(), 3000.0 * groups.len() as f64, chunk)?.into_iter().flatten(),
        );
        let owner = |half: &HalfEdge| components[half.edge()] as usize;
        for half in found[first..].iter().filter_map(|nesting| nesting.own) {
            outer_cycles[owner(&half)] = Some(cycle_of[half.0]);
        }
        for (group, Nesting { around, .. }) in groups.iter().zip(&found[first..]) {
            let neighbour = around.filter(|half| outer_cycles[owner(half)] == Some(cycle_of[half.0]));
            links.push((group[0], neighbour.as_ref().map(owner)));
        }
        groups = unanchored(count, &links);
    }
    Ok(found)
}
