//! The queue of grading jobs.
//!
//! A grader leases a job and keeps renewing the lease, so a dead grader's job soon goes to another.
//! Each claim has a number, and only the latest can change the job: a grade is recorded once.

use super::{Engine, Json, Store, UserId, now};
use lessons::Grade;
use sqlx::any::AnyArguments;
use sqlx::query::Query;
use sqlx::{Any, AssertSqlSafe, Row};
use std::time::Duration;

/// Every job starts in the quick lane, and moves down one each time that it holds up a grader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Quick = 0,
    Middle = 1,
    Slow = 2,
}

impl Lane {
    pub const ALL: [Self; 3] = [Self::Quick, Self::Middle, Self::Slow];

    pub fn name(self) -> &'static str {
        match self {
            Self::Quick => "quick",
            Self::Middle => "middle",
            Self::Slow => "slow",
        }
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }
}

#[derive(sqlx::FromRow)]
pub struct Job {
    pub id: i64,
    pub user_id: UserId,
    pub lesson: String,
    pub exercise: String,
    pub lesson_version: String,
    pub submitted_at: i64,
    /// JSON. It is parsed by the grader, so that one bad row cannot block the queue.
    pub answer: String,
    /// The number of this claim.
    pub claims: i64,
    /// How many workers have fallen silent with it in hand.
    pub lapses: i64,
    /// How many graders have died of it.
    pub crashes: i64,
}

pub struct Verdict {
    pub grade: Grade,
    /// None if grading failed.
    pub grader: Option<&'static str>,
    /// Set if identical submissions may share the grade.
    pub fingerprint: Option<String>,
}

impl Job {
    pub const LEASE: Duration = Duration::from_secs(4);

    /// A statement on this job, which `$1` and `$2` identify for as long as the claim is the latest.
    fn query(&self, sql: &str) -> Query<'static, Any, AnyArguments> {
        sqlx::query(AssertSqlSafe(sql)).bind(self.id).bind(self.claims)
    }
}

const CLAIMED: &str = "submission_id = $1 AND claims = $2";

impl Store {
    /// Takes the oldest job of a user who has none in hand in this lane, so that one user's flood
    /// holds one grader. Members of classes go first, since anyone can be a thousand guests.
    pub async fn claim(&self, lane: Lane) -> sqlx::Result<Option<Job>> {
        let clock = self.engine.clock();
        let owner =
            |job| format!("(SELECT s.user_id FROM submissions s WHERE s.id = {job}.submission_id)");
        let next = format!(
            "SELECT submission_id FROM jobs waiting
            WHERE lane = $1 AND leased_until <= {clock} AND {} NOT IN
                (SELECT {} FROM jobs held WHERE lane = $1 AND leased_until > {clock})
            ORDER BY NOT EXISTS (SELECT 1 FROM members WHERE members.user_id = {}), submission_id
            LIMIT 1",
            owner("waiting"),
            owner("held"),
            owner("waiting"),
        );
        // Looking is cheaper than locking, and most often there is nothing.
        if sqlx::query(AssertSqlSafe(&*next))
            .bind(lane as i64)
            .fetch_all(&self.pool)
            .await?
            .is_empty()
        {
            return Ok(None);
        }
        let lock = if self.engine == Engine::Postgres { "FOR UPDATE SKIP LOCKED" } else { "" };
        let take = format!(
            "UPDATE jobs SET leased_until = {}, claims = claims + 1,
                lapses = lapses + CASE WHEN leased_until > 0 THEN 1 ELSE 0 END
            WHERE submission_id = ({next} {lock}) RETURNING submission_id",
            self.lease_end(),
        );
        let mut transaction = self.begin().await?;
        let taken =
            sqlx::query(AssertSqlSafe(take)).bind(lane as i64).fetch_all(&mut *transaction).await?;
        let Some(taken) = taken.first() else { return Ok(None) };
        let job = sqlx::query_as(
            "SELECT id, user_id, lesson, exercise, lesson_version, submitted_at, answer,
                claims, lapses, crashes
            FROM submissions JOIN jobs ON submission_id = id WHERE id = $1",
        )
        .bind(taken.try_get::<i64, _>(0)?)
        .fetch_one(&mut *transaction)
        .await?;
        transaction.commit().await?;
        Ok(Some(job))
    }

    fn lease_end(&self) -> String {
        format!("{} + {}", self.engine.clock(), Job::LEASE.as_millis())
    }

    /// False if the job has gone to another grader, or is no more.
    pub async fn renew(&self, job: &Job) -> sqlx::Result<bool> {
        let renew = format!("UPDATE jobs SET leased_until = {} WHERE {CLAIMED}", self.lease_end());
        Ok(job.query(&renew).execute(&self.pool).await?.rows_affected() > 0)
    }

    /// Puts a job back for any grader of `lane`.
    pub async fn release(&self, job: &Job, lane: Lane, crashed: bool) -> sqlx::Result<()> {
        // The claim ends too, so that a late renewal cannot hold the job.
        let release = format!(
            "UPDATE jobs SET leased_until = 0, claims = claims + 1, lane = $3, crashes = crashes + $4
            WHERE {CLAIMED}"
        );
        let query = job.query(&release).bind(lane as i64).bind(i64::from(crashed));
        query.execute(&self.pool).await.map(drop)
    }

    /// False if this claim no longer counts, and nothing was recorded.
    pub async fn finish(&self, job: &Job, verdict: &Verdict) -> sqlx::Result<bool> {
        let mut transaction = self.begin().await?;
        let remove = format!("DELETE FROM jobs WHERE {CLAIMED}");
        if job.query(&remove).execute(&mut *transaction).await?.rows_affected() == 0 {
            return Ok(false);
        }
        sqlx::query(
            "UPDATE submissions SET
                outcome = $1, score = $2, grade = $3, grader = $4, fingerprint = $5, graded_at = $6
            WHERE id = $7",
        )
        .bind(verdict.grade.outcome.name())
        .bind(i64::from(verdict.grade.score))
        .bind(Json(&verdict.grade))
        .bind(verdict.grader)
        .bind(verdict.fingerprint.clone())
        .bind(now())
        .bind(job.id)
        .execute(&mut *transaction)
        .await?;
        transaction.commit().await?;
        Ok(true)
    }

    pub async fn known_grade(&self, fingerprint: &str) -> sqlx::Result<Option<Grade>> {
        let query =
            sqlx::query_scalar("SELECT grade FROM submissions WHERE fingerprint = $1 LIMIT 1");
        let found: Option<String> = query.bind(fingerprint).fetch_optional(&self.pool).await?;
        Ok(found.and_then(|grade| Json::parse(&grade).ok()))
    }

    /// How many jobs a lane holds, and when the oldest was submitted.
    pub async fn backlog(&self, lane: Lane) -> sqlx::Result<(i64, Option<i64>)> {
        sqlx::query_as(
            "SELECT COUNT(*), MIN((SELECT submitted_at FROM submissions WHERE id = submission_id))
            FROM jobs WHERE lane = $1",
        )
        .bind(lane as i64)
        .fetch_one(&self.pool)
        .await
    }
}
