//! The exact parameters of a crossing that the filter proved.

use std::sync::Arc;

use super::newton::Certificate;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real, resultant};
use crate::arith::Ball;
use crate::context::{Cached, Work};
use crate::curve::{Parametrized, Span};
use crate::error::Result;

pub(crate) struct Crossing {
    spans: [Arc<Span>; 2],
    certificate: Certificate,
    /// Both parameters at the base precision.
    base: Cached<Box<[Ball; 2]>>,
}

impl Crossing {
    /// The crossing's parameter on each span.
    pub fn parameters(spans: [&Arc<Span>; 2], certificate: &Certificate) -> [Real; 2] {
        let crossing = Arc::new(Self {
            spans: spans.map(Arc::clone),
            certificate: *certificate,
            base: Cached::default(),
        });
        [0, 1].map(|side| {
            let (guess, bounds) = (certificate.guess[side], certificate.enclosure[side]);
            Real::estimated(
                guess.clamp(bounds.lo, bounds.hi),
                bounds,
                Side { crossing: Arc::clone(&crossing), side },
            )
        })
    }

    /// Plain Newton steps, and then the certificate's matrix to enclose what they miss.
    fn enclose(&self, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let Certificate { axes, guess, enclosure, region, correction } = &self.certificate;
        let axes = axes.map(usize::from);
        let maps = [self.spans[0].map(work)?, self.spans[1].map(work)?];
        let precision =
            bits + 32 + 2 * self.spans.iter().map(|span| span.spline.degree as i64).max().unwrap_or(0);
        let gap = |at: &[Ball; 2], axis: usize| -> Result<Ball> {
            let point = |side: usize| maps[side].0[axes[axis]].enclose(&at[side], precision, work);
            Ok(point(0)?.sub(&point(1)?, precision))
        };
        let mut at = guess.map(Ball::from);
        for _ in 0..=(bits / 32).max(1).ilog2() + 1 {
            work.check()?;
            let tangent = |side: usize| -> Result<[Ball; 2]> {
                let lane =
                    |axis: usize| maps[side].0[axes[axis]].enclose_derivative(&at[side], precision, work);
                Ok([lane(0)?, lane(1)?])
            };
            let cross = |a: &[Ball; 2], b: &[Ball; 2]| Ball::cross(a, b, precision);
            let (gap, tangents) = ([gap(&at, 0)?, gap(&at, 1)?], [tangent(0)?, tangent(1)?]);
            let turn = cross(&tangents[1], &tangents[0]);
            at = [0, 1].map(|i| {
                at[i].add(&cross(&gap, &tangents[1 - i]).div(&turn, precision), precision).midpoint()
            });
        }
        if !(0..2).all(|i| at[i].to_interval().is_strictly_inside(region[i])) {
            return Ok(enclosure.map(Ball::from_interval));
        }
        let gap = [gap(&at, 0)?, gap(&at, 1)?];
        let term =
            |i: usize, axis: usize| Ball::from_interval(correction[i][axis]).mul(&gap[axis], precision);
        Ok([0, 1].map(|i| at[i].add(&term(i, 0).add(&term(i, 1), precision), precision)))
    }
}

struct Side {
    crossing: Arc<Crossing>,
    side: usize,
}

impl Definition for Side {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        if precision > BASE_PRECISION {
            return Ok(self.crossing.enclose(precision, work)?[self.side].clone());
        }
        let base = || self.crossing.enclose(BASE_PRECISION, work).map(Box::new);
        Ok(self.crossing.base.get(base)?[self.side].clone())
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let [own, other] = [self.side, 1 - self.side].map(|side| &self.crossing.spans[side]);
        let equations = own.map(work)?.meeting_equations(other.map(work)?, work)?;
        // Spans of one algebraic curve share a factor, on which no transversal crossing lies.
        let [f, g] = self.crossing.certificate.axes.map(|axis| &equations[usize::from(axis)]);
        let [_, f, g] = f.gcd(g, work)?;
        work.factors(&resultant(&f, &g, work)?)
    }
}
