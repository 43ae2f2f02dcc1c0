//! Expanding a run of stored states without changing anything, which is the work that threads share.

use super::expand::{Expander, Expansion, Mode, Obstacle, Visitor};
use super::layout::{Flip, Layout};
use super::learn::System;
use super::recent::Recent;
use super::slots::Change;
use super::step::StepId;
use super::store::{Cursor, Store, Tree};
use crate::FailureKind;
use std::ops::Range;

/// A state that takes more work is left to [`Chunk::retry`], whose caller keeps to the budget.
const MOST_WORK: u32 = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    State,
    /// A long state with parts not yet stored. In place of its key is a range of the chunk's flips.
    Unstored,
    Fault,
    Blocked,
}

#[derive(Clone, Copy)]
pub struct Move {
    pub key: u64,
    pub step: StepId,
    pub target: Target,
}

pub struct Expanded {
    /// None if it met an obstacle.
    pub expansion: Option<Expansion>,
    pub moves: Range<u32>,
}

/// Aligned so that two threads never write to one cache line.
#[derive(Default)]
#[repr(align(128))]
pub struct Chunk {
    keys: Vec<u64>,
    pub states: Vec<Expanded>,
    pub moves: Vec<Move>,
    flips: Vec<Flip>,
    /// The places among the states of those that met an obstacle, or lead to an unstored one.
    pub unfinished: Vec<usize>,
}

/// What a thread needs to expand states.
#[derive(Default)]
#[repr(align(128))]
pub struct Tools {
    pub cursor: Cursor,
    pub expander: Expander,
    recent: Recent,
}

/// What a chunk reads.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub system: &'a System,
    pub layout: &'a Layout,
    pub store: &'a Store,
    /// If not, only the first move to a state matters.
    pub keeps_edges: bool,
}

impl Chunk {
    /// Names the states to expand.
    pub fn assign(&mut self, keys: &[u64]) {
        keys.clone_into(&mut self.keys);
    }

    pub fn fill(&mut self, tables: Tables, tools: &mut Tools) {
        self.states.clear();
        self.moves.clear();
        self.flips.clear();
        self.unfinished.clear();
        tools.recent.suit(tables.layout.words());
        for place in 0..self.keys.len() {
            let (first, flips) = (self.moves.len() as u32, self.flips.len());
            let mut expansion = self.expand(tables, tools, place, MOST_WORK).ok();
            match &mut expansion {
                Some(_) if self.flips.len() > flips => self.unfinished.push(place),
                Some(_) if tables.keeps_edges => {}
                // A dropped move still counts as work, which must not depend on the threads.
                Some(it) => it.cost += self.drop_repeats(first as usize, &mut tools.recent),
                None => self.unfinished.push(place),
            }
            self.states.push(Expanded { expansion, moves: first..self.moves.len() as u32 });
        }
    }

    /// Gives how many it dropped. It does not branch on each, which would be a coin toss.
    #[inline(always)]
    fn drop_repeats(&mut self, first: usize, recent: &mut Recent) -> u32 {
        let (mut kept, all) = (first, self.moves.len());
        for at in first..all {
            let it = self.moves[at];
            self.moves[kept] = it;
            kept += usize::from(it.target != Target::State || !recent.repeats(it.key));
        }
        self.moves.truncate(kept);
        (all - kept) as u32
    }

    /// Tries again a state that met an obstacle.
    pub fn retry(
        &mut self,
        tables: Tables,
        tools: &mut Tools,
        place: usize,
        allowance: u32,
    ) -> Result<(), Box<Obstacle>> {
        let first = self.moves.len() as u32;
        let expansion = Some(self.expand(tables, tools, place, allowance)?);
        self.states[place] = Expanded { expansion, moves: first..self.moves.len() as u32 };
        Ok(())
    }

    /// Stores the parts of a state's long successors, which gives them keys.
    pub fn store_parts(
        &mut self,
        store: &mut Store,
        layout: &Layout,
        slots: usize,
        cursor: &mut Cursor,
        place: usize,
    ) {
        let Range { start, end } = self.states[place].moves;
        for it in self.moves[start as usize..end as usize]
            .iter_mut()
            .filter(|it| it.target == Target::Unstored)
        {
            store.load(layout, slots, self.keys[place], cursor);
            it.key = store.intern_after(
                &cursor.tree,
                &self.flips[(it.key >> 32) as usize..it.key as u32 as usize],
            );
            it.target = Target::State;
        }
    }

    pub fn bytes(&self) -> u64 {
        (size_of_val(&self.moves[..]) + size_of_val(&self.flips[..])) as u64
    }

    #[inline(always)]
    pub fn moves_of(&self, state: &Expanded) -> &[Move] {
        &self.moves[state.moves.start as usize..state.moves.end as usize]
    }

    #[inline(always)]
    fn expand(
        &mut self,
        Tables { system, layout, store, .. }: Tables,
        Tools { cursor, expander, .. }: &mut Tools,
        place: usize,
        allowance: u32,
    ) -> Result<Expansion, Box<Obstacle>> {
        store.load(layout, system.slots.slots.len(), self.keys[place], cursor);
        let (first, flips, Cursor { ids, tree }) = (self.moves.len(), self.flips.len(), cursor);
        let mut packer = Packer {
            system,
            layout,
            store,
            tree,
            moves: &mut self.moves,
            flips: &mut self.flips,
            faults: 0,
            is_blocked: false,
        };
        expander.expand(system, ids, Mode::Search, allowance, &mut packer).inspect_err(|_| {
            self.moves.truncate(first);
            self.flips.truncate(flips);
        })
    }
}

struct Packer<'a> {
    system: &'a System,
    layout: &'a Layout,
    store: &'a Store,
    tree: &'a Tree,
    moves: &'a mut Vec<Move>,
    flips: &'a mut Vec<Flip>,
    /// A bit for each kind of failure among this state's moves.
    faults: u8,
    is_blocked: bool,
}

impl Packer<'_> {
    #[inline(never)]
    fn long_successor(&mut self, changes: &[Change]) -> (u64, Target) {
        let first = self.flips.len();
        for &(slot, difference) in changes {
            self.layout.flips(slot, difference, self.flips, first);
        }
        self.flips[first..].sort_unstable_by_key(|flip| flip.0);
        let Some(key) = self.store.key_after(self.tree, &self.flips[first..]) else {
            return ((first as u64) << 32 | self.flips.len() as u64, Target::Unstored);
        };
        self.flips.truncate(first);
        (key, Target::State)
    }
}

impl Visitor for Packer<'_> {
    #[inline(always)]
    fn successor(&mut self, changes: &[Change], _: &[StepId], step: StepId) {
        let (key, target) = match self.tree[..] {
            [_, word] => (
                changes.iter().fold(word, |key, &(slot, by)| key ^ self.layout.code(slot, by)),
                Target::State,
            ),
            _ => self.long_successor(changes),
        };
        self.moves.push(Move { key, step, target });
    }

    fn fault(&mut self, trail: &[StepId], step: StepId) {
        let kind = self.system.cache.steps[step as usize].failure;
        let bit = kind.map_or(0, |kind: FailureKind| 1 << kind as u8);
        if trail.is_empty() || self.faults & bit == 0 {
            self.faults |= bit;
            self.moves.push(Move { key: 0, step, target: Target::Fault });
        }
    }

    fn blocked(&mut self, _: &[StepId], _: &[StepId]) {
        if !std::mem::replace(&mut self.is_blocked, true) {
            self.moves.push(Move { key: 0, step: 0, target: Target::Blocked });
        }
    }
}
