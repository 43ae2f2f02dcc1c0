//! Puts the refusals that axum makes by itself into the API's form.

use super::error::Error;
use axum::extract::{MatchedPath, Request};
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use interpreter::message;

const REASON_BYTES: usize = 4096;

/// It looks at responses, and not at extractors, so that no route can be left out.
pub async fn as_json(route: Option<MatchedPath>, request: Request, next: Next) -> Response {
    if request.uri().path().split('/').nth(1) != Some("api") {
        return next.run(request).await;
    }
    if route.is_none() {
        return Error::not_found(message!("api-no-route")).into_response();
    }
    let method = request.method().to_string();
    // A task, so that a panic is answered too.
    let response = tokio::spawn(next.run(request)).await;
    let response = response.unwrap_or_else(|_| StatusCode::INTERNAL_SERVER_ERROR.into_response());
    let (status, media_type) = (response.status(), response.headers().get(header::CONTENT_TYPE));
    if status.as_u16() < 400 || media_type.is_some_and(|it| it == "application/json") {
        return response;
    }
    let message = match status {
        StatusCode::METHOD_NOT_ALLOWED => message!("api-bad-method", method = method),
        StatusCode::PAYLOAD_TOO_LARGE => message!("api-upload-too-large"),
        status if status.is_server_error() => message!("api-fault"),
        _ => {
            let reason = axum::body::to_bytes(response.into_body(), REASON_BYTES).await;
            let reason = String::from_utf8_lossy(&reason.unwrap_or_default()).into_owned();
            message!("api-bad-request", reason = reason)
        }
    };
    Error(status, message).into_response()
}
