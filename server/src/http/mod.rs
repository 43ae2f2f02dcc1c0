//! The web server's routes.

mod headers;
mod site;

use axum::Router;
use axum::routing::get;

pub fn router() -> Router {
    let routes = Router::new().route("/healthz", get("ok\n")).fallback(get(site::serve));
    headers::protect(routes)
}
