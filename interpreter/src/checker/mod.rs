//! Every run of a program.

mod report;

pub use report::*;
