//! Edges that are parts of the sources, between vertices in doubles.

use std::collections::HashMap;
use std::ops::Range;

use super::separation::Label;
use crate::context::Work;
use crate::curve::Segment;
use crate::error::Result;
use crate::region::geometry::{Form, Net, Rectangle, Source, Vector, distance_bound, nets};

/// Halvings in search of parts that run one way. An edge that needs more has a cusp, or nearly.
const HALVINGS: usize = 14;

/// What is known of a run's contacts before any test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trust {
    None,
    /// As long as they are unchanged, such runs meet only at shared ends.
    Disjoint,
    /// They were also left alone by the repairs.
    Settled,
}

/// A part of a source that is to become an edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Run {
    pub source: u32,
    /// It does not fall.
    pub range: [f64; 2],
    pub ends: [Vector; 2],
    /// 1 if it counts in the direction of its source, and −1 if against it.
    pub flow: i8,
    pub form: Form,
    pub trust: Trust,
}

impl Run {
    pub fn whole(source: &Source, index: u32) -> Self {
        let (range, ends) = (source.domain(), source.ends());
        Self { source: index, range, ends, flow: source.flow, form: Form::Faithful, trust: Trust::None }
    }
}

/// What a finished graph must satisfy, besides being plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Standard {
    /// The runs are whole operands. Edges keep apart by more than they were displaced, except within this
    /// radius of a shared vertex. No exact arithmetic is spent on it.
    Clear { widest_corner: f64 },
    /// The runs are the boundary of one region, so edges that cancel are dropped.
    Plane,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub source: u32,
    pub range: [f64; 2],
    pub ends: [u32; 2],
    pub flow: i8,
    pub form: Form,
    pub trust: Trust,
    /// `None` if it is its source, bit for bit.
    pub changed: Option<Box<Segment>>,
    /// From its part of the source.
    pub displacement: f64,
    /// The edge that stands for it in the graph: itself, or one with the same ends that is proved near.
    pub leader: u32,
    pub is_opposed: bool,
    /// From its part of the source to its leader.
    pub offset: f64,
    /// For a leader, the largest displacement of anything that it stands for; negative for any other.
    pub spread: f64,
    /// Whether its pairs are still to be tested.
    pub is_fresh: bool,
    /// Whether it is not proved simple by its parts.
    pub is_irregular: bool,
    /// Indices of [`PlaneGraph::parts`], once it has been a leader.
    pub parts: Range<u32>,
}

/// A stretch of an edge that runs one way, unless the edge is irregular.
pub(crate) struct Part {
    pub net: Net,
    pub bounds: Rectangle,
    pub(super) labels: [Label; 2],
    /// Its parameters on the edge, which for an arc are only a guess.
    pub range: [f64; 2],
}

impl Part {
    fn new(net: Net, range: [f64; 2]) -> Self {
        Self { bounds: net.bounds(), net, labels: [0; 2], range }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub point: Vector,
    /// The vertex that it was merged into, or itself.
    parent: u32,
    /// Whether it is an end of a source, which should rather stay than move.
    is_given: bool,
    /// How far the edges that collapsed into it were displaced.
    drift: f64,
}

/// A cut to make: on an edge, at a parameter of its source, onto a vertex.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    pub edge: u32,
    pub at: f64,
    pub vertex: u32,
}

pub(crate) struct PlaneGraph<'a> {
    pub sources: &'a [Source],
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub parts: Vec<Part>,
    pub(super) standard: Standard,
    /// Features this near may be merged.
    pub(super) radius: f64,
    /// The largest displacement of what is no edge any more, and of a vertex.
    dropped: f64,
    /// The largest corner radius that a proof has used.
    pub corner: f64,
    /// Where the last round found conflicts.
    pub spots: Vec<Vector>,
}

impl<'a> PlaneGraph<'a> {
    pub fn new(
        sources: &'a [Source],
        runs: &[Run],
        standard: Standard,
        radius: f64,
        work: &Work,
    ) -> Result<Self> {
        let mut graph = Self {
            sources,
            vertices: Vec::with_capacity(runs.len() + 24),
            edges: Vec::with_capacity(runs.len()),
            parts: Vec::with_capacity(runs.len() + 48),
            standard,
            radius,
            dropped: 0.0,
            corner: 0.0,
            spots: Vec::new(),
        };
        let (mut known, mut last) = (HashMap::with_capacity(runs.len()), None);
        for (index, run) in runs.iter().enumerate() {
            if index % 4096 == 4095 {
                work.check()?;
            }
            let given = sources[run.source as usize].ends();
            let ends = [0, 1].map(|side| {
                let point = run.ends[side];
                let vertex = match last {
                    Some((own, vertex)) if own == point => vertex,
                    _ => *known.entry(point.key()).or_insert_with(|| graph.add_vertex(point)),
                };
                graph.vertices[vertex as usize].is_given |= point == given[side];
                last = Some((point, vertex));
                vertex
            });
            graph.push_edge(run, ends);
        }
        Ok(graph)
    }

    pub fn source(&self, edge: &Edge) -> &'a Source {
        &self.sources[edge.source as usize]
    }

    pub fn segment<'b>(&'b self, edge: &'b Edge) -> &'b Segment {
        edge.changed.as_deref().unwrap_or_else(|| self.source(edge).segment())
    }

    pub fn point(&self, vertex: u32) -> Vector {
        self.vertices[vertex as usize].point
    }

    pub fn leaders(&self) -> impl Iterator<Item = (usize, &Edge)> + Clone {
        self.edges.iter().enumerate().filter(|(index, edge)| edge.leader as usize == *index)
    }

    pub fn run(&self, edge: &Edge) -> Run {
        let Edge { source, range, flow, form, trust, .. } = *edge;
        Run { source, range, ends: edge.ends.map(|end| self.point(end)), flow, form, trust }
    }

    /// A proved bound on a deformation of the runs into the leaders.
    pub fn displacement(&self) -> f64 {
        self.edges.iter().map(|edge| edge.spread).fold(self.dropped, f64::max)
    }

    pub(super) fn add_vertex(&mut self, point: Vector) -> u32 {
        let parent = self.vertices.len() as u32;
        self.vertices.push(Vertex { point: point.to_array().into(), parent, is_given: false, drift: 0.0 });
        parent
    }

    fn root(&self, mut vertex: u32) -> u32 {
        while self.vertices[vertex as usize].parent != vertex {
            vertex = self.vertices[vertex as usize].parent;
        }
        vertex
    }

    /// Merges two vertices unless earlier merges took them too far apart, so that no chain collapses.
    pub(super) fn merge(&mut self, ends: [u32; 2]) {
        let mut roots = ends.map(|end| self.root(end));
        roots.sort_by_key(|&root| (!self.vertices[root as usize].is_given, root));
        let [kept, moved] = roots.map(|root| self.vertices[root as usize]);
        let distance = kept.point.distance(moved.point);
        if roots[0] != roots[1] && distance <= self.radius {
            self.vertices[roots[1] as usize].parent = roots[0];
            if moved.drift > 0.0 {
                self.vertices[roots[0] as usize].drift = kept.drift.max(moved.drift + distance);
            }
        }
    }

    /// Whether the part of a source over a range may shrink to a vertex.
    fn is_negligible(&self, source: &Source, range: [f64; 2], vertex: u32) -> bool {
        let (point, reach) = (self.point(vertex), 3.0 * self.radius);
        source.point(source.middle(range)).distance(point) <= reach && source.reach(range, point) <= reach
    }

    /// Appends the edge of a run between two vertices: none if it collapses, and two if it is a large arc.
    fn push_edge(&mut self, run: &Run, ends: [u32; 2]) {
        let (source, points) = (&self.sources[run.source as usize], ends.map(|end| self.point(end)));
        let is_closed = ends[0] == ends[1];
        let is_tiny = is_closed && self.is_negligible(source, run.range, ends[0]);
        if let Some(middle) =
            source.needed_cut(run.range, points).filter(|_| !is_tiny && run.form != Form::Straight)
        {
            let vertex = self.add_vertex(source.point(middle));
            self.push_edge(&Run { range: [run.range[0], middle], ..*run }, [ends[0], vertex]);
            return self.push_edge(&Run { range: [middle, run.range[1]], ..*run }, [vertex, ends[1]]);
        }
        // Two vertices at one point become one in the next round, which then sees this edge as closed.
        if points[0] == points[1] {
            self.merge(ends);
        }
        let (mut changed, mut displacement) = (None, 0.0);
        if run.form != Form::Faithful || run.range != source.domain() || points != source.ends() {
            let part = source.part(run.range, points, run.form);
            (changed, displacement) = (part.0.map(Box::new), part.1);
        }
        let segment = changed.as_deref().unwrap_or(source.segment());
        if is_tiny || (is_closed && segment.is_point()) {
            let drift = source.reach(run.range, points[0]) + source.given.error;
            let vertex = &mut self.vertices[ends[0] as usize];
            (vertex.drift, self.dropped) = (vertex.drift.max(drift), self.dropped.max(drift));
            return;
        }
        self.edges.push(Edge {
            source: run.source,
            range: run.range,
            ends,
            flow: run.flow,
            form: run.form,
            trust: run.trust,
            changed,
            displacement,
            leader: 0,
            is_opposed: false,
            offset: 0.0,
            spread: if run.trust == Trust::Settled { f64::INFINITY } else { -1.0 },
            is_fresh: run.trust != Trust::Settled,
            is_irregular: false,
            parts: 0..0,
        });
    }

    /// Merges the ends of the edges that rounding left shorter than the radius.
    pub(super) fn merge_short_edges(&mut self) {
        for index in 0..self.edges.len() {
            let edge = &self.edges[index];
            let [from, to] = edge.ends.map(|end| self.point(end));
            if edge.range != self.source(edge).domain() && (to - from).size() <= self.radius {
                self.merge(edge.ends);
            }
        }
    }

    /// Makes the cuts, moves the ends of merged vertices, and gives the edges in `forms` their new form.
    /// Says whether any edge changed.
    pub(super) fn rebuild(&mut self, mut cuts: Vec<Cut>, forms: &[(u32, Form)]) -> bool {
        cuts.sort_by(|a, b| a.edge.cmp(&b.edge).then(a.at.total_cmp(&b.at)));
        // A cut as near as the radius to the next one, or to an end, is the same vertex.
        for own in cuts.chunk_by(|a, b| a.edge == b.edge) {
            let Edge { ends, .. } = self.edges[own[0].edge as usize];
            let mut last = ends[0];
            for vertex in own.iter().map(|cut| cut.vertex).chain([ends[1]]) {
                self.merge([last, vertex]);
                last = vertex;
            }
        }
        let mut is_any_merged = false;
        for vertex in 0..self.vertices.len() {
            let root = self.root(vertex as u32);
            if root as usize != vertex {
                (self.vertices[vertex].parent, is_any_merged) = (root, true);
                self.dropped = self.dropped.max(self.point(root).distance(self.point(vertex as u32)));
            }
        }
        if !is_any_merged && cuts.is_empty() && forms.is_empty() {
            return false;
        }
        let room = Vec::with_capacity(self.edges.len() + cuts.len());
        let (mut cuts, mut is_changed, mut stops) = (&cuts[..], false, Vec::new());
        let forms: HashMap<u32, Form> = forms.iter().copied().collect();
        for (index, edge) in std::mem::replace(&mut self.edges, room).into_iter().enumerate() {
            let own;
            (own, cuts) = cuts.split_at(cuts.iter().take_while(|cut| cut.edge as usize == index).count());
            self.list_stops(&edge, own, &mut stops);
            let form = forms.get(&(index as u32)).copied().unwrap_or(edge.form);
            if stops.len() == 2 && [stops[0].1, stops[1].1] == edge.ends && form == edge.form {
                self.edges.push(edge);
                continue;
            }
            is_changed = true;
            for pair in stops.windows(2) {
                let run = Run { range: [pair[0].0, pair[1].0], form, trust: Trust::None, ..self.run(&edge) };
                self.push_edge(&run, [pair[0].1, pair[1].1]);
            }
        }
        is_changed
    }

    /// The parameters and vertices along an edge. Of two on one vertex with nothing between, one is enough.
    fn list_stops(&self, edge: &Edge, cuts: &[Cut], stops: &mut Vec<(f64, u32)>) {
        let repeats = |(from, first): (f64, u32), (to, second): (f64, u32)| {
            first == second && self.is_negligible(self.source(edge), [from, to], first)
        };
        stops.clear();
        stops.push((edge.range[0], self.root(edge.ends[0])));
        for stop in cuts.iter().map(|cut| (cut.at, self.root(cut.vertex))) {
            if !repeats(stops[stops.len() - 1], stop) {
                stops.push(stop);
            }
        }
        let end = (edge.range[1], self.root(edge.ends[1]));
        if stops.len() > 1 && repeats(stops[stops.len() - 1], end) {
            stops.pop();
        }
        stops.push(end);
    }

    /// Chooses one leader among edges with the same ends that are proved near, and gives it its parts.
    /// `steps` bounds each such proof.
    pub(super) fn choose_leaders(&mut self, steps: usize, work: &Work) -> Result<()> {
        let key = |edge: &Edge| [edge.ends[0].min(edge.ends[1]), edge.ends[0].max(edge.ends[1])];
        let mut order: Vec<_> = self.edges.iter().map(key).zip(0..self.edges.len() as u32).collect();
        order.sort_unstable();
        let (mut group, mut is_any_cancelled) = (Vec::new(), false);
        let former: Vec<f64> = self.edges.iter().map(|edge| edge.spread).collect();
        for same_ends in order.chunk_by(|a, b| a.0 == b.0) {
            group.clear();
            group.extend(same_ends.iter().map(|(_, index)| *index as usize));
            if group.len() > 1 {
                work.check()?;
                group.sort_by_key(|&index| {
                    (self.edges[index].changed.is_some(), self.edges[index].displacement > 0.0)
                });
            }
            for place in 0..group.len() {
                self.follow(group[place], &group[..place], steps);
            }
            is_any_cancelled |= self.standard == Standard::Plane && group.len() > 1 && self.cancel(&group);
        }
        for (index, former) in former.into_iter().enumerate() {
            if index % 4096 == 4095 {
                work.check()?;
            }
            if self.edges[index].spread >= 0.0 {
                // A new leader is untested, and a larger spread needs more clearance.
                let edge = &mut self.edges[index];
                edge.is_fresh |= former < 0.0 || (edge.spread > former && self.standard != Standard::Plane);
                self.divide(index, former);
            }
        }
        if is_any_cancelled {
            let mut places = vec![0; self.edges.len()];
            self.edges
                .iter()
                .enumerate()
                .filter(|(_, edge)| edge.flow != 0)
                .zip(0..)
                .for_each(|((old, _), new)| places[old] = new);
            self.edges.retain(|edge| edge.flow != 0);
            self.edges.iter_mut().for_each(|edge| edge.leader = places[edge.leader as usize]);
        }
        Ok(())
    }

    /// Lets an edge follow the first leader among `earlier` that is near, or else lead.
    fn follow(&mut self, index: usize, earlier: &[usize], steps: usize) {
        let edge = &self.edges[index];
        let near =
            earlier.iter().filter(|&&other| self.edges[other].leader as usize == other).find_map(|&other| {
                let leader = &self.edges[other];
                let segments = [self.segment(leader), self.segment(edge)];
                let mut ways =
                    [false, true].into_iter().filter(|&way| edge.ends[usize::from(way)] == leader.ends[0]);
                ways.find_map(|way| Some((other, way, distance_bound(segments, way, self.radius, steps)?)))
            });
        let (leader, is_opposed, distance) = near.unwrap_or((index, false, 0.0));
        let offset = edge.displacement + distance;
        let drift = edge.ends.map(|end| self.vertices[end as usize].drift);
        let spread = (offset + self.source(edge).given.error).max(drift[0]).max(drift[1]);
        let edge = &mut self.edges[index];
        (edge.leader, edge.is_opposed, edge.offset, edge.spread) = (leader as u32, is_opposed, offset, -1.0);
        self.edges[leader].spread = self.edges[leader].spread.max(spread);
    }

    /// Marks the edges whose flows cancel on their leader, and says whether there are any.
    fn cancel(&mut self, group: &[usize]) -> bool {
        let mut is_any = false;
        for &leader in group {
            let members =
                || group.iter().copied().filter(|&index| self.edges[index].leader as usize == leader);
            let flow = |edge: &Edge| i64::from(if edge.is_opposed { -edge.flow } else { edge.flow });
            if self.edges[leader].spread >= 0.0
                && members().map(|index| flow(&self.edges[index])).sum::<i64>() == 0
            {
                let members: Vec<usize> = members().collect();
                self.dropped = self.dropped.max(self.edges[leader].spread);
                members
                    .into_iter()
                    .for_each(|index| (self.edges[index].flow, self.edges[index].spread) = (0, -1.0));
                is_any = true;
            }
        }
        is_any
    }

    /// Cuts a leader into parts that run one way, which proves each simple. One that needs clearance must
    /// not come near itself either, so its tangents keep within 60° of a chord.
    fn divide(&mut self, index: usize, former_spread: f64) {
        let edge = &self.edges[index];
        let needs_clearance = self.standard != Standard::Plane && edge.spread > 0.0;
        if !edge.parts.is_empty() && (!needs_clearance || former_spread > 0.0) {
            return;
        }
        let (segment, first, ends) = (self.segment(edge), self.parts.len(), edge.ends);
        let cosine = if needs_clearance { 0.5 } else { 0.0 };
        if !matches!(segment, Segment::Arc { .. }) {
            let net = Net::exact(segment.points(), segment.weights());
            if net.is_line() || net.advances(net.chord().unit(), cosine) {
                let labels = [ends[0].into(), ends[1].into()];
                self.parts.push(Part { bounds: net.bounds(), net, labels, range: [0.0, 1.0] });
                let edge = &mut self.edges[index];
                (edge.parts, edge.is_irregular) = (first as u32..first as u32 + 1, false);
                return;
            }
        }
        let whole = nets(segment);
        let count = whole.len() as f64;
        let mut is_irregular = false;
        for (net, place) in whole.into_iter().zip(0..) {
            let (range, start) = ([place, place + 1].map(|place| f64::from(place) / count), self.parts.len());
            if net.advances(net.chord().unit(), cosine) {
                self.parts.push(Part::new(net, range));
            } else if !push_halves(&net, range, cosine, HALVINGS, &mut self.parts) {
                self.parts.truncate(start);
                self.parts.push(Part::new(net, range));
                is_irregular = true;
            }
        }
        let (end, inner) = (self.parts.len(), |place: usize| (1 << 32) + place as Label);
        for (part, place) in self.parts[first..].iter_mut().zip(first..) {
            part.labels[0] = if place == first { ends[0].into() } else { inner(place) };
            part.labels[1] = if place + 1 == end { ends[1].into() } else { inner(place + 1) };
        }
        let edge = &mut self.edges[index];
        (edge.parts, edge.is_irregular) = (first as u32..end as u32, is_irregular);
    }

    /// Whether something collapsed into a vertex that has no edge to carry its displacement.
    pub(super) fn has_lost_vertex(&self) -> bool {
        if self.vertices.iter().all(|vertex| vertex.drift == 0.0) {
            return false;
        }
        let mut is_used = vec![false; self.vertices.len()];
        self.edges.iter().flat_map(|edge| edge.ends).for_each(|end| is_used[end as usize] = true);
        (0..)
            .zip(&self.vertices)
            .any(|(index, own)| own.drift > 0.0 && own.parent == index && !is_used[index as usize])
    }
}

fn push_halves(net: &Net, [from, to]: [f64; 2], cosine: f64, halvings: usize, parts: &mut Vec<Part>) -> bool {
    let ranges = [[from, from.midpoint(to)], [from.midpoint(to), to]];
    halvings > 0
        && net.split(0.5).into_iter().zip(ranges).all(|(net, range)| {
            if net.advances(net.chord().unit(), cosine) {
                parts.push(Part::new(net, range));
                return true;
            }
            push_halves(&net, range, cosine, halvings - 1, parts)
        })
}
