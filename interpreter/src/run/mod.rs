//! One run of a program: a value that can be stepped, cloned, and shown in source terms.

mod canvas;
mod holders;
mod locate;
mod meter;
mod narrate;
mod objects;
mod schedule;
mod scheduler;
mod snapshot;
mod state;
mod values;
mod view;
mod waiting;

pub use canvas::{Figure, Shape};
pub use schedule::*;
pub use scheduler::Scheduler;
pub(crate) use state::State;
pub use view::*;
pub(crate) use waiting::LISTED;

use crate::machine::{
    CELLS_PER_STEP, Event, Fault, Halt, Machine, Process, ProcessId, Status, World, judge_claims,
};
use crate::pcode::{CobeginOp, MAIN, Op, Program, RoutineId, SyncOp};
use state::ReadOnly;
use std::sync::Arc;

/// The most output that [`Run::burst`] lets pile up, so that a caller who takes it as it comes loses none.
const OUTPUT_PAUSE: usize = crate::limits::OUTPUT_BYTES / 2;

/// The work of choosing a process and settling after it, in cells.
const BURST_OVERHEAD: usize = 3 * CELLS_PER_STEP as usize;

/// And that of making a name.
const NAMING: usize = 20 * CELLS_PER_STEP as usize;

#[derive(Clone)]
pub struct Run {
    pub(crate) program: Arc<Program>,
    pub(crate) state: State,
    /// The name of each process, and the routine that it was started in.
    names: Arc<Vec<(String, RoutineId)>>,
    ending: Option<Ending>,
    steps: u64,
    /// Who took the latest step.
    latest: ProcessId,
}

impl Run {
    /// A run whose input is yet to be provided.
    pub fn new(program: Arc<Program>) -> Self {
        let state = State::new(&program);
        Self {
            program,
            state,
            names: Arc::new(vec![("main".to_owned(), MAIN)]),
            ending: None,
            steps: 0,
            latest: 0,
        }
    }

    pub fn with_input(program: Arc<Program>, input: &str) -> Self {
        let mut run = Self::new(program);
        run.provide_input(input);
        run.close_input();
        run
    }

    pub fn provide_input(&mut self, text: &str) {
        Arc::make_mut(&mut self.state.input).push_str(text);
    }

    pub fn close_input(&mut self) {
        self.state.input_closed = true;
    }

    /// All the input provided so far.
    pub fn input(&self) -> &str {
        &self.state.input
    }

    pub fn program(&self) -> &Arc<Program> {
        &self.program
    }

    pub fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    /// The number of instructions run.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn output(&self) -> &str {
        &self.state.output
    }

    pub fn output_truncated(&self) -> bool {
        self.state.output_truncated
    }

    /// Hands over the output so far, which makes room for more.
    pub fn take_output(&mut self) -> String {
        Arc::unwrap_or_clone(std::mem::take(&mut self.state.output))
    }

    pub fn process_name(&self, id: ProcessId) -> &str {
        self.names.get(id as usize).map_or("", |(name, _)| name)
    }

    pub fn line(&self, id: ProcessId) -> u32 {
        self.program.source.line_of(self.span(id))
    }

    /// For a sentence, with the file if it is an included one.
    pub fn line_name(&self, id: ProcessId) -> crate::Argument {
        self.program.source.line_name(self.line(id))
    }

    /// Whether the process is between two statements, or has ended.
    pub fn at_statement_start(&self, id: ProcessId) -> bool {
        let process = self.state.get(id);
        process.status != Status::Ready || self.program.site(process.pc).starts_statement
    }

    /// In how many ways the process can take its next step; 0 if it cannot now.
    pub fn options(&self, id: ProcessId) -> u32 {
        let held_off = id != self.latest && self.state.get(self.latest).exclusive;
        if self.ending.is_some() || held_off { 0 } else { self.own_options(id) }
    }

    /// Whatever the others are doing.
    pub(crate) fn own_options(&self, id: ProcessId) -> u32 {
        let process = self.state.get(id);
        let has_failed = || matches!(self.ending, Some(Ending::Failed(_)));
        match (process.status, self.program.code[process.pc as usize]) {
            // An instruction that failed has used up its operands, so nothing may look at them again.
            (Status::Ready, _) if has_failed() && id == self.latest => 1,
            (Status::Ready, Op::Sync(SyncOp::Cobegin(CobeginOp::Coend))) if has_failed() => 0,
            (Status::Ready, Op::Sync(_) | Op::Random) => {
                self.inspect(id, |machine| machine.options())
            }
            (Status::Ready, _) => 1,
            _ if self.deadline(id).is_some() => self.inspect(id, |machine| machine.options()),
            _ => 0,
        }
    }

    pub(crate) fn inspect<T>(
        &self,
        id: ProcessId,
        ask: impl FnOnce(&mut Machine<ReadOnly>) -> T,
    ) -> T {
        self.state.meter.look(CELLS_PER_STEP as usize + self.state.get(id).cells());
        let world = &mut ReadOnly { state: &self.state, scratch: Process::default() };
        ask(&mut Machine { program: &self.program, world, id, me: &mut self.state.get(id).clone() })
    }

    pub fn step(&mut self, choice: Choice) -> Result<(), Refusal> {
        self.turn(Turn { choice, steps: 1 })
    }

    pub fn play(&mut self, schedule: &Schedule) -> Result<(), Refusal> {
        schedule.turns().iter().try_for_each(|&turn| self.turn(turn))
    }

    pub(crate) fn turn(&mut self, Turn { choice, steps }: Turn) -> Result<(), Refusal> {
        let target = self.steps + u64::from(steps);
        while self.steps < target {
            let pick = match self.options(choice.process) {
                _ if self.is_spent() => return Err(Refusal::CannotRun),
                0 if self.ending.is_some() => return Err(Refusal::Ended),
                0 => return Err(Refusal::CannotRun),
                1 => 0,
                options if choice.pick >= options => return Err(Refusal::NoSuchPick { options }),
                _ => choice.pick,
            };
            self.burst(Choice { pick, ..choice }, target - self.steps)?;
        }
        Ok(())
    }

    /// Takes a step that is known to be possible, and then up to `limit` in all, as long as they are
    /// plain: they can neither wait, choose, nor affect who else can run.
    fn burst(&mut self, Choice { process: id, pick }: Choice, limit: u64) -> Result<(), Refusal> {
        let mut me = std::mem::take(&mut self.state.processes[id as usize]);
        self.state.events.clear();
        let machine =
            &mut Machine { program: &self.program, world: &mut self.state, id, me: &mut me };
        let is_plain = |op| !matches!(op, Op::Sync(_) | Op::Random | Op::Io(_));
        let goes_on = is_plain(machine.op()) && self.program.tables.claims.is_empty();
        let (mut steps, limit) = (0, if goes_on { limit } else { 1 });
        let result = loop {
            if let Err(halt) = machine.step(pick) {
                break Err(halt);
            }
            steps += 1;
            machine.world.spend(CELLS_PER_STEP as usize);
            if steps == limit || !is_plain(machine.op()) || machine.world.is_spent() {
                break Ok(());
            }
        };
        self.state.processes[id as usize] = me;
        self.state.spend(BURST_OVERHEAD);
        self.steps += steps;
        if steps > 0 {
            self.latest = id;
        }
        match result {
            Err(Halt::NeedsInput) => return Err(Refusal::NeedsInput),
            Err(Halt::Fault(fault)) => {
                (self.steps, self.latest) = (self.steps + 1, id);
                self.fail(*fault);
            }
            Ok(()) => self.settle(id),
        }
        Ok(())
    }

    /// The bookkeeping after a step, and the test of whether the run has ended.
    fn settle(&mut self, id: ProcessId) {
        for at in 0..self.state.events.len() {
            let event = self.state.events[at];
            self.state.holders.follow(&self.program, id, event);
            if event == Event::Started {
                self.state.spend(2 * CELLS_PER_STEP as usize * self.state.processes.len());
                self.name_children(id);
            } else if let Event::Spawned(child) = event {
                self.state.spend(NAMING + self.state.holders.len());
                self.name_child(child);
            } else if let Event::Gave(_) = event {
                self.state.spend(self.state.holders.len());
            }
        }
        if self.state.claims_changed
            && !self.program.tables.claims.is_empty()
            && !self.state.get(id).exclusive
        {
            self.state.claims_changed = false;
            if let Some(fault) = self.broken_claim() {
                return self.fail(fault);
            }
        }
        if self.state.get(0).status == Status::Finished {
            self.ending = Some(Ending::Finished);
        } else if self.own_options(id) == 0 {
            self.state.spend(self.state.processes.len());
            if self.state.present().all(|(id, _)| self.own_options(id) == 0) && !self.is_spent() {
                self.ending = Some(Ending::Deadlock);
            }
        }
    }

    fn broken_claim(&self) -> Option<Fault> {
        judge_claims(
            &self.program,
            &mut ReadOnly { state: &self.state, scratch: Process::default() },
        )
        .fault
    }

    fn fail(&mut self, Fault { kind, message, span }: Fault) {
        let (process, span) = (self.latest, span.unwrap_or(self.span(self.latest)));
        let (process_name, line) =
            (self.process_name(process).to_owned(), self.program.source.line_of(span));
        self.ending = Some(Ending::Failed(Box::new(Failure {
            kind,
            process,
            process_name,
            span,
            line,
            message,
        })));
    }

    pub(crate) fn has_output_to_take(&self) -> bool {
        self.state.output.len() > OUTPUT_PAUSE && !self.state.output_truncated
    }
}
