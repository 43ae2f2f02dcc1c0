//! Instructors' lessons: drafts, authors and published versions. Files are opaque zips here.

use super::accounts::{PERSON, PersonRow};
use super::{LessonQuota, NotSaved, Store, UserId, drafts, lesson_quota, now};
use api::accounts::{Person, Role};
use api::authoring::{Shelved, Version};
use sqlx::AssertSqlSafe;

/// A lesson's files, ready to store.
pub struct Packed {
    pub slug: String,
    pub title: String,
    pub digest: String,
    pub files: Vec<u8>,
}

/// How a lesson comes to be.
#[derive(Clone, Copy, PartialEq)]
pub enum Beginning {
    InBrowser,
    Import,
    /// An import that is refused if the author has a lesson with the same slug.
    FirstImport,
}

#[derive(sqlx::FromRow)]
pub struct DraftRow {
    pub revision: i64,
    pub editor: Option<String>,
    pub draft: Vec<u8>,
}

#[derive(sqlx::FromRow)]
struct ShelfRow {
    id: String,
    slug: String,
    title: String,
    revision: i64,
    edited: i64,
    editor_id: Option<UserId>,
    authors: i64,
    version: Option<i64>,
    draft_digest: String,
    published_digest: Option<String>,
    withdrawn: i64,
}

impl Store {
    /// What a person writes, or has in a class that they teach; for an administrator, everything.
    pub async fn shelf(&self, person: &Person, only: Option<&str>) -> sqlx::Result<Vec<Shelved>> {
        let is_administrator = person.role == Role::Administrator;
        let rows: Vec<ShelfRow> = sqlx::query_as(
            "SELECT id, slug, title, revision, edited, editor_id, draft_digest, published_digest, withdrawn,
                (SELECT COUNT(*) FROM lesson_authors WHERE lesson = l.id AND user_id = $1) AS authors,
                (SELECT MAX(number) FROM lesson_versions WHERE lesson = l.id) AS version
            FROM lessons l WHERE id = COALESCE($2, id) AND ($3 = 1
                OR id IN (SELECT lesson FROM lesson_authors WHERE user_id = $1)
                OR id IN (SELECT lesson FROM assignments a JOIN members m ON m.class_id = a.class_id
                    WHERE user_id = $1 AND teaching = 1))
            ORDER BY title, id",
        )
        .bind(person.id)
        .bind(only)
        .bind(i64::from(is_administrator))
        .fetch_all(&self.pool)
        .await?;
        let shelved = |row: ShelfRow| Shelved {
            id: row.id,
            slug: row.slug,
            title: row.title,
            built_in: false,
            editable: is_administrator || row.authors > 0,
            own: row.authors > 0,
            version: row.version,
            withdrawn: row.withdrawn == 1,
            unpublished: row.published_digest != Some(row.draft_digest),
            edited: row.edited == 1 || row.editor_id != Some(person.id),
            revision: row.revision,
            checks_imports: true,
        };
        Ok(rows.into_iter().map(shelved).collect())
    }

    pub async fn draft_digest(&self, lesson: &str) -> sqlx::Result<Option<String>> {
        let query = sqlx::query_scalar("SELECT draft_digest FROM lessons WHERE id = $1");
        query.bind(lesson).fetch_optional(&self.pool).await
    }

    /// Of every version, newest first.
    pub async fn digests(&self, lesson: &str) -> sqlx::Result<Vec<String>> {
        let query = sqlx::query_scalar(
            "SELECT digest FROM lesson_versions WHERE lesson = $1 ORDER BY number DESC",
        );
        query.bind(lesson).fetch_all(&self.pool).await
    }

    pub async fn add_lesson(
        &self,
        id: &str,
        author: UserId,
        draft: &Packed,
        beginning: Beginning,
        quota: LessonQuota,
    ) -> sqlx::Result<Result<(), NotSaved>> {
        let mut transaction = self.begin_for(author).await?;
        let used = lesson_quota::used_bytes(&mut transaction, author).await?;
        let room = lesson_quota::room_for_lesson(&mut transaction, author).await?;
        if let Err(refusal) = room.and(quota.check(used, used + draft.files.len() as i64)) {
            return Ok(Err(refusal));
        }
        if beginning == Beginning::FirstImport {
            let twin = sqlx::query(
                "SELECT 1 FROM lessons JOIN lesson_authors ON lesson = id WHERE user_id = $1 AND slug = $2",
            );
            let twin = twin.bind(author).bind(&draft.slug).fetch_optional(&mut *transaction);
            if twin.await?.is_some() {
                return Ok(Err(NotSaved::Overtaken));
            }
        }
        let is_import = beginning != Beginning::InBrowser;
        sqlx::query(
            "INSERT INTO lessons (id, slug, title, edited, editor_id, draft_digest, draft, saved_at)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
        )
        .bind(id)
        .bind(&draft.slug)
        .bind(&draft.title)
        .bind(i64::from(!is_import))
        .bind(author)
        .bind(&draft.digest)
        .bind(&draft.files)
        .bind(now())
        .execute(&mut *transaction)
        .await?;
        let query = sqlx::query("INSERT INTO lesson_authors (lesson, user_id) VALUES ($1, $2)");
        query.bind(id).bind(author).execute(&mut *transaction).await?;
        drafts::record_change(&mut transaction, id, "", 1, author, is_import).await?;
        transaction.commit().await.map(Ok)
    }

    pub async fn draft(&self, lesson: &str) -> sqlx::Result<Option<DraftRow>> {
        sqlx::query_as(
            "SELECT revision, name AS editor, draft FROM lessons
            LEFT JOIN accounts ON user_id = editor_id WHERE id = $1",
        )
        .bind(lesson)
        .fetch_optional(&self.pool)
        .await
    }

    /// Gives the version's number. It is overtaken if a later revision was published first.
    pub async fn publish(
        &self,
        lesson: &str,
        revision: i64,
        by: UserId,
        packed: &Packed,
        quota: LessonQuota,
    ) -> sqlx::Result<Result<i64, NotSaved>> {
        let mut transaction = self.begin_for(by).await?;
        let moved = sqlx::query(
            "UPDATE lessons SET published_digest = $1, published_revision = $2
            WHERE id = $3 AND published_revision <= $2",
        );
        let moved = moved
            .bind(&packed.digest)
            .bind(revision)
            .bind(lesson)
            .execute(&mut *transaction)
            .await?;
        if moved.rows_affected() == 0 {
            return Ok(Err(NotSaved::Overtaken));
        }
        let before = lesson_quota::used_bytes(&mut transaction, by).await?;
        let number = add_version(&mut transaction, lesson, Some(by), packed).await?;
        let after = lesson_quota::used_bytes(&mut transaction, by).await?;
        if let Err(refusal) = quota.check(before, after) {
            return Ok(Err(refusal));
        }
        transaction.commit().await.map(|()| Ok(number))
    }

    pub async fn keep_built_in(&self, lesson: &str, packed: &Packed) -> sqlx::Result<()> {
        add_version(&mut *self.pool.acquire().await?, lesson, None, packed).await.map(drop)
    }

    pub async fn versions(&self, lesson: &str) -> sqlx::Result<Vec<Version>> {
        let rows: Vec<(i64, i64, Option<String>)> = sqlx::query_as(
            "SELECT number, published_at, name FROM lesson_versions
            LEFT JOIN accounts ON user_id = publisher_id WHERE lesson = $1 ORDER BY number DESC",
        )
        .bind(lesson)
        .fetch_all(&self.pool)
        .await?;
        let version = |(number, published_at, name): (_, _, Option<_>)| Version {
            number,
            published_at,
            publisher: name.unwrap_or_default(),
        };
        Ok(rows.into_iter().map(version).collect())
    }

    /// The latest version that has this digest.
    pub async fn version_number(&self, lesson: &str, digest: &str) -> sqlx::Result<Option<i64>> {
        let query = sqlx::query_scalar(
            "SELECT MAX(number) FROM lesson_versions WHERE lesson = $1 AND digest = $2",
        );
        query.bind(lesson).bind(digest).fetch_one(&self.pool).await
    }

    pub async fn version_files(&self, lesson: &str, number: i64) -> sqlx::Result<Option<Vec<u8>>> {
        let query = sqlx::query_scalar(
            "SELECT files FROM lesson_versions WHERE lesson = $1 AND number = $2",
        );
        query.bind(lesson).bind(number).fetch_optional(&self.pool).await
    }

    pub async fn set_withdrawn(&self, lesson: &str, withdrawn: bool) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE lessons SET withdrawn = $1 WHERE id = $2");
        query.bind(i64::from(withdrawn)).bind(lesson).execute(&self.pool).await.map(drop)
    }

    /// False if it has been published: students' work may depend on it.
    pub async fn delete_lesson(&self, lesson: &str) -> sqlx::Result<bool> {
        let query = sqlx::query("DELETE FROM lessons WHERE id = $1 AND published_digest IS NULL");
        Ok(query.bind(lesson).execute(&self.pool).await?.rows_affected() > 0)
    }

    pub async fn authors(&self, lesson: &str) -> sqlx::Result<Vec<Person>> {
        let query = format!(
            "{PERSON} WHERE user_id IN (SELECT user_id FROM lesson_authors WHERE lesson = $1) ORDER BY user_id"
        );
        let rows = sqlx::query_as(AssertSqlSafe(query)).bind(lesson).fetch_all(&self.pool).await?;
        Ok(rows.into_iter().map(PersonRow::into).collect())
    }

    /// False if the lesson is gone.
    pub async fn add_author(&self, lesson: &str, user: UserId) -> sqlx::Result<bool> {
        let mut transaction = self.begin().await?;
        if !lock_lesson(&mut transaction, lesson).await? {
            return Ok(false);
        }
        let query = sqlx::query(
            "INSERT INTO lesson_authors (lesson, user_id) VALUES ($1, $2) ON CONFLICT DO NOTHING",
        );
        query.bind(lesson).bind(user).execute(&mut *transaction).await?;
        transaction.commit().await.map(|()| true)
    }

    /// False if no other author would be left.
    pub async fn remove_author(&self, lesson: &str, user: UserId) -> sqlx::Result<bool> {
        let mut transaction = self.begin().await?;
        lock_lesson(&mut transaction, lesson).await?;
        let query = sqlx::query("DELETE FROM lesson_authors WHERE lesson = $1 AND user_id = $2");
        query.bind(lesson).bind(user).execute(&mut *transaction).await?;
        let other = sqlx::query("SELECT 1 FROM lesson_authors WHERE lesson = $1").bind(lesson);
        if other.fetch_optional(&mut *transaction).await?.is_none() {
            return Ok(false);
        }
        transaction.commit().await.map(|()| true)
    }
}

/// Waits for any other transaction that writes to the lesson. False if there is no such lesson.
async fn lock_lesson(connection: &mut sqlx::AnyConnection, lesson: &str) -> sqlx::Result<bool> {
    let query = sqlx::query("UPDATE lessons SET revision = revision WHERE id = $1").bind(lesson);
    Ok(query.execute(connection).await?.rows_affected() > 0)
}

/// The same files twice in a row are one version.
async fn add_version(
    connection: &mut sqlx::AnyConnection,
    lesson: &str,
    publisher: Option<UserId>,
    packed: &Packed,
) -> sqlx::Result<i64> {
    let latest = sqlx::query_as(
        "SELECT number, digest FROM lesson_versions WHERE lesson = $1 ORDER BY number DESC LIMIT 1",
    );
    let latest = latest.bind(lesson).fetch_optional(&mut *connection).await?;
    let (number, digest): (i64, String) = latest.unwrap_or_default();
    if digest == packed.digest {
        return Ok(number);
    }
    // Servers that start together all offer the same built-in lessons.
    sqlx::query(
        "INSERT INTO lesson_versions (lesson, number, digest, published_at, publisher_id, files)
        VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING",
    )
    .bind(lesson)
    .bind(number + 1)
    .bind(&packed.digest)
    .bind(now())
    .bind(publisher)
    .bind(&packed.files)
    .execute(connection)
    .await?;
    Ok(number + 1)
}
