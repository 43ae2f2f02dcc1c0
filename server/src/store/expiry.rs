//! Removes what nobody can reach any more.

use super::{DAY, GUEST_DAYS, SESSION_DAYS, Store, now};

/// Few enough that submissions never wait long for SQLite's one writer.
const GUESTS_AT_ONCE: i64 = 100;

impl Store {
    /// Counts the guests that went, each with their submissions.
    pub async fn remove_expired(&self) -> sqlx::Result<u64> {
        for (query, days) in [
            ("DELETE FROM links WHERE expires_at <= $1", 0),
            ("DELETE FROM errands WHERE heard_at < $1", 1),
            (
                "DELETE FROM sessions WHERE created_at <= $1 AND user_id IN (SELECT user_id FROM accounts)",
                SESSION_DAYS,
            ),
        ] {
            sqlx::query(query).bind(now() - days * DAY).execute(&self.pool).await?;
        }
        let mut removed = 0;
        loop {
            let query = sqlx::query(
                "DELETE FROM users WHERE id IN (SELECT id FROM users u WHERE created_at < $1
                    AND NOT EXISTS (SELECT 1 FROM accounts WHERE user_id = u.id)
                    AND NOT EXISTS (SELECT 1 FROM submissions WHERE user_id = u.id AND submitted_at >= $1)
                    LIMIT $2)",
            );
            let query = query.bind(now() - GUEST_DAYS * DAY).bind(GUESTS_AT_ONCE);
            // In a transaction, or a guest who is signing up at this moment could go too.
            let mut transaction = self.begin().await?;
            let deleted = query.execute(&mut *transaction).await?;
            transaction.commit().await?;
            match deleted.rows_affected() {
                0 => return Ok(removed),
                more => removed += more,
            }
        }
    }
}
