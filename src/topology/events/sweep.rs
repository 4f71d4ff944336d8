//! One pass along a supporting curve: its special parameters in order, and the arcs between them.

use smallvec::SmallVec;

use crate::algebra::Extended;
use crate::arc::{Critical, Frame, InputArc, Kinds, SupportingCurve};
use crate::context::Work;
use crate::error::Result;
use crate::intersect::Job;
use crate::topology::{Parameter, Trace};

/// Why a parameter is special.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    /// The lower (0) or the upper (1) end of a traversal's image.
    TraversalEnd {
        traversal: u32,
        side: u8,
    },
    /// A location, by its number.
    Location(u32),
    Critical(Critical),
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
            Role::Location(location) => self.locations.push(location),
            Role::Critical(Critical::Pole) => self.is_pole = true,
            Role::Critical(Critical::Stationary { kinds, order }) => {
                self.stationary = (self.stationary.0 | kinds, self.stationary.1.max(order))
            }
            Role::Critical(Critical::Level) => {}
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

    /// Appends the supporting curve's events to `list`. The marks so far are its locations and critical points.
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
        let is_projective = curve.lead.is_projective();
        if curve.may_have_poles() && job.bounds.is_none() {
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
                let is_inside = match (is_projective, place.at.finite()) {
                    (true, Some(_)) => is_passed(place, &self.active, curve),
                    (true, None) => passes_infinity,
                    (false, _) => {
                        let end = place.traversals.iter().position(|traversals| !traversals.is_empty());
                        end.is_none_or(|side| curve.goes_on_past(side))
                    }
                };
                visit(place, is_inside, &mut self.active, curve, job, list, work)?;
                self.active.retain(|(traversal, _)| !place.ends(*traversal));
            }
        }
        if is_projective && !from_below.is_empty() && !to_above.is_empty() {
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
        let mut sheet = traversal.sheet;
        let own = match end {
            Some(side) => {
                let side = usize::from(side == usize::from(traversal.monotone.rising));
                let kinds = traversal.end_kinds[side];
                event.kinds |=
                    kinds | traversal.end_kinds[1 - side].when(last.is_none() && place.ends(*number));
                sheet = traversal.end_sheets[side];
                if kinds.contains(Kinds::JOINT) || !arc.is_projective() {
                    list.locations.push([span_end_location(traversal.arc, side), index]);
                }
                traversal.monotone.domain[side].clone()
            }
            None => traversal.inverse(&place.at, work)?,
        };
        let (member, frame, parameter) = (arc.member, traversal.frame, arc.member_parameter(&own));

        event.parameters.push(Parameter { member, frame, sheet, value: parameter.to_value() });
        if let Some(before) = last.replace(parameter.clone()) {
            let trace = Trace {
                member,
                frame,
                sheet: traversal.sheet,
                branch: arc.branch_index() as u32,
                is_reversed: traversal.is_reversed,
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
    trace.frame == Frame::Both || trace.frame == arc.travel_frame()
}
