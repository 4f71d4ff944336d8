//! The third rule: edges that nearly touch get a common vertex, and so does a crossing near a third edge.
//!
//! Where two edges barely cross, the new vertex is between the two crossings, which it replaces.

use super::exact::crossing_of_lines;
use super::graph::SnapGraph;
use super::meeting::Meeting;
use super::ray::Ray;
use super::vertices::grid_cell;
use crate::curve::Segment;
use crate::error::Result;
use crate::snap::geometry::vector::{Xy, distance};
use crate::snap::geometry::{Encounter, encounters, near_pairs};
use crate::snap::healing::RepairKind;

/// Of two edges, without a vertex.
struct PlainCrossing {
    point: Xy,
    sine: f64,
    edges: [usize; 2],
    /// Whether it has been compared with the edges yet.
    is_seen: bool,
}

#[derive(Default)]
pub(super) struct Crossings {
    known: Vec<PlainCrossing>,
    /// When the edges were last compared with each other, and with the crossings.
    pairs_seen: u64,
    crossings_seen: u64,
}

impl Crossings {
    pub fn join_near_meetings(&mut self, graph: &mut SnapGraph) -> Result<()> {
        let start = graph.clock;
        if self.pairs_seen < start {
            let tangencies = self.compare_edges(graph)?;
            make_all(graph, tangencies)?;
        }
        if graph.clock == start && self.crossings_seen < start {
            let crowded = self.crowded_crossings(graph)?;
            make_all(graph, crowded)?;
        }
        Ok(())
    }

    /// Brings the list of crossings up to date, and returns the tangencies.
    fn compare_edges(&mut self, graph: &SnapGraph) -> Result<Vec<Meeting>> {
        let (edges, seen) = (&graph.edges, std::mem::replace(&mut self.pairs_seen, graph.clock));
        let is_old = |edge: usize| edges[edge].changed_at <= seen && !edges[edge].parts.is_empty();
        self.known.retain(|crossing| crossing.edges.into_iter().all(is_old));
        let may_meet = |a: u32, b: u32| {
            let [a, b] = [a, b].map(|edge| &edges[edge as usize]);
            !matches!((&a.segment, &b.segment), (Segment::Line(_), Segment::Line(_)))
                || !a.ends.iter().any(|end| b.ends.contains(end))
        };
        let labels = graph.live_edges().map(|edge| (edge as u32, u8::from(is_old(edge))));
        let segment = |edge: u32| edges[edge as usize].segment.clone();
        let pairs = near_pairs(labels, segment, &[[0, 0], [0, 1]], may_meet, graph.reach, graph.work)?;
        graph
            .work
            .afford((pairs.len() * 4 * size_of::<PlainCrossing>()) as f64, "listing the crossings to snap")?;
        let found = graph.work.map_chunks(pairs.len(), 1000.0 * pairs.len() as f64, |range| {
            let (mut crossings, mut tangencies) = (Vec::new(), Vec::new());
            for pair in &pairs[range] {
                let mut pair = pair.map(|edge| edge as usize);
                pair.sort_by_key(|&edge| graph.rank(edge));
                for encounter in encounters(pair.map(|edge| &edges[edge].segment), graph.reach) {
                    match encounter {
                        Encounter::Crossing { point, sine } => {
                            crossings.push(PlainCrossing { point, sine, edges: pair, is_seen: false })
                        }
                        Encounter::Tangency { points } => tangencies.push(tangency(graph, pair, points)),
                    }
                }
            }
            Ok((crossings, tangencies))
        })?;
        let mut all = Vec::new();
        for (crossings, tangencies) in found {
            self.known.extend(crossings);
            all.extend(tangencies);
        }
        Ok(all)
    }

    /// The crossings within reach of a third edge. The steepest come first, since rounding moves them least.
    fn crowded_crossings(&mut self, graph: &SnapGraph) -> Result<Vec<Meeting>> {
        let (edges, seen) = (&graph.edges, std::mem::replace(&mut self.crossings_seen, graph.clock));
        // One speaks for each cell of a grid: n edges through one point have n²/2 crossings.
        let mut cells: Vec<_> =
            self.known.iter().map(|crossing| grid_cell(crossing.point, graph.reach)).zip(0..).collect();
        let known = &self.known;
        let steeper = |a: usize, b: usize| known[b].sine.total_cmp(&known[a].sine).then(a.cmp(&b));
        cells.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| steeper(a.1, b.1)));
        cells.dedup_by_key(|cell| cell.0);
        if cells.is_empty() {
            return Ok(Vec::new());
        }
        let count = known.len();
        let edge_of = |label: u32| (label as usize).checked_sub(count);
        let points = cells.iter().map(|&(_, index)| (index as u32, u8::from(known[index].is_seen)));
        let lines = graph
            .live_edges()
            .map(|edge| ((count + edge) as u32, 2 + u8::from(edges[edge].changed_at <= seen)));
        let pairs = near_pairs(
            points.chain(lines),
            |label| {
                edge_of(label).map_or_else(
                    || Segment::Line([known[label as usize].point; 2]),
                    |edge| edges[edge].segment.clone(),
                )
            },
            &[[0, 2], [0, 3], [1, 2]],
            |crossing, edge| !known[crossing as usize].edges.contains(&(edge as usize - count)),
            graph.reach,
            graph.work,
        )?;
        let mut meetings = Vec::new();
        for group in pairs.chunk_by(|a, b| a[0] == b[0]) {
            graph.work.check()?;
            let (index, others) = (group[0][0] as usize, group.iter().filter_map(|pair| edge_of(pair[1])));
            let PlainCrossing { point, edges: pair, .. } = known[index];
            let mut near =
                others.filter(|&edge| edges[edge].segment.nearest(point).distance <= graph.reach).peekable();
            if near.peek().is_some() {
                let point = crossing_of_lines(pair.map(|edge| &edges[edge].segment)).unwrap_or(point);
                let anchors = pair.into_iter().chain(near).map(|edge| graph.anchor(edge, point)).collect();
                meetings.push((index, Meeting { point, anchors, kind: RepairKind::Crossing }));
            }
        }
        meetings.sort_by(|a, b| steeper(a.0, b.0));
        self.known.iter_mut().for_each(|crossing| crossing.is_seen = true);
        Ok(meetings.into_iter().map(|(_, meeting)| meeting).collect())
    }
}

fn tangency(graph: &SnapGraph, pair: [usize; 2], points: [Xy; 2]) -> Meeting {
    // If the two met at a cut and touch again before they part, they almost osculate.
    let common = graph.edges[pair[0]].ends.into_iter().filter(|end| graph.edges[pair[1]].ends.contains(end));
    let mut further = common.filter(|&vertex| graph.vertices[vertex].is_pinned).filter_map(|vertex| {
        let ([host, guest], start) =
            (pair.map(|edge| Ray::new(graph, edge, vertex)), graph.vertices[vertex].point);
        host.last_meeting(&guest, graph)
            .filter(|last| distance(start, last.point) > distance(start, points[0]))
    });
    further.next().unwrap_or_else(|| {
        let anchors = (0..2).map(|k| graph.anchor(pair[k], points[k])).collect();
        Meeting { point: points[0], anchors, kind: RepairKind::Tangency }
    })
}

fn make_all(graph: &mut SnapGraph, meetings: Vec<Meeting>) -> Result<()> {
    let first_new = graph.vertices.len();
    for meeting in meetings {
        graph.work.check()?;
        meeting.make(graph, first_new);
    }
    Ok(())
}
