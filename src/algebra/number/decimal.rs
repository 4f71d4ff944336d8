//! Correctly rounded decimal strings.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::algebra::Real;
use crate::context::{Context, Work};
use crate::error::{Result, ensure};
use crate::limits::MAX_DIGITS;

/// `digits`·10^`exponent`.
#[derive(PartialEq)]
struct Decimal {
    digits: Integer,
    exponent: i32,
}

fn power_of_ten(exponent: i32) -> Rational {
    Rational::from(10).pow(exponent)
}

impl Decimal {
    /// The nearest number with `count` significant digits; of two, the even one.
    fn nearest(value: &Rational, count: u32) -> Self {
        let bits = f64::from(value.numer().significant_bits()) - f64::from(value.denom().significant_bits());
        let mut exponent = ((bits - 1.0) * std::f64::consts::LOG10_2).floor() as i32 - count as i32;
        let limit = Integer::from(10).pow(count);
        loop {
            let unit = power_of_ten(exponent);
            let divisor = Integer::from(value.denom() * unit.numer());
            let (mut digits, rest) =
                Integer::from(value.numer() * unit.denom()).div_rem_round(divisor.clone());
            if digits.is_odd() && rest.abs() * 2 == divisor {
                digits -= value.cmp0() as i32;
            }
            if digits.cmp_abs(&limit).is_lt() {
                return Self { digits, exponent };
            }
            exponent += 1;
        }
    }

    fn to_rational(&self) -> Rational {
        power_of_ten(self.exponent) * &self.digits
    }
}

impl std::fmt::Display for Decimal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (sign, digits) = (if self.digits < 0 { "-" } else { "" }, self.digits.as_abs().to_string());
        let whole = digits.len() as i32 + self.exponent;
        match whole {
            _ if self.exponent == 0 => write!(f, "{sign}{digits}"),
            -5..=0 => write!(f, "{sign}0.{}{digits}", "0".repeat(-whole as usize)),
            1.. if self.exponent < 0 => {
                write!(f, "{sign}{}.{}", &digits[..whole as usize], &digits[whole as usize..])
            }
            _ if digits.len() == 1 => write!(f, "{sign}{digits}e{}", whole - 1),
            _ => write!(f, "{sign}{}.{}e{}", &digits[..1], &digits[1..], whole - 1),
        }
    }
}

impl Real {
    /// The number, correctly rounded to `digits` significant digits. Zero is `0`; very large and
    /// very small numbers get an exponent, as in `1.50e-40`.
    pub fn to_decimal(&self, digits: usize, context: &Context) -> Result<String> {
        context.run(|work| self.decimal(digits, work))
    }

    pub(crate) fn decimal(&self, digits: usize, work: &Work) -> Result<String> {
        ensure!(digits > 0, InvalidArgument, "a decimal string needs at least one digit");
        ensure!(digits <= MAX_DIGITS, Limit, "{digits} digits are past the limit of {MAX_DIGITS}");
        if self.sign(work)?.is_eq() {
            return Ok("0".into());
        }
        let needed = (digits as f64 * std::f64::consts::LOG2_10) as i64 + 16;
        let rounded = work.escalate(needed + 16, "rounding to decimal digits", |precision| {
            let ball = self.enclose(precision, work)?;
            if ball.accuracy() < needed {
                return Ok(None);
            }
            let [lo, hi] = ball.ends().map(|end| Decimal::nearest(&end.to_rational(), digits as u32));
            if lo == hi {
                return Ok(Some(lo));
            }
            let tie = (lo.to_rational() + hi.to_rational()) >> 1u32;
            Ok(self.equals(&tie, work)?.then(|| Decimal::nearest(&tie, digits as u32)))
        })?;
        Ok(rounded.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_round_to_nearest_and_ties_to_even() {
        let table = [
            ("2/3", 4, "0.6667"),
            ("-1/8", 2, "-0.12"),
            ("7/20", 1, "0.4"),
            ("1/4", 1, "0.2"),
            ("9996/10", 3, "1.00e3"),
            ("9994/10", 3, "999"),
            ("5/2", 4, "2.500"),
            ("1/3000000000", 1, "3e-10"),
            ("1/3000", 2, "0.00033"),
            ("0", 9, "0"),
        ];
        for (fraction, digits, expected) in table {
            let value = Real::from(fraction.parse::<Rational>().unwrap());
            assert_eq!(value.to_decimal(digits, &Context::new()).unwrap(), expected);
        }
    }
}
