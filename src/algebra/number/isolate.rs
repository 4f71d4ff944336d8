//! Isolation of positive roots by Descartes' rule of signs.
//!
//! Subdivision runs on Bernstein coefficients in doubles, each with an error bound. Only where the
//! signs are in doubt are the coefficients of that one interval computed again exactly.

use std::cmp::Ordering;

use super::refine::Bracket;
use crate::arith::machine::bernstein::{
    BoundedCoefficients, ROUNDOFF, TINY, Variations, guess_root, sign, value,
};
use crate::arith::{Ball, Int, Interval, Polisher, Poly, power_of_two};
use crate::context::Work;
use crate::error::Result;

/// Up to this degree, 2^degree times any coefficient is still a double.
const MODERATE_DEGREE: usize = 500;

/// The largest coefficient is scaled to 2^this, which leaves more room below it.
const TOP_EXPONENT: i64 = 400;

/// An interval with exactly one root.
pub(super) struct IsolatingInterval {
    pub bracket: Bracket,
    /// Where the root probably lies, as a share of the way from the end nearer to 0; and a radius.
    estimate: Option<(f64, f64)>,
    is_negative: bool,
}

impl IsolatingInterval {
    fn positive(bracket: Bracket, estimate: Option<(f64, f64)>) -> Self {
        Self { bracket, estimate, is_negative: false }
    }

    /// The opposite root, of the polynomial at −t.
    pub fn mirrored(self) -> Self {
        let Bracket { lo, hi, rising, .. } = self.bracket;
        Self { bracket: Bracket::new(hi.neg(), lo.neg(), !rising), is_negative: true, ..self }
    }

    fn outward<T>(&self, [lo, hi]: [T; 2]) -> [T; 2] {
        if self.is_negative { [hi, lo] } else { [lo, hi] }
    }

    /// Points that probably enclose the root tightly.
    pub fn hints(&self) -> Vec<Ball> {
        let [near, far] = self.outward([&self.bracket.lo, &self.bracket.hi]);
        let at = |share: f64| near.exact_add(&far.exact_sub(near).exact_mul(&Ball::from(share)));
        let shares = self.estimate.into_iter().flat_map(|(share, radius)| [share - radius, share + radius]);
        shares.filter(|share| share.is_finite()).map(at).collect()
    }

    /// A narrow ball inside the bracket, if pairs of doubles can find one.
    pub fn polished(&self, polisher: &Polisher) -> Option<Ball> {
        let inside = Interval::new(self.bracket.lo.to_interval().hi, self.bracket.hi.to_interval().lo);
        let [near, far] = self.outward([inside.lo, inside.hi]);
        polisher.root(near + (far - near) * self.estimate?.0, inside)
    }
}

/// The interval from `index`·2^`exponent` to the next multiple, or to infinity.
#[derive(Clone)]
struct DyadicInterval {
    index: Int,
    exponent: i64,
    unbounded: bool,
    /// Which ends are roots.
    zero_ends: [bool; 2],
}

impl DyadicInterval {
    fn at(&self, share: f64) -> Ball {
        Ball::from(&self.index).exact_add(&Ball::from(share)).scaled(self.exponent)
    }

    fn meets(&self, window: Interval) -> bool {
        (window.hi == f64::INFINITY || self.at(0.0).to_interval().lo <= window.hi)
            && (window.lo <= 0.0 || self.unbounded || self.at(1.0).to_interval().hi >= window.lo)
    }

    fn halves(&self) -> [Self; 2] {
        let [low, high] = self.zero_ends;
        let half = |index, exponent, unbounded, zero_ends| Self { index, exponent, unbounded, zero_ends };
        if self.unbounded {
            let doubled = self.exponent + i64::from(!self.index.is_zero());
            let left = half(self.index.clone(), self.exponent, false, [low, false]);
            return [left, half(Int::from(1), doubled, true, [false; 2])];
        }
        let first = self.index.shl(1);
        let second = &first + &Int::from(1);
        [
            half(first, self.exponent - 1, false, [low, false]),
            half(second, self.exponent - 1, false, [false, high]),
        ]
    }
}

/// Bernstein coefficients on a cell, up to a positive factor.
type CellCoefficients = BoundedCoefficients;

impl CellCoefficients {
    /// Computed exactly and then rounded, with the exact count of sign changes.
    fn exact(poly: &Poly, cell: &DyadicInterval, work: &Work) -> Result<(Self, Variations)> {
        let degree = poly.degree();
        let mut local = poly.stretched(cell.exponent);
        if !cell.index.is_zero() {
            local = work.shifted(&local, &cell.index)?;
        }
        if !cell.unbounded {
            local = work.shifted(&local.reversed(degree), &Int::from(1))?.reversed(degree);
        }
        let (mut binomial, mut binomial_exponent) = (1.0, 0);
        let mut parts = Vec::with_capacity(degree + 1);
        for i in 0..=degree {
            let (mantissa, exponent) = local.coefficient(i).split();
            parts.push((mantissa / binomial, exponent - binomial_exponent));
            binomial *= (degree - i) as f64 / (i + 1) as f64;
            let shift = ((binomial.to_bits() >> 52) as i64 - 1023).max(-100);
            (binomial, binomial_exponent) = (binomial * power_of_two(-shift), binomial_exponent + shift);
        }
        let top = parts.iter().filter(|part| part.0 != 0.0).map(|part| part.1).max().unwrap_or(0);
        let scaled =
            |&(mantissa, exponent): &(f64, i64)| mantissa * power_of_two(exponent - top + TOP_EXPONENT);
        // `split` counts as two roundings, each step of the binomial as two, and the quotient as one. Of the
        // five to spare, one covers the second order.
        let relative = (2 * degree + 8) as f64 * ROUNDOFF;
        let terms = parts.iter().map(scaled).map(|value| [value, value.abs() * relative + TINY]).collect();
        let signs = local.coefficients().iter().map(|c| Some(c.sign()));
        Ok((Self(terms), Variations::count(signs)))
    }

    fn variations(&self, [low, high]: [bool; 2]) -> Variations {
        Variations::count(self.signs().take(self.0.len() - usize::from(high)).skip(usize::from(low)))
    }

    /// Multiplies coefficient i by 2^`exponent(i)`, which is a change of parameter.
    fn reweighted(mut self, exponent: impl Fn(i64) -> i64) -> Option<Self> {
        for (i, [value, error]) in self.0.iter_mut().enumerate() {
            let factor = power_of_two(exponent(i as i64));
            (*value, *error) = (*value * factor, *error * factor + TINY);
        }
        (self.0.len() <= MODERATE_DEGREE).then_some(self)
    }

    fn estimate(&self, rising: bool) -> Option<(f64, f64)> {
        (self.0.len() <= MODERATE_DEGREE).then_some(())?;
        let [values, errors] = [0, 1].map(|part| self.0.iter().map(|term| term[part]).collect::<Vec<_>>());
        let (share, slope) = guess_root(&values, rising);
        // This is no bound: the signs at the hints are computed afresh.
        Some((share, value(&errors, share) / slope.abs() + 16.0 * ROUNDOFF * share))
    }
}

/// The positive roots of a square-free polynomial that does not vanish at 0, in order. Roots
/// outside `window` may be left out.
pub(super) fn positive_roots(poly: &Poly, window: Interval, work: &Work) -> Result<Vec<IsolatingInterval>> {
    let degree = poly.degree() as i64;
    let typical = (poly.coefficient(0).bits() as i64 - poly.leading().bits() as i64) / degree;
    let whole =
        DyadicInterval { index: Int::default(), exponent: typical, unbounded: true, zero_ends: [false; 2] };
    let mut pending: Vec<(DyadicInterval, Option<CellCoefficients>, bool)> = vec![(whole, None, false)];
    let mut found = Vec::new();
    while let Some((cell, inherited, starts_at_new_root)) = pending.pop() {
        work.check()?;
        if starts_at_new_root {
            found.push(IsolatingInterval::positive(Bracket::new(cell.at(0.0), cell.at(0.0), true), None));
        }
        if !cell.meets(window) {
            continue;
        }
        let counted = inherited.map(|known| (known.variations(cell.zero_ends), known));
        let (coefficients, variations) = match counted {
            Some((variations, known)) if variations.settled || variations.at_least > 1 => (known, variations),
            _ => CellCoefficients::exact(poly, &cell, work)?,
        };
        if variations.at_least == 0 {
            continue;
        }
        if variations.at_least == 1 && !cell.unbounded {
            let rising = variations.first == Ordering::Less;
            let bracket = Bracket::new(cell.at(0.0), cell.at(1.0), rising);
            found.push(IsolatingInterval::positive(bracket, coefficients.estimate(rising)));
            continue;
        }
        let [mut left, mut right] = cell.halves();
        let [low, high] =
            work.background_call((degree * degree) as f64 / 2.0, &coefficients, &(), |all, ()| {
                all.clone().halves()
            })?;
        let at_root = sign(high.0[0][0], high.0[0][1]).is_none() && vanishes(poly, &right.at(0.0), work)?;
        (left.zero_ends[1], right.zero_ends[0]) = (at_root, at_root);
        let (low, high) = match (cell.unbounded, cell.index.is_zero()) {
            (false, _) => (Some(low), Some(high)),
            (true, false) => (low.reweighted(|i| i - degree), Some(high)),
            (true, true) => (low.reweighted(|i| i - degree), high.reweighted(|i| -i)),
        };
        pending.extend([(right, high, at_root), (left, low, false)]);
    }
    Ok(found)
}

/// Whether `poly` is zero at an exact point. With enough precision the value is exact too.
fn vanishes(poly: &Poly, point: &Ball, work: &Work) -> Result<bool> {
    let attempt = |precision| Ok(work.evaluate(poly, point, precision)?.sign().map(Ordering::is_eq));
    work.escalate(128, "a sign at a subdivision point", attempt)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::{binomial, exact, exact_split, integers, is_within, poly, seeded, with_work};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn coefficients_are_within_their_error(given in integers(2..40, 2500), unbounded: bool) {
            let (poly, degree) = (poly(&given), given.len() - 1);
            prop_assume!(poly.degree() == degree);
            let cell = DyadicInterval { index: Int::default(), exponent: 0, unbounded, zero_ends: [false; 2] };
            let (found, _) = with_work(|work| CellCoefficients::exact(&poly, &cell, work));
            let term = |j: usize| Rational::from((&given[j], binomial(degree, j)));
            let on_unit = |i: usize| (0..=i).map(|j| term(j) * binomial(i, j)).sum();
            let truth: Vec<Rational> = (0..=degree).map(|i| if unbounded { term(i) } else { on_unit(i) }).collect();
            // They are known up to a power of two, which the largest tells.
            let largest = (0..=degree).max_by(|&i, &j| truth[i].cmp_abs(&truth[j])).unwrap();
            let ratio = exact(found.0[largest][0] * 1.5) / &truth[largest];
            let shift = rug::Float::with_val(53, ratio).get_exp().unwrap() - 1;
            let truth: Vec<Rational> = truth.into_iter().map(|c| c << shift).collect();
            let encloses = |found: &BoundedCoefficients, truth: &[Rational]| {
                found.0.iter().zip(truth).all(|(&[value, error], truth)| is_within(value, error, truth))
            };
            prop_assert!(encloses(&found, &truth));
            prop_assert!(found.halves().iter().zip(exact_split(&truth, &exact(0.5))).all(|(half, truth)| encloses(half, &truth)));
        }
    }
}
