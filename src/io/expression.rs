//! Arithmetic expressions, and their values in any [`Algebra`]. Nothing here recurses, so no input can
//! exhaust the host's stack.

use std::ops::Range;

use rug::{Integer, Rational};

use super::tokens::{Token, Tokens, Vocabulary, error_at};
use crate::algebra::Fraction;
use crate::arith::Int;
use crate::context::Work;
use crate::curve::{check_bits, check_degree};
use crate::error::{Error, ErrorCode, Result, ensure, error};
use crate::limits::{MAX_DIMENSION, MAX_NESTING};

/// What an expression builds. The evaluator enforces the limits, from [`Algebra::size`].
pub(super) trait Algebra {
    type Value;
    fn number(&self, value: &Rational) -> Self::Value;
    /// For a letter of the expression's [`Vocabulary`].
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

#[derive(Clone, Debug, PartialEq)]
enum Step {
    Number(Box<Rational>),
    Variable(char),
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
    /// Only ever pending.
    Open(char),
}

impl Step {
    fn precedence(&self) -> u8 {
        match self {
            Self::Add | Self::Subtract => 1,
            Self::Multiply | Self::Divide => 2,
            Self::Negate => 3,
            Self::Power => 4,
            _ => 0,
        }
    }
}

/// Steps in postfix order, each with its offset in the text.
#[derive(Clone, Debug)]
pub(super) struct Expression {
    text: std::sync::Arc<str>,
    steps: Vec<(Step, usize)>,
}

impl Expression {
    pub fn parse(text: &str, work: &Work) -> Result<Self> {
        Self::parse_in(text, Vocabulary::PARAMETER, work)
    }

    pub fn parse_in(text: &str, vocabulary: Vocabulary, work: &Work) -> Result<Self> {
        Self::parse_part(&text.into(), 0..text.len(), vocabulary, work)
    }

    /// Coordinates separated by commas, perhaps in brackets, perhaps each with a label like `x =`.
    pub fn parse_list(text: &str, work: &Work) -> Result<Vec<Self>> {
        let shared = text.into();
        let mut parts = split_list(text, 0..text.len())?;
        let (start, trimmed) = (text.len() - text.trim_start().len(), text.trim());
        let is_wrapped = ["()", "[]", "{}", "<>"]
            .iter()
            .any(|pair| trimmed.starts_with(&pair[..1]) && trimmed.ends_with(&pair[1..]));
        if is_wrapped && (parts.len() == 1 || trimmed.starts_with('<')) {
            parts = Some(split_list(text, start + 1..start + trimmed.len() - 1)?)
                .filter(|inner| inner.len() > 1)
                .unwrap_or(parts);
        }
        let unlabelled = |(axis, part): (usize, Range<usize>)| {
            let label = text[part.clone()].split_once('=').map(|(label, _)| label);
            let is_label = |label: &&str| {
                ["x", "y", "z"]
                    .get(axis)
                    .is_some_and(|name| matches!(label.trim().strip_prefix(name), Some("" | "(t)")))
            };
            Self::parse_part(
                &shared,
                part.start + label.filter(is_label).map_or(0, |label| label.len() + 1)..part.end,
                Vocabulary::PARAMETER,
                work,
            )
        };
        parts.into_iter().enumerate().map(unlabelled).collect()
    }

    /// Dijkstra's shunting yard.
    pub fn parse_part(
        text: &std::sync::Arc<str>,
        range: Range<usize>,
        vocabulary: Vocabulary,
        work: &Work,
    ) -> Result<Self> {
        let fail = |cause: &str, offset| Err(error_at(ErrorCode::Parse, cause, text, offset));
        let mut tokens = Tokens::new(text, range, vocabulary);
        let (mut steps, mut pending) = (Vec::new(), Vec::<(Step, usize)>::new());
        let (mut wants_operand, mut depth, mut bytes) = (true, 0, 0.0);
        loop {
            let (token, offset) = tokens.next()?;
            bytes += 64.0
                + if let Token::Number(value) = &token {
                    f64::from(value.numer().significant_bits() + value.denom().significant_bits()) / 8.0
                } else {
                    0.0
                };
            work.afford(bytes, "an expression").and_then(|()| work.check())?;
            let mut flush = |precedence: u8, pending: &mut Vec<(Step, usize)>| {
                steps.extend(std::iter::from_fn(|| {
                    pending.pop_if(|(step, _)| step.precedence() >= precedence)
                }));
            };
            if !wants_operand && matches!(token, Token::Variable(_) | Token::Open(_)) {
                if pending
                    .iter()
                    .rfind(|(step, _)| step.precedence() <= 2)
                    .is_some_and(|(step, _)| *step == Step::Divide)
                {
                    return fail("a product right after a division is ambiguous; add brackets or *", offset);
                }
                flush(2, &mut pending);
                pending.push((Step::Multiply, offset));
                wants_operand = true;
            }
            let operator = match (token, wants_operand) {
                (Token::Number(value), true) => Step::Number(value),
                (Token::Variable(name), true) => Step::Variable(name),
                (Token::Open(closer), true) => Step::Open(closer),
                (Token::Minus, true) => Step::Negate,
                (Token::Plus, true) => continue,
                (_, true) => {
                    let names: String = vocabulary.letters.chars().map(|name| format!(", {name}")).collect();
                    return fail(&format!("expected a number{names} or an opening bracket"), offset);
                }
                (Token::Plus, _) => Step::Add,
                (Token::Minus, _) => Step::Subtract,
                (Token::Times, _) => Step::Multiply,
                (Token::Divide, _) => Step::Divide,
                (Token::Power, _) => Step::Power,
                (Token::Close(closer), _) => {
                    flush(1, &mut pending);
                    if pending.pop().is_none_or(|(step, _)| step != Step::Open(closer)) {
                        return fail("this bracket closes nothing", offset);
                    }
                    depth -= 1;
                    continue;
                }
                (Token::End, _) => {
                    flush(1, &mut pending);
                    return pending.last().map_or(Ok(Self { text: text.clone(), steps }), |(_, at)| {
                        fail("this bracket is never closed", *at)
                    });
                }
                _ => return fail("expected an operator", offset),
            };
            wants_operand = !matches!(operator, Step::Number(_) | Step::Variable(_));
            match operator {
                Step::Open(_) if depth == MAX_NESTING => {
                    let cause = format!("brackets are nested past the limit of {MAX_NESTING}");
                    return Err(error_at(ErrorCode::Limit, &cause, text, offset));
                }
                Step::Open(_) => depth += 1,
                Step::Add | Step::Subtract | Step::Multiply | Step::Divide => {
                    flush(operator.precedence(), &mut pending)
                }
                _ => {}
            }
            if wants_operand { &mut pending } else { &mut steps }.push((operator, offset));
        }
    }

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
    step: &Step,
    stack: &mut Vec<(A::Value, f64)>,
    work: &Work,
) -> Result<A::Value> {
    let right = match step {
        Step::Number(value) => return Ok(algebra.number(value)),
        Step::Variable(name) => return algebra.variable(*name),
        Step::Negate => return Ok(algebra.neg(&pop(stack)?)),
        _ => pop(stack)?,
    };
    let left = pop(stack)?;
    match step {
        Step::Add => algebra.sub(&left, &algebra.neg(&right), work),
        Step::Subtract => algebra.sub(&left, &right, work),
        Step::Multiply => algebra.mul(&left, &right, work),
        Step::Divide => algebra.mul(&left, &algebra.reciprocal(&right, work)?, work),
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

/// The parts between commas or semicolons that are outside all brackets.
pub(super) fn split_list(text: &str, range: Range<usize>) -> Result<Vec<Range<usize>>> {
    let (mut parts, mut start, mut depth) = (Vec::new(), range.start, 0i64);
    for (offset, byte) in range.clone().zip(text[range.clone()].bytes()) {
        depth += i64::from(b"([{".contains(&byte)) - i64::from(b")]}".contains(&byte));
        if depth == 0 && b",;".contains(&byte) {
            ensure!(
                parts.len() < MAX_DIMENSION,
                Limit,
                "there are more coordinates than the limit of {MAX_DIMENSION}"
            );
            parts.push(std::mem::replace(&mut start, offset + 1)..offset);
        }
    }
    parts.push(start..range.end);
    Ok(parts)
}
