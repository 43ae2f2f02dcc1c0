//! The web server's routes.

mod api;
pub mod connections;
mod forwarded;
mod headers;
pub mod monitoring;
pub mod site;

pub use api::App;

use axum::Router;
use axum::middleware::{from_fn, map_request_with_state};
use axum::routing::get;

pub fn router(app: App) -> Router {
    let (health, proxies) = (monitoring::health(app.store.clone()), app.proxies.clone());
    let routes = api::router(app)
        .merge(health)
        .fallback(get(site::serve))
        .layer(from_fn(api::rejections::as_json))
        .layer(map_request_with_state(proxies, forwarded::resolve));
    headers::protect(routes).layer(from_fn(monitoring::observe))
}
