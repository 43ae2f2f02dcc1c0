//! The language, tested through source text.

mod diagnostics;
mod examples;
mod faults;
mod manual;
mod robustness;
mod seeds;
mod sequential;
mod support;
mod views;
