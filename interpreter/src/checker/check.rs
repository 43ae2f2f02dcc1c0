//! From a program to a verdict: the cheapest search that can settle the question comes first.

use super::cycles::{EndlessWaits, Excuse};
use super::reduction::Preserve;
use super::session::{Session, any_trouble, is_bad_input, unreached_checks};
use super::space::{Search, Stop, Trouble};
use super::witness::Untold;
use super::*;
use crate::pcode::{ClaimKind, Op, SectionOp, SyncOp};
use crate::{Diagnostic, Failure, Program, Severity, limits, message};
use std::ops::ControlFlow;
use std::sync::Arc;

const SAFETY: &[Property] =
    &[Property::Assertions, Property::MutualExclusion, Property::NoRuntimeError];
const LIVENESS: &[Property] = &[
    Property::NoDeadlock,
    Property::Progress,
    Property::Terminates,
    Property::NoStarvation,
    Property::Possible,
];

/// An error means that the input is bad or a limit was passed, which is no verdict on the program.
pub fn check(
    program: &Arc<Program>,
    options: &CheckOptions,
    progress: &mut dyn FnMut(Progress) -> ControlFlow<()>,
) -> Result<Report, Box<Failure>> {
    growth::stays_within_limits(program, &options.input)?;
    let session = Session::new(program, options, progress, false);
    let mut inquiry = Inquiry {
        session,
        findings: Vec::new(),
        settled: Vec::new(),
        untried: Vec::new(),
        warnings: Vec::new(),
        shortfall: None,
    };
    match inquiry.conduct() {
        Ok(()) => {}
        Err(Untold::BadInput(failure)) => return Err(failure),
        // Something is wrong that cannot be shown, so nothing may be said to be right.
        Err(Untold::OverBudget) => {
            inquiry.settled.clear();
            inquiry.shortfall = Some(shortfall::of_long_run(inquiry.session.states));
        }
    }
    let Inquiry { session, findings, mut settled, untried, mut warnings, shortfall } = inquiry;
    settled.retain(|&property| {
        is_claimed(program, property) && findings.iter().all(|it| it.property != property)
    });
    warnings.extend(session.race_warnings());
    warnings.sort_by_key(|warning| warning.span.start);
    let otherwise = if shortfall.is_some() { Verdict::Inconclusive } else { Verdict::Ok };
    Ok(Report {
        version: REPORT_VERSION,
        verdict: findings.first().map_or(otherwise, |finding| finding.property.verdict()),
        states: session.states,
        steps: session.steps,
        scope: options.scope,
        settings: program.settings,
        input: session.input_read(),
        checked: settled,
        untried,
        findings,
        warnings,
        shortfall,
    })
}

struct Inquiry<'a> {
    session: Session<'a>,
    findings: Vec<Finding>,
    /// Each of these holds unless there is a finding on it.
    settled: Vec<Property>,
    untried: Vec<Property>,
    warnings: Vec<Diagnostic>,
    shortfall: Option<Shortfall>,
}

impl Inquiry<'_> {
    fn conduct(&mut self) -> Result<(), Untold> {
        let (program, scope) = (self.session.program, self.session.options.scope);
        let needs_fairness = scope != Scope::Safety && program.traits.has_trying;
        let first = if needs_fairness { Preserve::Fairness } else { Preserve::Safety };
        let mut search = self.session.search(first, scope != Scope::Safety, any_trouble);
        if needs_fairness && is_over_budget(&search) {
            // A bad cycle among the states at hand is real, and a safety search may yet reach further.
            self.judge_cycles(&mut search)?;
            if !self.findings.is_empty() {
                return Ok(());
            }
            drop(search);
            search = self.session.search(Preserve::Safety, false, any_trouble);
            if search.stop.is_none() {
                self.settle_safety(&search);
                return Ok(());
            }
        }
        match search.stop {
            Some(Stop::Trouble) => self.judge_troubles(search),
            Some(stop) => {
                self.shortfall = Some(shortfall::explain(&search, stop));
                drop(search);
                if stop != Stop::Interrupted {
                    self.findings.extend(witness::by_chance(&mut self.session)?);
                }
                Ok(())
            }
            None => {
                self.settle_safety(&search);
                if scope != Scope::Safety {
                    self.judge_liveness(search)?;
                }
                Ok(())
            }
        }
    }

    fn settle_safety(&mut self, search: &Search) {
        self.settled.extend(SAFETY);
        (self.untried, self.warnings) = unreached_checks(search).into_iter().unzip();
        self.untried.sort();
        self.untried.dedup();
        self.warnings.truncate(limits::DIAGNOSTICS);
    }

    fn judge_troubles(&mut self, mut search: Search) -> Result<(), Untold> {
        let first = search.troubles()[0];
        self.findings.push(witness::of_trouble(&mut search, first)?);
        if self.session.options.scope != Scope::EveryProperty {
            return Ok(());
        }
        drop(search);
        let mut search = self.session.search(Preserve::Failures, true, is_bad_input);
        for trouble in search.troubles().to_vec().into_iter().filter(|trouble| trouble.0 != first.0)
        {
            self.findings.push(witness::of_trouble(&mut search, trouble)?);
        }
        if search.stop.is_none() {
            self.settle_safety(&search);
            // What a failure keeps every run from reaching is no news.
            self.warnings.clear();
        }
        self.judge_cycles(&mut search)
    }

    /// For a program in which nothing fails, and nobody is ever blocked all at once.
    fn judge_liveness(&mut self, mut search: Search) -> Result<(), Untold> {
        let tables = &self.session.program.tables;
        let needs_fairness = self.session.program.traits.has_trying || tables.terminates.is_some();
        let ends_early =
            tables.terminates.is_some() && search.system.cache.steps.iter().any(|step| step.exits);
        if !self.session.program.traits.has_trying && !ends_early && cycles::is_acyclic(&search) {
            self.settle_liveness(&search);
            return Ok(());
        }
        let symmetric = self.session.reductions(Preserve::Cycles);
        if !needs_fairness && !symmetric.groups.is_empty() {
            if symmetric != search.system.reductions {
                drop(search);
                search = self.session.search(Preserve::Cycles, true, any_trouble);
            }
            if let Some(stop) = search.stop {
                self.shortfall = Some(shortfall::explain(&search, stop));
                return Ok(());
            } else if let Some(endless_waits) = cycles::rule_out_deadlock(&search) {
                self.warn_of_endless_waits(endless_waits);
                self.settle_liveness(&search);
                return Ok(());
            }
        }
        if self.session.reductions(Preserve::Fairness) != search.system.reductions {
            drop(search);
            search = self.session.search(Preserve::Fairness, true, any_trouble);
        }
        self.judge_cycles(&mut search)
    }

    /// The search must have kept who is who.
    fn judge_cycles(&mut self, search: &mut Search) -> Result<(), Untold> {
        let wants_all = self.session.options.scope == Scope::EveryProperty;
        let knows_deadlock =
            search.troubles().iter().any(|&(trouble, _)| trouble == Trouble::Blocked);
        let Some((lassos, endless_waits)) = cycles::bad_cycles(search, wants_all) else {
            self.shortfall = Some(shortfall::explain(search, search.stop.unwrap_or(Stop::Steps)));
            return Ok(());
        };
        for lasso in lassos {
            if !(knows_deadlock && lasso.flaw.property() == Property::NoDeadlock) {
                self.findings.push(witness::of_lasso(search, &lasso)?);
            }
        }
        if self.findings.is_empty() {
            self.warn_of_endless_waits(endless_waits);
        }
        match search.stop {
            None => self.settle_liveness(search),
            Some(stop) => self.shortfall = Some(shortfall::explain(search, stop)),
        }
        Ok(())
    }

    fn warn_of_endless_waits(&mut self, ends: EndlessWaits) {
        let warn = |(pc, excuse)| {
            let message = match excuse {
                Excuse::Works => message!("endless-wait"),
                Excuse::NoExit => message!("endless-polling"),
            };
            let span = self.session.program.site(pc).span;
            Diagnostic::new(Severity::Warning, span, message)
        };
        self.warnings.extend(ends.into_iter().take(limits::DIAGNOSTICS).map(warn));
    }

    fn settle_liveness(&mut self, search: &Search) {
        let program = self.session.program;
        if self.session.options.scope != Scope::EveryProperty && !self.findings.is_empty() {
            return;
        }
        self.settled.extend(LIVENESS);
        let claims = program.tables.claims.iter().zip(search.met());
        let unmet = claims.filter(|(claim, met)| claim.kind == ClaimKind::Possible && !**met);
        self.findings.extend(unmet.map(|(claim, _)| Finding {
            property: Property::Possible,
            headline: message!("finding-unreachable", goal = program.source.slice(claim.span)),
            span: Some(claim.span),
            explanation: vec![message!("explain-unreachable")],
            counterexample: None,
        }));
    }
}

fn is_over_budget(search: &Search) -> bool {
    matches!(search.stop, Some(Stop::States | Stop::Steps | Stop::Memory))
}

/// Whether the program says anything that could break the property.
fn is_claimed(program: &Program, property: Property) -> bool {
    let claims = |kind| program.tables.claims.iter().any(|claim| claim.kind == kind);
    match property {
        Property::Assertions => {
            let guarded = program.tables.modules.iter().any(|module| !module.invariants.is_empty());
            guarded || claims(ClaimKind::Invariant) || program.code.contains(&Op::Assert)
        }
        Property::MutualExclusion => program
            .code
            .iter()
            .any(|op| matches!(op, Op::Sync(SyncOp::Section(SectionOp::Enter(_))))),
        Property::NoRuntimeError | Property::NoDeadlock => true,
        Property::Progress | Property::NoStarvation => program.traits.has_trying,
        Property::Terminates => program.tables.terminates.is_some(),
        Property::Possible => claims(ClaimKind::Possible),
    }
}
