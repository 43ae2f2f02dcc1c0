//! Who has units of which semaphore, which the machine has no need to know. Only a lock or a pool has
//! holders: a semaphore whose units are given back by those who took them. One that passes signals from
//! process to process has none, and is in no circular wait.

use crate::ProcessId;
use crate::machine::{Address, Event, Queue, QueueKind};
use crate::pcode::{Program, SemaphoreUse};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Default)]
pub struct Holders {
    units: BTreeMap<(Address, ProcessId), Holding>,
    /// Those that this run has shown to be no lock or pool.
    signalling: BTreeSet<Address>,
    takes: u64,
}

#[derive(Clone, Copy)]
struct Holding {
    units: u32,
    /// How many takes came before it.
    since: u64,
    /// It was taken under another lock, and kept when that was given back. So the first reader shuts
    /// writers out, and the last to arrive shuts a barrier's gate; whoever leaves last gives it back.
    is_for_others: bool,
}

impl Holders {
    pub fn of(&self, semaphore: Address) -> impl Iterator<Item = ProcessId> {
        self.takers(semaphore).filter(|(_, holding)| !holding.is_for_others).map(|(id, _)| id)
    }

    fn takers(&self, semaphore: Address) -> impl Iterator<Item = (ProcessId, Holding)> {
        let units = self.units.range((semaphore, 0)..=(semaphore, ProcessId::MAX));
        units.map(|(&(_, id), &holding)| (id, holding))
    }

    pub fn len(&self) -> usize {
        self.units.len() + self.signalling.len()
    }

    pub fn follow(&mut self, program: &Program, actor: ProcessId, event: Event) {
        use QueueKind::{Semaphore, Tagged, WeakSemaphore};
        match event {
            Event::Took(semaphore) => self.take(program, semaphore, actor),
            Event::Woke(id, Queue { kind: Semaphore | WeakSemaphore | Tagged, object }) => {
                self.take(program, object, id)
            }
            Event::Gave(semaphore) => match self.units.get_mut(&(semaphore, actor)) {
                Some(holding) if holding.units > 1 => holding.units -= 1,
                Some(_) => self.give_back(semaphore, actor),
                // The main block runs alone, so its signal only sets a first value.
                None if actor == 0 => self.forget(semaphore),
                None => self.rule_out(semaphore),
            },
            Event::Initialised(semaphore) => self.forget(semaphore),
            Event::Spawned(id) => self.units.retain(|&(_, holder), _| holder != id),
            _ => {}
        }
    }

    fn take(&mut self, program: &Program, semaphore: Address, id: ProcessId) {
        let variable =
            program.global_at(semaphore.offset()).filter(|_| semaphore.owner(0).is_none());
        match variable.and_then(|it| program.semaphore_uses.get(&(it.offset as u32))) {
            _ if self.signalling.contains(&semaphore) => {}
            Some(SemaphoreUse::Signalling) => {}
            // With one unit it is a lock whose `signal` was forgotten. With more, they are used up.
            Some(SemaphoreUse::NeverReturned) if self.takers(semaphore).next().is_some() => {
                self.rule_out(semaphore)
            }
            _ => {
                let new = Holding { units: 0, since: self.takes, is_for_others: false };
                self.units.entry((semaphore, id)).or_insert(new).units += 1;
                self.takes += 1;
            }
        }
    }

    fn give_back(&mut self, semaphore: Address, id: ProcessId) {
        let Some(given) = self.units.remove(&(semaphore, id)) else { return };
        for (_, kept) in self.units.iter_mut().filter(|((_, holder), _)| *holder == id) {
            kept.is_for_others |= kept.since > given.since;
        }
    }

    fn rule_out(&mut self, semaphore: Address) {
        if self.signalling.insert(semaphore) {
            self.forget(semaphore);
        }
    }

    fn forget(&mut self, semaphore: Address) {
        for (id, _) in self.takers(semaphore).collect::<Vec<_>>() {
            self.units.remove(&(semaphore, id));
        }
    }
}
