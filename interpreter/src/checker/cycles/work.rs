//! Whether a process does work in a component: it enters `critical`, passes `progress`, or makes a
//! change that another process can notice. Taking a lock and giving it back is none.
//!
//! So whatever a process does to something shared has to cancel out. Count, along the edges, the units
//! that it takes of each semaphore less those that it gives, and likewise what it adds to each cell. If
//! two ways to one state give different counts, some cycle does not cancel out: a consumer's `wait`,
//! say, which a producer's `signal` makes up for. That is work. If they never differ, then it is none for:
//!
//! - a semaphore, and a mailbox or letter of Linda's whose messages are all the same;
//! - a cell that it tests and sets with nobody in between, by a hardware instruction, inside `atomic` or
//!   in a monitor or region, and has put back in each round of its loop;
//! - a cell that it changes only inside `atomic`, or under the lock of the cell's monitor or region, and
//!   has put back each time that it leaves.
//!
//! Any other change is work, even one that is undone at once: another process could come in between.
//! What the children of a `cobegin` do counts for the process that starts them again and again, and its
//! variables are as private as theirs.

use super::acts::{Act, Manner, Point, Source, acts_of};
use super::component::Component;
use crate::ProcessId;
use crate::checker::space::{Cursor, Edge, Loop, StateId, StepId};
use crate::machine::{Address, Glimpse};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::{BTreeMap, BTreeSet};

/// One process, or several that cannot be told apart.
pub struct Actor<'a> {
    pub ids: &'a [ProcessId],
    /// The loop that it is confined to. Several processes have no rounds in common.
    pub looped: Option<Loop>,
}

#[derive(PartialEq)]
pub enum Work {
    Done,
    None { wakes: BTreeSet<ProcessId> },
}

/// Keeps what it has learned of the steps of one search.
#[derive(Default)]
pub struct Workload {
    acts: FxHashMap<StepId, Vec<(ProcessId, Act)>>,
    cursor: Cursor,
    /// For each source, the one process that ever puts something into it. None if there are more.
    suppliers: Option<FxHashMap<Address, Option<ProcessId>>>,
}

/// Something shared that the actor touches.
enum Usage {
    Units(Glimpse),
    Cell { is_lock: bool, is_atomic: bool },
}

/// When its count must be back to what it was.
#[derive(Clone, Copy, PartialEq)]
enum Due {
    /// Only over a whole cycle.
    Eventually,
    EachRound,
    AtEndOfAtomic,
    AtRelease,
}

/// The counts that are not zero.
type Counts = BTreeMap<Source, i64>;

impl Workload {
    pub fn of(&mut self, component: &Component, actor: &Actor) -> Work {
        if actor.ids.iter().any(|&id| component.activities[id as usize].progresses) {
            return Work::Done;
        }
        match self.survey(component, actor) {
            Some((dues, wakes)) if dues.is_empty() || self.cancels_out(component, actor, &dues) => {
                Work::None { wakes }
            }
            _ => Work::Done,
        }
    }

    /// The actor's part in an edge, without what it does to its own variables.
    fn acts(
        &mut self,
        component: &Component,
        actor: &Actor,
        state: StateId,
        edge: Edge,
    ) -> Vec<Act> {
        let (search, cursor) = (component.search, &mut self.cursor);
        let acts = self.acts.entry(edge.step).or_insert_with(|| {
            let step = search.step(edge);
            search.load(state, cursor);
            let (acts, cells) = acts_of(&search.system, &cursor.ids, step);
            search.effort.look(8 * step.instructions as usize + cells as usize);
            search.effort.keep(size_of_val(&acts[..]) + 48);
            acts
        });
        search.effort.look(4 + acts.len() * actor.ids.len());
        let program = &search.system.program;
        let is_private = |address: Address| match address.owner(0) {
            Some(id) => actor.ids.contains(&id) || component.is_restarted(id),
            None => {
                actor.ids == [0]
                    && program.global_at(address.offset()).is_some_and(|it| it.is_mains_own)
            }
        };
        let is_its_part = |&&(id, act): &&(ProcessId, Act)| match act {
            Act::Takes { source: (address, _), .. }
            | Act::Changes { address, .. }
            | Act::Copies(address)
                if is_private(address) =>
            {
                false
            }
            Act::Passes(Point::Round(round)) => {
                let is_last = |it: Loop| (it.base, it.last) == (round.base, round.last);
                actor.ids.contains(&id) && actor.looped.is_some_and(is_last)
            }
            _ => actor.ids.contains(&component.on_behalf_of(cursor, state, id)),
        };
        acts.iter().filter(is_its_part).map(|&(_, act)| act).collect()
    }

    /// What has to cancel out, and whom the actor wakes. None if it surely does work.
    fn survey(
        &mut self,
        component: &Component,
        actor: &Actor,
    ) -> Option<(BTreeMap<Source, Due>, BTreeSet<ProcessId>)> {
        let (mut usages, mut wakes, mut seen) =
            (BTreeMap::new(), BTreeSet::new(), FxHashSet::default());
        let has_restarts = component.activities.iter().any(|it| it.is_restarted);
        for (state, edge) in component.edges() {
            if component.search.effort.is_spent() {
                return None;
            } else if !has_restarts && !seen.insert(edge.step) {
                continue;
            }
            for act in self.acts(component, actor, state, edge) {
                match act {
                    Act::Work | Act::Copies(_) => return None,
                    Act::Takes { source, item, .. } => {
                        let usage = usages.entry(source).or_insert(Usage::Units(item));
                        matches!(usage, Usage::Units(first) if *first == item).then_some(())?;
                    }
                    Act::Changes { address, manner, .. } => {
                        let new = Usage::Cell { is_lock: false, is_atomic: true };
                        if let Usage::Cell { is_lock, is_atomic } =
                            usages.entry((address, 0)).or_insert(new)
                        {
                            *is_lock |= manner == Manner::TestAndSet;
                            *is_atomic &= manner != Manner::Plain;
                        }
                    }
                    Act::Wakes(id) => {
                        _ = wakes.insert(component.on_behalf_of(&mut self.cursor, state, id))
                    }
                    Act::Passes(_) => {}
                }
            }
        }
        let program = &component.search.system.program;
        let module_of = |address: Address| {
            program.global_at(address.offset()).filter(|_| address.owner(0).is_none())?.module
        };
        // A monitor that is a lock may also count its waiters.
        let locks = usages.iter().filter(|(_, it)| matches!(it, Usage::Cell { is_lock: true, .. }));
        let locking_modules: BTreeSet<_> =
            locks.filter_map(|(source, _)| module_of(source.0)).collect();
        let due = |(source, usage): (Source, Usage)| match (usage, module_of(source.0)) {
            (Usage::Units(_), _) => Some((source, Due::Eventually)),
            (Usage::Cell { is_lock: true, .. }, _) => Some((source, Due::EachRound)),
            (_, Some(module)) if locking_modules.contains(&module) => {
                Some((source, Due::EachRound))
            }
            (_, Some(_)) => Some((source, Due::AtRelease)),
            (Usage::Cell { is_atomic, .. }, None) => {
                is_atomic.then_some((source, Due::AtEndOfAtomic))
            }
        };
        Some((usages.into_iter().map(due).collect::<Option<_>>()?, wakes))
    }

    fn cancels_out(
        &mut self,
        component: &Component,
        actor: &Actor,
        dues: &BTreeMap<Source, Due>,
    ) -> bool {
        let effort = &component.search.effort;
        let mut ledger = Ledger {
            dues,
            settled: BTreeMap::new(),
            least: Counts::new(),
            most_in_round: Counts::new(),
        };
        let place = |state| component.members.binary_search(&state).unwrap_or_default();
        let (mut all_counts, mut numbers) =
            (vec![Counts::new()], FxHashMap::from_iter([(Counts::new(), 0)]));
        let mut reached = vec![None; component.members.len()];
        reached[0] = Some(0u32);
        let mut pending = vec![(component.members[0], 0)];
        while let Some((state, before)) = pending.pop() {
            for edge in component.edges_from(state) {
                let (acts, mut after) = (self.acts(component, actor, state, edge), before);
                if !acts.is_empty() {
                    let mut counts = all_counts[before as usize].clone();
                    effort.look(4 * acts.len() * (1 + dues.len()));
                    if effort.is_spent()
                        || !acts.into_iter().all(|act| ledger.enter(&mut counts, act))
                    {
                        return false;
                    }
                    after = *numbers.entry(counts).or_insert_with_key(|counts| {
                        effort.keep(600 + 64 * counts.len());
                        all_counts.push(counts.clone());
                        all_counts.len() as u32 - 1
                    });
                }
                match reached[place(edge.to)].replace(after) {
                    None => pending.push((edge.to, after)),
                    Some(known) if known != after => return false,
                    Some(_) => {}
                }
            }
        }
        // A round that starts by giving is a lock's too, if the lock was taken before the loop. But
        // a unit that only the actor itself ever supplies was not taken: it is a signal to the others.
        // Sending to a mailbox does take something, a place in it, so that counts as no supply.
        let gives_first = |(source, most): (&Source, &i64)| {
            (*most > ledger.least.get(source).copied().unwrap_or(0)).then_some(source.0)
        };
        let given: Vec<_> = ledger.most_in_round.iter().filter_map(gives_first).collect();
        given.into_iter().all(|address| !self.is_only_supplier(component, actor, address))
    }

    fn is_only_supplier(&mut self, component: &Component, actor: &Actor, address: Address) -> bool {
        let system = &component.search.system;
        let suppliers = self.suppliers.get_or_insert_with(|| {
            let mut suppliers = FxHashMap::default();
            for step in &system.cache.steps {
                for &(address, is_first_value) in &step.supplies {
                    let supplier = Some(step.process).filter(|_| !is_first_value);
                    let known = suppliers.entry(address).or_insert(supplier);
                    *known = known.filter(|_| *known == supplier);
                }
            }
            suppliers
        });
        address.owner(0).is_none()
            && system.program.tables.initial_memory[address.offset() as usize] == 0
            && suppliers.get(&address).copied().flatten().is_some_and(|id| actor.ids.contains(&id))
    }
}

struct Ledger<'a> {
    dues: &'a BTreeMap<Source, Due>,
    /// Each count as it was when it first fell due.
    settled: BTreeMap<Source, i64>,
    least: Counts,
    /// The most units of each source that the actor holds at the end of a round.
    most_in_round: BTreeMap<Source, i64>,
}

impl Ledger<'_> {
    /// False if something that is due has not been put back.
    fn enter(&mut self, counts: &mut Counts, act: Act) -> bool {
        let (source, by) = match act {
            Act::Takes { source, count, .. } => (source, count),
            Act::Changes { address, before, after, .. } => {
                ((address, 0), after.wrapping_sub(before))
            }
            Act::Passes(point) => return self.pass(counts, point),
            Act::Work | Act::Copies(_) | Act::Wakes(_) => return true,
        };
        let count = counts.remove(&source).unwrap_or(0).wrapping_add(by);
        counts.extend((count != 0).then_some((source, count)));
        let least = self.least.entry(source).or_insert(0);
        *least = count.min(*least);
        true
    }

    fn pass(&mut self, counts: &Counts, point: Point) -> bool {
        self.dues.iter().all(|(&source, &due)| {
            let count = counts.get(&source).copied().unwrap_or(0);
            match (due, point) {
                (Due::Eventually, Point::Round(_)) => {
                    let most = self.most_in_round.entry(source).or_insert(count);
                    *most = count.max(*most);
                    true
                }
                (Due::EachRound, Point::Round(_))
                | (Due::AtEndOfAtomic, Point::EndOfAtomic)
                | (Due::AtRelease, Point::Release) => {
                    *self.settled.entry(source).or_insert(count) == count
                }
                _ => true,
            }
        })
    }
}
