//! The syntax of arithmetic expressions. Nothing here recurses, so no input can exhaust the host's stack.

use std::ops::Range;

use rug::Rational;

use super::terms::SparseTerms;
use super::tokens::{Lexeme, Tokens, Vocabulary, error_at};
use crate::context::Work;
use crate::error::{ErrorCode, Result, ensure};
use crate::limits::{MAX_DIMENSION, MAX_NESTING};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Instruction {
    Number(Box<Rational>),
    Terms(SparseTerms),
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

impl Instruction {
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

/// Appends an operator, or applies it to the last steps.
fn push_operator(steps: &mut Vec<(Instruction, usize)>, (operator, offset): (Instruction, usize)) {
    let applied = match (&operator, &mut steps[..]) {
        (Instruction::Negate, [.., (Instruction::Terms(only), _)]) => only.negate(),
        (_, [.., (Instruction::Terms(left), _), (Instruction::Terms(right), _)]) => match operator {
            Instruction::Add => left.add(right, 1),
            Instruction::Subtract => left.add(right, -1),
            Instruction::Multiply => left.multiply(right),
            Instruction::Power => left.raise(right),
            _ => None,
        },
        _ => None,
    };
    match applied {
        None => steps.push((operator, offset)),
        Some(()) if operator == Instruction::Negate => {}
        Some(()) => drop(steps.pop()),
    }
}

/// Steps in postfix order, each with its offset in the text.
#[derive(Clone, Debug)]
pub(super) struct Expression {
    pub text: std::sync::Arc<str>,
    pub steps: Vec<(Instruction, usize)>,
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
            let is_misplaced = |label: &str| {
                ["x", "y", "z"].iter().position(|name| *name == label.trim()).is_some_and(|own| own != axis)
            };
            if label.is_some_and(is_misplaced) {
                return Err(error_at(
                    ErrorCode::Parse,
                    "coordinates come in the order x, y, z",
                    text,
                    part.start,
                ));
            }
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
        let (mut steps, mut pending) = (Vec::new(), Vec::<(Instruction, usize)>::new());
        let (mut wants_operand, mut depth, mut bytes) = (true, 0, 0.0);
        loop {
            let (token, offset) = tokens.next()?;
            bytes += 64.0
                + if let Lexeme::Number(value) = &token {
                    f64::from(value.numer().significant_bits() + value.denom().significant_bits()) / 8.0
                } else {
                    0.0
                };
            work.afford(bytes, "an expression").and_then(|()| work.check())?;
            let mut flush = |precedence: u8, pending: &mut Vec<(Instruction, usize)>| {
                while let Some(operator) = pending.pop_if(|(step, _)| step.precedence() >= precedence) {
                    push_operator(&mut steps, operator);
                }
            };
            if !wants_operand && matches!(token, Lexeme::Variable(_) | Lexeme::Open(_)) {
                if pending
                    .iter()
                    .rfind(|(step, _)| step.precedence() <= 2)
                    .is_some_and(|(step, _)| *step == Instruction::Divide)
                {
                    return fail("a product right after a division is ambiguous; add brackets or *", offset);
                }
                flush(2, &mut pending);
                pending.push((Instruction::Multiply, offset));
                wants_operand = true;
            }
            let operator = match (token, wants_operand) {
                (Lexeme::Number(value), true) => Instruction::Number(value),
                (Lexeme::Integer(value), true) => Instruction::Terms(SparseTerms::One(value, 0)),
                (Lexeme::Variable('t'), true) => Instruction::Terms(SparseTerms::One(1, 1)),
                (Lexeme::Variable(name), true) => Instruction::Variable(name),
                (Lexeme::Open(closer), true) => Instruction::Open(closer),
                (Lexeme::Minus, true) => Instruction::Negate,
                (Lexeme::Plus, true) => continue,
                (_, true) => {
                    let names: String = vocabulary.letters.chars().map(|name| format!(", {name}")).collect();
                    return fail(&format!("expected a number{names} or an opening bracket"), offset);
                }
                (Lexeme::Plus, _) => Instruction::Add,
                (Lexeme::Minus, _) => Instruction::Subtract,
                (Lexeme::Times, _) => Instruction::Multiply,
                (Lexeme::Divide, _) => Instruction::Divide,
                (Lexeme::Power, _) => Instruction::Power,
                (Lexeme::Close(closer), _) => {
                    flush(1, &mut pending);
                    if pending.pop().is_none_or(|(step, _)| step != Instruction::Open(closer)) {
                        return fail("this bracket closes nothing", offset);
                    }
                    depth -= 1;
                    continue;
                }
                (Lexeme::End, _) => {
                    flush(1, &mut pending);
                    return pending.last().map_or(Ok(Self { text: text.clone(), steps }), |(_, at)| {
                        fail("this bracket is never closed", *at)
                    });
                }
                _ => return fail("expected an operator", offset),
            };
            wants_operand = !matches!(
                operator,
                Instruction::Number(_) | Instruction::Terms(_) | Instruction::Variable(_)
            );
            match operator {
                Instruction::Open(_) if depth == MAX_NESTING => {
                    let cause = format!("brackets are nested past the limit of {MAX_NESTING}");
                    return Err(error_at(ErrorCode::Limit, &cause, text, offset));
                }
                Instruction::Open(_) => depth += 1,
                Instruction::Add | Instruction::Subtract | Instruction::Multiply | Instruction::Divide => {
                    flush(operator.precedence(), &mut pending)
                }
                _ => {}
            }
            if wants_operand { &mut pending } else { &mut steps }.push((operator, offset));
        }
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
    let has_semicolon = parts[1..].iter().any(|part| text[..part.start].ends_with(';'));
    match parts[1..].iter().map(|part| part.start - 1).find(|&at| has_semicolon && is_decimal_comma(text, at))
    {
        Some(at) => Err(error_at(ErrorCode::Parse, "a decimal takes a point, not a comma", text, at)),
        None => Ok(parts),
    }
}

/// Whether a comma stands right between two digits there.
pub(super) fn is_decimal_comma(text: &str, offset: usize) -> bool {
    matches!(text.as_bytes()[offset.saturating_sub(1)..], [b'0'..=b'9', b',', b'0'..=b'9', ..])
}
