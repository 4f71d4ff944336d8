//! Exact decimals, which nearly always fit a machine word.

use rug::ops::Pow;
use rug::{Integer, Rational};

/// The powers of ten that are doubles.
const POWERS: [f64; 23] = {
    let (mut powers, mut i) = ([1.0; 23], 1);
    while i < powers.len() {
        powers[i] = 10.0 * powers[i - 1];
        i += 1;
    }
    powers
};

/// Digits times a power of ten.
#[derive(Clone, Debug)]
pub(super) enum Decimal {
    Short(i128, i32),
    Long(Box<Integer>, i32),
}

impl Decimal {
    pub const ZERO: Self = Self::Short(0, 0);

    fn parts(&self) -> (Integer, i32) {
        match self {
            Self::Short(digits, exponent) => ((*digits).into(), *exponent),
            Self::Long(digits, exponent) => (Integer::clone(digits), *exponent),
        }
    }

    pub fn add(&self, other: &Self) -> Self {
        if let (&Self::Short(a, i), &Self::Short(b, j)) = (self, other) {
            let exponent = i.min(j);
            let aligned = |digits: i128, own: i32| match own.abs_diff(exponent) {
                0 => Some(digits),
                shift => digits.checked_mul(10i128.checked_pow(shift)?),
            };
            if let Some(sum) = aligned(a, i).zip(aligned(b, j)).and_then(|(a, b)| a.checked_add(b)) {
                return Self::Short(sum, exponent);
            }
        }
        let ((a, i), (b, j)) = (self.parts(), other.parts());
        let aligned = |digits: Integer, own: i32| digits * Integer::from(10).pow(own.abs_diff(i.min(j)));
        Self::Long(Box::new(aligned(a, i) + aligned(b, j)), i.min(j))
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&match *other {
            Self::Short(digits, exponent) if digits != i128::MIN => Self::Short(-digits, exponent),
            _ => Self::Long(Box::new(-other.parts().0), other.parts().1),
        })
    }

    /// The nearest double, which is infinite beyond their range.
    pub fn to_f64(&self) -> f64 {
        let text = match *self {
            // One operation on two exact doubles rounds once.
            Self::Short(digits, exponent @ -22..=22) if digits.unsigned_abs() <= 1 << 53 => {
                let (digits, power) = (digits as i64 as f64, POWERS[exponent.unsigned_abs() as usize]);
                return if exponent < 0 { digits / power } else { digits * power };
            }
            Self::Short(digits, exponent) => format!("{digits}e{exponent}"),
            Self::Long(ref digits, exponent) => format!("{digits}e{exponent}"),
        };
        text.parse().unwrap_or(f64::NAN)
    }

    pub fn to_rational(&self) -> Rational {
        let (digits, exponent) = self.parts();
        Rational::from(10).pow(exponent) * digits
    }
}
