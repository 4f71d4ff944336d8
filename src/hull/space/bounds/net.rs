//! Polynomials in s and u by their Bernstein coefficients in doubles, with proved signs.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

use crate::algebra::Bivariate;
use crate::arith::machine::bernstein::binomials;
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;

/// The largest degree of a curve, and the most cuts in either parameter. Within these, a product of
/// two coefficients has been rounded fewer than 2^14 times.
///
/// The two degrees of a net add up to less than 3 × 40. Each unit of that sum costs two roundings in the
/// binomials and two in each of 24 cuts, so with a few single ones a coefficient has fewer than 6020. A
/// product has those of both, and fewer than 800 for the binomials and the sum in `cross`.
pub(crate) const MAX_DEGREE: usize = 40;
pub(crate) const MAX_DEPTH: usize = 24;

/// 2^15 roundings, of which half cover those of the size.
const RELATIVE_ERROR: f64 = 1.0 / (1u64 << 38) as f64;

/// No size but that of an exact zero falls below this, so underflow is covered by the error.
const LEAST_SIZE: f64 = 1e-100;

/// A value, and what it would be if no terms had cancelled. The latter bounds its error.
#[derive(Clone, Copy, Default)]
struct Term {
    value: f64,
    size: f64,
}

impl Term {
    fn floored(self) -> Self {
        Self { size: if self.size > 0.0 { self.size.max(LEAST_SIZE) } else { 0.0 }, ..self }
    }

    fn times(self, positive: f64) -> Self {
        Self { value: self.value * positive, size: self.size * positive }
    }
}

impl Add for Term {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, size: self.size + other.size }
    }
}

impl Sub for Term {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { value: self.value - other.value, size: self.size + other.size }
    }
}

impl Mul for Term {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { value: self.value * other.value, size: self.size * other.size }
    }
}

/// Stored as one column of `rows` terms in s for each index in u.
#[derive(Clone)]
pub(crate) struct Net {
    rows: usize,
    terms: Vec<Term>,
}

impl Net {
    /// The polynomials over [0, 1]² with the given degrees, all times one positive factor.
    pub fn all<const N: usize>(
        polys: &[Bivariate; N],
        degrees: [usize; 2],
        work: &Work,
    ) -> Result<[Self; N]> {
        debug_assert!(degrees[0] + degrees[1] < 3 * MAX_DEGREE);
        let (top, bottom) = (Poly::from_i64(&[0, 1]), Poly::from_i64(&[1, 1]));
        let in_x = |poly: &Bivariate, degree| {
            let rows = poly.rows().iter().map(|row| work.at_quotient(row, degree, [&top, &bottom]));
            rows.collect::<Result<_>>().map(|rows| Bivariate::new(rows).transposed())
        };
        let scaled: [Bivariate; N] =
            crate::hull::space::homogeneous::try_array(|k| in_x(&in_x(&polys[k], degrees[0])?, degrees[1]))?;
        let largest = scaled.iter().flat_map(Bivariate::rows).map(Poly::bits).max().unwrap_or(0) as i64;
        let [along_s, along_u] = degrees.map(binomials);
        Ok(scaled.map(|poly| {
            let term = |i: usize, j: usize| match poly.rows().get(j).map(|row| row.coefficient(i)) {
                Some(c) if !c.is_zero() => {
                    let (mantissa, exponent) = c.split();
                    let value = mantissa * 2f64.powi((exponent - largest).max(-900) as i32)
                        / (along_s[i] * along_u[j]);
                    Term { value, size: value.abs().max(LEAST_SIZE) }
                }
                _ => Term::default(),
            };
            let rows = degrees[0] + 1;
            Self { rows, terms: (0..rows * (degrees[1] + 1)).map(|n| term(n % rows, n / rows)).collect() }
        }))
    }

    /// The sum of the products of polynomials in s alone and in u alone.
    pub fn outer(in_s: &[Self; 4], in_u: &[Self; 4]) -> Self {
        let (rows, columns) = (in_s[0].rows, in_u[0].terms.len());
        let term = |n: usize| {
            (0..4).fold(Term::default(), |sum, k| sum + in_s[k].terms[n % rows] * in_u[k].terms[n / rows])
        };
        Self { rows, terms: (0..rows * columns).map(|n| term(n).floored()).collect() }
    }

    pub fn columns(&self) -> usize {
        self.terms.len() / self.rows
    }

    /// The polynomial in s at the lower (0) or the upper (1) end of u.
    pub fn edge(&self, end: usize) -> Self {
        Self {
            rows: self.rows,
            terms: self.terms[end * (self.terms.len() - self.rows)..][..self.rows].to_vec(),
        }
    }

    /// Roughly the value at an end of s and an end of u.
    pub fn corner(&self, in_s: usize, in_u: usize) -> f64 {
        self.terms[in_u * (self.terms.len() - self.rows) + in_s * (self.rows - 1)].value
    }

    /// The two parts on either side of `ratio`, in s (0) or in u (1). The ratio has few bits.
    pub fn split(&self, variable: usize, ratio: f64) -> [Self; 2] {
        debug_assert!(0.0 < ratio && ratio < 1.0 && 1.0 - (1.0 - ratio) == ratio, "1 − ratio must be exact");
        let (count, stride, lines, pitch) = if variable == 0 {
            (self.rows, 1, self.columns(), self.rows)
        } else {
            (self.columns(), self.rows, self.rows, 1)
        };
        let (mut lower, mut upper) = (self.clone(), self.clone());
        for start in (0..lines).map(|line| line * pitch) {
            let terms = &mut upper.terms[start..];
            for step in 1..count {
                for i in 0..count - step {
                    terms[i * stride] =
                        terms[i * stride].times(1.0 - ratio) + terms[(i + 1) * stride].times(ratio);
                }
                lower.terms[start + step * stride] = terms[0];
            }
        }
        [lower, upper].map(|mut net| {
            net.terms.iter_mut().for_each(|term| *term = term.floored());
            net
        })
    }

    /// The derivative in s (0) or in u (1), for a range of length 1.
    pub fn slope(&self, variable: usize) -> Self {
        let (rows, degree) = (self.rows, if variable == 0 { self.rows } else { self.columns() } - 1);
        let difference = |(a, b): (&Term, &Term)| (*b - *a).times(degree as f64);
        match (degree, variable) {
            (0, _) => Self { rows: 1, terms: vec![Term::default()] },
            (_, 0) => {
                let columns = self
                    .terms
                    .chunks(rows)
                    .flat_map(|column| column.iter().zip(&column[1..]).map(difference));
                Self { rows: rows - 1, terms: columns.collect() }
            }
            _ => Self { rows, terms: self.terms.iter().zip(&self.terms[rows..]).map(difference).collect() },
        }
    }

    /// `factors[0]`·`self` − `factors[1]`·`other`, for positive factors.
    pub fn difference(&self, other: &Self, factors: [f64; 2]) -> Self {
        debug_assert!(!factors.iter().any(|factor| *factor <= 0.0));
        let term = |(a, b): (&Term, &Term)| (a.times(factors[0]) - b.times(factors[1])).floored();
        Self { rows: self.rows, terms: self.terms.iter().zip(&other.terms).map(term).collect() }
    }

    /// The cross product of a plane vector that depends on s alone with another.
    pub fn cross(first: [&Self; 2], second: [&Self; 2]) -> Self {
        let (count, rows) = (first[0].rows, first[0].rows + second[0].rows - 1);
        let (inner, outer, whole) =
            (binomials(count - 1), binomials(second[0].rows - 1), binomials(rows - 1));
        let [x, y]: [Vec<Term>; 2] =
            from_fn(|k| first[k].terms.iter().zip(&inner).map(|(term, b)| term.times(*b)).collect());
        let mut terms = vec![Term::default(); rows * second[0].columns()];
        let [xs, ys] = second.map(|net| net.terms.chunks(net.rows));
        for (sums, (xs, ys)) in terms.chunks_mut(rows).zip(xs.zip(ys)) {
            for (i, binomial) in outer.iter().enumerate() {
                let (other_x, other_y) = (xs[i].times(*binomial), ys[i].times(*binomial));
                for (sum, (x, y)) in sums[i..i + count].iter_mut().zip(x.iter().zip(&y)) {
                    *sum = *sum + (*x * other_y - *y * other_x);
                }
            }
            sums.iter_mut().zip(&whole).for_each(|(sum, binomial)| *sum = sum.times(binomial.recip()));
        }
        Self { rows, terms }
    }

    pub fn range(&self) -> Interval {
        let (mut lo, mut hi) = (f64::INFINITY, f64::NEG_INFINITY);
        for term in &self.terms {
            lo = lo.min(term.value - RELATIVE_ERROR * term.size);
            hi = hi.max(term.value + RELATIVE_ERROR * term.size);
        }
        Interval::outward(lo, hi)
    }

    /// Whether it has the sign of `sign` everywhere, except perhaps at the two ends of the span of s.
    /// Only there can exact zeros survive a cut without filling a column.
    pub fn has_sign(&self, sign: f64) -> bool {
        let is_filled = |end: usize| {
            self.terms[end * (self.terms.len() - self.rows)..][..self.rows].iter().any(|term| term.size > 0.0)
        };
        self.terms.iter().all(|term| term.size == 0.0 || sign * term.value > RELATIVE_ERROR * term.size)
            && is_filled(0)
            && is_filled(1)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::{Integer, Rational};

    use super::*;
    use crate::testing::{exact, holds, integers, poly, seeded, with_work};

    proptest! {
        #![proptest_config(seeded(100))]

        /// A corner of a net is a value of its polynomial. The first polynomial is the largest, and tells the factor.
        #[test]
        fn corners_are_within_their_error_after_cuts_and_a_product(
            (m, n, given) in prop_oneof![30 => (1..6usize, 1..5usize), 1 => Just((2 * MAX_DEGREE - 2, 2))]
                .prop_flat_map(|(m, n)| (Just(m), Just(n), integers((m + 1) * (2 * n + 4), 400))),
            cuts in proptest::collection::vec((0..2usize, 0..2usize), 0..=MAX_DEPTH),
            top in prop_oneof![Just(400u32), 400..1600u32],
        ) {
            let (unit, rows) = ([Integer::from(1) << top], given.chunks(m + 1).collect::<Vec<_>>());
            let polys = [&[&unit[..]][..], &rows[..1], &rows[1..2], &rows[2..n + 3], &rows[n + 3..]];
            let bivariate = polys.map(|rows| Bivariate::new(rows.iter().map(|row| poly(row)).collect()));
            let mut nets = with_work(|work| Net::all(&bivariate, [m, n], work));
            let factor = exact(nets[0].corner(0, 0)) >> top;
            prop_assume!(factor != 0);
            let mut ranges = [[exact(0.0), exact(1.0)], [exact(0.0), exact(1.0)]];
            for (depth, (variable, side)) in cuts.into_iter().enumerate() {
                let (ratio, [lo, hi]) = (if depth == 0 { 29.0 / 64.0 } else { 0.5 }, ranges[variable].clone());
                ranges[variable][1 - side] = (hi - &lo) * exact(ratio) + lo;
                nets = nets.map(|net| net.split(variable, ratio)[side].clone());
            }
            let product = Net::cross([&nets[1].edge(0), &nets[2].edge(0)], [&nets[3], &nets[4]]);
            for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let in_s = |row: &[Integer]| row.iter().rfold(Rational::new(), |sum, c| sum * &ranges[0][i] + c);
                let [_, a, b, x, y] = polys.map(|rows| rows.iter().rfold(Rational::new(), |sum, row| sum * &ranges[1][j] + in_s(row)) * &factor);
                for (net, truth) in [(&nets[3], x.clone()), (&product, a * y - b * x)] {
                    let term = net.terms[j * (net.terms.len() - net.rows) + i * (net.rows - 1)];
                    let corner = Net { rows: 1, terms: vec![term] };
                    prop_assert!(holds(corner.range(), &truth) && holds(net.range(), &truth));
                    prop_assert!(!corner.has_sign(1.0) || truth > 0);
                }
            }
        }
    }
}
