//! The first rule: a vertex joins each vertex and each edge within reach.
//!
//! All near pairs are found before any is joined, so one repair does not put another out of reach.

use super::exact::is_on_line;
use super::graph::{Anchor, Owner, START, SnapGraph};
use crate::curve::Segment;
use crate::error::Result;
use crate::snap::geometry::near_pairs;
use crate::snap::geometry::vector::{Xy, angle, between, distance, dot, minus, spacing};
use crate::snap::healing::RepairKind;

/// More vertices than this in one cell of a grid are merged without listing their pairs.
const CROWD: usize = 8;

/// The most vertices that are searched for a chain between two near ones.
const MOST_LINKS: usize = 64;

/// Curved edges in a tangle can lead each other through the same vertices in turn, and fold the input up
/// ever more often. The limit on the move does not stop that.
const MOST_DETOURS: u8 = 4;

struct Candidate {
    /// Pairs of vertices go first, and among each sort those with loose ends.
    urgency: u8,
    gap: f64,
    vertex: usize,
    other: Anchor,
}

/// The cell of a grid in which any two points are within `reach` of each other.
pub(super) fn grid_cell(point: Xy, reach: f64) -> [u64; 2] {
    point.map(|x| ((x / (0.5 * reach).max(spacing(&[point]) / 4.0)).floor() + 0.0).to_bits())
}

/// Looks at what has changed after the time `seen`.
pub(super) fn join_near_vertices(graph: &mut SnapGraph, seen: u64) -> Result<()> {
    if seen == graph.clock {
        return Ok(());
    }
    if seen == 0 {
        for edge in 0..graph.edges.len() {
            graph.work.check()?;
            graph.merge_doubles(edge);
        }
        merge_crowds(graph)?;
    }
    let mut candidates = candidates(graph, seen)?;
    candidates.sort_by(|a, b| a.urgency.cmp(&b.urgency).then(a.gap.total_cmp(&b.gap)));
    for Candidate { vertex, other, .. } in candidates {
        graph.work.check()?;
        join(graph, vertex, other, None);
    }
    Ok(())
}

fn merge_crowds(graph: &mut SnapGraph) -> Result<()> {
    let cell = |vertex: usize| (grid_cell(graph.vertices[vertex].point, graph.reach), vertex);
    let mut cells: Vec<_> = graph.live_vertices().map(cell).collect();
    cells.sort_unstable();
    for crowd in cells.chunk_by(|a, b| a.0 == b.0).filter(|crowd| crowd.len() > CROWD) {
        for &(_, vertex) in &crowd[1..] {
            graph.work.check()?;
            if distance(graph.vertices[vertex].point, graph.point(Anchor::Vertex(crowd[0].1))) <= graph.reach
            {
                join(graph, vertex, Anchor::Vertex(crowd[0].1), None);
            }
        }
    }
    Ok(())
}

fn candidates(graph: &SnapGraph, seen: u64) -> Result<Vec<Candidate>> {
    let (vertices, edges, count) = (&graph.vertices, &graph.edges, graph.vertices.len());
    let vertex_labels =
        graph.live_vertices().map(|vertex| (vertex as u32, u8::from(vertices[vertex].changed_at <= seen)));
    let edge_labels =
        graph.live_edges().map(|edge| ((count + edge) as u32, 2 + u8::from(edges[edge].changed_at <= seen)));
    let edge_of = |label: u32| (label as usize).checked_sub(count);
    let pairs = near_pairs(
        vertex_labels.chain(edge_labels),
        |label| {
            edge_of(label).map_or_else(
                || Segment::Line([vertices[label as usize].point; 2]),
                |edge| edges[edge].segment.clone(),
            )
        },
        &[[0, 0], [0, 1], [0, 2], [0, 3], [1, 2]],
        |vertex, other| {
            // A vertex near an end of an edge is that end's concern.
            let is_far = |end: Xy| distance(end, vertices[vertex as usize].point) > graph.reach;
            edge_of(other).is_none_or(|edge| edges[edge].segment.ends().into_iter().all(is_far))
        },
        graph.reach,
        graph.work,
    )?;
    let attached = |vertex: usize| u8::from(graph.degree(vertex) > 1);
    let candidate = |&[vertex, other]: &[u32; 2]| {
        let (vertex, point) = (vertex as usize, vertices[vertex as usize].point);
        let Some(edge) = edge_of(other) else {
            let (other, gap) = (other as usize, distance(point, vertices[other as usize].point));
            let urgency = attached(vertex) + attached(other);
            let is_near = gap <= graph.reach && !are_smooth_knots(graph, [vertex, other], gap);
            return is_near.then_some(Candidate { urgency, gap, vertex, other: Anchor::Vertex(other) });
        };
        let foot = edges[edge].segment.nearest(point);
        let (urgency, gap) = (3 + attached(vertex), foot.distance);
        (gap <= graph.reach).then(|| Candidate {
            urgency,
            gap,
            vertex,
            other: graph.anchor(edge, foot.point),
        })
    };
    let found = graph.work.map_chunks(pairs.len(), 200.0 * pairs.len() as f64, |range| {
        Ok(pairs[range].iter().filter_map(candidate).collect::<Vec<_>>())
    })?;
    Ok(found.into_iter().flatten().collect())
}

/// Whether a spline runs smoothly from the one to the other, as it was given, and at least one is only a knot
/// of it. Knots that almost coincide do not count: doubles could not keep them apart.
fn are_smooth_knots(graph: &SnapGraph, pair: [usize; 2], gap: f64) -> bool {
    let is_given =
        |edge: usize| graph.edges[edge].changed_at == START && graph.edges[edge].segment.points().len() > 2;
    let is_knot = |vertex: usize| {
        let member = |edge: usize| graph.member(Owner::Edge(edge));
        matches!(graph.vertices[vertex].edges[..], [a, b] if is_given(a) && is_given(b) && member(a) == member(b))
    };
    let Some(side) = pair.iter().position(|&vertex| is_knot(vertex)) else { return false };
    let leads_there = |&first: &usize| {
        let (mut vertex, mut edge, mut turn) = (pair[side], first, 0.0);
        for _ in 0..MOST_LINKS {
            let ends = graph.edges[edge].ends;
            (vertex, turn) = (ends[usize::from(ends[0] == vertex)], turn + graph.edges[edge].segment.turn());
            if vertex == pair[1 - side] || !is_knot(vertex) {
                break;
            }
            let next = graph.vertices[vertex].edges[usize::from(graph.vertices[vertex].edges[0] == edge)];
            turn += angle(graph.direction(edge, vertex).map(|x| -x), graph.direction(next, vertex)).abs();
            edge = next;
        }
        vertex == pair[1 - side] && turn < 1.0
    };
    gap > graph.tolerance / 16.0
        && pair.iter().all(|&vertex| graph.vertices[vertex].changed_at == START)
        && graph.vertices[pair[side]].edges.iter().any(leads_there)
}

/// Brings a vertex and another place together, or notes that the limit forbids it. `kind` names the repair
/// if that place is on an edge.
pub(super) fn join(graph: &mut SnapGraph, vertex: usize, other: Anchor, kind: Option<RepairKind>) {
    let Owner::Vertex(vertex) = graph.owner(Anchor::Vertex(vertex)) else { return };
    let is_done = match graph.owner(other) {
        Owner::Vertex(other) => {
            let gap = distance(graph.vertices[vertex].point, graph.vertices[other].point);
            join_vertices(graph, [vertex, other], gap)
        }
        Owner::Edge(edge) => join_edge(graph, vertex, edge, kind),
    };
    if !is_done {
        graph.refused.push([Anchor::Vertex(vertex), other]);
    }
}

/// `gap` is how far apart the two things are now that were found near each other.
fn join_vertices(graph: &mut SnapGraph, mut pair: [usize; 2], gap: f64) -> bool {
    // Neighbours in a chain of short edges that have moved out of reach stay apart, or the chain would
    // shrink link by link.
    if pair[0] == pair[1] || (gap > graph.reach && are_linked(graph, pair)) {
        return true;
    }
    pair.sort_by_key(|&vertex| {
        (
            !graph.vertices[vertex].is_pinned,
            std::cmp::Reverse((graph.degree(vertex), graph.vertices[vertex].parts.len())),
            vertex,
        )
    });
    let [first, second] = pair.map(|vertex| graph.vertices[vertex].point);
    [first, between(first, second, 0.5), second].into_iter().any(|point| graph.merge_vertices(pair, point))
}

/// Whether a few edges lead from the one to the other, without much of a detour.
fn are_linked(graph: &SnapGraph, [from, to]: [usize; 2]) -> bool {
    let gap = |a: usize, b: usize| distance(graph.vertices[a].point, graph.vertices[b].point);
    let (mut reached, mut next) = (vec![(from, 0.0)], 0);
    while let Some(&(vertex, walked)) = reached.get(next).filter(|_| next < MOST_LINKS) {
        for other in graph.vertices[vertex].edges.iter().flat_map(|&edge| graph.edges[edge].ends) {
            let walked = walked + gap(vertex, other);
            if walked + gap(other, to) <= 1.5 * gap(from, to) && reached.iter().all(|seen| seen.0 != other) {
                reached.push((other, walked));
            }
        }
        next += 1;
    }
    reached.iter().any(|seen| seen.0 == to)
}

/// The end of an edge that is within reach of a point, and so stands in for it.
pub(super) fn end_near(graph: &SnapGraph, edge: usize, point: Xy) -> Option<usize> {
    let gaps = graph.edges[edge].ends.map(|end| distance(graph.vertices[end].point, point));
    let side = usize::from(gaps[1] < gaps[0]);
    (gaps[side] <= graph.reach).then_some(graph.edges[edge].ends[side])
}

fn join_edge(graph: &mut SnapGraph, vertex: usize, edge: usize, kind: Option<RepairKind>) -> bool {
    if graph.edges[edge].ends.contains(&vertex) {
        return true;
    }
    let mut foot = graph.edges[edge].segment.nearest(graph.vertices[vertex].point);
    // So both halves of a cut edge are longer than the reach, and cutting comes to an end.
    if let Some(end) = end_near(graph, edge, foot.point) {
        return join_vertices(graph, [vertex, end], foot.distance);
    }
    let source = graph.source(Owner::Edge(edge));
    let detours = graph.detours.entry([source, vertex]).or_default();
    if *detours == MOST_DETOURS {
        return false;
    }
    *detours += 1;
    let (own, segment) = (&graph.vertices[vertex], &graph.edges[edge].segment);
    if graph.sources[source].error == 0.0 && is_on_line(segment, own.point) {
        return graph.lead_through((edge, foot.t), vertex, None, None);
    }
    if let Segment::Line([from, to]) = segment {
        (0..2)
            .filter(|&axis| from[1 - axis] == to[1 - axis])
            .for_each(|axis| foot.point[axis] = own.point[axis]);
    }
    let is_on_edge = foot.distance <= 4.0 * spacing(segment.points());
    let has_passed = |&[only]: &[usize; 1]| {
        dot(graph.direction(only, vertex), minus(foot.point, own.point)) > 0.5 * foot.distance
    };
    let kind = kind.unwrap_or(match !is_on_edge && own.edges[..].try_into().is_ok_and(has_passed) {
        true => RepairKind::Overshoot,
        false => RepairKind::Junction,
    });
    // A loose end goes to the edge, and otherwise what was drawn later goes to what was drawn first.
    let gives_way = !own.is_pinned && !is_on_edge && (own.edges.len() <= 1 || own.source > source);
    let points = if gives_way { [foot.point, own.point] } else { [own.point, foot.point] };
    let stays = own.point;
    points.into_iter().any(|point| {
        let shift = (point != stays).then(|| graph.plan_shift(&[vertex], point));
        !matches!(shift, Some(None))
            && graph.lead_through((edge, foot.t), vertex, shift.flatten(), Some((kind, foot.distance)))
    })
}
