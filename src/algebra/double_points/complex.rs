//! Algebraic numbers that are not real.

use std::sync::Arc;

use rug::Rational;

use super::quadratic::Quadratic;
use crate::algebra::function::image::image_candidates;
use crate::algebra::number::real::vanishing_factor;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Fraction, Isolation, Real};
use crate::arith::{Ball, ComplexBall, Poly};
use crate::context::{Cached, Context, Work};
use crate::error::Result;

struct Conjugates {
    quadratic: Quadratic,
    minimal: Cached<Poly>,
}

/// An exact algebraic number that is not real: a parameter of an isolated point. Clones are cheap.
#[derive(Clone)]
pub struct Complex {
    pair: Arc<Conjugates>,
    upper: bool,
    parts: Arc<[Real; 2]>,
}

struct ImaginaryPart {
    pair: Arc<Conjugates>,
    upper: bool,
}

impl Definition for ImaginaryPart {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        let size = self.pair.quadratic.enclose(precision, work)?.1.neg().sqrt(precision + 16);
        Ok(if self.upper { size } else { size.neg() })
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let Quadratic { solution, eliminants } = &self.pair.quadratic;
        eliminants.imaginary.candidates(&solution.x, work)
    }
}

/// The value of a function at a non-real number, where that value is known to be real.
struct RealImage {
    function: Fraction,
    argument: Complex,
}

impl Definition for RealImage {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        self.function.enclose_real_part(&self.argument.enclose(precision, work)?, precision + 16, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        image_candidates(&self.function, self.argument.minimal_polynomial(work)?, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        self.argument.is_root_of(&self.function.level(value), work).map(Some)
    }
}

impl Complex {
    /// The value here of a function that takes the same value at the conjugate.
    pub(crate) fn real_image(&self, function: &Fraction, work: &Work) -> Result<Real> {
        if function.is_constant() {
            return function.image(&Real::ZERO, work);
        }
        Real::defined(RealImage { function: function.clone(), argument: self.clone() }, work)
    }

    /// The root above the real axis, of a quadratic with a negative discriminant.
    pub(crate) fn new(quadratic: Quadratic, work: &Work) -> Result<Self> {
        let half = Fraction::affine(&Rational::new(), &Rational::from((1, 2)));
        let real = half.image(&quadratic.solution.x, work)?;
        Self::of_pair(Arc::new(Conjugates { quadratic, minimal: Cached::default() }), true, real, work)
    }

    fn of_pair(pair: Arc<Conjugates>, upper: bool, real: Real, work: &Work) -> Result<Self> {
        let imaginary = Real::defined(ImaginaryPart { pair: Arc::clone(&pair), upper }, work)?;
        Ok(Self { pair, upper, parts: Arc::new([real, imaginary]) })
    }

    pub(crate) fn conjugate(&self, work: &Work) -> Result<Self> {
        Self::of_pair(Arc::clone(&self.pair), !self.upper, self.real_part().clone(), work)
    }

    /// The real part.
    pub fn real_part(&self) -> &Real {
        &self.parts[0]
    }

    /// The imaginary part, which is not zero.
    pub fn imaginary_part(&self) -> &Real {
        &self.parts[1]
    }

    /// The minimal polynomial, with a box that holds no other root of it.
    pub fn isolate(&self, context: &Context) -> Result<Isolation> {
        context.run(|work| self.isolation(work))
    }

    pub(crate) fn isolation(&self, work: &Work) -> Result<Isolation> {
        let minimal = self.minimal_polynomial(work)?;
        let slope = minimal.derivative();
        // A function whose derivative stays in a convex set without 0 is one-to-one on a box.
        let found = work.escalate(BASE_PRECISION, "isolating a root", |precision| {
            let ball = self.enclose(precision, work)?;
            Ok((!work.evaluate_complex(&slope, &ball, precision)?.contains_zero()).then_some(ball))
        })?;
        let ends = |ball: &Ball| ball.ends().map(|end| end.to_rational());
        let polynomial = minimal.coefficients().iter().map(|c| c.to_rug()).collect();
        Ok(Isolation { polynomial, real: ends(&found.re), imaginary: Some(ends(&found.im)) })
    }

    pub(crate) fn enclose(&self, precision: i64, work: &Work) -> Result<ComplexBall> {
        let (re, spread) = self.pair.quadratic.enclose(precision, work)?;
        let size = spread.neg().sqrt(precision + 16);
        Ok(ComplexBall { re, im: if self.upper { size } else { size.neg() } })
    }

    pub(crate) fn minimal_polynomial(&self, work: &Work) -> Result<&Poly> {
        self.pair.minimal.get(|| {
            let Quadratic { solution, eliminants } = &self.pair.quadratic;
            let candidates = eliminants.parameter.candidates(&solution.x, work)?;
            vanishing_factor(&candidates, |precision| self.enclose(precision, work), work)
        })
    }

    pub(crate) fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<bool> {
        self.pair.quadratic.divides(poly, work)
    }
}

impl std::fmt::Debug for Complex {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?} + {:?}i", self.parts[0], self.parts[1])
    }
}
