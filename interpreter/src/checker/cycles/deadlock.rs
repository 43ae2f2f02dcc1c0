//! Processes that can never get past their wait. Whatever is true for ever is true in a component
//! that no run leaves, so only those are looked at.

use super::exits::exit_reads_shared_state;
use super::lasso::Region;
use super::{Components, Flaw, Lasso};
use crate::ProcessId;
use crate::checker::space::{Cursor, Loop, Search, StateId, StateKind};
use crate::machine::QueueKind;
use crate::pcode::{CobeginOp, Op, SyncOp};
use std::collections::BTreeSet;

/// What a process does in a component.
#[derive(Clone, Copy, Default)]
struct Activity {
    moves: bool,
    gets_on: bool,
    looped: Option<Loop>,
}

pub fn find(search: &Search) -> Option<Lasso> {
    let components = Components::of_all(search);
    let mut traps: Vec<_> = traps(search, &components).collect();
    traps.sort_by_key(|members| members[0]);
    let mut cursor = Cursor::default();
    traps.into_iter().find_map(|members| {
        let (flaw, victims) = victims(search, &mut cursor, members);
        let (entry, region) = (members[0], Region { search, is_inside: &|_, _| true });
        (!victims.is_empty()).then(|| Lasso {
            flaw,
            entry,
            cycle: region.fair_cycle(entry, false),
            victims,
        })
    })
}

/// The ends of loops that wait for something shared, and from some moment on can never get it.
pub fn endless_waits(search: &Search) -> BTreeSet<u32> {
    let program = &search.system.program;
    let loops = search
        .system
        .cache
        .steps
        .iter()
        .filter_map(|step| step.looped.map(|it| (it.first, it.last)));
    let waits = |&(first, last): &(u32, u32)| exit_reads_shared_state(program, first..=last);
    if !loops.collect::<BTreeSet<_>>().iter().any(waits) {
        return BTreeSet::new();
    }
    let (components, mut cursor, mut loops) =
        (Components::of_all(search), Cursor::default(), BTreeSet::new());
    for members in traps(search, &components) {
        let mut activities = activities(search, members);
        // Where like processes have lost their names, each number shows only a part of their loop.
        for group in &search.system.reductions.groups {
            let looped =
                group.iter().map(|&id| activities[id as usize].looped).fold(None, Loop::outermost);
            group.iter().for_each(|&id| activities[id as usize].looped = looped);
        }
        for (id, activity) in (0..).zip(activities) {
            // A process that is ended and started again has left its loop.
            let stays = |&state: &StateId| {
                let process = search.process(&mut cursor, state, id);
                process.is_alive() && !process.daemon
            };
            loops.extend(
                activity.looped.filter(|_| members.iter().all(stays)).map(|it| (it.first, it.last)),
            );
        }
    }
    loops.into_iter().filter(waits).map(|(_, last)| last).collect()
}

/// For a component that no run leaves.
pub fn is_deadlocked(search: &Search, members: &[StateId]) -> bool {
    !victims(search, &mut Cursor::default(), members).1.is_empty()
}

fn victims(search: &Search, cursor: &mut Cursor, members: &[StateId]) -> (Flaw, Vec<ProcessId>) {
    let (entry, activities) = (members[0], activities(search, members));
    if is_exclusive_for_ever(search, members) {
        return (
            Flaw::EndlessAtomic,
            search.edges(entry).iter().take(1).map(|&edge| search.step(edge).process).collect(),
        );
    }
    let is_stuck = |&id: &ProcessId| is_stuck(search, cursor, entry, id, activities[id as usize]);
    (Flaw::Deadlock, (0..search.process_count()).filter(is_stuck).collect())
}

/// A test for a graph in which interchangeable processes have lost their names. If all of a group are
/// alike in some state of a trap, each can do from there whatever any can.
pub fn rules_out_deadlock(search: &Search) -> bool {
    let (components, groups) = (Components::of_all(search), &search.system.reductions.groups);
    let mut cursor = Cursor::default();
    traps(search, &components).all(|members| {
        let activities = activities(search, members);
        let groups_get_on = groups.iter().all(|group| {
            let is_idle =
                group.iter().all(|&id| !search.process(&mut cursor, members[0], id).is_alive());
            let is_alike = |&state: &StateId| {
                let first = search.process(&mut cursor, state, group[0]);
                group.iter().all(|&id| std::ptr::eq(first, search.process(&mut cursor, state, id)))
            };
            is_idle
                || (group.iter().any(|&id| activities[id as usize].gets_on)
                    && members.iter().any(is_alike))
        });
        let mut others =
            (0..search.process_count()).filter(|id| groups.iter().all(|group| !group.contains(id)));
        groups_get_on
            && !is_exclusive_for_ever(search, members)
            && others
                .all(|id| !is_stuck(search, &mut cursor, members[0], id, activities[id as usize]))
    })
}

/// The components in which a run stays for ever without ending.
fn traps<'a>(
    search: &'a Search,
    components: &'a Components,
) -> impl Iterator<Item = &'a [StateId]> {
    components.iter().filter(move |members| {
        members.iter().all(|&state| {
            !matches!(search.kind(state), None | Some(StateKind::Failed | StateKind::Finished))
                && search.edges(state).iter().all(|&edge| components.stays_inside(state, edge))
        })
    })
}

fn is_exclusive_for_ever(search: &Search, members: &[StateId]) -> bool {
    members.iter().all(|&state| search.kind(state) == Some(StateKind::Exclusive))
}

fn activities(search: &Search, members: &[StateId]) -> Vec<Activity> {
    let mut activities = vec![Activity::default(); search.process_count() as usize];
    for step in members.iter().flat_map(|&state| search.edges(state)).map(|&edge| search.step(edge))
    {
        let own = &mut activities[step.process as usize];
        *own = Activity {
            moves: true,
            gets_on: own.gets_on || step.changes_shared,
            looped: Loop::outermost(own.looped, step.looped),
        };
        step.serves.iter().for_each(|&served| activities[served as usize].gets_on = true);
    }
    activities
}

fn is_stuck(
    search: &Search,
    cursor: &mut Cursor,
    state: StateId,
    id: ProcessId,
    activity: Activity,
) -> bool {
    let (program, process) = (&search.system.program, search.process(cursor, state, id));
    if !process.is_alive() || process.daemon || activity.gets_on {
        false
    } else if activity.moves {
        activity
            .looped
            .is_some_and(|looped| exit_reads_shared_state(program, looped.first..=looped.last))
    } else {
        let joins =
            program.code[process.pc as usize] == Op::Sync(SyncOp::Cobegin(CobeginOp::Coend));
        !joins && process.wait_of_kind(QueueKind::Terminate).is_none()
    }
}
