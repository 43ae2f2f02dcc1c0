//! Whether what is written now will be kept.

use super::Store;

impl Store {
    /// Commits a write, and reads it back.
    pub async fn ping(&self) -> sqlx::Result<()> {
        // It is held meanwhile, so that the write goes through another connection.
        let mut witness = self.pool.acquire().await?;
        let mut transaction = self.begin_shared().await?;
        let write = sqlx::query_scalar(
            "INSERT INTO readiness (only_row, checks) VALUES (1, 1)
            ON CONFLICT (only_row) DO UPDATE SET checks = readiness.checks + 1 RETURNING checks",
        );
        let written: i64 = write.fetch_one(&mut *transaction).await?;
        transaction.commit().await?;
        let read = sqlx::query("SELECT 1 FROM readiness WHERE checks >= $1");
        read.bind(written).fetch_one(&mut *witness).await.map(drop)
    }
}
