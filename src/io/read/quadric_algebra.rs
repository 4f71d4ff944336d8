//! The values of expressions of degree two or less in x, y and z.

use rug::{Integer, Rational};

use super::evaluation::{Algebra, Size};
use super::tokens::Vocabulary;
use crate::construct::Quadric;
use crate::context::Work;
use crate::error::{Result, ensure, error};

pub(super) const IN_SPACE: Vocabulary =
    Vocabulary { letters: "xyz", hint: "a quadric is a polynomial in x, y and z" };

pub(super) struct Quadrics;

const CONSTANT: usize = 9;

fn constant(quadric: &Quadric) -> Option<&Rational> {
    quadric.0[..CONSTANT].iter().all(|c| *c == 0).then_some(&quadric.0[CONSTANT])
}

fn terms(quadric: &Quadric) -> impl Iterator<Item = (&Rational, [usize; 2])> {
    quadric.0.iter().zip(Quadric::TERMS).filter(|(c, _)| **c != 0)
}

impl Algebra for Quadrics {
    type Value = Quadric;

    fn number(&self, value: &Rational) -> Quadric {
        Quadric(std::array::from_fn(|i| if i == CONSTANT { value.clone() } else { Rational::new() }))
    }

    fn variable(&self, name: char) -> Result<Quadric> {
        Ok(Quadric(
            Quadric::TERMS
                .map(|term| u8::from(IN_SPACE.letters.find(name) == Some(term[0]) && term[1] == 3).into()),
        ))
    }

    fn neg(&self, a: &Quadric) -> Quadric {
        Quadric(a.0.clone().map(|c| -c))
    }

    fn sub(&self, a: &Quadric, b: &Quadric, _: &Work) -> Result<Quadric> {
        Ok(Quadric(std::array::from_fn(|i| (&a.0[i] - &b.0[i]).into())))
    }

    fn mul(&self, a: &Quadric, b: &Quadric, _: &Work) -> Result<Quadric> {
        let mut product = Quadric::default();
        for ((c, first), (d, second)) in terms(a).flat_map(|term| terms(b).map(move |other| (term, other))) {
            let mut factors = [first, second].concat();
            factors.sort_unstable();
            let slot = Quadric::TERMS.iter().position(|term| factors == [term[0], term[1], 3, 3]);
            product.0
                [slot.ok_or_else(|| error!(InvalidInput, "a quadric has no term of degree three"))?] +=
                Rational::from(c * d);
        }
        Ok(product)
    }

    fn reciprocal(&self, a: &Quadric, _: &Work) -> Result<Quadric> {
        let value =
            constant(a).ok_or_else(|| error!(InvalidInput, "a quadric has no variable in a denominator"))?;
        ensure!(*value != 0, InvalidInput, "a denominator is zero");
        Ok(self.number(&value.clone().recip()))
    }

    fn pow(&self, base: &Quadric, exponent: usize, work: &Work) -> Result<Quadric> {
        match (constant(base), u32::try_from(exponent)) {
            (Some(value), Ok(exponent)) => Ok(self.number(&rug::ops::Pow::pow(value.clone(), exponent))),
            _ => (0..exponent).try_fold(self.number(&1.into()), |power, _| self.mul(&power, base, work)),
        }
    }

    fn integer(&self, a: &Quadric) -> Option<Integer> {
        constant(a).filter(|value| value.is_integer()).map(|value| value.numer().clone())
    }

    fn size(&self, a: &Quadric) -> Size {
        let bits = a.0.iter().map(|c| c.numer().significant_bits().max(c.denom().significant_bits())).max();
        Size { degree: usize::from(constant(a).is_none()), bits: bits.unwrap_or(0).into(), terms: 20 }
    }

    fn height(&self, a: &Quadric) -> f64 {
        self.size(a).bits.saturating_sub(1) as f64
    }
}
