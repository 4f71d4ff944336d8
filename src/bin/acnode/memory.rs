//! Holds the whole process to `--memory`. The library only estimates each call, and cannot know what the
//! command keeps between calls.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use acnode::{Error, ErrorCode};

/// Memory grows by at most a few megabytes in this time.
const INTERVAL: Duration = Duration::from_millis(1);
/// What the program and its threads take before any large step.
const LEAST_LIMIT: usize = 24 << 20;

/// Ends the process once it holds a tenth more than the budget.
#[derive(Default)]
pub struct MemoryWatch(Arc<Mutex<()>>);

/// Where Linux tells.
fn resident_bytes() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    Some(1024 * line.split_whitespace().next()?.parse::<usize>().ok()?)
}

impl MemoryWatch {
    pub fn start(budget: usize, report: impl FnOnce(&Error) + Send + 'static) -> Self {
        let (watch, limit) = (Self::default(), budget.saturating_add(budget / 10).max(LEAST_LIMIT));
        let own = Self(Arc::clone(&watch.0));
        let body = move || {
            while let Some(bytes) = resident_bytes() {
                if bytes > limit {
                    let _no_other_output = own.pause();
                    let message = format!(
                        "the command holds {} MiB, and the memory budget is {} MiB",
                        bytes >> 20,
                        budget >> 20
                    );
                    report(&Error::new(ErrorCode::Limit, message));
                    std::process::exit(1);
                }
                std::thread::sleep(INTERVAL);
            }
        };
        // Without a thread, the library's estimates still hold.
        let _ = std::thread::Builder::new().spawn(body);
        watch
    }

    /// While this is held, the process is not ended, so that no output is cut short.
    pub fn pause(&self) -> MutexGuard<'_, ()> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
