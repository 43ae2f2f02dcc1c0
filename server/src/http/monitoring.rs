//! Health, metrics and the log of requests.

use crate::metrics::METRICS;
use crate::store::Store;
use axum::Router;
use axum::extract::{MatchedPath, Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use std::time::Instant;

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

pub fn health(store: Store) -> Router {
    Router::new().route("/healthz", get("ok\n")).route("/readyz", get(ready)).with_state(store)
}

/// For an address of its own, which the public cannot reach.
pub fn metrics(store: Store) -> Router {
    let report = async |State(store): State<Store>| {
        ([(header::CONTENT_TYPE, OPEN_METRICS)], METRICS.report(&store).await)
    };
    Router::new().route("/metrics", get(report)).with_state(store.clone()).merge(health(store))
}

async fn ready(State(store): State<Store>) -> impl IntoResponse {
    match store.ping().await {
        Ok(()) => (StatusCode::OK, "ok\n"),
        Err(_) => (StatusCode::SERVICE_UNAVAILABLE, "no database\n"),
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
