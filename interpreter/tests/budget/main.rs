//! The budget counts all work and all memory. This is a program of its own, since it counts every
//! allocation. `cargo bench -p cobegin-interpreter` times the same inputs.

mod programs;

use cobegin_interpreter::*;
use peak_alloc::PeakAlloc;
use std::ops::ControlFlow;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const BUDGET: Budget = Budget { states: 1000, steps: 1_000_000, memory: 16 << 20 };
/// Searches under different reductions each have a budget, and one instruction may overdraw it by as
/// many cells as there can be.
const MOST_STEPS: u64 = 3 * (2 * BUDGET.steps + 2 * limits::MEMORY_CELLS as u64);

#[test]
fn no_program_escapes_its_budget() {
    for (name, text) in programs::all() {
        MEMORY.reset_peak_usage();
        let compiled = compile(&text, Options::default());
        let program =
            compiled.program.unwrap_or_else(|| panic!("{name}: {:?}", compiled.diagnostics));
        let options = CheckOptions { budget: BUDGET, ..CheckOptions::default() };
        let go_on = &mut |_| ControlFlow::Continue(());
        let report = check(&program, &options, go_on).unwrap_or_else(|it| panic!("{name}: {it:?}"));
        assert!(report.steps <= MOST_STEPS, "{name}: {} steps", report.steps);
        assert!(report.states <= 200 * BUDGET.states, "{name}: {} states", report.states);
        let listed = outcomes(&program, &options, go_on).unwrap();
        assert!(listed.complete || listed.shortfall.is_some(), "{name}");
        assert!(MEMORY.peak_usage() < 1 << 30, "{name}: {} MiB", MEMORY.peak_usage() >> 20);
    }
}

#[test]
fn a_run_counts_the_cells_that_it_moves() {
    let text =
        "procedure p; var a: array[1..80000] of integer; begin end; begin while true do p end.";
    let program = compile(text, Options::default()).program.unwrap();
    let mut run = Run::with_input(program, "").limited_to(100_000);
    Scheduler::new(0).advance(&mut run, u64::MAX, None).unwrap();
    assert!(run.is_spent() && run.steps() < 40, "{} instructions", run.steps());
    assert!((100_000..111_000).contains(&run.work()), "{}", run.work());
    assert_eq!(run.step(Choice { process: 0, pick: 0 }), Err(Refusal::CannotRun));
}
