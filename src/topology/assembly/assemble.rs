//! From the network of events to the graph that the caller sees.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::branches::Branches;
use super::select::Selection;
use crate::algebra::Value;
use crate::arc::{Frame, InputArc, Kinds, Point, Rest};
use crate::collections::Partition;
use crate::context::{Bulk, Work};
use crate::error::Result;
use crate::intersect::{IsolatedPoint, Job, Question};
use crate::topology::events::network::{HalfBranch, Network};
use crate::topology::{Edge, End, Parameter, Pole, Topology, Trace, Vertex};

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
        network.events_at(node).any(|event| network.is_exact[network.events[event].curve as usize])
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
    let pole = |&node: &usize| Ok(Pole { parameters: tidied(assembly.event_parameters(node), work)? });
    let poles = pole_nodes.iter().map(pole).collect::<Result<_>>()?;

    let branches = Branches { network: &network, job, work };
    let escapes = work.map(pole_nodes.len(), 20_000.0 * pole_nodes.len() as f64, |pole| {
        let half_branches = network
            .half_branches(pole_nodes[pole])
            .filter(|half_branch| selection.has_subarc[half_branch.subarc]);
        let half_branches: Vec<HalfBranch> = half_branches.collect();
        let escapes = branches.escapes(&half_branches, pole)?;
        Ok(half_branches.into_iter().map(|half_branch| (half_branch.subarc, half_branch.event)).zip(escapes))
    })?;
    let mut escapes: std::collections::BTreeMap<_, _> = escapes.into_iter().flatten().collect();

    let edges = Vec::with_capacity(selection.has_subarc.iter().filter(|&&kept| kept).count());
    let mut edges = Bulk::new(edges, size, work);
    let mut subarcs = Bulk::new(std::mem::take(&mut network.subarcs).into_iter(), size, work);
    for (index, subarc) in subarcs.by_ref().enumerate() {
        if index % 4096 == 4095 {
            work.check()?;
        }
        if selection.has_subarc[index] {
            let ends = [0, 1].map(|side| subarc.from as usize + side).map(|event| {
                let escape =
                    network.events[event].is_pole().then(|| escapes.remove(&(index, event))).flatten();
                escape.map_or(End::Vertex(number_of[network.node_of[event] as usize] as usize), |escape| {
                    End::Unbounded(escape.into())
                })
            });
            edges.push(Edge { ends, traces: subarc.traces, is_overlap: subarc.passes > 1 });
        }
    }
    let (vertices, edges) = (vertices.into_inner(), edges.into_inner());
    let topology =
        Topology { dimension: job.dimension, vertices, edges, poles, tiers, ..Topology::default() };
    let mut topology = Bulk::new(topology, size, work);
    topology.proper_curves = job.arcs.iter().filter_map(InputArc::proper_curve).collect();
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
            let (point, is_filtered) = self.network.point(node, self.job, self.work)?;
            refined += usize::from(!is_filtered);
            vertices.push(self.vertex(node, point)?);
        }
        Ok((vertices, refined))
    }

    fn event_parameters(&self, node: usize) -> impl Iterator<Item = Parameter> {
        self.network.events_at(node).flat_map(|event| self.network.events[event].parameters.iter().cloned())
    }

    fn vertex(&self, node: usize, point: Point) -> Result<Vertex> {
        let Self { network, selection, job, work } = *self;
        let is_full = job.question == Question::Topology;
        let half_branches: SmallVec<[HalfBranch; 4]> = network
            .half_branches(node)
            .filter(|half_branch| !is_full || selection.has_subarc[half_branch.subarc])
            .collect();
        let mut kinds =
            network.events_at(node).fold(Kinds::NONE, |all, event| all | network.events[event].kinds);
        let mut half_orders: u32 =
            network.half_branches(node).map(|half_branch| network.events[half_branch.event].order).sum();
        let (mut parameters, mut rests) = (Vec::new(), Vec::new());
        for isolated in network.isolated_points_at(node) {
            kinds |= self
                .describe(isolated, &mut parameters, &mut rests)?
                .without(Kinds::SINGULAR.when(half_branches.is_empty()));
            half_orders += self.half_orders(isolated, node)?;
        }

        let degree = half_branches.len() as u32;
        kinds |= Kinds::CROSSING.when(degree > 2)
            | Kinds::ISOLATED.when(degree == 0)
            | Kinds::BOUNDARY.when(selection.is_on_box(node));
        kinds |= Kinds::END
            .when(degree == 1 && kinds.contains(Kinds::FOLD) && network.half_branches(node).count() == 1);
        kinds = kinds.without(Kinds::EXTREME.when(kinds.intersects(Kinds::CROSSING | Kinds::CUSP)));
        kinds |= Kinds::AUXILIARY.when(is_full && kinds == Kinds::NONE);
        let contact = (degree > 2 || !is_full)
            .then(|| Branches { network, job, work }.contact(node, &half_branches))
            .transpose()?;
        let parameters = tidied(self.event_parameters(node).chain(parameters), work)?;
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

    /// Adds the isolated point's parameters, and returns its kinds.
    fn describe(
        &self,
        isolated: &IsolatedPoint,
        parameters: &mut Vec<Parameter>,
        rests: &mut Vec<Trace>,
    ) -> Result<Kinds> {
        let arc = &self.job.arcs[isolated.arc as usize];
        let member = arc.member;
        if let Some(upper) = &isolated.parameter {
            let frame =
                if arc.reduced(self.work)?.substitution.is_identity() { Frame::Both } else { Frame::Proper };
            let both = [upper.clone(), upper.conjugate(self.work)?];
            parameters.extend(both.map(|value| Parameter {
                member,
                frame,
                sheet: 0,
                value: Value::Complex(value),
            }));
            return Ok(Kinds::SINGULAR);
        }
        let Rest { frame, sheet, parameters: values, ranges, kinds } = arc.rest();
        parameters.extend(values.into_iter().map(|value| Parameter { member, frame, sheet, value }));
        rests.extend(ranges.into_iter().map(|ends| Trace {
            member,
            frame,
            sheet,
            branch: 0,
            is_reversed: false,
            ends,
        }));
        Ok(kinds)
    }

    /// Twice the orders of an isolated point's two non-real branches, unless another member has the same ones.
    fn half_orders(&self, isolated: &IsolatedPoint, node: usize) -> Result<u32> {
        let Self { network, job, work, .. } = *self;
        if isolated.parameter.is_none() {
            return Ok(4 * job.arcs[isolated.arc as usize].nonreal_order());
        }
        let is_repeat = |other: &IsolatedPoint| {
            other.arc < isolated.arc
                && network.leads[other.arc as usize] == network.leads[isolated.arc as usize]
        };
        let Some(parameter) =
            isolated.parameter.as_ref().filter(|_| !network.isolated_points_at(node).any(is_repeat))
        else {
            return Ok(0);
        };
        for (factor, multiplicity) in
            work.squarefree_factors(&job.arcs[isolated.arc as usize].reduced(work)?.cusps)?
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
