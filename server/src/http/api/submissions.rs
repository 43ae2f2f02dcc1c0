//! Handing in answers, and reading one's own grades.

use super::error::{Error, Result};
use super::identity::Visitor;
use super::{App, Language, access};
use crate::classroom::regrading::carry_over;
use crate::store::{Fresh, Quota, RESERVE, Refusal, Room, Stored, UserId, now};
use api::{ErrorBody, NewSubmission, Standing, Submission};
use axum::Json;
use axum::extract::rejection::JsonRejection;
use axum::extract::{FromRequestParts, Path, Query, State};
use axum::http::StatusCode;
use axum::http::request::Parts;
use axum::response::IntoResponse;
use futures_util::future::try_join_all;
use interpreter::{Message, limits, message};
use lessons::{Answer, Outcome};

const KEY_BYTES: usize = 64;
const GUEST_SECRET_BYTES: std::ops::RangeInclusive<usize> = 32..=64;

/// Stores an answer and queues it for grading. Without a session, it starts one for a new guest.
#[utoipa::path(post, path = "/api/lessons/{lesson}/exercises/{exercise}/submissions",
    params(Language),
    request_body = NewSubmission, security((), ("session" = [])),
    responses(
        (status = ACCEPTED, body = Submission, description = "It is on disk. Ask for it until it has a grade."),
        (status = "4XX", body = ErrorBody),
        (status = SERVICE_UNAVAILABLE, body = ErrorBody)))]
pub async fn submit(
    State(app): State<App>,
    Path((lesson, exercise)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    mut head: Parts,
    body: std::result::Result<Json<NewSubmission>, JsonRejection>,
) -> Result<impl IntoResponse> {
    let Json(NewSubmission { key, version, account, guest, answer }) = body?;
    // Once the whole answer is here, and before any query: a busy database must not make it late.
    let received_at = now();
    let mut visitor = Visitor::from_request_parts(&mut head, &app).await?;
    if account.is_some() && account != visitor.user() {
        return Err(Error::signed_out());
    }
    if key.as_ref().is_some_and(|key| key.len() > KEY_BYTES || key.contains(char::is_control)) {
        return Err(Error(StatusCode::BAD_REQUEST, message!("api-bad-key", limit = KEY_BYTES)));
    }
    let guest = guest.as_deref();
    if guest.is_some_and(|secret| !GUEST_SECRET_BYTES.contains(&secret.len())) {
        let (least, most) = GUEST_SECRET_BYTES.into_inner();
        return Err(Error(
            StatusCode::BAD_REQUEST,
            message!("api-bad-guest", least = least, most = most),
        ));
    }
    visitor.recall_guest(&app, guest).await?;
    // A retry gets its submission back, even if the lesson has changed or closed since.
    if let Some((user, key)) = visitor.user().zip(key.as_deref())
        && let Some(id) = app.store.repeated(user, &lesson, &exercise, key).await?
    {
        let (_, cookie) = visitor.or_new_guest(&app, guest).await?;
        let submission = own(&app, Some(user), id, &lang).await?;
        return Ok((StatusCode::ACCEPTED, cookie, submission).into_response());
    }
    let latest = access::lesson(&app, &visitor, &lesson).await?;
    let task = latest.exercise(&exercise).ok_or(Error::not_found(message!("api-no-exercise")))?;
    if let Some(version) = version.filter(|version| *version != latest.version) {
        let earlier = app.library.version(&lesson, &version).await?;
        let earlier = earlier.as_ref().and_then(|earlier| earlier.exercise(&exercise));
        if earlier.and_then(|earlier| carry_over(&answer, earlier, task)).as_ref() != Some(&answer)
        {
            return Err(Error::conflict(message!("api-lesson-changed")));
        }
    }
    if let Answer::Write { parts, .. } = &answer
        && parts.iter().map(String::len).sum::<usize>() > limits::SOURCE_BYTES
    {
        return Err(Error::too_large());
    }
    let allowances = access::allowances(&app, &visitor, &lesson, received_at).await?;
    let is_assigned = is_assigned(&app, &visitor, &lesson, received_at).await?;
    let (user, cookie) = visitor.or_new_guest(&app, guest).await?;
    let (lesson_version, allowances) = (&latest.version, allowances.as_deref());
    let (lesson, exercise, key, answer) = (&lesson, &exercise, key.as_deref(), &answer);
    let as_guest = visitor.person().is_none();
    let fresh = Fresh {
        lesson,
        exercise,
        lesson_version,
        key,
        answer,
        received_at,
        as_guest,
        is_assigned,
        allowances,
    };
    let (id, room) = app.store.submit(user, &fresh).await?.map_err(|refusal| match refusal {
        Refusal::TooManyWaiting => {
            Error(StatusCode::TOO_MANY_REQUESTS, message!("api-too-many-waiting"))
        }
        Refusal::NoAttemptsLeft => Error::forbidden(message!("api-no-attempts")),
        Refusal::QuotaUsedUp => Error::forbidden(quota_refusal(as_guest, is_assigned)),
    })?;
    app.graders.wake();
    let mut submission = own(&app, Some(user), id, &lang).await?;
    submission.warning = quota_warning(room, as_guest);
    Ok((StatusCode::ACCEPTED, cookie, submission).into_response())
}

/// Whether an answer that comes now can earn the visitor a mark.
async fn is_assigned(app: &App, visitor: &Visitor, lesson: &str, now: i64) -> Result<bool> {
    let Some(person) = visitor.person() else { return Ok(false) };
    let duties = app.store.duties_in(person.id, Some(lesson)).await?;
    let mut terms = duties.iter().map(|it| &it.conditions.terms);
    Ok(terms.any(|terms| terms.is_open(now) && !terms.is_late(now)))
}

fn quota_refusal(as_guest: bool, is_assigned: bool) -> Message {
    let limit = if as_guest { Quota::GUEST } else { Quota::ACCOUNT };
    let (count, size) = (limit.submissions, limit.mebibytes());
    match (as_guest, is_assigned) {
        (true, _) => message!("quota-full-guest", count = count, size = size),
        (_, true) => message!("quota-full-reserve", reserve = RESERVE),
        _ => message!("quota-full", count = count, size = size),
    }
}

fn quota_warning(room: Room, as_guest: bool) -> Option<Message> {
    Some(match room {
        Room::Plenty => return None,
        Room::Little { percent_used } if as_guest => {
            message!("quota-little-guest", percent = percent_used)
        }
        Room::Little { percent_used } => message!("quota-little", percent = percent_used),
        Room::Reserve(left) => message!("quota-reserve", left = left),
    })
}

#[derive(serde::Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Page {
    /// Gives only those that came before the submission with this id.
    before: Option<i64>,
}

/// Your latest 20 submissions to an exercise, newest first. `before` pages through the rest.
#[utoipa::path(get, path = "/api/lessons/{lesson}/exercises/{exercise}/submissions",
    params(Language, Page),
    security((), ("session" = [])), responses((status = OK, body = Vec<Submission>)))]
pub async fn history(
    State(app): State<App>,
    Path((lesson, exercise)): Path<(String, String)>,
    Query(Language { lang }): Query<Language>,
    Query(Page { before }): Query<Page>,
    visitor: Visitor,
) -> Result<Json<Vec<Submission>>> {
    let Some(user) = visitor.user() else { return Ok(Json(Vec::new())) };
    let history = app.store.history(user, &lesson, &exercise, before.unwrap_or(i64::MAX)).await?;
    let mut history =
        try_join_all(history.into_iter().map(|it| explained(&app, it, &lang))).await?;
    let Ok(latest) = access::lesson(&app, &visitor, &lesson).await else {
        return Ok(Json(history));
    };
    for submission in history.iter_mut().filter(|it| it.lesson_version != latest.version) {
        if let Some(earlier) = app.library.version(&lesson, &submission.lesson_version).await?
            && let Some((before, after)) =
                earlier.exercise(&exercise).zip(latest.exercise(&exercise))
        {
            let carried = carry_over(&submission.answer, before, after);
            submission.is_obsolete = carried.is_none();
            submission.carried_over = carried.filter(|it| *it != submission.answer);
        }
    }
    Ok(Json(history))
}

/// One of your submissions.
#[utoipa::path(get, path = "/api/submissions/{id}", params(Language),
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
    explained(app, stored, language).await.map(Json)
}

/// Adds the author's words that the grade has earned.
async fn explained(app: &App, stored: Stored, language: &str) -> Result<Submission> {
    let Stored { id, lesson, exercise, lesson_version, submitted_at, answer, grade, ahead } =
        stored;
    let grade = grade.map(|grade| grade.0);
    let (mut explanations, mut afterword) = (Vec::new(), None);
    let version = app.library.version(&lesson, &lesson_version).await?;
    if let Some((exercise, grade)) =
        version.as_ref().and_then(|it| it.exercise(&exercise)).zip(grade.as_ref())
    {
        let statement = exercise.statement.get(language);
        let choices = grade.choices.iter().map_while(|it| statement.choices.get(it.index));
        explanations = choices.map(|choice| choice.explanation.clone()).collect();
        afterword = statement.afterword.clone().filter(|_| grade.outcome == Outcome::Passed);
    }
    Ok(Submission {
        id,
        lesson,
        exercise,
        lesson_version,
        submitted_at,
        answer: answer.0,
        carried_over: None,
        is_obsolete: false,
        grade,
        ahead,
        explanations,
        afterword,
        warning: None,
    })
}
