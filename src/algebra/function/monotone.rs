//! Intervals on which a rational function is monotone, and so has an inverse.

use std::cmp::Ordering;

use super::image::{Function, preimage};
use crate::algebra::{Extended, Fraction, Real, real_roots_within};
use crate::context::Work;
use crate::error::Result;

/// A parameter range with no pole inside, which a function maps one-to-one onto another.
#[derive(Clone, Debug)]
pub(crate) struct Monotone {
    pub domain: [Extended; 2],
    /// The lower end first.
    pub image: [Extended; 2],
    pub rising: bool,
}

impl Monotone {
    pub fn identity(range: &[Extended; 2]) -> Self {
        Self { domain: range.clone(), image: range.clone(), rising: true }
    }

    /// The end of the domain that maps to the lower (0) or the upper (1) end of the image.
    pub fn source_of(&self, side: usize) -> &Extended {
        &self.domain[if self.rising { side } else { 1 - side }]
    }

    /// The parameter of a value strictly inside the image.
    pub fn invert(&self, function: &impl Function, value: &Real, work: &Work) -> Result<Real> {
        preimage(function, &self.domain, self.rising, value, work)
    }

    /// The parameter of any value, if this interval reaches it.
    pub fn find(&self, function: &impl Function, value: &Real, work: &Work) -> Result<Option<Extended>> {
        let target = Extended::from(value.clone());
        for (side, outside) in [(0, Ordering::Less), (1, Ordering::Greater)] {
            match target.order(&self.image[side], work)? {
                Ordering::Equal => return Ok(Some(self.source_of(side).clone())),
                order if order == outside => return Ok(None),
                _ => {}
            }
        }
        Ok(Some(self.invert(function, value, work)?.into()))
    }
}

impl Fraction {
    /// Cuts `range` where a non-constant function turns back or has a pole.
    pub fn monotone_intervals(&self, range: &[Extended; 2], work: &Work) -> Result<Vec<Monotone>> {
        if self.is_identity() {
            return Ok(vec![Monotone::identity(range)]);
        }
        let slope = self.slope(work)?;
        let mut breaks = self.denominator().clone();
        for (factor, multiplicity) in work.squarefree_factors(&slope)? {
            if multiplicity % 2 == 1 {
                breaks = work.product(&breaks, &factor)?;
            }
        }
        let mut cuts = vec![range[0].clone()];
        for root in real_roots_within(&breaks, range[0].enclosure().hull(range[1].enclosure()), work)? {
            let root = Extended::from(root);
            if range[0].order(&root, work)?.is_lt() && root.order(&range[1], work)?.is_lt() {
                cuts.push(root);
            }
        }
        cuts.push(range[1].clone());
        let values = cuts.iter().map(|cut| self.value(cut, work)).collect::<Result<Vec<_>>>()?;

        let interval = |i: usize| {
            let domain = [cuts[i].clone(), cuts[i + 1].clone()];
            let end =
                |at: usize, positive| values[at].clone().map_or(Extended::infinity(positive), Extended::from);
            if domain[0].order(&domain[1], work)?.is_eq() {
                return Ok(Monotone { domain, image: [end(i, true), end(i, true)], rising: true });
            }
            // The slope may vanish without changing sign, but only at finitely many points.
            let mut inner = domain[0].rational_below(&domain[1], work)?;
            while slope.sign_at(&inner).is_eq() {
                inner = domain[0].rational_below(&inner.into(), work)?;
            }
            let rising = slope.sign_at(&inner).is_gt();
            let (low, high) = if rising { (i, i + 1) } else { (i + 1, i) };
            Ok(Monotone { domain, image: [end(low, false), end(high, true)], rising })
        };
        (0..cuts.len() - 1).map(interval).collect()
    }
}
