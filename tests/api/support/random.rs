//! Seeded cases that are the same on every platform.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// SplitMix64.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// Both bounds included.
    pub fn integer(&mut self, lo: i32, hi: i32) -> i32 {
        lo + (self.next() % (hi - lo + 1) as u64) as i32
    }

    /// Both bounds included.
    pub fn count(&mut self, lo: usize, hi: usize) -> usize {
        self.integer(lo as i32, hi as i32) as usize
    }

    pub fn one_in(&mut self, cases: u64) -> bool {
        self.next().is_multiple_of(cases)
    }

    /// Between −1 and 1.
    pub fn double(&mut self) -> f64 {
        (self.next() >> 11) as f64 / (1u64 << 52) as f64 - 1.0
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.count(0, items.len() - 1)].clone()
    }
}

thread_local! {
    static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static SKIPPED: Cell<Option<&'static str>> = const { Cell::new(None) };
}

/// Keeps a line to show if the current case fails.
pub fn note(line: &str) {
    NOTES.with_borrow_mut(|notes| notes.push(line.chars().take(2000).collect()));
}

/// Says that the current case checks nothing, and why. Only [`for_most_cases`] allows that.
pub fn skip(reason: &'static str) {
    SKIPPED.set(Some(reason));
}

/// Runs every case, and reports the failures with the shortest input.
pub fn for_cases(count: u64, case: impl Fn(&mut Random)) {
    for_most_cases(count, &[], case);
}

/// The same, where a case may [`skip`]: `allowed` has the reasons, each with the percentage of cases that may give it.
pub fn for_most_cases(count: u64, allowed: &[(&str, u64)], case: impl Fn(&mut Random)) {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let first = setting("ACNODE_TEST_SEED", 0);
    let count = setting("ACNODE_TEST_CASES", count * setting("ACNODE_TEST_SCALE", 1));
    let (mut failures, mut skips) = (Vec::new(), BTreeMap::<_, Vec<u64>>::new());
    for seed in first..first + count {
        NOTES.take();
        if let Err(panic) = catch_unwind(AssertUnwindSafe(|| case(&mut Random::new(seed)))) {
            let message = panic.downcast_ref::<String>().map(String::as_str);
            let message = message.or(panic.downcast_ref::<&str>().copied()).unwrap_or_default();
            failures.push(format!("seed {seed}: {message}\n  {}", NOTES.take().join("\n  ")));
        }
        if let Some(reason) = SKIPPED.take() {
            skips.entry(reason).or_default().push(seed);
        }
    }
    failures.sort_by_key(String::len);
    let shortest = failures[..failures.len().min(3)].join("\n");
    assert!(failures.is_empty(), "{} of {count} cases failed, among them\n{shortest}", failures.len());
    for (reason, seeds) in skips {
        let percent = allowed.iter().find(|(name, _)| *name == reason).map_or(0, |(_, percent)| *percent);
        let report =
            format!("{} of {count} cases skipped as {reason:?}, the first at seed {}", seeds.len(), seeds[0]);
        println!("{report}");
        assert!(seeds.len() as u64 <= (count * percent).div_ceil(100), "{report}; {percent}% may");
    }
}
