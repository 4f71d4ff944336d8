//! The highest places of the parts of a square-root curve.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arc::{InputArc, Point};
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::{RadicalBranch, RadicalPoint};
use crate::error::{Result, error};
use crate::hull::Touch;
use crate::radical::{RadicalMap, SheetArc};

/// A local maximum of the height.
pub(super) struct Summit {
    pub height: Extended,
    /// The member's parameters.
    pub range: [Extended; 2],
    /// Whether it takes in each endpoint of its branch.
    endpoints: [bool; 2],
    /// Absent at a pole.
    point: Option<Vec<Real>>,
}

/// In the order of the member's parameter; `None` for an arc with a rational map.
pub(super) fn summits(arc: &InputArc, direction: &[Rational], work: &Work) -> Result<Option<Vec<Summit>>> {
    match (arc.radical_branch(), arc.lone_point()) {
        (Some(branch), _) => of_branch(branch, direction, work).map(Some),
        (_, Some(lone_point)) => Ok(Some(vec![of_lone_point(lone_point, direction, work)?])),
        _ => Ok(None),
    }
}

fn of_lone_point(lone_point: &RadicalPoint, direction: &[Rational], work: &Work) -> Result<Summit> {
    let mut height = Real::ZERO;
    for (x, a) in lone_point.point.iter().zip(direction).filter(|(_, a)| **a != 0) {
        height = height.plus(&x.times(&a.clone().into(), work)?, work)?;
    }
    let range =
        lone_point.rest.clone().unwrap_or_else(|| [0, 1].map(|_| lone_point.parameters[0].to_extended()));
    Ok(Summit { height: height.into(), range, endpoints: [false; 2], point: Some(lone_point.point.clone()) })
}

fn of_branch(branch: &RadicalBranch, direction: &[Rational], work: &Work) -> Result<Vec<Summit>> {
    let (arc, p) = (&branch.arc, &branch.arc.map.p);
    let mut height = Surd::rational(&Poly::default().into(), p);
    for (x, a) in arc.coordinates().iter().zip(direction) {
        height = height.add(&x.mul(&Surd::rational(&Fraction::from(a), p), work)?, work)?;
    }
    if height.is_constant() {
        return Ok(vec![plateau(branch, &height, direction, work)?]);
    }
    // As a curve in one dimension, the height has a critical point wherever it turns or has a pole.
    let profile = Arc::new(RadicalMap::with_one_sheet(vec![height], arc.map.extent));
    let profile = SheetArc::new(&profile, 0, arc.range.clone());
    let (monotone_parts, mut summits) = (profile.monotone_parts(work)?, Vec::new());
    let last = monotone_parts.signs.len();
    let mut tops: Vec<usize> =
        (0..last).map(|i| i + usize::from(monotone_parts.signs[i][0].is_gt())).collect();
    tops.dedup();
    for top in tops {
        let critical = &monotone_parts.critical_points[top];
        let t = match critical.at.finite() {
            Some(at) if 0 < top && top < last => branch.monotone.invert(&*branch.to_map, at, work)?.into(),
            _ => branch.monotone.source_of(usize::from(top > 0)).clone(),
        };
        summits.push(Summit {
            height: critical
                .point
                .as_ref()
                .map_or(Extended::PositiveInfinity, |point| point[0].clone().into()),
            range: [t.clone(), t],
            endpoints: [0, 1].map(|endpoint| top == branch.side_of(endpoint) * last),
            point: arc.point(&critical.at, work)?,
        });
    }
    if !branch.monotone.rising {
        summits.reverse();
    }
    Ok(summits)
}

/// For a branch that is all at one height.
fn plateau(branch: &RadicalBranch, height: &Surd, direction: &[Rational], work: &Work) -> Result<Summit> {
    let arc = &branch.arc;
    let mut point = arc.point(&arc.range[branch.side_of(0)], work)?;
    if point.is_none() {
        let critical_points = &arc.monotone_parts(work)?.critical_points;
        point =
            arc.point(&critical_points[0].at.rational_below(&critical_points[1].at, work)?.into(), work)?;
    }
    let height = match &arc.map.level {
        Some(level) => Some(level.value.times(&direction[level.axis].clone().into(), work)?),
        None => height.value(&arc.range[0], work)?,
    };
    let height = height.ok_or_else(|| error!(Internal, "a constant has a pole"))?.into();
    Ok(Summit { height, range: branch.monotone.domain.clone(), endpoints: [true; 2], point })
}

/// The contacts of summits of one height, by member. A place where two branches join comes once.
pub(super) fn contacts(summits: &[(&InputArc, Summit)], work: &Work) -> Result<Vec<Touch>> {
    let is_plateau = |summit: &Summit| summit.endpoints == [true; 2];
    let neighbour = |arc: &InputArc, endpoint: usize| {
        let [branch, endpoint] = arc.radical_branch()?.endpoints[endpoint].next?;
        let key = |own: &InputArc| (own.member, own.lone_point().is_some(), own.branch_index());
        let wanted = (arc.member, false, branch);
        let first = summits.partition_point(|(own, _)| key(own) < wanted);
        (first..summits.len())
            .take_while(|&i| key(summits[i].0) == wanted)
            .find(|&i| summits[i].1.endpoints[endpoint])
    };
    let mut contacts = Vec::<Touch>::new();
    for (index, (arc, summit)) in summits.iter().enumerate() {
        let Some(point) = &summit.point else { continue };
        let mut neighbours = (0..2)
            .filter(|&endpoint| summit.endpoints[endpoint])
            .filter_map(|endpoint| neighbour(arc, endpoint));
        if !is_plateau(summit) {
            if neighbours.any(|other| other < index || is_plateau(&summits[other].1)) {
                continue;
            }
        } else if neighbour(arc, 0).is_some_and(|other| other + 1 == index && is_plateau(&summits[other].1))
            && arc.radical_branch().map(|branch| branch.sheet)
                == summits[index - 1].0.radical_branch().map(|branch| branch.sheet)
            && let Some(last) = contacts.last_mut()
            && last.range[1].order(&summit.range[0], work)?.is_eq()
        {
            last.range[1] = summit.range[1].clone();
            continue;
        }
        let (member, range) = (arc.member as usize, summit.range.clone());
        contacts.push(Touch { member, range, point: Point::from_coordinates(point) });
    }
    Ok(contacts)
}
