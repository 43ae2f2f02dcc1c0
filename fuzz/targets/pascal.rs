//! The Pascal dialects, the guess among all dialects, and the translation to C.

#![no_main]

mod compiling;

use interpreter::{Dialect, to_c};

libfuzzer_sys::fuzz_target!(|text: &str| {
    compiling::check(text, None);
    compiling::check(text, Some(Dialect::PascalFc));
    if compiling::check(text, Some(Dialect::Pascal)) {
        to_c(text).ok();
    }
});
