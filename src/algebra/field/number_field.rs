//! Number fields ℚ(a), and polynomials in one variable over them.
//!
//! Quotients and gcds are found modulo primes and then checked, after Encarnación, "Computing GCDs of
//! polynomials over algebraic number fields". Roots come from norms, after Trager, "Algebraic factoring
//! and rational function integration".

use super::lift::{ModularImage, lift, primes};
use crate::algebra::{Bivariate, resultant};
use crate::arith::{Int, ModPoly, Poly, Prime, RationalPoly};
use crate::context::Work;
use crate::error::{Result, ensure};

/// A polynomial in the generator, of lower degree than the field.
pub(crate) type FieldElement = RationalPoly;

/// Coefficients in a field, the constant one first. The last is not zero.
pub(crate) type FieldPoly = Vec<FieldElement>;

#[derive(Clone)]
pub(crate) struct NumberField {
    /// Of the generator: irreducible and primitive.
    pub minimal: Poly,
    modulus: RationalPoly,
}

/// A root of a polynomial over a field, which stands for all that are conjugate over that field.
pub(crate) struct AdjoinedRoot {
    pub field: NumberField,
    pub value: FieldElement,
    /// The old generator, unless the field is the old one.
    old_generator: Option<FieldElement>,
}

impl AdjoinedRoot {
    /// An element of the old field, in the new one.
    pub fn embed(&self, element: &FieldElement, work: &Work) -> Result<FieldElement> {
        let Some(generator) = self.old_generator.as_ref().filter(|_| element.size().0 > 1) else {
            return Ok(element.clone());
        };
        let (numerator, denominator) = element.to_fraction();
        let mut sum = FieldElement::default();
        for c in numerator.coefficients().iter().rev() {
            sum = self.field.mul(&sum, generator, work)?.plus(&integer(c));
        }
        Ok(sum.mul(&FieldElement::from_fraction(&Poly::one(), &denominator)))
    }
}

pub(crate) fn integer(value: &Int) -> FieldElement {
    (&Poly::constant(value.clone())).into()
}

pub(crate) fn one() -> FieldElement {
    (&Poly::one()).into()
}

pub(crate) fn trimmed(mut poly: FieldPoly) -> FieldPoly {
    while poly.last().is_some_and(FieldElement::is_zero) {
        poly.pop();
    }
    poly
}

pub(crate) fn derivative(poly: &[FieldElement]) -> FieldPoly {
    poly.iter().enumerate().skip(1).map(|(power, c)| c.scaled(power as i64)).collect()
}

/// The elements times their least common denominator.
pub(crate) fn cleared(elements: &[FieldElement]) -> Vec<Poly> {
    let parts: Vec<_> = elements.iter().map(FieldElement::to_fraction).collect();
    let scale = parts.iter().fold(Int::from(1), |all, (_, denominator)| all.lcm(denominator));
    parts.iter().map(|(top, bottom)| top.scaled(&scale.exact_div(bottom))).collect()
}

impl NumberField {
    pub fn new(minimal: Poly) -> Self {
        Self { modulus: (&minimal).into(), minimal }
    }

    pub fn rationals() -> Self {
        Self::new(Poly::from_i64(&[0, 1]))
    }

    pub fn degree(&self) -> usize {
        self.minimal.degree()
    }

    pub fn generator(&self) -> FieldElement {
        FieldElement::from(&Poly::from_i64(&[0, 1])).rem(&self.modulus)
    }

    /// The value of a polynomial at the generator.
    pub fn reduce(&self, poly: RationalPoly, work: &Work) -> Result<FieldElement> {
        let (length, bits) = poly.size();
        if length <= self.degree() {
            return Ok(poly);
        }
        let steps = (length - self.degree()) as f64;
        let words = (bits as f64 + steps * self.minimal.bits() as f64) / 64.0 + 1.0;
        work.afford(64.0 * length as f64 * words, "arithmetic in a number field")?;
        work.background_call(20.0 * steps * length as f64 * words, &poly, &self.modulus, RationalPoly::rem)
    }

    /// A polynomial in x and y, at x = the generator.
    pub fn fibre(&self, poly: &Bivariate, work: &Work) -> Result<FieldPoly> {
        poly.rows().iter().map(|row| self.reduce(row.into(), work)).collect::<Result<_>>().map(trimmed)
    }

    pub fn mul(&self, a: &FieldElement, b: &FieldElement, work: &Work) -> Result<FieldElement> {
        if a.is_zero() || b.is_zero() {
            return Ok(FieldElement::default());
        }
        let ((a_length, a_bits), (b_length, b_bits)) = (a.size(), b.size());
        let words = (a_length + b_length) as f64 * ((a_bits + b_bits) / 64 + 1) as f64;
        self.reduce(work.background_call(300.0 * words, a, b, FieldElement::mul)?, work)
    }

    /// Divided by its leading coefficient.
    pub fn monic(&self, poly: FieldPoly, work: &Work) -> Result<FieldPoly> {
        let Some(leading) = poly.last() else { return Ok(poly) };
        let (degree, words) = (self.degree() as f64, (leading.to_fraction().0.bits() / 64 + 1) as f64);
        work.afford(64.0 * degree * degree * words, "arithmetic in a number field")?;
        let cost = degree.powi(3) * words * (words + 10.0);
        let inverse = work.background_call(cost, leading, &self.modulus, FieldElement::inverse)?;
        poly.iter().map(|c| work.check().and_then(|()| self.mul(c, &inverse, work))).collect()
    }

    /// The minimal polynomial modulo a prime, if it keeps its degree and stays square-free.
    fn modulo(&self, prime: Prime) -> Option<ModPoly> {
        let modulus = prime.reduce(&self.minimal);
        (modulus.degree() == self.degree() && modulus.gcd(&modulus.derivative()).degree() == 0)
            .then_some(modulus)
    }

    /// a/b, for polynomials in the generator of any degree.
    pub fn quotient(&self, a: &Poly, b: &Poly, work: &Work) -> Result<FieldElement> {
        let image = |prime: Prime| {
            let found = self.modulo(prime).and_then(|modulus| {
                let inverse = prime.reduce(b).rem(&modulus).inverse_modulo(&modulus)?;
                Some(prime.reduce(a).mul_modulo(&inverse, &modulus).padded(self.degree()).collect())
            });
            Ok(found.map(|residues| ModularImage { shape: (), residues }))
        };
        lift(work, image, |(), numerators, denominator| {
            let top = Poly::new(numerators);
            let defect = &work.product(&top, b)? - &a.scaled(&denominator);
            Ok(work
                .try_quotient(&defect, &self.minimal)?
                .map(|_| FieldElement::from_fraction(&top, &denominator)))
        })
    }

    /// The quotient and the remainder by a monic divisor.
    pub fn divide(
        &self,
        poly: &[FieldElement],
        divisor: &[FieldElement],
        work: &Work,
    ) -> Result<(FieldPoly, FieldPoly)> {
        let (mut rest, mut quotient) = (poly.to_vec(), FieldPoly::new());
        while let Some(shift) = rest.len().checked_sub(divisor.len()) {
            let Some(leading) = rest.pop() else { break };
            for (slot, c) in rest[shift..].iter_mut().zip(divisor) {
                *slot = slot.sub(&self.mul(&leading, c, work)?);
            }
            quotient.push(leading);
            work.check()?;
        }
        quotient.reverse();
        Ok((quotient, trimmed(rest)))
    }

    /// The first `count` coefficients of `poly`(v + `offset`).
    pub fn shifted(
        &self,
        mut poly: FieldPoly,
        offset: &FieldElement,
        count: usize,
        work: &Work,
    ) -> Result<FieldPoly> {
        if !offset.is_zero() {
            for done in 0..count.min(poly.len()) {
                for i in (done + 1..poly.len()).rev() {
                    poly[i - 1] = poly[i - 1].plus(&self.mul(&poly[i], offset, work)?);
                }
                work.check()?;
            }
        }
        poly.truncate(count);
        Ok(trimmed(poly))
    }

    /// The monic gcd modulo a prime, if Euclid's algorithm gets through. Its degree is at least the true one.
    fn gcd_modulo(
        &self,
        polys: &[&[FieldElement]],
        prime: Prime,
        work: &Work,
    ) -> Result<Option<Vec<ModPoly>>> {
        let Some(modulus) = self.modulo(prime) else { return Ok(None) };
        let mut common: Vec<ModPoly> = Vec::new();
        for poly in polys.iter().filter(|poly| !poly.is_empty()) {
            let reduced = poly.iter().map(|c| prime.reduce_rational(c)).collect::<Option<Vec<_>>>();
            let Some(mut divisor) = reduced else { return Ok(None) };
            while let Some(leading) = divisor.last() {
                work.check()?;
                let Some(inverse) = leading.inverse_modulo(&modulus) else { return Ok(None) };
                divisor.iter_mut().for_each(|c| *c = c.mul_modulo(&inverse, &modulus));
                while let Some(shift) = common.len().checked_sub(divisor.len()) {
                    let Some(leading) = common.pop() else { break };
                    for (slot, c) in common[shift..].iter_mut().zip(&divisor) {
                        *slot = &*slot - &leading.mul_modulo(c, &modulus);
                    }
                }
                while common.pop_if(|c| c.is_zero()).is_some() {}
                std::mem::swap(&mut common, &mut divisor);
            }
            if common.len() == 1 {
                break;
            }
        }
        Ok(Some(common))
    }

    /// An upper bound on the degree of [`Self::gcd`], which is almost always sharp.
    pub fn gcd_degree_bound(&self, polys: &[&[FieldElement]], work: &Work) -> Result<usize> {
        let bound = primes().find_map(|prime| self.gcd_modulo(polys, prime, work).transpose());
        Ok(bound.transpose()?.map_or(0, |common| common.len().saturating_sub(1)))
    }

    /// The monic gcd of polynomials that are not all zero.
    pub fn gcd(&self, polys: &[&[FieldElement]], work: &Work) -> Result<FieldPoly> {
        ensure!(polys.iter().any(|poly| !poly.is_empty()), Internal, "a gcd of zeros");
        let image = |prime| {
            Ok(self.gcd_modulo(polys, prime, work)?.map(|common| ModularImage {
                shape: common.len(),
                residues: common.iter().flat_map(|c| c.padded(self.degree())).collect(),
            }))
        };
        lift(work, image, |&length, numerators, denominator| {
            let element =
                |part: &[Int]| FieldElement::from_fraction(&Poly::new(part.iter().cloned()), &denominator);
            let common: FieldPoly = numerators.chunks(self.degree()).map(element).collect();
            for poly in polys.iter().filter(|_| length > 1) {
                if !self.divide(poly, &common, work)?.1.is_empty() {
                    return Ok(None);
                }
            }
            Ok(Some(common))
        })
    }

    /// Of a monic polynomial: the monic one with the same roots, each once.
    pub fn squarefree(&self, poly: FieldPoly, work: &Work) -> Result<FieldPoly> {
        if poly.len() <= 2 {
            return Ok(poly);
        }
        Ok(self.divide(&poly, &self.gcd(&[&poly, &derivative(&poly)], work)?, work)?.0)
    }

    /// One root of each irreducible factor of a monic square-free polynomial.
    pub fn roots(&self, poly: &[FieldElement], work: &Work) -> Result<Vec<AdjoinedRoot>> {
        match poly {
            [] | [_] => return Ok(Vec::new()),
            [constant, _] => {
                return Ok(vec![AdjoinedRoot {
                    field: self.clone(),
                    value: constant.scaled(-1),
                    old_generator: None,
                }]);
            }
            // A root at 0 is common, and needs no new generator.
            [constant, rest @ ..] if constant.is_zero() => {
                let zero =
                    AdjoinedRoot { field: self.clone(), value: FieldElement::default(), old_generator: None };
                return Ok([zero].into_iter().chain(self.roots(rest, work)?).collect());
            }
            _ => {}
        }
        // In two variables: the generator, and the unknown.
        let plain = Bivariate::new(cleared(poly));
        if self.degree() == 1 {
            let root = |minimal: &Poly| {
                let field = Self::new(minimal.clone());
                AdjoinedRoot { value: field.generator(), field, old_generator: None }
            };
            return Ok(work.factors(&plain.transposed().rows()[0])?.iter().map(root).collect());
        }
        // All but finitely many k make root + k·generator a primitive element.
        let mut k = 0;
        let (mixed, norm) = loop {
            let shift = Bivariate::from_i64(&[&[0, -k], &[1]]);
            let mixed = plain.substituted(&shift, &Int::from(1), work)?.transposed();
            let norm = resultant(&Bivariate::in_y(&self.minimal), &mixed, work)?;
            if work.squarefree(&norm)?.degree() == self.degree() * (poly.len() - 1) {
                break (mixed, norm);
            }
            k = if k > 0 { -k } else { 1 - k };
        };
        let old: FieldPoly = self.minimal.coefficients().iter().map(integer).collect();
        let root = |minimal: &Poly| {
            let field = Self::new(minimal.clone());
            let common = field.gcd(&[&old, &field.fibre(&mixed, work)?], work)?;
            ensure!(common.len() == 2, Internal, "a primitive element does not give the old generator");
            let value = field.generator().plus(&common[0].scaled(k));
            Ok(AdjoinedRoot { field, value, old_generator: Some(common[0].scaled(-1)) })
        };
        work.factors(&norm)?.iter().map(root).collect()
    }
}
