//! Moving ends that nearly meet onto each other, exactly and in any dimension.

use std::cmp::Ordering;

use rug::Rational;

use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::curve::{Curve, MemberEnd, Mobility};
use crate::error::{Result, ensure, error};

/// An end that joining moves.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Move {
    /// The end that moves.
    pub from: SplineEnd,
    /// The end that it moves onto.
    pub to: SplineEnd,
    /// How far, rounded to a double.
    pub distance: f64,
}

/// An end of a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplineEnd {
    /// The member.
    pub member: usize,
    /// Which of its connected parts, if subpaths, jumps or its domain divide it.
    pub part: usize,
    /// Whether it is where that part stops, and not where it starts.
    pub is_last: bool,
}

struct OpenEnd {
    member: usize,
    end: MemberEnd,
}

impl OpenEnd {
    fn name(&self) -> SplineEnd {
        SplineEnd { member: self.member, part: self.end.part, is_last: self.end.is_last }
    }

    fn bounds(&self, margin: Interval) -> Bounds {
        Bounds::new(self.end.point.iter().map(|x| x.enclosure() + margin))
    }

    fn is_fixed(&self) -> bool {
        matches!(self.end.mobility, Mobility::Fixed(_))
    }

    fn is_rational(&self) -> bool {
        self.end.point.iter().all(Real::is_known_rational)
    }

    fn is_at(&self, other: &Self, work: &Work) -> Result<bool> {
        for (a, b) in self.end.point.iter().zip(&other.end.point) {
            if a.order(b, work)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// If it is within the tolerance. One that an enclosure cannot tell from that counts too, for a point
    /// that is not rational: it is refused either way.
    fn distance(&self, other: &Self, tolerance: &Rational, work: &Work) -> Result<Option<f64>> {
        let pairs = self.end.point.iter().zip(&other.end.point);
        if self.is_rational() && other.is_rational() {
            let squared: Rational =
                pairs.map(|(a, b)| (a.known_rational() - b.known_rational()).square()).sum();
            return Ok((squared <= tolerance.clone().square())
                .then(|| Ball::from_rational(&squared, 64).sqrt(64).to_f64()));
        }
        work.check()?;
        let distance =
            pairs.fold(Interval::point(0.0), |all, (a, b)| all.hypot(a.enclosure() - b.enclosure()));
        Ok((tolerance.partial_cmp(&distance.lo) != Some(Ordering::Less)).then(|| distance.midpoint()))
    }

    fn refusal(&self, other: &Self, distance: f64) -> crate::error::Error {
        let Mobility::Fixed(reason) = self.end.mobility else { return other.refusal(self, distance) };
        error!(
            Unsupported,
            "joining cannot move member {}, because {reason}; an end of it is about {distance:.1e} from one of member {}",
            self.member,
            other.member
        )
    }
}

/// Those that cannot move come first, so that the others move onto them.
fn open_ends(members: &[&Curve], is_advice: bool, work: &Work) -> Result<Vec<OpenEnd>> {
    let mut ends = Vec::new();
    for (member, curve) in
        members.iter().enumerate().filter(|(_, curve)| !is_advice || curve.radical().is_none())
    {
        work.check()?;
        for mut end in curve.ends(work)? {
            for x in end.point.iter_mut().filter(|x| !x.is_known_rational()) {
                *x = x.rational(work)?.map_or_else(|| x.clone(), Real::from);
            }
            ends.push(OpenEnd { member, end });
        }
    }
    ends.sort_by_key(|end| !end.is_fixed());
    Ok(ends)
}

/// For each end the first one within `tolerance` that stays where it is, and the moves that are not zero.
fn targets(
    ends: &[OpenEnd],
    tolerance: &Rational,
    is_advice: bool,
    work: &Work,
) -> Result<(Vec<usize>, Vec<Move>)> {
    let reach = Real::from(tolerance.clone()).enclosure().hi;
    let tree = BoxTree::new(ends.iter().map(|end| end.bounds(Interval::point(0.0))).zip(0..), work)?;
    let (mut targets, mut moves, mut near): (Vec<usize>, _, _) =
        ((0..ends.len()).collect(), Vec::new(), Vec::new());
    for (index, end) in ends.iter().enumerate() {
        work.check()?;
        tree.search(&end.bounds(Interval::new(-reach, reach)), 0, &mut near);
        for &other in near.iter().take_while(|&&other| other < index) {
            let target = &ends[other];
            if targets[other] != other {
                continue;
            }
            if !end.is_at(target, work)? {
                let Some(distance) = end.distance(target, tolerance, work)? else { continue };
                match end.is_fixed() || !target.is_rational() {
                    true if is_advice => continue,
                    true => return Err(end.refusal(target, distance)),
                    false => moves.push(Move { from: end.name(), to: target.name(), distance }),
                }
            }
            targets[index] = other;
            break;
        }
    }
    Ok((targets, moves))
}

/// The moves that a millionth of the longest side of the members' box would allow.
pub(crate) fn near_ends(members: &[&Curve], work: &Work) -> Result<Vec<Move>> {
    let ends = open_ends(members, true, work)?;
    let mut sides = vec![Interval::new(f64::INFINITY, f64::NEG_INFINITY); members[0].dimension()];
    let controls = members.iter().flat_map(|member| member.control_doubles().iter().copied());
    let values = controls.chain(ends.iter().flat_map(|end| end.end.point.iter().map(Real::to_f64)));
    for (axis, x) in (0..sides.len()).cycle().zip(values) {
        sides[axis] = sides[axis].hull(Interval::point(x));
    }
    let size = sides.iter().map(|side| 1e-6 * side.hi - 1e-6 * side.lo).fold(0.0, f64::max);
    Ok(targets(&ends, &Rational::from_f64(size).unwrap_or_default(), true, work)?.1)
}

/// Moves each end onto the first end within `tolerance` that stays where it is.
pub(crate) fn join(members: &[&Curve], tolerance: &Rational, work: &Work) -> Result<(Vec<Curve>, Vec<Move>)> {
    ensure!(*tolerance >= 0, InvalidInput, "the tolerance for joining is negative");
    crate::curve::check_digits(tolerance)?;
    let ends = open_ends(members, false, work)?;
    let (targets, moves) = targets(&ends, tolerance, false, work)?;
    let mut in_order: Vec<usize> = (0..ends.len()).collect();
    in_order.sort_by_key(|&index| (ends[index].member, ends[index].end.part, ends[index].end.is_last));
    let mut joined: Vec<Curve> = members.iter().map(|&curve| curve.clone()).collect();
    for own in in_order.chunk_by(|&a, &b| ends[a].member == ends[b].member) {
        let member = ends[own[0]].member;
        if moves.binary_search_by_key(&member, |moved| moved.from.member).is_ok() {
            let points: Vec<&[Real]> = own.iter().map(|&index| &ends[targets[index]].end.point[..]).collect();
            let moved = members[member].with_ends_at(&points, work);
            joined[member] = moved.map_err(|error| error.within(format_args!("joining member {member}")))?;
        }
    }
    Ok((joined, moves))
}
