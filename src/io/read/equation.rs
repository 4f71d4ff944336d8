//! Polynomial equations in x, y and z.

use std::ops::Range;
use std::sync::Arc;

use rug::{Integer, Rational};

use super::evaluation::{Algebra, Size, largest_logarithm};
use super::expression::{Expression, is_decimal_comma, split_list};
use super::tokens::Vocabulary;
use crate::algebra::polynomial::trivariate::{content, power, product};
use crate::arith::{Int, Trivariate};
use crate::context::Work;
use crate::curve::check_bits;
use crate::error::{Result, ensure};
use crate::implicit::check_equation_count;

const UNKNOWNS: Vocabulary = Vocabulary { letters: "xyz", hint: "an equation is a polynomial in x, y and z" };

/// One expression that is zero, or two that are equal.
#[derive(Clone, Debug)]
pub(super) struct Equation(Expression, Option<Expression>);

/// Whether typed text looks like equations, and not like coordinates in t.
pub(super) fn looks_implicit(text: &str) -> bool {
    let words = || text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let has_unknown = words().any(|word| word.chars().all(|letter| UNKNOWNS.letters.contains(letter)));
    (has_unknown || text.contains('=')) && !words().any(|word| word == "t")
}

impl Equation {
    pub fn parse(text: &str, work: &Work) -> Result<Self> {
        Self::parse_part(&text.into(), 0..text.len(), work)
    }

    /// Equations separated by commas or semicolons.
    pub fn parse_list(text: &str, work: &Work) -> Result<Vec<Self>> {
        let (shared, parts) = (text.into(), split_list(text, 0..text.len())?);
        check_equation_count(parts.len())?;
        parts.into_iter().map(|part| Self::parse_part(&shared, part, work)).collect()
    }

    fn parse_part(text: &Arc<str>, range: Range<usize>, work: &Work) -> Result<Self> {
        let side = |range| Expression::parse_part(text, range, UNKNOWNS, work);
        let Some((left, right)) = text[range.clone()].split_once('=') else {
            return Ok(Self(side(range)?, None));
        };
        let right = right.strip_prefix('=').unwrap_or(right);
        Ok(Self(
            side(range.start..range.start + left.len())?,
            Some(side(range.end - right.len()..range.end)?),
        ))
    }

    /// Whether the text that it is a part of may have one.
    pub fn has_decimal_comma(&self) -> bool {
        (0..self.0.text.len()).any(|offset| is_decimal_comma(&self.0.text, offset))
    }

    /// A polynomial with the same zeros.
    pub fn evaluate(&self, work: &Work) -> Result<Trivariate> {
        let mut value = self.0.evaluate_in(&Polynomials, work)?;
        if let Some(right) = &self.1 {
            value = Polynomials.sub(&value, &right.evaluate_in(&Polynomials, work)?, work)?;
        }
        check_bits(value.0.bits())?;
        Ok(value.0)
    }
}

/// A polynomial over a positive integer, in lowest terms.
struct Scaled(Trivariate, Int);

impl Scaled {
    fn new(poly: Trivariate, denominator: Int, work: &Work) -> Result<Self> {
        let common = content([&denominator].into_iter().chain(poly.coefficients()), work)?;
        Ok(if common.is_one() {
            Self(poly, denominator)
        } else {
            Self(poly.exact_div(&common), denominator.exact_div(&common))
        })
    }
}

struct Polynomials;

impl Algebra for Polynomials {
    type Value = Scaled;

    fn number(&self, value: &Rational) -> Scaled {
        Scaled(Trivariate::constant(&value.numer().into()), value.denom().into())
    }

    fn variable(&self, name: char) -> Result<Scaled> {
        Ok(Scaled(Trivariate::variable(UNKNOWNS.letters.find(name).unwrap_or(0)), Int::from(1)))
    }

    fn neg(&self, a: &Scaled) -> Scaled {
        Scaled(-&a.0, a.1.clone())
    }

    fn sub(&self, a: &Scaled, b: &Scaled, work: &Work) -> Result<Scaled> {
        if a.1 == b.1 {
            return Scaled::new(&a.0 - &b.0, a.1.clone(), work);
        }
        let common = a.1.lcm(&b.1);
        let over = |own: &Scaled| product(&own.0, &Trivariate::constant(&common.exact_div(&own.1)), work);
        Scaled::new(&over(a)? - &over(b)?, common.clone(), work)
    }

    fn mul(&self, a: &Scaled, b: &Scaled, work: &Work) -> Result<Scaled> {
        Scaled::new(product(&a.0, &b.0, work)?, &a.1 * &b.1, work)
    }

    fn reciprocal(&self, a: &Scaled, _: &Work) -> Result<Scaled> {
        ensure!(!a.0.is_zero(), InvalidInput, "a denominator is zero");
        ensure!(
            a.0.degree() == 0,
            InvalidInput,
            "an equation is a polynomial, so it can divide only by numbers"
        );
        Ok(self.number(&Rational::from((a.1.to_rug(), a.0.coefficients()[0].to_rug()))))
    }

    fn pow(&self, base: &Scaled, exponent: usize, work: &Work) -> Result<Scaled> {
        let denominator = rug::ops::Pow::pow(base.1.to_rug(), exponent as u32);
        Ok(Scaled(power(&base.0, exponent, work)?, Int::from(&denominator)))
    }

    fn integer(&self, a: &Scaled) -> Option<Integer> {
        (a.0.degree() == 0 && a.1.is_one())
            .then(|| a.0.coefficients().first().map_or(Integer::new(), Int::to_rug))
    }

    fn size(&self, a: &Scaled) -> Size {
        Size { degree: a.0.degree(), bits: a.0.bits().max(a.1.bits()), terms: a.0.coefficients().len() }
    }

    fn height(&self, a: &Scaled) -> f64 {
        largest_logarithm(a.0.coefficients().iter().chain([&a.1]))
    }
}
