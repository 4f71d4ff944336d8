//! The limit of the tangent line at a place, which exists at cusps and at poles too.

use super::RadicalMap;
use crate::algebra::{Extended, Real, Surd};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::{Result, error};

pub(crate) struct TangentLine {
    /// The first coordinate in which the direction is not zero.
    pub pivot: usize,
    /// The direction, scaled so that its pivot is 1.
    pub direction: Vec<Real>,
    /// Where the line has pivot coordinate 0, unless the line itself runs off to infinity.
    pub intercept: Option<Vec<Real>>,
}

impl RadicalMap {
    pub fn tangent(&self, sheet: usize, at: &Extended, work: &Work) -> Result<TangentLine> {
        let coordinates = &self.sheets[sheet];
        let derivative = |axis: usize| match self.direction(work)? {
            Some(direction) => Ok(Surd::rational(&direction[axis].clone().into(), &self.p)),
            None => coordinates[axis].scaled_derivative(work),
        };
        let derivatives = (0..coordinates.len()).map(derivative).collect::<Result<Vec<_>>>()?;
        for pivot in self.moving() {
            let inverse = derivatives[pivot].reciprocal(work)?;
            let slope = |axis: usize| match axis == pivot {
                true => Ok(Surd::rational(&Poly::one().into(), &self.p)),
                false => derivatives[axis].mul(&inverse, work),
            };
            let slopes = (0..derivatives.len()).map(slope).collect::<Result<Vec<_>>>()?;
            let Some(direction) = slopes.iter().map(|slope| slope.value(at, work)).collect::<Result<_>>()?
            else {
                continue;
            };
            let offset = |axis: usize| match axis == pivot {
                true => Ok(Some(Real::ZERO)),
                false => coordinates[axis]
                    .sub(&slopes[axis].mul(&coordinates[pivot], work)?, work)?
                    .value(at, work),
            };
            let intercept = match self.level {
                Some(_) => self.point(sheet, &Real::ZERO.into(), work)?,
                None => (0..slopes.len()).map(offset).collect::<Result<_>>()?,
            };
            return Ok(TangentLine { pivot, direction, intercept });
        }
        Err(error!(Internal, "a branch has no tangent"))
    }
}
