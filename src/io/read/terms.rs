//! Polynomials in t with coefficients of one word. Most of any expression is such, and the parser
//! computes it at once. Each operation declines what does not fit, and leaves its operand unchanged.

use crate::arith::Poly;

/// Keeps a sum within the memory that its tokens are charged with.
const MAX_POWER: usize = 48;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum SparseTerms {
    /// A coefficient and a power.
    One(i64, usize),
    /// The constant coefficient first.
    Many(Vec<i64>),
}

impl SparseTerms {
    pub fn to_poly(&self) -> Poly {
        match self {
            &Self::One(coefficient, power) => {
                Poly::new(std::iter::repeat_n(0, power).chain([coefficient]).map(Into::into))
            }
            Self::Many(coefficients) => Poly::from_i64(coefficients),
        }
    }

    pub fn negate(&mut self) -> Option<()> {
        self.multiply(&Self::One(-1, 0))
    }

    /// Adds `sign` times `other`.
    pub fn add(&mut self, other: &Self, sign: i64) -> Option<()> {
        let &Self::One(added, power) = other else { return None };
        let added = added.checked_mul(sign)?;
        if let Self::One(coefficient, own) = *self {
            let mut coefficients = Vec::with_capacity(own.max(15) + 1);
            coefficients.resize(own, 0);
            coefficients.push(coefficient);
            *self = Self::Many(coefficients);
        }
        let Self::Many(coefficients) = self else { return None };
        coefficients.resize(coefficients.len().max(power + 1), 0);
        coefficients[power] = coefficients[power].checked_add(added)?;
        Some(())
    }

    pub fn multiply(&mut self, other: &Self) -> Option<()> {
        let (&Self::One(a, i), &Self::One(b, j)) = (&*self, other) else { return None };
        *self = Self::One(a.checked_mul(b)?, Some(i + j).filter(|&power| power <= MAX_POWER)?);
        Some(())
    }

    pub fn raise(&mut self, exponent: &Self) -> Option<()> {
        let (&Self::One(base, power), &Self::One(count, 0)) = (&*self, exponent) else { return None };
        let count = u8::try_from(count).ok()?;
        let power = Some(power * usize::from(count)).filter(|&power| power <= MAX_POWER)?;
        *self = Self::One(base.checked_pow(count.into())?, power);
        Some(())
    }
}
