//! Whatever compiles can be run, shown, replayed and checked.

#![no_main]

use interpreter::{Budget, CheckOptions, Options, Run, Schedule, Scheduler, Scope, Verdict};
use libfuzzer_sys::{Corpus, fuzz_target};
use std::ops::ControlFlow;

const INPUT: &str = "2 1 0 x\n";

fuzz_target!(|text: &str| -> Corpus {
    let Some(program) = interpreter::compile(text, Options::default()).program else {
        return Corpus::Reject;
    };
    let start = || Run::with_input(program.clone(), INPUT);
    let (mut run, mut schedule) = (start(), Schedule::default());
    Scheduler::new(text.len() as u64).advance(&mut run, 2000, Some(&mut schedule)).ok();
    let mut again = start();
    again.play(&schedule).unwrap();
    assert!(again.snapshot() == run.snapshot() && again.output() == run.output());

    let options = CheckOptions {
        scope: Scope::EveryProperty,
        budget: Budget { states: 300, steps: 20_000, memory: 64 << 20 },
        input: INPUT.to_owned(),
        ..CheckOptions::default()
    };
    if let Ok(report) = interpreter::check(&program, &options, &mut |_| ControlFlow::Continue(())) {
        let went_wrong = run.ending().is_some_and(|it| *it != interpreter::Ending::Finished);
        assert!(!(went_wrong && report.verdict == Verdict::Ok), "a wrong program was called right");
        for finding in report.findings.iter().filter(|it| it.counterexample.is_some()) {
            assert!(interpreter::replay(&mut start(), finding), "{finding:?}");
        }
    }
    Corpus::Keep
});
