//! A monotone arc of a square-root curve, as convex links between enclosed points.
//!
//! Between inflections, each coordinate is a convex or concave function of any other that moves. So
//! one more point of a link bounds how far the whole link strays from its chord.

use std::sync::Arc;

use rug::Rational;

use crate::algebra::{BASE_PRECISION, Extended, Real};
use crate::arith::Ball;
use crate::bezier::{Coordinates, Number, difference};
use crate::context::Work;
use crate::error::{Result, error};
use crate::radical::RadicalMap;

/// How often a sample is moved towards the middle of its link. It only sets the effort.
const CENTRING_STEPS: usize = 4;

/// A numerator and a denominator; the latter is zero at infinity.
type Ratio = [Rational; 2];

#[derive(Clone)]
struct Stop<T> {
    at: Extended,
    point: Coordinates<T>,
}

#[derive(Clone)]
pub(crate) struct Chain<T> {
    map: Arc<RadicalMap>,
    sheet: usize,
    bits: i64,
    /// The ends and the inflections between them, by rising parameter.
    stops: Vec<Stop<T>>,
    /// The lower and the upper parameter, moved inward where they are irrational.
    reach: [Ratio; 2],
    /// Whether the edge runs the way that the parameter does.
    is_rising: bool,
}

impl<T: Number> Chain<T> {
    pub fn new(
        (map, sheet): (&Arc<RadicalMap>, usize),
        range: &[Extended; 2],
        is_rising: bool,
        bits: i64,
        work: &Work,
    ) -> Result<Self> {
        let mut parameters = range.to_vec();
        for t in map.inflections(work)?.iter().cloned().map(Extended::from) {
            let mut slot = 0;
            while slot < parameters.len() && parameters[slot].order(&t, work)?.is_lt() {
                slot += 1;
            }
            if slot > 0 && slot < parameters.len() && parameters[slot].order(&t, work)?.is_gt() {
                parameters.insert(slot, t);
            }
        }
        // Beside a ramification point, a point moves by the square root of the parameter's step.
        let reach = inside(range, 2 * bits + 16, work)?;
        let mut chain = Self { map: Arc::clone(map), sheet, bits, stops: Vec::new(), reach, is_rising };
        chain.stops = parameters.into_iter().map(|at| chain.stop(at, work)).collect::<Result<_>>()?;
        Ok(chain)
    }

    fn stop(&self, at: Extended, work: &Work) -> Result<Stop<T>> {
        let point = self
            .map
            .point(self.sheet, &at, work)?
            .ok_or_else(|| error!(Internal, "an edge has a pole inside"))?;
        Ok(Stop { at, point: point.iter().map(|x| T::from_real(x, self.bits, work)).collect::<Result<_>>()? })
    }

    pub fn value_count(&self) -> usize {
        self.stops.len() * self.map.dimension()
    }

    /// The start (0) or the end (1).
    pub fn end(&self, end: usize) -> &[T] {
        &self.stops[usize::from(self.is_rising == (end == 1)) * (self.stops.len() - 1)].point
    }

    /// For an exact share between 0 and 1.
    pub fn split(mut self, share: &T, work: &Work) -> Result<[Self; 2]> {
        let share = Some(share.to_real().known_rational()).filter(|share| *share > 0 && *share < 1);
        let share = share.unwrap_or((1, 2).into());
        let ratio = between(&self.reach, &if self.is_rising { share } else { 1 - share });
        let stop = self.stop(Rational::from(&ratio[0] / &ratio[1]).into(), work)?;
        let (mut lower, mut upper) = (Vec::new(), vec![stop.clone()]);
        for other in std::mem::take(&mut self.stops) {
            match other.at.order(&stop.at, work)? {
                std::cmp::Ordering::Less => lower.push(other),
                std::cmp::Ordering::Equal => {}
                std::cmp::Ordering::Greater => upper.push(other),
            }
        }
        lower.push(stop);
        let [from, to] = self.reach.clone();
        let turn = usize::from(!self.is_rising);
        let first = Self { stops: lower, reach: [from, ratio.clone()], ..self.clone() };
        let mut parts = [first, Self { stops: upper, reach: [ratio, to], ..self }];
        parts.rotate_left(turn);
        Ok(parts)
    }

    /// Boxes whose convex hull holds the arc.
    pub fn enclosure(&self, work: &Work) -> Result<Vec<Coordinates<T>>> {
        let mut boxes = Vec::new();
        for link in self.stops.windows(2) {
            let (start, end) = (&link[0].point, &link[1].point);
            let reach = match self.stops.len() {
                2 => self.reach.clone(),
                _ => inside(&[link[0].at.clone(), link[1].at.clone()], 4, work)?,
            };
            let Some((share, miss)) = self.sample(start, end, reach, work)? else {
                boxes.push(start.iter().zip(end).map(|(a, b)| a.union(b)).collect());
                continue;
            };
            // The link lies within the lines from each end through the sample.
            for (point, lever) in [(start, T::double(1.0).sub(&share)), (end, share)] {
                boxes.push(
                    point.iter().zip(&miss).map(|(x, miss)| x.union(&x.add(&miss.div(&lever)))).collect(),
                );
            }
        }
        Ok(boxes)
    }

    /// A point of a link: how far along the chord's longest axis it lies, and its offset from the
    /// chord there. `None` if the enclosures do not put it strictly between the ends.
    fn sample(
        &self,
        start: &[T],
        end: &[T],
        mut reach: [Ratio; 2],
        work: &Work,
    ) -> Result<Option<(T, Coordinates<T>)>> {
        let chord = difference(end, start);
        let longer = |a: usize, b: usize| if chord[a].size().is_below(&chord[b].size()) { b } else { a };
        let axis = (1..chord.len()).fold(0, longer);
        let mut steps = 0;
        loop {
            let ratio = between(&reach, &Rational::from((1, 2)));
            let offset =
                difference(&self.stop(Rational::from(&ratio[0] / &ratio[1]).into(), work)?.point, start);
            let share = offset[axis].div(&chord[axis]);
            let is_late = T::double(0.7).is_below(&share);
            if steps < CENTRING_STEPS && (is_late || share.is_below(&T::double(0.3))) {
                (reach[usize::from(is_late)], steps) = (ratio, steps + 1);
                continue;
            }
            let mut miss: Coordinates<T> =
                offset.iter().zip(&chord).map(|(x, step)| x.sub(&step.mul(&share))).collect();
            miss[axis] = T::double(0.0);
            return Ok((share.is_positive() && share.is_below(&T::double(1.0))).then_some((share, miss)));
        }
    }
}

/// Halving twice gives the same parameter as taking a quarter, and so on.
fn between(ends: &[Ratio; 2], share: &Rational) -> Ratio {
    if ends.iter().all(|end| end[1] == 0) {
        let (zero, twice) = ([0.into(), 1.into()], Rational::from(share * 2u8));
        return match twice <= 1 {
            true => between(&[ends[0].clone(), zero], &twice),
            false => between(&[zero, ends[1].clone()], &(twice - 1u8)),
        };
    }
    [0, 1].map(|k| Rational::from(&ends[1][k] - &ends[0][k]) * share + &ends[0][k])
}

/// The ends of a range, each moved inward by at most 2^−`bits` of its length.
fn inside(range: &[Extended; 2], bits: i64, work: &Work) -> Result<[Ratio; 2]> {
    work.escalate(BASE_PRECISION.max(bits + 16), "the ends of an edge", |precision| {
        let enclose = |side: usize| range[side].finite().map(|t| t.enclose(precision, work)).transpose();
        let balls = [enclose(0)?, enclose(1)?];
        let length = match &balls {
            [Some(lo), Some(hi)] => hi.sub(lo, precision),
            _ => Ball::from(1.0),
        };
        let is_sharp =
            |ball: &Ball| ball.is_exact() || ball.radius_magnitude() < length.magnitude() - bits - 4;
        if length.accuracy() < 4 || !balls.iter().flatten().all(|ball| ball.is_finite() && is_sharp(ball)) {
            return Ok(None);
        }
        let finite = [0, 1].map(|side| {
            let known = range[side].finite().and_then(Real::as_rational);
            known.or_else(|| Some(balls[side].as_ref()?.ends()[1 - side].to_rational()))
        });
        // Infinity is (±far : 0) for any far; one of the other end's size spreads the points evenly.
        let far = finite.iter().flatten().map(|t| t.clone().abs().ceil()).sum::<Rational>() + 1u8;
        let end = |side: usize| match &finite[side] {
            Some(t) => [t.clone(), 1.into()],
            None => [if side == 0 { -far.clone() } else { far.clone() }, 0.into()],
        };
        Ok(Some([end(0), end(1)]))
    })
}
