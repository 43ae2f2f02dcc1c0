//! Playing a counterexample on the machine, and seeing that it shows what it claims.

use crate::checker::dead::DeadVariables;
use crate::checker::{Counterexample, Finding, Property};
use crate::machine::{Event, Process, QueueKind};
use crate::pcode::{Cell, Program, reserved};
use crate::{Ending, FailureKind, ProcessId, Run, Schedule, Turn};

/// The run after as many of the turns as it takes, and those turns.
pub fn play_to_ending(mut run: Run, turns: &[Turn]) -> (Run, Schedule) {
    let mut taken = Schedule::default();
    for &turn in turns {
        let (before, result) = (run.steps(), run.turn(turn));
        taken.push_turn(Turn { steps: (run.steps() - before) as u32, ..turn });
        if result.is_err() {
            break;
        }
    }
    (run, taken)
}

/// Reduces a run's state to what its future depends on.
pub struct Essence(DeadVariables);

impl Essence {
    pub fn new(program: &Program) -> Self {
        Self(DeadVariables::new(program, false))
    }

    pub fn of(&self, run: &Run) -> (Vec<Cell>, Vec<(ProcessId, Process)>) {
        let mut globals = run.state.globals.clone();
        let mut processes: Vec<_> =
            run.state.present().map(|(id, process)| (id, process.clone())).collect();
        processes.iter_mut().for_each(|(_, process)| self.0.clear(&run.program, process));
        if !run.program.traits.reads_clock {
            globals[reserved::CLOCK as usize] = 0;
            let waits = processes.iter_mut().flat_map(|(_, process)| &mut process.waits);
            waits
                .filter(|wait| wait.queue.kind == QueueKind::Timer)
                .for_each(|timer| timer.data[0] = 0);
        }
        (globals, processes)
    }
}

/// Plays a finding's counterexample on a new run, once round its cycle. It is false if the machine
/// refuses a step, the run ends otherwise, or the cycle does not come back or is unfair.
pub fn replay(run: &mut Run, finding: &Finding) -> bool {
    let Some(example) = &finding.counterexample else { return false };
    if run.play(&example.schedule).is_err() {
        return false;
    }
    match (finding.property, run.ending()) {
        (Property::Assertions, Some(Ending::Failed(failure))) => {
            failure.kind == FailureKind::Assertion
        }
        (Property::MutualExclusion, Some(Ending::Failed(failure))) => {
            failure.kind == FailureKind::MutualExclusion
        }
        (Property::NoRuntimeError, Some(Ending::Failed(failure))) => {
            failure.kind == FailureKind::RuntimeError
        }
        (
            Property::NoDeadlock
            | Property::Progress
            | Property::Terminates
            | Property::NoStarvation,
            ending,
        ) => {
            let has_ended = |&id: &ProcessId| !run.state.get(id).is_alive();
            let is_starvation = finding.property == Property::NoStarvation;
            match ending {
                Some(Ending::Deadlock) => true,
                Some(Ending::Finished) if finding.property == Property::Terminates => {
                    run.state.events.contains(&Event::Exited)
                }
                _ if example.victims.iter().any(has_ended) => {
                    is_starvation && example.cycle.steps() == 0
                }
                Some(_) => false,
                None => goes_round_fairly(run, example, finding.property),
            }
        }
        _ => false,
    }
}

fn goes_round_fairly(run: &mut Run, example: &Counterexample, property: Property) -> bool {
    let essence = Essence::new(&run.program);
    let before = essence.of(run);
    let is_forced = |run: &Run, id| run.own_options(id) > 0 && !run.is_noncritical(id);
    let mut owed: Vec<_> =
        before.1.iter().map(|&(id, _)| id).filter(|&id| is_forced(run, id)).collect();
    let must_try = matches!(property, Property::Progress | Property::NoStarvation);
    let victims_try =
        |run: &Run| !must_try || example.victims.iter().all(|&id| run.state.get(id).trying);
    let mut ever_open = example.cycle.steps() == 0 && before.1.iter().all(|(_, it)| !it.exclusive);
    for choice in example.cycle.choices() {
        if !victims_try(run) || run.step(choice).is_err() {
            return false;
        }
        owed.retain(|&id| id != choice.process && is_forced(run, id));
        ever_open |= !run.state.get(choice.process).exclusive;
    }
    (owed.is_empty() || !ever_open) && victims_try(run) && essence.of(run) == before
}
