//! Telling a busy wait from a loop that is simply endless: could anything shared make it end?

use crate::pcode::{ControlOp, Op, Program, SectionOp, SyncOp, TimerOp, VariableId};
use rustc_hash::FxHashSet;
use std::ops::RangeInclusive;

/// Follows shared values through the loop's local variables and conditions to its exits.
pub fn exit_reads_shared_state(program: &Program, body: RangeInclusive<u32>) -> bool {
    if !body.clone().any(|pc| reads_shared(program, pc)) {
        return false;
    }
    let (mut cells, mut variables) =
        (FxHashSet::<i32>::default(), FxHashSet::<VariableId>::default());
    loop {
        let known = cells.len() + variables.len();
        // Whether the value being computed depends on shared state, and up to where control does.
        let (mut tainted, mut controlled_until) = (false, 0);
        for pc in body.clone() {
            let (op, site) = (program.code[pc as usize], program.site(pc));
            tainted &= !site.starts_statement;
            tainted |= reads_shared(program, pc)
                || matches!(op, Op::LoadLocal(cell) if cells.contains(&cell))
                || (!matches!(op, Op::StoreLocal(_))
                    && site.variable.is_some_and(|it| variables.contains(&it)));
            let depends = tainted || pc < controlled_until;
            let next = program.successors(pc);
            if depends
                && (next.is_empty() || next.iter().any(|to| !body.contains(to)))
                && !matches!(op, Op::NoCase(_))
            {
                return true;
            }
            match op {
                Op::StoreLocal(cell) if depends => {
                    cells.insert(cell);
                    variables.extend(site.variable);
                }
                // Whoever gets the address may store a shared value there.
                Op::FrameAddress { .. } => variables.extend(site.variable),
                Op::JumpIfFalse(_) | Op::Jump(_) | Op::Sync(SyncOp::Select(_)) if depends => {
                    controlled_until = next.into_iter().fold(controlled_until, u32::max);
                }
                _ => {}
            }
        }
        if cells.len() + variables.len() == known {
            return false;
        }
    }
}

fn reads_shared(program: &Program, pc: u32) -> bool {
    let (mut pending, mut seen) = (vec![pc], FxHashSet::default());
    while let Some(pc) = pending.pop() {
        let site = program.site(pc);
        let is_own = |id| {
            let variable = program.variable(id);
            variable.routine == Some(site.routine) && !variable.by_reference
        };
        match program.code[pc as usize] {
            Op::Load(_) if site.variable.is_some_and(is_own) => {}
            Op::Sync(SyncOp::Timer(TimerOp::Sleep) | SyncOp::Poll(_)) => {}
            Op::Sync(SyncOp::Control(ControlOp::WhichProcess)) => {}
            Op::Sync(SyncOp::Section(op)) if op != SectionOp::Inside => {}
            Op::LoadGlobal(_) | Op::Load(_) | Op::Sync(_) => return true,
            Op::Call { routine, .. } | Op::TailCall(routine) if seen.insert(routine) => {
                pending.extend(program.routine(routine).code.clone());
            }
            _ => {}
        }
    }
    false
}
