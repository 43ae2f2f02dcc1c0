//! A class's marks, and the work behind them.

use super::access::Teaching;
use super::bodies::{CSV, CsvStyle, download};
use super::course::exercise_text;
use super::error::{Error, Result};
use super::{App, Language};
use crate::classroom::{self, spreadsheet};
use crate::marks::{Marker, Try};
use api::gradebook::{Attempt, Counting, Failures, Gradebook, Work};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::Response;
use interpreter::message;
use words::Words;

/// Students by exercises.
#[utoipa::path(get, path = "/api/classes/{class}/gradebook", params(Language),
    security(("session" = ["teaches"])), responses((status = OK, body = Gradebook)))]
pub async fn gradebook(
    State(app): State<App>,
    teaching: Teaching,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Gradebook>> {
    Ok(Json(
        classroom::gradebook::gradebook(&app.store, &app.library, teaching.class, &lang).await?,
    ))
}

/// The same, for a spreadsheet.
#[utoipa::path(get, path = "/api/classes/{class}/gradebook.csv", params(CsvStyle, Language),
    security(("session" = ["teaches"])), responses((status = OK, content_type = "text/csv")))]
pub async fn gradebook_csv(
    State(app): State<App>,
    teaching: Teaching,
    Query(CsvStyle { separator }): Query<CsvStyle>,
    Query(Language { lang }): Query<Language>,
) -> Result<Response> {
    let book =
        classroom::gradebook::gradebook(&app.store, &app.library, teaching.class, &lang).await?;
    let bytes = spreadsheet::marks(&book, separator, &Words::for_terminal(&[lang]));
    Ok(download(&teaching.name, "csv", CSV, bytes.map_err(Error::unavailable)?))
}

/// One student's submissions to one exercise, oldest first.
#[utoipa::path(get, path = "/api/classes/{class}/assignments/{lesson}/exercises/{exercise}/members/{member}",
    security(("session" = ["teaches"])), responses((status = OK, body = Vec<Attempt>)))]
pub async fn attempts(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson, exercise, member)): Path<(i64, String, String, i64)>,
) -> Result<Json<Vec<Attempt>>> {
    let conditions = teaching.assignment(&app, &lesson).await?.conditions_for(member);
    let mut marker = Marker::new(&conditions);
    let entries = app.store.entries(teaching.class, &lesson, Some(member)).await?;
    let attempts = entries.iter().filter(|entry| entry.exercise == exercise).map(|entry| {
        let tried @ Try { submitted_at, score, .. } = entry.as_try();
        let counting = if entry.is_waiting() { Counting::Waiting } else { marker.add(tried) };
        Attempt { id: entry.id, submitted_at, score, counting }
    });
    Ok(Json(attempts.collect()))
}

/// A student's submission to an assigned lesson.
#[utoipa::path(get, path = "/api/classes/{class}/submissions/{id}", params(Language),
    security(("session" = ["teaches"])), responses((status = OK, body = Work)))]
pub async fn work(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, id)): Path<(i64, i64)>,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Work>> {
    let handed = app.store.handed(teaching.class, id).await?;
    let handed = handed.ok_or(Error::not_found(message!("class-no-submission")))?;
    let lesson = app.library.version(&handed.lesson, &handed.lesson_version).await?;
    let lesson = lesson.ok_or(Error::conflict(message!("class-version-unreadable")))?;
    Ok(Json(Work {
        submitted_at: handed.submitted_at,
        version: app.store.version_number(&handed.lesson, &handed.lesson_version).await?,
        exercise: exercise_text(&app, &lesson, &handed.exercise, &lang)?,
        answer: handed.answer.0,
        grade: handed.grade.map(|grade| grade.0),
    }))
}

/// The commonest ways in which the class fails an exercise.
#[utoipa::path(get, path = "/api/classes/{class}/assignments/{lesson}/exercises/{exercise}/failures",
    params(Language), security(("session" = ["teaches"])), responses((status = OK, body = Failures)))]
pub async fn failures(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson, exercise)): Path<(i64, String, String)>,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Failures>> {
    let (assigned, App { store, library, .. }) = (teaching.assignment(&app, &lesson).await?, &app);
    let failures =
        classroom::failures::failures(store, library, teaching.class, &assigned, &exercise, &lang);
    Ok(Json(failures.await?))
}
