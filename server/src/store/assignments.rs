//! What classes have been set, and on what terms.

use super::{Change, ClassId, Store, UserId, now};
use crate::marks::Conditions;
use api::classes::{Extension, Grant, Terms};
use sqlx::{AnyExecutor, AssertSqlSafe};

/// Of one assignment. What was submitted during an older removal then uses an attempt after all.
const REMOVALS_KEPT: i64 = 20;

pub struct Assigned {
    pub lesson: String,
    /// That of the lesson's latest stored version.
    pub digest: Option<String>,
    pub withdrawn: bool,
    pub conditions: Conditions,
    /// By member.
    pub extensions: Vec<Extension>,
}

impl Assigned {
    pub fn conditions_for(&self, member: i64) -> Conditions {
        let at = self.extensions.binary_search_by_key(&member, |it| it.member);
        self.conditions.extended(at.map(|at| self.extensions[at].grant).unwrap_or_default())
    }
}

/// An assignment as it binds one student.
pub struct Duty {
    pub class: ClassId,
    pub class_name: String,
    pub lesson: String,
    /// That of the lesson's latest stored version.
    pub digest: Option<String>,
    pub conditions: Conditions,
    pub extended: bool,
}

#[derive(sqlx::FromRow)]
struct Row {
    class_id: ClassId,
    name: String,
    lesson: String,
    digest: Option<String>,
    withdrawn: Option<i64>,
    assigned_at: i64,
    /// Pairs of times.
    gaps: Option<String>,
    opens_at: Option<i64>,
    due_at: Option<i64>,
    attempts: Option<i64>,
    member_id: Option<i64>,
    extended_to: Option<i64>,
    extra_attempts: Option<i64>,
}

const SELECT: &str =
    "SELECT a.class_id, c.name, a.lesson, withdrawn, assigned_at, opens_at, a.due_at, attempts,
    member_id, e.due_at AS extended_to, extra_attempts,
    (SELECT digest FROM lesson_versions WHERE lesson = a.lesson ORDER BY number DESC LIMIT 1) AS digest,
    (SELECT string_agg(removed_at || ' ' || restored_at, ',') FROM removed_assignments
        WHERE class_id = a.class_id AND lesson = a.lesson) AS gaps
    FROM assignments a JOIN classes c ON c.id = a.class_id LEFT JOIN lessons l ON l.id = a.lesson";

impl Row {
    fn conditions(&self) -> Conditions {
        let Self { assigned_at, opens_at, due_at, attempts, .. } = *self;
        let gap = |pair: &str| {
            let (removed_at, restored_at) = pair.split_once(' ')?;
            // What came in the very millisecond of the removal may have come before it.
            Some(removed_at.parse::<i64>().ok()? + 1..restored_at.parse().ok()?)
        };
        let gaps = self.gaps.iter().flat_map(|it| it.split(',')).filter_map(gap).collect();
        Conditions { terms: Terms { opens_at, due_at, attempts }, assigned_at, gaps }
    }

    fn extension(&self) -> Option<Extension> {
        let grant = Grant { due_at: self.extended_to, extra_attempts: self.extra_attempts? };
        Some(Extension { member: self.member_id?, grant })
    }
}

async fn assignments(
    database: impl AnyExecutor<'_>,
    class: ClassId,
    lesson: Option<&str>,
) -> sqlx::Result<Vec<Assigned>> {
    let query = sqlx::query_as(AssertSqlSafe(format!(
        "{SELECT} LEFT JOIN extensions e ON e.class_id = a.class_id AND e.lesson = a.lesson
        WHERE a.class_id = $1 AND a.lesson = COALESCE($2, a.lesson)
        ORDER BY assigned_at, a.lesson, member_id"
    )));
    let rows: Vec<Row> = query.bind(class).bind(lesson).fetch_all(database).await?;
    let assignments = rows.chunk_by(|one, other| one.lesson == other.lesson).map(|rows| Assigned {
        lesson: rows[0].lesson.clone(),
        digest: rows[0].digest.clone(),
        withdrawn: rows[0].withdrawn == Some(1),
        conditions: rows[0].conditions(),
        extensions: rows.iter().filter_map(Row::extension).collect(),
    });
    Ok(assignments.collect())
}

impl Store {
    /// In the order in which they were first set.
    pub async fn assignments(&self, class: ClassId) -> sqlx::Result<Vec<Assigned>> {
        assignments(&self.pool, class, None).await
    }

    pub async fn assignment(&self, class: ClassId, lesson: &str) -> sqlx::Result<Option<Assigned>> {
        Ok(assignments(&self.pool, class, Some(lesson)).await?.pop())
    }

    /// What is set in the classes where the user studies, withdrawn lessons apart.
    pub async fn duties(&self, user: UserId) -> sqlx::Result<Vec<Duty>> {
        self.duties_in(user, None).await
    }

    /// The same, of one lesson if it is given.
    pub async fn duties_in(&self, user: UserId, lesson: Option<&str>) -> sqlx::Result<Vec<Duty>> {
        let query = sqlx::query_as(AssertSqlSafe(format!(
            "{SELECT} JOIN members m ON m.class_id = a.class_id AND m.user_id = $1 AND m.teaching = 0
            LEFT JOIN extensions e ON e.member_id = m.id AND e.lesson = a.lesson
            WHERE COALESCE(withdrawn, 0) = 0 AND a.lesson = COALESCE($2, a.lesson)
            ORDER BY assigned_at, a.lesson"
        )));
        let rows: Vec<Row> = query.bind(user).bind(lesson).fetch_all(&self.pool).await?;
        let duty = |row: Row| {
            let grant = row.extension().map(|it| it.grant);
            let conditions = row.conditions().extended(grant.unwrap_or_default());
            let Row { class_id: class, name: class_name, lesson, digest, .. } = row;
            Duty { class, class_name, lesson, digest, conditions, extended: grant.is_some() }
        };
        Ok(rows.into_iter().map(duty).collect())
    }
}

impl Change {
    pub async fn assignment(
        &mut self,
        class: ClassId,
        lesson: &str,
    ) -> sqlx::Result<Option<Assigned>> {
        Ok(assignments(&mut *self.0, class, Some(lesson)).await?.pop())
    }

    pub async fn assignment_count(&mut self, class: ClassId) -> sqlx::Result<usize> {
        self.count("SELECT COUNT(*) FROM assignments WHERE class_id = $1", class).await
    }

    /// Whether an instructor's lesson is published and not withdrawn. None if there is no such
    /// lesson, or if `author` is given and did not write it.
    pub async fn is_assignable(
        &mut self,
        lesson: &str,
        author: Option<UserId>,
    ) -> sqlx::Result<Option<bool>> {
        let query = sqlx::query_as(
            "SELECT published_digest, withdrawn FROM lessons WHERE id = $1
            AND ($2 IS NULL OR $2 IN (SELECT user_id FROM lesson_authors WHERE lesson = $1))",
        );
        let row: Option<(Option<String>, i64)> =
            query.bind(lesson).bind(author).fetch_optional(&mut *self.0).await?;
        Ok(row.map(|(digest, withdrawn)| digest.is_some() && withdrawn == 0))
    }

    /// An assignment that was taken back goes on where it was, with its extensions.
    pub async fn assign(&mut self, class: ClassId, lesson: &str, terms: Terms) -> sqlx::Result<()> {
        let now = now();
        let restored = sqlx::query_scalar(
            "UPDATE removed_assignments SET restored_at = $3
            WHERE class_id = $1 AND lesson = $2 AND restored_at IS NULL RETURNING assigned_at",
        );
        let first_set: Option<i64> =
            restored.bind(class).bind(lesson).bind(now).fetch_optional(&mut *self.0).await?;
        sqlx::query(
            "INSERT INTO assignments (class_id, lesson, assigned_at, opens_at, due_at, attempts)
            VALUES ($1, $2, $3, $4, $5, $6)
            ON CONFLICT (class_id, lesson) DO UPDATE SET opens_at = $4, due_at = $5, attempts = $6",
        )
        .bind(class)
        .bind(lesson)
        .bind(first_set.unwrap_or(now))
        .bind(terms.opens_at)
        .bind(terms.due_at)
        .bind(terms.attempts)
        .execute(&mut *self.0)
        .await?;
        self.move_extensions(class, lesson, "removed_extensions", "extensions").await
    }

    pub async fn unassign(&mut self, class: ClassId, lesson: &str) -> sqlx::Result<()> {
        let removed = sqlx::query(
            "INSERT INTO removed_assignments (class_id, lesson, assigned_at, removed_at)
            SELECT class_id, lesson, assigned_at, $3 FROM assignments WHERE class_id = $1 AND lesson = $2",
        );
        removed.bind(class).bind(lesson).bind(now()).execute(&mut *self.0).await?;
        let old = sqlx::query(
            "DELETE FROM removed_assignments WHERE class_id = $1 AND lesson = $2 AND id NOT IN (
                SELECT id FROM removed_assignments WHERE class_id = $1 AND lesson = $2
                ORDER BY id DESC LIMIT $3)",
        );
        old.bind(class).bind(lesson).bind(REMOVALS_KEPT).execute(&mut *self.0).await?;
        self.move_extensions(class, lesson, "extensions", "removed_extensions").await?;
        let query = sqlx::query("DELETE FROM assignments WHERE class_id = $1 AND lesson = $2");
        query.bind(class).bind(lesson).execute(&mut *self.0).await.map(drop)
    }

    async fn move_extensions(
        &mut self,
        class: ClassId,
        lesson: &str,
        from: &str,
        to: &str,
    ) -> sqlx::Result<()> {
        let columns = "member_id, class_id, lesson, due_at, extra_attempts";
        let rows = format!("FROM {from} WHERE class_id = $1 AND lesson = $2");
        let copy = format!("INSERT INTO {to} ({columns}) SELECT {columns} {rows}");
        for query in [copy, format!("DELETE {rows}")] {
            let query = sqlx::query(AssertSqlSafe(query)).bind(class).bind(lesson);
            query.execute(&mut *self.0).await?;
        }
        Ok(())
    }

    /// A grant of nothing takes an extension back.
    pub async fn extend(
        &mut self,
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
        query.execute(&mut *self.0).await.map(drop)
    }
}
