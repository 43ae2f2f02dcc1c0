//! Setting lessons, granting extensions and regrading.

use super::access::{Teaching, no_lesson, not_assigned, seat};
use super::bodies::Sent;
use super::error::{Error, Result};
use super::{App, Language};
use crate::classroom::limits::MOST_ASSIGNMENTS;
use crate::classroom::regrading::Review;
use crate::errands;
use crate::grading::GRADER;
use crate::store::Assigned;
use api::accounts::Role;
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
    let (mut change, Teaching { class, person, .. }) = (teaching.change(&app).await?, teaching);
    if change.assignment(class, &lesson).await?.is_none() {
        let author = (person.role != Role::Administrator).then_some(person.id);
        if app.library.built_in(&lesson).is_none()
            && !change.is_assignable(&lesson, author).await?.ok_or_else(no_lesson)?
        {
            return Err(Error::conflict(message!("terms-unpublished")));
        }
        if change.assignment_count(class).await? >= MOST_ASSIGNMENTS {
            return Err(Error::conflict(message!("limit-assignments", limit = MOST_ASSIGNMENTS)));
        }
    }
    change.assign(class, &lesson, terms).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// Takes an assignment back. Submissions, used attempts and extensions are kept, for when it is set again.
#[utoipa::path(delete, path = "/api/classes/{class}/assignments/{lesson}",
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn unassign(
    State(app): State<App>,
    teaching: Teaching,
    Path((_, lesson)): Path<(i64, String)>,
) -> Result<NoContent> {
    let mut change = teaching.change(&app).await?;
    change.assignment(teaching.class, &lesson).await?.ok_or_else(not_assigned)?;
    change.unassign(teaching.class, &lesson).await?;
    change.commit().await?;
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
    let mut change = teaching.change(&app).await?;
    let assigned = change.assignment(teaching.class, &lesson).await?;
    let Assigned { conditions, extensions, .. } = assigned.ok_or_else(not_assigned)?;
    // A date that the class's own has since overtaken may be sent back unchanged.
    let is_new =
        !extensions.iter().any(|it| it.member == member && it.grant.due_at == grant.due_at);
    if is_new && grant.due_at.is_some_and(|due| !conditions.terms.is_late(due)) {
        return Err(Error::invalid(message!("terms-no-extension")));
    }
    seat(&change.seats(teaching.class).await?, member)?;
    change.extend(teaching.class, &lesson, member, grant).await?;
    change.commit().await?;
    Ok(NoContent)
}

/// The same, but an empty one is refused.
#[utoipa::path(post, path = "/api/classes/{class}/assignments/{lesson}/extensions/{member}", request_body = Grant,
    security(("session" = ["teaches"])), responses((status = NO_CONTENT)))]
pub async fn give_extension(
    app: State<App>,
    teaching: Teaching,
    path: Path<(i64, String, i64)>,
    grant: Sent<Grant>,
) -> Result<NoContent> {
    if grant.0 == Grant::default() {
        return Err(Error::invalid(message!("terms-empty-extension")));
    }
    extend(app, teaching, path, grant).await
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
