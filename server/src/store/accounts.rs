//! Accounts: their names, roles and passwords.

use super::sessions::add_user;
use super::{Change, Store, UserId};
use api::accounts::{Person, Role};
use sqlx::{AnyExecutor, AssertSqlSafe};

pub(super) const PERSON: &str = "SELECT user_id, username, name, role FROM accounts";
const PASSWORD_HASH: &str = "SELECT password_hash FROM accounts WHERE user_id = $1";
const ADMINISTRATORS: &str = "SELECT COUNT(*) FROM accounts WHERE role = 'administrator'";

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

async fn person(database: impl AnyExecutor<'_>, user: UserId) -> sqlx::Result<Option<Person>> {
    let query = sqlx::query_as(AssertSqlSafe(format!("{PERSON} WHERE user_id = $1")));
    Ok(query.bind(user).fetch_optional(database).await?.map(PersonRow::into))
}

impl Store {
    pub async fn add_account(
        &self,
        new: &NewAccount<'_>,
    ) -> sqlx::Result<Result<Person, NotCreated>> {
        let mut change = self.change().await?;
        let role = match new.invitation {
            None => Some(Role::Student),
            Some(secret) => change.spend_invitation(secret).await?,
        };
        let Some(role) = role else { return Ok(Err(NotCreated::LinkSpent)) };
        let id = match new.guest {
            Some(guest) if change.is_guest(guest).await? => guest,
            _ => add_user(&mut change.0).await?,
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
        .execute(&mut *change.0)
        .await?;
        if added.rows_affected() == 0 {
            return Ok(Err(NotCreated::UsernameTaken));
        }
        change.shut_out(id).await?;
        change.commit().await?;
        Ok(Ok(Person { id, username: new.username.to_owned(), name: new.name.to_owned(), role }))
    }

    pub async fn person(&self, user: UserId) -> sqlx::Result<Option<Person>> {
        person(&self.pool, user).await
    }

    pub async fn person_called(&self, username: &str) -> sqlx::Result<Option<Person>> {
        let query = sqlx::query_as(AssertSqlSafe(format!("{PERSON} WHERE username = $1")));
        Ok(query.bind(username).fetch_optional(&self.pool).await?.map(PersonRow::into))
    }

    pub async fn people(&self) -> sqlx::Result<Vec<Person>> {
        let query = sqlx::query_as(AssertSqlSafe(format!("{PERSON} ORDER BY role, username")));
        Ok(query.fetch_all(&self.pool).await?.into_iter().map(PersonRow::into).collect())
    }

    pub async fn administrators(&self) -> sqlx::Result<i64> {
        sqlx::query_scalar(ADMINISTRATORS).fetch_one(&self.pool).await
    }

    pub async fn password_hash(&self, user: UserId) -> sqlx::Result<Option<String>> {
        sqlx::query_scalar(PASSWORD_HASH).bind(user).fetch_optional(&self.pool).await
    }

    pub async fn rename_account(&self, user: UserId, name: &str) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE accounts SET name = $1 WHERE user_id = $2");
        query.bind(name).bind(user).execute(&self.pool).await.map(drop)
    }

    /// Moves all of a guest's submissions into an account, and forgets the guest.
    pub async fn absorb_guest(&self, guest: UserId, user: UserId) -> sqlx::Result<()> {
        let mut change = self.change().await?;
        change.absorb_guest(guest, user).await?;
        change.commit().await
    }
}

impl Change {
    pub async fn person(&mut self, user: UserId) -> sqlx::Result<Option<Person>> {
        person(&mut *self.0, user).await
    }

    pub async fn administrators(&mut self) -> sqlx::Result<i64> {
        sqlx::query_scalar(ADMINISTRATORS).fetch_one(&mut *self.0).await
    }

    pub async fn password_hash(&mut self, user: UserId) -> sqlx::Result<Option<String>> {
        sqlx::query_scalar(PASSWORD_HASH).bind(user).fetch_optional(&mut *self.0).await
    }

    /// False for one who has signed up or in meanwhile, in another tab.
    async fn is_guest(&mut self, user: UserId) -> sqlx::Result<bool> {
        let query = "SELECT COUNT(*) FROM users LEFT JOIN accounts ON user_id = id
            WHERE id = $1 AND user_id IS NULL";
        Ok(self.count(query, user).await? > 0)
    }

    pub async fn absorb_guest(&mut self, guest: UserId, user: UserId) -> sqlx::Result<()> {
        if !self.is_guest(guest).await? || self.person(user).await?.is_none() {
            return Ok(());
        }
        let moved = sqlx::query(
            "UPDATE submissions SET user_id = $1, request_key = NULL WHERE user_id = $2",
        );
        moved.bind(user).bind(guest).execute(&mut *self.0).await?;
        self.execute("DELETE FROM users WHERE id = $1", guest).await.map(drop)
    }

    /// Signs the user out everywhere.
    pub async fn set_password(&mut self, user: UserId, password_hash: &str) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE accounts SET password_hash = $1 WHERE user_id = $2");
        query.bind(password_hash).bind(user).execute(&mut *self.0).await?;
        self.shut_out(user).await
    }

    /// Sessions and links end with the old role: a student's reset must not open an instructor's
    /// account. So does a password that the issuer of a reset link may know, if the role is higher.
    pub async fn set_role(&mut self, person: &Person, role: Role) -> sqlx::Result<()> {
        let user = person.id;
        if role > person.role && self.exposure(user).await?.is_some() {
            // No password has this hash.
            self.set_password(user, "").await?;
        }
        let query = sqlx::query("UPDATE accounts SET role = $1 WHERE user_id = $2");
        query.bind(role.name()).bind(user).execute(&mut *self.0).await?;
        self.shut_out(user).await?;
        self.execute("DELETE FROM links WHERE issuer_id = $1", user).await?;
        if role == Role::Student {
            self.execute("DELETE FROM members WHERE user_id = $1 AND teaching = 1", user).await?;
            self.execute("DELETE FROM api_tokens WHERE user_id = $1", user).await?;
        }
        Ok(())
    }

    /// Their seats on rosters stay, free. Lessons go too, unless another author or a class still has them.
    pub async fn delete_user(&mut self, user: UserId) -> sqlx::Result<()> {
        const ORPHANS: &str = "SELECT id FROM lessons
            WHERE id IN (SELECT lesson FROM lesson_authors WHERE user_id = $1)
            AND id NOT IN (SELECT lesson FROM lesson_authors WHERE user_id <> $1)
            AND id NOT IN (SELECT lesson FROM assignments)";
        let seats = sqlx::query_scalar("SELECT id FROM members WHERE user_id = $1").bind(user);
        for seat in seats.fetch_all(&mut *self.0).await? {
            self.free_seat(seat).await?;
        }
        for query in [
            format!("DELETE FROM lesson_versions WHERE lesson IN ({ORPHANS})"),
            format!("DELETE FROM lessons WHERE id IN ({ORPHANS})"),
            "DELETE FROM users WHERE id = $1".to_owned(),
        ] {
            sqlx::query(AssertSqlSafe(query)).bind(user).execute(&mut *self.0).await?;
        }
        Ok(())
    }
}
