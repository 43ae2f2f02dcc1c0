//! Submissions as instructors see them. Every query here is confined to one class's students and
//! to the lessons that it has been set.

use super::{ClassId, Json, Store, UserId};
use crate::marks::Try;
use futures_util::stream::BoxStream;
use lessons::{Answer, Grade};
use sqlx::AssertSqlSafe;

const OF_CLASS: &str = "FROM members m JOIN assignments a ON a.class_id = m.class_id
    JOIN submissions s ON s.user_id = m.user_id AND s.lesson = a.lesson
    WHERE m.class_id = $1 AND m.teaching = 0";
const HANDED: &str =
    "s.id, s.lesson, exercise, lesson_version, submitted_at, graded_at, grader, answer, grade";
const GRADED: &str = "outcome IN ('passed', 'failed')";
const FAILED: &str = "a.lesson = $2 AND exercise = $3 AND outcome IN ('failed', 'ungraded')";
/// One row for each submission would take several times as long to fetch.
const SCORES: &str = "string_agg(exercise || ' ' || submitted_at || ' ' ||
    CASE WHEN outcome IS NULL THEN 'waiting' WHEN outcome = 'ungraded' THEN outcome ELSE CAST(score AS TEXT) END
    || ' ' || as_guest, ' ') AS scores";

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Score<'a> {
    pub exercise: &'a str,
    pub tried: Try,
    pub is_waiting: bool,
}

/// What someone has scored in one lesson.
#[derive(sqlx::FromRow)]
pub struct Scores {
    pub member: i64,
    pub lesson: String,
    scores: String,
}

impl Scores {
    /// Each submission, by exercise and then by time.
    pub fn sorted(&self) -> Vec<Score<'_>> {
        let mut words = self.scores.split(' ');
        let next = || {
            let (exercise, submitted_at) = (words.next()?, words.next()?.parse().ok()?);
            let (score, as_guest) = (words.next()?, words.next()? == "1");
            let tried = Try { submitted_at, score: score.parse().ok(), as_guest };
            Some(Score { exercise, tried, is_waiting: score == "waiting" })
        };
        let mut scores: Vec<_> = std::iter::from_fn(next).collect();
        scores.sort_unstable();
        scores
    }
}

#[derive(sqlx::FromRow)]
pub struct Handed {
    pub id: i64,
    pub member: i64,
    pub lesson: String,
    pub exercise: String,
    pub lesson_version: String,
    pub submitted_at: i64,
    pub graded_at: Option<i64>,
    pub grader: Option<String>,
    pub answer: Json<Answer>,
    pub grade: Option<Json<Grade>>,
}

/// A submission without its answer or its reasons.
#[derive(sqlx::FromRow)]
pub struct Entry {
    pub id: i64,
    pub member: i64,
    pub exercise: String,
    pub lesson_version: String,
    pub grader: Option<String>,
    submitted_at: i64,
    as_guest: i64,
    /// Null unless it passed or failed.
    score: Option<i64>,
    outcome: Option<String>,
}

impl Entry {
    pub fn as_try(&self) -> Try {
        let score = self.score.and_then(|score| score.try_into().ok());
        Try { submitted_at: self.submitted_at, score, as_guest: self.as_guest == 1 }
    }

    pub fn is_waiting(&self) -> bool {
        self.outcome.is_none()
    }
}

impl Store {
    pub async fn class_scores(&self, class: ClassId) -> sqlx::Result<Vec<Scores>> {
        let query =
            format!("SELECT m.id AS member, a.lesson, {SCORES} {OF_CLASS} GROUP BY m.id, a.lesson");
        sqlx::query_as(AssertSqlSafe(query)).bind(class).fetch_all(&self.pool).await
    }

    pub async fn exercise_scores(
        &self,
        class: ClassId,
        lesson: &str,
        exercise: &str,
    ) -> sqlx::Result<Vec<Scores>> {
        let query = sqlx::query_as(AssertSqlSafe(format!(
            "SELECT m.id AS member, a.lesson, {SCORES} {OF_CLASS}
            AND a.lesson = $2 AND exercise = $3 GROUP BY m.id, a.lesson"
        )));
        query.bind(class).bind(lesson).bind(exercise).fetch_all(&self.pool).await
    }

    pub async fn own_scores(&self, user: UserId) -> sqlx::Result<Vec<Scores>> {
        let query = format!(
            "SELECT user_id AS member, lesson, {SCORES} FROM submissions
            WHERE user_id = $1 GROUP BY user_id, lesson"
        );
        sqlx::query_as(AssertSqlSafe(query)).bind(user).fetch_all(&self.pool).await
    }

    /// In the order in which they are marked: by student, exercise and time.
    pub async fn entries(
        &self,
        class: ClassId,
        lesson: &str,
        member: Option<i64>,
    ) -> sqlx::Result<Vec<Entry>> {
        let query = format!(
            "SELECT s.id, m.id AS member, exercise, lesson_version, grader, submitted_at, as_guest, outcome,
            CASE WHEN {GRADED} THEN score END AS score
            {OF_CLASS} AND a.lesson = $2 AND m.id = COALESCE($3, m.id)
            ORDER BY m.id, exercise, submitted_at, s.score"
        );
        sqlx::query_as(AssertSqlSafe(query))
            .bind(class)
            .bind(lesson)
            .bind(member)
            .fetch_all(&self.pool)
            .await
    }

    pub async fn handed(&self, class: ClassId, id: i64) -> sqlx::Result<Option<Handed>> {
        let query = handed("s.id = $2");
        sqlx::query_as(AssertSqlSafe(query)).bind(class).bind(id).fetch_optional(&self.pool).await
    }

    /// Every submission to an exercise that was graded and did not pass, one at a time. The stream
    /// holds a connection, so ask nothing else of the store until it is dropped.
    pub fn failed(
        &self,
        class: ClassId,
        lesson: &str,
        exercise: &str,
    ) -> BoxStream<'_, sqlx::Result<Handed>> {
        let query = sqlx::query_as(AssertSqlSafe(handed(FAILED))).bind(class);
        query.bind(lesson.to_owned()).bind(exercise.to_owned()).fetch(&self.pool)
    }

    /// The versions that graded those, the one that was last submitted to first.
    pub async fn failed_versions(
        &self,
        class: ClassId,
        lesson: &str,
        exercise: &str,
    ) -> sqlx::Result<Vec<String>> {
        let query = sqlx::query_scalar(AssertSqlSafe(format!(
            "SELECT lesson_version {OF_CLASS} AND {FAILED} GROUP BY lesson_version ORDER BY MAX(s.id) DESC"
        )));
        query.bind(class).bind(lesson).bind(exercise).fetch_all(&self.pool).await
    }

    /// The ids of everything that a user has submitted, oldest first.
    pub async fn handed_ids(&self, user: UserId) -> sqlx::Result<Vec<i64>> {
        let query = sqlx::query_scalar("SELECT id FROM submissions WHERE user_id = $1 ORDER BY id");
        query.bind(user).fetch_all(&self.pool).await
    }

    pub async fn handed_by(&self, user: UserId, id: i64) -> sqlx::Result<Option<Handed>> {
        let query = sqlx::query_as(AssertSqlSafe(format!(
            "SELECT user_id AS member, {HANDED} FROM submissions s WHERE user_id = $1 AND id = $2"
        )));
        query.bind(user).bind(id).fetch_optional(&self.pool).await
    }
}

fn handed(condition: &str) -> String {
    format!("SELECT m.id AS member, {HANDED} {OF_CLASS} AND {condition}")
}
