//! A verdict is about what a program means, not about how it is written.

use crate::programs::{INPUT, Rewrite, rewritten};
use crate::support::*;
use cobegin_interpreter::*;
use std::collections::BTreeSet;

/// None if the program is too large.
fn broken(text: &str) -> Option<BTreeSet<Property>> {
    let options =
        CheckOptions { scope: Scope::EveryProperty, input: INPUT.into(), ..within(20_000) };
    let report = checked(&program(text), &options);
    report.shortfall.is_none().then(|| report.findings.iter().map(|it| it.property).collect())
}

#[test]
fn rewriting_a_program_changes_no_verdict() {
    let (seeds, mut compared, mut deadlocks) = (seeds(0..600), 0, 0);
    for seed in seeds.clone() {
        let Some(text) = rewritten(seed, Rewrite::None) else { continue };
        let Some(expected) = broken(&text) else { continue };
        deadlocks += usize::from(expected.contains(&Property::NoDeadlock));
        for rewrite in Rewrite::ALL {
            let other = rewritten(seed, rewrite).unwrap();
            if let Some(found) = broken(&other) {
                assert_eq!(found, expected, "seed {seed}, {rewrite:?}\n{text}\n{other}");
                compared += 1;
            }
        }
    }
    let count = seeds.count();
    assert!(
        compared > 3 * count && deadlocks > count / 10,
        "{compared} compared, {deadlocks} deadlocks"
    );
}
