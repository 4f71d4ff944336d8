//! What the charts of one rational member share.
//!
//! In the member's own parameter the coefficients are short, and each polynomial is solved and
//! factored once. So exact values on a chart are taken there.

use crate::algebra::{Extended, Fraction, Real, real_roots};
use crate::arith::{Interval, Poly};
use crate::context::{Cached, Work};
use crate::curve::{Homogeneous, Map};
use crate::error::Result;
use crate::hull::plane::convex_arc::Frame;

pub(crate) struct Carrier {
    pub map: Map,
    pub form: Homogeneous,
    zeros: [Cached<Option<Vec<Extended>>>; 3],
    /// For each quadrant, that of corners and that of arcs.
    pub frames: [[Cached<Box<Frame>>; 2]; 4],
}

/// The slope of x (0), that of y (1), or the turning (2).
pub(crate) fn rate_of(form: &Homogeneous, rate: usize, work: &Work) -> Result<Poly> {
    if rate < 2 { form.slope(rate, work) } else { form.turning(work) }
}

impl Carrier {
    pub fn new(map: &Map, work: &Work) -> Result<Self> {
        let (zeros, frames) = Default::default();
        Ok(Self { map: map.clone(), form: Homogeneous::new(map, work)?, zeros, frames })
    }

    /// On the whole parameter circle, but for the poles.
    fn zeros(&self, rate: usize, work: &Work) -> Result<Option<Vec<Extended>>> {
        let (poly, degree) = (rate_of(&self.form, rate, work)?, self.form.degree());
        if poly.is_zero() {
            return Ok(None);
        }
        let full_degree = if rate < 2 { 2 * degree - 2 } else { 4 * degree - 6 };
        let finite = real_roots(&work.without_roots(&poly, &self.form.denominator)?, work)?;
        let infinite = (poly.degree() < full_degree).then_some(Extended::PositiveInfinity);
        Ok(Some(finite.into_iter().map(Extended::from).chain(infinite).collect()))
    }

    /// The zeros of a rate near a window of a chart's parameter, in any order; `None` if it is zero.
    pub fn zeros_on(
        &self,
        chart: &Fraction,
        rate: usize,
        window: Interval,
        work: &Work,
    ) -> Result<Option<Vec<Real>>> {
        let Some(all) = self.zeros[rate].get(|| self.zeros(rate, work))? else { return Ok(None) };
        let (inverse, mut near) = (chart.inverse(), Vec::new());
        for zero in all {
            near.extend(inverse.value(zero, work)?.filter(|t| t.enclosure().meets(window)));
        }
        Ok(Some(near))
    }
}
