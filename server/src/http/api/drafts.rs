//! Editing a lesson's draft. Every change names the revision that it was made to, and is refused
//! if someone else has saved since.

use super::App;
use super::access::{self, Authoring, no_lesson};
use super::bodies::{Sent, Upload};
use super::error::{Error, Result};
use crate::course::learner::passage;
use crate::library::remarks;
use crate::library::{archive, edits, pack, unpack};
use crate::threads::offload;
use api::accounts::Person;
use api::authoring::{Draft, Edit, Edits, Markdown, Preview, Revision, Section};
use axum::Json;
use axum::extract::{Query, State};
use interpreter::message;
use lessons::authoring::{self, Files, Rendering, Statement, read_lesson};

fn crashed() -> Error {
    Error::invalid(message!("draft-crashed"))
}

pub(super) async fn unpacked(Upload(zip): Upload) -> Result<Files> {
    offload(move || archive::unpack(&zip)).await.ok_or_else(crashed)?.map_err(Error::invalid)
}

fn overtaken() -> Error {
    Error::conflict(message!("draft-overtaken"))
}

pub(super) async fn files_at(app: &App, lesson: &str, revision: i64) -> Result<Files> {
    let row = app.store.draft(lesson).await?.filter(|row| row.revision == revision);
    Ok(unpack(row.ok_or_else(overtaken)?.draft).await?)
}

/// `revision` is that of `files`, whatever has been saved since.
async fn described(
    app: &App,
    person: &Person,
    id: &str,
    revision: i64,
    editor: String,
    files: Files,
) -> Result<Json<Draft>> {
    let mut lesson = access::shelved(app, person, id).await?.ok_or_else(no_lesson)?;
    lesson.revision = revision;
    let (versions, authors) = (app.store.versions(id).await?, app.store.authors(id).await?);
    let describe = move || {
        let (exercises, flaws) =
            (edits::exercises(&files), remarks(read_lesson(&files).err().unwrap_or_default()));
        let files = files.keys().map(|path| (path.clone(), edits::text(&files, path))).collect();
        Draft { lesson, editor, files, exercises, flaws, versions, authors }
    };
    offload(describe).await.map(Json).ok_or_else(crashed)
}

async fn save(
    app: &App,
    author: Authoring,
    revision: i64,
    files: Files,
    edited: bool,
) -> Result<Json<Draft>> {
    let Authoring { person, lesson } = author;
    archive::check(&files).map_err(Error::invalid)?;
    if !app
        .store
        .save_draft(&lesson.id, revision, person.id, &pack(files.clone()).await?, edited)
        .await?
    {
        return Err(overtaken());
    }
    described(app, &person, &lesson.id, revision + 1, person.name.clone(), files).await
}

/// A lesson's draft.
#[utoipa::path(get, path = "/api/shelf/{lesson}", security(("session" = ["author"]), ("token" = ["author"])),
    responses((status = OK, body = Draft)))]
pub async fn draft(
    State(app): State<App>,
    Authoring { person, lesson }: Authoring,
) -> Result<Json<Draft>> {
    let row = app.store.draft(&lesson.id).await?.ok_or_else(no_lesson)?;
    described(
        &app,
        &person,
        &lesson.id,
        row.revision,
        row.editor.unwrap_or_default(),
        unpack(row.draft).await?,
    )
    .await
}

/// Makes all of the edits, or none.
#[utoipa::path(post, path = "/api/shelf/{lesson}/edits", request_body = Edits,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Draft)))]
pub async fn edit(
    State(app): State<App>,
    author: Authoring,
    Sent(Edits { revision, edits }): Sent<Edits>,
) -> Result<Json<Draft>> {
    let mut files = files_at(&app, &author.lesson.id, revision).await?;
    if edits.len() > lessons::limits::LESSON_FILES {
        return Err(Error::invalid(message!(
            "archive-too-many",
            limit = lessons::limits::LESSON_FILES
        )));
    }
    for edit in edits {
        if let Edit::Restore { version } = edit {
            files =
                app.library.published(&author.lesson.id, version).await?.ok_or_else(no_lesson)?;
        }
        edits::apply(&mut files, edit).map_err(Error::invalid)?;
    }
    save(&app, author, revision, files, true).await
}

/// Replaces the draft with a zip of the plain format.
#[utoipa::path(put, path = "/api/shelf/{lesson}/archive", params(("revision" = i64, Query)),
    request_body(content_type = "application/zip"),
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Draft)))]
pub async fn replace(
    State(app): State<App>,
    author: Authoring,
    Query(Revision { revision }): Query<Revision>,
    upload: Upload,
) -> Result<Json<Draft>> {
    save(&app, author, revision, unpacked(upload).await?, false).await
}

/// Renders Markdown as if it were the file at that path, and stores nothing.
#[utoipa::path(post, path = "/api/shelf/{lesson}/preview", request_body = Markdown,
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Preview)))]
pub async fn preview(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
    Sent(Markdown { path, text }): Sent<Markdown>,
) -> Result<Json<Preview>> {
    let files = app.library.draft(&lesson.id).await?.ok_or_else(no_lesson)?;
    let rendering =
        offload(move || authoring::preview(&files, &path, &text)).await.ok_or_else(crashed)?;
    Ok(Json(match rendering.map_err(Error::invalid)? {
        Rendering::Prose(prose) => {
            let summary = api::Passage::Text { html: prose.summary };
            let passages =
                [summary].into_iter().chain(prose.passages.iter().map(passage)).collect();
            Preview { title: prose.title, passages, sections: Vec::new() }
        }
        Rendering::Statement(statement) => statement_preview(statement),
    }))
}

fn statement_preview(
    Statement { title, text, goals, hints, choices, afterword, .. }: Statement,
) -> Preview {
    let goals = goals.into_iter().map(|(name, html)| (message!("preview-goal", name = name), html));
    let choices = choices.into_iter().map(|choice| {
        let heading =
            if choice.right { message!("preview-right") } else { message!("preview-wrong") };
        (heading, format!("{}<blockquote>{}</blockquote>", choice.text, choice.explanation))
    });
    let hints = (1usize..)
        .zip(hints)
        .map(|(number, html)| (message!("preview-hint", number = number), html));
    let afterword = afterword.map(|html| (message!("preview-afterwards"), html));
    let sections = goals.chain(choices).chain(hints).chain(afterword);
    let sections = sections.map(|(heading, html)| Section { heading, html }).collect();
    Preview { title, passages: vec![api::Passage::Text { html: text }], sections }
}
