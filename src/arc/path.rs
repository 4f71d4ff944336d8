//! The map of a track, whether or not it has a square root in it.

use std::cmp::Ordering;

use rug::Rational;
use smallvec::SmallVec;

use super::Tangent;
use crate::algebra::{BASE_PRECISION, Extended, Function, Monotone, Real, Surd, real_roots_within};
use crate::arith::Interval;
use crate::context::Work;
use crate::curve::Map;
use crate::error::{Result, error};
use crate::radical::SheetArc;

#[derive(Clone, Copy)]
pub(crate) enum Path<'a> {
    Rational(&'a Map),
    Radical(&'a SheetArc),
}

/// The beginning of a germ, on which every coordinate is monotone.
pub(crate) struct Outset<'a> {
    path: Path<'a>,
    near: &'a Extended,
    /// The far end.
    tip: Rational,
    /// How each coordinate changes on the way out.
    pub signs: Vec<Ordering>,
    is_forward: bool,
}

impl<'a> Path<'a> {
    /// In the first three coordinates.
    pub fn velocity(self, t: &Real, work: &Work) -> Result<SmallVec<[Interval; 3]>> {
        let t = t.enclose(BASE_PRECISION, work)?;
        match self {
            Self::Rational(map) => map.0.iter().take(3).map(|x| x.rough_derivative(&t, work)).collect(),
            Self::Radical(arc) => {
                let slope = |x: &Surd| Ok(x.enclose_derivative(&t, BASE_PRECISION, work)?.to_interval());
                arc.coordinates().iter().take(3).map(slope).collect()
            }
        }
    }

    pub fn tangent(self, at: &Extended, work: &Work) -> Result<Tangent> {
        match self {
            Self::Rational(map) => Tangent::new(map, at, work),
            Self::Radical(arc) => Tangent::of_arc(arc, at, work),
        }
    }

    fn coordinate(self, axis: usize, at: &Extended, work: &Work) -> Result<Real> {
        let value = match self {
            Self::Rational(map) => map.0[axis].value(at, work)?,
            Self::Radical(arc) => arc.map.coordinate(arc.sheet, axis, at, work)?,
        };
        value.ok_or_else(|| error!(Internal, "an edge has a pole inside"))
    }

    /// From a station towards the next. `is_monotone` says that no extreme lies between them.
    pub fn outset(
        self,
        [near, far]: [&'a Extended; 2],
        (is_forward, is_monotone): (bool, bool),
        work: &Work,
    ) -> Result<Outset<'a>> {
        let away = if is_forward { Ordering::Greater } else { Ordering::Less };
        let tip_before = |turns: Vec<Extended>| {
            let mut far = far.clone();
            for turn in turns {
                if turn.order(near, work)? == away && far.order(&turn, work)? == away {
                    far = turn;
                }
            }
            if is_forward { near.rational_below(&far, work) } else { far.rational_below(near, work) }
        };
        let (tip, signs) = match self {
            Self::Radical(arc) => {
                let (corner, signs) = arc.way_out(near, is_forward, work)?;
                (tip_before(vec![corner.clone()])?, signs)
            }
            Self::Rational(map) => {
                let (mut slopes, mut turns) = (Vec::new(), Vec::new());
                for function in &map.0 {
                    let slope = function.slope(work)?;
                    if !is_monotone {
                        turns.extend(real_roots_within(
                            &slope,
                            near.enclosure().hull(far.enclosure()),
                            work,
                        )?);
                    }
                    slopes.push(if is_forward { slope } else { -&slope });
                }
                let tip = tip_before(turns.into_iter().map(Extended::from).collect())?;
                let signs = slopes.iter().map(|slope| slope.sign_at(&tip)).collect();
                (tip, signs)
            }
        };
        Ok(Outset { path: self, near, tip, signs, is_forward })
    }
}

impl Outset<'_> {
    /// A rational x that all of the outsets reach, which leave one point in one quadrant.
    pub fn common_line(outsets: &[&Self], work: &Work) -> Result<Rational> {
        let reach = |outset: &Self| outset.path.coordinate(0, &outset.tip.clone().into(), work);
        let (first, east) = (outsets[0], outsets[0].signs[0]);
        let mut nearest = reach(first)?;
        for outset in &outsets[1..] {
            let own = reach(outset)?;
            nearest = if nearest.order(&own, work)? == east { own } else { nearest };
        }
        let start = || first.path.coordinate(0, first.near, work);
        match nearest.as_rational() {
            Some(line) => Ok(line),
            None if east.is_gt() => start()?.rational_below(&nearest, work),
            None => nearest.rational_below(&start()?, work),
        }
    }

    /// y where x is `line`, which the outset reaches.
    pub fn height(&self, line: &Rational, work: &Work) -> Result<Real> {
        let (tip, target) = (Extended::from(self.tip.clone()), Real::from(line.clone()));
        if self.path.coordinate(0, &tip, work)?.order(&target, work)?.is_eq() {
            return self.path.coordinate(1, &tip, work);
        }
        let mut range = [self.near.clone(), tip];
        range.rotate_left(usize::from(!self.is_forward));
        let subarc =
            Monotone { rising: self.signs[0].is_gt() == self.is_forward, ..Monotone::identity(&range) };
        match self.path {
            Path::Rational(map) => map.0[1].image(&subarc.invert(&map.0[0], &target, work)?, work),
            Path::Radical(arc) => {
                arc.coordinates()[1].image(&subarc.invert(&arc.coordinates()[0], &target, work)?, work)
            }
        }
    }
}
