//! How far a curve reaches in a direction, in any dimension.

use std::cmp::Ordering;

use rug::Rational;

use super::radical;
use super::radical::Summit;
use crate::algebra::{Extended, Fraction, Real};
use crate::arc::InputArc;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::hull::{Farthest, Touch};

/// The least upper bound of direction·x on the curve.
pub(crate) enum Reach {
    /// With the contacts; there are none if the curve only approaches it.
    Finite(Farthest),
    /// With a member and its pole.
    Infinite(usize, Extended),
    /// The curve is empty.
    Nowhere,
}

/// A local maximum.
enum Peak {
    /// With a range of the arc's own parameter.
    Rational([Extended; 2]),
    Root(Summit),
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
        .zip(work.map(near.len(), 30_000.0 * near.len() as f64, |i| peaks(near[i], direction, work))?)
    {
        for (height, peak) in peaks {
            let Extended::Finite(height) = height else {
                let (Peak::Rational(range) | Peak::Root(Summit { range, .. })) = peak;
                return Ok(Reach::Infinite(arc.member as usize, range[0].clone()));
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
    let (mut contacts, mut summits) = (Vec::new(), Vec::new());
    for (arc, peak) in found {
        match peak {
            Peak::Rational(range) => add_contact(arc, &range, &mut contacts, work)?,
            Peak::Root(summit) => summits.push((arc, summit)),
        }
    }
    contacts.extend(radical::contacts(&summits, work)?);
    contacts.sort_by_key(|touch| touch.member);
    Ok(Reach::Finite(Farthest { value, contacts }))
}

/// The local maxima on an arc, each with its height, in order.
fn peaks(arc: &InputArc, direction: &[Rational], work: &Work) -> Result<Vec<(Extended, Peak)>> {
    if let Some(summits) = radical::summits(arc, direction, work)? {
        return Ok(summits.into_iter().map(|summit| (summit.height.clone(), Peak::Root(summit))).collect());
    }
    let mut height = Fraction::from(&Rational::new());
    for (function, a) in arc.map(work)?.0.iter().zip(direction).filter(|(_, a)| **a != 0) {
        height = height.sub(&function.mul(&Fraction::from(&-a.clone()), work)?, work)?;
    }
    let mut peaks = Vec::new();
    for range in arc.ranges() {
        if height.is_constant() {
            peaks.push((height.image(&Real::ZERO, work)?.into(), Peak::Rational(range)));
            continue;
        }
        for subarc in height.monotone_intervals(&range, work)? {
            let at = subarc.source_of(1);
            peaks.push((subarc.image[1].clone(), Peak::Rational([at.clone(), at.clone()])));
        }
    }
    Ok(peaks)
}

/// Adds a contact, unless it is a pole of the curve; one that continues the last extends it.
fn add_contact(arc: &InputArc, range: &[Extended; 2], contacts: &mut Vec<Touch>, work: &Work) -> Result<()> {
    let (member, [from, to]) = (arc.member as usize, range.each_ref().map(|end| arc.member_parameter(end)));
    if let Some(last) = contacts.last_mut().filter(|last| last.member == member)
        && last.range[1].order(&from, work)?.is_eq()
        && (arc.previous.is_some()
            || arc.span().is_none()
            || range[0].order(&Real::ZERO.into(), work)?.is_gt())
    {
        last.range[1] = to;
        return Ok(());
    }
    let is_pole = |at: &Extended| -> Result<bool> {
        let values =
            || arc.map(work)?.0.iter().map(|function| function.value(at, work)).collect::<Result<Vec<_>>>();
        Ok(arc.span().is_none() && values()?.iter().any(Option::is_none))
    };
    let mut at = range[0].clone();
    if is_pole(&at)? && range[0].order(&range[1], work)?.is_eq() {
        return Ok(());
    }
    let mut limit = range[1].clone();
    while is_pole(&at)? {
        at = range[0].rational_below(&limit, work)?.into();
        limit = at.clone();
    }
    // Both ends of the line are one point of the parameter circle.
    let is_limit =
        |touch: &Touch| touch.member == member && matches!(touch.range, [Extended::NegativeInfinity, _]);
    if !(matches!(from, Extended::PositiveInfinity) && contacts.iter().any(is_limit)) {
        contacts.push(Touch { member, range: [from, to], point: arc.point(&at, work)?.0 });
    }
    Ok(())
}
