//! Why the end of a run is wrong, in sentences.

use super::story::Told;
use crate::checker::cycles::Flaw;
use crate::machine::{Hold, Process};
use crate::run::LISTED;
use crate::{Failure, FailureKind, Message, ProcessId, Run, Span, message};
use std::collections::BTreeSet;

pub fn failure(end: &Run, failure: &Failure) -> Vec<Message> {
    let (process, line) = (&failure.process_name, end.program.source.line_name(failure.line));
    let is_in_claim = failure.span != end.span(failure.process);
    let section = end.state.get(failure.process).holds.last();
    let place = match (failure.kind, section) {
        (FailureKind::MutualExclusion, Some(&Hold::Section(section))) => {
            let mut inside = end.holders(section);
            inside.retain(|&id| id != failure.process);
            message!(
                "explain-overlap",
                process = process,
                line = line,
                others = end.names_of(&inside),
                count = inside.len()
            )
        }
        (FailureKind::Assertion, _) if is_in_claim => {
            message!("explain-invariant", process = process, line = line)
        }
        _ if is_in_claim => message!("explain-claim-fails", process = process, line = line),
        _ => message!("explain-failure", process = process, line = line),
    };
    let mut sentences = vec![place];
    if failure.kind == FailureKind::Assertion {
        let values = end.values_named(failure.span, (!is_in_claim).then_some(failure.process));
        if !values.is_empty() {
            sentences.push(message!("explain-values", values = values.join("`, `")));
        }
    }
    sentences
}

/// The headline, the place to blame and the explanation. The run has been once round the cycle.
pub fn lasso(flaw: Flaw, told: &Told) -> (Message, Option<Span>, Vec<Message>) {
    let Told { example, end, cycle_progresses } = told;
    let (names, count) = (end.names_of(&example.victims), example.victims.len());
    let first_victim = example.victims.first().copied();
    let mut span = first_victim.map(|id| end.span(id));
    let headline = match flaw {
        Flaw::Deadlock => message!("finding-stuck", processes = names, count = count),
        Flaw::EndlessAtomic => message!("finding-endless-atomic", process = names),
        Flaw::NoProgress => message!("finding-no-progress", process = names),
        Flaw::NeverEnds => {
            span = end.program.tables.terminates;
            message!("finding-never-ends")
        }
        Flaw::Starvation if *cycle_progresses => message!("finding-starves", process = names),
        Flaw::Starvation => message!("finding-tries-for-ever", process = names),
        Flaw::Exits => {
            return (
                message!("finding-exits", process = names),
                end.program.tables.terminates,
                Vec::new(),
            );
        }
        Flaw::GivesUp => {
            return (
                message!("finding-gives-up", process = names),
                None,
                vec![message!("explain-gives-up")],
            );
        }
    };
    let movers: BTreeSet<_> =
        example.cycle.turns().iter().map(|turn| turn.choice.process).collect();
    let is_worth_telling = |&(id, process): &(ProcessId, &Process)| {
        let is_bystander = process.children.is_empty() && flaw != Flaw::EndlessAtomic;
        process.is_alive() && (is_bystander || example.victims.contains(&id))
    };
    let mut cast: Vec<_> = end.state.present().filter(is_worth_telling).map(|(id, _)| id).collect();
    cast.sort_by_key(|id| !example.victims.contains(id));
    let part = |&id: &ProcessId| {
        let (process, line, is_victim) =
            (end.process_name(id), end.line_name(id), example.victims.contains(&id));
        match movers.contains(&id) {
            true if is_victim && flaw.property() == crate::Property::NoDeadlock => {
                message!("explain-spins", process = process, line = line)
            }
            true if is_victim => message!("explain-keeps-trying", process = process),
            true => message!("explain-keeps-running", process = process),
            false if end.is_noncritical(id) && is_victim => {
                message!("explain-went-back", process = process, line = line)
            }
            false if end.is_noncritical(id) => {
                message!("explain-stays-noncritical", process = process, line = line)
            }
            false
                if end.own_options(id) > 0
                    || (flaw != Flaw::Deadlock
                        && end.state.get(id).waits.is_empty()
                        && example.cycle.steps() > 0) =>
            {
                message!("explain-misses-its-moment", process = process, line = line)
            }
            false => end
                .explain_wait(id)
                .unwrap_or_else(|| message!("explain-keeps-trying", process = process)),
        }
    };
    let mut sentences: Vec<_> = cast.iter().take(LISTED).map(part).collect();
    let blocked: Vec<_> =
        example.victims.iter().copied().filter(|id| !movers.contains(id)).collect();
    sentences.extend(match flaw {
        Flaw::Deadlock => {
            end.explain_circular_wait(&blocked).or(Some(message!("explain-no-way-out")))
        }
        Flaw::EndlessAtomic if first_victim.is_some_and(|id| end.state.get(id).interrupts_off) => {
            Some(message!("explain-interrupts-off"))
        }
        Flaw::EndlessAtomic => Some(message!("explain-nobody-else-runs")),
        _ if example.cycle.steps() == 0 => Some(message!("explain-fair-rest")),
        _ => Some(message!("explain-fair-cycle")),
    });
    (headline, span, sentences)
}
