//! Transversal crossings in the plane, by the interval Newton method.

use std::cmp::Ordering;
use std::sync::Arc;

use super::cell::ArcCell;
use crate::algebra::{BASE_PRECISION, Definition, Factors, Real, Surd};
use crate::arith::Ball;
use crate::context::{Cached, Work};
use crate::error::Result;
use crate::radical::RadicalMap;
use crate::radical::features::Candidates;

/// Steps with points, before the enclosure is tried.
const STEPS: usize = 8;

/// Balls that hold every solution in `balls`. If they lie inside those, there is exactly one.
fn newton_step(curves: [&[Surd]; 2], balls: &[Ball; 2], precision: i64, work: &Work) -> Result<[Ball; 2]> {
    let centres = balls.each_ref().map(Ball::midpoint);
    let gap = |axis: usize| {
        let [a, b] = [0, 1].map(|k| curves[k][axis].enclose(&centres[k], precision, work));
        Ok(a?.sub(&b?, precision))
    };
    let velocity = |k: usize| {
        let [x, y] = [0, 1].map(|axis| curves[k][axis].enclose_derivative(&balls[k], precision, work));
        Ok([x?, y?])
    };
    let (gap, velocities) = ([gap(0)?, gap(1)?], [velocity(0)?, velocity(1)?]);
    let determinant = Ball::cross(&velocities[0], &velocities[1], precision);
    let step = |k: usize| Ball::cross(&gap, &velocities[1 - k], precision).div(&determinant, precision);
    Ok([0, 1].map(|k| centres[k].sub(&step(k), precision)))
}

/// Balls strictly inside two plane cells that hold a crossing, if one is found.
pub(super) fn crossing(cells: [&ArcCell; 2], work: &Work) -> Result<Option<[Ball; 2]>> {
    let (curves, precision) = (cells.map(|cell| cell.subarc.arc.coordinates()), cells[0].precision);
    if curves[0].len() != 2 {
        return Ok(None);
    }
    let widths = cells.map(|cell| cell.ends[1].sub(&cell.ends[0], precision).magnitude());
    let mut guess = cells.map(|cell| cell.ends[0].add(&cell.ends[1], precision).scaled(-1).midpoint());
    for _ in 0..STEPS {
        let next = newton_step(curves, &guess, precision, work)?;
        if !(0..2).all(|k| next[k].is_finite() && cells[k].holds(&next[k].midpoint())) {
            return Ok(None);
        }
        let has_settled = (0..2).all(|k| next[k].sub(&guess[k], precision).is_below(widths[k] - 16));
        guess = next.each_ref().map(Ball::midpoint);
        if has_settled {
            let around = |k: usize, radius: i64| {
                let radius = Ball::from(1.0).scaled(widths[k] + radius);
                guess[k].exact_sub(&radius).union(&guess[k].exact_add(&radius), precision)
            };
            let trial = [0, 1].map(|k| around(k, -24));
            let found = newton_step(curves, &trial, precision, work)?;
            let contracts = |k: usize| {
                let [low, high] = around(k, -26).ends();
                [low.compare(&found[k]), found[k].compare(&high)] == [Some(Ordering::Less); 2]
            };
            if (0..2).all(|k| cells[k].holds(&trial[k]) && contracts(k)) {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}

struct EnclosedCrossing {
    sheets: [(Arc<RadicalMap>, usize); 2],
    balls: [Ball; 2],
    between: Cached<Candidates>,
}

impl EnclosedCrossing {
    fn refined(&self, bits: i64, work: &Work) -> Result<[Ball; 2]> {
        let curves = self.sheets.each_ref().map(|(map, sheet)| &map.sheets[*sheet][..]);
        let radius = |balls: &[Ball; 2]| balls[0].radius_magnitude().max(balls[1].radius_magnitude());
        let is_sharp = |ball: &Ball| ball.accuracy() >= bits || ball.is_below(-bits);
        let (mut balls, mut precision) = (self.balls.clone(), bits + 32);
        while !balls.iter().all(is_sharp) {
            let next = newton_step(curves, &balls, precision, work)?;
            if radius(&next) < radius(&balls) {
                balls = next;
            } else {
                precision *= 2;
                work.allow_precision(precision, "refining a crossing")?;
            }
        }
        Ok(balls)
    }
}

struct CrossingParameter {
    crossing: Arc<EnclosedCrossing>,
    side: usize,
}

impl Definition for CrossingParameter {
    fn enclose(&self, precision: i64, work: &Work) -> Result<Ball> {
        Ok(self.crossing.refined(precision, work)?[self.side].clone())
    }

    fn candidates(&self, work: &Work) -> Result<Factors> {
        let EnclosedCrossing { sheets: [(a, _), (b, _)], balls, between } = &*self.crossing;
        let known: Vec<&Real> = if Arc::ptr_eq(a, b) {
            a.candidates(work)?.real.iter().flatten().chain(a.pinches(work)?).collect()
        } else {
            between
                .get(|| Candidates::between([a, b], work))?
                .real
                .iter()
                .map(|pair| &pair[self.side])
                .collect()
        };
        let mut factors = Vec::new();
        for t in known.into_iter().filter(|t| t.enclosure().meets(balls[self.side].to_interval())) {
            let minimal = t.minimal_polynomial(work)?;
            if !factors.contains(&minimal) {
                factors.push(minimal);
            }
        }
        Ok(factors.into())
    }
}

/// The exact parameters of a crossing that [`crossing`] found.
pub(super) fn parameters(
    sheets: &[(Arc<RadicalMap>, usize); 2],
    balls: [Ball; 2],
    work: &Work,
) -> Result<[Real; 2]> {
    let mut crossing = EnclosedCrossing { sheets: sheets.clone(), balls, between: Cached::default() };
    crossing.balls = crossing.refined(BASE_PRECISION, work)?;
    let crossing = Arc::new(crossing);
    let [t, u] =
        [0, 1].map(|side| Real::defined(CrossingParameter { crossing: Arc::clone(&crossing), side }, work));
    Ok([t?, u?])
}
