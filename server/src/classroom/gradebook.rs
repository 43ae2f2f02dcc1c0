//! Students by exercises.

use crate::course::learner::exercise_summary;
use crate::library::Library;
use crate::marks::{Conditions, Try, mark};
use crate::store::{Assigned, ClassId, Scores, Store, now};
use api::gradebook::{Column, Columns, Gradebook, Mark, Row};
use api::{ExerciseSummary, Kind};
use std::collections::{BTreeSet, HashMap};

/// One mark for each of the exercises, from [`Scores::sorted`].
pub fn marks<'a>(
    conditions: Conditions,
    exercises: impl Iterator<Item = &'a ExerciseSummary>,
    scores: &[(&str, Try)],
) -> impl Iterator<Item = Mark> {
    exercises.map(move |exercise| {
        let start = scores.partition_point(|it| it.0 < exercise.id.as_str());
        let own = scores[start..].iter().take_while(|it| it.0 == exercise.id);
        let waiting = own.clone().any(|it| it.1.score.is_none());
        Mark { waiting, ..mark(conditions, own.map(|it| it.1)) }
    })
}

pub async fn gradebook(
    store: &Store,
    library: &Library,
    class: ClassId,
    language: &str,
) -> sqlx::Result<Gradebook> {
    let (seats, assignments, scores) =
        tokio::try_join!(store.seats(class), store.assignments(class), store.class_scores(class))?;
    let mut by_lesson = HashMap::<&str, HashMap<i64, Vec<_>>>::new();
    for scores @ Scores { member, lesson, .. } in &scores {
        by_lesson.entry(lesson).or_default().insert(*member, scores.sorted());
    }
    let students = seats.into_iter().map(|seat| seat.member).filter(|member| !member.teaching);
    let mut rows: Vec<_> =
        students.map(|student| Row { student, marks: Vec::new(), total: 0.0 }).collect();
    let mut lessons = Vec::new();
    for assigned in &assignments {
        let scores = by_lesson.remove(assigned.lesson.as_str()).unwrap_or_default();
        let attempted = scores.values().flatten().map(|it| it.0).collect();
        let columns = columns(store, library, assigned, attempted, language).await?;
        for row in &mut rows {
            let scores = scores.get(&row.student.id).map_or(&[][..], Vec::as_slice);
            let exercises = columns.exercises.iter().map(|column| &column.exercise);
            row.marks.extend(marks(assigned.conditions_for(row.student.id), exercises, scores));
        }
        lessons.push(columns);
    }
    let counted = lessons
        .iter()
        .flat_map(|lesson| lesson.exercises.iter().map(|it| lesson.is_open && !it.retired));
    let counted: Vec<_> = counted.collect();
    let count = counted.iter().filter(|counts| **counts).count().max(1) as f64;
    for row in &mut rows {
        let scores = row.marks.iter().zip(&counted).filter(|it| *it.1).filter_map(|it| it.0.score);
        row.total = f64::from(10 * scores.map(u32::from).sum::<u32>()) / count;
        row.total = row.total.round() / 10.0;
    }
    Ok(Gradebook { lessons, rows })
}

/// The latest version's exercises, and then those of earlier ones that somebody has attempted.
async fn columns(
    store: &Store,
    library: &Library,
    assigned: &Assigned,
    mut attempted: BTreeSet<&str>,
    language: &str,
) -> sqlx::Result<Columns> {
    let (id, is_open) = (&assigned.lesson, assigned.conditions.terms.is_open(now()));
    let mut columns =
        Columns { lesson: id.to_owned(), title: id.to_owned(), is_open, exercises: Vec::new() };
    let column = |exercise, retired| Column { exercise, retired };
    if let Some(lesson) = library.latest(id).await? {
        columns.title.clone_from(&lesson.prose.get(language).title);
        columns.exercises.extend(
            lesson.exercises.iter().map(|it| column(exercise_summary(it, language), false)),
        );
        attempted.retain(|exercise| lesson.exercise(exercise).is_none());
    }
    let earlier = if attempted.is_empty() { Vec::new() } else { store.digests(id).await? };
    for digest in earlier {
        if attempted.is_empty() {
            break;
        }
        let Some(lesson) = library.version(id, &digest).await? else { continue };
        let retired = lesson.exercises.iter().filter(|it| attempted.remove(it.id.as_str()));
        columns.exercises.extend(retired.map(|it| column(exercise_summary(it, language), true)));
    }
    // A later release may be unable to read an old version, but its marks stand.
    let nameless =
        |id: &str| ExerciseSummary { id: id.to_owned(), title: id.to_owned(), kind: Kind::Write };
    columns.exercises.extend(attempted.into_iter().map(|id| column(nameless(id), true)));
    Ok(columns)
}
