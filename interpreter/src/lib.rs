//! Source text to verdict: the compiler, the P-code machine and the checker.

mod message;

pub use message::{Argument, Message};
