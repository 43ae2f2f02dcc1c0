//! Copies one database over another, for backups and for moving between engines.

use super::{Engine, Place, Store, Transaction, now, schema};
use futures_util::TryStreamExt;
use interpreter::{Message, message};
use sqlx::any::{AnyArguments, AnyRow, AnyTypeInfoKind};
use sqlx::{Arguments, AssertSqlSafe, Executor, Row};

/// Within what both engines allow in one statement.
const MOST_PARAMETERS: usize = 2000;
/// Each may hold a whole lesson.
const MOST_ROWS_WITH_FILES: usize = 4;

struct Column {
    name: String,
    kind: AnyTypeInfoKind,
}

impl Store {
    /// Opens a database without migrating it, since an older server may be running on it.
    pub async fn open_unchanged(place: &Place) -> Result<Self, Message> {
        let store = Self::connect(place).await?;
        let place = &place.shown;
        match schema::version(&store).await {
            Ok(version) if version <= schema::latest() => Ok(store),
            Ok(_) => Err(message!("store-too-new", place = place)),
            Err(_) => Err(message!("backup-foreign", place = place)),
        }
    }

    /// A new database with the same tables as this one, even if they are an older release's.
    pub async fn create_alike(&self, place: &Place) -> Result<Self, Message> {
        let version = schema::version(self).await.map_err(|error| place.cannot_open(&error))?;
        let store = Self::connect(place).await?;
        schema::migrate(&store, place, version).await.map(|()| store)
    }

    /// Opens and migrates a backup. An empty file, which SQLite would accept, is refused.
    pub async fn open_backup(place: &Place) -> Result<Self, Message> {
        let foreign = || message!("backup-foreign", place = &place.shown);
        let store = Self::connect(place).await.map_err(|_| foreign())?;
        schema::version(&store).await.map_err(|_| foreign())?;
        schema::migrate(&store, place, schema::latest()).await?;
        Ok(store)
    }

    /// Leaves nothing in SQLite's log, so that the main file can be moved alone.
    pub async fn close_into_one_file(&self) -> sqlx::Result<()> {
        let result = self.pool.execute("PRAGMA wal_checkpoint(TRUNCATE)").await;
        self.close().await;
        result.map(drop)
    }

    pub async fn is_empty(&self) -> sqlx::Result<bool> {
        let users: i64 =
            sqlx::query_scalar("SELECT COUNT(*) FROM users").fetch_one(&self.pool).await?;
        Ok(users == 0)
    }

    /// Replaces everything here by `source` as it is at one moment, and counts the rows.
    /// Both may be in use, and a failure changes nothing.
    pub async fn replace_with(&self, source: &Store) -> sqlx::Result<u64> {
        self.copy_from(source, true).await.map(Option::unwrap_or_default)
    }

    /// The same, but None, with nothing changed, if there are users here and it may not replace them.
    pub async fn copy_from(&self, source: &Store, may_replace: bool) -> sqlx::Result<Option<u64>> {
        let tables = schema::tables(schema::version(self).await?);
        let (mut to, mut from) = (self.begin().await?, source.begin_snapshot().await?);
        if !may_replace && to.fetch_optional("SELECT 1 FROM users LIMIT 1").await?.is_some() {
            return Ok(None);
        }
        if self.engine == Engine::Postgres {
            to.execute(AssertSqlSafe(format!(
                "LOCK TABLE {} IN EXCLUSIVE MODE",
                tables.join(", ")
            )))
            .await?;
        }
        for table in tables.iter().rev() {
            to.execute(AssertSqlSafe(format!("DELETE FROM {table}"))).await?;
        }
        let mut rows = 0;
        for table in tables {
            let columns = self.columns(&mut to, table).await?;
            rows += copy(table, &columns, &mut from, &mut to).await?;
            if columns.iter().any(|it| it.name == "id")
                && let Some(last) = source.last_id(&mut from, table).await?
            {
                self.number_after(last, &mut to, table).await?;
            }
        }
        // A grader that still holds a job from before must not take a restored one for it.
        let disown = sqlx::query("UPDATE jobs SET leased_until = 0, claims = $1").bind(now());
        disown.execute(&mut *to).await?;
        to.commit().await?;
        from.commit().await.ok();
        Ok(Some(rows))
    }

    /// The last id that was given out, whose row may be gone. None if there has been none.
    async fn last_id(&self, within: &mut Transaction, table: &str) -> sqlx::Result<Option<i64>> {
        let query = match self.engine {
            Engine::Sqlite => "SELECT seq FROM sqlite_sequence WHERE name = $1",
            Engine::Postgres => {
                "SELECT last_value FROM pg_sequences WHERE last_value IS NOT NULL
                AND format('%I.%I', schemaname, sequencename) = pg_get_serial_sequence($1, 'id')"
            }
        };
        sqlx::query_scalar(query).bind(table).fetch_optional(&mut **within).await
    }

    /// Numbering never goes back, since a grader, a browser or a link may still hold an id from before.
    async fn number_after(
        &self,
        last: i64,
        within: &mut Transaction,
        table: &str,
    ) -> sqlx::Result<()> {
        let queries: &[_] = match self.engine {
            Engine::Sqlite => &[
                "UPDATE sqlite_sequence SET seq = MAX(seq, $2) WHERE name = $1",
                "INSERT INTO sqlite_sequence (name, seq)
                SELECT $1, $2 WHERE $1 NOT IN (SELECT name FROM sqlite_sequence)",
            ],
            Engine::Postgres => &["SELECT setval(name, GREATEST(nextval(name), $2))
                FROM pg_get_serial_sequence($1, 'id') AS name"],
        };
        for query in queries {
            sqlx::query(*query).bind(table).bind(last).execute(&mut **within).await?;
        }
        Ok(())
    }

    async fn columns(&self, within: &mut Transaction, table: &str) -> sqlx::Result<Vec<Column>> {
        let query = match self.engine {
            Engine::Sqlite => "SELECT name, lower(type) FROM pragma_table_info($1) ORDER BY cid",
            Engine::Postgres => {
                "SELECT CAST(column_name AS TEXT), CAST(data_type AS TEXT)
                FROM information_schema.columns
                WHERE table_schema = current_schema() AND table_name = $1 ORDER BY ordinal_position"
            }
        };
        let found = sqlx::query_as(query).bind(table).fetch_all(&mut **within).await?;
        let column = |(name, kind): (String, String)| {
            let kind = match kind.as_str() {
                "text" => AnyTypeInfoKind::Text,
                "blob" | "bytea" => AnyTypeInfoKind::Blob,
                _ => AnyTypeInfoKind::BigInt,
            };
            Column { name, kind }
        };
        Ok(found.into_iter().map(column).collect())
    }
}

async fn copy(
    table: &str,
    columns: &[Column],
    from: &mut Transaction,
    to: &mut Transaction,
) -> sqlx::Result<u64> {
    let names: Vec<_> = columns.iter().map(|column| format!("\"{}\"", column.name)).collect();
    let names = names.join(", ");
    // In order, so that a row comes after any earlier one that it refers to.
    let select = format!("SELECT {names} FROM {table} ORDER BY 1");
    let has_files = columns.iter().any(|column| column.kind == AnyTypeInfoKind::Blob);
    let batch = if has_files { MOST_ROWS_WITH_FILES } else { MOST_PARAMETERS / columns.len() };
    let mut batches = sqlx::query(AssertSqlSafe(select)).fetch(&mut **from).try_chunks(batch);
    let mut count = 0;
    while let Some(batch) = batches.try_next().await.map_err(|error| error.1)? {
        let (mut arguments, mut tuples) = (AnyArguments::default(), Vec::new());
        for row in &batch {
            let mut places = Vec::new();
            for (at, column) in columns.iter().enumerate() {
                bind(&mut arguments, row, at, column.kind)?;
                places.push(format!("${}", arguments.len()));
            }
            tuples.push(format!("({})", places.join(", ")));
        }
        let insert = format!("INSERT INTO {table} ({names}) VALUES {}", tuples.join(", "));
        count += sqlx::query_with(AssertSqlSafe(insert), arguments)
            .execute(&mut **to)
            .await?
            .rows_affected();
    }
    Ok(count)
}

fn bind(
    arguments: &mut AnyArguments,
    row: &AnyRow,
    at: usize,
    kind: AnyTypeInfoKind,
) -> sqlx::Result<()> {
    match kind {
        AnyTypeInfoKind::Text => arguments.add(row.try_get::<Option<String>, _>(at)?),
        AnyTypeInfoKind::Blob => arguments.add(row.try_get::<Option<Vec<u8>>, _>(at)?),
        _ => arguments.add(row.try_get::<Option<i64>, _>(at)?),
    }
    .map_err(sqlx::Error::Encode)
}
