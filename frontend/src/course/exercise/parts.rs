//! Keeps an unsent answer when a new version of its lesson has other editable parts.

use crate::storage;
use api::{ExerciseText, Task};
use lessons::{Answer, Part};

/// The draft under `key`, fitted to the exercise as it is now.
pub fn stored(key: &str, text: &ExerciseText) -> Option<Answer> {
    let draft = storage::load(key);
    let Task::Write { task, .. } = &text.task else { return draft };
    let (names_key, now) = (format!("{key}#parts"), &task.template.parts);
    let names: Vec<_> = now.iter().map(|part| part.name.clone()).collect();
    let earlier = storage::load::<Vec<String>>(&names_key).filter(|earlier| *earlier != names);
    storage::save(&names_key, &names);
    let (Some(Answer::Write { parts, dialect }), Some(earlier)) = (&draft, earlier) else {
        return draft;
    };
    let now = task.in_dialect(*dialect)?.template.parts;
    let draft =
        Answer::Write { parts: refitted(earlier.iter().zip(parts), &now), dialect: *dialect };
    storage::save(key, &draft);
    Some(draft)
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
