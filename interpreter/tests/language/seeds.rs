//! A seed is a run.

use crate::examples::{example, examples};
use crate::support::*;
use cobegin_interpreter::{Choice, Refusal, Run, Schedule, Scheduler};
use std::collections::BTreeSet;

const STEPS: u64 = 1500;

fn state(run: &Run) -> impl PartialEq + std::fmt::Debug + use<> {
    (run.steps(), transcript(run), run.snapshot())
}

#[test]
fn advancing_stepping_narrating_and_replaying_give_the_same_run() {
    for (name, text) in examples() {
        let start = Run::with_input(program(&text), "");
        for seed in 0..5 {
            let (mut stepped, mut scheduler) = (start.clone(), Scheduler::new(seed));
            let mut choices = Schedule::default();
            while stepped.steps() < STEPS
                && let Some(choice) = scheduler.next(&stepped)
            {
                stepped.step_told(choice).unwrap();
                choices.push(choice);
            }
            let (mut advanced, mut scheduler) = (start.clone(), Scheduler::new(seed));
            let mut recorded = Schedule::default();
            for steps in [1, 7, 92, STEPS - 100] {
                scheduler.advance(&mut advanced, steps, Some(&mut recorded)).unwrap();
            }
            let mut replayed = start.clone();
            replayed.play(&recorded).unwrap();
            assert_eq!(recorded, choices, "{name}, seed {seed}");
            assert_eq!(state(&advanced), state(&stepped), "{name}, seed {seed}");
            assert_eq!(state(&replayed), state(&stepped), "{name}, seed {seed}");
        }
    }
}

/// Shared links hold seeds and schedules, so neither the scheduler nor the code may drift.
#[test]
fn a_seed_gives_the_same_schedule_in_every_release() {
    let mut run = Run::new(program(
        "var n: integer;
         procedure add; var i: integer; begin for i := 1 to 2 do n := n + 1 + random(3) end;
         begin cobegin add; add coend; write(n) end.",
    ));
    let mut schedule = Schedule::default();
    Scheduler::new(2024).advance(&mut run, STEPS, Some(&mut schedule)).unwrap();
    let pinned = "[(0, 5, 0), (2, 2, 0), (1, 6, 0), (1, 1, 1), (1, 22, 0), (2, 4, 0), (2, 1, 2), \
        (2, 6, 0), (1, 2, 0), (2, 9, 0), (2, 1, 2), (2, 8, 0), (0, 5, 0)] 9";
    let turns: Vec<_> =
        schedule.turns().iter().map(|&turn| <(u32, u32, u32)>::from(turn)).collect();
    assert_eq!(format!("{turns:?} {}", run.output()), pinned);
}

#[test]
fn different_seeds_lose_different_updates() {
    let text = example("lost-update").replace("assert(total = 6)", "");
    let outputs: BTreeSet<_> = (0..200).map(|seed| run_with(&text, "", seed)).collect();
    for total in 3..=6 {
        assert!(outputs.contains(&format!("counted {total} of 6\n")), "{outputs:?}");
    }
}

#[test]
fn sleepers_wake_in_order_of_their_deadlines() {
    prints(
        "var c: channel of integer;
         procedure nap(ticks: integer); begin sleep(ticks); write(clock, ' ') end;
         begin
           cobegin nap(30); nap(10); select c ? any; or timeout 20; write('late ') end coend;
           nap(5)
         end.",
        "10 late 30 35 ",
    );
}

#[test]
fn a_run_waits_for_input_without_changing() {
    let mut run = Run::new(program("var n: integer; begin read(n); write(2 * n) end."));
    let mut scheduler = Scheduler::new(1);
    for typed in ["2", "1\n"] {
        assert_eq!(scheduler.advance(&mut run, STEPS, None), Err(Refusal::NeedsInput));
        run.provide_input(typed);
    }
    scheduler.advance(&mut run, STEPS, None).unwrap();
    assert_eq!(transcript(&run), "42");
}

#[test]
fn impossible_steps_are_refused() {
    let mut run = Run::new(program("begin write(random(2)) end."));
    let step = |run: &mut Run, process, pick| run.step(Choice { process, pick });
    assert_eq!(step(&mut run, 9, 0), Err(Refusal::CannotRun));
    step(&mut run, 0, 0).unwrap();
    assert_eq!(step(&mut run, 0, 2), Err(Refusal::NoSuchPick { options: 2 }));
    assert_eq!(say(&run.option_label(0, 1)), "random gives 1");
    while step(&mut run, 0, 1).is_ok() {}
    assert_eq!((step(&mut run, 0, 0), transcript(&run)), (Err(Refusal::Ended), "1".to_owned()));
}
