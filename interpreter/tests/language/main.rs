//! The language, tested through source text.

mod manual;
mod support;
