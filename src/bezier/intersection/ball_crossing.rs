//! Crossings that doubles cannot prove, by the interval Newton method in balls: those at a tiny angle, and
//! those within a rounding error of an end. Both spans go on beyond their ends for this.

use std::sync::Arc;

use super::crossing::{eliminant_factors, newton_step};
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real};
use crate::arith::{Ball, Interval};
use crate::bezier::form::{Moebius, PlaneForm};
use crate::context::Work;
use crate::curve::{ENCLOSED_BITS, Span};
use crate::error::Result;

/// The first box is this many bits narrower than the angle, which leaves room for curvature.
const BOX_BITS: i64 = 24;
/// Newton's method takes three of these from a double.
const MAX_STEPS: usize = 12;

/// The equations p(φ(u)) = q(ψ(v)) for two spans and two changes of parameter.
pub(crate) struct BallSystem {
    spans: [Arc<Span>; 2],
    axes: [u8; 2],
    maps: [Moebius; 2],
    /// About the bits by which the tangents agree. It only sets the precision.
    loss: i64,
}

/// A system with a box that is proved to hold one solution, at which the spans cross.
pub(crate) struct BallCrossing {
    system: BallSystem,
    solution: [Ball; 2],
}

fn is_inside(inner: &[Ball; 2], outer: &[Ball; 2]) -> bool {
    inner.iter().zip(outer).all(|(inner, outer)| {
        let [lo, hi] = outer.ends();
        inner.compare(&lo).is_some_and(|order| order.is_gt())
            && inner.compare(&hi).is_some_and(|order| order.is_lt())
    })
}

fn jets(curves: &[PlaneForm<Ball>; 2], at: &[Ball; 2]) -> [[[Ball; 2]; 2]; 2] {
    [0, 1].map(|side| curves[side].jet(&at[side]))
}

/// Encloses all solutions in a box. If that lies inside the box, there is exactly one.
fn contracted(curves: &[PlaneForm<Ball>; 2], around: &[Ball; 2], bits: i64) -> [Ball; 2] {
    let centre = around.each_ref().map(Ball::midpoint);
    let ([[p, _], [q, _]], [[_, u], [_, v]]) = (jets(curves, &centre), jets(curves, around));
    newton_step(&centre, &[[p, u], [q, v]], bits)
}

impl BallSystem {
    pub fn new(spans: [&Arc<Span>; 2], axes: [u8; 2], maps: [Moebius; 2], loss: i64) -> Self {
        Self { spans: spans.map(Arc::clone), axes, maps, loss }
    }

    /// The curves, and the precision that gives a solution to about so many bits.
    fn curves(&self, accuracy: i64, work: &Work) -> Result<([PlaneForm<Ball>; 2], i64)> {
        let bits = ENCLOSED_BITS.max(accuracy.max(self.loss + BOX_BITS) + self.loss + 32);
        work.allow_precision(bits, "refining a crossing")?;
        Ok((
            PlaneForm::pair(self.spans.each_ref().map(|span| &**span), self.axes, self.maps, bits, work)?,
            bits,
        ))
    }

    /// The solution that Newton's method finds from u = v = `guess`, if it can be proved.
    pub fn solve_near(self, guess: f64, work: &Work) -> Result<Option<BallCrossing>> {
        let ((curves, bits), radius) = (self.curves(BASE_PRECISION, work)?, -self.loss - BOX_BITS);
        let mut at = [guess; 2].map(Ball::from);
        let mut both = jets(&curves, &at);
        for _ in 0..MAX_STEPS {
            // The angle between the tangents means nothing until the two points are abreast.
            let [[p, u], [q, _]] = &both;
            let dot = |a: &[Ball; 2]| a[0].mul(&u[0], bits).add(&a[1].mul(&u[1], bits), bits);
            let lag = dot(&[0, 1].map(|axis| q[axis].sub(&p[axis], bits))).div(&dot(u), bits);
            if !lag.is_below(-self.loss - 8) {
                at[0] = at[0].add(&lag, bits).midpoint();
                both[0] = curves[0].jet(&at[0]);
                continue;
            }
            let next = newton_step(&at, &both, bits);
            if (0..2).all(|side| next[side].sub(&at[side], bits).is_below(radius - 8)) {
                let around = at.clone().map(|t| t.widened(&Ball::from(1.0).scaled(radius)));
                let ([[p, _], [q, _]], [[_, u], [_, v]]) = (both, jets(&curves, &around));
                let solution = newton_step(&at, &[[p, u], [q, v]], bits);
                return Ok(is_inside(&solution, &around).then_some(BallCrossing { system: self, solution }));
            }
            at = next.map(|t| t.midpoint());
            both = jets(&curves, &at);
        }
        Ok(None)
    }

    /// The only solution in a box around a finite one, if it can be proved.
    pub fn solve_around(self, enclosure: [Interval; 2], work: &Work) -> Result<Option<BallCrossing>> {
        let (curves, bits) = self.curves(BASE_PRECISION, work)?;
        let margin = Ball::from(enclosure.iter().map(|t| 4.0 * (t.hi - t.lo)).fold(1e-14, f64::max));
        let around = enclosure.map(|t| Ball::from_interval(t).widened(&margin));
        let solution = contracted(&curves, &around, bits);
        let is_proved = is_inside(&solution, &around);
        Ok(is_proved.then(|| BallCrossing {
            solution: sharpened(&curves, solution, BASE_PRECISION, bits),
            system: self,
        }))
    }
}

/// Contracts a box until its radius is below 2^−`accuracy`, or rounding stops that.
fn sharpened(curves: &[PlaneForm<Ball>; 2], mut solution: [Ball; 2], accuracy: i64, bits: i64) -> [Ball; 2] {
    let radius = |solution: &[Ball; 2]| solution[0].radius_magnitude().max(solution[1].radius_magnitude());
    while radius(&solution) > -accuracy - 16 {
        let next = contracted(curves, &solution, bits);
        if radius(&next) >= radius(&solution) {
            break;
        }
        solution = next;
    }
    solution
}

impl BallCrossing {
    /// u and v.
    pub fn enclosures(&self) -> [Interval; 2] {
        self.solution.each_ref().map(Ball::to_interval)
    }

    /// The spans' own parameters.
    fn enclose(&self, accuracy: i64, work: &Work) -> Result<[Ball; 2]> {
        let own =
            |solution: &[Ball; 2], bits| [0, 1].map(|side| self.system.maps[side].at(&solution[side], bits));
        if accuracy <= BASE_PRECISION {
            return Ok(own(&self.solution, ENCLOSED_BITS));
        }
        let (curves, bits) = self.system.curves(accuracy, work)?;
        Ok(own(&sharpened(&curves, self.solution.clone(), accuracy, bits), bits))
    }

    /// The spans' own parameters if both are strictly inside their ranges, and nothing if one is outside.
    /// `None` if one may be at an end, which only algebra can prove.
    pub fn within(self, ranges: [Interval; 2], work: &Work) -> Result<Option<Option<[Real; 2]>>> {
        for accuracy in [BASE_PRECISION, 4 * BASE_PRECISION] {
            let balls = self.enclose(accuracy, work)?;
            let orders = [0, 1].map(|i| {
                [Ball::from(ranges[i].lo).compare(&balls[i]), balls[i].compare(&ranges[i].hi.into())]
            });
            let orders = orders.as_flattened();
            if orders.iter().flatten().any(|order| order.is_gt()) {
                return Ok(Some(None));
            }
            if orders.iter().all(|order| order.is_some_and(|order| order.is_lt()))
                && balls.iter().all(|ball| ball.accuracy() > 54)
            {
                let crossing = Arc::new(self);
                let parameter = |side: usize| {
                    Real::enclosed(&balls[side], Side { crossing: Arc::clone(&crossing), side })
                };
                return Ok(Some(Some([0, 1].map(parameter))));
            }
        }
        Ok(None)
    }
}

struct Side {
    crossing: Arc<BallCrossing>,
    side: usize,
}

impl Definition for Side {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        Ok(self.crossing.enclose(precision, work)?[self.side].clone())
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        eliminant_factors(&self.crossing.system.spans, self.crossing.system.axes, self.side, work)
    }
}
