//! Verification, on the lesson that docs/authoring.md builds and on damaged copies of it.

use crate::{files, read, say, tell};
use cobegin_lessons::authoring::{Files, verify};

const PROGRAM: &str = "turnstiles/program.pas";
const REFERENCE: &str = "turnstiles/right/reference.pas";

fn from_the_guide() -> Files {
    let blocks = include_str!("../../../docs/authoring.md").split("```").skip(1).step_by(2);
    let files = blocks.filter_map(|block| block.split_once(" file=")?.1.split_once('\n'));
    files.map(|(path, text)| (path.trim().to_owned(), text.into())).collect()
}

fn changed(changes: &[(&str, &str, &str)]) -> Files {
    let mut files = from_the_guide();
    for (path, old, new) in changes {
        let text = String::from_utf8(files[*path].clone()).unwrap();
        assert!(text.contains(old), "{path} has no {old}");
        files.insert(path.to_string(), text.replace(old, new).into());
    }
    files
}

fn flaws(files: &Files) -> String {
    let report = verify(&read(files), true);
    tell(&report.flaws) + &tell(&report.exercises[0].flaws)
}

#[track_caller]
fn finds(files: Files, flaw: &str) {
    let found = flaws(&files);
    assert!(found.contains(flaw), "{found}");
}

#[test]
fn the_guides_lesson_is_sound() {
    assert_eq!(from_the_guide().len(), 6);
    assert_eq!(flaws(&from_the_guide()), "");
}

#[test]
fn each_kind_of_unsoundness_is_found() {
    finds(
        changed(&[(REFERENCE, ":= 1", ":= 2")]),
        "reference.pas: this must pass; it fails: assertions",
    );
    finds(
        changed(&[(PROGRAM, "visitors = Gates", "true")]),
        "the starter must keep the rules and miss",
    );
    finds(changed(&[(PROGRAM, "terminates;", "")]), "needs `terminates`");
    finds(changed(&[("lesson.toml", "allow", "states = 60\nallow")]), "budget");
    let wrong = "turnstiles/wrong/never-signals.pas";
    finds(
        changed(&[(wrong, "no-deadlock", "assertions")]),
        "never-signals.pas: this must fail for",
    );
    finds(
        changed(&[(wrong, "// fails: no-deadlock", "")]),
        "never-signals.pas: this must fail for",
    );
    let example = "```pascal run ok\nbegin assert(false) end.\n```";
    finds(changed(&[("lesson.md", "A lock cures that.", example)]), "is `assertion`, not `ok`");
}

#[test]
fn a_part_where_a_process_can_stop_unnoticed_is_found() {
    let endless = changed(&[
        (PROGRAM, "terminates;", ""),
        (PROGRAM, "  //<< before", "trying;\n//<< before"),
        (PROGRAM, "visitors := visitors + 1;", "critical visitors := visitors + 1;"),
        (REFERENCE, "signal(lock)", ""),
        (PROGRAM, "  //<< after", "signal(lock);\n//<< after"),
        (PROGRAM, "{ Declare what you need here. }", "var lock: semaphore := 1;"),
    ]);
    finds(endless, "loops for ever in part `after` passes");
}

#[test]
fn mutants_that_pass_are_shown() {
    let spare = changed(&[
        (REFERENCE, "1;", "1; spare: semaphore;"),
        (REFERENCE, "signal(lock)", "signal(lock); signal(spare)"),
    ]);
    let report = verify(&read(&spare), true);
    let survivors: Vec<_> =
        report.exercises[0].survivors.iter().map(|it| say(&it.change)).collect();
    assert_eq!(
        survivors,
        ["with `signal(lock)` and `signal(spare)` swapped", "without `signal(spare)`"]
    );
}

#[test]
fn given_programs_must_have_an_answer() {
    let given = |keys, program| files(keys, &[("x/program.pas", program)]);
    finds(given("kind = 'break'\ntarget = 'deadlock'", "begin end."), "no schedule reaches");
    finds(given("kind = 'predict'", "begin writeln(random(13)) end."), "more than 12");
    finds(given("kind = 'predict'", "begin end."), "without printing");
}
