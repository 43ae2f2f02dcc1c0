//! Where a database is, and how SQLite and PostgreSQL differ.

use interpreter::{Message, message};
use percent_encoding::{NON_ALPHANUMERIC, percent_encode};
use sqlx::any::{AnyConnectOptions, AnyPoolOptions};
use sqlx::{AnyPool, ConnectOptions, Connection, Executor};
use std::path::{Path, PathBuf};
use std::time::Duration;

const FILE: &str = "cobegin.db";
const CONNECTIONS: u32 = 8;
/// How long a request waits for a lost database before it is told so.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Engine {
    Sqlite,
    Postgres,
}

impl Engine {
    /// The database's own time in milliseconds, on which all machines agree.
    pub fn clock(self) -> &'static str {
        match self {
            Self::Sqlite => "CAST(unixepoch('subsec') * 1000 AS BIGINT)",
            Self::Postgres => "CAST(EXTRACT(EPOCH FROM statement_timestamp()) * 1000 AS BIGINT)",
        }
    }

    fn session_settings(self) -> &'static str {
        match self {
            // What has been acknowledged must survive a power cut. On macOS, only `fullfsync`
            // empties the drive's own cache.
            Self::Sqlite => {
                "PRAGMA busy_timeout = 10000; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON"
            }
            // A server that freezes, or is cut off, must not keep its locks from the others.
            Self::Postgres => {
                "SET client_min_messages = warning;
                SET idle_in_transaction_session_timeout = '15s'"
            }
        }
    }
}

pub struct Place {
    pub(super) engine: Engine,
    /// SQLite's.
    file: Option<PathBuf>,
    url: String,
    /// Without any password.
    pub shown: String,
    /// See [`Place::unshared`].
    pub(super) is_shared: bool,
}

impl Place {
    /// The database at `url`, or else the one in the folder `data`.
    pub fn new(data: &Path, url: Option<&str>) -> Result<Self, Message> {
        let Some(url) = url else { return Ok(Self::file(&data.join(FILE))) };
        match url.split_once(':') {
            Some(("sqlite", path)) if !path.is_empty() => {
                Ok(Self::file(Path::new(path.strip_prefix("//").unwrap_or(path))))
            }
            Some(("postgres" | "postgresql", _)) => {
                let parsed = url.parse::<AnyConnectOptions>().map(|options| options.database_url);
                let parsed = parsed.map_err(|_| message!("store-unsupported"))?;
                let host = parsed.host_str().unwrap_or_default();
                let port = parsed.port().map(|port| format!(":{port}")).unwrap_or_default();
                let shown = format!("postgres://{host}{port}{}", parsed.path());
                Ok(Self {
                    engine: Engine::Postgres,
                    file: None,
                    url: url.to_owned(),
                    shown,
                    is_shared: true,
                })
            }
            // The address is not repeated, since it may hold a password.
            _ => Err(message!("store-unsupported")),
        }
    }

    pub fn file(path: &Path) -> Self {
        let encoded = percent_encode(path.as_os_str().as_encoded_bytes(), NON_ALPHANUMERIC);
        Self {
            engine: Engine::Sqlite,
            file: Some(path.to_owned()),
            url: format!("sqlite:{encoded}?mode=rwc"),
            shown: path.display().to_string(),
            is_shared: true,
        }
    }

    pub fn shown_as(self, name: &str) -> Self {
        Self { shown: name.to_owned(), ..self }
    }

    /// For a copy, which does one thing at a time. It has one connection and gets no write-ahead
    /// log, so that closing it waits for nobody and leaves one file.
    pub fn unshared(self) -> Self {
        Self { is_shared: false, ..self }
    }

    /// Refuses an SQLite database that opening would create.
    pub fn existing(self) -> Result<Self, Message> {
        match self.file.as_deref().map(std::fs::metadata) {
            Some(Err(error)) => Err(self.cannot_open(&error)),
            _ => Ok(self),
        }
    }

    pub(super) fn cannot_open(&self, error: &dyn std::error::Error) -> Message {
        message!("store-cannot-open", place = &self.shown, reason = error.to_string())
    }

    pub(super) async fn connect(&self) -> Result<AnyPool, Message> {
        sqlx::any::install_default_drivers();
        if let Some(folder) = self.file.as_deref().and_then(Path::parent) {
            std::fs::create_dir_all(folder).map_err(|error| self.cannot_open(&error))?;
        }
        // It holds students' work and password hashes. If this fails, opening it will say why.
        #[cfg(unix)]
        if let Some(file) = &self.file {
            use std::os::unix::fs::OpenOptionsExt;
            std::fs::File::options().write(true).create_new(true).mode(0o600).open(file).ok();
        }
        self.pool().await.map_err(|error| self.cannot_open(&error))
    }

    async fn pool(&self) -> sqlx::Result<AnyPool> {
        let options = self.url.parse::<AnyConnectOptions>()?.disable_statement_logging();
        // A pool would report a timeout in place of the cause.
        let first = tokio::time::timeout(PATIENCE * 2, options.connect()).await;
        first.map_err(|_| sqlx::Error::PoolTimedOut)??.close().await?;
        let settings = self.engine.session_settings();
        Ok(AnyPoolOptions::new()
            .max_connections(if self.is_shared { CONNECTIONS } else { 1 })
            .acquire_timeout(PATIENCE)
            .test_before_acquire(self.engine == Engine::Postgres)
            .after_connect(move |it, _| {
                Box::pin(async move { it.execute(settings).await.map(drop) })
            })
            .connect_lazy_with(options))
    }
}

/// To the same database with the same settings. It connects when first used.
pub(super) fn another_pool(pool: &AnyPool, connections: u32) -> AnyPool {
    let options = pool.options().clone().max_connections(connections).acquire_timeout(PATIENCE * 2);
    options.connect_lazy_with((*pool.connect_options()).clone())
}
