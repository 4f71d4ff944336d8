//! Area, centroid and perimeter, by Green's theorem, with enclosures.
//!
//! Each loop is measured from its first point, in a unit near its size, so that errors scale with the loop
//! and nothing overflows before the end.

use super::contours::ContourSegment;
use super::estimate::Estimate;
use super::geometry::{Rectangle, Vector, bounds, nets};
use super::integrals::{Point, arc_length, arc_moments, bezier_length, bezier_moments};
use super::result::Region;
use crate::arith::{Interval, power_of_two};
use crate::arrangement::Measure;
use crate::context::{Context, Work};
use crate::curve::Segment;
use crate::error::Result;

/// An origin, and a power of two for the unit.
#[derive(Clone, Copy)]
struct Frame {
    origin: Vector,
    unit: f64,
}

impl Frame {
    fn of<'a>(segments: impl Iterator<Item = &'a Segment> + Clone) -> Self {
        let bounds = |own: &Segment| match own {
            Segment::Arc { bulge, .. } if bulge.abs() > 1.0 => bounds(own),
            _ => Rectangle::around(own.points().iter().map(|&point| point.into())),
        };
        let size = segments.clone().map(bounds).fold(Rectangle::EMPTY, Rectangle::hull).diagonal().size();
        let origin = segments.take(1).map(|first| first.points()[0].into()).next().unwrap_or_default();
        let unit = power_of_two(((size.to_bits() >> 52) as i64 - 1023).max(-1000));
        Self { origin, unit }
    }

    #[inline]
    fn point(&self, [x, y]: [f64; 2]) -> Point {
        [
            Estimate::rounded((x - self.origin.x) / self.unit),
            Estimate::rounded((y - self.origin.y) / self.unit),
        ]
    }

    /// The integrals of 1, x and y over the inside of a loop; the last two only if `has_moments`.
    fn moments<'a>(
        &self,
        segments: impl Iterator<Item = &'a Segment>,
        has_moments: bool,
        work: &Work,
    ) -> Result<[Estimate; 3]> {
        let (mut sums, mut points) = ([Estimate::ZERO; 3], Vec::with_capacity(4));
        for own in segments {
            points.clear();
            points.extend(own.points().iter().map(|&point| self.point(point)));
            let terms = match own {
                Segment::Arc { bulge, .. } => arc_moments([points[0], points[1]], *bulge),
                _ => bezier_moments(&points, own.weights(), has_moments, work)?,
            };
            sums[0] = sums[0] + terms[0];
            if has_moments {
                (sums[1], sums[2]) = (sums[1] + terms[1], sums[2] + terms[2]);
            }
        }
        Ok([sums[0] * 0.5, sums[1] / 3.0, sums[2] / 3.0])
    }

    fn length(&self, contour: &[ContourSegment], work: &Work) -> Result<Estimate> {
        contour.iter().try_fold(Estimate::ZERO, |sum, own| {
            let points: Vec<Point> = own.points().iter().map(|&point| self.point(point)).collect();
            Ok(sum
                + match own.bulge() {
                    Some(bulge) => arc_length([points[0], points[1]], bulge),
                    None => bezier_length(&points, own.weights(), work)?,
                })
        })
    }
}

pub(super) fn bare(segments: &[ContourSegment]) -> impl Iterator<Item = &Segment> + Clone {
    segments.iter().map(|own| &own.segment)
}

/// The signed area of a loop.
#[derive(Clone, Copy)]
pub(super) struct Area(Estimate);

impl Area {
    pub fn of_loop<'a>(segments: impl Iterator<Item = &'a Segment> + Clone, work: &Work) -> Result<Self> {
        let frame = Frame::of(segments.clone());
        Ok(Self(frame.moments(segments, false, work)?[0] * frame.unit * frame.unit))
    }

    /// If it is proved.
    pub fn sign(self) -> Option<i64> {
        let enclosure = self.0.enclosure();
        (!enclosure.contains(0.0)).then_some(enclosure.lo.signum() as i64)
    }

    pub fn reversed(self) -> Self {
        Self(-self.0)
    }

    pub fn total(areas: &[Self]) -> Measure {
        size(areas.iter().map(|area| area.0).reduce(|sum, area| sum + area).unwrap_or(Estimate::ZERO))
    }
}

/// Of a quantity that is not negative. Past the range of doubles nothing is known of it.
fn size(estimate: Estimate) -> Measure {
    let Interval { lo, hi } = estimate.enclosure();
    let value = if estimate.value.is_finite() { estimate.value.max(0.0) } else { f64::INFINITY };
    Measure { value, enclosure: Interval::new(lo.max(0.0), hi) }
}

impl Region {
    /// The length of all loops.
    pub fn perimeter(&self, context: &Context) -> Result<Measure> {
        context.run(|work| {
            let lengths =
                work.map(self.contours.len(), 2000.0 * self.contours.segments().len() as f64, |index| {
                    let frame = Frame::of(bare(self.contours.contour(index)));
                    Ok(frame.length(self.contours.contour(index), work)? * frame.unit)
                })?;
            Ok(size(lengths.into_iter().reduce(|sum, length| sum + length).unwrap_or(Estimate::ZERO)))
        })
    }

    /// The coordinates of the centre of its area, unless it is empty.
    pub fn centroid(&self, context: &Context) -> Result<Option<[Measure; 2]>> {
        context.run(|work| {
            let segments = self.contours.segments();
            if segments.is_empty() {
                return Ok(None);
            }
            let common = Frame::of(bare(segments));
            let terms = work.map(self.contours.len(), 2000.0 * segments.len() as f64, |index| {
                let frame = Frame::of(bare(self.contours.contour(index)));
                let [area, x, y] = frame.moments(bare(self.contours.contour(index)), true, work)?;
                let (ratio, origin) =
                    (Estimate::rounded(frame.unit / common.unit), common.point(frame.origin.to_array()));
                Ok([area, x * ratio + area * origin[0], y * ratio + area * origin[1]]
                    .map(|term| term * ratio * ratio))
            })?;
            let sums =
                terms.into_iter().fold([Estimate::ZERO; 3], |sums, own| [0, 1, 2].map(|i| sums[i] + own[i]));
            // The centroid lies in the box, which is all that is known if the area is below its own error.
            let all = segments.iter().flat_map(|own| nets(&own.segment));
            let bounds = all.fold(Rectangle::EMPTY, |all, net| all.hull(net.bounds()));
            let coordinate = |axis: usize| {
                let estimate =
                    sums[axis + 1] / sums[0] * common.unit + Estimate::exact(common.origin.to_array()[axis]);
                let (own, [lo, hi]) =
                    (estimate.enclosure(), [bounds.lo, bounds.hi].map(|end| end.to_array()[axis]));
                let enclosure = Interval::new(own.lo.max(lo), own.hi.min(hi));
                Measure { value: estimate.value.max(enclosure.lo).min(enclosure.hi), enclosure }
            };
            Ok(Some([0, 1].map(coordinate)))
        })
    }
}
