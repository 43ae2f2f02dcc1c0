//! The worker's side of each analysis.

use super::tally::{Count, Tally};
use crate::debugger::Debugger;
use crate::worker::Job;
use interpreter::{
    Budget, CheckOptions, Failure, Folder, Options, Outcomes, Program, Progress, Report, Run,
    Schedule, Scheduler, StateGraph,
};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::sync::Arc;

/// What fits comfortably in a browser tab's memory.
const MAX_STATES: u64 = 2_000_000;
pub const MAX_NODES: usize = 400;
pub const RUNS: u64 = 1000;
/// A sampled run that is longer than this counts as unfinished.
pub const RUN_STEPS: u64 = 200_000;

type Observer<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// A program that is known to compile, with its input.
#[derive(Clone, Serialize, Deserialize)]
pub struct Subject {
    pub source: String,
    pub folder: Folder,
    pub options: Options,
    pub input: String,
}

impl Subject {
    /// The debugger's program, with whatever input its run has been given.
    pub fn of(debugger: &Debugger) -> Option<Self> {
        let session = debugger.session().filter(|_| debugger.is_runnable())?;
        Some(Self {
            source: session.program().source().text().to_owned(),
            folder: session.program().source().folder(),
            options: session.program().settings().into(),
            input: session.player.recording().input().text.clone(),
        })
    }

    fn program(&self) -> Arc<Program> {
        let compiled = interpreter::compile_in(&self.source, self.options, &self.folder);
        compiled.program.expect("the page has already compiled the same text")
    }

    fn search<T>(
        self,
        progress: &mut dyn FnMut(u64),
        search: fn(&Arc<Program>, &CheckOptions, Observer) -> T,
    ) -> T {
        let program = self.program();
        let budget = Budget::of_states(MAX_STATES);
        let options = CheckOptions { budget, input: self.input, ..CheckOptions::default() };
        search(&program, &options, &mut |so_far| {
            progress(so_far.states);
            ControlFlow::Continue(())
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Check(pub Subject);

impl Job for Check {
    const NAME: &str = "check";
    type Answer = Result<Report, Box<Failure>>;

    fn perform(self, progress: &mut dyn FnMut(u64)) -> Self::Answer {
        self.0.search(progress, interpreter::check)
    }
}

/// Finds every possible output.
#[derive(Serialize, Deserialize)]
pub struct Enumerate(pub Subject);

impl Job for Enumerate {
    const NAME: &str = "enumerate";
    type Answer = Result<Outcomes, Box<Failure>>;

    fn perform(self, progress: &mut dyn FnMut(u64)) -> Self::Answer {
        self.0.search(progress, interpreter::outcomes)
    }
}

/// Runs the program with [`RUNS`] seeds in a row.
#[derive(Serialize, Deserialize)]
pub struct Sample {
    pub subject: Subject,
    pub first_seed: u64,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Sampled {
    pub counts: Vec<Count>,
    pub input: String,
}

impl Job for Sample {
    const NAME: &str = "sample";
    type Answer = Sampled;

    fn perform(self, progress: &mut dyn FnMut(u64)) -> Sampled {
        let start = Run::with_input(self.subject.program(), &self.subject.input);
        let mut tally = Tally::default();
        for done in 0..RUNS {
            progress(done);
            let seed = self.first_seed.wrapping_add(done);
            tally.add(&sampled_run(start.clone(), seed, None), seed);
        }
        Sampled { counts: tally.into_counts(), input: self.subject.input }
    }
}

/// The run that a seed gives from `run`, whose input must be closed.
pub fn sampled_run(mut run: Run, seed: u64, mut record: Option<&mut Schedule>) -> Run {
    let mut scheduler = Scheduler::new(seed);
    while run.ending().is_none() && run.steps() < RUN_STEPS {
        let steps = RUN_STEPS - run.steps();
        if scheduler.advance(&mut run, steps, record.as_deref_mut()).is_err() {
            break;
        }
    }
    run
}

#[derive(Serialize, Deserialize)]
pub struct Graph(pub Subject);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Graphed {
    pub graph: StateGraph,
    pub input: String,
}

impl Job for Graph {
    const NAME: &str = "graph";
    /// Nothing, if there are more than [`MAX_NODES`] states.
    type Answer = Option<Graphed>;

    fn perform(self, _: &mut dyn FnMut(u64)) -> Self::Answer {
        let graph = interpreter::state_graph(&self.0.program(), &self.0.input, MAX_NODES)?;
        Some(Graphed { graph, input: self.0.input })
    }
}
