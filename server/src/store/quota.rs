//! How much one visitor may store in submissions.

use super::UserId;
use sqlx::AnyConnection;

const BYTES: &str = "CAST(octet_length(answer) + COALESCE(octet_length(grade), 0) AS BIGINT)";
const MEBIBYTE: i64 = 1 << 20;
/// What each exercise of a running assignment still takes once the quota is used up, so that
/// practice cannot cost a student a mark.
pub const RESERVE: i64 = 50;
/// From here on, each submission is answered with a warning. No single one can leap from below
/// this to the limit.
const WARNING_PERCENT: i64 = 90;

/// Submissions, and the bytes of their answers and grades.
#[derive(Clone, Copy, Default)]
pub struct Quota {
    pub submissions: i64,
    bytes: i64,
}

impl Quota {
    pub const GUEST: Self = Self { submissions: 2_000, bytes: 8 * MEBIBYTE };
    pub const ACCOUNT: Self = Self { submissions: 10_000, bytes: 32 * MEBIBYTE };

    pub fn mebibytes(self) -> i64 {
        self.bytes / MEBIBYTE
    }

    fn percent_of(self, limit: Self) -> i64 {
        (100 * self.submissions / limit.submissions).max(100 * self.bytes / limit.bytes)
    }

    fn with(self, bytes: i64) -> Self {
        Self { submissions: self.submissions + 1, bytes: self.bytes + bytes }
    }
}

/// What is left once a submission is stored.
#[derive(Clone, Copy)]
pub enum Room {
    Plenty,
    Little {
        percent_used: i64,
    },
    /// The quota is used up, and this exercise takes so many more.
    Reserve(i64),
}

/// The room that one more answer would leave, or None if there is none for it. `assigned` is its
/// lesson and exercise, if they are being marked. The caller holds the user's transaction.
pub(super) async fn room_after(
    connection: &mut AnyConnection,
    user: UserId,
    limit: Quota,
    answer_bytes: i64,
    assigned: Option<(&str, &str)>,
) -> sqlx::Result<Option<Room>> {
    let query = format!(
        "SELECT COUNT(*), CAST(COALESCE(SUM({BYTES}), 0) AS BIGINT) FROM submissions WHERE user_id = $1"
    );
    let (submissions, bytes) =
        sqlx::query_as(sqlx::AssertSqlSafe(query)).bind(user).fetch_one(&mut *connection).await?;
    let used = Quota { submissions, bytes };
    if used.percent_of(limit) < 100 {
        return Ok(Some(match used.with(answer_bytes).percent_of(limit).min(100) {
            percent_used @ WARNING_PERCENT.. => Room::Little { percent_used },
            _ => Room::Plenty,
        }));
    }
    let Some((lesson, exercise)) = assigned else { return Ok(None) };
    let query = format!(
        "SELECT CAST(CASE WHEN lesson = $2 AND exercise = $3 THEN 1 ELSE 0 END AS BIGINT), {BYTES}
        FROM submissions WHERE user_id = $1 ORDER BY id"
    );
    let query = sqlx::query_as(sqlx::AssertSqlSafe(query)).bind(user).bind(lesson).bind(exercise);
    let rows: Vec<(i64, i64)> = query.fetch_all(connection).await?;
    let (mut before, mut left) = (Quota::default(), RESERVE);
    for (is_of_exercise, bytes) in rows {
        if before.percent_of(limit) >= 100 {
            left -= is_of_exercise;
        }
        before = before.with(bytes);
    }
    Ok((left > 0).then_some(Room::Reserve(left - 1)))
}
