//! The normal of a common tangent as an exact number, from the filter's bracket.

use std::cmp::Ordering;
use std::sync::Arc;

use super::candidate::HullCandidate;
use super::convex_arc::ConvexArc;
use super::tangents::common_normals;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real, enclose_sign_change};
use crate::arith::{Ball, Interval};
use crate::context::{Cached, Work};
use crate::error::{Result, error};
use crate::hull::charts::quadrant::Quantity;

/// Accuracies at which a common tangent is kept, because refining a contact asks for it often.
const KEPT_BITS: [i64; 3] = [2 * BASE_PRECISION, 5 * BASE_PRECISION, 12 * BASE_PRECISION];

/// A point of an arc that follows the contact, as the normal is refined.
struct ContactIterate<'a> {
    arc: &'a ConvexArc,
    t: Ball,
    /// Holds the contacts of all normals in question.
    range: Interval,
    /// Encloses D on that range.
    slope: Interval,
    /// Roughly the derivative of the normal in t.
    turning: Ball,
    precision: i64,
}

impl<'a> ContactIterate<'a> {
    fn new(arc: &'a ConvexArc, normals: Interval, bits: i64, work: &Work) -> Result<Option<Self>> {
        let Some(sample) = arc.inner_sample(normals) else { return Ok(None) };
        // The powers of t cancel, by some bits for each degree.
        let precision =
            bits + 32 + 4 * arc.chart().enclosure().map_or(0, |enclosure| enclosure.degree() as i64);
        let normal = |t: f64| arc.turned.enclose(Quantity::Normal, &t.into(), precision, work);
        let Interval { lo, hi } = sample.t;
        let turning = normal(hi)?.sub(&normal(lo)?, precision).div(&(hi - lo).into(), precision).midpoint();
        Ok(Some(Self {
            arc,
            t: sample.guess.into(),
            range: sample.t,
            slope: sample.slope,
            turning,
            precision,
        }))
    }

    /// Takes one step towards the contact, and encloses the height as a sample does.
    fn height(&mut self, u: &Ball, work: &Work) -> Result<Option<Ball>> {
        let precision = self.precision;
        let value = |quantity, t: &Ball| self.arc.turned.enclose(quantity, t, precision, work);
        let lag = |t: &Ball| value(Quantity::Normal, t).map(|own| u.sub(&own, precision));
        let t = self.t.add(&lag(&self.t)?.div(&self.turning, precision), precision).midpoint();
        if !t.to_interval().is_strictly_inside(self.range) {
            return Ok(None);
        }
        let drift = self.slope + -self.slope;
        let excess = lag(&t)?.mul(&Ball::from_interval(drift), precision);
        let height = value(Quantity::X, &t)?.add(&u.mul(&value(Quantity::D, &t)?, precision), precision);
        self.t = t;
        Ok(Some(height.add(&excess, precision)))
    }
}

pub(super) struct CommonTangent {
    candidates: [Arc<HullCandidate>; 2],
    bounds: Interval,
    rising: bool,
    balls: [Cached<Box<Ball>>; KEPT_BITS.len()],
    exact: Cached<Box<Real>>,
}

impl CommonTangent {
    /// The gap between the heights changes its sign once within `bounds`, and `rising` says how.
    pub fn new(candidates: [Arc<HullCandidate>; 2], bounds: Interval, rising: bool) -> Self {
        Self { candidates, bounds, rising, balls: Default::default(), exact: Cached::default() }
    }

    /// The interval Newton method with the filter's derivative, which needs no roots on the arcs.
    fn followed(&self, bits: i64, work: &Work) -> Result<Option<Ball>> {
        let iterate =
            |side: usize| ContactIterate::new(&self.candidates[side].convex_arc, self.bounds, bits, work);
        let Some((mut a, mut b)) = iterate(0)?.zip(iterate(1)?) else { return Ok(None) };
        let (slope, precision) = (Ball::from_interval(a.slope - b.slope), bits + 16);
        let mut ball = Ball::from_interval(self.bounds);
        while ball.accuracy() < bits {
            work.check()?;
            let (u, known) = (ball.midpoint(), ball.accuracy());
            let Some((first, second)) = a.height(&u, work)?.zip(b.height(&u, work)?) else { return Ok(None) };
            ball = u.sub(&first.sub(&second, precision).div(&slope, precision), precision);
            if ball.accuracy() < known + 8 || !ball.to_interval().is_strictly_inside(self.bounds) {
                return Ok(None);
            }
        }
        Ok(Some(ball))
    }

    fn refined(&self, bits: i64, work: &Work) -> Result<Ball> {
        // Each step gains only the bits of a double.
        if bits <= KEPT_BITS[1]
            && let Some(ball) = self.followed(bits, work)?
        {
            return Ok(ball);
        }
        let gap = |u: &Ball, precision| {
            let u = Real::from(u.to_rational());
            let height = |candidate: &HullCandidate| candidate.height(&u, work)?.enclose(precision, work);
            Ok(height(&self.candidates[0])?.sub(&height(&self.candidates[1])?, precision))
        };
        enclose_sign_change(self.bounds, self.rising, bits, gap, work)
    }

    /// The same number as a root of a polynomial.
    fn exact(&self, work: &Work) -> Result<&Real> {
        let compute = || {
            let mut normals =
                common_normals(&self.candidates[0].convex_arc, &self.candidates[1].convex_arc, work)?;
            normals.retain(|normal| normal.enclosure().meets(self.bounds));
            work.escalate(BASE_PRECISION, "identifying a common tangent", |bits| {
                if normals.len() > 1 {
                    let ball = self.refined(bits, work)?;
                    for normal in std::mem::take(&mut normals) {
                        if normal.enclose(bits, work)?.compare(&ball).is_none_or(Ordering::is_eq) {
                            normals.push(normal);
                        }
                    }
                }
                let first = normals
                    .first()
                    .ok_or_else(|| error!(Internal, "a filtered tangent has no exact counterpart"))?;
                Ok((normals.len() == 1).then(|| Box::new(first.clone())))
            })
        };
        Ok(self.exact.get(compute)?)
    }
}

impl Definition for CommonTangent {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        // With a corner the polynomial is small, and quicker than nested root finding.
        if !self.candidates.iter().all(|candidate| candidate.convex_arc.is_curved()) {
            return self.exact(work)?.enclose(precision, work);
        }
        match KEPT_BITS.into_iter().zip(&self.balls).find(|(bits, _)| precision <= *bits) {
            Some((bits, kept)) => Ok(Ball::clone(kept.get(|| self.refined(bits, work).map(Box::new))?)),
            None => self.refined(precision, work),
        }
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        Ok([self.exact(work)?.minimal_polynomial(work)?].into())
    }
}
