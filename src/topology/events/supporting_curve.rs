//! Tracks: the parametrized curves whose parameter intervals become edges.
//!
//! A span that the filters proved regular is its own track. Any other piece is taken on its proper
//! curve, and pieces of one algebraic curve share a track. That makes overlaps and folds a matter
//! of comparing parameters. A limb of a square-root curve is a track on its model.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::algebra::{Extended, Fraction, Monotone};
use crate::arc::{Piece, Point, Reduced};
use crate::context::Work;
use crate::curve::{Join, Limb};
use crate::error::{Result, error};
use crate::intersect::{Job, Site};
use crate::topology::Kinds;
use crate::topology::graph::Frame;

/// A stretch of a piece that runs one way along its track.
pub(crate) struct Cover {
    pub piece: u32,
    pub frame: Frame,
    /// From the stretch's parameter to the track's; `None` if they are the same.
    pub function: Option<Arc<Fraction>>,
    pub stretch: Monotone,
    /// What the two ends of the stretch's domain are.
    pub end_kinds: [Kinds; 2],
}

impl Cover {
    fn of_limb(piece: u32, frame: Frame, limb: &Limb) -> Self {
        let kinds = |tip: usize| {
            Kinds::LIMIT.when(limb.stretch.domain[tip].finite().is_none())
                | match limb.tips[tip].join {
                    Join::End => Kinds::END,
                    Join::Seam => Kinds::NONE,
                    Join::Joint => Kinds::JOINT,
                    Join::Fold => Kinds::FOLD,
                }
        };
        let (function, stretch) = (Some(Arc::clone(&limb.to_model)), limb.stretch.clone());
        Self { piece, frame, function, stretch, end_kinds: [kinds(0), kinds(1)] }
    }
}

/// The frame of a limb's or a dot's parameters.
pub(crate) fn radical_frame(piece: &Piece) -> Frame {
    if piece.radical_proper().is_some() { Frame::Proper } else { Frame::Given }
}

pub(crate) struct Track<'a> {
    /// The first piece, which lends its parameter.
    pub lead: &'a Piece,
    /// Its proper curve, unless the track is a regular span or a limb.
    pub reduced: Option<&'a Reduced>,
    pub covers: SmallVec<[Cover; 1]>,
    /// For each further piece, the map from its proper parameter to the track's.
    relations: Vec<(u32, Fraction)>,
}

impl<'a> Track<'a> {
    pub fn new(pieces: &[u32], is_exact: bool, job: &'a Job, work: &Work) -> Result<Self> {
        let lead = &job.pieces[pieces[0] as usize];
        let reduced = (is_exact && lead.limb().is_none()).then(|| lead.reduced(work)).transpose()?;
        let mut track = Self { lead, reduced, covers: SmallVec::new(), relations: Vec::new() };
        if let Some(limb) = lead.limb() {
            track.covers.push(Cover::of_limb(pieces[0], radical_frame(lead), limb));
            return Ok(track);
        }
        let Some(reduced) = reduced else {
            track.cover(pieces[0], lead, Frame::Given, None, work)?;
            return Ok(track);
        };
        for &index in pieces {
            let piece = &job.pieces[index as usize];
            let own = piece.reduced(work)?;
            let mut relation = Fraction::identity();
            if index != pieces[0] {
                relation = reduced
                    .map
                    .relation_to(&own.map, work)?
                    .ok_or_else(|| error!(Internal, "two pieces lost their curve"))?;
                track.relations.push((index, relation.clone()));
            }
            let is_proper = own.substitution.is_identity();
            let frame = if is_proper && piece.span().is_none() { Frame::Both } else { Frame::Given };
            let function = if relation.is_identity() {
                own.substitution.clone()
            } else {
                relation.after(&own.substitution, work)?
            };
            track.cover(index, piece, frame, Some(Arc::new(function)), work)?;
            if !is_proper && piece.span().is_none() {
                let function = Arc::new(relation);
                for range in &own.ranges {
                    for stretch in function.monotone_stretches(range, work)? {
                        let function = Some(Arc::clone(&function));
                        track.covers.push(Cover {
                            piece: index,
                            frame: Frame::Proper,
                            function,
                            stretch,
                            end_kinds: [Kinds::NONE; 2],
                        });
                    }
                }
            }
        }
        Ok(track)
    }

    /// Adds the covers for the piece's own ranges.
    fn cover(
        &mut self,
        index: u32,
        piece: &Piece,
        frame: Frame,
        function: Option<Arc<Fraction>>,
        work: &Work,
    ) -> Result<()> {
        let (ranges, first) = (piece.ranges(), self.covers.len());
        for range in &ranges {
            let stretches: SmallVec<[Monotone; 1]> = match &function {
                Some(function) => function.monotone_stretches(range, work)?.into(),
                None => [Monotone::identity(range)].into(),
            };
            let directions: SmallVec<[bool; 8]> = stretches.iter().map(|stretch| stretch.rising).collect();
            for (k, stretch) in stretches.into_iter().enumerate() {
                let neighbours = [k.checked_sub(1), Some(k + 1).filter(|&next| next < directions.len())];
                let kinds = |side: usize| match neighbours[side] {
                    Some(other) => Kinds::FOLD.when(directions[other] != stretch.rising),
                    None => end_kinds(piece, &ranges, &range[side], side),
                };
                let end_kinds = [kinds(0), kinds(1)];
                self.covers.push(Cover {
                    piece: index,
                    frame,
                    function: function.clone(),
                    stretch,
                    end_kinds,
                });
            }
        }
        if let [lowest, .., highest] = &mut self.covers[first..] {
            let turns = passes_infinity(&ranges) && lowest.stretch.rising != highest.stretch.rising;
            lowest.end_kinds[0] |= Kinds::FOLD.when(turns);
            highest.end_kinds[1] |= Kinds::FOLD.when(turns);
        }
        Ok(())
    }

    /// The track's parameter for a site on one of its pieces; both infinities, where they are one.
    pub fn locate(
        &self,
        site: &Site,
        job: &Job,
        work: &Work,
    ) -> Result<impl Iterator<Item = Extended> + use<>> {
        let mut at = site.at.to_value();
        if self.reduced.is_some() && !site.is_proper {
            at = job.pieces[site.piece as usize].reduced(work)?.substitution.on_circle(&at, work)?;
        }
        if let Ok(found) = self.relations.binary_search_by_key(&site.piece, |(piece, _)| *piece) {
            at = self.relations[found].1.on_circle(&at, work)?;
        }
        let only = self.lead.limb().map(|_| site.at.clone());
        Ok(at.ends().filter(move |end| only.as_ref().is_none_or(|only| only.is_same_object(end))))
    }
}

fn passes_infinity(ranges: &[[Extended; 2]]) -> bool {
    ranges[0][0].finite().is_none() && ranges[ranges.len() - 1][1].finite().is_none()
}

/// What an end of one of a piece's ranges is.
pub(crate) fn end_kinds(piece: &Piece, ranges: &[[Extended; 2]], end: &Extended, side: usize) -> Kinds {
    if end.finite().is_none() {
        return Kinds::LIMIT | Kinds::END.when(!passes_infinity(ranges));
    }
    if [piece.previous.is_some(), piece.is_continued][side] { Kinds::JOINT } else { Kinds::END }
}

/// The point of a track at a parameter that is no pole, and whether doubles sufficed.
pub(crate) fn point_on_track(
    lead: &Piece,
    is_exact: bool,
    at: &Extended,
    work: &Work,
) -> Result<(Point, bool)> {
    if let Some(limb) = lead.limb() {
        let point = limb.arc.point(at, work)?.ok_or_else(|| error!(Internal, "a point lies at a pole"))?;
        return Ok((Point::from_coordinates(&point), false));
    }
    if !is_exact {
        return lead.point(at, work);
    }
    Ok((Point::on(Arc::clone(&lead.reduced(work)?.map) as _, at.to_value(), work)?, false))
}
