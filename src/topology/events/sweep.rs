//! One pass along a supporting curve: its special parameters in order, and the arcs between them.

use smallvec::SmallVec;

use super::supporting_curve::{SupportingCurve, Traversal};
use crate::algebra::Extended;
use crate::arc::InputArc;
use crate::context::Work;
use crate::curve::Continuation;
use crate::error::Result;
use crate::intersect::Job;
use crate::topology::graph::Frame;
use crate::topology::{Kinds, Parameter, Trace};

/// Why a parameter is special.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    /// The lower (0) or the upper (1) end of a traversal's image.
    TraversalEnd {
        traversal: u32,
        side: u8,
    },
    /// A location, by its number.
    CurveLocation(u32),
    Pole,
    /// A cusp or an extreme; it counts only inside an arc.
    Stationary {
        kinds: Kinds,
        order: u32,
    },
    Plain,
}

pub(crate) struct Mark {
    pub at: Extended,
    pub role: Role,
}

/// A special parameter that some arc reaches.
pub(crate) struct Event {
    /// The supporting curve's lead arc.
    pub curve: u32,
    pub at: Extended,
    pub kinds: Kinds,
    /// The order of the branch; 0 at a pole.
    pub order: u32,
    pub parameters: SmallVec<[Parameter; 1]>,
}

impl Event {
    pub fn is_pole(&self) -> bool {
        self.order == 0
    }
}

/// The subarc of a supporting curve from an event to the next.
pub(crate) struct Subarc {
    pub from: u32,
    pub traces: SmallVec<[Trace; 1]>,
    /// How often it is traced.
    pub passes: u32,
}

/// The events of many supporting curves, one supporting curve after another.
#[derive(Default)]
pub(crate) struct EventList {
    pub events: Vec<Event>,
    pub subarcs: Vec<Subarc>,
    /// For locations, and for the ends of spans: their number and their event.
    pub locations: Vec<[u32; 2]>,
    /// The two events of a supporting curve that reaches both −∞ and +∞.
    pub wraps: Vec<[u32; 2]>,
}

/// The location number of a span's start (0) or end (1). Other locations are numbered after these.
pub(crate) fn span_end_location(arc: u32, side: usize) -> u32 {
    2 * arc + side as u32
}

/// Marks that are the same parameter.
struct MergedMarks {
    at: Extended,
    /// The traversals whose images start here, and those whose images end here.
    traversals: [SmallVec<[u32; 2]>; 2],
    locations: SmallVec<[u32; 2]>,
    is_pole: bool,
    /// The kinds and the order of a cusp or an extreme.
    stationary: (Kinds, u32),
}

impl MergedMarks {
    fn new(at: Extended) -> Self {
        let (traversals, locations) = Default::default();
        Self { at, traversals, locations, is_pole: false, stationary: (Kinds::NONE, 1) }
    }

    fn take_on(&mut self, role: Role) {
        match role {
            Role::TraversalEnd { traversal, side } => self.traversals[usize::from(side)].push(traversal),
            Role::CurveLocation(location) => self.locations.push(location),
            Role::Pole => self.is_pole = true,
            Role::Stationary { kinds, order } => {
                self.stationary = (self.stationary.0 | kinds, self.stationary.1.max(order))
            }
            Role::Plain => {}
        }
    }

    fn ends(&self, traversal: u32) -> bool {
        self.traversals[1].contains(&traversal)
    }
}

/// Scratch space for the supporting curves of one thread.
#[derive(Default)]
pub(crate) struct Sweep {
    pub marks: Vec<Mark>,
    places: Vec<MergedMarks>,
    /// The traversals at the current place, each with its member's parameter at the last one.
    active: Vec<(u32, Option<Extended>)>,
}

impl Sweep {
    /// Sorts the marks exactly, and merges equal ones. Their doubles nearly sort them already.
    fn sort(&mut self, work: &Work) -> Result<()> {
        self.marks.sort_by(|a, b| a.at.to_f64().total_cmp(&b.at.to_f64()));
        self.places.clear();
        'marks: for Mark { at, role } in self.marks.drain(..) {
            let mut position = self.places.len();
            while let Some(place) = self.places[..position].last_mut() {
                match at.order(&place.at, work)? {
                    std::cmp::Ordering::Greater => break,
                    std::cmp::Ordering::Less => position -= 1,
                    std::cmp::Ordering::Equal => {
                        place.take_on(role);
                        if at.finite().is_some_and(|value| value.is_known_rational()) {
                            place.at = at;
                        }
                        continue 'marks;
                    }
                }
            }
            self.places.insert(position, MergedMarks::new(at));
            self.places[position].take_on(role);
        }
        Ok(())
    }

    /// Gives each branch that runs from pole to pole a place in between.
    fn separate_poles(&mut self, work: &Work) -> Result<()> {
        for index in (1..self.places.len()).rev() {
            let [before, after] = [&self.places[index - 1], &self.places[index]];
            if before.is_pole && after.is_pole {
                let at = before.at.rational_below(&after.at, work)?.into();
                self.places.insert(index, MergedMarks::new(at));
            }
        }
        Ok(())
    }

    /// Appends the supporting curve's events to `list`. The marks so far are its locations and features.
    pub fn run(
        &mut self,
        curve: &SupportingCurve,
        job: &Job,
        list: &mut EventList,
        work: &Work,
    ) -> Result<()> {
        for (index, traversal) in curve.traversals.iter().enumerate() {
            let end = |side: u8| Mark {
                at: traversal.monotone.image[usize::from(side)].clone(),
                role: Role::TraversalEnd { traversal: index as u32, side },
            };
            self.marks.extend([end(0), end(1)]);
        }
        self.sort(work)?;
        let branch = curve.lead.radical_branch();
        if (curve.reduced.is_some() || branch.is_some()) && job.bounds.is_none() {
            self.separate_poles(work)?;
        }
        let arcs_at = |place: Option<&MergedMarks>, side: usize| -> SmallVec<[u32; 2]> {
            let infinite = place.filter(|place| place.at.finite().is_none());
            infinite
                .iter()
                .flat_map(|place| &place.traversals[side])
                .map(|&traversal| curve.traversals[traversal as usize].arc)
                .collect()
        };
        let (from_below, to_above) = (arcs_at(self.places.first(), 0), arcs_at(self.places.last(), 1));
        let passes_infinity = from_below.iter().any(|arc| to_above.contains(arc));

        let first = list.events.len();
        for place in &self.places {
            self.active.extend(place.traversals[0].iter().map(|&traversal| (traversal, None)));
            if !self.active.is_empty() {
                let is_inside =
                    match (branch, place.traversals.iter().position(|traversals| !traversals.is_empty())) {
                        (Some(branch), side) => side.is_none_or(|side| {
                            branch.endpoints[branch.side_of(side)].join == Continuation::Seam
                        }),
                        _ if place.at.finite().is_some() => is_passed(place, &self.active, curve),
                        _ => passes_infinity,
                    };
                visit(place, is_inside, &mut self.active, curve, job, list, work)?;
                self.active.retain(|(traversal, _)| !place.ends(*traversal));
            }
        }
        if branch.is_none() && !from_below.is_empty() && !to_above.is_empty() {
            list.wraps.push([first as u32, list.events.len() as u32 - 1]);
        }
        Ok(())
    }
}

/// Whether one arc covers the supporting curve on both sides of a place.
fn is_passed(place: &MergedMarks, active: &[(u32, Option<Extended>)], curve: &SupportingCurve) -> bool {
    let arc = |traversal: u32| curve.traversals[traversal as usize].arc;
    let mut leaving =
        active.iter().map(|(traversal, _)| *traversal).filter(|&traversal| !place.ends(traversal));
    leaving.any(|out| active.iter().any(|(traversal, last)| last.is_some() && arc(*traversal) == arc(out)))
}

/// Makes the event of a place, and the subarc that leads to it.
fn visit(
    place: &MergedMarks,
    is_inside: bool,
    active: &mut [(u32, Option<Extended>)],
    curve: &SupportingCurve,
    job: &Job,
    list: &mut EventList,
    work: &Work,
) -> Result<()> {
    let index = list.events.len() as u32;
    let (kinds, order) = if is_inside { place.stationary } else { (Kinds::NONE, 1) };
    let (order, parameters) = (if place.is_pole { 0 } else { order }, SmallVec::new());
    let mut event = Event { curve: curve.traversals[0].arc, at: place.at.clone(), kinds, order, parameters };
    list.locations.extend(place.locations.iter().map(|&location| [location, index]));
    let mut subarc = Subarc { from: index.wrapping_sub(1), traces: SmallVec::new(), passes: 0 };
    for (number, last) in active {
        let traversal = &curve.traversals[*number as usize];
        let arc = &job.arcs[traversal.arc as usize];
        let end = place.traversals.iter().position(|traversals| traversals.contains(number));
        let (branch, mut is_ramified) = (arc.radical_branch(), false);
        let own = match end {
            Some(side) => {
                let side = usize::from(side == usize::from(traversal.monotone.rising));
                let kinds = traversal.end_kinds[side];
                event.kinds |=
                    kinds | traversal.end_kinds[1 - side].when(last.is_none() && place.ends(*number));
                is_ramified = branch.is_some_and(|branch| branch.endpoints[side].is_ramified);
                if kinds.contains(Kinds::JOINT) || branch.is_some() {
                    list.locations.push([span_end_location(traversal.arc, side), index]);
                }
                traversal.monotone.domain[side].clone()
            }
            None => inverse(traversal, &place.at, work)?,
        };
        let (member, frame, parameter) = (arc.member, traversal.frame, arc.member_parameter(&own));
        let (sheet, value) = (branch.map_or(0, |branch| branch.sheet), parameter.to_value());
        event.parameters.push(Parameter { member, frame, sheet: if is_ramified { 0 } else { sheet }, value });
        if let Some(before) = last.replace(parameter.clone()) {
            let trace = Trace {
                member,
                frame,
                sheet,
                branch: arc.branch_index() as u32,
                is_reversed: arc.radical_branch().is_some_and(|branch| branch.is_reversed),
                ends: [before, parameter],
            };
            subarc.passes += u32::from(is_travelled(&trace, arc));
            subarc.traces.push(trace);
        }
    }
    list.events.push(event);
    if !subarc.traces.is_empty() {
        subarc.traces.sort_by_key(|trace| trace.member);
        list.subarcs.push(subarc);
    }
    Ok(())
}

/// A whole rational curve is travelled by its proper parameter, and any other by the only one it has
/// or the caller's. `arc` is any of the trace's member.
pub(crate) fn is_travelled(trace: &Trace, arc: &InputArc) -> bool {
    let is_by_proper = arc.is_whole() || arc.radical_proper().is_some();
    trace.frame == Frame::Both || (trace.frame == Frame::Proper) == is_by_proper
}

/// The traversal's parameter at a place strictly inside its image.
fn inverse(traversal: &Traversal, at: &Extended, work: &Work) -> Result<Extended> {
    match (&traversal.function, at) {
        (Some(function), Extended::Finite(value)) if !function.is_identity() => {
            Ok(traversal.monotone.invert(&**function, value, work)?.into())
        }
        _ => Ok(at.clone()),
    }
}
