//! The web server's routes.

mod api;
mod headers;
mod site;

pub use api::App;

use axum::Router;
use axum::routing::get;

pub fn router(app: App) -> Router {
    let routes = api::router(app).route("/healthz", get("ok\n")).fallback(get(site::serve));
    headers::protect(routes)
}
