//! The limit of the tangent line, which exists at cusps and at poles too.

use std::cmp::Ordering;
use std::sync::Arc;

use super::simple_pole::Asymptote;
use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arith::{Ball, Poly};
use crate::context::Work;
use crate::curve::Map;
use crate::error::{Result, error};
use crate::sheet::SheetArc;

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
    /// A map and a parameter, with each coordinate's derivative with respect to the pivot.
    Rates(Map, Extended, Vec<Fraction>),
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
        let (model, sheet, at_own) = (Arc::clone(&arc.model), arc.sheet, at.clone());
        let exact = move |work: &Work| {
            let line = model.tangent(sheet, &at_own, work)?;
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
        type Part = fn(Tangent, &Work) -> Result<Option<Vec<Real>>>;
        let exact = Arc::new(exact);
        let numbers = |balls: &[Ball], part: Part| {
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
            let (mut direction, mut rates) = (Vec::new(), Vec::new());
            for (axis, function) in map.0.iter().enumerate() {
                let mut rate = Fraction::new(slopes[axis].clone(), slopes[pivot].clone(), work)?;
                if function.denominator() != base.denominator() {
                    let scale =
                        Fraction::new(base.denominator().clone(), function.denominator().clone(), work)?;
                    rate = rate.mul(&scale.pow(2, work)?, work)?;
                }
                let Some(value) = rate.value(at, work)? else { continue 'pivots };
                direction.push(value);
                rates.push(rate);
            }
            return Ok(Self {
                pivot,
                direction,
                residue_sign: None,
                position: Position::Rates(map.clone(), at.clone(), rates),
            });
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
        let (map, at, rates) = match &self.position {
            Position::Rates(map, at, rates) => (map, at, rates),
            Position::Intercept(intercept) => return Ok(intercept.clone()),
        };
        let offset = |(function, rate): (&Fraction, &Fraction)| {
            function.sub(&rate.mul(&map.0[self.pivot], work)?, work)?.value(at, work)
        };
        map.0.iter().zip(rates).map(offset).collect()
    }
}
