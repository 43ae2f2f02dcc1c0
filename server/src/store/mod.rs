//! The database. All SQL is in this module, and runs on both SQLite and PostgreSQL.
//!
//! To keep it so, use only `BIGINT` (also for flags), `TEXT` (also for JSON) and `BYTEA`, bind
//! `$1` parameters, `CAST(SUM(..) AS BIGINT)`, and write in a [`Store::begin`] transaction
//! whatever reads first or has `RETURNING`.

mod accounts;
mod assignments;
mod classes;
mod engine;
mod errands;
mod expiry;
mod jobs;
mod json;
mod marks;
mod schema;
mod sessions;
mod shelf;
mod submissions;
mod transfer;

pub use accounts::{LINK_DAYS, Link, NewAccount, NotCreated};
pub use assignments::{Assigned, Duty};
pub use classes::{ClassId, Entrance, Placement, Seat};
pub use engine::Place;
pub use jobs::{Job, Lane, Verdict};
pub use json::Json;
pub use marks::{Entry, Handed, Scores};
pub use sessions::{GUEST_DAYS, SESSION_DAYS};
pub use shelf::Packed;
pub use submissions::{Allowance, Fresh, Refusal, Stored};

use engine::Engine;
use interpreter::Message;
use sqlx::{Any, AnyPool};
use std::time::{SystemTime, UNIX_EPOCH};

const DAY: i64 = 24 * 60 * 60 * 1000;

pub type UserId = i64;
type Transaction = sqlx::Transaction<'static, Any>;

#[derive(Clone)]
pub struct Store {
    pool: AnyPool,
    engine: Engine,
}

impl Store {
    /// Opens a database and brings it up to date, creating it if need be.
    pub async fn open(place: &Place) -> Result<Self, Message> {
        let store = Self { pool: place.connect().await?, engine: place.engine };
        if let Err(problem) = schema::migrate(&store, place).await {
            store.close().await;
            return Err(problem);
        }
        Ok(store)
    }

    pub async fn close(&self) {
        self.pool.close().await;
    }

    pub async fn ping(&self) -> sqlx::Result<()> {
        sqlx::query("SELECT 1 FROM jobs LIMIT 1").execute(&self.pool).await.map(drop)
    }

    /// A transaction that is going to write.
    async fn begin(&self) -> sqlx::Result<Transaction> {
        match self.engine {
            // SQLite does not wait for the lock when a reader turns writer.
            Engine::Sqlite => self.pool.begin_with("BEGIN IMMEDIATE").await,
            Engine::Postgres => self.pool.begin().await,
        }
    }

    /// The same, but after any other such transaction for this user, so that its counts stay true.
    async fn begin_for(&self, user: UserId) -> sqlx::Result<Transaction> {
        let mut transaction = self.begin().await?;
        if self.engine == Engine::Postgres {
            let lock = sqlx::query("SELECT 1 FROM users WHERE id = $1 FOR NO KEY UPDATE");
            lock.bind(user).execute(&mut *transaction).await?;
        }
        Ok(transaction)
    }
}

pub fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
}
