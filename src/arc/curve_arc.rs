//! An arc: a branch between two parameters, which may be algebraic or infinite.

use std::cmp::Ordering;

use super::{Branch, Geometry};
use crate::algebra::{Extended, Monotone, Real};
use crate::bezier::Number;
use crate::context::Work;
use crate::error::{Result, error};

/// Its questions ask that every coordinate be monotone on it, as on an edge of a full topology.
#[derive(Clone)]
pub(crate) struct CurveArc {
    pub(super) branch: Branch,
    /// In rising order.
    pub(super) range: [Extended; 2],
    /// Whether the arc runs the same way.
    pub(super) is_rising: bool,
}

/// Where an unbounded edge leaves a box.
#[derive(Clone)]
pub(crate) struct Exit {
    pub axis: usize,
    /// 0 for the lower bound, and 1 for the upper.
    pub side: usize,
    pub parameter: Real,
}

impl CurveArc {
    /// Over a rising range.
    pub fn new(branch: &Branch, range: [Extended; 2]) -> Self {
        Self { branch: branch.clone(), range, is_rising: true }
    }

    /// Whether it comes from control points, and not from a formula.
    pub fn is_on_spline(&self) -> bool {
        self.branch.spline_span().is_some()
    }

    /// The part between two parameters of its range, for its start and its end; `None` keeps that end.
    pub fn between(&self, cuts: [Option<&Real>; 2]) -> Self {
        let range = [0, 1].map(|side| match cuts[usize::from(self.is_rising == (side == 1))] {
            Some(cut) => cut.clone().into(),
            None => self.range[side].clone(),
        });
        Self { branch: self.branch.clone(), range, is_rising: self.is_rising }
    }

    /// A coordinate at a parameter inside the arc, and its derivative in the arc's direction.
    pub fn motion(&self, axis: usize, t: &Real, work: &Work) -> Result<(Real, Real)> {
        let rate = self.branch.derivative(axis, work)?;
        let rate = if self.is_rising { rate } else { rate.neg() }.image(t, work)?;
        Ok((self.branch.finite_value(axis, &t.clone().into(), work)?, rate))
    }

    /// The range with its image under a coordinate; `None` if that is constant.
    fn monotone(&self, axis: usize, work: &Work) -> Result<Option<Monotone>> {
        let rising = match self.branch.trend(axis, &self.range, work)? {
            Ordering::Equal => return Ok(None),
            trend => trend.is_gt(),
        };
        let end = |side: usize| {
            let value = self.branch.value(axis, &self.range[usize::from(rising == (side == 1))], work)?;
            Ok(value.map_or(Extended::infinity(side == 1), Extended::from))
        };
        Ok(Some(Monotone { domain: self.range.clone(), image: [end(0)?, end(1)?], rising }))
    }

    /// For the start (0) or the end (1) of the edge, which runs to infinity in about this direction.
    /// At a corner the last axis wins.
    pub fn exit(&self, end: usize, direction: &[f64], sides: &[[Real; 2]], work: &Work) -> Result<Exit> {
        // Inverting a coordinate is dear, so the likeliest axis goes first and the others are only checked.
        let mut axes: Vec<usize> = (0..sides.len()).collect();
        axes.sort_by(|&a, &b| direction[b].abs().total_cmp(&direction[a].abs()));
        let mut first: Option<Exit> = None;
        for axis in axes {
            if let Some(exit) = &first {
                let (x, [lo, hi]) =
                    (self.branch.finite_value(axis, &exit.parameter.clone().into(), work)?, &sides[axis]);
                let inside = x.order(lo, work)?.min(hi.order(&x, work)?);
                if inside.then(exit.axis.cmp(&axis)).is_gt() {
                    continue;
                }
            }
            let Some(monotone) = self.monotone(axis, work)? else { continue };
            let side = usize::from(monotone.rising == (self.is_rising == (end == 1)));
            let bound = &sides[axis][side];
            if monotone.image[side].order(&bound.clone().into(), work)?
                == [Ordering::Less, Ordering::Greater][side]
            {
                first =
                    Some(Exit { axis, side, parameter: self.branch.invert(axis, &monotone, bound, work)? });
            }
        }
        first.ok_or_else(|| error!(Internal, "an unbounded edge stays in the box"))
    }

    /// y where x has a value strictly between those at the ends. Only x need be monotone; `x_rises`
    /// says whether it grows along the arc.
    pub fn height(&self, x: &Real, x_rises: bool, work: &Work) -> Result<Real> {
        let monotone = Monotone { rising: x_rises == self.is_rising, ..Monotone::identity(&self.range) };
        self.branch.finite_value(1, &self.branch.invert(0, &monotone, x, work)?.into(), work)
    }

    /// The parameter at its start (0) or its end (1).
    pub(super) fn parameter(&self, end: usize) -> &Extended {
        &self.range[usize::from(self.is_rising == (end == 1))]
    }

    /// Encloses a bounded arc, in its direction.
    pub fn geometry<T: Number>(&self, bits: i64, work: &Work) -> Result<Geometry<T>> {
        self.branch.geometry(&self.range, self.is_rising, bits, work)
    }
}
