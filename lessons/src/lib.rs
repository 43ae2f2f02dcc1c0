//! What a lesson is, and how answers to its exercises are graded.
//!
//! This crate does no I/O. The browser uses it to check visible goals; reading and verifying
//! lessons is behind the `authoring` feature.

#![deny(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    clippy::print_stdout,
    clippy::print_stderr
)]

#[cfg(feature = "authoring")]
mod abridge;
#[cfg(feature = "authoring")]
pub mod authoring;
mod breaking;
mod grade;
pub mod limits;
mod predict;
mod program;
mod write;

pub use breaking::{BreakTask, Target};
pub use grade::*;
pub use predict::{PredictTask, Prediction};
pub use program::{GivenProgram, as_written};
pub use write::*;
