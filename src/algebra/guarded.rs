//! FLINT calls that may run long or take much memory, made under the caller's limits.

use super::Factors;
use crate::arith::{Ball, ComplexBall, Int, Poly};
use crate::context::Work;
use crate::error::{Result, error};

/// The number of coefficients and the machine words in each, for estimates.
fn size(poly: &Poly) -> (f64, f64) {
    (poly.degree() as f64 + 1.0, (poly.bits() / 64) as f64 + 1.0)
}

/// Nanoseconds of a modular gcd: one Euclid for each word, and the remaindering.
fn gcd_cost(poly: &Poly) -> f64 {
    let (length, words) = size(poly);
    5.0 * length * words * (length + words)
}

impl Work<'_> {
    pub fn product(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        if a.is_one() || b.is_one() {
            return Ok(if a.is_one() { b } else { a }.clone());
        }
        let ((a_length, a_words), (b_length, b_words)) = (size(a), size(b));
        let words = (a_length + b_length) * (a_words + b_words);
        self.afford(64.0 * words, "a product of polynomials")?;
        self.background_call(300.0 * words, a, b, |a, b| a * b)
    }

    /// a·b − c·d.
    pub fn determinant(&self, a: &Poly, b: &Poly, c: &Poly, d: &Poly) -> Result<Poly> {
        Ok(&self.product(a, b)? - &self.product(c, d)?)
    }

    /// a·b′ − b·a′.
    pub fn wronskian(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.determinant(a, &b.derivative(), b, &a.derivative())
    }

    pub fn power(&self, base: &Poly, exponent: usize) -> Result<Poly> {
        let count = exponent as f64;
        let words = (base.degree() as f64 * count + 1.0) * (base.norm_bits() as f64 * count / 64.0 + 1.0);
        self.afford(64.0 * words, "a power of a polynomial")?;
        self.background_call(600.0 * words, base, &exponent, |base, &exponent| base.pow(exponent))
    }

    /// With a positive leading coefficient, and the common content.
    pub fn gcd(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.background_call(gcd_cost(a).max(gcd_cost(b)), a, b, Poly::gcd)
    }

    /// The primitive gcd of any number of polynomials; zero if all are.
    pub fn common_factor<'a>(&self, polys: impl IntoIterator<Item = &'a Poly>) -> Result<Poly> {
        let mut common = Poly::default();
        for poly in polys {
            common = self.gcd(&common, poly)?.primitive();
            if common.is_one() {
                break;
            }
        }
        Ok(common)
    }

    /// Polynomials, not all zero, without their common factor and their common content.
    pub fn coprime(&self, polys: Vec<Poly>) -> Result<Vec<Poly>> {
        let mut common = Poly::default();
        for poly in polys.iter().rev() {
            common = self.gcd(&common, poly)?;
            if common.is_one() {
                return Ok(polys);
            }
        }
        polys.iter().map(|poly| self.quotient(poly, &common)).collect()
    }

    pub fn try_quotient(&self, a: &Poly, divisor: &Poly) -> Result<Option<Poly>> {
        self.background_call(gcd_cost(a), a, divisor, Poly::quotient)
    }

    /// The quotient by a known divisor.
    pub fn quotient(&self, a: &Poly, divisor: &Poly) -> Result<Poly> {
        if divisor.is_one() {
            return Ok(a.clone());
        }
        self.try_quotient(a, divisor)?.ok_or_else(|| error!(Internal, "a division left a remainder"))
    }

    /// `poly`(`top`/`bottom`) times `bottom`^`degree`.
    pub fn at_quotient(&self, poly: &Poly, degree: usize, [top, bottom]: [&Poly; 2]) -> Result<Poly> {
        let (mut sum, mut power) = (Poly::constant(poly.coefficient(degree).clone()), Poly::one());
        for i in (0..degree).rev() {
            power = self.product(&power, bottom)?;
            sum = self.product(&sum, top)?;
            sum.add_scaled(&power, poly.coefficient(i));
        }
        Ok(sum)
    }

    pub fn primitive(&self, poly: &Poly) -> Result<Poly> {
        self.background_call(gcd_cost(poly), poly, &(), |poly, ()| poly.primitive())
    }

    /// The primitive polynomial with the same roots, each once.
    pub fn squarefree(&self, poly: &Poly) -> Result<Poly> {
        let poly = self.primitive(poly)?;
        if poly.degree() < 2 {
            return Ok(poly);
        }
        self.quotient(&poly, &self.gcd(&poly, &poly.derivative())?)
    }

    pub fn squarefree_factors(&self, poly: &Poly) -> Result<Vec<(Poly, usize)>> {
        self.background_call(4.0 * gcd_cost(poly), poly, &(), |poly, ()| poly.squarefree_factors())
    }

    /// `poly` without any root of `unwanted`.
    pub fn without_roots(&self, poly: &Poly, unwanted: &Poly) -> Result<Poly> {
        let mut rest = poly.clone();
        while !rest.is_constant() && !unwanted.is_constant() {
            let common = self.common_factor([&rest, unwanted])?;
            if common.is_constant() {
                break;
            }
            rest = self.quotient(&rest, &common)?;
        }
        Ok(rest)
    }

    pub fn factors(&self, poly: &Poly) -> Result<Factors> {
        let (length, words) = size(poly);
        // Hensel lifting keeps a tree of factors, and recombination a square lattice.
        self.afford(8.0 * length * (64.0 * (words + length / 64.0) + length), "factoring a polynomial")?;
        Ok(self
            .background_call(100.0 * gcd_cost(poly), poly, &(), |poly, ()| poly.irreducible_factors())?
            .into())
    }

    /// `poly`(t + `offset`).
    pub fn shifted(&self, poly: &Poly, offset: &Int) -> Result<Poly> {
        let (length, words) = size(poly);
        let offset_words = (offset.bits() + 1) as f64 / 64.0;
        let words = words + length * offset_words;
        self.afford(24.0 * length * words, "a Taylor shift")?;
        self.background_call(
            length * length * (words + 5.0) * (1.0 + offset_words),
            poly,
            offset,
            Poly::shifted,
        )
    }

    pub fn evaluate(&self, poly: &Poly, at: &Ball, precision: i64) -> Result<Ball> {
        self.horner(poly, at, precision, Poly::enclose)
    }

    pub fn evaluate_complex(&self, poly: &Poly, at: &ComplexBall, precision: i64) -> Result<ComplexBall> {
        self.horner(poly, at, precision, Poly::enclose_complex)
    }

    fn horner<T>(&self, poly: &Poly, at: &T, precision: i64, enclose: fn(&Poly, &T, i64) -> T) -> Result<T>
    where
        T: Clone + Send + 'static,
    {
        if precision < 2048 {
            return Ok(enclose(poly, at, precision));
        }
        let cost = (poly.degree() + 1) as f64 * precision as f64 * 10.0;
        let rest = (at.clone(), precision, enclose);
        self.background_call(cost, poly, &rest, |poly, (at, precision, enclose)| {
            enclose(poly, at, *precision)
        })
    }
}
