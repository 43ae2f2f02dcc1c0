//! What a grade may hold, and what it may give away.

use crate::cheats::{COUNTER, counter, counter_with};
use crate::{files, gist, grade, read, say, write_exercise};
use cobegin_lessons::{Answer, Grade, Outcome, Prediction};

const LOCK: &str = "var s: semaphore := 1;";

#[track_caller]
fn is_small(grade: &Grade) {
    let bytes = serde_json::to_vec(grade).unwrap().len();
    assert!(bytes < 100_000, "{bytes} bytes");
}

#[test]
fn a_grade_is_small_whatever_the_answer_prints() {
    for text in ["x".repeat(1000), "\\t".repeat(1000), "я".repeat(1000)] {
        let noise = format!(
            "procedure noise; var k: integer; begin for k := 1 to 2000 do write('{text}') end;"
        );
        let grade = grade(&counter(), &[&noise, "noise;", ""]);
        is_small(&grade);
        assert_eq!(gist(&grade), "mutual-exclusion");
        let evidence = grade.goals.iter().find_map(|goal| goal.evidence.as_ref()).unwrap();
        let example = evidence.finding.counterexample.as_ref().unwrap();
        assert!(example.omitted > 0 && example.omitted_before < example.story.len());
        assert!(say(example.story.last().unwrap().told.last().unwrap()).starts_with("enters"));
    }
}

#[test]
fn a_run_that_is_too_long_to_keep_is_left_out_and_the_marks_stay() {
    let rally = "var turn: array[1..3] of semaphore;
      procedure rally(me: integer); var k: integer;
      begin if me < 3 then for k := 1 to 6000 do begin signal(turn[3 - me]); wait(turn[me]) end end;";
    let grade =
        grade(&write_exercise("allow = ['semaphores']", COUNTER), &[rally, "rally(me);", ""]);
    is_small(&grade);
    assert_eq!(gist(&grade), "mutual-exclusion");
    let finding = &grade.goals.iter().find_map(|goal| goal.evidence.as_ref()).unwrap().finding;
    assert_eq!(
        (&finding.counterexample, &*finding.explanation[0].id),
        (&None, "grade-run-too-long")
    );
}

#[test]
fn long_errors_and_guesses_are_cut() {
    let unknown: String =
        (0..60).map(|at| format!("total := 1 '{}';\n", "я".repeat(1500 + at))).collect();
    let names: String = (0..60).map(|at| format!("{}{at};\n", "я".repeat(250))).collect();
    for part in [unknown, names] {
        let grade = grade(&counter(), &["", &part, ""]);
        is_small(&grade);
        assert!(!grade.problems.is_empty());
    }
    let lesson = read(&files("kind = 'predict'", &[("x/program.pas", "begin write(1) end.")]));
    let outputs = (0..100).map(|at| format!("{at}{}", "\u{1}".repeat(5000))).collect();
    let grade = lesson.exercises[0]
        .task
        .grade(&Answer::Predict(Prediction { outputs, ..Prediction::default() }));
    is_small(&grade);
    assert_eq!((grade.outcome, grade.guesses.len()), (Outcome::Failed, 100));
}

#[test]
fn running_away_on_a_hidden_instance_costs_an_attempt_and_tells_nothing_of_it() {
    let task = counter_with("allow = ['semaphores']\nstates = 2000");
    let declarations = format!(
        "{LOCK} k: integer; procedure dive(d: integer); var a: array[1..9000000] of integer; begin dive(d + N) end;"
    );
    for runaway in [
        "if N = 3 then begin k := 777000 + N; while true do begin k := k + 1; signal(s); wait(s) end end;",
        "if N = 3 then dive(777000);",
    ] {
        let grade = grade(&task, &[&declarations, &format!("wait(s); {runaway}"), "signal(s)"]);
        assert_eq!(
            (grade.outcome, &*grade.summary.id),
            (Outcome::Failed, "grade-hidden-undecided")
        );
        assert!(grade.is_undecided() && grade.score == 0);
        assert!(grade.goals.iter().all(|goal| goal.evidence.is_none()));
        let json = serde_json::to_string(&grade).unwrap();
        assert!(
            !json.contains("777") && !json.contains("advice-") && !json.contains("shortfall"),
            "{json}"
        );
    }
    let everywhere =
        grade(&task, &[&declarations, "wait(s); while k >= 0 do k := k + 1;", "signal(s)"]);
    assert_eq!(everywhere.outcome, Outcome::Ungraded);
}
