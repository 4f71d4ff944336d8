//! The equations p(s)·q(t) = q(s)·p(t) on one part of the space of pairs.

use super::injective::injective_radius;
use super::jet::{DiscJet, JetScalar, MAX_DEGREE, PolynomialPair, Rounded};
use crate::arith::flint::horner::INFLATE_HORNER;
use crate::arith::machine::bernstein::TINY;
use crate::arith::{Ball, ComplexBall, Interval, Poly};
use crate::context::Work;
use crate::error::Result;

/// What the two real unknowns are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unknowns {
    /// s and t.
    Real,
    /// The real and the imaginary part of s, with t its conjugate.
    Conjugate,
}

/// The equations in s or 1/s, and in t or 1/t.
pub(super) struct PairChart {
    pub inverted: [bool; 2],
    /// For each equation, and in it for s and for t: p and q. Those after the first two only exclude.
    equations: Vec<[PolynomialPair; 2]>,
    /// No solution off the diagonal has both parameters within this distance of 0.
    pub injective_radius: f64,
}

/// An equation on a square: its linear part, and bounds on the rest.
#[derive(Clone, Copy)]
pub(super) struct TaylorForm {
    pub value: f64,
    pub gradient: [f64; 2],
    pub bend: f64,
    pub drift: [f64; 2],
}

impl TaylorForm {
    /// `half` is half the side of the square.
    pub fn keeps_sign(&self, half: f64) -> bool {
        let reach = (self.gradient[0].abs() + self.gradient[1].abs()) * half + self.bend;
        self.value.abs() > reach * INFLATE_HORNER + TINY
    }

    /// The combination of two equations that is, at the centre, independent of one unknown.
    pub fn without(&self, other: &Self, unknown: usize) -> Self {
        let (a, b) = (other.gradient[unknown], -self.gradient[unknown]);
        let bound = |own: f64, others: f64| a.abs() * own + b.abs() * others;
        Self {
            value: a * self.value + b * other.value,
            gradient: [0, 1].map(|i| a * self.gradient[i] + b * other.gradient[i]),
            bend: bound(self.bend, other.bend),
            drift: [0, 1].map(|i| bound(self.drift[i], other.drift[i])),
        }
    }

    pub fn slopes(&self) -> [Interval; 2] {
        [0, 1].map(|i| Interval::around(self.gradient[i], self.drift[i]))
    }
}

/// Bounds the error of x′(s)·y(t).
fn product_drift(x: &DiscJet, y: &DiscJet) -> f64 {
    x.drift * (y.size + y.spread) + x.slope.size() * y.spread
}

/// Bounds what x(s)·y(t) has beyond its linear part.
fn product_bend(x: &DiscJet, y: &DiscJet) -> f64 {
    x.bend * y.size + x.size * y.bend + x.spread * y.spread
}

/// A basis of the same pencil whose first member vanishes at 0. It has the same equation, without
/// the cancellation near 0.
fn echelon([p, q]: [Poly; 2]) -> [Poly; 2] {
    let weight = |poly: &Poly| match poly.coefficient(0) {
        constant if constant.is_zero() => i64::MIN,
        constant => constant.bits() as i64 - poly.bits() as i64,
    };
    let (other, pivot) = if weight(&p) > weight(&q) { (q, p) } else { (p, q) };
    [&other.scaled(pivot.coefficient(0)) - &pivot.scaled(other.coefficient(0)), pivot]
}

/// For two functions that vanish at 0 to the same higher order: the combination that vanishes more.
fn flatter_pencil([a, b]: &[Rounded; 2], [c, d]: &[Rounded; 2], work: &Work) -> Result<Option<[Poly; 2]>> {
    let order = a.order();
    if order < 2 || order != c.order() {
        return Ok(None);
    }
    let (first, second) = (work.product(&a.exact, &d.exact)?, work.product(&c.exact, &b.exact)?);
    let numerator = &first.scaled(second.coefficient(order)) - &second.scaled(first.coefficient(order));
    let pencil = [numerator, work.product(&b.exact, &d.exact)?];
    Ok(Some(pencil).filter(|pencil| pencil.iter().all(|poly| !poly.is_zero() && poly.degree() <= MAX_DEGREE)))
}

impl PairChart {
    /// There are at least two pencils, each of two coprime polynomials that are not both constant.
    pub fn new(pencils: &[[Poly; 2]], inverted: [bool; 2], work: &Work) -> Result<Self> {
        let equation = |[p, q]: &[Poly; 2]| {
            work.check()?;
            let degree = p.degree().max(q.degree());
            let side =
                |inverted| [p, q].map(|poly| if inverted { poly.reversed(degree) } else { poly.clone() });
            let sides = if inverted[0] == inverted[1] {
                let basis = echelon(side(inverted[0]));
                [basis.clone(), basis]
            } else {
                inverted.map(side)
            };
            Ok(sides.map(PolynomialPair::new))
        };
        let equations = pencils.iter().map(equation).collect::<Result<_>>()?;
        let mut chart = Self { inverted, equations, injective_radius: 0.0 };
        if inverted[0] == inverted[1] {
            let flatter =
                flatter_pencil(&chart.equations[0][0].members, &chart.equations[1][0].members, work)?;
            chart.equations.extend(flatter.map(|pencil| [pencil.clone(), pencil].map(PolynomialPair::new)));
            let functions: Vec<_> = chart.equations.iter().map(|[function, _]| &function.members).collect();
            chart.injective_radius = injective_radius(&functions, work)?;
        }
        Ok(chart)
    }

    pub fn equation_count(&self) -> usize {
        self.equations.len()
    }

    /// Whether some function of s takes no value twice on a disc around a real point. The equation
    /// divided by s − t is Δp·q − p·Δq, and each difference quotient is a mean of the derivative.
    pub fn is_injective(&self, centre: f64, radius: f64) -> bool {
        self.equations.iter().any(|[pencil, _]| {
            let Some([p, q]) = pencil.jets(JetScalar::real(centre), radius) else { return false };
            let doubt = (product_drift(&p, &q) + product_drift(&q, &p)) * INFLATE_HORNER + TINY;
            (p.slope * q.value - q.slope * p.value).re.abs() > doubt
        })
    }

    /// One equation on the square around `at`.
    pub fn form(&self, index: usize, unknowns: Unknowns, at: [f64; 2], half: f64) -> Option<TaylorForm> {
        let jets = |side: usize, centre, radius| self.equations[index][side].jets(centre, radius);
        let ([ps, qs], [pt, qt]) = match unknowns {
            Unknowns::Real => {
                (jets(0, JetScalar::real(at[0]), half)?, jets(1, JetScalar::real(at[1]), half)?)
            }
            Unknowns::Conjugate => {
                let upper = jets(0, JetScalar { re: at[0], im: at[1] }, half * 1.415)?;
                (upper, upper.map(DiscJet::conjugate))
            }
        };
        let value = ps.value * qt.value - qs.value * pt.value;
        let (by_s, by_t) =
            (ps.slope * qt.value - qs.slope * pt.value, ps.value * qt.slope - qs.value * pt.slope);
        let bend = (product_bend(&ps, &qt) + product_bend(&qs, &pt)) * INFLATE_HORNER + TINY;
        let drift = [[&ps, &qt, &qs, &pt], [&qt, &ps, &pt, &qs]]
            .map(|[a, b, c, d]| (product_drift(a, b) + product_drift(c, d)) * INFLATE_HORNER + TINY);
        Some(match unknowns {
            Unknowns::Real => TaylorForm { value: value.re, gradient: [by_s.re, by_t.re], bend, drift },
            Unknowns::Conjugate => {
                let gradient = [(by_s + by_t).im, (by_s - by_t).re];
                TaylorForm { value: value.im, gradient, bend, drift: [drift[0] + drift[1]; 2] }
            }
        })
    }

    /// The values of the first two forms, in balls.
    pub fn residual(
        &self,
        unknowns: Unknowns,
        at: &[Ball; 2],
        precision: i64,
        work: &Work,
    ) -> Result<[Ball; 2]> {
        let equation = |index: usize| {
            let [[ps, qs], [pt, qt]] = self.equations[index].each_ref().map(|pencil| &pencil.members);
            let ([a, b, c, d], doubling) = match unknowns {
                Unknowns::Real => {
                    let value =
                        |poly: &Rounded, side: usize| work.evaluate(&poly.exact, &at[side], precision);
                    ([value(ps, 0)?, value(qt, 1)?, value(qs, 0)?, value(pt, 1)?], 0)
                }
                Unknowns::Conjugate => {
                    let s = ComplexBall { re: at[0].clone(), im: at[1].clone() };
                    let value = |poly: &Rounded| work.evaluate_complex(&poly.exact, &s, precision);
                    let (p, q) = (value(ps)?, value(qs)?);
                    ([p.im, q.re, p.re, q.im], 1)
                }
            };
            let difference = a.mul(&b, precision).sub(&c.mul(&d, precision), precision);
            Ok(difference.scaled(doubling - ps.exponent - qs.exponent))
        };
        Ok([equation(0)?, equation(1)?])
    }

    /// The degree of the largest polynomial.
    pub fn degree(&self) -> usize {
        self.equations
            .iter()
            .flatten()
            .flat_map(|pencil| &pencil.members)
            .map(|poly| poly.exact.degree())
            .max()
            .unwrap_or(0)
    }
}
