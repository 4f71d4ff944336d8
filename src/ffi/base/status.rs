//! Statuses and the version.
#![allow(dead_code, reason = "the version constants are for the header")]

use std::ffi::c_char;

use crate::ErrorCode;

/// The major version of this header. Within one, the API only grows.
pub const ACN_VERSION_MAJOR: u32 = 0;
/// The minor version of this header.
pub const ACN_VERSION_MINOR: u32 = 1;
/// The patch version of this header.
pub const ACN_VERSION_PATCH: u32 = 0;

/// The outcome of a call. The numbers never change.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum acn_status {
    /// Success; only now are the outputs written.
    ACN_OK = 0,
    /// The text is not JSON, or not an expression.
    ACN_PARSE = 1,
    /// The input is well formed, but describes no curve.
    ACN_INVALID_INPUT = 2,
    /// NULL, a bad index, a bad enum, or too little room.
    ACN_INVALID_ARGUMENT = 3,
    /// Past a limit of degree, digits, dimension, nesting or size, or past the memory budget.
    ACN_LIMIT = 4,
    /// The time limit passed.
    ACN_TIMEOUT = 5,
    /// The context's token is cancelled.
    ACN_CANCELLED = 6,
    /// The operation needs a bounded curve.
    ACN_UNBOUNDED = 7,
    /// A map from a square-root curve is not one-to-one almost everywhere.
    ACN_NOT_BIRATIONAL = 8,
    /// An implicit curve splits over the complex numbers.
    ACN_REDUCIBLE = 9,
    /// A curve of positive genus has no rational parametrization.
    ACN_NOT_RATIONAL = 10,
    /// The operation is not offered for this kind of curve.
    ACN_UNSUPPORTED = 11,
    /// Doubles cannot keep two features apart.
    ACN_PRECISION = 12,
    /// The answer could not be proved.
    ACN_UNCERTIFIED = 13,
    /// A bug in the library, which it caught.
    ACN_INTERNAL = 14,
}

impl From<ErrorCode> for acn_status {
    fn from(code: ErrorCode) -> Self {
        match code {
            ErrorCode::Parse => Self::ACN_PARSE,
            ErrorCode::InvalidInput => Self::ACN_INVALID_INPUT,
            ErrorCode::InvalidArgument => Self::ACN_INVALID_ARGUMENT,
            ErrorCode::Limit => Self::ACN_LIMIT,
            ErrorCode::Timeout => Self::ACN_TIMEOUT,
            ErrorCode::Cancelled => Self::ACN_CANCELLED,
            ErrorCode::Unbounded => Self::ACN_UNBOUNDED,
            ErrorCode::NotBirational => Self::ACN_NOT_BIRATIONAL,
            ErrorCode::Reducible => Self::ACN_REDUCIBLE,
            ErrorCode::NotRational => Self::ACN_NOT_RATIONAL,
            ErrorCode::Unsupported => Self::ACN_UNSUPPORTED,
            ErrorCode::Precision => Self::ACN_PRECISION,
            ErrorCode::Uncertified => Self::ACN_UNCERTIFIED,
            ErrorCode::Internal => Self::ACN_INTERNAL,
        }
    }
}

/// The name of a status as JSON has it, such as "invalid_input"; "unknown" for any other number.
/// The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn acn_status_name(status: i32) -> *const c_char {
    let names = [
        c"ok",
        c"parse",
        c"invalid_input",
        c"invalid_argument",
        c"limit",
        c"timeout",
        c"cancelled",
        c"unbounded",
        c"not_birational",
        c"reducible",
        c"not_rational",
        c"unsupported",
        c"precision",
        c"uncertified",
        c"internal",
    ];
    names.get(status as usize).unwrap_or(&c"unknown").as_ptr()
}

/// The version of the library that is loaded, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn acn_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
