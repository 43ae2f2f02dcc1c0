//! The progress and results of long work, and the grades that a regrading proposes.

use super::{DAY, Handed, Json, Store, UserId, now};
use api::authoring::{Conclusion, Errand};
use lessons::{Answer, Grade};

/// An errand that has not been heard of for this many milliseconds died with its server.
const SILENCE: i64 = 30_000;
const MOST_RUNNING: i64 = 3;

impl Store {
    /// None if the user has too many running.
    pub async fn add_errand(
        &self,
        user: UserId,
        subject: &str,
        total: i64,
    ) -> sqlx::Result<Option<i64>> {
        let mut transaction = self.begin_for(user).await?;
        let old = sqlx::query("DELETE FROM errands WHERE user_id = $1 AND heard_at < $2");
        old.bind(user).bind(now() - DAY).execute(&mut *transaction).await?;
        let id = sqlx::query_scalar(
            "INSERT INTO errands (user_id, subject, total, heard_at) SELECT $1, $2, $3, $4
            WHERE $5 > (SELECT COUNT(*) FROM errands WHERE user_id = $1 AND conclusion IS NULL AND heard_at > $6)
            RETURNING id",
        )
        .bind(user)
        .bind(subject)
        .bind(total)
        .bind(now())
        .bind(MOST_RUNNING)
        .bind(now() - SILENCE)
        .fetch_optional(&mut *transaction)
        .await?;
        transaction.commit().await.map(|()| id)
    }

    pub async fn report(
        &self,
        errand: i64,
        done: i64,
        conclusion: Option<&Conclusion>,
    ) -> sqlx::Result<()> {
        let query = sqlx::query(
            "UPDATE errands SET done = $1, conclusion = $2, heard_at = $3
            WHERE id = $4 AND conclusion IS NULL",
        );
        let query = query.bind(done).bind(conclusion.map(Json));
        query.bind(now()).bind(errand).execute(&self.pool).await.map(drop)
    }

    /// With its subject.
    pub async fn errand(&self, user: UserId, id: i64) -> sqlx::Result<Option<(String, Errand)>> {
        type Row = (String, i64, i64, i64, Option<Json<Conclusion>>);
        let query = sqlx::query_as(
            "SELECT subject, done, total, heard_at, conclusion FROM errands WHERE user_id = $1 AND id = $2",
        );
        let row: Option<Row> = query.bind(user).bind(id).fetch_optional(&self.pool).await?;
        Ok(row.map(|(subject, done, total, heard_at, conclusion)| {
            let lost = (heard_at < now() - SILENCE).then_some(Conclusion::Interrupted);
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
