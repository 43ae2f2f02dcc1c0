//! The C front end.

#![no_main]

mod compiling;

libfuzzer_sys::fuzz_target!(|text: &str| {
    compiling::check(text, Some(interpreter::Dialect::C));
});
