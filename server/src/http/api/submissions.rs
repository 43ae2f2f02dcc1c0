//! Handing in answers, and reading one's own grades.

use super::error::{Error, Result};
use super::identity::Visitor;
use super::{App, Language};
use crate::course::Course;
use crate::store::{Fresh, Stored, UserId};
use api::{ErrorBody, NewSubmission, Standing, Submission};
use axum::Json;
use axum::extract::rejection::JsonRejection;
use axum::extract::{Path, Query, State};
use axum::http::{StatusCode, header};
use axum::response::IntoResponse;
use interpreter::{limits, message};
use lessons::{Answer, Outcome};

const KEY_BYTES: usize = 64;

/// Stores an answer and queues it for grading. Without a session, it starts one for a new guest.
#[utoipa::path(post, path = "/api/lessons/{lesson}/exercises/{exercise}/submissions",
    params(("lesson" = String, Path), ("exercise" = String, Path), Language),
    request_body = NewSubmission, security((), ("session" = [])),
    responses(
        (status = ACCEPTED, body = Submission, description = "It is on disk. Ask for it until it has a grade."),
        (status = "4XX", body = ErrorBody),
        (status = SERVICE_UNAVAILABLE, body = ErrorBody)))]
pub async fn submit(
    State(app): State<App>,
    Path((lesson, exercise)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
    body: std::result::Result<Json<NewSubmission>, JsonRejection>,
) -> Result<impl IntoResponse> {
    let Json(NewSubmission { key, answer }) = body?;
    let found = app.course.exercise(&lesson, &exercise);
    let lesson_version = &found.ok_or(Error::not_found(message!("api-no-exercise")))?.0.version;
    if key.as_ref().is_some_and(|key| key.len() > KEY_BYTES || key.contains(char::is_control)) {
        return Err(Error(StatusCode::BAD_REQUEST, message!("api-bad-key", limit = KEY_BYTES)));
    }
    if let Answer::Write { parts, .. } = &answer
        && parts.iter().map(String::len).sum::<usize>() > limits::SOURCE_BYTES
    {
        return Err(Error::too_large());
    }
    let session = visitor.or_new_guest(&app.store).await?;
    let (lesson, exercise, key) = (&lesson, &exercise, key.as_deref());
    let fresh = Fresh { lesson, exercise, lesson_version, key, answer: &answer };
    let id = app.store.submit(session.user, &fresh).await?;
    let id = id.ok_or(Error(StatusCode::TOO_MANY_REQUESTS, message!("api-too-many-waiting")))?;
    app.graders.wake();
    let submission = own(&app, Some(session.user), id, &lang).await?;
    Ok((StatusCode::ACCEPTED, [(header::SET_COOKIE, session.cookie())], submission))
}

/// Your latest 20 submissions to an exercise, newest first.
#[utoipa::path(get, path = "/api/lessons/{lesson}/exercises/{exercise}/submissions",
    params(("lesson" = String, Path), ("exercise" = String, Path), Language),
    security((), ("session" = [])), responses((status = OK, body = Vec<Submission>)))]
pub async fn history(
    State(app): State<App>,
    Path((lesson, exercise)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<Vec<Submission>>> {
    let Some(user) = visitor.user() else { return Ok(Json(Vec::new())) };
    let history = app.store.history(user, &lesson, &exercise).await?;
    Ok(Json(history.into_iter().map(|stored| explained(&app.course, stored, &lang)).collect()))
}

/// One of your submissions.
#[utoipa::path(get, path = "/api/submissions/{id}", params(("id" = i64, Path), Language),
    security(("session" = [])),
    responses((status = OK, body = Submission), (status = NOT_FOUND, body = ErrorBody)))]
pub async fn submission(
    State(app): State<App>,
    Path(id): Path<i64>,
    Query(Language { lang }): Query<Language>,
    visitor: Visitor,
) -> Result<Json<Submission>> {
    own(&app, visitor.user(), id, &lang).await
}

/// How you stand on each exercise that you have attempted.
#[utoipa::path(get, path = "/api/progress", security((), ("session" = [])),
    responses((status = OK, body = Vec<Standing>)))]
pub async fn progress(State(app): State<App>, visitor: Visitor) -> Result<Json<Vec<Standing>>> {
    let Some(user) = visitor.user() else { return Ok(Json(Vec::new())) };
    Ok(Json(app.store.standings(user).await?))
}

async fn own(app: &App, user: Option<UserId>, id: i64, language: &str) -> Result<Json<Submission>> {
    let missing = || Error::not_found(message!("api-no-submission"));
    let stored = app.store.submission(user.ok_or_else(missing)?, id).await?.ok_or_else(missing)?;
    Ok(Json(explained(&app.course, stored, language)))
}

/// Adds the author's words that the grade has earned.
fn explained(course: &Course, stored: Stored, language: &str) -> Submission {
    let Stored { id, lesson, exercise, lesson_version, submitted_at, answer, grade, ahead } =
        stored;
    let grade = grade.map(|grade| grade.0);
    let (mut explanations, mut afterword) = (Vec::new(), None);
    if let Some(((_, exercise), grade)) = course.exercise(&lesson, &exercise).zip(grade.as_ref()) {
        let statement = exercise.statement.get(language);
        let choices = grade.choices.iter().map_while(|it| statement.choices.get(it.index));
        explanations = choices.map(|choice| choice.explanation.clone()).collect();
        afterword = statement.afterword.clone().filter(|_| grade.outcome == Outcome::Passed);
    }
    Submission {
        id,
        lesson,
        exercise,
        lesson_version,
        submitted_at,
        answer: answer.0,
        grade,
        ahead,
        explanations,
        afterword,
    }
}
