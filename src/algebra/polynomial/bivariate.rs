//! Dense polynomials in x and y over the integers.

use rug::Rational;

use crate::arith::{Ball, Int, Poly, bivariate_gcd};
use crate::context::Work;
use crate::error::{Result, error};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Bivariate {
    /// The coefficient of each power of y, a polynomial in x. The last is not zero.
    rows: Vec<Poly>,
}

impl Bivariate {
    pub fn new(mut rows: Vec<Poly>) -> Self {
        while rows.last().is_some_and(Poly::is_zero) {
            rows.pop();
        }
        Self { rows }
    }

    pub fn from_i64(rows: &[&[i64]]) -> Self {
        Self::new(rows.iter().map(|row| Poly::from_i64(row)).collect())
    }

    /// `poly`(y).
    pub fn in_y(poly: &Poly) -> Self {
        Self::new(poly.coefficients().iter().cloned().map(Poly::constant).collect())
    }

    /// a(x)·b(y) − c(x)·d(y).
    pub fn cross(a: &Poly, b: &Poly, c: &Poly, d: &Poly, work: &Work) -> Result<Self> {
        let length = b.degree().max(d.degree()) + 1;
        let bits = (a.bits() + b.bits()).max(c.bits() + d.bits());
        let terms = length * (a.degree().max(c.degree()) + 1);
        work.afford(terms as f64 * (bits / 8 + 8) as f64, "an equation in two parameters")?;
        let row = |j| {
            work.check()?;
            Ok(&a.scaled(b.coefficient(j)) - &c.scaled(d.coefficient(j)))
        };
        Ok(Self::new((0..length).map(row).collect::<Result<_>>()?))
    }

    /// The sum of the products a(x)·b(y).
    pub fn sum_of_products(terms: &[[Poly; 2]], work: &Work) -> Result<Self> {
        let length = terms.iter().map(|[_, b]| b.degree() + 1).max().unwrap_or(0);
        let row_bytes = terms.iter().map(|[a, b]| (a.degree() as u64 + 1) * ((a.bits() + b.bits()) / 8 + 8));
        work.afford(length as f64 * row_bytes.max().unwrap_or(0) as f64, "an equation in two parameters")?;
        let row = |j| {
            let mut row = Poly::default();
            terms.iter().for_each(|[a, b]| row.add_scaled(a, b.coefficient(j)));
            work.check().map(|()| row)
        };
        Ok(Self::new((0..length).map(row).collect::<Result<_>>()?))
    }

    /// Without any factor y − x.
    pub fn without_diagonal(mut self, work: &Work) -> Result<Self> {
        while self.degree_y() > 0 {
            let mut quotient = self.rows.clone();
            for j in (1..quotient.len()).rev() {
                work.check()?;
                let raised =
                    Poly::new([Int::default()].into_iter().chain(quotient[j].coefficients().iter().cloned()));
                quotient[j - 1] = &quotient[j - 1] + &raised;
            }
            if !quotient.remove(0).is_zero() {
                break;
            }
            self.rows = quotient;
        }
        Ok(self)
    }

    /// The derivatives with respect to x and to y.
    pub fn gradient(&self) -> [Self; 2] {
        let lowered = self.rows.iter().zip(0..).skip(1).map(|(row, j)| row.scaled(&Int::from(j)));
        [Self::new(self.rows.iter().map(Poly::derivative).collect()), Self::new(lowered.collect())]
    }

    pub fn rows(&self) -> &[Poly] {
        &self.rows
    }

    pub fn is_zero(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.rows.len() <= 1 && self.degree_x() == 0
    }

    pub fn degree_x(&self) -> usize {
        self.weighted_degree(0)
    }

    pub fn degree_y(&self) -> usize {
        self.rows.len().saturating_sub(1)
    }

    /// The degree when y counts `weight` times.
    pub fn weighted_degree(&self, weight: usize) -> usize {
        let rows = self.rows.iter().enumerate().filter(|(_, row)| !row.is_zero());
        rows.map(|(j, row)| row.degree() + weight * j).max().unwrap_or(0)
    }

    /// An upper bound on log₂ of the sum of the coefficients' sizes.
    pub fn norm_bits(&self) -> u64 {
        let largest = self.rows.iter().map(Poly::norm_bits).max().unwrap_or(0);
        largest + u64::from(self.rows.len().next_power_of_two().ilog2())
    }

    /// With x and y exchanged.
    pub fn transposed(&self) -> Self {
        let column = |i| Poly::new(self.rows.iter().map(|row| row.coefficient(i).clone()));
        Self::new((0..=self.degree_x()).map(column).collect())
    }

    /// Without the common factor of the coefficients.
    pub fn primitive(self, work: &Work) -> Result<Self> {
        let mut content = Int::default();
        for c in self.rows.iter().flat_map(Poly::coefficients) {
            content = content.gcd(c);
            if content.is_one() {
                return Ok(self);
            }
            work.check()?;
        }
        Ok(Self::new(self.rows.iter().map(|row| row.exact_div(&content)).collect()))
    }

    /// Plus `factor` times `other`.
    pub fn plus_scaled(mut self, other: &Self, factor: &Int) -> Self {
        self.rows.resize_with(self.rows.len().max(other.rows.len()), Poly::default);
        for (row, addend) in self.rows.iter_mut().zip(&other.rows) {
            row.add_scaled(addend, factor);
        }
        Self::new(self.rows)
    }

    pub fn product(&self, other: &Self, work: &Work) -> Result<Self> {
        let mut rows = vec![Poly::default(); self.rows.len() + other.rows.len()];
        for (i, a) in self.rows.iter().enumerate() {
            for (j, b) in other.rows.iter().enumerate() {
                rows[i + j] = &rows[i + j] + &work.product(a, b)?;
            }
            work.check()?;
        }
        Ok(Self::new(rows))
    }

    /// With `numerator`(x, y)/`denominator` put for y, and the fractions cleared.
    pub fn substituted(&self, numerator: &Self, denominator: &Int, work: &Work) -> Result<Self> {
        let (mut sum, mut power) = (Self::default(), Int::from(1));
        for row in self.rows.iter().rev() {
            sum = sum.product(numerator, work)?.plus_scaled(&Self::new(vec![row.clone()]), &power);
            power = &power * denominator;
        }
        Ok(sum)
    }

    /// The polynomial in y at the given x, up to a positive factor.
    pub fn at_x(&self, x: &Rational, work: &Work) -> Result<Poly> {
        let degree = self.degree_x();
        let value = |row: &Poly| work.check().map(|()| row.homogeneous_value(x, degree));
        Ok(Poly::new(self.rows.iter().map(value).collect::<Result<Vec<_>>>()?))
    }

    pub fn enclose(&self, x: &Ball, y: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        let mut sum = Ball::default();
        for row in self.rows.iter().rev() {
            sum = sum.mul(y, precision).add(&work.evaluate(row, x, precision)?, precision);
        }
        work.check()?;
        Ok(sum)
    }

    /// The gcd, and what remains of each polynomial without it.
    pub fn gcd(&self, other: &Self, work: &Work) -> Result<[Self; 3]> {
        let side = self.weighted_degree(1).max(other.weighted_degree(1)) as f64 + 1.0;
        let words = (self.norm_bits().max(other.norm_bits()) / 64 + 1) as f64;
        let cost = 20.0 * side * side * words * (side + words);
        let parts = work.background_call(cost, self, other, |a, b| bivariate_gcd(&a.rows, &b.rows))?;
        Ok(parts.ok_or_else(|| error!(Uncertified, "a gcd in two variables failed"))?.map(Self::new))
    }
}
