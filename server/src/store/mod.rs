//! The database. All SQL is in this module.

mod jobs;
mod sessions;
mod submissions;

pub use jobs::Job;
pub use submissions::{Fresh, Stored};

use interpreter::{Message, message};
use sqlx::SqlitePool;
use sqlx::migrate::MigrateError;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous};
use std::path::Path;
use std::time::{SystemTime, UNIX_EPOCH};

const FILE: &str = "cobegin.db";

pub type UserId = i64;

#[derive(Clone)]
pub struct Store {
    pool: SqlitePool,
}

impl Store {
    /// Opens the database at `url`, or else the one in the folder `data`, creating it if need be.
    pub async fn open(data: &Path, url: Option<&str>) -> Result<Self, Message> {
        let place = url.map_or_else(|| data.join(FILE).display().to_string(), str::to_owned);
        let cannot_open = |error: &dyn std::error::Error| {
            message!("store-cannot-open", place = &place, reason = error.to_string())
        };
        let options = match url {
            Some(url) if url.starts_with("sqlite:") => {
                url.parse().map_err(|it| cannot_open(&it))?
            }
            // The address is not repeated, since it may hold a password.
            Some(_) => return Err(message!("store-unsupported")),
            None => {
                std::fs::create_dir_all(data).map_err(|error| cannot_open(&error))?;
                SqliteConnectOptions::new().filename(data.join(FILE))
            }
        };
        // With a full sync, what has been acknowledged survives even a power cut.
        let options = options
            .create_if_missing(true)
            .journal_mode(SqliteJournalMode::Wal)
            .synchronous(SqliteSynchronous::Full);
        let pool = SqlitePool::connect_with(options).await.map_err(|error| cannot_open(&error))?;
        match sqlx::migrate!().run(&pool).await {
            Ok(()) => Ok(Self { pool }),
            Err(MigrateError::VersionMissing(_)) => Err(message!("store-too-new", place = &place)),
            Err(error) => Err(cannot_open(&error)),
        }
    }

    pub async fn close(&self) {
        self.pool.close().await;
    }
}

fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
}
