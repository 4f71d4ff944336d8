//! What stands behind a [`Real`](super::real::Real) that is more than a double.

use std::sync::Arc;

use rug::Rational;

use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;

/// Distinct irreducible polynomials, primitive and with positive leading coefficients.
pub(crate) type Factors = Arc<[Poly]>;

/// How a number came about, which is enough to answer any question about it later.
pub(crate) trait Definition: Send + Sync {
    /// A ball around the number. It shrinks to nothing as `precision` grows.
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball>;

    /// Polynomials of which one vanishes at the number.
    fn candidates(&self, work: &Work) -> Result<Factors>;

    /// Whether the number is `value`, if there is a shorter way than its minimal polynomial.
    fn equals(&self, _value: &Rational, _work: &Work) -> Result<Option<bool>> {
        Ok(None)
    }

    /// Whether the number is a root of `poly`, likewise.
    fn is_root_of(&self, _poly: &Poly, _work: &Work) -> Result<Option<bool>> {
        Ok(None)
    }

    fn as_rational(&self) -> Option<&Rational> {
        None
    }
}

impl Definition for Rational {
    fn enclose(&self, precision: i64, _: &Work) -> Result<Ball> {
        Ok(Ball::from_rational(self, precision))
    }

    fn candidates(&self, _: &Work) -> Result<Factors> {
        Ok([Poly::with_root(self)].into())
    }

    fn as_rational(&self) -> Option<&Rational> {
        Some(self)
    }
}

/// A definition with the ball that gave its double, which most questions ask for again.
pub(crate) struct WithBall<D> {
    pub definition: D,
    pub ball: Ball,
    pub precision: i64,
}

impl<D: Definition> Definition for WithBall<D> {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        if precision <= self.precision {
            Ok(self.ball.clone())
        } else {
            self.definition.enclose(precision, work)
        }
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.definition.candidates(work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        self.definition.equals(value, work)
    }

    fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<Option<bool>> {
        self.definition.is_root_of(poly, work)
    }
}
