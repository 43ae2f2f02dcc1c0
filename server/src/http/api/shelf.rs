//! An instructor's lessons as wholes: making, copying, exporting, publishing and withdrawing them.

use super::access::{self, Authoring, no_lesson};
use super::bodies::{Sent, Upload, download};
use super::drafts::{files_at, unpacked};
use super::error::{Error, Result};
use super::identity::Writer;
use super::people::colleague;
use super::{App, Language};
use crate::accounts::{self, secrets};
use crate::errands;
use crate::library::{edits, pack};
use crate::publishing::Candidate;
use api::accounts::{Person, Username};
use api::authoring::{Errand, NewLesson, Revision, Shelved, Withdrawal};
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

async fn shelve(app: &App, person: &Person, files: Files, edited: bool) -> Result<Json<Shelved>> {
    let draft = pack(files).await?;
    // No built-in lesson's id has an underscore.
    let id = format!("{}_{}", draft.slug, secrets::code().to_lowercase());
    app.store.add_lesson(&id, person.id, &draft, edited).await?;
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
            edits::blank(&accounts::name(&title).map_err(Error::invalid)?)
        }
        NewLesson::Copy { lesson } => in_full(&app, &person, &lesson, None).await?,
    };
    shelve(&app, &person, files, true).await
}

/// Starts a lesson from a zip of the plain format.
#[utoipa::path(post, path = "/api/imports", request_body(content_type = "application/zip"),
    security(("session" = ["instructor"]), ("token" = ["instructor"])), responses((status = OK, body = Shelved)))]
pub async fn import(
    State(app): State<App>,
    Writer(person): Writer,
    upload: Upload,
) -> Result<Json<Shelved>> {
    shelve(&app, &person, unpacked(upload).await?, false).await
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Which {
    /// A published version's number. Otherwise authors get the draft, and others the latest.
    version: Option<i64>,
}

/// A lesson that you may see in full, as a zip of the plain format.
#[utoipa::path(get, path = "/api/shelf/{lesson}/archive", params(Which),
    security(("session" = ["instructor"]), ("token" = ["instructor"])),
    responses((status = OK, content_type = "application/zip")))]
pub async fn export(
    State(app): State<App>,
    Writer(person): Writer,
    Path(id): Path<String>,
    Query(Which { version }): Query<Which>,
) -> Result<Response> {
    let packed = pack(in_full(&app, &person, &id, version).await?).await?;
    Ok(download(&packed.slug, "zip", "application/zip", packed.files))
}

/// Deletes a lesson that has never been published.
#[utoipa::path(delete, path = "/api/shelf/{lesson}", security(("session" = ["author"]), ("token" = ["author"])),
    responses((status = NO_CONTENT)))]
pub async fn delete_lesson(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
) -> Result<NoContent> {
    let deleted = app.store.delete_lesson(&lesson.id).await?;
    deleted.then_some(NoContent).ok_or(Error::conflict(message!("draft-published")))
}

/// Starts to verify the draft, and publishes it if it is sound.
#[utoipa::path(post, path = "/api/shelf/{lesson}/publication", request_body = Revision,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Errand)))]
pub async fn publish(
    State(app): State<App>,
    Authoring { person, lesson }: Authoring,
    Sent(Revision { revision }): Sent<Revision>,
) -> Result<Json<Errand>> {
    let files = files_at(&app, &lesson.id, revision).await?;
    let (subject, total) = (format!("publish {}", lesson.id), edits::exercises(&files).len());
    let candidate = Candidate { lesson: lesson.id, revision, publisher: person.id, files };
    let work = |progress| candidate.publish(app.store.clone(), app.library, progress);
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
    app.store.add_author(&lesson.id, colleague(&app, &username).await?.id).await?;
    Ok(NoContent)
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
