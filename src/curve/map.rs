//! Rational maps from the parameter line to space.

use rug::Rational;

use crate::algebra::{Bivariate, Fraction};
use crate::arith::Poly;
use crate::context::Work;
use crate::error::Result;

/// One rational function for each coordinate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Map(pub Vec<Fraction>);

/// Something that has an exact map, perhaps only on request.
pub(crate) trait Parametrized: Send + Sync {
    fn map(&self, work: &Work) -> Result<&Map>;
}

impl Parametrized for Map {
    fn map(&self, _: &Work) -> Result<&Map> {
        Ok(self)
    }
}

impl Map {
    pub fn is_constant(&self) -> bool {
        self.0.iter().all(Fraction::is_constant)
    }

    /// The coordinates that are not constant.
    pub fn moving(&self) -> impl Iterator<Item = &Fraction> + Clone {
        self.0.iter().filter(|coordinate| !coordinate.is_constant())
    }

    /// The point, or `None` at a pole.
    pub fn at(&self, t: &Rational) -> Option<Vec<Rational>> {
        self.0.iter().map(|coordinate| coordinate.at(t)).collect()
    }

    /// The limit for t → ∞, if it is finite.
    pub fn at_infinity(&self) -> Option<Vec<Rational>> {
        self.0.iter().map(Fraction::at_infinity).collect()
    }

    /// The polynomial whose roots are the finite parameters of `point`.
    pub fn fibre(&self, point: &[Rational], work: &Work) -> Result<Poly> {
        let levels: Vec<Poly> = self.0.iter().zip(point).map(|(coordinate, x)| coordinate.level(x)).collect();
        work.common_factor(&levels)
    }

    /// The square-free polynomial whose roots are the finite poles.
    pub fn poles(&self, work: &Work) -> Result<Poly> {
        let mut denominators: Vec<&Poly> = self.0.iter().map(Fraction::denominator).collect();
        denominators.dedup();
        let mut poles = Poly::one();
        for denominator in denominators.into_iter().filter(|denominator| !denominator.is_constant()) {
            poles = work.product(&poles, &work.without_roots(&work.squarefree(denominator)?, &poles)?)?;
        }
        Ok(poles)
    }

    /// The equations, in x and y, that say that this map at x is the other at y.
    pub fn meeting_equations(&self, other: &Self, work: &Work) -> Result<Vec<Bivariate>> {
        let equation = |(a, b): (&Fraction, &Fraction)| {
            Bivariate::cross(a.numerator(), b.denominator(), a.denominator(), b.numerator(), work)?
                .primitive(work)
        };
        self.0.iter().zip(&other.0).map(equation).collect()
    }

    /// For two proper maps: the Möbius map M with `other` = `self` ∘ M, if they trace one curve.
    pub fn relation_to(&self, other: &Self, work: &Work) -> Result<Option<Fraction>> {
        if self.0.iter().zip(&other.0).any(|(a, b)| a.degree() != b.degree()) {
            return Ok(None);
        }
        let mut common = Bivariate::default();
        for equation in self.meeting_equations(other, work)? {
            common = if common.is_zero() {
                equation
            } else {
                common.gcd(&equation, work)?.into_iter().next().unwrap_or_default()
            };
            if common.is_constant() && !common.is_zero() {
                return Ok(None);
            }
        }
        match common.transposed().rows() {
            [constant, linear] => Fraction::new(-constant, linear.clone(), work).map(Some),
            _ => Ok(None),
        }
    }
}
