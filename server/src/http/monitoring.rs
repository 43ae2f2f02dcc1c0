//! Health, metrics and the log of requests.

use crate::metrics::METRICS;
use crate::store::Store;
use axum::Router;
use axum::extract::{MatchedPath, Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use std::sync::Arc;
use std::time::{Duration, Instant};
use tokio::sync::Mutex;
use tokio::time::{sleep, timeout};

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
const PROBE_INTERVAL: Duration = Duration::from_millis(100);
const PROBE_TIMEOUT: Duration = Duration::from_secs(5);

pub fn health(store: Store) -> Router {
    let probe = Arc::new(Probe { store, latest: Mutex::default() });
    Router::new().route("/healthz", get("ok\n")).route("/readyz", get(ready)).with_state(probe)
}

/// For an address of its own, which the public cannot reach.
pub fn metrics(store: Store) -> Router {
    let report = async |State(store): State<Store>| {
        ([(header::CONTENT_TYPE, OPEN_METRICS)], METRICS.report(&store).await)
    };
    Router::new().route("/metrics", get(report)).with_state(store.clone()).merge(health(store))
}

/// Anyone may ask for it, and it writes. So requests share a probe, and probes keep their distance.
struct Probe {
    store: Store,
    /// When it began, and whether it succeeded.
    latest: Mutex<Option<(Instant, bool)>>,
}

impl Probe {
    async fn writes_commit(&self) -> bool {
        let asked = Instant::now();
        let mut latest = self.latest.lock().await;
        match *latest {
            Some((began, succeeded)) if began >= asked => return succeeded,
            Some((began, _)) => sleep(PROBE_INTERVAL.saturating_sub(began.elapsed())).await,
            None => {}
        }
        let began = Instant::now();
        let result = timeout(PROBE_TIMEOUT, self.store.ping()).await;
        let result = result.unwrap_or(Err(sqlx::Error::PoolTimedOut));
        let result = result.inspect_err(|error| tracing::warn!(%error, "writes do not commit"));
        latest.insert((began, result.is_ok())).1
    }
}

async fn ready(State(probe): State<Arc<Probe>>) -> impl IntoResponse {
    if probe.writes_commit().await {
        (StatusCode::OK, "ok\n")
    } else {
        (StatusCode::SERVICE_UNAVAILABLE, "the database commits no writes\n")
    }
}

/// Records the route and never the address, which may hold a token.
pub async fn observe(route: Option<MatchedPath>, request: Request, next: Next) -> Response {
    let (start, method) = (Instant::now(), request.method().clone());
    let response = next.run(request).await;
    let route = route.as_ref().map_or("page", MatchedPath::as_str);
    let (status, took) = (response.status().as_u16(), start.elapsed());
    METRICS.answered(route, status, took);
    tracing::debug!(%method, route, status, ms = took.as_millis() as u64, "answered");
    response
}
