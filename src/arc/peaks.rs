//! The local maxima of a linear function on an arc, and the contacts that they make.

use std::sync::Arc;

use rug::Rational;

use super::{InputArc, Point};
use crate::algebra::{Extended, Fraction, Real, Surd};
use crate::arith::Poly;
use crate::context::Work;
use crate::curve::{Curve, DomainInterval, RadicalBranch, RadicalPoint};
use crate::error::{Result, error};
use crate::radical::{RadicalMap, SheetArc};

/// A place at which a curve touches a hyperplane.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Touch {
    /// The member.
    pub member: usize,
    /// Its parameters: the same twice, unless it runs inside the hyperplane for a while.
    pub range: [Extended; 2],
    /// The first point of the contact; or some point of it, if it comes from infinity.
    pub point: Point,
}

/// A local maximum of the height direction·x.
pub(crate) struct Peak {
    /// Infinite at a pole.
    pub height: Extended,
    /// The arc's own parameters: the same twice, unless the height is constant.
    pub range: [Extended; 2],
    /// On a square-root curve, whether it takes in each endpoint of its branch.
    endpoints: [bool; 2],
    /// Known at once on a square-root curve, except at a pole.
    point: Option<Vec<Real>>,
}

impl InputArc {
    /// The arcs of what a curve traces, which leaves out its algebraic isolated points.
    pub fn traced(curve: &Curve, work: &Work) -> Result<Vec<Self>> {
        let traced = |member: &Curve| match member.radical() {
            Some(radical) if radical.is_algebraic() => member.restricted(&[DomainInterval::ALL], work),
            _ => Ok(member.clone()),
        };
        let members =
            curve.with_parameters(work)?.members().iter().map(traced).collect::<Result<Vec<_>>>()?;
        Self::all(members.iter(), work)
    }

    /// The local maxima of direction·x, in the order of the member's parameter.
    pub fn peaks(&self, direction: &[Rational], work: &Work) -> Result<Vec<Peak>> {
        match (self.radical_branch(), self.lone_point()) {
            (Some(branch), _) => of_branch(branch, direction, work),
            (_, Some(lone_point)) => Ok(vec![of_lone_point(lone_point, direction, work)?]),
            _ => of_rational(self, direction, work),
        }
    }
}

impl Peak {
    /// The contacts of peaks that have one height and come in the order of their arcs. Peaks that
    /// continue each other make one contact, and a pole makes none.
    pub fn contacts(peaks: Vec<(&InputArc, Self)>, work: &Work) -> Result<Vec<Touch>> {
        let (mut contacts, mut radical) = (Vec::new(), Vec::new());
        for (arc, peak) in peaks {
            if arc.radical_branch().is_some() || arc.lone_point().is_some() {
                radical.push((arc, peak));
            } else {
                add_rational_contact(arc, &peak.range, &mut contacts, work)?;
            }
        }
        contacts.extend(radical_contacts(&radical, work)?);
        contacts.sort_by_key(|touch| touch.member);
        Ok(contacts)
    }
}

fn of_rational(arc: &InputArc, direction: &[Rational], work: &Work) -> Result<Vec<Peak>> {
    let mut height = Fraction::from(&Rational::new());
    for (function, a) in arc.map(work)?.0.iter().zip(direction).filter(|(_, a)| **a != 0) {
        height = height.sub(&function.mul(&Fraction::from(&-a.clone()), work)?, work)?;
    }
    let peak = |height, range| Peak { height, range, endpoints: [false; 2], point: None };
    let mut peaks = Vec::new();
    for range in arc.ranges() {
        if height.is_constant() {
            peaks.push(peak(height.image(&Real::ZERO, work)?.into(), range));
            continue;
        }
        for subarc in height.monotone_intervals(&range, work)? {
            let at = subarc.source_of(1);
            peaks.push(peak(subarc.image[1].clone(), [at.clone(), at.clone()]));
        }
    }
    Ok(peaks)
}

fn of_lone_point(lone_point: &RadicalPoint, direction: &[Rational], work: &Work) -> Result<Peak> {
    let mut height = Real::ZERO;
    for (x, a) in lone_point.point.iter().zip(direction).filter(|(_, a)| **a != 0) {
        height = height.plus(&x.times(&a.clone().into(), work)?, work)?;
    }
    let range =
        lone_point.rest.clone().unwrap_or_else(|| [0, 1].map(|_| lone_point.parameters[0].to_extended()));
    Ok(Peak { height: height.into(), range, endpoints: [false; 2], point: Some(lone_point.point.clone()) })
}

fn of_branch(branch: &RadicalBranch, direction: &[Rational], work: &Work) -> Result<Vec<Peak>> {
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
    let (monotone_parts, mut peaks) = (profile.monotone_parts(work)?, Vec::new());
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
        peaks.push(Peak {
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
        peaks.reverse();
    }
    Ok(peaks)
}

/// For a branch that is all at one height.
fn plateau(branch: &RadicalBranch, height: &Surd, direction: &[Rational], work: &Work) -> Result<Peak> {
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
    Ok(Peak { height, range: branch.monotone.domain.clone(), endpoints: [true; 2], point })
}

/// Adds a contact, unless it is a pole of the curve; one that continues the last extends it.
fn add_rational_contact(
    arc: &InputArc,
    range: &[Extended; 2],
    contacts: &mut Vec<Touch>,
    work: &Work,
) -> Result<()> {
    let (member, [from, to]) = (arc.member as usize, range.each_ref().map(|end| arc.member_parameter(end)));
    if let Some(last) = contacts.last_mut().filter(|last| last.member == member)
        && last.range[1].order(&from, work)?.is_eq()
        && (arc.span().is_none_or(|span| span.continues && !span.is_first)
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

/// The contacts of peaks on square-root curves. A place where two branches join comes once.
fn radical_contacts(peaks: &[(&InputArc, Peak)], work: &Work) -> Result<Vec<Touch>> {
    let is_plateau = |peak: &Peak| peak.endpoints == [true; 2];
    let neighbour = |arc: &InputArc, endpoint: usize| {
        let [branch, endpoint] = arc.radical_branch()?.endpoints[endpoint].next?;
        let key = |own: &InputArc| (own.member, own.lone_point().is_some(), own.branch_index());
        let wanted = (arc.member, false, branch);
        let first = peaks.partition_point(|(own, _)| key(own) < wanted);
        (first..peaks.len())
            .take_while(|&i| key(peaks[i].0) == wanted)
            .find(|&i| peaks[i].1.endpoints[endpoint])
    };
    let mut contacts = Vec::<Touch>::new();
    for (index, (arc, peak)) in peaks.iter().enumerate() {
        let Some(point) = &peak.point else { continue };
        let mut neighbours = (0..2)
            .filter(|&endpoint| peak.endpoints[endpoint])
            .filter_map(|endpoint| neighbour(arc, endpoint));
        if !is_plateau(peak) {
            if neighbours.any(|other| other < index || is_plateau(&peaks[other].1)) {
                continue;
            }
        } else if neighbour(arc, 0).is_some_and(|other| other + 1 == index && is_plateau(&peaks[other].1))
            && arc.radical_branch().map(|branch| branch.sheet)
                == peaks[index - 1].0.radical_branch().map(|branch| branch.sheet)
            && let Some(last) = contacts.last_mut()
            && last.range[1].order(&peak.range[0], work)?.is_eq()
        {
            last.range[1] = peak.range[1].clone();
            continue;
        }
        let (member, range) = (arc.member as usize, peak.range.clone());
        contacts.push(Touch { member, range, point: Point::from_coordinates(point) });
    }
    Ok(contacts)
}
