//! Expanding a run of stored states without changing anything, which is the work that threads share.

use super::expand::{Change, Expander, Expansion, Mode, Obstacle, Visitor};
use super::layout::{Flip, Layout};
use super::learn::System;
use super::search::StateId;
use super::step::StepId;
use super::store::{Cursor, Store, Tree};
use std::ops::Range;

#[derive(Clone, Copy)]
pub enum Target {
    Known(StateId),
    Key(u64),
    /// A long state with parts not yet stored, as a range of the chunk's flips.
    Flips(u32, u32),
    Fault,
    Blocked,
}

#[derive(Clone, Copy)]
pub struct Move {
    pub target: Target,
    pub step: StepId,
}

#[derive(Default)]
pub struct Chunk {
    /// For each state, its expansion unless that met an obstacle, and where its moves end.
    pub states: Vec<(Option<Expansion>, u32)>,
    pub moves: Vec<Move>,
    pub flips: Vec<Flip>,
    /// The latest obstacle.
    pub obstacle: Option<Obstacle>,
    cursor: Cursor,
    expander: Expander,
}

/// What a chunk reads.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub system: &'a System,
    pub layout: &'a Layout,
    pub store: &'a Store,
}

impl Chunk {
    pub fn fill(&mut self, Tables { system, layout, store }: Tables, states: Range<StateId>) {
        self.states.clear();
        self.moves.clear();
        self.flips.clear();
        for state in states {
            store.load(layout, system.slots.slots.len(), state, &mut self.cursor);
            let first = self.moves.len();
            let Cursor { ids, tree } = &mut self.cursor;
            let mut packer = Packer {
                system,
                layout,
                store,
                tree,
                moves: &mut self.moves,
                flips: &mut self.flips,
                first,
            };
            let expansion =
                self.expander.expand(system, ids, Mode::Search, &mut packer).map_err(|obstacle| {
                    self.moves.truncate(first);
                    self.obstacle = Some(obstacle);
                });
            self.states.push((expansion.ok(), self.moves.len() as u32));
        }
    }

    /// Looks for the successors among the stored states, to leave less for the one thread that stores.
    pub fn look_up(&mut self, store: &Store) {
        for moves in self.moves.chunks_mut(32) {
            store.roots.warm(keys(moves));
            for it in moves {
                if let Target::Key(key) = it.target
                    && let Some(state) = store.roots.find(key)
                {
                    it.target = Target::Known(state);
                }
            }
        }
    }
}

pub fn keys(moves: &[Move]) -> impl Iterator<Item = u64> {
    moves.iter().filter_map(|it| if let Target::Key(key) = it.target { Some(key) } else { None })
}

struct Packer<'a> {
    system: &'a System,
    layout: &'a Layout,
    store: &'a Store,
    tree: &'a Tree,
    moves: &'a mut Vec<Move>,
    flips: &'a mut Vec<Flip>,
    /// Where this state's moves start.
    first: usize,
}

impl Packer<'_> {
    fn long_target(&mut self, changes: &[Change]) -> Target {
        let first = self.flips.len();
        for &(slot, difference) in changes {
            self.layout.flips(slot, difference, self.flips, first);
        }
        self.flips[first..].sort_unstable_by_key(|flip| flip.0);
        let Some(key) = self.store.key_after(self.tree, &self.flips[first..]) else {
            return Target::Flips(first as u32, self.flips.len() as u32);
        };
        self.flips.truncate(first);
        Target::Key(key)
    }
}

impl Visitor for Packer<'_> {
    #[inline(always)]
    fn successor(&mut self, changes: &[Change], _: &[StepId], step: StepId) {
        let target = match self.tree[..] {
            [_, word] => Target::Key(
                changes.iter().fold(word, |key, &(slot, by)| key ^ self.layout.code(slot, by)),
            ),
            _ => self.long_target(changes),
        };
        self.moves.push(Move { target, step });
    }

    fn fault(&mut self, trail: &[StepId], step: StepId) {
        let kind = |step: StepId| {
            self.system.cache.steps[step as usize].fault.as_ref().map(|fault| fault.kind)
        };
        if trail.is_empty()
            || self.moves[self.first..]
                .iter()
                .all(|it| matches!(it.target, Target::Blocked) || kind(it.step) != kind(step))
        {
            self.moves.push(Move { target: Target::Fault, step });
        }
    }

    fn blocked(&mut self, _: &[StepId], _: &[StepId]) {
        if self.moves[self.first..].iter().all(|it| !matches!(it.target, Target::Blocked)) {
            self.moves.push(Move { target: Target::Blocked, step: 0 });
        }
    }
}
