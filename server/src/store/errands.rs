//! The progress and results of long work, and the grades that a regrading proposes.

use super::{DAY, Handed, Json, Store, UserId, now};
use api::authoring::{Conclusion, Errand};
use lessons::{Answer, Grade};
use sqlx::AssertSqlSafe;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Another server's errand has died with it if it has not been heard of for this many milliseconds.
const SILENCE: i64 = 4000;
const MOST_RUNNING: usize = 3;

/// The errands that this process runs, each with the user whose limit it counts against. Those of a
/// server that was killed are in no such list, and so cannot stand in the way of a retry.
#[derive(Clone, Default)]
pub(super) struct OwnErrands(Arc<Mutex<HashMap<i64, Option<UserId>>>>);

impl OwnErrands {
    fn lock(&self) -> MutexGuard<'_, HashMap<i64, Option<UserId>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The errand is known to be alive until this is dropped.
pub struct Running {
    pub id: i64,
    list: OwnErrands,
}

impl Running {
    /// Lets the user start another, as they may as soon as they see the conclusion.
    pub fn end_work(&self) {
        self.list.lock().insert(self.id, None);
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.list.lock().remove(&self.id);
    }
}

impl Store {
    /// None if the user has too many running in this process.
    pub async fn add_errand(
        &self,
        user: UserId,
        subject: &str,
        total: i64,
    ) -> sqlx::Result<Option<Running>> {
        let mut transaction = self.begin_for(user).await?;
        if self.own_errands.lock().values().filter(|it| **it == Some(user)).count() >= MOST_RUNNING
        {
            return Ok(None);
        }
        let old = sqlx::query("DELETE FROM errands WHERE user_id = $1 AND heard_at < $2");
        old.bind(user).bind(now() - DAY).execute(&mut *transaction).await?;
        let add = sqlx::query_scalar(AssertSqlSafe(format!(
            "INSERT INTO errands (user_id, subject, total, heard_at) VALUES ($1, $2, $3, {})
            RETURNING id",
            self.engine.clock()
        )));
        let id = add.bind(user).bind(subject).bind(total).fetch_one(&mut *transaction).await?;
        self.own_errands.lock().insert(id, Some(user));
        let running = Running { id, list: self.own_errands.clone() };
        transaction.commit().await.map(|()| Some(running))
    }

    pub async fn report(
        &self,
        errand: i64,
        done: i64,
        conclusion: Option<&Conclusion>,
    ) -> sqlx::Result<()> {
        let query = sqlx::query(AssertSqlSafe(format!(
            "UPDATE errands SET done = $1, conclusion = $2, heard_at = {}
            WHERE id = $3 AND conclusion IS NULL",
            self.engine.clock()
        )));
        let query = query.bind(done).bind(conclusion.map(Json));
        query.bind(errand).execute(&self.pool).await.map(drop)
    }

    /// With its subject.
    pub async fn errand(&self, user: UserId, id: i64) -> sqlx::Result<Option<(String, Errand)>> {
        type Row = (String, i64, i64, i64, Option<Json<Conclusion>>);
        let is_own = self.own_errands.lock().contains_key(&id);
        let query = sqlx::query_as(AssertSqlSafe(format!(
            "SELECT subject, done, total, {} - heard_at, conclusion FROM errands
            WHERE user_id = $1 AND id = $2",
            self.engine.clock()
        )));
        let row: Option<Row> = query.bind(user).bind(id).fetch_optional(&self.pool).await?;
        Ok(row.map(|(subject, done, total, silence, conclusion)| {
            let lost = (!is_own && silence > SILENCE).then_some(Conclusion::Interrupted);
            (subject, Errand { id, done, total, conclusion: conclusion.map(|it| it.0).or(lost) })
        }))
    }

    pub async fn propose(
        &self,
        errand: i64,
        old: &Handed,
        version: &str,
        grader: &str,
        answer: &Answer,
        grade: &Grade,
    ) -> sqlx::Result<()> {
        sqlx::query(
            "INSERT INTO regrades
                (submission_id, errand_id, old_graded_at, lesson_version, grader, outcome, score, answer, grade)
            SELECT id, $2, $3, $4, $5, $6, $7, $8, $9 FROM submissions WHERE id = $1",
        )
        .bind(old.id)
        .bind(errand)
        .bind(old.graded_at)
        .bind(version)
        .bind(grader)
        .bind(grade.outcome.name())
        .bind(i64::from(grade.score))
        .bind(Json(answer))
        .bind(Json(grade))
        .execute(&self.pool)
        .await
        .map(drop)
    }

    /// Records what was proposed, except where something else has regraded a submission since.
    pub async fn accept_regrading(&self, errand: i64) -> sqlx::Result<u64> {
        let mut transaction = self.begin().await?;
        let changed = sqlx::query(
            "UPDATE submissions SET lesson_version = r.lesson_version, grader = r.grader, outcome = r.outcome,
                score = r.score, answer = r.answer, grade = r.grade, fingerprint = NULL, graded_at = $2
            FROM regrades r WHERE r.errand_id = $1 AND r.submission_id = id AND r.old_graded_at = graded_at",
        );
        let changed = changed.bind(errand).bind(now()).execute(&mut *transaction).await?;
        sqlx::query("DELETE FROM errands WHERE id = $1")
            .bind(errand)
            .execute(&mut *transaction)
            .await?;
        transaction.commit().await.map(|()| changed.rows_affected())
    }
}
