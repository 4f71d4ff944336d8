//! Enclosures of analytic functions on the unit disc, in doubles.

use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

use crate::arith::{Ball, Interval};

/// Two roundings.
const EPSILON: f64 = f64::EPSILON;

/// Covers underflow, and keeps radii out of the slow subnormal range.
const LEAST_RADIUS: f64 = 1e-120;

/// Covers 16 roundings of positive numbers. The radius of an inverse needs the most, ten.
const UPWARD: f64 = 1.0 + 8.0 * EPSILON;

/// At each complex z with |z| ≤ 1, the value is within `radius` of `centre` + `slope`·z. A number
/// has no slope. Every test on a disc fails if it holds a NaN.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Disc {
    pub centre: f64,
    pub slope: f64,
    pub radius: f64,
}

pub(crate) type Triple = [Disc; 3];

impl Disc {
    pub fn exact(centre: f64) -> Self {
        Self { centre, slope: 0.0, radius: 0.0 }
    }

    /// `size` is the sum of the results that were rounded, each times half its count of roundings.
    fn rounded(centre: f64, slope: f64, radius: f64, size: f64) -> Self {
        Self { centre, slope, radius: (radius + EPSILON * size) * UPWARD + LEAST_RADIUS }
    }

    pub fn widened(self, error: f64) -> Self {
        Self { radius: (self.radius + error) * UPWARD, ..self }
    }

    /// Bounds the distance from the centre.
    pub fn spread(self) -> f64 {
        (self.slope.abs() + self.radius) * UPWARD
    }

    pub fn largest(self) -> f64 {
        (self.centre.abs() + self.spread()) * UPWARD
    }

    /// Positive only if no value is zero.
    pub fn least(self) -> f64 {
        (self.centre.abs() - self.spread()) / UPWARD
    }

    /// The real values.
    pub fn range(self) -> Interval {
        Interval::around(self.centre, self.spread())
    }

    pub fn recip(self) -> Self {
        let (inverse, least) = (self.centre.recip(), self.least());
        if least > 0.0 {
            let (slope, ratio) = (-self.slope * inverse * inverse, self.spread() * inverse);
            let radius = self.radius * inverse * inverse + ratio * ratio / least;
            // The slope is rounded four times: twice in the inverse, and in two products.
            Self::rounded(inverse, slope, radius, inverse.abs() + 3.0 * slope.abs())
        } else {
            Self { centre: 0.0, slope: 0.0, radius: f64::INFINITY }
        }
    }
}

impl From<Interval> for Disc {
    fn from(range: Interval) -> Self {
        Self::exact(range.midpoint()).widened(range.radius_about(range.midpoint()))
    }
}

impl From<&Ball> for Disc {
    fn from(ball: &Ball) -> Self {
        let (centre, radius) = (ball.to_f64(), 2f64.powi(ball.radius_magnitude().clamp(-500, 2000) as i32));
        Self::rounded(centre, 0.0, radius, centre.abs())
    }
}

impl Add for Disc {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (centre, slope) = (self.centre + other.centre, self.slope + other.slope);
        Self::rounded(centre, slope, self.radius + other.radius, 0.5 * (centre.abs() + slope.abs()))
    }
}

impl Neg for Disc {
    type Output = Self;
    fn neg(self) -> Self {
        Self { centre: -self.centre, slope: -self.slope, ..self }
    }
}

impl Sub for Disc {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Disc {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        let (centre, first, second) =
            (self.centre * other.centre, self.centre * other.slope, self.slope * other.centre);
        let radius = (self.slope * other.slope).abs()
            + self.radius * (other.centre.abs() + other.slope.abs() + other.radius)
            + other.radius * (self.centre.abs() + self.slope.abs());
        // The centre is rounded once, and each term of the slope twice.
        Self::rounded(centre, first + second, radius, 0.5 * centre.abs() + first.abs() + second.abs())
    }
}

pub(crate) fn minus(a: Triple, b: Triple) -> Triple {
    from_fn(|k| a[k] - b[k])
}

pub(crate) fn dot(a: Triple, b: Triple) -> Disc {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(crate) fn cross(a: Triple, b: Triple) -> Triple {
    from_fn(|k| a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])
}

pub(crate) fn apply(matrix: &[Triple; 3], vector: Triple) -> Triple {
    matrix.map(|row| dot(row, vector))
}

/// An upper bound on the length of a vector of numbers.
pub(crate) fn length([x, y, z]: [f64; 3]) -> f64 {
    (x * x + y * y + z * z).sqrt() * UPWARD + LEAST_RADIUS
}

/// The lengths that a vector may have.
pub(crate) fn lengths(vector: Triple) -> Interval {
    let centre = length(vector.map(|x| x.centre));
    // `centre` is too long by UPWARD and at most four roundings: 20 of these 32.
    Interval::around(centre, length(vector.map(Disc::spread)) + 16.0 * EPSILON * centre)
}

/// A polynomial and its derivative.
pub(crate) fn horner(coefficients: impl DoubleEndedIterator<Item = Disc>, at: Disc) -> [Disc; 2] {
    let mut terms = coefficients.rev();
    let first = [terms.next().unwrap_or_default(), Disc::default()];
    terms.fold(first, |[value, slope], term| [value * at + term, slope * at + value])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::{doubles, exact, scales};

    fn discs() -> impl Strategy<Value = Disc> {
        (doubles(3), 0..70, 0..70, scales(500)).prop_map(|(v, a, b, scale)| Disc {
            centre: 4.0 * v[0] * scale,
            slope: v[1] * 0.5f64.powi(a) * scale,
            radius: v[2].abs() * 0.5f64.powi(b) * scale,
        })
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(3000))]

        #[test]
        fn operations_enclose_the_exact_result(a in discs(), b in discs(), z in -2..=2, signs in 0..4) {
            let line = |disc: Disc| exact(disc.centre) + exact(disc.slope) * z / 2;
            let edge = |disc: Disc, bit: i32| line(disc) + exact(disc.radius) * if signs & bit == 0 { 1 } else { -1 };
            let holds = |disc: Disc, value: Rational| Rational::abs(value - line(disc)) <= disc.radius;
            prop_assert!(holds(a + b, edge(a, 1) + edge(b, 2)));
            prop_assert!(holds(a * b, edge(a, 1) * edge(b, 2)));
            prop_assert!(holds(a.recip(), Rational::recip(edge(a, 1))));
            let (reach, centre) = (exact(a.slope.abs()) + exact(a.radius), exact(a.centre.abs()));
            prop_assert!(reach <= a.spread() && centre.clone() + &reach <= a.largest());
            prop_assert!(a.least() <= 0.0 || a.least() <= centre - reach);
            prop_assert!(exact(a.radius) + exact(b.radius) <= a.widened(b.radius).radius);
        }

        #[test]
        fn lengths_enclose_the_exact_one(v in doubles(3), scale in scales(510)) {
            let vector = [v[0], v[1], v[2]].map(|x| x * scale);
            let square: Rational = vector.iter().map(|&x| exact(x).square()).sum();
            let found = lengths(vector.map(Disc::exact));
            prop_assert!(square <= exact(length(vector)).square());
            prop_assert!(exact(found.lo.max(0.0)).square() <= square && square <= exact(found.hi).square());
        }
    }
}
