//! Saving a draft, with who last changed each of its files and which ids its exercises have had.

use super::{LessonQuota, Packed, Store, UserId, draft_history, lesson_quota, now};
use api::authoring::Cause;
use interpreter::{Message, message};
use sqlx::AnyConnection;
use std::collections::{BTreeMap, BTreeSet};

const MOST_EXERCISE_IDS: usize = 2000;

pub struct Save<'a> {
    pub lesson: &'a str,
    /// The revision that is replaced.
    pub revision: i64,
    pub editor: UserId,
    pub draft: &'a Packed,
    pub cause: Cause,
    /// Whether the new draft is the editor's zip and nothing else.
    pub is_whole_import: bool,
    pub changes: &'a [FileChange],
    /// Ids that are never to be given again.
    pub exercise_ids: &'a BTreeSet<String>,
    /// Whether those include the ids of every published version.
    pub has_published_ids: bool,
    pub request_key: Option<&'a str>,
}

pub struct FileChange {
    pub path: String,
    pub before: Option<Vec<u8>>,
    pub is_removed: bool,
}

#[derive(Clone, sqlx::FromRow)]
pub struct LastChange {
    path: String,
    pub revision: i64,
    pub editor_id: Option<UserId>,
    pub editor: Option<String>,
    imported: i64,
}

impl LastChange {
    pub fn is_import_by(&self, user: UserId) -> bool {
        self.imported == 1 && self.editor_id == Some(user)
    }
}

/// The last change to each file of a draft.
pub struct LastChanges(BTreeMap<String, LastChange>);

impl LastChanges {
    pub fn of(&self, path: &str) -> Option<&LastChange> {
        self.0.get(path).or(self.0.get(""))
    }
}

/// Why nothing was stored.
pub enum NotSaved {
    /// Someone else got there first.
    Overtaken,
    OverLimit(Message),
}

impl Store {
    pub async fn save_draft(
        &self,
        save: &Save<'_>,
        quota: LessonQuota,
    ) -> sqlx::Result<Result<(), NotSaved>> {
        let mut transaction = self.begin_for(save.editor).await?;
        // The update locks the row, so the state that it returns is the one that gets replaced.
        let replaced = sqlx::query_as(
            "UPDATE lessons SET revision = revision + 1 WHERE id = $1 AND revision = $2
            RETURNING saved_at, editor_id",
        );
        let replaced = replaced.bind(save.lesson).bind(save.revision);
        let Some(replaced) = replaced.fetch_optional(&mut *transaction).await? else {
            return Ok(Err(NotSaved::Overtaken));
        };
        let before = lesson_quota::used_bytes(&mut transaction, save.editor).await?;
        write_draft(&mut transaction, save).await?;
        let after = lesson_quota::used_bytes(&mut transaction, save.editor).await?;
        let recorded = record_ids(&mut transaction, save).await?;
        if let Err(refusal) = quota.check(before, after).and(recorded) {
            return Ok(Err(refusal));
        }
        let last = last_changes(&mut transaction, save.lesson).await?;
        draft_history::keep(&mut transaction, save, replaced, &last, quota).await?;
        record_changes(&mut transaction, save).await?;
        update_authors(&mut transaction, save, &last).await?;
        transaction.commit().await.map(Ok)
    }

    pub async fn last_changes(&self, lesson: &str) -> sqlx::Result<LastChanges> {
        last_changes(&mut *self.pool.acquire().await?, lesson).await
    }

    /// The last revision that was wholly this person's import, or 0.
    pub async fn imported_revision(&self, lesson: &str, user: UserId) -> sqlx::Result<i64> {
        let query = sqlx::query_scalar(
            "SELECT imported_revision FROM lesson_authors WHERE lesson = $1 AND user_id = $2",
        );
        Ok(query.bind(lesson).bind(user).fetch_optional(&self.pool).await?.unwrap_or(0))
    }

    /// Who has replaced this author's work since the author last saved.
    pub async fn replaced_by(&self, lesson: &str, user: UserId) -> sqlx::Result<Option<String>> {
        let query = sqlx::query_scalar(
            "SELECT COALESCE(name, '') FROM lesson_authors a
            JOIN draft_history h ON h.lesson = a.lesson AND h.revision = a.replaced_revision
            LEFT JOIN accounts r ON r.user_id = h.replacer_id WHERE a.lesson = $1 AND a.user_id = $2",
        );
        query.bind(lesson).bind(user).fetch_optional(&self.pool).await
    }

    /// The ids on record, and whether they include those of every published version.
    pub async fn exercise_ids(&self, lesson: &str) -> sqlx::Result<(BTreeSet<String>, bool)> {
        let query = sqlx::query_scalar("SELECT ids_recorded FROM lessons WHERE id = $1");
        let recorded: Option<i64> = query.bind(lesson).fetch_optional(&self.pool).await?;
        Ok((exercise_ids(&mut *self.pool.acquire().await?, lesson).await?, recorded == Some(1)))
    }

    pub async fn has_added_exercise(&self, lesson: &str, request_key: &str) -> sqlx::Result<bool> {
        let query =
            sqlx::query("SELECT 1 FROM exercise_ids WHERE lesson = $1 AND request_key = $2");
        Ok(query.bind(lesson).bind(request_key).fetch_optional(&self.pool).await?.is_some())
    }
}

async fn write_draft(connection: &mut AnyConnection, save: &Save<'_>) -> sqlx::Result<()> {
    sqlx::query(
        "UPDATE lessons SET slug = $1, title = $2, draft_digest = $3, draft = $4, editor_id = $5,
            edited = $6, saved_at = $7, ids_recorded = CASE WHEN $8 = 1 THEN 1 ELSE ids_recorded END
        WHERE id = $9",
    )
    .bind(&save.draft.slug)
    .bind(&save.draft.title)
    .bind(&save.draft.digest)
    .bind(&save.draft.files)
    .bind(save.editor)
    .bind(i64::from(!save.is_whole_import))
    .bind(now())
    .bind(i64::from(save.has_published_ids))
    .bind(save.lesson)
    .execute(connection)
    .await
    .map(drop)
}

async fn exercise_ids(
    connection: &mut AnyConnection,
    lesson: &str,
) -> sqlx::Result<BTreeSet<String>> {
    let query = sqlx::query_scalar("SELECT exercise FROM exercise_ids WHERE lesson = $1");
    Ok(query.bind(lesson).fetch_all(connection).await?.into_iter().collect())
}

async fn record_ids(
    connection: &mut AnyConnection,
    save: &Save<'_>,
) -> sqlx::Result<Result<(), NotSaved>> {
    let known = exercise_ids(connection, save.lesson).await?;
    let new: Vec<_> = save.exercise_ids.difference(&known).collect();
    if !new.is_empty() && known.len() + new.len() > MOST_EXERCISE_IDS {
        let refusal = message!("quota-exercise-ids", limit = MOST_EXERCISE_IDS);
        return Ok(Err(NotSaved::OverLimit(refusal)));
    }
    for id in new {
        let query = sqlx::query(
            "INSERT INTO exercise_ids (lesson, exercise, request_key) VALUES ($1, $2, $3)",
        );
        query.bind(save.lesson).bind(id).bind(save.request_key).execute(&mut *connection).await?;
    }
    Ok(Ok(()))
}

async fn last_changes(connection: &mut AnyConnection, lesson: &str) -> sqlx::Result<LastChanges> {
    let query = sqlx::query_as(
        "SELECT path, revision, editor_id, name AS editor, imported FROM draft_changes
        LEFT JOIN accounts ON user_id = editor_id WHERE lesson = $1",
    );
    let rows: Vec<LastChange> = query.bind(lesson).fetch_all(connection).await?;
    Ok(LastChanges(rows.into_iter().map(|row| (row.path.clone(), row)).collect()))
}

async fn record_changes(connection: &mut AnyConnection, save: &Save<'_>) -> sqlx::Result<()> {
    for FileChange { path, is_removed, .. } in save.changes {
        let query = sqlx::query("DELETE FROM draft_changes WHERE lesson = $1 AND path = $2");
        query.bind(save.lesson).bind(path).execute(&mut *connection).await?;
        if !is_removed {
            let (revision, is_import) = (save.revision + 1, save.cause == Cause::Import);
            record_change(connection, save.lesson, path, revision, save.editor, is_import).await?;
        }
    }
    Ok(())
}

pub(super) async fn record_change(
    connection: &mut AnyConnection,
    lesson: &str,
    path: &str,
    revision: i64,
    editor: UserId,
    is_import: bool,
) -> sqlx::Result<()> {
    let query = sqlx::query(
        "INSERT INTO draft_changes (lesson, path, revision, editor_id, imported)
        VALUES ($1, $2, $3, $4, $5)",
    );
    let query = query.bind(lesson).bind(path).bind(revision).bind(editor);
    query.bind(i64::from(is_import)).execute(connection).await.map(drop)
}

/// Notes the editor's import, and leaves word for each co-author whose files were replaced.
async fn update_authors(
    connection: &mut AnyConnection,
    save: &Save<'_>,
    last: &LastChanges,
) -> sqlx::Result<()> {
    if matches!(save.cause, Cause::Import | Cause::Restoration) {
        let lost = save.changes.iter().filter(|change| change.before.is_some());
        let authors: BTreeSet<_> = lost.filter_map(|it| last.of(&it.path)?.editor_id).collect();
        for author in authors {
            let query = sqlx::query(
                "UPDATE lesson_authors SET replaced_revision = $3 WHERE lesson = $1 AND user_id = $2",
            );
            query
                .bind(save.lesson)
                .bind(author)
                .bind(save.revision)
                .execute(&mut *connection)
                .await?;
        }
    }
    let query = sqlx::query(
        "UPDATE lesson_authors SET replaced_revision = NULL, imported_revision = COALESCE($3, imported_revision)
        WHERE lesson = $1 AND user_id = $2",
    );
    let imported = save.is_whole_import.then_some(save.revision + 1);
    query.bind(save.lesson).bind(save.editor).bind(imported).execute(connection).await.map(drop)
}
