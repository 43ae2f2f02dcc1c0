//! The `cobegin` binary: its command line and its web server.

pub mod accounts;
pub mod classroom;
pub mod cli;
pub mod course;
pub mod errands;
pub mod grading;
pub mod http;
pub mod library;
pub mod marks;
pub mod metrics;
pub mod publishing;
pub mod store;
pub mod threads;
