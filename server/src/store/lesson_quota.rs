//! What one person may store in lessons.
//!
//! A draft counts for whoever saved it last, and a version for whoever published it. So only a
//! person's own request adds to their total, and [`Store::begin_for`] keeps the total true.

use super::{NotSaved, Store, UserId};
use interpreter::message;
use sqlx::AnyConnection;

const MOST_LESSONS: i64 = 1000;

/// The room for one person's drafts and published versions.
#[derive(Clone, Copy)]
pub struct LessonQuota {
    pub mebibytes: u32,
}

impl Default for LessonQuota {
    fn default() -> Self {
        Self { mebibytes: 512 }
    }
}

impl LessonQuota {
    fn bytes(self) -> i64 {
        i64::from(self.mebibytes) << 20
    }

    /// History has room of its own, so that deleting a picture never needs any.
    pub(super) fn history_bytes(self) -> i64 {
        self.bytes() / 4
    }

    /// Someone who is past the limit may still store less.
    pub fn check(self, before: i64, after: i64) -> Result<(), NotSaved> {
        if after > self.bytes() && after > before {
            let limit = self.mebibytes as usize;
            return Err(NotSaved::OverLimit(message!("quota-lesson-bytes", limit = limit)));
        }
        Ok(())
    }
}

impl Store {
    pub async fn lesson_bytes(&self, user: UserId) -> sqlx::Result<i64> {
        used_bytes(&mut *self.pool.acquire().await?, user).await
    }
}

pub(super) async fn used_bytes(connection: &mut AnyConnection, user: UserId) -> sqlx::Result<i64> {
    let query = sqlx::query_scalar(
        "SELECT CAST((SELECT COALESCE(SUM(length(draft)), 0) FROM lessons WHERE editor_id = $1)
            + (SELECT COALESCE(SUM(length(files)), 0) FROM lesson_versions WHERE publisher_id = $1) AS BIGINT)",
    );
    query.bind(user).fetch_one(connection).await
}

pub(super) async fn room_for_lesson(
    connection: &mut AnyConnection,
    user: UserId,
) -> sqlx::Result<Result<(), NotSaved>> {
    let query = sqlx::query_scalar(
        "SELECT COUNT(*) FROM lessons
        WHERE editor_id = $1 OR id IN (SELECT lesson FROM lesson_authors WHERE user_id = $1)",
    );
    let lessons: i64 = query.bind(user).fetch_one(connection).await?;
    let full = || NotSaved::OverLimit(message!("quota-lessons", limit = MOST_LESSONS));
    Ok(if lessons < MOST_LESSONS { Ok(()) } else { Err(full()) })
}
