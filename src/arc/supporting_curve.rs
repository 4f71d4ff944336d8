//! Supporting curves: the parametrized curves whose parameter intervals become edges.
//!
//! A span that the filters proved regular supports itself and its copies. Any other rational arc is taken on its
//! proper curve, which all arcs of one algebraic curve share. That makes overlaps and folds a matter
//! of comparing parameters. A branch of a square-root curve is taken on its radical map.

use std::sync::Arc;

use smallvec::SmallVec;

use super::input::passes_infinity;
use super::{Frame, InputArc, Kinds, Reduced};
use crate::algebra::{Extended, Fraction, Monotone, Value};
use crate::context::Work;
use crate::curve::{Continuation, RadicalBranch};
use crate::error::{Result, error};

/// A monotone reparametrization: a subarc that runs one way along its supporting curve.
pub(crate) struct Traversal {
    pub arc: u32,
    pub frame: Frame,
    /// From the subarc's parameter to the supporting curve's; `None` if they are the same, or if on a
    /// reversed copy they add up to 1.
    pub function: Option<Arc<Fraction>>,
    pub monotone: Monotone,
    /// What the two ends of the subarc's domain are.
    pub end_kinds: [Kinds; 2],
    /// The sheet inside it, and at those two ends.
    pub sheet: i8,
    pub end_sheets: [i8; 2],
    /// Whether the member runs against its parameter.
    pub is_reversed: bool,
}

impl Traversal {
    fn new(arc: u32, frame: Frame, function: Option<Arc<Fraction>>, monotone: Monotone) -> Self {
        let (end_kinds, sheet, end_sheets, is_reversed) = Default::default();
        Self { arc, frame, function, monotone, end_kinds, sheet, end_sheets, is_reversed }
    }

    /// Its parameter at one of the supporting curve that lies strictly inside its image.
    pub fn inverse(&self, at: &Extended, work: &Work) -> Result<Extended> {
        match (&self.function, at) {
            (Some(function), Extended::Finite(value)) if !function.is_identity() => {
                Ok(self.monotone.invert(&**function, value, work)?.into())
            }
            (None, Extended::Finite(value)) if !self.monotone.rising => Ok(value.complement().into()),
            _ => Ok(at.clone()),
        }
    }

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
        Self {
            end_kinds: [kinds(0), kinds(1)],
            sheet: branch.sheet,
            end_sheets: branch.endpoints.map(|end| if end.is_ramified { 0 } else { branch.sheet }),
            is_reversed: branch.is_reversed,
            ..Self::new(arc, frame, Some(Arc::clone(&branch.to_map)), branch.monotone.clone())
        }
    }
}

pub(crate) struct SupportingCurve<'a> {
    /// The first arc, which lends its parameter.
    pub lead: &'a InputArc,
    /// Its proper curve, unless the supporting curve is a regular span or a branch.
    pub(super) reduced: Option<&'a Reduced>,
    pub traversals: SmallVec<[Traversal; 1]>,
    /// For each further arc, the map from its proper parameter to the supporting curve's.
    relations: Vec<(u32, Fraction)>,
}

impl<'a> SupportingCurve<'a> {
    /// The curve of some of `all` arcs. `is_exact` asks for the proper one.
    pub fn new(arcs: &[u32], is_exact: bool, all: &'a [InputArc], work: &Work) -> Result<Self> {
        let lead = &all[arcs[0] as usize];
        let reduced = (is_exact && lead.is_projective()).then(|| lead.reduced(work)).transpose()?;
        let mut curve = Self { lead, reduced, traversals: SmallVec::new(), relations: Vec::new() };
        if let Some(branch) = lead.radical_branch() {
            curve.traversals.push(Traversal::of_branch(arcs[0], lead.travel_frame(), branch));
            return Ok(curve);
        }
        let Some(reduced) = reduced else {
            for &index in arcs {
                let arc = &all[index as usize];
                curve.traverse(index, arc, Frame::Given, None, work)?;
                let is_reversed = curve.is_reversed_copy(arc);
                curve.traversals.last_mut().into_iter().for_each(|own| own.monotone.rising = !is_reversed);
            }
            return Ok(curve);
        };
        for &index in arcs {
            let arc = &all[index as usize];
            let own = arc.reduced(work)?;
            let mut relation = Fraction::identity();
            if index != arcs[0] {
                relation = reduced
                    .map
                    .relation_to(&own.map, work)?
                    .ok_or_else(|| error!(Internal, "two arcs lost their curve"))?;
                curve.relations.push((index, relation.clone()));
            }
            let is_proper = own.substitution.is_identity();
            let frame = if is_proper && arc.span().is_none() { Frame::Both } else { Frame::Given };
            let function = if relation.is_identity() {
                own.substitution.clone()
            } else {
                relation.after(&own.substitution, work)?
            };
            curve.traverse(index, arc, frame, Some(Arc::new(function)), work)?;
            if !is_proper && arc.span().is_none() {
                let function = Arc::new(relation);
                for range in &own.ranges {
                    for monotone in function.monotone_intervals(range, work)? {
                        let function = Some(Arc::clone(&function));
                        curve.traversals.push(Traversal::new(index, Frame::Proper, function, monotone));
                    }
                }
            }
        }
        Ok(curve)
    }

    /// For an arc on a span that supports itself.
    fn is_reversed_copy(&self, arc: &InputArc) -> bool {
        let spans = arc.span().zip(self.lead.span()).filter(|_| !std::ptr::eq(arc, self.lead));
        spans.is_some_and(|(own, lead)| own.copies(lead) == Some(true))
    }

    /// Adds the traversals for the arc's own ranges.
    fn traverse(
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
                    None => arc.end_kinds(&ranges, &range[side], side),
                };
                let end_kinds = [kinds(0), kinds(1)];
                self.traversals.push(Traversal {
                    end_kinds,
                    ..Traversal::new(index, frame, function.clone(), monotone)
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

    /// Whether it may run to infinity.
    pub fn may_have_poles(&self) -> bool {
        self.reduced.is_some() || !self.lead.is_projective()
    }

    /// For an arc with glued ends: whether its branch goes on past the lower (0) or the upper (1) end.
    pub fn goes_on_past(&self, side: usize) -> bool {
        let is_seam =
            |branch: &RadicalBranch| branch.endpoints[branch.side_of(side)].join == Continuation::Seam;
        self.lead.radical_branch().is_some_and(is_seam)
    }

    /// Its parameter for a proper or an own one of the arc with this index; both infinities, where they are one.
    pub fn locate(
        &self,
        (index, arc): (u32, &InputArc),
        given: &Extended,
        is_proper: bool,
        work: &Work,
    ) -> Result<impl Iterator<Item = Extended> + use<>> {
        let mut at = given.to_value();
        if self.reduced.is_some() && !is_proper {
            at = arc.reduced(work)?.substitution.on_circle(&at, work)?;
        }
        if let (None, Some(t)) = (self.reduced, at.real())
            && self.is_reversed_copy(arc)
        {
            at = Value::Real(t.complement());
        }
        if let Ok(found) = self.relations.binary_search_by_key(&index, |(arc, _)| *arc) {
            at = self.relations[found].1.on_circle(&at, work)?;
        }
        let only = (!self.lead.is_projective()).then(|| given.clone());
        Ok(at.ends().filter(move |end| only.as_ref().is_none_or(|only| only.is_same_object(end))))
    }
}
