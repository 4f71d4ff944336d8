//! The pairs of parameters with equal values, by subdivision in doubles and without elimination.
//!
//! Elimination costs the sixth power of the degree, and grows with the digits. This search costs
//! about its square, whatever the digits, but it can only prove regular solutions. It gives up at a
//! tangency, at a higher cusp, at a double point in space, and where doubles cancel.
//!
//! Read `jet`, `chart`, `search` and `located`. `injective` and `cusps` rule out pairs near a cusp.

mod chart;
mod cusps;
mod injective;
mod jet;
mod located;
mod search;

use std::sync::Arc;
use std::sync::atomic::AtomicIsize;

use chart::{PairChart, Unknowns};
use located::Located;
use search::{PairSearch, Square};

use crate::algebra::Fraction;
use crate::arith::Poly;
use crate::context::{Stage, Work};
use crate::error::Result;

/// Further coordinates would rarely exclude a square that these leave.
const MAX_FUNCTIONS: usize = 4;

/// For each degree, about the squares that a random curve takes.
const SQUARES_PER_DEGREE: f64 = 300.0;

/// Nanoseconds that elimination would roughly take.
fn elimination_cost(functions: &[&Fraction]) -> f64 {
    let [m, n] = [0, 1].map(|i| functions[i].degree() as f64);
    let bits =
        |f: &Fraction| (f.numerator().bits() + f.denominator().bits()) as f64 + 0.7 * f.degree() as f64;
    let primes = (n * bits(functions[0]) + m * bits(functions[1])) / 61.0 + 1.0;
    let halved = |f: &&Fraction| if f.denominator().is_constant() { 0.4 } else { 1.0 };
    functions[..2].iter().map(halved).product::<f64>() * m * n * primes * (1.8 * m * n + 150.0 + primes)
}

/// The squares that the search may visit, if it is likely to be the faster way.
pub(super) fn search_budget(functions: &[&Fraction]) -> Option<isize> {
    let degree = functions.iter().take(MAX_FUNCTIONS).map(|f| f.degree()).max()? as f64;
    let squares = elimination_cost(functions) / square_cost(degree);
    (squares > SQUARES_PER_DEGREE * degree).then_some(squares.min(1e9) as isize)
}

fn square_cost(degree: f64) -> f64 {
    300.0 + 40.0 * degree
}

/// x/(y − c), which tells common poles apart, t = ∞ included. It would also tell the branches
/// through (0, c) apart, so c is such that at most one finite parameter maps there.
fn slope_from_afar(x: &Fraction, y: &Fraction, work: &Work) -> Result<Fraction> {
    let mut y = y.clone();
    while work.squarefree(&work.common_factor([x.numerator(), y.numerator()])?)?.degree() > 1 {
        y = y.sub(&Poly::one().into(), work)?;
        work.check()?;
    }
    if x.denominator() == y.denominator() {
        return Fraction::new(x.numerator().clone(), y.numerator().clone(), work);
    }
    x.mul(&y.reciprocal()?, work)
}

/// All pairs of distinct finite parameters, real or on request conjugate, at which two or more functions
/// that are not constant each take one value; or `None`. Pairs of poles may be among them.
/// `stationary` is as for [`equal_value_pairs`](crate::algebra::equal_value_pairs).
pub(super) fn locate_pairs(
    functions: &[&Fraction],
    stationary: &Poly,
    wants_conjugates: bool,
    squares: isize,
    work: &Work,
) -> Result<Option<Vec<Located>>> {
    let pencil = |f: &&Fraction| [f.numerator().clone(), f.denominator().clone()];
    let mut pencils: Vec<[Poly; 2]> = functions.iter().take(MAX_FUNCTIONS).map(pencil).collect();
    let degree = pencils.iter().flatten().map(Poly::degree).max().unwrap_or(0);
    if degree > jet::MAX_DEGREE {
        return Ok(None);
    }
    let ratio = slope_from_afar(functions[0], functions[1], work)?;
    pencils.extend((1..=jet::MAX_DEGREE).contains(&ratio.degree()).then(|| pencil(&&ratio)));

    let chart = |inverted| PairChart::new(&pencils, inverted, work).map(Arc::new);
    let (inner, outer, mixed) = (chart([false; 2])?, chart([true; 2])?, chart([false, true])?);
    let real = [&inner, &outer, &mixed].map(|chart| (chart, Unknowns::Real));
    let conjugate = [&inner, &outer].map(|chart| (chart, Unknowns::Conjugate));
    let mut jobs = Vec::new();
    for (chart, unknowns) in real.into_iter().chain(conjugate.into_iter().filter(|_| wants_conjugates)) {
        let squares = Square::whole(unknowns).quarters().into_iter().flat_map(Square::quarters);
        jobs.extend(squares.map(|square| (chart, unknowns, square)));
    }
    let discs = &cusps::injective_discs(functions, stationary, work)?;
    let budget = AtomicIsize::new(squares);
    let cost = SQUARES_PER_DEGREE * degree as f64 * square_cost(degree as f64);
    let found = work.map(jobs.len(), cost, |index| {
        work.report(Stage::Isolating, index, jobs.len());
        let (chart, unknowns, square) = jobs[index];
        PairSearch { chart, unknowns, discs, is_plane: functions.len() == 2, budget: &budget }
            .run(square, work)
    })?;
    Ok((budget.into_inner() >= 0).then(|| found.into_iter().flatten().collect()))
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::algebra::{Pair, equal_value_pairs};
    use crate::testing::{seeded, with_work};

    fn polynomial() -> impl Strategy<Value = Vec<i64>> {
        let coefficient = prop_oneof![2 => Just(0), 1 => -2i64..3, 3 => -999i64..999];
        vec(coefficient, 3..9).prop_filter("zero", |all| all.iter().any(|&c| c != 0))
    }

    /// Whether the search either gives up or finds exactly the pairs that elimination finds.
    fn agrees_with_elimination(functions: &[Fraction], work: &Work) -> Result<Option<bool>> {
        let slope = |f: &Fraction| work.without_roots(&f.slope(work)?, f.denominator());
        let slopes = functions.iter().map(slope).collect::<Result<Vec<_>>>()?;
        let cusps = work.squarefree(&work.common_factor(&slopes)?)?;
        let locate = |all| locate_pairs(&functions.iter().collect::<Vec<_>>(), &cusps, all, 100_000, work);
        let Some(located) = locate(true)? else { return Ok(None) };
        let located = located.iter().map(|pair| pair.enclose(200, work)).collect::<Result<Vec<_>>>()?;
        let eliminated = equal_value_pairs(functions, &Poly::one(), true, work)?;
        let real = eliminated.iter().filter(|pair| matches!(pair, Pair::Real(_))).count();
        let mut agrees =
            located.len() == eliminated.len() && locate(false)?.map(|found| found.len()) == Some(real);
        for pair in eliminated {
            let exact = match pair {
                Pair::Real([s, t]) => {
                    let (s, t) = (s.enclose(300, work)?, t.enclose(300, work)?);
                    [s.add(&t, 300), s.mul(&t, 300)]
                }
                Pair::Conjugate(z) => {
                    let z = z.enclose(300, work)?;
                    [z.re.scaled(1), z.re.mul(&z.re, 300).add(&z.im.mul(&z.im, 300), 300)]
                }
            };
            let is_same = |found: &[crate::arith::Ball; 2]| {
                let gaps = [0, 1].map(|i| found[i].sub(&exact[i], 300));
                gaps.iter().all(|gap| gap.contains_zero() && gap.is_below(-120))
            };
            agrees &= located.iter().any(is_same);
        }
        Ok(Some(agrees))
    }

    fn check(fractions: &[[&[i64]; 2]]) -> Option<bool> {
        with_work(|work| {
            let fraction = |[p, q]: &[&[i64]; 2]| Fraction::new(Poly::from_i64(p), Poly::from_i64(q), work);
            let functions = fractions.iter().map(fraction).collect::<Result<Vec<_>>>()?;
            if functions.iter().any(Fraction::is_constant) {
                return Ok(None);
            }
            agrees_with_elimination(&functions, work)
        })
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn search_and_elimination_agree(p in vec(polynomial(), 4)) {
            let one: &[i64] = &[1];
            for [first, second] in [[one, one], [&p[2], &p[2]], [&p[2], &p[3]]] {
                prop_assert_ne!(check(&[[&p[0], first], [&p[1], second]]), Some(false));
            }
        }

        #[test]
        fn they_agree_with_cusps_or_crossings_at_the_origin(p in vec(polynomial(), 3), factor in vec(-4i64..5, 2..4)) {
            let [factor, x, y] = [&factor, &p[0], &p[1]].map(|poly| Poly::from_i64(poly));
            for (denominator, power) in [(&[1][..], 1), (&[1], 2), (&p[2], 1), (&p[2], 2)] {
                let [x, y] = [&x, &y].map(|poly| words(&(&factor.pow(power) * poly)));
                prop_assert_ne!(check(&[[&x, denominator], [&y, denominator]]), Some(false));
            }
        }
    }

    fn words(poly: &Poly) -> Vec<i64> {
        poly.coefficients().iter().map(|c| c.to_rug().to_i64().unwrap()).collect()
    }

    #[test]
    fn an_ordinary_cusp_does_not_stop_the_search() {
        let shifted = |poly: &[i64]| words(&Poly::from_i64(poly).shifted(&(-1).into()));
        let at_one = [shifted(&[0, 0, 3, 0, -7, 1]), shifted(&[0, 0, 0, 5, 1, 0, 0, 0, -2])];
        assert_eq!(check(&[[&at_one[0], &[1]], [&at_one[1], &[1]]]), Some(true));
    }

    #[test]
    fn cusps_at_zero_and_infinity_do_not_stop_the_search() {
        assert_eq!(check(&[[&[0, 0, 3, 0, -7, 1], &[1]], [&[0, 0, 0, 5, 1, 0, 0, 0, -2], &[1]]]), Some(true));
    }

    #[test]
    fn a_cusp_with_two_even_orders_does_not_stop_the_search() {
        assert_eq!(check(&[[&[0, 0, 3, 0, -7, 1], &[1]], [&[0, 0, 0, 0, 5, 1, 0, 0, -2], &[1]]]), Some(true));
    }

    #[test]
    fn a_tangency_is_left_to_elimination() {
        assert_eq!(check(&[[&[0, -2, 0, 1], &[1]], [&[0, 4, 0, -4, 0, 1], &[1]]]), None);
    }
}
