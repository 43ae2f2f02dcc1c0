//! `cobegin run`.

use super::file::{ProgramFile, cannot_read, read};
use super::search::read_input;
use super::show::{complain, lines, say, to_stderr};
use super::{BAD_INPUT, OUT_OF_BUDGET, Problem, WRONG};
use interpreter::{
    Ending, FailureKind, Options, REPORT_VERSION, Report, Run, Scheduler, message, replay,
};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};

/// Output is written at least this often, in instructions.
const STEPS_PER_WRITE: u64 = 1 << 18;
const REPORT_BYTES: usize = 256 << 20;
const LINE_BYTES: u64 = 1 << 20;
/// A seed that is picked is short enough to type.
const PICKED_SEEDS: u64 = 1_000_000;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    file: ProgramFile,
    /// The same seed gives the same run [default: a new one, named on standard error]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Stop after this many P-code instructions
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Play the counterexample in a report from `check --json`
    #[arg(long, value_name = "REPORT.json", conflicts_with_all = ["seed", "max_steps"])]
    replay: Option<PathBuf>,
}

pub fn execute(arguments: Arguments) -> Result<u8, Problem> {
    let result = match &arguments.replay {
        Some(report) => replay_report(&arguments.file, report),
        None => run_at_random(&arguments),
    };
    match result {
        Err(Problem::Output(error)) if error.kind() == ErrorKind::BrokenPipe => Ok(0),
        result => result,
    }
}

fn run_at_random(arguments: &Arguments) -> Result<u8, Problem> {
    let loaded = arguments.file.load(Options::default())?;
    let seed = arguments.seed.unwrap_or_else(|| {
        let seed = RandomState::new().hash_one(()) % PICKED_SEEDS;
        to_stderr(&lines(&[message!("picked-seed", seed = seed.to_string())]));
        seed
    });
    let (mut run, mut scheduler) = (Run::new(loaded.program.clone()), Scheduler::new(seed));
    let keyboard = loaded.program.polls_input().then(|| listen(&mut run)).transpose()?.flatten();
    let limit = arguments.max_steps.unwrap_or(u64::MAX);
    while run.ending().is_none() && run.steps() < limit {
        let steps = (limit - run.steps()).min(STEPS_PER_WRITE);
        let needs_input = scheduler.advance(&mut run, steps, None).is_err();
        write_output(&mut run)?;
        match &keyboard {
            Some(lines) if needs_input => match lines.recv() {
                Ok(line) => run.provide_input(&line),
                Err(_) => run.close_input(),
            },
            Some(lines) => lines.try_iter().for_each(|line| run.provide_input(&line)),
            None if needs_input => read_line(&mut run)?,
            None => {}
        }
    }
    Ok(match run.ending() {
        Some(Ending::Finished) => 0,
        Some(Ending::Deadlock) => {
            complain(&message!("run-deadlock"));
            to_stderr(&lines(&run.deadlock_explanation()));
            WRONG
        }
        Some(Ending::Failed(failure)) => {
            to_stderr(&loaded.sheet().failure(failure));
            if matches!(failure.kind, FailureKind::BadInput | FailureKind::OverLimit) {
                BAD_INPUT
            } else {
                WRONG
            }
        }
        None => {
            to_stderr(&lines(&[message!("run-out-of-steps", steps = limit)]));
            OUT_OF_BUDGET
        }
    })
}

fn write_output(run: &mut Run) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(run.take_output().as_bytes())?;
    stdout.flush()
}

/// For a program that does not wait for its input: the lines of a terminal, as they are typed. Any
/// other input is given at once, so that a seed still settles the run.
fn listen(run: &mut Run) -> Result<Option<Receiver<String>>, Problem> {
    if !io::stdin().is_terminal() {
        run.provide_input(&read_input()?);
        run.close_input();
        return Ok(None);
    }
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line + "\n"))
    });
    Ok(Some(lines))
}

fn read_line(run: &mut Run) -> Result<(), Problem> {
    let mut line = Vec::new();
    match io::stdin().lock().take(LINE_BYTES).read_until(b'\n', &mut line) {
        Ok(0) => run.close_input(),
        Ok(_) => run.provide_input(String::from_utf8_lossy(&line).trim_start_matches('\u{feff}')),
        Err(error) => return Err(cannot_read(&say(&message!("standard-input")), &error).into()),
    }
    Ok(())
}

fn replay_report(file: &ProgramFile, path: &Path) -> Result<u8, Problem> {
    let (name, report) = (path.display().to_string(), read_report(path)?);
    let finding = report.findings.iter().find(|finding| finding.counterexample.is_some());
    let finding = finding
        .ok_or_else(|| message!("replay-nothing", name = &name, verdict = report.verdict.name()))?;
    let loaded = file.load(report.settings.into())?;
    let mut run =
        Run::with_input(loaded.program.clone(), report.input.as_deref().unwrap_or_default());
    if !replay(&mut run, finding) {
        return Err(message!("replay-does-not-fit", name = name).into());
    }
    write_output(&mut run)?;
    to_stderr(&loaded.sheet().finding(finding));
    Ok(WRONG)
}

fn read_report(path: &Path) -> Result<Report, Problem> {
    let (name, bytes) = (path.display().to_string(), read(path, REPORT_BYTES)?);
    // PowerShell's `>` writes UTF-16, or UTF-8 with a byte-order mark.
    let text = files::decode(&bytes, None)?.text;
    let not_a_report = |error: serde_json::Error| {
        message!("replay-not-a-report", name = &name, reason = error.to_string())
    };
    let json: serde_json::Value = serde_json::from_str(&text).map_err(not_a_report)?;
    if json["version"].as_u64().is_some_and(|version| version > REPORT_VERSION.into()) {
        return Err(message!("replay-too-new", name = &name).into());
    }
    Ok(serde_json::from_value(json).map_err(not_a_report)?)
}
