//! Sums, products and quotients of algebraic numbers.

use rug::Rational;

use crate::algebra::{Bivariate, Definition, Factors, Fraction, Real, resultant};
use crate::arith::{Ball, Int, Poly};
use crate::context::Work;
use crate::error::Result;

#[derive(Clone, Copy)]
enum Operation {
    Sum,
    Product,
}

struct Combination(Operation, [Real; 2]);

impl Definition for Combination {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        let Self(operation, [a, b]) = self;
        let (a, b) = (a.enclose(precision, work)?, b.enclose(precision, work)?);
        Ok(match operation {
            Operation::Sum => a.add(&b, precision + 16),
            Operation::Product => a.mul(&b, precision + 16),
        })
    }

    /// With y for the first operand and x for the result, the second is x − y or x/y.
    fn candidates(&self, work: &Work) -> Result<Factors> {
        let Self(operation, [a, b]) = self;
        let (first, second) = (a.minimal_polynomial(work)?, b.minimal_polynomial(work)?);
        let relation = match operation {
            Operation::Sum => Bivariate::in_y(&second).substituted(
                &Bivariate::from_i64(&[&[0, 1], &[-1]]),
                &Int::from(1),
                work,
            )?,
            Operation::Product if first.coefficient(0).is_zero() => return Ok([first].into()),
            Operation::Product => {
                let monomial = |(power, c): (usize, &Int)| {
                    Poly::new(std::iter::repeat_n(Int::default(), power).chain([c.clone()]))
                };
                Bivariate::new(second.coefficients().iter().enumerate().rev().map(monomial).collect())
            }
        };
        work.factors(&resultant(&Bivariate::in_y(&first), &relation, work)?)
    }
}

impl Real {
    fn combined(&self, other: &Self, operation: Operation, work: &Work) -> Result<Self> {
        let affine = |constant: Rational| match operation {
            Operation::Sum => Fraction::affine(&constant, &(constant.clone() + 1)),
            Operation::Product => Fraction::affine(&Rational::new(), &constant),
        };
        match (self.as_rational(), other.as_rational()) {
            (Some(constant), _) => affine(constant).image(other, work),
            (_, Some(constant)) => affine(constant).image(self, work),
            _ => Self::defined(Combination(operation, [self.clone(), other.clone()]), work),
        }
    }

    pub(crate) fn plus(&self, other: &Self, work: &Work) -> Result<Self> {
        self.combined(other, Operation::Sum, work)
    }

    pub(crate) fn times(&self, other: &Self, work: &Work) -> Result<Self> {
        self.combined(other, Operation::Product, work)
    }

    pub(crate) fn minus(&self, other: &Self, work: &Work) -> Result<Self> {
        self.plus(&other.times(&Self::from_double(-1.0), work)?, work)
    }

    /// The quotient, unless the divisor is zero.
    pub(crate) fn over(&self, divisor: &Self, work: &Work) -> Result<Option<Self>> {
        let inverse = Fraction::identity().reciprocal()?.value(&divisor.clone().into(), work)?;
        inverse.map(|inverse| self.times(&inverse, work)).transpose()
    }
}
