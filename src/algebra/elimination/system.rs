//! All real solutions of a polynomial system in two unknowns.
//!
//! Two coprime equations are projected to x by their resultant, and the first subresultant lifts
//! each root to its y. No generic position is assumed: where the subresultant vanishes, the fibre
//! is solved in its number field.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, PoisonError};

use rug::Rational;

use super::fibre::solutions_above;
use crate::algebra::number::root::squarefree_roots;
use crate::algebra::polynomial::resultant::{Subresultants, subresultants};
use crate::algebra::{BASE_PRECISION, Bivariate, Definition, Factors, Real, resultant};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::{Cached, Work};
use crate::error::{Result, error};

/// Up to this degree of x, the minimal polynomial of y is cheap.
const SMALL_FIELD: usize = 12;

/// Two coprime polynomials.
pub(crate) struct System(pub [Bivariate; 2]);

impl System {
    /// An exponent e such that `poly` is, at any solution, zero or at least 2^−e in size.
    ///
    /// This is Liouville's inequality. The field of a solution has a degree of at most the number
    /// of solutions, and that degree times the height of a coordinate is at most the logarithm of
    /// the Mahler measure of the resultant that has this coordinate as a root.
    fn gap_bits(&self, poly: &Bivariate) -> i64 {
        let [f, g] = &self.0;
        let measure = |degree: fn(&Bivariate) -> usize| {
            degree(g) as u64 * f.norm_bits() + degree(f) as u64 * g.norm_bits()
        };
        let solutions = (f.weighted_degree(1) * g.weighted_degree(1))
            .min(f.degree_x() * g.degree_y() + f.degree_y() * g.degree_x());
        let bits = solutions as u64 * poly.norm_bits()
            + poly.degree_x() as u64 * measure(Bivariate::degree_y)
            + poly.degree_y() as u64 * measure(Bivariate::degree_x);
        bits as i64 + 1
    }
}

/// A real solution.
#[derive(Clone)]
pub(crate) struct Solution {
    pub x: Real,
    pub y: Real,
    pub(crate) system: Arc<System>,
}

impl Solution {
    /// The exact sign of `poly` at the solution.
    pub fn sign(&self, poly: &Bivariate, work: &Work) -> Result<Ordering> {
        if let (Some(x), Some(y)) = (self.x.as_rational(), self.y.as_rational()) {
            return Ok(poly.at_x(&x, work)?.sign_at(&y));
        }
        let mut gap = self.system.gap_bits(poly);
        work.escalate(BASE_PRECISION, "a sign at a solution", |precision| {
            if precision == 8 * BASE_PRECISION && gap > 8 * precision {
                gap = gap.min(self.small_field_gap_bits(poly, work)?.unwrap_or(gap));
            }
            // A value that is still this small is likely zero, so the steps grow faster.
            let precision = if precision > 8 * BASE_PRECISION {
                (gap + precision).min(16 * precision)
            } else {
                precision
            };
            work.allow_precision(precision, "a sign at a solution")?;
            let (x, y) = (self.x.enclose(precision, work)?, self.y.enclose(precision, work)?);
            let value = poly.enclose(&x, &y, precision + 16, work)?;
            Ok(value.sign().or(value.is_below(-gap).then_some(Ordering::Equal)))
        })
    }

    /// [`System::gap_bits`] from the minimal polynomials, which at special points are far smaller
    /// than the resultants.
    fn small_field_gap_bits(&self, poly: &Bivariate, work: &Work) -> Result<Option<i64>> {
        let x = self.x.minimal_polynomial(work)?;
        if x.degree() > SMALL_FIELD {
            return Ok(None);
        }
        let y = self.y.minimal_polynomial(work)?;
        let bits = (x.degree() * y.degree()) as u64 * poly.norm_bits()
            + (poly.degree_x() * y.degree()) as u64 * x.norm_bits()
            + (poly.degree_y() * x.degree()) as u64 * y.norm_bits();
        Ok(Some(bits as i64 + 1))
    }

    pub fn satisfies(&self, equation: &Bivariate, work: &Work) -> Result<bool> {
        Ok(self.sign(equation, work)?.is_eq())
    }
}

/// Finds polynomials for a number w that is tied to a solution by y = `numerator`(x, w)/`denominator`.
pub(crate) struct Eliminant {
    system: Arc<System>,
    numerator: Bivariate,
    denominator: Int,
    /// The equations in w and x, ready to lose x.
    equations: Cached<[Bivariate; 2]>,
    all: Cached<Factors>,
    /// The answers for small minimal polynomials of x, which conjugate solutions share.
    above: Mutex<Vec<(Poly, Factors)>>,
}

impl Eliminant {
    pub fn new(system: &Arc<System>, numerator: &[&[i64]], denominator: i64) -> Arc<Self> {
        Arc::new(Self {
            system: Arc::clone(system),
            numerator: Bivariate::from_i64(numerator),
            denominator: denominator.into(),
            equations: Cached::default(),
            all: Cached::default(),
            above: Mutex::default(),
        })
    }

    pub fn candidates(&self, x: &Real, work: &Work) -> Result<Factors> {
        let [f, g] = self.equations.get(|| {
            let prepare = |i: usize| {
                Ok(self.system.0[i].substituted(&self.numerator, &self.denominator, work)?.transposed())
            };
            Ok([prepare(0)?, prepare(1)?])
        })?;
        // Special points tend to have a small field, which makes a far smaller polynomial.
        let minimal = x.minimal_polynomial(work)?;
        if minimal.degree() <= f.degree_y().min(g.degree_y()).max(SMALL_FIELD) {
            let above = || self.above.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some((_, factors)) = above().iter().find(|(known, _)| *known == minimal) {
                return Ok(Arc::clone(factors));
            }
            let modulus = Bivariate::in_y(&minimal);
            let norm = work.common_factor(&[resultant(&modulus, f, work)?, resultant(&modulus, g, work)?])?;
            let factors = work.factors(&norm)?;
            above().push((minimal, Arc::clone(&factors)));
            return Ok(factors);
        }
        self.all.get(|| work.factors(&resultant(f, g, work)?)).cloned()
    }
}

/// y = −`constant`(x)/`linear`(x).
struct RationalLift {
    constant: Poly,
    linear: Poly,
    eliminant: Arc<Eliminant>,
}

impl RationalLift {
    fn enclose(&self, x: &Real, precision: i64, work: &Work) -> Result<Ball> {
        let x = x.enclose(precision, work)?;
        let part = |poly| work.evaluate(poly, &x, precision + 16);
        Ok(part(&self.constant)?.div(&part(&self.linear)?, precision + 16).neg())
    }
}

struct Lifted {
    lift: Arc<RationalLift>,
    x: Real,
    ball: Ball,
    /// The bits that the lift loses.
    loss: i64,
}

impl Definition for Lifted {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        if precision <= BASE_PRECISION {
            return Ok(self.ball.clone());
        }
        self.lift.enclose(&self.x, precision + self.loss, work)
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.lift.eliminant.candidates(&self.x, work)
    }

    fn equals(&self, value: &Rational, work: &Work) -> Result<Option<bool>> {
        let level = &self.lift.constant.scaled(&value.denom().into())
            + &self.lift.linear.scaled(&value.numer().into());
        self.x.is_root_of(&level, work).map(Some)
    }
}

fn lifted(lift: &Arc<RationalLift>, x: &Real, work: &Work) -> Result<Real> {
    if let Some(x) = x.as_rational() {
        let degree = lift.constant.degree().max(lift.linear.degree());
        let [top, bottom] =
            [&lift.constant, &lift.linear].map(|poly| poly.homogeneous_value(&x, degree).to_rug());
        return Ok(Rational::from((-top, bottom)).into());
    }
    // At a high degree, evaluation loses about a bit for each; starting there saves a round.
    let first = BASE_PRECISION + lift.linear.degree() as i64 / 64 * 64;
    let (ball, precision) = work.escalate(first, "lifting a root", |precision| {
        let ball = lift.enclose(x, precision, work)?;
        let sharp = ball.accuracy() >= BASE_PRECISION - 12 || (ball.contains_zero() && Real::is_sharp(&ball));
        Ok(sharp.then_some((ball, precision)))
    })?;
    let accuracy = if ball.contains_zero() { -ball.radius_magnitude() } else { ball.accuracy() };
    let loss = (precision - accuracy).max(0);
    Ok(Real::enclosed(&ball.clone(), Lifted { lift: Arc::clone(lift), x: x.clone(), ball, loss }))
}

/// The real solutions of equations without a common factor, in a fixed order.
///
/// Solutions with x outside `window` may be left out. So may those counted by `unwanted`: it
/// must have a root, with multiplicity, for the x of each solution of some subset.
pub(crate) fn solve(
    equations: Vec<Bivariate>,
    unwanted: &Poly,
    window: Interval,
    work: &Work,
) -> Result<Vec<Solution>> {
    try_solve(equations, unwanted, window, work)?
        .ok_or_else(|| error!(Internal, "a system has infinitely many solutions"))
}

/// Like [`solve`], but `None` if the equations have a common factor.
pub(crate) fn try_solve(
    mut equations: Vec<Bivariate>,
    unwanted: &Poly,
    window: Interval,
    work: &Work,
) -> Result<Option<Vec<Solution>>> {
    equations.retain(|equation| !equation.is_zero());
    if equations.iter().any(Bivariate::is_constant) {
        return Ok(Some(Vec::new()));
    }
    equations.sort_by_key(|equation| equation.weighted_degree(1));
    let Some((system, Subresultants { resultant, constant, linear })) = coprime_pair(&equations, work)?
    else {
        return Ok(None);
    };
    let projection = work.try_quotient(&resultant, unwanted)?.unwrap_or(resultant);
    if projection.is_constant() {
        return Ok(Some(Vec::new()));
    }
    let projection = work.squarefree(&projection)?;
    let special = work.common_factor([&projection, &linear])?;
    let system = Arc::new(system);
    let solution = |x, y| Solution { x, y, system: Arc::clone(&system) };

    let roots = squarefree_roots(work.quotient(&projection, &special)?, window, work)?;
    let cost = roots.len() as f64 * (linear.degree() as f64).powf(1.5) * 200.0;
    let lift =
        Arc::new(RationalLift { constant, linear, eliminant: Eliminant::new(&system, &[&[], &[1]], 1) });
    let checked = work.map(roots.len(), cost, |i| {
        let candidate = solution(roots[i].clone(), lifted(&lift, &roots[i], work)?);
        // The second equation follows from the pair and these.
        for equation in equations.iter().skip(2) {
            if !candidate.satisfies(equation, work)? {
                return Ok(None);
            }
        }
        Ok(Some(candidate))
    })?;
    let mut solutions: Vec<Solution> = checked.into_iter().flatten().collect();

    if !special.is_constant() {
        let equations: Vec<&Bivariate> = equations.iter().collect();
        for minimal in work.factors(&special)?.iter() {
            solutions.extend(
                solutions_above(minimal, &equations, window, work)?.into_iter().map(|(x, y)| solution(x, y)),
            );
        }
    }
    Ok(Some(solutions))
}

/// The first equation, and the second plus a combination of the rest that is coprime to it.
fn coprime_pair(equations: &[Bivariate], work: &Work) -> Result<Option<(System, Subresultants)>> {
    let [first, second, rest @ ..] = equations else { return Ok(None) };
    // Each irreducible factor of the first equation spoils at most `rest.len()` choices.
    for choice in 0..=(first.weighted_degree(1) * rest.len()) as i64 {
        let (mut partner, mut weight) = (second.clone(), Int::from(1));
        for equation in rest {
            weight = &weight * &Int::from(choice);
            partner = partner.plus_scaled(equation, &weight);
        }
        let shared_in_x = work.common_factor(first.rows().iter().chain(partner.rows()).rev())?;
        if shared_in_x.is_constant() {
            let chain = subresultants(first, &partner, work)?;
            if !chain.resultant.is_zero() {
                return Ok(Some((System([first.clone(), partner]), chain)));
            }
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::with_work;

    fn solutions(equations: &[&[&[i64]]]) -> Vec<(f64, f64)> {
        let equations = equations.iter().map(|rows| Bivariate::from_i64(rows)).collect();
        let found = with_work(|work| solve(equations, &Poly::one(), Interval::ENTIRE, work));
        let mut points: Vec<_> = found.iter().map(|point| (point.x.to_f64(), point.y.to_f64())).collect();
        points.sort_by(|a, b| a.partial_cmp(b).unwrap());
        points
    }

    const ROOT_2: f64 = std::f64::consts::SQRT_2;

    #[test]
    fn solutions_may_share_an_irrational_x() {
        let (circle, hyperbola): (&[&[i64]], &[&[i64]]) =
            (&[&[-5, 0, 1], &[], &[1]], &[&[-1, 0, -1], &[], &[1]]);
        let y = 3f64.sqrt();
        assert_eq!(solutions(&[circle, hyperbola]), [(-ROOT_2, -y), (-ROOT_2, y), (ROOT_2, -y), (ROOT_2, y)]);
    }

    #[test]
    fn a_tangency_is_one_solution() {
        let (touching, axis): (&[&[i64]], &[&[i64]]) = (&[&[4, 0, -4, 0, 1], &[-1]], &[&[], &[1]]);
        assert_eq!(solutions(&[touching, axis]), [(-ROOT_2, 0.0), (ROOT_2, 0.0)]);
    }

    #[test]
    fn a_shared_asymptote_is_no_solution() {
        assert_eq!(solutions(&[&[&[-1], &[-2, 0, 1]], &[&[-3], &[-2, 0, 1]]]), []);
    }

    #[test]
    fn a_third_equation_keeps_only_its_own_solutions() {
        let (diagonal, circle): (&[&[i64]], &[&[i64]]) = (&[&[0, -1], &[1]], &[&[-4, 0, 1], &[], &[1]]);
        assert_eq!(
            solutions(&[diagonal, circle, &[&[0, -2], &[], &[], &[1]]]),
            [(-ROOT_2, -ROOT_2), (ROOT_2, ROOT_2)]
        );
        assert_eq!(solutions(&[diagonal, circle, &[&[0, -3], &[], &[], &[1]]]), []);
    }
}
