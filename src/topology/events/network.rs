//! The stations of all tracks, merged into nodes wherever they are one point.

use super::coincident::merge_coincident;
use super::features::add_features;
use super::supporting_curve::Track;
use super::sweep::{Mark, Role, Route, Station, Stretch, Sweep, span_end_site};
use crate::arc::{Piece, Tiers};
use crate::collections::{Groups, Partition};
use crate::context::{Bulk, Stage, Work};
use crate::error::Result;
use crate::intersect::{Contacts, Job, Question, Site, Spot};

const NONE: u32 = u32::MAX;

/// Stations and then spots are numbered together, as elements.
pub(crate) struct Network {
    pub stations: Vec<Station>,
    pub stretches: Vec<Stretch>,
    pub spots: Vec<Spot>,
    /// For each piece, whether its track is its proper curve.
    pub is_exact: Vec<bool>,
    /// For each piece, the first piece on the same track.
    pub leads: Vec<u32>,
    /// For each element, its node.
    pub node_of: Vec<u32>,
    /// For each node, its elements.
    pub elements: Groups,
    pub node_count: usize,
    /// For each station, the stretches before and after it.
    sides: Vec<[u32; 2]>,
    /// For each node, whether two branches are known to cross transversally.
    pub is_transversal: Vec<bool>,
    pub tiers: Tiers,
}

impl Network {
    pub fn new(contacts: Contacts, job: &Job, work: &Work) -> Result<Self> {
        let Contacts { links, related, overlapping, exact, spots, mut tiers } = contacts;
        let count = job.pieces.len();
        let mut curves = Partition::new(count);
        related.iter().for_each(|&[a, b]| curves.join(a as usize, b as usize));
        let leads: Vec<u32> = (0..count).map(|piece| curves.first(piece) as u32).collect();
        let mut is_exact: Vec<bool> = job.pieces.iter().map(|piece| piece.patch.is_none()).collect();
        exact.iter().for_each(|&piece| is_exact[piece as usize] = true);

        let linked = links.iter().flat_map(|link| &link.sites);
        let sites: Vec<&Site> = linked.chain(spots.iter().flat_map(|spot| &spot.sites)).collect();
        let mut is_wanted = vec![job.question == Question::Topology; count];
        for piece in sites.iter().map(|site| &site.piece).chain(&exact) {
            is_wanted[leads[*piece as usize] as usize] = true;
        }
        let is_track = |&piece: &usize| {
            leads[piece] as usize == piece && is_wanted[piece] && !job.pieces[piece].is_constant
        };
        let tracks: Vec<usize> = (0..count).filter(is_track).collect();
        let pieces_on = Groups::new(count, leads.iter().copied());
        let sites_on = Groups::new(count, sites.iter().map(|site| leads[site.piece as usize]));
        work.check()?;
        let first_site = span_end_site(count as u32, 0);

        let cost: f64 = tracks.iter().map(|&lead| if is_exact[lead] { 100_000.0 } else { 1000.0 }).sum();
        let sweep_tracks = |range: std::ops::Range<usize>| {
            work.report(Stage::Assembling, range.start, tracks.len());
            let (mut sweep, mut route, mut tiers) = (Sweep::default(), Route::default(), Tiers::default());
            route.stations.reserve(3 * range.len());
            route.stretches.reserve(2 * range.len());
            for &lead in &tracks[range] {
                let track = Track::new(pieces_on.of(lead), is_exact[lead], job, work)?;
                for &site in sites_on.of(lead) {
                    let places = track.locate(sites[site as usize], job, work)?;
                    sweep.marks.extend(places.map(|at| Mark { at, role: Role::Site(first_site + site) }));
                }
                add_features(&track, job, &mut sweep.marks, &mut tiers, work)?;
                sweep.run(&track, job, &mut route, work)?;
            }
            Ok((route, tiers))
        };
        let mut route = Bulk::new(Route::default(), tracks.len(), work);
        route.stations.reserve(4 * tracks.len());
        route.stretches.reserve(3 * tracks.len());
        work.stream_chunks(
            tracks.len(),
            cost + 300.0 * sites.len() as f64,
            sweep_tracks,
            |(part, counted)| {
                append(&mut route, part);
                tiers += counted;
            },
        )?;
        let mut nodes = Partition::new(route.stations.len() + spots.len());
        if !overlapping.is_empty() {
            merge_coincident(&mut route, (&overlapping, &leads), &mut nodes, job, work)?;
        }
        let Route { stations, stretches, sites: placed, wraps } = &*route;

        // Each site, and each end of a span or of a constant piece, belongs to one element.
        let mut element_of = vec![NONE; first_site as usize + sites.len()];
        placed.iter().for_each(|&[site, station]| element_of[site as usize] = station);
        let mut next_site = first_site as usize + 2 * links.len();
        for (index, spot) in spots.iter().enumerate() {
            let element = stations.len() + index;
            if spot.parameter.is_none() {
                (0..2).for_each(|side| element_of[span_end_site(spot.piece, side) as usize] = element as u32);
            }
            nodes.join(element, stations.len() + spot.twin);
            element_of[next_site..][..spot.sites.len()]
                .iter()
                .for_each(|&station| nodes.join(element, station as usize));
            next_site += spot.sites.len();
        }
        let link_ends =
            |link: usize| [0, 1].map(|side| element_of[first_site as usize + 2 * link + side] as usize);
        (0..links.len()).map(link_ends).for_each(|[a, b]| nodes.join(a, b));
        let knots =
            job.pieces.iter().zip(0..).flat_map(|(piece, index)| joints(piece, index)).filter_map(|sites| {
                let ends = sites.map(|site| element_of[site as usize]);
                (!ends.contains(&NONE)).then_some(ends)
            });
        knots.chain(wraps.iter().copied()).for_each(|[a, b]| nodes.join(a as usize, b as usize));
        work.check()?;

        let (node_of, node_count) = nodes.numbered();
        let mut is_transversal = vec![false; node_count];
        for (index, _) in links.iter().enumerate().filter(|(_, link)| link.is_transversal) {
            is_transversal[node_of[link_ends(index)[0]] as usize] = true;
        }
        let mut sides = vec![[NONE; 2]; stations.len()];
        for (stretch, index) in stretches.iter().zip(0..) {
            sides[stretch.from as usize][1] = index;
            sides[stretch.from as usize + 1][0] = index;
        }
        work.check()?;
        let elements = Groups::new(node_count, node_of.iter().copied());
        let Route { stations, stretches, .. } = route.into_inner();
        Ok(Self {
            stations,
            stretches,
            spots,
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

    /// The stations of a node.
    pub fn stations_at(&self, node: usize) -> impl Iterator<Item = usize> + Clone {
        self.elements
            .of(node)
            .iter()
            .map(|&element| element as usize)
            .take_while(|&element| element < self.stations.len())
    }

    pub fn spots_at(&self, node: usize) -> impl Iterator<Item = &Spot> + Clone {
        self.elements
            .of(node)
            .iter()
            .filter_map(|&element| self.spots.get((element as usize).checked_sub(self.stations.len())?))
    }

    pub fn is_pole(&self, node: usize) -> bool {
        self.stations_at(node).next().is_some_and(|station| self.stations[station].is_pole())
    }

    /// The edge ends at a node.
    pub fn germs(&self, node: usize) -> impl Iterator<Item = Germ> + Clone {
        self.stations_at(node).flat_map(move |station| {
            let present = (0..2).filter(move |&side| self.sides[station][side] != NONE);
            present.map(move |side| Germ {
                station,
                stretch: self.sides[station][side] as usize,
                is_forward: side == 1,
            })
        })
    }

    /// The nodes at the start and the end of a stretch.
    pub fn ends(&self, stretch: &Stretch) -> [usize; 2] {
        [0, 1].map(|side| self.node_of[stretch.from as usize + side] as usize)
    }
}

/// The end of a stretch at a station.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Germ {
    pub station: usize,
    pub stretch: usize,
    /// Whether the track's parameter grows away from the station.
    pub is_forward: bool,
}

impl Germ {
    /// The station at the other end of the stretch.
    pub fn far_station(&self) -> usize {
        if self.is_forward { self.station + 1 } else { self.station - 1 }
    }
}

/// The sites of the ends at which a piece goes on as another.
fn joints(piece: &Piece, index: u32) -> impl Iterator<Item = [u32; 2]> {
    let knot = piece.previous.map(|previous| [span_end_site(previous, 1), span_end_site(index, 0)]);
    let seam = move |tip: usize| {
        let [limb, other] = piece.limb()?.tips[tip].next?;
        Some([
            span_end_site(index, tip),
            span_end_site(index - piece.limb_index() as u32 + limb as u32, other),
        ])
    };
    knot.into_iter().chain((0..2).filter_map(seam))
}

fn append(all: &mut Route, part: Route) {
    let offset = all.stations.len() as u32;
    all.stations.extend(part.stations);
    all.stretches
        .extend(part.stretches.into_iter().map(|stretch| Stretch { from: stretch.from + offset, ..stretch }));
    all.sites.extend(part.sites.iter().map(|&[site, station]| [site, station + offset]));
    all.wraps.extend(part.wraps.iter().map(|ends| ends.map(|station| station + offset)));
}
