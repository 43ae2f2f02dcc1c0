//! The database. All SQL is in this module, and runs on both SQLite and PostgreSQL.
//!
//! To keep it so, use only `BIGINT` (also for flags), `TEXT` (also for JSON) and `BYTEA`, bind
//! `$1` parameters, `CAST(SUM(..) AS BIGINT)`, and write in a [`Store::begin`] transaction
//! whatever reads first or has `RETURNING`. Never use the pool while you hold a transaction.

mod accounts;
mod assignments;
mod change;
mod classes;
mod deleted;
mod draft_history;
mod drafts;
mod engine;
mod errands;
mod expiry;
mod jobs;
mod json;
mod lesson_quota;
mod links;
mod marks;
mod members;
mod quota;
mod readiness;
mod schema;
mod sessions;
mod shelf;
mod submissions;
#[cfg(test)]
mod tests;
mod transaction;
mod transfer;

pub use accounts::{NewAccount, NotCreated};
pub use assignments::{Assigned, Duty};
pub use change::Change;
pub use classes::{ClassId, Entrance};
pub use drafts::{FileChange, LastChange, NotSaved, Save};
pub use engine::Place;
pub use jobs::{Job, Lane, Priority, Verdict};
pub use json::Json;
pub use lesson_quota::LessonQuota;
pub use links::{Exposure, LINK_DAYS, Link};
pub use marks::{Entry, Handed, Score, Scores};
pub use members::{Placement, Seat};
pub use quota::{Quota, RESERVE, Room};
pub use sessions::{GUEST_DAYS, SESSION_DAYS};
pub use shelf::{Beginning, Packed};
pub use submissions::{Allowance, Fresh, Refusal, Stored};

use engine::Engine;
use interpreter::Message;
use sqlx::AnyPool;
use std::time::{SystemTime, UNIX_EPOCH};
use transaction::Transaction;

const DAY: i64 = 24 * 60 * 60 * 1000;
const GRADING_CONNECTIONS: u32 = 4;

pub type UserId = i64;

#[derive(Clone)]
pub struct Store {
    pool: AnyPool,
    engine: Engine,
    /// Where transactions that write get their connection.
    writers: AnyPool,
    /// See [`Store::for_grading`].
    grading: AnyPool,
    own_errands: errands::OwnErrands,
}

impl Store {
    /// Opens a database and brings it up to date, creating it if need be.
    pub async fn open(place: &Place) -> Result<Self, Message> {
        let store = Self::connect(place).await?;
        if let Err(problem) = schema::migrate(&store, place, schema::latest()).await {
            store.close().await;
            return Err(problem);
        }
        Ok(store)
    }

    async fn connect(place: &Place) -> Result<Self, Message> {
        let (pool, engine) = (place.connect().await?, place.engine);
        let writers = match engine {
            // SQLite's writers poll for the lock, in no order. Those of this process queue for one
            // connection instead.
            Engine::Sqlite if place.is_shared => engine::another_pool(&pool, 1),
            _ => pool.clone(),
        };
        let grading = engine::another_pool(&pool, GRADING_CONNECTIONS);
        Ok(Self { pool, engine, writers, grading, own_errands: Default::default() })
    }

    /// The same database through connections of their own. Otherwise grading would queue behind the
    /// requests of all who ask whether their grade is ready, and fall further behind the more they are.
    pub fn for_grading(&self) -> Self {
        let writers = if self.engine == Engine::Sqlite { &self.writers } else { &self.grading };
        Self { pool: self.grading.clone(), writers: writers.clone(), ..self.clone() }
    }

    pub async fn close(&self) {
        for pool in [&self.grading, &self.writers, &self.pool] {
            pool.close().await;
        }
    }
}

pub fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
}
