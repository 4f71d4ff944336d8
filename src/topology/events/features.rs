//! The special parameters of one supporting curve that involve no second branch.

use super::supporting_curve::SupportingCurve;
use super::sweep::{Mark, Role};
use crate::algebra::{Extended, real_roots_within};
use crate::arc::{Reduced, Tiers};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Job, Question};
use crate::radical::{CriticalKind, SheetArc};
use crate::topology::Kinds;

/// Adds the poles, and the cusps, on which multiplicities depend; and for a full topology the
/// extremes and the cuts with the box.
pub(super) fn add_features(
    curve: &SupportingCurve,
    job: &Job,
    marks: &mut Vec<Mark>,
    tiers: &mut Tiers,
    work: &Work,
) -> Result<()> {
    if let Some(branch) = curve.lead.radical_branch() {
        tiers.exact_extremes += usize::from(job.question == Question::Topology);
        return add_critical_points(&branch.arc, job, marks, work);
    }
    let images =
        curve.traversals.iter().flat_map(|traversal| &traversal.monotone.image).map(Extended::enclosure);
    let window = images.reduce(Interval::hull).unwrap_or(Interval::ENTIRE);
    let mut features = Features { marks, window, used_algebra: false, work };
    if let Some(reduced) = curve.reduced {
        features.roots(&reduced.poles, Role::Pole)?;
        if reduced.map.at_infinity().is_none() {
            features.infinity(Role::Pole);
        }
        features.cusps(reduced)?;
    }
    if job.question == Question::Topology {
        features.extremes(curve, job)?;
        features.box_cuts(curve, job)?;
        tiers.exact_extremes += usize::from(features.used_algebra);
    }
    Ok(())
}

fn add_critical_points(arc: &SheetArc, job: &Job, marks: &mut Vec<Mark>, work: &Work) -> Result<()> {
    for critical in &arc.monotone_parts(work)?.critical_points {
        let role = match critical.kind {
            CriticalKind::Pole => Role::Pole,
            // A map that covers a line many times rests where the line is smooth.
            _ if arc.map.is_straight => continue,
            CriticalKind::Cusp(order) => Role::Stationary { kinds: Kinds::CUSP, order },
            CriticalKind::Extreme if job.question == Question::Topology => {
                Role::Stationary { kinds: Kinds::EXTREME, order: 1 }
            }
            _ => continue,
        };
        marks.push(Mark { at: critical.at.clone(), role });
    }
    for (axis, ends) in job.bounds.iter().flatten().enumerate() {
        for end in ends {
            marks.extend(
                arc.level(axis, end, work)?.into_iter().map(|t| Mark { at: t.into(), role: Role::Plain }),
            );
        }
    }
    Ok(())
}

struct Features<'a> {
    marks: &'a mut Vec<Mark>,
    /// Encloses the parameters that anything covers.
    window: Interval,
    used_algebra: bool,
    work: &'a Work<'a>,
}

impl Features<'_> {
    fn roots(&mut self, poly: &Poly, role: Role) -> Result<()> {
        self.used_algebra = true;
        let roots = real_roots_within(poly, self.window, self.work)?;
        self.marks.extend(roots.into_iter().map(|root| Mark { at: root.into(), role }));
        Ok(())
    }

    fn infinity(&mut self, role: Role) {
        self.marks.extend([false, true].map(|positive| Mark { at: Extended::infinity(positive), role }));
    }

    /// Empty unless the supporting curve reaches a point at t = ∞.
    fn vanishing_at_infinity(&self, reduced: &Reduced) -> Result<Vec<usize>> {
        if self.window.is_finite() || reduced.map.at_infinity().is_none() {
            return Ok(Vec::new());
        }
        reduced.vanishing_at_infinity(self.work)
    }

    fn cusps(&mut self, reduced: &Reduced) -> Result<()> {
        let cusp = |vanishing: usize| Role::Stationary { kinds: Kinds::CUSP, order: vanishing as u32 + 1 };
        for (factor, multiplicity) in self.work.squarefree_factors(&reduced.cusps)? {
            self.roots(&factor, cusp(multiplicity))?;
        }
        if let Some(least @ 1..) = self.vanishing_at_infinity(reduced)?.into_iter().min() {
            self.infinity(cusp(least));
        }
        Ok(())
    }

    fn extremes(&mut self, curve: &SupportingCurve, job: &Job) -> Result<()> {
        let (work, extreme) = (self.work, Role::Stationary { kinds: Kinds::EXTREME, order: 1 });
        let Some(reduced) = curve.reduced else {
            for axis in 0..job.dimension {
                match curve.lead.filtered().and_then(|(span, bezier)| bezier.extremes(span, axis)) {
                    Some(roots) => self
                        .marks
                        .extend(roots.into_iter().map(|root| Mark { at: root.into(), role: extreme })),
                    None => self.roots(&curve.lead.map(work)?.0[axis].slope(work)?, extreme)?,
                }
            }
            return Ok(());
        };
        // Dividing out shared roots here is far cheaper than proving them equal later.
        for (index, slope) in reduced.slopes.iter().enumerate() {
            let earlier =
                if index == 0 { std::slice::from_ref(&reduced.cusps) } else { &reduced.slopes[..index] };
            let own =
                earlier.iter().try_fold(slope.clone(), |rest, other| work.without_roots(&rest, other))?;
            self.roots(&own, extreme)?;
        }
        if self.vanishing_at_infinity(reduced)?.into_iter().any(|order| order > 0) {
            self.infinity(extreme);
        }
        Ok(())
    }

    fn box_cuts(&mut self, curve: &SupportingCurve, job: &Job) -> Result<()> {
        let Some(sides) = &job.bounds else { return Ok(()) };
        let own_box =
            curve.lead.bezier.as_ref().filter(|_| curve.reduced.is_none()).map(|bezier| bezier.bounds());
        for (axis, ends) in sides.iter().enumerate() {
            for end in ends {
                let extent =
                    own_box.and_then(|bounds| bounds.0.get(axis).copied()).unwrap_or(Interval::ENTIRE);
                if let Some(level) = extent.meets(end.enclosure()).then(|| end.as_rational()).flatten() {
                    let map = curve
                        .reduced
                        .map_or_else(|| curve.lead.map(self.work), |reduced| Ok(&reduced.map))?;
                    self.roots(&map.0[axis].level(&level), Role::Plain)?;
                }
            }
        }
        Ok(())
    }
}
