//! `cobegin outcomes`.

use super::file::{Loaded, ProgramFile};
use super::search::Effort;
use super::show::lines;
use super::{OUT_OF_BUDGET, Problem, print};
use interpreter::{Options, Outcomes, Scope, message, outcomes};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    file: ProgramFile,
    /// Print JSON, with a schedule for each output
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    effort: Effort,
}

pub fn execute(arguments: Arguments) -> Result<u8, Problem> {
    let loaded = arguments.file.load(Options::default())?;
    let found = arguments.effort.spend(&loaded, Scope::default(), outcomes)?;
    print(&match arguments.json {
        true => serde_json::to_string(&found).map_err(std::io::Error::from)? + "\n",
        false => in_words(&loaded, &found),
    })?;
    Ok(if found.complete { 0 } else { OUT_OF_BUDGET })
}

fn in_words(loaded: &Loaded, found: &Outcomes) -> String {
    let count = found.outputs.len();
    let heading = if found.complete {
        message!("outputs-all", count = count)
    } else {
        message!("outputs-some", count = count)
    };
    let mut text = lines(&[heading]);
    text.extend(found.outputs.iter().map(|output| format!("  {output:?}\n")));
    let besides = [
        found.can_deadlock.then(|| message!("outputs-can-deadlock")),
        found.can_fail.then(|| message!("outputs-can-fail")),
        found.can_run_forever.then(|| message!("outputs-can-run-forever")),
    ];
    text += &lines(&besides.into_iter().flatten().collect::<Vec<_>>());
    text.extend(
        found
            .shortfall
            .iter()
            .map(|shortfall| format!("\n{}", loaded.sheet().shortfall(shortfall))),
    );
    text
}
