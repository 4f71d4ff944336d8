//! What the charts of one rational member share.
//!
//! In the member's own parameter the coefficients are short, and each polynomial is solved and
//! factored once. So exact values on a chart are taken there.

use super::derivative::ChartDerivative;
use super::quadrant::QuadrantFunctions;
use crate::algebra::{Extended, Fraction, Real, real_roots};
use crate::arith::Interval;
use crate::context::{Cached, Work};
use crate::curve::{Homogeneous, Map};
use crate::error::Result;

pub(crate) struct RationalSupportingCurve {
    pub map: Map,
    pub form: Homogeneous,
    zeros: [Cached<Option<Vec<Extended>>>; 3],
    /// For each quadrant, that of corners and that of arcs.
    pub functions: [[Cached<Box<QuadrantFunctions>>; 2]; 4],
}

impl RationalSupportingCurve {
    pub fn new(map: &Map, work: &Work) -> Result<Self> {
        let (zeros, functions) = Default::default();
        Ok(Self { map: map.clone(), form: Homogeneous::new(map, work)?, zeros, functions })
    }

    /// On the whole parameter circle, but for the poles.
    fn zeros(&self, derivative: ChartDerivative, work: &Work) -> Result<Option<Vec<Extended>>> {
        let (poly, degree) = (derivative.of(&self.form, work)?, self.form.degree());
        if poly.is_zero() {
            return Ok(None);
        }
        let full_degree =
            if derivative == ChartDerivative::Curvature { 4 * degree - 6 } else { 2 * degree - 2 };
        let finite = real_roots(&work.without_roots(&poly, &self.form.denominator)?, work)?;
        let infinite = (poly.degree() < full_degree).then_some(Extended::PositiveInfinity);
        Ok(Some(finite.into_iter().map(Extended::from).chain(infinite).collect()))
    }

    /// The zeros of a derivative near a window of a chart's parameter, in any order; `None` if it is zero.
    pub fn zeros_on(
        &self,
        chart: &Fraction,
        derivative: ChartDerivative,
        window: Interval,
        work: &Work,
    ) -> Result<Option<Vec<Real>>> {
        let Some(all) = self.zeros[derivative as usize].get(|| self.zeros(derivative, work))? else {
            return Ok(None);
        };
        let (inverse, mut near) = (chart.inverse(), Vec::new());
        for zero in all {
            near.extend(inverse.value(zero, work)?.filter(|t| t.enclosure().meets(window)));
        }
        Ok(Some(near))
    }
}
