//! Helpers for the unit tests.

use proptest::collection::{SizeRange, vec};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rug::{Integer, Rational};

use crate::arith::{Int, Interval, Poly};
use crate::context::{Context, Work};
use crate::error::Result;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn with_work<T>(call: impl FnOnce(&Work) -> Result<T>) -> T {
    Context::new().run(call).unwrap()
}

pub fn exact(value: f64) -> Rational {
    Rational::from_f64(value).unwrap()
}

pub fn is_within(value: f64, error: f64, truth: &Rational) -> bool {
    (exact(value) - truth).abs() <= error
}

pub fn holds(interval: Interval, truth: &Rational) -> bool {
    interval.lo <= *truth && *truth <= interval.hi
}

/// Doubles between −1 and 1 with all their bits in use.
pub fn doubles(count: impl Into<SizeRange>) -> impl Strategy<Value = Vec<f64>> {
    vec((-1.0..1.0f64).prop_map(|x| x * 0.987_654_321), count)
}

/// 1, or a power of two with an exponent of at most this size; often the extreme ones.
pub fn scales(most: i32) -> impl Strategy<Value = f64> {
    prop_oneof![Just(0), Just(-most), Just(most), -most..most].prop_map(|exponent| 2f64.powi(exponent))
}

/// The Bernstein coefficients on the two sides of `t`.
pub fn exact_split(coefficients: &[Rational], t: &Rational) -> [Vec<Rational>; 2] {
    let (mut row, mut left, mut right) = (coefficients.to_vec(), Vec::new(), Vec::new());
    while let Some(last) = row.last() {
        left.push(row[0].clone());
        right.insert(0, last.clone());
        row = exact_steps(&row).into_iter().zip(&row).map(|(step, from)| step * t + from).collect();
    }
    [left, right]
}

/// The value of a polynomial with these Bernstein coefficients.
pub fn exact_value(coefficients: &[Rational], t: &Rational) -> Rational {
    exact_split(coefficients, t)[1].swap_remove(0)
}

pub fn exact_steps(values: &[Rational]) -> Vec<Rational> {
    values.windows(2).map(|pair| Rational::from(&pair[1] - &pair[0])).collect()
}

pub fn binomial(n: usize, k: usize) -> Integer {
    Integer::from(n).binomial(k as u32)
}

/// Integers of up to `most` bits and of both signs, some of them zero.
pub fn integers(count: impl Into<SizeRange>, most: u32) -> impl Strategy<Value = Vec<Integer>> {
    let bits = prop_oneof![3 => 64..70u32, 1 => 64..most];
    let long = (any::<i64>(), bits).prop_map(|(x, bits)| (Integer::from(x) << (bits - 64)) + x / 3);
    vec(prop_oneof![6 => long, 1 => (-2..3).prop_map(Integer::from)], count)
}

pub fn poly(coefficients: &[Integer]) -> Poly {
    Poly::new(coefficients.iter().map(Int::from))
}
