//! Each edge as one subarc, from vertex to vertex or to where it leaves the characteristic box.

use super::chord::{ChordedArc, PolylinePoint};
use super::effort::{Attempt, Blur, Effort, Interruption};
use crate::arc::{CurveArc, Exit, Point};
use crate::arith::Ball;
use crate::bezier::{Coordinates, DOUBLE_BITS, Number};
use crate::context::Work;
use crate::error::Result;
use crate::topology::Topology;

/// Each edge's arc, and where it leaves the characteristic box.
pub(super) struct Layout<'a> {
    pub graph: &'a Topology,
    arcs: &'a [CurveArc],
    exits: Vec<Option<Box<[Option<Exit>; 2]>>>,
}

impl<'a> Layout<'a> {
    pub fn new(graph: &'a Topology, arcs: &'a [CurveArc], work: &Work) -> Result<Self> {
        let mut exits = Vec::with_capacity(arcs.len());
        for (edge, arc) in graph.edges().iter().zip(arcs) {
            if exits.len() % 4096 == 4095 {
                work.check()?;
            }
            let exit = |end: usize| {
                let escape = [edge.from(), edge.to()][end].escape();
                escape.map(|escape| arc.exit(end, escape.direction(), graph.characteristic_box(), work))
            };
            let both = [exit(0).transpose()?, exit(1).transpose()?];
            exits.push(both.iter().any(Option::is_some).then(|| both.into()));
        }
        Ok(Self { graph, arcs, exits })
    }

    fn exit(&self, edge: usize, end: usize) -> Option<&Exit> {
        self.exits[edge].as_ref()?[end].as_ref()
    }

    /// A vertex is as fine as its finest edge.
    pub fn vertices<T: Number>(&self, effort: &Effort, work: &Work) -> Attempt<Vec<PolylinePoint<T>>> {
        let count = self.arcs.len();
        let mut is_fine = effort.is_fine[count..].to_vec();
        for (edge, _) in self.graph.edges().iter().zip(&effort.is_fine).filter(|(_, is_fine)| **is_fine) {
            [edge.from(), edge.to()]
                .iter()
                .filter_map(|end| end.vertex())
                .for_each(|end| is_fine[end] = true);
        }
        let mut nodes = Vec::with_capacity(is_fine.len());
        for (index, vertex) in self.graph.vertices().iter().enumerate() {
            if is_fine[index] || index % 4096 == 4095 {
                work.check()?;
            }
            let bits = if is_fine[index] { effort.bits } else { DOUBLE_BITS };
            let node: PolylinePoint<T> = vertex_node(vertex.point(), bits, effort.in_doubles, work)?;
            if !node.enclosure.iter().all(|x| x.to_interval().is_finite()) {
                return Err(Interruption::Blur(Blur::at(
                    &node,
                    Vec::from_iter((!is_fine[index]).then_some(count + index)),
                )));
            }
            nodes.push(node);
        }
        Ok(nodes)
    }

    /// `node_of` gives the node of a vertex.
    pub fn whole_edge<T: Number>(
        &self,
        edge: usize,
        node_of: impl Fn(usize) -> Result<PolylinePoint<T>>,
        (bits, in_doubles): (i64, bool),
        work: &Work,
    ) -> Result<ChordedArc<T>> {
        let found = &self.graph.edges()[edge];
        let geometry = match [0, 1].map(|end| self.exit(edge, end).map(|exit| &exit.parameter)) {
            [None, None] => self.arcs[edge].geometry::<T>(bits, work)?,
            cuts => self.arcs[edge].between(cuts).geometry(bits, work)?,
        };
        let ends = [found.from().vertex(), found.to().vertex()];
        let node = |end: usize| -> Result<PolylinePoint<T>> {
            if let Some(vertex) = ends[end] {
                return node_of(vertex);
            }
            let (enclosure, mut point) = (geometry.end(end), Coordinates::new());
            for (axis, (x, sides)) in enclosure.iter().zip(self.graph.characteristic_box()).enumerate() {
                let bound = |side: usize| T::from_real(&sides[side], bits, work).map(|x| x.centre());
                let (lo, hi) = (bound(0)?, bound(1)?);
                let side = self.exit(edge, end).filter(|exit| exit.axis == axis).map(|exit| exit.side);
                let x = if in_doubles { x.rounded() } else { x.centre() };
                point.push(if side == Some(0) || x.is_below(&lo) {
                    lo
                } else if side == Some(1) || hi.is_below(&x) {
                    hi
                } else {
                    x
                });
            }
            // An end just above the lower left corner must not be rounded onto it.
            let leaves_left = self.exit(edge, end).is_some_and(|exit| (exit.axis, exit.side) == (0, 0));
            if let ([_, y], [_, [bottom, _]]) = (&mut point[..], self.graph.characteristic_box()) {
                let above = bottom.enclosure().hi.next_up();
                if in_doubles && leaves_left && above.is_finite() && y.is_below(&T::double(above)) {
                    *y = T::double(above);
                }
            }
            Ok(PolylinePoint::new(point, &enclosure))
        };
        let nodes = [node(0)?, node(1)?];
        ChordedArc::new(edge, geometry, nodes, ends, work)
    }

    /// Face 0 is named by the box's lower left corner, so an end on the left side must clear it.
    pub fn check_clears_corner<T: Number>(
        &self,
        subarc: &ChordedArc<T>,
        effort: &Effort,
        work: &Work,
    ) -> Attempt {
        let edge = subarc.edge;
        for (end, node) in subarc.nodes.iter().enumerate() {
            if self.exit(edge, end).is_some_and(|exit| (exit.axis, exit.side) == (0, 0)) {
                let bottom =
                    T::from_real(&self.graph.characteristic_box()[1][0], effort.bits_for(edge), work)?;
                if !bottom.is_below(&node.point[1]) {
                    return Err(Interruption::Blur(Blur::at(
                        node,
                        Vec::from_iter((!effort.is_fine[edge]).then_some(edge)),
                    )));
                }
            }
        }
        Ok(())
    }
}

pub(super) fn vertex_node<T: Number>(
    point: &Point,
    bits: i64,
    in_doubles: bool,
    work: &Work,
) -> Result<PolylinePoint<T>> {
    if bits == DOUBLE_BITS {
        let enclosure: Coordinates<T> = point.enclosures().map(T::from_interval).collect();
        return Ok(PolylinePoint::new(point.doubles().map(T::double).collect(), &enclosure));
    }
    let (mut exact, mut enclosure) = (Coordinates::new(), Coordinates::new());
    for (axis, double) in point.doubles().enumerate() {
        let ball = point.coordinate(axis).enclose(bits, work)?;
        let value = if in_doubles {
            double.into()
        } else if ball.contains_zero() {
            Ball::default()
        } else {
            ball.midpoint()
        };
        exact.push(T::from_ball(value, bits));
        enclosure.push(T::from_ball(ball, bits));
    }
    Ok(PolylinePoint::new(exact, &enclosure))
}
