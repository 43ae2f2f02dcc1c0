//! From source text to what a user would see.

use cobegin_interpreter::*;
use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use words::Words;

pub fn say(message: &Message) -> String {
    static ENGLISH: LazyLock<Words> = LazyLock::new(Words::english);
    ENGLISH.say(message)
}

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// The source, with each diagnostic under the place that it points at.
pub fn annotated(text: &str, diagnostics: &[Diagnostic]) -> String {
    let mut notes = Vec::new();
    for diagnostic in diagnostics {
        let severity = format!("{:?}", diagnostic.severity).to_lowercase();
        let mut lines = vec![format!("{severity}: {}", say(&diagnostic.message))];
        lines.extend(diagnostic.hint.iter().map(|hint| format!("hint: {}", say(hint))));
        lines.extend(diagnostic.fix.iter().map(|fix| format!("fix: `{fix}`")));
        notes.push((diagnostic.span, "^", lines));
        notes.extend(diagnostic.labels.iter().map(|it| (it.span, "-", vec![say(&it.message)])));
    }
    let (mut shown, mut start) = (String::new(), 0);
    for line in text.split('\n') {
        writeln!(shown, "{}", format!("| {line}").trim_end()).unwrap();
        let end = start + line.len();
        for (span, mark, lines) in &notes {
            if (start..=end).contains(&span.range().start) {
                let indent = " ".repeat(2 + text[start..span.range().start].chars().count());
                let width = text[span.range().start..span.range().end.min(end)].chars().count();
                let marks = mark.repeat(width.max(1));
                let between = format!("\n{indent}{} ", " ".repeat(marks.len()));
                writeln!(shown, "{indent}{marks} {}", lines.join(&between)).unwrap();
            }
        }
        start = end + 1;
    }
    shown
}

/// Compiles a program that should draw no error.
#[track_caller]
pub fn program(text: &str) -> Arc<Program> {
    let Compilation { program, diagnostics, .. } = compile(text, Options::default());
    program.unwrap_or_else(|| panic!("\n{}", annotated(text, &diagnostics)))
}

/// Runs to the end, or for `steps` instructions.
pub fn advance(run: &mut Run, seed: u64, steps: u64) {
    let mut scheduler = Scheduler::new(seed);
    while run.ending().is_none() && run.steps() < steps {
        scheduler.advance(run, steps - run.steps(), None).unwrap();
    }
}

/// What a run printed, and then how it ended if not well.
pub fn transcript(run: &Run) -> String {
    let ending = match run.ending() {
        Some(Ending::Finished) => String::new(),
        Some(Ending::Failed(it)) => {
            format!("[{:?}: {}, line {}: {}]", it.kind, it.process_name, it.line, say(&it.message))
        }
        Some(Ending::Deadlock) => {
            let sentences: Vec<_> = run.deadlock_explanation().iter().map(say).collect();
            format!("[Deadlock: {}]", sentences.join(" "))
        }
        None => "[still running]".to_owned(),
    };
    format!("{}{ending}", run.output())
}

#[track_caller]
pub fn run_with(text: &str, input: &str, seed: u64) -> String {
    let mut run = Run::with_input(program(text), input);
    advance(&mut run, seed, 10_000_000);
    transcript(&run)
}

/// Every seed that is tried must give this transcript.
#[track_caller]
pub fn prints(text: &str, expected: &str) {
    for seed in 0..8 {
        assert_eq!(run_with(text, "", seed), expected, "with seed {seed}");
    }
}

#[track_caller]
pub fn report(text: &str, input: &str) -> Report {
    let budget = Budget::of_states(200_000);
    let options =
        CheckOptions { input: input.to_owned(), budget, threads: 1, ..CheckOptions::default() };
    check(&program(text), &options, &mut |_| ControlFlow::Continue(())).unwrap()
}

/// What `check` says, once its counterexample is seen to be a real run that fails as it claims.
#[track_caller]
pub fn verdict(text: &str) -> &'static str {
    let report = report(text, "");
    if let Some(example) = report.findings.first().and_then(|it| it.counterexample.as_ref()) {
        let mut run = Run::with_input(program(text), "");
        run.play(&example.schedule).and_then(|()| run.play(&example.cycle)).unwrap();
        let failure = match run.ending() {
            Some(Ending::Failed(failure)) => Some(failure.kind),
            _ => None,
        };
        let claimed = match report.verdict {
            Verdict::Assertion => Some(FailureKind::Assertion),
            Verdict::MutualExclusion => Some(FailureKind::MutualExclusion),
            Verdict::RuntimeError => Some(FailureKind::RuntimeError),
            _ => None,
        };
        assert_eq!(failure, claimed, "{text}");
    }
    report.verdict.name()
}

/// Every output that a finished run can have, sorted.
#[track_caller]
pub fn outputs(text: &str) -> Vec<String> {
    let options = CheckOptions { threads: 1, ..CheckOptions::default() };
    let mut found = outcomes(&program(text), &options, &mut |_| ControlFlow::Continue(())).unwrap();
    assert!(found.complete, "{text}");
    found.outputs.sort();
    found.outputs
}
