//! The searches of one check, and what each passes on to the next.

use super::reduction::{Analyses, Preserve, Reductions};
use super::space::{Access, Plan, Restart, Search, System, Trouble};
use super::{CheckOptions, Progress, Property};
use crate::pcode::{ClaimKind, CobeginOp, Op, SectionOp, SyncOp};
use crate::{Diagnostic, FailureKind, Program, Severity, limits, message};
use std::ops::ControlFlow;
use std::sync::Arc;

/// The work of throwing a search away and setting up the next, however small they are.
const RESTART_WORK: u64 = 1000;

pub struct Session<'a> {
    pub program: &'a Arc<Program>,
    pub options: &'a CheckOptions,
    progress: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
    analyses: Analyses,
    /// For each variable, whether a race on it has been found.
    raced: Vec<bool>,
    races: Vec<(Access, Access)>,
    /// The most states in any search, and the steps of all.
    pub states: u64,
    pub steps: u64,
}

pub fn any_trouble(_: Trouble) -> bool {
    true
}

/// These say nothing about the program, and end the check with no verdict.
pub fn is_bad_input(trouble: Trouble) -> bool {
    matches!(trouble, Trouble::Fault(FailureKind::BadInput | FailureKind::OverLimit))
}

impl<'a> Session<'a> {
    pub fn new(
        program: &'a Arc<Program>,
        options: &'a CheckOptions,
        progress: &'a mut dyn FnMut(Progress) -> ControlFlow<()>,
        output_matters: bool,
    ) -> Self {
        let raced = vec![false; program.tables.variables.len()];
        Self {
            program,
            options,
            progress,
            analyses: Analyses::new(program, output_matters),
            raced,
            races: Vec::new(),
            states: 0,
            steps: 0,
        }
    }

    pub fn reductions(&self, preserve: Preserve) -> Reductions {
        let preserve = if self.options.reduce { preserve } else { Preserve::Everything };
        Reductions::new(self.program, &self.options.input, preserve, &self.analyses)
    }

    /// Starts again, on the same budget of steps, whenever a reduction turns out not to apply.
    pub fn search(
        &mut self,
        preserve: Preserve,
        keeps_edges: bool,
        stops_at: fn(Trouble) -> bool,
    ) -> Search {
        let mut plan = Plan {
            budget: self.options.budget,
            threads: self.options.threads,
            keeps_edges,
            stops_at,
        };
        let mut reductions = self.reductions(preserve);
        loop {
            let system = System::new(
                self.program,
                &self.options.input,
                reductions.clone(),
                self.raced.clone(),
                self.analyses.dead.clone(),
            );
            let mut search = Search::new(system, plan, self.options.budget);
            let before = self.steps;
            let result =
                search.run(&mut |at| (self.progress)(Progress { steps: before + at.steps, ..at }));
            self.steps += search.steps();
            plan.budget.steps = plan.budget.steps.saturating_sub(search.steps() + RESTART_WORK);
            match result {
                Ok(()) => {
                    self.states = self.states.max(search.states().into());
                    return search;
                }
                Err(Restart::AtomicWait) => reductions.show_held_locks(),
                Err(Restart::TooManyArrivals) => reductions.give_up_lazy_arrival(self.program),
                Err(Restart::Races { pairs, exclusive }) => {
                    pairs.into_iter().for_each(|pair| self.note_race(pair, exclusive))
                }
            }
        }
    }

    fn note_race(&mut self, (early, other): (Access, Access), exclusive: bool) {
        let mut is_news = false;
        for variable in
            [early, other].iter().filter_map(|access| self.program.site(access.pc).variable)
        {
            is_news |= !std::mem::replace(&mut self.raced[variable as usize], true);
        }
        // While one process is atomic, the other's access is not really next.
        // A plain store beside `test_and_set` is how a spin lock is meant to work.
        let is_hardware =
            matches!(self.program.code[other.pc as usize], Op::Sync(SyncOp::Hardware(_)));
        if is_news && !exclusive && !is_hardware {
            self.races.push(if early.write { (early, other) } else { (other, early) });
        }
    }

    /// Asks the caller whether to go on.
    pub fn is_interrupted(&mut self) -> bool {
        (self.progress)(Progress { states: self.states, steps: self.steps, depth: 0 }).is_break()
    }

    pub fn input_read(&self) -> Option<String> {
        self.program.traits.reads_input.then(|| self.options.input.clone())
    }

    /// One for each variable, naming both accesses.
    pub fn race_warnings(&self) -> Vec<Diagnostic> {
        let warn = |&(write, other): &(Access, Access)| {
            let (site, other_site) = (self.program.site(write.pc), self.program.site(other.pc));
            let name = site
                .variable
                .or(other_site.variable)
                .map_or("", |it| &self.program.variable(it).name);
            let [line, other_line] = [write.pc, other.pc]
                .map(|pc| self.program.source.line_name(self.program.line_at(pc)));
            let (headline, label) = match other.write {
                true => (
                    message!("race-two-writes", name = name, line = line, other = other_line),
                    message!("race-other-writes"),
                ),
                false => (
                    message!("race-write-read", name = name, line = line, other = other_line),
                    message!("race-other-reads"),
                ),
            };
            let mut warning = Diagnostic::new(Severity::Warning, site.span, headline);
            warning.label(other_site.span, label);
            warning
        };
        self.races.iter().take(limits::DIAGNOSTICS).map(warn).collect()
    }
}

/// Checks that held only because no run gets to them.
pub fn unreached_checks(search: &Search) -> Vec<(Property, Diagnostic)> {
    let program = &search.system.program;
    let unreached = program
        .code
        .iter()
        .zip(&program.sites)
        .enumerate()
        .filter(|&(pc, _)| !search.system.reached[pc]);
    // `assert(false)` says that no run gets there.
    let is_constant_false =
        |pc: usize| program.code[pc - 1] == Op::Push(0) && program.sites[pc - 1].starts_statement;
    let warnings = unreached.filter_map(|(pc, (op, site))| {
        let (property, message) = match op {
            Op::Assert if !is_constant_false(pc) => {
                (Property::Assertions, message!("unreached-assertion"))
            }
            Op::Sync(SyncOp::Section(SectionOp::Enter(_))) => {
                (Property::MutualExclusion, message!("unreached-section"))
            }
            _ => return None,
        };
        Some((property, Diagnostic::new(Severity::Warning, site.span, message)))
    });
    let start = Op::Sync(SyncOp::Cobegin(CobeginOp::Start));
    let starts = program
        .code
        .iter()
        .zip(&search.system.reached)
        .any(|(op, reached)| *reached && *op == start);
    let unjudged =
        program.tables.claims.iter().filter(|it| !starts && it.kind == ClaimKind::Invariant);
    let warn = |span| Diagnostic::new(Severity::Warning, span, message!("unreached-invariant"));
    warnings.chain(unjudged.map(|claim| (Property::Assertions, warn(claim.span)))).collect()
}
