//! Students by exercises.

use super::outlines;
use crate::library::Library;
use crate::marks::{Conditions, mark, mean, rounded};
use crate::store::{Assigned, ClassId, Score, Scores, Store, now};
use api::gradebook::{Column, Columns, Gradebook, Mark, Row};
use api::{ExerciseSummary, Kind};
use std::collections::{BTreeSet, HashMap};

/// The submissions to one exercise, from [`Scores::sorted`].
pub fn scores_in<'a, 'b>(exercise: &str, scores: &'a [Score<'b>]) -> &'a [Score<'b>] {
    let rest = &scores[scores.partition_point(|it| it.exercise < exercise)..];
    &rest[..rest.partition_point(|it| it.exercise == exercise)]
}

/// The mark that one exercise's submissions earn.
pub fn mark_of(conditions: &Conditions, scores: &[Score]) -> Mark {
    let waiting = scores.iter().any(|it| it.is_waiting);
    Mark { waiting, ..mark(conditions, scores.iter().map(|it| it.tried)) }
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
    let row =
        |student| Row { student, marks: vec![], total: 0.0, means: vec![], uncounted: vec![] };
    let (mut rows, mut lessons): (Vec<_>, _) = (students.map(row).collect(), Vec::new());
    for assigned in &assignments {
        let scores = by_lesson.remove(assigned.lesson.as_str()).unwrap_or_default();
        let attempted = scores.values().flatten().map(|it| it.exercise).collect();
        let columns = columns(store, library, assigned, attempted, language).await?;
        for row in &mut rows {
            let scores = scores.get(&row.student.id).map_or(&[][..], Vec::as_slice);
            add_lesson(row, &columns, &assigned.conditions_for(row.student.id), scores);
        }
        lessons.push(columns);
    }
    for row in &mut rows {
        let counted = row.means.iter().zip(&lessons).filter(|(_, lesson)| lesson.counts());
        row.total = rounded(mean(counted.map(|(mean, _)| *mean)));
        row.means.iter_mut().for_each(|mean| *mean = rounded(*mean));
    }
    Ok(Gradebook { lessons, rows })
}

fn add_lesson(row: &mut Row, columns: &Columns, conditions: &Conditions, scores: &[Score]) {
    let first = row.marks.len();
    for column in &columns.exercises {
        let scores = scores_in(&column.exercise.id, scores);
        let mark = mark_of(conditions, scores);
        if !scores.is_empty() && mark == Mark::default() {
            row.uncounted.push(row.marks.len());
        }
        row.marks.push(mark);
    }
    let marks = row.marks[first..].iter().zip(&columns.exercises).filter(|it| !it.1.retired);
    row.means.push(mean(marks.map(|(mark, _)| f64::from(mark.score.unwrap_or(0)))));
}

/// The latest version's exercises, and then those of earlier ones that somebody has attempted.
async fn columns(
    store: &Store,
    library: &Library,
    assigned: &Assigned,
    mut attempted: BTreeSet<&str>,
    language: &str,
) -> sqlx::Result<Columns> {
    let id = &assigned.lesson;
    let mut columns = Columns {
        lesson: id.to_owned(),
        title: id.to_owned(),
        is_open: assigned.conditions.terms.is_open(now()),
        withdrawn: assigned.withdrawn,
        exercises: Vec::new(),
    };
    let column = |exercise, retired| Column { exercise, retired };
    if let Some(lesson) =
        outlines::latest(library, id, assigned.digest.as_deref(), language).await?
    {
        columns.title = lesson.title;
        attempted.retain(|id| lesson.exercises.iter().all(|it| it.id != *id));
        columns.exercises.extend(lesson.exercises.into_iter().map(|it| column(it, false)));
    }
    let earlier = if attempted.is_empty() { Vec::new() } else { store.digests(id).await? };
    for digest in earlier {
        if attempted.is_empty() {
            break;
        }
        let Some(lesson) = outlines::version(library, id, &digest, language).await? else {
            continue;
        };
        let retired = lesson.exercises.into_iter().filter(|it| attempted.remove(it.id.as_str()));
        columns.exercises.extend(retired.map(|it| column(it, true)));
    }
    // A later release may be unable to read an old version, but its marks stand.
    let nameless =
        |id: &str| ExerciseSummary { id: id.to_owned(), title: id.to_owned(), kind: Kind::Write };
    columns.exercises.extend(attempted.into_iter().map(|id| column(nameless(id), true)));
    Ok(columns)
}
