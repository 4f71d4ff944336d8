//! The exact parameters of a crossing that the filter proved.

use std::sync::Arc;

use super::newton::Certificate;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real, resultant};
use crate::arith::Ball;
use crate::bezier::form::{Moebius, PlaneForm};
use crate::context::{Cached, Work};
use crate::curve::{Parametrized, Span};
use crate::error::Result;

/// A crossing at a small angle whose parameter doubles know less well than this is rounded in balls.
const WIDE: f64 = 1e-10;

pub(crate) struct Crossing {
    spans: [Arc<Span>; 2],
    certificate: Certificate,
    /// Both parameters at the base precision.
    base: Cached<Box<[Ball; 2]>>,
}

impl Crossing {
    /// The crossing's parameter on each span.
    pub fn parameters(spans: [&Arc<Span>; 2], certificate: &Certificate, work: &Work) -> Result<[Real; 2]> {
        let crossing = Arc::new(Self {
            spans: spans.map(Arc::clone),
            certificate: *certificate,
            base: Cached::default(),
        });
        let parameter = |side: usize| {
            let (guess, bounds) = (certificate.guess[side], certificate.enclosure[side]);
            let definition = Side { crossing: Arc::clone(&crossing), side };
            match bounds.hi - bounds.lo < WIDE {
                true => Ok(Real::estimated(guess.clamp(bounds.lo, bounds.hi), bounds, definition)),
                false => Real::defined(definition, work),
            }
        };
        Ok([parameter(0)?, parameter(1)?])
    }

    /// Plain Newton steps, and then the certificate's matrix to enclose what they miss.
    fn enclose(&self, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let Certificate { axes, guess, enclosure, region, correction } = &self.certificate;
        let spans = self.spans.each_ref().map(|span| &**span);
        let precision = bits + 32 + 2 * spans[0].spline.degree.max(spans[1].spline.degree) as i64;
        let curves = PlaneForm::pair(spans, *axes, [Moebius::IDENTITY; 2], precision, work)?;
        let jets = |at: &[Ball; 2]| [0, 1].map(|side| curves[side].jet(&at[side]));
        let mut at = guess.map(Ball::from);
        for _ in 0..=(bits / 32).max(1).ilog2() + 1 {
            work.check()?;
            at = newton_step(&at, &jets(&at), precision).map(|t| t.midpoint());
        }
        if !(0..2).all(|i| at[i].to_interval().is_strictly_inside(region[i])) {
            return Ok(enclosure.map(Ball::from_interval));
        }
        let [[p, _], [q, _]] = jets(&at);
        let gap = [0, 1].map(|axis| p[axis].sub(&q[axis], precision));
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
        eliminant_factors(&self.crossing.spans, self.crossing.certificate.axes, self.side, work)
    }
}

/// From two parameters, with the point and a derivative of each curve, to where the two tangents meet.
pub(super) fn newton_step(at: &[Ball; 2], [[p, u], [q, v]]: &[[[Ball; 2]; 2]; 2], bits: i64) -> [Ball; 2] {
    let (gap, turn) = ([0, 1].map(|axis| p[axis].sub(&q[axis], bits)), Ball::cross(v, u, bits));
    [(0, v), (1, u)].map(|(side, other)| at[side].add(&Ball::cross(&gap, other, bits).div(&turn, bits), bits))
}

/// Polynomials of which one vanishes at the parameter, on span number `side`, of each transversal crossing.
pub(super) fn eliminant_factors(
    spans: &[Arc<Span>; 2],
    axes: [u8; 2],
    side: usize,
    work: &Work,
) -> Result<Factors> {
    let equations = spans[side].map(work)?.meeting_equations(spans[1 - side].map(work)?, work)?;
    // Spans of one algebraic curve share a factor, on which no transversal crossing lies.
    let [f, g] = axes.map(|axis| &equations[usize::from(axis)]);
    let [_, f, g] = f.gcd(g, work)?;
    work.factors(&resultant(&f, &g, work)?)
}
