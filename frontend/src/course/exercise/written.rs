//! An answer as the browser keeps it, and how it is fitted to a new version of its lesson.

use api::{ExerciseText, Task};
use lessons::{Answer, Part};
use serde::{Deserialize, Serialize};

/// An answer, with what it was written for.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Written {
    pub lesson_version: String,
    /// Of the editable parts, in a *write* exercise.
    #[serde(default)]
    part_names: Vec<String>,
    answer: Answer,
    /// The latest submission that there was when it was written, or 0. Clocks differ, ids do not.
    #[serde(default)]
    pub after: Option<i64>,
}

impl Written {
    pub fn new(text: &ExerciseText, answer: Answer, after: i64) -> Self {
        let part_names = match &text.task {
            Task::Write { task, .. } => {
                task.template.parts.iter().map(|it| it.name.clone()).collect()
            }
            _ => Vec::new(),
        };
        Self { lesson_version: text.version.clone(), part_names, answer, after: Some(after) }
    }

    /// The answer, for the exercise as it is now.
    pub fn fitted(&self, text: &ExerciseText) -> Option<Answer> {
        match (&self.answer, &text.task) {
            (Answer::Write { parts, dialect }, Task::Write { task, .. }) => {
                let now = task.in_dialect(*dialect)?.template.parts;
                let parts = refitted(self.part_names.iter().zip(parts), &now);
                Some(Answer::Write { parts, dialect: *dialect })
            }
            // Its numbers may stand for other choices by now.
            (Answer::Quiz { .. }, _) if self.lesson_version != text.version => None,
            (answer, _) => Some(answer.clone()),
        }
    }
}

/// Text goes to the part of the same name. If there is none, it is added to the last, to be seen.
fn refitted<'a>(
    written: impl Iterator<Item = (&'a String, &'a String)>,
    parts: &[Part],
) -> Vec<String> {
    let mut texts: Vec<_> = parts.iter().map(|part| part.starter.clone()).collect();
    let mut homeless = String::new();
    for (name, text) in written {
        match parts.iter().position(|part| part.name == *name) {
            Some(at) => texts[at].clone_from(text),
            None => homeless.push_str(text),
        }
    }
    texts.last_mut().into_iter().for_each(|last| last.push_str(&homeless));
    texts
}

/// A draft keeps a prediction's blank lines, so that its text area is left as it was typed.
pub fn as_submitted(mut answer: Answer) -> Answer {
    if let Answer::Predict(prediction) = &mut answer {
        prediction.outputs.retain(|line| !line.trim().is_empty());
    }
    answer
}

#[test]
fn no_text_is_lost() {
    let part = |name: &str| Part {
        name: name.to_owned(),
        starter: format!("{name}?\n"),
        is_followed: false,
    };
    let written =
        [("gone", "1\n"), ("kept", "2\n")].map(|(name, text)| (name.to_owned(), text.to_owned()));
    let written = written.iter().map(|(name, text)| (name, text));
    assert_eq!(refitted(written, &["new", "kept"].map(part)), ["new?\n", "2\n1\n"]);
}
