//! Which accounts are gone. An id is never given out twice, so an absent one stays absent.

use super::{Store, UserId};

impl Store {
    pub async fn deleted_among(&self, mut ids: Vec<UserId>) -> sqlx::Result<Vec<UserId>> {
        if ids.is_empty() {
            return Ok(ids);
        }
        let list = ids.iter().map(UserId::to_string).collect::<Vec<_>>().join(", ");
        let query = format!("SELECT user_id FROM accounts WHERE user_id IN ({list})");
        let present: Vec<UserId> =
            sqlx::query_scalar(sqlx::AssertSqlSafe(query)).fetch_all(&self.pool).await?;
        ids.retain(|id| !present.contains(id));
        Ok(ids)
    }
}
