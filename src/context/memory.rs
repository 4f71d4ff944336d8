//! The memory that one call holds, by its own estimates.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::error::{Result, ensure};

pub(super) struct Budget {
    bytes: usize,
    reserved: AtomicUsize,
}

/// Counts against the budget of all later steps, until it is dropped.
#[must_use]
pub(crate) struct Reservation<'a> {
    budget: &'a Budget,
    bytes: usize,
}

impl Budget {
    pub fn new(bytes: usize) -> Self {
        Self { bytes, reserved: AtomicUsize::new(0) }
    }

    pub fn afford(&self, bytes: f64, step: &str) -> Result<()> {
        let megabytes = |bytes: f64| bytes / f64::from(1 << 20);
        let total = bytes + self.reserved.load(Relaxed) as f64;
        ensure!(
            total <= self.bytes as f64,
            Limit,
            "{step} needs about {:.2} MiB, and the memory budget is {:.2} MiB",
            megabytes(total),
            megabytes(self.bytes as f64)
        );
        Ok(())
    }

    pub fn reserve(&self, bytes: f64, step: &str) -> Result<Reservation<'_>> {
        self.afford(bytes, step)?;
        self.reserved.fetch_add(bytes as usize, Relaxed);
        Ok(Reservation { budget: self, bytes: bytes as usize })
    }
}

impl Drop for Reservation<'_> {
    fn drop(&mut self) {
        self.budget.reserved.fetch_sub(self.bytes, Relaxed);
    }
}
