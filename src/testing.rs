//! Helpers for the unit tests.

use proptest::test_runner::{Config, RngSeed};

use crate::context::{Context, Work};
use crate::error::Result;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn with_work<T>(call: impl FnOnce(&Work) -> Result<T>) -> T {
    Context::new().run(call).unwrap()
}
