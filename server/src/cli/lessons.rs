//! `cobegin lessons`.

use crate::course::{Course, Folder, folders};
use anstream::println;
use indicatif::ProgressBar;
use interpreter::{Message, message};
use lessons::authoring::{ExerciseReport, Flaw, LessonReport, verify};
use rayon::prelude::*;
use serde_json::{Value, json};
use std::path::PathBuf;
use std::process::ExitCode;
use words::Words;

const JSON_VERSION: u32 = 1;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Prove that lessons are sound: right solutions pass, and starters and wrong ones fail
    Verify(Arguments),
    /// Send lessons to a server, which verifies and publishes them
    Publish(super::publish::Arguments),
}

#[derive(clap::Args)]
pub struct Arguments {
    /// A lesson's folder, or a folder of them; the built-in course if left out
    dir: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Do not try mutants of the reference solutions
    #[arg(long)]
    no_mutants: bool,
}

pub fn execute(command: Command) -> ExitCode {
    match command {
        Command::Verify(arguments) => report_on(arguments),
        Command::Publish(arguments) => super::publish::execute(arguments),
    }
}

fn report_on(arguments: Arguments) -> ExitCode {
    let words = super::words();
    let folders = match folders(arguments.dir.as_deref()) {
        Ok(folders) => folders,
        Err(problem) => return super::refuse(problem),
    };
    let (mut exercises, mut failures, mut details) = (0, 0, Vec::new());
    for (folder, report) in folders.iter().zip(verify_all(&folders, !arguments.no_mutants)) {
        exercises += report.exercises.len();
        failures += report.flaws.len();
        failures += report.exercises.iter().map(|it| it.flaws.len()).sum::<usize>();
        let telling = Telling { words, folder };
        if arguments.json {
            details.push(telling.json(&report));
        } else {
            telling.print(&report);
        }
    }
    let lessons = folders.len();
    if arguments.json {
        let report = json!({
            "version": JSON_VERSION,
            "lessons": lessons,
            "exercises": exercises,
            "failures": failures,
            "details": details,
        });
        println!("{report:#}");
    } else {
        let totals = message!(
            "lessons-verified",
            lessons = lessons,
            exercises = exercises,
            failures = failures
        );
        println!("{}", words.say(&totals));
    }
    ExitCode::from(u8::from(failures > 0))
}

fn verify_all(folders: &[Folder], with_mutants: bool) -> Vec<LessonReport> {
    let mut course = Course::default();
    let ids: Vec<_> = folders.iter().map(|it| course.add(it).map(|it| it.id.clone())).collect();
    let bar = ProgressBar::new(folders.len() as u64);
    let report = |id: Result<String, _>| match id.map(|id| course.lesson(&id)) {
        Ok(lesson) => lesson.map(|lesson| verify(lesson, with_mutants)).unwrap_or_default(),
        Err(flaws) => LessonReport { flaws, ..LessonReport::default() },
    };
    rayon::ThreadPoolBuilder::new().stack_size(crate::threads::STACK_BYTES).build_global().ok();
    let reports = ids.into_par_iter().with_max_len(1).map(report).inspect(|_| bar.inc(1)).collect();
    bar.finish_and_clear();
    reports
}

struct Telling<'a> {
    words: &'a Words,
    folder: &'a Folder,
}

impl Telling<'_> {
    fn flaws(&self, flaws: &[Flaw]) -> Vec<String> {
        flaws.iter().map(|flaw| self.words.say(&self.folder.describe(flaw))).collect()
    }

    fn notes(&self, notes: &[Message]) -> Vec<String> {
        notes.iter().map(|note| self.words.say(note)).collect()
    }

    fn survivors(&self, exercise: &ExerciseReport) -> Vec<String> {
        exercise.survivors.iter().map(|it| self.words.say(&it.describe())).collect()
    }

    fn json(&self, report: &LessonReport) -> Value {
        let exercise = |exercise: &ExerciseReport| {
            json!({
                "id": exercise.id,
                "failures": self.flaws(&exercise.flaws),
                "notes": self.notes(&exercise.notes),
                "survivors": self.survivors(exercise),
            })
        };
        json!({
            "folder": self.folder.name,
            "failures": self.flaws(&report.flaws),
            "notes": self.notes(&report.notes),
            "exercises": report.exercises.iter().map(exercise).collect::<Vec<_>>(),
        })
    }

    fn print(&self, report: &LessonReport) {
        println!("{}", self.folder.name);
        let lines = [self.flaws(&report.flaws), self.notes(&report.notes)];
        lines.concat().iter().for_each(|line| println!("  {line}"));
        for exercise in &report.exercises {
            let heading: Message = if exercise.flaws.is_empty() {
                message!("lessons-exercise-ok", id = &exercise.id)
            } else {
                message!("lessons-exercise-failed", id = &exercise.id)
            };
            println!("  {}", self.words.say(&heading));
            let lines = [
                self.flaws(&exercise.flaws),
                self.notes(&exercise.notes),
                self.survivors(exercise),
            ];
            lines.concat().iter().for_each(|line| println!("            {line}"));
        }
    }
}
