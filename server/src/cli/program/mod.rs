//! The commands that take a program.

mod check;
mod compile;
mod file;
mod outcomes;
mod run;
mod search;
mod show;

use super::{BAD_INPUT, words};
use interpreter::{Message, message};
use std::io::{self, ErrorKind};
use std::process::ExitCode;

/// Exit statuses, beside 0 and [`BAD_INPUT`].
const WRONG: u8 = 1;
const OUT_OF_BUDGET: u8 = 3;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List a program's P-code beside its source lines
    Compile(compile::Arguments),
    /// Run a program under a random schedule, or replay a counterexample
    Run(run::Arguments),
    /// Explore every interleaving, and show the shortest that goes wrong
    Check(check::Arguments),
    /// List every output that a finished run can print
    Outcomes(outcomes::Arguments),
}

/// Why a command could not do its job.
enum Problem {
    Said(Message),
    /// It is already on standard error.
    Shown,
    Output(io::Error),
}

impl From<Message> for Problem {
    fn from(message: Message) -> Self {
        Self::Said(message)
    }
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

pub fn execute(command: Command) -> ExitCode {
    let result = match command {
        Command::Compile(arguments) => compile::execute(arguments),
        Command::Run(arguments) => run::execute(arguments),
        Command::Check(arguments) => check::execute(arguments),
        Command::Outcomes(arguments) => outcomes::execute(arguments),
    };
    ExitCode::from(result.unwrap_or_else(|problem| {
        match problem {
            Problem::Said(message) => show::complain(&message),
            Problem::Output(error) => {
                show::complain(&message!("cannot-write", reason = error.to_string()))
            }
            Problem::Shown => {}
        }
        BAD_INPUT
    }))
}

/// A reader who has seen enough, such as `head`, changes no verdict.
fn print(text: &str) -> io::Result<()> {
    match io::Write::write_all(&mut anstream::stdout().lock(), text.as_bytes()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}
