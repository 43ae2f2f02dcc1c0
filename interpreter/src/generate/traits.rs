//! Reads a program's [`Traits`] off its code.

use crate::pcode::*;

/// Adds to those that the resolver has found.
pub fn survey(program: &Program) -> Traits {
    let concurrent = concurrent_routines(program);
    let mut traits = program.traits;
    for (op, site) in program.code.iter().zip(&program.sites) {
        let in_child = concurrent[site.routine as usize];
        match *op {
            Op::Io(IoOp::Read(_) | IoOp::ReadLine | IoOp::Eof | IoOp::Eoln) => {
                traits.reads_input = true
            }
            Op::Sync(SyncOp::Poll(_)) => (traits.reads_input, traits.polls_input) = (true, true),
            Op::Io(IoOp::Draw(_)) => traits.draws = true,
            Op::Sync(SyncOp::Control(ControlOp::WhichProcess | ControlOp::Suspend)) => {
                traits.numbers_processes = true
            }
            Op::Share => traits.shares_stacks |= in_child,
            Op::Sync(SyncOp::Timer(TimerOp::Clock)) => {
                (traits.reads_clock, traits.has_timers) = (true, true)
            }
            Op::Sync(SyncOp::Timer(TimerOp::Sleep)) => traits.has_timers = true,
            Op::Sync(SyncOp::Section(SectionOp::Noncritical | SectionOp::Trying)) => {
                traits.has_trying = true
            }
            Op::Sync(SyncOp::Section(SectionOp::Inside)) => traits.reads_sections = true,
            Op::Sync(SyncOp::Semaphore(SemaphoreOp::Initialise { .. })) => {
                traits.resets_semaphores |= in_child
            }
            Op::Sync(SyncOp::Cobegin(CobeginOp::Spawn { daemon, .. })) => {
                traits.has_daemons |= daemon
            }
            Op::Sync(SyncOp::Cobegin(CobeginOp::Start)) => traits.nests_cobegin |= in_child,
            _ => {}
        }
    }
    let mut alternatives = program.selects.iter().flat_map(|select| &select.alternatives);
    traits.has_timers |= alternatives.any(|alternative| alternative.offer == Offer::Timeout);
    let is_childs_object = |variable: &Variable| {
        let in_child = variable.routine.is_some_and(|routine| concurrent[routine as usize]);
        in_child && !variable.by_reference && program.types().object_in(variable.ty).is_some()
    };
    traits.shares_stacks |=
        traits.nests_cobegin || program.tables.variables.iter().any(is_childs_object);
    traits
}

/// Which routines a process other than the main one may run.
fn concurrent_routines(program: &Program) -> Vec<bool> {
    let started = |op: &Op| match *op {
        Op::Sync(SyncOp::Cobegin(CobeginOp::Spawn { routine, .. })) => Some(routine),
        _ => None,
    };
    let mut pending: Vec<RoutineId> = program.code.iter().filter_map(started).collect();
    let mut reached = vec![false; program.tables.routines.len()];
    while let Some(routine) = pending.pop() {
        if !std::mem::replace(&mut reached[routine as usize], true) {
            for address in program.routine(routine).code.clone() {
                if let Op::Call { routine, .. } | Op::TailCall(routine) =
                    program.code[address as usize]
                {
                    pending.push(routine);
                }
            }
        }
    }
    reached
}
