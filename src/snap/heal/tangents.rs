//! The second rule: edges that leave a vertex almost together leave it in the order in which they part.
//!
//! Otherwise they would cross again at once, around a face far too thin for doubles. A line is never
//! turned, and of two arcs the more curved one is. That flattens it, which helps at its other end too.
//! Where a turn would move an edge too far, the two become one edge up to where they part.

use super::exact::turn_between;
use super::graph::{Owner, SnapGraph};
use super::ray::{Ray, is_straight};
use crate::error::Result;
use crate::snap::geometry::vector::angle;
use crate::snap::healing::RepairKind;

/// Edges that leave a vertex at a wider angle enclose no sliver there.
const WIDEST_ANGLE: f64 = 1.2;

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
    } else if let Some(meeting) = (apart < 0.0).then(|| inner.last_meeting(outer, graph)).flatten() {
        meeting.make(graph, usize::MAX);
    }
    is_turned
}
