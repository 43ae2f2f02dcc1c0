//! Editing a lesson's draft. Every change names the revision that it was made to, and is refused
//! if someone else has saved since.

use super::App;
use super::access::{self, Authoring, no_lesson};
use super::bodies::Sent;
use super::error::{Error, Result};
use crate::course::learner::passage;
use crate::library::{archive, edits, exercise_ids, history, origin, pack, remarks, unpack};
use crate::store::{NotSaved, Save};
use crate::threads::offload;
use api::accounts::Person;
use api::authoring::{
    Cause, Draft, Edit, Edits, Markdown, PastDraft, PastFiles, Preview, Section, digest_of,
};
use axum::Json;
use axum::extract::{Path, State};
use interpreter::message;
use lessons::authoring::{self, Files, Rendering, Statement, read_lesson};
use lessons::limits::LESSON_FILES;
use std::collections::BTreeSet;

const LONGEST_KEY: usize = 64;

/// Does work that may take a while on a thread of its own.
pub(super) async fn apart<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    offload(work).await.ok_or(Error::invalid(message!("draft-crashed")))
}

impl From<NotSaved> for Error {
    fn from(refusal: NotSaved) -> Self {
        match refusal {
            NotSaved::Overtaken => Self::conflict(message!("draft-overtaken")),
            NotSaved::OverLimit(message) => Self::invalid(message),
        }
    }
}

pub(super) fn not_in_history() -> Error {
    Error::not_found(message!("draft-not-in-history"))
}

pub(super) async fn files_at(app: &App, lesson: &str, revision: i64) -> Result<Files> {
    let row = app.store.draft(lesson).await?.filter(|row| row.revision == revision);
    Ok(unpack(row.ok_or(NotSaved::Overtaken)?.draft).await?)
}

fn shown(files: &Files) -> PastFiles {
    PastFiles {
        files: files.keys().map(|path| (path.clone(), edits::text(files, path))).collect(),
        digests: origin::digests(files),
    }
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
    let replaced_by = app.store.replaced_by(id, person.id).await?;
    let last = app.store.last_changes(id).await?;
    let describe = move || {
        let editor_of = |path: &String| Some((path.clone(), last.of(path)?.editor.clone()?));
        let editors = files.keys().filter_map(editor_of).collect();
        let (exercises, flaws) =
            (edits::exercises(&files), remarks(read_lesson(&files).err().unwrap_or_default()));
        let warnings = edits::unlisted_exercises(&files);
        let PastFiles { files, digests } = shown(&files);
        Draft {
            lesson,
            editor,
            files,
            exercises,
            flaws,
            warnings,
            versions,
            authors,
            digests,
            editors,
            replaced_by,
        }
    };
    apart(describe).await.map(Json)
}

/// A draft at one revision, and what is to become of it.
pub(super) struct Revising {
    pub revision: i64,
    pub before: Files,
    pub after: Files,
    pub cause: Cause,
    pub is_whole_import: bool,
    /// Every id that the lesson has used, if they had to be looked up.
    pub used_ids: Option<BTreeSet<String>>,
    pub request_key: Option<String>,
}

pub(super) async fn save(app: &App, author: Authoring, revising: Revising) -> Result<Json<Draft>> {
    let Authoring { person, lesson } = author;
    let Revising { revision, before, after, cause, is_whole_import, used_ids, request_key } =
        revising;
    archive::check(&after).map_err(Error::invalid)?;
    let has_published_ids = used_ids.is_some();
    let compare = move || {
        let mut ids = used_ids.unwrap_or_default();
        ids.extend(exercise_ids::listed(&before).chain(exercise_ids::listed(&after)));
        (history::changes(&before, &after), ids, after)
    };
    let (changes, ids, files) = apart(compare).await?;
    let save = Save {
        lesson: &lesson.id,
        revision,
        editor: person.id,
        draft: &pack(files.clone()).await?,
        cause,
        is_whole_import,
        changes: &changes,
        exercise_ids: &ids,
        has_published_ids,
        request_key: request_key.as_deref(),
    };
    app.store.save_draft(&save, app.library.quota).await??;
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
    Sent(Edits { revision, mut edits, key, base }): Sent<Edits>,
) -> Result<Json<Draft>> {
    let lesson = &author.lesson.id;
    if edits.len() > LESSON_FILES {
        return Err(Error::invalid(message!("archive-too-many", limit = LESSON_FILES)));
    }
    if let Some(key) = &key {
        if key.len() > LONGEST_KEY {
            return Err(Error::invalid(message!("edit-key-too-long", limit = LONGEST_KEY)));
        }
        if app.store.has_added_exercise(lesson, key).await? {
            return draft(State(app), author).await;
        }
    }
    let before = files_at(&app, lesson, revision).await?;
    let compare = move || {
        let is_same = base.is_none_or(|base| base == digest_of(origin::digests(&before).iter()));
        is_same.then_some(before)
    };
    let before = apart(compare).await?.ok_or(NotSaved::Overtaken)?;
    let restored = restored(&app, lesson, &mut edits).await?;
    let needs_id = |edit: &Edit| matches!(edit, Edit::AddExercise { .. } | Edit::ReplaceId { .. });
    let mut used_ids = None;
    if edits.iter().any(needs_id) {
        used_ids = Some(app.library.used_exercise_ids(lesson).await?);
    }
    let revise = move || {
        let is_restored = restored.is_some();
        let (mut after, mut unneeded) =
            (restored.unwrap_or_else(|| before.clone()), BTreeSet::new());
        let used = used_ids.as_mut().unwrap_or(&mut unneeded);
        used.extend(exercise_ids::listed(&before));
        edits.into_iter().try_for_each(|edit| edits::apply_avoiding(&mut after, edit, used))?;
        let cause =
            if is_restored { Cause::Restoration } else { history::cause_of_edits(&before, &after) };
        let request_key = key.filter(|_| used_ids.is_some());
        Ok(Revising {
            revision,
            before,
            after,
            cause,
            is_whole_import: false,
            used_ids,
            request_key,
        })
    };
    save(&app, author, apart(revise).await?.map_err(Error::invalid)?).await
}

/// The files that the last restoration among the edits brings back. It undoes the edits before
/// it, so those are dropped.
async fn restored(app: &App, lesson: &str, edits: &mut Vec<Edit>) -> Result<Option<Files>> {
    for (at, edit) in edits.iter().enumerate().rev() {
        let files = match *edit {
            Edit::Restore { version } => {
                app.library.published(lesson, version).await?.ok_or_else(no_lesson)?
            }
            Edit::RestoreDraft { revision } => {
                app.library.past_draft(lesson, revision).await?.ok_or_else(not_in_history)?
            }
            _ => continue,
        };
        edits.drain(..=at);
        return Ok(Some(files));
    }
    Ok(None)
}

/// The earlier states of the draft, newest first.
#[utoipa::path(get, path = "/api/shelf/{lesson}/history", security(("session" = ["author"]), ("token" = ["author"])),
    responses((status = OK, body = Vec<PastDraft>)))]
pub async fn draft_history(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
) -> Result<Json<Vec<PastDraft>>> {
    Ok(Json(app.store.draft_history(&lesson.id).await?))
}

/// The files of an earlier state of the draft.
#[utoipa::path(get, path = "/api/shelf/{lesson}/history/{revision}",
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = PastFiles)))]
pub async fn past_draft(
    State(app): State<App>,
    Authoring { lesson, .. }: Authoring,
    Path((_, revision)): Path<(String, i64)>,
) -> Result<Json<PastFiles>> {
    let files = app.library.past_draft(&lesson.id, revision).await?.ok_or_else(not_in_history)?;
    apart(move || shown(&files)).await.map(Json)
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
    let rendering = apart(move || authoring::preview(&files, &path, &text)).await?;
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
