//! Who a cookie belongs to.

use super::{Store, UserId, now};
use sha2::{Digest, Sha256};

fn hash(token: &str) -> String {
    hex::encode(Sha256::digest(token))
}

impl Store {
    pub async fn user_of(&self, token: &str) -> sqlx::Result<Option<UserId>> {
        sqlx::query_scalar("SELECT user_id FROM sessions WHERE token_hash = $1")
            .bind(hash(token))
            .fetch_optional(&self.pool)
            .await
    }

    pub async fn add_guest(&self, token: &str) -> sqlx::Result<UserId> {
        let mut transaction = self.begin().await?;
        let user = sqlx::query_scalar("INSERT INTO users (created_at) VALUES ($1) RETURNING id")
            .bind(now())
            .fetch_one(&mut *transaction)
            .await?;
        sqlx::query("INSERT INTO sessions (token_hash, user_id, created_at) VALUES ($1, $2, $3)")
            .bind(hash(token))
            .bind(user)
            .bind(now())
            .execute(&mut *transaction)
            .await?;
        transaction.commit().await?;
        Ok(user)
    }
}
