//! The queue of grading jobs.
//!
//! A grader leases a job and keeps renewing the lease, so a dead grader's job soon goes to another.
//! Each claim has a number, and only the latest can change the job: a grade is recorded once.

use super::{Json, Store, UserId, now};
use lessons::Grade;
use sqlx::any::AnyArguments;
use sqlx::query::Query;
use sqlx::{Any, AssertSqlSafe};
use std::time::Duration;

/// Every job starts in the quick lane, and moves down as it uses processor time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

/// The lesser goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Priority {
    /// In no class. Members go first, since anyone can be a thousand guests.
    pub is_guest: bool,
    pub lane: Lane,
    /// The time of submission, plus the job's delay.
    pub position: i64,
    pub id: i64,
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
/// A job that enters a lane is delayed by this many milliseconds for each that its user has there.
const DELAY: i64 = 10_000;

impl Store {
    /// The first job of a user who has none in hand in this lane, so that one user's flood holds
    /// one grader.
    pub async fn next_job(&self, lane: Lane) -> sqlx::Result<Option<Priority>> {
        let clock = self.engine.clock();
        // The subqueries keep a planner from starting with all submissions, of which few have jobs.
        let of = |column| format!("(SELECT {column} FROM submissions WHERE id = submission_id)");
        let (owner, submitted_at) = (of("user_id"), of("submitted_at"));
        let next = format!(
            "SELECT CAST(CASE WHEN EXISTS (SELECT 1 FROM members WHERE members.user_id = {owner})
                THEN 0 ELSE 1 END AS BIGINT), {submitted_at} + delay, submission_id
            FROM jobs WHERE lane = $1 AND leased_until <= {clock}
                AND {owner} NOT IN (SELECT {owner} FROM jobs WHERE lane = $1 AND leased_until > {clock})
            ORDER BY 1, 2, 3 LIMIT 1"
        );
        let next = sqlx::query_as(AssertSqlSafe(next)).bind(lane as i64);
        let next: Option<(i64, _, _)> = next.fetch_optional(&self.pool).await?;
        Ok(next.map(|(guest, position, id)| Priority { is_guest: guest == 1, lane, position, id }))
    }

    /// None if another grader was quicker.
    pub async fn claim_job(&self, waiting: Priority) -> sqlx::Result<Option<Job>> {
        let take = sqlx::query(AssertSqlSafe(format!(
            "UPDATE jobs SET leased_until = {}, claims = claims + 1,
                lapses = lapses + CASE WHEN leased_until > 0 THEN 1 ELSE 0 END
            WHERE submission_id = $1 AND lane = $2 AND leased_until <= {}",
            self.lease_end(),
            self.engine.clock(),
        )));
        let mut transaction = self.begin_shared().await?;
        let taken =
            take.bind(waiting.id).bind(waiting.lane as i64).execute(&mut *transaction).await?;
        if taken.rows_affected() == 0 {
            return Ok(None);
        }
        let job = sqlx::query_as(
            "SELECT id, user_id, lesson, exercise, lesson_version, submitted_at, answer,
                claims, lapses, crashes
            FROM submissions JOIN jobs ON submission_id = id WHERE id = $1",
        );
        let job = job.bind(waiting.id).fetch_one(&mut *transaction).await?;
        transaction.commit().await.map(|()| Some(job))
    }

    /// Takes the [next job](Self::next_job), whatever it is.
    pub async fn claim(&self, lane: Lane) -> sqlx::Result<Option<Job>> {
        while let Some(waiting) = self.next_job(lane).await? {
            if let Some(job) = self.claim_job(waiting).await? {
                return Ok(Some(job));
            }
        }
        Ok(None)
    }

    /// Keeps the claim. Gives the job's new position, unless it has gone to another grader.
    pub async fn move_job(&self, job: &Job, lane: Lane) -> sqlx::Result<Option<i64>> {
        let mut transaction = self.begin_shared().await?;
        let others = sqlx::query_scalar(
            "SELECT COUNT(*) FROM jobs
            WHERE lane = $1 AND (SELECT user_id FROM submissions WHERE id = submission_id) = $2",
        );
        let others: i64 =
            others.bind(lane as i64).bind(job.user_id).fetch_one(&mut *transaction).await?;
        let update = job.query(&format!("UPDATE jobs SET lane = $3, delay = $4 WHERE {CLAIMED}"));
        let moved =
            update.bind(lane as i64).bind(others * DELAY).execute(&mut *transaction).await?;
        transaction.commit().await?;
        Ok((moved.rows_affected() > 0).then_some(job.submitted_at + others * DELAY))
    }

    /// In a transaction, to take its turn: a lone statement could wait out the lease on a busy SQLite.
    async fn change_job(&self, query: Query<'_, Any, AnyArguments>) -> sqlx::Result<bool> {
        let mut transaction = self.begin_shared().await?;
        let changed = query.execute(&mut *transaction).await?;
        transaction.commit().await.map(|()| changed.rows_affected() > 0)
    }

    fn lease_end(&self) -> String {
        format!("{} + {}", self.engine.clock(), Job::LEASE.as_millis())
    }

    /// False if the job has gone to another grader, or is no more.
    pub async fn renew(&self, job: &Job) -> sqlx::Result<bool> {
        let renew = format!("UPDATE jobs SET leased_until = {} WHERE {CLAIMED}", self.lease_end());
        self.change_job(job.query(&renew)).await
    }

    /// Puts a job back for any grader of `lane`.
    pub async fn release(&self, job: &Job, lane: Lane, crashed: bool) -> sqlx::Result<()> {
        // The claim ends too, so that a late renewal cannot hold the job.
        let release = format!(
            "UPDATE jobs SET leased_until = 0, claims = claims + 1, lane = $3, crashes = crashes + $4
            WHERE {CLAIMED}"
        );
        let query = job.query(&release).bind(lane as i64).bind(i64::from(crashed));
        self.change_job(query).await.map(drop)
    }

    /// False if this claim no longer counts, and nothing was recorded.
    pub async fn finish(&self, job: &Job, verdict: &Verdict) -> sqlx::Result<bool> {
        let mut transaction = self.begin_shared().await?;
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
