//! Points and steps in the plane.
//!
//! Lengths are multiplied only by numbers near 1, so that no size of coordinates overflows.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use rug::Rational;

pub(crate) use crate::arith::machine::bernstein::ROUNDOFF;

/// Covers the rounding of an error bound itself, and its terms of second order.
pub(crate) const INFLATE: f64 = 1.0 + 1e-6;

/// Covers the underflows of one formula, which are 2⁵² times smaller each.
pub(crate) const TINY: f64 = f64::MIN_POSITIVE;

/// Between this and its inverse, products of three lengths and their errors are normal doubles.
const SAFE_SIZE: f64 = 1e90;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// Without −0, so that bits compare as values do.
    pub fn to_array(self) -> [f64; 2] {
        [self.x + 0.0, self.y + 0.0]
    }

    pub fn key(self) -> [u64; 2] {
        self.to_array().map(f64::to_bits)
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// A quarter turn counter-clockwise.
    #[inline]
    pub fn turned(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// The larger coordinate, without its sign.
    #[inline]
    pub fn size(self) -> f64 {
        self.x.abs().max(self.y.abs())
    }

    /// At least the length, up to one rounding.
    #[inline]
    pub fn taxicab(self) -> f64 {
        self.x.abs() + self.y.abs()
    }

    /// Whether products of three such steps stay far inside the range of doubles.
    #[inline]
    pub fn is_moderate(self) -> bool {
        (1.0 / SAFE_SIZE..SAFE_SIZE).contains(&self.size())
    }

    /// The length, up to four roundings and an underflow.
    #[inline]
    pub fn length(self) -> f64 {
        if self.is_moderate() {
            return self.dot(self).sqrt();
        }
        let size = self.size();
        let scaled = Self::new(self.x / size, self.y / size);
        if size == 0.0 { 0.0 } else { scaled.dot(scaled).sqrt() * size }
    }

    /// Of length 1 up to six roundings, or zero for a step below [`TINY`].
    #[inline]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < TINY { Self::default() } else { Self::new(self.x / length, self.y / length) }
    }

    /// An upper bound on the distance, which is 0 only from a point to itself.
    #[inline]
    pub fn distance(self, other: Self) -> f64 {
        if self == other { 0.0 } else { (self - other).length() * INFLATE + TINY }
    }

    /// The share of the way from `from` to `to` at which that segment comes nearest, roughly.
    pub fn share_along(self, [from, to]: [Self; 2]) -> f64 {
        let share = (self - from).dot((to - from).unit()) / (to - from).length();
        if share.is_nan() { 0.5 } else { share.clamp(0.0, 1.0) }
    }

    /// An upper bound on the distance from a segment.
    pub fn distance_to_segment(self, [from, to]: [Self; 2]) -> f64 {
        if self == from || self == to {
            return 0.0;
        }
        // Any share gives a point of the segment. The two steps round once and twice, and so does their
        // difference, which `INFLATE` covers.
        let (own, along) = (self - from, (to - from) * self.share_along([from, to]));
        ((own - along).length() + ROUNDOFF * (own.taxicab() + 2.0 * along.taxicab())) * INFLATE + TINY
    }

    /// Whether it lies on a closed segment, exactly.
    pub fn lies_on(self, [from, to]: [Self; 2]) -> bool {
        let is_between = |own: f64, a: f64, b: f64| a.min(b) <= own && own <= a.max(b);
        is_between(self.x, from.x, to.x)
            && is_between(self.y, from.y, to.y)
            && orientation(from, to, self).is_eq()
    }
}

/// `Greater` if `c` lies to the left of the line from `a` to `b`, exactly.
pub(crate) fn orientation(a: Vector, b: Vector, c: Vector) -> Ordering {
    let (u, v) = (b - a, c - a);
    let (left, right) = (u.x * v.y, u.y * v.x);
    // Each product carries three roundings, and the difference one. An overflow fails the comparison.
    if (left - right).abs() > 5.0 * ROUNDOFF * (left.abs() + right.abs()) + TINY {
        return left.total_cmp(&right);
    }
    if b == c || ((u.x == 0.0 || v.y == 0.0) && (u.y == 0.0 || v.x == 0.0)) {
        return Ordering::Equal;
    }
    // Knuth's sum gives the error of a difference, and a fused product that of a product.
    let is_exact = |to: f64, from: f64| {
        let (step, part) = (to - from, (to - from) - to);
        (to - (step - part)) - (from + part) == 0.0 && Vector::new(step, 0.0).is_moderate()
    };
    if [b, c].iter().all(|to| is_exact(to.x, a.x) && is_exact(to.y, a.y)) {
        let rests = [u.x.mul_add(v.y, -left), u.y.mul_add(v.x, -right)].map(|rest| rest + 0.0);
        return left.total_cmp(&right).then(rests[0].total_cmp(&rests[1]));
    }
    let exact = |value: f64| Rational::from_f64(value).unwrap_or_default();
    let step = |to: f64, from: f64| exact(to) - exact(from);
    (step(b.x, a.x) * step(c.y, a.y)).cmp(&(step(b.y, a.y) * step(c.x, a.x)))
}

impl From<[f64; 2]> for Vector {
    #[inline]
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl Add for Vector {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vector {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Vector {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
