//! The seats of a class, and who is in them.

use super::{Change, ClassId, Store, UserId};
use crate::accounts::secrets;
use api::classes::{Member, RosterEntry};
use sqlx::{AnyExecutor, AssertSqlSafe};

/// Every other writer waits for an import, so its rows go in few statements.
const ROWS_AT_ONCE: usize = 200;

/// A member, with what only the server needs to know.
pub struct Seat {
    pub member: Member,
    pub user: Option<UserId>,
}

#[derive(sqlx::FromRow)]
struct SeatRow {
    id: i64,
    class_id: ClassId,
    user_id: Option<UserId>,
    teaching: i64,
    roster_name: Option<String>,
    name: String,
    username: Option<String>,
    number: String,
    email: String,
    code: Option<String>,
}

impl From<SeatRow> for Seat {
    fn from(row: SeatRow) -> Self {
        let SeatRow { id, name, username, number, email, code, .. } = row;
        let (teaching, on_roster) = (row.teaching == 1, row.roster_name.is_some());
        let member = Member { id, teaching, on_roster, name, username, number, email, code };
        Self { member, user: row.user_id }
    }
}

/// A line of a roster, and the seat that it belongs to.
pub enum Placement<'a> {
    Known(i64, &'a RosterEntry),
    /// With the code for its new seat.
    New(String, &'a RosterEntry),
}

async fn rows(database: impl AnyExecutor<'_>, key: &str, id: i64) -> sqlx::Result<Vec<SeatRow>> {
    let query = format!(
        "SELECT m.id, class_id, m.user_id, teaching, m.name AS roster_name,
            COALESCE(m.name, a.name) AS name, username, number, email, code
        FROM members m LEFT JOIN accounts a ON a.user_id = m.user_id WHERE m.{key} = $1"
    );
    sqlx::query_as(AssertSqlSafe(query)).bind(id).fetch_all(database).await
}

async fn seats(database: impl AnyExecutor<'_>, class: ClassId) -> sqlx::Result<Vec<Seat>> {
    let mut rows = rows(database, "class_id", class).await?;
    // Here, since the two databases collate differently.
    rows.sort_by_cached_key(|row| (row.name.to_lowercase().replace('ё', "е"), row.id));
    Ok(rows.into_iter().map(Seat::from).collect())
}

impl Store {
    /// By name.
    pub async fn seats(&self, class: ClassId) -> sqlx::Result<Vec<Seat>> {
        seats(&self.pool, class).await
    }

    /// One for each of the user's classes.
    pub async fn seats_of(&self, user: UserId) -> sqlx::Result<Vec<(ClassId, Seat)>> {
        let rows = rows(&self.pool, "user_id", user).await?;
        Ok(rows.into_iter().map(|row| (row.class_id, row.into())).collect())
    }
}

impl Change {
    /// By name.
    pub async fn seats(&mut self, class: ClassId) -> sqlx::Result<Vec<Seat>> {
        seats(&mut *self.0, class).await
    }

    /// How many classes the user teaches or studies in.
    pub async fn memberships(&mut self, user: UserId) -> sqlx::Result<usize> {
        self.count("SELECT COUNT(*) FROM members WHERE user_id = $1", user).await
    }

    /// How many seats the rosters of the user's classes have in all.
    pub async fn roster_seats(&mut self, instructor: UserId) -> sqlx::Result<usize> {
        let query = "SELECT COUNT(*) FROM members WHERE name IS NOT NULL
            AND class_id IN (SELECT class_id FROM members WHERE user_id = $1 AND teaching = 1)";
        self.count(query, instructor).await
    }

    /// Joining again changes nothing, except that a student can become an instructor.
    pub async fn add_member(
        &mut self,
        class: ClassId,
        user: UserId,
        teaching: bool,
    ) -> sqlx::Result<()> {
        sqlx::query(
            "INSERT INTO members (class_id, user_id, teaching) VALUES ($1, $2, $3)
            ON CONFLICT (class_id, user_id) DO UPDATE SET teaching = 1 WHERE excluded.teaching = 1",
        )
        .bind(class)
        .bind(user)
        .bind(i64::from(teaching))
        .execute(&mut *self.0)
        .await?;
        self.restore_extensions(class, user).await?;
        self.void_resets(Some(user)).await
    }

    /// The seat must be free. Someone who had joined by the class's code moves to it.
    pub async fn take_seat(&mut self, class: ClassId, seat: i64, user: UserId) -> sqlx::Result<()> {
        self.save_extensions(class, user).await?;
        let left = sqlx::query(
            "DELETE FROM members WHERE class_id = $1 AND user_id = $2 AND name IS NULL AND teaching = 0",
        );
        left.bind(class).bind(user).execute(&mut *self.0).await?;
        let taken = sqlx::query("UPDATE members SET user_id = $1, code = NULL WHERE id = $2");
        taken.bind(user).bind(seat).execute(&mut *self.0).await?;
        self.restore_extensions(class, user).await?;
        self.void_resets(Some(user)).await
    }

    /// An empty number or address leaves a known seat's as it is.
    pub async fn enrol(
        &mut self,
        class: ClassId,
        placements: &[Placement<'_>],
    ) -> sqlx::Result<()> {
        let (known, new): (Vec<_>, Vec<_>) =
            placements.iter().partition(|it| matches!(it, Placement::Known(..)));
        for batch in known.chunks(ROWS_AT_ONCE).chain(new.chunks(ROWS_AT_ONCE)) {
            let row = |at| format!("(${}, ${}, ${}, ${}, $1)", at, at + 1, at + 2, at + 3);
            let rows: Vec<_> = (2..).step_by(4).take(batch.len()).map(row).collect();
            let rows = rows.join(", ");
            let query = match batch[0] {
                Placement::Known(..) => format!(
                    "UPDATE members SET name = column2, number = COALESCE(NULLIF(column3, ''), number),
                        email = COALESCE(NULLIF(column4, ''), email)
                    FROM (VALUES {rows}) AS entries WHERE id = column1 AND class_id = column5"
                ),
                Placement::New(..) => {
                    format!("INSERT INTO members (code, name, number, email, class_id) VALUES {rows}")
                }
            };
            let mut query = sqlx::query(AssertSqlSafe(query)).bind(class);
            for placement in batch {
                let (Placement::Known(_, entry) | Placement::New(_, entry)) = placement;
                query = match placement {
                    Placement::Known(seat, _) => query.bind(*seat),
                    Placement::New(code, _) => query.bind(code),
                };
                query = query.bind(&entry.name).bind(&entry.number).bind(&entry.email);
            }
            query.execute(&mut *self.0).await?;
        }
        Ok(())
    }

    /// Frees a seat that came from a roster, with its extensions and a new code. False for any other.
    pub(super) async fn free_seat(&mut self, member: i64) -> sqlx::Result<bool> {
        let query = sqlx::query(
            "UPDATE members SET user_id = NULL, code = $1 WHERE id = $2 AND name IS NOT NULL AND teaching = 0",
        );
        let freed = query.bind(secrets::code()).bind(member).execute(&mut *self.0).await?;
        Ok(freed.rows_affected() > 0)
    }

    /// A seat that came from a roster stays, free. The extensions of any other wait for its student.
    pub async fn leave(&mut self, class: ClassId, seat: &Seat) -> sqlx::Result<()> {
        if self.free_seat(seat.member.id).await? {
            return self.void_resets(seat.user).await;
        }
        if let Some(user) = seat.user {
            self.save_extensions(class, user).await?;
        }
        self.remove_member(seat).await
    }

    /// Copies the extensions of a user whose row in the class is about to go.
    async fn save_extensions(&mut self, class: ClassId, user: UserId) -> sqlx::Result<()> {
        let save = sqlx::query(
            "INSERT INTO saved_extensions (user_id, class_id, lesson, due_at, extra_attempts)
            SELECT m.user_id, m.class_id, lesson, due_at, extra_attempts
            FROM members m JOIN (
                SELECT member_id, lesson, due_at, extra_attempts FROM extensions WHERE class_id = $1
                UNION ALL SELECT member_id, lesson, due_at, extra_attempts
                FROM removed_extensions WHERE class_id = $1) AS granted ON member_id = m.id
            WHERE m.class_id = $1 AND m.user_id = $2",
        );
        save.bind(class).bind(user).execute(&mut *self.0).await.map(drop)
    }

    /// Where the user's new row has an extension too, the later date and the more attempts hold.
    async fn restore_extensions(&mut self, class: ClassId, user: UserId) -> sqlx::Result<()> {
        let restore = |table: &str, is: &str| {
            format!(
                "INSERT INTO {table} (member_id, class_id, lesson, due_at, extra_attempts)
                SELECT m.id, class_id, lesson, due_at, extra_attempts
                FROM saved_extensions JOIN members m USING (class_id, user_id)
                WHERE class_id = $1 AND user_id = $2
                AND lesson {is} (SELECT lesson FROM assignments WHERE class_id = $1)
                ON CONFLICT (member_id, lesson) DO UPDATE SET
                due_at = CASE WHEN {table}.due_at IS NULL OR excluded.due_at > {table}.due_at
                    THEN excluded.due_at ELSE {table}.due_at END,
                extra_attempts = CASE WHEN excluded.extra_attempts > {table}.extra_attempts
                    THEN excluded.extra_attempts ELSE {table}.extra_attempts END"
            )
        };
        let forget = "DELETE FROM saved_extensions WHERE class_id = $1 AND user_id = $2".to_owned();
        for query in [restore("extensions", "IN"), restore("removed_extensions", "NOT IN"), forget]
        {
            sqlx::query(AssertSqlSafe(query)).bind(class).bind(user).execute(&mut *self.0).await?;
        }
        Ok(())
    }

    pub async fn remove_member(&mut self, seat: &Seat) -> sqlx::Result<()> {
        self.execute("DELETE FROM members WHERE id = $1", seat.member.id).await?;
        self.void_resets(seat.user).await
    }
}
