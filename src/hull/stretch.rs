//! A plane curve as spans, so that the filters serve rational members too.

use std::sync::Arc;

use super::charts::{Part, add_charts};
use crate::algebra::{BASE_PRECISION, Extended, Fraction, Real};
use crate::arith::Ball;
use crate::context::{Cached, Work};
use crate::curve::{Curve, DomainInterval, Homogeneous, Shape};
use crate::error::{Result, error};
use crate::filter::Hodograph;
use crate::piece::Piece;

/// A parameter that doubles give with fewer correct bits is refined at once.
const PARAMETER_BITS: i64 = 38;

/// A span of a spline, or a Bézier that is a part of a rational member.
pub(super) struct Stretch {
    pub piece: Piece,
    pub member: usize,
    /// For a part of a rational member: the map to its parameter.
    chart: Option<Fraction>,
    /// The stretch that this one continues.
    pub previous: Option<usize>,
    /// Whether the derivative is continuous from there, up to a positive factor.
    pub is_smooth: bool,
    /// Absent where the filters do not apply, and for straight segments.
    pub hodograph: Option<Hodograph>,
    homogeneous: Cached<Box<Homogeneous>>,
}

impl Stretch {
    pub fn homogeneous(&self, work: &Work) -> Result<&Homogeneous> {
        Ok(self.homogeneous.get(|| Homogeneous::new(self.piece.map(work)?, work).map(Box::new))?)
    }

    /// Whether it is part of a rational member, so that its junctions are no knots.
    pub fn is_chart(&self) -> bool {
        self.chart.is_some()
    }

    /// The member's parameter for one of the stretch's own.
    pub fn member_parameter(&self, own: &Real, work: &Work) -> Result<Extended> {
        let Some(chart) = &self.chart else { return Ok(self.piece.member_parameter(&own.clone().into())) };
        if let Some(own) = own.as_rational() {
            return Ok(chart.at(&own).map_or(Extended::infinity(own != 0), Extended::from));
        }
        let ball = chart.enclose(&Ball::from_interval(own.enclosure()), BASE_PRECISION, work)?;
        if ball.accuracy() < PARAMETER_BITS {
            return Ok(chart.image(own, work)?.into());
        }
        let (chart, own) = (chart.clone(), own.clone());
        Ok(Real::deferred(ball.to_f64(), ball.to_interval(), move |work| chart.image(&own, work)).into())
    }
}

/// All stretches, by member and then by parameter. `keep` sees the pieces and says which to use.
pub(super) fn stretches(
    curve: &Curve,
    keep: impl FnOnce(&[Piece]) -> Result<Vec<bool>>,
    work: &Work,
) -> Result<Vec<Arc<Stretch>>> {
    let mut parts: Vec<Part> = Vec::new();
    for (member, curve) in curve.members().iter().enumerate() {
        match &curve.0 {
            Shape::Rational { map, domain } => {
                let intervals = domain.as_deref().unwrap_or(&[DomainInterval::ALL]);
                add_charts(member, map, intervals, &mut parts, work)?;
            }
            _ => parts.push(Part { curve: curve.clone(), member, chart: None, previous: None }),
        }
    }
    let pieces = Piece::all(parts.iter().map(|part| &part.curve), work)?;
    let kept = keep(&pieces)?;
    let mut piece_of_part = vec![0; parts.len()];
    pieces.iter().enumerate().for_each(|(index, piece)| piece_of_part[piece.member as usize] = index);
    let number =
        |count: &mut usize, &is_kept: &bool| Some(is_kept.then(|| std::mem::replace(count, *count + 1)));
    let number_of: Vec<Option<usize>> = kept.iter().scan(0, number).collect();

    let stretch = |piece: Piece| {
        work.check()?;
        let part = &parts[piece.member as usize];
        let previous =
            part.previous.map(|part| piece_of_part[part]).or(piece.previous.map(|index| index as usize));
        let span = piece.span().ok_or_else(|| error!(Internal, "a stretch is no span"))?;
        let (degree, knot) = (span.spline.degree, span.controls().end - 1);
        let is_smooth =
            part.chart.is_some() || (degree > 1 && !span.spline.knots_are_equal(knot + 1 - degree, knot));
        let hodograph = match (piece.patch.as_ref().filter(|_| degree > 1), &part.chart) {
            (Some(patch), Some(chart)) => {
                Some(Hodograph::with_slopes(patch, |axis| chart.slope(axis, work))?)
            }
            (patch, _) => patch.map(Hodograph::new),
        };
        let (member, chart, previous) = (
            part.member,
            part.chart.as_ref().map(|chart| chart.map.clone()),
            previous.and_then(|index| number_of[index]),
        );
        Ok(Arc::new(Stretch {
            piece,
            member,
            chart,
            previous,
            is_smooth,
            hodograph,
            homogeneous: Cached::default(),
        }))
    };
    pieces.into_iter().zip(kept).filter(|(_, is_kept)| *is_kept).map(|(piece, _)| stretch(piece)).collect()
}

/// The stretch that continues each one.
pub(super) fn following(stretches: &[Arc<Stretch>]) -> Vec<Option<usize>> {
    let mut following = vec![None; stretches.len()];
    for (index, stretch) in stretches.iter().enumerate() {
        if let Some(before) = stretch.previous {
            following[before] = Some(index);
        }
    }
    following
}
