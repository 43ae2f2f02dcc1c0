//! The world of a single run: plain memory and a table of processes.

use super::canvas::Canvas;
use super::holders::Holders;
use super::meter::Meter;
use crate::machine::{Address, Event, Process, Queue, Status, World};
use crate::pcode::{Cell, MAIN, Program, Stroke, lies_in, reserved};
use crate::{ProcessId, limits};
use std::ops::Range;
use std::sync::Arc;

const SPARE_CELLS: usize = 1024;
/// An instruction that has a monitor's invariant judged may make any number.
const MOST_READS_TRACED: usize = 16;

#[derive(Clone)]
pub(crate) struct State {
    pub globals: Vec<Cell>,
    pub processes: Vec<Process>,
    vacant: Process,
    pub input: Arc<String>,
    pub input_closed: bool,
    /// Shared with checkpoints until it grows.
    pub output: Arc<String>,
    pub output_truncated: bool,
    pub canvas: Arc<Canvas>,
    /// What happened since it was last emptied. Only kept when `tracing`, except for the rare events
    /// that the run's own bookkeeping needs.
    pub events: Vec<Event>,
    pub tracing: bool,
    /// Whether a claim may have changed since they were last judged.
    pub claims_changed: bool,
    /// The global cells that claims depend on.
    watched: Arc<[Range<u32>]>,
    pub holders: Holders,
    pub meter: Meter,
}

impl State {
    pub fn new(program: &Program) -> Self {
        let has_claims = !program.tables.claims.is_empty();
        let started = has_claims.then_some(reserved::STARTED..reserved::STARTED + 1);
        Self {
            globals: program.tables.initial_memory.clone(),
            processes: vec![Process::starting(program, MAIN, Vec::new(), 0)],
            vacant: Process::default(),
            input: Arc::default(),
            input_closed: false,
            output: Arc::default(),
            output_truncated: false,
            canvas: Arc::default(),
            events: Vec::new(),
            tracing: false,
            claims_changed: false,
            watched: started.into_iter().chain(program.tables.watched.iter().cloned()).collect(),
            holders: Holders::default(),
            meter: Meter::new(),
        }
    }

    pub fn get(&self, id: ProcessId) -> &Process {
        self.processes.get(id as usize).unwrap_or(&self.vacant)
    }

    pub fn present(&self) -> impl Iterator<Item = (ProcessId, &Process)> {
        (0..).zip(&self.processes).filter(|(_, process)| process.status != Status::Vacant)
    }

    pub fn cell(&self, address: Address) -> Cell {
        let memory = address.owner(0).map_or(&self.globals, |owner| &self.get(owner).stack);
        memory.get(address.offset() as usize).copied().unwrap_or_default()
    }

    pub fn members_of(&self, queue: Queue) -> Vec<ProcessId> {
        self.meter.look(self.processes.iter().map(|it| 1 + it.waits.len()).sum());
        (0..)
            .zip(&self.processes)
            .filter(|(_, process)| process.wait_in(queue).is_some())
            .map(|(id, _)| id)
            .collect()
    }
}

impl World for State {
    #[inline(always)]
    fn global(&mut self, offset: u32) -> Cell {
        self.globals[offset as usize]
    }

    #[inline(always)]
    fn set_global(&mut self, offset: u32, value: Cell) {
        self.globals[offset as usize] = value;
        self.claims_changed |= !self.watched.is_empty() && lies_in(&self.watched, offset);
    }

    fn process(&mut self, id: ProcessId) -> &Process {
        self.spend(1);
        self.get(id)
    }

    fn process_mut(&mut self, id: ProcessId) -> &mut Process {
        self.spend(1);
        if self.processes.len() <= id as usize {
            self.processes.resize_with(id as usize + 1, Process::default);
        }
        &mut self.processes[id as usize]
    }

    fn members(&mut self, queue: Queue) -> Vec<ProcessId> {
        self.members_of(queue)
    }

    fn others_cells(&mut self) -> usize {
        let trim = |process: &mut Process| {
            // Room that a stack once needed would otherwise stay taken, and uncounted.
            if process.stack.capacity() > 4 * process.stack.len() + SPARE_CELLS {
                process.stack.shrink_to_fit();
            }
            process.cells()
        };
        self.spend(self.processes.len());
        self.processes.iter_mut().map(trim).sum()
    }

    fn input(&self) -> (&str, bool) {
        (&self.input, self.input_closed)
    }

    fn write(&mut self, text: &str) {
        self.output_truncated |= self.output.len() + text.len() > limits::OUTPUT_BYTES;
        if !self.output_truncated {
            Arc::make_mut(&mut self.output).push_str(text);
        }
    }

    fn draw(&mut self, stroke: Stroke, operands: &[Cell]) {
        Arc::make_mut(&mut self.canvas).apply(stroke, operands);
    }

    #[inline(always)]
    fn note(&mut self, event: Event) {
        let is_traced = match event {
            Event::Read { .. } => self.tracing && self.events.len() < MOST_READS_TRACED,
            Event::Wrote { .. } | Event::Drew(_) => self.tracing,
            _ => true,
        };
        if is_traced {
            self.events.push(event);
        }
    }

    #[inline(always)]
    fn spend(&mut self, cells: usize) {
        self.meter.stepping += cells as u64;
    }

    #[inline(always)]
    fn is_spent(&self) -> bool {
        self.meter.is_spent()
    }
}

/// A state that can be asked what a process could do, without being changed.
pub(crate) struct ReadOnly<'a> {
    pub state: &'a State,
    pub scratch: Process,
}

impl World for ReadOnly<'_> {
    fn global(&mut self, offset: u32) -> Cell {
        self.state.globals[offset as usize]
    }

    fn set_global(&mut self, _: u32, _: Cell) {}

    fn process(&mut self, id: ProcessId) -> &Process {
        self.spend(1);
        self.state.get(id)
    }

    fn process_mut(&mut self, _: ProcessId) -> &mut Process {
        &mut self.scratch
    }

    fn members(&mut self, queue: Queue) -> Vec<ProcessId> {
        self.state.members_of(queue)
    }

    fn others_cells(&mut self) -> usize {
        0
    }

    fn input(&self) -> (&str, bool) {
        self.state.input()
    }

    fn write(&mut self, _: &str) {}

    fn note(&mut self, _: Event) {}

    fn spend(&mut self, cells: usize) {
        self.state.meter.look(cells);
    }

    fn is_spent(&self) -> bool {
        self.state.is_spent()
    }
}
