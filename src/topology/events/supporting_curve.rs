//! Supporting curves: the parametrized curves whose parameter intervals become edges.
//!
//! A span that the filters proved regular is its own supporting curve. Any other arc is taken on its proper
//! curve, and arcs of one algebraic curve share a supporting curve. That makes overlaps and folds a matter
//! of comparing parameters. A branch of a square-root curve is a supporting curve on its radical map.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::algebra::{Extended, Fraction, Monotone};
use crate::arc::{InputArc, Point, Reduced};
use crate::context::Work;
use crate::curve::{Continuation, RadicalBranch};
use crate::error::{Result, error};
use crate::intersect::{CurveLocation, Job};
use crate::topology::Kinds;
use crate::topology::graph::Frame;

/// A subarc of an arc that runs one way along its supporting curve.
pub(crate) struct Traversal {
    pub arc: u32,
    pub frame: Frame,
    /// From the subarc's parameter to the supporting curve's; `None` if they are the same.
    pub function: Option<Arc<Fraction>>,
    pub monotone: Monotone,
    /// What the two ends of the subarc's domain are.
    pub end_kinds: [Kinds; 2],
}

impl Traversal {
    fn of_branch(arc: u32, frame: Frame, branch: &RadicalBranch) -> Self {
        let kinds = |endpoint: usize| {
            Kinds::LIMIT.when(branch.monotone.domain[endpoint].finite().is_none())
                | match branch.endpoints[endpoint].join {
                    Continuation::End => Kinds::END,
                    Continuation::Seam => Kinds::NONE,
                    Continuation::Joint => Kinds::JOINT,
                    Continuation::Fold => Kinds::FOLD,
                }
        };
        let (function, monotone) = (Some(Arc::clone(&branch.to_map)), branch.monotone.clone());
        Self { arc, frame, function, monotone, end_kinds: [kinds(0), kinds(1)] }
    }
}

/// The frame of a branch's or an isolated point's parameters.
pub(crate) fn radical_frame(arc: &InputArc) -> Frame {
    if arc.radical_proper().is_some() { Frame::Proper } else { Frame::Given }
}

pub(crate) struct SupportingCurve<'a> {
    /// The first arc, which lends its parameter.
    pub lead: &'a InputArc,
    /// Its proper curve, unless the supporting curve is a regular span or a branch.
    pub reduced: Option<&'a Reduced>,
    pub traversals: SmallVec<[Traversal; 1]>,
    /// For each further arc, the map from its proper parameter to the supporting curve's.
    relations: Vec<(u32, Fraction)>,
}

impl<'a> SupportingCurve<'a> {
    pub fn new(arcs: &[u32], is_exact: bool, job: &'a Job, work: &Work) -> Result<Self> {
        let lead = &job.arcs[arcs[0] as usize];
        let reduced =
            (is_exact && lead.radical_branch().is_none()).then(|| lead.reduced(work)).transpose()?;
        let mut curve = Self { lead, reduced, traversals: SmallVec::new(), relations: Vec::new() };
        if let Some(branch) = lead.radical_branch() {
            curve.traversals.push(Traversal::of_branch(arcs[0], radical_frame(lead), branch));
            return Ok(curve);
        }
        let Some(reduced) = reduced else {
            curve.traversal(arcs[0], lead, Frame::Given, None, work)?;
            return Ok(curve);
        };
        for &index in arcs {
            let arc = &job.arcs[index as usize];
            let own = arc.reduced(work)?;
            let mut relation = Fraction::identity();
            if index != arcs[0] {
                relation = reduced
                    .map
                    .relation_to(&own.map, work)?
                    .ok_or_else(|| error!(Internal, "two pieces lost their curve"))?;
                curve.relations.push((index, relation.clone()));
            }
            let is_proper = own.substitution.is_identity();
            let frame = if is_proper && arc.span().is_none() { Frame::Both } else { Frame::Given };
            let function = if relation.is_identity() {
                own.substitution.clone()
            } else {
                relation.after(&own.substitution, work)?
            };
            curve.traversal(index, arc, frame, Some(Arc::new(function)), work)?;
            if !is_proper && arc.span().is_none() {
                let function = Arc::new(relation);
                for range in &own.ranges {
                    for monotone in function.monotone_intervals(range, work)? {
                        let function = Some(Arc::clone(&function));
                        curve.traversals.push(Traversal {
                            arc: index,
                            frame: Frame::Proper,
                            function,
                            monotone,
                            end_kinds: [Kinds::NONE; 2],
                        });
                    }
                }
            }
        }
        Ok(curve)
    }

    /// Adds the traversals for the arc's own ranges.
    fn traversal(
        &mut self,
        index: u32,
        arc: &InputArc,
        frame: Frame,
        function: Option<Arc<Fraction>>,
        work: &Work,
    ) -> Result<()> {
        let (ranges, first) = (arc.ranges(), self.traversals.len());
        for range in &ranges {
            let subarcs: SmallVec<[Monotone; 1]> = match &function {
                Some(function) => function.monotone_intervals(range, work)?.into(),
                None => [Monotone::identity(range)].into(),
            };
            let directions: SmallVec<[bool; 8]> = subarcs.iter().map(|monotone| monotone.rising).collect();
            for (k, monotone) in subarcs.into_iter().enumerate() {
                let neighbours = [k.checked_sub(1), Some(k + 1).filter(|&next| next < directions.len())];
                let kinds = |side: usize| match neighbours[side] {
                    Some(other) => Kinds::FOLD.when(directions[other] != monotone.rising),
                    None => end_kinds(arc, &ranges, &range[side], side),
                };
                let end_kinds = [kinds(0), kinds(1)];
                self.traversals.push(Traversal {
                    arc: index,
                    frame,
                    function: function.clone(),
                    monotone,
                    end_kinds,
                });
            }
        }
        if let [lowest, .., highest] = &mut self.traversals[first..] {
            let turns = passes_infinity(&ranges) && lowest.monotone.rising != highest.monotone.rising;
            lowest.end_kinds[0] |= Kinds::FOLD.when(turns);
            highest.end_kinds[1] |= Kinds::FOLD.when(turns);
        }
        Ok(())
    }

    /// The supporting curve's parameter for a location on one of its arcs; both infinities, where they are one.
    pub fn locate(
        &self,
        location: &CurveLocation,
        job: &Job,
        work: &Work,
    ) -> Result<impl Iterator<Item = Extended> + use<>> {
        let mut at = location.at.to_value();
        if self.reduced.is_some() && !location.is_proper {
            at = job.arcs[location.arc as usize].reduced(work)?.substitution.on_circle(&at, work)?;
        }
        if let Ok(found) = self.relations.binary_search_by_key(&location.arc, |(arc, _)| *arc) {
            at = self.relations[found].1.on_circle(&at, work)?;
        }
        let only = self.lead.radical_branch().map(|_| location.at.clone());
        Ok(at.ends().filter(move |end| only.as_ref().is_none_or(|only| only.is_same_object(end))))
    }
}

fn passes_infinity(ranges: &[[Extended; 2]]) -> bool {
    ranges[0][0].finite().is_none() && ranges[ranges.len() - 1][1].finite().is_none()
}

/// What an end of one of an arc's ranges is.
pub(crate) fn end_kinds(arc: &InputArc, ranges: &[[Extended; 2]], end: &Extended, side: usize) -> Kinds {
    if end.finite().is_none() {
        return Kinds::LIMIT | Kinds::END.when(!passes_infinity(ranges));
    }
    if [arc.previous.is_some(), arc.is_continued][side] { Kinds::JOINT } else { Kinds::END }
}

/// The point of a supporting curve at a parameter that is no pole, and whether doubles sufficed.
pub(crate) fn point_on_curve(
    lead: &InputArc,
    is_exact: bool,
    at: &Extended,
    work: &Work,
) -> Result<(Point, bool)> {
    if let Some(branch) = lead.radical_branch() {
        let point = branch.arc.point(at, work)?.ok_or_else(|| error!(Internal, "a point lies at a pole"))?;
        return Ok((Point::from_coordinates(&point), false));
    }
    if !is_exact {
        return lead.point(at, work);
    }
    Ok((Point::on(Arc::clone(&lead.reduced(work)?.map) as _, at.to_value(), work)?, false))
}
