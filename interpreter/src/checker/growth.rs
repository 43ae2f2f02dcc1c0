//! One quick run that looks for the limits on processes and memory. A search goes wide before it
//! goes deep, so it would spend its whole budget on a `cobegin` that recurses without end.

use crate::{Choice, Ending, Failure, FailureKind, ProcessId, Program, Run, limits};
use std::sync::Arc;

/// The run is given up once this many instructions have started no process.
const PATIENCE: u32 = 1000;

pub fn stays_within_limits(program: &Arc<Program>, input: &str) -> Result<(), Box<Failure>> {
    let share = (limits::MEMORY_CELLS / limits::PROCESSES) as u32;
    let has_large_frames =
        program.tables.routines.iter().any(|it| it.local_cells + it.parameter_cells > share);
    if !(program.traits.nests_cobegin || has_large_frames) {
        return Ok(());
    }
    let (mut run, mut idle) = (Run::with_input(program.clone(), input), 0);
    while idle < PATIENCE {
        let count = run.state.processes.len();
        let newest = (0..count as ProcessId).rev().find(|&process| run.options(process) > 0);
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
