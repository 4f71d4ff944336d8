//! The characteristic box.

use rug::Rational;

use crate::algebra::{Extended, Real};
use crate::arc::Point;
use crate::arith::Interval;
use crate::context::Work;
use crate::error::Result;
use crate::topology::Topology;

/// The box of the vertices, with a margin of an eighth of its longest side.
pub(super) fn characteristic_box(topology: &Topology, work: &Work) -> Result<Vec<[Real; 2]>> {
    box_around(topology.vertices.iter().map(|vertex| &vertex.point), work)
}

impl Topology {
    /// Makes the characteristic box hold further points.
    pub(crate) fn widen_box(&mut self, points: &[Point], work: &Work) -> Result<()> {
        self.characteristic_box =
            box_around(self.vertices.iter().map(|vertex| &vertex.point).chain(points), work)?;
        Ok(())
    }
}

fn box_around<'a>(points: impl Iterator<Item = &'a Point> + Clone, work: &Work) -> Result<Vec<[Real; 2]>> {
    let Some(first) = points.clone().next() else { return Ok(Vec::new()) };
    let mut sides: Vec<Interval> = first.enclosures().collect();
    for point in points.clone() {
        sides.iter_mut().zip(point.enclosures()).for_each(|(side, x)| *side = side.hull(x));
    }
    let longest =
        sides.iter().map(|side| side.hi - side.lo).filter(|length| length.is_finite()).fold(0.0, f64::max);
    let margin = if points.clone().nth(1).is_some() && longest > 0.0 { longest / 8.0 } else { 1.0 };
    let bounds = |(axis, side): (usize, &Interval)| {
        let padded = [(side.lo - margin).min(side.lo.next_down()), (side.hi + margin).max(side.hi.next_up())];
        match padded.iter().all(|end| end.is_finite()) {
            true => Ok(padded.map(Real::from_double)),
            false => beyond_doubles(points.clone(), axis, work),
        }
    };
    sides.iter().enumerate().map(bounds).collect()
}

fn beyond_doubles<'a>(
    points: impl Iterator<Item = &'a Point>,
    axis: usize,
    work: &Work,
) -> Result<[Real; 2]> {
    let (mut below, mut above): (Vec<Rational>, Vec<Rational>) = Default::default();
    for point in points {
        let x = Extended::from(point.coordinate(axis));
        below.push(Extended::NegativeInfinity.rational_below(&x, work)?);
        above.push(x.rational_below(&Extended::PositiveInfinity, work)?);
    }
    let (lo, hi) = (below.into_iter().min().unwrap_or_default(), above.into_iter().max().unwrap_or_default());
    let margin = Rational::from(&hi - &lo).max(hi.clone().abs()) >> 3u32;
    Ok([(lo - &margin).into(), (hi + margin).into()])
}
