//! Exact numbers from text.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::error::{Result, ensure, error};
use crate::limits::MAX_DIGITS;

pub(crate) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '\u{2212}' | '\u{2013}' | '\u{2010}' | '\u{2011}' | '\u{ff0d}')
}

/// Splits off a leading sign, and says whether it is a minus.
fn signed(text: &str) -> (bool, &str) {
    match text.strip_prefix(is_minus) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The unsigned decimal at the start of `text`, such as `12`, `.5` or `1e-40`, and the rest.
pub(crate) fn leading_decimal(text: &str) -> Result<Option<(Rational, &str)>> {
    let (whole, rest) = digits(text);
    let (fraction, mut rest) = rest.strip_prefix('.').map_or(("", rest), digits);
    let count = whole.len() + fraction.len();
    if count == 0 {
        return Ok(None);
    }
    let mut exponent = 0;
    if let Some((negative, (given, after))) =
        rest.strip_prefix(['e', 'E']).map(signed).map(|(sign, rest)| (sign, digits(rest)))
        && !given.is_empty()
    {
        exponent =
            given.parse::<i32>().map_or(i64::from(i32::MAX), i64::from) * if negative { -1 } else { 1 };
        rest = after;
    }
    exponent -= fraction.len() as i64;
    let length = (count as i64 + exponent.max(0)).max(-exponent);
    ensure!(length <= MAX_DIGITS as i64, Limit, "a number has more than the limit of {MAX_DIGITS} digits");
    let word =
        || whole.bytes().chain(fraction.bytes()).fold(0, |sum, digit| 10 * sum + u64::from(digit - b'0'));
    let mantissa: Integer =
        if count <= 19 { word().into() } else { [whole, fraction].concat().parse().unwrap_or_default() };
    Ok(Some((
        if exponent == 0 { mantissa.into() } else { Rational::from(10).pow(exponent as i32) * mantissa },
        rest,
    )))
}

/// At most the start of a text, for a message.
pub(crate) fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    if start.len() < text.len() { format!("{start:?}…") } else { format!("{start:?}") }
}

fn is_infinity(word: &str) -> bool {
    ["inf", "infinity", "∞"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// The exact value of an integer, a decimal or a quotient of two, such as `-3`, `0.1`, `1e-40` or `1/3`.
pub fn parse_rational(text: &str) -> Result<Rational> {
    let part = |part: &str| {
        let (negative, rest) = signed(part.trim());
        let is_special = is_infinity(rest) || rest.eq_ignore_ascii_case("nan");
        ensure!(!is_special, InvalidInput, "{} is not a finite number", excerpt(text));
        match leading_decimal(rest.trim_start())? {
            Some((value, "")) => Ok(if negative { -value } else { value }),
            _ => Err(error!(Parse, "{} is not a number such as 3, -0.25, 1e-40 or 1/3", excerpt(text))),
        }
    };
    let Some((top, bottom)) = text.split_once('/') else { return part(text) };
    let (top, bottom) = (part(top)?, part(bottom)?);
    ensure!(bottom != 0, InvalidInput, "{} has a zero denominator", excerpt(text));
    Ok(top / bottom)
}

/// The lower (0) or the upper (1) end of an interval; `None` if it is infinite.
pub(crate) fn parse_domain_end(text: &str, side: usize) -> Result<Option<Rational>> {
    let (negative, rest) = signed(text.trim());
    if !is_infinity(rest) {
        return parse_rational(text).map(Some);
    }
    ensure!(
        negative == (side == 0),
        InvalidInput,
        "an interval cannot {} at {}",
        ["start", "end"][side],
        text.trim()
    );
    Ok(None)
}
