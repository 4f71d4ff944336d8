//! Which nodes and subarcs belong to the answer.

use crate::algebra::Real;
use crate::arc::Point;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Job, Question};
use crate::topology::events::network::Network;

#[derive(Clone, Copy, PartialEq)]
enum Position {
    Inside,
    Boundary,
    Outside,
}

pub(super) struct Selection {
    pub has_node: Vec<bool>,
    pub has_subarc: Vec<bool>,
    /// For each node; empty without a box.
    positions: Vec<Position>,
}

impl Selection {
    pub fn new(network: &Network, job: &Job, work: &Work) -> Result<Self> {
        let (nodes, subarcs) = (0..network.node_count, &network.subarcs);
        match (job.question, &job.bounds) {
            (Question::Topology, None) => Ok(Self {
                has_node: vec![true; nodes.len()],
                has_subarc: vec![true; subarcs.len()],
                positions: Vec::new(),
            }),
            (Question::Topology, Some(sides)) => Self::in_box(network, sides, job, work),
            (Question::SelfIntersection, _) => {
                let has_subarc: Vec<bool> = subarcs.iter().map(|subarc| subarc.passes > 1).collect();
                let is_wanted = |node| {
                    (!network.is_pole(node) && network.half_branches(node).count() > 2)
                        || network.half_branches(node).any(|half_branch| has_subarc[half_branch.subarc])
                };
                Ok(Self { has_node: nodes.map(is_wanted).collect(), has_subarc, positions: Vec::new() })
            }
            (Question::Meeting { second }, _) => {
                let is_shared = |members: &mut dyn Iterator<Item = u32>| {
                    members.fold(0, |seen, member| seen | 1 << u8::from(member >= second)) == 3
                };
                let has_subarc: Vec<bool> = subarcs
                    .iter()
                    .map(|subarc| is_shared(&mut subarc.traces.iter().map(|trace| trace.member)))
                    .collect();
                let is_wanted = |node| {
                    if network.is_pole(node) {
                        return network.half_branches(node).any(|half_branch| has_subarc[half_branch.subarc]);
                    }
                    let on_curves =
                        network.events_at(node).flat_map(|event| &network.events[event].parameters);
                    let isolated_points = network
                        .isolated_points_at(node)
                        .map(|isolated| job.arcs[isolated.arc as usize].member);
                    is_shared(&mut on_curves.map(|parameter| parameter.member).chain(isolated_points))
                };
                Ok(Self { has_node: nodes.map(is_wanted).collect(), has_subarc, positions: Vec::new() })
            }
        }
    }

    /// A subarc is monotone and crosses no side of the box, so its ends tell where it lies.
    fn in_box(network: &Network, sides: &[[Real; 2]], job: &Job, work: &Work) -> Result<Self> {
        let locate = |node| match network.is_pole(node) {
            true => Ok(Position::Outside),
            false => position(&network.point(node, job, work)?.0, sides, work),
        };
        let count = network.node_count;
        let positions = work
            .map_chunks(count, 500.0 * count as f64, |range| range.map(locate).collect::<Result<Vec<_>>>())?
            .concat();
        let is_inside = |node: usize| positions[node] != Position::Outside;
        let has_subarc =
            network.subarcs.iter().map(|subarc| network.ends(subarc).into_iter().all(is_inside)).collect();
        let has_node = (0..count).map(|node| is_inside(node) || network.is_pole(node)).collect();
        Ok(Self { has_node, has_subarc, positions })
    }

    pub fn is_on_box(&self, node: usize) -> bool {
        self.positions.get(node) == Some(&Position::Boundary)
    }
}

fn position(point: &Point, sides: &[[Real; 2]], work: &Work) -> Result<Position> {
    let spans = |[lo, hi]: &[Real; 2]| lo.enclosure().hull(hi.enclosure());
    if point.enclosures().zip(sides).any(|(x, side)| !x.meets(spans(side))) {
        return Ok(Position::Outside);
    }
    let mut found = Position::Inside;
    for (axis, [lo, hi]) in sides.iter().enumerate() {
        let x = point.coordinate(axis);
        match x.order(lo, work)?.min(hi.order(&x, work)?) {
            std::cmp::Ordering::Less => return Ok(Position::Outside),
            std::cmp::Ordering::Equal => found = Position::Boundary,
            std::cmp::Ordering::Greater => {}
        }
    }
    Ok(found)
}
