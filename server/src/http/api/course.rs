//! The routes that give lessons and exercises.

use super::error::{Error, Result};
use super::identity::Visitor;
use super::{App, Language, access};
use crate::course::learner;
use api::{ExerciseText, LessonSummary, LessonText};
use axum::Json;
use axum::extract::{Path, Query, State};
use interpreter::message;
use lessons::authoring::Lesson;

/// Every built-in lesson, in order.
#[utoipa::path(get, path = "/api/lessons", params(Language), security(()),
    responses((status = OK, body = Vec<LessonSummary>)))]
pub async fn lessons(
    State(app): State<App>,
    Query(Language { lang }): Query<Language>,
) -> Json<Vec<LessonSummary>> {
    let course = app.library.course();
    Json(course.iter().map(|lesson| learner::summary(course, lesson, &lang)).collect())
}

/// A lesson's text. An instructor's own is for their classes, once it has opened.
#[utoipa::path(get, path = "/api/lessons/{lesson}", params(Language), security((), ("session" = [])),
    responses((status = OK, body = LessonText)))]
pub async fn lesson(
    State(app): State<App>,
    Path(id): Path<String>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<LessonText>> {
    let lesson = access::lesson(&app, &visitor, &id).await?;
    Ok(Json(learner::lesson(app.library.course(), &lesson, &lang)))
}

/// An exercise, without its solutions or hidden instances.
#[utoipa::path(get, path = "/api/lessons/{lesson}/exercises/{exercise}", params(Language),
    security((), ("session" = [])), responses((status = OK, body = ExerciseText)))]
pub async fn exercise(
    State(app): State<App>,
    Path((lesson, id)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<ExerciseText>> {
    let lesson = access::lesson(&app, &visitor, &lesson).await?;
    exercise_text(&app, &lesson, &id, &lang).map(Json)
}

pub(super) fn exercise_text(
    app: &App,
    lesson: &Lesson,
    id: &str,
    language: &str,
) -> Result<ExerciseText> {
    let exercise = lesson.exercise(id).ok_or(Error::not_found(message!("api-no-exercise")))?;
    Ok(learner::exercise(app.library.course(), lesson, exercise, language))
}
