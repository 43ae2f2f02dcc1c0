//! The goals that a harness states, and how a solution fares on them across instances.

use super::{Assembled, Instance, Watcher};
use crate::{Evidence, GoalResult, Grade, Status};
use interpreter::{
    CheckOptions, Diagnostic, Finding, Message, Outline, Program, Property, Report, Run, Scheduler,
    check, message,
};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Instructions that the main block gets to reach its first `cobegin`.
const PRELUDE_STEPS: u64 = 1_000_000;

/// The goal's name in lesson files and in JSON.
pub fn goal_name(goal: Property) -> &'static str {
    match goal {
        Property::Assertions => "assertions",
        Property::MutualExclusion => "mutual-exclusion",
        Property::NoRuntimeError => "no-runtime-error",
        Property::NoDeadlock => "no-deadlock",
        Property::Progress => "progress",
        Property::Terminates => "terminates",
        Property::NoStarvation => "no-starvation",
        Property::Possible => "possible",
    }
}

/// Whatever the locked text asks for is a goal, so that no author can forget one.
pub fn stated_goals(program: &Assembled, outline: &Outline) -> Vec<Property> {
    let mut goals = vec![Property::NoRuntimeError, Property::NoDeadlock];
    for used in outline.uses.iter().filter(|used| program.is_locked(used.span)) {
        goals.extend_from_slice(match used.word {
            "assert" | "invariant" => &[Property::Assertions],
            "critical" => &[Property::MutualExclusion],
            "noncritical" | "trying" => &[Property::Progress, Property::NoStarvation],
            "terminates" => &[Property::Terminates],
            "possible" => &[Property::Possible],
            _ => &[],
        });
    }
    goals.sort();
    goals.dedup();
    goals
}

pub(super) struct Scoreboard<'a> {
    goals: BTreeMap<Property, GoalResult>,
    waived: &'a [Property],
    /// Goals with a check that no run of some instance reaches.
    untried: Vec<Property>,
    /// Why a search was cut short, and what to do about it.
    shortfall: Vec<Message>,
    /// Whether a hidden instance is what left the answer undecided.
    is_undecided_in_secret: bool,
    pub states: u64,
}

fn met(property: Property) -> GoalResult {
    GoalResult { property, status: Status::Met, evidence: None }
}

fn plain_finding(property: Property, headline: Message, explanation: Vec<Message>) -> Finding {
    Finding { property, headline, span: None, explanation, counterexample: None }
}

impl<'a> Scoreboard<'a> {
    pub fn new(goals: &[Property], waived: &'a [Property]) -> Self {
        let goals = goals.iter().map(|&goal| (goal, met(goal))).collect();
        let (untried, shortfall) = Default::default();
        Self { goals, waived, untried, shortfall, is_undecided_in_secret: false, states: 0 }
    }

    pub fn ran_out(&self) -> bool {
        !self.shortfall.is_empty()
    }

    pub fn check(
        &mut self,
        program: &Arc<Program>,
        options: &CheckOptions,
        hidden: Option<&Instance>,
        watch: Watcher,
    ) {
        // A process that is never started is never trying, so the checker would find no fault.
        if !self.goals.contains_key(&Property::Terminates) && stalls(program, &options.input) {
            let headline = message!("grade-never-starts");
            self.refute(plain_finding(Property::Progress, headline, Vec::new()), hidden);
            return self.doubt_all_but(&[]);
        }
        let (was_decided, mut was_stopped) = (self.is_decided(), false);
        let checked = check(program, options, &mut |progress| {
            let flow = watch(progress);
            was_stopped |= flow.is_break();
            flow
        });
        let culprit = checked.as_ref().ok().and_then(|report| report.shortfall.as_ref()?.span);
        match checked {
            Ok(report) => self.record(report, hidden),
            Err(failure) => {
                self.shortfall = vec![failure.message];
                self.doubt_all_but(&[]);
            }
        }
        // The usual advice has values and counts in it, from which the instance could be worked out.
        if hidden.is_some() && was_decided && !self.is_decided() && !was_stopped {
            let line = culprit.map(|span| program.source().line_of(span));
            self.shortfall = vec![message!("grade-hidden-advice")];
            self.shortfall.extend(line.map(|line| message!("grade-hidden-culprit", line = line)));
            self.is_undecided_in_secret = true;
        }
    }

    fn is_decided(&self) -> bool {
        let has = |status| self.goals.values().any(|goal| goal.status == status);
        !self.ran_out() && (has(Status::Unmet) || !has(Status::Unknown))
    }

    fn record(&mut self, report: Report, hidden: Option<&Instance>) {
        self.states = self.states.max(report.states);
        for finding in report.findings {
            if !self.waived.contains(&finding.property) {
                self.refute(finding, hidden);
            }
        }
        // In a wrong solution, a check that no run gets to has proved nothing and earns nothing.
        let is_wrong = self.goals.values().any(|goal| goal.status == Status::Unmet);
        self.untried.extend(report.untried);
        let mut proved = report.checked;
        proved.retain(|goal| !(is_wrong && self.untried.contains(goal)));
        self.doubt_all_but(&proved);
        if let Some(shortfall) = report.shortfall {
            self.shortfall = [vec![shortfall.reason], shortfall.advice].concat();
        }
    }

    /// A solution that compiles only at the visible size is wrong, not merely ungradable.
    pub fn does_not_compile(&mut self, errors: Vec<Diagnostic>, hidden: &Instance) {
        let reasons = errors.into_iter().map(|error| error.message).collect();
        let headline = message!("grade-fits-one-size");
        self.refute(plain_finding(Property::NoRuntimeError, headline, reasons), Some(hidden));
        self.doubt_all_but(&[]);
    }

    /// Only a goal's first failure is kept, so that no more is revealed than must be.
    fn refute(&mut self, finding: Finding, hidden: Option<&Instance>) {
        let goal = self.goals.entry(finding.property).or_insert(met(finding.property));
        goal.status = Status::Unmet;
        goal.evidence.get_or_insert(Evidence { finding, hidden: hidden.cloned() });
    }

    pub fn doubt_all_but(&mut self, proved: &[Property]) {
        for goal in self.goals.values_mut() {
            if goal.status == Status::Met && !proved.contains(&goal.property) {
                goal.status = Status::Unknown;
            }
        }
    }

    pub fn grade(&self) -> Grade {
        let goals: Vec<_> = self.goals.values().cloned().collect();
        let count = |status| goals.iter().filter(|goal| goal.status == status).count();
        let grade = if count(Status::Unmet) > 0 {
            Grade::failed(message!("grade-goals", met = count(Status::Met), all = goals.len()))
        } else if self.is_undecided_in_secret {
            // If this cost no attempt, answers that run away on purpose could probe the instance freely.
            Grade::failed(message!("grade-hidden-undecided"))
        } else if count(Status::Unknown) > 0 || self.ran_out() {
            Grade::ungraded(message!("grade-inconclusive"))
        } else {
            Grade::passed(message!("grade-passed"))
        };
        // Advice on the size of the search would only distract from a fault that has been found.
        let notes = if self.ran_out() && count(Status::Unmet) > 0 {
            vec![message!("grade-rest-undecided")]
        } else {
            self.shortfall.clone()
        };
        Grade { goals, notes, ..grade }
    }
}

/// Whether the main block runs on and on before it starts any process.
fn stalls(program: &Arc<Program>, input: &str) -> bool {
    let mut run = Run::with_input(program.clone(), input).limited_to(20 * PRELUDE_STEPS);
    let mut scheduler = Scheduler::new(0);
    while run.steps() < PRELUDE_STEPS {
        let refused = scheduler.advance(&mut run, 16, None).is_err();
        if refused || run.is_spent() || run.ending().is_some() || run.process_state(1).is_some() {
            return false;
        }
    }
    true
}
