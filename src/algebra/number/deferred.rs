//! Numbers whose exact form is put off.

use rug::Rational;

use crate::algebra::{Definition, Factors, Real};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::{Cached, Work};
use crate::error::Result;

impl Real {
    pub(crate) fn deferred(
        value: f64,
        bounds: Interval,
        compute: impl Fn(&Work) -> Result<Self> + Send + Sync + 'static,
    ) -> Self {
        Self::estimated(value, bounds, Deferred { compute, value: Cached::default() })
    }

    /// 1 − t, for t from 0 to 1.
    pub(crate) fn complement(&self) -> Self {
        match self.as_rational() {
            Some(t) => (1u8 - t).into(),
            None => Self::estimated(
                1.0 - self.to_f64(),
                Interval::point(1.0) - self.enclosure(),
                Complement(self.clone()),
            ),
        }
    }
}

struct Complement(Real);

impl Definition for Complement {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        Ok(Ball::from(1.0).sub(&self.0.enclose(precision, work)?, precision + 16))
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let shifted = work.shifted(&self.0.minimal_polynomial(work)?, &Int::from(1))?;
        Ok([shifted.mirrored().primitive()].into())
    }
}

/// A number whose double is known, and whose exact form is worked out on first need.
struct Deferred<F> {
    compute: F,
    value: Cached<Box<Real>>,
}

impl<F: Fn(&Work) -> Result<Real> + Send + Sync> Deferred<F> {
    fn value(&self, work: &Work) -> Result<&Real> {
        Ok(self.value.get(|| (self.compute)(work).map(Box::new))?)
    }
}

impl<F: Fn(&Work) -> Result<Real> + Send + Sync> Definition for Deferred<F> {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        self.value(work)?.enclose(precision, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        Ok([self.value(work)?.minimal_polynomial(work)?].into())
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        self.value(work)?.equals(value, work).map(Some)
    }

    fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<Option<bool>> {
        self.value(work)?.is_root_of(poly, work).map(Some)
    }
}
