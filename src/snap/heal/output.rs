//! From the settled graph to the healed curve. A member that nothing happened to comes back as it is.

use std::collections::BTreeSet;

use super::graph::{Anchor, Owner, SnapGraph, sum_up};
use super::runs::{Copies, Run, push_runs};
use crate::algebra::Real;
use crate::arith::Interval;
use crate::curve::{
    ControlPoints, Curve, Homogeneous, Knots, MemberSegment, Scalars, Segment, Segments, Spline,
};
use crate::error::{Result, ensure};
use crate::snap::geometry::vector::{Xy, distance};
use crate::snap::healing::{Healing, LooseEnd, NearPair, Repair, RepairKind, Source};

struct Output<'a> {
    graph: &'a SnapGraph<'a>,
    allowance: f64,
    curves: Vec<Curve>,
    sources: Vec<Source>,
    repairs: Vec<Repair>,
    largest_move: f64,
}

/// Joining runs, leaving a member unrounded, and scaling weights may each add `allowance` to a move.
pub(super) fn healing(
    graph: &SnapGraph,
    members: &[&Curve],
    input: &Segments,
    copies: Copies,
    allowance: f64,
    refused: &[[Anchor; 2]],
) -> Result<Healing> {
    let (curves, sources, repairs) = (Vec::new(), Vec::new(), graph.repairs.clone());
    let mut output = Output { graph, allowance, curves, sources, repairs, largest_move: 0.0 };
    let mut runs = Vec::new();
    for subpaths in input.subpaths.chunk_by(|a, b| a.member == b.member) {
        graph.work.check()?;
        let (member, sources) = (
            subpaths[0].member as usize,
            subpaths[0].segments.start..subpaths[subpaths.len() - 1].segments.end,
        );
        runs.clear();
        sources.clone().for_each(|source| push_runs(graph, source, copies, allowance, &mut runs));
        let is_end = |source: usize, side: usize| {
            let subpath =
                &subpaths[subpaths.partition_point(|subpath| subpath.segments.end <= source)].segments;
            source == [subpath.start, subpath.end - 1][side]
        };
        output.member(members[member], sources, &runs, is_end)?;
    }
    output.lone_points(members);
    let Output { mut curves, mut sources, repairs, largest_move, .. } = output;
    if curves.is_empty() {
        // Only a path without segments has no vertex.
        curves = members.iter().map(|&member| member.clone()).collect();
        sources =
            (0..members.len()).map(|member| Source { member, range: [0.0; 2], is_unchanged: true }).collect();
    }
    if !sources.is_sorted_by_key(|source| source.member) {
        let mut both: Vec<_> = sources.into_iter().zip(curves).collect();
        both.sort_by_key(|(source, _)| source.member);
        (sources, curves) = both.into_iter().unzip();
    }
    let loose_end = |vertex: usize| LooseEnd {
        point: graph.vertices[vertex].point,
        member: graph.member(Owner::Edge(graph.vertices[vertex].edges[0])),
    };
    let loose_ends =
        graph.live_vertices().filter(|&vertex| graph.degree(vertex) == 1).map(loose_end).collect();
    Ok(Healing {
        curve: Curve::set(curves)?,
        sources,
        repairs,
        loose_ends,
        near_pairs: near_pairs(graph, refused),
        largest_move,
    })
}

/// Those that no later change brought together, each once.
fn near_pairs(graph: &SnapGraph, refused: &[[Anchor; 2]]) -> Vec<NearPair> {
    let mut listed = BTreeSet::new();
    let pair = |anchors: &[Anchor; 2]| {
        let (owners, points) =
            (anchors.map(|anchor| graph.owner(anchor)), anchors.map(|anchor| graph.point(anchor)));
        let key = [owners[0].min(owners[1]), owners[0].max(owners[1])];
        let is_joined = matches!(key, [Owner::Vertex(vertex), Owner::Edge(edge)] if graph.edges[edge].ends.contains(&vertex));
        (key[0] != key[1] && !is_joined && listed.insert(key)).then(|| NearPair {
            points,
            distance: distance(points[0], points[1]),
            members: owners.map(|owner| graph.member(owner)),
        })
    };
    refused.iter().filter_map(pair).collect()
}

/// The member's parameter at one of the segment's own.
fn parameter(source: &MemberSegment, t: f64) -> f64 {
    let [from, to] = source.range;
    match t {
        0.0 => from,
        1.0 => to,
        _ if from.is_finite() && to.is_finite() => (from + (to - from) * t).min(to),
        _ => {
            if from.is_finite() {
                to
            } else {
                from
            }
        }
    }
}

impl Output<'_> {
    fn member(
        &mut self,
        given: &Curve,
        sources: std::ops::Range<usize>,
        runs: &[Run],
        is_end: impl Fn(usize, usize) -> bool,
    ) -> Result<()> {
        let (graph, own) = (self.graph, &self.graph.sources[sources.clone()]);
        let (member, error) =
            (own[0].member as usize, own.iter().map(|source| source.error).fold(0.0, f64::max));
        let is_whole = |run: &Run| !run.is_shared && run.segment == graph.sources[run.source].segment;
        let rests_in_place = |source: usize| {
            let anchor = Anchor::Input { source, t: 0.0 };
            matches!(graph.owner(anchor), Owner::Vertex(vertex) if graph.degree(vertex) > 0)
                && graph.point(anchor) == graph.sources[source].segment.ends()[0]
        };
        let resting = sources.clone().filter(|&source| graph.sources[source].segment.is_point());
        let is_untouched = !runs.is_empty()
            && runs.iter().all(is_whole)
            && runs.len() + resting.clone().count() == own.len()
            && resting.clone().all(rests_in_place);
        if resting.clone().count() == own.len() && resting.clone().all(rests_in_place) {
            let point = own[0].segment.ends()[0];
            self.repairs.push(Repair { kind: RepairKind::ShortEdge, point, size: 0.0, members: [member; 2] });
        }
        // The exact member may miss a vertex that its rounded segments have in common with others.
        let mut needs_rounding = None;
        if is_untouched && error > 0.0 {
            let ends = given.ends(graph.work)?;
            let is_double = |x: &Real| x.enclosure() == Interval::point(x.to_f64());
            let are_doubles = ends.iter().all(|end| end.point.iter().all(is_double));
            let is_inexact = |&(index, side): &(usize, usize)| {
                let run = &runs[index];
                let is_outer = is_end(run.source, side) || [index, runs.len() - 1 - index][side] == 0;
                let degree = graph.degree(run.ends[side]);
                if is_outer && !ends.is_empty() { degree > 1 && !are_doubles } else { degree > 2 }
            };
            needs_rounding = (0..runs.len()).flat_map(|index| [(index, 0), (index, 1)]).find(is_inexact);
        }
        if is_untouched && needs_rounding.is_none() {
            let merged = runs.iter().map(|run| run.moved[1]).fold(0.0, f64::max);
            let has_copies = sources.clone().flat_map(|source| graph.parts_of(source)).any(|part| matches!(graph.parts[part].owner, Owner::Edge(edge) if graph.edges[edge].parts.len() > 1));
            if merged > 0.0 || has_copies {
                self.largest_move = self.largest_move.max(sum_up(merged, error));
            }
            self.curves.push(given.clone());
            self.sources.push(Source {
                member,
                range: [own[0].range[0], own[own.len() - 1].range[1]],
                is_unchanged: true,
            });
            return Ok(());
        }
        if let Some((map, None)) = given.rational_map() {
            ensure!(
                Homogeneous::new(map, graph.work)?.degree() <= 2 && map.decompose(graph.work)?.is_none(),
                Unsupported,
                "snapping cannot move member {member}: a whole algebraic curve may have points that its parameter does not reach; give it a domain"
            );
        }
        if let Some((index, side)) = needs_rounding {
            let point = runs[index].segment.ends()[side];
            self.repairs.push(Repair {
                kind: RepairKind::Rounding,
                point,
                size: error,
                members: [member; 2],
            });
        }
        let range = |run: &Run| run.range.map(|t| parameter(&graph.sources[run.source], t));
        let continues = |a: &Run, b: &Run| {
            let shape = |run: &Run| (run.segment.points().len(), run.segment.weights().is_some());
            let ([start, joint], [again, end]) = (range(a), range(b));
            shape(a) == shape(b)
                && shape(a).0 > 2
                && !(a.is_shared || b.is_shared)
                && (a.ends[1] == b.ends[0] && graph.degree(a.ends[1]) == 2)
                && (start.is_finite() && start < joint && joint <= again && again < end && end.is_finite())
        };
        for chain in runs.chunk_by(continues) {
            let moved = chain.iter().flat_map(|run| run.moved).fold(0.0, f64::max);
            let knots: Vec<f64> =
                chain.iter().map(|run| range(run)[0]).chain([range(&chain[chain.len() - 1])[1]]).collect();
            match self.spline(chain, &knots)? {
                Some((spline, change)) => {
                    self.push(spline, member, [knots[0], knots[chain.len()]], sum_up(moved, change))
                }
                None => {
                    chain.iter().for_each(|run| self.push(run.segment.to_curve(), member, range(run), moved))
                }
            }
        }
        Ok(())
    }

    fn push(&mut self, curve: Curve, member: usize, range: [f64; 2], moved: f64) {
        self.curves.push(curve);
        self.sources.push(Source { member, range, is_unchanged: false });
        self.largest_move = self.largest_move.max(moved);
    }

    /// One NURBS for several Béziers of one degree, and a bound on what that changes.
    fn spline(&self, chain: &[Run], knots: &[f64]) -> Result<Option<(Curve, f64)>> {
        let [first, _, ..] = chain else { return Ok(None) };
        let degree = first.segment.points().len() - 1;
        let mut points: Vec<Xy> = vec![first.segment.ends()[0]];
        let mut weights: Vec<f64> = first.segment.weights().map(|own| own[0]).into_iter().collect();
        let mut change = 0.0_f64;
        for Run { segment, .. } in chain {
            points.extend(&segment.points()[1..]);
            if let (Some(own), Some(&joint)) = (segment.weights(), weights.last()) {
                let scale = joint / own[0];
                weights.extend(own[1..].iter().map(|weight| weight * scale));
                // The new weights over the old span a factor of at most 1 + 3ε, so by the reasoning of
                // `distance_by_points` a point moves by less than ε times the control polygon's length.
                change = change.max(if joint == own[0] {
                    0.0
                } else {
                    2.0 * f64::EPSILON * segment.rough_length()
                });
            }
        }
        if change > self.allowance || !weights.iter().all(|weight| (1e-100..1e100).contains(weight)) {
            return Ok(None);
        }
        let repeats = |index: usize| degree + usize::from(index == 0 || index == chain.len());
        let knots: Scalars = knots
            .iter()
            .enumerate()
            .flat_map(|(index, &knot)| std::iter::repeat_n(knot, repeats(index)))
            .collect();
        let points = ControlPoints {
            weights: (!weights.is_empty()).then(|| weights[..].into()),
            ..ControlPoints::new(&points)
        };
        Ok(Some((
            Curve::from_spline(Spline::nurbs(degree, points, Knots::Full(knots), None, self.graph.work)?),
            change,
        )))
    }

    /// Accounts for what shrank to a vertex. Without an edge it goes, unless it was a bare point, is too
    /// large for a speck, or is all that is left.
    fn lone_points(&mut self, members: &[&Curve]) {
        let graph = self.graph;
        for vertex in
            graph.live_vertices().filter(|&vertex| graph.degree(vertex) != 1 && graph.degree(vertex) != 2)
        {
            let (point, parts) = (
                graph.vertices[vertex].point,
                graph.vertices[vertex].parts.iter().map(|&part| &graph.parts[part]),
            );
            let moved = parts.clone().map(|part| part.moved).fold(0.0, f64::max);
            let member_of = |source: usize| graph.sources[source].member as usize;
            let bare = parts.clone().find(|part| members[member_of(part.source)].is_bare_point());
            let Some(part) = bare.or(parts.clone().next()).filter(|_| graph.degree(vertex) == 0) else {
                self.largest_move = self.largest_move.max(moved);
                continue;
            };
            let (member, source) = (member_of(part.source), &graph.sources[part.source]);
            let corners =
                parts.flat_map(|part| graph.sources[part.source].segment.part(part.range).outline());
            let sides = corners.fold(point.map(Interval::point), |sides, corner| {
                [0, 1].map(|k| sides[k].hull(Interval::point(corner[k])))
            });
            let size = sides.iter().map(|side| side.hi - side.lo).fold(0.0, f64::max);
            if bare.is_none() && size <= graph.tolerance && !self.curves.is_empty() {
                self.repairs.push(Repair { kind: RepairKind::Speck, point, size, members: [member; 2] });
            } else if bare.is_some() && part.moved == 0.0 {
                self.curves.push(members[member].clone());
                self.sources.push(Source { member, range: source.range, is_unchanged: true });
                self.largest_move = self.largest_move.max(moved);
            } else {
                self.push(
                    Segment::Line([point; 2]).to_curve(),
                    member,
                    part.range.map(|t| parameter(source, t)),
                    moved,
                );
            }
        }
    }
}
