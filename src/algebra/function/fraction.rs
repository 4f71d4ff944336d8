//! Rational functions of one variable.

use rug::Rational;

use crate::algebra::BASE_PRECISION;
use crate::arith::{Ball, ComplexBall, Int, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, ensure};

/// A quotient of integer polynomials in lowest terms, whose denominator leads with a positive
/// coefficient. Equal functions are equal values.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fraction {
    numerator: Poly,
    denominator: Poly,
}

impl Fraction {
    pub fn new(numerator: Poly, denominator: Poly, work: &Work) -> Result<Self> {
        ensure!(!denominator.is_zero(), InvalidInput, "a denominator is zero");
        if denominator.is_one() {
            return Ok(numerator.into());
        }
        let common = work.gcd(&numerator, &denominator)?;
        if common.is_one() {
            return Ok(Self::coprime(numerator, denominator));
        }
        Ok(Self::coprime(work.quotient(&numerator, &common)?, work.quotient(&denominator, &common)?))
    }

    fn coprime(numerator: Poly, denominator: Poly) -> Self {
        if denominator.leading().sign().is_lt() {
            return Self { numerator: -&numerator, denominator: -&denominator };
        }
        Self { numerator, denominator }
    }

    /// From the coefficients of a numerator and a denominator, the constant ones first.
    pub fn from_coefficients(numerator: &[Rational], denominator: &[Rational], work: &Work) -> Result<Self> {
        let ((top, top_scale), (bottom, bottom_scale)) =
            (Poly::cleared(numerator), Poly::cleared(denominator));
        Self::new(top.scaled(&bottom_scale), bottom.scaled(&top_scale), work)
    }

    pub fn identity() -> Self {
        Poly::from_i64(&[0, 1]).into()
    }

    /// The map that takes 0 to `start` and 1 to `end`.
    pub fn affine(start: &Rational, end: &Rational) -> Self {
        let (numerator, scale) = Poly::cleared(&[start.clone(), Rational::from(end - start)]);
        Self { numerator, denominator: Poly::constant(scale) }
    }

    pub fn numerator(&self) -> &Poly {
        &self.numerator
    }

    pub fn denominator(&self) -> &Poly {
        &self.denominator
    }

    pub fn degree(&self) -> usize {
        self.numerator.degree().max(self.denominator.degree())
    }

    pub fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    pub fn is_identity(&self) -> bool {
        self.denominator.is_one()
            && matches!(self.numerator.coefficients(), [a, b] if a.is_zero() && b.is_one())
    }

    pub fn neg(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    pub fn reciprocal(&self) -> Result<Self> {
        ensure!(!self.numerator.is_zero(), InvalidInput, "a denominator is zero");
        Ok(Self::coprime(self.denominator.clone(), self.numerator.clone()))
    }

    pub fn sub(&self, other: &Self, work: &Work) -> Result<Self> {
        let Self { numerator: a, denominator: b } = self;
        let Self { numerator: c, denominator: d } = other;
        if b == d {
            return Self::new(a - c, b.clone(), work);
        }
        Self::new(work.determinant(a, d, c, b)?, work.product(b, d)?, work)
    }

    pub fn add(&self, other: &Self, work: &Work) -> Result<Self> {
        self.sub(&other.neg(), work)
    }

    pub fn mul(&self, other: &Self, work: &Work) -> Result<Self> {
        let numerator = work.product(&self.numerator, &other.numerator)?;
        Self::new(numerator, work.product(&self.denominator, &other.denominator)?, work)
    }

    pub fn pow(&self, exponent: usize, work: &Work) -> Result<Self> {
        let numerator = work.power(&self.numerator, exponent)?;
        Ok(Self { numerator, denominator: work.power(&self.denominator, exponent)? })
    }

    /// p′q − pq′: the derivative times q².
    pub fn slope(&self, work: &Work) -> Result<Poly> {
        work.wronskian(&self.denominator, &self.numerator)
    }

    /// `poly`(p/q)·q^`degree`, where `degree` is at least that of `poly`.
    pub fn pull_back(&self, poly: &Poly, degree: usize, work: &Work) -> Result<Poly> {
        work.at_quotient(poly, degree, [&self.numerator, &self.denominator])
    }

    /// This function of a non-constant `inner` one.
    pub fn after(&self, inner: &Self, work: &Work) -> Result<Self> {
        let part = |poly| inner.pull_back(poly, self.degree(), work);
        Self::new(part(&self.numerator)?, part(&self.denominator)?, work)
    }

    /// The inverse of a function of degree one.
    pub fn inverse(&self) -> Self {
        assert_eq!(self.degree(), 1, "only a Möbius map has a rational inverse");
        let (p, q) = (&self.numerator, &self.denominator);
        let numerator = Poly::new([-p.coefficient(0), q.coefficient(0).clone()]);
        Self::coprime(numerator, Poly::new([p.coefficient(1).clone(), -q.coefficient(1)]))
    }

    /// The polynomial whose roots are the finite parameters with the given value.
    pub fn level(&self, value: &Rational) -> Poly {
        &self.numerator.scaled(&value.denom().into()) - &self.denominator.scaled(&value.numer().into())
    }

    /// The value, or `None` at a pole.
    pub fn at(&self, t: &Rational) -> Option<Rational> {
        let part = |poly: &Poly| poly.homogeneous_value(t, self.degree());
        ratio(&part(&self.numerator), &part(&self.denominator))
    }

    /// The limit for t → ∞, if it is finite.
    pub fn at_infinity(&self) -> Option<Rational> {
        ratio(self.numerator.coefficient(self.degree()), self.denominator.coefficient(self.degree()))
    }

    pub fn enclose_derivative(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        let part = |poly: &Poly| work.evaluate(poly, at, precision);
        let mut top = part(&self.numerator.derivative())?;
        if !self.denominator.is_constant() {
            let correction =
                self.enclose(at, precision, work)?.mul(&part(&self.denominator.derivative())?, precision);
            top = top.sub(&correction, precision);
        }
        Ok(top.div(&part(&self.denominator)?, precision))
    }

    /// The derivative in doubles; perhaps the whole line.
    pub fn rough_derivative(&self, at: &Ball, work: &Work) -> Result<Interval> {
        Ok(match [&self.numerator, &self.denominator].map(|poly| poly.rough_jet(at)) {
            [Some([p, p_slope]), Some([q, q_slope])] => (p_slope - p / q * q_slope) / q,
            _ => self.enclose_derivative(at, BASE_PRECISION, work)?.to_interval(),
        })
    }

    pub fn enclose_real_part(&self, at: &ComplexBall, precision: i64, work: &Work) -> Result<Ball> {
        let numerator = work.evaluate_complex(&self.numerator, at, precision)?;
        if self.denominator.is_one() {
            return Ok(numerator.re);
        }
        Ok(numerator.div(&work.evaluate_complex(&self.denominator, at, precision)?, precision).re)
    }

    pub fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        let numerator = work.evaluate(&self.numerator, at, precision)?;
        if self.denominator.is_one() {
            return Ok(numerator);
        }
        Ok(numerator.div(&work.evaluate(&self.denominator, at, precision)?, precision))
    }
}

fn ratio(top: &Int, bottom: &Int) -> Option<Rational> {
    (!bottom.is_zero()).then(|| Rational::from((top.to_rug(), bottom.to_rug())))
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Poly::one() }
    }
}

impl From<&Rational> for Fraction {
    fn from(value: &Rational) -> Self {
        Self {
            numerator: Poly::constant(value.numer().into()),
            denominator: Poly::constant(value.denom().into()),
        }
    }
}
