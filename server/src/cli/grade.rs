//! `cobegin grade`.

use crate::course::{Course, folders};
use anstream::{eprintln, println};
use indicatif::ProgressBar;
use interpreter::{Dialect, Message, Source, limits, looks_like_c, message};
use lessons::authoring::{Exercise, MANIFEST, Task};
use lessons::{Answer, Evidence, GRADE_VERSION, Grade, Outcome, goal_name};
use rayon::prelude::*;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use walkdir::{DirEntry, WalkDir};
use words::Words;

#[derive(clap::Args)]
pub struct Arguments {
    /// LESSON/EXERCISE of the built-in course, or an exercise's folder
    exercise: String,
    /// Solutions, or folders of them: programs for a write exercise, else answers in JSON
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// How the files are encoded, such as gbk or windows-1251 [default: Unicode, or a guess]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

pub fn execute(arguments: Arguments) -> ExitCode {
    grade_all(&arguments, super::words()).unwrap_or_else(super::refuse)
}

fn grade_all(arguments: &Arguments, words: &Words) -> Result<ExitCode, Message> {
    let exercise = find(&arguments.exercise)?;
    let files: Vec<_> = arguments.files.iter().flat_map(|it| files_in(it)).collect();
    if files.is_empty() {
        return Err(message!("marking-no-files"));
    }
    let bar = ProgressBar::new(files.len() as u64);
    let grade = |file: &PathBuf| match answer_in(file, arguments.encoding.as_deref(), &exercise) {
        Ok(answer) => (
            crate::grading::guarded(|| exercise.task.grade(&answer)),
            as_graded(&answer, &exercise),
        ),
        Err(problem) => (Grade::ungraded(problem), String::new()),
    };
    let (grades, programs): (Vec<_>, Vec<_>) =
        files.par_iter().map(grade).inspect(|_| bar.inc(1)).unzip();
    bar.finish_and_clear();

    let [passed, failed, ungraded] = [Outcome::Passed, Outcome::Failed, Outcome::Ungraded]
        .map(|outcome| grades.iter().filter(|grade| grade.outcome == outcome).count());
    let results = files.iter().map(|file| file.display().to_string()).zip(&grades);
    if arguments.json {
        let results: Vec<_> = results.map(|(file, grade)| as_json(&file, grade, words)).collect();
        let report = json!({
            "version": GRADE_VERSION,
            "passed": passed,
            "failed": failed,
            "ungraded": ungraded,
            "results": results,
        });
        println!("{report}");
    } else {
        for ((file, grade), program) in results.zip(&programs) {
            print(&file, grade, &Source::new(program), files.len() == 1, words);
        }
        let totals =
            message!("marking-totals", passed = passed, failed = failed, ungraded = ungraded);
        println!("{}", words.say(&totals));
    }
    Ok(ExitCode::from(grades.iter().map(status).filter(|it| *it > 0).min().unwrap_or(0)))
}

fn status(grade: &Grade) -> u8 {
    match grade.outcome {
        Outcome::Passed => 0,
        Outcome::Failed if grade.is_undecided() => 3,
        Outcome::Failed => 1,
        Outcome::Ungraded if grade.goals.is_empty() => super::BAD_INPUT,
        Outcome::Ungraded => 3,
    }
}

fn find(name: &str) -> Result<Exercise, Message> {
    let unknown = || message!("marking-no-exercise", name = name);
    if Path::new(name).join(MANIFEST).is_file() {
        return Err(message!("marking-is-lesson", name = name));
    }
    let path = Path::new(name).canonicalize().ok();
    let on_disk = path.as_deref().and_then(|it| Some((it.parent()?, it.file_name()?.to_str()?)));
    let (lesson, id) = match on_disk.filter(|(folder, _)| folder.join(MANIFEST).is_file()) {
        Some((folder, id)) => {
            let (mut course, complaints) = Course::of(&folders(Some(folder))?);
            (complaints.into_iter().next().map_or(Ok(course.lessons.pop()), Err)?, id)
        }
        None => {
            let (lesson, id) = name.split_once('/').ok_or_else(unknown)?;
            (Course::of(&folders(None)?).0.lessons.into_iter().find(|it| it.id == lesson), id)
        }
    };
    lesson.into_iter().flat_map(|it| it.exercises).find(|it| it.id == id).ok_or_else(unknown)
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|it| found.eq_ignore_ascii_case(it)))
}

/// Every file that is not hidden, so that no student is passed over for a file's name.
/// What cannot be listed is passed on, so that reading it reports why.
fn files_in(path: &Path) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.to_owned()];
    }
    let is_shown =
        |entry: &DirEntry| !crate::course::is_litter(&entry.file_name().to_string_lossy());
    let entries =
        WalkDir::new(path).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_shown);
    entries
        .filter_map(|entry| match entry {
            Ok(entry) => Some(entry.into_path()).filter(|it| !it.is_dir()),
            Err(error) => error.path().map(Path::to_owned),
        })
        .collect()
}

fn answer_in(path: &Path, chosen: Option<&str>, exercise: &Exercise) -> Result<Answer, Message> {
    let files::Decoded { text, encoding, guessed } = files::read_text(path, chosen)?;
    if guessed {
        let guess = files::Guess { path: path.to_owned(), encoding };
        eprintln!("{}", super::words().say(&guess.describe()));
    }
    if text.len() > limits::SOURCE_BYTES {
        return Err(message!("marking-too-large", limit = limits::SOURCE_BYTES / 1024));
    }
    let Task::Write(write) = &exercise.task else {
        return serde_json::from_str(&text)
            .map_err(|error| message!("marking-not-an-answer", reason = error.to_string()));
    };
    let is_c = looks_like_c(&text).unwrap_or(has_extension(path, &["c", "cm"]));
    let dialect = is_c.then_some(Dialect::C);
    let task = write.task.in_dialect(dialect).ok_or(message!("grade-wrong-dialect"))?;
    let parts =
        task.template.parts_in(&text).map_err(|it| message!("marking-no-parts", reason = it))?;
    Ok(Answer::Write { parts, dialect })
}

/// The program whose lines a grade counts: a file may have markers, or hold only the parts.
fn as_graded(answer: &Answer, exercise: &Exercise) -> String {
    let (Answer::Write { parts, dialect }, Task::Write(write)) = (answer, &exercise.task) else {
        return String::new();
    };
    write.task.in_dialect(*dialect).map(|it| it.template.assemble(parts).text).unwrap_or_default()
}

fn as_json(file: &str, grade: &Grade, words: &Words) -> Value {
    json!({
        "file": file,
        "outcome": grade.outcome,
        "score": grade.score,
        "summary": words.say(&grade.summary),
        "grade": grade,
    })
}

fn print(file: &str, grade: &Grade, program: &Source, with_story: bool, words: &Words) {
    let say = |indent: usize, message: &Message| println!("{:indent$}{}", "", words.say(message));
    let (summary, score) = (grade.summary.clone(), u32::from(grade.score));
    let heading = match grade.outcome {
        Outcome::Passed => message!("marking-passed", file = file),
        Outcome::Failed => {
            message!("marking-failed", file = file, score = score, summary = summary)
        }
        Outcome::Ungraded => message!("marking-ungraded", file = file, summary = summary),
    };
    say(0, &heading);
    for problem in &grade.problems {
        let reason = problem.diagnostic.message.clone();
        say(
            2,
            &message!(
                "marking-problem",
                line = problem.line,
                code = program.excerpt(problem.line),
                message = reason
            ),
        );
    }
    for Evidence { finding, hidden } in grade.goals.iter().filter_map(|it| it.evidence.as_ref()) {
        let (goal, headline) = (goal_name(finding.property), finding.headline.clone());
        let unmet = match hidden.as_ref().map(|instance| instance.describe()) {
            Some(it) => {
                message!("marking-unmet-hidden", goal = goal, instance = it, headline = headline)
            }
            None => message!("marking-unmet", goal = goal, headline = headline),
        };
        say(2, &unmet);
        if with_story {
            for it in finding.counterexample.iter().flat_map(|it| &it.story) {
                let (process, told) = (&it.process_name, it.told.clone());
                say(
                    4,
                    &message!(
                        "marking-story",
                        process = process,
                        line = it.line,
                        code = program.excerpt(it.line),
                        told = told
                    ),
                );
            }
            finding.explanation.iter().for_each(|message| say(4, message));
        }
    }
    grade.notes.iter().for_each(|note| say(2, note));
}
