//! The real roots of an integer polynomial, as exact numbers.

use std::sync::Arc;

use rug::Rational;

use super::isolate::{IsolatingInterval, positive_roots};
use super::real::vanishing_factor;
use super::refine::Bracket;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real};
use crate::arith::{Ball, ComplexBall, Interval, Polisher, Poly};
use crate::context::{Cached, Stage, Work};
use crate::error::Result;

/// A square-free polynomial, shared by its roots.
struct SharedPolynomial {
    poly: Poly,
    slope: Cached<Poly>,
    factors: Cached<Factors>,
}

struct IsolatedRoot {
    family: Arc<SharedPolynomial>,
    /// Has the base precision.
    ball: Ball,
    /// Holds no other root.
    bracket: Bracket,
}

impl SharedPolynomial {
    fn new(poly: Poly) -> Arc<Self> {
        Arc::new(Self { poly, slope: Cached::default(), factors: Cached::default() })
    }

    /// The root in `ball` with `bits` of accuracy, if the interval Newton method converges at once.
    fn sharpened(&self, mut ball: Ball, bits: i64, work: &Work) -> Result<Option<Ball>> {
        let mut loss = 8 + self.poly.degree() as i64 / 2;
        while ball.accuracy() < bits {
            let (known, centre) = (ball.accuracy(), ball.midpoint());
            let wanted = (2 * known).min(bits + 8);
            work.allow_precision(wanted + loss, "refining a root")?;
            let slope = self.slope.get(|| Ok(self.poly.derivative()))?;
            let step_bits = wanted - known + loss;
            let slope = work.evaluate(slope, &ball, step_bits)?;
            let step = work.evaluate(&self.poly, &centre, wanted + loss)?.div(&slope, step_bits);
            ball = centre.sub(&step, wanted + 8);
            if ball.accuracy() < known + (wanted - known) / 4 || known < 32 {
                return Ok(None);
            }
            loss += (wanted - ball.accuracy()).clamp(0, 64);
        }
        Ok(Some(ball))
    }

    /// Nothing but a bracket is needed, and so it finds a root that is a binary fraction exactly.
    fn narrowed(&self, bracket: &Bracket, bits: i64, hints: &[Ball], work: &Work) -> Result<Bracket> {
        let function = |at: &Ball, precision| work.evaluate(&self.poly, at, precision);
        bracket.clone().narrow(bits, hints, function, work)
    }
}

impl Definition for IsolatedRoot {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        if precision <= BASE_PRECISION {
            return Ok(self.ball.clone());
        }
        let quick = work.uses_filters().then(|| self.family.sharpened(self.ball.clone(), precision, work));
        match quick.transpose()?.flatten() {
            Some(ball) => Ok(ball),
            None => Ok(self.family.narrowed(&self.bracket, precision, &self.ball.ends(), work)?.to_ball()),
        }
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        self.family.factors.get(|| work.factors(&self.family.poly)).cloned()
    }

    /// A gcd splits the family in two, which is far cheaper than factoring it.
    fn is_root_of(&self, poly: &Poly, work: &Work) -> Result<Option<bool>> {
        let family = &self.family.poly;
        if family.degree() <= poly.degree() && work.try_quotient(poly, family)?.is_some() {
            return Ok(Some(true));
        }
        let common = work.common_factor([family, poly])?;
        let parts = [work.quotient(family, &common)?, common];
        let enclose = |precision| Ok(ComplexBall { re: self.enclose(precision, work)?, im: Ball::default() });
        Ok(Some(vanishing_factor(&parts, enclose, work)? == parts[1]))
    }

    fn equals(&self, value: &Rational, _: &Work) -> Result<Option<bool>> {
        let Bracket { lo, hi, .. } = &self.bracket;
        let inside = lo.to_rational() < *value && *value < hi.to_rational();
        Ok(Some(inside && self.family.poly.sign_at(value).is_eq()))
    }
}

/// The distinct real roots in order; none for a constant, zero included.
pub(crate) fn real_roots(poly: &Poly, work: &Work) -> Result<Vec<Real>> {
    real_roots_within(poly, Interval::ENTIRE, work)
}

/// Like [`real_roots`], but free to leave out roots outside `window`.
pub(crate) fn real_roots_within(poly: &Poly, window: Interval, work: &Work) -> Result<Vec<Real>> {
    if poly.is_constant() {
        return Ok(Vec::new());
    }
    squarefree_roots(work.squarefree(poly)?, window, work)
}

/// The only root in a narrow interval, if pairs of doubles find it strictly inside.
pub(crate) fn polished_root(poly: &Poly, inside: Interval, work: &Work) -> Result<Option<Real>> {
    let family = SharedPolynomial::new(work.squarefree(poly)?);
    let Some(rough) = Polisher::new(&family.poly).root(inside.midpoint(), inside) else { return Ok(None) };
    let Some(ball) = family.sharpened(rough, BASE_PRECISION, work)? else { return Ok(None) };
    let Some([_, slope]) = family.poly.rough_jet(&ball).filter(|[_, slope]| !slope.contains(0.0)) else {
        return Ok(None);
    };
    let bracket = Bracket::new(inside.lo.into(), inside.hi.into(), slope.lo > 0.0);
    Ok(Some(Real::enclosed(&ball.clone(), IsolatedRoot { family, ball, bracket })))
}

pub(crate) fn squarefree_roots(poly: Poly, window: Interval, work: &Work) -> Result<Vec<Real>> {
    let has_zero = !poly.is_constant() && poly.coefficient(0).is_zero();
    let poly = if has_zero { poly.lowered(1) } else { poly };
    let mut roots = match poly.coefficients() {
        [] | [_] => Vec::new(),
        [constant, linear] => vec![Real::from(Rational::from((-constant.to_rug(), linear.to_rug())))],
        _ => nonzero_roots(poly, window, work)?,
    };
    if has_zero {
        // Even a root that underflows has its sign in its enclosure.
        roots.insert(roots.partition_point(|root| root.enclosure().lo < 0.0), Real::ZERO);
    }
    Ok(roots)
}

fn nonzero_roots(poly: Poly, window: Interval, work: &Work) -> Result<Vec<Real>> {
    let (degree, words) = (poly.degree() as f64, (poly.bits() / 64 + 1) as f64);
    work.report(Stage::Isolating, 0, 1);
    let sides = work.map(2, degree * degree * (20.0 + words), |side| match side {
        0 if window.lo < 0.0 => {
            let mirrored = positive_roots(&poly.mirrored(), -window, work)?;
            Ok(mirrored.into_iter().rev().map(IsolatingInterval::mirrored).collect())
        }
        1 if window.hi > 0.0 => positive_roots(&poly, window, work),
        _ => Ok(Vec::new()),
    })?;
    let isolated: Vec<IsolatingInterval> = sides.into_iter().flatten().collect();
    let polisher = (work.uses_filters() && !isolated.is_empty()).then(|| Polisher::new(&poly));
    let family = SharedPolynomial::new(poly);
    work.map(isolated.len(), isolated.len() as f64 * degree * 200.0, |i| {
        work.report(Stage::Isolating, i, isolated.len());
        let (root, family) = (&isolated[i], Arc::clone(&family));
        let polished = polisher.as_ref().and_then(|polisher| root.polished(polisher));
        let sharp = polished.map(|ball| family.sharpened(ball, BASE_PRECISION, work)).transpose()?.flatten();
        let (ball, bracket) = match sharp {
            Some(ball) => (ball, root.bracket.clone()),
            None => {
                let bracket = family.narrowed(&root.bracket, BASE_PRECISION, &root.hints(), work)?;
                if bracket.is_point() {
                    return Ok(Real::from(bracket.lo.to_rational()));
                }
                (bracket.to_ball(), bracket)
            }
        };
        Ok(Real::enclosed(&ball.clone(), IsolatedRoot { family, ball, bracket }))
    })
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use rug::Integer;
    use rug::ops::Pow;

    use super::*;
    use crate::testing::{seeded, with_work};

    fn finds_exactly(mut planted: Vec<Rational>) -> bool {
        let no_real_root = Poly::from_i64(&[3, 1, 1]);
        let poly = planted.iter().fold(no_real_root, |all, root| &all * &Poly::with_root(root));
        planted.sort();
        planted.dedup();
        with_work(|work| {
            let roots = real_roots(&poly, work)?;
            let right = |(root, value): (&Real, &Rational)| {
                let [lo, hi] = root.enclose(300, work).unwrap().ends().map(|end| end.to_rational());
                lo <= *value && *value <= hi && (hi - lo) << 290u32 <= value.clone().abs()
            };
            Ok(roots.len() == planted.len() && roots.iter().zip(&planted).all(right))
        })
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn planted_roots_are_found(roots in vec((-40i32..40, 1u32..9, -3i32..4), 0..25)) {
            let root = |(top, bottom, scale): (i32, u32, i32)| Rational::from((top, bottom)) << (scale.pow(3) * 5);
            prop_assert!(finds_exactly(roots.into_iter().map(root).collect()));
        }
    }

    #[test]
    fn tight_clusters_and_extreme_sizes_are_separated() {
        let huge = Rational::from(Integer::from(10).pow(400));
        let (tiny, third) = (huge.clone().recip(), Rational::from((1, 3)));
        assert!(finds_exactly(vec![third.clone() + &tiny, third, -tiny.clone(), tiny, 0.into(), -huge]));
    }

    #[test]
    fn a_degree_beyond_the_range_of_doubles_works() {
        let mut coefficients = vec![0; 1202];
        (coefficients[0], coefficients[1], coefficients[1201]) = (1, -3, 1);
        let roots = with_work(|work| real_roots(&Poly::from_i64(&coefficients), work));
        assert_eq!(
            roots.iter().map(|root| (root.to_f64() * 3.0).round()).collect::<Vec<_>>(),
            [-3.0, 1.0, 3.0]
        );
    }
}
