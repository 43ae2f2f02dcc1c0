//! The `cobegin` binary: its command line and its web server.

pub mod cli;
pub mod http;
