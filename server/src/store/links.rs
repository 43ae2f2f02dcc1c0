//! One-time links: invitations, and password resets with their log.
//!
//! Whoever issues a reset link can use it themselves. So it works only while the account holds
//! nothing that the issuer may not see, and the password that it sets counts as known to them.

use super::sessions::hash;
use super::{Change, DAY, Store, UserId, now};
use api::accounts::{Invitation, PasswordReset, Purpose, Role};
use sqlx::AssertSqlSafe;

pub const LINK_DAYS: i64 = 7;
/// Of one account's used links, and as many of its unused ones, which so cannot push the used ones out.
const RESETS_KEPT: i64 = 50;
const RESETS_SHOWN: i64 = 1000;

/// What a one-time link does.
#[derive(Clone, Copy)]
pub enum Link {
    Invitation(Role),
    Reset(UserId),
}

/// Someone besides the owner, and no administrator, may know an account's password.
pub struct Exposure {
    /// None if they have deleted their account.
    pub issuer: Option<UserId>,
}

fn is_administrator(user: &str) -> String {
    format!("EXISTS (SELECT 1 FROM accounts WHERE user_id = {user} AND role = 'administrator')")
}

/// The condition that `issuer` may see all that `user` has: each of their classes, and each lesson
/// that they have answered. Any instructor can assign a built-in lesson, whose id has no underscore.
fn may_reset(issuer: &str, user: &str) -> String {
    let classes = format!("SELECT class_id FROM members WHERE user_id = {user}");
    format!(
        "({} OR EXISTS (SELECT 1 FROM accounts WHERE user_id = {user} AND role = 'student')
        AND EXISTS ({classes})
        AND NOT EXISTS ({classes} AND class_id NOT IN
            (SELECT class_id FROM members WHERE user_id = {issuer} AND teaching = 1))
        AND NOT EXISTS (SELECT 1 FROM lesson_authors WHERE user_id = {user})
        AND NOT EXISTS (SELECT 1 FROM submissions WHERE user_id = {user}
            AND REPLACE(lesson, '_', '') <> lesson
            AND lesson NOT IN (SELECT lesson FROM assignments WHERE class_id IN ({classes}))
            AND lesson NOT IN (SELECT lesson FROM lesson_authors WHERE user_id = {issuer})))",
        is_administrator(issuer)
    )
}

/// The condition that a row of `links` is within its issuer's rights now.
fn is_within_rights() -> String {
    let may_reset = may_reset("links.issuer_id", "links.user_id");
    format!("(links.issuer_id IS NULL OR {may_reset})")
}

#[derive(sqlx::FromRow)]
struct ResetRow {
    id: i64,
    user_id: UserId,
    username: String,
    name: String,
    issuer: Option<String>,
    issued_at: i64,
    used_at: Option<i64>,
    exposed: i64,
    locked: i64,
}

impl Store {
    /// `issuer` is None for the command line.
    pub async fn add_link(
        &self,
        secret: &str,
        link: Link,
        issuer: Option<UserId>,
    ) -> sqlx::Result<()> {
        let mut change = self.change().await?;
        change.add_link(secret, link, issuer).await?;
        change.commit().await
    }

    pub async fn invitations(&self) -> sqlx::Result<Vec<Invitation>> {
        let query = sqlx::query_as(
            "SELECT token_hash, name, expires_at FROM links l JOIN accounts a ON a.user_id = issuer_id
            WHERE l.role IS NOT NULL AND expires_at > $1 ORDER BY expires_at",
        );
        let invitation = |(digest, issuer, expires_at): (_, _, i64)| Invitation {
            digest,
            issuer,
            created_at: expires_at - LINK_DAYS * DAY,
            expires_at,
        };
        Ok(query.bind(now()).fetch_all(&self.pool).await?.into_iter().map(invitation).collect())
    }

    /// False if it is already spent.
    pub async fn revoke_invitation(&self, digest: &str) -> sqlx::Result<bool> {
        let query = sqlx::query("DELETE FROM links WHERE token_hash = $1 AND role IS NOT NULL");
        Ok(query.bind(digest).execute(&self.pool).await?.rows_affected() > 0)
    }

    pub async fn purpose(&self, secret: &str) -> sqlx::Result<Option<Purpose>> {
        let query = format!(
            "SELECT links.role, username FROM links LEFT JOIN accounts a ON a.user_id = links.user_id
            WHERE token_hash = $1 AND expires_at > $2 AND {}",
            is_within_rights()
        );
        let query = sqlx::query_as(AssertSqlSafe(query)).bind(hash(secret)).bind(now());
        let row: Option<(Option<String>, Option<String>)> =
            query.fetch_optional(&self.pool).await?;
        Ok(row.and_then(|(role, username)| match role {
            Some(role) => Some(Purpose::Invitation { role: role.try_into().ok()? }),
            None => Some(Purpose::Reset { username: username? }),
        }))
    }

    /// The log of one account or of all, newest first: the latest entries, and every one that still matters.
    pub async fn password_resets(&self, user: Option<UserId>) -> sqlx::Result<Vec<PasswordReset>> {
        let query = format!(
            "SELECT r.id, r.user_id, a.username, a.name, i.name AS issuer, issued_at, used_at,
                CASE WHEN {} THEN 0 ELSE exposed END AS exposed,
                CASE WHEN a.password_hash = '' THEN exposed ELSE 0 END AS locked
            FROM password_resets r JOIN accounts a ON a.user_id = r.user_id
            LEFT JOIN accounts i ON i.user_id = r.issuer_id
            WHERE r.user_id = $1 OR $1 IS NULL AND (exposed = 1
                OR r.id IN (SELECT id FROM password_resets ORDER BY id DESC LIMIT $2))
            ORDER BY r.id DESC",
            is_administrator("r.issuer_id")
        );
        let query = sqlx::query_as(AssertSqlSafe(query)).bind(user).bind(RESETS_SHOWN);
        let reset = |row: ResetRow| {
            let ResetRow {
                id, user_id: person, username, name, issuer, issued_at, used_at, ..
            } = row;
            let (exposed, locked) = (row.exposed == 1, row.locked == 1);
            PasswordReset {
                id,
                person,
                username,
                name,
                issuer,
                issued_at,
                used_at,
                exposed,
                locked,
            }
        };
        Ok(query.fetch_all(&self.pool).await?.into_iter().map(reset).collect())
    }
}

impl Change {
    pub async fn may_reset(&mut self, issuer: UserId, user: UserId) -> sqlx::Result<bool> {
        let query = format!("SELECT id FROM users WHERE id = $2 AND {}", may_reset("$1", "$2"));
        let query = sqlx::query(AssertSqlSafe(query)).bind(issuer).bind(user);
        Ok(query.fetch_optional(&mut *self.0).await?.is_some())
    }

    /// A reset link replaces the account's earlier one.
    pub async fn add_link(
        &mut self,
        secret: &str,
        link: Link,
        issuer: Option<UserId>,
    ) -> sqlx::Result<()> {
        let (role, user) = match link {
            Link::Invitation(role) => (Some(role.name()), None),
            Link::Reset(user) => (None, Some(user)),
        };
        let stale = sqlx::query("DELETE FROM links WHERE expires_at <= $1 OR user_id = $2");
        stale.bind(now()).bind(user).execute(&mut *self.0).await?;
        sqlx::query(
            "INSERT INTO links (token_hash, role, user_id, issuer_id, expires_at) VALUES ($1, $2, $3, $4, $5)",
        )
        .bind(hash(secret))
        .bind(role)
        .bind(user)
        .bind(issuer)
        .bind(now() + LINK_DAYS * DAY)
        .execute(&mut *self.0)
        .await?;
        let Some(user) = user else { return Ok(()) };
        let logged = sqlx::query(
            "INSERT INTO password_resets (user_id, issuer_id, token_hash, issued_at) VALUES ($1, $2, $3, $4)",
        );
        logged.bind(user).bind(issuer).bind(hash(secret)).bind(now()).execute(&mut *self.0).await?;
        let old = sqlx::query(
            "DELETE FROM password_resets WHERE id IN (SELECT id FROM (
                SELECT id, ROW_NUMBER() OVER (PARTITION BY used_at IS NULL ORDER BY id DESC) AS place
                FROM password_resets WHERE user_id = $1) AS ranked WHERE place > $2)",
        );
        old.bind(user).bind(RESETS_KEPT).execute(&mut *self.0).await.map(drop)
    }

    pub async fn unused_invitations(&mut self) -> sqlx::Result<usize> {
        let query = "SELECT COUNT(*) FROM links WHERE role IS NOT NULL AND expires_at > $1";
        self.count(query, now()).await
    }

    /// The role that it confers. None if the link is spent.
    pub async fn spend_invitation(&mut self, secret: &str) -> sqlx::Result<Option<Role>> {
        let role: Option<String> = sqlx::query_scalar(
            "DELETE FROM links WHERE token_hash = $1 AND expires_at > $2 AND role IS NOT NULL RETURNING role",
        )
        .bind(hash(secret))
        .bind(now())
        .fetch_optional(&mut *self.0)
        .await?;
        // Every start without an administrator printed a link. The first to be used ends them all.
        let others = sqlx::query("DELETE FROM links WHERE role = $1 AND issuer_id IS NULL");
        others.bind(role.clone()).execute(&mut *self.0).await?;
        Ok(role.and_then(|role| role.try_into().ok()))
    }

    /// Spends a link on a new password, and gives its user and its issuer. Someone else may have had
    /// the account, so the API tokens and links that were made with it stop working too.
    pub async fn reset_password(
        &mut self,
        secret: &str,
        password_hash: &str,
    ) -> sqlx::Result<Option<(UserId, Option<UserId>)>> {
        let query = format!(
            "SELECT user_id, issuer_id FROM links
            WHERE token_hash = $1 AND expires_at > $2 AND user_id IS NOT NULL AND {}",
            is_within_rights()
        );
        let query = sqlx::query_as(AssertSqlSafe(query)).bind(hash(secret)).bind(now());
        let link: Option<(UserId, Option<UserId>)> = query.fetch_optional(&mut *self.0).await?;
        let Some((user, issuer)) = link else { return Ok(None) };
        self.set_password(user, password_hash).await?;
        self.execute("DELETE FROM api_tokens WHERE user_id = $1", user).await?;
        self.execute("DELETE FROM links WHERE issuer_id = $1", user).await?;
        self.end_exposure(user).await?;
        sqlx::query(
            "UPDATE password_resets SET used_at = $1, exposed = $2 WHERE user_id = $3 AND token_hash = $4",
        )
        .bind(now())
        .bind(i64::from(issuer.is_some()))
        .bind(user)
        .bind(hash(secret))
        .execute(&mut *self.0)
        .await?;
        Ok(link)
    }

    /// Changing the password in the usual way does not end it, since the issuer could do that too.
    pub async fn exposure(&mut self, user: UserId) -> sqlx::Result<Option<Exposure>> {
        let query = format!(
            "SELECT issuer_id FROM password_resets r WHERE user_id = $1 AND exposed = 1 AND NOT {}",
            is_administrator("r.issuer_id")
        );
        let query = sqlx::query_scalar(AssertSqlSafe(query)).bind(user);
        Ok(query.fetch_optional(&mut *self.0).await?.map(|issuer| Exposure { issuer }))
    }

    pub async fn end_exposure(&mut self, user: UserId) -> sqlx::Result<()> {
        let query = "UPDATE password_resets SET exposed = 0 WHERE user_id = $1";
        self.execute(query, user).await.map(drop)
    }

    /// Deletes the reset links for or by a user, or anyone's, that are beyond their issuer's rights.
    /// They would not work now in any case, but must not come back to life.
    pub(super) async fn void_resets(&mut self, user: Option<UserId>) -> sqlx::Result<()> {
        let query = format!(
            "DELETE FROM links WHERE user_id IS NOT NULL
            AND COALESCE($1, user_id) IN (user_id, issuer_id) AND NOT {}",
            is_within_rights()
        );
        sqlx::query(AssertSqlSafe(query)).bind(user).execute(&mut *self.0).await.map(drop)
    }
}
