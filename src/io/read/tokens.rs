//! The words of an expression, as people type and paste them.

use rug::Rational;

use super::number::{is_minus, leading_decimal};
use crate::error::{Error, ErrorCode, Result};

/// The variables that an expression may use.
#[derive(Clone, Copy, Debug)]
pub(super) struct Vocabulary {
    /// One ASCII letter for each. Where there are several, `xy` is a product.
    pub letters: &'static str,
    /// What to say after an unknown name.
    pub hint: &'static str,
}

impl Vocabulary {
    pub const PARAMETER: Self = Self { letters: "t", hint: "a coordinate is a quotient of polynomials in t" };

    fn spells(&self, word: &str) -> bool {
        (word.len() == 1 || (word.len() > 1 && self.letters.len() > 1))
            && word.chars().all(|letter| self.letters.contains(letter))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Lexeme {
    Number(Box<Rational>),
    Integer(i64),
    Variable(char),
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    End,
}

/// An error that quotes the text and points at a byte offset in it.
pub(super) fn error_at(code: ErrorCode, cause: &str, text: &str, offset: usize) -> Error {
    let tidy = |c: char| if c.is_whitespace() || c.is_control() { ' ' } else { c };
    let mut before: Vec<char> = text[..offset].chars().rev().take(40).map(tidy).collect();
    before.reverse();
    let line: String = before.iter().copied().chain(text[offset..].chars().take(25).map(tidy)).collect();
    let (column, indent) = (text[..offset].chars().count() + 1, before.len());
    Error::new(code, format!("{cause}, at character {column}\n  {}\n  {:indent$}^", line.trim_end(), ""))
}

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub(super) struct Tokens<'a> {
    text: &'a str,
    position: usize,
    end: usize,
    vocabulary: Vocabulary,
    /// The exponent that follows the power sign which a superscript implies.
    superscript: Option<Lexeme>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, range: std::ops::Range<usize>, vocabulary: Vocabulary) -> Self {
        Self { text, position: range.start, end: range.end, vocabulary, superscript: None }
    }

    /// The next token and its offset.
    pub fn next(&mut self) -> Result<(Lexeme, usize)> {
        if let Some(exponent) = self.superscript.take() {
            return Ok((exponent, self.position));
        }
        let rest = self.text[self.position..self.end]
            .trim_start_matches(|c: char| c.is_whitespace() || c == '\u{200b}');
        let offset = self.end - rest.len();
        let located = |error: Error| error_at(error.code(), error.message(), self.text, offset);
        let (token, rest) = self.read(rest).map_err(located)?;
        self.position = self.end - rest.len();
        Ok((token, offset))
    }

    fn read(&mut self, text: &'a str) -> Result<(Lexeme, &'a str)> {
        let Some(first) = text.chars().next() else { return Ok((Lexeme::End, text)) };
        let (digits, rest) = text.split_at(text.bytes().take(18).take_while(u8::is_ascii_digit).count());
        if !digits.is_empty()
            && !rest.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '.' | 'e' | 'E'))
        {
            let value = digits.bytes().fold(0, |sum, digit| 10 * sum + i64::from(digit - b'0'));
            return Ok((Lexeme::Integer(value), rest));
        }
        if let Some((value, rest)) = leading_decimal(text)? {
            return Ok((Lexeme::Number(value.into()), rest));
        }
        if let Some(rest) = text.strip_prefix("**") {
            return Ok((Lexeme::Power, rest));
        }
        let raised = text.strip_prefix('⁻').unwrap_or(text);
        let rest = raised.trim_start_matches(SUPERSCRIPTS);
        if rest.len() < raised.len() {
            let digits = raised.chars().map_while(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c));
            let size = digits.fold(0i64, |sum, digit| sum.saturating_mul(10).saturating_add(digit as i64));
            self.superscript = Some(Lexeme::Integer(if first == '⁻' { -size } else { size }));
            return Ok((Lexeme::Power, rest));
        }
        // Looking no further keeps a long product of letters linear.
        let letters = text.chars().take(256).take_while(|&c| c.is_alphabetic() || c == '_');
        let word = &text[..letters.map(char::len_utf8).sum()];
        let token = match first {
            _ if self.vocabulary.spells(word) => Lexeme::Variable(first),
            _ if !word.is_empty() => {
                let name = super::number::excerpt(word);
                let cause = format!("unknown name {name}: {}", self.vocabulary.hint);
                return Err(Error::new(ErrorCode::Parse, cause));
            }
            '+' => Lexeme::Plus,
            _ if is_minus(first) => Lexeme::Minus,
            '*' | '×' | '·' | '⋅' | '∗' => Lexeme::Times,
            '/' | '÷' | '∕' => Lexeme::Divide,
            '^' => Lexeme::Power,
            '(' => Lexeme::Open(')'),
            '[' => Lexeme::Open(']'),
            '{' => Lexeme::Open('}'),
            ')' | ']' | '}' => Lexeme::Close(first),
            _ => return Err(Error::new(ErrorCode::Parse, format!("unexpected character {first:?}"))),
        };
        Ok((token, &text[first.len_utf8()..]))
    }
}
