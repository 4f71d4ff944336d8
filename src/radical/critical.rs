//! Poles, cusps and extremes, from the order to which each coordinate's derivative vanishes.
//!
//! The derivation √p·d/dt is regular and not zero at every finite place, so one count of
//! multiplicities serves ramification points and base points too.

use std::cmp::Ordering;

use super::RadicalMap;
use super::features::{CriticalKind, ScaledDerivative, ScaledDerivatives, Special};
use crate::algebra::{NonrealPlace, Real, real_roots_within};
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::error::Result;

impl RadicalMap {
    pub(crate) fn derivatives(&self, work: &Work) -> Result<&ScaledDerivatives> {
        self.derivatives.get(|| {
            let derivative = |axis: usize| {
                let [alpha, beta] = self.sheets[0][axis].derivative_parts(work)?;
                let shared = work.gcd(&alpha, &beta)?;
                let (alpha, beta) = (work.quotient(&alpha, &shared)?, work.quotient(&beta, &shared)?);
                let norm = work.determinant(&alpha, &alpha, &work.product(&beta, &beta)?, &self.p)?;
                Ok(ScaledDerivative { axis, shared, alpha, beta, norm })
            };
            let of_axes = self.moving().map(derivative).collect::<Result<Vec<_>>>()?;
            let parts = of_axes.iter().flat_map(|derivative| {
                [&derivative.shared, &derivative.norm, &self.sheets[0][derivative.axis].d]
            });
            let basis = coprime_basis(&[&*self.p].into_iter().chain(parts).collect::<Vec<_>>(), work)?;
            Ok(ScaledDerivatives { of_axes, basis })
        })
    }

    /// The real parameters, no poles, at which the root drops out of every coordinate.
    pub fn pinches(&self, work: &Work) -> Result<&[Real]> {
        let find = || {
            let mut pinches = work.common_factor(self.sheets[0].iter().map(|function| &function.b))?;
            for unwanted in [&self.projective(work)?.rational[0], &self.p] {
                pinches = work.without_roots(&pinches, unwanted)?;
            }
            real_roots_within(&pinches, self.window(), work)
        };
        self.pinches.get(find).map(Vec::as_slice)
    }

    /// The special parameters in order; perhaps only those in the window.
    pub fn specials(&self, work: &Work) -> Result<&[Special]> {
        let find = || {
            let (derivatives, mut specials) = (self.derivatives(work)?, Vec::<Special>::new());
            for (factor, multiplicities) in &derivatives.basis {
                let is_ramified = multiplicities[0] > 0;
                for t in real_roots_within(factor, self.window(), work)? {
                    if !is_ramified && t.strict_sign_of(&self.p, work)?.is_lt() {
                        continue;
                    }
                    let cancels = |derivative: &ScaledDerivative| {
                        Ok(t.strict_sign_of(&derivative.alpha, work)?
                            != t.strict_sign_of(&derivative.beta, work)?)
                    };
                    let kinds = derivatives.kinds(multiplicities, cancels)?;
                    let mut position = specials.len();
                    while position > 0 && t.order(&specials[position - 1].t, work)?.is_lt() {
                        position -= 1;
                    }
                    specials.insert(position, Special { t, is_ramified, kinds });
                }
            }
            Ok(specials)
        };
        self.specials.get(find).map(Vec::as_slice)
    }

    pub(crate) fn kind_at_infinity(&self, sheet: usize, positive: bool, work: &Work) -> Result<CriticalKind> {
        let lead =
            |poly: &Poly| (poly.leading().sign() == Ordering::Less) ^ (!positive && poly.degree() % 2 == 1);
        let p = self.p.degree() as i64;
        let order = |derivative: &ScaledDerivative| {
            // Exponents of t are counted in halves.
            let growth =
                |poly: &Poly, extra| if poly.is_zero() { 0 } else { 2 * poly.degree() as i64 + extra };
            let larger = growth(&derivative.alpha, 0).max(growth(&derivative.beta, p));
            let cancels = (lead(&derivative.alpha) != lead(&derivative.beta)) == (sheet == 0);
            let sum = if cancels { growth(&derivative.norm, 0) - larger } else { larger };
            let change =
                sum + growth(&derivative.shared, 2) - 2 * growth(&self.sheets[0][derivative.axis].d, 0) - p;
            -change / (2 - p % 2) - 1
        };
        Ok(CriticalKind::of(&self.derivatives(work)?.of_axes.iter().map(order).collect::<Vec<_>>()))
    }

    /// At a real parameter with p < 0.
    pub(crate) fn kind_off_sheets(&self, t: &Real, work: &Work) -> Result<CriticalKind> {
        self.derivatives(work)?.kind_at(|factor| t.is_root_of(factor, work), |_| Ok(false))
    }

    pub(crate) fn kind_at_nonreal(&self, place: &NonrealPlace, work: &Work) -> Result<CriticalKind> {
        let cancels = |derivative: &ScaledDerivative| {
            place.cancels([&derivative.alpha, &derivative.beta, &self.p], work)
        };
        self.derivatives(work)?.kind_at(|factor| place.t.is_root_of(factor, work), cancels)
    }

    /// A positive multiple of each coordinate's derivative, which stays finite where p = 0.
    pub(crate) fn enclose_derivatives(
        &self,
        sheet: usize,
        at: &Ball,
        precision: i64,
        work: &Work,
    ) -> Result<Vec<Ball>> {
        let part = |poly| work.evaluate(poly, at, precision);
        let root = part(&self.p)?.sqrt(precision);
        let root = if sheet == 0 { root } else { root.neg() };
        let mut derivatives = vec![Ball::default(); self.dimension()];
        for derivative in &self.derivatives(work)?.of_axes {
            let sum = part(&derivative.alpha)?.add(&part(&derivative.beta)?.mul(&root, precision), precision);
            let d = part(&self.sheets[0][derivative.axis].d)?;
            let value = sum.mul(&part(&derivative.shared)?, precision).div(&d, precision).div(&d, precision);
            derivatives[derivative.axis] = if sheet == 0 { value } else { value.neg() };
        }
        Ok(derivatives)
    }
}

impl ScaledDerivatives {
    /// On both sheets over a root of a basis polynomial. `cancels` says whether a norm that vanishes
    /// does so on the first sheet.
    fn kinds(
        &self,
        multiplicities: &[i64],
        cancels: impl Fn(&ScaledDerivative) -> Result<bool>,
    ) -> Result<[CriticalKind; 2]> {
        let mut orders = [Vec::new(), Vec::new()];
        for (derivative, counts) in self.of_axes.iter().zip(multiplicities[1..].chunks(3)) {
            let (base, norm) = (counts[0] - 2 * counts[2], counts[1]);
            let [first, second] = match (multiplicities[0] > 0, norm > 0) {
                (true, _) => [2 * base + norm; 2],
                (false, true) if cancels(derivative)? => [base + norm, base],
                (false, _) => [base, base + norm],
            };
            orders[0].push(first);
            orders[1].push(second);
        }
        Ok(orders.map(|orders| CriticalKind::of(&orders)))
    }

    fn kind_at(
        &self,
        is_root: impl Fn(&Poly) -> Result<bool>,
        cancels: impl Fn(&ScaledDerivative) -> Result<bool>,
    ) -> Result<CriticalKind> {
        for (factor, multiplicities) in &self.basis {
            if is_root(factor)? {
                return Ok(self.kinds(multiplicities, cancels)?[0]);
            }
        }
        Ok(CriticalKind::Regular)
    }
}

/// Coprime square-free polynomials, each with its multiplicity in every one of `polys`.
fn coprime_basis(polys: &[&Poly], work: &Work) -> Result<Vec<(Poly, Vec<i64>)>> {
    let mut basis: Vec<(Poly, Vec<i64>)> = Vec::new();
    for (index, &poly) in polys.iter().enumerate().filter(|(_, poly)| !poly.is_constant()) {
        if let Some(earlier) = polys[..index].iter().position(|&other| other == poly) {
            basis.iter_mut().for_each(|(_, counts)| counts[index] = counts[earlier]);
            continue;
        }
        let known = basis.len();
        for (mut rest, multiplicity) in work.squarefree_factors(poly)? {
            for slot in 0..known {
                if rest.is_constant() || basis[slot].1[index] > 0 {
                    continue;
                }
                let common = work.common_factor([&basis[slot].0, &rest])?;
                if common.is_constant() {
                    continue;
                }
                rest = work.quotient(&rest, &common)?;
                let mut counts = basis[slot].1.clone();
                counts[index] = multiplicity as i64;
                match work.quotient(&basis[slot].0, &common)? {
                    left if left.is_constant() => basis[slot].1 = counts,
                    left => {
                        basis[slot].0 = left;
                        basis.push((common, counts));
                    }
                }
            }
            if !rest.is_constant() {
                let counts =
                    (0..polys.len()).map(|other| if other == index { multiplicity as i64 } else { 0 });
                basis.push((rest, counts.collect()));
            }
        }
    }
    Ok(basis)
}
