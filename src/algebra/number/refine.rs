//! Narrowing a sign change, after Abbott, "Quadratic interval refinement for real roots".

use std::cmp::Ordering;

use crate::arith::{Ball, Int};
use crate::context::Work;
use crate::error::Result;

/// An interval with exact binary ends, in which a function changes sign at its only zero.
#[derive(Clone)]
pub(crate) struct Bracket {
    pub lo: Ball,
    pub hi: Ball,
    /// Whether the function is negative before the zero.
    pub rising: bool,
    /// The bits that evaluating the function was seen to lose.
    pub loss: i64,
}

impl Bracket {
    pub fn new(lo: Ball, hi: Ball, rising: bool) -> Self {
        Self { lo, hi, rising, loss: 0 }
    }

    pub fn to_ball(&self) -> Ball {
        let centre = self.lo.exact_add(&self.hi).scaled(-1);
        if self.is_point() { centre } else { self.lo.union(&self.hi, self.accuracy().max(0) + 16) }
    }

    pub fn is_point(&self) -> bool {
        self.lo.compare(&self.hi) == Some(Ordering::Equal)
    }

    /// Correct leading bits; or correct bits after the point, while zero lies inside.
    pub fn accuracy(&self) -> i64 {
        let around_zero = self.lo.sign() == Some(Ordering::Less) && self.hi.sign() == Some(Ordering::Greater);
        let size = if around_zero { 0 } else { self.lo.magnitude().max(self.hi.magnitude()) };
        size - self.hi.exact_sub(&self.lo).magnitude()
    }

    /// Narrows the bracket to `bits` of accuracy. `function` encloses the value at an exact point
    /// with a given precision. `hints` are points to try first.
    pub fn narrow(
        self,
        bits: i64,
        hints: &[Ball],
        function: impl Fn(&Ball, i64) -> Result<Ball>,
        work: &Work,
    ) -> Result<Self> {
        let mut search = RootSearch { bracket: self, heights: [None, None], function, work };
        for hint in hints {
            if search.has_inside(hint) {
                search.probe(hint.clone(), 100, 30)?;
            }
        }
        let mut gain = search.bracket.accuracy().max(2);
        while !search.bracket.is_point() {
            let accuracy = search.bracket.accuracy();
            if accuracy >= bits {
                break;
            }
            gain = gain.min(bits - accuracy + 1);
            gain = if search.step(accuracy.max(0), gain, bits)? { 2 * gain } else { (gain / 2).max(1) };
        }
        Ok(search.bracket)
    }
}

struct RootSearch<'a, F> {
    bracket: Bracket,
    /// The function at the two ends.
    heights: [Option<Ball>; 2],
    function: F,
    work: &'a Work<'a>,
}

impl<F: Fn(&Ball, i64) -> Result<Ball>> RootSearch<'_, F> {
    fn has_inside(&self, point: &Ball) -> bool {
        let below = Some(Ordering::Less);
        self.bracket.lo.compare(point) == below && point.compare(&self.bracket.hi) == below
    }

    /// Moves one end to `point`, or near it, and says which. The height should have `wanted` good bits.
    fn probe(&mut self, mut point: Ball, precision: i64, wanted: i64) -> Result<usize> {
        loop {
            let full = precision + self.bracket.loss;
            self.work.allow_precision(full, "refining a root")?;
            let height = (self.function)(&point, full)?;
            let Some(sign) = height.sign() else {
                // The point may be the zero itself, which no precision would show.
                let nudge = self.bracket.hi.exact_sub(&point).scaled(-full / 2 - 4);
                point = point.exact_add(&nudge);
                self.bracket.loss += full;
                continue;
            };
            if sign == Ordering::Equal {
                (self.bracket.lo, self.bracket.hi) = (point.clone(), point);
                return Ok(0);
            }
            self.bracket.loss += (wanted - height.accuracy()).max(0);
            let side = usize::from((sign == Ordering::Greater) == self.bracket.rising);
            *[&mut self.bracket.lo, &mut self.bracket.hi][side] = point;
            self.heights[side] = Some(height);
            return Ok(side);
        }
    }

    /// Tries the cell that the secant points at, out of 2^`gain`. True if the zero is in it.
    fn step(&mut self, accuracy: i64, gain: i64, bits: i64) -> Result<bool> {
        let wanted = (2 * gain).min(bits - accuracy - gain).max(0) + 4;
        let precision = accuracy + gain + wanted + 24;
        let cell = self.bracket.hi.exact_sub(&self.bracket.lo).scaled(-gain);
        let last = &Int::from(1).shl(gain as u64) - &Int::from(1);
        let index = match self.secant(gain, precision)?.map(|share| share.scaled(gain).nearest_integer()) {
            Some(index) if index.sign().is_le() => Int::from(1),
            Some(index) if (&index - &last).sign().is_gt() => last,
            Some(index) => index,
            None => Int::from(1).shl(gain as u64 - 1),
        };
        let point = self.bracket.lo.exact_add(&cell.exact_mul(&Ball::from(&index)));
        let side = self.probe(point.clone(), precision, wanted)?;
        let neighbour = if side == 0 { point.exact_add(&cell) } else { point.exact_sub(&cell) };
        Ok(!self.has_inside(&neighbour) || self.probe(neighbour, precision, wanted)? != side)
    }

    /// Where the secant meets the axis, as a share of the bracket.
    fn secant(&mut self, gain: i64, precision: i64) -> Result<Option<Ball>> {
        for (height, end) in self.heights.iter_mut().zip([&self.bracket.lo, &self.bracket.hi]) {
            if height.is_none() {
                *height = Some((self.function)(end, precision + self.bracket.loss)?);
            }
        }
        let [Some(low), Some(high)] = &self.heights else { return Ok(None) };
        let (low, high) = (low.midpoint(), high.midpoint());
        let share = low.div(&low.sub(&high, gain + 16), gain + 16);
        Ok(share.is_below(2).then_some(share))
    }
}
