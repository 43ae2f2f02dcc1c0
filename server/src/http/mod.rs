//! The web server's routes.

mod api;
mod headers;
pub mod monitoring;
pub mod site;

pub use api::App;

use axum::Router;
use axum::routing::get;

pub fn router(app: App) -> Router {
    let health = monitoring::health(app.store.clone());
    let routes = api::router(app).merge(health).fallback(get(site::serve));
    headers::protect(routes).layer(axum::middleware::from_fn(monitoring::observe))
}
