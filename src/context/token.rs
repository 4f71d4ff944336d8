//! The channel between a running call and other threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// The step that a call has reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Reading and preparing the curve.
    Preparing,
    /// Eliminating a variable from a polynomial system.
    Eliminating,
    /// Isolating real roots.
    Isolating,
    /// Intersecting spans and members.
    Intersecting,
    /// Assembling the result.
    Assembling,
    /// Integrating a volume or an area.
    Measuring,
}

impl Stage {
    pub(super) const ALL: [Self; 6] = [
        Self::Preparing,
        Self::Eliminating,
        Self::Isolating,
        Self::Intersecting,
        Self::Assembling,
        Self::Measuring,
    ];

    /// A few words for a progress line.
    pub fn description(self) -> &'static str {
        self.c_description().to_str().unwrap_or_default()
    }

    pub(crate) fn c_description(self) -> &'static std::ffi::CStr {
        match self {
            Self::Preparing => c"preparing the curve",
            Self::Eliminating => c"eliminating a variable",
            Self::Isolating => c"isolating roots",
            Self::Intersecting => c"intersecting spans",
            Self::Assembling => c"assembling the result",
            Self::Measuring => c"measuring the result",
        }
    }
}

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    /// The stage in the high half, thousandths of it in the low half.
    progress: AtomicU32,
}

/// Lets any thread cancel the calls of a [`Context`](crate::Context), and watch their progress.
/// Clones are the same token.
#[derive(Clone, Debug, Default)]
pub struct Token(Arc<Shared>);

impl Token {
    /// A token that is not cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the running call, and refuses further ones until [`reset`](Self::reset). It only
    /// stores a flag, so a signal handler may call it.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// Takes a cancellation back.
    pub fn reset(&self) {
        self.0.cancelled.store(false, Relaxed);
    }

    /// Whether the token is cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// The step that was last reported, and the part of it that is done, from 0 to 1. Steps repeat.
    pub fn progress(&self) -> (Stage, f64) {
        let word = self.0.progress.load(Relaxed);
        (Stage::ALL[(word >> 16) as usize], f64::from(word & 0xffff) / 1000.0)
    }

    pub(super) fn report(&self, stage: Stage, done: usize, total: usize) {
        let thousandths = (done * 1000 / total.max(1)).min(1000) as u32;
        self.0.progress.store((stage as u32) << 16 | thousandths, Relaxed);
    }
}
