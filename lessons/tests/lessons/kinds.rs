//! Break, predict and quiz exercises.

use crate::{files, read, say};
use cobegin_lessons::authoring::Task;
use cobegin_lessons::{Answer, Grade, Outcome};
use serde_json::{Value, json};

fn exercise(keys: &str, file: &str, text: &str) -> Task {
    read(&files(keys, &[(file, text)])).exercises.remove(0).task
}

fn grade(task: &Task, answer: Value) -> Grade {
    task.grade(&serde_json::from_value::<Answer>(answer).unwrap())
}

/// The summaries of all schedules in which the main block starts two processes, and each then has
/// one turn.
fn two_turns(task: &Task) -> Vec<String> {
    let mut found = Vec::new();
    for (main, first, second) in (0..6 * 20 * 20).map(|n| (n / 400, n / 20 % 20, n % 20)) {
        let schedule = json!([[0, main, 0], [1, first, 0], [2, second, 0]]);
        found.push(grade(task, json!({ "kind": "break", "schedule": schedule })).summary.id.into());
    }
    found.sort();
    found.dedup();
    found
}

fn breaking(target: &str, entry: &str) -> Task {
    let program = format!(
        "var busy: boolean;
        procedure go; begin {entry}; critical begin busy := true end end;
        begin cobegin go; go coend end."
    );
    exercise(&format!("kind = 'break'\ntarget = '{target}'"), "x/program.pas", &program)
}

#[test]
fn only_a_schedule_that_reaches_the_target_passes() {
    let racy = "while busy do";
    assert_eq!(
        two_turns(&breaking("mutual-exclusion", racy)),
        ["break-done", "break-impossible", "break-unfinished"]
    );
    assert_eq!(
        two_turns(&breaking("assertion", racy)),
        ["break-impossible", "break-other-failure", "break-unfinished"]
    );
}

#[test]
fn spinning_is_a_deadlock_only_if_nobody_can_end_it() {
    let done = "break-done".to_owned();
    assert!(two_turns(&breaking("deadlock", "busy := true; while busy do")).contains(&done));
    assert!(!two_turns(&breaking("deadlock", "busy := true; busy := false")).contains(&done));
}

#[test]
fn spinning_through_atomic_code_leaves_the_others_free() {
    let program = "var ready: boolean;
        atomic function is_ready: boolean; begin is_ready := ready end;
        begin cobegin while not is_ready do ; ready := true coend end.";
    let task = exercise("kind = 'break'\ntarget = 'deadlock'", "x/program.pas", program);
    assert!(!two_turns(&task).contains(&"break-done".to_owned()));
}

#[test]
fn absurd_schedules_are_refused() {
    let task = breaking("deadlock", "null");
    let outcome = |schedule| grade(&task, json!({ "kind": "break", "schedule": schedule })).outcome;
    assert_eq!(outcome(json!([[0, u32::MAX, 0], [0, u32::MAX, 0]])), Outcome::Ungraded);
    assert_eq!(outcome(json!([[4000, 1, 0]])), Outcome::Failed);
    assert_eq!(outcome(json!([[0, 1, 99]])), Outcome::Failed);
    assert_eq!(outcome(json!([])), Outcome::Failed);
}

#[test]
fn a_prediction_must_be_exact() {
    let program =
        "var n: integer; begin cobegin n := n + 1; n := n + 1 coend; writeln('n', n:3) end.";
    let task = exercise("kind = 'predict'", "x/program.pas", program);
    let predict = |outputs: &[&str], can_deadlock: bool| {
        grade(&task, json!({ "kind": "predict", "outputs": outputs, "can_deadlock": can_deadlock }))
    };
    assert_eq!(predict(&["n 2", " n  1\n", "n 2"], false).outcome, Outcome::Passed);
    assert_eq!(predict(&["n 2", "n 1"], true).score, 66);
    assert_eq!(predict(&["n 0", "n 1", "n 2", "n 3"], false).score, 50);
    let half = predict(&["n 2"], false);
    assert_eq!(say(&half.summary), "All that you named can happen; one is missing.");
    assert!(!serde_json::to_string(&half).unwrap().contains("n 1"));
}

#[test]
fn a_quiz_needs_every_right_choice_and_no_other() {
    let text = "# Q\n\nEven?\n\n## Right: 2\n\nYes.\n\n## Wrong: 3\n\nNo.\n\n## Right: 4\n\nYes.";
    let task = exercise("kind = 'quiz'", "x/task.md", text);
    let choose = |chosen: &[usize]| {
        let grade = grade(&task, json!({ "kind": "quiz", "chosen": chosen }));
        (grade.outcome, grade.score, grade.choices.len())
    };
    assert_eq!(choose(&[2, 0]), (Outcome::Passed, 100, 3));
    assert_eq!(choose(&[0, 0]), (Outcome::Failed, 50, 1));
    assert_eq!(choose(&[0, 1]), (Outcome::Failed, 0, 2));
    assert_eq!(choose(&[0, 1, 2]), (Outcome::Failed, 0, 3));
    assert_eq!(choose(&[3]), (Outcome::Ungraded, 0, 0));
    assert_eq!(choose(&[]), (Outcome::Ungraded, 0, 0));
}
