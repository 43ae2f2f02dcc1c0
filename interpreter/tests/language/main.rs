//! The language, tested through source text.

mod baci;
mod c;
mod delays;
mod diagnostics;
mod dialects;
mod examples;
mod faults;
mod includes;
mod limits;
mod manual;
mod mechanisms;
mod processes;
mod robustness;
mod seeds;
mod sequential;
mod support;
mod typing;
mod views;
