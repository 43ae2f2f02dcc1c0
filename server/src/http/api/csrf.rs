//! Refuses changes that another site asks a browser to make.
//!
//! Browsers say where a request comes from, in headers that no page can forge. A request with
//! neither header is not a browser's, and so carries no one else's cookie.

use super::error::{Error, Result};
use axum::extract::Request;
use axum::http::HeaderMap;
use axum::middleware::Next;
use axum::response::Response;
use interpreter::message;

fn is_ours(headers: &HeaderMap) -> bool {
    let header = |name| headers.get(name).map(|it| it.to_str().unwrap_or_default());
    match (header("sec-fetch-site"), header("origin")) {
        (Some(site), _) => matches!(site, "same-origin" | "none"),
        // Over plain HTTP, browsers send only this.
        (None, Some(origin)) => {
            origin.split_once("://").is_some_and(|(_, host)| Some(host) == header("host"))
        }
        (None, None) => true,
    }
}

pub async fn guard(request: Request, next: Next) -> Result<Response> {
    if !request.method().is_safe() && !is_ours(request.headers()) {
        return Err(Error::forbidden(message!("access-other-site")));
    }
    Ok(next.run(request).await)
}
