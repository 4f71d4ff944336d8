//! Functions (a + b·√p)/d of one variable, and their arithmetic.

use std::ops::Deref;
use std::sync::Arc;

use crate::algebra::{Bivariate, Fraction};
use crate::arith::{Ball, Int, Poly};
use crate::context::{Cached, Work};
use crate::error::{Result, ensure};

/// (a + b·√p)/d with the non-negative root, in lowest terms. Clones are cheap.
///
/// The operands of any arithmetic share their p. Values and limits need a square-free p, which
/// is no square unless b = 0.
#[derive(Clone, Debug)]
pub(crate) struct Surd(Arc<SurdParts>);

#[derive(Debug)]
pub(crate) struct SurdParts {
    pub a: Poly,
    pub b: Poly,
    pub d: Poly,
    pub p: Arc<Poly>,
    relation: Cached<Bivariate>,
    product: Cached<Fraction>,
}

impl Deref for Surd {
    type Target = SurdParts;
    fn deref(&self) -> &SurdParts {
        &self.0
    }
}

impl Surd {
    pub fn new([a, b, d]: [Poly; 3], p: &Arc<Poly>, work: &Work) -> Result<Self> {
        ensure!(!d.is_zero(), InvalidInput, "a denominator is zero");
        let mut common = d.clone();
        for part in [&b, &a] {
            if !common.is_one() {
                common = work.gcd(&common, part)?;
            }
        }
        if common.leading().sign() != d.leading().sign() {
            common = -&common;
        }
        let part = |poly| work.quotient(poly, &common);
        Ok(Self::reduced([part(&a)?, part(&b)?, part(&d)?], p))
    }

    fn reduced([a, b, d]: [Poly; 3], p: &Arc<Poly>) -> Self {
        let (relation, product) = Default::default();
        Self(Arc::new(SurdParts { a, b, d, p: Arc::clone(p), relation, product }))
    }

    pub fn rational(function: &Fraction, p: &Arc<Poly>) -> Self {
        Self::reduced([function.numerator().clone(), Poly::default(), function.denominator().clone()], p)
    }

    /// √p.
    pub fn root(p: &Arc<Poly>) -> Self {
        Self::reduced([Poly::default(), Poly::one(), Poly::one()], p)
    }

    /// With `factor`·√`p` in place of its own root.
    pub fn over(&self, factor: &Poly, p: &Arc<Poly>, work: &Work) -> Result<Self> {
        if factor.is_one() {
            return Ok(Self::reduced([&self.a, &self.b, &self.d].map(Poly::clone), p));
        }
        Self::new([self.a.clone(), work.product(&self.b, factor)?, self.d.clone()], p, work)
    }

    /// With a polynomial in place of the root.
    pub fn with_root(&self, root: &Poly, work: &Work) -> Result<Fraction> {
        Fraction::new(&self.a + &work.product(&self.b, root)?, self.d.clone(), work)
    }

    pub fn degree(&self) -> usize {
        let radical = if self.b.is_zero() { 0 } else { self.b.degree() + self.p.degree().div_ceil(2) };
        self.a.degree().max(self.d.degree()).max(radical)
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    /// The function on the other sheet.
    pub fn conjugate(&self) -> Self {
        Self::reduced([self.a.clone(), -&self.b, self.d.clone()], &self.p)
    }

    pub fn neg(&self) -> Self {
        Self::reduced([-&self.a, -&self.b, self.d.clone()], &self.p)
    }

    pub fn sub(&self, other: &Self, work: &Work) -> Result<Self> {
        if self.d == other.d {
            return Self::new([&self.a - &other.a, &self.b - &other.b, self.d.clone()], &self.p, work);
        }
        let part = |own, others| work.determinant(own, &other.d, others, &self.d);
        let d = work.product(&self.d, &other.d)?;
        Self::new([part(&self.a, &other.a)?, part(&self.b, &other.b)?, d], &self.p, work)
    }

    pub fn add(&self, other: &Self, work: &Work) -> Result<Self> {
        self.sub(&other.neg(), work)
    }

    pub fn mul(&self, other: &Self, work: &Work) -> Result<Self> {
        let a =
            &work.product(&self.a, &other.a)? + &work.product(&work.product(&self.b, &other.b)?, &self.p)?;
        let b = &work.product(&self.a, &other.b)? + &work.product(&self.b, &other.a)?;
        Self::new([a, b, work.product(&self.d, &other.d)?], &self.p, work)
    }

    pub fn reciprocal(&self, work: &Work) -> Result<Self> {
        if self.b.is_zero() {
            return Self::new([self.d.clone(), Poly::default(), self.a.clone()], &self.p, work);
        }
        let parts = [work.product(&self.a, &self.d)?, -&work.product(&self.b, &self.d)?, self.norm(work)?];
        Self::new(parts, &self.p, work)
    }

    pub fn div(&self, other: &Self, work: &Work) -> Result<Self> {
        self.mul(&other.reciprocal(work)?, work)
    }

    pub fn pow(&self, exponent: usize, work: &Work) -> Result<Self> {
        if self.b.is_zero() {
            let parts = [work.power(&self.a, exponent)?, Poly::default(), work.power(&self.d, exponent)?];
            return Ok(Self::reduced(parts, &self.p));
        }
        let mut power = Self::rational(&Poly::one().into(), &self.p);
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power, work)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(self, work)?;
            }
        }
        Ok(power)
    }

    /// a² − b²p.
    pub fn norm(&self, work: &Work) -> Result<Poly> {
        work.determinant(&self.a, &self.a, &work.product(&self.b, &self.b)?, &self.p)
    }

    /// (a² − b²p)/d. Over a − b·√p it is the function again, also where a + b·√p and d both vanish.
    pub(crate) fn conjugate_product(&self, work: &Work) -> Result<&Fraction> {
        self.product.get(|| Fraction::new(self.norm(work)?, self.d.clone(), work))
    }

    /// The irreducible equation between the parameter x and the value y.
    pub fn relation(&self, work: &Work) -> Result<&Bivariate> {
        self.relation.get(|| {
            if self.b.is_zero() {
                return Ok(Bivariate::new(vec![-&self.a, self.d.clone()]));
            }
            let middle = work.product(&self.a, &self.d)?.scaled(&Int::from(-2));
            let rows = work.coprime(vec![self.norm(work)?, middle, work.product(&self.d, &self.d)?])?;
            Ok(Bivariate::new(rows))
        })
    }

    /// α and β such that √p times the derivative is (α + β·√p)/(2d²).
    pub fn derivative_parts(&self, work: &Work) -> Result<[Poly; 2]> {
        let slope = |top: &Poly| Ok(work.wronskian(&self.d, top)?.scaled(&Int::from(2)));
        let from_root = work.product(&work.product(&self.b, &self.d)?, &self.p.derivative())?;
        Ok([&work.product(&self.p, &slope(&self.b)?)? + &from_root, slope(&self.a)?])
    }

    /// 2√p times the derivative.
    pub fn scaled_derivative(&self, work: &Work) -> Result<Self> {
        let [alpha, beta] = self.derivative_parts(work)?;
        Self::new([alpha, beta, work.product(&self.d, &self.d)?], &self.p, work)
    }

    /// The function of τ ≥ 0 with t = 1/τ, or with t = −1/τ.
    pub fn at_reciprocal(&self, positive: bool, work: &Work) -> Result<Self> {
        let (degree, half) = (self.degree(), self.p.degree().div_ceil(2));
        let turned = |poly: &Poly, degree| {
            if positive { poly.reversed(degree) } else { poly.mirrored().reversed(degree) }
        };
        let parts =
            [turned(&self.a, degree), turned(&self.b, degree.saturating_sub(half)), turned(&self.d, degree)];
        Self::new(parts, &Arc::new(turned(&self.p, 2 * half)), work)
    }

    /// The values on the part of a ball where p ≥ 0.
    pub fn enclose(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        let part = |poly| work.evaluate(poly, at, precision);
        let (a, d) = (part(&self.a)?, part(&self.d)?);
        if self.b.is_zero() {
            return Ok(a.div(&d, precision));
        }
        let radical = part(&self.b)?.mul(&part(&self.p)?.sqrt(precision), precision);
        if d.contains_zero() {
            let product = self.conjugate_product(work)?.enclose(at, precision, work)?;
            return Ok(product.div(&a.sub(&radical, precision), precision));
        }
        Ok(a.add(&radical, precision).div(&d, precision))
    }

    /// a + b·√p and its derivative.
    pub fn enclose_numerator(&self, at: &Ball, precision: i64, work: &Work) -> Result<[Ball; 2]> {
        let part = |poly: &Poly| work.evaluate(poly, at, precision);
        let [mut value, mut slope] = [part(&self.a)?, part(&self.a.derivative())?];
        if !self.b.is_zero() {
            let (b, root) = (part(&self.b)?, part(&self.p)?.sqrt(precision));
            let bend = b.mul(&part(&self.p.derivative())?, precision).div(&root, precision);
            slope = slope.add(&part(&self.b.derivative())?.mul(&root, precision), precision);
            slope = slope.add(&bend.scaled(-1), precision);
            value = value.add(&b.mul(&root, precision), precision);
        }
        Ok([value, slope])
    }

    pub fn enclose_derivative(&self, at: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        let part = |poly: &Poly| work.evaluate(poly, at, precision);
        let ([value, mut top], d) = (self.enclose_numerator(at, precision, work)?, part(&self.d)?);
        if !self.d.is_constant() {
            let correction = value.div(&d, precision).mul(&part(&self.d.derivative())?, precision);
            top = top.sub(&correction, precision);
        }
        Ok(top.div(&d, precision))
    }
}

/// m and a square-free q with `poly` = m²·q, where m leads with a positive coefficient. If q is a
/// square, it is 1.
pub(crate) fn split_square(poly: &Poly, work: &Work) -> Result<[Poly; 2]> {
    let mut root = Poly::one();
    for (factor, multiplicity) in work.squarefree_factors(poly)? {
        root = work.product(&root, &work.power(&factor, multiplicity / 2)?)?;
    }
    let rest = work.quotient(poly, &work.product(&root, &root)?)?;
    let content = rest.coefficients().iter().fold(Int::default(), |all, c| all.gcd(c)).to_rug();
    // Any square divisor will do; powers of two are what doubles bring.
    let twos = content.find_one(0).unwrap_or(0) / 2;
    let scale = if content.is_perfect_square() { content.sqrt() } else { rug::Integer::from(1) << twos };
    let scale = Int::from(&scale);
    Ok([root.scaled(&scale), rest.exact_div(&(&scale * &scale))])
}
