//! The earlier states of a draft, as reverse deltas: each state holds only the files in which it
//! differs from the next. So typing beside a large picture costs little, and the oldest state can
//! be dropped without touching the others.

use super::drafts::LastChanges;
use super::{FileChange, LessonQuota, Save, Store, UserId, now};
use api::authoring::{Cause, PastDraft};
use sqlx::AnyConnection;

/// Per lesson.
const MOST_STATES: i64 = 200;
/// Steady typing leaves a state this often.
const INTERVAL_MILLISECONDS: i64 = 10 * 60 * 1000;
/// A row takes room even if its file is empty.
const ROW_BYTES: usize = 100;

const CAUSES: [(Cause, &str); 4] = [
    (Cause::Editing, "editing"),
    (Cause::Removal, "removal"),
    (Cause::Import, "import"),
    (Cause::Restoration, "restoration"),
];

fn cause_named(name: &str) -> Cause {
    CAUSES.iter().find(|it| it.1 == name).map_or(Cause::Editing, |it| it.0)
}

#[derive(sqlx::FromRow)]
struct PastRow {
    revision: i64,
    saved_at: Option<i64>,
    editor: Option<String>,
    cause: String,
    replaced_at: i64,
    replacer: Option<String>,
    changed_files: i64,
    changed_file: Option<String>,
}

impl Store {
    /// Newest first.
    pub async fn draft_history(&self, lesson: &str) -> sqlx::Result<Vec<PastDraft>> {
        let query = sqlx::query_as(
            "SELECT revision, saved_at, e.name AS editor, cause, replaced_at, r.name AS replacer,
                (SELECT COUNT(*) FROM draft_history_files WHERE lesson = $1 AND revision = h.revision) AS changed_files,
                (SELECT MIN(path) FROM draft_history_files WHERE lesson = $1 AND revision = h.revision) AS changed_file
            FROM draft_history h LEFT JOIN accounts e ON e.user_id = editor_id
            LEFT JOIN accounts r ON r.user_id = replacer_id WHERE lesson = $1 ORDER BY revision DESC",
        );
        let rows: Vec<PastRow> = query.bind(lesson).fetch_all(&self.pool).await?;
        let past = |row: PastRow| PastDraft {
            revision: row.revision,
            saved_at: row.saved_at,
            editor: row.editor.unwrap_or_default(),
            cause: cause_named(&row.cause),
            replaced_at: row.replaced_at,
            replacer: row.replacer.unwrap_or_default(),
            changed_files: row.changed_files,
            changed_file: row.changed_file.unwrap_or_default(),
        };
        Ok(rows.into_iter().map(past).collect())
    }

    /// What turns a draft that was read before this call into its state at `revision`: for each
    /// path its content, or None to remove it. A save in between only adds what that draft had.
    pub async fn changes_back_to(
        &self,
        lesson: &str,
        revision: i64,
    ) -> sqlx::Result<Option<Vec<(String, Option<Vec<u8>>)>>> {
        let query = sqlx::query_as(
            "SELECT f.path, content FROM draft_history_files f JOIN (
                SELECT path, MIN(revision) AS revision FROM draft_history_files
                WHERE lesson = $1 AND revision >= $2 GROUP BY path
            ) oldest ON oldest.path = f.path AND oldest.revision = f.revision
            WHERE f.lesson = $1 AND EXISTS (SELECT 1 FROM draft_history WHERE lesson = $1 AND revision = $2)",
        );
        let changes = query.bind(lesson).bind(revision).fetch_all(&self.pool).await?;
        // Every state differs from the next in some file.
        Ok(Some(changes).filter(|changes| !changes.is_empty()))
    }
}

#[derive(sqlx::FromRow)]
struct Newest {
    revision: i64,
    cause: String,
    replaced_at: i64,
    replacer_id: Option<UserId>,
}

impl Newest {
    /// Whether the save is more of the same editing, and so needs no state of its own. It does
    /// need one if it overwrites someone else's text that no state would then have.
    fn covers(&self, save: &Save<'_>, last: &LastChanges) -> bool {
        let is_newer_and_theirs = |change: &FileChange| {
            last.of(&change.path)
                .is_some_and(|it| it.editor_id != Some(save.editor) && it.revision > self.revision)
        };
        [save.cause, cause_named(&self.cause)] == [Cause::Editing; 2]
            && now() - self.replaced_at < INTERVAL_MILLISECONDS
            && !save.changes.iter().any(is_newer_and_theirs)
    }
}

/// Keeps what a save replaces, which was saved at that time by that person.
pub(super) async fn keep(
    connection: &mut AnyConnection,
    save: &Save<'_>,
    (saved_at, editor): (Option<i64>, Option<UserId>),
    last: &LastChanges,
    quota: LessonQuota,
) -> sqlx::Result<()> {
    if save.changes.is_empty() {
        return Ok(());
    }
    let query = sqlx::query_as(
        "SELECT revision, cause, replaced_at, replacer_id FROM draft_history WHERE lesson = $1
        ORDER BY revision DESC LIMIT 1",
    );
    let newest: Option<Newest> = query.bind(save.lesson).fetch_optional(&mut *connection).await?;
    let (revision, payer) = match newest.filter(|it| it.covers(save, last)) {
        Some(Newest { revision, replacer_id: Some(replacer), .. }) => (revision, replacer),
        _ => {
            let query = sqlx::query(
                "INSERT INTO draft_history (lesson, revision, saved_at, editor_id, replaced_at, replacer_id, cause)
                VALUES ($1, $2, $3, $4, $5, $6, $7)",
            );
            let query = query.bind(save.lesson).bind(save.revision).bind(saved_at).bind(editor);
            let cause = CAUSES.iter().find(|it| it.0 == save.cause).map(|it| it.1);
            query.bind(now()).bind(save.editor).bind(cause).execute(&mut *connection).await?;
            (save.revision, save.editor)
        }
    };
    keep_files(connection, save, revision).await?;
    drop_oldest(connection, save.lesson, revision, payer, quota).await
}

async fn keep_files(
    connection: &mut AnyConnection,
    save: &Save<'_>,
    revision: i64,
) -> sqlx::Result<()> {
    let mut bytes = 0;
    for FileChange { path, before, .. } in save.changes {
        let query = sqlx::query(
            "INSERT INTO draft_history_files (lesson, revision, path, content) VALUES ($1, $2, $3, $4)
            ON CONFLICT DO NOTHING",
        );
        let query = query.bind(save.lesson).bind(revision).bind(path).bind(before.clone());
        if query.execute(&mut *connection).await?.rows_affected() > 0 {
            bytes += ROW_BYTES + path.len() + before.as_ref().map_or(0, Vec::len);
        }
    }
    let query = sqlx::query(
        "UPDATE draft_history SET bytes = bytes + $3 WHERE lesson = $1 AND revision = $2",
    );
    query.bind(save.lesson).bind(revision).bind(bytes as i64).execute(connection).await.map(drop)
}

/// Keeps the lesson within its number of states, and the payer within their room. The state at
/// `newest` always stays.
async fn drop_oldest(
    connection: &mut AnyConnection,
    lesson: &str,
    newest: i64,
    payer: UserId,
    quota: LessonQuota,
) -> sqlx::Result<()> {
    let query = sqlx::query_as(
        "SELECT lesson, MAX(revision) FROM (
            SELECT lesson, revision, SUM(bytes) OVER (ORDER BY replaced_at DESC, revision DESC) AS total
            FROM draft_history WHERE replacer_id = $3
        ) own WHERE total > $4 AND (lesson <> $1 OR revision < $2) GROUP BY lesson
        UNION ALL SELECT lesson, revision FROM (
            SELECT lesson, revision FROM draft_history WHERE lesson = $1 ORDER BY revision DESC LIMIT 1 OFFSET $5
        ) surplus",
    );
    let query = query.bind(lesson).bind(newest).bind(payer).bind(quota.history_bytes());
    let cuts: Vec<(String, i64)> = query.bind(MOST_STATES).fetch_all(&mut *connection).await?;
    for (lesson, revision) in cuts {
        // The states before it are told as differences from it, and so go too.
        let query = sqlx::query("DELETE FROM draft_history WHERE lesson = $1 AND revision <= $2");
        query.bind(lesson).bind(revision).execute(&mut *connection).await?;
    }
    Ok(())
}
