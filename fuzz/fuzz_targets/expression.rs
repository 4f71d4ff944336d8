//! Curves as people type them.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| acnode_fuzz::text::read_and_ask(text.as_bytes()));
