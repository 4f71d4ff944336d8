//! The second rule: edges that leave a vertex almost together leave it in the order in which they part.
//!
//! Otherwise they would cross again at once, around a face far too thin for doubles. A line is never
//! turned, and of two arcs the more curved one is. That flattens it, which helps at its other end too.
//! Where a turn would move an edge too far, the two become one edge up to where they part.

use super::exact::{is_on_line, turn_between};
use super::graph::{Owner, SnapGraph};
use super::meeting::Meeting;
use crate::curve::Segment;
use crate::error::Result;
use crate::snap::geometry::vector::{Xy, angle, distance, length, spacing};
use crate::snap::healing::RepairKind;

/// Edges that leave a vertex at a wider angle enclose no sliver there.
const WIDEST_ANGLE: f64 = 1.2;

/// An edge as it leaves the vertex.
struct Ray {
    edge: usize,
    segment: Segment,
    direction: Xy,
}

/// Looks at the ends of the edges that have changed after the time `seen`.
pub(super) fn part_tangent_edges(graph: &mut SnapGraph, seen: u64) -> Result<()> {
    for vertex in 0..graph.vertices.len() {
        let edges = || graph.vertices[vertex].edges.iter().map(|&edge| &graph.edges[edge]);
        if graph.degree(vertex) > 1
            && edges().any(|edge| edge.changed_at > seen)
            && edges().any(|edge| !is_straight(&edge.segment))
        {
            graph.work.check()?;
            part_at(graph, vertex);
        }
    }
    Ok(())
}

fn is_straight(segment: &Segment) -> bool {
    segment.points().len() == 2 && !matches!(segment, Segment::Arc { .. })
}

impl Ray {
    fn new(graph: &SnapGraph, edge: usize, vertex: usize) -> Self {
        let own = &graph.edges[edge];
        let segment =
            if own.ends[0] == vertex { own.segment.clone() } else { own.segment.clone().reversed() };
        Self { edge, direction: segment.tangent_at(0.0), segment }
    }

    /// About how far it moves if it turns by one radian.
    fn lever(&self) -> f64 {
        match self.segment.circular_bulge() {
            Some(bulge) => 0.25 * length(self.segment.leg(0)) * (1.0 + bulge * bulge),
            None => 0.5 * length(self.segment.leg(0)),
        }
    }

    /// Well more than rounding can turn it by, from here to the healed curve.
    fn uncertainty(&self, graph: &SnapGraph) -> f64 {
        let error = graph.sources[graph.source(Owner::Edge(self.edge))].error;
        (32.0 * spacing(self.segment.points()) + 4.0 * error) / length(self.segment.leg(0))
    }

    /// Whether the healed curve will have just this tangent.
    fn is_exact(&self, graph: &SnapGraph) -> bool {
        let (source, own) =
            (&graph.sources[graph.source(Owner::Edge(self.edge))], &graph.edges[self.edge].segment);
        source.error == 0.0
            && (*own == source.segment || own.ends().iter().all(|&end| is_on_line(&source.segment, end)))
    }

    /// Lines, then arcs from the flattest on, then Béziers, whose ends turn independently.
    fn stiffness(&self) -> f64 {
        match self.segment.circular_bulge() {
            _ if is_straight(&self.segment) => 0.0,
            Some(bulge) => bulge.abs() / self.lever(),
            None => f64::INFINITY,
        }
    }

    /// The shorter of the two, and how far this one is to the left of the other at a parameter of that.
    fn beside<'a>(&'a self, other: &'a Self) -> (&'a Segment, impl Fn(f64) -> f64) {
        let sizes = [self, other].map(|ray| distance(ray.segment.ends()[0], ray.segment.ends()[1]));
        let (short, long, sign) = if sizes[0] <= sizes[1] { (self, other, 1.0) } else { (other, self, -1.0) };
        (&short.segment, move |t| sign * long.segment.offset_of(short.segment.point_at(t)).0)
    }

    /// The parameter and the offset, as in [`Self::beside`], where the two first get out of reach, or else
    /// are farthest apart.
    fn parting(&self, other: &Self, reach: f64) -> (f64, f64) {
        let offset = self.beside(other).1;
        let mut widest = (1.0 / 1024.0, offset(1.0 / 1024.0));
        // A face that is wide enough may lie before that.
        while widest.1.abs() > reach
            && widest.1 * angle(other.direction, self.direction) < 0.0
            && widest.0 > 1e-15
        {
            let earlier = (0.5 * widest.0, offset(0.5 * widest.0));
            if earlier.1.abs() <= reach {
                break;
            }
            widest = earlier;
        }
        for t in [1.0 / 256.0, 1.0 / 64.0, 0.03125, 0.0625, 0.125, 0.25, 0.375, 0.5, 0.75, 1.0] {
            if widest.1.abs() > reach {
                break;
            }
            let next = (t, offset(t));
            widest = if next.1.abs() > widest.1.abs() { next } else { widest };
        }
        widest
    }
}

fn part_at(graph: &mut SnapGraph, vertex: usize) {
    let mut rays: Vec<Ray> =
        graph.vertices[vertex].edges.iter().map(|&edge| Ray::new(graph, edge, vertex)).collect();
    rays.sort_by(|a, b| angle([1.0, 0.0], a.direction).total_cmp(&angle([1.0, 0.0], b.direction)));
    let are_close = |a: &Ray, b: &Ray| angle(a.direction, b.direction).abs() <= WIDEST_ANGLE;
    let count = rays.len();
    let start = (0..count).find(|&i| !are_close(&rays[(i + count - 1) % count], &rays[i])).unwrap_or(0);
    rays.rotate_left(start);
    for bundle in rays.chunk_by_mut(are_close).filter(|bundle| bundle.len() > 1) {
        let is_out_of_order = |a: &Ray, b: &Ray| are_close(a, b) && a.parting(b, graph.reach).1 > 0.0;
        for end in 1..bundle.len() {
            let mut index = end;
            while index > 0 && is_out_of_order(&bundle[index - 1], &bundle[index]) {
                bundle.swap(index - 1, index);
                index -= 1;
            }
        }
        let stiffest = (0..bundle.len())
            .min_by(|&a, &b| bundle[a].stiffness().total_cmp(&bundle[b].stiffness()))
            .unwrap_or(0);
        for fixed in 0..bundle.len() {
            if fixed == stiffest || is_straight(&bundle[fixed].segment) {
                spread_from(graph, vertex, bundle, fixed);
            }
        }
    }
}

/// Turns the rays on both sides of one away from it as far as needed, up to the next line.
fn spread_from(graph: &mut SnapGraph, vertex: usize, bundle: &mut [Ray], fixed: usize) {
    for step in [1, -1] {
        let mut inner = fixed;
        while let Some(outer) = inner
            .checked_add_signed(step)
            .filter(|&i| bundle.get(i).is_some_and(|ray| !is_straight(&ray.segment)))
        {
            if [inner, outer].iter().any(|&index| graph.edges[bundle[index].edge].parts.is_empty()) {
                return;
            }
            if turn_away(graph, vertex, [&bundle[inner], &bundle[outer]], step as f64) {
                bundle[outer] = Ray::new(graph, bundle[outer].edge, vertex);
            }
            inner = outer;
        }
    }
}

/// `sign` is 1 if the outer ray belongs to the left of the inner one, and else −1.
fn turn_away(graph: &mut SnapGraph, vertex: usize, rays @ [inner, outer]: [&Ray; 2], sign: f64) -> bool {
    let (apart, margin) =
        (sign * angle(inner.direction, outer.direction), inner.uncertainty(graph) + outer.uncertainty(graph));
    let is_right_as_drawn = || {
        rays.iter().all(|ray| ray.is_exact(graph))
            && sign * f64::from(turn_between(rays.map(|ray| &ray.segment)) as i8) >= 0.0
    };
    let turn = 2.0 * margin - apart;
    if apart >= margin || apart < -WIDEST_ANGLE || is_right_as_drawn() {
        return false;
    }
    let members = [outer, inner].map(|ray| graph.member(Owner::Edge(ray.edge)));
    let side = usize::from(graph.edges[outer.edge].ends[0] != vertex);
    let is_turned = turn * outer.lever() <= graph.reach
        && turn <= 0.5
        && (graph.edges[outer.edge].segment.turned(side, sign * turn))
            .is_some_and(|turned| graph.reshape(outer.edge, turned));
    if is_turned {
        graph.record(RepairKind::Tangency, graph.vertices[vertex].point, turn * outer.lever(), members);
    } else if apart < 0.0 {
        meet_again(graph, rays);
    }
    is_turned
}

/// Gives two rays a vertex where they cross again, or just out of reach of their start. Up to there they
/// then become one edge.
fn meet_again(graph: &mut SnapGraph, [inner, outer]: [&Ray; 2]) {
    let ((short, offset), (mut after, parted)) = (outer.beside(inner), outer.parting(inner, graph.reach));
    let is_past = |t: f64| {
        offset(t) * parted > 0.0 && distance(short.point_at(t), short.ends()[0]) > 1.25 * graph.reach
    };
    let mut before = 0.0_f64;
    after = if is_past(after) { after } else { 1.0 };
    for _ in 0..50 {
        let middle = before.midpoint(after);
        *(if is_past(middle) { &mut after } else { &mut before }) = middle;
    }
    let point = inner.segment.nearest(short.point_at(after)).point;
    if outer.segment.nearest(point).distance <= 2.0 * graph.reach {
        let anchors = [inner, outer].map(|ray| graph.anchor(ray.edge, point)).into();
        Meeting { point, anchors, kind: RepairKind::Tangency }.make(graph, usize::MAX);
    }
}
