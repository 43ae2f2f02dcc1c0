//! *Break* exercises: the learner plays the scheduler, and the grader replays the schedule.

use crate::{GivenProgram, Grade, predict::normalised};
use interpreter::{Choice, Ending, FailureKind, Message, ProcessId, Run, Schedule, message};
use serde::{Deserialize, Serialize};

const MOST_STEPS: u64 = 100_000;
/// The longest waiting loop that is recognised as one, in instructions.
const LONGEST_SPIN: usize = 400;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
pub struct BreakTask {
    pub program: GivenProgram,
    pub target: Target,
}

/// Where the learner has to steer the program.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(utoipa::ToSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Target {
    Assertion,
    MutualExclusion,
    RuntimeError,
    /// Every process that is left is blocked, or spins without changing anything.
    Deadlock,
    /// The program finishes, having printed this.
    Output(String),
}

impl Target {
    pub fn describe(&self) -> Message {
        match self {
            Self::Assertion => message!("target-assertion"),
            Self::MutualExclusion => message!("target-mutual-exclusion"),
            Self::RuntimeError => message!("target-runtime-error"),
            Self::Deadlock => message!("target-deadlock"),
            Self::Output(output) => message!("target-output", output = output),
        }
    }

    pub fn is_reached(&self, run: &Run) -> bool {
        match (self, run.ending()) {
            (Self::Output(output), Some(Ending::Finished)) => {
                normalised(run.output()) == normalised(output)
            }
            (Self::Deadlock, Some(Ending::Deadlock)) => true,
            (Self::Deadlock, None) => is_stuck(run),
            (_, Some(Ending::Failed(failure))) => matches!(
                (self, failure.kind),
                (Self::Assertion, FailureKind::Assertion)
                    | (Self::MutualExclusion, FailureKind::MutualExclusion)
                    | (Self::RuntimeError, FailureKind::RuntimeError)
            ),
            _ => false,
        }
    }
}

impl BreakTask {
    pub fn grade(&self, schedule: &Schedule) -> Grade {
        if schedule.steps() > MOST_STEPS {
            return Grade::ungraded(message!("break-too-long", limit = MOST_STEPS));
        }
        let mut run = match self.program.compile() {
            Ok(program) => Run::with_input(program, &self.program.input),
            Err(errors) => return Grade::uncompiled(errors, &self.program.source),
        };
        if run.play(schedule).is_err() {
            return Grade::failed(message!("break-impossible", step = run.steps() + 1));
        }
        if self.target.is_reached(&run) {
            return Grade::passed(message!("break-done", switches = schedule.context_switches()));
        }
        Grade::failed(match run.ending() {
            None => message!("break-unfinished"),
            Some(Ending::Finished) => message!("break-survived"),
            Some(_) => message!("break-other-failure"),
        })
    }
}

/// While nothing shared changes, processes cannot affect each other, so each is tried alone.
fn is_stuck(run: &Run) -> bool {
    // Inside `atomic` the others cannot step, which is no sign that they are stuck.
    let mut run = run.clone();
    let atomic =
        |run: &Run| run.snapshot().processes.into_iter().find(|it| it.atomic && it.can_step);
    if let Some(process) = atomic(&run).map(|process| process.id) {
        if !spins(&run, process) {
            return false;
        }
        for _ in 0..LONGEST_SPIN {
            if atomic(&run).is_none() || run.step(Choice { process, pick: 0 }).is_err() {
                break;
            }
        }
    }
    run.snapshot().processes.iter().all(|process| !process.can_step || spins(&run, process.id))
}

fn spins(start: &Run, process: ProcessId) -> bool {
    let shared = |run: &Run| {
        let snapshot = run.snapshot();
        let address = snapshot.processes.iter().find(|it| it.id == process).map(|it| it.address);
        ((snapshot.variables, snapshot.objects), address)
    };
    let (before, _) = shared(start);
    let (mut run, mut seen) = (start.clone(), Vec::new());
    for _ in 0..LONGEST_SPIN {
        if run.options(process) != 1 || run.step(Choice { process, pick: 0 }).is_err() {
            return false;
        }
        let (now, address) = shared(&run);
        if now != before || run.options(process) == 0 {
            return false;
        }
        let place = (address, run.frames(process));
        if seen.contains(&place) {
            return true;
        }
        seen.push(place);
    }
    false
}
