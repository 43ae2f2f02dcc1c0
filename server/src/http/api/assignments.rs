//! Setting lessons, granting extensions and regrading.

use super::access::{self, Teaching, no_lesson};
use super::bodies::Sent;
use super::error::{Error, Result};
use super::{App, Language};
use crate::classroom::regrading::Review;
use crate::errands;
use crate::grading::GRADER;
use crate::store::Assigned;
use api::authoring::{Conclusion, Errand};
use api::classes::{Grant, Terms};
use api::gradebook::Regraded;
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::NoContent;
use interpreter::message;

const MOST_ATTEMPTS: i64 = 1000;
/// The end of the year 9999.
const LAST_MOMENT: i64 = 253_402_300_799_999;

fn check(dates: &[Option<i64>], attempts: Option<i64>, fewest: i64) -> Result<()> {
    if attempts.is_some_and(|attempts| !(fewest..=MOST_ATTEMPTS).contains(&attempts)) {
        return Err(Error::invalid(message!(
            "terms-attempts",
            least = fewest,
            most = MOST_ATTEMPTS
        )));
    }
    if dates.iter().flatten().any(|date| !(0..=LAST_MOMENT).contains(date)) {
        return Err(Error::invalid(message!("terms-bad-date")));
    }
    Ok(())
}

/// Assigns a built-in lesson or a published one of yours, or changes an assignment's terms.
#[utoipa::path(put, path = "/api/classes/{class}/assignments/{lesson}", request_body = Terms,
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn assign(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson)): Path<(i64, String)>,
    Sent(terms): Sent<Terms>,
) -> Result<NoContent> {
    check(&[terms.opens_at, terms.due_at], terms.attempts, 1)?;
    if terms.opens_at.zip(terms.due_at).is_some_and(|(opening, due)| due <= opening) {
        return Err(Error::invalid(message!("terms-due-first")));
    }
    let is_set = app.store.assignments(teaching.class).await?.iter().any(|it| it.lesson == lesson);
    if !is_set && app.library.built_in(&lesson).is_none() {
        let shelved = access::shelved(&app, &teaching.person, &lesson).await?;
        let shelved = shelved.filter(|it| it.editable).ok_or_else(no_lesson)?;
        if shelved.version.is_none() || shelved.withdrawn {
            return Err(Error::conflict(message!("terms-unpublished")));
        }
    }
    app.store.assign(teaching.class, &lesson, terms).await?;
    Ok(NoContent)
}

/// Takes an assignment back. Submissions to it are kept.
#[utoipa::path(delete, path = "/api/classes/{class}/assignments/{lesson}",
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn unassign(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson)): Path<(i64, String)>,
) -> Result<NoContent> {
    app.store.unassign(teaching.class, &teaching.assignment(&app, &lesson).await?.lesson).await?;
    Ok(NoContent)
}

/// Gives one student more time or more attempts, in place of any earlier grant. An empty one takes that back.
#[utoipa::path(put, path = "/api/classes/{class}/assignments/{lesson}/extensions/{member}", request_body = Grant,
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn extend(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson, member)): Path<(i64, String, i64)>,
    Sent(grant): Sent<Grant>,
) -> Result<NoContent> {
    check(&[grant.due_at], Some(grant.extra_attempts), 0)?;
    let Assigned { conditions, extensions, .. } = teaching.assignment(&app, &lesson).await?;
    // A date that the class's own has since overtaken may be sent back unchanged.
    let is_new =
        !extensions.iter().any(|it| it.member == member && it.grant.due_at == grant.due_at);
    if is_new && grant.due_at.is_some_and(|due| !conditions.terms.is_late(due)) {
        return Err(Error::invalid(message!("terms-no-extension")));
    }
    app.store
        .extend(teaching.class, &lesson, teaching.seat(&app, member).await?.member.id, grant)
        .await?;
    Ok(NoContent)
}

fn subject(class: i64, lesson: &str, version: &str) -> String {
    format!("regrade {class} {lesson} {version} {GRADER}")
}

/// Starts to grade again what an older version or release graded, or a grader failed on. It changes nothing yet.
#[utoipa::path(post, path = "/api/classes/{class}/assignments/{lesson}/regradings", params(Language),
    security(("session" = ["teaches"])), responses((status = OK, body = Errand)))]
pub async fn propose_regrading(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson)): Path<(i64, String)>,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Errand>> {
    let review = Review {
        assigned: teaching.assignment(&app, &lesson).await?,
        latest: app.library.latest(&lesson).await?.ok_or_else(no_lesson)?,
        entries: app.store.entries(teaching.class, &lesson, None).await?,
        store: app.store.clone(),
        library: app.library,
        class: teaching.class,
        language: lang,
    };
    let (subject, total) =
        (subject(teaching.class, &lesson, &review.latest.version), review.outdated().count());
    let errand =
        errands::start(&app.store, teaching.person.id, &subject, total, |it| review.propose(it));
    errand.await?.map(Json).ok_or_else(Error::busy)
}

/// Records the grades that your regrading proposed.
#[utoipa::path(post, path = "/api/classes/{class}/assignments/{lesson}/regradings/{errand}",
    security(("session" = ["teaches"])), responses((status = OK, body = Regraded)))]
pub async fn accept_regrading(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson, errand)): Path<(i64, String, i64)>,
) -> Result<Json<Regraded>> {
    teaching.assignment(&app, &lesson).await?;
    let latest = app.library.latest(&lesson).await?.ok_or_else(no_lesson)?;
    match app.store.errand(teaching.person.id, errand).await? {
        Some((about, Errand { conclusion: Some(Conclusion::Regrading(_)), .. }))
            if about == subject(teaching.class, &lesson, &latest.version) =>
        {
            Ok(Json(Regraded { submissions: app.store.accept_regrading(errand).await? }))
        }
        _ => Err(Error::conflict(message!("regrade-stale"))),
    }
}
