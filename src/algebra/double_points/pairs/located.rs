//! A regular solution that doubles have proved, refined to any precision.

use std::sync::Arc;

use super::chart::{PairChart, Unknowns};
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::Result;

pub(in crate::algebra) struct Located {
    pub(super) chart: Arc<PairChart>,
    pub(super) unknowns: Unknowns,
    pub(super) guess: [f64; 2],
    pub(super) enclosure: [Interval; 2],
    /// A square in which it is the only solution.
    pub(super) region: [Interval; 2],
    /// From any point of the region, this matrix times the residual encloses the step to it.
    pub(super) correction: [[Interval; 2]; 2],
}

impl Located {
    /// The sum and the product of the two parameters.
    pub fn enclose(&self, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let ([a, b], precision) = (self.refine(bits, work)?, bits + 32);
        let one = Ball::from(1.0);
        if self.unknowns == Unknowns::Conjugate {
            let (sum, product) = (a.scaled(1), a.mul(&a, precision).add(&b.mul(&b, precision), precision));
            let inverse = || [&sum, &one].map(|top| top.div(&product, precision));
            return Ok(if self.chart.inverted[0] { inverse() } else { [sum, product] });
        }
        let actual =
            |x: Ball, side: usize| if self.chart.inverted[side] { one.div(&x, precision) } else { x };
        let (s, t) = (actual(a, 0), actual(b, 1));
        Ok([s.add(&t, precision), s.mul(&t, precision)])
    }

    /// Newton steps with difference quotients, until `correction` proves the wanted accuracy.
    fn refine(&self, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let precision = bits + 64 + self.chart.degree() as i64 / 2;
        let residual = |at: &[Ball; 2]| self.chart.residual(self.unknowns, at, precision, work);
        let cross = |a: &[Ball; 2], b: &[Ball; 2]| Ball::cross(a, b, precision);
        let nudge = Ball::from(1.0).scaled(-precision / 2);
        let (mut at, mut best) = (self.guess.map(Ball::from), self.enclosure.map(Ball::from_interval));
        let mut here = residual(&at)?;
        for _ in 0..=bits.max(1).ilog2() {
            work.check()?;
            let column = |i: usize| -> Result<[Ball; 2]> {
                let mut beside = at.clone();
                beside[i] = at[i].exact_add(&nudge);
                let there = residual(&beside)?;
                Ok([0, 1].map(|row| there[row].sub(&here[row], precision)))
            };
            let columns = [column(0)?, column(1)?];
            let scale = nudge.div(&cross(&columns[0], &columns[1]), precision);
            let steps = [cross(&columns[1], &here), cross(&here, &columns[0])];
            at = [0, 1].map(|i| at[i].add(&steps[i].mul(&scale, precision), precision).midpoint());
            if !(0..2).all(|i| at[i].to_interval().is_strictly_inside(self.region[i])) {
                break;
            }
            here = residual(&at)?;
            let term =
                |i: usize, row: usize| Ball::from_interval(self.correction[i][row]).mul(&here[row], 64);
            best = [0, 1].map(|i| at[i].add(&term(i, 0).add(&term(i, 1), 64), precision));
            if best.iter().all(|x| x.radius_magnitude() < -bits) {
                break;
            }
        }
        Ok(best)
    }
}
