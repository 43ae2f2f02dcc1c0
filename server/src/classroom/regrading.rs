//! Grades a class's older submissions by a lesson's latest version. The new grades are only
//! proposed: an instructor sees what they would do to the marks, and then accepts them or not.

use super::marks::mark;
use crate::errands::Progress;
use crate::grading::Regrader;
use crate::library::Library;
use crate::store::{Assigned, ClassId, Entry, Handed, Store};
use api::authoring::Conclusion;
use api::gradebook::{MarkChange, Regrading};
use lessons::authoring::{Exercise, Lesson, Task};
use lessons::{Answer, Outcome};
use std::collections::HashMap;
use std::sync::Arc;

pub struct Review {
    pub store: Store,
    pub library: Library,
    pub class: ClassId,
    pub assigned: Assigned,
    pub latest: Arc<Lesson>,
    pub entries: Vec<Entry>,
    pub language: String,
}

impl Review {
    pub fn outdated(&self) -> impl Iterator<Item = &Entry> {
        self.entries
            .iter()
            .filter(|it| it.lesson_version != self.latest.version && !it.is_waiting())
    }

    pub async fn propose(self, progress: Progress) -> sqlx::Result<Conclusion> {
        let (mut regrader, mut scores) = (Regrader::default(), HashMap::new());
        let outdated: Vec<_> = self.outdated().map(|entry| entry.id).collect();
        for &id in &outdated {
            if let Some(old) = self.store.handed(self.class, id).await?
                && let Some(exercise) = self.latest.exercise(&old.exercise)
                && let Some(answer) = self.carried_over(&old, exercise).await?
            {
                let grade = regrader.grade(&self.latest, exercise, &answer).await?;
                // "Could not grade" neither replaces a mark nor starts to cost an attempt.
                let had_mark =
                    old.grade.as_ref().is_some_and(|it| it.0.outcome != Outcome::Ungraded);
                if grade.outcome == Outcome::Passed || grade.outcome == Outcome::Failed && had_mark
                {
                    self.store
                        .propose(progress.errand, &old, &self.latest.version, &answer, &grade)
                        .await?;
                    scores.insert(id, grade.score);
                }
            }
            progress.step();
        }
        let (submissions, kept) = (scores.len(), outdated.len() - scores.len());
        Ok(Conclusion::Regrading(Regrading {
            submissions,
            kept,
            changes: self.changes(&scores).await?,
        }))
    }

    async fn carried_over(
        &self,
        old: &Handed,
        exercise: &Exercise,
    ) -> sqlx::Result<Option<Answer>> {
        let lesson = self.library.version(&old.lesson, &old.lesson_version).await?;
        let before = lesson.as_ref().and_then(|lesson| lesson.exercise(&old.exercise));
        Ok(before.and_then(|before| carry_over(&old.answer.0, before, exercise)))
    }

    async fn changes(&self, proposed: &HashMap<i64, u8>) -> sqlx::Result<Vec<MarkChange>> {
        let seats = self.store.seats(self.class).await?;
        let names: HashMap<_, _> = seats.iter().map(|it| (it.member.id, &it.member.name)).collect();
        let cells = self
            .entries
            .chunk_by(|one, other| (one.member, &one.exercise) == (other.member, &other.exercise));
        let change = |entries: &[Entry]| {
            let Entry { member, exercise, .. } = &entries[0];
            let marked = |score: &dyn Fn(&Entry) -> Option<u8>| {
                let scores = entries.iter().filter_map(|it| Some((it.submitted_at, score(it)?)));
                mark(self.assigned.conditions_for(*member), scores).score
            };
            let before = marked(&Entry::score);
            let after = marked(&|entry| proposed.get(&entry.id).copied().or(entry.score()));
            let exercise =
                self.latest.exercise(exercise)?.statement.get(&self.language).title.clone();
            (before != after).then_some(MarkChange {
                student: (*names.get(member)?).clone(),
                exercise,
                before,
                after,
            })
        };
        let mut changes: Vec<_> = cells.filter_map(change).collect();
        changes.sort_by(|one, other| one.student.cmp(&other.student));
        Ok(changes)
    }
}

/// The same answer in a new version's terms, if it has any: parts go by name, and choices by text.
pub fn carry_over(answer: &Answer, before: &Exercise, after: &Exercise) -> Option<Answer> {
    match (answer, &before.task, &after.task) {
        (Answer::Write { parts, dialect }, Task::Write(before), Task::Write(after)) => {
            let before = before.task.in_dialect(*dialect)?.template;
            let after = after.task.in_dialect(*dialect)?.template;
            let mut carried = after.starter();
            for (part, text) in before.parts.iter().zip(parts) {
                carried[after.parts.iter().position(|it| it.name == part.name)?].clone_from(text);
            }
            (parts.len() == before.parts.len())
                .then_some(Answer::Write { parts: carried, dialect: *dialect })
        }
        (Answer::Quiz { chosen }, Task::Quiz(_), Task::Quiz(_)) => {
            let [before, after] = [before, after].map(|it| &it.statement.original.choices);
            let place = |index: &usize| {
                let text = &before.get(*index)?.text;
                after.iter().position(|choice| choice.text == *text)
            };
            Some(Answer::Quiz { chosen: chosen.iter().map(place).collect::<Option<_>>()? })
        }
        // A schedule or a prediction means nothing for another program.
        (Answer::Break { .. }, Task::Break(before), Task::Break(after)) => {
            (before.program == after.program).then(|| answer.clone())
        }
        (Answer::Predict(_), Task::Predict(before), Task::Predict(after)) => {
            (before.program == after.program).then(|| answer.clone())
        }
        _ => None,
    }
}
