//! Images and preimages of algebraic numbers under rational functions.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::number::refine::Bracket;
use crate::algebra::number::root::polished_root;
use crate::algebra::{BASE_PRECISION, Bivariate, Definition, Extended, Factors, Fraction, Real, resultant};
use crate::arith::{Ball, Interval, Poly};
use crate::context::Work;
use crate::error::Result;

struct FunctionImage {
    function: Fraction,
    argument: Real,
}

impl Definition for FunctionImage {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        self.function.enclose(&self.argument.enclose(precision, work)?, precision + 16, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        image_candidates(&self.function, &self.argument.minimal_polynomial(work)?, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        self.argument.is_root_of(&self.function.level(value), work).map(Some)
    }

    fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<Option<bool>> {
        if self.function.degree().min(poly.degree()) > 1 {
            return Ok(None);
        }
        self.argument.is_root_of(&self.function.pull_back(poly, poly.degree(), work)?, work).map(Some)
    }
}

/// The minimal polynomial of `function` at the roots of an irreducible polynomial that are no poles.
pub(crate) fn image_candidates(function: &Fraction, minimal: &Poly, work: &Work) -> Result<Factors> {
    let characteristic = match function.degree() {
        1 => return Ok([function.inverse().pull_back(minimal, minimal.degree(), work)?.primitive()].into()),
        _ => {
            let (x, one) = (Poly::from_i64(&[0, 1]), Poly::one());
            let graph = Bivariate::cross(&x, function.denominator(), &one, function.numerator(), work)?;
            resultant(&Bivariate::in_y(minimal), &graph, work)?
        }
    };
    // It is a power of the minimal polynomial, so nothing needs factoring.
    Ok([work.squarefree(&characteristic)?].into())
}

impl Fraction {
    /// The value at a number that is known to be no pole.
    pub fn image(&self, argument: &Real, work: &Work) -> Result<Real> {
        if self.is_identity() {
            return Ok(argument.clone());
        }
        let known = if self.is_constant() { Some(Rational::new()) } else { argument.as_rational() };
        match known.and_then(|t| self.at(&t)) {
            Some(value) => Ok(value.into()),
            None => Real::defined(FunctionImage { function: self.clone(), argument: argument.clone() }, work),
        }
    }

    /// The value at any point of the parameter circle, or `None` where it is infinite.
    pub fn value(&self, argument: &Extended, work: &Work) -> Result<Option<Real>> {
        match argument.finite() {
            Some(t) if t.is_root_of(self.denominator(), work)? => Ok(None),
            Some(t) => self.image(t, work).map(Some),
            None => Ok(self.at_infinity().map(Real::from)),
        }
    }
}

/// A real algebraic function that can be inverted where it is monotone.
pub(crate) trait Function: Clone + Send + Sync + 'static {
    fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball>;

    /// The value at a number that is known to be no pole.
    fn image(&self, at: &Real, work: &Work) -> Result<Real>;

    /// A polynomial, not zero, that vanishes wherever the value is a root of `minimal`.
    fn fibres(&self, minimal: &Poly, work: &Work) -> Result<Poly>;

    fn rational_inverse(&self) -> Option<Fraction> {
        None
    }

    /// A polynomial whose roots are just the parameters with this value.
    fn level_set(&self, _value: &Rational) -> Option<Poly> {
        None
    }
}

impl Function for Fraction {
    fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        self.enclose(at, precision, work)
    }

    fn image(&self, at: &Real, work: &Work) -> Result<Real> {
        self.image(at, work)
    }

    fn fibres(&self, minimal: &Poly, work: &Work) -> Result<Poly> {
        self.pull_back(minimal, minimal.degree(), work)
    }

    fn rational_inverse(&self) -> Option<Fraction> {
        (self.degree() == 1).then(|| self.inverse())
    }

    fn level_set(&self, value: &Rational) -> Option<Poly> {
        Some(self.level(value))
    }
}

struct Preimage<F> {
    function: F,
    target: Real,
    bracket: Bracket,
}

impl<F: Function> Preimage<F> {
    fn narrowed(&self, bits: i64, work: &Work) -> Result<Bracket> {
        let function = |at: &Ball, precision| {
            Ok(self
                .function
                .enclose(at, precision, work)?
                .sub(&self.target.enclose(precision, work)?, precision))
        };
        self.bracket.clone().narrow(bits, &[], function, work)
    }
}

impl<F: Function> Definition for Preimage<F> {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        Ok(self.narrowed(precision, work)?.to_ball())
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        work.factors(&self.function.fibres(&self.target.minimal_polynomial(work)?, work)?)
    }
}

/// The parameter strictly inside `range` at which `function` is `target`. The function must be
/// finite and strictly monotone there, in the direction that `rising` gives, and reach the target.
pub(crate) fn preimage(
    function: &impl Function,
    range: &[Extended; 2],
    rising: bool,
    target: &Real,
    work: &Work,
) -> Result<Real> {
    if let Some(inverse) = function.rational_inverse() {
        return inverse.image(target, work);
    }
    let inside = Interval::new(range[0].enclosure().hi, range[1].enclosure().lo);
    if work.uses_filters()
        && inside.hi - inside.lo < 1e-7 * inside.mignitude()
        && let Some(level) = target.as_rational().and_then(|value| function.level_set(&value))
        && let Some(root) = polished_root(&level, inside, work)?
    {
        return Ok(root);
    }
    // Negative before the preimage and positive after it.
    let side_of = |t: &Rational| -> Result<Ordering> {
        let order = function.image(&t.clone().into(), work)?.order(target, work)?;
        Ok(if rising { order } else { order.reverse() })
    };
    let start = range[0].rational_below(&range[1], work)?;
    let side = side_of(&start)?;
    if side.is_eq() {
        return Ok(start.into());
    }
    let end = &range[usize::from(side.is_lt())];
    let (other, other_side) = work.escalate(2, "bracketing a parameter", |bits| {
        let trial = approach(&start, end, side.is_lt(), bits, work)?;
        let trial_side = side_of(&trial)?;
        Ok((trial_side != side).then_some((trial, trial_side)))
    })?;
    if other_side.is_eq() {
        return Ok(other.into());
    }
    let binary = |t: &Rational| Ball::from_rational(t, i64::from(t.numer().significant_bits()) + 2);
    let (lo, hi) = if side.is_lt() { (&start, &other) } else { (&other, &start) };
    let bracket = Bracket::new(binary(lo), binary(hi), rising);
    let mut definition = Preimage { function: function.clone(), target: target.clone(), bracket };
    definition.bracket = definition.narrowed(BASE_PRECISION, work)?;
    if definition.bracket.is_point() {
        return Ok(definition.bracket.lo.to_rational().into());
    }
    Real::defined(definition, work)
}

/// A binary fraction from `start` towards `end`, which tends to that end as `bits` grows.
fn approach(start: &Rational, end: &Extended, upward: bool, bits: i64, work: &Work) -> Result<Rational> {
    let Some(end) = end.finite() else {
        return Ok((Rational::from(if upward { 1 } else { -1 }) << bits as u32) + start);
    };
    let ball = end.enclose(BASE_PRECISION + 2 * bits, work)?;
    let near = if ball.is_finite() { ball.ends()[usize::from(!upward)].to_rational() } else { start.clone() };
    if (near > *start) != upward {
        return Ok(start.clone());
    }
    Ok((Rational::from(start - &near) >> bits as u32) + near)
}
