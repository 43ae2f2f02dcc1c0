//! From what a search found to a finding: a run that the machine really takes, told in source terms.

mod explain;
mod replay;
mod shorten;
mod story;

pub use replay::replay;

use super::cycles::{Flaw, Lasso};
use super::session::Session;
use super::space::{Search, StateId, Trouble};
use super::{Finding, Property};
use crate::{Choice, Ending, Failure, FailureKind, Run, Schedule, Scheduler, Turn, message};
use replay::Essence;
use story::Told;

/// The most instructions spent on random runs, and the length of the first.
const CHANCE_STEPS: u64 = 50_000_000;
const FIRST_RUN_STEPS: u64 = 2_000;
/// What an ordinary instruction of such a run costs, with its share of the scheduling.
const WORK_PER_CHANCE_STEP: u64 = 3;
/// A step that the search ran once may recur all along a counterexample, so playing one has a budget of
/// its own: this many times the search's, since the machine alone is that much faster.
const REPLAY_FACTOR: u64 = 4;

/// Why something that a search has found is no finding.
pub enum Untold {
    BadInput(Box<Failure>),
    OverBudget,
}

fn start_of(search: &Search) -> Run {
    let work = search.effort.budget().steps.saturating_mul(REPLAY_FACTOR);
    Run::with_input(search.system.program.clone(), &search.system.input).limited_to(work)
}

fn affordable(run: Run) -> Result<Run, Untold> {
    if run.is_spent() { Err(Untold::OverBudget) } else { Ok(run.limited_to(u64::MAX)) }
}

pub fn of_trouble(
    search: &mut Search,
    (trouble, state): (Trouble, StateId),
) -> Result<Finding, Untold> {
    let turns = search.path_to(state, Some(trouble)).ok_or(Untold::OverBudget)?;
    let start = start_of(search);
    let (mut run, mut schedule) = replay::play_to_ending(start.clone(), &turns);
    if trouble == Trouble::Blocked {
        // The search leaves those who could only join a queue standing in front of it.
        for process in 0..search.process_count() {
            let choice = Choice { process, pick: 0 };
            if run.step(choice).is_ok() {
                schedule.push(choice);
            }
        }
    }
    of_ending(start, affordable(run)?, schedule)
}

/// Tries random runs, short and long, for an error that lies too deep for the search.
pub fn by_chance(session: &mut Session) -> Result<Option<Finding>, Untold> {
    let start = Run::with_input(session.program.clone(), &session.options.input);
    let mut left = WORK_PER_CHANCE_STEP * (session.options.budget.steps / 8).min(CHANCE_STEPS);
    let replay_work = session.options.budget.steps.saturating_mul(REPLAY_FACTOR);
    for seed in 1u64.. {
        // Each length gets the same share of the work.
        let length = FIRST_RUN_STEPS << seed.trailing_zeros();
        let (mut run, mut schedule, mut scheduler) =
            (start.clone().limited_to(left), Schedule::default(), Scheduler::new(seed));
        while run.steps() < length && run.ending().is_none() && !run.is_spent() {
            let steps = length - run.steps();
            if scheduler.advance(&mut run, steps, Some(&mut schedule)).is_err() {
                break;
            }
            run.take_output();
        }
        if matches!(run.ending(), Some(Ending::Deadlock | Ending::Failed(_))) && !run.is_spent() {
            return of_ending(start.limited_to(replay_work), run, schedule).map(Some);
        }
        left = left.saturating_sub(run.work() + start.size() + 100);
        if left == 0 || (seed % 64 == 0 && session.is_interrupted()) {
            break;
        }
    }
    Ok(None)
}

fn of_ending(start: Run, end: Run, schedule: Schedule) -> Result<Finding, Untold> {
    let blame = |run: &Run| match run.ending() {
        Some(Ending::Failed(failure)) => Some(Some((failure.kind, failure.span))),
        Some(Ending::Deadlock) => Some(None),
        _ => None,
    };
    let property = match end.ending() {
        Some(Ending::Failed(failure)) => match failure.kind {
            FailureKind::Assertion => Property::Assertions,
            FailureKind::MutualExclusion => Property::MutualExclusion,
            FailureKind::RuntimeError => Property::NoRuntimeError,
            FailureKind::BadInput | FailureKind::OverLimit => {
                return Err(Untold::BadInput(failure.clone()));
            }
        },
        _ => Property::NoDeadlock,
    };
    debug_assert!(blame(&end).is_some(), "the run that the search found does not go wrong");
    let schedule = shorten::shorten(&start, end, schedule, blame);
    let Told { mut example, end, .. } = story::tell(start, schedule, Schedule::default());
    let end = affordable(end)?;
    let (headline, span, explanation) = match end.ending() {
        Some(Ending::Failed(failure)) => {
            example.victims = vec![failure.process];
            (failure.message.clone(), Some(failure.span), explain::failure(&end, failure))
        }
        _ => {
            example.victims = end.stuck();
            let headline = message!("finding-all-blocked");
            (headline, example.victims.first().map(|&id| end.span(id)), end.deadlock_explanation())
        }
    };
    Ok(Finding { property, headline, span, explanation, counterexample: Some(example) })
}

pub fn of_lasso(search: &mut Search, lasso: &Lasso) -> Result<Finding, Untold> {
    let mut prefix = search.path_to(lasso.entry, None).ok_or(Untold::OverBudget)?;
    let start = start_of(search);
    let mut cycle: Vec<Turn> = lasso.cycle.iter().map(|&edge| search.step(edge).turn()).collect();
    let is_one_step = matches!(lasso.flaw, Flaw::GivesUp | Flaw::Exits);
    if is_one_step {
        prefix.append(&mut cycle);
    }
    let (entry, schedule) = replay::play_to_ending(start.clone(), &prefix);
    let (entry, essence) = (affordable(entry)?, Essence::new(&search.system.program));
    let schedule = match is_one_step {
        true => schedule,
        false => shorten::shorten(&start, entry, schedule, |run| essence.of(run)),
    };
    let mut told = story::tell(start, schedule, cycle.into_iter().collect());
    told.end = affordable(told.end)?;
    told.example.victims.clone_from(&lasso.victims);
    let (headline, span, explanation) = explain::lasso(lasso.flaw, &told);
    Ok(Finding {
        property: lasso.flaw.property(),
        headline,
        span,
        explanation,
        counterexample: Some(told.example),
    })
}
