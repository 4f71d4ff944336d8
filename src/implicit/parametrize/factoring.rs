//! As much of an integer's factors as can be had.

use rug::Integer;

use crate::arith::Prime;
use crate::arith::flint::number_theory::{elliptic_factor, word_factor};
use crate::context::Work;
use crate::error::Result;

/// Trial division reaches this far, which is past any degree.
pub(super) const SMALL_PRIME_BOUND: u32 = 600;

/// Lenstra's bound and the number of curves that find most factors of 10, 15, 20 and 25 digits.
const STAGES: [(u64, u64); 4] = [(300, 12), (2_000, 30), (11_000, 100), (50_000, 300)];

/// Past this many bits, each doubling of a number costs it one stage.
const FULL_EFFORT_BITS: u32 = 512;

/// How hard to look for a factor.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FactoringEffort {
    /// Milliseconds, where a square root in the coefficients does no harm.
    Brief,
    Full,
}

fn small_primes() -> impl Iterator<Item = u32> {
    Prime::all_above(1).map(|prime| prime.value() as u32).take_while(|&prime| prime < SMALL_PRIME_BOUND)
}

/// What is left of a number without its small primes, unless that is 1, and then those primes.
pub(super) fn small_factors(number: &Integer) -> Vec<Integer> {
    let primes: Vec<Integer> =
        small_primes().filter(|&prime| number.is_divisible_u(prime)).map(Integer::from).collect();
    let rest = primes.iter().fold(number.clone().abs(), |rest, prime| rest.remove_factor(prime).0);
    Some(rest).filter(|rest| *rest > 1).map(power_base).into_iter().chain(primes).collect()
}

/// Smaller numbers that have the same primes as `number`, given a proper factor of it.
pub(super) fn split(number: &Integer, factor: Integer) -> Vec<Integer> {
    let rest = number.clone().remove_factor(&factor).0;
    [factor, rest].into_iter().filter(|part| *part > 1).map(power_base).collect()
}

/// The least base of which a number above 1 is a power.
fn power_base(mut number: Integer) -> Integer {
    let mut exponent = 2;
    while number.is_perfect_power() {
        loop {
            let (root, rest) = number.clone().root_rem(Integer::new(), exponent);
            if rest == 0 {
                number = root;
                break;
            }
            exponent += 1;
        }
    }
    number
}

/// A number whose square divides this one, which is not zero. Large primes may be missed.
pub(super) fn square_part(number: &Integer) -> Integer {
    let half_power = |base: Integer| {
        let count = number.clone().remove_factor(&base).1;
        rug::ops::Pow::pow(base, count / 2)
    };
    small_factors(number).into_iter().map(half_power).product()
}

/// A proper factor of a composite number without small primes.
pub(super) fn find_factor(number: &Integer, effort: FactoringEffort, work: &Work) -> Result<Option<Integer>> {
    if let Some(word) = number.to_u64() {
        return Ok(Some(word_factor(word)).filter(|&factor| factor < word).map(Integer::from));
    }
    let excess = number.significant_bits().div_ceil(FULL_EFFORT_BITS).next_power_of_two().ilog2() as usize;
    let stages = if effort == FactoringEffort::Full { STAGES.len().saturating_sub(excess) } else { 0 };
    let words = f64::from(number.significant_bits() / 64 + 1);
    for &(bound, curves) in &STAGES[..stages.max(1)] {
        for seed in bound..bound + curves {
            let cost = 100.0 * bound as f64 * words * words;
            let attempt =
                |number: &Integer, &(bound, seed): &(u64, u64)| elliptic_factor(number, bound, seed);
            work.check()?;
            if let Some(factor) = work.background_call(cost, number, &(bound, seed), attempt)? {
                return Ok(Some(factor));
            }
        }
    }
    Ok(None)
}
