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
struct Respelt(&'static [(&'static str, &'static str)]);

impl MigrationSource<'static> for Respelt {
    fn resolve(self) -> Pin<Box<dyn Future<Output = Result<Vec<Migration>, BoxDynError>> + Send>> {
        let respell = |migration: &Migration| {
            let Migration { version, description, migration_type, sql, no_tx, .. } = migration;
            // A checkout's line ends must not change the checksum.
            let sql = self
                .0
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
        Box::pin(std::future::ready(Ok(MIGRATIONS.iter().map(respell).collect())))
    }
}

pub(super) async fn migrate(store: &Store, place: &Place) -> Result<(), Message> {
    let is_sqlite = store.engine == Engine::Sqlite;
    let run = async || {
        let spelling = Respelt(if is_sqlite { &IN_SQLITE } else { &[] });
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

/// How the database's version compares with ours. None if it is not one of ours.
pub(super) async fn age(store: &Store) -> Option<std::cmp::Ordering> {
    let query = sqlx::query_scalar("SELECT MAX(version) FROM _sqlx_migrations");
    let version: i64 = query.fetch_one(&store.pool).await.ok()?;
    Some(version.cmp(&MIGRATIONS.iter().last()?.version))
}

/// Every table, each after those that it refers to.
pub(super) fn tables() -> Vec<&'static str> {
    let lines = MIGRATIONS.iter().flat_map(|migration| migration.sql.as_str().lines());
    lines.filter_map(|line| line.strip_prefix("CREATE TABLE ")?.split(' ').next()).collect()
}
