//! The worker's side of each analysis.

use super::tally::{Count, Tally};
use crate::debugger::Debugger;
use crate::worker::{Inquiry, Job};
use interpreter::{
    Budget, CheckOptions, Failure, Folder, Options, Outcomes, Program, Progress, Report, Run,
    Schedule, Scheduler, StateGraph,
};
use serde::{Deserialize, Serialize};
use std::ops::ControlFlow;
use std::rc::Rc;
use std::sync::Arc;
use yew::prelude::*;

/// What fits comfortably in a browser tab's memory.
const MAX_STATES: u64 = 2_000_000;
pub const MAX_NODES: usize = 400;
pub const RUNS: u64 = 1000;
/// A sampled run that is longer than this counts as unfinished.
pub const RUN_STEPS: u64 = 200_000;

type Observer<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// A program that is known to compile, with its input: the question of every analysis.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    pub source: String,
    pub folder: Folder,
    pub options: Options,
    pub input: String,
}

/// The debugger's program, with whatever input the run on show has been given.
#[hook]
pub fn use_subject(debugger: &Debugger) -> Option<Rc<Subject>> {
    let session = debugger.session().filter(|_| debugger.is_runnable());
    let input = session.as_ref().map(|it| it.player.recording().input().text.clone());
    let subject = use_memo((debugger.edition(), input), |(_, input)| {
        let program = session.as_ref()?.program();
        Some(Rc::new(Subject {
            source: program.source().text().to_owned(),
            folder: program.source().folder(),
            options: program.settings().into(),
            input: input.clone()?,
        }))
    });
    Option::clone(&subject)
}

impl Inquiry for Check {
    type Question = Subject;
}

impl Inquiry for Enumerate {
    type Question = Subject;
}

impl Inquiry for Sample {
    type Question = Subject;
}

impl Inquiry for Graph {
    type Question = Subject;
}

impl Subject {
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
        Sampled { counts: tally.into_counts() }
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

impl Job for Graph {
    const NAME: &str = "graph";
    /// Nothing, if there are more than [`MAX_NODES`] states.
    type Answer = Option<StateGraph>;

    fn perform(self, _: &mut dyn FnMut(u64)) -> Self::Answer {
        interpreter::state_graph(&self.0.program(), &self.0.input, MAX_NODES)
    }
}
