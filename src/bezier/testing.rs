//! Béziers whose exact points are known, for the tests of the error bounds.

use proptest::prelude::*;
use rug::Rational;

use super::enclosure::BezierEnclosure;
use super::lanes::{Lanes, W};
use crate::testing::{binomial, doubles, exact, exact_steps, exact_value, scales};

/// A plane Bézier at any scale that the filters take. Its error is often zero, so that no room in it can hide
/// a later bound that is too low; otherwise each exact point lies at the edge of that error.
#[derive(Clone, Debug)]
pub struct Known {
    pub points: Vec<Lanes>,
    pub error: Lanes,
    pub weighted: bool,
}

pub fn beziers() -> impl Strategy<Value = Known> {
    let count = prop_oneof![9 => 3..6usize, 1 => 6..14usize];
    let shape = (any::<bool>(), prop_oneof![3 => Just(0.0), 1 => Just(1e-11)], scales(190), scales(190));
    (count.prop_flat_map(|count| doubles(3 * count)), shape).prop_map(
        |(values, (weighted, doubt, size, mass))| {
            let mass = if weighted { mass } else { 1.0 };
            let point = |v: &[f64]| {
                Lanes([v[0] * size, v[1] * size, 0.0, if weighted { 1.0 + v[2] / 2.0 } else { 1.0 }]) * mass
            };
            let error = Lanes([size, size, 0.0, f64::from(weighted)]) * (mass * doubt);
            Known { points: values.chunks(3).map(point).collect(), error, weighted }
        },
    )
}

impl Known {
    pub fn enclosure(&self) -> BezierEnclosure {
        let (points, origin) = (self.points[..].into(), Lanes::default());
        BezierEnclosure { origin, points, error: self.error, weighted: self.weighted, flat: [0; 2] }
    }

    /// The exact Bernstein coefficients of one lane.
    pub fn lane(&self, lane: usize) -> Vec<Rational> {
        let off = |x: f64| if x.to_bits() & 1 == 0 { self.error[lane] } else { -self.error[lane] };
        self.points.iter().map(|point| exact(point[lane]) + exact(off(point[lane]))).collect()
    }

    pub fn coordinate(&self, axis: usize, t: &Rational) -> Rational {
        exact_value(&self.lane(axis), t) / exact_value(&self.lane(W), t)
    }

    /// The Bernstein coefficients of X′W − XW′, or without weights of X′ over the degree.
    pub fn slope(&self, axis: usize) -> Vec<Rational> {
        if !self.weighted {
            return exact_steps(&self.lane(axis));
        }
        // The top power cancels, so the degree comes down by one.
        let (raised, degree) = (wronskian(&self.lane(axis), &self.lane(W)), self.points.len() - 1);
        let (top, mut lowered) = (raised.len() - 1, Vec::<Rational>::new());
        for (i, c) in raised[..top].iter().enumerate() {
            let before = lowered.last().map_or(Rational::new(), |last| last.clone() * i);
            lowered.push((c.clone() * top - before) / (top - i));
        }
        lowered.into_iter().map(|c| c * degree).collect()
    }
}

/// The Bernstein coefficients of a′b − ab′, over the degree.
pub fn wronskian(a: &[Rational], b: &[Rational]) -> Vec<Rational> {
    let (degree, da, db) = (a.len() - 1, exact_steps(a), exact_steps(b));
    let mut sums = vec![Rational::new(); 2 * degree];
    for i in 0..=degree {
        for j in 0..degree {
            let minor = da[j].clone() * &b[i] - db[j].clone() * &a[i];
            sums[i + j] +=
                minor * binomial(degree, i) * binomial(degree - 1, j) / binomial(2 * degree - 1, i + j);
        }
    }
    sums
}

/// A parameter, and a radius around it.
pub fn places() -> impl Strategy<Value = (f64, f64)> {
    let t = prop_oneof![6 => 0.0..1.0, 1 => Just(0.0), 1 => Just(1.0), 1 => (0.0..1e-9).prop_map(|x: f64| 1.0 - x)];
    (t, prop_oneof![Just(0.0), (1..60).prop_map(|bits| 0.5f64.powi(bits))])
}

/// The ends of the part of [0, 1] that is within `radius` of `t`.
pub fn ends(t: f64, radius: f64) -> [Rational; 2] {
    [-radius, radius].map(|step| (exact(t) + exact(step)).max(exact(0.0)).min(exact(1.0)))
}
