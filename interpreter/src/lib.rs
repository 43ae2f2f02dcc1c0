//! Source text to verdict: the compiler, the P-code machine and the checker.

mod checker;
mod diagnostic;
pub mod limits;
mod message;
mod options;
mod run;
mod source;

pub use checker::*;
pub use diagnostic::{Diagnostic, Label, Severity};
pub use message::{Argument, Message};
pub use options::*;
pub use run::*;
pub use source::{Source, Span};
