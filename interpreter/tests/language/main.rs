//! The language, tested through source text.

mod examples;
mod manual;
mod support;
