//! Real algebraic numbers that are cheap until someone asks for more than a double.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::{Integer, Rational};

use super::definition::{Definition, WithBall};
use crate::arith::{Ball, ComplexBall, Interval, Poly};
use crate::context::{Cached, Context, Work};
use crate::error::{Result, ensure};

/// The precision of the first ball that is tried: enough to round to a double after some loss.
pub(crate) const BASE_PRECISION: i64 = 80;

/// Balls up to this precision are tried before algebra; they separate features of size 1e-40.
pub(crate) const SECOND_PRECISION: i64 = 4 * BASE_PRECISION;

/// A fraction with fewer bits in its denominator is rarely in such a ball by chance.
const SHORT_BITS: u32 = 64;

/// A ball around zero that is smaller than 2^this is reported as the double 0. It decides nothing.
const NEGLIGIBLE: i64 = -200;

struct Exact<D: ?Sized> {
    value: f64,
    bounds: Interval,
    minimal: Cached<Box<Poly>>,
    definition: D,
}

/// An exact real algebraic number. Clones are cheap.
///
/// The double and the enclosure are at hand; everything finer is computed on request.
#[derive(Clone)]
pub struct Real(Representation);

/// Two words, because a graph holds many knots for each number that is more than a double.
#[derive(Clone)]
enum Representation {
    Double(f64),
    Defined(Arc<Exact<dyn Definition>>),
}

/// An algebraic number as the only root of its minimal polynomial in a closed interval or box.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Isolation {
    /// The coefficients, the constant one first: coprime, and the last one positive.
    pub polynomial: Vec<Integer>,
    /// The bounds on the real part. They are equal for a rational number.
    pub real: [Rational; 2],
    /// The bounds on the imaginary part, if the number is not real.
    pub imaginary: Option<[Rational; 2]>,
}

impl Real {
    pub(crate) const ZERO: Self = Self::from_double(0.0);
    pub(crate) const ONE: Self = Self::from_double(1.0);

    /// A finite double, exactly.
    pub(crate) const fn from_double(value: f64) -> Self {
        // Adding zero turns −0 into 0.
        Self(Representation::Double(value + 0.0))
    }

    fn exact(&self) -> Option<&Arc<Exact<dyn Definition>>> {
        match &self.0 {
            Representation::Double(_) => None,
            Representation::Defined(exact) => Some(exact),
        }
    }

    pub(crate) fn estimated(value: f64, bounds: Interval, definition: impl Definition + 'static) -> Self {
        if bounds.lo == bounds.hi {
            return Self::from_double(bounds.lo);
        }
        Self(Representation::Defined(Arc::new(Exact {
            value,
            bounds,
            minimal: Cached::default(),
            definition,
        })))
    }

    pub(crate) fn enclosed(ball: &Ball, definition: impl Definition + 'static) -> Self {
        let (value, bounds) = Self::estimate(ball);
        Self::estimated(value, bounds, definition)
    }

    /// The number, with a double that is good to its last bit or so.
    pub(crate) fn defined(definition: impl Definition + 'static, work: &Work) -> Result<Self> {
        let attempt = |precision| {
            Ok(Some((definition.enclose(precision, work)?, precision))
                .filter(|(ball, _)| Self::is_sharp(ball)))
        };
        let (ball, precision) = work.escalate(BASE_PRECISION, "rounding to a double", attempt)?;
        let (value, bounds) = Self::estimate(&ball);
        Ok(Self::estimated(value, bounds, WithBall { definition, ball, precision }))
    }

    /// Whether a ball is small enough to stand for a double.
    pub(crate) fn is_sharp(ball: &Ball) -> bool {
        ball.accuracy() >= 58 || (ball.contains_zero() && ball.is_below(NEGLIGIBLE))
    }

    pub(crate) fn estimate(ball: &Ball) -> (f64, Interval) {
        (if ball.contains_zero() { 0.0 } else { ball.to_f64() + 0.0 }, ball.to_interval())
    }

    /// A double inside [`enclosure`](Self::enclosure); infinite beyond the range of doubles.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Representation::Double(value) => *value,
            Representation::Defined(exact) => exact.value,
        }
    }

    /// Doubles that are proved to enclose the number.
    #[inline]
    pub fn enclosure(&self) -> Interval {
        match &self.0 {
            Representation::Double(value) => Interval::point(*value),
            Representation::Defined(exact) => exact.bounds,
        }
    }

    /// The exact order of two numbers.
    pub fn compare(&self, other: &Self, context: &Context) -> Result<Ordering> {
        context.run(|work| self.order(other, work))
    }

    /// The minimal polynomial, with an interval that holds no other root of it.
    pub fn isolate(&self, context: &Context) -> Result<Isolation> {
        context.run(|work| self.isolation(work))
    }

    pub(crate) fn isolation(&self, work: &Work) -> Result<Isolation> {
        let minimal = self.minimal_polynomial(work)?;
        let polynomial = minimal.coefficients().iter().map(|c| c.to_rug()).collect::<Vec<_>>();
        if let [constant, linear] = &polynomial[..] {
            let value = -Rational::from((constant, linear));
            return Ok(Isolation { polynomial, real: [value.clone(), value], imaginary: None });
        }
        let slope = minimal.derivative();
        let ball = work.escalate(BASE_PRECISION, "isolating a root", |precision| {
            let ball = self.enclose(precision, work)?;
            Ok((!work.evaluate(&slope, &ball, precision)?.contains_zero()).then_some(ball))
        })?;
        Ok(Isolation { polynomial, real: ball.ends().map(|end| end.to_rational()), imaginary: None })
    }

    /// The number as a fraction, if it is already known to be one.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        match self.exact() {
            None => Rational::from_f64(self.to_f64()),
            Some(exact) => exact.definition.as_rational().cloned(),
        }
    }

    /// The fraction that the number was made from. Any other number here is a bug, and no answer may rest on it.
    #[track_caller]
    pub(crate) fn known_rational(&self) -> Rational {
        self.as_rational().expect("a number that was made from a fraction or a finite double")
    }

    /// The number as a fraction, if it is one.
    pub(crate) fn rational(&self, work: &Work) -> Result<Option<Rational>> {
        Ok(match self.minimal_polynomial(work)?.coefficients() {
            [constant, linear] => Some(-Rational::from((constant.to_rug(), linear.to_rug()))),
            _ => None,
        })
    }

    /// True only if the two are equal, by being clones of one number.
    pub(crate) fn is_same_object(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Representation::Double(a), Representation::Double(b)) => a == b,
            (Representation::Defined(a), Representation::Defined(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }

    pub(crate) fn is_known_rational(&self) -> bool {
        self.exact().is_none_or(|exact| exact.definition.as_rational().is_some())
    }

    pub(crate) fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        match self.exact() {
            None => Ok(Ball::from(self.to_f64())),
            Some(exact) => exact.definition.enclose(precision, work),
        }
    }

    pub(crate) fn minimal_polynomial(&self, work: &Work) -> Result<Poly> {
        let Some(exact) = self.exact() else {
            return Ok(Poly::with_root(&self.known_rational()));
        };
        let compute = || {
            let enclose =
                |precision| Ok(ComplexBall { re: self.enclose(precision, work)?, im: Ball::default() });
            Ok(Box::new(vanishing_factor(&exact.definition.candidates(work)?, enclose, work)?))
        };
        Ok(Poly::clone(exact.minimal.get(compute)?))
    }

    #[inline]
    pub(crate) fn order(&self, other: &Self, work: &Work) -> Result<Ordering> {
        match self.enclosure().compare(other.enclosure()) {
            Some(order) => Ok(order),
            None => self.close_order(other, work),
        }
    }

    pub(crate) fn sign(&self, work: &Work) -> Result<Ordering> {
        self.order(&Self::ZERO, work)
    }

    fn close_order(&self, other: &Self, work: &Work) -> Result<Ordering> {
        if self.is_same_object(other) {
            return Ok(Ordering::Equal);
        }
        let by_balls =
            |precision| Ok(self.enclose(precision, work)?.compare(&other.enclose(precision, work)?));
        let rationals = (self.as_rational(), other.as_rational());
        if let (Some(a), Some(b)) = &rationals {
            return Ok(a.cmp(b));
        }
        if let Some(order) = by_balls(BASE_PRECISION)? {
            return Ok(order);
        }
        let equal = match &rationals {
            (Some(value), _) => other.equals(value, work)?,
            (_, Some(value)) => self.equals(value, work)?,
            _ => {
                let ball = self.enclose(SECOND_PRECISION, work)?;
                if let Some(order) = ball.compare(&other.enclose(SECOND_PRECISION, work)?) {
                    return Ok(order);
                }
                // Symmetric curves mostly tie at a simple fraction, which is far cheaper to prove.
                match ball.short_fraction(SHORT_BITS) {
                    Some(value) if self.equals(&value, work)? => other.equals(&value, work)?,
                    _ => self.is_same_root(other, work)?,
                }
            }
        };
        if equal {
            Ok(Ordering::Equal)
        } else {
            work.escalate(SECOND_PRECISION, "ordering two numbers", by_balls)
        }
    }

    pub(crate) fn equals(&self, value: &Rational, work: &Work) -> Result<bool> {
        if let Some(own) = self.as_rational() {
            return Ok(own == *value);
        }
        let shortcut = self.exact().map(|exact| exact.definition.equals(value, work)).transpose()?;
        match shortcut.flatten() {
            Some(answer) => Ok(answer),
            None => self.is_root_of(&Poly::with_root(value), work),
        }
    }

    /// Two roots of one polynomial are equal if it is monotone on an interval around both.
    fn is_same_root(&self, other: &Self, work: &Work) -> Result<bool> {
        let minimal = self.minimal_polynomial(work)?;
        if minimal != other.minimal_polynomial(work)? {
            return Ok(false);
        }
        let slope = minimal.derivative();
        work.escalate(BASE_PRECISION, "comparing two roots", |precision| {
            let (a, b) = (self.enclose(precision, work)?, other.enclose(precision, work)?);
            if let Some(order) = a.compare(&b) {
                return Ok(Some(order.is_eq()));
            }
            let monotone = !work.evaluate(&slope, &a.union(&b, precision), precision)?.contains_zero();
            Ok(monotone.then_some(true))
        })
    }

    pub(crate) fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<bool> {
        if poly.is_constant() {
            return Ok(poly.is_zero());
        }
        for precision in [BASE_PRECISION, SECOND_PRECISION] {
            if let Some(sign) = work.evaluate(poly, &self.enclose(precision, work)?, precision)?.sign() {
                return Ok(sign.is_eq());
            }
            let Some(exact) = self.exact().filter(|_| !self.is_known_rational()) else { break };
            if let Some(answer) = exact.definition.is_root_of(poly, work)? {
                return Ok(answer);
            }
        }
        Ok(work.try_quotient(poly, &self.minimal_polynomial(work)?)?.is_some())
    }

    /// A short fraction strictly between this number and a larger one.
    pub(crate) fn rational_below(&self, larger: &Self, work: &Work) -> Result<Rational> {
        let (lo, hi) =
            match (Rational::from_f64(self.enclosure().hi), Rational::from_f64(larger.enclosure().lo)) {
                (Some(lo), Some(hi)) if lo < hi => (lo, hi),
                _ => work.escalate(BASE_PRECISION, "separating two numbers", |precision| {
                    let (a, b) = (self.enclose(precision, work)?, larger.enclose(precision, work)?);
                    let apart = a.compare(&b) == Some(Ordering::Less);
                    Ok(apart.then(|| (a.ends()[1].to_rational(), b.ends()[0].to_rational())))
                })?,
            };
        if lo < 0 && hi > 0 {
            return Ok(Rational::new());
        }
        // The middle half of the gap holds a multiple of any step up to half its width.
        let width = Rational::from(&hi - &lo);
        let step = width.numer().significant_bits() as i32 - width.denom().significant_bits() as i32 - 2;
        Ok(((lo + hi) >> (step + 1)).round() << step)
    }
}

/// The one of `candidates` that vanishes at the number that `enclose` approaches.
pub(crate) fn vanishing_factor(
    candidates: &[Poly],
    enclose: impl Fn(i64) -> Result<ComplexBall>,
    work: &Work,
) -> Result<Poly> {
    let mut left: Vec<&Poly> = candidates.iter().collect();
    work.escalate(BASE_PRECISION, "choosing a minimal polynomial", |precision| {
        if left.len() > 1 {
            let at = enclose(precision)?;
            for factor in std::mem::take(&mut left) {
                if work.evaluate_complex(factor, &at, precision)?.contains_zero() {
                    left.push(factor);
                }
            }
        }
        ensure!(!left.is_empty(), Internal, "a number is no root of its polynomial");
        Ok((left.len() == 1).then(|| left[0].clone()))
    })
}

impl From<Rational> for Real {
    fn from(value: Rational) -> Self {
        Self::enclosed(&Ball::from_rational(&value, 128), value)
    }
}

impl std::fmt::Debug for Real {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{:?}", if self.exact().is_some() { "≈" } else { "" }, self.to_f64())
    }
}
