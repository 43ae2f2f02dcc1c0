//! Breadth-first search, in batches. Threads expand states and look up their successors side by side,
//! but one numbers them in order, so every count is the same for any number of threads.

use super::chunk::{Chunk, Move, Tables, Target};
use super::expand::{Expansion, Obstacle, StateKind};
use super::layout::Layout;
use super::learn::System;
use super::step::{Access, Step, StepId};
use super::store::{Cursor, Store};
use super::table::Claims;
use crate::checker::{Budget, Progress};
use crate::machine::Process;
use crate::{FailureKind, ProcessId};
use std::ops::ControlFlow;

pub type StateId = u32;

/// Where a failing step leads.
pub const FAILED: StateId = StateId::MAX;
const MOST_STATES: u64 = 1 << 30;
/// The states in a batch, and the most work in one.
const SMALLEST_BATCH: u32 = 32;
const LARGEST_BATCH: u32 = 32_768;
const BATCH_WORK: u64 = 1 << 22;
/// Fewer states than this are not worth a thread.
pub(super) const THREAD_WORTH: u32 = 1024;
const STEPS_PER_PROGRESS: u64 = 1 << 18;

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub to: StateId,
    pub step: StepId,
}

/// An error that shows in a single state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Fault(FailureKind),
    Blocked,
}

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

pub struct Search {
    pub system: System,
    pub(super) plan: Plan,
    pub(super) layout: Layout,
    pub(super) store: Store,
    pub(super) parents: Vec<StateId>,
    /// With edges kept: one for each expanded state.
    kinds: Vec<StateKind>,
    edge_ends: Vec<u32>,
    edges: Vec<Edge>,
    /// The first state that shows each kind.
    pub troubles: Vec<(Trouble, StateId)>,
    /// For each claim, whether some state meets it.
    pub met: Vec<bool>,
    pub stop: Option<Stop>,
    expanded: StateId,
    work: u64,
    depth: u32,
    /// The first state beyond that depth.
    layer_end: StateId,
}

impl Search {
    pub fn new(system: System, plan: Plan) -> Self {
        let mut store = Store::new(plan.threads);
        store.roots.insert(0);
        Self {
            met: vec![false; system.program.tables.claims.len()],
            system,
            plan,
            layout: Layout::new(1),
            store,
            parents: vec![0],
            kinds: Vec::new(),
            edge_ends: vec![0],
            edges: Vec::new(),
            troubles: Vec::new(),
            stop: None,
            expanded: 0,
            work: 0,
            depth: 0,
            layer_end: 1,
        }
    }

    pub fn states(&self) -> StateId {
        self.parents.len() as StateId
    }

    pub fn steps(&self) -> u64 {
        self.work + self.system.instructions
    }

    /// None for a state that was not expanded.
    pub fn kind(&self, state: StateId) -> Option<StateKind> {
        self.kinds.get(state as usize).copied()
    }

    pub fn edges(&self, state: StateId) -> &[Edge] {
        match self.edge_ends.get(state as usize..state as usize + 2) {
            Some(&[first, end]) => &self.edges[first as usize..end as usize],
            _ => &[],
        }
    }

    pub fn step(&self, edge: Edge) -> &Step {
        &self.system.cache.steps[edge.step as usize]
    }

    pub fn process_count(&self) -> ProcessId {
        self.system.slots.processes.len() as ProcessId
    }

    /// Quick when `cursor` was last at a similar state.
    pub fn process(&self, cursor: &mut Cursor, state: StateId, id: ProcessId) -> &Process {
        self.store.load(&self.layout, self.system.slots.slots.len(), state, cursor);
        self.system.slots.process(&cursor.ids, id)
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
        let mut chunks: Vec<_> = (0..self.plan.threads.max(1)).map(|_| Chunk::default()).collect();
        let mut claims: Vec<_> =
            (0..self.store.roots.regions()).map(|_| Claims::default()).collect();
        let mut reported = 0;
        while self.expanded < self.states() {
            let (chunks, words) = (self.fill(&mut chunks), self.layout.words());
            let stop = self.finish(chunks)?;
            // A wider layout has changed every key.
            if self.layout.words() == words {
                self.store_batch(chunks, &mut claims)?;
            }
            if let Some(stop) = stop {
                return Err(Halt::Stop(stop));
            } else if self.steps() >= reported + STEPS_PER_PROGRESS {
                reported = self.steps();
                if progress(Progress {
                    states: self.states().into(),
                    steps: reported,
                    depth: self.depth,
                })
                .is_break()
                {
                    return Err(Halt::Stop(Stop::Interrupted));
                }
            }
        }
        Ok(())
    }

    fn tables(&self) -> Tables<'_> {
        Tables { system: &self.system, layout: &self.layout, store: &self.store }
    }

    /// Expands a batch of states. Its size does not depend on the threads, and is a small part of the
    /// work so far, so that little is wasted if the search ends inside it.
    fn fill<'a>(&self, chunks: &'a mut [Chunk]) -> &'a mut [Chunk] {
        let (tables, next) = (self.tables(), self.expanded);
        let affordable = BATCH_WORK / (self.work / u64::from(next.max(1))).max(1);
        let size = (next / 4)
            .clamp(SMALLEST_BATCH, LARGEST_BATCH)
            .min(affordable.max(1) as u32)
            .min(self.states() - next);
        let count = (size / THREAD_WORTH).clamp(1, chunks.len() as u32);
        let chunks = &mut chunks[..count as usize];
        super::in_parallel(chunks.iter_mut().zip(0..), |(chunk, number)| {
            chunk.fill(tables, next + number * size / count..next + (number + 1) * size / count);
        });
        chunks
    }

    /// Does what the threads could not. If that runs out of budget, the batch is cut short there.
    fn finish(&mut self, chunks: &mut [Chunk]) -> Result<Option<Stop>, Halt> {
        let (words, mut stop) = (self.layout.words(), None);
        for chunk in chunks {
            if stop.is_some() {
                chunk.states.clear();
                continue;
            }
            for place in std::mem::take(&mut chunk.unfinished) {
                if chunk.states[place].expansion.is_none()
                    && !self.overcome(chunk, place).map_err(Halt::Restart)?
                {
                    stop = self.overrun().or(Some(Stop::Memory));
                    chunk.states.truncate(place);
                    break;
                } else if self.layout.words() != words {
                    return Ok(None);
                }
                chunk.store_parts(
                    &mut self.store,
                    &self.layout,
                    self.system.slots.slots.len(),
                    place,
                );
            }
        }
        Ok(stop)
    }

    /// Runs the machine for whatever the cache lacks to expand a state. False if that is over budget.
    fn overcome(&mut self, chunk: &mut Chunk, place: usize) -> Result<bool, Restart> {
        while let Err(obstacle) = chunk.retry(self.tables(), place) {
            let gaps = match *obstacle {
                Obstacle::Unknown(gaps) => gaps,
                Obstacle::Races { pairs, exclusive } => {
                    return Err(Restart::Races { pairs, exclusive });
                }
                Obstacle::TooManyArrivals => return Err(Restart::TooManyArrivals),
            };
            let learned = self.system.fill(chunk.latest_state(), &gaps, &self.plan.budget);
            self.system.instructions += u64::from(self.process_count());
            self.fit_layout();
            if self.system.waits_atomically {
                return Err(Restart::AtomicWait);
            } else if !learned {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn store_batch(&mut self, chunks: &[Chunk], claims: &mut [Claims]) -> Result<(), Halt> {
        let is_shared = chunks.len() > 1;
        if is_shared {
            let count = chunks.iter().map(|chunk| chunk.moves.len()).sum();
            self.store.roots.claim(count, || chunks.iter().flat_map(Chunk::keys), claims);
        }
        for chunk in chunks {
            let mut warmed = 0;
            for state in &chunk.states {
                if !is_shared && state.moves.start >= warmed && state.moves.start < warmed + 64 {
                    let ahead = &chunk.moves[state.moves.start as usize..];
                    self.store.roots.warm(ahead.iter().take(32).map(|it| it.key));
                    warmed = state.moves.start + 32;
                }
                if let Some(expansion) = state.expansion {
                    self.commit(
                        expansion,
                        chunk.moves_of(state),
                        is_shared.then_some(&mut *claims),
                    )?;
                }
            }
        }
        match self.overrun() {
            Some(stop) if self.expanded < self.states() => Err(Halt::Stop(stop)),
            _ => Ok(()),
        }
    }

    pub(super) fn fit_layout(&mut self) {
        if let Some(before) = self.layout.fit(&mut self.system.slots) {
            self.store = self.store.repacked(&before, &self.layout);
        }
    }

    #[inline(always)]
    fn commit(
        &mut self,
        expansion: Expansion,
        moves: &[Move],
        mut claims: Option<&mut [Claims]>,
    ) -> Result<(), Halt> {
        if self.expanded == self.layer_end {
            (self.depth, self.layer_end) = (self.depth + 1, self.states());
        }
        let known_troubles = self.troubles.len();
        self.work +=
            u64::from(expansion.cost) + u64::from(self.process_count()) + moves.len() as u64;
        for &Move { key, step, target } in moves {
            let to = match target {
                Target::State | Target::Unstored => {
                    let (to, is_new) = match &mut claims {
                        Some(claims) => self.store.roots.number(key, claims),
                        None => self.store.roots.insert(key),
                    };
                    if is_new {
                        self.parents.push(self.expanded);
                    }
                    to
                }
                Target::Fault => {
                    self.system.cache.steps[step as usize]
                        .failure
                        .into_iter()
                        .for_each(|kind| self.note(Trouble::Fault(kind)));
                    FAILED
                }
                Target::Blocked => {
                    self.note(Trouble::Blocked);
                    continue;
                }
            };
            if self.plan.keeps_edges {
                self.edges.push(Edge { to, step });
            }
        }
        if let Some(judgement) = expansion.claims.map(|leaf| self.system.cache.judgement(leaf)) {
            judgement.met.iter().for_each(|&claim| self.met[claim] = true);
            if let Some(kind) = judgement.faults.first().map(|fault| fault.kind) {
                self.note(Trouble::Fault(kind));
            }
        }
        if self.plan.keeps_edges {
            self.kinds.push(expansion.kind);
            self.edge_ends.push(self.edges.len() as u32);
        }
        self.expanded += 1;
        if self.troubles[known_troubles..].iter().any(|&(trouble, _)| (self.plan.stops_at)(trouble))
        {
            Err(Halt::Stop(Stop::Trouble))
        } else if u64::from(self.states()) > self.plan.budget.states
            && self.expanded < self.states()
        {
            Err(Halt::Stop(Stop::States))
        } else {
            Ok(())
        }
    }

    #[cold]
    fn note(&mut self, trouble: Trouble) {
        if self.troubles.iter().all(|&(known, _)| known != trouble) {
            self.troubles.push((trouble, self.expanded));
        }
    }

    pub fn bytes(&self) -> u64 {
        let graph = 4 * self.parents.len() + 8 * self.edges.len() + 5 * self.kinds.len();
        self.store.bytes() + self.system.cache.bytes + self.system.slots.bytes + graph as u64
    }

    #[inline(always)]
    fn overrun(&self) -> Option<Stop> {
        let budget = &self.plan.budget;
        if u64::from(self.states()) > budget.states.min(MOST_STATES) {
            Some(Stop::States)
        } else if self.steps() > budget.steps {
            Some(Stop::Steps)
        } else {
            (self.bytes() > budget.memory || self.edges.len() >= 1 << 31).then_some(Stop::Memory)
        }
    }
}
