//! The states found so far, numbered in the order of a breadth-first search, and what is known of them.
//! One thread writes here, so every count is the same for any number of threads.

use super::chunk::{Chunk, Move, Target};
use super::expand::{Expansion, StateKind};
use super::learn::System;
use super::search::{Plan, Stop};
use super::step::StepId;
use super::table::{BURST, KeyTable};
use crate::FailureKind;

pub type StateId = u32;

/// Where a failing step leads.
pub const FAILED: StateId = StateId::MAX;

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

/// Aligned so that it shares no cache line with what other threads read meanwhile.
#[repr(align(128))]
pub struct Visited {
    /// Each state's key in the store.
    pub roots: KeyTable,
    pub parents: Vec<StateId>,
    /// With edges kept: one for each expanded state.
    pub kinds: Vec<StateKind>,
    edge_ends: Vec<u32>,
    pub edges: Vec<Edge>,
    /// The first state that shows each kind.
    pub troubles: Vec<(Trouble, StateId)>,
    /// For each claim, whether some state meets it.
    pub met: Vec<bool>,
    pub expanded: StateId,
    pub work: u64,
    pub depth: u32,
    /// The first state beyond that depth.
    layer_end: StateId,
}

impl Visited {
    pub fn new(claims: usize) -> Self {
        Self {
            roots: KeyTable::new(),
            parents: vec![0],
            kinds: Vec::new(),
            edge_ends: vec![0],
            edges: Vec::new(),
            troubles: Vec::new(),
            met: vec![false; claims],
            expanded: 0,
            work: 0,
            depth: 0,
            layer_end: 1,
        }
    }

    pub fn count(&self) -> StateId {
        self.parents.len() as StateId
    }

    pub fn edges_of(&self, state: StateId) -> &[Edge] {
        match self.edge_ends.get(state as usize..state as usize + 2) {
            Some(&[first, end]) => &self.edges[first as usize..end as usize],
            _ => &[],
        }
    }

    pub fn bytes(&self) -> u64 {
        let graph = 4 * self.parents.len() + 8 * self.edges.len() + 5 * self.kinds.len();
        self.roots.bytes() + graph as u64
    }

    /// Takes in the successors of the next states to be expanded.
    pub fn record(&mut self, chunk: &Chunk, system: &System, plan: &Plan) -> Result<(), Stop> {
        let mut warmed = 0;
        for state in &chunk.states {
            let first = state.moves.start as usize;
            if (warmed..warmed + 2 * BURST).contains(&first) {
                self.roots.warm(chunk.moves[first..].iter().take(BURST).map(|it| it.key));
                warmed = first + BURST;
            }
            if let Some(expansion) = state.expansion {
                self.record_state(expansion, chunk.moves_of(state), system, plan)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn record_state(
        &mut self,
        expansion: Expansion,
        moves: &[Move],
        System { cache, slots, .. }: &System,
        plan: &Plan,
    ) -> Result<(), Stop> {
        if self.expanded == self.layer_end {
            (self.depth, self.layer_end) = (self.depth + 1, self.count());
        }
        let known_troubles = self.troubles.len();
        self.work += u64::from(expansion.cost) + (slots.processes.len() + moves.len()) as u64;
        for &Move { key, step, target } in moves {
            let to = match target {
                Target::State | Target::Unstored => {
                    let (to, is_new) = self.roots.insert(key);
                    if is_new {
                        self.parents.push(self.expanded);
                    }
                    to
                }
                Target::Fault => {
                    let kind = cache.steps[step as usize].failure;
                    kind.into_iter().for_each(|kind| self.note(Trouble::Fault(kind)));
                    FAILED
                }
                Target::Blocked => {
                    self.note(Trouble::Blocked);
                    continue;
                }
            };
            if plan.keeps_edges {
                self.edges.push(Edge { to, step });
            }
        }
        if let Some(judgement) = expansion.claims.map(|leaf| cache.judgement(leaf)) {
            judgement.met.iter().for_each(|&claim| self.met[claim] = true);
            if let Some(kind) = judgement.fault.as_ref().map(|fault| fault.kind) {
                self.note(Trouble::Fault(kind));
            }
        }
        if plan.keeps_edges {
            self.kinds.push(expansion.kind);
            self.edge_ends.push(self.edges.len() as u32);
        }
        self.expanded += 1;
        if self.troubles[known_troubles..].iter().any(|&(trouble, _)| (plan.stops_at)(trouble)) {
            Err(Stop::Trouble)
        } else if u64::from(self.count()) > plan.budget.states && self.expanded < self.count() {
            Err(Stop::States)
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
}
