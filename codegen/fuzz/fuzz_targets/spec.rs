//! Any bytes are either refused with a message or turned into Rust that parses.
//!
//! From `codegen/`:
//!
//! ```text
//! mkdir -p fuzz/corpus/spec
//! cargo +nightly fuzz run -s none spec fuzz/corpus/spec specs tests/specs -- -max_total_time=600
//! ```
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| pcf_lcd_codegen::fuzz(bytes));
