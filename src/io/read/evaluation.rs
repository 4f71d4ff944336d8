//! The value of an expression in any [`Algebra`], within the limits on degree, digits and memory.

use rug::{Integer, Rational};

use super::expression::{Expression, Instruction};
use super::tokens::error_at;
use crate::algebra::Fraction;
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::curve::{check_bits, check_degree};
use crate::error::{Error, ErrorCode, Result, error};

/// What an expression builds. The evaluator enforces the limits, from [`Algebra::size`].
pub(super) trait Algebra {
    type Value;
    fn number(&self, value: &Rational) -> Self::Value;
    /// For a polynomial in t, which is a constant unless the vocabulary has that letter.
    fn polynomial(&self, poly: Poly) -> Self::Value {
        self.number(&poly.leading().to_rug().into())
    }
    /// For a letter of the expression's vocabulary, other than t.
    fn variable(&self, name: char) -> Result<Self::Value>;
    fn neg(&self, a: &Self::Value) -> Self::Value;
    fn sub(&self, a: &Self::Value, b: &Self::Value, work: &Work) -> Result<Self::Value>;
    fn mul(&self, a: &Self::Value, b: &Self::Value, work: &Work) -> Result<Self::Value>;
    fn reciprocal(&self, a: &Self::Value, work: &Work) -> Result<Self::Value>;
    fn pow(&self, base: &Self::Value, exponent: usize, work: &Work) -> Result<Self::Value>;
    /// The value, if it is a constant integer.
    fn integer(&self, a: &Self::Value) -> Option<Integer>;
    fn size(&self, a: &Self::Value) -> Size;
    /// The binary logarithm of the largest coefficient; see [`largest_logarithm`].
    fn height(&self, a: &Self::Value) -> f64;
}

pub(super) struct Size {
    pub degree: usize,
    /// Of the largest coefficient.
    pub bits: u64,
    /// How many coefficients are stored.
    pub terms: usize,
}

pub(super) fn largest_logarithm<'a>(coefficients: impl IntoIterator<Item = &'a Int>) -> f64 {
    let parts = coefficients.into_iter().map(|c| c.split());
    parts.map(|(mantissa, bits)| bits as f64 + mantissa.abs().log2()).fold(0.0, f64::max)
}

impl Expression {
    /// The value of an expression in t.
    pub fn evaluate(&self, work: &Work) -> Result<Fraction> {
        self.evaluate_in(&Fractions, work)
    }

    pub fn evaluate_in<A: Algebra>(&self, algebra: &A, work: &Work) -> Result<A::Value> {
        // Each value comes with the bytes that the stack holds up to it.
        let mut stack: Vec<(A::Value, f64)> = Vec::new();
        for (step, offset) in &self.steps {
            work.check()?;
            let located = |error: Error| match error.code() {
                ErrorCode::Timeout | ErrorCode::Cancelled => error,
                code => error_at(code, error.message(), &self.text, *offset),
            };
            let value = apply(algebra, step, &mut stack, work).map_err(located)?;
            let size = algebra.size(&value);
            let bytes = stack.last().map_or(0.0, |(_, bytes)| *bytes)
                + size.terms as f64 * (size.bits / 8 + 64) as f64;
            check_degree(size.degree)
                .and(check_bits(size.bits))
                .and(work.afford(bytes, "an expression"))
                .map_err(located)?;
            stack.push((value, bytes));
        }
        pop(&mut stack)
    }
}

fn pop<T>(stack: &mut Vec<(T, f64)>) -> Result<T> {
    stack.pop().map(|(value, _)| value).ok_or_else(|| error!(Internal, "an operator has no operand"))
}

fn apply<A: Algebra>(
    algebra: &A,
    step: &Instruction,
    stack: &mut Vec<(A::Value, f64)>,
    work: &Work,
) -> Result<A::Value> {
    let right = match step {
        Instruction::Number(value) => return Ok(algebra.number(value)),
        Instruction::Terms(terms) => return Ok(algebra.polynomial(terms.to_poly())),
        Instruction::Variable(name) => return algebra.variable(*name),
        Instruction::Negate => return Ok(algebra.neg(&pop(stack)?)),
        _ => pop(stack)?,
    };
    let left = pop(stack)?;
    match step {
        Instruction::Add => algebra.sub(&left, &algebra.neg(&right), work),
        Instruction::Subtract => algebra.sub(&left, &right, work),
        Instruction::Multiply => algebra.mul(&left, &right, work),
        Instruction::Divide => algebra.mul(&left, &algebra.reciprocal(&right, work)?, work),
        _ => power(algebra, left, &right, work),
    }
}

/// Checks the size of the result before anything is spent on it.
fn power<A: Algebra>(algebra: &A, base: A::Value, exponent: &A::Value, work: &Work) -> Result<A::Value> {
    let exponent =
        algebra.integer(exponent).ok_or_else(|| error!(Parse, "an exponent must be an integer"))?;
    let base = if exponent < 0 { algebra.reciprocal(&base, work)? } else { base };
    let mut count = exponent.as_abs().to_usize().unwrap_or(usize::MAX);
    if count > 2 && algebra.integer(&base).is_some_and(|base| base.significant_bits() <= 1) {
        count = 2 - usize::from(exponent.is_odd());
    }
    check_degree(algebra.size(&base).degree.saturating_mul(count))?;
    check_bits((algebra.height(&base) * count as f64) as u64)?;
    algebra.pow(&base, count, work)
}

/// Rational functions of t.
pub(super) struct Fractions;

impl Algebra for Fractions {
    type Value = Fraction;

    fn number(&self, value: &Rational) -> Fraction {
        value.into()
    }

    fn polynomial(&self, poly: Poly) -> Fraction {
        poly.into()
    }

    fn variable(&self, _: char) -> Result<Fraction> {
        Ok(Fraction::identity())
    }

    fn neg(&self, a: &Fraction) -> Fraction {
        a.neg()
    }

    fn sub(&self, a: &Fraction, b: &Fraction, work: &Work) -> Result<Fraction> {
        a.sub(b, work)
    }

    fn mul(&self, a: &Fraction, b: &Fraction, work: &Work) -> Result<Fraction> {
        a.mul(b, work)
    }

    fn reciprocal(&self, a: &Fraction, _: &Work) -> Result<Fraction> {
        a.reciprocal()
    }

    fn pow(&self, base: &Fraction, exponent: usize, work: &Work) -> Result<Fraction> {
        base.pow(exponent, work)
    }

    fn integer(&self, a: &Fraction) -> Option<Integer> {
        (a.is_constant() && a.denominator().is_one()).then(|| a.numerator().leading().to_rug())
    }

    fn size(&self, a: &Fraction) -> Size {
        Size { degree: a.degree(), bits: a.bits(), terms: 2 * a.degree() + 2 }
    }

    fn height(&self, a: &Fraction) -> f64 {
        largest_logarithm([a.numerator(), a.denominator()].into_iter().flat_map(|poly| poly.coefficients()))
    }
}
