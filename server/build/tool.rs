//! Running other programs from inside a build script.

use crate::Result;
use std::ffi::OsStr;
use std::process::Command;
use std::{env, io};

/// A command that inherits none of the outer build's settings, which are meant for the host.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(belongs_to_outer_build) {
            command.env_remove(name);
        }
    }
    command
}

fn belongs_to_outer_build(name: &str) -> bool {
    const KEPT: &[&str] = &["CARGO_HOME", "CARGO_REGISTR", "CARGO_NET_", "CARGO_HTTP_"];
    const DROPPED: &[&str] = &["CARGO", "RUSTC", "RUSTFLAGS", "LD_LIBRARY_PATH"];
    let begins = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
    begins(DROPPED) && !begins(KEPT)
}

pub fn run(command: &mut Command) -> Result {
    let program = command.get_program().to_string_lossy().into_owned();
    // Cargo reads this script's standard output as instructions.
    let status = command.stdout(io::stderr()).status();
    match status.map_err(|error| format!("{program} did not start: {error}"))? {
        status if status.success() => Ok(()),
        status => Err(format!("{program} failed ({status}); its messages are above.").into()),
    }
}

/// What the command prints, if it exists and succeeds.
pub fn answer(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
