//! The limit of the tangent line, which exists at cusps and at poles too.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::simple_pole::Asymptote;
use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arith::{Ball, Int, Poly};
use crate::context::Work;
use crate::curve::Map;
use crate::error::{Result, error};
use crate::radical::SheetArc;

pub(crate) struct Tangent {
    /// The first coordinate in which the direction is not zero.
    pub pivot: usize,
    /// The direction, scaled so that its pivot is 1.
    pub direction: Vec<Real>,
    /// At a simple pole, perhaps: the sign with which the pivot comes back from infinity after it.
    pub residue_sign: Option<Ordering>,
    position: Position,
}

/// What tells where the line lies.
enum Position {
    /// A map and a parameter, with the [slope](Fraction::slope) of each coordinate.
    Slopes(Map, Extended, Vec<Poly>),
    Intercept(Option<Vec<Real>>),
}

impl Tangent {
    /// For a map that is not constant.
    pub fn new(map: &Map, at: &Extended, work: &Work) -> Result<Self> {
        let (one, own, at_own) = (Arc::new(Poly::one()), map.clone(), at.clone());
        let functions: Vec<Surd> = map.0.iter().map(|function| Surd::rational(function, &one)).collect();
        Self::at_any_pole(&functions, at, move |work| Self::exact(&own, &at_own, work), work)
    }

    pub fn of_arc(arc: &SheetArc, at: &Extended, work: &Work) -> Result<Self> {
        let (map, sheet, at_own) = (Arc::clone(&arc.map), arc.sheet, at.clone());
        let exact = move |work: &Work| {
            let line = map.tangent(sheet, &at_own, work)?;
            Ok(Self {
                pivot: line.pivot,
                direction: line.direction,
                residue_sign: None,
                position: Position::Intercept(line.intercept),
            })
        };
        Self::at_any_pole(arc.coordinates(), at, exact, work)
    }

    /// At a simple pole, with the doubles of the asymptote and exact values on request.
    fn at_any_pole(
        functions: &[Surd],
        at: &Extended,
        exact: impl Fn(&Work) -> Result<Self> + Send + Sync + 'static,
        work: &Work,
    ) -> Result<Self> {
        let irrational = at.finite().filter(|t| work.uses_filters() && !t.is_known_rational());
        let Some(asymptote) = irrational.map(|t| Asymptote::new(functions, t, work)).transpose()?.flatten()
        else {
            return exact(work);
        };
        type DyadicPart = fn(Tangent, &Work) -> Result<Option<Vec<Real>>>;
        let exact = Arc::new(exact);
        let numbers = |balls: &[Ball], part: DyadicPart| {
            let number = |(axis, ball)| {
                let ((value, bounds), exact) = (Real::estimate(ball), Arc::clone(&exact));
                Real::deferred(value, bounds, move |work| {
                    let all = part(exact(work)?, work)?;
                    Ok(all.ok_or_else(|| error!(Internal, "an asymptote is lost"))?.swap_remove(axis))
                })
            };
            balls.iter().enumerate().map(number).collect()
        };
        let direction = numbers(&asymptote.direction, |exact, _| Ok(Some(exact.direction)));
        let intercept = numbers(&asymptote.intercept, |exact, work| exact.intercept(work));
        Ok(Self {
            pivot: asymptote.pivot,
            direction,
            residue_sign: asymptote.residue_sign,
            position: Position::Intercept(Some(intercept)),
        })
    }

    fn exact(map: &Map, at: &Extended, work: &Work) -> Result<Self> {
        let slopes = map.0.iter().map(|function| function.slope(work)).collect::<Result<Vec<_>>>()?;
        'pivots: for (pivot, base) in map.0.iter().enumerate().filter(|(_, base)| !base.is_constant()) {
            let mut direction = Vec::new();
            for (axis, function) in map.0.iter().enumerate() {
                let rate = if axis == pivot {
                    Some(Real::ONE)
                } else if function.denominator() == base.denominator() {
                    limit([&slopes[axis], &slopes[pivot]], at, work)?
                } else {
                    let cleared =
                        |slope, other: &Fraction| work.product(slope, &work.power(other.denominator(), 2)?);
                    limit([&cleared(&slopes[axis], base)?, &cleared(&slopes[pivot], function)?], at, work)?
                };
                let Some(rate) = rate else { continue 'pivots };
                direction.push(rate);
            }
            let position = Position::Slopes(map.clone(), at.clone(), slopes);
            return Ok(Self { pivot, direction, residue_sign: None, position });
        }
        Err(error!(Internal, "a branch has no tangent"))
    }

    pub fn is_parallel(&self, other: &Self, work: &Work) -> Result<bool> {
        for (a, b) in self.direction.iter().zip(&other.direction) {
            if a.order(b, work)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Where the line has pivot coordinate 0, unless the line itself runs off to infinity.
    pub fn intercept(&self, work: &Work) -> Result<Option<Vec<Real>>> {
        let (map, at, slopes) = match &self.position {
            Position::Slopes(map, at, slopes) => (map, at, slopes),
            Position::Intercept(intercept) => return Ok(intercept.clone()),
        };
        let (base, run) = (&map.0[self.pivot], &slopes[self.pivot]);
        let offset = |(axis, function): (usize, &Fraction)| {
            let (p, q) = (function.numerator(), function.denominator());
            if axis == self.pivot {
                return Ok(Some(Real::ZERO));
            }
            if q == base.denominator() {
                // One q cancels, since both slopes are Wronskians with it.
                return limit([&work.wronskian(p, base.numerator())?, run], at, work);
            }
            let other = work.product(base.numerator(), base.denominator())?;
            let top = work.determinant(&work.product(p, q)?, run, &slopes[axis], &other)?;
            limit([&top, &work.product(run, &work.power(q, 2)?)?], at, work)
        };
        map.0.iter().enumerate().map(offset).collect()
    }
}

/// The limit of a quotient, if it is finite. Only an irrational parameter needs lowest terms.
fn limit([top, bottom]: [&Poly; 2], at: &Extended, work: &Work) -> Result<Option<Real>> {
    let ratio = |top: &Int, bottom: &Int| {
        (!bottom.is_zero()).then(|| Real::from(Rational::from((top.to_rug(), bottom.to_rug()))))
    };
    let degree = top.degree().max(bottom.degree());
    let Some(t) = at.finite() else { return Ok(ratio(top.coefficient(degree), bottom.coefficient(degree))) };
    let Some(t) = t.as_rational() else {
        return Fraction::new(top.clone(), bottom.clone(), work)?.value(at, work);
    };
    // L'Hôpital's rule.
    let mut both = [top.clone(), bottom.clone()];
    loop {
        work.check()?;
        let [top, bottom] = both.each_ref().map(|poly| poly.homogeneous_value(&t, degree));
        if !top.is_zero() || !bottom.is_zero() {
            return Ok(ratio(&top, &bottom));
        }
        both = both.map(|poly| poly.derivative());
    }
}
