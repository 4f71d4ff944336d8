//! A surface with parameters t and v, and the curve on it where a quadratic in v vanishes.

use std::sync::Arc;

use super::branches::sheets::SquareRoot;
use super::domain::{Domain, ranges};
use crate::algebra::{Extended, Fraction, Real, Surd, real_roots};
use crate::arith::{Int, Poly};
use crate::context::Work;
use crate::curve::{Curve, DomainInterval};
use crate::error::{Result, error};

/// A polynomial in v whose coefficients are functions of t, the constant one first.
pub(super) type InV = Vec<Fraction>;

pub(super) struct QuadraticLocus {
    pub numerators: Vec<InV>,
    pub denominator: InV,
    /// The constant coefficient first. Where the surface has points, these have no real pole.
    pub equation: [Fraction; 3],
}

/// The values of v along a curve.
pub(super) struct SurdSolution {
    pub root: SquareRoot,
    /// Over the square-free polynomial of the root.
    pub v: Surd,
    /// How many signs of the root give distinct solutions.
    pub count: usize,
}

fn horner(
    coefficients: impl DoubleEndedIterator<Item = Result<Surd>>,
    at: &Surd,
    work: &Work,
) -> Result<Surd> {
    let zero = Surd::rational(&Poly::default().into(), &at.p);
    coefficients.rev().try_fold(zero, |sum, coefficient| sum.mul(at, work)?.add(&coefficient?, work))
}

/// A rational function at an irrational constant.
fn at_constant(function: &Fraction, t: &Surd, work: &Work) -> Result<Surd> {
    let part = |poly: &Poly| {
        let constant = |c: &Int| Ok(Surd::rational(&Poly::constant(c.clone()).into(), &t.p));
        horner(poly.coefficients().iter().map(constant), t, work)
    };
    part(function.numerator())?.div(&part(function.denominator())?, work)
}

impl QuadraticLocus {
    /// The lines through `base` along `direction`.
    pub fn of_lines(base: &[Fraction], direction: &[Fraction], equation: [Fraction; 3]) -> Self {
        let numerators =
            base.iter().zip(direction).map(|(base, step)| vec![base.clone(), step.clone()]).collect();
        Self { numerators, denominator: vec![Poly::one().into()], equation }
    }

    pub fn is_everything(&self) -> bool {
        self.equation.iter().all(|coefficient| coefficient.numerator().is_zero())
    }

    fn point(
        &self,
        coefficient: impl Fn(&Fraction) -> Result<Surd>,
        v: &Surd,
        work: &Work,
    ) -> Result<Vec<Surd>> {
        let part = |poly: &InV| horner(poly.iter().map(&coefficient), v, work);
        let inverse = part(&self.denominator)?.reciprocal(work)?;
        self.numerators.iter().map(|numerator| part(numerator)?.mul(&inverse, work)).collect()
    }

    pub fn coordinates(&self, v: &Surd, work: &Work) -> Result<Vec<Surd>> {
        self.point(|coefficient| Ok(Surd::rational(coefficient, &v.p)), v, work)
    }

    /// `None` if the equation does not depend on v.
    pub fn solution(&self, work: &Work) -> Result<Option<SurdSolution>> {
        let mut cleared = Vec::new();
        for (index, own) in self.equation.iter().enumerate() {
            let mut others = self.equation.iter().enumerate().filter(|(other, _)| *other != index);
            cleared.push(
                others
                    .try_fold(own.numerator().clone(), |all, (_, x)| work.product(&all, x.denominator()))?,
            );
        }
        let [c, b, a] = &work.coprime(cleared)?[..] else { return Ok(None) };
        if a.is_zero() && b.is_zero() {
            return Ok(None);
        }
        let discriminant = work.determinant(b, b, a, &c.scaled(&Int::from(4)))?;
        let is_single = a.is_zero() || discriminant.is_zero();
        let root = SquareRoot::of(&if is_single { Poly::one() } else { discriminant }, work)?;
        let parts = match (a.is_zero(), is_single) {
            (true, _) => [-c, Poly::default(), b.clone()],
            (_, true) => [-b, Poly::default(), a.scaled(&Int::from(2))],
            _ => [-b, root.m.clone(), a.scaled(&Int::from(2))],
        };
        Ok(Some(SurdSolution {
            v: Surd::new(parts, &root.p, work)?,
            root,
            count: 2 - usize::from(is_single),
        }))
    }

    /// The curves along which t varies.
    pub fn curves(&self, domain: Domain, work: &Work) -> Result<Vec<Curve>> {
        let Some(SurdSolution { root: SquareRoot { m, p }, v, count }) = self.solution(work)? else {
            return Ok(Vec::new());
        };
        let coordinates = self.coordinates(&v, work)?;
        Ok(vec![if count == 1 {
            Curve::from_radicand(coordinates, domain, work)?
        } else if p.is_constant() && p.leading().sign().is_gt() {
            Curve::from_conjugates(&coordinates, domain, work)?
        } else if domain.is_none() || m.is_constant() {
            Curve::from_root(&Poly::clone(&p).into(), coordinates, domain, work)?
        } else {
            // On a domain, only the whole discriminant keeps the isolated points at the roots of m.
            let whole = Arc::new(work.product(&work.product(&m, &m)?, &p)?);
            let lifted = |x: &Surd| {
                Surd::new([work.product(&x.a, &m)?, x.b.clone(), work.product(&x.d, &m)?], &whole, work)
            };
            Curve::from_root(
                &Poly::clone(&whole).into(),
                coordinates.iter().map(lifted).collect::<Result<_>>()?,
                domain,
                work,
            )?
        }])
    }

    /// The polynomial of the parameters at which the surface has points, and all solve the equation.
    fn vanishing(&self, work: &Work) -> Result<Poly> {
        let common = work.common_factor(self.equation.iter().map(Fraction::numerator))?;
        let mut coefficients = self.numerators.iter().flatten();
        coefficients
            .try_fold(common, |rest, coefficient| work.without_roots(&rest, coefficient.denominator()))
    }

    fn fibre(&self, t: &Surd, values: Domain, work: &Work) -> Result<Curve> {
        let v = Surd::rational(&Fraction::identity(), &t.p);
        Curve::from_radicand(
            self.point(|coefficient| at_constant(coefficient, t, work), &v, work)?,
            values,
            work,
        )
    }

    /// The curve at t = 0, if it solves the equation.
    pub fn fibre_at_zero(&self, work: &Work) -> Result<Option<Curve>> {
        let zero = Surd::rational(&Poly::default().into(), &Arc::new(Poly::one()));
        self.vanishing(work)?.coefficient(0).is_zero().then(|| self.fibre(&zero, None, work)).transpose()
    }

    /// The finite t in `domain` at which every v solves the equation.
    pub fn fibre_parameters(&self, domain: Domain, work: &Work) -> Result<Vec<Real>> {
        let mut inside = Vec::new();
        for root in real_roots(&self.vanishing(work)?, work)? {
            let (at, mut is_inside) = (Extended::from(root.clone()), false);
            for [from, to] in ranges(domain) {
                is_inside |= from.order(&at, work)?.is_le() && at.order(&to, work)?.is_le();
            }
            inside.extend(is_inside.then_some(root));
        }
        Ok(inside)
    }

    /// The curves at all of those, with v in `values`.
    pub fn fibres(&self, domain: Domain, values: Domain, work: &Work) -> Result<Vec<Curve>> {
        self.fibre_parameters(domain, work)?.iter().map(|t| self.fibre_at(t, values, work)).collect()
    }

    pub fn fibre_at(&self, root: &Real, values: Domain, work: &Work) -> Result<Curve> {
        let constant = |value: &Int| Poly::constant(value.clone());
        let t = match root.minimal_polynomial(work)?.coefficients() {
            [c, b] => Surd::new([constant(&-c), Poly::default(), constant(b)], &Arc::new(Poly::one()), work)?,
            minimal @ [c, b, a] => {
                let SquareRoot { m, p } =
                    SquareRoot::of(&constant(&(&(b * b) - &(&(a * c) * &Int::from(4)))), work)?;
                let is_larger = root.strict_sign_of(&Poly::new(minimal.to_vec()).derivative(), work)?.is_gt();
                Surd::new([constant(&-b), if is_larger { m } else { -&m }, constant(&a.shl(1))], &p, work)?
            }
            minimal => {
                return Err(error!(
                    Unsupported,
                    "all points with t ≈ {} belong to the curve, and that t is of degree {}: more than one square root",
                    root.to_f64(),
                    minimal.len() - 1
                ));
            }
        };
        self.fibre(&t, values, work)
    }
}

/// Whether the limit t → ∞ belongs to a domain.
pub(super) fn reaches_infinity(domain: Domain) -> bool {
    domain.is_none_or(|all| all.iter().any(|DomainInterval { from, to }| from.is_none() || to.is_none()))
}

/// Functions of 1/t.
pub(super) fn at_reciprocal(functions: &[Fraction], work: &Work) -> Result<Vec<Fraction>> {
    let reciprocal = Fraction::identity().reciprocal()?;
    functions.iter().map(|function| function.after(&reciprocal, work)).collect()
}

pub(super) fn lone_point(a: &[Fraction], b: &[Fraction], work: &Work) -> Result<Fraction> {
    a.iter().zip(b).try_fold(Poly::default().into(), |sum: Fraction, (a, b)| sum.add(&a.mul(b, work)?, work))
}

impl Curve {
    /// For both signs of the root of a positive constant.
    pub(super) fn from_conjugates(coordinates: &[Surd], domain: Domain, work: &Work) -> Result<Self> {
        let both = [coordinates.to_vec(), coordinates.iter().map(Surd::conjugate).collect()];
        Self::set(
            both.into_iter().map(|own| Self::from_radicand(own, domain, work)).collect::<Result<Vec<_>>>()?,
        )
    }

    /// A set only if there is more than one member.
    pub(super) fn union(mut members: Vec<Self>, dimension: usize, work: &Work) -> Result<Self> {
        match members.len() {
            0 => Self::empty(dimension, work),
            1 => Ok(members.remove(0)),
            _ => Self::set(members),
        }
    }
}
