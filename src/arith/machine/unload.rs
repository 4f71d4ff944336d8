//! Rayon's queues keep a garbage collector in a static, which a host would lose at each `dlclose`.

use std::sync::atomic::{AtomicUsize, Ordering};

/// The running workers of all contexts; `usize::MAX` once the collector is gone.
static WORKERS: AtomicUsize = AtomicUsize::new(0);

/// Lets one of rayon's workers run. Only they use the collector.
pub(crate) struct WorkerPermit(());

impl WorkerPermit {
    /// There is none while the process exits, and calls then run on their own thread.
    pub fn take() -> Option<Self> {
        let before = WORKERS.fetch_update(Ordering::AcqRel, Ordering::Acquire, |count| count.checked_add(1));
        before.is_ok().then(|| Self(()))
    }
}

impl Drop for WorkerPermit {
    fn drop(&mut self) {
        WORKERS.fetch_sub(1, Ordering::AcqRel);
    }
}

/// Frees the collector when the library is unloaded or the process exits. This is for the C API
/// alone, where the collector is private; a Rust program shares it with its own use of rayon.
#[cfg(c_api)]
pub(crate) fn clean_up_at_unload() {
    extern "C" fn free_collector() {
        if WORKERS.compare_exchange(0, usize::MAX, Ordering::AcqRel, Ordering::Acquire).is_ok() {
            // SAFETY: a static is never dropped, and the exchange succeeds once, so this is the only drop.
            // No worker runs, and none can start that would read the static again.
            drop(unsafe { std::ptr::read(crossbeam_epoch::default_collector()) });
        }
    }
    // SAFETY: a handler that a shared library registers runs at its `dlclose`, while its code is still there.
    unsafe { libc::atexit(free_collector) };
}
