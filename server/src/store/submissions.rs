//! A learner's submissions. Every query here is confined to one user.

use super::quota::{self, Quota, Room};
use super::{Json, Store, UserId};
use api::{HISTORY_PAGE, Standing};
use lessons::{Answer, Grade};
use sqlx::AssertSqlSafe;

/// One learner's submissions that may wait at once.
const MOST_WAITING: i64 = 5;

const SELECT: &str = "SELECT id, lesson, exercise, lesson_version, submitted_at, answer, grade,
    (SELECT COUNT(*) FROM jobs own JOIN jobs earlier
        ON earlier.lane = own.lane AND earlier.submission_id < own.submission_id
        WHERE own.submission_id = id) AS ahead
    FROM submissions WHERE user_id = $1";

const REPEATED: &str = "SELECT id FROM submissions
    WHERE user_id = $1 AND lesson = $2 AND exercise = $3 AND request_key = $4";

pub struct Fresh<'a> {
    pub lesson: &'a str,
    pub exercise: &'a str,
    pub lesson_version: &'a str,
    pub key: Option<&'a str>,
    pub answer: &'a Answer,
    pub received_at: i64,
    pub as_guest: bool,
    /// Whether an assignment of its lesson is running for them.
    pub is_assigned: bool,
    /// If given, one of them must have an attempt left.
    pub allowances: Option<&'a [Allowance]>,
}

/// So many attempts from some time on. Those that wait for a grade count until they have one.
pub struct Allowance {
    pub since: i64,
    pub attempts: i64,
    /// Times at which the assignment was taken back. What came then used no attempt.
    pub gaps: Vec<std::ops::Range<i64>>,
}

impl Allowance {
    fn counts(&self, time: i64) -> bool {
        time >= self.since && !self.gaps.iter().any(|gap| gap.contains(&time))
    }
}

pub enum Refusal {
    TooManyWaiting,
    NoAttemptsLeft,
    QuotaUsedUp,
}

#[derive(sqlx::FromRow)]
pub struct Stored {
    pub id: i64,
    pub lesson: String,
    pub exercise: String,
    pub lesson_version: String,
    pub submitted_at: i64,
    pub answer: Json<Answer>,
    pub grade: Option<Json<Grade>>,
    pub ahead: i64,
}

impl Store {
    /// The submission that was sent with this key.
    pub async fn repeated(
        &self,
        user: UserId,
        lesson: &str,
        exercise: &str,
        key: &str,
    ) -> sqlx::Result<Option<i64>> {
        let query = sqlx::query_scalar(REPEATED).bind(user).bind(lesson).bind(exercise).bind(key);
        query.fetch_optional(&self.pool).await
    }

    /// Gives the id once the submission is on disk.
    pub async fn submit(
        &self,
        user: UserId,
        fresh: &Fresh<'_>,
    ) -> sqlx::Result<Result<(i64, Room), Refusal>> {
        let mut transaction = self.begin_for(user).await?;
        let repeated = sqlx::query_scalar(REPEATED)
            .bind(user)
            .bind(fresh.lesson)
            .bind(fresh.exercise)
            .bind(fresh.key)
            .fetch_optional(&mut *transaction)
            .await?;
        if let Some(id) = repeated {
            return Ok(Ok((id, Room::Plenty)));
        }
        let waiting: i64 = sqlx::query_scalar(
            "SELECT COUNT(*) FROM submissions WHERE user_id = $1 AND outcome IS NULL",
        )
        .bind(user)
        .fetch_one(&mut *transaction)
        .await?;
        if waiting >= MOST_WAITING {
            return Ok(Err(Refusal::TooManyWaiting));
        }
        if let Some(allowances) = fresh.allowances {
            let times: Vec<i64> = sqlx::query_scalar(
                "SELECT submitted_at FROM submissions WHERE user_id = $1 AND lesson = $2
                AND exercise = $3 AND as_guest = 0 AND COALESCE(outcome, '') <> 'ungraded'",
            )
            .bind(user)
            .bind(fresh.lesson)
            .bind(fresh.exercise)
            .fetch_all(&mut *transaction)
            .await?;
            let used =
                |it: &Allowance| times.iter().filter(|time| it.counts(**time)).count() as i64;
            if allowances.iter().all(|it| used(it) >= it.attempts) {
                return Ok(Err(Refusal::NoAttemptsLeft));
            }
        }
        let limit = if fresh.as_guest { Quota::GUEST } else { Quota::ACCOUNT };
        let bytes = serde_json::to_vec(fresh.answer).map_or(0, |json| json.len() as i64);
        let assigned = fresh.is_assigned.then_some((fresh.lesson, fresh.exercise));
        let Some(room) = quota::room_after(&mut transaction, user, limit, bytes, assigned).await?
        else {
            return Ok(Err(Refusal::QuotaUsedUp));
        };
        let id: i64 = sqlx::query_scalar(
            "INSERT INTO submissions
                (user_id, lesson, exercise, request_key, lesson_version, answer, submitted_at, as_guest)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING id",
        )
        .bind(user)
        .bind(fresh.lesson)
        .bind(fresh.exercise)
        .bind(fresh.key)
        .bind(fresh.lesson_version)
        .bind(Json(fresh.answer))
        .bind(fresh.received_at)
        .bind(i64::from(fresh.as_guest))
        .fetch_one(&mut *transaction)
        .await?;
        let queue = sqlx::query("INSERT INTO jobs (submission_id) VALUES ($1)");
        queue.bind(id).execute(&mut *transaction).await?;
        transaction.commit().await?;
        Ok(Ok((id, room)))
    }

    pub async fn submission(&self, user: UserId, id: i64) -> sqlx::Result<Option<Stored>> {
        let query = format!("{SELECT} AND id = $2");
        sqlx::query_as(AssertSqlSafe(query)).bind(user).bind(id).fetch_optional(&self.pool).await
    }

    /// A page of those that came before an id, newest first.
    pub async fn history(
        &self,
        user: UserId,
        lesson: &str,
        exercise: &str,
        before: i64,
    ) -> sqlx::Result<Vec<Stored>> {
        let query = format!(
            "{SELECT} AND lesson = $2 AND exercise = $3 AND id < $4 ORDER BY id DESC LIMIT $5"
        );
        let query = sqlx::query_as(AssertSqlSafe(query))
            .bind(user)
            .bind(lesson)
            .bind(exercise)
            .bind(before)
            .bind(HISTORY_PAGE as i64);
        query.fetch_all(&self.pool).await
    }

    pub async fn standings(&self, user: UserId) -> sqlx::Result<Vec<Standing>> {
        let rows: Vec<(String, String, i64, i64)> = sqlx::query_as(
            "SELECT lesson, exercise, COUNT(*), MAX(score) FROM submissions
            WHERE user_id = $1 AND outcome IN ('passed', 'failed')
            GROUP BY lesson, exercise ORDER BY lesson, exercise",
        )
        .bind(user)
        .fetch_all(&self.pool)
        .await?;
        let standing = |(lesson, exercise, attempts, score)| Standing {
            lesson,
            exercise,
            attempts,
            score,
            passed: score == 100,
        };
        Ok(rows.into_iter().map(standing).collect())
    }
}
