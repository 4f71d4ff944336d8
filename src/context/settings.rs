//! The caller's settings.

use std::time::Duration;

use super::threads::Threads;
use super::token::Token;
use crate::limits::DEFAULT_MEMORY_BYTES;

/// More threads than this are taken as this many.
const MAX_THREADS: usize = 1024;

/// The settings and the threads behind every call. Threads may share one context.
///
/// Results never depend on it, except that a call may fail with a timeout, a cancellation or the
/// memory budget. Dropping it joins every thread that it started.
pub struct Context {
    pub(super) thread_count: usize,
    pub(super) time_limit: Option<Duration>,
    pub(super) memory_budget: usize,
    pub(super) token: Option<Token>,
    pub(super) filters: bool,
    pub(super) threads: Threads,
}

impl Context {
    /// One thread for each core, no time limit, no token, and the default memory budget.
    pub fn new() -> Self {
        Self {
            thread_count: 0,
            time_limit: None,
            memory_budget: DEFAULT_MEMORY_BYTES,
            token: None,
            filters: true,
            threads: Threads::default(),
        }
    }

    /// How many threads may compute at once; 0 means one for each core. They start on first need.
    pub fn set_threads(&mut self, count: usize) {
        self.threads.stop_pool();
        self.thread_count = count.min(MAX_THREADS);
    }

    /// The time that each call may take.
    pub fn set_time_limit(&mut self, limit: Option<Duration>) {
        self.time_limit = limit;
    }

    /// The bytes that one call may take, by its own estimates.
    pub fn set_memory_budget(&mut self, bytes: usize) {
        self.memory_budget = bytes;
    }

    /// The token through which other threads cancel calls and watch their progress.
    pub fn set_token(&mut self, token: Option<Token>) {
        self.token = token;
    }

    /// With `false`, exact algebra decides what the floating-point filters would. The answers are
    /// the same and come far more slowly, so this serves only to check one tier against the other.
    pub fn set_filters(&mut self, enabled: bool) {
        self.filters = enabled;
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new()
    }
}

impl std::fmt::Debug for Context {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Context")
            .field("threads", &self.thread_count)
            .field("time_limit", &self.time_limit)
            .field("memory_budget", &self.memory_budget)
            .finish_non_exhaustive()
    }
}
