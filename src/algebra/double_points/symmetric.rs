//! The pairs of parameters at which rational functions all take equal values.
//!
//! The equations are symmetric in the two parameters s and t. In their sum u and product v the
//! system has half the solutions, and a real solution is either two real parameters or a
//! conjugate pair. So one real solve finds crossings and isolated points alike.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::pairs::{locate_pairs, search_budget};
use crate::algebra::elimination::enclosed::enclosed_solutions;
use crate::algebra::elimination::system::{Eliminant, Solution};
use crate::algebra::{
    BASE_PRECISION, Bivariate, Complex, Definition, Factors, Fraction, Real, resultant, solve,
};
use crate::arith::{Ball, ComplexBall, Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;

/// Two distinct finite parameters, neither a pole.
pub(crate) enum Pair {
    Real([Real; 2]),
    /// The one above the real axis.
    Conjugate(Complex),
}

/// (p(s)q(t) − q(s)p(t))/(s − t) as a polynomial in x = u and y = v.
pub(crate) fn divided_difference(p: &Poly, q: &Poly, work: &Work) -> Result<Bivariate> {
    let minor = |i, j| &(p.coefficient(i) * q.coefficient(j)) - &(p.coefficient(j) * q.coefficient(i));
    antisymmetric_quotient(p.degree().max(q.degree()), p.bits() + q.bits(), minor, work)
}

/// (f(s, t) − f(t, s))/(s − t) in u and v, for f = `poly`·t^`raised`. Up to a constant factor, that
/// is `poly` itself if it is symmetric and `raised` is 1.
pub(crate) fn symmetrized(poly: &Bivariate, raised: usize, work: &Work) -> Result<Bivariate> {
    let zero = Int::default();
    let at = |i: usize, j: usize| {
        j.checked_sub(raised).and_then(|j| poly.rows().get(j)).map_or(&zero, |row| row.coefficient(i))
    };
    let degree = poly.degree_x().max(poly.degree_y() + raised);
    antisymmetric_quotient(degree, poly.norm_bits(), |i, j| at(i, j) - at(j, i), work)
}

/// The sum of `minor(i, j)`·(s^i·t^j − s^j·t^i)/(s − t) over `degree` ≥ i > j, in u and v.
fn antisymmetric_quotient(
    degree: usize,
    bits: u64,
    minor: impl Fn(usize, usize) -> Int,
    work: &Work,
) -> Result<Bivariate> {
    let bits = bits + degree as u64;
    work.afford(
        (degree * degree) as f64 * (bits / 8 + 8) as f64 * 2.0,
        "the equations of the double points",
    )?;
    // Clenshaw's recurrence for the quotients (s^k − t^k)/(s − t), which obey U′ = u·U − v·U″.
    let (mut last, mut before): (Vec<Poly>, Vec<Poly>) = Default::default();
    for k in (1..=degree).rev() {
        let row = |j: usize| {
            work.check()?;
            let carried = last.get(j).map_or(&[][..], Poly::coefficients);
            let row = Poly::new([minor(j + k, j)].into_iter().chain(carried.iter().cloned()));
            Ok(j.checked_sub(1).and_then(|j| before.get(j)).map(|older| &row - older).unwrap_or(row))
        };
        let next = (0..=degree - k).map(row).collect::<Result<_>>()?;
        before = std::mem::replace(&mut last, next);
    }
    Bivariate::new(last).primitive(work)
}

/// Two polynomials in u and v that vanish together exactly where T² − uT + v divides `poly`.
pub(crate) fn both_roots_of(poly: &Poly, work: &Work) -> Result<[Bivariate; 2]> {
    Ok([
        divided_difference(poly, &Poly::one(), work)?,
        divided_difference(poly, &Poly::from_i64(&[0, 1]), work)?,
    ])
}

/// The pairs of finite parameters, real or conjugate, at which every function takes one value.
/// Together the functions must be a proper parametrization. `stationary` is square-free, and its
/// roots are parameters, no poles, at which every derivative vanishes.
/// Conjugate pairs may be missing unless they are wanted.
pub(crate) fn equal_value_pairs(
    functions: &[Fraction],
    stationary: &Poly,
    wants_conjugates: bool,
    work: &Work,
) -> Result<Vec<Pair>> {
    let mut moving: Vec<&Fraction> = functions.iter().filter(|function| !function.is_constant()).collect();
    if moving.iter().any(|function| function.degree() == 1) {
        return Ok(Vec::new());
    }
    moving.dedup();
    let mut denominators: Vec<&Poly> = moving.iter().map(|function| function.denominator()).collect();
    denominators.dedup();
    let solutions = match searched_solutions(&moving, &denominators, stationary, wants_conjugates, work)? {
        Some(solutions) => solutions,
        None => {
            let unwanted = unwanted_sums(&shared_poles(&moving, work)?, stationary, work)?;
            solve(equations(&moving, work)?, &unwanted, Interval::ENTIRE, work)?
        }
    };
    pairs_of(&solutions, &denominators, work)
}

/// The parameters with the sums and products that solve one system, except for equal parameters and
/// for two roots of one of `denominators`.
pub(crate) fn pairs_of(solutions: &[Solution], denominators: &[&Poly], work: &Work) -> Result<Vec<Pair>> {
    let Some(first) = solutions.first() else { return Ok(Vec::new()) };
    let eliminants = Arc::new(Eliminants {
        parameter: Eliminant::new(&first.system, &[&[], &[0, 1], &[-1]], 1),
        imaginary: Eliminant::new(&first.system, &[&[0, 0, 1], &[], &[4]], 4),
    });
    let cost = solutions.len() as f64 * first.system.0[0].weighted_degree(1) as f64 * 1000.0;
    let pairs =
        work.map(solutions.len(), cost, |i| classify(&solutions[i], denominators, &eliminants, work))?;
    Ok(pairs.into_iter().flatten().collect())
}

fn equations(functions: &[&Fraction], work: &Work) -> Result<Vec<Bivariate>> {
    functions.iter().map(|f| divided_difference(f.numerator(), f.denominator(), work)).collect()
}

fn shared_poles(functions: &[&Fraction], work: &Work) -> Result<Poly> {
    work.common_factor(functions.iter().map(|function| function.denominator()))
}

/// The polynomial of u at cusps and at pairs of common poles, which can be most of the solutions.
pub(crate) fn unwanted_sums(poles: &Poly, stationary: &Poly, work: &Work) -> Result<Poly> {
    let cusps = stationary.stretched(-1).primitive();
    if poles.degree() < 2 {
        return Ok(cusps);
    }
    let [f, g] = both_roots_of(poles, work)?;
    work.product(&cusps, &work.primitive(&resultant(&f, &g, work)?)?)
}

/// The solutions from a search in doubles, if that pays and succeeds. They eliminate only when
/// someone asks for a polynomial.
fn searched_solutions(
    functions: &[&Fraction],
    denominators: &[&Poly],
    stationary: &Poly,
    wants_conjugates: bool,
    work: &Work,
) -> Result<Option<Vec<Solution>>> {
    let Some(squares) = search_budget(functions).filter(|_| work.uses_filters()) else { return Ok(None) };
    let Some(located) = locate_pairs(functions, stationary, wants_conjugates, squares, work)? else {
        return Ok(None);
    };
    if located.is_empty() {
        return Ok(Some(Vec::new()));
    }
    let [f, g] =
        [0, 1].map(|i| divided_difference(functions[i].numerator(), functions[i].denominator(), work));
    let (poles, stationary) = (shared_poles(functions, work)?, stationary.clone());
    let unwanted = move |work: &Work| unwanted_sums(&poles, &stationary, work);
    let enclosers = located.into_iter().map(|pair| move |bits, work: &Work| pair.enclose(bits, work));
    let solutions = enclosed_solutions([f?, g?], unwanted, enclosers, work)?;
    for solution in &solutions {
        for denominator in denominators {
            // Proving a pair of poles costs more from enclosures than all of the elimination.
            if may_divide(solution, denominator, work)? {
                return Ok(None);
            }
        }
    }
    Ok(Some(solutions))
}

/// The mean of the roots of T² − uT + v, and the square of half their difference.
fn mean_and_spread(solution: &Solution, precision: i64, work: &Work) -> Result<(Ball, Ball)> {
    let mean = solution.x.enclose(precision, work)?.scaled(-1);
    let product = solution.y.enclose(precision, work)?;
    let spread = mean.mul(&mean, precision + 16).sub(&product, precision + 16);
    Ok((mean, spread))
}

/// False only if T² − uT + v does not divide `poly`, by its value at one root.
pub(crate) fn may_divide(solution: &Solution, poly: &Poly, work: &Work) -> Result<bool> {
    if poly.degree() < 2 {
        return Ok(poly.is_zero());
    }
    for precision in [BASE_PRECISION, 2 * BASE_PRECISION + poly.degree() as i64] {
        let (mean, spread) = mean_and_spread(solution, precision, work)?;
        let (re, im) = (mean.add(&spread.sqrt(precision), precision), spread.neg().sqrt(precision));
        if !work.evaluate_complex(poly, &ComplexBall { re, im }, precision)?.contains_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn classify(
    solution: &Solution,
    denominators: &[&Poly],
    eliminants: &Arc<Eliminants>,
    work: &Work,
) -> Result<Option<Pair>> {
    let quadratic = Quadratic { solution: solution.clone(), eliminants: Arc::clone(eliminants) };
    for denominator in denominators {
        if quadratic.divides(denominator, work)? {
            return Ok(None);
        }
    }
    Ok(match solution.sign(&Bivariate::from_i64(&[&[0, 0, 1], &[-4]]), work)? {
        Ordering::Equal => None,
        Ordering::Less => Some(Pair::Conjugate(Complex::new(quadratic, work)?)),
        Ordering::Greater => {
            Some(Pair::Real([quadratic.real_root(false, work)?, quadratic.real_root(true, work)?]))
        }
    })
}

pub(crate) struct Eliminants {
    /// For t, where v = ut − t².
    pub parameter: Arc<Eliminant>,
    /// For the imaginary part w, where 4v = u² + 4w².
    pub imaginary: Arc<Eliminant>,
}

/// T² − uT + v at a solution.
#[derive(Clone)]
pub(crate) struct Quadratic {
    pub solution: Solution,
    pub eliminants: Arc<Eliminants>,
}

impl Quadratic {
    /// The mean of the two roots, and the square of half their difference.
    pub fn enclose(&self, precision: i64, work: &Work) -> Result<(Ball, Ball)> {
        mean_and_spread(&self.solution, precision, work)
    }

    /// Whether it divides `poly`.
    pub fn divides(&self, poly: &Poly, work: &Work) -> Result<bool> {
        if !may_divide(&self.solution, poly, work)? {
            return Ok(false);
        }
        let [f, g] = both_roots_of(poly, work)?;
        Ok(self.solution.satisfies(&f, work)? && self.solution.satisfies(&g, work)?)
    }

    fn real_root(&self, larger: bool, work: &Work) -> Result<Real> {
        if let (Some(u), Some(v)) = (self.solution.x.as_rational(), self.solution.y.as_rational()) {
            let discriminant: Rational = u.clone().square() - (v << 2u32);
            let (top, bottom) = discriminant.into_numer_denom();
            if top.is_perfect_square() && bottom.is_perfect_square() {
                let root = Rational::from((top.sqrt(), bottom.sqrt()));
                return Ok((if larger { u + root } else { u - root } >> 1u32).into());
            }
        }
        Real::defined(QuadraticRoot { quadratic: self.clone(), larger }, work)
    }
}

struct QuadraticRoot {
    quadratic: Quadratic,
    larger: bool,
}

impl Definition for QuadraticRoot {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        let (mean, spread) = self.quadratic.enclose(precision, work)?;
        let half = spread.sqrt(precision + 16);
        Ok(mean.add(&if self.larger { half } else { half.neg() }, precision + 16))
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.quadratic.eliminants.parameter.candidates(&self.quadratic.solution.x, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        let (a, b) = (Int::from(value.numer()), Int::from(value.denom()));
        let at_value = Bivariate::new(vec![Poly::new([&a * &a, -&(&a * &b)]), Poly::constant(&b * &b)]);
        let solution = &self.quadratic.solution;
        let mean_is_below = || Ok(solution.x.order(&(value.clone() << 1u32).into(), work)?.is_lt());
        Ok(Some(solution.satisfies(&at_value, work)? && mean_is_below()? == self.larger))
    }
}
