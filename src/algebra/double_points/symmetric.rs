//! The pairs of parameters at which rational functions all take equal values.
//!
//! The equations are symmetric in the two parameters s and t. In their sum u and product v the
//! system has half the solutions, and a real solution is either two real parameters or a
//! conjugate pair. So one real solve finds crossings and isolated points alike.

use std::cmp::Ordering;
use std::sync::Arc;

use super::equations::{both_roots_of, divided_difference};
use super::pairs::{locate_pairs, search_budget};
use super::quadratic::{Eliminants, Quadratic, may_divide};
use crate::algebra::elimination::enclosed::enclosed_solutions;
use crate::algebra::elimination::system::{Eliminant, Solution};
use crate::algebra::{Bivariate, Complex, Fraction, Real, resultant, solve};
use crate::arith::{Interval, Poly};
use crate::context::Work;
use crate::error::Result;

/// Two distinct finite parameters, neither a pole.
pub(crate) enum Pair {
    Real([Real; 2]),
    /// The one above the real axis.
    Conjugate(Complex),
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
