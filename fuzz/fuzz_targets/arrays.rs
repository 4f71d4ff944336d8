//! The array arguments of the C API.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| acnode_fuzz::arrays::construct_and_ask(bytes));
