//! Breadth-first search, in batches. One batch is expanded while the one before it is recorded. The
//! batches are the same for any number of threads, and so is every count.

use super::chunk::{Chunk, Tables, Tools};
use super::crew::Crew;
use super::effort::Effort;
use super::expand::{Obstacle, StateKind};
use super::layout::Layout;
use super::learn::System;
use super::step::{Access, Step};
use super::store::{Cursor, Store};
use super::visited::{Edge, StateId, Trouble, Visited};
use crate::ProcessId;
use crate::checker::{Budget, Progress};
use crate::machine::Process;
use std::ops::ControlFlow;

const MOST_STATES: u64 = 1 << 30;
const MOST_WORK_ON_A_STATE: u64 = 1 << 31;
/// A try at a state that meets an obstacle is free up to this much work.
const FREE_TRY: u64 = 256;
/// The states in a batch, and the most work in one.
const SMALLEST_BATCH: u32 = 32;
const LARGEST_BATCH: u32 = 4096;
const BATCH_WORK: u64 = 1 << 21;
/// The work in a chunk, which is what a thread takes at a time.
const CHUNK_WORK: u64 = 1 << 10;
const STEPS_PER_PROGRESS: u64 = 1 << 18;

/// Why a search ended before it had expanded every state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Trouble,
    States,
    Steps,
    Memory,
    Interrupted,
}

/// A reduction turned out not to apply.
pub enum Restart {
    Races { pairs: Vec<(Access, Access)>, exclusive: bool },
    AtomicWait,
    TooManyArrivals,
}

enum Halt {
    Stop(Stop),
    Restart(Restart),
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub budget: Budget,
    pub threads: usize,
    pub keeps_edges: bool,
    pub stops_at: fn(Trouble) -> bool,
}

/// Expanded states, in order. The chunks past `length` are kept for their buffers.
#[derive(Default)]
struct Batch {
    chunks: Vec<Chunk>,
    length: usize,
}

impl Batch {
    fn chunks(&mut self) -> &mut [Chunk] {
        &mut self.chunks[..self.length]
    }

    fn states(&self) -> StateId {
        self.chunks[..self.length].iter().map(|chunk| chunk.states.len() as StateId).sum()
    }
}

/// What the states that [`Search::overcome`] has expanded will add to the counts once they are recorded.
#[derive(Default)]
struct Unrecorded {
    work: u64,
    bytes: u64,
}

pub struct Search {
    pub system: System,
    plan: Plan,
    layout: Layout,
    store: Store,
    pub(super) visited: Visited,
    pub stop: Option<Stop>,
    pub effort: Effort,
}

impl Search {
    /// `afterwards` is the budget for reading the graph, once it has been found.
    pub fn new(system: System, plan: Plan, afterwards: Budget) -> Self {
        let visited = Visited::new(system.program.tables.claims.len());
        let (layout, store, effort) = (Layout::new(1), Store::new(), Effort::new(afterwards));
        Self { system, plan, layout, store, visited, stop: None, effort }
    }

    pub fn states(&self) -> StateId {
        self.visited.count()
    }

    pub fn steps(&self) -> u64 {
        self.visited.work + self.system.instructions
    }

    /// The first state that shows each kind.
    pub fn troubles(&self) -> &[(Trouble, StateId)] {
        &self.visited.troubles
    }

    /// For each claim, whether some state meets it.
    pub fn met(&self) -> &[bool] {
        &self.visited.met
    }

    /// None for a state that was not expanded.
    pub fn kind(&self, state: StateId) -> Option<StateKind> {
        self.visited.kinds.get(state as usize).copied()
    }

    #[inline]
    pub fn edges(&self, state: StateId) -> &[Edge] {
        let edges = self.visited.edges_of(state);
        self.effort.look(1 + edges.len());
        edges
    }

    /// Those after the first so many. The caller counts the effort of the ones that it looks at.
    #[inline]
    pub fn later_edges(&self, state: StateId, skipped: u32) -> &[Edge] {
        &self.visited.edges_of(state)[skipped as usize..]
    }

    pub fn step(&self, edge: Edge) -> &Step {
        &self.system.cache.steps[edge.step as usize]
    }

    pub fn process_count(&self) -> ProcessId {
        self.system.slots.processes.len() as ProcessId
    }

    /// Quick when `cursor` was last at a similar state.
    pub fn process(&self, cursor: &mut Cursor, state: StateId, id: ProcessId) -> &Process {
        self.load(state, cursor);
        self.system.slots.process(&cursor.ids, id)
    }

    pub fn load(&self, state: StateId, cursor: &mut Cursor) {
        self.effort.look(self.layout.words());
        let key = self.visited.roots.keys[state as usize];
        self.store.load(&self.layout, self.system.slots.slots.len(), key, cursor);
    }

    pub fn run(
        &mut self,
        progress: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<(), Restart> {
        match self.explore(progress) {
            Err(Halt::Restart(restart)) => return Err(restart),
            Err(Halt::Stop(stop)) => self.stop = Some(stop),
            Ok(()) => {}
        }
        Ok(())
    }

    fn explore(
        &mut self,
        progress: &mut dyn FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<(), Halt> {
        let mut crew = Crew::new(self.plan.threads);
        let (mut ready, mut next) = (Batch::default(), Batch::default());
        let (mut cut_short, mut reported) = (None, 0);
        loop {
            let first = self.visited.expanded + ready.states();
            let size = if cut_short.is_some() { 0 } else { self.batch_size(first) };
            self.assign(&mut next, first, size);
            let Self { system, plan, layout, store, visited, .. } = self;
            let record =
                || ready.chunks().iter().try_for_each(|chunk| visited.record(chunk, system, plan));
            let tables = Tables { system, layout, store, keeps_edges: plan.keeps_edges };
            crew.expand(tables, next.chunks(), record).map_err(Halt::Stop)?;
            if self.visited.expanded == self.states() {
                return Ok(());
            } else if let Some(stop) = cut_short.or_else(|| self.overrun()) {
                return Err(Halt::Stop(stop));
            } else if self.steps() >= reported + STEPS_PER_PROGRESS {
                reported = self.steps();
                let (states, depth) = (self.states().into(), self.visited.depth);
                if progress(Progress { states, steps: reported, depth }).is_break() {
                    return Err(Halt::Stop(Stop::Interrupted));
                }
            }
            cut_short = self.finish(&mut next, &mut crew.tools).map_err(Halt::Restart)?;
            std::mem::swap(&mut ready, &mut next);
        }
    }

    fn work_per_state(&self) -> u64 {
        (self.visited.work / u64::from(self.visited.expanded.max(1))).max(1)
    }

    /// Half of the unrecorded states, which leaves the other half to expand while these are recorded.
    /// It is also a small part of the work so far, so that little is wasted if the search ends first.
    fn batch_size(&self, first: StateId) -> u32 {
        let affordable = (BATCH_WORK / self.work_per_state()).max(1) as u32;
        let half = (self.states() - self.visited.expanded).div_ceil(2);
        let wanted = half.min(first / 8).clamp(SMALLEST_BATCH, LARGEST_BATCH);
        wanted.min(affordable).min(self.states() - first)
    }

    fn assign(&self, batch: &mut Batch, first: StateId, size: u32) {
        let keys = &self.visited.roots.keys[first as usize..][..size as usize];
        let shares = keys.chunks(CHUNK_WORK.div_ceil(self.work_per_state()) as usize);
        batch.length = shares.len();
        batch.chunks.resize_with(batch.chunks.len().max(batch.length), Chunk::default);
        batch.chunks.iter_mut().zip(shares).for_each(|(chunk, keys)| chunk.assign(keys));
    }

    /// Does what the threads could not. If that runs out of budget, the batch is cut short there.
    fn finish(&mut self, batch: &mut Batch, tools: &mut Tools) -> Result<Option<Stop>, Restart> {
        let (words, mut unrecorded) = (self.layout.words(), Unrecorded::default());
        for (number, chunk) in batch.chunks[..batch.length].iter_mut().enumerate() {
            for at in 0..chunk.unfinished.len() {
                let place = chunk.unfinished[at];
                let stop = match chunk.states[place].expansion {
                    Some(_) => None,
                    None => self.overcome(chunk, tools, place, &mut unrecorded)?,
                };
                // A wider layout has changed every key.
                if self.layout.words() != words {
                    batch.length = 0;
                    return Ok(stop);
                } else if stop.is_some() {
                    chunk.states.truncate(place);
                    batch.length = number + 1;
                    return Ok(stop);
                }
                let slots = self.system.slots.slots.len();
                chunk.store_parts(&mut self.store, &self.layout, slots, &mut tools.cursor, place);
            }
        }
        Ok(None)
    }

    fn tables(&self) -> Tables<'_> {
        let Self { system, layout, store, plan, .. } = self;
        Tables { system, layout, store, keeps_edges: plan.keeps_edges }
    }

    /// Runs the machine for whatever the cache lacks to expand a state, unless that is over budget.
    /// It leaves the state unexpanded if the layout has to widen.
    fn overcome(
        &mut self,
        chunk: &mut Chunk,
        tools: &mut Tools,
        place: usize,
        unrecorded: &mut Unrecorded,
    ) -> Result<Option<Stop>, Restart> {
        let (words, budget, before) = (self.layout.words(), self.plan.budget, chunk.bytes());
        if self.bytes() + unrecorded.bytes > budget.memory {
            return Ok(Some(Stop::Memory));
        }
        while self.layout.words() == words {
            let left = budget.steps.saturating_sub(self.steps() + unrecorded.work);
            let allowance = left.min(MOST_WORK_ON_A_STATE) as u32;
            let Err(obstacle) = chunk.retry(self.tables(), tools, place, allowance) else {
                unrecorded.work += tools.expander.cost + chunk.states[place].moves.len() as u64;
                unrecorded.bytes += chunk.bytes() - before;
                break;
            };
            self.system.instructions += tools.expander.cost.saturating_sub(FREE_TRY);
            let gaps = match *obstacle {
                Obstacle::Unknown(gaps) => gaps,
                Obstacle::Races { pairs, exclusive } => {
                    return Err(Restart::Races { pairs, exclusive });
                }
                Obstacle::TooManyArrivals => return Err(Restart::TooManyArrivals),
                Obstacle::TooCostly => return Ok(Some(Stop::Steps)),
            };
            let learned = self.system.fill(&tools.cursor.ids, &gaps, &budget);
            self.system.instructions += u64::from(self.process_count());
            self.fit_layout();
            if self.system.waits_atomically {
                return Err(Restart::AtomicWait);
            } else if !learned {
                return Ok(self.overrun().or(Some(Stop::Memory)));
            }
        }
        Ok(None)
    }

    pub(super) fn fit_layout(&mut self) {
        if let Some(before) = self.layout.fit(&mut self.system.slots) {
            (self.store, self.visited.roots) =
                self.store.repacked(&self.visited.roots, &before, &self.layout);
        }
        let depth = self.layout.words().ilog2().saturating_sub(2);
        self.system.move_cost = self.system.slots.grouped as u64 / 32 + u64::from(depth);
    }

    pub fn bytes(&self) -> u64 {
        let System { cache, slots, .. } = &self.system;
        self.visited.bytes() + self.store.bytes() + cache.bytes + slots.bytes
    }

    fn overrun(&self) -> Option<Stop> {
        let budget = &self.plan.budget;
        if u64::from(self.states()) > budget.states.min(MOST_STATES) {
            Some(Stop::States)
        } else if self.steps() > budget.steps {
            Some(Stop::Steps)
        } else {
            (self.bytes() > budget.memory || self.visited.edges.len() >= 1 << 31)
                .then_some(Stop::Memory)
        }
    }
}
