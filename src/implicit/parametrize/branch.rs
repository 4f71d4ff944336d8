//! A curve near one of its simple points, as power series modulo a prime.

use crate::algebra::Bivariate;
use crate::arith::{ModPoly, Prime};
use crate::context::Work;
use crate::error::Result;

/// Vertical lines to try; about half of them or more meet the curve in the prime field.
const ATTEMPTS: u64 = 64;

/// x = `origin` + s and y = `height`(s), to `length` terms.
pub(super) struct SeriesBranch {
    pub origin: u64,
    pub height: ModPoly,
    length: usize,
}

impl SeriesBranch {
    /// At a point of no special kind, if the prime has one.
    pub fn new(f: &Bivariate, prime: Prime, length: usize, work: &Work) -> Result<Option<Self>> {
        let rows: Vec<ModPoly> = f.rows().iter().map(|row| prime.reduce(row)).collect();
        for origin in (1..=ATTEMPTS).map(|k| prime.mul(k * k + 1, 0x1e37_79b9_7f4a_7c15)) {
            work.check()?;
            let fibre = prime.poly(&rows.iter().map(|row| row.at(origin)).collect::<Vec<_>>());
            let Some(&(root, _)) = fibre.roots().iter().find(|(_, multiplicity)| *multiplicity == 1) else {
                continue;
            };
            let rows: Vec<ModPoly> = rows.iter().map(|row| row.shifted(origin)).collect();
            let (mut height, mut known) = (prime.poly(&[root]), 1);
            // Newton's method doubles the known terms.
            while known < length {
                known = length.min(2 * known);
                let (mut value, mut slope) = (prime.zero(), prime.zero());
                for row in rows.iter().rev() {
                    work.check()?;
                    slope = &slope.mul_low(&height, known) + &value;
                    value = &value.mul_low(&height, known) + row;
                }
                let Some(step) = value.div_series(&slope, known) else { return Ok(None) };
                height = &height - &step;
            }
            return Ok(Some(Self { origin, height, length }));
        }
        Ok(None)
    }

    /// The series of a polynomial. Terms past the branch's length mean nothing.
    pub fn value(&self, poly: &Bivariate, work: &Work) -> Result<ModPoly> {
        let prime = self.height.prime();
        let mut sum = prime.zero();
        for row in poly.rows().iter().rev() {
            sum = &sum.mul_low(&self.height, self.length) + &prime.reduce(row).shifted(self.origin);
        }
        work.check().map(|()| sum)
    }
}
