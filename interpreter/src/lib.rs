//! Source text to verdict: the compiler, the P-code machine and the checker.
//!
//! This crate does no I/O, and builds unchanged for the host and for WebAssembly.

#![deny(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    clippy::print_stdout,
    clippy::print_stderr
)]

mod checker;
mod compile;
mod diagnostic;
mod dialect;
mod generate;
mod include;
pub mod limits;
mod machine;
mod message;
mod options;
mod pcode;
mod resolve;
mod run;
mod source;
mod syntax;
mod translate;

pub use checker::*;
pub use compile::{Compilation, compile, compile_in, syntax_tree};
pub use diagnostic::{Diagnostic, Label, Severity};
pub use include::included_names;
pub use machine::{FailureKind, ProcessId};
pub use message::{Argument, Message};
pub use options::*;
pub use pcode::{ListedInstruction, Program};
pub use resolve::{
    Declared, DeclaredKind, Outline, Reference, Use, builtin_names, c_builtin_names, c_meaning,
};
pub use run::*;
pub use source::{Folder, Location, Source, Span, shortened};
pub use syntax::c::looks_like_c;
pub use syntax::{C_KEYWORDS, KEYWORDS};
pub use translate::to_c;
