//! The order in which nodes are rounded: all by gentle means first, and the rest with rising force.

use std::collections::HashMap;

use super::complex::{Complex, Role};
use super::moves::{Force, Mover};
use crate::algebra::Real;
use crate::bezier::Coordinates;
use crate::context::{Bulk, Work};
use crate::drawing::isotopy::sketch::Sketch;
use crate::error::Result;
use crate::topology::Topology;

/// No node moves by more than this share of the largest coordinate, which is 1000 units in the last place or more.
const REACH: f64 = 1.0 / (1u64 << 42) as f64;

/// A bend this many units in the last place from the next node shows nothing, and is in the way.
const USELESS_BEND: f64 = 8.0;

const FORCES: [Force; 5] = [
    Force { pushes: 0, shrinks: 0.0, moves_exact_vertices: false },
    Force { pushes: 24, shrinks: 2.0, moves_exact_vertices: false },
    Force { pushes: 48, shrinks: 8.0, moves_exact_vertices: false },
    Force { pushes: 96, shrinks: 32.0, moves_exact_vertices: false },
    Force { pushes: 96, shrinks: 128.0, moves_exact_vertices: true },
];

pub(crate) enum Rounded {
    /// Its vertices may have other doubles than those of the graph.
    Doubles(Sketch),
    /// No way was found near this point.
    Stuck(Vec<f64>),
}

/// How far rounding may move the polylines; `None` if the tolerance leaves it no room.
pub(crate) fn reach(graph: &Topology, tolerance: f64) -> Option<f64> {
    let sides = graph.characteristic_box().as_flattened();
    let size = sides.iter().map(|side| side.to_f64().abs()).fold(f64::MIN_POSITIVE, f64::max);
    Some((REACH * size).min(tolerance / 4.0)).filter(|reach| *reach >= 8.0 * f64::EPSILON * size)
}

/// If it `is_faithful`, no face shrinks to a point, and no vertices with the same nearest doubles are pushed apart.
pub(crate) fn round(
    graph: &Topology,
    sketch: &Sketch,
    reach: f64,
    is_faithful: bool,
    work: &Work,
) -> Result<Rounded> {
    let may_lose_faces = !is_faithful;
    let complex = Complex::new(graph, sketch, reach, work)?;
    let (count, has_exits) = (complex.nodes.len(), complex.nodes.iter().any(|node| node.role == Role::Exit));
    let walls = if has_exits { graph.characteristic_box() } else { &[] };
    let mut rounder =
        Rounder { complex: Bulk::new(complex, count, work), graph, walls, may_lose_faces, work };
    let mut pending: Vec<usize> = (0..count).filter(|&node| rounder.is_pending(node)).collect();
    for force in FORCES {
        // A node that has moved may have made room for one that was tried before it.
        loop {
            let before = pending.len();
            pending.iter().try_for_each(|&node| rounder.drop_bends(node))?;
            pending.iter().try_for_each(|&node| rounder.settle(node, force))?;
            pending.retain(|&node| rounder.is_pending(node));
            if 8 * pending.len() >= 7 * before {
                break;
            }
        }
    }
    if let Some(&node) = pending.first() {
        return Ok(Rounded::Stuck(rounder.complex.nodes[node].doubles().to_vec()));
    }
    if is_faithful && let Some(place) = rounder.pushed_apart(sketch) {
        return Ok(Rounded::Stuck(place));
    }
    rounder.finish()
}

struct Rounder<'a> {
    complex: Bulk<'a, Complex>,
    graph: &'a Topology,
    walls: &'a [[Real; 2]],
    may_lose_faces: bool,
    work: &'a Work<'a>,
}

impl Rounder<'_> {
    fn is_pending(&self, node: usize) -> bool {
        !self.complex.nodes[node].segments.is_empty() && !self.complex.nodes[node].is_rounded()
    }

    fn mover(&mut self, force: Force) -> Mover<'_> {
        let Self { walls, may_lose_faces, work, .. } = *self;
        self.complex.commit();
        Mover { complex: &mut self.complex, force, may_lose_faces, walls, waiting: Vec::new(), work }
    }

    /// Shrinks the short segments at a node that a filter lets through. Gives the node that is left.
    fn shrink_around(
        &mut self,
        mut node: usize,
        force: Force,
        admits: fn([Role; 2]) -> bool,
    ) -> Result<usize> {
        'changed: loop {
            for (other, _) in self.complex.neighbours(node) {
                if admits([node, other].map(|node| self.complex.nodes[node].role))
                    && let Some(kept) = self.mover(force).shrink([node, other])?
                {
                    node = kept;
                    continue 'changed;
                }
            }
            return Ok(node);
        }
    }

    fn drop_bends(&mut self, node: usize) -> Result<()> {
        let force = Force { shrinks: USELESS_BEND, ..Force::default() };
        self.shrink_around(node, force, |roles| roles.contains(&Role::Bend)).map(drop)
    }

    /// Tries to put a node on doubles, or into another node.
    fn settle(&mut self, node: usize, force: Force) -> Result<()> {
        if !self.is_pending(node) {
            return Ok(());
        }
        let node = self.shrink_around(node, force, |_| true)?;
        if !self.is_pending(node) {
            return Ok(());
        }
        let (nearest, unit) = (self.complex.nodes[node].doubles(), self.complex.nodes[node].unit());
        let given = self.graph.vertices().get(node).map(|vertex| vertex.point().doubles().collect());
        let mut targets: Vec<Coordinates<f64>> = given.into_iter().chain([nearest.clone()]).collect();
        targets.dedup();
        // A vertex keeps its doubles if pushing others aside allows it.
        if self.complex.nodes[node].role == Role::Bend || force.pushes > 0 {
            for (axis, sign) in (0..nearest.len()).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]) {
                let mut target = nearest.clone();
                target[axis] += sign * unit * (1.0 + force.shrinks / 8.0).floor() * 2.0;
                targets.push(target);
            }
        }
        for target in targets {
            if self.mover(force).move_to(node, &target)? {
                break;
            }
        }
        Ok(())
    }

    /// The nearest doubles of two vertices of a sketch that have not become one node.
    fn pushed_apart(&self, sketch: &Sketch) -> Option<Vec<f64>> {
        let nearest = |vertex: usize| sketch.vertex(vertex).iter().map(Real::to_f64);
        let mut nodes = HashMap::new();
        let is_apart = |&vertex: &usize| {
            let (key, node) =
                (Coordinates::from_iter(nearest(vertex).map(f64::to_bits)), self.complex.vertex_node(vertex));
            *nodes.entry(key).or_insert(node) != node
        };
        (0..self.graph.vertices().len()).find(is_apart).map(|vertex| nearest(vertex).collect())
    }

    fn finish(&self) -> Result<Rounded> {
        let (complex, mut polylines) = (&*self.complex, Vec::new());
        for edge in 0..self.graph.edges().len() {
            self.work.check()?;
            let mut nodes = complex.edge_nodes(edge);
            // A monotone edge is as small as the distance between its ends, and these have become one.
            if nodes.first() == nodes.last() {
                if nodes.len() > 1 && !self.may_lose_faces {
                    return Ok(Rounded::Stuck(complex.nodes[nodes[0]].doubles().to_vec()));
                }
                nodes = vec![nodes[0]; 2];
            }
            polylines.push(nodes.into_iter().flat_map(|node| complex.point(node)).cloned().collect());
        }
        let vertices =
            (0..self.graph.vertices().len()).flat_map(|vertex| complex.point(complex.vertex_node(vertex)));
        Ok(Rounded::Doubles(Sketch {
            dimension: self.graph.dimension(),
            vertices: vertices.cloned().collect(),
            polylines,
            is_rational: false,
        }))
    }
}
