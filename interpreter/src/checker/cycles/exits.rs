//! Telling a busy wait from a loop that is simply endless: could anything shared make it end?

use crate::pcode::{ControlOp, Op, Program, RegionOp, SectionOp, SyncOp, TimerOp, VariableId};
use rustc_hash::FxHashSet;
use std::ops::RangeInclusive;

const EXIT: Op = Op::Sync(SyncOp::Control(ControlOp::Exit));

/// Follows shared values through the loop's local variables and conditions to its exits.
pub fn exit_reads_shared_state(program: &Program, body: RangeInclusive<u32>) -> bool {
    // Trying a guard again is part of waiting at it, whatever the guard reads.
    if matches!(
        program.code[body.end().saturating_sub(1) as usize],
        Op::Sync(SyncOp::Region(RegionOp::Await, _))
    ) {
        return true;
    }
    let reaches: Vec<_> = body.clone().map(|pc| Reach::of(program, pc)).collect();
    let (mut cells, mut variables) =
        (FxHashSet::<i32>::default(), FxHashSet::<VariableId>::default());
    loop {
        let known = cells.len() + variables.len();
        // Whether the value being computed depends on shared state, and up to where control does.
        let (mut tainted, mut controlled_until, mut addressed) = (false, 0, Vec::new());
        for (pc, reach) in body.clone().zip(&reaches) {
            let (op, site) = (program.code[pc as usize], program.site(pc));
            if site.starts_statement {
                (tainted, addressed) = (false, Vec::new());
            }
            let is_store = matches!(op, Op::StoreLocal(_) | Op::Store(_));
            tainted |= reach.reads_shared
                || matches!(op, Op::LoadLocal(cell) if cells.contains(&cell))
                || (!is_store && site.variable.is_some_and(|it| variables.contains(&it)));
            addressed.extend(&reach.addressed);
            if !tainted && pc >= controlled_until {
                continue;
            }
            let next = program.successors(pc);
            let leaves = next.is_empty() || next.iter().any(|to| !body.contains(to));
            if reach.exits || (leaves && !matches!(op, Op::NoCase(_))) {
                return true;
            }
            match op {
                Op::StoreLocal(cell) => _ = cells.insert(cell),
                // Whoever gets an address may store a shared value there.
                Op::Call { .. } | Op::Sync(_) => variables.extend(&addressed),
                _ => {}
            }
            variables.extend(site.variable.filter(|_| is_store));
            if matches!(op, Op::JumpIfFalse(_) | Op::Jump(_) | Op::Sync(SyncOp::Select(_))) {
                controlled_until = next.into_iter().fold(controlled_until, u32::max);
            }
        }
        if cells.len() + variables.len() == known {
            return false;
        }
    }
}

/// What an instruction may do, with all that it calls.
#[derive(Default)]
struct Reach {
    reads_shared: bool,
    exits: bool,
    /// The local variables whose address it takes.
    addressed: Vec<VariableId>,
}

impl Reach {
    fn of(program: &Program, pc: u32) -> Self {
        let (mut reach, mut pending, mut seen) = (Self::default(), vec![pc], FxHashSet::default());
        while let Some(pc) = pending.pop() {
            let site = program.site(pc);
            let is_own = |id| {
                let variable = program.variable(id);
                variable.routine == Some(site.routine) && !variable.by_reference
            };
            match program.code[pc as usize] {
                EXIT => reach.exits = true,
                Op::FrameAddress { .. } => reach.addressed.extend(site.variable),
                Op::Load(_) if site.variable.is_some_and(is_own) => {}
                Op::Sync(
                    SyncOp::Timer(TimerOp::Sleep)
                    | SyncOp::Poll(_)
                    | SyncOp::Control(ControlOp::WhichProcess),
                ) => {}
                Op::Sync(SyncOp::Section(op)) if op != SectionOp::Inside => {}
                Op::LoadGlobal(_) | Op::Load(_) | Op::Sync(_) => reach.reads_shared = true,
                Op::Call { routine, .. } | Op::TailCall(routine) if seen.insert(routine) => {
                    pending.extend(program.routine(routine).code.clone());
                }
                _ => {}
            }
        }
        reach
    }
}
