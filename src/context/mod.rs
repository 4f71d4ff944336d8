//! What a caller controls about a computation: threads, time, memory and cancelling.
//!
//! A `Context` goes in, and each public call gets a `Work` from it. Read `settings`, `token`, `threads`,
//! `memory` and `work`; `bulk` frees large values off the caller's thread.

mod bulk;
mod memory;
mod settings;
mod threads;
mod token;
mod work;

pub(crate) use bulk::Bulk;
pub use settings::Context;
pub use token::{Stage, Token};
pub(crate) use work::{Cached, Work};
