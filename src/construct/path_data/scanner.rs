//! The letters, numbers and flags of path data.

use rug::Integer;

use super::decimal::Decimal;
use crate::error::{Error, Result, ensure, error};
use crate::limits::MAX_DIGITS;

/// So many decimal digits fit 64 bits.
const WORD_DIGITS: usize = 19;

/// So many fit 127 bits.
const SHORT_DIGITS: usize = 38;

pub(super) struct Scanner<'a> {
    text: &'a str,
    /// All before it is ASCII, so it counts characters too.
    position: usize,
    /// Whether the last thing read was a number, which a comma may follow.
    is_after_number: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0, is_after_number: false }
    }

    /// From 1.
    pub fn column(&self) -> usize {
        self.position + 1
    }

    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.position).copied()
    }

    fn take_while(&mut self, is_taken: impl Fn(&u8) -> bool) -> &'a [u8] {
        let rest = &self.text.as_bytes()[self.position..];
        let length = rest.iter().take_while(|byte| is_taken(byte)).count();
        self.position += length;
        &rest[..length]
    }

    fn take(&mut self, byte: u8) -> bool {
        let is_next = self.byte() == Some(byte);
        self.position += usize::from(is_next);
        is_next
    }

    /// The first byte after any separator.
    pub fn peek(&mut self) -> Option<u8> {
        self.take_while(u8::is_ascii_whitespace);
        if std::mem::take(&mut self.is_after_number) && self.take(b',') {
            self.take_while(u8::is_ascii_whitespace);
        }
        self.byte()
    }

    pub fn expected(&self, what: &str) -> Error {
        let found: String = self.text[self.position..].chars().take(20).collect();
        match found.is_empty() {
            true => error!(Parse, "the path data ends where {what} should follow"),
            false => error!(
                Parse,
                "expected {what} at character {} of the path data, not {found:?}",
                self.column()
            ),
        }
    }

    /// The next letter, if it is one of these in either case.
    pub fn letter(&mut self, capitals: &[u8]) -> Option<u8> {
        self.peek().filter(|&byte| capitals.contains(&byte.to_ascii_uppercase()) && self.take(byte))
    }

    /// One digit, which needs no separator after it.
    pub fn flag(&mut self) -> Result<bool> {
        let digit = self.letter(b"01").ok_or_else(|| self.expected("a flag, 0 or 1,"))?;
        self.is_after_number = true;
        Ok(digit == b'1')
    }

    /// Whether a minus is next.
    fn sign(&mut self) -> bool {
        !self.take(b'+') && self.take(b'-')
    }

    pub fn number(&mut self) -> Result<Decimal> {
        self.peek();
        let (start, is_negative) = (self.position, self.sign());
        let whole = self.take_while(u8::is_ascii_digit);
        let fraction = if self.take(b'.') { self.take_while(u8::is_ascii_digit) } else { &[] };
        let count = whole.len() + fraction.len();
        let exponent = if self.take(b'e') || self.take(b'E') { self.exponent() } else { Some(0) };
        let Some(exponent) = exponent.filter(|_| count > 0) else {
            self.position = start;
            return Err(self.expected("a number"));
        };
        let exponent = exponent - fraction.len() as i64;
        ensure!(
            (count as i64 + exponent.max(0)).max(-exponent) <= MAX_DIGITS as i64,
            Limit,
            "the number at character {} of the path data has more than the limit of {MAX_DIGITS} digits",
            start + 1
        );
        self.is_after_number = true;
        let digits = whole.iter().chain(fraction).map(|digit| digit - b'0');
        let size = if count <= WORD_DIGITS {
            digits.fold(0, |sum, digit| 10 * sum + u64::from(digit)).into()
        } else if count <= SHORT_DIGITS {
            digits.fold(0, |sum, digit| 10 * sum + i128::from(digit))
        } else {
            let size = Integer::parse([whole, fraction].concat()).map(Integer::from).unwrap_or_default();
            return Ok(Decimal::Long(Box::new(if is_negative { -size } else { size }), exponent as i32));
        };
        Ok(Decimal::Short(if is_negative { -size } else { size }, exponent as i32))
    }

    fn exponent(&mut self) -> Option<i64> {
        let (is_negative, digits) = (self.sign(), self.take_while(u8::is_ascii_digit));
        let size = digits.iter().fold(0, |sum, digit| (10 * sum + i64::from(digit - b'0')).min(1 << 40));
        (!digits.is_empty()).then_some(if is_negative { -size } else { size })
    }
}
