//! Expanding a state in which some steps only take a lock. Each process goes on alone until it does
//! more than that, and only then is a state stored. What several takers could do together (race,
//! overlap in a section, or block each other) is worked out on the spot.

use super::cache::{Asker, Course, LeafId, flag};
use super::expand::{LOOKS_AT_ACCESSES, Mode, Obstacle, Visitor, within};
use super::learn::{Gap, System};
use super::slots::Change;
use super::step::{Footprint, Lock, Step, StepId};
use super::symmetry::Sorter;
use crate::ProcessId;

/// Past these, the states between taking locks are too many to go through without storing them.
const MOST_TAKEN: usize = 200;
const MOST_WORK: u64 = 1 << 22;

type Walked<T = ()> = Result<T, Box<Obstacle>>;

/// A step that a process can take after going on alone.
#[derive(Clone, Copy)]
struct Link {
    step: StepId,
    /// The step before it, which took a lock.
    before: Option<u32>,
}

#[derive(Default)]
pub struct Arrivals {
    links: Vec<Link>,
    /// The locks that each process can take while going on alone.
    demands: Vec<(ProcessId, Lock)>,
    /// Where each process's demands end.
    demand_ends: Vec<usize>,
    trail: Vec<StepId>,
    changes: Vec<Change>,
    leaves: Vec<LeafId>,
    sorter: Sorter,
    /// What the latest state took.
    pub work: u64,
}

struct Walk<'a, V> {
    system: &'a System,
    ids: &'a mut [u32],
    mode: Mode,
    visitor: &'a mut V,
    at: &'a mut Arrivals,
    allowance: u64,
}

impl Arrivals {
    #[inline(never)]
    pub fn expand(
        &mut self,
        system: &System,
        ids: &mut [u32],
        mode: Mode,
        allowance: u64,
        visitor: &mut impl Visitor,
    ) -> Walked {
        self.work = 0;
        self.links.clear();
        self.demands.clear();
        self.demand_ends.clear();
        let (mut walk, mut gaps) =
            (Walk { system, ids, mode, visitor, at: self, allowance }, Vec::new());
        for process in 0..system.slots.processes.len() {
            if let Err(obstacle) = walk.start_alone(process) {
                let Obstacle::Unknown(more) = *obstacle else { return Err(obstacle) };
                walk.spend(more.iter().map(|gap| gap.changes.len() / 8).sum())?;
                gaps.extend(more);
            }
            walk.at.demand_ends.push(walk.at.demands.len());
        }
        if !gaps.is_empty() {
            return Err(Box::new(Obstacle::Unknown(gaps)));
        }
        if mode != Mode::Successors {
            let may_overlap = walk.compare_pairs()?;
            walk.together(0, may_overlap)?;
        }
        Ok(())
    }
}

impl<'a, V: Visitor> Walk<'a, V> {
    #[inline(always)]
    fn spend(&mut self, work: usize) -> Walked {
        self.at.work += work as u64;
        if self.mode == Mode::Search && self.at.work > MOST_WORK {
            return Err(Box::new(Obstacle::TooManyArrivals));
        }
        within(self.at.work, self.allowance)
    }

    fn leaf(&mut self, process: ProcessId) -> Walked<LeafId> {
        let System { cache, slots, .. } = self.system;
        if self.mode == Mode::Search && self.at.trail.len() >= MOST_TAKEN {
            return Err(Box::new(Obstacle::TooManyArrivals));
        }
        let asker = Asker::Process(process);
        let unknown =
            || Box::new(Obstacle::Unknown(vec![Gap { changes: self.at.changes.clone(), asker }]));
        let leaf = cache.find(slots, self.ids, asker).ok_or_else(unknown)?;
        let picks = cache.steps_of(leaf).len().saturating_sub(1);
        self.spend(1 + picks + cache.leaves[leaf as usize].cost as usize)?;
        Ok(leaf)
    }

    /// The leaf of a process, or in a search the one `before` if that is its twin's.
    fn leaf_after(&mut self, process: ProcessId, before: Option<LeafId>) -> Walked<LeafId> {
        let is_alike = self
            .system
            .slots
            .twin_alike(self.ids, process as usize)
            .is_some_and(|twin| twin + 1 == process as usize);
        self.at.work += 1;
        before
            .filter(|_| is_alike && self.mode == Mode::Search)
            .map_or_else(|| self.leaf(process), Ok)
    }

    fn step(&self, step: StepId) -> &'a Step {
        &self.system.cache.steps[step as usize]
    }

    fn after(&mut self, step: StepId, go_on: impl FnOnce(&mut Self) -> Walked) -> Walked {
        if self.at.trail.len() >= MOST_TAKEN {
            return Ok(());
        }
        let (writes, kept) = (self.system.cache.writes(step), self.at.changes.len());
        writes.iter().for_each(|&(slot, difference)| self.ids[slot as usize] ^= difference);
        self.at.changes.extend(writes.iter().copied());
        self.at.trail.push(step);
        let result = go_on(self);
        self.at.trail.pop();
        self.at.changes.truncate(kept);
        writes.iter().for_each(|&(slot, difference)| self.ids[slot as usize] ^= difference);
        result
    }

    /// Of processes that are alike, the first gives all the successors and the second all the pairs.
    fn start_alone(&mut self, process: usize) -> Walked {
        let twin_of = |process| self.system.slots.twin_alike(self.ids, process);
        match twin_of(process).map(|twin| (twin, twin_of(twin))) {
            Some((twin, Some(_))) => {
                self.spend((self.at.demand_ends[twin] - self.at.demand_ends[twin - 1]) / 8)?;
                for at in self.at.demand_ends[twin - 1]..self.at.demand_ends[twin] {
                    self.at.demands.push((process as ProcessId, self.at.demands[at].1));
                }
                Ok(())
            }
            twin => self.alone(process as ProcessId, None, twin.is_none()),
        }
    }

    fn alone(&mut self, process: ProcessId, before: Option<u32>, is_first: bool) -> Walked {
        let System { cache, slots, .. } = self.system;
        for step in cache.steps_of(self.leaf(process)?) {
            let link = self.at.links.len() as u32;
            self.at.links.push(Link { step, before });
            match cache.course(step) {
                Course::Acquires => {
                    self.at.demands.extend(self.step(step).lock.map(|lock| (process, lock)));
                    self.after(step, |walk| walk.alone(process, Some(link), is_first))?;
                }
                Course::Fails if is_first => self.visitor.fault(&self.at.trail, step),
                Course::GoesOn if is_first => {
                    self.spend(self.system.move_cost as usize + self.at.changes.len() / 16)?;
                    let changes = self.at.sorter.sorted(
                        slots,
                        self.ids,
                        &self.at.changes,
                        cache.writes(step),
                    );
                    self.visitor.successor(changes, &self.at.trail, step);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Stops at a race. Gives whether two processes could be in critical sections at once.
    fn compare_pairs(&mut self) -> Walked<bool> {
        let (mut touched, mut entered, mut may_overlap) = (Footprint::default(), false, false);
        for at in 0..self.at.links.len() as u32 {
            let (link, mut work, mut looks) = (self.at.links[at as usize], 0, 0);
            let links = || (0..).zip(&self.at.links);
            let step = self.step(link.step);
            if step.footprint.may_race(&touched) || (step.enters && entered && !may_overlap) {
                for (other_at, other) in
                    links().take_while(|(_, other)| self.step(other.step).process != step.process)
                {
                    let other_step = self.step(other.step);
                    may_overlap = may_overlap
                        || (step.enters
                            && other_step.enters
                            && self.can_both_take(Some(at), Some(other_at)));
                    if self.mode == Mode::Search
                        && step.footprint.may_race(&other_step.footprint)
                        && self.can_both_take(link.before, other.before)
                    {
                        let pairs = other_step.races_with(step, &mut looks);
                        if !pairs.is_empty() {
                            return Err(Box::new(Obstacle::Races { pairs, exclusive: false }));
                        }
                    }
                    work += 1;
                }
            }
            (touched, entered) = (touched.with(step.footprint), entered || step.enters);
            if work > 0 {
                let taken =
                    std::iter::successors(link.before, |&it| self.at.links[it as usize].before)
                        .count();
                self.spend(work * (1 + taken * taken / 16) + (looks / LOOKS_AT_ACCESSES) as usize)?;
            }
        }
        Ok(may_overlap)
    }

    /// Whether there are units enough for two processes to take all the locks up to these links.
    fn can_both_take(&self, one: Option<u32>, other: Option<u32>) -> bool {
        let locks = |last: Option<u32>| {
            let links = std::iter::successors(last, |&link| self.at.links[link as usize].before);
            links.filter_map(|link| self.step(self.at.links[link as usize].step).lock)
        };
        locks(one).all(|lock| {
            let same = locks(one).chain(locks(other)).filter(|it| it.address == lock.address);
            let (wanted, units) =
                same.fold((0, 0), |(wanted, units), it| (wanted + 1, it.units.max(units)));
            wanted <= units
        })
    }

    /// Lets the processes from `first` on take their locks, in order, in every combination; but unless
    /// sections `may_overlap`, only in those that could leave everyone blocked.
    fn together(&mut self, first: ProcessId, may_overlap: bool) -> Walked {
        let System { cache, slots, .. } = self.system;
        let taker = self.at.trail.last().map(|&step| self.step(step).process);
        let mut before = None;
        for process in first..slots.processes.len() as ProcessId {
            let leaf = self.leaf_after(process, before)?;
            before = Some(leaf);
            if taker == Some(process) || slots.twin_alike(self.ids, process as usize).is_none() {
                for step in
                    cache.steps_of(leaf).filter(|&step| cache.course(step) == Course::Acquires)
                {
                    self.after(step, |walk| walk.together(process, may_overlap))?;
                }
            }
            self.at.work += self.at.demands.len() as u64 / 256;
            if !may_overlap && !self.could_be_blocked(process, leaf) {
                return Ok(());
            }
        }
        self.at.leaves.clear();
        for process in 0..slots.processes.len() as ProcessId {
            let leaf = self.leaf_after(process, self.at.leaves.last().copied())?;
            self.at.leaves.push(leaf);
            for step in cache.steps_of(leaf).filter(|&step| cache.course(step) == Course::Fails) {
                self.visitor.fault(&self.at.trail, step);
            }
        }
        if self
            .at
            .leaves
            .iter()
            .all(|&leaf| cache.leaves[leaf as usize].flags & flag::CAN_BLOCK != 0)
        {
            self.visitor.blocked(&self.at.trail, &cache.stalls(&self.at.leaves));
        }
        Ok(())
    }

    /// Whether the processes after it want enough of its next lock to leave it none.
    fn could_be_blocked(&self, process: ProcessId, leaf: LeafId) -> bool {
        let cache = &self.system.cache;
        let can_run_out = |lock: Lock| {
            let later = self.at.demands.iter().rev().take_while(|(taker, _)| *taker > process);
            later
                .filter(|(_, wanted)| wanted.address == lock.address)
                .nth(lock.units as usize - 1)
                .is_some()
        };
        cache.leaves[leaf as usize].flags & flag::CAN_BLOCK != 0
            || cache.steps_of(leaf).filter_map(|step| self.step(step).lock).any(can_run_out)
    }
}
