//! Grades a class's older submissions by a lesson's latest version and this build's grader. The new
//! grades are only proposed: an instructor sees what they would do to the marks, and then decides.

use crate::errands::Progress;
use crate::grading::{GRADER, Regrader};
use crate::library::Library;
use crate::marks::{Try, mark};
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
        let is_current = |entry: &Entry| {
            entry.lesson_version == self.latest.version && entry.grader.as_deref() == Some(GRADER)
        };
        self.entries.iter().filter(move |entry| !entry.is_waiting() && !is_current(entry))
    }

    pub async fn propose(self, progress: Progress) -> sqlx::Result<Conclusion> {
        let (mut regrader, mut scores) = (Regrader::default(), HashMap::new());
        let outdated: Vec<_> = self.outdated().map(|entry| entry.id).collect();
        let (mut ungraded, mut undecided) = (0, 0);
        for &id in &outdated {
            if let Some(old) = self.store.handed(self.class, id).await?
                && let Some(exercise) = self.latest.exercise(&old.exercise)
                && let Some(answer) = self.carried_over(&old, exercise).await?
            {
                let grade = regrader.grade(&self.latest, exercise, &answer).await?;
                if may_replace(&old, grade.outcome) {
                    self.store
                        .propose(
                            progress.errand,
                            &old,
                            &self.latest.version,
                            GRADER,
                            &answer,
                            &grade,
                        )
                        .await?;
                    scores.insert(id, grade.score);
                } else if outcome_of(&old) == Outcome::Ungraded {
                    ungraded += 1;
                } else {
                    undecided += 1;
                }
            }
            progress.step();
        }
        let (submissions, kept) = (scores.len(), outdated.len() - scores.len());
        Ok(Conclusion::Regrading(Regrading {
            submissions,
            kept,
            ungraded,
            undecided,
            changes: self.changes(&scores).await?,
        }))
    }

    async fn carried_over(
        &self,
        old: &Handed,
        exercise: &Exercise,
    ) -> sqlx::Result<Option<Answer>> {
        if old.lesson_version == self.latest.version {
            return Ok(Some(old.answer.0.clone()));
        }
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
            let regraded = |entry: &Entry| {
                let old = entry.as_try();
                Try { score: proposed.get(&entry.id).copied().or(old.score), ..old }
            };
            let conditions = self.assigned.conditions_for(*member);
            let before = mark(&conditions, entries.iter().map(Entry::as_try)).score;
            let after = mark(&conditions, entries.iter().map(regraded)).score;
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

fn outcome_of(old: &Handed) -> Outcome {
    old.grade.as_ref().map_or(Outcome::Ungraded, |grade| grade.0.outcome)
}

fn may_replace(old: &Handed, outcome: Outcome) -> bool {
    // A schedule counts instructions, and another build may compile the program to others.
    let may_misfit =
        matches!(old.answer.0, Answer::Break { .. }) && old.grader.as_deref() != Some(GRADER);
    match (outcome_of(old), outcome) {
        (_, Outcome::Passed) => true,
        // "Could not grade" neither replaces a mark nor starts to cost an attempt.
        (Outcome::Ungraded, _) | (_, Outcome::Ungraded) => false,
        (_, Outcome::Failed) => !may_misfit,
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
