//! The two arithmetics that polylines are proved in: intervals of doubles, and balls.

use crate::algebra::Real;
use crate::arith::{Ball, Interval};
use crate::context::Work;
use crate::error::Result;
use crate::piece::Point;

/// An enclosure of a real number.
pub(super) trait Number: Clone + Send + Sync {
    fn double(value: f64) -> Self;
    fn from_ball(ball: Ball, bits: i64) -> Self;
    fn from_real(value: &Real, bits: i64, work: &Work) -> Result<Self>;
    /// An enclosure of one coordinate of a vertex, and the exact value that stands for it.
    fn from_vertex(point: &Point, axis: usize, bits: i64, work: &Work) -> Result<[Self; 2]>;
    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn div(&self, other: &Self) -> Self;
    fn union(&self, other: &Self) -> Self;
    /// An exact value inside.
    fn centre(&self) -> Self;
    /// Whether all of it is less than all of the other.
    fn is_below(&self, other: &Self) -> bool;
    fn to_interval(&self) -> Interval;
    /// For an exact, finite value.
    fn to_real(&self) -> Real;

    fn is_positive(&self) -> bool {
        Self::double(0.0).is_below(self)
    }

    fn is_apart(&self, other: &Self) -> bool {
        self.is_below(other) || other.is_below(self)
    }

    /// The point that divides the way to `other` in the given share.
    fn towards(&self, other: &Self, share: &Self, rest: &Self) -> Self {
        self.mul(rest).add(&other.mul(share))
    }

    /// The size of the centre.
    fn size(&self) -> Self {
        let centre = self.centre();
        if centre.is_positive() { centre } else { Self::double(0.0).sub(&centre).centre() }
    }
}

impl Number for Interval {
    fn double(value: f64) -> Self {
        Self::point(value)
    }

    fn from_ball(ball: Ball, _: i64) -> Self {
        ball.to_interval()
    }

    fn from_real(value: &Real, _: i64, _: &Work) -> Result<Self> {
        Ok(value.enclosure())
    }

    fn from_vertex(point: &Point, axis: usize, _: i64, _: &Work) -> Result<[Self; 2]> {
        let both = point.enclosures().zip(point.doubles()).nth(axis);
        Ok(both.map_or([Self::ENTIRE; 2], |(bounds, value)| [bounds, Self::point(value)]))
    }

    fn add(&self, other: &Self) -> Self {
        *self + *other
    }

    fn sub(&self, other: &Self) -> Self {
        *self - *other
    }

    fn mul(&self, other: &Self) -> Self {
        *self * *other
    }

    fn div(&self, other: &Self) -> Self {
        *self / *other
    }

    fn union(&self, other: &Self) -> Self {
        self.hull(*other)
    }

    fn centre(&self) -> Self {
        Self::point(if self.is_finite() { self.midpoint() + 0.0 } else { 0.0 })
    }

    fn is_below(&self, other: &Self) -> bool {
        self.hi < other.lo
    }

    fn to_interval(&self) -> Interval {
        *self
    }

    fn to_real(&self) -> Real {
        Real::from_double(self.lo)
    }

    #[inline]
    fn towards(&self, other: &Self, share: &Self, rest: &Self) -> Self {
        if *share == Self::point(0.5) {
            return Self::outward(self.lo.midpoint(other.lo), self.hi.midpoint(other.hi));
        }
        *self * *rest + *other * *share
    }
}

/// A ball with the precision to go on in.
#[derive(Clone)]
pub(super) struct Wide(Ball, i64);

impl Wide {
    fn apply(&self, other: &Self, operation: fn(&Ball, &Ball, i64) -> Ball) -> Self {
        let bits = self.1.max(other.1);
        Self(operation(&self.0, &other.0, bits), bits)
    }
}

impl Number for Wide {
    fn double(value: f64) -> Self {
        Self(value.into(), 64)
    }

    fn from_ball(ball: Ball, bits: i64) -> Self {
        Self(ball, bits)
    }

    fn from_real(value: &Real, bits: i64, work: &Work) -> Result<Self> {
        Ok(Self(value.enclose(bits, work)?, bits))
    }

    fn from_vertex(point: &Point, axis: usize, bits: i64, work: &Work) -> Result<[Self; 2]> {
        let enclosure = Self::from_real(&point.coordinate(axis), bits, work)?;
        let value =
            if enclosure.0.contains_zero() { Self(Ball::default(), bits) } else { enclosure.centre() };
        Ok([enclosure, value])
    }

    fn add(&self, other: &Self) -> Self {
        self.apply(other, Ball::add)
    }

    fn sub(&self, other: &Self) -> Self {
        self.apply(other, Ball::sub)
    }

    fn mul(&self, other: &Self) -> Self {
        self.apply(other, Ball::mul)
    }

    fn div(&self, other: &Self) -> Self {
        self.apply(other, Ball::div)
    }

    fn union(&self, other: &Self) -> Self {
        self.apply(other, Ball::union)
    }

    fn centre(&self) -> Self {
        Self(if self.0.is_finite() { self.0.midpoint() } else { Ball::default() }, self.1)
    }

    fn is_below(&self, other: &Self) -> bool {
        self.0.compare(&other.0) == Some(std::cmp::Ordering::Less)
    }

    fn to_interval(&self) -> Interval {
        self.0.to_interval()
    }

    fn to_real(&self) -> Real {
        self.0.to_rational().into()
    }
}

pub(super) type Vector<T> = smallvec::SmallVec<[T; 3]>;

pub(super) fn difference<T: Number>(a: &[T], b: &[T]) -> Vector<T> {
    a.iter().zip(b).map(|(a, b)| a.sub(b)).collect()
}

pub(super) fn dot<T: Number>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).skip(1).fold(a[0].mul(&b[0]), |sum, (a, b)| sum.add(&a.mul(b)))
}

/// Roughly the distance in the 1-norm, which grows along an edge.
pub(super) fn rough_distance<T: Number>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::double(0.0), |sum, (a, b)| sum.add(&a.sub(b).size())).centre()
}
