//! The beginning of a half-branch, and its height on a vertical line.

use std::cmp::Ordering;

use rug::Rational;

use super::{Branch, CurveArc};
use crate::algebra::{Extended, Real};
use crate::context::Work;
use crate::error::Result;

/// An arc from a point of a branch to a rational parameter, on which every coordinate is monotone.
pub(crate) struct InitialArc {
    arc: CurveArc,
    /// How each coordinate changes on the way out.
    pub signs: Vec<Ordering>,
}

impl InitialArc {
    /// From one parameter towards another. `is_monotone` says that no extreme lies between them.
    pub fn new(
        branch: &Branch,
        [near, far]: [&Extended; 2],
        (is_forward, is_monotone): (bool, bool),
        work: &Work,
    ) -> Result<Self> {
        let (away, mut limit) = (if is_forward { Ordering::Greater } else { Ordering::Less }, far.clone());
        for turn in branch.turns([near, far], (is_forward, is_monotone), work)? {
            if turn.order(near, work)? == away && limit.order(&turn, work)? == away {
                limit = turn;
            }
        }
        let end =
            if is_forward { near.rational_below(&limit, work) } else { limit.rational_below(near, work) };
        let mut range = [near.clone(), end?.into()];
        let signs = branch.signs_at(&range[1], work)?;
        let signs = signs.into_iter().map(|sign| if is_forward { sign } else { sign.reverse() }).collect();
        range.rotate_left(usize::from(!is_forward));
        Ok(Self { arc: CurveArc { branch: branch.clone(), range, is_rising: is_forward }, signs })
    }

    /// A coordinate of its start (0) or its end (1).
    fn coordinate(&self, end: usize, axis: usize, work: &Work) -> Result<Real> {
        self.arc.branch.finite_value(axis, self.arc.parameter(end), work)
    }

    /// A rational x that all of the arcs reach, which leave one point into one quadrant.
    pub fn common_line(arcs: &[&Self], work: &Work) -> Result<Rational> {
        let (first, east) = (arcs[0], arcs[0].signs[0]);
        let mut nearest = first.coordinate(1, 0, work)?;
        for arc in &arcs[1..] {
            let own = arc.coordinate(1, 0, work)?;
            nearest = if nearest.order(&own, work)? == east { own } else { nearest };
        }
        let start = || first.coordinate(0, 0, work);
        match nearest.as_rational() {
            Some(line) => Ok(line),
            None if east.is_gt() => start()?.rational_below(&nearest, work),
            None => nearest.rational_below(&start()?, work),
        }
    }

    /// y where x is `line`, which the arc reaches.
    pub fn height(&self, line: &Rational, work: &Work) -> Result<Real> {
        let target = Real::from(line.clone());
        if self.coordinate(1, 0, work)?.order(&target, work)?.is_eq() {
            return self.coordinate(1, 1, work);
        }
        self.arc.height(&target, self.signs[0].is_gt(), work)
    }
}
