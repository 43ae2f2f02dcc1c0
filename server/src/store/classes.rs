//! Classes, and who teaches them.

use super::{Change, Store, UserId};
use api::accounts::{Person, Role};
use api::classes::ClassSummary;

pub type ClassId = i64;

const CLASS: &str = "SELECT name, code FROM classes WHERE id = $1";
const TEACHES: &str =
    "SELECT id FROM members WHERE class_id = $1 AND user_id = $2 AND teaching = 1";
const ENTRANCE: &str =
    "SELECT id AS class, name AS class_name, CAST(NULL AS BIGINT) AS seat, CAST(NULL AS TEXT) AS seat_name
    FROM classes WHERE code = $1
    UNION ALL SELECT c.id, c.name, m.id, m.name FROM members m JOIN classes c ON c.id = m.class_id
    WHERE m.code = $1";

/// Where a code leads.
#[derive(sqlx::FromRow)]
pub struct Entrance {
    pub class: ClassId,
    pub class_name: String,
    pub seat: Option<i64>,
    pub seat_name: Option<String>,
}

impl Store {
    /// Its name and its code.
    pub async fn class(&self, class: ClassId) -> sqlx::Result<Option<(String, Option<String>)>> {
        sqlx::query_as(CLASS).bind(class).fetch_optional(&self.pool).await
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
        Ok(sqlx::query(TEACHES).bind(class).bind(user).fetch_optional(&self.pool).await?.is_some())
    }

    pub async fn entrance(&self, code: &str) -> sqlx::Result<Option<Entrance>> {
        sqlx::query_as(ENTRANCE).bind(code).fetch_optional(&self.pool).await
    }
}

impl Change {
    pub async fn has_class(&mut self, class: ClassId) -> sqlx::Result<bool> {
        Ok(sqlx::query(CLASS).bind(class).fetch_optional(&mut *self.0).await?.is_some())
    }

    pub async fn teaches(&mut self, user: UserId, class: ClassId) -> sqlx::Result<bool> {
        let query = sqlx::query(TEACHES).bind(class).bind(user);
        Ok(query.fetch_optional(&mut *self.0).await?.is_some())
    }

    pub async fn entrance(&mut self, code: &str) -> sqlx::Result<Option<Entrance>> {
        sqlx::query_as(ENTRANCE).bind(code).fetch_optional(&mut *self.0).await
    }

    /// The names of the classes that have no other instructor.
    pub async fn taught_alone(&mut self, user: UserId) -> sqlx::Result<Vec<String>> {
        sqlx::query_scalar(
            "SELECT c.name FROM classes c JOIN members m ON m.class_id = c.id AND m.teaching = 1
            GROUP BY c.id, c.name HAVING COUNT(*) = 1 AND MIN(m.user_id) = $1 ORDER BY c.id",
        )
        .bind(user)
        .fetch_all(&mut *self.0)
        .await
    }

    pub async fn add_class(
        &mut self,
        instructor: UserId,
        name: &str,
        code: &str,
    ) -> sqlx::Result<ClassId> {
        let query =
            sqlx::query_scalar("INSERT INTO classes (name, code) VALUES ($1, $2) RETURNING id");
        let class = query.bind(name).bind(code).fetch_one(&mut *self.0).await?;
        self.add_member(class, instructor, true).await.map(|()| class)
    }

    pub async fn rename_class(&mut self, class: ClassId, name: &str) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE classes SET name = $1 WHERE id = $2");
        query.bind(name).bind(class).execute(&mut *self.0).await.map(drop)
    }

    pub async fn set_class_code(
        &mut self,
        class: ClassId,
        code: Option<String>,
    ) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE classes SET code = $1 WHERE id = $2");
        query.bind(code).bind(class).execute(&mut *self.0).await.map(drop)
    }

    pub async fn delete_class(&mut self, class: ClassId) -> sqlx::Result<()> {
        self.execute("DELETE FROM classes WHERE id = $1", class).await?;
        self.void_resets(None).await
    }
}
