//! Transactions that can be abandoned at any moment.
//!
//! A connection that goes back to the pool inside a transaction swallows every later write on it.
//! So a [`Transaction`] owns its connection from before `BEGIN` is sent, and gives it back only once
//! the database has confirmed a `COMMIT` or a `ROLLBACK`. In every other case it is closed.

use super::{Engine, Store, UserId};
use sqlx::pool::PoolConnection;
use sqlx::{Any, AnyConnection, AnyPool, Executor};
use std::ops::{Deref, DerefMut};
use std::time::Duration;
use tokio::runtime::Handle;
use tokio::time::timeout;

const ROLLBACK_TIMEOUT: Duration = Duration::from_secs(5);

/// Dropping it rolls it back.
pub(super) struct Transaction(Option<Open>);

struct Open {
    connection: PoolConnection<Any>,
    engine: Engine,
    has_ended: bool,
}

impl Store {
    /// A transaction that is going to write. No other that writes overlaps it, on either engine,
    /// so what it has checked stays true until it commits.
    pub(super) async fn begin(&self) -> sqlx::Result<Transaction> {
        self.begin_writing("BEGIN; SELECT 1 FROM pg_advisory_xact_lock(1)").await
    }

    /// On PostgreSQL, it may overlap others of its kind, so it must lock the rows that it relies on.
    pub(super) async fn begin_shared(&self) -> sqlx::Result<Transaction> {
        self.begin_writing("BEGIN; SELECT 1 FROM pg_advisory_xact_lock_shared(1)").await
    }

    /// For one user's own rows. It may overlap those for other users, and the job queue's.
    pub(super) async fn begin_for(&self, user: UserId) -> sqlx::Result<Transaction> {
        let mut transaction = self.begin_shared().await?;
        if self.engine == Engine::Postgres {
            let lock = sqlx::query("SELECT 1 FROM users WHERE id = $1 FOR NO KEY UPDATE");
            lock.bind(user).execute(&mut *transaction).await?;
        }
        Ok(transaction)
    }

    /// Reads the database as it is at one moment, for as long as it takes, and holds up no writer.
    pub(super) async fn begin_snapshot(&self) -> sqlx::Result<Transaction> {
        let statement = match self.engine {
            Engine::Sqlite => "BEGIN",
            Engine::Postgres => {
                "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
                SET LOCAL idle_in_transaction_session_timeout = 0"
            }
        };
        self.begin_with(statement, &self.pool).await
    }

    async fn begin_writing(&self, on_postgres: &'static str) -> sqlx::Result<Transaction> {
        // On SQLite, a plain BEGIN would not wait for the lock when it turns from reading to writing.
        let statement = if self.engine == Engine::Sqlite { "BEGIN IMMEDIATE" } else { on_postgres };
        self.begin_with(statement, &self.writers).await
    }

    async fn begin_with(
        &self,
        statement: &'static str,
        pool: &AnyPool,
    ) -> sqlx::Result<Transaction> {
        let (connection, engine) = (pool.acquire().await?, self.engine);
        let mut transaction = Transaction(Some(Open { connection, engine, has_ended: false }));
        transaction.execute(statement).await?;
        Ok(transaction)
    }
}

impl Transaction {
    pub async fn commit(mut self) -> sqlx::Result<()> {
        let open = self.0.as_mut().expect(OPEN);
        let statement = match open.engine {
            Engine::Sqlite => "COMMIT",
            // After an error, PostgreSQL's COMMIT rolls back and reports success. SELECT fails.
            Engine::Postgres => "SELECT 1; COMMIT",
        };
        open.end(statement).await
    }
}

impl Open {
    async fn end(&mut self, statement: &'static str) -> sqlx::Result<()> {
        self.connection.execute(statement).await?;
        self.has_ended = true;
        Ok(())
    }
}

impl Drop for Transaction {
    fn drop(&mut self) {
        let unfinished = self.0.take().filter(|open| !open.has_ended);
        if let Some((mut open, runtime)) = unfinished.zip(Handle::try_current().ok()) {
            runtime.spawn(async move { timeout(ROLLBACK_TIMEOUT, open.end("ROLLBACK")).await });
        }
    }
}

impl Drop for Open {
    fn drop(&mut self) {
        if !self.has_ended {
            self.connection.close_on_drop();
        }
    }
}

const OPEN: &str = "only dropping a transaction takes its connection";

impl Deref for Transaction {
    type Target = AnyConnection;

    fn deref(&self) -> &AnyConnection {
        &self.0.as_ref().expect(OPEN).connection
    }
}

impl DerefMut for Transaction {
    fn deref_mut(&mut self) -> &mut AnyConnection {
        &mut self.0.as_mut().expect(OPEN).connection
    }
}
