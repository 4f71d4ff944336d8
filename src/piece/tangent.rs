//! The limit of the tangent line, which exists at cusps and at poles too.

use crate::algebra::{Extended, Fraction, Real};
use crate::context::Work;
use crate::curve::Map;
use crate::error::{Result, error};

pub(crate) struct Tangent {
    /// The first coordinate in which the direction is not zero.
    pub pivot: usize,
    /// The direction, scaled so that its pivot is 1.
    pub direction: Vec<Real>,
    /// Each coordinate's derivative with respect to the pivot.
    rates: Vec<Fraction>,
}

impl Tangent {
    /// For a map that is not constant.
    pub fn new(map: &Map, at: &Extended, work: &Work) -> Result<Self> {
        let slopes = map.0.iter().map(|function| function.slope(work)).collect::<Result<Vec<_>>>()?;
        'pivots: for (pivot, base) in map.0.iter().enumerate().filter(|(_, base)| !base.is_constant()) {
            let (mut direction, mut rates) = (Vec::new(), Vec::new());
            for (axis, function) in map.0.iter().enumerate() {
                let mut rate = Fraction::new(slopes[axis].clone(), slopes[pivot].clone(), work)?;
                if function.denominator() != base.denominator() {
                    let scale =
                        Fraction::new(base.denominator().clone(), function.denominator().clone(), work)?;
                    rate = rate.mul(&scale.pow(2, work)?, work)?;
                }
                let Some(value) = rate.value(at, work)? else { continue 'pivots };
                direction.push(value);
                rates.push(rate);
            }
            return Ok(Self { pivot, direction, rates });
        }
        Err(error!(Internal, "a branch has no tangent"))
    }

    pub fn is_parallel(&self, other: &Self, work: &Work) -> Result<bool> {
        for (a, b) in self.direction.iter().zip(&other.direction) {
            if a.order(b, work)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Where the line has pivot coordinate 0, unless the line itself runs off to infinity.
    pub fn intercept(&self, map: &Map, at: &Extended, work: &Work) -> Result<Option<Vec<Real>>> {
        let offset = |(function, rate): (&Fraction, &Fraction)| {
            function.sub(&rate.mul(&map.0[self.pivot], work)?, work)?.value(at, work)
        };
        map.0.iter().zip(&self.rates).map(offset).collect()
    }
}
