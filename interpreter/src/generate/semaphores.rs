//! Reads off the code which semaphores are not locks or pools, so that nobody is said to hold them.

use crate::pcode::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// Routines and operations to look at, over all processes. Past it, no semaphore counts as a lock.
const MOST_WORK: usize = 1_000_000;

/// What one routine does itself. None stands for a semaphore that it is given as a parameter.
#[derive(Default)]
struct Operations {
    waits: Vec<Option<VariableId>>,
    signals: Vec<Option<VariableId>>,
    calls: Vec<RoutineId>,
}

/// By the address of each global variable that holds semaphores.
pub fn uses(program: &Program) -> FxHashMap<u32, SemaphoreUse> {
    let semaphores: Vec<_> = program
        .tables
        .globals
        .iter()
        .copied()
        .filter(|&id| holds_semaphores(program, id))
        .collect();
    if semaphores.is_empty() {
        return FxHashMap::default();
    }
    let operations: Vec<_> = program.tables.routines.iter().map(|it| scan(program, it)).collect();
    let started = |op: &Op| match *op {
        Op::Sync(SyncOp::Cobegin(CobeginOp::Spawn { routine, .. })) => Some(routine),
        _ => None,
    };
    let (mut signalled, mut only_signalled, mut work) =
        (FxHashSet::default(), FxHashSet::default(), 0);
    for process in program.code.iter().filter_map(started).collect::<FxHashSet<_>>() {
        let (mut waits, mut signals) = (FxHashSet::default(), FxHashSet::default());
        let (mut pending, mut seen) = (vec![process], FxHashSet::default());
        while let Some(routine) = pending.pop().filter(|_| work < MOST_WORK) {
            if seen.insert(routine) {
                let it = &operations[routine as usize];
                waits.extend(it.waits.iter().copied());
                signals.extend(it.signals.iter().copied());
                pending.extend(&it.calls);
                work += 1 + it.waits.len() + it.signals.len() + it.calls.len();
            }
        }
        if !waits.contains(&None) {
            only_signalled.extend(signals.difference(&waits).flatten().copied());
        }
        signalled.extend(signals);
    }
    let use_of = |id| {
        if work >= MOST_WORK || only_signalled.contains(&id) {
            SemaphoreUse::Signalling
        } else if signalled.contains(&Some(id)) || signalled.contains(&None) {
            SemaphoreUse::Returned
        } else {
            SemaphoreUse::NeverReturned
        }
    };
    semaphores.into_iter().map(|id| (program.variable(id).offset as u32, use_of(id))).collect()
}

/// A tagged semaphore is always a pool.
fn holds_semaphores(program: &Program, id: VariableId) -> bool {
    let kinds = [TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE];
    program.types().object_in(program.variable(id).ty).is_some_and(|it| kinds.contains(&it))
}

fn scan(program: &Program, routine: &Routine) -> Operations {
    let (mut operations, mut named) = (Operations::default(), Vec::new());
    for pc in routine.code.clone() {
        let site = program.site(pc);
        if site.starts_statement {
            named.clear();
        }
        let semaphore = site.variable.filter(|&id| holds_semaphores(program, id));
        named.extend(semaphore.map(|id| Some(id).filter(|_| !program.variable(id).by_reference)));
        match program.code[pc as usize] {
            Op::Sync(SyncOp::Semaphore(SemaphoreOp::Wait | SemaphoreOp::WaitAll(_))) => {
                operations.waits.append(&mut named)
            }
            Op::Sync(SyncOp::Semaphore(SemaphoreOp::Signal { .. })) => {
                operations.signals.append(&mut named)
            }
            Op::Call { routine, .. } | Op::TailCall(routine) => operations.calls.push(routine),
            _ => {}
        }
    }
    operations
}
