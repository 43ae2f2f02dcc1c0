//! Who a cookie or an API token belongs to.

use super::accounts::{PERSON, PersonRow};
use super::{Change, DAY, Store, UserId, now};
use api::accounts::{ApiToken, Person};
use sha2::{Digest, Sha256};
use sqlx::AssertSqlSafe;

/// How long signing in lasts.
pub const SESSION_DAYS: i64 = 30;
/// A guest has no way back but a cookie, so it lasts the longest that browsers allow.
/// Each submission renews it.
pub const GUEST_DAYS: i64 = 400;

/// Of one account. A new one ends the oldest.
const MOST_SESSIONS: i64 = 200;

pub(super) fn hash(token: &str) -> String {
    hex::encode(Sha256::digest(token))
}

impl Store {
    /// The user, with their account unless they are a guest.
    pub async fn user_of(&self, token: &str) -> sqlx::Result<Option<(UserId, Option<Person>)>> {
        type Row = (UserId, Option<String>, Option<String>, Option<String>);
        let row: Option<Row> = sqlx::query_as(
            "SELECT s.user_id, username, name, role FROM sessions s
            LEFT JOIN accounts a ON a.user_id = s.user_id
            WHERE token_hash = $1 AND (username IS NULL OR created_at > $2)",
        )
        .bind(hash(token))
        .bind(now() - SESSION_DAYS * DAY)
        .fetch_optional(&self.pool)
        .await?;
        Ok(row.map(|(id, username, name, role)| {
            let person = || {
                Some(Person { id, username: username?, name: name?, role: role?.try_into().ok()? })
            };
            (id, person())
        }))
    }

    pub async fn add_guest(&self, token: &str) -> sqlx::Result<UserId> {
        let mut transaction = self.begin().await?;
        let user = add_user(&mut transaction).await?;
        add_session(&mut transaction, user, token).await?;
        transaction.commit().await?;
        Ok(user)
    }

    pub async fn start_session(&self, user: UserId, token: &str) -> sqlx::Result<()> {
        let mut transaction = self.begin_for(user).await?;
        sqlx::query(
            "DELETE FROM sessions WHERE user_id = $1 AND token_hash NOT IN (SELECT token_hash
                FROM sessions WHERE user_id = $1 AND created_at > $2 ORDER BY created_at DESC LIMIT $3)",
        )
        .bind(user)
        .bind(now() - SESSION_DAYS * DAY)
        .bind(MOST_SESSIONS - 1)
        .execute(&mut *transaction)
        .await?;
        add_session(&mut transaction, user, token).await?;
        transaction.commit().await
    }

    pub async fn end_session(&self, token: &str) -> sqlx::Result<()> {
        let query = sqlx::query("DELETE FROM sessions WHERE token_hash = $1").bind(hash(token));
        query.execute(&self.pool).await.map(drop)
    }

    pub async fn bearer(&self, token: &str) -> sqlx::Result<Option<Person>> {
        let query = format!(
            "{PERSON} WHERE user_id = (SELECT user_id FROM api_tokens WHERE token_hash = $1)"
        );
        let row = sqlx::query_as(AssertSqlSafe(query))
            .bind(hash(token))
            .fetch_optional(&self.pool)
            .await?;
        Ok(row.map(PersonRow::into))
    }

    pub async fn api_tokens(&self, user: UserId) -> sqlx::Result<Vec<ApiToken>> {
        let query = sqlx::query_as(
            "SELECT id, name, created_at FROM api_tokens WHERE user_id = $1 ORDER BY id",
        );
        let rows = query.bind(user).fetch_all(&self.pool).await?;
        Ok(rows
            .into_iter()
            .map(|(id, name, created_at)| ApiToken { id, name, created_at })
            .collect())
    }

    pub async fn revoke_api_token(&self, user: UserId, id: i64) -> sqlx::Result<bool> {
        let query = sqlx::query("DELETE FROM api_tokens WHERE user_id = $1 AND id = $2");
        Ok(query.bind(user).bind(id).execute(&self.pool).await?.rows_affected() > 0)
    }
}

pub(super) async fn add_user(connection: &mut sqlx::AnyConnection) -> sqlx::Result<UserId> {
    let query = sqlx::query_scalar("INSERT INTO users (created_at) VALUES ($1) RETURNING id");
    query.bind(now()).fetch_one(connection).await
}

/// A user who has been deleted meanwhile gets none.
async fn add_session(
    connection: &mut sqlx::AnyConnection,
    user: UserId,
    token: &str,
) -> sqlx::Result<()> {
    sqlx::query("INSERT INTO sessions (token_hash, user_id, created_at) SELECT $1, id, $3 FROM users WHERE id = $2")
        .bind(hash(token))
        .bind(user)
        .bind(now())
        .execute(connection)
        .await
        .map(drop)
}

impl Change {
    pub async fn api_token_count(&mut self, user: UserId) -> sqlx::Result<usize> {
        self.count("SELECT COUNT(*) FROM api_tokens WHERE user_id = $1", user).await
    }

    pub async fn add_api_token(
        &mut self,
        user: UserId,
        name: &str,
        token: &str,
    ) -> sqlx::Result<()> {
        sqlx::query("INSERT INTO api_tokens (token_hash, user_id, name, created_at) VALUES ($1, $2, $3, $4)")
            .bind(hash(token))
            .bind(user)
            .bind(name)
            .bind(now())
            .execute(&mut *self.0)
            .await
            .map(drop)
    }

    /// Ends all of a user's sessions, and voids the links that would reset their password.
    pub(super) async fn shut_out(&mut self, user: UserId) -> sqlx::Result<()> {
        self.execute("DELETE FROM sessions WHERE user_id = $1", user).await?;
        self.execute("DELETE FROM links WHERE user_id = $1", user).await.map(drop)
    }
}
