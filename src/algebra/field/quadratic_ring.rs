//! Polynomials in t with coefficients a + b·√D.

use rug::Integer;

use super::lift::short_basis;
use super::number_field::{FieldElement, FieldPoly, NumberField, cleared, trimmed};
use crate::algebra::polynomial::trivariate::content;
use crate::arith::{Echelon, Int, Poly, Powers, Trivariate};
use crate::context::Work;
use crate::error::Result;

/// The rational part, and the factor of √D.
pub(crate) type Parts<T = Poly> = [T; 2];

/// D is no square. Without one, every second part is zero.
#[derive(Clone, Debug)]
pub(crate) struct QuadraticRing(pub Option<Integer>);

pub(crate) fn is_zero(poly: &Parts) -> bool {
    poly.iter().all(Poly::is_zero)
}

pub(crate) fn highest_degree(polys: &[Parts]) -> usize {
    polys.as_flattened().iter().map(Poly::degree).max().unwrap_or(0)
}

impl QuadraticRing {
    pub fn times_root(&self, [a, b]: &Parts) -> Parts {
        [b.scaled(&self.0.as_ref().map_or(Int::default(), Int::from)), a.clone()]
    }

    pub fn product(&self, left: &Parts, [c, d]: &Parts, work: &Work) -> Result<Parts> {
        let mut sum = [work.product(&left[0], c)?, work.product(&left[1], c)?];
        if !d.is_zero() {
            for (sum, part) in sum.iter_mut().zip(self.times_root(left)) {
                *sum = &*sum + &work.product(&part, d)?;
            }
        }
        Ok(sum)
    }

    /// `poly`, made homogeneous of the given degree, at a point whose last coordinate is its denominator.
    pub fn substitute(
        &self,
        poly: &Trivariate,
        degree: usize,
        point: &[Parts],
        work: &Work,
    ) -> Result<Parts> {
        let (coordinates, denominator) = point.split_at(point.len() - 1);
        let mut terms: Vec<_> = poly.terms().collect();
        terms.sort_unstable_by_key(|(powers, _)| std::cmp::Reverse(*powers));
        let mut powers = vec![[Poly::one(), Poly::default()]];
        for done in 0..degree {
            let bits = powers[done][0].bits().max(powers[done][1].bits()) as f64;
            work.afford(
                (done * highest_degree(&powers[done..])) as f64 * (bits / 16.0 + 8.0),
                "a substitution",
            )?;
            powers.push(self.product(&powers[done], &denominator[0], work)?);
        }
        self.horner(&terms, 0, coordinates, &powers, work)
    }

    /// The terms agree in their exponents before `axis`; the last of `powers` makes up their degree.
    fn horner(
        &self,
        terms: &[(Powers, &Int)],
        axis: usize,
        coordinates: &[Parts],
        powers: &[Parts],
        work: &Work,
    ) -> Result<Parts> {
        let mut sum = Parts::default();
        let Some((first, c)) = terms.first() else { return Ok(sum) };
        if axis == coordinates.len() {
            return Ok(powers[powers.len() - 1].each_ref().map(|part| part.scaled(c)));
        }
        let mut rest = terms;
        for exponent in (0..=first[axis]).rev() {
            work.check()?;
            let group;
            (group, rest) = rest.split_at(rest.partition_point(|(powers, _)| powers[axis] == exponent));
            let [a, b] =
                self.horner(group, axis + 1, coordinates, &powers[..powers.len() - exponent], work)?;
            let [c, d] = self.product(&sum, &coordinates[axis], work)?;
            sum = [&a + &c, &b + &d];
        }
        Ok(sum)
    }

    /// The same ratios without a common factor, and with small coefficients.
    pub fn lowest_terms(&self, polys: &[Parts], work: &Work) -> Result<Vec<Parts>> {
        let Some(radicand) = &self.0 else {
            let common = work.common_factor(polys.as_flattened())?;
            let divided = polys.iter().map(|[poly, _]| Ok([work.quotient(poly, &common)?, Poly::default()]));
            return self.least_multiple(divided.collect::<Result<_>>()?, work);
        };
        let field = NumberField::new(Poly::new([-&Int::from(radicand), Int::default(), Int::from(1)]));
        let length = highest_degree(polys) + 1;
        let over_field = |parts: &Parts| -> FieldPoly {
            let element =
                |i| FieldElement::from(&Poly::new(parts.iter().map(|part| part.coefficient(i).clone())));
            trimmed((0..length).map(element).collect())
        };
        let polys: Vec<FieldPoly> = polys.iter().map(over_field).collect();
        let common = field.gcd(&polys.iter().map(Vec::as_slice).collect::<Vec<_>>(), work)?;
        let mut elements = Vec::new();
        for poly in &polys {
            let mut quotient = field.divide(poly, &common, work)?.0;
            quotient.resize_with(length, FieldElement::default);
            elements.extend(quotient);
        }
        let parts =
            |own: &[Poly]| [0, 1].map(|part| Poly::new(own.iter().map(|c| c.coefficient(part).clone())));
        self.least_multiple(cleared(&elements).chunks(length).map(parts).collect(), work)
    }

    /// The least multiple by a constant of the field that has integer coefficients. The last polynomial
    /// leads with a positive one.
    pub fn least_multiple(&self, polys: Vec<Parts>, work: &Work) -> Result<Vec<Parts>> {
        let length = highest_degree(&polys) + 1;
        let entries = |polys: &[Parts]| -> Vec<Int> {
            polys
                .as_flattened()
                .iter()
                .flat_map(|poly| (0..length).map(|i| poly.coefficient(i).clone()))
                .collect()
        };
        let mut least = entries(&polys);
        if self.0.is_some() {
            let turned = entries(&polys.iter().map(|poly| self.times_root(poly)).collect::<Vec<_>>());
            least = short_basis(&Echelon::spanning(&[least, turned]), work)?.swap_remove(0);
        }
        let mut content = content(&least, work)?;
        let [a, b] = [2, 1].map(|back| &least[least.len() - back * length..][..length]);
        if a.iter().zip(b).flat_map(|(a, b)| [b, a]).rfind(|c| !c.is_zero()).is_some_and(|c| c.sign().is_lt())
        {
            content = -&content;
        }
        let poly = |part: &[Int]| Poly::new(part.iter().map(|c| c.exact_div(&content)));
        Ok(least.chunks(2 * length).map(|both| [poly(&both[..length]), poly(&both[length..])]).collect())
    }
}
