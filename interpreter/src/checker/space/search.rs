//! Breadth-first search. Threads expand states side by side, but one stores the results in order, so
//! the answer and every count in it are the same for any number of threads.

use super::chunk::{Chunk, Move, Tables, Target, keys};
use super::expand::{Expansion, Obstacle, StateKind};
use super::layout::Layout;
use super::learn::System;
use super::step::{Access, Step, StepId};
use super::store::{Cursor, Store};
use crate::checker::{Budget, Progress};
use crate::machine::Process;
use crate::{FailureKind, ProcessId};
use std::ops::{ControlFlow, Range};

pub type StateId = u32;

/// Where a failing step leads.
pub const FAILED: StateId = StateId::MAX;
const MOST_STATES: u64 = 1 << 30;
/// States expanded at a time by a lone thread, and at most by each of several.
const SMALL_CHUNK: u32 = 32;
const LARGE_CHUNK: u32 = 16_384;
/// Fewer states than this are not worth a thread.
const THREAD_WORTH: u32 = 512;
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
    WithoutLazyArrival,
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
    cursor: Cursor,
}

impl Search {
    pub fn new(system: System, plan: Plan) -> Self {
        let mut store = Store::new();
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
            cursor: Cursor::default(),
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
        let mut chunks: Vec<Chunk> =
            (0..self.plan.threads.max(1)).map(|_| Chunk::default()).collect();
        let (mut retry, mut reported, mut depth, mut layer_end) = (Chunk::default(), 0, 0, 1);
        while self.expanded < self.states() {
            let filled = self.fill(&mut chunks);
            let words = self.layout.words();
            'batch: for chunk in &chunks[..filled] {
                let (mut first, mut warmed) = (0, 0);
                for &(expansion, end) in &chunk.states {
                    if self.expanded == layer_end {
                        (depth, layer_end) = (depth + 1, self.states());
                    }
                    if end as usize > warmed {
                        warmed = chunk.moves.len().min(first + 64).max(end as usize);
                        self.store.roots.warm(keys(&chunk.moves[first..warmed]));
                    }
                    match expansion {
                        Some(expansion) => self.commit(expansion, chunk, first..end as usize)?,
                        None => self.overcome(&mut retry)?,
                    }
                    first = end as usize;
                    if self.steps() >= reported + STEPS_PER_PROGRESS {
                        reported = self.steps();
                        if progress(Progress {
                            states: self.states().into(),
                            steps: reported,
                            depth,
                        })
                        .is_break()
                        {
                            return Err(Halt::Stop(Stop::Interrupted));
                        }
                    }
                    // A wider layout has changed the keys of the moves still to be stored.
                    if expansion.is_none() && self.layout.words() != words {
                        break 'batch;
                    }
                }
            }
        }
        Ok(())
    }

    fn tables(&self) -> Tables<'_> {
        Tables { system: &self.system, layout: &self.layout, store: &self.store }
    }

    /// Expands the next states, and says how many chunks that took.
    fn fill(&self, chunks: &mut [Chunk]) -> usize {
        let (tables, next, waiting) = (self.tables(), self.expanded, self.states() - self.expanded);
        let threads = chunks.len().min((waiting / THREAD_WORTH) as usize);
        if threads < 2 {
            chunks[0].fill(tables, next..next + waiting.min(SMALL_CHUNK));
            return 1;
        }
        // Costly states come in smaller chunks, so that progress is still reported and the budget kept.
        let affordable = (1 << 24) / (self.work / u64::from(next.max(1))).max(1);
        let size = (waiting / threads as u32).min(LARGE_CHUNK).min(affordable.max(1) as u32);
        let fill = move |chunk: &mut Chunk, number: u32| {
            chunk.fill(tables, next + number * size..next + (number + 1) * size);
            chunk.look_up(tables.store);
        };
        let (own, others) = chunks[..threads].split_at_mut(1);
        std::thread::scope(|scope| {
            for (chunk, number) in others.iter_mut().zip(1..) {
                scope.spawn(move || fill(chunk, number));
            }
            fill(&mut own[0], 0);
        });
        threads
    }

    /// Expands the next state, running the machine for whatever the cache lacks.
    fn overcome(&mut self, chunk: &mut Chunk) -> Result<(), Halt> {
        loop {
            chunk.fill(self.tables(), self.expanded..self.expanded + 1);
            if let Some(&(Some(expansion), end)) = chunk.states.first() {
                return self.commit(expansion, chunk, 0..end as usize);
            }
            match chunk.obstacle.take() {
                Some(Obstacle::Unknown(ids, askers)) => {
                    let learned = askers
                        .into_iter()
                        .all(|asker| self.system.learn(&ids, asker, &self.plan.budget));
                    self.fit_layout();
                    if self.system.waits_atomically {
                        return Err(Halt::Restart(Restart::WithoutLazyArrival));
                    } else if !learned {
                        return Err(Halt::Stop(self.overrun().unwrap_or(Stop::Memory)));
                    }
                }
                Some(Obstacle::Races { pairs, exclusive }) => {
                    return Err(Halt::Restart(Restart::Races { pairs, exclusive }));
                }
                Some(Obstacle::TooManyArrivals) | None => {
                    return Err(Halt::Restart(Restart::WithoutLazyArrival));
                }
            }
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
        chunk: &Chunk,
        moves: Range<usize>,
    ) -> Result<(), Halt> {
        let (state, known_troubles) = (self.expanded, self.troubles.len());
        self.work += expansion.visited * u64::from(self.process_count()) + moves.len() as u64;
        for &Move { target, step } in &chunk.moves[moves] {
            let to = match target {
                Target::Known(to) => to,
                Target::Key(key) => self.insert(key),
                Target::Flips(first, end) => {
                    self.store.load(
                        &self.layout,
                        self.system.slots.slots.len(),
                        state,
                        &mut self.cursor,
                    );
                    let key = self.store.intern_after(
                        &self.cursor.tree,
                        &chunk.flips[first as usize..end as usize],
                    );
                    self.insert(key)
                }
                Target::Fault => {
                    let kind = self.system.cache.steps[step as usize]
                        .fault
                        .as_ref()
                        .map(|fault| fault.kind);
                    kind.into_iter().for_each(|kind| self.note(Trouble::Fault(kind)));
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
        if let Some(judgement) = expansion
            .claims
            .and_then(|leaf| self.system.cache.leaves[leaf as usize].judgement.as_ref())
        {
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
            return Err(Halt::Stop(Stop::Trouble));
        }
        self.overrun()
            .filter(|_| self.expanded < self.states())
            .map_or(Ok(()), |stop| Err(Halt::Stop(stop)))
    }

    #[inline(always)]
    fn insert(&mut self, key: u64) -> StateId {
        let (state, new) = self.store.roots.insert(key);
        if new {
            self.parents.push(self.expanded);
        }
        state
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
