//! Resultants and first subresultants, by evaluation and interpolation modulo primes.
//!
//! The number of primes comes from the bound in Goldstein and Graham, "A Hadamard-type bound on
//! the coefficients of a determinant of polynomials", so nothing here is probabilistic.

use super::remainders::modular_subresultants;
use crate::algebra::Bivariate;
use crate::arith::machine::prime_field::{FourierPrime, MAX_MODULI, MAX_ORDER, PRIME_BITS};
use crate::arith::{Crt, Poly};
use crate::context::{Stage, Work};
use crate::error::{Result, ensure};

/// The resultant of `f` and `g` with respect to y, up to sign.
pub(crate) fn resultant(f: &Bivariate, g: &Bivariate, work: &Work) -> Result<Poly> {
    Ok(eliminate(f, g, false, work)?.resultant)
}

/// The last two subresultants. At a root x of `resultant` where `linear` does not vanish, the two
/// polynomials have exactly one common root, y = −`constant`(x)/`linear`(x).
#[derive(Default)]
pub(crate) struct Subresultants {
    pub resultant: Poly,
    pub constant: Poly,
    pub linear: Poly,
}

pub(crate) fn subresultants(f: &Bivariate, g: &Bivariate, work: &Work) -> Result<Subresultants> {
    eliminate(f, g, true, work)
}

fn eliminate(f: &Bivariate, g: &Bivariate, with_first: bool, work: &Work) -> Result<Subresultants> {
    let (f, g) = if f.degree_y() >= g.degree_y() { (f, g) } else { (g, f) };
    if f.is_zero() || g.is_zero() {
        return Ok(Subresultants::default());
    }
    let (resultant, constant, linear) = match g.rows() {
        [only] => (work.power(only, f.degree_y())?, Poly::default(), Poly::default()),
        [constant, linear] => (at_linear_root(f, constant, linear, work)?, constant.clone(), linear.clone()),
        [c, b, a] if f.degree_y() <= 4 => return with_quadratic(f, [a, b, c], work),
        _ => {
            let mut polys = ResultantPlan::new(f, g, if with_first { 3 } else { 1 }).run(work)?.into_iter();
            let mut next = || polys.next().unwrap_or_default();
            (next(), next(), next())
        }
    };
    Ok(Subresultants { resultant, constant, linear })
}

/// f at y = −`constant`/`linear`, with the fractions cleared.
fn at_linear_root(f: &Bivariate, constant: &Poly, linear: &Poly, work: &Work) -> Result<Poly> {
    let (mut sum, mut power) = (Poly::default(), Poly::one());
    for (step, row) in f.rows().iter().rev().enumerate() {
        if step > 0 {
            power = work.product(&power, linear)?;
        }
        sum = work.determinant(row, &power, &sum, constant)?;
    }
    Ok(sum)
}

/// For g = a·y² + b·y + c, one pseudo-division costs less than setting up the primes.
fn with_quadratic(f: &Bivariate, [a, b, c]: [&Poly; 3], work: &Work) -> Result<Subresultants> {
    let (mut linear, mut constant, mut power) = (Poly::default(), Poly::default(), Poly::one());
    for (step, row) in f.rows().iter().rev().enumerate() {
        if step < 2 {
            (linear, constant) = (constant, row.clone());
            continue;
        }
        power = -&work.product(&power, a)?;
        (linear, constant) = (
            work.determinant(&linear, b, &constant, a)?,
            &work.product(&linear, c)? + &work.product(row, &power)?,
        );
    }
    let cross = work.determinant(&constant, b, &linear, c)?;
    let norm = work.determinant(&work.product(&constant, a)?, &constant, &linear, &cross)?;
    let resultant = work.quotient(&norm, &if f.degree_y().is_multiple_of(2) { -&power } else { power })?;
    Ok(Subresultants { resultant, constant, linear })
}

/// A bound on the degree in x of the coefficient of y^`power` in subresultant number `index`.
fn degree_bound(f: &Bivariate, g: &Bivariate, index: usize, power: usize) -> usize {
    let (f_rows, g_rows) = (g.degree_y() - index, f.degree_y() - index);
    let columns = (index + 1..f_rows + g_rows + index).sum::<usize>() + power;
    let shifts = (0..f_rows).chain(0..g_rows).sum::<usize>();
    let bound = |weight| {
        let rows = f_rows * f.weighted_degree(weight) + g_rows * g.weighted_degree(weight);
        (rows + weight * shifts).saturating_sub(weight * columns)
    };
    bound(0).min(bound(1)).min(bound(2))
}

/// An upper bound on log₂ of the length of a Sylvester row, for any x on the unit circle.
fn row_bits(poly: &Bivariate) -> f64 {
    let top = poly.rows().iter().map(Poly::bits).max().unwrap_or(0) as i64;
    let norm = |row: &Poly| -> f64 {
        let sizes = row.coefficients().iter().map(|c| c.split());
        sizes.map(|(mantissa, exponent)| mantissa.abs() * ((exponent - top) as f64).exp2()).sum()
    };
    // The hundredth of a bit covers all rounding.
    top as f64 + poly.rows().iter().map(|row| norm(row).powi(2)).sum::<f64>().log2() / 2.0 + 0.01
}

struct ResultantPlan<'a> {
    f: &'a Bivariate,
    g: &'a Bivariate,
    /// The number of coefficients of each result.
    lengths: Vec<usize>,
    points: usize,
    primes: usize,
}

impl<'a> ResultantPlan<'a> {
    fn new(f: &'a Bivariate, g: &'a Bivariate, results: usize) -> Self {
        let wanted = [(0, 0), (1, 0), (1, 1)].into_iter().take(results);
        let lengths: Vec<usize> = wanted.map(|(index, power)| degree_bound(f, g, index, power) + 1).collect();
        let longest = lengths.iter().fold(f.degree_x().max(g.degree_x()) + 1, |a, &b| a.max(b));
        let bits = g.degree_y() as f64 * row_bits(f) + f.degree_y() as f64 * row_bits(g);
        let primes = (bits as u64 + 2).div_ceil(PRIME_BITS) as usize;
        Self { f, g, lengths, points: longest, primes }
    }

    fn run(&self, work: &Work) -> Result<Vec<Poly>> {
        let (m, n) = (self.f.degree_y() as f64, self.g.degree_y() as f64);
        let (points, primes) = (self.points as f64, self.primes as f64);
        let total: usize = self.lengths.iter().sum();
        work.afford(16.0 * total as f64 * primes + 32.0 * (m + n + 10.0) * points, "a resultant")?;
        ensure!(self.points <= 1 << MAX_ORDER, Limit, "a resultant would have degree {}", self.lengths[0]);
        ensure!(self.primes <= MAX_MODULI / 2, Limit, "a resultant would need {primes} primes");
        let cost = points * (m * n + (m + n) * (points.log2() + 10.0));
        let (mut supply, mut images, groups) = (FourierPrime::all(), Vec::new(), self.primes.div_ceil(4));
        while images.len() < groups {
            let done = images.len();
            let batch: Vec<FourierPrime> = supply.by_ref().take(4 * (groups - done).min(128)).collect();
            let (batch, _) = batch.as_chunks::<4>();
            let found = work.map(batch.len(), cost * batch.len() as f64, |i| {
                work.report(Stage::Eliminating, done + i, groups);
                let image =
                    modular_subresultants([self.f, self.g], &self.lengths, self.points, batch[i], work)?;
                Ok(image.map(|image| (batch[i], image)))
            })?;
            images.extend(found.into_iter().flatten());
        }
        let moduli = images.iter().flat_map(|(group, _)| group).map(|modulus| modulus.prime);
        let moduli: Vec<u64> = moduli.take(self.primes).collect();
        let crt = work.background_call(primes * 20_000.0, &moduli, &(), |moduli, ()| Crt::new(moduli))?;
        let cost = total as f64 * primes * (30.0 + primes.min(500.0));
        let combine =
            |indices| Ok(crt.combine(indices, |prime, index| images[prime / 4].1[index][prime % 4]));
        let mut coefficients = work.map_chunks(total, cost, combine)?.into_iter().flatten();
        Ok(self.lengths.iter().map(|&length| Poly::new(coefficients.by_ref().take(length))).collect())
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::arith::Int;
    use crate::testing::{seeded, with_work};

    fn determinant(mut rows: Vec<Vec<Rational>>) -> Rational {
        let mut value = Rational::from(1);
        for k in 0..rows.len() {
            let Some(pivot) = (k..rows.len()).find(|&i| rows[i][k] != 0) else { return Rational::new() };
            rows.swap(k, pivot);
            let top = rows[k].clone();
            value *= if pivot == k { top[k].clone() } else { -top[k].clone() };
            for row in &mut rows[k + 1..] {
                let factor = Rational::from(&row[k] / &top[k]);
                row.iter_mut().zip(&top).for_each(|(a, b)| *a -= Rational::from(&factor * b));
            }
        }
        value
    }

    fn value(poly: &Poly, x: i64) -> Rational {
        poly.homogeneous_value(&x.into(), poly.degree()).to_rug().into()
    }

    fn sylvester_minor(f: &Bivariate, g: &Bivariate, index: usize, power: usize, x: i64) -> Rational {
        let (m, n) = (f.degree_y(), g.degree_y());
        let row = |poly: &Bivariate, shift: usize| -> Vec<Rational> {
            let entry = |column: usize| column.checked_sub(shift).and_then(|j| poly.rows().get(j));
            let columns = (index + 1..m + n - index).rev().chain([power]);
            columns.map(|column| entry(column).map_or(Rational::new(), |c| value(c, x))).collect()
        };
        let rows = (0..n - index).rev().map(|k| row(f, k)).chain((0..m - index).rev().map(|k| row(g, k)));
        determinant(rows.collect())
    }

    fn sparse() -> impl Strategy<Value = Bivariate> {
        let coefficient = prop_oneof![4 => Just(0), 2 => -2i64..3, 1 => any::<i64>()];
        let poly = |rows: Vec<Vec<i64>>| {
            rows.into_iter().map(|row| Poly::new(row.into_iter().map(Int::from))).collect()
        };
        vec(vec(coefficient, 0..4), 3..8).prop_map(move |rows| Bivariate::new(poly(rows)))
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn results_are_minors_of_the_sylvester_matrix(f in sparse(), g in sparse(), x in -3i64..4) {
            let (f, g) = if f.degree_y() >= g.degree_y() { (f, g) } else { (g, f) };
            prop_assume!(g.degree_y() >= 2);
            let found = with_work(|work| subresultants(&f, &g, work));
            prop_assert_eq!(value(&found.resultant, x), sylvester_minor(&f, &g, 0, 0, x));
            prop_assert_eq!(value(&found.constant, x), sylvester_minor(&f, &g, 1, 0, x));
            prop_assert_eq!(value(&found.linear, x), sylvester_minor(&f, &g, 1, 1, x));
        }
    }
}
