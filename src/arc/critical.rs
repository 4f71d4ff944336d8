//! The special parameters of one supporting curve that involve no second branch.

use super::{Kinds, Reduced, SupportingCurve};
use crate::algebra::{Extended, Real, real_roots_within};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::radical::{CriticalKind, SheetArc};

/// Why a parameter of one curve is special.
#[derive(Clone, Copy)]
pub(crate) enum Critical {
    Pole,
    /// A cusp or an extreme; it counts only inside an arc.
    Stationary {
        kinds: Kinds,
        order: u32,
    },
    /// On a side of the box.
    Level,
}

impl SupportingCurve<'_> {
    /// Emits the poles, and the cusps, on which multiplicities depend. With a `dimension`, it also
    /// emits the extremes and the cuts with the `sides` of a box, and says whether algebra was needed.
    pub fn critical(
        &self,
        dimension: Option<usize>,
        sides: &[[Real; 2]],
        emit: impl FnMut(Extended, Critical),
        work: &Work,
    ) -> Result<bool> {
        if let Some(branch) = self.lead.radical_branch() {
            return on_sheet(&branch.arc, dimension.is_some(), sides, emit, work)
                .map(|()| dimension.is_some());
        }
        let images = self.traversals.iter().flat_map(|traversal| &traversal.monotone.image);
        let window = images.map(Extended::enclosure).reduce(Interval::hull).unwrap_or(Interval::ENTIRE);
        let mut search = Search { emit, window, used_algebra: false, work };
        if let Some(reduced) = self.reduced {
            search.roots(&reduced.poles, Critical::Pole)?;
            if reduced.map.at_infinity().is_none() {
                search.infinity(Critical::Pole);
            }
            search.cusps(reduced)?;
        }
        let Some(dimension) = dimension else { return Ok(false) };
        search.extremes(self, dimension)?;
        search.box_cuts(self, sides)?;
        Ok(search.used_algebra)
    }
}

fn on_sheet(
    arc: &SheetArc,
    wants_extremes: bool,
    sides: &[[Real; 2]],
    mut emit: impl FnMut(Extended, Critical),
    work: &Work,
) -> Result<()> {
    for point in &arc.monotone_parts(work)?.critical_points {
        let critical = match point.kind {
            CriticalKind::Pole => Critical::Pole,
            // A map that covers a line many times rests where the line is smooth.
            _ if arc.map.is_straight => continue,
            CriticalKind::Cusp(order) => Critical::Stationary { kinds: Kinds::CUSP, order },
            CriticalKind::Extreme if wants_extremes => {
                Critical::Stationary { kinds: Kinds::EXTREME, order: 1 }
            }
            _ => continue,
        };
        emit(point.at.clone(), critical);
    }
    for (axis, ends) in sides.iter().enumerate() {
        for end in ends {
            arc.level(axis, end, work)?.into_iter().for_each(|t| emit(t.into(), Critical::Level));
        }
    }
    Ok(())
}

struct Search<'a, F> {
    emit: F,
    /// Encloses the parameters that anything covers.
    window: Interval,
    used_algebra: bool,
    work: &'a Work<'a>,
}

impl<F: FnMut(Extended, Critical)> Search<'_, F> {
    fn roots(&mut self, poly: &Poly, critical: Critical) -> Result<()> {
        self.used_algebra = true;
        let roots = real_roots_within(poly, self.window, self.work)?;
        roots.into_iter().for_each(|root| (self.emit)(root.into(), critical));
        Ok(())
    }

    fn infinity(&mut self, critical: Critical) {
        for positive in [false, true] {
            (self.emit)(Extended::infinity(positive), critical);
        }
    }

    /// Empty unless the supporting curve reaches a point at t = ∞.
    fn vanishing_at_infinity(&self, reduced: &Reduced) -> Result<Vec<usize>> {
        if self.window.is_finite() || reduced.map.at_infinity().is_none() {
            return Ok(Vec::new());
        }
        reduced.vanishing_at_infinity(self.work)
    }

    fn cusps(&mut self, reduced: &Reduced) -> Result<()> {
        let cusp =
            |vanishing: usize| Critical::Stationary { kinds: Kinds::CUSP, order: vanishing as u32 + 1 };
        for (factor, multiplicity) in self.work.squarefree_factors(&reduced.cusps)? {
            self.roots(&factor, cusp(multiplicity))?;
        }
        if let Some(least @ 1..) = self.vanishing_at_infinity(reduced)?.into_iter().min() {
            self.infinity(cusp(least));
        }
        Ok(())
    }

    fn extremes(&mut self, curve: &SupportingCurve, dimension: usize) -> Result<()> {
        let (work, extreme) = (self.work, Critical::Stationary { kinds: Kinds::EXTREME, order: 1 });
        let Some(reduced) = curve.reduced else {
            for axis in 0..dimension {
                match curve.lead.filtered().and_then(|(span, bezier)| bezier.extremes(span, axis)) {
                    Some(roots) => roots.into_iter().for_each(|root| (self.emit)(root.into(), extreme)),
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

    fn box_cuts(&mut self, curve: &SupportingCurve, sides: &[[Real; 2]]) -> Result<()> {
        if sides.is_empty() {
            return Ok(());
        }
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
                    self.roots(&map.0[axis].level(&level), Critical::Level)?;
                }
            }
        }
        Ok(())
    }
}
