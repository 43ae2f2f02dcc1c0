//! The moves out of one state, from the cache alone, so that many threads can look at once.

use super::cache::{Asker, Leaf, LeafId};
use super::learn::System;
use super::slots::SlotId;
use super::step::{Access, Footprint, StepId};
use crate::ProcessId;
use crate::machine::Status;

/// Past these, the states between taking locks are too many to go through without storing them.
const LAZY_DEPTH: usize = 200;
const LAZY_STATES: u64 = 1 << 21;

/// A slot, and the XOR of its number before and after.
pub type Change = (SlotId, u32);

/// Each call comes with the steps that lead there from the state being expanded.
pub trait Visitor {
    /// `changes` lead on to the representative of the successor's symmetry class.
    fn successor(&mut self, changes: &[Change], trail: &[StepId], last: StepId);
    fn fault(&mut self, trail: &[StepId], last: StepId);
    /// Nobody can go on. `stalls` would bring some of them up to their waits.
    fn blocked(&mut self, trail: &[StepId], stalls: &[StepId]);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Search,
    /// Every successor that a search could have taken here, had the processes been numbered otherwise.
    Successors,
    /// As a search, but without giving up.
    Troubles,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StateKind {
    /// Every process's steps were followed.
    Open,
    /// One step was taken ahead of all others.
    Prioritised,
    Exclusive,
    /// An invariant is broken.
    Failed,
    Finished,
}

pub enum Obstacle {
    /// The cache lacks these trees' leaves for this state.
    Unknown(Vec<u32>, Vec<Asker>),
    /// Each pair starts with an access that was merged on the assumption that it was in no race.
    Races {
        pairs: Vec<(Access, Access)>,
        exclusive: bool,
    },
    TooManyArrivals,
}

#[derive(Clone, Copy)]
pub struct Expansion {
    pub kind: StateKind,
    pub claims: Option<LeafId>,
    /// This state, and those passed through without being stored.
    pub visited: u64,
}

#[derive(Default)]
pub struct Expander {
    /// The leaves of all processes, for each state on the way down.
    leaves: Vec<LeafId>,
    changes: Vec<Change>,
    trail: Vec<StepId>,
    visited: u64,
}

impl Expander {
    /// Leaves `ids` as it found them.
    #[inline(always)]
    pub fn expand(
        &mut self,
        system: &System,
        ids: &mut [u32],
        mode: Mode,
        visitor: &mut impl Visitor,
    ) -> Result<Expansion, Obstacle> {
        self.leaves.clear();
        self.visited = 1;
        let survey = self.survey(system, ids, mode)?;
        let mut expansion = Expansion { kind: StateKind::Open, claims: None, visited: 1 };
        if survey.exclusive.is_none() && !system.program.tables.claims.is_empty() {
            let unknown = || Obstacle::Unknown(ids.to_vec(), vec![Asker::Claims]);
            let leaf = system.cache.find(&system.slots, ids, Asker::Claims).ok_or_else(unknown)?;
            expansion.claims = Some(leaf);
            if system.cache.leaves[leaf as usize]
                .judgement
                .as_ref()
                .is_some_and(|it| !it.faults.is_empty())
            {
                return Ok(Expansion { kind: StateKind::Failed, ..expansion });
            }
        }
        let free = survey.free.filter(|_| mode != Mode::Successors);
        if let Some(only) = survey.exclusive.or(free) {
            expansion.kind = if survey.exclusive.is_some() {
                StateKind::Exclusive
            } else {
                StateKind::Prioritised
            };
            for id in system.cache.leaves[only as usize].steps.clone() {
                match system.cache.steps[id as usize].fault {
                    Some(_) => visitor.fault(&[], id),
                    None => self.commit(system, ids, id, visitor),
                }
            }
        } else if survey.all_blocked && system.slots.process(ids, 0).status == Status::Finished {
            expansion.kind = StateKind::Finished;
        } else {
            self.follow(system, ids, Arrivals { survey, latest: 0, alone: true, mode }, visitor)?;
            expansion.visited = self.visited;
        }
        Ok(expansion)
    }

    /// Looks up every process's leaf, and makes sure that their steps are in no race.
    #[inline(always)]
    fn survey(&mut self, system: &System, ids: &[u32], mode: Mode) -> Result<Survey, Obstacle> {
        let mut survey =
            Survey { first: self.leaves.len(), exclusive: None, free: None, all_blocked: true };
        let (mut touched, mut may_race) = (Footprint::default(), false);
        for process in 0..system.slots.processes.len() as ProcessId {
            let Some(id) = system.cache.find(&system.slots, ids, Asker::Process(process)) else {
                return Err(unknown_processes(system, ids));
            };
            let leaf = &system.cache.leaves[id as usize];
            self.leaves.push(id);
            survey.all_blocked &= leaf.can_block;
            if leaf.exclusive {
                survey.exclusive = Some(id);
            }
            if leaf.free && survey.free.is_none() {
                survey.free = Some(id);
            }
            if let Some(footprint) = leaf.footprint {
                may_race |= footprint.may_race(&touched);
                touched = touched.with(footprint);
            }
        }
        if may_race && mode == Mode::Search {
            let pairs = races(system, &self.leaves[survey.first..]);
            if !pairs.is_empty() {
                return Err(Obstacle::Races { pairs, exclusive: survey.exclusive.is_some() });
            }
        }
        Ok(survey)
    }

    /// Follows every step. Those that only take a lock are followed on the spot, in the order of the
    /// processes; only one process that went that way alone goes on to a state that is stored.
    fn follow(
        &mut self,
        system: &System,
        ids: &mut [u32],
        at: Arrivals,
        visitor: &mut impl Visitor,
    ) -> Result<(), Obstacle> {
        let (first, count) = (at.survey.first, system.slots.processes.len());
        if at.survey.all_blocked {
            let steps = self.leaves[first..].iter().filter_map(|&leaf| {
                let mut steps = system.cache.leaves[leaf as usize].steps.clone();
                steps.find(|&step| system.cache.steps[step as usize].stalls)
            });
            visitor.blocked(&self.trail, &steps.collect::<Vec<_>>());
        }
        for process in 0..count {
            let steps = system.cache.leaves[self.leaves[first + process] as usize].steps.clone();
            if steps.is_empty()
                || system.slots.repeats_its_twin(ids, process)
                    && (self.trail.is_empty() || process != at.latest)
            {
                continue;
            }
            let alone = self.trail.is_empty() || (at.alone && process == at.latest);
            for id in steps {
                let step = &system.cache.steps[id as usize];
                if step.fault.is_some() {
                    visitor.fault(&self.trail, id);
                } else if step.acquires {
                    if process >= at.latest && (alone || at.mode != Mode::Successors) {
                        self.arrive(
                            system,
                            ids,
                            id,
                            Arrivals { latest: process, alone, ..at },
                            visitor,
                        )?;
                    }
                } else if alone && !step.stalls {
                    self.commit(system, ids, id, visitor);
                }
            }
        }
        Ok(())
    }

    fn arrive(
        &mut self,
        system: &System,
        ids: &mut [u32],
        step: StepId,
        at: Arrivals,
        visitor: &mut impl Visitor,
    ) -> Result<(), Obstacle> {
        self.visited += 1;
        if self.trail.len() >= LAZY_DEPTH || (at.mode == Mode::Search && self.visited > LAZY_STATES)
        {
            return if at.mode == Mode::Search { Err(Obstacle::TooManyArrivals) } else { Ok(()) };
        }
        let (changes, leaves) = (self.changes.len(), self.leaves.len());
        self.apply(ids, &system.cache.steps[step as usize].writes);
        self.trail.push(step);
        let result = self
            .survey(system, ids, at.mode)
            .and_then(|survey| self.follow(system, ids, Arrivals { survey, ..at }, visitor));
        self.trail.pop();
        self.leaves.truncate(leaves);
        self.undo(ids, changes);
        result
    }

    #[inline(always)]
    fn commit(
        &mut self,
        system: &System,
        ids: &mut [u32],
        step: StepId,
        visitor: &mut impl Visitor,
    ) {
        let writes = &system.cache.steps[step as usize].writes;
        if system.slots.groups.is_empty() && self.trail.is_empty() {
            return visitor.successor(writes, &[], step);
        }
        let changes = self.changes.len();
        self.apply(ids, writes);
        for group in &system.slots.groups {
            self.sort(ids, group);
        }
        visitor.successor(&self.changes, &self.trail, step);
        self.undo(ids, changes);
    }

    /// Highest first, which keeps vacant numbers, whose state is 0, at the end.
    #[inline(always)]
    fn sort(&mut self, ids: &mut [u32], group: &[SlotId]) {
        for next in 1..group.len() {
            let mut at = next;
            while at > 0 && ids[group[at - 1] as usize] < ids[group[at] as usize] {
                let difference = ids[group[at - 1] as usize] ^ ids[group[at] as usize];
                self.apply(ids, &[(group[at - 1], difference), (group[at], difference)]);
                at -= 1;
            }
        }
    }

    #[inline(always)]
    fn apply(&mut self, ids: &mut [u32], changes: &[Change]) {
        for &(slot, difference) in changes {
            ids[slot as usize] ^= difference;
            self.changes.push((slot, difference));
        }
    }

    #[inline(always)]
    fn undo(&mut self, ids: &mut [u32], kept: usize) {
        for &(slot, difference) in &self.changes[kept..] {
            ids[slot as usize] ^= difference;
        }
        self.changes.truncate(kept);
    }
}

#[derive(Clone, Copy)]
struct Survey {
    /// Where this state's leaves start.
    first: usize,
    exclusive: Option<LeafId>,
    free: Option<LeafId>,
    all_blocked: bool,
}

#[derive(Clone, Copy)]
struct Arrivals {
    survey: Survey,
    /// The last process to take a lock, and whether it is the only one.
    latest: usize,
    alone: bool,
    mode: Mode,
}

#[cold]
fn unknown_processes(system: &System, ids: &[u32]) -> Obstacle {
    let askers = (0..system.slots.processes.len() as ProcessId).map(Asker::Process);
    Obstacle::Unknown(
        ids.to_vec(),
        askers.filter(|&asker| system.cache.find(&system.slots, ids, asker).is_none()).collect(),
    )
}

#[cold]
fn races(system: &System, leaves: &[LeafId]) -> Vec<(Access, Access)> {
    let accesses = |leaf: &Leaf| {
        system.cache.steps[leaf.steps.start as usize..leaf.steps.end as usize]
            .iter()
            .flat_map(|step| &step.accesses)
    };
    let leaves = leaves.iter().map(|&leaf| &system.cache.leaves[leaf as usize]);
    let touching: Vec<_> = leaves.filter_map(|leaf| Some((leaf, leaf.footprint?))).collect();
    let mut pairs: Vec<(Access, Access)> = Vec::new();
    for (at, (one, footprint)) in touching.iter().enumerate() {
        for (other, _) in touching[..at].iter().filter(|(_, earlier)| footprint.may_race(earlier)) {
            for a in accesses(other) {
                let racing = accesses(one).filter(|b| a.races_with(b));
                pairs.extend(racing.take(1).map(|b| if a.early { (*a, *b) } else { (*b, *a) }));
            }
            if !pairs.is_empty() {
                return pairs;
            }
        }
    }
    pairs
}
