//! The values that a parameter can take.

use super::{Complex, Extended, Fraction, Real};
use crate::context::Work;
use crate::error::Result;

/// The parameter of a point. The parameter line closes up to a circle, so infinity has no sign.
#[derive(Clone, Debug)]
pub enum Value {
    /// A real number.
    Real(Real),
    /// The limit t → ±∞.
    Infinity,
    /// A number that is not real.
    Complex(Complex),
}

impl Value {
    /// The number, if it is real and finite.
    pub fn real(&self) -> Option<&Real> {
        match self {
            Self::Real(value) => Some(value),
            _ => None,
        }
    }

    /// A real or infinite value, where infinity counts as +∞.
    pub(crate) fn to_extended(&self) -> Extended {
        self.real().cloned().map_or(Extended::PositiveInfinity, Extended::from)
    }

    /// The places on the extended line that stand for this value.
    pub(crate) fn ends(&self) -> impl Iterator<Item = Extended> + use<> {
        let ends = match self {
            Self::Real(value) => [Some(value.clone().into()), None],
            Self::Infinity => [Some(Extended::NegativeInfinity), Some(Extended::PositiveInfinity)],
            Self::Complex(_) => [None, None],
        };
        ends.into_iter().flatten()
    }
}

impl Extended {
    pub(crate) fn to_value(&self) -> Value {
        self.finite().cloned().map_or(Value::Infinity, Value::Real)
    }
}

impl Fraction {
    /// The function as a map of the parameter circle to itself.
    pub fn on_circle(&self, argument: &Value, work: &Work) -> Result<Value> {
        Ok(self.value(&argument.to_extended(), work)?.map_or(Value::Infinity, Value::Real))
    }
}
