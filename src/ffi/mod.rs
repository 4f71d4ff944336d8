//! The C API. It converts arguments and nothing else; `include/acnode.h` is generated from it.
//!
//! C's arguments go in, and handles and statuses come out. Read `base`, `curves`, `graphs`, `hulls`, `regions` and
//! `drawings`.
//!
//! Every function trusts its caller only in that a pointer is NULL or what the header says it is.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

mod base;
mod curves;
mod drawings;
mod graphs;
mod hulls;
mod regions;
