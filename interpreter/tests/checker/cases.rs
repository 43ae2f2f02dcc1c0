//! The programs of tests/cases, whose verdicts are known from elsewhere.

use crate::support::*;
use cobegin_interpreter::*;
use std::path::Path;

fn read(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(name))
        .unwrap()
}

#[test]
fn every_case_gets_its_verdict_with_and_without_reductions() {
    let table = read("expected.tsv");
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows.len(), 20);
    for row in rows {
        let options = match row[1].split_once(' ') {
            Some(("--semaphores", kind)) => {
                Options { semaphores: SemaphoreKind::named(kind), ..Options::default() }
            }
            Some((_, kind)) => Options { monitors: MonitorKind::named(kind), ..Options::default() },
            None => Options::default(),
        };
        let program = program_with(&read(row[0]), options);
        // Five philosophers are too many for a search of single instructions.
        let is_large = ["four-seats.pas", "left-fork-first.pas"].contains(&row[0]);
        for reduce in [true, is_large] {
            let options = CheckOptions { reduce, ..CheckOptions::default() };
            let answer = match row[2].starts_with("outcomes") {
                true => format!(
                    "outcomes {}",
                    listed(&program, &options).outputs.concat().trim().replace('\n', " ")
                ),
                false => checked(&program, &options).verdict.name().to_owned(),
            };
            assert_eq!(answer, row[2], "{row:?}, reduce: {reduce}");
        }
    }
}

#[test]
fn safety_sees_only_single_states() {
    let safety = CheckOptions { scope: Scope::Safety, ..CheckOptions::default() };
    for (name, verdict) in [
        ("look-then-claim.pas", Verdict::MutualExclusion),
        ("left-fork-first.pas", Verdict::Deadlock),
        ("claim-then-look.pas", Verdict::Ok),
        ("spin-lock.pas", Verdict::Ok),
    ] {
        let report = checked(&program(&read(name)), &safety);
        assert_eq!(report.verdict, verdict, "{name}");
        assert!(!report.checked.contains(&Property::NoDeadlock));
    }
}

#[test]
fn the_benchmarks_are_correct() {
    for name in ["buffer", "counter", "filter-lock", "philosophers"] {
        let busy = Options { semaphores: Some(SemaphoreKind::Busy), ..Options::default() };
        let program = program_with(&read(&format!("../../../bench/{name}.pas")), busy);
        let options =
            |threads| CheckOptions { scope: Scope::Safety, threads, ..CheckOptions::default() };
        let alone = checked(&program, &options(1));
        assert_eq!(alone.verdict, Verdict::Ok, "{name}");
        assert_eq!(alone, checked(&program, &options(3)), "{name}");
    }
}

#[test]
fn each_program_that_was_once_misjudged_gets_the_verdict_on_its_first_line() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/verdicts");
    let files = folder.read_dir().unwrap().map(|it| it.unwrap().path());
    let files: Vec<_> = files.filter(|path| path.extension().is_some()).collect();
    assert_eq!(files.len(), 9);
    for text in files.iter().map(|file| std::fs::read_to_string(file).unwrap()) {
        let expected = text.lines().next().unwrap().strip_prefix("// expect: ").unwrap();
        for reduce in [true, false] {
            let report =
                checked(&program(&text), &CheckOptions { reduce, ..CheckOptions::default() });
            assert_eq!(report.verdict.name(), expected, "reduce: {reduce}\n{text}");
        }
    }
}
