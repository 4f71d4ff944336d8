//! The edges that come from one segment of the input, put together again where no cut is needed.

use smallvec::SmallVec;

use super::exact::is_on_line;
use super::graph::{Owner, SnapGraph, sum_up};
use crate::curve::Segment;
use crate::snap::geometry::distance_bound;
use crate::snap::geometry::vector::spacing;

/// How many times the healed curve has an edge that several parts of the input were merged into. Copies
/// are equal bit for bit, and each runs the way that its source does.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Copies {
    One,
    /// The members from `second` on are another operand.
    OneForEachOperand {
        second: usize,
    },
    /// So winding numbers are kept, and a closed member stays closed.
    All,
}

/// A segment of the healed curve.
pub(super) struct Run {
    pub source: usize,
    /// On the source.
    pub range: [f64; 2],
    pub segment: Segment,
    pub ends: [usize; 2],
    /// Proved bounds on its distance from its source, and from all other input that was merged into it.
    pub moved: [f64; 2],
    /// Whether the healed curve has another copy of it.
    pub is_shared: bool,
}

/// A part that gives its edge to the healed curve.
struct Link {
    part: usize,
    edge: usize,
    ends: [usize; 2],
    is_shared: bool,
}

/// Appends the runs of a source. Joining two edges may add `allowance` to a move.
pub(super) fn push_runs(
    graph: &SnapGraph,
    source: usize,
    copies: Copies,
    allowance: f64,
    runs: &mut Vec<Run>,
) {
    let operand = |part: usize| match copies {
        Copies::One => 0,
        Copies::OneForEachOperand { second } => {
            usize::from(graph.sources[graph.parts[part].source].member as usize >= second)
        }
        Copies::All => part,
    };
    let link = |part: usize| {
        let Owner::Edge(edge) = graph.parts[part].owner else { return None };
        let (parts, [from, to]) = (&graph.edges[edge].parts, graph.edges[edge].ends);
        (parts.iter().find(|&&other| operand(other) == operand(part)) == Some(&part)).then(|| Link {
            part,
            edge,
            ends: if graph.parts[part].is_reversed { [to, from] } else { [from, to] },
            is_shared: parts.iter().any(|&other| operand(other) != operand(part)),
        })
    };
    let links: SmallVec<[Link; 2]> = graph.parts_of(source).into_iter().filter_map(link).collect();
    let given = &graph.sources[source];
    let is_needless = |a: &Link, b: &Link| {
        let joint = &graph.vertices[a.ends[1]];
        let is_exact = || {
            given.error == 0.0
                && [a.ends[0], a.ends[1], b.ends[1]]
                    .iter()
                    .all(|&end| is_on_line(&given.segment, graph.vertices[end].point))
        };
        a.ends[1] == b.ends[0]
            && graph.parts[a.part].range[1] == graph.parts[b.part].range[0]
            && [a, b].iter().all(|link| !link.is_shared && !graph.edges[link.edge].is_turned)
            && (joint.edges.len() == 2 || is_exact())
    };
    for chain in links.chunk_by(is_needless) {
        match (chain.len() > 1).then(|| joined(graph, source, chain, allowance)).flatten() {
            Some(run) => runs.push(run),
            None => runs.extend(chain.iter().map(|link| single(graph, source, link))),
        }
    }
}

/// The largest move among the other parts of its edge, and those that shrank to its ends.
fn merged_move(graph: &SnapGraph, link: &Link) -> f64 {
    let shrunk =
        link.ends.iter().filter(|&&end| graph.degree(end) <= 2).flat_map(|&end| &graph.vertices[end].parts);
    let others = graph.edges[link.edge].parts.iter().filter(|&&part| part != link.part);
    others.chain(shrunk).map(|&part| graph.parts[part].moved).fold(0.0, f64::max)
}

fn single(graph: &SnapGraph, source: usize, link: &Link) -> Run {
    let (part, segment) = (&graph.parts[link.part], graph.edges[link.edge].segment.clone());
    Run {
        source,
        range: part.range,
        segment: if part.is_reversed { segment.reversed() } else { segment },
        ends: link.ends,
        moved: [part.moved, merged_move(graph, link)],
        is_shared: link.is_shared,
    }
}

/// One segment for a chain of edges, if only rounding tells them apart.
fn joined(graph: &SnapGraph, source: usize, chain: &[Link], allowance: f64) -> Option<Run> {
    let (first, last) = (&chain[0], &chain[chain.len() - 1]);
    let (range, ends) =
        ([graph.parts[first.part].range[0], graph.parts[last.part].range[1]], [first.ends[0], last.ends[1]]);
    let (given, points) = (&graph.sources[source].segment, ends.map(|end| graph.vertices[end].point));
    let part = given.part(range);
    if range[0] == range[1]
        || (points[0] == points[1] || part.ends()[0] == part.ends()[1]) && points != part.ends()
    {
        return None;
    }
    let segment = part.with_ends(points);
    let (mut from, mut moved) = (0.0, [0.0_f64; 2]);
    for (index, link) in chain.iter().enumerate() {
        let to = match chain.get(index + 1) {
            None => 1.0,
            Some(next) => {
                let beyond = (graph.parts[next.part].range[1] - range[0]) / (range[1] - range[0]);
                let within = [from, if segment.circular_bulge().is_some() { 1.0 } else { beyond }];
                let foot = segment.nearest_within(graph.vertices[link.ends[1]].point, within);
                (foot.distance <= 8.0 * spacing(segment.points())).then_some(foot.t)?
            }
        };
        let ranges = [[0.0, 1.0], [from, to]];
        let change =
            distance_bound([&graph.edges[link.edge].segment, &segment], ranges, 0.5 * allowance, allowance);
        if change > allowance {
            return None;
        }
        let (own, merged) = (graph.parts[link.part].moved, merged_move(graph, link));
        moved = [
            moved[0].max(sum_up(own, change)),
            moved[1].max(if merged > 0.0 { sum_up(merged, change) } else { 0.0 }),
        ];
        from = to;
    }
    Some(Run { source, range, segment, ends, moved, is_shared: false })
}
