//! Contexts and tokens.

use std::ffi::c_char;
use std::time::Duration;

use super::glue::{acn_context, free, guard_mut, handle, is_own, offer, shield};
use super::status::acn_status;
use crate::error::ensure;
use crate::{Context, Token};

/// Lets any thread cancel the calls of a context, and watch their progress.
pub struct acn_token(Token);

/// A new context: one thread for each core, no time limit, no token, and a memory budget of 4 GiB.
#[unsafe(no_mangle)]
pub extern "C" fn acn_context_new() -> *mut acn_context {
    handle(acn_context { inner: Context::new(), message: None })
}

/// Frees a context and joins its threads. Handles that were made with it stay valid. After a
/// timeout or a cancellation this may wait for one arithmetic operation to end. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_free(context: *mut acn_context) {
    if is_own(context) {
        unsafe { free(context) }
    }
}

/// Why the last call with this context failed, in UTF-8; "" if it succeeded. Never NULL. The
/// string belongs to the context, and lasts until its next call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_message(context: *const acn_context) -> *const c_char {
    match context.is_null() {
        true => c"the context is NULL",
        false if !is_own(context) => c"ACN_NO_CONTEXT keeps no message",
        false => unsafe { &*context }.message.as_deref().unwrap_or_default(),
    }
    .as_ptr()
}

/// Sets how many threads may compute at once; 0 means one for each core. They start on first need.
/// Results are the same for every count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_set_threads(context: *mut acn_context, count: usize) -> acn_status {
    unsafe { configure(context, |context| context.set_threads(count)) }
}

/// Sets the seconds that each call may take; 0 or infinity means no limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_set_time_limit(context: *mut acn_context, seconds: f64) -> acn_status {
    let set = |context: &mut Context| {
        ensure!(seconds >= 0.0, InvalidArgument, "the time limit is {seconds}, not a number of seconds");
        context.set_time_limit(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0));
        Ok(())
    };
    unsafe { guard_mut(context, set) }
}

/// Sets the bytes that one step may take by its own estimate. A larger step gives ACN_LIMIT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_set_memory_budget(
    context: *mut acn_context,
    bytes: usize,
) -> acn_status {
    unsafe { configure(context, |context| context.set_memory_budget(bytes)) }
}

/// Makes the context obey a token, or none if `token` is NULL. The context keeps its own
/// reference, so the two may be freed in any order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_set_token(
    context: *mut acn_context,
    token: *const acn_token,
) -> acn_status {
    unsafe { configure(context, |context| context.set_token(token.as_ref().map(|token| token.0.clone()))) }
}

/// With 0, exact algebra decides what the floating-point filters would. That is far slower, and
/// serves only to check one against the other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_context_set_filters(context: *mut acn_context, enabled: i32) -> acn_status {
    unsafe { configure(context, |context| context.set_filters(enabled != 0)) }
}

unsafe fn configure(context: *mut acn_context, change: impl FnOnce(&mut Context)) -> acn_status {
    unsafe {
        guard_mut(context, |context| {
            change(context);
            Ok(())
        })
    }
}

/// A new token, not cancelled.
#[unsafe(no_mangle)]
pub extern "C" fn acn_token_new() -> *mut acn_token {
    handle(acn_token(Token::new()))
}

/// Frees a token. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_token_free(token: *mut acn_token) {
    unsafe { free(token) }
}

/// Makes running and later computations give ACN_CANCELLED, until acn_token_reset. Any thread may
/// call it, and so may a signal handler. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_token_cancel(token: *const acn_token) {
    if let Some(token) = unsafe { token.as_ref() } {
        token.0.cancel();
    }
}

/// Takes a cancellation back. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_token_reset(token: *const acn_token) {
    if let Some(token) = unsafe { token.as_ref() } {
        token.0.reset();
    }
}

/// A few words on the step that a call has reached, as a static string; "" for NULL. `done`, unless
/// NULL, gets the finished part of that step, from 0 to 1. Any thread may call it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_token_progress(token: *const acn_token, done: *mut f64) -> *const c_char {
    let Some(Ok((stage, share))) = unsafe { token.as_ref() }.map(|token| shield(|| Ok(token.0.progress())))
    else {
        return c"".as_ptr();
    };
    unsafe { offer(done, || share) };
    stage.c_description().as_ptr()
}
