//! The moves out of one state, from the cache alone, so that many threads can look at once.

use super::arrivals::Arrivals;
use super::cache::{Asker, Course, LeafId, flag};
use super::learn::{Gap, System};
use super::slots::Change;
use super::step::{Access, Footprint, StepId};
use super::symmetry::Sorter;
use crate::ProcessId;
use crate::machine::Status;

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
    Unknown(Vec<Gap>),
    /// Each pair starts with an access that was merged on the assumption that it was in no race.
    Races {
        pairs: Vec<(Access, Access)>,
        exclusive: bool,
    },
    TooManyArrivals,
    /// It would take more work than was allowed.
    TooCostly,
}

#[derive(Clone, Copy)]
pub struct Expansion {
    pub kind: StateKind,
    pub claims: Option<LeafId>,
    /// Work beyond the usual: on deep trees, and on states passed through without being stored.
    pub cost: u32,
}

#[derive(Default)]
pub struct Expander {
    /// One for each process.
    leaves: Vec<LeafId>,
    sorter: Sorter,
    arrivals: Arrivals,
    /// That of the latest state beyond the usual, even if it met an obstacle.
    pub cost: u64,
}

impl Expander {
    /// Leaves `ids` as it found them. Its cost and its moves together stay within `allowance`.
    #[inline(always)]
    pub fn expand(
        &mut self,
        system: &System,
        ids: &mut [u32],
        mode: Mode,
        allowance: u32,
        visitor: &mut impl Visitor,
    ) -> Result<Expansion, Box<Obstacle>> {
        let cache = &system.cache;
        let (mut any, mut all, allowance) = (0, u8::MAX, u64::from(allowance));
        self.cost = 0;
        self.leaves.resize(system.slots.processes.len(), 0);
        for process in 0..self.leaves.len() {
            // A search follows no step of a process that repeats its twin, so the twin's leaf will do.
            let leaf = match system.slots.twin_alike(ids, process) {
                Some(twin) if mode == Mode::Search => self.leaves[twin],
                _ => {
                    let leaf = cache.find(&system.slots, ids, Asker::Process(process as ProcessId));
                    let Some(leaf) = leaf else {
                        return Err(unknown_processes(system, ids, mode, &mut self.cost));
                    };
                    self.cost += u64::from(cache.leaves[leaf as usize].cost);
                    within(self.cost, allowance)?;
                    leaf
                }
            };
            self.leaves[process] = leaf;
            let leaf = cache.leaves[leaf as usize];
            (any, all) = (any | leaf.flags, all & leaf.flags);
        }
        let exclusive = any & flag::EXCLUSIVE != 0;
        if any & flag::EARLY != 0 && mode == Mode::Search {
            self.rule_out_races(system, exclusive, allowance)?;
        }
        let mut expansion = Expansion { kind: StateKind::Open, claims: None, cost: 0 };
        if !exclusive && !system.program.tables.claims.is_empty() {
            let unknown = || {
                Box::new(Obstacle::Unknown(vec![Gap { changes: Vec::new(), asker: Asker::Claims }]))
            };
            let leaf = cache.find(&system.slots, ids, Asker::Claims).ok_or_else(unknown)?;
            expansion.claims = Some(leaf);
            self.cost += u64::from(cache.leaves[leaf as usize].cost);
            within(self.cost, allowance)?;
            if cache.judgement(leaf).fault.is_some() {
                return Ok(Expansion {
                    kind: StateKind::Failed,
                    cost: self.cost as u32,
                    ..expansion
                });
            }
        }
        let mut followed = 0..self.leaves.len();
        if exclusive || (any & flag::FREE != 0 && mode != Mode::Successors) {
            let (kind, wanted) = if exclusive {
                (StateKind::Exclusive, flag::EXCLUSIVE)
            } else {
                (StateKind::Prioritised, flag::FREE)
            };
            let only = self
                .leaves
                .iter()
                .position(|&leaf| cache.leaves[leaf as usize].flags & wanted != 0)
                .unwrap_or(0);
            (expansion.kind, followed) = (kind, only..only + 1);
        } else if any & flag::ACQUIRES != 0 {
            let result = self.arrivals.expand(system, ids, mode, allowance - self.cost, visitor);
            self.cost += self.arrivals.work;
            result.and_then(|()| within(self.cost, allowance))?;
            return Ok(Expansion { cost: self.cost as u32, ..expansion });
        } else if all & flag::CAN_BLOCK != 0
            && system.slots.process(ids, 0).status == Status::Finished
        {
            expansion.kind = StateKind::Finished;
        } else if all & flag::CAN_BLOCK != 0 {
            visitor.blocked(&[], &cache.stalls(&self.leaves));
        }
        let mut moves = 0;
        for process in followed {
            if expansion.kind == StateKind::Open && system.slots.twin_alike(ids, process).is_some()
            {
                continue;
            }
            let steps = cache.steps_of(self.leaves[process]);
            moves += steps.len() as u64;
            within(self.cost + moves * (1 + system.move_cost), allowance)?;
            for step in steps {
                match cache.course(step) {
                    Course::Fails => visitor.fault(&[], step),
                    Course::Stalls => {}
                    _ => visitor.successor(
                        self.sorter.sorted(&system.slots, ids, &[], cache.writes(step)),
                        &[],
                        step,
                    ),
                }
            }
        }
        self.cost += moves * system.move_cost;
        Ok(Expansion { cost: self.cost as u32, ..expansion })
    }

    #[inline(always)]
    fn rule_out_races(
        &mut self,
        system: &System,
        exclusive: bool,
        allowance: u64,
    ) -> Result<(), Box<Obstacle>> {
        let (mut touched, mut may_race) = (Footprint::default(), false);
        for &leaf in &self.leaves {
            let footprint = system.cache.footprints[leaf as usize];
            may_race |= footprint.may_race(&touched);
            touched = touched.with(footprint);
        }
        if may_race { self.find_races(system, exclusive, allowance) } else { Ok(()) }
    }

    #[cold]
    fn find_races(
        &mut self,
        System { cache, .. }: &System,
        exclusive: bool,
        allowance: u64,
    ) -> Result<(), Box<Obstacle>> {
        let footprint = |leaf: LeafId| &cache.footprints[leaf as usize];
        let touching: Vec<_> =
            self.leaves.iter().copied().filter(|&leaf| !footprint(leaf).is_empty()).collect();
        let (before, mut looks) = (self.cost, 0);
        for (at, &one) in touching.iter().enumerate() {
            looks += at as u64;
            for &other in
                touching[..at].iter().filter(|&&other| footprint(one).may_race(footprint(other)))
            {
                for (a, b) in
                    cache.steps_of(other).flat_map(|a| cache.steps_of(one).map(move |b| (a, b)))
                {
                    let pairs =
                        cache.steps[a as usize].races_with(&cache.steps[b as usize], &mut looks);
                    self.cost = before + looks / LOOKS_AT_ACCESSES;
                    within(self.cost, allowance)?;
                    if !pairs.is_empty() {
                        return Err(Box::new(Obstacle::Races { pairs, exclusive }));
                    }
                }
            }
        }
        self.cost = before + looks / LOOKS_AT_ACCESSES;
        within(self.cost, allowance)
    }
}

/// So many comparisons of accesses count as one step.
pub const LOOKS_AT_ACCESSES: u64 = 8;

#[inline(always)]
pub fn within(work: u64, allowance: u64) -> Result<(), Box<Obstacle>> {
    if work > allowance { Err(Box::new(Obstacle::TooCostly)) } else { Ok(()) }
}

#[cold]
fn unknown_processes(
    System { cache, slots, .. }: &System,
    ids: &[u32],
    mode: Mode,
    cost: &mut u64,
) -> Box<Obstacle> {
    let is_needed =
        |&process: &usize| mode != Mode::Search || slots.twin_alike(ids, process).is_none();
    let askers = (0..slots.processes.len())
        .filter(is_needed)
        .map(|process| Asker::Process(process as ProcessId));
    let unknown = askers.filter(|&asker| {
        let leaf = cache.find(slots, ids, asker);
        *cost += leaf.map_or(0, |leaf| u64::from(cache.leaves[leaf as usize].cost));
        leaf.is_none()
    });
    Box::new(Obstacle::Unknown(unknown.map(|asker| Gap { changes: Vec::new(), asker }).collect()))
}
