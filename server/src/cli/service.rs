//! What `serve` and `worker` have in common: a database, lessons, graders, logs and metrics.

use crate::course::{Course, folders};
use crate::grading::{Graders, Shift};
use crate::http::connections::Server;
use crate::http::monitoring;
use crate::library::Library;
use crate::store::{Place, Store};
use anstream::println;
use interpreter::{Message, message};
use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;
use tokio::net::TcpListener;
use tokio::sync::watch;
use tokio::task::JoinHandle;
use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

/// How long each stage of a shutdown may take.
pub const GRACE: Duration = Duration::from_secs(10);
const SWEEP: Duration = Duration::from_secs(6 * 60 * 60);
const METRICS_TIMEOUT: Duration = Duration::from_secs(30);
const METRICS_CONNECTIONS: u32 = 64;

#[derive(clap::Args)]
pub struct Database {
    /// The folder for the SQLite database [default: cobegin in your folder for application data]
    #[arg(long, env = "COBEGIN_DATA", value_name = "DIR")]
    data: Option<PathBuf>,
    /// A database to use instead: postgres://USER@HOST/NAME or sqlite:FILE
    #[arg(long, env = "COBEGIN_DATABASE", value_name = "URL", hide_env_values = true)]
    database: Option<String>,
}

impl Database {
    pub fn place(&self) -> Result<Place, Message> {
        let usual = || dirs::data_local_dir().unwrap_or_default().join("cobegin");
        Place::new(&self.data.clone().unwrap_or_else(usual), self.database.as_deref())
    }
}

#[derive(clap::Args)]
pub struct Settings {
    #[command(flatten)]
    database: Database,
    /// A lesson's folder, or a folder of them, in place of the built-in course
    #[arg(long, env = "COBEGIN_LESSONS", value_name = "DIR")]
    lessons: Option<PathBuf>,
    /// How many cores to grade on [default: all]
    #[arg(long, env = "COBEGIN_GRADERS", value_name = "N")]
    graders: Option<u8>,
    /// Serve Prometheus metrics at /metrics on this address
    #[arg(long, env = "COBEGIN_METRICS", value_name = "ADDRESS")]
    metrics: Option<SocketAddr>,
    /// off, error, warn, info, or debug for every request too
    #[arg(long, env = "COBEGIN_LOG", value_name = "LEVEL", default_value = "info")]
    log: LevelFilter,
    /// Log one JSON object a line
    #[arg(long, env = "COBEGIN_LOG_JSON")]
    log_json: bool,
}

pub struct Service {
    pub library: Library,
    pub store: Store,
    pub graders: Graders,
    shift: Shift,
    sweeper: JoinHandle<()>,
    /// Metrics are served until this is dropped.
    _metrics: watch::Sender<()>,
}

impl Service {
    pub async fn start(settings: &Settings) -> Result<Self, Message> {
        start_logging(settings);
        let (course, flaws) = Course::of(&folders(settings.lessons.as_deref())?);
        for flaw in flaws {
            tracing::warn!("{}", super::words().say(&message!("lessons-left-out", flaw = flaw)));
        }
        let place = settings.database.place()?;
        let store = Store::open(&place).await?;
        tracing::info!(database = place.shown, lessons = course.lessons.len(), "started");
        let library = Library::open(store.clone(), course).await.map_err(super::users::failed)?;
        let metrics = watch::Sender::new(());
        if let Some(address) = settings.metrics {
            let (listener, url) = listen(address).await?;
            announce(&message!("serve-metrics", url = format!("{url}/metrics")));
            let server = Server {
                routes: monitoring::metrics(store.clone()),
                timeout: METRICS_TIMEOUT,
                most_connections: METRICS_CONNECTIONS,
                connections: Default::default(),
            };
            tokio::spawn(server.run(listener, metrics.subscribe()));
        }
        let sweeper = tokio::spawn(sweep(store.clone()));
        // Two at least, so that one user's flood never holds them all.
        let cores = std::thread::available_parallelism().map_or(0, usize::from).max(2);
        let graders = Graders::new(store.clone(), library.clone());
        let shift = graders.start(settings.graders.map_or(cores, usize::from));
        Ok(Self { library, store, graders, shift, sweeper, _metrics: metrics })
    }

    pub async fn stop(self) {
        self.sweeper.abort();
        let tidy = async {
            self.shift.end().await;
            self.store.close().await;
        };
        let tidily = tokio::time::timeout(GRACE, tidy).await.is_ok();
        tracing::info!(tidily, "stopped");
    }
}

async fn sweep(store: Store) {
    loop {
        match store.remove_expired().await {
            Ok(0) => {}
            Ok(guests) => tracing::info!(guests, "removed guests whose cookies have run out"),
            Err(error) => tracing::warn!(%error, "what has expired stays until the next sweep"),
        }
        tokio::time::sleep(SWEEP).await;
    }
}

/// Libraries are heard only when they warn, since their detail may hold users' data.
fn start_logging(Settings { log, log_json, .. }: &Settings) {
    let filter =
        Targets::new().with_default(LevelFilter::WARN.min(*log)).with_target("cobegin", *log);
    // A full disk must not turn a line of log into a panic.
    let lines = tracing_subscriber::fmt::layer().log_internal_errors(false);
    let lines = lines.with_writer(std::io::stderr).with_target(false);
    let lines = if *log_json { lines.json().flatten_event(true).boxed() } else { lines.boxed() };
    tracing_subscriber::registry().with(lines).with(filter).init();
}

/// The listener, with its URL.
pub async fn listen(address: SocketAddr) -> Result<(TcpListener, String), Message> {
    let cannot_listen = |error: std::io::Error| {
        message!("serve-cannot-listen", address = address.to_string(), reason = error.to_string())
    };
    let listener = TcpListener::bind(address).await.map_err(cannot_listen)?;
    let url = format!("http://{}", listener.local_addr().map_err(cannot_listen)?);
    Ok((listener, url))
}

pub fn announce(news: &Message) {
    println!("{}", super::words().say(news));
}

#[tokio::main]
pub async fn run(command: impl Future<Output = Result<(), Message>>) -> ExitCode {
    command.await.map_or_else(super::refuse, |()| ExitCode::SUCCESS)
}

/// Resolves on Ctrl-C, or on the SIGTERM that service managers send. It listens from the call on.
pub fn asked_to_stop() -> impl Future<Output = ()> {
    #[cfg(unix)]
    let terminated = {
        use tokio::signal::unix::{SignalKind, signal};
        let signals = signal(SignalKind::terminate());
        async { signals.ok()?.recv().await }
    };
    #[cfg(not(unix))]
    let terminated = std::future::pending::<Option<()>>();
    async {
        tokio::select! {
            Ok(()) = tokio::signal::ctrl_c() => {}
            Some(()) = terminated => {}
            else => std::future::pending().await,
        }
    }
}
