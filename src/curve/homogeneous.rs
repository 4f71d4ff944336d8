//! A map over one common denominator.

use super::Map;
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

/// The numerators and their denominator, which leads with a positive coefficient.
pub(crate) struct Homogeneous {
    pub numerators: Vec<Poly>,
    pub denominator: Poly,
}

impl Homogeneous {
    pub fn new(map: &Map, work: &Work) -> Result<Self> {
        let mut denominator = map.0[0].denominator().clone();
        for function in &map.0[1..] {
            let missing =
                work.quotient(function.denominator(), &work.gcd(function.denominator(), &denominator)?)?;
            denominator = work.product(&denominator, &missing)?;
        }
        let numerator = |f: &crate::algebra::Fraction| {
            work.product(f.numerator(), &work.quotient(&denominator, f.denominator())?)
        };
        Ok(Self { numerators: map.0.iter().map(numerator).collect::<Result<_>>()?, denominator })
    }

    pub fn degree(&self) -> usize {
        self.numerators.iter().fold(self.denominator.degree(), |all, poly| all.max(poly.degree()))
    }

    /// The derivative of one coordinate, times the square of the denominator.
    pub fn slope(&self, axis: usize, work: &Work) -> Result<Poly> {
        work.wronskian(&self.denominator, &self.numerators[axis])
    }

    /// x·y′ − y·x′, times the square of the denominator.
    pub fn moment(&self, work: &Work) -> Result<Poly> {
        work.wronskian(&self.numerators[0], &self.numerators[1])
    }

    /// A polynomial with the sign of the curvature.
    pub fn turning(&self, work: &Work) -> Result<Poly> {
        work.wronskian(&self.slope(0, work)?, &self.slope(1, work)?)
    }
}
