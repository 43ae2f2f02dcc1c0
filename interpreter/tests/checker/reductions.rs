//! The reduced search against the plain one, in which every instruction is a step.

use crate::programs::{INPUT, generate};
use crate::support::*;
use cobegin_interpreter::*;
use std::collections::{BTreeMap, BTreeSet};

pub const SEEDS: std::ops::Range<u64> = 0..800;
const PLAIN_STATES: u64 = 60_000;

fn broken(report: &Report) -> BTreeSet<Property> {
    report.findings.iter().map(|finding| finding.property).collect()
}

/// Gives the verdict, or None if the program is too large for the plain search.
fn compare(seed: u64) -> Option<Verdict> {
    let text = generate(seed);
    let program = program(&text);
    let threads = 1 + seed as usize % 3;
    let within = |states| CheckOptions { input: INPUT.into(), ..within(states) };
    let reduced = |scope| CheckOptions { scope, threads: 4 - threads, ..within(4 * PLAIN_STATES) };
    let plain = |scope| CheckOptions { scope, threads, reduce: false, ..within(PLAIN_STATES) };

    let truth = checked(&program, &plain(Scope::EveryProperty));
    if truth.shortfall.is_some() {
        return None;
    }
    let every = checked(&program, &reduced(Scope::EveryProperty));
    assert_eq!(
        (broken(&every), &every.checked),
        (broken(&truth), &truth.checked),
        "seed {seed}\n{text}"
    );

    let all_outputs = listed(&program, &plain(Scope::Verdict));
    let outputs = listed(&program, &reduced(Scope::Verdict));
    let facts = |it: &Outcomes| {
        (
            it.complete,
            it.can_deadlock,
            it.can_fail,
            it.can_run_forever,
            it.complete.then(|| it.outputs.clone()),
        )
    };
    assert_eq!(facts(&outputs), facts(&all_outputs), "seed {seed}\n{text}");

    // Of the errors that show in a single state, any may be the one reported.
    let mut single: BTreeSet<_> = broken(&truth)
        .into_iter()
        .filter(|&it| it < Property::NoDeadlock)
        .map(Property::verdict)
        .collect();
    single.extend(all_outputs.can_deadlock.then_some(Verdict::Deadlock));
    let first = broken(&truth).first().map_or(Verdict::Ok, |property| property.verdict());
    for (scope, otherwise) in [(Scope::Safety, Verdict::Ok), (Scope::Verdict, first)] {
        let verdict = checked(&program, &reduced(scope)).verdict;
        let agrees =
            if single.is_empty() { verdict == otherwise } else { single.contains(&verdict) };
        assert!(
            agrees,
            "seed {seed}, {scope:?}: {verdict:?} against {single:?} or {otherwise:?}\n{text}"
        );
    }

    // The machine alone, with no checker, must stay inside what the checker says.
    for run_seed in 0..4 {
        let mut run = Run::with_input(program.clone(), INPUT);
        Scheduler::new(run_seed).advance(&mut run, 2_000, None).unwrap();
        let is_foreseen = match run.ending() {
            Some(Ending::Finished) => {
                !outputs.complete || outputs.outputs.iter().any(|it| it == run.output())
            }
            Some(Ending::Deadlock) => outputs.can_deadlock,
            Some(Ending::Failed(_)) => outputs.can_fail,
            None => outputs.can_run_forever,
        };
        assert!(is_foreseen, "seed {seed}, run {run_seed}: {:?}\n{text}", run.ending());
    }
    Some(if single.is_empty() { first } else { truth.verdict })
}

#[test]
fn reductions_change_no_answer() {
    let seeds = seeds(SEEDS);
    let mut verdicts = BTreeMap::new();
    for seed in seeds.clone() {
        *verdicts.entry(compare(seed)).or_insert(0) += 1;
    }
    println!("{verdicts:?}");
    assert!(
        verdicts.get(&None).unwrap_or(&0) * 5 < seeds.count(),
        "too many were too large: {verdicts:?}"
    );
    assert_eq!(verdicts.keys().flatten().count(), 8, "some verdict never came up: {verdicts:?}");
}
