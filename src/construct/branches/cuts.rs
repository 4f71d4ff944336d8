//! The parameters at which something about a sheet may change.

use std::cmp::Ordering;

use super::sheets::{SheetImage, Sheets};
use crate::algebra::{Extended, Real, Surd, real_roots_within};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;
use crate::radical::CriticalKind;

pub(crate) struct SheetCut {
    pub at: Extended,
    pub is_ramified: bool,
    /// Whether branches must end here, even if all is the same on both sides.
    pub is_break: bool,
}

/// The ends of a range, and the cuts between them in order.
pub(crate) struct SheetCuts(pub Vec<SheetCut>);

impl SheetCuts {
    /// At the roots of one polynomial.
    pub fn at_roots(poly: &Poly, range: &[Extended; 2], work: &Work) -> Result<Self> {
        let end = |at: &Extended| SheetCut { at: at.clone(), is_ramified: false, is_break: false };
        let count = if range[0].order(&range[1], work)?.is_eq() { 1 } else { 2 };
        let mut cuts = Self(range.iter().take(count).map(end).collect());
        cuts.insert_roots(poly, [false; 2], work).map(|()| cuts)
    }

    /// `may_ramify` is false if p is known to have no real root.
    pub fn new(
        sheets: &Sheets,
        range: &[Extended; 2],
        (conditions, may_ramify): (&[Surd], bool),
        work: &Work,
    ) -> Result<Self> {
        let (p, mut cuts) = (&sheets.root.p, Self::at_roots(&Poly::one(), range, work)?);
        cuts.0.iter_mut().for_each(|end| end.is_ramified = end.at.finite().is_none() && p.degree() % 2 == 1);
        let maps = sheets.maps();
        if let Some(map) = maps.first().filter(|map| !map.is_rational() && may_ramify) {
            // The radical map's own numbers need no proof that they are equal to these.
            for special in map.specials(work)? {
                let turns = map.is_straight && special.kinds != [CriticalKind::Regular; 2];
                if special.is_ramified || turns {
                    cuts.insert(special.t.clone(), special.is_ramified, true, work)?;
                }
            }
        } else if may_ramify {
            cuts.insert_roots(p, [true; 2], work)?;
        }
        let mut polys = vec![(sheets.root.m.clone(), false)];
        for condition in conditions {
            let zeros = match p.is_one() {
                true => vec![&condition.a + &condition.b, &condition.a - &condition.b],
                false => vec![condition.norm(work)?],
            };
            polys.extend(zeros.into_iter().chain([condition.d.clone()]).map(|poly| (poly, false)));
        }
        for image in &sheets.images {
            if let SheetImage::Sheet { to_map, .. } = image {
                polys.extend([(to_map.slope(work)?, false), (to_map.denominator().clone(), true)]);
            }
        }
        polys.iter().try_for_each(|(poly, is_break)| cuts.insert_roots(poly, [false, *is_break], work))?;
        Ok(cuts)
    }

    fn insert_roots(&mut self, poly: &Poly, [is_ramified, is_break]: [bool; 2], work: &Work) -> Result<()> {
        let window = self.0[0].at.enclosure().hull(self.0[self.0.len() - 1].at.enclosure());
        let roots = real_roots_within(poly, window, work)?;
        roots.into_iter().try_for_each(|t| self.insert(t, is_ramified, is_break, work))
    }

    /// Ignores a parameter outside the range.
    fn insert(&mut self, t: Real, is_ramified: bool, is_break: bool, work: &Work) -> Result<()> {
        let at = Extended::from(t);
        for (index, cut) in self.0.iter_mut().enumerate() {
            match at.order(&cut.at, work)? {
                Ordering::Greater => continue,
                Ordering::Equal => {
                    (cut.is_ramified, cut.is_break) =
                        (cut.is_ramified || is_ramified, cut.is_break || is_break)
                }
                Ordering::Less if index > 0 => self.0.insert(index, SheetCut { at, is_ramified, is_break }),
                Ordering::Less => {}
            }
            break;
        }
        Ok(())
    }
}
