//! The events of all supporting curves, merged into nodes wherever they are one point.

use super::coincident::merge_coincident;
use super::sweep::{Event, EventList, Mark, Role, Subarc, Sweep, span_end_location};
use crate::arc::{InputArc, Point, SupportingCurve, Tiers};
use crate::arith::Interval;
use crate::collections::{Groups, Partition};
use crate::context::{Bulk, Stage, Work};
use crate::error::{Members, Result, error};
use crate::intersect::{Contacts, CurveLocation, IsolatedPoint, Job, Question};

const NONE: u32 = u32::MAX;

/// Events and then isolated points are numbered together, as elements.
pub(crate) struct Network {
    pub events: Vec<Event>,
    pub subarcs: Vec<Subarc>,
    pub isolated_points: Vec<IsolatedPoint>,
    /// For the first arc on each supporting curve, whether that is its proper curve.
    pub is_exact: Vec<bool>,
    /// For each arc, the first arc on the same supporting curve.
    pub leads: Vec<u32>,
    /// For each element, its node.
    pub node_of: Vec<u32>,
    /// For each node, its elements.
    pub elements: Groups,
    pub node_count: usize,
    /// For each event, the subarcs before and after it.
    sides: Vec<[u32; 2]>,
    /// For each node, whether two branches are known to cross transversally.
    pub is_transversal: Vec<bool>,
    pub tiers: Tiers,
}

impl Network {
    pub fn new(contacts: Contacts, job: &Job, work: &Work) -> Result<Self> {
        let Contacts { links, related, overlapping, exact, isolated_points, mut tiers, .. } = contacts;
        let count = job.arcs.len();
        let mut classes = Partition::new(count);
        related.iter().for_each(|&[a, b]| classes.join(a as usize, b as usize));
        let leads: Vec<u32> = (0..count).map(|arc| classes.first(arc) as u32).collect();
        let mut is_exact: Vec<bool> = job.arcs.iter().map(|arc| arc.bezier.is_none()).collect();
        exact.iter().for_each(|&arc| is_exact[leads[arc as usize] as usize] = true);

        let linked = links.iter().flat_map(|link| &link.locations);
        let locations: Vec<&CurveLocation> =
            linked.chain(isolated_points.iter().flat_map(|isolated| &isolated.locations)).collect();
        let mut is_wanted = vec![job.question == Question::Topology; count];
        for arc in locations.iter().map(|location| &location.arc).chain(&exact).chain(related.as_flattened())
        {
            is_wanted[leads[*arc as usize] as usize] = true;
        }
        let is_curve =
            |&arc: &usize| leads[arc] as usize == arc && is_wanted[arc] && !job.arcs[arc].is_constant;
        let curves: Vec<usize> = (0..count).filter(is_curve).collect();
        let arcs_on = Groups::new(count, leads.iter().copied());
        let locations_on = Groups::new(count, locations.iter().map(|location| leads[location.arc as usize]));
        work.check()?;
        let first_location = span_end_location(count as u32, 0);

        let cost: f64 = curves.iter().map(|&lead| if is_exact[lead] { 100_000.0 } else { 1000.0 }).sum();
        let dimension = (job.question == Question::Topology).then_some(job.dimension);
        let sides = job.bounds.as_deref().unwrap_or_default();
        let sweep_curves = |range: std::ops::Range<usize>| {
            work.report(Stage::Assembling, range.start, curves.len());
            let (mut sweep, mut list, mut tiers) = (Sweep::default(), EventList::default(), Tiers::default());
            list.events.reserve(3 * range.len());
            list.subarcs.reserve(2 * range.len());
            let mut sweep_curve = |lead: usize| {
                let curve = SupportingCurve::new(arcs_on.of(lead), is_exact[lead], &job.arcs, work)?;
                for &location in locations_on.of(lead) {
                    let CurveLocation { arc, at, is_proper } = locations[location as usize];
                    let places = curve.locate((*arc, &job.arcs[*arc as usize]), at, *is_proper, work)?;
                    sweep.marks.extend(
                        places.map(|at| Mark { at, role: Role::Location(first_location + location) }),
                    );
                }
                let mark = |at, critical| sweep.marks.push(Mark { at, role: Role::Critical(critical) });
                tiers.exact_extremes += usize::from(curve.critical(dimension, sides, mark, work)?);
                sweep.run(&curve, job, &mut list, work)
            };
            for &lead in &curves[range] {
                let member = Members::Pair([job.arcs[lead].member; 2]);
                sweep_curve(lead).map_err(|error| error.during("ordering the special points", member))?;
            }
            Ok((list, tiers))
        };
        let mut list = Bulk::new(EventList::default(), curves.len(), work);
        list.events.reserve(4 * curves.len());
        list.subarcs.reserve(3 * curves.len());
        work.stream_chunks(
            curves.len(),
            cost + 300.0 * locations.len() as f64,
            sweep_curves,
            |(part, counted)| {
                append(&mut list, part);
                tiers += counted;
            },
        )?;
        let mut nodes = Partition::new(list.events.len() + isolated_points.len());
        if !overlapping.is_empty() {
            merge_coincident(&mut list, (&overlapping, &leads), &mut nodes, job, work)?;
        }
        let EventList { events, subarcs, locations: placed, wraps } = &*list;

        // Each location, and each end of a span or of a constant arc, belongs to one element.
        let mut element_of = vec![NONE; first_location as usize + locations.len()];
        placed.iter().for_each(|&[location, event]| element_of[location as usize] = event);
        let mut next_location = first_location as usize + 2 * links.len();
        for (index, isolated) in isolated_points.iter().enumerate() {
            let element = events.len() + index;
            if isolated.parameter.is_none() {
                (0..2).for_each(|side| {
                    element_of[span_end_location(isolated.arc, side) as usize] = element as u32
                });
            }
            nodes.join(element, events.len() + isolated.twin);
            element_of[next_location..][..isolated.locations.len()]
                .iter()
                .for_each(|&event| nodes.join(element, event as usize));
            next_location += isolated.locations.len();
        }
        let link_ends =
            |link: usize| [0, 1].map(|side| element_of[first_location as usize + 2 * link + side] as usize);
        (0..links.len()).map(link_ends).for_each(|[a, b]| nodes.join(a, b));
        let knots =
            job.arcs.iter().zip(0..).flat_map(|(arc, index)| joints(arc, index)).filter_map(|locations| {
                let ends = locations.map(|location| element_of[location as usize]);
                (!ends.contains(&NONE)).then_some(ends)
            });
        knots.chain(wraps.iter().copied()).for_each(|[a, b]| nodes.join(a as usize, b as usize));
        work.check()?;

        let (node_of, node_count) = nodes.numbered();
        let mut is_transversal = vec![false; node_count];
        for (index, _) in links.iter().enumerate().filter(|(_, link)| link.is_transversal) {
            is_transversal[node_of[link_ends(index)[0]] as usize] = true;
        }
        let mut sides = vec![[NONE; 2]; events.len()];
        for (subarc, index) in subarcs.iter().zip(0..) {
            sides[subarc.from as usize][1] = index;
            sides[subarc.from as usize + 1][0] = index;
        }
        work.check()?;
        let elements = Groups::new(node_count, node_of.iter().copied());
        let EventList { events, subarcs, .. } = list.into_inner();
        Ok(Self {
            events,
            subarcs,
            isolated_points,
            is_exact,
            leads,
            node_of,
            elements,
            node_count,
            sides,
            is_transversal,
            tiers,
        })
    }

    /// The events of a node.
    pub fn events_at(&self, node: usize) -> impl Iterator<Item = usize> + Clone {
        self.elements
            .of(node)
            .iter()
            .map(|&element| element as usize)
            .take_while(|&element| element < self.events.len())
    }

    pub fn isolated_points_at(&self, node: usize) -> impl Iterator<Item = &IsolatedPoint> + Clone {
        self.elements.of(node).iter().filter_map(|&element| {
            self.isolated_points.get((element as usize).checked_sub(self.events.len())?)
        })
    }

    pub fn is_pole(&self, node: usize) -> bool {
        self.events_at(node).next().is_some_and(|event| self.events[event].is_pole())
    }

    /// The edge ends at a node.
    pub fn half_branches(&self, node: usize) -> impl Iterator<Item = HalfBranch> + Clone {
        self.events_at(node).flat_map(move |event| {
            let present = (0..2).filter(move |&side| self.sides[event][side] != NONE);
            present.map(move |side| HalfBranch {
                event,
                subarc: self.sides[event][side] as usize,
                is_forward: side == 1,
            })
        })
    }

    /// The point of a node that is no pole, and whether doubles sufficed.
    pub fn point(&self, node: usize, job: &Job, work: &Work) -> Result<(Point, bool)> {
        let effort = |&event: &usize| {
            let event = &self.events[event];
            let (t, is_exact) = (event.at.finite(), self.is_exact[event.curve as usize]);
            // The end of a span gives its control point, and a proper curve the nearest doubles.
            let is_end = t.is_some_and(|t| [0.0, 1.0].map(Interval::point).contains(&t.enclosure()));
            let is_rational = t.is_none_or(|t| t.is_known_rational());
            (!is_rational, is_rational && !(is_end || is_exact), is_exact)
        };
        match (
            self.isolated_points_at(node).find(|isolated| isolated.parameter.is_none()),
            self.events_at(node).min_by_key(effort),
        ) {
            (Some(isolated), _) => Ok((isolated.point.clone(), true)),
            (None, Some(event)) => {
                let (curve, at) = (self.events[event].curve as usize, &self.events[event].at);
                job.arcs[curve].supporting_point(self.is_exact[curve], at, work)
            }
            (None, None) => {
                let isolated = self
                    .isolated_points_at(node)
                    .next()
                    .ok_or_else(|| error!(Internal, "a node is empty"))?;
                Ok((isolated.point.clone(), false))
            }
        }
    }

    /// The nodes at the start and the end of a subarc.
    pub fn ends(&self, subarc: &Subarc) -> [usize; 2] {
        [0, 1].map(|side| self.node_of[subarc.from as usize + side] as usize)
    }
}

/// The end of a subarc at an event.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct HalfBranch {
    pub event: usize,
    pub subarc: usize,
    /// Whether the supporting curve's parameter grows away from the event.
    pub is_forward: bool,
}

impl HalfBranch {
    /// The event at the other end of the subarc.
    pub fn far_event(&self) -> usize {
        if self.is_forward { self.event + 1 } else { self.event - 1 }
    }
}

/// The locations of the ends at which an arc goes on as another.
fn joints(arc: &InputArc, index: u32) -> impl Iterator<Item = [u32; 2]> {
    let knot = arc.previous.map(|previous| [span_end_location(previous, 1), span_end_location(index, 0)]);
    let seam = move |endpoint: usize| {
        let [branch, other] = arc.glued_end(endpoint)?;
        Some([
            span_end_location(index, endpoint),
            span_end_location(index - arc.branch_index() as u32 + branch as u32, other),
        ])
    };
    knot.into_iter().chain((0..2).filter_map(seam))
}

fn append(all: &mut EventList, part: EventList) {
    let offset = all.events.len() as u32;
    all.events.extend(part.events);
    all.subarcs
        .extend(part.subarcs.into_iter().map(|subarc| Subarc { from: subarc.from + offset, ..subarc }));
    all.locations.extend(part.locations.iter().map(|&[location, event]| [location, event + offset]));
    all.wraps.extend(part.wraps.iter().map(|ends| ends.map(|event| event + offset)));
}
