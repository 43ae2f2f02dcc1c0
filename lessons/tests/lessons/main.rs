//! Lessons are written as text here, and graded as a server would grade them.

mod cheats;
mod format;
mod in_c;
mod kinds;
mod limits;
mod unmarked;
mod verification;

use cobegin_lessons::authoring::{Files, Flaw, Lesson, Task, read_lesson};
use cobegin_lessons::{Answer, Grade, Outcome, Status, goal_name};
use interpreter::{Dialect, Message};
use words::Words;

/// A lesson with the one exercise `x`, whose keys in the manifest are `keys`.
fn files(keys: &str, more: &[(&str, &str)]) -> Files {
    let manifest = format!("format = 1\nid = 'test'\n[[exercise]]\nid = 'x'\n{keys}");
    let usual = [
        ("lesson.toml", &*manifest),
        ("lesson.md", "# Test\n\nA test."),
        ("x/task.md", "# X\n\nDo it."),
    ];
    usual
        .iter()
        .chain(more)
        .map(|(path, text)| (path.to_string(), text.as_bytes().into()))
        .collect()
}

fn say(message: &Message) -> String {
    Words::english().say(message)
}

fn tell(flaws: &[Flaw]) -> String {
    flaws.iter().map(|flaw| format!("{}: {}\n", flaw.file, say(&flaw.message))).collect()
}

#[track_caller]
fn read(files: &Files) -> Lesson {
    read_lesson(files).unwrap_or_else(|flaws| panic!("{}", tell(&flaws)))
}

fn write_exercise(keys: &str, program: &str) -> Task {
    let more = [("x/program.pas", program), ("x/right/reference.pas", &first_marker(program))];
    read(&files(&format!("kind = 'write'\n{keys}"), &more)).exercises.remove(0).task
}

fn first_marker(program: &str) -> String {
    format!("{}\n//>>", program.lines().find(|line| line.contains("//<<")).unwrap())
}

fn grade(task: &Task, parts: &[&str]) -> Grade {
    grade_in(None, task, parts)
}

fn grade_in(dialect: Option<Dialect>, task: &Task, parts: &[&str]) -> Grade {
    let parts = parts.iter().map(|part| part.to_string()).collect();
    task.grade(&Answer::Write { parts, dialect })
}

/// "passed", "ungraded", or why it failed: the first broken rule, or the unmet goals.
fn gist(grade: &Grade) -> String {
    let unmet = grade.goals.iter().filter(|goal| goal.status == Status::Unmet);
    match (grade.outcome, grade.problems.first()) {
        (Outcome::Failed, Some(problem)) => problem.diagnostic.message.id.to_string(),
        (Outcome::Failed, None) => {
            unmet.map(|it| goal_name(it.property)).collect::<Vec<_>>().join(" ")
        }
        (outcome, _) => outcome.name().to_owned(),
    }
}
