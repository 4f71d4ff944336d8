//! One pass along a track: its special parameters in order, and the arcs between them.

use smallvec::SmallVec;

use super::supporting_curve::{Cover, Track};
use crate::algebra::Extended;
use crate::arc::Piece;
use crate::context::Work;
use crate::curve::Join;
use crate::error::Result;
use crate::intersect::Job;
use crate::topology::graph::Frame;
use crate::topology::{Kinds, Parameter, Trace};

/// Why a parameter is special.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    /// The lower (0) or the upper (1) end of a cover's image.
    CoverEnd {
        cover: u32,
        side: u8,
    },
    /// A site, by its number.
    Site(u32),
    Pole,
    /// A cusp or an extreme; it counts only inside a piece.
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

/// A special parameter that some piece reaches.
pub(crate) struct Station {
    /// The track's lead piece.
    pub track: u32,
    pub at: Extended,
    pub kinds: Kinds,
    /// The order of the branch; 0 at a pole.
    pub order: u32,
    pub parameters: SmallVec<[Parameter; 1]>,
}

impl Station {
    pub fn is_pole(&self) -> bool {
        self.order == 0
    }
}

/// The stretch of a track from a station to the next.
pub(crate) struct Stretch {
    pub from: u32,
    pub traces: SmallVec<[Trace; 1]>,
    /// How often it is traced.
    pub passes: u32,
}

/// The stations of many tracks, one track after another.
#[derive(Default)]
pub(crate) struct Route {
    pub stations: Vec<Station>,
    pub stretches: Vec<Stretch>,
    /// For sites, and for the ends of spans: their number and their station.
    pub sites: Vec<[u32; 2]>,
    /// The two stations of a track that reaches both −∞ and +∞.
    pub wraps: Vec<[u32; 2]>,
}

/// The site number of a span's start (0) or end (1). Other sites are numbered after these.
pub(crate) fn span_end_site(piece: u32, side: usize) -> u32 {
    2 * piece + side as u32
}

/// Marks that are the same parameter.
struct Place {
    at: Extended,
    /// The covers whose images start here, and those whose images end here.
    covers: [SmallVec<[u32; 2]>; 2],
    sites: SmallVec<[u32; 2]>,
    is_pole: bool,
    /// The kinds and the order of a cusp or an extreme.
    stationary: (Kinds, u32),
}

impl Place {
    fn new(at: Extended) -> Self {
        let (covers, sites) = Default::default();
        Self { at, covers, sites, is_pole: false, stationary: (Kinds::NONE, 1) }
    }

    fn take_on(&mut self, role: Role) {
        match role {
            Role::CoverEnd { cover, side } => self.covers[usize::from(side)].push(cover),
            Role::Site(site) => self.sites.push(site),
            Role::Pole => self.is_pole = true,
            Role::Stationary { kinds, order } => {
                self.stationary = (self.stationary.0 | kinds, self.stationary.1.max(order))
            }
            Role::Plain => {}
        }
    }

    fn ends(&self, cover: u32) -> bool {
        self.covers[1].contains(&cover)
    }
}

/// Scratch space for the tracks of one thread.
#[derive(Default)]
pub(crate) struct Sweep {
    pub marks: Vec<Mark>,
    places: Vec<Place>,
    /// The covers at the current place, each with its member's parameter at the last one.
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
            self.places.insert(position, Place::new(at));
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
                self.places.insert(index, Place::new(at));
            }
        }
        Ok(())
    }

    /// Appends the track's stations to `route`. The marks so far are its sites and features.
    pub fn run(&mut self, track: &Track, job: &Job, route: &mut Route, work: &Work) -> Result<()> {
        for (index, cover) in track.covers.iter().enumerate() {
            let end = |side: u8| Mark {
                at: cover.stretch.image[usize::from(side)].clone(),
                role: Role::CoverEnd { cover: index as u32, side },
            };
            self.marks.extend([end(0), end(1)]);
        }
        self.sort(work)?;
        let limb = track.lead.limb();
        if (track.reduced.is_some() || limb.is_some()) && job.bounds.is_none() {
            self.separate_poles(work)?;
        }
        let pieces_at = |place: Option<&Place>, side: usize| -> SmallVec<[u32; 2]> {
            let infinite = place.filter(|place| place.at.finite().is_none());
            infinite
                .iter()
                .flat_map(|place| &place.covers[side])
                .map(|&cover| track.covers[cover as usize].piece)
                .collect()
        };
        let (from_below, to_above) = (pieces_at(self.places.first(), 0), pieces_at(self.places.last(), 1));
        let passes_infinity = from_below.iter().any(|piece| to_above.contains(piece));

        let first = route.stations.len();
        for place in &self.places {
            self.active.extend(place.covers[0].iter().map(|&cover| (cover, None)));
            if !self.active.is_empty() {
                let is_inside = match (limb, place.covers.iter().position(|covers| !covers.is_empty())) {
                    (Some(limb), side) => {
                        side.is_none_or(|side| limb.tips[limb.side_of(side)].join == Join::Seam)
                    }
                    _ if place.at.finite().is_some() => is_passed(place, &self.active, track),
                    _ => passes_infinity,
                };
                visit(place, is_inside, &mut self.active, track, job, route, work)?;
                self.active.retain(|(cover, _)| !place.ends(*cover));
            }
        }
        if limb.is_none() && !from_below.is_empty() && !to_above.is_empty() {
            route.wraps.push([first as u32, route.stations.len() as u32 - 1]);
        }
        Ok(())
    }
}

/// Whether one piece covers the track on both sides of a place.
fn is_passed(place: &Place, active: &[(u32, Option<Extended>)], track: &Track) -> bool {
    let piece = |cover: u32| track.covers[cover as usize].piece;
    let mut leaving = active.iter().map(|(cover, _)| *cover).filter(|&cover| !place.ends(cover));
    leaving.any(|out| active.iter().any(|(cover, last)| last.is_some() && piece(*cover) == piece(out)))
}

/// Makes the station of a place, and the stretch that leads to it.
fn visit(
    place: &Place,
    is_inside: bool,
    active: &mut [(u32, Option<Extended>)],
    track: &Track,
    job: &Job,
    route: &mut Route,
    work: &Work,
) -> Result<()> {
    let index = route.stations.len() as u32;
    let (kinds, order) = if is_inside { place.stationary } else { (Kinds::NONE, 1) };
    let (order, parameters) = (if place.is_pole { 0 } else { order }, SmallVec::new());
    let mut station =
        Station { track: track.covers[0].piece, at: place.at.clone(), kinds, order, parameters };
    route.sites.extend(place.sites.iter().map(|&site| [site, index]));
    let mut stretch = Stretch { from: index.wrapping_sub(1), traces: SmallVec::new(), passes: 0 };
    for (number, last) in active {
        let cover = &track.covers[*number as usize];
        let piece = &job.pieces[cover.piece as usize];
        let end = place.covers.iter().position(|covers| covers.contains(number));
        let (limb, mut is_ramified) = (piece.limb(), false);
        let own = match end {
            Some(side) => {
                let side = usize::from(side == usize::from(cover.stretch.rising));
                let kinds = cover.end_kinds[side];
                station.kinds |=
                    kinds | cover.end_kinds[1 - side].when(last.is_none() && place.ends(*number));
                is_ramified = limb.is_some_and(|limb| limb.tips[side].is_ramified);
                if kinds.contains(Kinds::JOINT) || limb.is_some() {
                    route.sites.push([span_end_site(cover.piece, side), index]);
                }
                cover.stretch.domain[side].clone()
            }
            None => inverse(cover, &place.at, work)?,
        };
        let (member, frame, parameter) = (piece.member, cover.frame, piece.member_parameter(&own));
        let (sheet, value) = (limb.map_or(0, |limb| limb.sheet), parameter.to_value());
        station.parameters.push(Parameter {
            member,
            frame,
            sheet: if is_ramified { 0 } else { sheet },
            value,
        });
        if let Some(before) = last.replace(parameter.clone()) {
            let trace = Trace {
                member,
                frame,
                sheet,
                limb: piece.limb_index() as u32,
                is_reversed: piece.limb().is_some_and(|limb| limb.is_reversed),
                ends: [before, parameter],
            };
            stretch.passes += u32::from(is_travelled(&trace, piece));
            stretch.traces.push(trace);
        }
    }
    route.stations.push(station);
    if !stretch.traces.is_empty() {
        stretch.traces.sort_by_key(|trace| trace.member);
        route.stretches.push(stretch);
    }
    Ok(())
}

/// A whole rational curve is travelled by its proper parameter, and any other by the only one it has
/// or the caller's. `piece` is any of the trace's member.
pub(crate) fn is_travelled(trace: &Trace, piece: &Piece) -> bool {
    let is_by_proper = piece.is_whole() || piece.radical_proper().is_some();
    trace.frame == Frame::Both || (trace.frame == Frame::Proper) == is_by_proper
}

/// The cover's parameter at a place strictly inside its image.
fn inverse(cover: &Cover, at: &Extended, work: &Work) -> Result<Extended> {
    match (&cover.function, at) {
        (Some(function), Extended::Finite(value)) if !function.is_identity() => {
            Ok(cover.stretch.invert(&**function, value, work)?.into())
        }
        _ => Ok(at.clone()),
    }
}
