//! One quick run that looks for the limits on processes and memory. A search goes wide before it
//! goes deep, so it would spend its whole budget on a `cobegin` that recurses without end.

use crate::{Choice, Ending, Failure, FailureKind, ProcessId, Program, Run, limits};
use std::sync::Arc;

/// The run is given up once this many instructions have started no process.
const PATIENCE: u32 = 1000;
/// Enough to start as many processes as there may be, each inside the one before.
const WORK_FOR_PROCESSES: u64 = 40_000_000;
const WORK_FOR_MEMORY: u64 = limits::MEMORY_CELLS as u64 / 2;

pub fn stays_within_limits(program: &Arc<Program>, input: &str) -> Result<(), Box<Failure>> {
    let share = (limits::MEMORY_CELLS / limits::PROCESSES) as u32;
    let has_large_frames =
        program.tables.routines.iter().any(|it| it.local_cells + it.parameter_cells > share);
    if !(program.traits.nests_cobegin || has_large_frames) {
        return Ok(());
    }
    let work = if program.traits.nests_cobegin { WORK_FOR_PROCESSES } else { WORK_FOR_MEMORY };
    let (mut run, mut idle) = (Run::with_input(program.clone(), input).limited_to(work), 0);
    while idle < PATIENCE {
        let count = run.state.processes.len();
        let newest = (0..count as ProcessId).rev().find(|&process| run.options(process) > 0);
        run.state.meter.look(count - newest.unwrap_or(0) as usize);
        if newest.is_none_or(|process| run.step(Choice { process, pick: 0 }).is_err()) {
            break;
        }
        idle = if run.state.processes.len() > count { 0 } else { idle + 1 };
    }
    match run.ending() {
        Some(Ending::Failed(failure)) if failure.kind == FailureKind::OverLimit => {
            Err(failure.clone())
        }
        _ => Ok(()),
    }
}
