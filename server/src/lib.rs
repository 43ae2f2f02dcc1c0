//! The `cobegin` binary: its command line and its web server.

pub mod cli;
pub mod course;
pub mod grading;
pub mod http;
pub mod metrics;
pub mod store;
