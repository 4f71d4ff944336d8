//! The changes to a [`SnapGraph`]. Each first proves that every part stays within the limit, and
//! otherwise changes nothing and returns `false`.

use smallvec::SmallVec;

use super::graph::{InputPart, Owner, SnapEdge, SnapGraph};
use crate::curve::Segment;
use crate::snap::geometry::vector::{Xy, distance};
use crate::snap::healing::RepairKind;

/// Vertices on their way to one point.
pub(super) struct Shift {
    point: Xy,
    segments: SmallVec<[(usize, Segment); 4]>,
    bounds: SmallVec<[(usize, f64); 4]>,
}

impl SnapGraph<'_> {
    /// The bound for a range of a part beside `segment`, if it is within the limit.
    fn allowed(
        &self,
        part: usize,
        [from, to]: [f64; 2],
        is_reversed: bool,
        segment: &Segment,
    ) -> Option<f64> {
        let range = if is_reversed { [to, from] } else { [from, to] };
        Some(self.bound(self.parts[part].source, range, segment, self.limit))
            .filter(|bound| *bound <= self.limit)
    }

    fn allow_all(
        &self,
        parts: &[usize],
        segment: &Segment,
        bounds: &mut SmallVec<[(usize, f64); 4]>,
    ) -> Option<()> {
        for &part in parts {
            let InputPart { range, is_reversed, .. } = self.parts[part];
            bounds.push((part, self.allowed(part, range, is_reversed, segment)?));
        }
        Some(())
    }

    pub fn plan_shift(&self, group: &[usize], point: Xy) -> Option<Shift> {
        let mut shift = Shift { point, segments: SmallVec::new(), bounds: SmallVec::new() };
        for vertex in
            group.iter().map(|&vertex| &self.vertices[vertex]).filter(|vertex| vertex.point != point)
        {
            self.allow_all(&vertex.parts, &Segment::Line([point; 2]), &mut shift.bounds)?;
            for &edge in &vertex.edges {
                let SnapEdge { ends, segment, parts, .. } = &self.edges[edge];
                let ends =
                    ends.map(|end| if group.contains(&end) { point } else { self.vertices[end].point });
                let moved = if ends[0] == ends[1] { Segment::Line(ends) } else { segment.with_ends(ends) };
                self.allow_all(parts, &moved, &mut shift.bounds)?;
                shift.segments.push((edge, moved));
            }
        }
        (self.limit >= 0.0).then_some(shift)
    }

    /// Returns the edges that it changed.
    fn commit(&mut self, vertex: usize, shift: Shift) -> SmallVec<[usize; 4]> {
        self.clock += 1;
        (self.vertices[vertex].point, self.vertices[vertex].changed_at) = (shift.point, self.clock);
        shift.bounds.into_iter().for_each(|(part, bound)| self.parts[part].moved = bound);
        let reshape = |(edge, segment): (usize, Segment)| {
            (self.edges[edge].segment, self.edges[edge].changed_at) = (segment, self.clock);
            edge
        };
        shift.segments.into_iter().map(reshape).collect()
    }

    /// Makes one vertex of two, at `point`. The edges between them shrink to it.
    pub fn merge_vertices(&mut self, [stays, goes]: [usize; 2], point: Xy) -> bool {
        let between: SmallVec<[usize; 2]> = self.edges_between([stays, goes]).collect();
        let Some(mut shift) = self.plan_shift(&[stays, goes], point) else { return false };
        // If the two are at one point already, the plan has not seen these.
        for &edge in between.iter().filter(|_| shift.segments.is_empty()) {
            if self
                .allow_all(&self.edges[edge].parts, &Segment::Line([point; 2]), &mut shift.bounds)
                .is_none()
            {
                return false;
            }
        }
        let gap = distance(self.vertices[stays].point, self.vertices[goes].point);
        let kind = if between.is_empty() { RepairKind::Gap } else { RepairKind::ShortEdge };
        self.record(kind, point, gap, [goes, stays].map(|vertex| self.member(Owner::Vertex(vertex))));
        let mut changed = self.commit(stays, shift);
        for edge in between {
            self.remove_edge(edge).into_iter().for_each(|part| self.give_to_vertex(part, stays));
        }
        std::mem::take(&mut self.vertices[goes].parts)
            .into_iter()
            .for_each(|part| self.give_to_vertex(part, stays));
        for edge in std::mem::take(&mut self.vertices[goes].edges) {
            self.edges[edge].ends = self.edges[edge].ends.map(|end| if end == goes { stays } else { end });
            self.edges[edge].changed_at = self.clock;
            self.vertices[stays].edges.push(edge);
            changed.extend((!changed.contains(&edge)).then_some(edge));
        }
        self.vertices[stays].is_pinned |= self.vertices[goes].is_pinned;
        self.vertices[goes].merged_into = stays;
        changed.into_iter().for_each(|edge| self.merge_doubles(edge));
        true
    }

    /// Cuts an edge at `t` and leads it through a vertex, which moves first if there is a `shift`.
    /// `repair` is what to record then.
    pub fn lead_through(
        &mut self,
        (edge, t): (usize, f64),
        vertex: usize,
        shift: Option<Shift>,
        repair: Option<(RepairKind, f64)>,
    ) -> bool {
        let point = shift.as_ref().map_or(self.vertices[vertex].point, |shift| shift.point);
        let SnapEdge { ends, ref segment, ref parts, is_turned, .. } = self.edges[edge];
        let [first, last] = segment.ends();
        let halves = [
            segment.part([0.0, t]).with_ends([first, point]),
            segment.part([t, 1.0]).with_ends([point, last]),
        ];
        let mut cuts: SmallVec<[(f64, [f64; 2]); 2]> = SmallVec::new();
        for &part in parts {
            let InputPart { source, range, is_reversed, .. } = self.parts[part];
            let cut = self.sources[source].segment.nearest_within(point, range).t;
            let [before, after] = [0, 1].map(|side| &halves[side ^ usize::from(is_reversed)]);
            let Some(before) = self.allowed(part, [range[0], cut], is_reversed, before) else { return false };
            let Some(after) = self.allowed(part, [cut, range[1]], is_reversed, after) else { return false };
            cuts.push((cut, [before, after]));
        }
        if let Some((kind, size)) = repair {
            let members = [Owner::Vertex(vertex), Owner::Edge(edge)].map(|owner| self.member(owner));
            self.record(kind, point, size, if shift.is_some() { members } else { [members[1], members[0]] });
        }
        self.clock += 1;
        let mut changed = shift.map(|shift| self.commit(vertex, shift)).unwrap_or_default();
        let mut lists: [SmallVec<[usize; 2]>; 2] = Default::default();
        for (part, (cut, bounds)) in self.remove_edge(edge).into_iter().zip(cuts) {
            for (side, half) in [part, self.split_part(part, cut)].into_iter().enumerate() {
                self.parts[half].moved = bounds[side];
                lists[side ^ usize::from(self.parts[half].is_reversed)].push(half);
            }
        }
        self.vertices[vertex].is_pinned = true;
        for ((half, parts), ends) in halves.into_iter().zip(lists).zip([[ends[0], vertex], [vertex, ends[1]]])
        {
            changed.push(self.add_edge(ends, half, parts, is_turned));
        }
        changed.into_iter().for_each(|edge| self.merge_doubles(edge));
        true
    }

    /// Gives an edge another segment with the same ends.
    pub fn reshape(&mut self, edge: usize, segment: Segment) -> bool {
        let mut bounds = SmallVec::new();
        if self.allow_all(&self.edges[edge].parts, &segment, &mut bounds).is_none() {
            return false;
        }
        bounds.into_iter().for_each(|(part, bound)| self.parts[part].moved = bound);
        self.clock += 1;
        let own = &mut self.edges[edge];
        (own.segment, own.is_turned, own.changed_at) = (segment, true, self.clock);
        self.merge_doubles(edge);
        true
    }

    /// Merges an edge with those between the same vertices that stay within reach of it.
    pub fn merge_doubles(&mut self, mut edge: usize) {
        if self.edges[edge].parts.is_empty() {
            return;
        }
        let others: SmallVec<[usize; 2]> =
            self.edges_between(self.edges[edge].ends).filter(|&other| other != edge).collect();
        for other in others {
            let [stays, goes] =
                if self.rank(other) <= self.rank(edge) { [other, edge] } else { [edge, other] };
            let Some(width) = self.width_between([stays, goes]) else { continue };
            match [[stays, goes], [goes, stays]].into_iter().find(|&pair| self.merge_edges(pair, width)) {
                Some([stays, _]) => edge = stays,
                None => {
                    let middle = self.edges[stays].segment.point_at(0.5);
                    self.refused.push([stays, goes].map(|edge| self.anchor(edge, middle)));
                }
            }
        }
    }

    /// Whether they should be one edge. If they still are two, the limit has kept them apart.
    pub fn are_doubles(&self, pair: [usize; 2]) -> bool {
        self.edges[pair[0]].ends.iter().all(|end| self.edges[pair[1]].ends.contains(end))
            && self.width_between(pair).is_some()
    }

    /// About how far apart two edges with the same ends are, if they are within reach now or were so in
    /// the input: moving the ends of one may have taken its middle out of reach.
    fn width_between(&self, pair: [usize; 2]) -> Option<f64> {
        let widest = |[a, b]: [&Segment; 2]| {
            let count = if a.circular_bulge().and(b.circular_bulge()).is_some() { 4 } else { 16 };
            let mut gaps =
                (1..count).map(|i| a.nearest(b.point_at(f64::from(i) / f64::from(count))).distance);
            gaps.try_fold(0.0, |widest: f64, gap| (gap <= self.reach).then_some(widest.max(gap)))
        };
        let given = pair.map(|edge| {
            let InputPart { source, range, .. } = self.parts[self.edges[edge].parts[0]];
            self.sources[source].segment.part(range)
        });
        widest(given.each_ref()).or_else(|| widest(pair.map(|edge| &self.edges[edge].segment)))
    }

    fn merge_edges(&mut self, [stays, goes]: [usize; 2], width: f64) -> bool {
        let is_opposed = self.edges[stays].ends != self.edges[goes].ends;
        let bound = |&part: &usize| {
            let InputPart { range, is_reversed, .. } = self.parts[part];
            self.allowed(part, range, is_reversed != is_opposed, &self.edges[stays].segment)
        };
        let Some(bounds) = self.edges[goes].parts.iter().map(bound).collect::<Option<SmallVec<[f64; 2]>>>()
        else {
            return false;
        };
        let members = [goes, stays].map(|edge| self.member(Owner::Edge(edge)));
        self.record(RepairKind::Duplicate, self.edges[stays].segment.point_at(0.5), width, members);
        self.clock += 1;
        for (part, bound) in self.remove_edge(goes).into_iter().zip(bounds) {
            let own = &mut self.parts[part];
            (own.owner, own.is_reversed, own.moved) =
                (Owner::Edge(stays), own.is_reversed != is_opposed, bound);
            self.edges[stays].parts.push(part);
        }
        true
    }
}
