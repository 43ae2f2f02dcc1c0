//! Classes and their members.

use super::{Store, UserId};
use api::accounts::{Person, Role};
use api::classes::{ClassSummary, Member, RosterEntry};

pub type ClassId = i64;

/// A member, with what only the server needs to know.
pub struct Seat {
    pub member: Member,
    pub user: Option<UserId>,
}

#[derive(sqlx::FromRow)]
struct SeatRow {
    id: i64,
    user_id: Option<UserId>,
    teaching: i64,
    roster_name: Option<String>,
    name: String,
    username: Option<String>,
    number: String,
    email: String,
    code: Option<String>,
}

/// Where a code leads.
#[derive(sqlx::FromRow)]
pub struct Entrance {
    pub class: ClassId,
    pub class_name: String,
    pub seat: Option<i64>,
    pub seat_name: Option<String>,
}

/// A line of a roster, and the seat that it belongs to.
pub enum Placement<'a> {
    Known(i64, &'a RosterEntry),
    /// With the code for its new seat.
    New(String, &'a RosterEntry),
}

impl Store {
    pub async fn add_class(
        &self,
        instructor: UserId,
        name: &str,
        code: &str,
    ) -> sqlx::Result<ClassId> {
        let mut transaction = self.begin().await?;
        let query =
            sqlx::query_scalar("INSERT INTO classes (name, code) VALUES ($1, $2) RETURNING id");
        let class = query.bind(name).bind(code).fetch_one(&mut *transaction).await?;
        let query =
            sqlx::query("INSERT INTO members (class_id, user_id, teaching) VALUES ($1, $2, 1)");
        query.bind(class).bind(instructor).execute(&mut *transaction).await?;
        transaction.commit().await.map(|()| class)
    }

    /// Its name and its code.
    pub async fn class(&self, class: ClassId) -> sqlx::Result<Option<(String, Option<String>)>> {
        let query = sqlx::query_as("SELECT name, code FROM classes WHERE id = $1");
        query.bind(class).fetch_optional(&self.pool).await
    }

    /// Newest first. An administrator has them all.
    pub async fn classes_of(&self, person: &Person) -> sqlx::Result<Vec<ClassSummary>> {
        let is_administrator = person.role == Role::Administrator;
        let rows: Vec<(ClassId, String, Option<i64>, Option<String>)> = sqlx::query_as(
            "SELECT c.id, c.name, own.teaching, a.name FROM classes c
            LEFT JOIN members own ON own.class_id = c.id AND own.user_id = $1
            LEFT JOIN members m ON m.class_id = c.id AND m.teaching = 1
            LEFT JOIN accounts a ON a.user_id = m.user_id
            WHERE own.id IS NOT NULL OR $2 = 1 ORDER BY c.id DESC, m.id",
        )
        .bind(person.id)
        .bind(i64::from(is_administrator))
        .fetch_all(&self.pool)
        .await?;
        let classes = rows.chunk_by(|one, other| one.0 == other.0).map(|rows| ClassSummary {
            id: rows[0].0,
            name: rows[0].1.clone(),
            teaching: is_administrator || rows[0].2 == Some(1),
            instructors: rows.iter().filter_map(|row| row.3.clone()).collect(),
        });
        Ok(classes.collect())
    }

    pub async fn teaches(&self, user: UserId, class: ClassId) -> sqlx::Result<bool> {
        let query = sqlx::query(
            "SELECT id FROM members WHERE class_id = $1 AND user_id = $2 AND teaching = 1",
        );
        Ok(query.bind(class).bind(user).fetch_optional(&self.pool).await?.is_some())
    }

    /// The ids and names of the classes that have no other instructor.
    pub async fn taught_alone(&self, user: UserId) -> sqlx::Result<Vec<(ClassId, String)>> {
        sqlx::query_as(
            "SELECT c.id, c.name FROM classes c JOIN members m ON m.class_id = c.id AND m.teaching = 1
            GROUP BY c.id, c.name HAVING COUNT(*) = 1 AND MIN(m.user_id) = $1 ORDER BY c.id",
        )
        .bind(user)
        .fetch_all(&self.pool)
        .await
    }

    pub async fn rename_class(&self, class: ClassId, name: &str) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE classes SET name = $1 WHERE id = $2");
        query.bind(name).bind(class).execute(&self.pool).await.map(drop)
    }

    pub async fn set_class_code(&self, class: ClassId, code: Option<String>) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE classes SET code = $1 WHERE id = $2");
        query.bind(code).bind(class).execute(&self.pool).await.map(drop)
    }

    pub async fn delete_class(&self, class: ClassId) -> sqlx::Result<()> {
        sqlx::query("DELETE FROM classes WHERE id = $1")
            .bind(class)
            .execute(&self.pool)
            .await
            .map(drop)
    }

    /// By name.
    pub async fn seats(&self, class: ClassId) -> sqlx::Result<Vec<Seat>> {
        let mut rows: Vec<SeatRow> = sqlx::query_as(
            "SELECT m.id, m.user_id, teaching, m.name AS roster_name, COALESCE(m.name, a.name) AS name,
                username, number, email, code
            FROM members m LEFT JOIN accounts a ON a.user_id = m.user_id WHERE class_id = $1",
        )
        .bind(class)
        .fetch_all(&self.pool)
        .await?;
        // Here, since the two databases collate differently.
        rows.sort_by_cached_key(|row| (row.name.to_lowercase().replace('ё', "е"), row.id));
        let seat = |row: SeatRow| {
            let SeatRow { id, name, username, number, email, code, .. } = row;
            let (teaching, on_roster) = (row.teaching == 1, row.roster_name.is_some());
            let member = Member { id, teaching, on_roster, name, username, number, email, code };
            Seat { member, user: row.user_id }
        };
        Ok(rows.into_iter().map(seat).collect())
    }

    pub async fn entrance(&self, code: &str) -> sqlx::Result<Option<Entrance>> {
        sqlx::query_as(
            "SELECT c.id AS class, c.name AS class_name, m.id AS seat, m.name AS seat_name
            FROM classes c LEFT JOIN members m ON m.class_id = c.id AND m.code = $1
            WHERE c.code = $1 OR m.id IS NOT NULL",
        )
        .bind(code)
        .fetch_optional(&self.pool)
        .await
    }

    /// Joining again changes nothing, except that a student can become an instructor.
    pub async fn add_member(
        &self,
        class: ClassId,
        user: UserId,
        teaching: bool,
    ) -> sqlx::Result<()> {
        sqlx::query(
            "INSERT INTO members (class_id, user_id, teaching) VALUES ($1, $2, $3)
            ON CONFLICT (class_id, user_id) DO UPDATE SET teaching = 1 WHERE excluded.teaching = 1",
        )
        .bind(class)
        .bind(user)
        .bind(i64::from(teaching))
        .execute(&self.pool)
        .await
        .map(drop)
    }

    /// Someone who had joined by the class's code moves to the seat. False if it was taken meanwhile.
    pub async fn take_seat(&self, class: ClassId, seat: i64, user: UserId) -> sqlx::Result<bool> {
        let mut transaction = self.begin().await?;
        let moved = sqlx::query(
            "UPDATE extensions SET member_id = $3
            WHERE member_id = (SELECT id FROM members WHERE class_id = $1 AND user_id = $2)
            AND lesson NOT IN (SELECT lesson FROM extensions WHERE member_id = $3)",
        );
        moved.bind(class).bind(user).bind(seat).execute(&mut *transaction).await?;
        let left = sqlx::query(
            "DELETE FROM members WHERE class_id = $1 AND user_id = $2 AND name IS NULL AND teaching = 0",
        );
        left.bind(class).bind(user).execute(&mut *transaction).await?;
        let taken = sqlx::query(
            "UPDATE members SET user_id = $1, code = NULL WHERE id = $2 AND user_id IS NULL",
        );
        if taken.bind(user).bind(seat).execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(false);
        }
        transaction.commit().await.map(|()| true)
    }

    pub async fn enrol(&self, class: ClassId, placements: &[Placement<'_>]) -> sqlx::Result<()> {
        let mut transaction = self.begin().await?;
        for placement in placements {
            let (query, entry) = match placement {
                Placement::Known(_, entry) => (
                    "UPDATE members SET name = $1, number = COALESCE(NULLIF($2, ''), number),
                    email = COALESCE(NULLIF($3, ''), email) WHERE class_id = $4 AND id = $5",
                    entry,
                ),
                Placement::New(_, entry) => (
                    "INSERT INTO members (name, number, email, class_id, code) VALUES ($1, $2, $3, $4, $5)",
                    entry,
                ),
            };
            let query = sqlx::query(query)
                .bind(&entry.name)
                .bind(&entry.number)
                .bind(&entry.email)
                .bind(class);
            let query = match placement {
                Placement::Known(seat, _) => query.bind(seat),
                Placement::New(code, _) => query.bind(code),
            };
            query.execute(&mut *transaction).await?;
        }
        transaction.commit().await
    }

    /// Frees a seat that came from a roster, with its extensions. False for any other.
    pub async fn free_seat(&self, member: i64, code: &str) -> sqlx::Result<bool> {
        let query = sqlx::query(
            "UPDATE members SET user_id = NULL, code = $1 WHERE id = $2 AND name IS NOT NULL AND teaching = 0",
        );
        Ok(query.bind(code).bind(member).execute(&self.pool).await?.rows_affected() > 0)
    }

    pub async fn remove_member(&self, class: ClassId, member: i64) -> sqlx::Result<()> {
        let query = sqlx::query("DELETE FROM members WHERE class_id = $1 AND id = $2");
        query.bind(class).bind(member).execute(&self.pool).await.map(drop)
    }
}
