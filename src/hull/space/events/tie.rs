//! The parameter at which the two candidates of a tritangent event lie in one plane.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use rug::Rational;

use super::critical::{Eliminators, EventCause};
use super::recognize::recognize;
use super::tritangent::{NEAR, SlopeGap, TritangentEvent};
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real, enclose_sign_change};
use crate::arith::{Ball, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, ensure};
use crate::hull::space::homogeneous::try_array;

/// A fraction with fewer bits in its denominator is rarely that near by chance.
pub(super) const SHORT_BITS: u32 = NEAR as u32 / 4;

/// The parameter of a tritangent event, as the definition of an exact number.
pub(super) struct Tie {
    gap: SlopeGap,
    rising: bool,
    /// The enclosure of base precision.
    known: Option<Ball>,
    /// The same number as a root of a small polynomial, once that has been looked for.
    recognized: OnceLock<Option<(Poly, Real)>>,
}

impl Tie {
    pub fn find(
        eliminators: &Arc<Eliminators>,
        span: usize,
        tritangent: &TritangentEvent,
        work: &Work,
    ) -> Result<Option<(Real, Arc<Self>)>> {
        let gap = SlopeGap { eliminators: Arc::clone(eliminators), span, tritangent: tritangent.clone() };
        let mut tie = Self { gap, rising: false, known: None, recognized: OnceLock::new() };
        let ends = [tritangent.range.lo, tritangent.range.hi];
        let signs: [Ordering; 2] =
            try_array(|i| tie.gap.order(&Real::from_double(ends[i]).known_rational(), work))?;
        if let Some(end) = signs.iter().position(|sign| sign.is_eq()) {
            return Ok(
                (0.0 < ends[end] && ends[end] < 1.0).then(|| (Real::from_double(ends[end]), tie.into()))
            );
        }
        if signs[0] == signs[1] {
            return Ok(None);
        }
        tie.rising = signs[0].is_lt();
        let ball = tie.ball(BASE_PRECISION, work)?;
        let tie = Arc::new(Self { known: Some(ball.clone()), ..tie });
        Ok(Some((Real::enclosed(&ball, Arc::clone(&tie)), tie)))
    }

    pub fn ball(&self, precision: i64, work: &Work) -> Result<Ball> {
        let mut bounds = self.gap.tritangent.range;
        if let Some(known) = &self.known {
            if precision <= BASE_PRECISION {
                return Ok(known.clone());
            }
            if let Some(Some((_, root))) = self.recognized.get() {
                return root.enclose(precision, work);
            }
            let near = known.to_interval();
            bounds = Interval::new(near.lo.next_down().max(bounds.lo), near.hi.next_up().min(bounds.hi));
        }
        let gap = |s: &Ball, precision| {
            let s = s.to_rational();
            if let Some(gap) = self.gap.quick(&s, precision) {
                return Ok(gap);
            }
            let [first, second] = self.gap.contacts(&s, work)?;
            Ok(first.slope.enclose(precision, work)?.sub(&second.slope.enclose(precision, work)?, precision))
        };
        enclose_sign_change(bounds, self.rising, precision, gap, work)
    }

    /// Square-free polynomials, of which one vanishes at the tie.
    pub fn polys(&self, work: &Work) -> Result<Vec<Poly>> {
        let near = self.ball(NEAR, work)?;
        if self.recognized.get().is_none() {
            // The axes of symmetry of most curves lie at simple fractions.
            let found = match near.short_fraction(SHORT_BITS) {
                Some(guess) if self.gap.is_at(&guess, work)? => Some((Poly::with_root(&guess), guess.into())),
                _ => recognize(&self.gap, &near, |precision| self.ball(precision, work), work)?,
            };
            let _ = self.recognized.set(found);
        }
        if let Some(Some((poly, _))) = self.recognized.get() {
            return Ok(vec![poly.clone()]);
        }
        let candidates = self.gap.tritangent.candidates.iter().flat_map(|(_, ranges)| ranges);
        let live: Vec<_> = candidates.map(|&(feature, range)| (feature, range, [true; 2])).collect();
        let mut polys = Vec::new();
        for cause in EventCause::all(&self.gap.eliminators.input, self.gap.span, &live, false) {
            for poly in self.gap.eliminators.polys(self.gap.span, cause, work)? {
                if work.evaluate(&poly, &near, 2 * NEAR)?.contains_zero() {
                    polys.push(poly);
                }
            }
        }
        ensure!(!polys.is_empty(), Uncertified, "the hull could not be proved: a tie has no polynomial");
        Ok(polys)
    }
}

impl Definition for Arc<Tie> {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        self.ball(precision, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let mut factors = Vec::new();
        for poly in self.polys(work)? {
            let new: Vec<Poly> =
                work.factors(&poly)?.iter().filter(|factor| !factors.contains(*factor)).cloned().collect();
            factors.extend(new);
        }
        Ok(factors.into())
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        self.gap.is_at(value, work).map(Some)
    }
}
