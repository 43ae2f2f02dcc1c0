//! What classes have been set, and on what terms.

use super::{ClassId, Store, UserId, now};
use crate::marks::Conditions;
use api::classes::{Extension, Grant, Terms};
use sqlx::AssertSqlSafe;

pub struct Assigned {
    pub lesson: String,
    pub conditions: Conditions,
    pub extensions: Vec<Extension>,
}

impl Assigned {
    pub fn conditions_for(&self, member: i64) -> Conditions {
        let grant = self.extensions.iter().find(|it| it.member == member).map(|it| it.grant);
        Conditions {
            terms: self.conditions.terms.extended(grant.unwrap_or_default()),
            ..self.conditions
        }
    }
}

/// An assignment as it binds one student.
pub struct Duty {
    pub class: ClassId,
    pub class_name: String,
    pub lesson: String,
    pub conditions: Conditions,
    pub extended: bool,
}

#[derive(sqlx::FromRow)]
struct Row {
    class_id: ClassId,
    name: String,
    lesson: String,
    assigned_at: i64,
    opens_at: Option<i64>,
    due_at: Option<i64>,
    attempts: Option<i64>,
    member_id: Option<i64>,
    extended_to: Option<i64>,
    extra_attempts: Option<i64>,
}

const SELECT: &str =
    "SELECT a.class_id, c.name, a.lesson, assigned_at, opens_at, a.due_at, attempts,
    member_id, e.due_at AS extended_to, extra_attempts
    FROM assignments a JOIN classes c ON c.id = a.class_id";

impl Row {
    fn conditions(&self) -> Conditions {
        let Self { assigned_at, opens_at, due_at, attempts, .. } = *self;
        Conditions { terms: Terms { opens_at, due_at, attempts }, assigned_at }
    }

    fn extension(&self) -> Option<Extension> {
        let grant = Grant { due_at: self.extended_to, extra_attempts: self.extra_attempts? };
        Some(Extension { member: self.member_id?, grant })
    }
}

impl Store {
    /// In the order in which they were set.
    pub async fn assignments(&self, class: ClassId) -> sqlx::Result<Vec<Assigned>> {
        let query = format!(
            "{SELECT} LEFT JOIN extensions e ON e.class_id = a.class_id AND e.lesson = a.lesson
            WHERE a.class_id = $1 ORDER BY assigned_at, a.lesson, member_id"
        );
        let rows: Vec<Row> =
            sqlx::query_as(AssertSqlSafe(query)).bind(class).fetch_all(&self.pool).await?;
        let assignments =
            rows.chunk_by(|one, other| one.lesson == other.lesson).map(|rows| Assigned {
                lesson: rows[0].lesson.clone(),
                conditions: rows[0].conditions(),
                extensions: rows.iter().filter_map(Row::extension).collect(),
            });
        Ok(assignments.collect())
    }

    /// What is set in the classes where the user studies, withdrawn lessons apart.
    pub async fn duties(&self, user: UserId) -> sqlx::Result<Vec<Duty>> {
        let query = format!(
            "{SELECT} JOIN members m ON m.class_id = a.class_id AND m.user_id = $1 AND m.teaching = 0
            LEFT JOIN extensions e ON e.member_id = m.id AND e.lesson = a.lesson
            WHERE NOT EXISTS (SELECT id FROM lessons WHERE id = a.lesson AND withdrawn = 1)
            ORDER BY assigned_at, a.lesson"
        );
        let rows: Vec<Row> =
            sqlx::query_as(AssertSqlSafe(query)).bind(user).fetch_all(&self.pool).await?;
        let duty = |row: Row| {
            let (mut conditions, grant) = (row.conditions(), row.extension().map(|it| it.grant));
            conditions.terms = conditions.terms.extended(grant.unwrap_or_default());
            let Row { class_id: class, name: class_name, lesson, .. } = row;
            Duty { class, class_name, lesson, conditions, extended: grant.is_some() }
        };
        Ok(rows.into_iter().map(duty).collect())
    }

    pub async fn assign(&self, class: ClassId, lesson: &str, terms: Terms) -> sqlx::Result<()> {
        sqlx::query(
            "INSERT INTO assignments (class_id, lesson, assigned_at, opens_at, due_at, attempts)
            VALUES ($1, $2, $3, $4, $5, $6)
            ON CONFLICT (class_id, lesson) DO UPDATE SET opens_at = $4, due_at = $5, attempts = $6",
        )
        .bind(class)
        .bind(lesson)
        .bind(now())
        .bind(terms.opens_at)
        .bind(terms.due_at)
        .bind(terms.attempts)
        .execute(&self.pool)
        .await
        .map(drop)
    }

    pub async fn unassign(&self, class: ClassId, lesson: &str) -> sqlx::Result<()> {
        let query = sqlx::query("DELETE FROM assignments WHERE class_id = $1 AND lesson = $2");
        query.bind(class).bind(lesson).execute(&self.pool).await.map(drop)
    }

    /// A grant of nothing takes an extension back.
    pub async fn extend(
        &self,
        class: ClassId,
        lesson: &str,
        member: i64,
        grant: Grant,
    ) -> sqlx::Result<()> {
        let query = if grant == Grant::default() {
            let query = sqlx::query(
                "DELETE FROM extensions WHERE class_id = $1 AND lesson = $2 AND member_id = $3",
            );
            query.bind(class).bind(lesson).bind(member)
        } else {
            let query = sqlx::query(
                "INSERT INTO extensions (class_id, lesson, member_id, due_at, extra_attempts)
                VALUES ($1, $2, $3, $4, $5)
                ON CONFLICT (member_id, lesson) DO UPDATE SET due_at = $4, extra_attempts = $5",
            );
            query
                .bind(class)
                .bind(lesson)
                .bind(member)
                .bind(grant.due_at)
                .bind(grant.extra_attempts)
        };
        query.execute(&self.pool).await.map(drop)
    }
}
