//! The threads of one context. None outlives it, and none is touched after a `fork`.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{Builder, JoinHandle};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::arith::machine::host;
use crate::arith::machine::unload::WorkerPermit;

#[derive(Default)]
struct PoolState {
    /// The process that started the threads below.
    process: u32,
    /// `Some(None)` once it is known that there will be no pool.
    pool: Option<Option<Arc<ThreadPool>>>,
    workers: Vec<JoinHandle<()>>,
    /// Threads that run one long FLINT call each.
    background_calls: Vec<JoinHandle<()>>,
}

#[derive(Default)]
pub(super) struct Threads(Mutex<PoolState>);

/// Rayon nests stolen jobs on one stack.
const STACK_BYTES: usize = 8 << 20;

fn spawn(body: impl FnOnce() + Send + 'static) -> std::io::Result<JoinHandle<()>> {
    let quiet = host::is_quiet();
    Builder::new().name("acnode".into()).stack_size(STACK_BYTES).spawn(move || {
        let _mode = host::FloatMode::enter();
        host::set_quiet(quiet);
        body();
        host::release_caches();
    })
}

impl Threads {
    fn state(&self) -> MutexGuard<'_, PoolState> {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let process = std::process::id();
        if state.process != process {
            // The threads stayed in the parent; joining or waking them would hang.
            std::mem::forget(std::mem::replace(&mut *state, PoolState { process, ..PoolState::default() }));
        }
        state
    }

    /// The pool, made on first need. There is none for one thread, or if the system refuses.
    pub fn pool(&self, requested: usize) -> Option<Arc<ThreadPool>> {
        let mut state = self.state();
        let PoolState { pool, workers, .. } = &mut *state;
        let make = || {
            let count = match requested {
                0 => std::thread::available_parallelism().map_or(1, usize::from),
                count => count,
            };
            let builder = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
                let permit = WorkerPermit::take().ok_or(std::io::ErrorKind::Unsupported)?;
                workers.push(spawn(move || {
                    worker.run();
                    drop(permit);
                })?);
                Ok(())
            });
            (count > 1).then(|| builder.build().ok()).flatten().map(Arc::new)
        };
        pool.get_or_insert_with(make).clone()
    }

    pub fn start_background_call(&self, body: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
        let mut state = self.state();
        for finished in state.background_calls.extract_if(.., |background_call| background_call.is_finished())
        {
            let _ = finished.join();
        }
        state.background_calls.push(spawn(body)?);
        Ok(())
    }

    pub fn stop_pool(&mut self) {
        let mut state = self.state();
        state.pool = None;
        for worker in state.workers.drain(..) {
            let _ = worker.join();
        }
    }
}

impl Drop for Threads {
    fn drop(&mut self) {
        // A context that only read a result makes no system call.
        if self.0.get_mut().is_ok_and(|state| state.process == 0) {
            return;
        }
        self.stop_pool();
        for background_call in self.state().background_calls.drain(..) {
            let _ = background_call.join();
        }
    }
}
