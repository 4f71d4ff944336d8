//! Curve files, in any encoding.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| acnode_fuzz::text::read_and_ask(bytes));
