//! One running call: its deadline, its budget, and its way to the threads.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use rayon::ThreadPool;
use rayon::prelude::*;

use super::memory::{Budget, Reservation};
use super::{Context, Stage};
use crate::arith::machine::host;
use crate::error::{Members, Result, ensure, error};
use crate::limits::MAX_PRECISION;

/// Estimated nanoseconds below which waking the pool costs more than it saves.
const PARALLEL_COST: f64 = 400_000.0;

/// Estimated nanoseconds above which a FLINT call could make a cancellation late.
const BACKGROUND_CALL_COST: f64 = 10_000_000.0;

/// Enough to keep many threads busy, and few enough to stay in the cache.
const CHUNKS_PER_WAVE: usize = 64;

const POLL: Duration = Duration::from_millis(5);

impl Context {
    /// Runs one public call. Not inlined, so that no arithmetic moves out of the guarded mode.
    #[inline(never)]
    pub(crate) fn run<T>(&self, call: impl FnOnce(&Work) -> Result<T>) -> Result<T> {
        let _mode = host::FloatMode::enter();
        host::own_caches();
        let work = Work::start(self);
        let result = work.check().and_then(|()| call(&work));
        let result = result.map_err(|error| error.during(work.stage(), Members::Unknown));
        work.finish();
        result
    }
}

pub(crate) struct Work<'a> {
    context: &'a Context,
    deadline: Option<Instant>,
    budget: Budget,
    /// The last that was reported, for the message of a timeout.
    stage: AtomicU8,
    discarded: Mutex<Vec<Box<dyn Send>>>,
}

impl<'a> Work<'a> {
    fn start(context: &'a Context) -> Self {
        let deadline = context.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        if let Some(token) = &context.token {
            token.report(Stage::Preparing, 0, 1);
        }
        let (budget, stage) = (Budget::new(context.memory_budget), AtomicU8::new(Stage::Preparing as u8));
        Self { context, deadline, budget, stage, discarded: Mutex::default() }
    }

    /// Fails once the caller has cancelled or the time is up.
    #[inline]
    pub fn check(&self) -> Result<()> {
        let cancelled = self.context.token.as_ref().is_some_and(|token| token.is_cancelled());
        ensure!(!cancelled, Cancelled, "the caller cancelled");
        ensure!(
            self.deadline.is_none_or(|deadline| Instant::now() < deadline),
            Timeout,
            "the time limit of {} s passed",
            self.context.time_limit.unwrap_or_default().as_secs_f64()
        );
        Ok(())
    }

    pub fn report(&self, stage: Stage, done: usize, total: usize) {
        self.stage.store(stage as u8, Relaxed);
        if let Some(token) = &self.context.token {
            token.report(stage, done, total);
        }
    }

    pub fn stage(&self) -> &'static str {
        Stage::ALL[usize::from(self.stage.load(Relaxed))].description()
    }

    pub fn uses_filters(&self) -> bool {
        self.context.filters
    }

    /// Fails if a step of about `bytes` would not fit the memory budget, beside what is reserved.
    pub fn afford(&self, bytes: f64, step: &str) -> Result<()> {
        self.budget.afford(bytes, step)
    }

    /// Likewise, for memory that is held during later steps.
    pub fn reserve(&self, bytes: f64, step: &str) -> Result<Reservation<'_>> {
        self.budget.reserve(bytes, step)
    }

    /// Repeats `attempt` at doubling precision until it has an answer.
    pub fn escalate<T>(
        &self,
        first: i64,
        step: &str,
        mut attempt: impl FnMut(i64) -> Result<Option<T>>,
    ) -> Result<T> {
        let mut precision = first;
        loop {
            if let Some(answer) = attempt(precision)? {
                return Ok(answer);
            }
            precision *= 2;
            self.allow_precision(precision, step)?;
        }
    }

    pub fn allow_precision(&self, precision: i64, step: &str) -> Result<()> {
        ensure!(precision <= MAX_PRECISION, Uncertified, "{step} needs more than {MAX_PRECISION} bits");
        // A product of balls holds some dozens of temporaries.
        self.afford(precision as f64 * 4.0, step)?;
        self.check()
    }

    /// The threads, if work of `cost` nanoseconds is worth waking them.
    fn pool(&self, cost: f64) -> Option<Arc<ThreadPool>> {
        let is_worthwhile = cost > PARALLEL_COST && self.context.thread_count != 1;
        is_worthwhile.then(|| self.context.threads.pool(self.context.thread_count)).flatten()
    }

    /// Both results; side by side if they take long enough.
    pub fn join<A: Send, B: Send>(
        &self,
        cost: f64,
        first: impl FnOnce() -> A + Send,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        match self.pool(cost) {
            Some(pool) => pool.join(first, second),
            None => (first(), second()),
        }
    }

    /// `job(0)`, …, `job(count − 1)`, on the pool if they take long enough. `cost` estimates the
    /// nanoseconds of all together. The first error by index wins, whatever the thread count.
    pub fn map<T: Send>(
        &self,
        count: usize,
        cost: f64,
        job: impl Fn(usize) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let run = |index| self.check().and_then(|()| job(index));
        match (count > 1).then(|| self.pool(cost)).flatten() {
            Some(pool) => {
                // Jobs differ much in length, so rayon's own few splits would leave a thread idle.
                let jobs = (0..count).into_par_iter().with_max_len(count.div_ceil(256));
                let all: Vec<Result<T>> = pool.install(|| jobs.map(run).collect());
                all.into_iter().collect()
            }
            None => {
                let mut results = Vec::with_capacity(count);
                for index in 0..count {
                    results.push(run(index)?);
                }
                Ok(results)
            }
        }
    }

    /// Like [`Self::map`] for many tiny jobs: `job` takes a range of indices at a time.
    pub fn map_chunks<T: Send>(
        &self,
        count: usize,
        cost: f64,
        job: impl Fn(std::ops::Range<usize>) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let size = chunk_size(count, cost);
        self.map(count.div_ceil(size), cost, |i| job(i * size..count.min((i + 1) * size)))
    }

    /// Like [`Self::map_chunks`], but hands each result to `sink`, in order. Few results wait at any
    /// time, so one that `sink` copies lends its memory to a later one.
    pub fn stream_chunks<T: Send>(
        &self,
        count: usize,
        cost: f64,
        job: impl Fn(std::ops::Range<usize>) -> Result<T> + Sync,
        mut sink: impl FnMut(T) + Send,
    ) -> Result<()> {
        let size = chunk_size(count, cost);
        let chunk = |start: usize| job(start..count.min(start + size));
        if size >= count || self.pool(cost).is_none() {
            return (0..count)
                .step_by(size)
                .try_for_each(|start| self.check().and_then(|()| chunk(start)).map(&mut sink));
        }
        let mut waiting = Vec::new();
        for start in (0..count).step_by(size * CHUNKS_PER_WAVE) {
            let chunks = (count - start).div_ceil(size).min(CHUNKS_PER_WAVE);
            let compute = || self.map(chunks, cost, |i| chunk(start + i * size));
            waiting = self.join(cost, || waiting.into_iter().for_each(&mut sink), compute).1?;
        }
        waiting.into_iter().for_each(sink);
        Ok(())
    }

    /// Keeps a value until [`Self::finish`].
    pub(super) fn discard(&self, value: impl Send + 'static) {
        self.discarded.lock().unwrap_or_else(PoisonError::into_inner).push(Box::new(value));
    }

    /// Frees what was discarded, on another thread if the system grants one. Any earlier, that thread
    /// would hold the allocator's locks against this one.
    pub(super) fn finish(self) {
        let discarded = self.discarded.into_inner().unwrap_or_else(PoisonError::into_inner);
        if !discarded.is_empty() {
            let _ = self.context.threads.start_background_call(move || drop(discarded));
        }
    }

    /// Makes a call that cannot be polled. If it may take long (`cost` is in nanoseconds) and the
    /// caller may want out, it runs on a copy of its input in a thread of its own, which a
    /// cancellation leaves to finish; the context joins that thread.
    pub fn background_call<A, B, T>(&self, cost: f64, a: &A, b: &B, call: fn(&A, &B) -> T) -> Result<T>
    where
        A: Clone + Send + 'static,
        B: Clone + Send + 'static,
        T: Send + 'static,
    {
        if cost > BACKGROUND_CALL_COST / 100.0 {
            self.check()?;
        }
        if cost < BACKGROUND_CALL_COST || (self.deadline.is_none() && self.context.token.is_none()) {
            return Ok(call(a, b));
        }
        let (sender, receiver) = mpsc::channel();
        let input = (a.clone(), b.clone());
        let body = move || drop(sender.send(call(&input.0, &input.1)));
        if self.context.threads.start_background_call(body).is_err() {
            return Ok(call(a, b));
        }
        loop {
            match receiver.recv_timeout(POLL) {
                Ok(answer) => return Ok(answer),
                Err(RecvTimeoutError::Timeout) => self.check()?,
                Err(RecvTimeoutError::Disconnected) => return Err(error!(Internal, "a worker panicked")),
            }
        }
    }
}

fn chunk_size(count: usize, cost: f64) -> usize {
    let chunks = ((2.0 * cost / PARALLEL_COST) as usize).clamp(1, count.max(1));
    count.div_ceil(chunks).max(1)
}

/// A value computed on first need. It never blocks: two threads may both compute it, and a
/// cancelled attempt leaves it empty.
#[derive(Clone, Debug)]
pub(crate) struct Cached<T>(OnceLock<T>);

impl<T> Cached<T> {
    pub fn known(&self) -> Option<&T> {
        self.0.get()
    }

    pub fn get(&self, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        if let Some(value) = self.0.get() {
            return Ok(value);
        }
        let value = compute()?;
        Ok(self.0.get_or_init(|| value))
    }
}

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}
