//! A second connection to a database, which sees only what has been committed.

use super::Database;
use sqlx::{AnyConnection, AssertSqlSafe, Connection, Executor};
use std::collections::BTreeMap;
use tokio::runtime::Runtime;

const SEPARATOR: char = '\u{1f}';

/// The sorted values of each `table.column`. Files are given by their length.
pub type Contents = BTreeMap<String, Vec<Option<String>>>;

pub struct Inspector {
    connection: AnyConnection,
    runtime: Runtime,
    is_postgres: bool,
    read_all: String,
    restore: String,
}

impl Inspector {
    /// Keeps a copy of every table as it is now.
    pub fn new(database: &Database) -> Self {
        sqlx::any::install_default_drivers();
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        let mut connection = runtime.block_on(AnyConnection::connect(&database.url)).unwrap();
        let is_postgres = database.is_postgres();
        // Foreign keys are off, so that tables can be put back in any order.
        let (settings, columns) = if is_postgres {
            (
                "SET session_replication_role = replica; SET synchronous_commit = off; SET jit = off",
                "SELECT CAST(table_name AS TEXT), CAST(column_name AS TEXT), CAST(data_type AS TEXT)
                FROM information_schema.columns WHERE table_schema = 'public'",
            )
        } else {
            (
                "PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF",
                "SELECT t.name, c.name, lower(c.type)
                FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'",
            )
        };
        let mut columns: Vec<(String, String, String)> =
            runtime.block_on(sqlx::query_as(columns).fetch_all(&mut connection)).unwrap();
        columns.retain(|(table, ..)| !table.starts_with("_sqlx") && !table.starts_with("sqlite_"));
        columns.sort();
        let read = columns.iter().map(|(table, column, kind)| {
            let function = if ["blob", "bytea"].contains(&kind.as_str()) { "length" } else { "" };
            // One row for each value would take several times as long to fetch.
            let value = format!("COALESCE('=' || CAST({function}(\"{column}\") AS TEXT), '')");
            format!("SELECT '{table}.{column}', COALESCE(string_agg({value}, '{SEPARATOR}'), '') FROM {table} HAVING COUNT(*) > 0")
        });
        let read_all = read.collect::<Vec<_>>().join(" UNION ALL ");
        columns.dedup_by(|one, other| one.0 == other.0);
        let for_each_table = |statements: &str| -> String {
            columns.iter().map(|(table, ..)| statements.replace('@', table)).collect()
        };
        let restore = for_each_table("DELETE FROM @; INSERT INTO @ SELECT * FROM kept_@;");
        let mut inspector = Self { connection, runtime, is_postgres, read_all, restore };
        inspector.execute(settings);
        inspector.execute(&for_each_table("CREATE TEMPORARY TABLE kept_@ AS SELECT * FROM @;"));
        inspector
    }

    fn execute(&mut self, sql: &str) {
        self.runtime.block_on(self.connection.execute(AssertSqlSafe(sql))).unwrap();
    }

    pub fn number(&mut self, sql: &str) -> i64 {
        let query = sqlx::query_scalar(AssertSqlSafe(sql));
        self.runtime.block_on(query.fetch_one(&mut self.connection)).unwrap()
    }

    /// Puts the copy back. It fails if a transaction that writes has been left open.
    pub fn restore(&mut self) {
        let begin = match self.is_postgres {
            true => "BEGIN; SET LOCAL lock_timeout = '10s'; SELECT 1 FROM pg_advisory_xact_lock(1)",
            false => "BEGIN IMMEDIATE",
        };
        self.execute(&format!("{begin}; {} COMMIT", self.restore));
    }

    pub fn contents(&mut self) -> Contents {
        let query = sqlx::query_as(AssertSqlSafe(self.read_all.as_str()));
        let columns: Vec<(String, String)> =
            self.runtime.block_on(query.fetch_all(&mut self.connection)).unwrap();
        let split = |values: &str| {
            values.split(SEPARATOR).map(|it| it.strip_prefix('=').map(String::from)).collect()
        };
        let mut contents: Contents =
            columns.into_iter().map(|(column, values)| (column, split(&values))).collect();
        contents.values_mut().for_each(|values| values.sort());
        contents
    }
}
