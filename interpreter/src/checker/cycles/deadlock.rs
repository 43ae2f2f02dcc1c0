//! Processes that can never get past their wait. Whatever is true for ever is true in a component that
//! no run leaves, a trap, so only those are looked at. In a trap a process is deadlocked if it never
//! moves, or if it is confined to a loop whose exit depends on shared state ([`exits`](super::exits))
//! and in which it does no work ([`work`](super::work)).

use super::component::{Component, is_trap};
use super::exits::Exits;
use super::lasso::Region;
use super::work::{Actor, Work, Workload};
use super::{Components, Flaw, Lasso};
use crate::ProcessId;
use crate::checker::space::{Cursor, Loop, Search, StateId};
use crate::machine::QueueKind;
use crate::pcode::{CobeginOp, Op, SectionOp, SyncOp};
use std::collections::{BTreeMap, BTreeSet};

/// The ends of loops that wait for what never comes, each with why it is no deadlock.
pub type EndlessWaits = BTreeMap<u32, Excuse>;

#[derive(Clone, Copy)]
pub enum Excuse {
    Works,
    /// It has none, but it goes past its `critical` or `progress` every time.
    NoExit,
}

pub struct Judge<'a> {
    search: &'a Search,
    cursor: Cursor,
    exits: Exits,
    workload: Workload,
    endless_waits: EndlessWaits,
}

/// The search must have kept who is who.
pub fn find(search: &Search) -> (Option<Lasso>, EndlessWaits) {
    let components = Components::of_all(search);
    let mut judge = Judge::new(search);
    let mut traps: Vec<_> =
        components.iter().filter(|it| is_trap(search, &components, it)).collect();
    traps.sort_by_key(|members| members[0]);
    let mut traps = traps.into_iter().take_while(|_| !search.effort.is_spent());
    let lasso = traps.find_map(|members| {
        let trap = Component::new(search, &components, members);
        let (flaw, victims) = judge.victims(&trap);
        let moves = |&id: &ProcessId| trap.activities[id as usize].moves_from.is_some();
        let spinning: Vec<_> = victims.iter().copied().filter(moves).collect();
        let (entry, region) = (members[0], Region { search, is_inside: &|_, _| true });
        (!victims.is_empty()).then(|| Lasso {
            flaw,
            entry,
            cycle: region.fair_cycle(entry, false, &spinning),
            victims,
        })
    });
    (lasso, judge.endless_waits)
}

/// A test for a graph in which interchangeable processes have lost their names. It gives the endless
/// waits if there is surely no deadlock.
pub fn rule_out(search: &Search) -> Option<EndlessWaits> {
    let (components, groups) = (Components::of_all(search), &search.system.reductions.groups);
    let mut judge = Judge::new(search);
    let grouped: BTreeSet<_> = groups.iter().flatten().copied().collect();
    for members in components.iter().filter(|it| is_trap(search, &components, it)) {
        let trap = Component::new(search, &components, members);
        let mut others = (0..search.process_count()).filter(|id| !grouped.contains(id));
        let gets_on = !search.effort.is_spent()
            && !trap.is_exclusive()
            && groups.iter().all(|group| judge.group_gets_on(&trap, group))
            && others.all(|id| judge.wait_of(&trap, id).is_none());
        gets_on.then_some(())?;
    }
    (!search.effort.is_spent()).then_some(judge.endless_waits)
}

impl<'a> Judge<'a> {
    pub fn new(search: &'a Search) -> Self {
        let (cursor, exits, workload, endless_waits) = Default::default();
        Self { search, cursor, exits, workload, endless_waits }
    }

    pub fn victims(&mut self, trap: &Component) -> (Flaw, Vec<ProcessId>) {
        let search = self.search;
        if trap.is_exclusive() {
            let edge = search.edges(trap.members[0]).first();
            return (Flaw::EndlessAtomic, Vec::from_iter(edge.map(|&it| search.step(it).process)));
        }
        let waits =
            (0..search.process_count()).filter_map(|id| Some((id, self.wait_of(trap, id)?)));
        let mut stuck: BTreeMap<_, _> = waits.collect();
        // Waking a process is work, unless it only goes round a wait of its own.
        while let Some(&id) = (stuck.iter())
            .inspect(|(_, woken)| search.effort.look(1 + woken.len()))
            .find(|(_, woken)| woken.iter().any(|other| !stuck.contains_key(other)))
            .map(|(id, _)| id)
            .filter(|_| !search.effort.is_spent())
        {
            stuck.remove(&id);
            self.endless_waits
                .extend(trap.activities[id as usize].looped.map(|it| (it.last, Excuse::Works)));
        }
        (Flaw::Deadlock, stuck.into_keys().collect())
    }

    /// Whether anyone does work in a component, which need not be a trap.
    pub fn anyone_works(&mut self, component: &Component) -> bool {
        (0..).zip(&component.activities).any(|(id, activity)| {
            let actor = Actor { ids: &[id], looped: activity.looped };
            activity.moves_from.is_some()
                && !activity.is_restarted
                && self.workload.of(component, &actor) == Work::Done
        })
    }

    /// If the process waits for ever without doing work itself, those whom it keeps waking.
    fn wait_of(&mut self, trap: &Component, id: ProcessId) -> Option<BTreeSet<ProcessId>> {
        let activity = trap.activities[id as usize];
        let process = self.search.process(&mut self.cursor, trap.members[0], id);
        if !process.is_alive() || process.daemon || activity.is_restarted {
            return None;
        }
        let Some(state) = activity.moves_from else {
            let op = self.search.system.program.code[process.pc as usize];
            let joins = op == Op::Sync(SyncOp::Cobegin(CobeginOp::Coend));
            let may_stay = joins || process.wait_of_kind(QueueKind::Terminate).is_some();
            return (!may_stay).then(BTreeSet::new);
        };
        let looped = activity.looped?;
        self.idle_wait(trap, state, id, looped, &Actor { ids: &[id], looped: Some(looped) })
    }

    /// The process moves from this state.
    fn idle_wait(
        &mut self,
        trap: &Component,
        state: StateId,
        id: ProcessId,
        looped: Loop,
        actor: &Actor,
    ) -> Option<BTreeSet<ProcessId>> {
        if !self.exits.depend_on_shared_state(self.search, state, id, looped) {
            let progresses = actor.ids.iter().any(|&id| trap.activities[id as usize].progresses);
            if !progresses && has_goal(self.search, looped) {
                self.endless_waits.insert(looped.last, Excuse::NoExit);
            }
            return None;
        }
        match self.workload.of(trap, actor) {
            Work::None { wakes } => Some(wakes),
            Work::Done => {
                self.endless_waits.insert(looped.last, Excuse::Works);
                None
            }
        }
    }

    /// If all of a group are alike in some state of a trap, each can do from there whatever any can.
    /// Each number shows only a part of that, so they are judged together.
    fn group_gets_on(&mut self, trap: &Component, group: &[ProcessId]) -> bool {
        let (search, cursor) = (self.search, &mut self.cursor);
        let activities = || group.iter().map(|&id| (id, trap.activities[id as usize]));
        if activities().any(|(_, it)| it.is_restarted) {
            // Their parent is judged on all that they do, which needs them all to be started again.
            return activities().all(|(_, it)| it.is_restarted);
        } else if group.iter().all(|&id| !search.process(cursor, trap.members[0], id).is_alive()) {
            return true;
        }
        let is_alike = |&state: &StateId| {
            let first = search.process(cursor, state, group[0]);
            group.iter().all(|&id| std::ptr::eq(first, search.process(cursor, state, id)))
        };
        let mover = activities().find_map(|(id, it)| Some((id, it.moves_from?)));
        let (Some((id, state)), true) = (mover, trap.members.iter().any(is_alike)) else {
            return false;
        };
        let looped = activities().map(|(_, it)| it.looped).fold(None, Loop::outermost);
        looped.is_none_or(|looped| {
            self.idle_wait(trap, state, id, looped, &Actor { ids: group, looped: None }).is_none()
        })
    }
}

fn has_goal(search: &Search, looped: Loop) -> bool {
    let code = &search.system.program.code[looped.first as usize..=looped.last as usize];
    search.effort.look(code.len() / 8);
    code.iter().any(|op| {
        matches!(op, Op::Sync(SyncOp::Section(SectionOp::Enter(_) | SectionOp::Progress)))
    })
}
