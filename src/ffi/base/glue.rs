//! The guard around every call, and the checks on pointers.
//!
//! # Safety
//!
//! The functions here check what can be checked: NULL, and the alignment and length of input arrays. The rest
//! is what `acnode.h` asks of the C caller, and every `unsafe fn` of the C API passes it on:
//!
//! - A handle is NULL, or came from [`handle`] with that type and has not been freed.
//! - A context is used by one thread at a time.
//! - An input array has the stated length, a string ends in NUL, and neither changes during the call.
//! - An output is aligned, has the stated room, and overlaps no input.
//!
//! A reference made from a pointer has any lifetime that is asked for, and must not outlive the call.

use std::ffi::{CStr, CString, c_char};
use std::panic::{AssertUnwindSafe, PanicHookInfo, catch_unwind};
use std::ptr::NonNull;
use std::sync::{Once, OnceLock};

use rug::Rational;

use super::status::acn_status;
use crate::arith::machine::{host, unload};
use crate::error::{ensure, error};
use crate::{Context, Error, Result};

/// The longest array of exact numbers that any call takes: the coefficients of a rational curve.
const MAX_EXACT_COUNT: usize = crate::limits::MAX_DIMENSION * (crate::limits::MAX_DEGREE + 1);

/// A static, so that the new hook captures nothing and unloading the library leaks nothing.
static PREVIOUS_HOOK: OnceLock<Hook> = OnceLock::new();

type Hook = Box<dyn Fn(&PanicHookInfo) + Send + Sync>;

/// The settings, the worker threads and the last message of a series of calls. One thread may use
/// it at a time.
pub struct acn_context {
    pub(crate) inner: Context,
    pub(crate) message: Option<CString>,
}

/// Runs `body` in the default floating-point mode, and turns a panic into an error unprinted.
#[inline(never)]
pub fn shield<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    // Rust prints a panic before it can be caught. In a C host the hook belongs to this library's
    // own copy of the runtime; panics from outside a call go on to the hook that was there.
    static HOOK: Once = Once::new();
    if !std::thread::panicking() {
        HOOK.call_once(|| {
            unload::clean_up_at_unload();
            let _ = PREVIOUS_HOOK.set(std::panic::take_hook());
            std::panic::set_hook(Box::new(|info| {
                if let Some(previous) = PREVIOUS_HOOK.get().filter(|_| !host::is_quiet()) {
                    previous(info);
                }
            }));
        });
    }
    let _mode = host::FloatMode::enter();
    let was_quiet = host::set_quiet(true);
    let result = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| Err(Error::from_panic(&*panic)));
    host::set_quiet(was_quiet);
    result
}

/// The address that the header calls `ACN_NO_CONTEXT`.
const NO_CONTEXT: usize = 1;

/// `None` for NULL and for `ACN_NO_CONTEXT`.
pub unsafe fn own_context<'a>(context: *mut acn_context) -> Option<&'a mut acn_context> {
    // SAFETY: any other address is a live context, which no other thread uses.
    is_own(context).then(|| unsafe { &mut *context })
}

pub fn is_own(context: *const acn_context) -> bool {
    context.addr() > NO_CONTEXT
}

/// Runs a call that may change the context's settings, and leaves its message there.
pub unsafe fn guard_mut(
    context: *mut acn_context,
    body: impl FnOnce(&mut Context) -> Result<()>,
) -> acn_status {
    // SAFETY: the contract is the same.
    let Some(context) = (unsafe { own_context(context) }) else { return acn_status::ACN_INVALID_ARGUMENT };
    host::own_caches();
    match shield(|| body(&mut context.inner)) {
        Ok(()) => {
            context.message = None;
            acn_status::ACN_OK
        }
        Err(error) => {
            context.message = Some(c_string(error.message()));
            error.code().into()
        }
    }
}

pub unsafe fn guard(context: *mut acn_context, body: impl FnOnce(&Context) -> Result<()>) -> acn_status {
    let mut temporary =
        (context.addr() == NO_CONTEXT).then(|| acn_context { inner: Context::new(), message: None });
    let context = temporary.as_mut().map_or(context, std::ptr::from_mut);
    // SAFETY: the contract is the same.
    unsafe { guard_mut(context, |context| body(context)) }
}

/// Runs a call whose one output is a new handle.
pub unsafe fn create<T>(
    context: *mut acn_context,
    out: *mut *mut T,
    body: impl FnOnce(&Context) -> Result<T>,
) -> acn_status {
    // SAFETY: the contract is the same.
    unsafe { produce(context, out, |context| body(context).map(handle)) }
}

/// Runs a call whose one output is a new string.
pub unsafe fn create_string(
    context: *mut acn_context,
    out: *mut *mut c_char,
    body: impl FnOnce(&Context) -> Result<String>,
) -> acn_status {
    // SAFETY: the contract is the same.
    unsafe { produce(context, out, |context| Ok(c_string(body(context)?).into_raw())) }
}

/// Runs a call with one output, which must not be NULL.
pub unsafe fn produce<T>(
    context: *mut acn_context,
    out: *mut T,
    body: impl FnOnce(&Context) -> Result<T>,
) -> acn_status {
    // SAFETY: `out` is written only if it is not NULL, and `write` drops nothing that was there.
    unsafe {
        guard(context, |context| {
            let out = required(out, "the output")?;
            out.write(body(context)?);
            Ok(())
        })
    }
}

pub fn handle<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

pub unsafe fn free<T>(pointer: *mut T) {
    if !pointer.is_null() {
        let _ = shield(|| {
            // SAFETY: it is the box that `handle` gave away, and the caller returns it once.
            drop(unsafe { Box::from_raw(pointer) });
            Ok(())
        });
    }
}

pub fn c_string(text: impl Into<String>) -> CString {
    let text: String = text.into();
    CString::new(if text.contains('\0') { text.replace('\0', " ") } else { text }).unwrap_or_default()
}

pub fn required<T>(pointer: *mut T, name: &str) -> Result<NonNull<T>> {
    NonNull::new(pointer).ok_or_else(|| error!(InvalidArgument, "{name} is NULL"))
}

pub unsafe fn borrow<'a, T>(pointer: *const T, name: &str) -> Result<&'a T> {
    // SAFETY: it is not NULL, so it points to a live value, which is only read.
    Ok(unsafe { required(pointer.cast_mut(), name)?.as_ref() })
}

/// Writes an output that the caller may decline with NULL.
pub unsafe fn offer<T>(out: *mut T, value: impl FnOnce() -> T) {
    if !out.is_null() {
        // SAFETY: it is not NULL, so it has room for one value. `write` drops nothing that was there.
        unsafe { out.write(value()) };
    }
}

/// An array that may be NULL only if it is empty.
pub unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    ensure!(
        length <= isize::MAX as usize / size_of::<T>(),
        InvalidArgument,
        "{name} cannot have {length} entries"
    );
    ensure!(pointer.is_aligned(), InvalidArgument, "{name} is not aligned");
    // SAFETY: it is aligned and not NULL, its bytes fit an `isize`, and the caller vouches for the length.
    Ok(unsafe { std::slice::from_raw_parts(required(pointer.cast_mut(), name)?.as_ptr(), length) })
}

/// Fills the start of an output array that has room for `capacity` entries.
pub unsafe fn fill<T>(out: *mut T, capacity: usize, values: impl ExactSizeIterator<Item = T>) -> Result<()> {
    let needed = values.len();
    ensure!(
        needed <= capacity,
        InvalidArgument,
        "the output has room for {capacity} entries, and needs {needed}"
    );
    for (index, value) in values.enumerate() {
        debug_assert!(index < needed);
        // SAFETY: `index` < `needed` ≤ `capacity`, as long as the iterator tells its true length.
        unsafe { required(out, "the output")?.add(index).write(value) };
    }
    Ok(())
}

pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str> {
    // SAFETY: it is not NULL, so it ends in NUL.
    let bytes = unsafe { CStr::from_ptr(required(pointer.cast_mut(), name)?.as_ptr()) };
    bytes.to_str().map_err(|_| error!(Parse, "{name} is not UTF-8"))
}

pub fn exact(value: f64, name: impl std::fmt::Display) -> Result<Rational> {
    Rational::from_f64(value).ok_or_else(|| error!(InvalidInput, "{name} is {value}, not a finite number"))
}

/// The exact values of an array of doubles.
pub unsafe fn exact_doubles(values: *const f64, count: usize, name: &str) -> Result<Vec<Rational>> {
    ensure!(count <= MAX_EXACT_COUNT, Limit, "{name} cannot have {count} entries");
    // SAFETY: the caller vouches for the count, and the values are copied before the return.
    let values = unsafe { array(values, count, name) }?;
    values.iter().enumerate().map(|(i, &value)| exact(value, format_args!("{name}[{i}]"))).collect()
}

/// Converts each string of an array; an error names its index.
pub unsafe fn each_text<T>(
    texts: *const *const c_char,
    count: usize,
    name: &str,
    convert: impl Fn(&str, usize) -> Result<T>,
) -> Result<Vec<T>> {
    let one = |(i, &pointer)| {
        // SAFETY: each entry is NULL or a string, and `convert` cannot keep it.
        let converted = unsafe { text(pointer, "the string") }.and_then(|text| convert(text, i));
        converted.map_err(|error| error.within(format_args!("{name}[{i}]")))
    };
    // SAFETY: the caller vouches for the count.
    unsafe { array(texts, count, name) }?.iter().enumerate().map(one).collect()
}

pub unsafe fn exact_texts(texts: *const *const c_char, count: usize, name: &str) -> Result<Vec<Rational>> {
    ensure!(count <= MAX_EXACT_COUNT, Limit, "{name} cannot have {count} entries");
    // SAFETY: the contract is the same.
    unsafe { each_text(texts, count, name, |text, _| crate::parse_rational(text)) }
}

/// Item number `index`, or an error that says how many there are.
pub fn nth<T>(mut items: impl Iterator<Item = T> + Clone, index: usize, noun: &str) -> Result<T> {
    let all = items.clone();
    items
        .nth(index)
        .ok_or_else(|| error!(InvalidArgument, "there is no {noun} {index}; the count is {}", all.count()))
}

/// Frees a string that the library returned. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_string_free(string: *mut c_char) {
    if !string.is_null() {
        // SAFETY: it came from `create_string`, and the caller has not changed its length.
        drop(unsafe { CString::from_raw(string) });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ffi::base::context::*;

    #[test]
    fn a_panic_becomes_a_status_and_the_context_lives_on() {
        let context = acn_context_new();
        unsafe {
            assert_eq!(guard(context, |_| panic!("on purpose")), acn_status::ACN_INTERNAL);
            assert_eq!(CStr::from_ptr(acn_context_message(context)), c"a bug in acnode: on purpose");
            assert_eq!(guard(context, |_| Ok(())), acn_status::ACN_OK);
            acn_context_free(context);
        }
    }
}
