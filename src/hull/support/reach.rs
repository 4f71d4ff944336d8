//! How far a curve reaches in a direction, in any dimension.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::{Extended, Real};
use crate::arc::{InputArc, Peak};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Result, error};
use crate::hull::errors::unbounded;
use crate::hull::result::Farthest;

/// The least upper bound of direction·x on the curve.
pub(crate) enum Reach {
    /// With the contacts; there are none if the curve only approaches it.
    Finite(Farthest),
    /// With a member and its pole.
    Infinite(usize, Extended),
    /// The curve is empty.
    Nowhere,
}

/// Bounds from below and from above on the farthest that an arc reaches.
fn estimate(arc: &InputArc, direction: &[Interval]) -> Interval {
    let Some((_, bezier)) = arc.filtered().filter(|_| direction.len() <= 3) else { return Interval::ENTIRE };
    let along = |point: &[Interval]| {
        point.iter().zip(direction).fold(Interval::point(0.0), |sum, (x, a)| sum + *x * *a)
    };
    Interval::new(along(&bezier.point(0.5, 0.0).map(|(_, bounds)| bounds)).lo, along(&bezier.bounds().0).hi)
}

pub(crate) fn reach(arcs: &[InputArc], direction: &[Rational], work: &Work) -> Result<Reach> {
    let rough: Vec<Interval> = direction.iter().map(|a| Real::from(a.clone()).enclosure()).collect();
    let estimates = |range: std::ops::Range<usize>| {
        Ok(arcs[range].iter().map(|arc| estimate(arc, &rough)).collect::<Vec<_>>())
    };
    let estimates = work.map_chunks(arcs.len(), 200.0 * arcs.len() as f64, estimates)?.concat();
    let floor = estimates.iter().map(|bounds| bounds.lo).fold(f64::NEG_INFINITY, f64::max);
    let near: Vec<&InputArc> =
        arcs.iter().zip(estimates).filter(|(_, bounds)| bounds.hi >= floor).map(|(arc, _)| arc).collect();

    let mut best: Option<(Real, Vec<_>)> = None;
    for (&arc, peaks) in near
        .iter()
        .zip(work.map(near.len(), 30_000.0 * near.len() as f64, |i| near[i].peaks(direction, work))?)
    {
        for peak in peaks {
            let Some(height) = peak.height.finite().cloned() else {
                return Ok(Reach::Infinite(arc.member as usize, peak.range[0].clone()));
            };
            match best
                .as_mut()
                .map(|(record, found)| height.order(record, work).map(|order| (order, found)))
                .transpose()?
            {
                Some((Ordering::Less, _)) => {}
                Some((Ordering::Equal, found)) => found.push((arc, peak)),
                _ => best = Some((height, vec![(arc, peak)])),
            }
        }
    }
    let Some((value, found)) = best else { return Ok(Reach::Nowhere) };
    Ok(Reach::Finite(Farthest { value, contacts: Peak::contacts(found, work)? }))
}

pub(crate) fn bounded(reach: Reach, work: &Work) -> Result<Farthest> {
    match reach {
        Reach::Finite(found) => Ok(found),
        Reach::Nowhere => Err(error!(InvalidInput, "the curve traces no real point")),
        Reach::Infinite(member, pole) => Err(unbounded(member, &pole, work)),
    }
}
