//! `cobegin completions`.

use clap_complete::Shell;
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Arguments {
    shell: Shell,
}

pub fn execute(Arguments { shell }: Arguments) -> ExitCode {
    // The generator panics on a closed pipe, so it writes to memory first.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut super::definition(), "cobegin", &mut script);
    std::io::stdout().write_all(&script).map_or(super::BAD_INPUT.into(), |()| ExitCode::SUCCESS)
}
