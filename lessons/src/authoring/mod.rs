//! Lessons as their authors see them: read from plain files, secrets included, and verified.

mod exercise;
mod in_c;
mod manifest;
mod mutants;
mod pictures;
mod preview;
mod prose;
mod quiz;
mod read;
mod statement;
mod translation;
mod verify;

pub use exercise::{Exercise, Solution, Task, WriteExercise};
pub use mutants::Mutant;
pub use preview::{Rendering, preview};
pub use prose::{Example, Passage, Prose};
pub use quiz::Quiz;
pub use read::{digest, is_id, read_lesson};
pub use statement::{Choice, Statement};
pub use translation::{Translated, Translation};
pub use verify::{EXAMPLE_STATES, ExerciseReport, LessonReport, verify, verify_watched};

use interpreter::Message;
use serde::Serialize;
use std::collections::BTreeMap;

/// The file that makes a folder a lesson.
pub const MANIFEST: &str = "lesson.toml";

/// A lesson's files by their paths within its folder, written with `/`.
pub type Files = BTreeMap<String, Vec<u8>>;

pub struct Lesson {
    pub id: String,
    /// The tag of the language that it is written in.
    pub language: String,
    /// A digest of every file. Each submission records the one that graded it.
    pub version: String,
    pub prose: Translated<Prose>,
    pub exercises: Vec<Exercise>,
    /// A note on each file whose encoding was guessed.
    pub guesses: Vec<Message>,
    /// What it was read from.
    pub files: Files,
}

impl Lesson {
    pub fn exercise(&self, id: &str) -> Option<&Exercise> {
        self.exercises.iter().find(|exercise| exercise.id == id)
    }
}

/// Something wrong with one of a lesson's files.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Flaw {
    pub file: String,
    pub message: Message,
}

impl Flaw {
    fn new(file: &str, message: Message) -> Self {
        Self { file: file.to_owned(), message }
    }
}
