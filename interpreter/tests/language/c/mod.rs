//! The C front end.

mod arrays;
mod concurrent;
mod diagnostics;
mod leniency;
mod manual;
mod robustness;
mod sequential;
mod translation;

use crate::support::{annotated, prints};
use cobegin_interpreter::*;
use std::ops::ControlFlow;

fn in_c(text: &str) -> Compilation {
    compile(text, Options { dialect: Some(Dialect::C), ..Options::default() })
}

/// What these statements of `main` print, after these declarations.
#[track_caller]
fn main_prints(declarations: &str, statements: &str, expected: &str) {
    prints(&format!("{declarations}\nint main() {{ {statements} }}"), expected);
}

#[track_caller]
fn verdict(text: &str) -> &'static str {
    let Compilation { program, diagnostics, .. } = compile(text, Options::default());
    let program = program.unwrap_or_else(|| panic!("\n{}", annotated(text, &diagnostics)));
    let report = check(&program, &CheckOptions::default(), &mut |_| ControlFlow::Continue(()));
    report.unwrap().verdict.name()
}
