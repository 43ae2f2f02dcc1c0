//! The time and memory that programs made to escape the budget take under `--max-states 1000`.
//! An argument keeps only those whose names contain it.

#[path = "../tests/budget/programs.rs"]
mod programs;

use cobegin_interpreter::*;
use peak_alloc::PeakAlloc;
use std::ops::ControlFlow;
use std::time::Instant;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

fn measure(work: impl FnOnce() -> &'static str) -> String {
    MEMORY.reset_peak_usage();
    let (start, answer) = (Instant::now(), work());
    format!("{answer} | {:.1} | {}", start.elapsed().as_secs_f64(), MEMORY.peak_usage() >> 20)
}

fn main() {
    let wanted = std::env::args().skip(1).find(|it| !it.starts_with("--")).unwrap_or_default();
    let options = CheckOptions { budget: Budget::of_states(1000), ..CheckOptions::default() };
    println!("| Program | check | s | MiB | outcomes | s | MiB |\n|{}", " --- |".repeat(7));
    for (name, text) in programs::all().into_iter().filter(|it| it.0.contains(&wanted)) {
        let program = || compile(&text, Options::default()).program;
        let checked = measure(|| {
            let report =
                program().map(|it| check(&it, &options, &mut |_| ControlFlow::Continue(())));
            report.and_then(Result::ok).map_or("refused", |report| report.verdict.name())
        });
        let listed = measure(|| {
            let found =
                program().map(|it| outcomes(&it, &options, &mut |_| ControlFlow::Continue(())));
            let complete = found.and_then(Result::ok).map(|found| found.complete);
            complete.map_or("refused", |it| if it { "complete" } else { "incomplete" })
        });
        println!("| {name} | {checked} | {listed} |");
    }
}
