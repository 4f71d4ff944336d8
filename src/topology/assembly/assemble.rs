//! From the network of stations to the graph that the caller sees.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::branches::Branches;
use super::select::Selection;
use crate::algebra::Value;
use crate::arc::{Piece, Point};
use crate::collections::Partition;
use crate::context::{Bulk, Work};
use crate::error::{Result, error};
use crate::intersect::{Job, Question, Spot};
use crate::topology::events::network::{Germ, Network};
use crate::topology::events::supporting_curve::{end_kinds, point_on_track, radical_frame};
use crate::topology::graph::Frame;
use crate::topology::{Edge, End, Kinds, Parameter, Pole, Topology, Trace, Vertex};

pub(crate) fn assemble(network: Network, job: &Job, work: &Work) -> Result<Topology> {
    let size = network.node_count;
    let mut network = Bulk::new(network, size, work);
    let selection = Selection::new(&network, job, work)?;
    let assembly = Assembly { network: &network, selection: &selection, job, work };
    let nodes: Vec<usize> = (0..network.node_count).filter(|&node| selection.has_node[node]).collect();
    let (pole_nodes, vertex_nodes): (Vec<usize>, Vec<usize>) =
        nodes.iter().partition(|&&node| network.is_pole(node));
    work.check()?;
    let mut number_of = vec![u32::MAX; network.node_count];
    for list in [&pole_nodes, &vertex_nodes] {
        list.iter().zip(0..).for_each(|(&node, number)| number_of[node] = number);
    }

    let mut tiers = network.tiers;
    let is_exact = |&node: &usize| {
        network.stations_at(node).any(|station| network.is_exact[network.stations[station].track as usize])
    };
    work.check()?;
    let any_exact = network.is_exact.contains(&true);
    let cost =
        vertex_nodes.iter().map(|node| if any_exact && is_exact(node) { 10_000.0 } else { 300.0 }).sum();
    let mut vertices = Bulk::new(Vec::with_capacity(vertex_nodes.len()), size, work);
    let collect = |(mut part, refined): (Vec<Vertex>, usize)| {
        vertices.append(&mut part);
        tiers.refined_points += refined;
    };
    work.stream_chunks(vertex_nodes.len(), cost, |range| assembly.vertices(&vertex_nodes[range]), collect)?;
    let pole = |&node: &usize| Ok(Pole { parameters: tidied(assembly.station_parameters(node), work)? });
    let poles = pole_nodes.iter().map(pole).collect::<Result<_>>()?;

    let branches = Branches { network: &network, job, work };
    let escapes = work.map(pole_nodes.len(), 20_000.0 * pole_nodes.len() as f64, |pole| {
        let germs = network.germs(pole_nodes[pole]).filter(|germ| selection.has_stretch[germ.stretch]);
        let germs: Vec<Germ> = germs.collect();
        let escapes = branches.escapes(&germs, pole)?;
        Ok(germs.into_iter().map(|germ| (germ.stretch, germ.station)).zip(escapes))
    })?;
    let mut escapes: std::collections::BTreeMap<_, _> = escapes.into_iter().flatten().collect();

    let edges = Vec::with_capacity(selection.has_stretch.iter().filter(|&&kept| kept).count());
    let mut edges = Bulk::new(edges, size, work);
    let mut stretches = Bulk::new(std::mem::take(&mut network.stretches).into_iter(), size, work);
    for (index, stretch) in stretches.by_ref().enumerate() {
        if index % 4096 == 4095 {
            work.check()?;
        }
        if selection.has_stretch[index] {
            let ends = [0, 1].map(|side| stretch.from as usize + side).map(|station| {
                let escape =
                    network.stations[station].is_pole().then(|| escapes.remove(&(index, station))).flatten();
                escape.map_or(End::Vertex(number_of[network.node_of[station] as usize] as usize), |escape| {
                    End::Unbounded(escape.into())
                })
            });
            edges.push(Edge { ends, traces: stretch.traces, is_overlap: stretch.passes > 1 });
        }
    }
    let (vertices, edges) = (vertices.into_inner(), edges.into_inner());
    let topology =
        Topology { dimension: job.dimension, vertices, edges, poles, tiers, ..Topology::default() };
    let mut topology = Bulk::new(topology, size, work);
    topology.proper_curves = job.pieces.iter().filter_map(Piece::proper_curve).collect();
    topology.proper_curves.dedup_by_key(|(member, _)| *member);
    if job.question != Question::Topology {
        super::overlaps::merge_overlaps(&mut topology, work)?;
    }
    number_components(&mut topology);
    work.check()?;
    topology.characteristic_box = super::extent::characteristic_box(&topology, work)?;
    work.check()?;
    Ok(topology.into_inner())
}

fn number_components(topology: &mut Topology) {
    let (mut parts, mut without_vertex) = (Partition::new(topology.vertices.len()), 0);
    for edge in &topology.edges {
        match edge.ends.each_ref().map(End::vertex) {
            [Some(a), Some(b)] => parts.join(a, b),
            [None, None] => without_vertex += 1,
            _ => {}
        }
    }
    let (numbers, count) = parts.numbered();
    topology.vertices.iter_mut().zip(numbers).for_each(|(vertex, number)| vertex.component = number);
    topology.components = count + without_vertex;
}

/// The point of a node that is no pole, and whether doubles sufficed.
pub(super) fn point_of(network: &Network, node: usize, job: &Job, work: &Work) -> Result<(Point, bool)> {
    let effort = |&station: &usize| {
        let station = &network.stations[station];
        (!station.at.finite().is_none_or(|t| t.is_known_rational()), network.is_exact[station.track as usize])
    };
    match (
        network.spots_at(node).find(|spot| spot.parameter.is_none()),
        network.stations_at(node).min_by_key(effort),
    ) {
        (Some(spot), _) => Ok((spot.point.clone(), true)),
        (None, Some(station)) => {
            let (track, at) = (network.stations[station].track as usize, &network.stations[station].at);
            point_on_track(&job.pieces[track], network.is_exact[track], at, work)
        }
        (None, None) => {
            let spot = network.spots_at(node).next().ok_or_else(|| error!(Internal, "a node is empty"))?;
            Ok((spot.point.clone(), false))
        }
    }
}

type Parameters = SmallVec<[Parameter; 1]>;

struct Assembly<'a> {
    network: &'a Network,
    selection: &'a Selection,
    job: &'a Job,
    work: &'a Work<'a>,
}

impl Assembly<'_> {
    /// The vertices, and how many of their points needed more than doubles.
    fn vertices(&self, nodes: &[usize]) -> Result<(Vec<Vertex>, usize)> {
        let (mut vertices, mut refined) = (Vec::with_capacity(nodes.len()), 0);
        for &node in nodes {
            let (point, is_filtered) = point_of(self.network, node, self.job, self.work)?;
            refined += usize::from(!is_filtered);
            vertices.push(self.vertex(node, point)?);
        }
        Ok((vertices, refined))
    }

    fn station_parameters(&self, node: usize) -> impl Iterator<Item = Parameter> {
        self.network
            .stations_at(node)
            .flat_map(|station| self.network.stations[station].parameters.iter().cloned())
    }

    fn vertex(&self, node: usize, point: Point) -> Result<Vertex> {
        let Self { network, selection, job, work } = *self;
        let is_full = job.question == Question::Topology;
        let germs: SmallVec<[Germ; 4]> =
            network.germs(node).filter(|germ| !is_full || selection.has_stretch[germ.stretch]).collect();
        let mut kinds =
            network.stations_at(node).fold(Kinds::NONE, |all, station| all | network.stations[station].kinds);
        let mut half_orders: u32 = network.germs(node).map(|germ| network.stations[germ.station].order).sum();
        let (mut parameters, mut rests) = (Vec::new(), Vec::new());
        for spot in network.spots_at(node) {
            kinds |= self
                .describe(spot, &mut parameters, &mut rests)?
                .without(Kinds::SINGULAR.when(germs.is_empty()));
            half_orders += self.half_orders(spot, node)?;
        }

        let degree = germs.len() as u32;
        kinds |= Kinds::CROSSING.when(degree > 2)
            | Kinds::ISOLATED.when(degree == 0)
            | Kinds::BOUNDARY.when(selection.is_on_box(node));
        kinds |=
            Kinds::END.when(degree == 1 && kinds.contains(Kinds::FOLD) && network.germs(node).count() == 1);
        kinds = kinds.without(Kinds::EXTREME.when(kinds.intersects(Kinds::CROSSING | Kinds::CUSP)));
        kinds |= Kinds::AUXILIARY.when(is_full && kinds == Kinds::NONE);
        let contact = (degree > 2 || !is_full)
            .then(|| Branches { network, job, work }.contact(node, &germs))
            .transpose()?;
        let parameters = tidied(self.station_parameters(node).chain(parameters), work)?;
        let multiplicity = half_orders.div_ceil(2).max(1);
        Ok(Vertex {
            point,
            kinds,
            contact,
            degree,
            multiplicity,
            component: 0,
            parameters,
            rests: rests.into(),
        })
    }

    /// Adds the spot's parameters, and returns its kinds.
    fn describe(
        &self,
        spot: &Spot,
        parameters: &mut Vec<Parameter>,
        rests: &mut Vec<Trace>,
    ) -> Result<Kinds> {
        let piece = &self.job.pieces[spot.piece as usize];
        let member = piece.member;
        if let Some(dot) = piece.dot() {
            let (frame, sheet) = (radical_frame(piece), dot.sheet);
            parameters.extend(dot.parameters.iter().map(|value| Parameter {
                member,
                frame,
                sheet,
                value: value.clone(),
            }));
            rests.extend(dot.rest.clone().map(|ends| Trace {
                member,
                frame,
                sheet,
                limb: 0,
                is_reversed: false,
                ends,
            }));
            let is_limit = dot.parameters.iter().any(|value| matches!(value, Value::Infinity));
            return Ok(Kinds::LIMIT.when(is_limit) | if dot.order > 0 { Kinds::SINGULAR } else { Kinds::END });
        }
        if let Some(upper) = &spot.parameter {
            let frame = if piece.reduced(self.work)?.substitution.is_identity() {
                Frame::Both
            } else {
                Frame::Proper
            };
            let both = [upper.clone(), upper.conjugate(self.work)?];
            parameters.extend(both.map(|value| Parameter {
                member,
                frame,
                sheet: 0,
                value: Value::Complex(value),
            }));
            return Ok(Kinds::SINGULAR);
        }
        let (ranges, mut kinds) = (piece.ranges(), Kinds::NONE);
        let frame = if piece.span().is_some() { Frame::Given } else { Frame::Both };
        for range in &ranges {
            let ends = range.each_ref().map(|end| piece.member_parameter(end));
            parameters.extend(ends.iter().map(|end| Parameter {
                member,
                frame,
                sheet: 0,
                value: end.to_value(),
            }));
            kinds |= end_kinds(piece, &ranges, &range[0], 0) | end_kinds(piece, &ranges, &range[1], 1);
            rests.push(Trace { member, frame, sheet: 0, limb: 0, is_reversed: false, ends });
        }
        Ok(kinds)
    }

    /// Twice the orders of a spot's two non-real branches, unless another member has the same ones.
    fn half_orders(&self, spot: &Spot, node: usize) -> Result<u32> {
        let Self { network, job, work, .. } = *self;
        if let Some(dot) = job.pieces[spot.piece as usize].dot() {
            return Ok(4 * dot.order);
        }
        let is_repeat = |other: &Spot| {
            other.piece < spot.piece
                && network.leads[other.piece as usize] == network.leads[spot.piece as usize]
        };
        let Some(parameter) = spot.parameter.as_ref().filter(|_| !network.spots_at(node).any(is_repeat))
        else {
            return Ok(0);
        };
        for (factor, multiplicity) in
            work.squarefree_factors(&job.pieces[spot.piece as usize].reduced(work)?.cusps)?
        {
            if parameter.is_root_of(&factor, work)? {
                return Ok(4 * (multiplicity as u32 + 1));
            }
        }
        Ok(4)
    }
}

/// Sorted by member, by size and then by sheet, each once. Non-real parameters come last and never repeat.
fn tidied(parameters: impl Iterator<Item = Parameter>, work: &Work) -> Result<Parameters> {
    let rank = |Parameter { member, frame, value, .. }: &Parameter| {
        (*member, *frame as u8, matches!(value, Value::Complex(_)), matches!(value, Value::Infinity))
    };
    let mut sorted = Parameters::new();
    'parameters: for parameter in parameters {
        let mut position = sorted.len();
        while let Some(before) = sorted[..position].last() {
            let order = match (rank(&parameter).cmp(&rank(before)), &parameter.value, &before.value) {
                (Ordering::Equal, Value::Real(a), Value::Real(b)) => a.order(b, work)?,
                (Ordering::Equal, Value::Complex(_), _) => Ordering::Greater,
                (order, ..) => order,
            };
            match order.then(before.sheet.cmp(&parameter.sheet)) {
                Ordering::Greater => break,
                Ordering::Equal => continue 'parameters,
                Ordering::Less => position -= 1,
            }
        }
        sorted.insert(position, parameter);
    }
    Ok(sorted)
}
