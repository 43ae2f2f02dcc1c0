//! The command line: one file per command.

mod backup;
mod grade;
mod lessons;
mod program;
mod serve;
mod service;
mod worker;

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
    #[command(flatten)]
    Program(program::Command),
    /// Grade students' files against an exercise
    Grade(grade::Arguments),
    /// Work on lessons
    #[command(subcommand)]
    Lessons(lessons::Command),
    /// Grade the submissions in a database that servers share
    Worker(service::Settings),
    /// Copy the database to a file, even while it is in use
    Backup(backup::Backup),
    /// Fill the database from a backup
    Restore(backup::Restore),
    /// The child process of `serve` and `worker`
    #[command(hide = true)]
    Grader,
}

pub fn main() -> ExitCode {
    let line = CommandLine::parse();
    match line.command.unwrap_or(Command::Serve(line.serve)) {
        Command::Serve(arguments) => service::run(serve::execute(arguments)),
        Command::Program(command) => program::execute(command),
        Command::Grade(arguments) => grade::execute(arguments),
        Command::Lessons(command) => lessons::execute(command),
        Command::Worker(settings) => service::run(worker::execute(settings)),
        Command::Backup(arguments) => service::run(backup::backup(arguments)),
        Command::Restore(arguments) => service::run(backup::restore(arguments)),
        Command::Grader => ExitCode::from(u8::from(crate::grading::serve_orders().is_err())),
    }
}

/// Parsed when first needed, since a run that goes well says nothing.
fn words() -> &'static words::Words {
    static WORDS: std::sync::OnceLock<words::Words> = std::sync::OnceLock::new();
    WORDS.get_or_init(words::Words::english)
}
