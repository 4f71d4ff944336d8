//! Rational expressions in t. Nothing here recurses, so no input can exhaust the host's stack.

use std::ops::Range;

use rug::Rational;

use super::tokens::{Token, Tokens, error_at};
use crate::algebra::Fraction;
use crate::context::Work;
use crate::curve::{check_bits, check_degree};
use crate::error::{Error, ErrorCode, Result, ensure, error};
use crate::limits::{MAX_DIMENSION, MAX_NESTING};

#[derive(Clone, Debug, PartialEq)]
enum Step {
    Number(Box<Rational>),
    Parameter,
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
        Self::parse_part(&text.into(), 0..text.len(), work)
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
                work,
            )
        };
        parts.into_iter().enumerate().map(unlabelled).collect()
    }

    /// Dijkstra's shunting yard.
    fn parse_part(text: &std::sync::Arc<str>, range: Range<usize>, work: &Work) -> Result<Self> {
        let fail = |cause: &str, offset| Err(error_at(ErrorCode::Parse, cause, text, offset));
        let mut tokens = Tokens::new(text, range);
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
            if !wants_operand && matches!(token, Token::Parameter | Token::Open(_)) {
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
                (Token::Parameter, true) => Step::Parameter,
                (Token::Open(closer), true) => Step::Open(closer),
                (Token::Minus, true) => Step::Negate,
                (Token::Plus, true) => continue,
                (_, true) => return fail("expected a number, t or an opening bracket", offset),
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
            wants_operand = !matches!(operator, Step::Number(_) | Step::Parameter);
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

    pub fn evaluate(&self, work: &Work) -> Result<Fraction> {
        // Each value comes with the bytes that the stack holds up to it.
        let mut stack: Vec<(Fraction, f64)> = Vec::new();
        for (step, offset) in &self.steps {
            work.check()?;
            let located = |error: Error| match error.code() {
                ErrorCode::Timeout | ErrorCode::Cancelled => error,
                code => error_at(code, error.message(), &self.text, *offset),
            };
            let value = apply(step, &mut stack, work).map_err(located)?;
            let bytes = stack.last().map_or(0.0, |(_, bytes)| *bytes)
                + (2 * value.degree() + 2) as f64 * (value.bits() / 8 + 64) as f64;
            check_degree(value.degree())
                .and(check_bits(value.bits()))
                .and(work.afford(bytes, "an expression"))
                .map_err(located)?;
            stack.push((value, bytes));
        }
        pop(&mut stack)
    }
}

fn pop(stack: &mut Vec<(Fraction, f64)>) -> Result<Fraction> {
    stack.pop().map(|(value, _)| value).ok_or_else(|| error!(Internal, "an operator has no operand"))
}

fn apply(step: &Step, stack: &mut Vec<(Fraction, f64)>, work: &Work) -> Result<Fraction> {
    let right = match step {
        Step::Number(value) => return Ok(Fraction::from(&**value)),
        Step::Parameter => return Ok(Fraction::identity()),
        Step::Negate => return Ok(pop(stack)?.neg()),
        _ => pop(stack)?,
    };
    let left = pop(stack)?;
    match step {
        Step::Add => left.sub(&right.neg(), work),
        Step::Subtract => left.sub(&right, work),
        Step::Multiply => left.mul(&right, work),
        Step::Divide => left.mul(&right.reciprocal()?, work),
        _ => power(left, &right, work),
    }
}

/// Checks the size of the result before anything is spent on it.
fn power(base: Fraction, exponent: &Fraction, work: &Work) -> Result<Fraction> {
    ensure!(
        exponent.is_constant() && exponent.denominator().is_one(),
        Parse,
        "an exponent must be an integer"
    );
    let exponent = exponent.numerator().leading().to_rug();
    let base = if exponent < 0 { base.reciprocal()? } else { base };
    let mut count = exponent.as_abs().to_usize().unwrap_or(usize::MAX);
    if base.is_constant() && base.bits() <= 1 && count > 2 {
        count = 2 - usize::from(exponent.is_odd());
    }
    check_degree(base.degree().saturating_mul(count))?;
    let coefficients =
        [base.numerator(), base.denominator()].into_iter().flat_map(|poly| poly.coefficients());
    let largest = coefficients
        .map(|c| c.split())
        .map(|(mantissa, bits)| bits as f64 + mantissa.abs().log2())
        .fold(0.0, f64::max);
    check_bits((largest * count as f64) as u64)?;
    base.pow(count, work)
}

/// The parts between commas or semicolons that are outside all brackets.
fn split_list(text: &str, range: Range<usize>) -> Result<Vec<Range<usize>>> {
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
