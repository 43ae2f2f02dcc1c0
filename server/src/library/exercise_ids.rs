//! Marks and attempts are filed under an exercise's id, so an id must never pass to another
//! exercise. The editor gives only new ids. Those that authors write themselves, in `lesson.toml`
//! or in a zip, are compared with the published versions before the next one is published.

use super::{Library, edits};
use crate::threads::offload;
use api::Kind;
use api::authoring::{DraftExercise, Remark};
use interpreter::{Message, message};
use lessons::authoring::{Files, MANIFEST};
use std::collections::{BTreeMap, BTreeSet};

/// The ids in a lesson's manifest that a published exercise could have.
pub fn listed(files: &Files) -> impl Iterator<Item = String> + use<> {
    let ids = edits::exercises(files).into_iter().map(|exercise| exercise.id);
    ids.filter(|id| lessons::authoring::is_id(id))
}

/// What an exercise is recognised by.
struct Likeness {
    kind: Kind,
    title: String,
    /// The words of its program, or of a quiz's question and choices.
    task: String,
}

fn likenesses(files: &Files) -> BTreeMap<String, Likeness> {
    let likeness = |DraftExercise { id, kind, .. }| {
        let text = |name: &str| edits::text(files, &format!("{id}/{name}"));
        let statement = text("task.md").unwrap_or_default();
        let (title, question) = statement.trim_start().split_once('\n').unwrap_or((&statement, ""));
        let task = text("program.pas").or_else(|| text("program.c")).filter(|_| kind != Kind::Quiz);
        let task = task.as_deref().unwrap_or(question).split_whitespace().collect();
        let title = title.trim_start_matches('#').trim().chars().take(200).collect();
        (id, Likeness { kind, title, task })
    };
    edits::exercises(files).into_iter().map(likeness).collect()
}

impl Likeness {
    /// A fix changes the title or the task, and a restored exercise comes back as it was. Any two
    /// of those together look like another exercise, and the author has to say.
    fn doubt(&self, id: &str, old: &Self, was_dropped: bool, is_vouched: bool) -> Option<Message> {
        let signs = [self.title != old.title, self.task != old.task, was_dropped];
        if self.kind != old.kind {
            Some(message!("publish-id-other-kind", id = id, title = &old.title))
        } else if signs.iter().filter(|sign| **sign).count() > 1 && !is_vouched {
            Some(message!("publish-id-reused", id = id, title = &old.title))
        } else {
            None
        }
    }
}

impl Library {
    /// Every id that the lesson's exercises have had, as far as anything remembers.
    pub async fn used_exercise_ids(&self, lesson: &str) -> sqlx::Result<BTreeSet<String>> {
        let (mut ids, has_published_ids) = self.store.exercise_ids(lesson).await?;
        if !has_published_ids {
            for version in self.store.versions(lesson).await? {
                ids.extend(self.published_likenesses(lesson, version.number).await?.into_keys());
            }
        }
        Ok(ids)
    }

    /// A flaw for each exercise in `files` that would inherit the marks of another. The author
    /// vouches for those in `same`.
    pub async fn reused_ids(
        &self,
        lesson: &str,
        files: &Files,
        same: &[String],
    ) -> sqlx::Result<Vec<Remark>> {
        let (mut unmatched, mut flaws) = (likenesses_apart(files.clone()).await?, Vec::new());
        for (age, version) in self.store.versions(lesson).await?.into_iter().enumerate() {
            if unmatched.is_empty() {
                break;
            }
            for (id, old) in self.published_likenesses(lesson, version.number).await? {
                let new = unmatched.remove(&id);
                let doubt = new.and_then(|new| new.doubt(&id, &old, age > 0, same.contains(&id)));
                flaws.extend(doubt.map(|message| Remark { file: MANIFEST.to_owned(), message }));
            }
        }
        Ok(flaws)
    }

    async fn published_likenesses(
        &self,
        lesson: &str,
        number: i64,
    ) -> sqlx::Result<BTreeMap<String, Likeness>> {
        likenesses_apart(self.published(lesson, number).await?.unwrap_or_default()).await
    }
}

async fn likenesses_apart(files: Files) -> sqlx::Result<BTreeMap<String, Likeness>> {
    offload(move || likenesses(&files)).await.ok_or(sqlx::Error::WorkerCrashed)
}
