//! The submissions that have no outcome yet, as a queue of jobs.

use super::{Store, now};
use lessons::Grade;
use sqlx::types::Json;

#[derive(sqlx::FromRow)]
pub struct Job {
    pub id: i64,
    pub lesson: String,
    pub exercise: String,
    /// JSON. It is parsed by the grader, so that one bad row cannot block the queue.
    pub answer: String,
    /// How often it has been taken up, this time included.
    pub claims: i64,
}

impl Store {
    /// Takes the oldest submission of a user who has none in hand, so that one flood holds one grader.
    pub async fn claim(&self) -> sqlx::Result<Option<Job>> {
        // All rows are fetched because the statement commits only when it has run to its end.
        let mut jobs = sqlx::query_as(
            "UPDATE submissions SET claimed_at = $1, claims = claims + 1 WHERE id = (
                SELECT MIN(id) FROM submissions INDEXED BY waiting_submissions
                WHERE outcome IS NULL AND user_id NOT IN (
                    SELECT user_id FROM submissions WHERE outcome IS NULL AND claimed_at IS NOT NULL
                )
            ) RETURNING id, lesson, exercise, answer, claims",
        )
        .bind(now())
        .fetch_all(&self.pool)
        .await?;
        Ok(jobs.pop())
    }

    /// Only the latest claim on a job can record its grade, and only once.
    pub async fn finish(
        &self,
        job: &Job,
        version: Option<&str>,
        grade: &Grade,
    ) -> sqlx::Result<()> {
        sqlx::query(
            "UPDATE submissions
            SET outcome = $1, score = $2, grade = $3, lesson_version = COALESCE($4, lesson_version)
            WHERE id = $5 AND claims = $6 AND outcome IS NULL",
        )
        .bind(grade.outcome.name())
        .bind(i64::from(grade.score))
        .bind(Json(grade))
        .bind(version)
        .bind(job.id)
        .bind(job.claims)
        .execute(&self.pool)
        .await
        .map(drop)
    }

    /// Puts back the jobs that were in hand when the server last stopped.
    pub async fn release_claims(&self) -> sqlx::Result<()> {
        let query = sqlx::query("UPDATE submissions SET claimed_at = NULL WHERE outcome IS NULL");
        query.execute(&self.pool).await.map(drop)
    }
}
