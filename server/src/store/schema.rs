//! The migrations in `server/migrations`. They are written for PostgreSQL, and respelt for SQLite.
//!
//! A table may refer only to itself and to tables that were created before it.

use super::{Engine, Place, Store};
use interpreter::{Message, message};
use sqlx::error::BoxDynError;
use sqlx::migrate::{MigrateError, Migration, MigrationSource, Migrator};
use sqlx::{AssertSqlSafe, SqlSafeStr};
use std::pin::Pin;

static MIGRATIONS: Migrator = sqlx::migrate!();

const IN_SQLITE: [(&str, &str); 2] =
    [("BIGSERIAL PRIMARY KEY", "INTEGER PRIMARY KEY AUTOINCREMENT"), ("BYTEA", "BLOB")];

#[derive(Debug)]
struct Respelt {
    spelling: &'static [(&'static str, &'static str)],
    version: i64,
}

impl MigrationSource<'static> for Respelt {
    fn resolve(self) -> Pin<Box<dyn Future<Output = Result<Vec<Migration>, BoxDynError>> + Send>> {
        let respell = |migration: &Migration| {
            let Migration { version, description, migration_type, sql, no_tx, .. } = migration;
            // A checkout's line ends must not change the checksum.
            let sql = self
                .spelling
                .iter()
                .fold(sql.as_str().replace('\r', ""), |sql, it| sql.replace(it.0, it.1));
            Migration::new(
                *version,
                description.clone(),
                *migration_type,
                AssertSqlSafe(sql).into_sql_str(),
                *no_tx,
            )
        };
        Box::pin(std::future::ready(Ok(up_to(self.version).map(respell).collect())))
    }
}

fn up_to(version: i64) -> impl Iterator<Item = &'static Migration> {
    MIGRATIONS.iter().filter(move |migration| migration.version <= version)
}

pub(super) fn latest() -> i64 {
    MIGRATIONS.iter().last().map_or(0, |migration| migration.version)
}

pub(super) async fn migrate(store: &Store, place: &Place, version: i64) -> Result<(), Message> {
    let is_sqlite = store.engine == Engine::Sqlite;
    let run = async || {
        let spelling = Respelt { spelling: if is_sqlite { &IN_SQLITE } else { &[] }, version };
        Migrator::new(spelling).await?.run(&store.pool).await?;
        if is_sqlite && place.is_shared {
            sqlx::query("PRAGMA journal_mode = WAL").execute(&store.pool).await?;
        }
        Ok(())
    };
    let mut result = run().await;
    // Migrations take no lock on SQLite, so another process may have got there first.
    for _ in 0..=MIGRATIONS.iter().count() {
        if let Err(MigrateError::Execute(_) | MigrateError::ExecuteMigration(..)) = result {
            tokio::time::sleep(std::time::Duration::from_millis(100)).await;
            result = run().await;
        }
    }
    result.map_err(|error| match error {
        MigrateError::VersionMissing(_) => message!("store-too-new", place = &place.shown),
        error => place.cannot_open(&error),
    })
}

pub(super) async fn version(store: &Store) -> sqlx::Result<i64> {
    sqlx::query_scalar("SELECT MAX(version) FROM _sqlx_migrations").fetch_one(&store.pool).await
}

/// Every table of that version, each after those that it refers to.
pub(super) fn tables(version: i64) -> Vec<&'static str> {
    let lines = up_to(version).flat_map(|migration| migration.sql.as_str().lines());
    lines.filter_map(|line| line.strip_prefix("CREATE TABLE ")?.split(' ').next()).collect()
}
