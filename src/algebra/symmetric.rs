//! The pairs of parameters at which rational functions all take equal values.
//!
//! The equations are symmetric in the two parameters s and t. In their sum u and product v the
//! system has half the solutions, and a real solution is either two real parameters or a
//! conjugate pair. So one real solve finds crossings and isolated points alike.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::system::{Eliminant, Solution};
use super::{Bivariate, Complex, Definition, Factors, Fraction, Real, resultant, solve};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;

/// Two distinct finite parameters, neither a pole.
pub(crate) enum Pair {
    Real([Real; 2]),
    /// The one above the real axis.
    Conjugate(Complex),
}

/// (p(s)q(t) − q(s)p(t))/(s − t) as a polynomial in x = u and y = v.
fn divided_difference(p: &Poly, q: &Poly, work: &Work) -> Result<Bivariate> {
    let degree = p.degree().max(q.degree());
    let bits = p.bits() + q.bits() + degree as u64;
    work.afford(
        (degree * degree) as f64 * (bits / 8 + 8) as f64 * 2.0,
        "the equations of the double points",
    )?;
    // Clenshaw's recurrence for the quotients (s^k − t^k)/(s − t), which obey U′ = u·U − v·U″.
    let (mut last, mut before): (Vec<Poly>, Vec<Poly>) = Default::default();
    for k in (1..=degree).rev() {
        let row = |j: usize| {
            work.check()?;
            let minor =
                &(p.coefficient(j + k) * q.coefficient(j)) - &(p.coefficient(j) * q.coefficient(j + k));
            let carried = last.get(j).map_or(&[][..], Poly::coefficients);
            let row = Poly::new([minor].into_iter().chain(carried.iter().cloned()));
            Ok(j.checked_sub(1).and_then(|j| before.get(j)).map(|older| &row - older).unwrap_or(row))
        };
        let next = (0..=degree - k).map(row).collect::<Result<_>>()?;
        before = std::mem::replace(&mut last, next);
    }
    Bivariate::new(last).primitive(work)
}

/// Two polynomials in u and v that vanish together exactly where T² − uT + v divides `poly`.
pub(super) fn both_roots_of(poly: &Poly, work: &Work) -> Result<[Bivariate; 2]> {
    Ok([
        divided_difference(poly, &Poly::one(), work)?,
        divided_difference(poly, &Poly::from_i64(&[0, 1]), work)?,
    ])
}

/// The pairs of finite parameters, real or conjugate, at which every function takes one value.
/// Together the functions must be a proper parametrization. `stationary` is square-free, and its
/// roots are parameters, no poles, at which every derivative vanishes.
pub(crate) fn equal_value_pairs(functions: &[Fraction], stationary: &Poly, work: &Work) -> Result<Vec<Pair>> {
    let mut moving: Vec<&Fraction> = functions.iter().filter(|function| !function.is_constant()).collect();
    if moving.iter().any(|function| function.degree() == 1) {
        return Ok(Vec::new());
    }
    moving.dedup();
    let equation = |f: &&Fraction| divided_difference(f.numerator(), f.denominator(), work);
    let equations = moving.iter().map(equation).collect::<Result<Vec<_>>>()?;

    // Pairs of common poles solve the system too, and can be more than half of its solutions.
    let shared = work.common_factor(moving.iter().map(|function| function.denominator()))?;
    let mut unwanted = stationary.stretched(-1).primitive();
    if shared.degree() >= 2 {
        let [f, g] = both_roots_of(&shared, work)?;
        unwanted = work.product(&unwanted, &resultant(&f, &g, work)?.primitive())?;
    }
    let solutions = solve(equations, &unwanted, Interval::ENTIRE, work)?;
    let Some(first) = solutions.first() else { return Ok(Vec::new()) };

    let mut denominators: Vec<&Poly> = moving.iter().map(|function| function.denominator()).collect();
    denominators.dedup();
    let eliminants = Arc::new(Eliminants {
        parameter: Eliminant::new(&first.system, &[&[], &[0, 1], &[-1]], 1),
        imaginary: Eliminant::new(&first.system, &[&[0, 0, 1], &[], &[4]], 4),
    });
    let cost = solutions.len() as f64 * moving[0].degree() as f64 * 1000.0;
    let pairs =
        work.map(solutions.len(), cost, |i| classify(&solutions[i], &denominators, &eliminants, work))?;
    Ok(pairs.into_iter().flatten().collect())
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

pub(super) struct Eliminants {
    /// For t, where v = ut − t².
    pub parameter: Arc<Eliminant>,
    /// For the imaginary part w, where 4v = u² + 4w².
    pub imaginary: Arc<Eliminant>,
}

/// T² − uT + v at a solution.
#[derive(Clone)]
pub(super) struct Quadratic {
    pub solution: Solution,
    pub eliminants: Arc<Eliminants>,
}

impl Quadratic {
    /// The mean of the two roots, and the square of half their difference.
    pub fn enclose(&self, precision: i64, work: &Work) -> Result<(Ball, Ball)> {
        let mean = self.solution.x.enclose(precision, work)?.scaled(-1);
        let product = self.solution.y.enclose(precision, work)?;
        let spread = mean.mul(&mean, precision + 16).sub(&product, precision + 16);
        Ok((mean, spread))
    }

    /// Whether it divides `poly`.
    pub fn divides(&self, poly: &Poly, work: &Work) -> Result<bool> {
        if poly.degree() < 2 {
            return Ok(poly.is_zero());
        }
        // The remainder in balls settles the common case without any polynomial in u and v.
        let precision = super::BASE_PRECISION;
        let (u, v) = (self.solution.x.enclose(precision, work)?, self.solution.y.enclose(precision, work)?);
        let (mut linear, mut constant) = (Ball::default(), Ball::default());
        for c in poly.coefficients().iter().rev() {
            let next = linear.mul(&u, precision).add(&constant, precision);
            (constant, linear) = (Ball::from(c).sub(&linear.mul(&v, precision), precision), next);
        }
        if !(linear.contains_zero() && constant.contains_zero()) {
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
