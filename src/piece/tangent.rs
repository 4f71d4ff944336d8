//! The limit of the tangent line, which exists at cusps and at poles too.

use std::sync::Arc;

use super::simple_pole::Asymptote;
use crate::algebra::{Extended, Fraction, Real};
use crate::arith::Ball;
use crate::context::Work;
use crate::curve::Map;
use crate::error::{Result, error};

pub(crate) struct Tangent {
    /// The first coordinate in which the direction is not zero.
    pub pivot: usize,
    /// The direction, scaled so that its pivot is 1.
    pub direction: Vec<Real>,
    position: Position,
}

/// What tells where the line lies.
enum Position {
    /// Each coordinate's derivative with respect to the pivot.
    Rates(Vec<Fraction>),
    Intercept(Vec<Real>),
}

impl Tangent {
    /// For a map that is not constant.
    pub fn new(map: &Map, at: &Extended, work: &Work) -> Result<Self> {
        let irrational = at.finite().filter(|t| work.uses_filters() && !t.is_known_rational());
        match irrational.map(|t| Asymptote::new(map, t, work)).transpose()?.flatten() {
            Some(asymptote) => Ok(Self::deferred(&asymptote, map, at)),
            None => Self::exact(map, at, work),
        }
    }

    /// With the doubles of an asymptote, and exact values on request.
    fn deferred(asymptote: &Asymptote, map: &Map, at: &Extended) -> Self {
        type Part = fn(Tangent, &Map, &Extended, &Work) -> Result<Option<Vec<Real>>>;
        let map = Arc::new(map.clone());
        let numbers = |balls: &[Ball], part: Part| {
            let number = |(axis, ball)| {
                let ((value, bounds), map, at) = (Real::estimate(ball), Arc::clone(&map), at.clone());
                Real::deferred(value, bounds, move |work| {
                    let all = part(Self::exact(&map, &at, work)?, &map, &at, work)?;
                    Ok(all.ok_or_else(|| error!(Internal, "an asymptote is lost"))?.swap_remove(axis))
                })
            };
            balls.iter().enumerate().map(number).collect()
        };
        let direction = numbers(&asymptote.direction, |exact, _, _, _| Ok(Some(exact.direction)));
        let intercept = numbers(&asymptote.intercept, |exact, map, at, work| exact.intercept(map, at, work));
        Self { pivot: asymptote.pivot, direction, position: Position::Intercept(intercept) }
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
            return Ok(Self { pivot, direction, position: Position::Rates(rates) });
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
    pub fn intercept(&self, map: &Map, at: &Extended, work: &Work) -> Result<Option<Vec<Real>>> {
        let offset = |(function, rate): (&Fraction, &Fraction)| {
            function.sub(&rate.mul(&map.0[self.pivot], work)?, work)?.value(at, work)
        };
        match &self.position {
            Position::Rates(rates) => map.0.iter().zip(rates).map(offset).collect(),
            Position::Intercept(intercept) => Ok(Some(intercept.clone())),
        }
    }
}
