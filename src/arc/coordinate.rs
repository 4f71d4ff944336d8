//! A coordinate as a function of the parameter, with or without a square root in it.

use crate::algebra::{Extended, Fraction, Function, Real, Surd};
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;

#[derive(Clone)]
pub(super) enum Coordinate {
    Rational(Fraction),
    Radical(Surd),
}

macro_rules! either {
    ($coordinate:expr, $function:ident => $call:expr) => {
        match $coordinate {
            Self::Rational($function) => $call,
            Self::Radical($function) => $call,
        }
    };
}

impl Coordinate {
    /// The value or the limit; `None` where it is infinite.
    pub fn value(&self, at: &Extended, work: &Work) -> Result<Option<Real>> {
        either!(self, function => function.value(at, work))
    }
}

impl Function for Coordinate {
    fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        either!(self, function => function.enclose(at, precision, work))
    }

    fn image(&self, at: &Real, work: &Work) -> Result<Real> {
        either!(self, function => function.image(at, work))
    }

    fn fibres(&self, minimal: &Poly, work: &Work) -> Result<Poly> {
        either!(self, function => function.fibres(minimal, work))
    }

    fn rational_inverse(&self) -> Option<Fraction> {
        either!(self, function => function.rational_inverse())
    }
}
