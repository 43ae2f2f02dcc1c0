//! An instructor's lessons as wholes: making, copying, exporting, publishing and withdrawing them.

use super::access::{self, Authoring, no_lesson};
use super::bodies::{Sent, download};
use super::drafts::{apart, files_at, not_in_history};
use super::error::{Error, Result};
use super::identity::Writer;
use super::people::colleague;
use super::{App, Language};
use crate::accounts::{self, secrets};
use crate::errands;
use crate::library::origin::{self, Origin};
use crate::library::{edits, pack, unpack};
use crate::publishing::Candidate;
use crate::store::Beginning;
use api::accounts::{Person, Username};
use api::authoring::{Conclusion, Errand, NewLesson, Publication, Shelved, Withdrawal};
use axum::Json;
use axum::extract::{Path, Query, State};
use axum::response::{NoContent, Response};
use interpreter::message;
use lessons::authoring::Files;
use serde::Deserialize;

/// The lessons that you may see in full: yours, those of your classes, and the built-in ones.
#[utoipa::path(get, path = "/api/shelf", params(Language),
    security(("session" = ["instructor"]), ("token" = ["instructor"])), responses((status = OK, body = Vec<Shelved>)))]
pub async fn shelf(
    State(app): State<App>,
    Writer(person): Writer,
    Query(Language { lang }): Query<Language>,
) -> Result<Json<Vec<Shelved>>> {
    let mut shelf = app.store.shelf(&person, None).await?;
    // What others are drafting is theirs, down to its title.
    for lesson in shelf.iter_mut().filter(|lesson| !lesson.editable) {
        let title =
            app.library.latest(&lesson.id).await?.map(|it| it.prose.get(&lang).title.clone());
        let Shelved { id, version, withdrawn, .. } = std::mem::take(lesson);
        *lesson = Shelved {
            id,
            title: title.unwrap_or_default(),
            version,
            withdrawn,
            ..Shelved::default()
        };
    }
    shelf.extend(app.library.course().iter().map(|lesson| Shelved {
        id: lesson.id.clone(),
        slug: lesson.id.clone(),
        title: lesson.prose.get(&lang).title.clone(),
        built_in: true,
        ..Shelved::default()
    }));
    Ok(Json(shelf))
}

/// For its authors a lesson's draft, and for others its latest version, unless one is named.
async fn in_full(app: &App, person: &Person, id: &str, version: Option<i64>) -> Result<Files> {
    let files = match (app.library.built_in(id), version) {
        (Some(lesson), None) => Some(lesson.files.clone()),
        (Some(_), Some(number)) => app.library.published(id, number).await?,
        (None, _) => {
            let shelved = access::shelved(app, person, id).await?.ok_or_else(no_lesson)?;
            match version {
                None if shelved.editable => app.library.draft(id).await?,
                _ => app.library.published(id, version.or(shelved.version).unwrap_or(0)).await?,
            }
        }
    };
    files.ok_or_else(no_lesson)
}

pub(super) async fn shelve(
    app: &App,
    person: &Person,
    files: Files,
    beginning: Beginning,
) -> Result<Json<Shelved>> {
    let draft = pack(files).await?;
    // No built-in lesson's id has an underscore.
    let id = format!("{}_{}", draft.slug, secrets::code().to_lowercase());
    app.store.add_lesson(&id, person.id, &draft, beginning, app.library.quota).await??;
    access::shelved(app, person, &id).await?.map(Json).ok_or_else(no_lesson)
}

/// Starts a lesson, blank or as a copy.
#[utoipa::path(post, path = "/api/shelf", request_body = NewLesson,
    security(("session" = ["instructor"]), ("token" = ["instructor"])), responses((status = OK, body = Shelved)))]
pub async fn add_lesson(
    State(app): State<App>,
    Writer(person): Writer,
    Sent(new): Sent<NewLesson>,
) -> Result<Json<Shelved>> {
    let files = match new {
        NewLesson::Blank { title } => {
            let own = app.store.shelf(&person, None).await?.into_iter().filter(|it| it.own);
            let slugs = own.map(|lesson| lesson.slug).collect();
            edits::blank_avoiding(&accounts::name(&title).map_err(Error::invalid)?, &slugs)
        }
        NewLesson::Copy { lesson } => in_full(&app, &person, &lesson, None).await?,
    };
    shelve(&app, &person, files, Beginning::InBrowser).await
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Which {
    /// A published version's number. Otherwise authors get the draft, and others the latest.
    version: Option<i64>,
    /// For authors, in place of that: a revision from the draft's history.
    revision: Option<i64>,
}

/// A lesson that you may see in full, as a zip of the plain format.
#[utoipa::path(get, path = "/api/shelf/{lesson}/archive", params(Which),
    security(("session" = ["instructor"]), ("token" = ["instructor"])),
    responses((status = OK, content_type = "application/zip")))]
pub async fn export(
    State(app): State<App>,
    Writer(person): Writer,
    Path(id): Path<String>,
    Query(Which { version, revision }): Query<Which>,
) -> Result<Response> {
    let is_author = access::shelved(&app, &person, &id).await?.is_some_and(|it| it.editable);
    let (files, revision) = match (version, revision) {
        (None, None) if is_author => {
            let row = app.store.draft(&id).await?.ok_or_else(no_lesson)?;
            (unpack(row.draft).await?, Some(row.revision))
        }
        (None, Some(past)) if is_author => {
            (app.library.past_draft(&id, past).await?.ok_or_else(not_in_history)?, revision)
        }
        (None, Some(_)) => return Err(no_lesson()),
        _ => (in_full(&app, &person, &id, version).await?, None),
    };
    let zip = move || {
        let slug = edits::heading(&files).0;
        let origin = revision.map(|revision| Origin::new(&id, revision, &files));
        let zip = origin::pack(&slug, files, origin.as_ref()).map_err(Error::unavailable)?;
        Ok(download(&slug, "zip", "application/zip", zip))
    };
    apart(zip).await?
}

/// Deletes a lesson that has never been published.
#[utoipa::path(delete, path = "/api/shelf/{lesson}", security(("session" = ["author"]), ("token" = ["author"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_lesson(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
) -> Result<NoContent> {
    if app.store.delete_lesson(&lesson.id).await? {
        return Ok(NoContent);
    }
    // Another request may have deleted it first.
    app.store.draft_digest(&lesson.id).await?.ok_or_else(no_lesson)?;
    Err(Error::conflict(message!("draft-published")))
}

/// Starts to verify the draft, and publishes it if it is sound.
#[utoipa::path(post, path = "/api/shelf/{lesson}/publication", request_body = Publication,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Errand)))]
pub async fn publish(
    State(app): State<App>,
    Authoring { person, lesson }: Authoring,
    Sent(Publication { revision, same_exercises }): Sent<Publication>,
) -> Result<Json<Errand>> {
    let files = files_at(&app, &lesson.id, revision).await?;
    if lesson.unpublished {
        // Storing the version checks this too, but only after minutes of verifying.
        let (used, packed) = (app.store.lesson_bytes(person.id).await?, pack(files.clone()).await?);
        app.library.quota.check(used, used + packed.files.len() as i64)?;
    }
    let flaws = app.library.reused_ids(&lesson.id, &files, &same_exercises).await?;
    let (subject, total) = (format!("publish {}", lesson.id), edits::exercises(&files).len());
    let candidate = Candidate { lesson: lesson.id, revision, publisher: person.id, files };
    let (store, library) = (app.store.clone(), app.library);
    let work = |progress| async move {
        if !flaws.is_empty() {
            return Ok(Conclusion::Refused { flaws });
        }
        candidate.publish(store, library, progress).await
    };
    errands::start(&app.store, person.id, &subject, total, work)
        .await?
        .map(Json)
        .ok_or_else(Error::busy)
}

/// How a publication or a regrading of yours is getting on.
#[utoipa::path(get, path = "/api/errands/{errand}",
    security(("session" = ["instructor"]), ("token" = ["instructor"])), responses((status = OK, body = Errand)))]
pub async fn errand(
    State(app): State<App>,
    Writer(person): Writer,
    visitor: super::identity::Visitor,
    Path(id): Path<i64>,
) -> Result<Json<Errand>> {
    let found = app.store.errand(person.id, id).await?;
    // A regrading names students, which is more than a token is good for.
    let found = found.filter(|(subject, _)| {
        subject.starts_with("publish ") || visitor.user() == Some(person.id)
    });
    found.map(|(_, errand)| Json(errand)).ok_or(Error::not_found(message!("errand-missing")))
}

/// Hides a lesson from students, or shows it again. Their work and marks are kept.
#[utoipa::path(put, path = "/api/shelf/{lesson}/withdrawal", request_body = Withdrawal,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = NO_CONTENT)))]
pub async fn withdraw(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
    Sent(Withdrawal { withdrawn }): Sent<Withdrawal>,
) -> Result<NoContent> {
    app.store.set_withdrawn(&lesson.id, withdrawn).await?;
    Ok(NoContent)
}

/// Lets another instructor edit, publish and assign the lesson.
#[utoipa::path(post, path = "/api/shelf/{lesson}/authors", request_body = Username,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = NO_CONTENT)))]
pub async fn add_author(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
    Sent(Username { username }): Sent<Username>,
) -> Result<NoContent> {
    let added = app.store.add_author(&lesson.id, colleague(&app, &username).await?.id).await?;
    added.then_some(NoContent).ok_or_else(no_lesson)
}

/// Removes an author, unless they are the last.
#[utoipa::path(delete, path = "/api/shelf/{lesson}/authors/{person}",
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = NO_CONTENT)))]
pub async fn remove_author(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
    Path((_, user)): Path<(String, i64)>,
) -> Result<NoContent> {
    let removed = app.store.remove_author(&lesson.id, user).await?;
    removed.then_some(NoContent).ok_or(Error::conflict(message!("draft-last-author")))
}
