//! A change to accounts or classes, together with the checks that allow it.

use super::{Store, Transaction};

/// One transaction, which takes turns with every other, so what is read through it stays true until
/// it is committed. Writes that depend on a check are methods of this type and not of [`Store`].
///
/// Dropping it changes nothing. Everyone else waits for it: hash passwords and read lessons first,
/// and do not use the [`Store`] meanwhile.
pub struct Change(pub(super) Transaction);

impl Store {
    pub async fn change(&self) -> sqlx::Result<Change> {
        self.begin().await.map(Change)
    }
}

impl Change {
    pub async fn commit(self) -> sqlx::Result<()> {
        self.0.commit().await
    }

    /// Runs a statement about one row's id, and counts the rows that it changed.
    pub(super) async fn execute(&mut self, sql: &'static str, id: i64) -> sqlx::Result<u64> {
        Ok(sqlx::query(sql).bind(id).execute(&mut *self.0).await?.rows_affected())
    }

    /// Runs a `SELECT COUNT(*)` about one row's id.
    pub(super) async fn count(&mut self, sql: &'static str, id: i64) -> sqlx::Result<usize> {
        let count: i64 = sqlx::query_scalar(sql).bind(id).fetch_one(&mut *self.0).await?;
        Ok(count as usize)
    }
}
