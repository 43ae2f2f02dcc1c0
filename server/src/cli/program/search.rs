//! What `check` and `outcomes` share: budget, input, progress and Ctrl-C.

use super::file::{Loaded, read_from};
use super::{Problem, show};
use indicatif::{HumanCount, ProgressBar};
use interpreter::{Budget, CheckOptions, Failure, Program, Progress, Scope, message};
use signal_hook::{consts::SIGINT, flag};
use std::io::IsTerminal;
use std::num::{NonZeroU64, NonZeroUsize};
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

const INPUT_BYTES: usize = 16 << 20;
/// A search that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(300);
const KILLED_BY_CTRL_C: i32 = 130;
/// One thread records what the others find, and cannot keep up with more than these.
const MOST_THREADS: usize = 4;

type Explore<T> = fn(
    &Arc<Program>,
    &CheckOptions,
    &mut dyn FnMut(Progress) -> ControlFlow<()>,
) -> Result<T, Box<Failure>>;

#[derive(clap::Args)]
pub struct Effort {
    /// Threads to search with, up to 4; the answer does not depend on it [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Give up after this many states, or a proportionate number of steps or bytes [default: 20000000]
    #[arg(long, value_name = "N")]
    max_states: Option<NonZeroU64>,
}

impl Effort {
    fn threads(&self) -> usize {
        let wanted = self.threads.or_else(|| std::thread::available_parallelism().ok());
        wanted.map_or(1, NonZeroUsize::get).min(MOST_THREADS)
    }

    pub fn spend<T>(
        &self,
        loaded: &Loaded,
        scope: Scope,
        explore: Explore<T>,
    ) -> Result<T, Problem> {
        let options = CheckOptions {
            scope,
            budget: self
                .max_states
                .map_or_else(Budget::default, |states| Budget::of_states(states.get())),
            threads: self.threads(),
            input: if loaded.program.reads_input() { read_input()? } else { String::new() },
            ..CheckOptions::default()
        };
        // The first Ctrl-C asks for what there is so far, and a second ends the process.
        let interrupted = Arc::new(AtomicBool::new(false));
        flag::register_conditional_shutdown(SIGINT, KILLED_BY_CTRL_C, interrupted.clone())?;
        flag::register(SIGINT, interrupted.clone())?;
        let (started, mut spinner) = (Instant::now(), None);
        let result = explore(&loaded.program, &options, &mut |progress| {
            if started.elapsed() > PATIENCE {
                let states = HumanCount(progress.states).to_string();
                let seconds = started.elapsed().as_secs();
                let text = show::say(&message!("searching", states = states, seconds = seconds));
                spinner.get_or_insert_with(ProgressBar::new_spinner).set_message(text);
                spinner.iter().for_each(ProgressBar::tick);
            }
            if interrupted.load(Ordering::Relaxed) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        spinner.iter().for_each(ProgressBar::finish_and_clear);
        result.map_err(|failure| {
            show::to_stderr(&loaded.sheet().failure(&failure));
            Problem::Shown
        })
    }
}

pub fn read_input() -> Result<String, Problem> {
    if std::io::stdin().is_terminal() {
        show::to_stderr(&show::lines(&[message!("type-input")]));
    }
    let bytes = read_from(std::io::stdin(), &show::say(&message!("standard-input")), INPUT_BYTES)?;
    Ok(files::decode(&bytes, None)?.text)
}
