//! The command line: one file per command.

mod backup;
mod completions;
mod examples;
mod export;
mod grade;
mod language;
mod lessons;
mod open_files;
mod program;
mod publish;
mod serve;
mod service;
mod users;
mod web;
mod worker;

pub use language::words;

use crate::grading;
use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};
use std::process::ExitCode;

/// The exit status for wrong usage, a compile error or a passed limit.
const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(version, about)]
struct CommandLine {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    serve: serve::Arguments,
    #[command(flatten)]
    language: language::Choice,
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
    /// List accounts, or reset a password
    #[command(subcommand)]
    Users(users::Command),
    /// Write the playground and the lessons as a site for any file host
    Export(export::Arguments),
    /// Grade the submissions in a database that servers share
    Worker(service::Settings),
    /// Copy the database to a file, even while it is in use
    Backup(backup::Backup),
    /// Fill the database from a backup
    Restore(backup::Restore),
    /// A child process of `serve` and `worker`
    #[command(hide = true)]
    Grader,
    /// A child process of `serve`
    #[command(hide = true)]
    Verifier,
    /// Print a script that completes these commands in your shell
    Completions(completions::Arguments),
}

fn refuse(problem: interpreter::Message) -> ExitCode {
    anstream::eprintln!("{}", words().say(&problem));
    ExitCode::from(BAD_INPUT)
}

fn definition() -> clap::Command {
    examples::explain(CommandLine::command())
}

/// `--lang` may come before a command, but the options of the default command may not.
fn parse() -> Result<CommandLine, clap::Error> {
    let matches = definition().try_get_matches()?;
    let serve = serve::Arguments::augment_args(clap::Command::default());
    let is_given = |option: &&clap::Arg| {
        matches.value_source(option.get_id().as_str()) == Some(ValueSource::CommandLine)
    };
    let misplaced = serve.get_arguments().find(is_given).and_then(clap::Arg::get_long);
    if let Some((option, command)) = misplaced.zip(matches.subcommand_name()) {
        let complaint = format!("'--{option}' cannot come before '{command}'");
        return Err(definition().error(ErrorKind::ArgumentConflict, complaint));
    }
    CommandLine::from_arg_matches(&matches)
}

pub fn main() -> ExitCode {
    let line = parse().unwrap_or_else(|error| error.exit());
    language::choose(line.language);
    match line.command.unwrap_or(Command::Serve(line.serve)) {
        Command::Serve(arguments) => service::run(serve::execute(arguments)),
        Command::Program(command) => program::execute(command),
        Command::Grade(arguments) => grade::execute(arguments),
        Command::Lessons(command) => lessons::execute(command),
        Command::Users(command) => service::run(users::execute(command)),
        Command::Export(arguments) => service::run(export::execute(arguments)),
        Command::Worker(settings) => service::run(worker::execute(settings)),
        Command::Backup(arguments) => service::run(backup::backup(arguments)),
        Command::Restore(arguments) => service::run(backup::restore(arguments)),
        Command::Grader => ExitCode::from(u8::from(grading::serve_orders().is_err())),
        Command::Verifier => ExitCode::from(u8::from(grading::serve_verification().is_err())),
        Command::Completions(arguments) => completions::execute(arguments),
    }
}
