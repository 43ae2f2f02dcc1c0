//! Accounts, and the one-time links that create or recover them.

use super::sessions::{add_user, hash, shut_out};
use super::{DAY, Store, UserId, now};
use api::accounts::{Invitation, Person, Purpose, Role};
use sqlx::{AnyConnection, AssertSqlSafe};

pub const LINK_DAYS: i64 = 7;
pub(super) const PERSON: &str = "SELECT user_id, username, name, role FROM accounts";

#[derive(sqlx::FromRow)]
pub(super) struct PersonRow {
    user_id: UserId,
    username: String,
    name: String,
    #[sqlx(try_from = "String")]
    role: Role,
}

impl From<PersonRow> for Person {
    fn from(PersonRow { user_id, username, name, role }: PersonRow) -> Self {
        Self { id: user_id, username, name, role }
    }
}

pub struct NewAccount<'a> {
    /// The guest whose work it keeps.
    pub guest: Option<UserId>,
    pub username: &'a str,
    pub name: &'a str,
    pub password_hash: &'a str,
    pub invitation: Option<&'a str>,
}

pub enum NotCreated {
    UsernameTaken,
    LinkSpent,
}

/// What a one-time link does.
pub enum Link {
    Invitation(Role),
    Reset(UserId),
}

impl Store {
    pub async fn add_account(
        &self,
        new: &NewAccount<'_>,
    ) -> sqlx::Result<Result<Person, NotCreated>> {
        let mut transaction = match new.guest {
            Some(guest) => self.begin_for(guest).await?,
            None => self.begin().await?,
        };
        let role = match new.invitation {
            None => Some(Role::Student),
            Some(secret) => spend_invitation(&mut transaction, secret).await?,
        };
        let Some(role) = role else { return Ok(Err(NotCreated::LinkSpent)) };
        let id = match new.guest {
            Some(guest) => guest,
            None => add_user(&mut transaction).await?,
        };
        let added = sqlx::query(
            "INSERT INTO accounts (user_id, username, name, role, password_hash)
            VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING",
        )
        .bind(id)
        .bind(new.username)
        .bind(new.name)
        .bind(role.name())
        .bind(new.password_hash)
        .execute(&mut *transaction)
        .await?;
        if added.rows_affected() == 0 {
            return Ok(Err(NotCreated::UsernameTaken));
        }
        shut_out(&mut transaction, id).await?;
        transaction.commit().await?;
        Ok(Ok(Person { id, username: new.username.to_owned(), name: new.name.to_owned(), role }))
    }

    /// Raises an account to an invitation's role. False if the link is spent.
    pub async fn accept_invitation(&self, person: &Person, secret: &str) -> sqlx::Result<bool> {
        let mut transaction = self.begin().await?;
        let Some(role) = spend_invitation(&mut transaction, secret).await? else {
            return Ok(false);
        };
        put_role(&mut transaction, person.id, role.max(person.role)).await?;
        transaction.commit().await.map(|()| true)
    }

    pub async fn person(&self, user: UserId) -> sqlx::Result<Option<Person>> {
        let query = format!("{PERSON} WHERE user_id = $1");
        Ok(sqlx::query_as(AssertSqlSafe(query))
            .bind(user)
            .fetch_optional(&self.pool)
            .await?
            .map(PersonRow::into))
    }

    pub async fn person_called(&self, username: &str) -> sqlx::Result<Option<Person>> {
        let query = format!("{PERSON} WHERE username = $1");
        Ok(sqlx::query_as(AssertSqlSafe(query))
            .bind(username)
            .fetch_optional(&self.pool)
            .await?
            .map(PersonRow::into))
    }

    pub async fn people(&self) -> sqlx::Result<Vec<Person>> {
        let query = format!("{PERSON} ORDER BY role, username");
        Ok(sqlx::query_as(AssertSqlSafe(query))
            .fetch_all(&self.pool)
            .await?
            .into_iter()
            .map(PersonRow::into)
            .collect())
    }

    pub async fn administrators(&self) -> sqlx::Result<i64> {
        let query =
            sqlx::query_scalar("SELECT COUNT(*) FROM accounts WHERE role = 'administrator'");
        query.fetch_one(&self.pool).await
    }

    pub async fn password_hash(&self, user: UserId) -> sqlx::Result<Option<String>> {
        let query = sqlx::query_scalar("SELECT password_hash FROM accounts WHERE user_id = $1");
        query.bind(user).fetch_optional(&self.pool).await
    }

    pub async fn rename_account(&self, user: UserId, name: &str) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE accounts SET name = $1 WHERE user_id = $2");
        query.bind(name).bind(user).execute(&self.pool).await.map(drop)
    }

    /// Signs the user out everywhere.
    pub async fn set_password(&self, user: UserId, password_hash: &str) -> sqlx::Result<()> {
        let mut transaction = self.begin().await?;
        put_password(&mut transaction, user, password_hash).await?;
        transaction.commit().await
    }

    /// Spends a link on a new password, and gives its user. Their API tokens stop working too.
    pub async fn reset_password(
        &self,
        secret: &str,
        password_hash: &str,
    ) -> sqlx::Result<Option<UserId>> {
        let mut transaction = self.begin().await?;
        let user = sqlx::query_scalar(
            "DELETE FROM links WHERE token_hash = $1 AND expires_at > $2 AND user_id IS NOT NULL
            RETURNING user_id",
        )
        .bind(hash(secret))
        .bind(now())
        .fetch_optional(&mut *transaction)
        .await?;
        let Some(user) = user else { return Ok(None) };
        put_password(&mut transaction, user, password_hash).await?;
        sqlx::query("DELETE FROM api_tokens WHERE user_id = $1")
            .bind(user)
            .execute(&mut *transaction)
            .await?;
        transaction.commit().await.map(|()| Some(user))
    }

    pub async fn set_role(&self, user: UserId, role: Role) -> sqlx::Result<()> {
        let mut transaction = self.begin().await?;
        put_role(&mut transaction, user, role).await?;
        transaction.commit().await
    }

    /// `issuer` is None for the command line.
    pub async fn add_link(
        &self,
        secret: &str,
        link: Link,
        issuer: Option<UserId>,
    ) -> sqlx::Result<()> {
        let (role, user) = match link {
            Link::Invitation(role) => (Some(role.name()), None),
            Link::Reset(user) => (None, Some(user)),
        };
        let stale = sqlx::query("DELETE FROM links WHERE expires_at <= $1 OR user_id = $2");
        stale.bind(now()).bind(user).execute(&self.pool).await?;
        sqlx::query(
            "INSERT INTO links (token_hash, role, user_id, issuer_id, expires_at) VALUES ($1, $2, $3, $4, $5)",
        )
        .bind(hash(secret))
        .bind(role)
        .bind(user)
        .bind(issuer)
        .bind(now() + LINK_DAYS * DAY)
        .execute(&self.pool)
        .await
        .map(drop)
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
        let row: Option<(Option<String>, Option<String>)> = sqlx::query_as(
            "SELECT l.role, username FROM links l LEFT JOIN accounts a ON a.user_id = l.user_id
            WHERE token_hash = $1 AND expires_at > $2",
        )
        .bind(hash(secret))
        .bind(now())
        .fetch_optional(&self.pool)
        .await?;
        Ok(row.and_then(|(role, username)| match role {
            Some(role) => Some(Purpose::Invitation { role: role.try_into().ok()? }),
            None => Some(Purpose::Reset { username: username? }),
        }))
    }

    /// Moves all of a guest's submissions into an account, and forgets the guest.
    pub async fn absorb_guest(&self, guest: UserId, user: UserId) -> sqlx::Result<()> {
        let mut transaction = self.begin_for(guest).await?;
        // They may have signed up in another tab meanwhile.
        let account = sqlx::query("SELECT user_id FROM accounts WHERE user_id = $1").bind(guest);
        if account.fetch_optional(&mut *transaction).await?.is_some() {
            return Ok(());
        }
        let moved = sqlx::query(
            "UPDATE submissions SET user_id = $1, request_key = NULL WHERE user_id = $2",
        );
        moved.bind(user).bind(guest).execute(&mut *transaction).await?;
        let forgotten = sqlx::query("DELETE FROM users WHERE id = $1");
        forgotten.bind(guest).execute(&mut *transaction).await?;
        transaction.commit().await
    }

    /// Lessons go too, unless another author or a class still has them.
    pub async fn delete_user(&self, user: UserId) -> sqlx::Result<()> {
        const ORPHANS: &str = "SELECT id FROM lessons
            WHERE id IN (SELECT lesson FROM lesson_authors WHERE user_id = $1)
            AND id NOT IN (SELECT lesson FROM lesson_authors WHERE user_id <> $1)
            AND id NOT IN (SELECT lesson FROM assignments)";
        let mut transaction = self.begin().await?;
        for query in [
            format!("DELETE FROM lesson_versions WHERE lesson IN ({ORPHANS})"),
            format!("DELETE FROM lessons WHERE id IN ({ORPHANS})"),
            "DELETE FROM users WHERE id = $1".to_owned(),
        ] {
            sqlx::query(AssertSqlSafe(query)).bind(user).execute(&mut *transaction).await?;
        }
        transaction.commit().await
    }
}

async fn spend_invitation(
    connection: &mut AnyConnection,
    secret: &str,
) -> sqlx::Result<Option<Role>> {
    let role: Option<String> = sqlx::query_scalar(
        "DELETE FROM links WHERE token_hash = $1 AND expires_at > $2 AND role IS NOT NULL RETURNING role",
    )
    .bind(hash(secret))
    .bind(now())
    .fetch_optional(&mut *connection)
    .await?;
    // Every start without an administrator printed a link. The first to be used ends them all.
    let others = sqlx::query("DELETE FROM links WHERE role = $1 AND issuer_id IS NULL");
    others.bind(role.clone()).execute(connection).await?;
    Ok(role.and_then(|role| role.try_into().ok()))
}

async fn put_password(
    connection: &mut AnyConnection,
    user: UserId,
    password_hash: &str,
) -> sqlx::Result<()> {
    let query = sqlx::query("UPDATE accounts SET password_hash = $1 WHERE user_id = $2");
    query.bind(password_hash).bind(user).execute(&mut *connection).await?;
    shut_out(connection, user).await
}

/// Sessions and links end with the old role: a student's reset must not open an instructor's account.
async fn put_role(connection: &mut AnyConnection, user: UserId, role: Role) -> sqlx::Result<()> {
    let query = sqlx::query("UPDATE accounts SET role = $1 WHERE user_id = $2");
    query.bind(role.name()).bind(user).execute(&mut *connection).await?;
    shut_out(connection, user).await?;
    let links = sqlx::query("DELETE FROM links WHERE issuer_id = $1");
    links.bind(user).execute(&mut *connection).await?;
    if role == Role::Student {
        for query in [
            "DELETE FROM members WHERE user_id = $1 AND teaching = 1",
            "DELETE FROM api_tokens WHERE user_id = $1",
        ] {
            sqlx::query(query).bind(user).execute(&mut *connection).await?;
        }
    }
    Ok(())
}
