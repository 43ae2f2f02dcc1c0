use cobegin_interpreter::*;
use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use std::ops::{ControlFlow, Range};
use std::sync::{Arc, LazyLock};
use words::Words;

pub fn say(message: &Message) -> String {
    static ENGLISH: LazyLock<Words> = LazyLock::new(Words::english);
    ENGLISH.say(message)
}

#[track_caller]
pub fn program_with(text: &str, options: Options) -> Arc<Program> {
    let Compilation { program, diagnostics, .. } = compile(text, options);
    program.unwrap_or_else(|| {
        let errors: Vec<_> =
            diagnostics.iter().map(|it| (&text[it.span.range()], say(&it.message))).collect();
        panic!("{text}\n{errors:?}")
    })
}

#[track_caller]
pub fn program(text: &str) -> Arc<Program> {
    program_with(text, Options::default())
}

pub fn go_on(_: Progress) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

pub fn within(states: u64) -> CheckOptions {
    CheckOptions { budget: Budget::of_states(states), ..CheckOptions::default() }
}

/// Checks the program, and replays every counterexample.
#[track_caller]
pub fn checked(program: &Arc<Program>, options: &CheckOptions) -> Report {
    let text = program.source().text();
    let report = check(program, options, &mut go_on).unwrap_or_else(|it| panic!("{text}\n{it:?}"));
    for finding in report.findings.iter().filter(|it| it.property != Property::Possible) {
        let mut run = Run::with_input(program.clone(), &options.input);
        assert!(replay(&mut run, finding), "no replay under {options:?} of\n{text}\n{finding:?}");
    }
    report
}

/// Lists the outputs, and replays the schedule of each.
#[track_caller]
pub fn listed(program: &Arc<Program>, options: &CheckOptions) -> Outcomes {
    let found = outcomes(program, options, &mut go_on).unwrap();
    assert_eq!(found.outputs.len(), found.schedules.len());
    for (output, schedule) in found.outputs.iter().zip(&found.schedules) {
        let mut run = Run::with_input(program.clone(), &options.input);
        let played = run.play(schedule);
        let expected = (Ok(()), &output[..], Some(&Ending::Finished));
        assert_eq!((played, run.output(), run.ending()), expected, "{}", program.source().text());
    }
    found
}

/// The seeds of a generated test. `COBEGIN_SEEDS=1000..3000` chooses others.
pub fn seeds(usual: Range<u64>) -> Range<u64> {
    let Ok(range) = std::env::var("COBEGIN_SEEDS") else { return usual };
    let (first, end) = range.split_once("..").expect("COBEGIN_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

pub struct Dice(SplitMix64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(SplitMix64::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    pub fn one_in(&mut self, bound: usize) -> bool {
        self.below(bound) == 0
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}
