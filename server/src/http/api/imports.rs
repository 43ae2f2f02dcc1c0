//! Lessons from zips: as new ones, or in place of a draft that others may have changed meanwhile.

use super::App;
use super::access::Authoring;
use super::bodies::Upload;
use super::drafts::{Revising, apart, files_at, save};
use super::error::{Error, Result};
use super::identity::Writer;
use super::shelf::shelve;
use crate::course::is_litter;
use crate::library::origin::Origin;
use crate::library::{archive, edits};
use crate::store::{Beginning, LastChange};
use api::authoring::{Cause, Draft, LaterChanges, Shelved};
use axum::Json;
use axum::extract::{Query, State};
use interpreter::{Message, message};
use lessons::authoring::{Files, MANIFEST};
use serde::Deserialize;
use std::collections::BTreeSet;

/// How many files a refusal names.
const NAMED_FILES: usize = 20;

async fn unpacked(Upload(zip): Upload) -> Result<(Files, Option<Origin>)> {
    let read = move || {
        // Not in `unpack`, which must give a stored version back whole.
        let mut files = archive::unpack(&zip)?;
        files.retain(|path, _| !path.split('/').any(is_litter));
        Ok((files, Origin::in_zip(&zip)))
    };
    apart(read).await?.map_err(Error::invalid)
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Novelty {
    /// Refuses the zip if one of your lessons has the same `id` in its `lesson.toml`.
    #[serde(default)]
    #[param(required = false)]
    unique: bool,
}

/// Starts a lesson from a zip of the plain format.
#[utoipa::path(post, path = "/api/imports", params(Novelty), request_body(content_type = "application/zip"),
    security(("session" = ["instructor"]), ("token" = ["instructor"])), responses((status = OK, body = Shelved)))]
pub async fn import(
    State(app): State<App>,
    Writer(person): Writer,
    Query(Novelty { unique }): Query<Novelty>,
    upload: Upload,
) -> Result<Json<Shelved>> {
    let beginning = if unique { Beginning::FirstImport } else { Beginning::Import };
    shelve(&app, &person, unpacked(upload).await?.0, beginning).await
}

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Replacing {
    /// The revision to replace. If the draft has moved on, the zip is refused.
    revision: i64,
    /// What to do about files that were saved after the zip was exported or, if it does not say when
    /// that was, after your last import. Without it they are replaced, unless the zip says when and
    /// someone else saved them.
    #[param(inline)]
    changes: Option<LaterChanges>,
}

/// Replaces the draft with a zip of the plain format. The history keeps what was there.
#[utoipa::path(put, path = "/api/shelf/{lesson}/archive", params(Replacing),
    request_body(content_type = "application/zip"),
    security(("session" = ["author"]), ("token" = ["author"])), responses((status = OK, body = Draft)))]
pub async fn replace(
    State(app): State<App>,
    author: Authoring,
    Query(Replacing { revision, changes }): Query<Replacing>,
    upload: Upload,
) -> Result<Json<Draft>> {
    let (lesson, user) = (&author.lesson.id, author.person.id);
    let (mut after, origin) = unpacked(upload).await?;
    let before = files_at(&app, lesson, revision).await?;
    let origin = origin.filter(|it| it.lesson == *lesson);
    let seen = match &origin {
        Some(origin) => origin.revision,
        None => app.store.imported_revision(lesson, user).await?,
    };
    // If these are newer than `revision`, the save is refused in any case.
    let last = app.store.last_changes(lesson).await?;
    let overwritten = before.keys().filter(|path| before.get(*path) != after.get(*path));
    let mut later: Vec<_> = overwritten.filter_map(|path| Some((path, last.of(path)?))).collect();
    let is_unseen =
        |path: &str| origin.as_ref().is_some_and(|it| !it.had_file(path, &before[path]));
    later.retain(|(path, change)| {
        (change.revision > seen || is_unseen(path)) && !change.is_import_by(user)
    });
    let is_anothers = later.iter().any(|(_, change)| change.editor_id != Some(user));
    let unless_told =
        if origin.is_some() && is_anothers { LaterChanges::Refuse } else { LaterChanges::Replace };
    let is_whole_import = match changes.unwrap_or(unless_told) {
        _ if later.is_empty() => true,
        LaterChanges::Replace => true,
        LaterChanges::Refuse => return Err(Error::conflict(would_erase(&later))),
        LaterChanges::Keep => {
            let kept =
                later.iter().map(|&(path, _)| (path.clone(), before[path].clone())).collect();
            after = apart(move || merged(after, kept, origin.as_ref())).await?;
            false
        }
    };
    let (cause, used_ids, request_key) = (Cause::Import, None, None);
    let revising =
        Revising { revision, before, after, cause, is_whole_import, used_ids, request_key };
    save(&app, author, revising).await
}

/// The zip's files under those that are kept. Its new exercises join a manifest that is kept.
fn merged(zip: Files, kept: Files, origin: Option<&Origin>) -> Files {
    let (mut files, is_manifest_kept) = (zip.clone(), kept.contains_key(MANIFEST));
    files.extend(kept);
    if is_manifest_kept {
        // One that was exported and is no longer listed has been deleted since.
        let is_new = |id: &str| !origin.is_some_and(|it| it.had_path(&format!("{id}/task.md")));
        edits::list_exercises_of(&mut files, &zip, is_new);
    }
    files
}

fn would_erase(later: &[(&String, &LastChange)]) -> Message {
    let names: BTreeSet<_> = later.iter().map(|(_, change)| change.editor.clone()).collect();
    let name = |name: Option<String>| match name {
        Some(name) => message!("import-verbatim", text = name),
        None => message!("import-former-author"),
    };
    let names: Vec<_> = names.into_iter().map(name).collect();
    let named = later.iter().take(NAMED_FILES).map(|it| message!("import-verbatim", text = it.0));
    let others = later.len().saturating_sub(NAMED_FILES);
    let others = (others > 0).then(|| message!("import-more-files", count = others));
    message!("import-would-erase", names = names, files = named.chain(others).collect::<Vec<_>>())
}
