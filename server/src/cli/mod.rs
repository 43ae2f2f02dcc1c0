//! The command line: one file per command.

mod grade;
mod lessons;
mod serve;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// The exit status for wrong usage, a compile error or a passed limit.
const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(version, about, args_conflicts_with_subcommands = true)]
struct CommandLine {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    serve: serve::Arguments,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the playground and the lessons (the default)
    Serve(serve::Arguments),
    /// Grade students' files against an exercise
    Grade(grade::Arguments),
    /// Work on lessons
    #[command(subcommand)]
    Lessons(lessons::Command),
}

pub fn main() -> ExitCode {
    let line = CommandLine::parse();
    match line.command.unwrap_or(Command::Serve(line.serve)) {
        Command::Serve(arguments) => serve::execute(arguments),
        Command::Grade(arguments) => grade::execute(arguments),
        Command::Lessons(command) => lessons::execute(command),
    }
}
