//! Moving ends of splines that nearly meet onto each other.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::collections::{Bounds, BoxTree};
use crate::context::Work;
use crate::curve::{Curve, Shape, Spline, SplineForm};
use crate::error::{Result, ensure};

/// An end of a spline that joining moves.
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

/// An end of a clamped spline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplineEnd {
    /// The member.
    pub member: usize,
    /// Whether it is the last control point, and not the first.
    pub is_last: bool,
}

struct LooseEnd<'a> {
    name: SplineEnd,
    spline: &'a Spline,
    /// The index of its control point's first coordinate.
    offset: usize,
}

impl LooseEnd<'_> {
    fn bounds(&self, margin: Interval) -> Bounds {
        Bounds::new(
            (0..self.spline.dimension())
                .map(|axis| self.spline.points.coordinates.interval(self.offset + axis) + margin),
        )
    }

    fn squared_distance(&self, other: &Self) -> Rational {
        let at = |end: &Self, axis: usize| end.spline.points.coordinates.exact(end.offset + axis);
        (0..self.spline.dimension()).map(|axis| (at(self, axis) - at(other, axis)).square()).sum()
    }
}

/// The ends at which a member starts or stops exactly at a control point.
fn clamped_ends(member: usize, spline: &Spline) -> impl Iterator<Item = LooseEnd<'_>> {
    let (degree, count) = (spline.degree, spline.point_count());
    let is_clamped = move |is_last: bool| {
        let reached = spline.domain.as_ref().is_none_or(|parts| match is_last {
            false => parts[0].contains(&spline.knots.exact(degree)),
            true => parts[parts.len() - 1].contains(&spline.knots.exact(count)),
        });
        let [first, last] = if is_last { [count, count + degree - 1] } else { [1, degree] };
        let at_knots = if degree == 0 { !is_last } else { spline.knots_are_equal(first, last) };
        let is_used = !if is_last {
            spline.knots_are_equal(count - 1, count)
        } else {
            spline.knots_are_equal(degree, degree + 1)
        };
        spline.form != SplineForm::Periodic && reached && at_knots && is_used
    };
    [false, true].into_iter().filter(move |&is_last| is_clamped(is_last)).map(move |is_last| {
        let offset = if is_last { (count - 1) * spline.dimension() } else { 0 };
        LooseEnd { name: SplineEnd { member, is_last }, spline, offset }
    })
}

/// A millionth of the longest side of the box around all control points.
pub(crate) fn near_tolerance(members: &[&Curve]) -> Rational {
    let mut sides = vec![Interval::new(f64::INFINITY, f64::NEG_INFINITY); members[0].dimension()];
    for curve in members {
        let Shape::Spline(spline) = &curve.0 else { continue };
        for point in spline.points.coordinates.doubles().chunks(sides.len()) {
            sides.iter_mut().zip(point).for_each(|(side, &x)| *side = side.hull(Interval::point(x)));
        }
    }
    Rational::from_f64(sides.iter().map(|side| 1e-6 * side.hi - 1e-6 * side.lo).fold(0.0, f64::max))
        .unwrap_or_default()
}

/// Moves each end onto the first end within `tolerance` that stays where it is.
pub(crate) fn join(members: &[&Curve], tolerance: &Rational, work: &Work) -> Result<(Vec<Curve>, Vec<Move>)> {
    ensure!(*tolerance >= 0, InvalidInput, "the tolerance for joining is negative");
    crate::curve::check_digits(tolerance)?;
    let mut ends: Vec<LooseEnd> = Vec::new();
    for (member, curve) in members.iter().enumerate() {
        if let Shape::Spline(spline) = &curve.0 {
            ends.extend(clamped_ends(member, spline));
        }
    }
    let reach = Real::from(tolerance.clone()).enclosure().hi;
    let tree = BoxTree::new(ends.iter().map(|end| end.bounds(Interval::point(0.0))).zip(0..), work)?;
    let mut joined: Vec<Curve> = members.iter().map(|&curve| curve.clone()).collect();
    let (mut moves, mut stays, mut near) = (Vec::new(), vec![true; ends.len()], Vec::new());
    let limit = tolerance.clone().square();
    for (index, end) in ends.iter().enumerate() {
        work.check()?;
        tree.search(&end.bounds(Interval::new(-reach, reach)), 0, &mut near);
        let earlier = near.iter().take_while(|&&other| other < index).filter(|&&other| stays[other]);
        let found = earlier
            .map(|&other| (&ends[other], end.squared_distance(&ends[other])))
            .find(|(_, squared)| *squared <= limit);
        let Some((target, squared)) = found else { continue };
        stays[index] = false;
        if let (true, Shape::Spline(spline)) = (squared != 0, &mut joined[end.name.member].0) {
            let coordinates = &mut Arc::make_mut(spline).points.coordinates;
            for axis in 0..end.spline.dimension() {
                coordinates.copy_from(
                    end.offset + axis,
                    &target.spline.points.coordinates,
                    target.offset + axis,
                );
            }
            moves.push(Move {
                from: end.name,
                to: target.name,
                distance: Ball::from_rational(&squared, 64).sqrt(64).to_f64(),
            });
        }
    }
    Ok((joined, moves))
}
